"""Numbers with a decimal comma, in a text file whose cells are not separated by commas."""

from collections.abc import Sequence

import polars as pl

from checker.base.text import Text
from checker.inputs.table import TextTable, keep_where

_COMMA_NUMBER = r"^[-+]?\d+,\d+(?:[eE][-+]?\d+)?\D*$"
_POINT_NUMBER = r"^[-+]?\d*\.\d+\D*$"
_MAYBE_THOUSANDS = r"^[-+]?[1-9]\d{0,2}[.,]\d{3}\D*$"
_AMBIGUOUS = Text(
    "the mark may separate decimals or thousands. Use one decimal mark throughout, and none for thousands.",
    "无法判断是小数点还是千位分隔符。请统一小数点的写法，且不要加千位分隔符。",
)


def read_decimal_commas(table: TextTable, names: Sequence[str], delimiter: str) -> None:
    """Changes decimal commas to points in the named columns.

    1,200 and 1.200 are read by the mark that the file's other numbers use. If that is not clear, they are refused.
    """
    columns = {name: table.columns[name].text for name in names}
    if not any(cells.str.contains(",", literal=True).any() for cells in columns.values()):
        return
    ambiguous_mark = _ambiguous_mark(pl.concat(columns.values()).unique(), delimiter)
    for name, cells in columns.items():
        column = table.columns[name]
        is_ambiguous = (cells.str.contains(_MAYBE_THOUSANDS) & cells.str.contains(ambiguous_mark)).fill_null(False)
        table.refuse(keep_where(cells, is_ambiguous), column.header, _AMBIGUOUS)
        with_points = cells.str.replace(",", ".", literal=True).zip_with(cells.str.contains(_COMMA_NUMBER), cells)
        table.columns[name] = column.with_cells(keep_where(with_points, ~is_ambiguous))


def _ambiguous_mark(numbers: pl.Series, delimiter: str) -> str:
    """A pattern for the marks that may separate thousands in this file."""
    clear_numbers = numbers.filter(~numbers.str.contains(_MAYBE_THOUSANDS))
    uses_points = clear_numbers.str.contains(_POINT_NUMBER).any()
    uses_commas = clear_numbers.str.contains(_COMMA_NUMBER).any() or delimiter == ";"
    if uses_commas and not uses_points:
        return r"\."
    if uses_points and not uses_commas:
        return ","
    return "[.,]"
