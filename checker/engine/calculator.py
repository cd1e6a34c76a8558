"""Works out a formula over whole columns.

A worked-out column holds finite numbers or null, never NaN or infinity. Polars would let a comparison, `min`, `max`
or a division swallow those, so whatever stands in such a place is worked out first, as a column of its own.
"""

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, TypeVar

import polars as pl

from checker.engine import masks
from checker.language.numbers import TOLERANCE
from checker.language.syntax import COMPARISONS, NEGATE, Constant, Expr, Leaf, Number, Operation, Reading, Solve

_Values = TypeVar("_Values", pl.Series, pl.Expr)
_UNKNOWN = masks.nulls(pl.Float64())
_ZERO = masks.constant(0.0)
_SLIGHTLY_MORE = masks.constant(1 + TOLERANCE)
_SLIGHTLY_LESS = masks.constant(1 - TOLERANCE)
_EXACT_DIVISORS = (1, 2, 4, 8)  # their reciprocals are exact
_OPPOSITE = {"<": ">=", ">": "<=", "!=": "=="}


def _absolute(values: pl.Series) -> pl.Series:
    return values.zip_with(values >= _ZERO, _ZERO - values)


def _either(first: pl.Series, second: pl.Series, take_first: pl.Series) -> pl.Series:
    """One of two values; unknown where either is."""
    chosen = first.zip_with(take_first, second)
    if first.has_nulls():
        return chosen.zip_with(first == first, _UNKNOWN)
    return chosen


def divide(dividend: pl.Series, divisor: pl.Series) -> pl.Series:
    """Polars multiplies by the reciprocal of a single divisor. The last digit would then depend on the batch."""
    if len(divisor) == 1 and divisor[0] not in _EXACT_DIVISORS:
        divisor = masks.spread(divisor, len(dividend))
    return dividend / divisor


def _power(base: pl.Series, exponent: pl.Series) -> pl.Series:
    if len(exponent) == 1 and exponent[0] == 2:
        return base * base
    return masks.run(masks.column(base).pow(masks.column(exponent)))


# Where these get an infinity or NaN they give one, so it is enough to look at their result.
_KEEP_FAULTS: dict[str, Callable[..., pl.Series]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    NEGATE: lambda values: _ZERO - values,
    "abs": _absolute,
    "sqrt": pl.Series.sqrt,
    "ln": pl.Series.log,
    "sin": pl.Series.sin,
    "cos": pl.Series.cos,
    "tan": pl.Series.tan,
    "floor": lambda values: (values + _absolute(values) * TOLERANCE).floor(),
}
# These could change an infinity or NaN into a number, so their operands are worked out first.
_HIDE_FAULTS: dict[str, Callable[..., pl.Series]] = {
    "^": _power,
    "exp": pl.Series.exp,
    "min": lambda first, second: _either(first, second, first <= second),
    "max": lambda first, second: _either(first, second, first >= second),
}


def compare(op: str, left: _Values, right: _Values) -> _Values:
    """Numbers within the relative tolerance of each other are equal."""
    if op in _OPPOSITE:
        return ~compare(_OPPOSITE[op], left, right)
    if op == "==":
        return compare("<=", left, right) & compare(">=", left, right)
    holds: Callable[[Any, Any], _Values] = operator.le if op == "<=" else operator.ge
    if not isinstance(right, pl.Series):
        return holds(left, right * _SLIGHTLY_MORE[0]) | holds(left, right * _SLIGHTLY_LESS[0])
    # The sign of a bound tells which factor widens it. Where all have one sign, that saves a comparison.
    least = right.min()
    if isinstance(least, float) and (least >= 0 or len(right) == 1):
        if (least >= 0) == (op == "<="):
            return holds(left, right * _SLIGHTLY_MORE)
        return holds(left, right * _SLIGHTLY_LESS)
    return holds(left, right * _SLIGHTLY_MORE) | holds(left, right * _SLIGHTLY_LESS)


def finite(values: pl.Series) -> pl.Series:
    """The values, with null for each infinity or NaN."""
    if math.isfinite(values.sum()):
        return values
    return values.zip_with(values - values == _ZERO, _UNKNOWN)


def _is_unknown(values: pl.Series) -> bool:
    return values.null_count() == len(values)


class Calculator:
    """Evaluates formulas, each part once. `leaf` supplies names and table cells, and `solved` a solver's outputs."""

    def __init__(self, leaf: Callable[[Leaf], pl.Series], solved: Callable[[Reading], pl.Series] | None = None) -> None:
        self._leaf = leaf
        self._solved = solved
        self.known: dict[Expr, pl.Series] = {}

    def value(self, expr: Expr) -> pl.Series:
        values = self.known.get(expr)
        if values is None:
            values = self._work_out(expr)
            self.known[expr] = values
        return values

    def _work_out(self, expr: Expr) -> pl.Series:
        if isinstance(expr, Operation):
            return self._operation(expr)
        if isinstance(expr, Number | Constant):
            return masks.constant(expr.value)
        return self._leaf(expr)

    def _operation(self, expr: Operation) -> pl.Series:
        op = expr.op
        operands = expr.operands
        if isinstance(expr, Solve):  # nothing is solved until an output is read
            return masks.constant(op)
        if isinstance(expr, Reading) and self._solved:
            return self._solved(expr)
        if op == "and":
            return self._and(*operands)
        if op == "or":
            return self._or(*operands)
        if op in COMPARISONS:
            return self._compare(op, self.value(operands[0]), self.value(operands[1]))
        if op == "not":
            return ~self.value(operands[0])
        if op == "in":
            tested, *choices = operands
            return reduce(operator.or_, (self.value(Operation("==", (tested, choice))) for choice in choices))
        if op in ("min", "max") and len(operands) > 2:
            return self.value(Operation(op, (Operation(op, operands[:-1]), operands[-1])))
        if op == "clamp":
            return self.value(Operation("min", (Operation("max", operands[:2]), operands[2])))
        return finite(self._arithmetic(expr))

    def _and(self, first: Expr, second: Expr) -> pl.Series:
        """The second operand is not worked out if the first decides for every member."""
        left = self.value(first)
        if masks.where_not(left) is masks.ALL:
            return left
        return left & self.value(second)

    def _or(self, first: Expr, second: Expr) -> pl.Series:
        left = self.value(first)
        if masks.where(left) is masks.ALL:
            return left
        return left | self.value(second)

    @staticmethod
    def _compare(op: str, left: pl.Series, right: pl.Series) -> pl.Series:
        if _is_unknown(left) or _is_unknown(right):
            return masks.nulls(pl.Boolean())
        if isinstance(left.dtype, pl.Float64):
            return compare(op, left, right)
        if op == "==":
            return left == right
        return left != right

    def _inline(self, expr: Expr) -> pl.Series:
        """The parts of a sum or product are not kept: that saves memory, and nothing else asks for them."""
        if isinstance(expr, Operation) and (expr.op in _KEEP_FAULTS or expr.op == "/"):
            return self._arithmetic(expr)
        return self.value(expr)

    def _arithmetic(self, expr: Operation) -> pl.Series:
        apply: Callable[..., pl.Series]
        if expr.op == "/":
            apply = divide
            operands = [self._inline(expr.operands[0]), self.value(expr.operands[1])]
        elif expr.op in _KEEP_FAULTS:
            apply = _KEEP_FAULTS[expr.op]
            operands = [self._inline(operand) for operand in expr.operands]
        else:
            apply = _HIDE_FAULTS[expr.op]
            operands = [self.value(operand) for operand in expr.operands]
        if any(map(_is_unknown, operands)):
            return _UNKNOWN
        return apply(*operands)
