"""Finds the lines and tables of a reading in a program's printed text.

Polars matches the patterns of the rule data, so matching takes linear time whatever a rule file holds.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from checker.inputs.patterns import rewritten
from checker.inputs.sheet import DIRECTION, STOREY, TOWER
from checker.rulebook.schema.summaries import Reading

_MOST_LINES_BELOW_TITLE = 20
_BRACKETS = re.compile(r"\([^()]*\)")
_FIGURE = re.compile(r"(?:1/)?[-+]?\d+\.?\d*(?:[Ee][-+]?\d+)?%?|(?:1/)?\*+%?|-?NaN%?|-{2,3}")
_ROW_START = re.compile(r"\s*(?:[\d.]+(?:[\s(]|$)|[XY]\s+[-\d*])")
_SKIPPED = re.compile(r"\s*(?:\(.*|-*)\s*")  # units, remarks in brackets, rulers and blank lines
_LONGEST_LINE = 400


class Record(NamedTuple):
    """One line, or one row of a table."""

    line: int
    cells: dict[str, str]


@dataclass
class PrintedTable:
    """The records under one title. A table ends at its first damaged row."""

    line: int
    records: list[Record] = field(default_factory=list)
    damaged: int | None = None  # the number of that line


def find_tables(lines: pl.Series, reading: Reading, keys: Mapping[str, str]) -> Iterator[PrintedTable]:
    """Each table of the reading. All the lines that match `reading.line` count as one table."""
    lines = rewritten(lines, reading.rewrites)
    if reading.line:
        yield from _matching_lines(lines, reading)
        return
    height = 2 if reading.two_lines else 1
    head_indexes = _matches(lines, reading.heads, reading.unless)
    texts = lines.str.head(_LONGEST_LINE).to_list() if head_indexes else []
    if not reading.under:
        for index in head_indexes:
            yield _TableReader(texts, index, height, keys).read({})
        return
    for title_index, groups in _matches(lines, reading.under, reading.unless).items():
        below_title = range(title_index + 1, title_index + _MOST_LINES_BELOW_TITLE)
        nearest = next((index for index in below_title if index in head_indexes), None)
        if nearest is not None:
            yield _TableReader(texts, nearest, height, keys).read(groups)


def _matches(lines: pl.Series, pattern: str, unless: str) -> dict[int, dict[str, str]]:
    """The named groups of each line that matches, by its index."""
    is_match = lines.str.contains(pattern)
    if not is_match.any():
        return {}
    indexes = is_match.arg_true()
    if unless:
        indexes = indexes.filter(~lines[indexes].str.contains(unless))
    groups = lines[indexes].str.extract_groups(f"({pattern})").to_list()
    matches = {}
    for index, texts in zip(indexes, groups, strict=True):
        matches[index] = {name: text for name, text in texts.items() if text is not None}
    return matches


def _matching_lines(lines: pl.Series, reading: Reading) -> Iterator[PrintedTable]:
    matches = _matches(lines, reading.line, reading.unless)
    titles: dict[int, dict[str, str] | None] = {0: {}}
    if reading.under:
        # A title that does not count ends the part that does.
        titles = dict.fromkeys(_matches(lines, reading.under, ""))
        titles |= _matches(lines, reading.under, reading.unless)
    records = []
    title_groups = None
    for index in sorted({*titles, *matches}):
        title_groups = titles.get(index, title_groups)
        if index in matches and title_groups is not None:
            records.append(Record(index + 1, title_groups | matches[index]))
    if records:
        yield PrintedTable(records[0].line, records)


def _words(text: str) -> list[str]:
    """The heads or cells of a line. What stands in brackets is left out."""
    return _BRACKETS.sub(" ", text).split()


def _leading_integers(cells: list[str]) -> int:
    return next((index for index, cell in enumerate(cells) if not cell.isdigit()), len(cells))


def _indent(text: str) -> int:
    return len(text) - len(text.lstrip())


class _TableReader:
    """Reads the rows below a line of heads. A row may leave out the storey and tower of the row above."""

    def __init__(self, texts: list[str], head_index: int, height: int, keys: Mapping[str, str]) -> None:
        self.texts = texts
        self.head_index = head_index
        self.head_lines = []
        for text in texts[head_index : head_index + height]:
            self.head_lines.append([keys.get(head, head) for head in _words(text)])
        self.key_count = sum(head in (STOREY, TOWER) for head in self.head_lines[0])
        self.first_row = ""
        self.row_above: list[str] = []

    def read(self, title_groups: dict[str, str]) -> PrintedTable:
        table = PrintedTable(self.head_index + 1)
        row_indexes = list(self._row_indexes())
        height = len(self.head_lines)
        places = set()
        for start in range(0, len(row_indexes), height):
            indexes = row_indexes[start : start + height]
            cells = self._read_row(indexes)
            place = tuple(cells.get(key) for key in (STOREY, TOWER, DIRECTION))
            if not cells or (self.key_count and place in places):
                table.damaged = indexes[0] + 1
                break
            places.add(place)
            table.records.append(Record(indexes[0] + 1, title_groups | cells))
        return table

    def _row_indexes(self) -> Iterator[int]:
        for index in range(self.head_index + len(self.head_lines), len(self.texts)):
            if _ROW_START.match(self.texts[index]):
                yield index
            elif not _SKIPPED.fullmatch(self.texts[index]):
                return

    def _read_row(self, indexes: list[int]) -> dict[str, str]:
        """The cells by their heads. Empty if the row is damaged."""
        if len(indexes) < len(self.head_lines):
            return {}
        cells: dict[str, str] = {}
        for index, heads in zip(indexes, self.head_lines, strict=True):
            figures = []
            for word in _words(self.texts[index]):
                if word in ("X", "Y"):
                    cells[DIRECTION] = word.lower()
                elif _FIGURE.fullmatch(word):
                    figures.append(word)
                else:  # a remark follows
                    break
            if index == indexes[0]:
                figures = self._with_keys(self.texts[index], figures)
            if len(figures) < len(heads):
                return {}
            for head, figure in zip(heads, figures, strict=False):
                cells.setdefault(head, figure)
        if not all(cells.get(key, "1").isdigit() for key in (STOREY, TOWER)):
            return {}
        return cells

    def _with_keys(self, text: str, figures: list[str]) -> list[str]:
        """The figures, after those that the row leaves to the row above."""
        self.first_row = self.first_row or text
        first_words = _words(self.first_row)
        end_of_first_key = _indent(self.first_row) + len(first_words[0])
        if _indent(text) >= end_of_first_key:
            left_out = _leading_integers(first_words) - _leading_integers(figures)
            figures = self.row_above[: max(0, min(left_out, self.key_count))] + figures
        self.row_above = figures
        return figures
