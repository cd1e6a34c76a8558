"""Verdicts as a table for users: with the names of their rows, and their outcomes in words."""

from collections.abc import Sequence

import polars as pl

from checker.base.text import Lang
from checker.engine.outcome import Outcome
from checker.inputs.sheet import KIND

_OUTCOME_SCHEMA = pl.Schema(
    dict.fromkeys(("check", "code", "clause", "force", "evidence", "status", "unit", "reason"), pl.String())
    | {"missing": pl.List(pl.String), "assumed": pl.List(pl.String), "unverified": pl.Boolean()}
)
_TABLE_COLUMNS = (
    *("member", "storey", "section", "case", "check", "code", "clause", "force", "evidence", "status"),
    *("demand", "capacity", "unit", "ratio", "missing", "assumed", "unverified", "reason", "file", "row", KIND),
)


def outcome_table(outcomes: Sequence[Outcome], lang: Lang) -> pl.DataFrame:
    """A row for each outcome."""
    return pl.DataFrame([_outcome_cells(outcome, lang) for outcome in outcomes], schema=_OUTCOME_SCHEMA)


def result_table(verdicts: pl.DataFrame, labels: pl.DataFrame, outcomes: pl.DataFrame) -> pl.DataFrame:
    """A row for each verdict. `labels` has the label and kind of each row, and `outcomes` is an `outcome_table`."""
    joined = labels[verdicts["index"]].hstack(outcomes[verdicts["outcome"]]).hstack(verdicts)
    return joined.select(_TABLE_COLUMNS)


def _outcome_cells(outcome: Outcome, lang: Lang) -> dict[str, object]:
    return {
        "check": outcome.check,
        "code": outcome.code,
        "clause": outcome.clause,
        "force": outcome.force,
        "status": outcome.status,
        "unit": outcome.unit,
        "reason": outcome.reason(lang),
        "evidence": outcome.basis.evidence,
        "missing": list(outcome.basis.missing),
        "assumed": list(outcome.basis.assumed),
        "unverified": outcome.basis.unverified,
    }
