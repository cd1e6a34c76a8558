"""The results that wait only because a member has no drawn bars, set apart from all the others."""

from typing import NamedTuple

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import NOTHING, Text
from checker.engine.check_results import SCHEMA, Verdicts
from checker.engine.outcome import Outcome
from checker.report.model.totals import outcome_column

_NO_VERDICTS = pl.DataFrame(schema={name: SCHEMA[name] for name in ("index", "outcome")})


class AwaitingBars(NamedTuple):
    """How much waits for drawn bars, and the audit without it."""

    rest: AuditResults  # its size is that of the whole audit
    members: int = 0
    # The `index` and `outcome` of those that are undecided. The skipped ones count only in a strict audit.
    verdicts: pl.DataFrame = _NO_VERDICTS

    @property
    def results(self) -> int:
        return self.verdicts.height

    @property
    def text(self) -> Text:
        if not self.results:
            return NOTHING
        wording = Text(
            "No drawn bars were given for {members} of the members, so their strength and detailing are not checked. "
            "Add the drawings or a bar schedule.",
            "{members} 个构件未提供实配钢筋，其承载力和配筋构造未验算。请加入施工图或配筋表。",
        )
        return wording.fill(members=self.members)


def is_awaiting_bars(audit: AuditResults) -> pl.Expr:
    """For each verdict, whether it waits for drawn bars.

    A row that has some bars and lacks others does not: that gap is worth a question.
    """
    drawn_fields = {name for name, field in audit.book.fields.items() if field.is_drawn}

    def lacks_bars(outcome: Outcome) -> bool:
        return outcome.status in ("incomplete", "skipped") and not drawn_fields.isdisjoint(outcome.basis.missing)

    has_no_bars = pl.repeat(True, audit.members.height, eager=True)
    for name in drawn_fields.intersection(audit.members.columns):
        has_no_bars &= audit.members[name].is_null()
    return outcome_column(audit, lacks_bars, pl.Boolean) & pl.lit(has_no_bars).gather(pl.col("index"))


def set_aside_awaiting_bars(audit: AuditResults, places: pl.DataFrame) -> AwaitingBars:
    rest, waiting = _split(audit, is_awaiting_bars(audit))
    if not waiting.height:
        return AwaitingBars(audit)
    members = places[waiting["index"].unique()].drop("direction").n_unique()
    return AwaitingBars(rest, members, waiting)


def audit_without(audit: AuditResults, is_set_aside: pl.Expr) -> AuditResults:
    """The audit without some verdicts, which one line accounts for. So it does for a row that has no other verdict."""
    rest, _ = _split(audit, is_set_aside)
    return rest


def _split(audit: AuditResults, is_set_aside: pl.Expr) -> tuple[AuditResults, pl.DataFrame]:
    """The audit without some verdicts; and the `index` and `outcome` of those among them that are undecided."""
    mask = audit.verdicts.select(is_set_aside).to_series()
    undecided = audit.verdicts.select("index", "outcome").filter(mask).filter(_is_undecided(audit))
    verdicts = Verdicts(audit.verdicts.filter(~mask), audit.outcomes)
    rest = AuditResults(audit.book, audit.intake, audit.checks, verdicts, audit.strict)
    rest.size = audit.size
    sections = audit.first_rows.gather(undecided["index"].unique())
    rest.unchecked = audit.unchecked.filter(~audit.unchecked.is_in(sections.implode()))
    return rest, undecided


def _is_undecided(audit: AuditResults) -> pl.Expr:
    return outcome_column(audit, lambda outcome: outcome.status == "incomplete" or audit.strict, pl.Boolean)
