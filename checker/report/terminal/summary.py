"""An audit as text: what is wrong first, and short however large the file."""

from collections import Counter
from collections.abc import Sequence

import polars as pl

from checker.audit.results import EXIT_CLEAN, AuditResults
from checker.base.text import COLON, NOTHING, SEMICOLON, Text, as_text
from checker.engine.outcome import DECIDED, UNDECIDED, Outcome
from checker.inputs.problems import Problem
from checker.language.numbers import format_apart
from checker.report.model import appendices, questions, skipped_checks, totals, words
from checker.report.model.labelled_figures import figures_or_reason, labelled_figures, needs_title
from checker.report.model.options import ReportContext
from checker.report.model.page import Page, Piece, header_row
from checker.report.model.plan_findings import PlanFindings, SpanFault
from checker.report.terminal.long_lists import shorten, write_left_out
from checker.rulebook.schema.base import Status

MOST_LINES = 20
MOST_ADVISORY = 10
MOST_PROBLEMS = 40
MOST_CHECKS = 10
MOST_GROUPS = 5
MOST_CHECKS_IN_GROUP = 3
MOST_QUESTIONS = 5
MOST_NAMES = 4
MOST_ASSUMED = 12
_NEED_ATTENTION: tuple[Status, ...] = ("fail", *UNDECIDED, "advisory")
_PROBLEM_STYLES = {"error": "bold red", "warning": "bold yellow"}
_HEADINGS: dict[Status, Text] = {
    "fail": Text("Failed, worst first", "不满足，由重到轻"),
    "incomplete": Text("Incomplete: an input is missing", "资料不全"),
    "out_of_scope": Text("Out of scope: check by other means", "超出适用范围，需另行验算"),
    "advisory": Text("Advisory: a recommendation is not met", "不符合“宜”的规定"),
    "pass": Text("Passed", "满足"),
    "skipped": Text("Skipped: nothing asked for the check", "未验算：没有给出相应的输入"),
    "not_applicable": Text("Not applicable", "不适用"),
}


def headline(audit: AuditResults) -> tuple[Text, str]:
    """Return the conclusion of an audit in one sentence, and its style."""
    failures = audit.summary.get("fail", 0)
    errors = sum(problem.severity == "error" for problem in audit.problems)
    advisory = audit.summary.get("advisory", 0)
    advice = ("recommendation is not met", "recommendations are not met", "项建议修改")
    if audit.book.methods:
        advice = ("result needs attention", "results need attention", "项需关注")
    counts = [
        (failures, "check fails", "checks fail", "项不满足"),
        (errors, "error in the input", "errors in the input", "处输入错误"),
        (audit.undecided, "check is undecided", "checks are undecided", "项无法判定"),
        (
            audit.unchecked_count,
            "member has no check decided",
            "members have no check decided",
            "个构件没有任何验算结论",
        ),
        (advisory, *advice),
    ]
    wrong = SEMICOLON.join(words.counted(count, *nouns) for count, *nouns in counts if count)
    text = (wrong or Text("Every check that was made passes", "已作的验算均满足要求")) + words.FULL_STOP
    if audit.exit_code == EXIT_CLEAN:
        return text, words.STYLE["pass"]
    if errors or failures:
        return text, words.STYLE["fail"]
    return text, words.STYLE["incomplete"]


def extent_text(members: int, sections: int) -> Text:
    """Say how many members were checked, and how many sections if there are more of those."""
    text = words.counted(members, "member checked", "members checked", "个构件已验算")
    if sections > members:
        text += words.bracketed(words.counted(sections, "section", "sections", "个截面"))
    return text


def report_notes(audit: AuditResults, context: ReportContext) -> list[Text]:
    return words.distinct([*context.notes, audit.unused_input_note])


def ratio_text(ratio: float | None) -> str:
    """Return a ratio with two decimals, or as many as it takes to tell it from 1."""
    if ratio is None:
        return ""
    text = f"{ratio:.2f}"
    if text != "1.00":
        return text
    precise, _ = format_apart(ratio, 1)
    whole, _, decimals = precise.partition(".")
    return f"{whole}.{decimals.ljust(2, '0')}"


def check_name(outcome: Outcome) -> Text:
    """Return the name of a check in English, and its title in Chinese."""
    return Text(outcome.check, outcome.title.zh)


def write_summary(
    page: Page, audit: AuditResults, everything: bool = False, context: ReportContext | None = None
) -> None:
    """Write the conclusion, the results by status, the open questions, the totals and the notes."""
    context = context or ReportContext()
    page.line(headline(audit))
    page.line((_subtitle(audit, context), "dim"))
    span_faults = PlanFindings(audit).faults
    for status, count in audit.summary.items():
        faults = [fault for fault in span_faults if fault.status == status]
        if status in totals.FINDINGS and not everything and sum(fault.result_count for fault in faults) == count:
            _write_span_faults(page, audit, context, faults, count)
        else:
            _write_status(page, audit, context, status, count, everything)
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
    page.heading(_heading(audit, status) + words.count_in_brackets(count), words.STYLE[status])
    if status == "skipped" and not everything:
        _write_skipped(page, audit)
        return
    if status not in DECIDED and not everything:
        _write_reasons(page, audit, status)
        return
    shown = totals.by_priority(audit, [status])
    most = MOST_ADVISORY if status == "advisory" else MOST_LINES
    if count > most and not everything:
        shown = shown.filter(pl.col("rank_in_check") < totals.WORST_OF_EACH_CHECK).head(most)
    _write_results(page, audit, shown.sort("number"), context)
    write_left_out(page, count - shown.height)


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
            ratio_cell = Text("ratio ", "比值 ") + ratio_text(ratio)
        unverified = NOTHING
        if outcome.basis.unverified:
            unverified = words.UNVERIFIED_MARK
        clause = _clause_cell(audit, outcome)
        label = audit.label(index).text
        rows.append([label, check_name(outcome), comparison, ratio_cell, clause, (unverified, "yellow")])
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
    document = ""
    if len(audit.book.codes) > 1:
        document = audit.book.names[outcome.code]
    clause = words.source(document, outcome.clause)
    if outcome.force == "mandatory":
        clause += words.bracketed(words.FORCE[outcome.force])
    return clause


def _write_reasons(page: Page, audit: AuditResults, status: Status) -> None:
    """Write the commonest reasons for a status, and then the inputs that the other results lack."""
    groups = totals.group_by_reason(audit, status, MOST_NAMES)
    shown = groups[:MOST_GROUPS]
    rest = groups[MOST_GROUPS:]
    for group in shown:
        names = [check_name(outcome) for outcome in group.outcomes[:MOST_CHECKS_IN_GROUP]]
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
        names = [check_name(outcome) for outcome in group.outcomes[:MOST_CHECKS_IN_GROUP]]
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
    checks = [(check_name(check.outcome), check.counts) for check in totals.totals_by_check(audit) if check.applies]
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


def write_problems(page: Page, problems: Sequence[Problem], everything: bool = False) -> None:
    """Write the problems in the input, errors before warnings."""
    errors_first = sorted(problems, key=lambda problem: problem.severity != "error")
    shown = shorten(errors_first, MOST_PROBLEMS, everything)
    for problem in shown:
        label = (words.SEVERITY[problem.severity], _PROBLEM_STYLES[problem.severity])
        page.line(label, COLON, problem_text(problem))
    write_left_out(page, len(errors_first) - len(shown))


def problem_text(problem: Problem) -> Text:
    """Return the message of a problem, after its place in the file if it has one."""
    if problem.place:
        return problem.place + COLON + problem.message
    return problem.message
