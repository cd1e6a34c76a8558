"""Reads sheets into typed frames of sections, and collects the problems found on the way."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import polars as pl

from checker.base.errors import RccheckError, fail
from checker.base.text import COLON, COMMA, Lang, Text
from checker.inputs.columns import as_text, convert
from checker.inputs.frames import stable_order, take_rows, with_columns
from checker.inputs.headers import Headers
from checker.inputs.layouts import SectionRows, changes_any_row, join_columns, recognise_layout, split_into_sections
from checker.inputs.naming import ColumnNamer, ColumnReading
from checker.inputs.notes.filling import NoteFiller
from checker.inputs.problems import Problem, has_errors
from checker.inputs.sheet import ID, KIND, SECTION, SPAN, STOREY, TITLED_STOREY, Sheet
from checker.inputs.table import CellFault, ColumnConverter, TextColumn, TextTable, constant_column
from checker.inputs.typed_units import unit_for
from checker.inputs.unknown_columns import report_unread_columns
from checker.inputs.vocabulary import Vocabulary
from checker.language.notation import assumed_column, doubt_column
from checker.rulebook.schema.input_layouts import Layout
from checker.rulebook.schema.rules import Field

FILE = "_file"
ROW = "_row"
PART = "_part"  # the place or plane that a layout gave the section
BAD = "_bad"  # a row with an error; it stays until the forces have found their members
ROLE = "_role"  # in a table of forces, where the row comes from: one of the next three
ROLE_FORCES = "forces"  # a table of forces under our own headers
ROLE_FOREIGN = "foreign"  # a table of forces that another program exported
ROLE_PROGRAM = "program"  # the printed output of a design program
_ROLE_BY_LAYOUT_ROLE = {"schedule": ROLE_FORCES, "forces": ROLE_FOREIGN, "program": ROLE_PROGRAM}


@dataclass
class Schedule:
    """Rows that have been read. `frame` has each field given, in base units, with `_file`, `_row` and `_bad`."""

    frame: pl.DataFrame
    problems: list[Problem] = field(default_factory=list)
    headers: dict[tuple[str, str, str], str] = field(default_factory=dict)  # by file, part and field, as typed
    mapping: list[ColumnReading] = field(default_factory=list)


def concat_schedules(schedules: Sequence[Schedule]) -> Schedule:
    """One schedule with the rows, problems and headers of them all."""
    frames = [schedule.frame for schedule in schedules if schedule.frame.width]
    if not frames:
        frames = [pl.DataFrame(schema=_minimal_schema())]
    combined = Schedule(pl.concat(frames, how="diagonal_relaxed"))
    for schedule in schedules:
        combined.problems += schedule.problems
        combined.headers |= schedule.headers
        combined.mapping += schedule.mapping
    return combined


def _minimal_schema() -> pl.Schema:
    return pl.Schema({ROW: pl.UInt32(), ID: pl.String(), FILE: pl.String(), BAD: pl.Boolean()})


def read_settings(values: Mapping[str, str], fields: Mapping[str, Field]) -> dict[str, list[pl.Series]]:
    """FIELD=VALUE pairs as converted one-row columns, by field. Any fault raises an error."""
    settings = {}
    for name, column in shared_columns(values, Vocabulary(fields)).items():
        unit = unit_for(fields[name], column.unit)
        settings[name] = convert(name, fields[name], unit, column.cells).columns
    return settings


def shared_columns(values: Mapping[str, str], vocabulary: Vocabulary) -> dict[str, TextColumn]:
    """FIELD=VALUE pairs as one-row columns of text. Raises an error for a pair that cannot be read."""
    shared: dict[str, TextColumn] = {}
    for header, value in values.items():
        try:
            shared |= _read_pair(header, value, vocabulary, already_given=shared)
        except RccheckError as error:
            raise RccheckError(Text.same(f"{header}={value}") + COLON + error.text) from None
    return shared


def _read_pair(header: str, value: str, vocabulary: Vocabulary, already_given: Container[str]) -> dict[str, TextColumn]:
    """The columns that one FIELD=VALUE pair gives. It is read as a sheet of one cell."""
    if not any(meaning.name for meaning in vocabulary.read(header)):
        raise vocabulary.no_such_field(header)
    sheet = Sheet("", [(header, pl.Series([value]))], pl.Series([1]))
    namer = ColumnNamer(sheet, Headers(vocabulary), None)
    namer.table.split()
    errors = [problem.message for problem in namer.problems if problem.severity == "error"]
    errors += [fault.why for fault in namer.table.faults]
    columns = {}
    for name, column in namer.table.columns.items():
        if name in already_given:
            raise fail("This field is given twice.", "此项重复给出。")
        if definition := vocabulary.fields.get(name):
            errors += convert(name, definition, unit_for(definition, column.unit), column.cells).faults.values()
        columns[name] = column._replace(header=f"{header}={value}")
    if errors:
        raise RccheckError(errors[0])
    return columns


class SheetReader:
    """Reads one sheet into a `Schedule`. The values in `shared` fill the cells that are left empty."""

    def __init__(self, sheet: Sheet, headers: Headers, shared: Mapping[str, TextColumn]) -> None:
        self.sheet = sheet
        self.vocabulary = headers.vocabulary
        self.shared = dict(shared) | shared_columns(sheet.shared, self.vocabulary)
        layout_key = sheet.layout or headers.foreign_layout(sheet.headers)
        self.namer = ColumnNamer(sheet, headers, layout_key)
        self.table = self.namer.table
        self.typed = dict(self.table.columns)  # the columns before any cell is split or filled
        self.headers: dict[tuple[str, str, str], str] = {}

        self._converter = ColumnConverter()

        self.layout: Layout | None = None
        self.role = "schedule"
        if layout_key:
            self.layout = self.vocabulary.layouts[layout_key]
            self.role = self.layout.role
        self.holds_forces = sheet.holds_forces or self.role != "schedule"
        if not self.holds_forces:
            self.layout = recognise_layout(self.vocabulary, self.typed)

        name_column = self.typed.get(ID) or constant_column("", None, self.table.height)
        self.names = name_column.for_rows(as_text(name_column.words, keep_marks=True))

    @property
    def is_empty(self) -> bool:
        """Whether the sheet has neither a filled row nor an error."""
        if has_errors(self.sheet.problems) or self.names.count():
            return False
        return self._nameless_rows.is_empty()

    @property
    def _holds_only_forces(self) -> bool:
        """A program's output describes its members too."""
        return self.holds_forces and self.role != "program"

    @cached_property
    def _nameless_rows(self) -> pl.Series:
        """The indexes of the rows that have cells but no name."""
        if not self.names.has_nulls() or not self.sheet.columns:
            return pl.Series(dtype=pl.UInt32)
        rows = self.names.is_null().arg_true()
        is_filled = []
        for header, cells in self.sheet.columns:
            column = TextColumn(header, cells, word_of_row=self.sheet.word_of_row.get(header))
            is_filled.append(pl.lit(column.gather(rows).is_filled))
        return rows.filter(pl.select(pl.any_horizontal(is_filled)).to_series())

    def empty_sheet(self) -> None:
        """Leaves the sheet only its headers, to free memory. `read` needs only `table`, which is mostly coded."""
        _ = self._nameless_rows  # it reads every column
        self.sheet.columns = [(header, cells.clear()) for header, cells in self.sheet.columns]

    def read(self) -> Schedule:
        """The sheet's sections, in the order of its rows."""
        sheet = self.sheet
        if self.is_empty:
            return Schedule(pl.DataFrame(), list(sheet.problems))
        if self.role == "schedule":
            self._complete_table()
            if self.layout and not changes_any_row(self.table, self.layout):
                self.layout = None
        doubts = report_unread_columns(self.namer, self.layout)
        doubts += [
            pl.ones(self.table.height, pl.Boolean, eager=True).alias(doubt_column(name)) for name in sheet.doubted
        ]
        # Until all the faults are known, the column BAD holds the index of the row in the table.
        row_index = pl.int_range(self.table.height, eager=True).alias(BAD)
        row_details = pl.DataFrame([sheet.rows.alias(ROW), *doubts, row_index])
        frames = [self._convert(sections, row_details) for sections in split_into_sections(self.table, self.layout)]
        self._check_names()
        if self._holds_only_forces:
            self._check_forces(frames)

        problems = [*sheet.problems, *self.namer.problems]
        for row, header, why in dict.fromkeys(self.table.faults):
            problems.append(Problem(why, sheet.name_at(row), sheet.rows[row], header, self.names[row]))
        if self.layout:
            names = sheet.merged_files or [sheet.name]
            self.namer.mapping[:0] = [ColumnReading(name, "", "", "", self.layout.title) for name in names]
        return Schedule(self._combine(frames), problems, self.headers, self.namer.mapping)

    def _combine(self, frames: list[pl.DataFrame]) -> pl.DataFrame:
        """One frame of the sections that have a name, with the faulty rows marked as bad. Empties `frames`."""
        no_rows = pl.DataFrame(schema=_minimal_schema() | {BAD: pl.Int64})
        if len(frames) == 1:
            frame = with_columns(no_rows.clear(frames[0].height), frames.pop())
        else:
            frames.insert(0, no_rows)
            row_indexes = pl.concat([frame[BAD] for frame in frames])
            frame = take_rows(frames, stable_order(row_indexes.to_frame()))
        if self.namer.usable:
            is_bad = pl.col(BAD).is_in([fault.row_index for fault in self.table.faults])
        else:
            is_bad = pl.lit(True)
        file = pl.lit(self.sheet.name)
        if self.sheet.file_of_row is not None:
            file = pl.lit(self.sheet.file_of_row.gather(frame[BAD]))
        frame = frame.with_columns(is_bad.alias(BAD), file.alias(FILE))
        if frame[ID].has_nulls():
            frame = frame.drop_nulls(ID)
        if self.holds_forces:
            frame = frame.with_columns(pl.lit(_ROLE_BY_LAYOUT_ROLE[self.role]).alias(ROLE))
        return frame

    def _check_names(self) -> None:
        """Reports each row that has no name, or the lack of a column of names."""
        if ID in self.typed:
            header = self.typed[ID].header
            already_refused = {fault.row_index for fault in self.table.faults if fault.header == header}
            why = Text("The member has no name.", "缺少构件编号。")
            for row in self._nameless_rows:
                if row not in already_refused:
                    self.table.faults.append(CellFault(row, header, why))
        elif self.sheet.columns:
            why = Text(
                "This column is missing; it holds the members' names. Head their column “id”.",
                "缺少此列，它用于填写构件编号。请将编号所在列的表头写成“编号”。",
            )
            self.namer.report(why, ID)
            self.namer.usable = False

    def _check_forces(self, frames: list[pl.DataFrame]) -> None:
        """Refuses a table of forces that has a row of no known member, and reports one that has no forces."""
        # A row that cannot be traced to its member might be the one that governs any of them.
        if not self._nameless_rows.is_empty() or has_errors(self.sheet.problems):
            self.namer.usable = False
        forces: set[str] = set()
        if self.vocabulary.joining:
            for kind in self.vocabulary.joining.combinations.values():
                forces.update(kind.forces)
        has_forces = any(forces.intersection(frame.columns) for frame in frames)
        if self.namer.usable and not has_forces:
            why = Text("This table has no column of forces.", "此表中没有内力列。")
            self.namer.problems.append(Problem(why, self.sheet.name))

    def _complete_table(self) -> None:
        """Fills the empty cells: with what headers imply, then notes, then shared values, then guesses."""
        self.table.split()
        join_columns(self.table)
        for name, column in self.namer.implied.items():
            self.table.fill(name, column)
        self._fill_from_notes()
        if self.sheet.titled_storey and STOREY not in self.table.columns and TITLED_STOREY in self.vocabulary.fields:
            self.table.fill(TITLED_STOREY, constant_column(TITLED_STOREY, self.sheet.titled_storey, self.table.height))
        for name, column in self._shared_columns(self.table.height).items():
            self.table.fill(name, column)
        if self.holds_forces or self.sheet.headed_by_names:
            return
        remark = Text("where empty, implied by the name", "留空时由编号推断")
        for header, names in self.table.guess(self.typed).items():
            fields = COMMA.join(sorted(set(names))).en
            self.namer.mapping.append(ColumnReading(self.sheet.name, header, fields, "", remark))

    def _fill_from_notes(self) -> None:
        words = self.vocabulary.note_words
        has_notes = self.sheet.statements or self.sheet.general_statements
        if not words or not has_notes or self.holds_forces:
            return

        @cache
        def read_pair(header: str, value: str) -> dict[str, TextColumn]:
            return shared_columns({header: value}, self.vocabulary)

        NoteFiller(self.namer, words, self._kinds(), read_pair, self.shared).fill()

    def _kinds(self) -> pl.Series:
        """Each row's kind as it will be: typed, shared, told by its mark, or given by the layout."""
        trial = TextTable(self.vocabulary, self.table.height, dict(self.table.columns))
        trial.fill(KIND, self._shared_columns(trial.height).get(KIND) or constant_column("", None, trial.height))
        trial.guess(self.typed)
        if self.layout and KIND in self.layout.takes:
            trial.fill(KIND, constant_column("", self.layout.takes[KIND][-1], trial.height))
        return trial.columns[KIND].text

    def _shared_columns(self, height: int) -> dict[str, TextColumn]:
        """The shared values as full columns. A table of forces takes only the flag for seismic combinations."""
        joining = self.vocabulary.joining
        columns = {}
        for name, column in self.shared.items():
            is_flag = joining is not None and name == joining.flag
            if is_flag or not self._holds_only_forces:
                columns[name] = constant_column(column.header, column.cells[0], height, column.unit)
        return columns

    def _convert(self, sections: SectionRows, row_details: pl.DataFrame) -> pl.DataFrame:
        """The sections as typed columns, after the `row_details` of their rows. Records the faults in the table."""
        frame = row_details
        if sections.row_indexes is not None:
            frame = row_details[sections.row_indexes]
        text_columns, assumed = self._apply_shared_values(sections, frame.height)
        columns = [sections.columns[name].is_filled.alias(assumed_column(name)) for name in assumed]
        for name, column in text_columns.items():
            definition = self.vocabulary.fields.get(name)
            if definition is None:
                continue
            converted = self._converter.convert(name, definition, column)
            columns += converted.columns
            header = column.header or name
            for file in self.sheet.merged_files or [self.sheet.name]:
                self.headers[file, sections.label, name] = header
            for row, why in converted.faults.items():
                self.table.faults.append(CellFault(frame[BAD][row], header, why))
        frame = frame.hstack(columns)
        if sections.label:
            return self._add_label(frame, sections.label)
        return frame

    def _apply_shared_values(self, sections: SectionRows, height: int) -> tuple[dict[str, TextColumn], list[str]]:
        """The sections' columns with the shared values, and the names of the fields that the layout assumes."""
        assumed = []
        if self.layout:
            assumed = [name for name in self.layout.assumed if name in sections.columns]
        if self.role == "schedule":
            return sections.columns, assumed  # `_complete_table` has applied them
        table = TextTable(self.vocabulary, height, dict(sections.columns))
        for name, column in self._shared_columns(height).items():
            if name in assumed:  # the user's value replaces the assumption
                assumed.remove(name)
                del table.columns[name]
            table.fill(name, column)
        return table.columns, assumed

    def _add_label(self, frame: pl.DataFrame, label: str) -> pl.DataFrame:
        """Labels the sections. A place is named in the language of the table's header, after its span if it has one."""
        joining = self.vocabulary.joining
        title = label
        given = {}
        is_chinese = ID in self.typed and not self.typed[ID].header.isascii()
        language: Lang = "zh" if is_chinese else "en"
        for part in self.layout.parts if self.layout else ():
            if part.label == label and part.title:
                title = part.title(language)
        if joining and label in joining.places:
            place = joining.places[label]
            title = place.title(language)
            given = {name: pl.lit(value) for name, value in place.gives.items()}
        words = [pl.lit(title)]
        if SPAN in frame:
            words.insert(0, pl.col(SPAN))
        frame = frame.with_columns(pl.concat_str(words, separator=":", ignore_nulls=True).alias(SECTION))
        return frame.with_columns(pl.lit(label).alias(PART), **given)
