"""Which requirement of its rule gave a result. A verdict does not store that, so it is worked out again if need be."""

import math
from weakref import WeakKeyDictionary

import polars as pl

from checker.audit.results import AuditResults
from checker.engine import masks
from checker.engine.checks import CheckEvaluation
from checker.engine.outcome import Outcome
from checker.language.units import parse_unit
from checker.rulebook.comparisons import UNKNOWN, Comparison, comparison_of, find_provision
from checker.rulebook.rulebook import Rulebook

_BLOCK = 1024  # rows that are evaluated together
_AGREEMENT = 1e-6
_RuleKey = tuple[str, str, str]
_TAKEN: WeakKeyDictionary[AuditResults, dict[tuple[_RuleKey, int], pl.DataFrame]] = WeakKeyDictionary()


def rule_key(outcome: Outcome) -> _RuleKey:
    return outcome.check, outcome.code, outcome.rule


def possible_comparisons(book: Rulebook, outcome: Outcome) -> list[Comparison]:
    """Return each way in which the rule of an outcome can read."""
    key = rule_key(outcome)
    comparisons: list[Comparison] = []
    for case in find_provision(book, *key).check.branches:
        if case.require and (comparison := comparison_of(book, key, case.require)) not in comparisons:
            comparisons.append(comparison)
    return comparisons


def comparison_in_row(audit: AuditResults, row: int, outcome: Outcome, demand: float) -> Comparison:
    """Return how a result with numbers reads. `row` is the verdict's `index`."""
    comparisons = possible_comparisons(audit.book, outcome)
    if len(comparisons) == 1:
        return comparisons[0]
    key = rule_key(outcome)
    start = row - row % _BLOCK
    blocks = _TAKEN.setdefault(audit, {})
    if (key, start) not in blocks:
        blocks[key, start] = _requirements_taken(audit, key, start)
    require, demand_now = blocks[key, start].row(row - start)
    # A stored result may not come out the same again.
    if demand_now is None or not math.isclose(demand_now, demand, rel_tol=_AGREEMENT):
        return UNKNOWN
    return comparison_of(audit.book, key, require)


def _requirements_taken(audit: AuditResults, key: _RuleKey, start: int) -> pl.DataFrame:
    """Return the requirement that each row of a block takes, and its demand in the unit of the rule."""
    rows = audit.whole_rows.slice(start, _BLOCK)
    with audit.scope_over(rows) as scope:
        evaluation = CheckEvaluation(scope, find_provision(audit.book, *key))
    cases = [case for case in evaluation.check.branches if case.require and case in evaluation.facts]
    requires = masks.pick([(evaluation.facts[case], masks.constant(case.require)) for case in cases], pl.String())
    demands = evaluation.demand / parse_unit(evaluation.check.unit).scale
    return pl.DataFrame({"require": masks.spread(requires, rows.height), "demand": masks.spread(demands, rows.height)})
