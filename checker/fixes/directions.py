"""A storey or a building has a row for each direction. A fact with no direction stands in both, and changes in both."""

from functools import lru_cache

import polars as pl

from checker.audit.results import AuditResults
from checker.engine.places import BUILDING, STOREY
from checker.inputs.forces.combinations import column_or_null
from checker.inputs.sheet import BUILDING_NAME, DIRECTION, KIND, TOWER


@lru_cache(maxsize=1)  # an edit asks while it is typed, and again when it is made
def rows_of_other_direction(audit: AuditResults, row: int, field: str) -> list[int]:
    """The other row of this storey or building, unless the field differs by direction anywhere in the input."""
    members = audit.members
    if audit.kinds[row] not in (STOREY, BUILDING) or field == DIRECTION:
        return []
    place = {name: column_or_null(members, name) for name in (KIND, BUILDING_NAME, TOWER, STOREY)}
    rows = members.select(position=pl.int_range(pl.len()), value=column_or_null(members, field), **place)
    places = rows.filter(pl.col(KIND).cast(pl.String).is_in((STOREY, BUILDING))).group_by(list(place))
    pairs = places.agg("position", values=pl.col("value").n_unique())
    if (pairs["values"] > 1).any():
        return []
    pair = pairs.filter(pl.col("position").list.contains(row))["position"][0]
    return [other for other in pair if other != row]
