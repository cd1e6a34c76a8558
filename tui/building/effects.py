"""What a what-if on a storey, a joint or the building does to the results of all rows."""

from typing import NamedTuple

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import COLON, Text
from checker.engine import ordering
from checker.fixes.revised_audit import differing_verdicts
from checker.report.model import words
from checker.report.model.totals import outcome_column
from checker.report.overview.places import Place
from checker.rulebook.schema.base import STATUSES, Status
from tui.building.rows import layout_of


class Effect(NamedTuple):
    """The results of one check that change from one status to another."""

    check: str
    now: Status
    rows: list[int]
    text: Text


def _status_ranks(audit: AuditResults) -> pl.Series:
    return pl.Series([ordering.status_rank(outcome.status) for outcome in audit.outcomes], dtype=pl.UInt8)


def list_effects(before: AuditResults, now: AuditResults) -> list[Effect]:
    """Compares two states of one audit. The worst new status comes first."""
    parts = []
    old_ranks = _status_ranks(before)
    new_ranks = _status_ranks(now)
    for old, new in differing_verdicts(before, now):
        ranks = [old_ranks[old["outcome"]].alias("before"), new_ranks[new["outcome"]].alias("now")]
        parts.append(pl.DataFrame([new["index"], new["outcome"], *ranks]))
    if not parts:
        return []
    changed = pl.concat(parts).filter(pl.col("before") != pl.col("now"))
    if changed.is_empty():
        return []
    changed = changed.with_columns(check=outcome_column(now, lambda outcome: outcome.check, pl.String))
    groups = changed.group_by("check", "before", "now", maintain_order=True).agg("index", pl.col("outcome").first())
    layout = layout_of(now)
    effects = []
    for check, old_rank, new_rank, rows, number in groups.iter_rows():
        places = layout.places[rows].unique(["tower", "storey"])
        storeys = layout.order.describe((Place(*place) for place in places.iter_rows()), most_ranges=3)
        extent = words.join_filled(words.LIST, [words.counted(len(rows), "result", "results", "项"), storeys])
        new_status = STATUSES[new_rank]
        change = words.STATUS[STATUSES[old_rank]] + " → " + words.STATUS[new_status]
        text = now.outcomes[number].title + COLON + change + words.bracketed(extent)
        effects.append(Effect(check, new_status, rows, text))
    return sorted(effects, key=lambda effect: ordering.status_rank(effect.now))
