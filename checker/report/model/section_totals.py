"""What each section's results add up to."""

from typing import NamedTuple

import numpy as np
import numpy.typing as npt
import polars as pl

from checker.audit.labels import Label
from checker.audit.results import AuditResults
from checker.audit.utilisation import utilisations_first
from checker.engine.ordering import severity, status_rank
from checker.engine.outcome import DECIDED, UNDECIDED, Outcome
from checker.inputs.forces.combinations import GROUP
from checker.report.model.totals import is_unverified, meets_limit_column
from checker.rulebook.schema.base import STATUSES, Status

# The statuses behind each heading of `words.COUNTED`.
_COUNTED: list[tuple[Status, ...]] = [("fail",), UNDECIDED, ("advisory",), ("pass",), ("skipped",)]
_NO_KEY = np.iinfo(np.int64).max


class SectionSummary(NamedTuple):
    """One section over all checks."""

    key: int
    label: Label
    status: Status  # its worst
    governing: Outcome | None  # its worst decided result
    ratio: float | None
    counts: list[int]  # one for each heading of `words.COUNTED`
    unverified: bool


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


def summarise_sections(audit: AuditResults, totals: pl.DataFrame) -> list[SectionSummary]:
    """Return rows of `sections_worst_first` as objects, in the order of the input."""
    summaries = []
    for key, index, status, *counts, unverified, outcome_index, ratio in totals.iter_rows():
        label = audit.label(index)._replace(case=None)
        governing = None
        if outcome_index is not None:
            governing = audit.outcomes[outcome_index]
        summaries.append(SectionSummary(key, label, STATUSES[status], governing, ratio, counts, unverified))
    return sorted(summaries, key=lambda section: section.key)


def _count_statuses(audit: AuditResults) -> pl.DataFrame:
    """Counting in arrays takes a tenth of the time of grouping, and no memory that grows with the checks."""
    height = audit.members.height
    first_rows = audit.first_rows.to_numpy()
    ranks = np.array([status_rank(outcome.status) for outcome in audit.outcomes], dtype=np.int64)
    unverified_outcomes = np.array([is_unverified(outcome) for outcome in audit.outcomes], dtype=bool)
    counts = np.zeros(len(STATUSES) * height, dtype=np.int32)
    unverified = np.zeros(height, dtype=bool)
    for block in audit.verdicts_in_blocks(set(STATUSES) - {"not_applicable"}):
        outcomes = block["outcome"].to_numpy()
        sections = first_rows[block["index"].to_numpy()]
        np.add.at(counts, ranks[outcomes] * height + sections, np.int32(1))
        unverified[sections[unverified_outcomes[outcomes]]] = True
    by_status = counts.reshape(len(STATUSES), height)
    by_status[status_rank("not_applicable")] = 1  # the status of a section that has no other
    governs = _rows_that_govern(audit)
    sections, first_positions = np.unique(first_rows[governs], return_index=True)
    columns = {
        "section": pl.Series(sections, dtype=pl.UInt32),
        "index": pl.Series(np.flatnonzero(governs)[first_positions], dtype=pl.UInt32),
        "status": pl.Series((by_status > 0).argmax(axis=0)[sections], dtype=pl.UInt8),
    }
    for statuses in _COUNTED:
        counted = by_status[[status_rank(status) for status in statuses]].sum(axis=0, dtype=np.int32)
        columns[statuses[0]] = pl.Series(counted[sections])
    return pl.DataFrame({**columns, "unverified": pl.Series(unverified[sections])})


def _rows_that_govern(audit: AuditResults) -> npt.NDArray[np.bool_]:
    """Return whether each row has any verdict."""
    if GROUP not in audit.members:
        return np.full(audit.members.height, bool(audit.checks))
    governs = np.zeros(audit.members.height, dtype=bool)
    for block in audit.verdicts_in_blocks():
        governs[block["index"].to_numpy()] = True
    return governs


def _worst_results(audit: AuditResults) -> pl.DataFrame:
    """Return the `outcome` and `ratio` of the worst decided result of each `section`. The first wins a tie."""
    order = utilisations_first(audit.book, audit.outcomes, [severity(outcome) for outcome in audit.outcomes])
    least_keys = np.full(audit.members.height, _NO_KEY)
    outcomes = np.zeros(audit.members.height, dtype=np.uint32)
    ratios = np.full(audit.members.height, np.nan)
    first_rows = audit.first_rows.to_numpy()
    for decided in audit.verdicts_in_blocks(DECIDED):
        sections = first_rows[decided["index"].to_numpy()]
        keys = decided.with_columns(key=order)["key"].to_numpy()
        is_new_worst = keys < least_keys[sections]
        np.minimum.at(least_keys, sections, keys)
        is_new_worst &= keys == least_keys[sections]
        leading = np.flatnonzero(is_new_worst)[::-1]  # of the values that go to one place, NumPy keeps the last
        outcomes[sections[leading]] = decided["outcome"].to_numpy()[leading]
        ratios[sections[leading]] = decided["ratio"].to_numpy()[leading]
    worst = pl.DataFrame({"outcome": outcomes, "ratio": ratios}, nan_to_null=True).with_row_index("section")
    return worst.filter(pl.Series(least_keys != _NO_KEY)).filter(~meets_limit_column(audit))
