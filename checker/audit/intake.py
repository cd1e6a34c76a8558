"""Brings the sheets together, tests their rows against the rulebook's input rules, and sets the bad rows aside."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

import polars as pl

from checker.audit.inheritance import inherit
from checker.audit.input_rules import broken_in_whole_input
from checker.audit.other_rows import files_marking_exceptions, fill_from_rows, mark_gaps, mark_ordinary
from checker.audit.series import arrange_series, fill_series, series_of
from checker.base.errors import fail
from checker.base.letterhead import Letterhead
from checker.base.text import SENTENCES, Text
from checker.engine import masks
from checker.engine.places import has_linked_rows, mark_lost_storeys
from checker.engine.scope import Scope
from checker.inputs.drawings.sketch import PlanSketch
from checker.inputs.files.programs.merging import merge_program_sheets
from checker.inputs.forces.combinations import GROUP, column_or_null, expand_seismic_readings, force_fields
from checker.inputs.forces.join import FORCE_FILE, FORCE_ROW, ForceJoin
from checker.inputs.frames import has_repeats
from checker.inputs.headers import Headers
from checker.inputs.naming import IN_METRES, ColumnReading
from checker.inputs.problems import Problem, Unread, sum_unread
from checker.inputs.schedule import BAD, FILE, PART, ROW, Schedule, SheetReader, concat_schedules, shared_columns
from checker.inputs.sheet import BUILDING_NAME, ID, LABELS, SPAN, TOWER, Sheet
from checker.inputs.vocabulary import vocabulary_of
from checker.language.parser import parse
from checker.rulebook.rulebook import Rulebook

REPEATED = Text(
    "An earlier row has the same name, storey, section and case. Both are checked.",
    "前面已有编号、楼层、截面和组合均相同的一行。两行均已验算。",
)


class ReadingOptions(NamedTuple):
    """How the sheets were read. With these, a file is read again in the same way."""

    headers: Headers
    shared: Mapping[str, str]


class Intake(NamedTuple):
    """All that an audit needs of its input."""

    members: pl.DataFrame  # the valid rows
    problems: list[Problem]
    files: list[str]
    unread: Sequence[Unread] = ()
    plans: Sequence[PlanSketch] = ()  # of the drawings among the files
    letterhead: Letterhead = Letterhead()  # from the project file
    reading: ReadingOptions | None = None  # a saved run has none


def load_members(book: Rulebook, sheets: Sequence[Sheet], shared: Mapping[str, str] | None = None) -> Intake:
    """Reads all the sheets as one input. `shared` gives values for empty cells."""
    return next(load_members_in_pieces(book, sheets, shared))


def load_members_in_pieces(
    book: Rulebook,
    sheets: Sequence[Sheet],
    shared: Mapping[str, str] | None = None,
    *,
    most_rows: int | None = None,
    headers: Headers | None = None,
    cases: Mapping[str, str] | None = None,
    mapping: list[ColumnReading] | None = None,
    complete: Callable[[pl.DataFrame, list[Problem]], pl.DataFrame] | None = None,
    answer: Callable[[Schedule], None] | None = None,
    empty_sheets: bool = False,
) -> Iterator[Intake]:
    """Yields one piece, unless a table of forces gives more than `most_rows` rows.

    `cases` gives the kinds of combination by name. How each column was read is added to `mapping`.
    `complete` may add to the sections once they are read, and to their problems.
    `answer` may fill cells of single members; it runs after
    the tables that mark only exceptions are found, so that it says nothing of the other members.
    With `empty_sheets`, the sheets lose their cells on the way, which saves memory.
    """
    headers = headers or Headers(vocabulary_of(book))
    joining = headers.vocabulary.joining
    settings = shared_columns(shared or {}, headers.vocabulary)
    readers = [SheetReader(sheet, headers, settings) for sheet in merge_program_sheets(sheets)]
    files = _list_files(readers) + [file for sheet in sheets for file in sheet.joined_files]
    plans = [plan for sheet in sheets for plan in sheet.plans]
    unread = sum_unread(entry for sheet in sheets for entry in sheet.unread)
    if empty_sheets:
        _empty_sheets(readers)
    sections = concat_schedules([reader.read() for reader in readers if not reader.holds_forces])
    forces = concat_schedules([reader.read() for reader in readers if reader.holds_forces])
    sections.problems = _said_once_for_each_file(sections.problems, headers, sheets)
    del sheets, readers  # the text is no longer needed
    if mapping is not None:
        mapping += sections.mapping + forces.mapping

    if complete:
        sections.frame = complete(sections.frame, sections.problems)
    sections.frame = mark_gaps(book, sections.frame)
    schedule = Schedule(sections.frame, sections.problems + forces.problems, sections.headers | forces.headers)
    arrange_series(book, schedule)
    if GROUP not in schedule.frame:
        schedule.problems += _warn_of_repeats(sections.frame)

    if forces.frame.height:
        join = ForceJoin(sections.frame, forces.frame, headers.vocabulary, cases or {})
        if has_linked_rows(sections.frame):  # rows that read each other must stay together
            most_rows = None
        pieces = join.rows(most_rows)
        marking_files = files_marking_exceptions(book, sections.frame, join.forces)
        schedule.problems += join.problems
    else:
        pieces = iter([schedule.frame])
        marking_files = files_marking_exceptions(book, sections.frame)
    del sections, forces

    force_names = force_fields(joining) if joining else []
    for piece in pieces:
        schedule.frame = mark_ordinary(piece, marking_files)
        del piece
        if answer:
            answer(schedule)
        members, problems = _apply_input_rules(book, schedule, force_names)
        schedule.problems = []  # they go with the first piece only
        schedule.frame = pl.DataFrame()
        members = expand_seismic_readings(members, joining)
        yield Intake(members, problems, files, unread, plans, reading=ReadingOptions(headers, shared or {}))
        unread = []


def _empty_sheets(readers: Sequence[SheetReader]) -> None:
    for reader in readers:
        reader.empty_sheet()


def _said_once_for_each_file(problems: list[Problem], headers: Headers, sheets: Sequence[Sheet]) -> list[Problem]:
    """Drops a warning on how a header was read, if another sheet of the workbook has it already."""
    readings = {entry.say for entries in headers.vocabulary.entries.values() for entry in entries}
    readings.add(IN_METRES)
    file_of_sheet = {sheet.name: sheet.file for sheet in sheets}
    said = set()
    kept = []
    for problem in problems:
        key = (file_of_sheet.get(problem.file) or problem.file, problem.message)
        if key not in said:
            kept.append(problem)
        if problem.message in readings:
            said.add(key)
    return kept


def _list_files(readers: Sequence[SheetReader]) -> list[str]:
    """The names of the files. Raises an error for a file in which every sheet is empty."""
    readers_by_file: dict[str, list[SheetReader]] = {}
    for reader in readers:
        for file in reader.sheet.merged_files.values() or [reader.sheet.file or reader.sheet.name]:
            readers_by_file.setdefault(file, []).append(reader)
    for file, file_readers in readers_by_file.items():
        if not all(reader.is_empty for reader in file_readers):
            continue
        messages = []
        for reader in file_readers:
            messages += [problem.message for problem in reader.sheet.problems]
        why = SENTENCES.join(["", *dict.fromkeys(messages)])
        name = file or Text("The input", "输入")
        raise fail("{name} has no members.{why}", "{name} 中没有构件。{why}", name=name, why=why)
    return list(readers_by_file)


def _apply_input_rules(
    book: Rulebook, schedule: Schedule, force_names: Sequence[str]
) -> tuple[pl.DataFrame, list[Problem]]:
    """The valid rows, and every problem."""
    frame = _drop_sections(schedule.frame, schedule.frame[BAD]).clone()
    frame.drop_in_place(BAD)  # `drop` is a query, which may copy the whole frame
    frame = _drop_left_out(book, frame)
    frame = inherit(book, frame)
    frame = fill_series(book, frame)
    frame = fill_from_rows(book, frame)
    series = series_of(book)
    problems = list(schedule.problems)
    refused = masks.NONE
    for column, rule, members in broken_in_whole_input(book, frame):
        rows = frame if members is masks.ALL else frame.filter(members)
        if series and GROUP in frame and column in series.shared:  # typed once, so reported once
            rows = rows.unique(GROUP, keep="first", maintain_order=True)
        for file, row, member, part in _cell_locations(rows, column in force_names).iter_rows():
            header = schedule.headers.get((file, part or "", column))
            if not header:
                header = schedule.headers.get((file, "", column), column)
            problems.append(Problem(rule.message, file, row, header, member, rule.severity))
        if rule.severity == "error":
            refused = masks.union([refused, members])
    return mark_lost_storeys(schedule.frame, _drop_sections(frame, refused)), sort_problems(problems)


def _drop_left_out(book: Rulebook, frame: pl.DataFrame) -> pl.DataFrame:
    """Drops the sections that a layout made, but that their member turns out not to have."""
    if PART not in frame:
        return frame
    flags = [layout.leaves_out for layout in vocabulary_of(book).layouts.values() if layout.leaves_out]
    with Scope(book, frame) as scope:
        left_out = masks.union(masks.where(scope.value(parse(flag))) for flag in flags)
    return _drop_sections(frame, left_out)


def _cell_locations(rows: pl.DataFrame, is_force: bool) -> pl.DataFrame:
    """The file, row, member and part where a field was typed, each once. A force may be in the table of forces."""
    file = pl.col(FILE)
    row = pl.col(ROW)
    if is_force:
        file = pl.coalesce(column_or_null(rows, FORCE_FILE), file)
        row = pl.coalesce(column_or_null(rows, FORCE_ROW), row)
    locations = rows.select(file.alias(FILE), row.alias(ROW), ID, column_or_null(rows, PART).alias(PART))
    return locations.unique(maintain_order=True)


def sort_problems(problems: list[Problem]) -> list[Problem]:
    """Each problem once, by file and row. Warnings on a refused row mostly follow from its error, and are dropped."""
    refused_rows = {(problem.file, problem.row) for problem in problems if problem.severity == "error" and problem.row}
    kept = []
    file_order: dict[str, int] = {}
    for problem in dict.fromkeys(problems):
        if problem.severity == "error" or (problem.file, problem.row) not in refused_rows:
            kept.append(problem)
            file_order.setdefault(problem.file, len(file_order))
    return sorted(kept, key=lambda problem: (file_order[problem.file], problem.row or 0))


def _drop_sections(frame: pl.DataFrame, is_bad: pl.Series) -> pl.DataFrame:
    """Drops each section that has a bad row. Its other combinations alone might pass, so they go too."""
    if not is_bad.any():
        return frame
    if len(is_bad) == 1:  # one value stands for every row
        return frame.clear()
    if GROUP not in frame:
        return frame.filter(~is_bad)
    bad_sections = frame[GROUP].filter(is_bad)
    return frame.filter(~frame[GROUP].is_in(bad_sections.implode()))


def row_identity(frame: pl.DataFrame) -> pl.Expr:
    """The labels that tell one row from another."""
    return pl.struct(label for label in (*LABELS, SPAN, BUILDING_NAME, TOWER) if label in frame)


def _warn_of_repeats(frame: pl.DataFrame) -> list[Problem]:
    if not has_repeats(frame.select(row_identity(frame)).to_series().struct.unnest()):
        return []
    is_repeat = frame.select(~row_identity(frame).is_first_distinct()).to_series()
    repeats = frame.select(FILE, ROW, ID).filter(is_repeat)
    return [Problem(REPEATED, file, row, ID, member, "warning") for file, row, member in repeats.iter_rows()]
