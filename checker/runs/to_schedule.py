"""Members that were read, as the tables of a schedule in our own fields."""

from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from checker.audit.input_files import Inputs
from checker.audit.intake import Intake
from checker.audit.results import AuditResults
from checker.audit.series import series_of
from checker.base.errors import fail
from checker.base.text import COMMA, Lang, Text
from checker.inputs.cells import NO_BARS
from checker.inputs.forces.combinations import GROUP, READING, any_filled, force_fields
from checker.inputs.forces.join import ONLY
from checker.inputs.schedule import FILE, ROW
from checker.inputs.sheet import CASE, ID, MODEL_ID, SECTION, SPAN, STOREY
from checker.inputs.vocabulary import vocabulary_of
from checker.language.notation import doubt_column, from_rows_column, none_column, rival_column
from checker.language.units import parse_unit
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.series import Series

MEMBERS = "Members"
FORCES = "Forces"
_LABEL_FIELDS = (ID, STOREY, SECTION)
_DIGITS = 13  # enough for any input, and few enough to lose the noise of a change of unit


def schedule_tables(book: Rulebook, members: pl.DataFrame) -> dict[str, pl.DataFrame]:
    """By sheet name: the sections, and their combinations if they were joined to a table of forces."""
    series = series_of(book)
    if series and GROUP in members:
        members = _as_readings(members, series)
    members = members.with_columns(_as_entered(book, members))
    names = [name for name in members.columns if name in book.fields and members[name].count()]
    names.sort(key=lambda name: name not in _LABEL_FIELDS)  # the labels come first
    joining = vocabulary_of(book).joining
    if GROUP not in members or joining is None:
        return {MEMBERS: _typed_columns(book, members, names)}

    # The sections are labelled already. A combination that was checked both ways is written both ways.
    names = [name for name in names if name not in (MODEL_ID, SPAN)]
    if READING in members:
        members = members.filter(pl.col(READING).ne_missing(0))
    varies_by_section = members.group_by(GROUP).agg(pl.col(names).n_unique() > 1)
    varies = varies_by_section.select(pl.col(names).any()).row(0, named=True)
    always_by_combination = (*force_fields(joining), CASE, joining.flag)
    combination_fields = [name for name in names if varies[name] or name in always_by_combination]
    section_fields = [name for name in names if name not in combination_fields]
    sections = members.unique(GROUP, keep="first", maintain_order=True)
    tables = {MEMBERS: _typed_columns(book, sections, section_fields)}
    combinations = members.filter(any_filled(members, combination_fields))
    if combinations.height:
        labels = [name for name in section_fields if name in _LABEL_FIELDS]
        tables[FORCES] = _typed_columns(book, combinations, [*labels, *combination_fields])
    return tables


def _as_entered(book: Rulebook, members: pl.DataFrame) -> Iterator[pl.Expr]:
    """Puts "none" back in its cells, and takes out what came from other rows."""
    for name in book.fields:
        if none_column(name) in members:
            yield pl.when(none_column(name)).then(pl.lit(NO_BARS[0])).otherwise(name).alias(name)
        elif from_rows_column(name) in members:
            yield pl.when(pl.col(from_rows_column(name)).ne_missing(True)).then(name).alias(name)


def _as_readings(members: pl.DataFrame, series: Series) -> pl.DataFrame:
    """The rows of a series as they were typed: without the fields that it fills, and the start of each label."""
    is_single_row = pl.len().over(GROUP) == 1
    label = pl.when(is_single_row).then(CASE).otherwise(pl.col(CASE).str.splitn(" · ", 2).struct[1]).alias(CASE)
    return members.with_columns(label, *(pl.when(is_single_row).then(name) for name in series.fills)).drop(GROUP)


def _typed_columns(book: Rulebook, rows: pl.DataFrame, names: list[str]) -> pl.DataFrame:
    """These fields as a user would type them: numbers in the unit of their field, and flags as yes or no."""
    columns = []
    for name in names:
        field = book.fields[name]
        cells = pl.col(name)
        if field.type == "number":
            cells = (cells / parse_unit(field.unit).scale).round_sig_figs(_DIGITS)
        elif field.type == "flag":
            cells = cells.replace_strict({True: "yes", False: "no"}, return_dtype=pl.String)
        columns.append(cells)
    return rows.select(columns)


def label_notes(members: pl.DataFrame, lang: Lang = "en") -> pl.DataFrame:
    """Gives a section label to each row that is only a program's note.

    Such a row is not a section. Written with no label, it would be joined to all its member's forces.
    """
    if ONLY not in members or SECTION not in members:
        return members
    member_columns = [column for column in (ID, STOREY) if column in members]
    nth = pl.col(ONLY).cum_count().over(member_columns)
    label = pl.format(Text("note {}", "软件提示 {}")(lang), nth)
    return members.with_columns(pl.when(pl.col(ONLY).is_null()).then(SECTION).otherwise(label))


def refused_rows(audit: AuditResults, lang: Lang = "en") -> pl.DataFrame:
    """A row with only a name for each row that could not be read, so that no member drops out of a schedule unseen."""
    errors = (problem for problem in audit.problems if problem.severity == "error" and problem.member)
    label = Text("row {row} was not read", "第 {row} 行未能读取")
    rows = dict.fromkeys((error.member, label.fill(row=error.row)(lang)) for error in errors)
    return pl.DataFrame(list(rows), schema={ID: pl.String, SECTION: pl.String}, orient="row")


def read_again(audit: AuditResults, book: Rulebook) -> Intake:
    """An audit's members as another rulebook reads them, without their files. Each keeps its file and row."""
    _refuse_inputs_in_doubt(audit)
    tables = schedule_tables(audit.book, label_notes(audit.members))
    intake = Inputs(tables[MEMBERS], forces=tables.get(FORCES)).read(book)
    origins = audit.members.select(FILE, ROW)  # of each row of the table of members
    if tables[MEMBERS].height != audit.members.height:
        origins = origins[audit.sections]
    problems = list(audit.problems)
    for problem in intake.problems:
        if problem.row and not problem.file:
            file, row = origins.row(problem.row - 1)
            problems.append(replace(problem, file=file, row=row))
        else:
            problems.append(problem)
    members = intake.members.with_columns(origins[intake.members[ROW] - 1])
    return Intake(members, problems, audit.files, audit.unread, audit.plans, audit.letterhead)


def _refuse_inputs_in_doubt(audit: AuditResults) -> None:
    doubted = []
    for name, field in audit.book.fields.items():
        marks = [mark for mark in (doubt_column(name), rival_column(name)) if mark in audit.members]
        if not field.from_rows and any(audit.members[mark].any() for mark in marks):
            doubted.append(name)
    if doubted:
        # Without its mark, a default would stand in for each.
        raise fail(
            "This run has inputs in doubt ({names}), so it cannot be read under other rules. Open its files instead.",
            "该记录中有存疑的输入（{names}），无法按其他规则重新读取，请改为打开原文件。",
            names=COMMA.join(Text(name, audit.book.fields[name].title.zh) for name in doubted),
        )
