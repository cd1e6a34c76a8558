"""An audit as text: what is wrong first, and short however large the file."""

from collections import Counter

from checker.audit.results import AuditResults
from checker.base.text import NOTHING, Text, as_text
from checker.engine.outcome import UNDECIDED
from checker.report.model import appendices, questions, totals, words
from checker.report.model.conclusion import extent_text, headline, report_notes
from checker.report.model.options import ReportContext
from checker.report.model.page import Page, header_row
from checker.report.terminal.long_lists import shorten, write_left_out
from checker.report.terminal.result_lists import MOST_CHECKS, MOST_LINES, MOST_NAMES, write_by_status
from checker.rulebook.schema.base import Status

MOST_QUESTIONS = 5
MOST_ASSUMED = 12
_NEED_ATTENTION: tuple[Status, ...] = ("fail", *UNDECIDED, "advisory")


def write_summary(
    page: Page, audit: AuditResults, everything: bool = False, context: ReportContext | None = None
) -> None:
    """Write the conclusion, the results by status, the open questions, the totals and the notes."""
    context = context or ReportContext()
    page.line(headline(audit))
    page.line((_subtitle(audit, context), "dim"))
    write_by_status(page, audit, context, everything)
    write_questions(page, audit, everything)
    _write_unchecked(page, audit)
    write_appendix(page, appendices.discrepancies_appendix(audit.book, context), everything)
    write_appendix(page, appendices.decisions_appendix(audit, context), everything)
    _write_totals_by_check(page, audit, everything)
    page.gap()
    _write_assumed_inputs(page, audit, everything)
    _write_unverified_count(page, audit)
    for note in report_notes(audit, context):
        page.line((note, "yellow"))


def _subtitle(audit: AuditResults, context: ReportContext) -> Text:
    parts: list[Text | str] = [context.project]
    if context.run:
        parts.append(Text("run ", "记录 ") + context.run)
    parts += [extent_text(*audit.size), " + ".join(audit.book.names.values()), audit.book.digest[:12]]
    return words.join_filled(words.DOT, parts)


def write_questions(page: Page, audit: AuditResults, everything: bool = False) -> None:
    """Write the questions whose answers would settle undecided results."""
    asked = questions.open_questions(audit)
    if not asked:
        return
    shown = shorten(asked, MOST_QUESTIONS, everything)
    page.heading(questions.TITLE + words.count_in_brackets(len(asked)), words.STYLE["incomplete"])
    for number, question in enumerate(shown, 1):
        waiting = words.counted(question.results, "result waits", "results wait", "项待定")
        page.line(f"{number}. ", question.text, (words.bracketed(waiting), "dim"), indent=2)
        page.line((question.how_to_answer, "dim"), indent=5)
    write_left_out(page, len(asked) - len(shown))
    page.line((questions.FOR_ALL_MEMBERS, "dim"), indent=2)


def _write_unchecked(page: Page, audit: AuditResults) -> None:
    if not audit.unchecked_count:
        return
    page.heading(Text("No check decided", "没有任何验算结论的构件"), words.STYLE["incomplete"])
    first_rows = audit.unchecked.head(MOST_NAMES).to_list()
    page.line(totals.name_sections(audit, first_rows, audit.unchecked_count), indent=2)
    why = Text(
        "Each check is undecided, skipped or not applicable; --all says which.",
        "各项验算均为无法判定、未验算或不适用，用 --all 可查看原因。",
    )
    page.line((why, "dim"), indent=2)


def write_appendix(page: Page, appendix: appendices.Appendix, everything: bool) -> None:
    if not appendix.rows:
        return
    shown = shorten(appendix.rows, MOST_LINES, everything)
    page.heading(appendix.title + words.count_in_brackets(len(appendix.rows)))
    rows = [header_row(*appendix.columns)]
    for row in shown:
        rows.append([as_text(cell) for cell in row])
    page.table(rows)
    write_left_out(page, len(appendix.rows) - len(shown))


def _write_totals_by_check(page: Page, audit: AuditResults, everything: bool) -> None:
    statuses = [status for status in audit.summary if status != "not_applicable"]
    if not statuses:
        return
    checks = [
        (words.check_name(check.outcome), check.counts) for check in totals.totals_by_check(audit) if check.applies
    ]
    if not everything and len(checks) > MOST_CHECKS:
        checks = _merge_lesser_checks(checks)
    rows = [header_row(NOTHING, *(words.STATUS[status] for status in statuses))]
    for name, counts in checks:
        rows.append([name, *(str(counts[status] or "-") for status in statuses)])
    page.heading(Text("By check", "分项统计"))
    page.table(rows)


def _merge_lesser_checks(checks: list[tuple[Text, Counter[Status]]]) -> list[tuple[Text, Counter[Status]]]:
    """Keep the checks that most need attention, and add the others up in one last row."""

    def attention_counts(check: tuple[Text, Counter[Status]]) -> list[int]:
        _, counts = check
        return [counts[status] for status in _NEED_ATTENTION]

    worst_first = sorted(checks, key=attention_counts, reverse=True)
    kept = [check for check in worst_first if any(attention_counts(check))][:MOST_CHECKS]
    others = worst_first[len(kept) :]
    if others:
        merged: Counter[Status] = Counter()
        for _, counts in others:
            merged += counts
        kept.append((words.counted(len(others), "other check", "other checks", "个其他验算项"), merged))
    return kept


def _write_assumed_inputs(page: Page, audit: AuditResults, everything: bool) -> None:
    fields = []
    for name, count in totals.count_assumptions(audit).items():
        if name in audit.book.fields:
            fields.append(words.field_name(audit.book, name) + words.count_in_brackets(count))
    if fields:
        lead = Text("Inputs assumed (in how many results): ", "采用假定值的输入项（括号内为涉及的结果数）：")
        page.line(lead + words.first_few(shorten(fields, MOST_ASSUMED, everything), len(fields)) + words.FULL_STOP)


def _write_unverified_count(page: Page, audit: AuditResults) -> None:
    count = totals.count_unverified(audit)
    if count:
        lead = words.counted(count, "result is unverified: ", "results are unverified: ", "项结果未核实：")
        page.line(lead + words.UNVERIFIED_MEANS)
