"""A result's two numbers as a reviewer reads them: the figure found, then its limit with a sign."""

import math
from typing import NamedTuple

from checker.audit.results import AuditResults
from checker.base.text import Text
from checker.language.numbers import MAX_DIGITS, TOLERANCE, format_number, with_unit
from checker.language.units import parse_unit
from checker.report.model import words
from checker.report.model.labelled_figures import figures_beside
from checker.report.overview.places import PlacedResult
from checker.rulebook.schema.overview import ShownIndex

_DIGITS = 3


class Figures(NamedTuple):
    """The figure found and its limit, both in `unit`."""

    value: float
    limit: float
    is_minimum: bool
    unit: str = ""
    reciprocal: bool = False

    @property
    def numbers(self) -> tuple[str, str]:
        """Both numbers without their unit, with enough digits that they look equal only if they are."""
        are_equal = math.isclose(self.value, self.limit, rel_tol=TOLERANCE)
        for digits in range(_DIGITS, MAX_DIGITS + 1):
            value = number_text(self.value, self.reciprocal, digits)
            limit = number_text(self.limit, self.reciprocal, digits)
            if are_equal or value != limit:
                break
        return value, limit

    @property
    def sign(self) -> str:
        """The sign that must hold between the figure and its limit."""
        if self.is_minimum:
            return "≥"
        return "≤"

    @property
    def value_text(self) -> str:
        return with_unit(self.numbers[0], self.unit)

    @property
    def limit_text(self) -> str:
        return f"{self.sign} {with_unit(self.numbers[1], self.unit)}"


def number_text(value: float, reciprocal: bool, digits: int = _DIGITS) -> str:
    """Return a number as it stands, or as a fraction such as 1/850."""
    if reciprocal and 0 < value < 1:
        return f"1/{format_number(1 / value, digits)}"
    return format_number(value, digits)


def index_figures(result: PlacedResult, index: ShownIndex) -> Figures | None:
    """Return the figures of an index, as the rule data declare them. None where the result has no numbers."""
    if result.demand is None or result.capacity is None:
        return None
    unit = index.unit or result.outcome.unit
    scale = parse_unit(result.outcome.unit).scale / parse_unit(unit).scale
    demand = result.demand * scale
    capacity = result.capacity * scale
    if index.minimum:
        return Figures(capacity, demand, True, unit, index.reciprocal)
    return Figures(demand, capacity, False, unit, index.reciprocal)


def result_text(heading: Text, audit: AuditResults, result: PlacedResult) -> Text:
    """Return the labelled figures of any result, or else its reason, to stand beside `heading`."""
    text = figures_beside(heading, audit, result.row, result.outcome, result.demand, result.capacity, _DIGITS)
    return words.strip_full_stop(text)
