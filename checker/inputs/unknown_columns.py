"""What is said of a column that is not read, and which results it keeps from passing."""

import re
import unicodedata
from collections.abc import Iterator

import polars as pl

from checker.base.text import Text
from checker.inputs.columns import as_text
from checker.inputs.naming import ColumnNamer
from checker.inputs.vocabulary import MISSPELLING
from checker.language.notation import doubt_column, rival_column
from checker.rulebook.schema.input_layouts import Layout

_MOST_CELLS_TRIED = 200
_NOT_READ = Text("This column is not recognised, and was not read.", "无法识别此列，未予读取。")
_NO_PLACE = Text(
    "This column does not fit a table in which each row is one section, and was not read.",
    "此表每行是一个截面，无法确定此列属于哪个截面，未予读取。",
)
_MAY_MATTER = Text(" No check that it may bear on can pass.", "可能与之有关的验算项不会判为满足。")
_HOW_TO_SETTLE = Text(
    " Say what it is on the review screen, or change its header.", "请在审查界面中说明其含义，或修改表头。"
)


def report_unread_columns(namer: ColumnNamer, layout: Layout | None) -> list[pl.Series]:
    """Reports the columns that are not read. Returns columns that mark the fields which they may hold.

    Such a field is unknown where it is empty, and gives no pass where it is filled.
    """
    marks: dict[str, pl.Series] = {}
    for cells, columns in _report_each(namer, layout):
        is_filled = as_text(cells).is_not_null()
        for column in columns:
            marks[column] = (is_filled | marks.get(column, False)).alias(column)
    return list(marks.values())


def _report_each(namer: ColumnNamer, layout: Layout | None) -> Iterator[tuple[pl.Series, list[str]]]:
    vocabulary = namer.vocabulary
    absent = []
    if namer.unknown:
        absent = [name for name in vocabulary.titles if name not in namer.table.columns and namer.belongs_here(name)]
    for header, cells in namer.unknown:
        suspected = _suspected_fields(namer, header, cells)
        meant = vocabulary.nearest(header, absent, MISSPELLING)
        if any(meaning.name == meant and meaning.entry.only_if for meaning in vocabulary.read(header)):
            meant = None  # its cells have shown that it is something else
        why = _NOT_READ
        if meant:
            why += vocabulary.suggestion(header, [meant])
        columns = _mark_columns(namer, suspected)
        field = vocabulary.fields.get(meant or "")
        may_be_meant = field is None or field.type != "text"
        if not header.isascii():  # likeness says little in Chinese, so it never stops the whole sheet
            may_be_meant &= field is not None and not suspected
        if meant and may_be_meant:
            absent.remove(meant)
            columns.append(doubt_column(meant))
            if not field:
                namer.usable = False  # it is a column of drawings, which leads to many fields
        if columns:
            namer.report(why + _MAY_MATTER + _HOW_TO_SETTLE, header)
        else:
            namer.report(why + _HOW_TO_SETTLE, header, "warning")
        yield cells, columns

    taken: set[str] = set()
    if layout:
        taken = {slot["name"] for slot in layout.slots()}
    for name, column in namer.table.columns.items():
        drawn = vocabulary.drawn.get(name)
        if not drawn or not drawn.unit or name in taken:
            continue
        if suspected := _suspected_fields(namer, vocabulary.titles[name].zh, column.cells):
            namer.report(_NO_PLACE + _MAY_MATTER, column.header)
            yield column.cells, _mark_columns(namer, suspected)


def _suspected_fields(namer: ColumnNamer, header: str, cells: pl.Series) -> list[str]:
    """The fields that the column may hold, judged by the words of its header and the form of its cells."""
    plain_header = unicodedata.normalize("NFKC", header[:200])
    texts = as_text(cells).drop_nulls().unique(maintain_order=True).head(_MOST_CELLS_TRIED)
    plain_texts = [unicodedata.normalize("NFKC", text[:200]) for text in texts]
    for suspect in namer.vocabulary.suspects:
        if re.search(suspect.header, plain_header) and any(re.search(suspect.cells, text) for text in plain_texts):
            return [name for name in suspect.fields if name in namer.vocabulary.fields]
    return []


def _mark_columns(namer: ColumnNamer, fields: list[str]) -> list[str]:
    """The first field is the one that is asked for where all are empty."""
    columns = [rival_column(name) for name in fields]
    if fields and namer.table.columns.keys().isdisjoint(fields):
        columns.append(doubt_column(fields[0]))
    return columns
