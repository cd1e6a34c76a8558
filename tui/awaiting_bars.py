"""The results of a building that only wait for drawn bars. The screen counts them once, and lists them on request."""

from weakref import WeakKeyDictionary

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import Text
from checker.engine.outcome import Outcome
from checker.fixes.revised_audit import RevisedAudit
from checker.fixes.what_if import WhatIf
from checker.report.model.totals import outcome_column
from checker.report.overview.awaiting_bars import AwaitingBars, is_awaiting_bars, set_aside_awaiting_bars
from checker.report.overview.declared import is_whole_building
from checker.report.overview.places import places_of
from checker.review.result_list import Filter, Subset
from checker.review.session import ReviewSession


def _is_incomplete(audit: AuditResults) -> pl.Expr:
    return outcome_column(audit, lambda outcome: outcome.status == "incomplete", pl.Boolean)


def _is_waiting(audit: AuditResults) -> pl.Expr:
    return _is_incomplete(audit) & is_awaiting_bars(audit)


def _waiting_verdicts(audit: AuditResults) -> pl.DataFrame:
    return audit.verdicts.filter(_is_waiting(audit))


class WaitingResults:
    """A plain schedule has none: there, a member without bars is a question."""

    def __init__(self, audit: AuditResults) -> None:
        self.audit = audit
        self.summary = AwaitingBars(audit)
        self.count = 0
        self._sections: set[int] = set()  # by their first rows
        self._outcomes: list[Outcome] = []
        if is_whole_building(audit):
            self.summary = set_aside_awaiting_bars(audit, places_of(audit))
            waiting = self.summary.verdicts.filter(_is_incomplete(audit))
            self.count = waiting.height
            self._sections = set(audit.first_rows.gather(waiting["index"]).unique())
            self._outcomes = [audit.outcomes[number] for number in waiting["outcome"].unique()]
        self._counts: WeakKeyDictionary[AuditResults, int] = WeakKeyDictionary({audit: self.count})

    @property
    def subset(self) -> Subset:
        title = Text("waiting for drawn bars", "待实配钢筋")
        return Subset(title, _is_waiting(self.audit), with_awaiting_bars=True)

    def leave_out(self, results: pl.DataFrame, wanted: Filter) -> pl.DataFrame:
        """Returns the other results. A section that has no others keeps one, unless a facet is chosen."""
        if not self.count or (wanted.subset and wanted.subset.with_awaiting_bars):
            return results
        others = results.filter(~_is_waiting(self.audit))
        if any(wanted.facets.values()):
            return others
        unlisted = results.join(others, "first", how="anti", maintain_order="left")
        return pl.concat([others, unlisted.filter(pl.col("first").is_first_distinct())])

    def is_all_that_is_open(self, first_row: int, worst: Outcome) -> bool:
        """Whether a section waits for bars, and its worst listed result says nothing more."""
        return first_row in self._sections and (worst.status == "pass" or worst in self._outcomes)

    def checks_of(self, section: AuditResults) -> set[str]:
        """Returns the checks of one section that wait."""
        if not self.count:
            return set()
        return {section.outcomes[number].check for number in _waiting_verdicts(section)["outcome"]}

    def count_after(self, what_if: WhatIf) -> int:
        """Returns how many results wait after the what-if changes."""
        if not self.count:
            return 0
        count = self.count_in(what_if.base)
        for first_row, section in what_if.changed.items():
            count += self.count_in(section) - self.count_in(what_if.in_base(first_row))
        return count

    def count_in(self, audit: AuditResults) -> int:
        """Returns how many results of a changed audit or section wait."""
        if not self.count:
            return 0
        if audit not in self._counts:
            self._counts[audit] = self._count_anew(audit)
        return self._counts[audit]

    def _count_anew(self, audit: AuditResults) -> int:
        """Where no row has gained or lost bars, only the verdicts that have changed are looked at."""
        fields = audit.book.fields
        if not isinstance(audit, RevisedAudit) or any(fields[name].is_drawn for name in audit.changed_fields):
            return _waiting_verdicts(audit).height
        is_waiting = _is_waiting(audit)
        old, new = audit.differences
        return self.count + new.filter(is_waiting).height - old.filter(is_waiting).height


_BY_SESSION: WeakKeyDictionary[ReviewSession, WaitingResults] = WeakKeyDictionary()


def awaiting_bars_in(session: ReviewSession) -> WaitingResults:
    if session not in _BY_SESSION:
        _BY_SESSION[session] = WaitingResults(session.results)
    return _BY_SESSION[session]
