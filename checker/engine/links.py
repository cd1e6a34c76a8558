"""The value of a link, such as `mass of storey below`, and the marks that it brings from the rows it reads."""

from collections.abc import Callable, Hashable, Sequence
from copy import copy
from functools import cached_property
from typing import TYPE_CHECKING

import polars as pl

from checker.engine import masks
from checker.engine.marks import Marks, Missing
from checker.engine.places import LEVEL, Place, Places, Target, keys_of, place_cells
from checker.language.syntax import Ask, Expr, Link, Name

if TYPE_CHECKING:
    from checker.engine.scope import Scope

_MOST_PLACES_KEPT = 1000  # storeys come up again and again, but the many members at joints do not
_PAIR_SCHEMA = {"key": pl.UInt32, "row": pl.UInt32, "unit": pl.UInt32}


class _Destinations:
    """Where one kind of link leads from some places. A place is known by its position, which is its `key`."""

    def __init__(self, places: Places, starts: Sequence[Place], link: Link) -> None:
        targets = [places.targets(start, link) for start in starts]
        self.is_hidden = pl.Series([reached is None for reached in targets], dtype=pl.Boolean)
        self.exists = pl.Series([None if reached is None else bool(reached) for reached in targets], dtype=pl.Boolean)
        keys: list[int] = []
        rows: list[int | None] = []
        units: list[int] = []
        unit_numbers: dict[Hashable, int] = {}
        for key, reached in enumerate(targets):
            if reached == [] and not link.is_group:
                reached = [Target(None)]
            for row, unit in reached or []:
                keys.append(key)
                rows.append(row)
                units.append(unit_numbers.setdefault(unit, len(unit_numbers)))
        # In the order of the input, so that links which lead on from these rows share their destinations.
        distinct_rows = sorted(set(rows), key=lambda row: -1 if row is None else row)
        positions = {row: position for position, row in enumerate(distinct_rows)}
        columns = {"key": keys, "row": [positions[row] for row in rows], "unit": units}
        self.pairs = pl.DataFrame(columns, schema=_PAIR_SCHEMA)
        self.rows = pl.Series(distinct_rows or [None], dtype=pl.UInt32)


def _find_destinations(places: Places, starts: tuple[Place, ...], link: Link) -> _Destinations:
    if len(starts) > _MOST_PLACES_KEPT:
        return _Destinations(places, starts, link)
    key = (link.way, starts)
    if key not in places.destinations:
        places.destinations[key] = _Destinations(places, starts, link)
    destinations: _Destinations = places.destinations[key]
    return destinations


class Readers:
    """The rows from which links are followed."""

    def __init__(self, rows: pl.DataFrame) -> None:
        self._rows = rows
        self._numbered: dict[tuple[str, ...], tuple[pl.Series, tuple[Place, ...]]] = {}

    def numbered(self, keys: tuple[str, ...]) -> tuple[pl.Series, tuple[Place, ...]]:
        """Each row's position among the distinct places that these fields tell apart, and those places."""
        if keys not in self._numbered:
            self._numbered[keys] = _number_places(place_cells(self._rows, keys))
        return self._numbered[keys]


def _number_places(cells: pl.DataFrame) -> tuple[pl.Series, tuple[Place, ...]]:
    """Neighbours mostly share their place, so only the first row of each run is looked at."""
    starts_run = masks.spread(masks.NONE, max(cells.height - 1, 0))
    for column in cells:
        if column.null_count() < len(column):
            starts_run |= column[1:].ne_missing(column[:-1])
    starts_run = masks.ALL.head(cells.height).append(starts_run).rechunk()
    numbers: dict[tuple[str | None, ...], int] = {}
    runs = zip(*(column.filter(starts_run).to_list() for column in cells), strict=True)
    number_of_run = pl.Series("key", [numbers.setdefault(run, len(numbers)) for run in runs], pl.UInt32)
    names = cells.columns
    places = tuple(Place(**dict(zip(names, values, strict=True))) for values in numbers)
    return number_of_run[starts_run.cum_sum() - 1], places


class Route:
    """Where one kind of link leads from each row of a frame.

    Rows in the same place share a key. `pairs` joins each key to the rows that it reaches, by their position in
    `reached`. An empty row stands for one that the input lacks, so that its fields are reported as missing.
    """

    def __init__(self, places: Places, readers: Readers, link: Link) -> None:
        self.keys, starts = readers.numbered(keys_of(link))
        destinations = _find_destinations(places, starts, link)
        self.key_count = len(starts)
        self.is_hidden = destinations.is_hidden
        self.exists = destinations.exists
        self.pairs = destinations.pairs
        self._rows = destinations.rows
        self.reached = places.whole[destinations.rows]

    def with_cells_of(self, whole: pl.DataFrame) -> "Route":
        """The same route after a change that moved no row."""
        route = copy(self)
        route.reached = whole[self._rows]
        return route

    def per_reader(self, by_key: pl.DataFrame, absent: object = None) -> pl.Series:
        """Hands each reader the `value` of its key. A key that is not listed gives `absent`."""
        values = pl.Series([absent], dtype=by_key["value"].dtype).new_from_index(0, self.key_count)
        return values.scatter(by_key["key"], by_key["value"])[self.keys]


