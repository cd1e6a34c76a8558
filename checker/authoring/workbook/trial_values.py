"""Values on either side of a limit, for the examples of a row."""

import math
from collections.abc import Sequence

from checker.authoring.workbook.limits import Limit

_MARGIN = 0.03  # enough that rounding a cell of the example cannot change its verdict


def _candidates(limit: Limit) -> list[float]:
    """The values that a member can have near this limit, the nearest first."""
    quantity = limit.quantity
    values = [*quantity.steps, *quantity.grades.values()]
    if not values:
        values = [limit.value, limit.value * (1 - _MARGIN), limit.value * (1 + _MARGIN), quantity.min, quantity.max]
        values = [float(f"{value:.6g}") for value in values[1:]] + values[:1]
        if quantity.whole:
            values = [limit.value - 1, limit.value, limit.value + 1]
        if quantity.role == "found":  # the range is that of the input, which refuses any other value
            values = [value for value in values if quantity.min <= value <= quantity.max]
    return sorted(values, key=lambda value: abs(value - limit.value))


def value_meeting(limits: Sequence[Limit]) -> float | None:
    """A value that meets all these limits on one quantity. None if there is none."""
    candidates = [value for limit in limits for value in _candidates(limit)]
    if not limits[0].quantity.steps and not limits[0].quantity.grades and not limits[0].quantity.whole:
        candidates.append(sum(limit.value for limit in limits) / len(limits))
    return next((value for value in candidates if all(limit.holds_for(value) for limit in limits)), None)


def value_beside(limit: Limit, holds: bool, exact: bool) -> float | None:
    """A value that meets the limit, or breaks it. Unless the member's cell is `exact`, it keeps a margin."""
    for value in _candidates(limit):
        is_clear = exact or not math.isclose(value, limit.value, rel_tol=_MARGIN * 0.9)
        if is_clear and limit.holds_for(value) == holds:
            return value
    return None
