"""The first page of a building as text. It fits 80 lines of 80 columns, and says what it leaves out."""

from typing import NamedTuple

from checker.audit.results import EXIT_BAD_INPUT, EXIT_CLEAN, EXIT_FAILED, AuditResults
from checker.base.text import COLON, SEMICOLON, Lang, Text
from checker.report.model import appendices, conclusion, questions, totals, words
from checker.report.model.options import ReportContext
from checker.report.model.page import Page, Piece, header_row
from checker.report.overview.building import Building
from checker.report.overview.first_page import FirstPage, first_page_of
from checker.report.overview.indices import DIRECTIONS, INDEX, LIMIT, VERDICT
from checker.report.terminal import summary
from checker.report.terminal.grouped_findings import FindingsLayout

MOST_LINES = 79
_MOST_NAMES = 6
_LABEL_WIDTH = 12
_HEADLINE_STYLES = {
    EXIT_CLEAN: words.STYLE["pass"],
    EXIT_FAILED: words.STYLE["fail"],
    EXIT_BAD_INPUT: words.STYLE["fail"],
}
_THE_REST = Text(
    "In full, with plots: -o report.html (.docx, .xlsx). One check: --only CHECK.",
    "完整报告及图形：-o 报告.html（.docx、.xlsx）；只看一项：--only 验算项。",
)


class _TailSize(NamedTuple):
    """How many questions, and reasons to be out of scope, are written out. The others are named or counted."""

    questions: int
    reasons: int


_USUAL_TAIL = _TailSize(questions=3, reasons=2)
_SHORT_TAIL = _TailSize(questions=1, reasons=0)  # where the findings need the lines


def write_audit(
    page: Page, audit: AuditResults, everything: bool = False, context: ReportContext | None = None
) -> None:
    """Write the first page of a building, or the summary of a plain schedule."""
    context = context or ReportContext()
    first_page = first_page_of(audit, context)
    if first_page is None:
        summary.write_summary(page, audit, everything, context)
    else:
        write_first_page(page, first_page, everything)


def write_first_page(page: Page, first_page: FirstPage, everything: bool = False) -> None:
    """The findings get the lines that the rest leaves. With `everything` they are not cut, and every result follows."""
    head = Page(page.lang)
    _write_head(head, first_page)
    tail = _tail(page.lang, first_page, _USUAL_TAIL)
    findings = FindingsLayout(first_page, page.lang)
    room = MOST_LINES - head.height - 1
    if everything:
        details = findings.in_full()
    else:
        if findings.height_of_names + tail.height > room:
            tail = _tail(page.lang, first_page, _SHORT_TAIL)
        details = findings.fit(room - tail.height)
    page.lines += head.lines + findings.write(details).lines
    page.line("")
    page.lines += tail.lines
    if everything:
        page.gap()
        summary.write_summary(page, first_page.audit, everything, first_page.context)
        return
    context = first_page.context
    summary.write_appendix(page, appendices.discrepancies_appendix(first_page.audit.book, context), everything)
    summary.write_appendix(page, appendices.decisions_appendix(first_page.audit, context), everything)


def _write_head(page: Page, first_page: FirstPage) -> None:
    audit = first_page.audit
    page.paragraph((first_page.headline, _HEADLINE_STYLES.get(audit.exit_code, words.STYLE["incomplete"])))
    for warning in [*first_page.warnings, *_notices(first_page)]:
        page.paragraph(("! ", "bold yellow"), (warning, "yellow"), hang=2)
    page.gap()
    context = first_page.context
    if context.project or context.run:
        _write_fact(page, Text("Project", "工程"), words.join_filled(words.DOT, [context.project, context.run]))
    buildings = first_page.buildings
    if len(buildings) == 1:
        _write_facts(page, buildings[0])
    for label, text in first_page.extent:
        _write_fact(page, label, text)
    rulebook = Text.same(f"{' + '.join(audit.book.names.values())} · {audit.book.digest[:12]}")
    _write_fact(page, Text("Codes", "验算依据"), rulebook)
    if len(audit.checks) < len(audit.book.checks):
        _write_fact(page, Text("Only", "仅验算"), words.first_few(audit.checks[:_MOST_NAMES], len(audit.checks)))
    for building in buildings:
        if len(buildings) > 1:
            page.heading(building.name)
            _write_facts(page, building)
        _write_indices(page, building)