class FollowedLink:
    """One link, followed from every row of a scope. `target` is a scope over the rows that it reaches."""

    def __init__(self, link: Link, route: Route, target: "Scope") -> None:
        self.link = link
        self.route = route
        self.target = target

    @property
    def read(self) -> Expr:
        """What is read in the rows that are reached."""
        if self.link.take == "known":
            return Ask("known", self.link.name)
        return Name(self.link.name)

    def _for_pairs(self, values: pl.Series, pairs: pl.DataFrame) -> pl.Series:
        return masks.spread(values, self.route.reached.height)[pairs["row"]]

    @cached_property
    def counted(self) -> pl.DataFrame:
        """The pairs that `where` does not rule out, each with its `value`. It is empty where `where` is unknown."""
        pairs = self.route.pairs
        values = self._for_pairs(self.target.value(self.read), pairs)
        if not self.link.where:
            return pairs.with_columns(value=values)
        counts = self._for_pairs(self.target.value(Name(self.link.where)), pairs)
        pairs = pairs.with_columns(value=pl.when(counts).then(values))
        return pairs.filter(counts.fill_null(True))

    @cached_property
    def terms(self) -> pl.DataFrame:
        """For each key and unit, the `row` and `value` that stand for it. An unknown value comes first."""
        ranked = self.counted.sort("value", descending=self.link.take != "least", maintain_order=True)
        return ranked.unique(["key", "unit"], keep="first", maintain_order=True)

    @cached_property
    def values(self) -> pl.Series:
        route = self.route
        take = self.link.take
        if take == "exists":
            return route.exists[route.keys]
        value = pl.col("value")
        if not self.link.is_group:
            agreed = pl.when(value.n_unique() == 1).then(value.first())
            return route.per_reader(self.counted.group_by("key").agg(agreed))
        combine = _COMBINE[take](value.cast(pl.Float64))
        by_key = self.terms.group_by("key").agg(pl.when(value.null_count() == 0).then(combine).alias("value"))
        values = route.per_reader(by_key, absent=0.0 if take in ("sum", "count") else None)
        return masks.pick([(masks.where_not(route.is_hidden[route.keys]), values)], pl.Float64())

    def marks(self) -> Marks:
        marks = Marks()
        self._add_missing(marks, LEVEL, masks.where(self.route.is_hidden[self.route.keys]))
        if self.link.take == "exists":
            return marks
        self._take_marks(marks, self.read, self.counted)
        if self.link.where:
            self._take_marks(marks, Name(self.link.where), self.route.pairs)
        if not self.link.is_group:
            self._mark_disagreements(marks)
        return marks

    def _take_marks(self, marks: Marks, expr: Expr, pairs: pl.DataFrame) -> None:
        for mark, carriers in self.target.marks(expr).items():
            marks.add(mark, self._readers_of(pairs.filter(self._for_pairs(carriers, pairs))["key"]))

    def _readers_of(self, keys: pl.Series) -> pl.Series:
        return masks.where(self.route.keys.is_in(keys.implode()))

    def _mark_disagreements(self, marks: Marks) -> None:
        """Where several rows fit and their values differ, the field that would tell them apart is missing."""
        pairs = self.counted.filter(pl.col("value").n_unique().over("key") > 1)
        if not pairs.height:
            return
        cells = place_cells(self.route.reached[pairs["row"]], keys_of(self.link)).with_columns(key=pairs["key"])
        for name in keys_of(self.link):
            differing = cells.filter(pl.col(name).n_unique().over("key") > 1)
            self._add_missing(marks, name, self._readers_of(differing["key"]))

    def _add_missing(self, marks: Marks, name: str, readers: pl.Series) -> None:
        if field := self.target.book.fields.get(name):
            marks.add(Missing(name, field.title), readers)

    def leading_rows(self) -> pl.DataFrame:
        """For each reader, the row that has most to say: the only one, or the extreme of a group."""
        leading = self.terms.unique("key", keep="first", maintain_order=True).select("key", value="row")
        return self.route.reached[self.route.per_reader(leading)]


_COMBINE: dict[str, Callable[[pl.Expr], pl.Expr]] = {
    "sum": pl.Expr.sum,
    "count": pl.Expr.sum,
    "greatest": pl.Expr.max,
    "least": pl.Expr.min,
}
