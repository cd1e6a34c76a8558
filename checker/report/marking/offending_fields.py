"""The inputs to which a reviewer would point for a finding."""

from collections.abc import Iterator, Sequence

from checker.audit.results import AuditResults
from checker.engine import masks
from checker.engine.checks import CheckEvaluation
from checker.engine.outcome import Outcome
from checker.engine.scope import Scope
from checker.engine.trace import case_of, value_of
from checker.engine.uses import Use
from checker.fixes.search import Fix
from checker.language.parser import parse
from checker.language.syntax import Ask, Name, Operation, Part
from checker.rulebook.comparisons import comparison_of, find_provision
from checker.rulebook.schema.rules import Requirement, sides


def offending_fields(audit: AuditResults, row: int, outcome: Outcome, fixes: Sequence[Fix]) -> Iterator[list[str]]:
    """Each set of fields that could be marked, the best first. A table may have no column for the first."""
    changed_fields = []
    if fixes:
        moves = [audit.book.moves[change.move] for change in fixes[0].changes]
        changed_fields = [field for move in moves for field in move.fields]
        if len(moves) == 1:
            yield changed_fields + _fields_of_other_resorts(audit, fixes)
    judged = _fields_judged(audit, row, outcome)
    yield [field for field in judged if field in changed_fields]  # a fix's other changes only make room for these
    yield judged


def _fields_of_other_resorts(audit: AuditResults, fixes: Sequence[Fix]) -> list[str]:
    """Where only a new size or grade helps, the choice is the designer's, so all the fixes count."""
    first_move, *other_moves = (audit.book.moves[fix.changes[0].move] for fix in fixes)
    if not first_move.last_resort:
        return []
    return [field for move in other_moves for field in move.fields]


def _fields_judged(audit: AuditResults, row: int, outcome: Outcome) -> list[str]:
    """The typed fields that lie nearest to the figure which broke the requirement."""
    key = (outcome.check, outcome.code, outcome.rule)
    evaluation = CheckEvaluation(audit.scope_of(row), find_provision(audit.book, *key))
    case = evaluation.taken_part
    if not isinstance(case, Requirement):
        return []
    if not case.require:
        return _nearest_fields([Use(evaluation.scope, parse(case.when or "true"), masks.ALL)])
    comparison = comparison_of(audit.book, key, case.require)
    judged, limit = sides(case.require)
    if comparison.is_minimum:
        judged, limit = limit, judged
    judged_fields = _nearest_fields([Use(evaluation.scope, judged, masks.ALL)])
    return judged_fields or _nearest_fields([Use(evaluation.scope, limit, masks.ALL)])


def _nearest_fields(uses: list[Use]) -> list[str]:
    """Goes down the working a name at a time, and returns the typed fields of the first step that has any."""
    while uses:
        leaves = _named_values(uses)
        typed = [name for scope, name in leaves if _is_typed(scope, name)]
        if typed:
            return list(dict.fromkeys(typed))
        uses = []
        for scope, name in leaves:
            case = case_of(scope, name)
            if case and case.value:  # the conditions of a case only choose the formula
                uses.append(Use(scope, parse(case.value), masks.ALL))
    return []


def _named_values(uses: Sequence[Use]) -> list[tuple[Scope, str]]:
    """The names that these formulas read directly, each with the scope that works it out."""
    names = []
    for scope, expr, members in uses:
        if members is masks.NONE:
            continue
        if isinstance(expr, Name | Part | Ask) and not scope.elsewhere(expr):
            names.append((scope, expr.name))
        elif isinstance(expr, Operation) and expr.op in ("max", "min"):  # only the operand that governs
            governing = [operand for operand in expr.operands if value_of(scope, operand) == value_of(scope, expr)]
            names += _named_values([Use(scope, operand, masks.ALL) for operand in governing])
        else:
            names += _named_values(scope.uses(expr))
    return list(dict.fromkeys(names))


def _is_typed(scope: Scope, name: str) -> bool:
    if name not in scope.book.fields:
        return False
    return value_of(scope, Ask("typed", name)) is not None or bool(value_of(scope, Ask("none", name)))
