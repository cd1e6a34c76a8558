"""What a what-if on a storey, a joint or the building does to the results of all rows."""

from typing import NamedTuple

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import COLON, Text
from checker.engine import ordering
from checker.report.model import words
from checker.report.model.totals import outcome_column
from checker.report.overview.places import Place, StoreyOrder, places_of
from checker.rulebook.schema.base import STATUSES, Status


class Effect(NamedTuple):
    """The results of one check that change from one status to another."""

    check: str
    now: Status
    rows: list[int]
    text: Text


def list_effects(before: AuditResults, now: AuditResults) -> list[Effect]:
    """Compares two audits whose verdicts are in the same order. The worst new status comes first."""
    if now is before:
        return []

    def ranks(audit: AuditResults) -> pl.Series:
        by_outcome = pl.Series([ordering.status_rank(outcome.status) for outcome in audit.outcomes], dtype=pl.UInt8)
        return by_outcome[audit.verdicts["outcome"]]

    old_ranks = ranks(before)
    new_ranks = ranks(now)
    differs = old_ranks != new_ranks
    if not differs.any():
        return []
    changed = pl.DataFrame([now.verdicts[name].filter(differs) for name in ("index", "outcome")]).with_columns(
        before=pl.Series(STATUSES)[old_ranks.filter(differs)],
        now=pl.Series(STATUSES)[new_ranks.filter(differs)],
        check=outcome_column(now, lambda outcome: outcome.check, pl.String),
    )
    groups = changed.group_by("check", "before", "now", maintain_order=True).agg("index", pl.col("outcome").first())
    places = places_of(now)
    order = StoreyOrder.of(now)
    effects = []
    for check, old_status, new_status, rows, number in groups.iter_rows():
        storeys = order.describe((Place(*place) for place in places[rows].unique().iter_rows()), most_ranges=3)
        extent = words.join_filled(words.LIST, [words.counted(len(rows), "result", "results", "项"), storeys])
        change = words.STATUS[old_status] + " → " + words.STATUS[new_status]
        text = now.outcomes[number].title + COLON + change + words.bracketed(extent)
        effects.append(Effect(check, new_status, rows, text))
    return sorted(effects, key=lambda effect: ordering.status_rank(effect.now))
