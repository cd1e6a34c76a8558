"""One sheet of a workbook as its user sees it, whatever the file's format."""

import datetime
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Self

from checker.base.errors import RccheckError
from checker.base.text import Text
from checker.inputs.files.workbooks.number_formats import NumberFormat
from checker.inputs.flaws import Flaw, FlawedCell, is_encoded, plain_text
from checker.inputs.limits import check_table_size
from checker.inputs.sheet import Cell as Cell

_DATES = (datetime.date, datetime.time, datetime.timedelta)
_LONGEST_GAP = 100  # empty rows

CONDITIONAL_FORMAT = Text(
    "Conditional formatting may strike out cells of this sheet, or show other numbers in them. It was not applied.",
    "此工作表的条件格式可能给单元格加删除线，或改变显示的数值。读取时未考虑条件格式。",
)
MANUAL_CALCULATION = Text(
    "This workbook was saved without recalculating, so its formulas may hold old results. Press F9 and save it again.",
    "此工作簿保存前未重新计算，公式结果可能已过时。请按 F9 重算后再保存。",
)


@dataclass
class Tab:
    """`rows` may differ in length, and an empty cell is "". `numbers` holds each row's number in the sheet, from 0."""

    name: str
    visible: bool
    rows: list[list[Any]]
    numbers: list[int]
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    hidden_columns: set[int] = field(default_factory=set)
    warnings: list[Text] = field(default_factory=list)

    @classmethod
    def from_filled(cls, name: str, visible: bool, filled: Mapping[int, list[Any]]) -> Self:
        """A tab from its filled rows, by row number."""
        numbers = without_gaps(filled)
        return cls(name, visible, [filled.get(number, []) for number in numbers], numbers)

    def row_indexes(self, top: int, bottom: int) -> range:
        """Where the sheet's rows from `top` to `bottom` are in `rows`."""
        return range(bisect_left(self.numbers, top), bisect_right(self.numbers, bottom))

    def value(self, cell: Cell) -> Any:
        for index in self.row_indexes(cell[0], cell[0]):
            if cell[1] < len(self.rows[index]):
                return self.rows[index][cell[1]]
        return ""

    def put(self, cell: Cell, value: str) -> None:
        """Sets a cell, adding rows if needed: a formula with no result may lie past the last value."""
        row, column = cell
        while not self.numbers or self.numbers[-1] < row:
            last = self.numbers[-1] if self.numbers else -1
            self.numbers.append(last + 1)
            self.rows.append([])
        for index in self.row_indexes(row, row):
            cells = self.rows[index]
            cells += [""] * (column + 1 - len(cells))
            cells[column] = value

    def refuse(self, cell: Cell, flaw: Flaw) -> None:
        """Marks a cell as flawed."""
        text = plain_text(as_typed(self.value(cell)))
        self.put(cell, FlawedCell(flaw, address(cell), text).encoded())

    def apply_format(self, cell: Cell, number_format: NumberFormat) -> None:
        """Replaces a cell's value by what its number format shows, if that differs."""
        value = self.value(cell)
        if isinstance(value, str) and is_encoded(value):
            return  # already refused
        shown = number_format.shown(value)
        if isinstance(shown, Flaw):
            self.refuse(cell, shown)
        elif shown is not None:
            self.put(cell, shown)

    def distrust_result(self, cell: Cell) -> None:
        """A program that does not calculate saves 0, FALSE or nothing as a formula's result."""
        if self.value(cell) in (0, "", "0"):
            self.refuse(cell, Flaw.UNCALCULATED)

    def strike(self, cell: Cell, runs: Iterable[bool]) -> None:
        """`runs` says, for each stretch of the cell's text, whether it is struck out."""
        states = set(runs)
        if True not in states or not as_typed(self.value(cell)).strip():
            return
        if False in states:
            self.refuse(cell, Flaw.PARTLY_STRUCK)
        else:
            self.refuse(cell, Flaw.STRUCK)


def as_typed(value: Any) -> str:
    """A cell's value as text. A date becomes a flaw."""
    if isinstance(value, float):
        return str(value).removesuffix(".0")
    if isinstance(value, _DATES):
        return FlawedCell(Flaw.DATE, "", str(value)).encoded()
    return str(value)


def address(cell: Cell) -> str:
    return f"{column_letters(cell[1])}{cell[0] + 1}"


def column_letters(column: int) -> str:
    letters = ""
    column += 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


def without_gaps(filled: Iterable[int]) -> list[int]:
    """The rows to lay out. One empty row stands for a long run of them, so that a stray cell costs no memory."""
    numbers: list[int] = []
    following = 0
    for number in sorted(filled):
        if number - following > _LONGEST_GAP:
            numbers += [following, number]
        else:
            numbers += range(following, number + 1)
        following = number + 1
    return numbers


def check_sheet_size(file: str, rows: int, columns: int) -> None:
    """Raises an error, which says how far the cells reach, if the sheet is too large."""
    try:
        check_table_size(file, rows, columns)
    except RccheckError as error:
        reach = Text(" Its cells reach to row {row} and column {column}.", "其内容一直延伸到第 {row} 行、{column} 列。")
        raise RccheckError(error.text + reach.fill(row=rows, column=column_letters(columns - 1))) from None


def widest(rows: Sequence[Sequence[Any]]) -> int:
    return max(map(len, rows), default=0)
