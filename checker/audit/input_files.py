"""A schedule with its forces and options, which can be read under any rulebook."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import polars as pl

from checker.audit.batching import ROWS_AT_ONCE
from checker.audit.building_facts import BuildingFacts
from checker.audit.intake import Intake, load_members_in_pieces
from checker.audit.member_answers import MemberAnswers
from checker.audit.streaming import load_blocks, read_ahead
from checker.base.errors import RccheckError, at_line, fail
from checker.base.patterns import expand, expand_one
from checker.base.text import Text
from checker.inputs.files.csv_blocks import CsvBlockReader
from checker.inputs.files.project import PROJECT_FILE, Project, find_project_file, read_project
from checker.inputs.files.readers import is_drawing, mark_as_forces
from checker.inputs.folders.sources import read_sources
from checker.inputs.folders.storey_table import building_rows
from checker.inputs.headers import Headers
from checker.inputs.naming import ColumnReading
from checker.inputs.problems import Problem
from checker.inputs.schedule import shared_columns
from checker.inputs.sheet import Sheet, from_frame, from_records
from checker.inputs.vocabulary import Vocabulary, folded, vocabulary_of
from checker.rulebook.rulebook import Rulebook

ROWS_IN_PIECE = 2 * ROWS_AT_ONCE  # a piece is checked kind by kind, so it holds more rows than one batch


class Inputs:
    """What the user gave to be checked.

    `members` and `forces` are each a path, a list of paths, a list of dicts, or a Polars or pandas frame.
    A path is a file or a results folder.
    `shared`, `mapping` and `cases` override those of the project file.
    """

    def __init__(
        self,
        members: Any,
        *,
        forces: Any = None,
        shared: Mapping[str, object] | None = None,
        mapping: Mapping[str, str] | None = None,
        cases: Mapping[str, str] | None = None,
        project: str | os.PathLike[str] | None = None,
    ) -> None:
        self.members = _as_sources(members)
        self.forces: list[Path | Sheet] = []
        if forces is not None:
            self.forces = _as_sources(forces, "forces")
        self.shared = {name: str(value) for name, value in (shared or {}).items()}
        self.mapping = dict(mapping or {})
        self.cases = dict(cases or {})
        self.project = _load_project(project, self.members)

    def read(self, book: Rulebook, columns: list[ColumnReading] | None = None) -> Intake:
        """The whole input. How each column was read is added to `columns`."""
        if columns is None:
            columns = []
        headers = self._build_headers(book)
        intakes = self._load_sheets(book, headers, self._read_sheets(headers), columns)
        (intake,) = self._report_options(intakes, headers, columns)
        return intake

    def read_in_pieces(
        self, book: Rulebook, columns: list[ColumnReading], progress: Callable[[float], None]
    ) -> Iterator[Intake]:
        """Like `read`, a piece at a time. `progress` is told the share of a single large CSV that has been read."""
        headers = self._build_headers(book)

        def load_block(sheet: Sheet, block_columns: list[ColumnReading]) -> Intake:
            return next(self._load_sheets(book, headers, [sheet], block_columns))

        blocks = self._block_reader(book, headers)
        if blocks is not None:
            intakes = load_blocks(blocks.sheets(progress), load_block, columns)
        else:
            intakes = self._load_sheets(book, headers, self._read_sheets(headers), columns, ROWS_IN_PIECE)
        return read_ahead(self._report_options(intakes, headers, columns))

    def _block_reader(self, book: Rulebook, headers: Headers) -> CsvBlockReader | None:
        """A reader of blocks, if the input is a single CSV whose rows can be read apart."""
        sources = [*self.members, *self.forces]
        if len(sources) > 1 or not isinstance(sources[0], Path):
            return None
        if self.project.building or self.project.members:
            return None
        if any(edition.sections.get("series") for edition in book.editions):
            return None  # the rows of a series depend on each other
        blocks = CsvBlockReader(sources[0], headers)
        if not blocks.usable:
            return None
        return blocks

    def _build_headers(self, book: Rulebook) -> Headers:
        vocabulary = vocabulary_of(book)
        try:  # the project file's options are tried alone first, so that an error in them names that file
            Headers(vocabulary, self.project.mapping)
            shared_columns(self._shared_from_project(vocabulary), vocabulary)
            for header, value in self.project.building.items():
                shared_columns({header: value}, vocabulary)
            MemberAnswers(book, vocabulary, self.project.members, str(self.project.path))
        except RccheckError as error:
            raise at_line(str(self.project.path), None, error.text) from None
        return Headers(vocabulary, self.project.mapping | self.mapping)

    def _shared_from_project(self, vocabulary: Vocabulary) -> dict[str, str]:
        """The project file's shared values, without the fields that `shared` gives, by whatever name."""
        overridden = {_field_named(header, vocabulary) for header in self.shared} - {None}
        return {
            header: value
            for header, value in self.project.shared.items()
            if _field_named(header, vocabulary) not in overridden
        }

    def _read_sheets(self, headers: Headers) -> list[Sheet]:
        force_paths = [source for source in self.forces if isinstance(source, Path)]
        read_with_members = [path for path in force_paths if path.is_dir() or is_drawing(path)]
        sheets = read_sources([*self.members, *read_with_members], headers)
        for source in self.forces:
            if source not in read_with_members:
                sheets += mark_as_forces(read_sources([source], headers), headers)
        return sheets

    def _load_sheets(
        self,
        book: Rulebook,
        headers: Headers,
        sheets: list[Sheet],
        columns: list[ColumnReading],
        most_rows: int | None = None,
    ) -> Iterator[Intake]:
        shared = self._shared_from_project(headers.vocabulary) | self.shared
        answers = MemberAnswers(book, headers.vocabulary, self.project.members, str(self.project.path))
        if self.project.members:
            shared = answers.defer(shared)
            most_rows = None  # only the whole input shows which answers are not used
        cases = dict(self.cases)
        for name, kind in self.project.cases.items():
            cases.setdefault(name, kind)
        stated = building_rows(str(self.project.path), self.project.building, headers)
        facts = BuildingFacts(book, stated, headers, shared_columns(shared, headers.vocabulary))
        return load_members_in_pieces(
            book,
            sheets,
            shared,
            most_rows=most_rows,
            headers=headers,
            cases=cases,
            mapping=columns,
            complete=facts.complete,
            answer=answers.fill,
            empty_sheets=all(isinstance(source, Path) for source in [*self.members, *self.forces]),
        )

    def _report_options(
        self, intakes: Iterator[Intake], headers: Headers, columns: list[ColumnReading]
    ) -> Iterator[Intake]:
        """Passes the pieces on. The first piece and `columns` also get what became of the options."""
        intake = next(intakes)._replace(letterhead=self.project.letterhead)
        why = Text("--map: no column is headed “{header}”.", "--map：没有表头为“{header}”的列。")
        for header in self.mapping:
            if folded(header) not in headers.used:
                intake.problems.append(Problem(why.fill(header=header), ""))
        if self.project.path:
            intake.files.append(str(self.project.path))
        columns += _describe_shared(str(self.project.path), self._shared_from_project(headers.vocabulary))
        for header, value in self.project.building.items():
            remark = Text("a fact of the building", "单体信息")
            columns.append(ColumnReading(str(self.project.path), f"{header}={value}", "", "", remark))
        for member, pairs in self.project.members.items():
            columns += _describe_shared(f"{self.project.path}: {member}", pairs)
        columns += _describe_shared("--set", self.shared)
        yield intake
        del intake  # frees its memory while the other pieces pass
        yield from intakes


