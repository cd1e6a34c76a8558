"""Changes the inputs of members that are already read."""

from collections.abc import Mapping

import polars as pl

from checker.audit.input_rules import broken_input_rules
from checker.base.errors import RccheckError
from checker.base.text import COLON, Text
from checker.engine import masks
from checker.engine.scope import Scope
from checker.inputs.cells import NO_BARS
from checker.inputs.columns import convert
from checker.language.notation import field_of, mark_columns, none_column, ordinary_column
from checker.language.numbers import exact
from checker.language.units import parse_unit
from checker.rulebook.rulebook import Rulebook

_EMPTY = masks.constant("")
_FLAG_TEXTS = {True: "yes", False: "no", None: ""}


def edit_rows(book: Rulebook, rows: pl.DataFrame, cells: Mapping[str, pl.Series]) -> pl.DataFrame:
    """`rows` with new cells, given as they would be typed. A null cell keeps its value, and "" empties it."""
    columns = rows.to_dict()
    for name, texts in cells.items():
        cleared_marks = dict.fromkeys(columns.keys() & set(mark_columns(name)), masks.NONE)
        cleared_marks.pop(ordinary_column(name), None)  # this mark describes the table, not the cell
        if texts.dtype != pl.String or (texts != _EMPTY).any():
            new_columns = _read_cells(book, name, texts)
        else:
            new_columns = _empty_columns(name, columns)
        is_changed = texts.is_not_null()
        for column, new_values in (cleared_marks | new_columns).items():
            old_values = columns.get(column, masks.nulls(new_values.dtype))
            columns[column] = new_values.zip_with(is_changed, old_values)
    return pl.DataFrame(columns)


def _read_cells(book: Rulebook, name: str, texts: pl.Series) -> dict[str, pl.Series]:
    """The columns that the typed cells of a field give, by name. Raises the first fault in them."""
    field = book.fields[name]
    columns, faults = convert(name, field, parse_unit(field.unit), texts)
    if faults:
        messages = list(faults.values())
        raise RccheckError(Text.same(name) + COLON + messages[0])
    return {column.name: column for column in columns}


def _empty_columns(name: str, columns: Mapping[str, pl.Series]) -> dict[str, pl.Series]:
    """A null for each of the columns that hold the field's value."""
    marks = mark_columns(name)
    return {
        column: masks.nulls(values.dtype)
        for column, values in columns.items()
        if field_of(column) == name and column not in marks
    }


def as_typed(book: Rulebook, rows: pl.DataFrame, name: str) -> list[str]:
    """A column of any type as text, in the form that `edit_rows` takes."""
    if name not in rows:
        return [""] * rows.height
    if rows[name].dtype == pl.Boolean:
        return [_FLAG_TEXTS[cell] for cell in rows[name]]
    if none_column(name) in rows:
        cells = pl.when(none_column(name)).then(pl.lit(NO_BARS[0])).otherwise(name)
        return rows.select(cells.fill_null("")).to_series().to_list()
    scale = parse_unit(book.fields[name].unit).scale
    texts = []
    for cell in rows[name]:
        if isinstance(cell, float):
            texts.append(exact(cell / scale))
        else:
            texts.append(cell or "")
    return texts


def rows_breaking_input_rules(scope: Scope) -> dict[tuple[str, Text], pl.Series]:
    """By column and message, whether each row breaks that input rule."""
    height = scope.frame.height
    return {(column, rule.message): masks.spread(rows, height) for column, rule, rows in broken_input_rules(scope)}
