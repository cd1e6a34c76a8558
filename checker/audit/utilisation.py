"""Which passes say how much of a member is used. A grade or a spacing that meets its limit at 1.00 does not."""

from collections.abc import Sequence

import polars as pl

from checker.audit.taken_cases import possible_comparisons
from checker.engine import ordering
from checker.engine.outcome import Outcome
from checker.rulebook.rulebook import Rulebook


def only_meets_limit(book: Rulebook, outcome: Outcome) -> bool:
    """Whether an outcome is a pass whose ratio is no utilisation. Rules that label no figures have no such pass."""
    if outcome.status != "pass" or not book.figures:
        return False
    return not any(comparison.is_utilisation for comparison in possible_comparisons(book, outcome))


def utilisations_first(book: Rulebook, outcomes: Sequence[Outcome], severities: Sequence[int]) -> pl.Expr:
    """A key that sorts verdicts worst first, and among the passes puts the utilisations before the others."""
    ranks = [2 * rank + only_meets_limit(book, outcome) for outcome, rank in zip(outcomes, severities, strict=True)]
    return ordering.sort_key_column(outcomes, ranks)
