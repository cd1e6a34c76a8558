"""Where each result stands in the building, and storeys written as ranges."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import COMMA, Text
from checker.engine.outcome import Outcome
from checker.inputs.forces.combinations import column_or_null
from checker.inputs.sheet import ID, STOREY, TITLED_STOREY

_NUMBERED = re.compile(r"(\D*?)(-?\d{1,6})(\D*)")
_LEAST_ALTERNATING = 4
_EVEN_OR_ODD = (Text(" even", " 偶数"), Text(" odd", " 奇数"))


class Place(NamedTuple):
    """Where a row stands. A name that the input does not give is empty."""

    building: str
    tower: str
    storey: str
    member: str
    kind: str
    direction: str


class PlacedResult(NamedTuple):
    """One result, with its place."""

    row: int  # the verdict's `index`
    place: Place
    outcome: Outcome
    demand: float | None
    capacity: float | None
    ratio: float | None


def places_of(audit: AuditResults) -> pl.DataFrame:
    """Return the place of each row, in the columns of `Place`."""
    members = audit.members.with_columns(kind=audit.kinds)
    if TITLED_STOREY in members:
        members = members.with_columns(pl.coalesce(column_or_null(members, STOREY), TITLED_STOREY).alias(STOREY))
    names = ("building_name", "tower", STOREY, ID, "kind", "direction")
    columns = []
    for name, part in zip(names, Place._fields, strict=True):
        columns.append(column_or_null(members, name).cast(pl.String).fill_null("").alias(part))
    return members.select(columns)


def place_results(audit: AuditResults, places: pl.DataFrame, verdicts: pl.DataFrame) -> list[PlacedResult]:
    """Return the verdicts as objects, in their order."""
    results = []
    numbers = verdicts.select("index", "outcome", "demand", "capacity", "ratio").iter_rows()
    for (row, outcome_number, *figures), place in zip(numbers, places[verdicts["index"]].iter_rows(), strict=True):
        results.append(PlacedResult(row, Place(*place), audit.outcomes[outcome_number], *figures))
    return results


class StoreyOrder:
    """The order of the storeys: by the field `level`, else by the number in a storey's name."""

    def __init__(self, levels: Mapping[str, float]) -> None:
        self._levels = levels

    @classmethod
    def of(cls, audit: AuditResults) -> "StoreyOrder":
        if "level" not in audit.members or STOREY not in audit.members:
            return cls({})
        return cls(dict(audit.members.select(STOREY, "level").drop_nulls().unique(maintain_order=True).iter_rows()))

    def position(self, storey: str) -> tuple[str, float]:
        """Return the series that a storey belongs to, and its number there. B1 and 1F are of different series."""
        if storey in self._levels:
            return "", self._levels[storey]
        numbered = _NUMBERED.fullmatch(storey)
        if not numbered:
            return storey, 0
        before, number, after = numbered.groups()
        if before or after:
            return f"{before}#{after}", int(number)
        return "", int(number)

    def ranges(self, storeys: Iterable[str]) -> list[Text]:
        """Return the storeys from the bottom up, with neighbours joined: 3–5, 8, 11–19 odd."""
        runs: list[list[str]] = []
        for storey in sorted(set(storeys) - {""}, key=lambda name: (self.position(name), name)):
            series, number = self.position(storey)
            if runs and self.position(runs[-1][-1]) == (series, number - 1):
                runs[-1].append(storey)
            else:
                runs.append([storey])
        ranges = []
        for group in _group_alternating(runs):
            if len(group) >= _LEAST_ALTERNATING:
                first = group[0][0]
                ranges.append(Text.same(f"{first}–{group[-1][0]}") + _EVEN_OR_ODD[int(first) % 2])
            else:
                ranges += [Text.same(_run_text(run)) for run in group]
        return ranges

    def describe(self, places: Iterable[Place], most_ranges: int | None = None) -> Text:
        """Name the storeys of some places, tower by tower. Nothing where they have no storey."""
        storeys_by_tower: dict[str, set[str]] = {}
        for place in places:
            if place.storey:
                storeys_by_tower.setdefault(place.tower, set()).add(place.storey)
        parts = []
        for tower, storeys in sorted(storeys_by_tower.items()):
            parts.append(_in_tower(tower, _storeys_text(self.ranges(storeys), len(storeys), most_ranges)))
        return Text("; ", "；").join(parts)


def _group_alternating(runs: list[list[str]]) -> list[list[list[str]]]:
    """Group the runs that are single numbered storeys two apart, as where typical storeys alternate."""
    groups: list[list[list[str]]] = []
    expected = None
    for run in runs:
        if run == [expected]:
            groups[-1].append(run)
        else:
            groups.append([run])
        expected = None
        if len(run) == 1 and run[0].isdecimal():
            expected = str(int(run[0]) + 2)
    return groups


def _run_text(run: list[str]) -> str:
    if len(run) == 1:
        return run[0]
    if run[0].startswith("-"):  # a dash between negative numbers cannot be read
        return f"{run[0]}~{run[-1]}"
    return f"{run[0]}–{run[-1]}"


def _storeys_text(ranges: list[Text], count: int, most_ranges: int | None) -> Text:
    if most_ranges and len(ranges) > most_ranges + 1:
        shown = [*ranges[: most_ranges - 1], Text.same("…"), ranges[-1]]
        return Text("{count} storeys ({ranges})", "第 {ranges} 层（共 {count} 层）").fill(
            count=count, ranges=COMMA.join(shown)
        )
    english = "storey {ranges}"
    if count > 1:
        english = "storeys {ranges}"
    chinese = "{ranges}"
    if all(re.match(r"-?\d+(?:$|[–~])", text.zh) for text in ranges):  # a name such as 3F needs no word
        chinese = "第 {ranges} 层"
    text = Text(english, chinese).fill(ranges=COMMA.join(ranges))
    return Text(text.en, text.zh.replace("数 层", "数层"))


def tower_name(tower: str) -> Text:
    return Text(f"tower {tower}", f"塔 {tower}")


def _in_tower(tower: str, storeys: Text) -> Text:
    if not tower:
        return storeys
    return tower_name(tower) + Text(", ", "，") + storeys