def _not_covered(first_page: FirstPage) -> list[Text]:
    notes = [edition.header.not_covered for edition in first_page.audit.book.editions]
    return words.distinct(notes)


def _notices(first_page: FirstPage) -> list[Text]:
    """The notes of the report, but for the standing lists of what the rules do not cover. Those close the page."""
    notes = conclusion.report_notes(first_page.audit, first_page.context)
    return [note for note in notes if note not in _not_covered(first_page)]


def _write_facts(page: Page, building: Building) -> None:
    for label, text in building.facts:
        _write_fact(page, label, text)


def _write_fact(page: Page, label: Text, text: Text) -> None:
    padding = max(_LABEL_WIDTH - page.styled(label).cell_len, 1)
    page.paragraph((label, "dim"), " " * padding, text, hang=_LABEL_WIDTH)


def _write_indices(page: Page, building: Building) -> None:
    if not building.indices:
        return
    page.gap()
    rows: list[list[Piece]] = [[(INDEX, "bold"), *header_row(*DIRECTIONS.values(), LIMIT, VERDICT)]]
    verdicts_only: list[Piece] = []
    for row in building.indices:
        verdict = (row.verdict, words.STYLE[row.status])
        if row.index.figures:
            rows.append([row.title, *row.cells, row.limit, verdict])
        else:
            verdicts_only += [words.DOT, row.title, COLON, verdict]
    page.table(rows, indent=0)
    page.paragraph(*verdicts_only[1:])


def _tail(lang: Lang, first_page: FirstPage, size: _TailSize) -> Page:
    """Return what follows the findings: the open points, and how to see the rest."""
    page = Page(lang)
    awaiting_bars = first_page.awaiting_bars
    rest = awaiting_bars.rest
    if awaiting_bars.text:
        page.paragraph((awaiting_bars.text, words.STYLE["incomplete"]))
    _write_out_of_scope(page, rest, size.reasons)
    if rest.unchecked_count:
        names = totals.name_sections(rest, rest.unchecked.head(2).to_list(), rest.unchecked_count)
        page.paragraph((Text("No check decided", "没有任何验算结论"), words.STYLE["incomplete"]), COLON, names, hang=2)
    _write_questions(page, rest, size.questions)
    closing = [totals.skipped_and_assumed(rest), *_not_covered(first_page)]
    page.paragraph((words.join_filled(Text(" ", ""), closing), "dim"))
    page.paragraph((_THE_REST, "dim"))
    return page


def _write_out_of_scope(page: Page, audit: AuditResults, most: int) -> None:
    groups = totals.group_by_reason(audit, "out_of_scope", most_names=0)
    if not groups:
        return
    reasons = []
    for group in groups[:most]:
        reasons.append(words.strip_full_stop(group.outcomes[0].reason) + words.count_in_brackets(group.results))
    others = sum(group.results for group in groups[most:])
    if others and reasons:
        reasons.append(Text("other causes", "其他原因") + words.count_in_brackets(others))
    elif others:
        reasons.append(words.counted(others, "result is out of scope", "results are out of scope", "项超出适用范围"))
    heading = (Text("Check by other means", "需另行验算"), words.STYLE["out_of_scope"])
    page.paragraph(heading, COLON, SEMICOLON.join(reasons) + words.FULL_STOP, hang=2)


def _write_questions(page: Page, audit: AuditResults, most: int) -> None:
    asked = questions.open_questions(audit)
    if not asked:
        return
    how = Text(": answer in the project file, or with --set FIELD=VALUE", "：可写入项目文件，或用 --set 输入项=值 答复")
    page.paragraph((questions.TITLE + words.count_in_brackets(len(asked)), words.STYLE["incomplete"]), (how, "dim"))
    for number, question in enumerate(asked[:most], 1):
        waiting = words.counted(question.results, "result", "results", "项待定")
        field = words.bracketed(words.LIST.join([question.header, waiting]))
        page.paragraph(f"{number:>2}. ", question.text, (field, "dim"), hang=4)
    others = [question.header for question in asked[most:]]
    if others:
        names = words.first_few(others[:_MOST_NAMES], len(others))
        page.paragraph((Text("Also", "另有") + COLON + names + words.FULL_STOP, "dim"), indent=4, hang=4)
