"""What a value depends on, and the marks that it takes from there. Only the cases that a member took count."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeVar

import polars as pl

from checker.base.text import Text
from checker.engine import masks, tables
from checker.engine.marks import Assumed, Marks, Missing, OutOfScope, Rivalled, Unstated
from checker.language.notation import assumed_column, ordinary_column, rival_column
from checker.language.parser import parse
from checker.language.syntax import Ask, Expr, Link, Lookup, Name, Operation, Part, Reading, Rework, Solve
from checker.rulebook.schema.base import EVIDENCE, citation
from checker.rulebook.schema.rules import Branch

if TYPE_CHECKING:
    from checker.engine.scope import Scope, TriedCase

_B = TypeVar("_B", bound=Branch)


class Use(NamedTuple):
    """Members for which a value depends on `expr`, as evaluated in `scope`."""

    scope: "Scope"
    expr: Expr
    members: pl.Series


def case_uses(scope: "Scope", tried: "TriedCase[_B]", formula: str) -> list[Use]:
    """A case's condition for the members that reached it, and its formula for those that took it."""
    parts = ((tried.case.when, tried.reached), (formula, tried.taken))
    return [Use(scope, parse(text), members) for text, members in parts if text and members is not masks.NONE]


def find_uses(scope: "Scope", expr: Expr) -> list[Use]:
    """What a formula depends on, one step down."""
    match expr:
        case Operation("and" | "or" as op, (first, second)):
            return _logic_uses(scope, op, first, second)
        case Solve():  # each output names the arguments that it needs
            return []
        case Operation(operands=operands) | Lookup(keys=operands):
            return [Use(scope, operand, masks.ALL) for operand in operands]
        case Name() | Part() | Rework() | Ask("typed") if other := scope.elsewhere(expr):
            return [Use(*other, masks.ALL)]
        case Ask("typed", name):
            return [use for tried in scope.tried_as_given(name) for use in case_uses(scope, tried, tried.case.value)]
        case Name(name):
            return [use for tried in scope.worked(name).cases for use in case_uses(scope, tried, tried.case.value)]
        case Part(name):
            return [Use(scope, Name(name), masks.ALL)]
    return []


def _logic_uses(scope: "Scope", op: str, first: Expr, second: Expr) -> list[Use]:
    """Where one operand of `and` or `or` decides, the result does not depend on the other."""
    settles = masks.where_not if op == "and" else masks.where
    by_first = settles(scope.value(first))
    if by_first is masks.ALL:
        return [Use(scope, first, masks.ALL)]
    by_second = masks.without(settles(scope.value(second)), by_first)
    # While the first is unknown, nobody can tell whether the second will be needed.
    stopped = masks.union([by_first, masks.without(masks.unknown(scope.value(first)), by_second)])
    return [
        Use(scope, first, masks.without(masks.ALL, by_second)),
        Use(scope, second, masks.without(masks.ALL, stopped)),
    ]


def find_marks(scope: "Scope", expr: Expr) -> Marks:
    """The marks of all that a formula uses, and its own. `Scope.marks` keeps them."""
    if isinstance(expr, Link):
        return scope.followed(expr).marks()
    marks = gather(find_uses(scope, expr))
    if isinstance(expr, Lookup):
        _mark_cells(scope, expr, marks)
    elif isinstance(expr, Reading):
        for why, members in scope.solution(expr.solution).refusals(expr):
            marks.add(OutOfScope(why), members)
    elif isinstance(expr, Name | Part | Ask) and not scope.elsewhere(expr):
        _mark_name(scope, expr, marks)
    return marks


def gather(uses: Sequence[Use]) -> Marks:
    """The marks of all these formulas, each for the members that use it."""
    marks = Marks()
    for scope, expr, members in uses:
        if members is not masks.NONE:
            marks.take(scope.marks(expr), members)
    return marks


def _mark_name(scope: "Scope", leaf: Name | Part | Ask, marks: Marks) -> None:
    rule = scope.book.named[leaf.name]
    if scope.has_column(rival_column(leaf.name)):
        marks.add(Rivalled(Missing(leaf.name, rule.title)), scope.marked(leaf.name, rival_column(leaf.name)))
    if not isinstance(leaf, Name):  # an empty cell, or notation that leaves this part out
        empty = masks.without(masks.unknown(scope.value(leaf)), scope.worked_as_given(leaf.name))
        marks.add(Missing(leaf.name, rule.title), empty)
        return
    worked = scope.worked(leaf.name)
    marks.add(Missing(leaf.name, rule.title), worked.uncovered)
    marks.add(Assumed(leaf.name), scope.marked(leaf.name, assumed_column(leaf.name)))
    for tried in worked.cases:
        case = tried.case
        marks.rest_on(citation(rule, case)[1], tried.taken)
        if case.assumed:
            marks.add(Assumed(leaf.name), tried.taken)
        if case.might_be:
            field = case.asks or leaf.name
            fact = Unstated(leaf.name, field, case.might_be, case.failure_waits)
            marks.add(fact, masks.without(tried.taken, scope.marked(field, ordinary_column(field))))
        if case.out_of_scope:
            marks.add(OutOfScope(case.out_of_scope), tried.taken)
    marks.explain_rest(masks.unknown(worked.values), rule.title)


def _mark_cells(scope: "Scope", lookup: Lookup, marks: Marks) -> None:
    table = scope.book.tables[lookup.table]
    by_row = table.marks(lookup.column)
    for evidence in EVIDENCE:
        if evidence in by_row:
            rows_with_it = pl.Series([row_evidence == evidence for row_evidence in by_row])
            readers = (masks.where(tables.at(rows_with_it, corner.row)) for corner in scope.corners(lookup))
            marks.rest_on(evidence, masks.union(readers))
    no_key = masks.union(masks.unknown(scope.value(key)) for key in lookup.keys)
    why = table.outside or Text(
        "The table has no entry for this member: {title}.", "表中没有对应的数值：{title}。"
    ).fill(title=table.title)
    marks.add(OutOfScope(why), masks.without(masks.unknown(scope.value(lookup)), no_key))
