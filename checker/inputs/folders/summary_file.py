"""The figures that one summary file prints, by storey, tower and direction."""

import math
import operator
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal, DecimalException
from typing import NamedTuple

import polars as pl

from checker.base.text import Text
from checker.inputs.folders.printed_tables import PrintedTable, Record, find_tables
from checker.inputs.limits import check_table_size
from checker.inputs.patterns import rewritten
from checker.inputs.problems import Problem
from checker.inputs.sheet import DIRECTION, STOREY, TOWER
from checker.rulebook.schema.summaries import CELL, Reading, Summary

FIRST_TOWER = 1
_COMPARISONS = {">": operator.gt, ">=": operator.ge, "<=": operator.le}
_SUM = re.compile(r"(?<![Ee])(?<=[\d.])\+")
_DAMAGED = Text(
    "This row is damaged. It and the rest of its table were not read.", "此行已损坏，此行及该表其余各行未予读取。"
)
_UNKNOWN_TABLE = Text(
    "This row does not match the heads of its table, which was not read.", "此行与表头不对应，该表未予读取。"
)
CUT_SHORT = Text(
    "The file is cut short. What depends on its missing part is undecided.",
    "文件不完整（被截断），与缺失部分有关的验算无法判定。",
)


class Storey(NamedTuple):
    """One storey of one tower."""

    level: int
    tower: int


class Place(NamedTuple):
    """What a figure describes. With no storey, it is the building; with no direction, both directions."""

    storey: Storey | None
    direction: str | None


class Figure(NamedTuple):
    """A value as text, and the line where it is printed."""

    text: str
    line: int


Figures = dict[str, dict[Place, Figure]]  # by name


class Listing(NamedTuple):
    """The places that one table lists."""

    reading: Reading
    direction: str | None
    line: int
    places: set[Place]
    names: set[str]  # of the figures that it gives


@dataclass
class SummaryFile:
    """What was read from one file."""

    name: str
    kind: Summary
    figures: Figures = field(default_factory=dict)
    listings: list[Listing] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    unreadable: set[str] = field(default_factory=set)  # the fields that it should give, and does not
    is_whole: bool = True

    @property
    def storeys(self) -> set[Storey]:
        """Every storey that one of its tables lists."""
        return {place.storey for listing in self.listings for place in listing.places if place.storey}

    def report_damage(self, why: Text, line: int | None = None) -> None:
        self.is_whole = False
        self.problems.append(Problem(why, self.name, line))


def as_number(text: str) -> float:
    """The number in a text such as 1/850 or 3.5 m. NaN if there is none."""
    words = text.split() or [""]
    with suppress(ValueError, ZeroDivisionError):
        if words[0].startswith("1/"):
            return 1 / float(words[0].removeprefix("1/"))
        return float(words[0].removesuffix("%"))
    return math.nan


def read_summary(text: str, name: str, kind: Summary) -> SummaryFile:
    """Reads every figure that the rule data name."""
    check_table_size(name, text.count("\n"), 1)
    file = SummaryFile(name, kind)
    *whole_lines, last_line = text.split("\n")
    lines = rewritten(pl.Series(whole_lines, dtype=pl.String).str.normalize("NFKC"), kind.rewrites)
    ends_in_a_figure = bool(re.search(r"\d", last_line))
    lacks_a_part = any(
        (not start or lines.str.contains(start).any()) and not lines.str.contains(end).any()
        for start, end in kind.whole_if
    )
    if ends_in_a_figure or lacks_a_part:
        file.report_damage(CUT_SHORT)
    for written in kind.readings:
        for direction, reading in written.for_each_direction():
            tables = list(find_tables(lines, reading, kind.keys))
            if line := _unknown_table(tables, reading):
                file.problems.append(Problem(_UNKNOWN_TABLE, name, line, severity="warning"))
                file.unreadable.update(reading.takes)
                continue
            figures: Figures = {}
            for table in tables:
                _read_table(file, table, reading, direction, figures)
            for figure_name, by_place in figures.items():
                file.figures[figure_name] = by_place | file.figures.get(figure_name, {})
    return file


def _unknown_table(tables: list[PrintedTable], reading: Reading) -> int | None:
    """The line of a table that another version may have laid out differently. That is no damage to the file."""
    for table in tables:
        if table.damaged and (not table.records or reading.covers == "any"):
            return table.damaged
    return None


def _read_table(
    file: SummaryFile, table: PrintedTable, reading: Reading, direction: str | None, figures: Figures
) -> None:
    """Adds the table's figures to `figures`. A table with none of the wanted columns is passed over."""
    places = set()
    names = set()
    for record in table.records:
        place = _place_of(record, direction)
        for name, text in _taken_texts(record, reading):
            places.add(place)
            names.add(name)
            by_place = figures.setdefault(name, {})
            if place not in by_place or _outranks(text, by_place[place].text, reading.keep):
                by_place[place] = Figure(text, record.line)
    if table.damaged:
        file.report_damage(_DAMAGED, table.damaged)
    elif places or not table.records:
        file.listings.append(Listing(reading, direction, table.line, places, names))


def _place_of(record: Record, direction: str | None) -> Place:
    storey = None
    if STOREY in record.cells:
        storey = Storey(int(record.cells[STOREY]), int(record.cells.get(TOWER, FIRST_TOWER)))
    return Place(storey, record.cells.get(DIRECTION, direction))


def _taken_texts(record: Record, reading: Reading) -> Iterator[tuple[str, str]]:
    """Each name of the reading whose cells the record has, with its filled template."""
    cells = record.cells
    for left, comparison, right in reading.where:
        if not _COMPARISONS[comparison](as_number(cells.get(left, left)), as_number(cells.get(right, right))):
            return
    for name, template in (reading.takes | reading.compares).items():
        if all(head in cells for head in CELL.findall(template)):
            yield name, _fill(template, cells)


def _fill(template: str, cells: Mapping[str, str]) -> str:
    """The template with its cells. A sum or a quotient is worked out."""
    text = CELL.sub(lambda slot: cells[slot[1]].strip().removesuffix("%").removesuffix("."), template)
    with suppress(DecimalException):
        if "÷" in template:
            dividend, _, divisor = text.partition("÷")
            return f"{Decimal(dividend) / Decimal(divisor):.3f}"
        if "}+" in template:
            return str(sum(Decimal(term) for term in _SUM.split(text)))
    return text


def _outranks(new: str, old: str, keep: str) -> bool:
    """An unreadable figure outranks any number, because it might be the one that governs."""
    if keep == "first":
        return False
    if math.isnan(as_number(new)):
        return True
    if keep == "greatest":
        return as_number(new) > as_number(old)
    return as_number(new) < as_number(old)
