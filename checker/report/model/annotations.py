"""Gathers what a report shows beside the verdicts: notes, fixes, discrepancies and decisions."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from checker.audit.claimed_values import check_claims
from checker.audit.results import AuditResults
from checker.base.text import Text
from checker.inputs.problems import Problem
from checker.report.model.options import DecisionNote, Discrepancy, Key, ReportContext
from checker.store.library import LibrarySource

if TYPE_CHECKING:  # a plain check need not load SQLModel
    from checker.review.decisions import Review

_AGREED = Text("Figures of the designer's that agree with ours: {count}.", "与本验算一致的原设计值：{count} 项。")


def build_context(
    audit: AuditResults, notes: Iterable[Text] = (), advise: bool = False, library: LibrarySource | None = None
) -> tuple[ReportContext, list[Problem]]:
    """Return the context of a report, and the problems of claimed figures that could not be read."""
    claims = check_claims(audit)
    discrepancies: dict[Key, list[Discrepancy]] = {}
    for claim in claims.discrepancies:
        discrepancy = Discrepancy(str(audit.label(claim.row)), claim.quantity, claim.typed, claim.ours)
        discrepancies.setdefault((claim.row, claim.check), []).append(discrepancy)

    all_notes = [*notes, *audit.book.notices]
    if claims.agreed:
        all_notes.append(_AGREED.fill(count=claims.agreed))
    for edition in audit.book.editions:
        if edition.header.not_covered:
            all_notes.append(edition.header.not_covered)

    fixes: dict[Key, list[Text]] = {}
    if advise:
        from checker.fixes.search import find_fixes
        from checker.report.model.fix_text import fix_lines

        fixes = fix_lines(audit.book, find_fixes(audit))
    context = ReportContext(
        notes=all_notes, fixes=fixes, discrepancies=discrepancies, library=library, letterhead=audit.letterhead
    )
    return context, claims.problems


def with_review(context: ReportContext, review: "Review") -> ReportContext:
    """Return the context with the name of the saved run and the decisions on it."""
    decisions: dict[Key, list[DecisionNote]] = {}
    for key, history in review.by_verdict().items():
        decisions[key] = []
        for entry in history:
            decision = entry.decision
            note = DecisionNote(decision.action, decision.by, decision.at, decision.reason, bool(entry.stale))
            decisions[key].append(note)
    record = review.run.record
    return replace(context, project=record.manifest.project, run=str(record.id), decisions=decisions)
