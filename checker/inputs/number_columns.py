"""Habits in typing a whole column of numbers: metres with no unit, moments with no sign, and two ends of a column."""

import polars as pl

from checker.inputs.columns import as_text
from checker.inputs.table import TextColumn


def are_all_below(cells: pl.Series, limit: float) -> bool:
    """Whether some cell is filled, and each filled cell is a positive number under `limit`."""
    numbers = as_text(cells).drop_nulls().cast(pl.Float64, strict=False)
    return not numbers.is_empty() and numbers.is_between(0, limit, closed="none").fill_null(False).all()


def has_minus_sign(cells: pl.Series) -> bool:
    """Whether some cell is a negative number. A dash alone stands for an empty cell."""
    return as_text(cells).str.contains(r"^[-−－] *[\d.]").any()


def as_hogging(column: TextColumn) -> TextColumn:
    """The column with a minus sign before each positive number."""
    return column.with_cells(column.text.str.replace(r"^\+?([0.]*[1-9])", "-$1"))


def larger_numbers(first: TextColumn, second: TextColumn) -> TextColumn:
    """In each row, the cell that is larger without its sign. Two cells that cannot be compared are kept together."""
    cells = pl.DataFrame({"first": first.text, "second": second.text})
    first_is_larger = _size("first") >= _size("second")
    both = pl.concat_str("first", "second", separator=" / ", ignore_nulls=True)  # refused unless one is empty
    larger = pl.when(first_is_larger).then("first").when(~first_is_larger).then("second").otherwise(both)
    return TextColumn(f"{first.header} / {second.header}", cells.select(larger).to_series(), first.unit)


def _size(column: str) -> pl.Expr:
    return pl.col(column).cast(pl.Float64, strict=False).abs()
