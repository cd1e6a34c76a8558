"""Which requirement of its rule gave a result. A verdict does not store that, so it is worked out again if need be."""

from weakref import WeakKeyDictionary

from checker.audit.results import AuditResults
from checker.engine import masks
from checker.engine.checks import CheckEvaluation
from checker.engine.outcome import Outcome
from checker.rulebook.comparisons import UNKNOWN, Comparison, comparison_of, find_provision
from checker.rulebook.rulebook import Rulebook

_BLOCK = 4096  # rows that are evaluated together
_RuleKey = tuple[str, str, str]
_TAKEN: WeakKeyDictionary[AuditResults, dict[tuple[_RuleKey, int], dict[int, str]]] = WeakKeyDictionary()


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


def comparison_in_row(audit: AuditResults, row: int, outcome: Outcome) -> Comparison:
    """Return how a result with numbers reads. `row` is the verdict's `index`."""
    comparisons = possible_comparisons(audit.book, outcome)
    if len(comparisons) == 1:
        return comparisons[0]
    key = rule_key(outcome)
    start = row - row % _BLOCK
    blocks = _TAKEN.setdefault(audit, {})
    if (key, start) not in blocks:
        blocks[key, start] = _requirements_taken(audit, key, start)
    if require := blocks[key, start].get(row):
        return comparison_of(audit.book, key, require)
    return UNKNOWN


def _requirements_taken(audit: AuditResults, key: _RuleKey, start: int) -> dict[int, str]:
    """Return the requirement that each row of a block takes."""
    rows = audit.members.slice(start, _BLOCK)
    evaluation = CheckEvaluation(audit.scope_over(rows), find_provision(audit.book, *key))
    taken: dict[int, str] = {}
    for case in evaluation.check.branches:
        if case.require and case in evaluation.facts:
            positions = masks.spread(evaluation.facts[case], rows.height).arg_true()
            taken |= dict.fromkeys(positions + start, case.require)
    return taken
