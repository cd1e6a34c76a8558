"""Tables: how they are written, and which row answers which key."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise, product
from typing import Literal, Self

from pydantic import model_validator

from checker.base.errors import RccheckError, fail
from checker.base.text import Text
from checker.language.signs import plain_signs
from checker.language.units import parse_unit
from checker.rulebook.schema.base import (
    Cited,
    Evidence,
    Identifier,
    Model,
    Rule,
    UnitName,
    citation,
    exactly_one,
    no_entries,
)

BLANK = "-"
MAX_CELLS = 100_000
_BAND = re.compile(r"(?:(?P<low>[\d.e+-]+) (?P<from><=?) )?\w+(?: (?P<to>[<>]=?) (?P<end>[\d.e+-]+))?")
_BAND_SIGN = re.compile(r" ?([<>]=?) ?")
# In a key column, a list stands for a merged cell.
Cell = str | tuple[str, ...]
_Value = float | str | None


@dataclass(frozen=True, order=True)
class Band:
    """A range of a key. `has_low` and `has_high` say whether it includes each end."""

    low: float
    high: float
    has_low: bool
    has_high: bool


Entry = str | float | Band  # a cell of a key column, once it is read


class CellError(RccheckError):
    """A fault in one cell, or with `head` empty in a whole row."""

    def __init__(self, why: Text, row: int, head: str = "") -> None:
        super().__init__(why)
        self.row = row
        self.head = head


def _read_number(cell: Cell, scale: float) -> float:
    if isinstance(cell, str):
        with suppress(ValueError):
            value = float(cell) * scale
            if math.isfinite(value):
                return value
    raise fail("“{cell}” is not a number.", "“{cell}”不是数值。", cell=cell)


def _read_band(cell: str, scale: float) -> Band:
    """Reads `x < 9`, `7 <= x`, `7 <= x < 9` or `x >= 7`."""
    why = Text("write the band “{cell}” like 7 <= x < 9.", "区间“{cell}”应写成 7 <= x < 9 的形式。")
    match = _BAND.fullmatch(_BAND_SIGN.sub(r" \1 ", plain_signs(cell)))
    if not match or not (match["low"] or match["end"]):
        raise RccheckError(why.fill(cell=cell))
    if match["to"] in (">", ">="):
        if match["low"]:
            raise RccheckError(why.fill(cell=cell))
        return Band(_read_number(match["end"], scale), math.inf, has_low=match["to"] == ">=", has_high=False)
    low = -math.inf
    if match["low"]:
        low = _read_number(match["low"], scale)
    high = math.inf
    if match["end"]:
        high = _read_number(match["end"], scale)
    return Band(low, high, has_low=match["from"] == "<=", has_high=match["to"] == "<=")


class TableKey(Model):
    """A value by which a table is read, and how it is matched with the rows."""

    read: Literal["exact", "band", "interpolate"] = "exact"
    unit: UnitName | None = None  # an exact key without a unit is text
    below: Literal["hold", "out_of_scope"] | None = None
    above: Literal["hold", "out_of_scope"] | None = None
    titles: dict[str, Text] = no_entries()  # how to print entries that are no field's choices

    @model_validator(mode="after")
    def _validate_ends(self) -> Self:
        needs_ends = self.read == "interpolate"
        if any((end is not None) != needs_ends for end in (self.below, self.above)):
            raise fail(
                "an interpolated key, and no other, says what happens “below” and “above” its ends.",
                "插值的键（且仅插值的键）必须用“below”和“above”说明超出两端时如何处理。",
            )
        return self

    @property
    def numeric(self) -> bool:
        return self.read != "exact" or self.unit is not None

    def entry(self, cell: str) -> Entry:
        """What a cell of this key means: a band or a number in base units, or text."""
        scale = parse_unit(self.unit or "").scale
        if self.read == "band":
            return _read_band(cell, scale)
        if self.numeric:
            return _read_number(cell, scale)
        return cell


class TableColumn(Cited):
    """A column of values in a table."""

    type: Literal["number", "text"] = "number"
    unit: UnitName = ""
    times: float = 1  # a factor in the heading, such as ×10⁴
    # Cells whose evidence differs from the column's, named by their first key.
    cells: dict[Evidence, tuple[str, ...]] = no_entries()


class Table(Rule):
    """A table of the code. Each row gives its keys first, and then its columns."""

    keys: dict[Identifier, TableKey]
    columns: dict[Identifier, TableColumn]
    rows: tuple[tuple[Cell, ...], ...] = ()
    across: dict[str, tuple[Cell, ...]] = no_entries()  # one line for each key and column, where the code prints it so
    outside: Text | None = None  # said when the table has no entry for a member

    @model_validator(mode="after")
    def _validate_table(self) -> Self:
        exactly_one(self, "rows", "across")
        self._validate_shape()
        _require_small(sum(_spread_size(row) for row in self.body))
        self._validate_cells()
        self._validate_bands()
        self._validate_marked_rows()
        _require_small(math.prod(map(len, self.axes)))
        self.index  # noqa: B018  (refuses a repeated key)
        return self

    def _validate_shape(self) -> None:
        heads = self.heads
        why = Text("each row needs these cells: {heads}.", "每行应依次给出：{heads}。").fill(heads=", ".join(heads))
        has_repeated_head = len(set(heads)) < len(heads)
        if not self.keys or has_repeated_head:
            raise RccheckError(why)
        line_lengths = {len(line) for line in self.across.values()}
        if self.across and (len(line_lengths) > 1 or list(self.across) != heads):
            raise RccheckError(why)
        for number, row in enumerate(self.body):
            if len(row) != len(heads) or () in row:
                raise CellError(why, number)

    def _validate_bands(self) -> None:
        for position, (name, key) in enumerate(self.keys.items()):
            if key.read != "band":
                continue
            first_written: dict[Entry, tuple[str, int]] = {}
            for number, row in enumerate(self.body):
                for word in merged(row[position]):
                    first_written.setdefault(key.entry(word), (word, number))
            _require_adjacent_bands(name, first_written)

    def _validate_marked_rows(self) -> None:
        """Each row that a column names in `cells` must exist."""
        row_names = set(self._key_words(0))
        for column in self.columns.values():
            unknown = set(chain.from_iterable(column.cells.values())) - row_names
            if unknown:
                raise fail("the table has no row {row}.", "表中没有 {row} 这一行。", row=min(unknown))

    def _validate_cells(self) -> None:
        for number, row in enumerate(self.body):
            for head, cell in zip(self.heads, row, strict=True):
                try:
                    if key := self.keys.get(head):
                        for word in merged(cell):
                            key.entry(word)
                    else:
                        self._read_value(head, cell)
                except RccheckError as error:
                    raise CellError(error.text, number, head) from None

    @property
    def size(self) -> int:
        """How many cells it takes to hold, with merged cells written out."""
        return max(len(self.index) * len(self.columns), math.prod(map(len, self.axes)))

    @property
    def heads(self) -> list[str]:
        """The names of the keys, then those of the columns."""
        return [*self.keys, *self.columns]

    @cached_property
    def body(self) -> list[tuple[Cell, ...]]:
        """The rows, whether they were written as `rows` or `across`."""
        return list(self.rows or zip(*self.across.values(), strict=False))

    @cached_property
    def axes(self) -> list[list[Entry]]:
        """The distinct entries of each key, in rising order."""
        axes = []
        for position, key in enumerate(self.keys.values()):
            entries = {key.entry(word) for word in self._key_words(position)}
            axes.append(sorted(entries))
        return axes

    def _key_words(self, position: int) -> Iterator[str]:
        """Everything that is written in the column of one key."""
        for row in self.body:
            yield from merged(row[position])

    def keyed_rows(self) -> Iterator[tuple[int, tuple[str, ...], tuple[Entry, ...]]]:
        """Each row's number, its keys as written, and its keys as read. Merged cells give a row several times."""
        keys = self.keys.values()
        for number, row in enumerate(self.body):
            for words in product(*map(merged, row[: len(keys)])):
                yield number, words, tuple(key.entry(word) for key, word in zip(keys, words, strict=True))

    @cached_property
    def index(self) -> dict[tuple[int, ...], int]:
        """From a position on each axis to the number of the row."""
        positions_by_axis = []
        for axis in self.axes:
            positions_by_axis.append({entry: position for position, entry in enumerate(axis)})
        index: dict[tuple[int, ...], int] = {}
        for number, words, entries in self.keyed_rows():
            point = tuple(positions[entry] for positions, entry in zip(positions_by_axis, entries, strict=True))
            if index.setdefault(point, number) != number:
                why = Text("two rows answer {key}. Remove one.", "有两行都对应 {key}，请删除其一。")
                raise CellError(why.fill(key=", ".join(words)), number, self.heads[0])
        return index

    def values(self, name: str) -> list[_Value]:
        """A column in base units; None where the code prints no value."""
        return self._values_by_column[name]

    def marks(self, name: str) -> list[Evidence | None]:
        """The evidence mark of each cell of a column."""
        return self._marks_by_column[name]

    @cached_property
    def _values_by_column(self) -> dict[str, list[_Value]]:
        values = {}
        for position, name in enumerate(self.columns, start=len(self.keys)):
            values[name] = [self._read_value(name, row[position]) for row in self.body]
        return values

    @cached_property
    def _marks_by_column(self) -> dict[str, list[Evidence | None]]:
        marks = {}
        for name in self.columns:
            marks[name] = [self.evidence_of(name, row) for row in range(len(self.body))]
        return marks

    def _read_value(self, name: str, cell: Cell) -> _Value:
        column = self.columns[name]
        if cell == BLANK:
            return None
        if column.type == "text":
            return str(cell)
        return _read_number(cell, parse_unit(column.unit).scale * column.times)

    def evidence_of(self, name: str, row: int) -> Evidence | None:
        """The mark of one cell: its own if it has one, else its column's, else the table's."""
        column = self.columns[name]
        row_names = set(merged(self.body[row][0]))
        for mark, marked_rows in column.cells.items():
            if not row_names.isdisjoint(marked_rows):
                return mark
        return citation(self, column)[1]


