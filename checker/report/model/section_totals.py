"""What each section's results add up to."""

import numpy as np
import polars as pl

from checker.audit.results import AuditResults
from checker.audit.utilisation import utilisations_first
from checker.engine.ordering import severity, status_rank
from checker.engine.outcome import DECIDED, UNDECIDED
from checker.report.model.totals import is_unverified, meets_limit_column
from checker.rulebook.schema.base import STATUSES, Status

# The statuses behind each heading of `words.COUNTED`.
_COUNTED: list[tuple[Status, ...]] = [("fail",), UNDECIDED, ("advisory",), ("pass",), ("skipped",)]
_NO_KEY = np.iinfo(np.int64).max


def verdicts_of(audit: AuditResults, sections: pl.Series) -> pl.DataFrame:
    """Return the verdicts of the sections with these first rows, each with that row as its `section`."""
    is_wanted = audit.first_rows.is_in(sections.cast(pl.UInt32).implode())
    verdicts = audit.verdicts_on(is_wanted.arg_true())
    return verdicts.with_columns(section=audit.first_rows[verdicts["index"]])


def sections_worst_first(audit: AuditResults, sections: pl.Series) -> pl.DataFrame:
    """Return a row for each of the sections with these first rows, the worst first.

    It has the first row that governs, the worst status, the counts, and the outcome and ratio of the worst decided
    result. A section that only meets grades and detailing limits has no such result.
    """
    totals = _count_statuses(audit).filter(pl.col("section").is_in(sections.implode()))
    totals = totals.join(_worst_results(audit), "section", "left")
    has_result = pl.col("outcome").is_not_null()
    return totals.sort("status", has_result, "ratio", "section", descending=[False, True, True, False])


def _count_statuses(audit: AuditResults) -> pl.DataFrame:
    """Counting in arrays takes a tenth of the time of grouping, and no memory that grows with the checks."""
    height = audit.members.height
    first_rows = audit.first_rows.to_numpy()
    ranks = np.array([status_rank(outcome.status) for outcome in audit.outcomes], dtype=np.int64)
    unverified_outcomes = np.array([is_unverified(outcome) for outcome in audit.outcomes], dtype=bool)
    counts = np.zeros(len(STATUSES) * height, dtype=np.int64)
    governs = np.zeros(height, dtype=bool)
    unverified = np.zeros(height, dtype=bool)
    for block in audit.verdicts_in_blocks():
        rows = block["index"].to_numpy()
        outcomes = block["outcome"].to_numpy()
        sections = first_rows[rows]
        np.add.at(counts, ranks[outcomes] * height + sections, 1)
        governs[rows] = True
        unverified[sections[unverified_outcomes[outcomes]]] = True
    by_status = counts.reshape(len(STATUSES), height)
    sections, first_positions = np.unique(first_rows[governs], return_index=True)
    columns = {
        "section": pl.Series(sections, dtype=pl.UInt32),
        "index": pl.Series(np.flatnonzero(governs)[first_positions], dtype=pl.UInt32),
        "status": pl.Series((by_status > 0).argmax(axis=0)[sections]),
    }
    for statuses in _COUNTED:
        counted = by_status[[status_rank(status) for status in statuses]].sum(axis=0)
        columns[statuses[0]] = pl.Series(counted[sections])
    return pl.DataFrame({**columns, "unverified": pl.Series(unverified[sections])})


def _worst_results(audit: AuditResults) -> pl.DataFrame:
    """Return the `outcome` and `ratio` of the worst decided result of each `section`. The first wins a tie."""
    order = utilisations_first(audit.book, audit.outcomes, [severity(outcome) for outcome in audit.outcomes])
    least_keys = np.full(audit.members.height, _NO_KEY)
    worst = []
    for decided in audit.verdicts_in_blocks(DECIDED):
        sections = audit.first_rows[decided["index"]].alias("section")
        keys = decided.with_columns(key=order)["key"].to_numpy()
        is_new_worst = keys < least_keys[sections.to_numpy()]
        np.minimum.at(least_keys, sections.to_numpy(), keys)
        is_new_worst &= keys == least_keys[sections.to_numpy()]
        leading = decided.select(sections, "outcome", "ratio").filter(pl.Series(is_new_worst))
        worst.append(leading.unique("section", keep="first"))
    return pl.concat(worst).unique("section", keep="last").filter(~meets_limit_column(audit))
