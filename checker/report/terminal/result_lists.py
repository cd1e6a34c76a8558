"""The results of an audit as text, status by status."""

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import COLON, NOTHING, Text
from checker.engine.outcome import DECIDED, UNDECIDED, Outcome
from checker.report.model import skipped_checks, totals, words
from checker.report.model.labelled_figures import figures_or_reason, labelled_figures, needs_title
from checker.report.model.options import ReportContext
from checker.report.model.page import Page, Piece
from checker.report.model.plan_findings import PlanFindings, SpanFault
from checker.report.terminal.long_lists import write_left_out
from checker.rulebook.schema.base import Status

MOST_LINES = 20
MOST_ADVISORY = 10
MOST_CHECKS = 10
MOST_GROUPS = 5
MOST_CHECKS_IN_GROUP = 3
MOST_NAMES = 4
_HEADINGS: dict[Status, Text] = {
    "fail": Text("Failed, worst first", "不满足，由重到轻"),
    "incomplete": Text("Incomplete: an input is missing", "资料不全"),
    "out_of_scope": Text("Out of scope: check by other means", "超出适用范围，需另行验算"),
    "advisory": Text("Advisory: a recommendation is not met", "不符合“宜”的规定"),
    "pass": Text("Passed", "满足"),
    "skipped": Text("Skipped: nothing asked for the check", "未验算：没有给出相应的输入"),
    "not_applicable": Text("Not applicable", "不适用"),
}


def write_by_status(page: Page, audit: AuditResults, context: ReportContext, everything: bool) -> None:
    """Write a list for each status that occurs, the worst status first."""
    span_faults = PlanFindings(audit).faults
    for status, count in audit.summary.items():
        faults = [fault for fault in span_faults if fault.status == status]
        if status in totals.FINDINGS and not everything and sum(fault.result_count for fault in faults) == count:
            _write_span_faults(page, audit, context, faults, count)
        else:
            _write_status(page, audit, context, status, count, everything)


def _heading(audit: AuditResults, status: Status) -> Text:
    if status == "advisory" and audit.book.methods:
        return words.severities(audit.book)[status]
    return _HEADINGS[status]


def _write_status(
    page: Page, audit: AuditResults, context: ReportContext, status: Status, count: int, everything: bool
) -> None:
    """Write the results of one status. Those with no verdict are grouped by reason, unless `everything`."""
    many_passes = status == "pass" and count > MOST_LINES
    if not everything and (status == "not_applicable" or many_passes):
        return
    heading = _heading(audit, status)
    if status not in DECIDED and not everything:
        page.heading(heading + words.count_in_brackets(count), words.STYLE[status])
        if status == "skipped":
            _write_skipped(page, audit)
        else:
            _write_reasons(page, audit, status)
        return
    shown = totals.by_priority(audit, [status])
    most = MOST_ADVISORY if status == "advisory" else MOST_LINES
    if count > most and not everything:
        shown = shown.filter(pl.col("rank_in_check") < totals.WORST_OF_EACH_CHECK).head(most)
    page.heading(heading + words.bracketed(_count_text(audit, status, count, shown)), words.STYLE[status])
    _write_results(page, audit, shown.sort("number"), context)
    write_left_out(page, count - shown.height)


def _count_text(audit: AuditResults, status: Status, count: int, shown: pl.DataFrame) -> Text:
    """Count the results. A whole list of findings that names a member more than once counts its members too."""
    if status not in totals.FINDINGS or shown.height < count:
        return Text.same(str(count))
    members = audit.labels[shown["index"]].n_unique(["member", "storey"])
    if members == count:
        return Text.same(str(count))
    results = Text("{count} results in ", "{count} 项，涉及 ").fill(count=count)
    return results + words.counted(members, "member", "members", "个构件")


def _write_span_faults(
    page: Page, audit: AuditResults, context: ReportContext, faults: list[SpanFault], count: int
) -> None:
    """Write the results of one status as the faults of a drawing, numbered as --mark numbers them."""
    status = faults[0].status
    counts = (
        words.counted(count, "result", "results", "项")
        + words.LIST
        + words.counted(len(faults), "fault", "faults", "处")
    )
    page.heading(_heading(audit, status) + words.bracketed(counts), words.STYLE[status])
    shown = faults[:MOST_LINES]
    for fault in shown:
        page.line(Text.same(f"{fault.number}. ") + fault.place, indent=2)
        page.line(fault.comment + words.bracketed(fault.source), indent=6)
        for fix in context.fixes.get((fault.worst.row, fault.worst.outcome.check), ()):
            page.line((Text.same("→ ") + fix, "cyan"), indent=6)
    write_left_out(page, count - sum(fault.result_count for fault in shown))


