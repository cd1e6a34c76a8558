"""Fills the empty cells of `inherited` fields from each row's storey, and else from its building."""

from collections.abc import Collection

import polars as pl

from checker.engine.links import Readers, Route
from checker.engine.places import BUILDING, STOREY, Places, has_linked_rows
from checker.inputs.frames import with_columns
from checker.inputs.table import keep_where
from checker.language.notation import assumed_column, doubt_column, gap_column, inherited_column
from checker.language.syntax import Link
from checker.rulebook.rulebook import Rulebook


def inherit(
    book: Rulebook, rows: pl.DataFrame, only: Collection[str] | None = None, places: Places | None = None
) -> pl.DataFrame:
    """The rows with all their inherited values, or `only` some. One that was inherited earlier is taken afresh.

    `places` are those of the same rows. They keep the way to each row's storey and building for the next call.
    """
    present = set(rows.columns)
    names = [name for name, field in book.fields.items() if field.inherited and name in present]
    if only is not None:
        names = [name for name in names if name in only]
    if not names or not has_linked_rows(rows):
        return rows
    typed = [keep_where(rows[name], ~rows[inherited_column(name)]) for name in names if inherited_column(name) in rows]
    rows = with_columns(rows, typed)
    was_empty = {name: rows[name].is_null() for name in names}
    places = places or Places(rows)
    readers = Readers(rows)
    for route in [_route_to(source, places, readers, rows) for source in (STOREY, BUILDING)]:
        rows = with_columns(rows, (column for name in names for column in _take_from(route, rows, name)))
    marks = []
    for name in names:
        is_inherited = was_empty[name] & rows[name].is_not_null()
        marks.append(is_inherited.alias(inherited_column(name)))
        if gap_column(name) in rows:
            marks.append((rows[gap_column(name)] & ~is_inherited).alias(gap_column(name)))
    return with_columns(rows, marks)


def _route_to(source: str, places: Places, readers: Readers, rows: pl.DataFrame) -> Route:
    key = ("from every row", source)
    if key not in places.destinations:
        places.destinations[key] = Route(places, readers, Link("value", "", source))
    route: Route = places.destinations[key]
    return route.with_cells_of(rows)


def _take_from(route: Route, rows: pl.DataFrame, name: str) -> list[pl.Series]:
    """The field's new columns. A value is taken only where all the rows that fit agree on it."""
    if route.reached[name].null_count() == route.reached.height:
        return []
    is_open = rows[name].is_null()
    if doubt_column(name) in rows:
        is_open &= ~rows[doubt_column(name)].fill_null(False)
    value = _agreed(route, name)
    is_taken = is_open & value.is_not_null()
    if not is_taken.any():
        return []
    columns = [value.zip_with(is_taken, rows[name]).alias(name)]
    mark = assumed_column(name)
    if mark in rows:
        columns.append(_agreed(route, mark).zip_with(is_taken, rows[mark]).alias(mark))
    return columns


def _agreed(route: Route, column: str) -> pl.Series:
    value = pl.col("value")
    pairs = route.pairs.with_columns(value=route.reached[column][route.pairs["row"]])
    return route.per_reader(pairs.group_by("key").agg(pl.when(value.n_unique() == 1).then(value.first())))
