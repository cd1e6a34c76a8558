"""What a value depends on, and the marks that it takes from there. Only the cases that a member took count."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, TypeVar

import polars as pl

from checker.base.text import Text
from checker.engine import masks, tables
from checker.engine.marks import Assumed, Marks, Missing, OutOfScope, Rivalled, Unstated
from checker.language.notation import assumed_column, ordinary_column, rival_column
from checker.language.parser import parse
from checker.language.syntax import (
    Ask,
    Constant,
    Expr,
    Link,
    Lookup,
    Name,
    Number,
    Operation,
    Part,
    Reading,
    Rework,
    Solve,
)
from checker.rulebook.schema.base import EVIDENCE, citation
from checker.rulebook.schema.rules import Branch, Case

if TYPE_CHECKING:
    from checker.engine.scope import Scope, TriedCase

_B = TypeVar("_B", bound=Branch)
_NO_ENTRY = Text("The table has no entry for this member: {title}.", "表中没有对应的数值：{title}。")


class Use(NamedTuple):
    """Members for which a value depends on `expr`, as evaluated in `scope`."""

    scope: "Scope"
    expr: Expr
    members: pl.Series


def case_uses(scope: "Scope", tried: "TriedCase[_B]", formula: str) -> list[Use]:
    """A case's condition for the members that reached it, and its formula for those that took it."""
    uses = []
    if tried.case.when and tried.reached is not masks.NONE:
        uses.append(Use(scope, parse(tried.case.when), tried.reached))
    if formula and tried.taken is not masks.NONE:
        uses.append(Use(scope, parse(formula), tried.taken))
    return uses


def _uses_of_cases(scope: "Scope", cases: "Sequence[TriedCase[Case]]") -> list[Use]:
    return [use for tried in cases for use in case_uses(scope, tried, tried.case.value)]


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
            return _uses_of_cases(scope, scope.cells.tried_as_given(name))
        case Name(name):
            return _uses_of_cases(scope, scope.worked(name).cases)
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
    if _adds_no_marks(expr):
        return _marks_of_all(scope, _marked_parts(expr))
    if isinstance(expr, Name | Part | Ask) and (other := scope.elsewhere(expr)):
        if isinstance(expr, Ask) and expr.question != "typed":
            return Marks()
        other_scope, other_expr = other
        return other_scope.marks(other_expr)
    marks = gather(find_uses(scope, expr))
    if isinstance(expr, Lookup):
        _mark_cells(scope, expr, marks)
    elif isinstance(expr, Reading):
        for why, members in scope.solution(expr.solution).refusals(expr):
            marks.add(OutOfScope(why), members)
    elif isinstance(expr, Name | Part | Ask):
        _mark_name(scope, expr, marks)
    return marks


def _adds_no_marks(expr: Expr) -> bool:
    """Whether this is a constant, or an operation that just passes on the marks of all its operands."""
    if type(expr) is Operation:
        return expr.op not in ("and", "or")
    return isinstance(expr, Number | Constant)


@lru_cache(maxsize=65536)
def _marked_parts(expr: Expr) -> tuple[Expr, ...]:
    """The nearest parts of a formula that may add marks, each once."""
    if not _adds_no_marks(expr):
        return (expr,)
    parts: list[Expr] = []
    if isinstance(expr, Operation):
        for operand in expr.operands:
            parts += _marked_parts(operand)
    return tuple(dict.fromkeys(parts))


def _marks_of_all(scope: "Scope", exprs: Sequence[Expr]) -> Marks:
    if len(exprs) == 1:
        return scope.marks(exprs[0])
    marks = Marks()
    for expr in exprs:
        marks.take(scope.marks(expr), masks.ALL)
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
    cells = scope.cells
    if rival_column(leaf.name) in scope.columns:
        marks.add(Rivalled(Missing(leaf.name, rule.title)), cells.marked(leaf.name, rival_column(leaf.name)))
    if not isinstance(leaf, Name):  # an empty cell, or notation that leaves this part out
        empty = masks.unknown(scope.value(leaf))
        if empty is not masks.NONE:
            marks.add(Missing(leaf.name, rule.title), masks.without(empty, cells.worked_as_given(leaf.name)))
        return
    worked = scope.worked(leaf.name)
    if worked.uncovered is not masks.NONE:
        marks.add(Missing(leaf.name, rule.title), worked.uncovered)
    if assumed_column(leaf.name) in scope.columns:
        marks.add(Assumed(leaf.name), cells.marked(leaf.name, assumed_column(leaf.name)))
    for tried in worked.cases:
        if tried.taken is masks.NONE:
            continue
        case = tried.case
        marks.rest_on(citation(rule, case)[1], tried.taken)
        if case.assumed:
            marks.add(Assumed(leaf.name), tried.taken)
        if case.might_be:
            field = case.asks or leaf.name
            fact = Unstated(leaf.name, field, case.might_be, case.failure_waits)
            marks.add(fact, masks.without(tried.taken, cells.marked(field, ordinary_column(field))))
        if case.out_of_scope:
            marks.add(OutOfScope(case.out_of_scope), tried.taken)
    marks.explain_rest(masks.unknown(worked.values), rule.title)


def _mark_cells(scope: "Scope", lookup: Lookup, marks: Marks) -> None:
    table = scope.book.tables[lookup.table]
    by_row = table.marks(lookup.column)
    for evidence in EVIDENCE:
        if evidence in by_row:
            has_it = [row_evidence == evidence for row_evidence in by_row]
            marks.rest_on(evidence, masks.union(_readers_of(has_it, corner) for corner in scope.corners(lookup)))
    no_value = masks.unknown(scope.value(lookup))
    if no_value is not masks.NONE:
        no_key = masks.union(masks.unknown(scope.value(key)) for key in lookup.keys)
        marks.add(OutOfScope(table.outside or _NO_ENTRY.fill(title=table.title)), masks.without(no_value, no_key))


def _readers_of(is_sought: list[bool], corner: tables.Corner) -> pl.Series:
    """The members that read one of some rows of a table."""
    if all(is_sought):
        return masks.known(corner.row)
    return masks.where(tables.at(pl.Series(is_sought), corner.row))
