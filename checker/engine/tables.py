"""Reads a table for all members at once."""

import math
import operator
from collections.abc import Callable
from functools import reduce
from itertools import product
from typing import NamedTuple

import polars as pl

from checker.engine import masks
from checker.engine.calculator import compare
from checker.rulebook.schema.table import Band, Entry, Table, TableKey

_ONE = masks.constant(1.0)
_ZERO = masks.constant(0.0)
_NO_NUMBER = masks.nulls(pl.Float64())
_NO_INDEX = masks.nulls(pl.UInt32())
_SAMPLE_SIZE = 100  # the first members, whose keys show which entries are likely


class Corner(NamedTuple):
    """The row that each member reads and its weight. Interpolation reads two rows for each such key."""

    row: pl.Series
    weight: pl.Series | None


class _AxisPosition(NamedTuple):
    """Where each member lies on the axis of one key."""

    entry: pl.Series
    weight: pl.Series | None = None


class KeyValues(NamedTuple):
    """One key of a lookup, for all members."""

    values: pl.Series
    equals: Callable[[str], pl.Series]  # for text: the comparison with one word, which other tables may have made


def locate(table: Table, keys: list[KeyValues]) -> list[Corner]:
    """The rows that answer `keys`; null where the table has none."""
    sizes = [len(axis) for axis in table.axes]
    # The row of each combination of entries, in one flat list.
    rows = pl.Series([table.index.get(entries) for entries in product(*map(range, sizes))], dtype=pl.UInt32)
    strides = [math.prod(sizes[number + 1 :]) for number in range(len(keys))]
    on_axes = [_positions(*axis) for axis in zip(table.keys.values(), table.axes, keys, strict=True)]
    corners = []
    for positions in product(*on_axes):
        offsets = (_times(position.entry, stride) for position, stride in zip(positions, strides, strict=True))
        row = at(rows, reduce(operator.add, offsets))
        weights = [position.weight for position in positions if position.weight is not None]
        weight = reduce(operator.mul, weights) if weights else None
        corners.append(Corner(row, weight))
    return corners


def read(table: Table, column: str, corners: list[Corner]) -> pl.Series:
    """The value of one column for each member."""
    dtype = pl.String if table.columns[column].type == "text" else pl.Float64
    cells = pl.Series(table.values(column), dtype=dtype)
    terms = []
    for row, weight in corners:
        values = at(cells, row)
        if weight is not None:
            values = values * weight
        terms.append(values)
    return reduce(operator.add, terms)


def at(values: pl.Series, indices: pl.Series) -> pl.Series:
    """The values at these indices; null where an index is null."""
    if indices.null_count() == len(indices):
        return masks.nulls(values.dtype)
    return values[indices]


def _times(indices: pl.Series, factor: int) -> pl.Series:
    if factor == 1:
        return indices
    return indices * _index(factor)


def _index(number: int) -> pl.Series:
    return masks.constant(number, pl.UInt32)


def _positions(key: TableKey, axis: list[Entry], given: KeyValues) -> list[_AxisPosition]:
    """One position, or the two between which the value is interpolated."""
    values = given.values
    if values.null_count() == len(values):
        return [_AxisPosition(_NO_INDEX)]
    if key.read == "interpolate":
        return _between(key, [entry for entry in axis if isinstance(entry, float)], values)
    if not key.numeric:
        return [_AxisPosition(_index_of_text(axis, given))]
    options = ((masks.where(_matches(values, entry)), _index(number)) for number, entry in enumerate(axis))
    return [_AxisPosition(masks.pick(options, pl.UInt32()))]


def _index_of_text(axis: list[Entry], given: KeyValues) -> pl.Series:
    """Comparing with each entry in turn is quicker than hashing every text. The likely entries are tried first."""
    values = given.values
    if len(values) == 1:
        if values[0] in axis:
            return _index(axis.index(values[0]))
        return _NO_INDEX
    likely = set(values[:_SAMPLE_SIZE].to_list())
    options = []
    left = masks.known(values)
    for number, entry in sorted(enumerate(axis), key=lambda numbered: numbered[1] not in likely):
        matches = masks.where(given.equals(str(entry)))
        options.append((matches, _index(number)))
        left = masks.without(left, matches)
        if left is masks.NONE:
            break
    return masks.pick(options, pl.UInt32())


def _between(key: TableKey, knots: list[float], values: pl.Series) -> list[_AxisPosition]:
    first = masks.constant(knots[0])
    last = masks.constant(knots[-1])
    if key.below != "hold":
        values = values.zip_with(compare(">=", values, first), _NO_NUMBER)
    if key.above != "hold":
        values = values.zip_with(compare("<=", values, last), _NO_NUMBER)
    values = first.zip_with(values < first, last.zip_with(values > last, values))
    # On a knot both positions are that knot, so a blank cell beside it does no harm.
    low = _NO_INDEX
    for number, knot in enumerate(knots):
        low = _index(number).zip_with(compare(">=", values, masks.constant(knot)), low)
    high = _NO_INDEX
    for number, knot in reversed(list(enumerate(knots))):
        high = _index(number).zip_with(compare("<=", values, masks.constant(knot)), high)
    start = at(pl.Series(knots), low)
    stop = at(pl.Series(knots), high)
    share = ((values - start) / (stop - start)).zip_with(stop > start, _ZERO)
    return [_AxisPosition(low, _ONE - share), _AxisPosition(high, share)]


def _matches(values: pl.Series, entry: Entry) -> pl.Series:
    if not isinstance(entry, Band):
        return compare("==", values, masks.constant(entry))
    tests = []
    if math.isfinite(entry.low):
        sign = ">=" if entry.has_low else ">"
        tests.append(compare(sign, values, masks.constant(entry.low)))
    if math.isfinite(entry.high):
        sign = "<=" if entry.has_high else "<"
        tests.append(compare(sign, values, masks.constant(entry.high)))
    return reduce(operator.and_, tests)