def _write_results(page: Page, audit: AuditResults, verdicts: pl.DataFrame, context: ReportContext) -> None:
    rows: list[list[Piece]] = []
    below: list[list[Piece]] = []
    columns = verdicts.select("index", "outcome", "demand", "capacity", "ratio")
    for index, outcome_index, demand, capacity, ratio in columns.iter_rows():
        outcome = audit.outcomes[outcome_index]
        notes: list[Piece] = []
        comparison = NOTHING
        if demand is None and outcome.status in DECIDED:
            # A sentence among the numbers would push every row's columns apart.
            notes.append(outcome.reason)
        else:
            comparison = figures_or_reason(audit, index, outcome, demand, capacity)
            notes += _sentence_if_needed(audit, index, outcome, demand, capacity)
        for fix in context.fixes.get((index, outcome.check), ()):
            notes.append((Text.same("→ ") + fix, "cyan"))
        ratio_cell = NOTHING
        if ratio is not None:
            ratio_cell = Text("ratio ", "比值 ") + words.ratio_text(ratio)
        unverified = NOTHING
        if outcome.basis.unverified:
            unverified = words.UNVERIFIED_MARK
        clause = _clause_cell(audit, outcome)
        label = audit.label(index).text
        rows.append([label, words.check_name(outcome), comparison, ratio_cell, clause, (unverified, "yellow")])
        below.append(notes)
    page.table(rows, below=below)


def _sentence_if_needed(
    audit: AuditResults, row: int, outcome: Outcome, demand: float | None, capacity: float | None
) -> list[Piece]:
    """Return the sentence of a finding whose check's title does not say what its figures are."""
    if outcome.status not in totals.FINDINGS:
        return []
    figures = labelled_figures(audit, row, outcome, demand, capacity)
    if figures is None or not figures.comparison.role or not needs_title(audit.book, figures, outcome.title):
        return []
    return [(figures.sentence, "dim")]


def _clause_cell(audit: AuditResults, outcome: Outcome) -> Text:
    """Return the clause of a result. Its document is named only if the rulebook has several."""
    clause = words.source(audit.book, outcome.code, outcome.clause, with_document=len(audit.book.codes) > 1)
    if outcome.force == "mandatory":
        clause += words.bracketed(words.FORCE[outcome.force])
    return clause


def _write_reasons(page: Page, audit: AuditResults, status: Status) -> None:
    """Write the commonest reasons for a status, and then the inputs that the other results lack."""
    groups = totals.group_by_reason(audit, status, MOST_NAMES)
    shown = groups[:MOST_GROUPS]
    rest = groups[MOST_GROUPS:]
    for group in shown:
        names = [words.check_name(outcome) for outcome in group.outcomes[:MOST_CHECKS_IN_GROUP]]
        page.line(words.first_few(names, len(group.outcomes)) + COLON + group.outcomes[0].reason, indent=2)
        if status in UNDECIDED or not rest:
            page.line((totals.name_sections(audit, group.first_rows, group.sections), "dim"), indent=4)
    missing = words.distinct(name for group in rest for name in group.outcomes[0].basis.missing)
    if missing:
        lead = Text("The other results lack: ", "其余各项缺少：")
        titles = [words.field_name(audit.book, name) for name in missing[:MOST_LINES]]
        page.line(lead + words.first_few(titles, len(missing)) + words.FULL_STOP, indent=2)
    write_left_out(page, sum(group.results for group in rest))


def _write_skipped(page: Page, audit: AuditResults) -> None:
    """Write the skipped checks that a reviewer would miss, and count those of special topics."""
    groups = totals.group_by_reason(audit, "skipped", MOST_NAMES)
    if len(groups) <= MOST_GROUPS:
        _write_reasons(page, audit, "skipped")
        return
    missed = skipped_checks.missed_groups(audit, groups)[:MOST_CHECKS]
    for group in missed:
        names = [words.check_name(outcome) for outcome in group.outcomes[:MOST_CHECKS_IN_GROUP]]
        checks = words.first_few(names, len(group.outcomes))
        sections = words.bracketed(words.counted(group.sections, "section", "sections", "个截面"))
        page.line(checks, (sections, "dim"), COLON, skipped_checks.short_reason(audit, group), indent=2)
    others = skipped_checks.checks_of(groups) - skipped_checks.checks_of(missed)
    wording = Text(
        "{count} checks of details and special topics had no input; --all lists them.",
        "{count} 个细部构造和专项验算没有相应的输入，用 --all 可全部列出。",
    )
    if others:
        page.line((wording.fill(count=len(others)), "dim"), indent=2)