def merged(cell: Cell) -> tuple[str, ...]:
    """The entries of a cell: several if it is merged, otherwise one."""
    if isinstance(cell, str):
        return (cell,)
    return cell


def cell_text(cell: Cell) -> str:
    return ", ".join(merged(cell))


def _spread_size(row: tuple[Cell, ...]) -> int:
    """How many rows this one becomes when its merged cells are written out."""
    return math.prod(len(merged(cell)) for cell in row)


def _require_small(cells: int) -> None:
    if cells > MAX_CELLS:
        raise fail("the table is too large.", "表格过大。")


def _require_adjacent_bands(head: str, written: dict[Entry, tuple[str, int]]) -> None:
    """Each band must start where the last one ends. `written` gives the text and the row of each."""

    def misfit(first: Band, second: Band) -> CellError:
        why = Text(
            "the bands overlap or leave a gap: “{first}” and “{second}”. Each must start where the last one ends, "
            "with <= on one side of that end and < on the other.",
            "区间有重叠或空缺：“{first}”与“{second}”。相邻区间应首尾相接，分界处一侧用 <=，另一侧用 <。",
        )
        first_text, _ = written[first]
        second_text, row = written[second]
        return CellError(why.fill(first=first_text, second=second_text), row, head)

    bands = sorted(band for band in written if isinstance(band, Band))
    for band in bands:
        if band.low > band.high:
            raise misfit(band, band)
    for lower, upper in pairwise(bands):
        if lower.high != upper.low or lower.has_high == upper.has_low:
            raise misfit(lower, upper)
