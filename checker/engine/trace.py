"""The working for one member, read from the same scope that gives its verdict."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import polars as pl

from checker.base.text import Text
from checker.engine import masks
from checker.engine.calculator import Calculator
from checker.engine.places import label_of
from checker.engine.scope import Scope
from checker.engine.uses import Use
from checker.language.link_text import place_in_words
from checker.language.numbers import DIGITS, MAX_DIGITS, format_number
from checker.language.parser import parse
from checker.language.syntax import LOGIC, Ask, Expr, Leaf, Link, Lookup, Name, Operation, Rework, leaves
from checker.rulebook.schema.rules import Case, Field, Quantity

Value = float | str | bool | None
MOST_ROWS_WORKED = 6  # of one sum


@dataclass(frozen=True)
class Step:
    """A quantity, a field that was not typed, or a link."""

    scope: Scope
    name: str
    case: Case | None  # None where an unknown condition stopped the choice
    within: tuple[Text, ...]  # the quantities that had this one worked again
    link: Link | None = None  # where the value is read from other rows

    @property
    def rule(self) -> Field | Quantity:
        return self.scope.book.named[self.name]

    @property
    def value(self) -> Value:
        return value_of(self.scope, self.link or Name(self.name))

    @property
    def formula(self) -> Expr | None:
        if self.case and self.case.value:
            return parse(self.case.value)
        return None


@dataclass
class Trace:
    """The inputs that a result read, and the steps that led to it."""

    given: dict[str, Value] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)


class LinkedRow(NamedTuple):
    """A row that a link read, and its value."""

    scope: Scope
    label: str
    value: Value


class DecidingTest(NamedTuple):
    """A test that decided a case."""

    test: Operation
    holds: bool


def value_of(scope: Scope, expr: Expr) -> Value:
    """The value of a formula for a single member."""
    value: Value = scope.value(expr)[0]
    return value


def trace(uses: Iterable[Use]) -> Trace:
    """Follows what a single member's result depends on. Each step comes after those that it needs."""
    working = Trace()
    seen = set()
    labels: dict[Scope, tuple[Text, ...]] = {}

    def visit(use: Use, asker: tuple[Text, ...]) -> None:
        scope, expr, members = use
        if members is masks.NONE or (scope, expr) in seen:
            return
        seen.add((scope, expr))
        within = labels.get(scope, ())
        if isinstance(expr, Rework):
            labels[scope.inner(expr.bindings)] = asker
        if isinstance(expr, Link):
            working.steps += _steps_of_link(scope, expr, within)
        elif isinstance(expr, Name | Ask) and not scope.elsewhere(expr):
            for below in scope.uses(expr):
                visit(below, (*within, scope.book.named[expr.name].title))
            _record(working, scope, expr, within)
        else:
            for below in scope.uses(expr):
                visit(below, asker)

    for use in uses:
        visit(use, ())
    return working


def linked_rows(scope: Scope, link: Link) -> list[LinkedRow]:
    """The rows whose values a single member's link took. For an extreme, the one that gives it."""
    followed = scope.followed(link)
    terms = followed.terms
    if link.take in ("sum", "count"):
        terms = terms.sort("row")
    else:
        terms = terms.head(1)
    rows = []
    for position, value in terms.select("row", "value").iter_rows():
        row = followed.route.reached.slice(position, 1)
        rows.append(LinkedRow(scope.over(row), label_of(row), value))
    return rows


def _steps_of_link(scope: Scope, link: Link, within: tuple[Text, ...]) -> list[Step]:
    """The link, after the working in the rows that it reads. That of a long sum is left to those rows' own."""
    if not link.name:
        return []
    steps = []
    rows = linked_rows(scope, link)
    if len(rows) <= MOST_ROWS_WORKED:
        for row in rows:
            place = (*within, place_in_words(link) + Text.same(f" {row.label}".rstrip()))
            uses = [Use(row.scope, Name(name), masks.ALL) for name in (link.where, link.name) if name]
            steps += [replace(step, within=place + step.within) for step in trace(uses).steps]
    return [*steps, Step(scope, link.name, None, within, link)]


def _record(working: Trace, scope: Scope, leaf: Name | Ask, within: tuple[Text, ...]) -> None:
    if isinstance(leaf, Ask) and leaf.question != "typed":
        return
    typed = None
    if leaf.name in scope.book.fields and scope.cells.worked_as_given(leaf.name) is masks.NONE:
        typed = value_of(scope, Ask("typed", leaf.name))
    if typed is not None:
        working.given[leaf.name] = typed
    elif isinstance(leaf, Name):
        working.steps.append(Step(scope, leaf.name, case_of(scope, leaf.name), within))


def case_of(scope: Scope, name: str) -> Case | None:
    """The case of a field or a quantity that a single member took."""
    for tried in scope.worked(name).cases:
        if tried.taken is masks.ALL:
            return tried.case
    return None


def comparisons(scope: Scope, condition: Expr, deep: bool = False) -> Iterator[DecidingTest]:
    """The tests that settled a condition; if `deep`, also those inside the flags that it names."""
    if isinstance(condition, Operation) and condition.op not in LOGIC:
        holds = value_of(scope, condition)
        if holds is not None:
            yield DecidingTest(condition, bool(holds))
    elif isinstance(condition, Operation) or (deep and isinstance(condition, Name)):
        for use in scope.uses(condition):
            if use.members is masks.ALL and use.scope is scope:
                yield from comparisons(scope, use.expr, deep)


def cells_read(scope: Scope, lookup: Lookup) -> list[int]:
    """The rows of the table that this member read."""
    return list(dict.fromkeys(row[0] for row, _ in scope.corners(lookup) if row[0] is not None))


def substitutes(scope: Scope, formula: Expr, expects: Mapping[str, str]) -> tuple[dict[Leaf, str], float]:
    """Each operand, rounded as far as it can be while the retyped line still gives the result; and that result."""
    exact = {leaf: scope.operand(leaf, expects)[0] for leaf in leaves(formula)}
    lengths = range(DIGITS, MAX_DIGITS + 1)
    texts = {leaf: [format_number(value, length) for length in lengths] for leaf, value in exact.items()}
    columns = {leaf: pl.Series([*map(float, texts[leaf]), value]) for leaf, value in exact.items()}
    *retyped, result = Calculator(columns.__getitem__).value(formula)
    chosen = -1  # the longest form, unless a shorter one serves
    for index, value in enumerate(retyped):
        if value is not None and format_number(value) == format_number(result):
            chosen = index
            break
    return {leaf: options[chosen] for leaf, options in texts.items()}, result