def _load_project(project: str | os.PathLike[str] | None, sources: list[Path | Sheet]) -> Project:
    """The project file that was named, else the one beside the schedules, else an empty project."""
    if project:
        return read_project(expand_one(project))
    path = find_project_file([source for source in sources if isinstance(source, Path)])
    if path:
        return read_project(path)
    return Project()


def _field_named(header: str, vocabulary: Vocabulary) -> str | None:
    """The field that a header most likely stands for."""
    meanings = vocabulary.read(header)
    if not meanings:
        return None
    return meanings[0].name


def _describe_shared(source: str, values: Mapping[str, str]) -> list[ColumnReading]:
    remark = Text("wherever it is empty", "用于留空处")
    return [ColumnReading(source, f"{name}={value}", "", "", remark) for name, value in values.items()]


def _as_sources(given: Any, name: str = "") -> list[Path | Sheet]:
    """The paths of files, or one sheet with this name for data in memory."""
    is_pandas = hasattr(given, "iloc")
    if isinstance(given, pl.DataFrame | pl.LazyFrame) or is_pandas:
        sheet = from_frame(given)
        sheet.name = name
        return [sheet]
    is_single = isinstance(given, str | os.PathLike | Mapping) or not isinstance(given, Iterable)
    items = [given] if is_single else list(given)
    if not items or not all(isinstance(item, str | os.PathLike) for item in items):
        return [from_records(name, enumerate(items, 1))]
    paths = expand(items)
    schedules: list[Path | Sheet] = [path for path in paths if path.name != PROJECT_FILE]
    if not schedules:
        raise fail("{path} is a project file, not a schedule.", "{path} 是项目文件，不是构件表。", path=paths[0])
    return schedules
