"""Sets of members, as boolean columns without nulls. A column of length one stands for every member.

The engine calls Polars' own kernels (operators, `zip_with`, indexing) wherever it can. A method that goes through an
expression, such as `is_null` or `gather`, costs some twenty times as much on a short column.
"""

from collections.abc import Hashable, Iterable, Mapping
from functools import cache, lru_cache
from typing import TypeVar

import polars as pl

ALL = pl.Series([True])
NONE = pl.Series([False])
NUMBER = pl.Float64()
FLAG = pl.Boolean()
TEXT = pl.String()
_DTYPES = {"number": NUMBER, "flag": FLAG}
_LONG = 10_000  # from this length, the work on a column costs more than going through an expression
_Fact = TypeVar("_Fact", bound=Hashable)


def _shortened(mask: pl.Series) -> pl.Series:
    """`ALL` or `NONE` where the mask is one of them, so that callers can test with `is`."""
    if not mask.any():
        return NONE
    if mask.all():
        return ALL
    return mask


def where(condition: pl.Series) -> pl.Series:
    """The members for which a condition holds. An unknown condition neither holds nor fails."""
    if condition is ALL:
        return ALL
    if condition is NONE or not condition.any():
        return NONE
    if len(condition) == 1:
        return ALL
    if condition.has_nulls():
        condition = ALL.zip_with(condition, NONE)
    return _shortened(condition)


def where_not(condition: pl.Series) -> pl.Series:
    """The members for which a condition is known to fail."""
    if condition is NONE:
        return ALL
    if condition is ALL or condition.all():  # `all` ignores the unknown
        return NONE
    if len(condition) == 1:
        return ALL
    return where(~condition)


def unknown(values: pl.Series) -> pl.Series:
    """The members that have no value."""
    count = values.null_count()
    if count == 0:
        return NONE
    if count == len(values):
        return ALL
    if len(values) < _LONG:
        return NONE.zip_with(values == values, ALL)
    return values.is_null()


def known(values: pl.Series) -> pl.Series:
    """The members that have a value."""
    return without(ALL, unknown(values))


def both(first: pl.Series, second: pl.Series) -> pl.Series:
    if first is ALL or second is NONE:
        return second
    if second is ALL or first is NONE or first is second:
        return first
    return _shortened(first & second)


def without(first: pl.Series, second: pl.Series) -> pl.Series:
    if second is NONE or first is NONE:
        return first
    if second is ALL or first is second:
        return NONE
    if first is ALL:
        return _shortened(~second)
    return _shortened(first & ~second)


def union(masks: Iterable[pl.Series]) -> pl.Series:
    joined = NONE
    for mask in masks:
        if mask is NONE or mask is joined or joined is ALL:
            continue
        if joined is NONE or mask is ALL:
            joined = mask
        else:
            joined = _shortened(joined | mask)
    return joined


def add_to(sets: dict[_Fact, pl.Series], key: _Fact, members: pl.Series) -> None:
    """Adds members to the set under this key. No key is made for an empty set."""
    if members is not NONE:
        earlier = sets.setdefault(key, members)
        if earlier is not members:
            sets[key] = union((earlier, members))


def partition(facts: Mapping[_Fact, pl.Series]) -> list[tuple[pl.Series, list[_Fact]]]:
    """The sets of members of which the same facts are true, each with those facts."""
    parts: list[tuple[pl.Series, list[_Fact]]] = [(ALL, [])]
    for fact, holders in facts.items():
        if holders is NONE:
            continue
        for index in range(len(parts)):
            members, held = parts[index]
            inside = both(members, holders)
            if inside is NONE:
                continue
            outside = without(members, holders)
            if outside is NONE:
                held.append(fact)
            else:
                parts[index] = (outside, held)
                parts.append((inside, [*held, fact]))
    return parts


def dtype_of(kind: str) -> pl.DataType:
    """The type of column for a type in the rules."""
    return _DTYPES.get(kind, TEXT)


@cache
def nulls(dtype: pl.DataType) -> pl.Series:
    """No value, for every member."""
    return pl.Series([None], dtype=dtype)


@lru_cache(maxsize=4096, typed=True)
def constant(value: float | str | bool | None, dtype: type[pl.DataType] | None = None) -> pl.Series:
    """The same value for every member."""
    return pl.Series([value], dtype=dtype)


def spread(values: pl.Series, height: int) -> pl.Series:
    """A value for each member, where one stood for them all."""
    if len(values) == height:
        return values
    return values.new_from_index(0, height)


def single_if_same(values: pl.Series) -> pl.Series:
    """One value for all members, where they share it. All that follows from it is then worked out only once."""
    if len(values) < 2:
        return values
    first = values.slice(0, 1)
    if values.null_count() == len(values):
        return first
    if values.has_nulls() or values[0] != values[-1] or not (values == first).all():
        return values
    return first


def column(values: pl.Series) -> pl.Expr:
    """A Polars expression for values that are already worked out."""
    if len(values) == 1:
        return pl.lit(values).first()
    return pl.lit(values)


def run(expr: pl.Expr) -> pl.Series:
    """The values of an expression that reads no frame."""
    return pl.select(expr).to_series()


def pick(options: Iterable[tuple[pl.Series, pl.Series]], dtype: pl.DataType) -> pl.Series:
    """For each member, the values of the one mask that holds it; null where none does."""
    filled = []
    for mask, values in options:
        if mask is ALL:
            return values
        if mask is not NONE and values.null_count() < len(values):
            filled.append((mask, values))
    picked = nulls(dtype)
    if len(filled) > 1 and union(mask for mask, _ in filled) is ALL:  # choosing between values and nulls is slower
        _, picked = filled.pop(0)
    for mask, values in filled:
        picked = values.zip_with(mask, picked)
    return picked


def numbered(parts: list[pl.Series], first: int = 0) -> pl.Series:
    """For each member, the number of the one part that holds it. The numbers start at `first`."""
    numbers = constant(first, pl.UInt32)
    for number, members in enumerate(parts[1:], first + 1):
        if members is not NONE:
            numbers = constant(number, pl.UInt32).zip_with(members, numbers)
    return numbers
