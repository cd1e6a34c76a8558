"""Converts a column as typed into the columns that the engine reads. Python sees each distinct string once."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple, cast

import polars as pl

from checker.base.errors import RccheckError
from checker.base.text import Text
from checker.inputs import cells
from checker.inputs.coding import FEW_CELLS, distinct_words, spread_over_rows
from checker.inputs.notation.grade_symbols import Parts
from checker.language.notation import PARTS, none_column
from checker.language.units import Unit
from checker.rulebook.schema.rules import Field

# All white space but U+0085, which is the sign of HRB500 in the CAD fonts.
_SPACES = "".join(filter(str.isspace, map(chr, range(0x3001)))).replace("\x85", "")
_DTYPES = {"number": pl.Float64, "flag": pl.Boolean, "text": pl.String, "choice": pl.String}
_LONGEST_CELL = 200  # characters that are read


class Converted(NamedTuple):
    """One column as the engine reads it."""

    columns: list[pl.Series]  # the field, then the parts of its notation
    faults: dict[int, Text]  # by index in the column

    def for_rows(self, word_of_row: pl.Series) -> "Converted":
        """The whole column, where this is that of its distinct words."""
        return Converted(spread_over_rows(self.columns, word_of_row), _faults_of_rows(self.faults, word_of_row))


class _DistinctCells(NamedTuple):
    """The distinct strings of a column, each read once. `words` and `values` end with an extra null."""

    word_of_row: pl.Series  # each row's index in `words`
    words: pl.Series  # trimmed
    values: list[Any]  # one for each word; None where it is empty or was refused
    faults: dict[int, Text]  # by index in the column


def as_text(column: pl.Series, keep_marks: bool = False) -> pl.Series:
    """Trimmed text, null where the cell is empty. `keep_marks` keeps a dash, which may be a name."""
    blanks = [""] if keep_marks else cells.BLANKS
    if len(column) <= FEW_CELLS and column.dtype == pl.String:
        words = [cell and cell.strip(_SPACES) for cell in column.to_list()]
        return pl.Series(column.name, [None if word in blanks else word for word in words], pl.String)
    text = column.cast(pl.String)
    # One search of the whole column is quicker than trimming each cell.
    if text.str.join("").str.contains(f"[{_SPACES}]").any():
        text = text.str.strip_chars(_SPACES)
    if column.dtype.is_float():
        text = text.str.strip_suffix(".0")
    return text.zip_with(~text.is_in(blanks), pl.Series([None], dtype=pl.String))


def convert(name: str, field: Field, unit: Unit, column: pl.Series) -> Converted:
    """Reads a column as values of the field. `unit` is that of numbers which state none."""
    if field.type == "number":
        return _convert_numbers(name, field, unit, column)
    if field.type == "text":
        return Converted([as_text(column, keep_marks=True).alias(name)], {})
    if field.type in PARTS:
        return _convert_notation(name, field, column)
    if field.type == "flag":
        distinct = _read_distinct(column, cells.read_flag)
    else:
        distinct = _read_distinct(column, partial(cells.read_choice, field=field))
    values = pl.Series(name, distinct.values, _DTYPES[field.type])
    return Converted([values[distinct.word_of_row]], distinct.faults)


def _convert_notation(name: str, field: Field, column: pl.Series) -> Converted:
    """A cell that says "no bars" is left empty, and is marked in a column of its own."""

    def read(text: str) -> Parts | None:
        if cells.means_no_bars(text):
            return None
        return cells.read_notation(text, field)

    distinct = _read_distinct(column, read)
    words = distinct.words
    part_columns = []
    for part, spec in PARTS[field.type].items():
        values = [parts and parts[part] for parts in distinct.values]
        part_columns.append(pl.Series(f"{name}.{part}", values, _DTYPES[spec.type]))
    no_bars = pl.Series(none_column(name), [bool(word) and cells.means_no_bars(word) for word in words], pl.Boolean)
    if no_bars.any():
        words = words.zip_with(~no_bars, pl.Series([None], dtype=pl.String))
        part_columns.append(no_bars)
    return Converted(spread_over_rows([words.alias(name), *part_columns], distinct.word_of_row), distinct.faults)


def _convert_numbers(name: str, field: Field, unit: Unit, column: pl.Series) -> Converted:
    """Polars reads the plain numbers that are in range. The other cells go through `cells.read_number`."""
    plain = column
    if not column.dtype.is_numeric():
        plain = column.cast(pl.String)
    values = plain.cast(pl.Float64, strict=False) * unit.scale
    other_rows = _rows_to_read(column, values, field)
    if other_rows.is_empty():
        return Converted([values.alias(name)], {})
    distinct = _read_distinct(column.gather(other_rows), partial(cells.read_number, field=field, unit=unit))
    other_values = pl.Series(distinct.values, dtype=pl.Float64).gather(distinct.word_of_row)
    values = values.scatter(other_rows, other_values)
    faults = {other_rows[index]: why for index, why in distinct.faults.items()}
    return Converted([values.alias(name)], faults)


def _rows_to_read(column: pl.Series, values: pl.Series, field: Field) -> pl.Series:
    """The filled cells whose plain value is absent or not believable."""
    low, high = cells.believable_range(field)
    if values.null_count() == column.null_count() and not field.whole and _lies_within(values, low, high):
        return pl.Series(dtype=pl.UInt32)
    is_valid = (values >= pl.Series([low], dtype=pl.Float64)) & (values <= pl.Series([high], dtype=pl.Float64))
    if field.whole:
        is_valid &= values % 1 == 0
    if is_valid.all() and values.null_count() == column.null_count():
        return pl.Series(dtype=pl.UInt32)
    return (is_valid.ne_missing(True) & column.is_not_null()).arg_true()


def _lies_within(values: pl.Series, low: float, high: float) -> bool:
    if values.null_count() == len(values):
        return True
    least, greatest, total = cast(list[float], [values.min(), values.max(), values.sum()])
    return low <= least and greatest <= high and not math.isnan(total)  # only the sum shows a NaN


def _read_distinct(column: pl.Series, read: Callable[[str], Any]) -> _DistinctCells:
    text = column
    if column.dtype not in (pl.String, pl.Boolean):
        text = as_text(column)
    untrimmed, word_of_row = distinct_words(text)
    words = as_text(untrimmed)
    values: list[Any] = []
    refusals = {}
    for index, word in enumerate(words):
        value = None
        try:
            if word:
                value = read(_shorten(word))
        except RccheckError as error:
            refusals[index] = error.text
        values.append(value)
    faults = _faults_of_rows(refusals, word_of_row)
    return _DistinctCells(word_of_row, words.append(pl.Series([None], dtype=pl.String)), [*values, None], faults)


def _faults_of_rows(faults_of_words: dict[int, Text], word_of_row: pl.Series) -> dict[int, Text]:
    if not faults_of_words:
        return {}
    rows = word_of_row.is_in(list(faults_of_words)).arg_true()
    return {row: faults_of_words[word] for row, word in zip(rows, word_of_row[rows], strict=True)}


def _shorten(word: str) -> str:
    if len(word) > _LONGEST_CELL:
        return word[:_LONGEST_CELL] + "…"
    return word
