"""The first page of a building as blocks of lines, each of which leads to its results."""

from collections.abc import Iterator

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import COLON, SEMICOLON, Lang, Text
from checker.engine import ordering
from checker.engine.places import BUILDING
from checker.report.model import questions, totals, words
from checker.report.model.page import Page, Piece, header_row
from checker.report.overview.building import Building
from checker.report.overview.declared import WHOLE_KINDS
from checker.report.overview.findings import Finding
from checker.report.overview.first_page import FirstPage
from checker.report.overview.indices import DIRECTIONS, INDEX, LIMIT, VERDICT
from checker.review.result_list import Subset
from checker.review.session import ReviewSession
from tui import status_styles
from tui.awaiting_bars import awaiting_bars_in
from tui.building.effects import list_effects
from tui.building.rows import buildings_of, subset_of
from tui.screens.problems import list_audit_notes
from tui.widgets.block_list import Block

PROBLEMS_PAGE = "problems"
QUESTIONS_FORM = "questions"
_LABEL_WIDTH = 11
_MOST_RANGES = 8
_MOST_REASONS = 5
_SEVERITY_STYLES = {"mandatory": "bold red", "fail": words.STYLE["fail"], "advisory": words.STYLE["advisory"]}
_WITH_WHAT_IF = Text(
    "The facts, indices and plots include these changes. The findings are those of the files.",
    "概况、整体指标和图形已含试算的修改；问题清单仍针对原文件。",
)


class OverviewBlocks:
    """Lays out one language. A block's target is a `Subset`, PROBLEMS_PAGE or QUESTIONS_FORM."""

    def __init__(self, session: ReviewSession, base: AuditResults, first_page: FirstPage, lang: Lang) -> None:
        """`base` is the audit with the what-if changes that other rows read."""
        self.session = session
        self.audit = session.results
        self.base = base
        self.first_page = first_page
        self.lang = lang

    def __iter__(self) -> Iterator[Block]:
        yield from self._head()
        yield from self._what_if()
        for building in buildings_of(self.base):
            yield from self._facts(building)
            yield from self._indices(building)
        yield from self._extent()
        yield from self._findings()
        yield from self._open_points()
        yield from self._questions()

    def _line(self, *pieces: Piece, target: object = None) -> Block:
        page = Page(self.lang)
        page.line(*pieces)
        return Block(page.lines, target)

    def _labelled(self, page: Page, label: Text, text: Text) -> None:
        padding = max(_LABEL_WIDTH - page.styled(label).cell_len, 1)
        page.line((label, "dim"), " " * padding, text)

    def _with_status(self, title: Text, *statuses: str) -> Subset:
        return Subset(title, totals.outcome_column(self.audit, lambda outcome: outcome.status in statuses, pl.Boolean))

    def _head(self) -> Iterator[Block]:
        everything = Subset(Text("all members", "全部构件"), pl.lit(True))
        yield self._line((self.first_page.headline, "bold"), target=everything)
        for notice in [*self.first_page.warnings, *list_audit_notes(self.session)]:
            yield self._line(("! ", "bold yellow"), (notice, "yellow"))._replace(hang=2)
        if self.audit.problems:
            count = words.counted(len(self.audit.problems), "problem", "problems", "处问题")
            text = Text("The input has {count}: ", "输入中有 {count}：").fill(count=count)
            first = min(self.audit.problems, key=lambda problem: problem.severity != "error")
            block = self._line(("! ", "bold yellow"), (text + first.message, "yellow"), target=PROBLEMS_PAGE)
            yield block._replace(hang=2)

    def _what_if(self) -> Iterator[Block]:
        if self.base is self.audit:
            return
        yield self._line("")
        yield self._line((Text("What if", "试算") + COLON, "bold yellow"), (_WITH_WHAT_IF, "yellow"))
        for effect in list_effects(self.audit, self.base):
            sign = (f"{status_styles.SIGNS[effect.now]} ", status_styles.COLOURS[effect.now])
            changed = subset_of(self.audit, effect.text, effect.rows, [effect.check])
            yield self._line(sign, effect.text, target=changed)._replace(hang=2)

    def _facts(self, building: Building) -> Iterator[Block]:
        yield self._line("")
        page = Page(self.lang)
        if building.name:
            page.line((building.name, "bold"))
        for label, text in building.facts:
            self._labelled(page, label, text)
        is_its_row = (pl.col("kind") == BUILDING) & (pl.col("building") == building.name)
        rows = self.first_page.places.select(is_its_row.arg_true()).to_series()
        if page.lines:
            yield Block(page.lines, subset_of(self.audit, Text("the building", "结构整体"), rows), _LABEL_WIDTH)

    def _indices(self, building: Building) -> Iterator[Block]:
        if not building.indices:
            return
        rows: list[list[Piece]] = [["", (INDEX, "bold"), *header_row(*DIRECTIONS.values(), LIMIT, VERDICT)]]
        for row in building.indices:
            outcomes = [result.outcome for result in building.results[row.index.check]]
            verdict, style = status_styles.outcome_cell(min(outcomes, key=ordering.severity))
            sign = status_styles.SIGNS[row.status]  # it comes first, because a narrow terminal may cut off the word
            word = Text(verdict.en.removeprefix(f"{sign} "), verdict.zh.removeprefix(f"{sign} "))
            rows.append([(sign, style), row.title, *row.cells, row.limit, (word, style)])
        page = Page(self.lang)
        page.table(rows, indent=0)
        yield self._line("")
        yield Block(page.lines[:1], is_table_row=True)
        for row, line in zip(building.indices, page.lines[1:], strict=True):
            check = row.index.check
            results = subset_of(self.audit, row.title, [result.row for result in building.results[check]], [check])
            yield Block([line], results, is_table_row=True)

    def _extent(self) -> Iterator[Block]:
        page = Page(self.lang)
        for label, text in self.first_page.extent:
            self._labelled(page, label, text)
        rows = (~self.first_page.places["kind"].is_in(WHOLE_KINDS)).arg_true()
        yield self._line("")
        yield Block(page.lines, subset_of(self.audit, Text("members", "构件"), rows), _LABEL_WIDTH)

    def _findings(self) -> Iterator[Block]:
        findings = self.first_page.findings
        for severity, style in _SEVERITY_STYLES.items():
            of_severity = [finding for finding in findings if finding.severity == severity]
            if of_severity:
                yield self._line("")
                heading = words.severities(self.audit.book)[severity]
                yield self._line((heading + words.count_in_brackets(len(of_severity)), style))
                yield from map(self._finding, of_severity)

    def _finding(self, finding: Finding) -> Block:
        first_page = self.first_page
        title = first_page.title_of(finding)
        page = Page(self.lang)
        page.line(
            (f"{finding.number:>2}. ", _SEVERITY_STYLES[finding.severity]),
            (title, "bold"),
            (words.DOT + first_page.source_of(finding), "dim"),
            (words.bracketed(first_page.date_mark(finding)), "green"),
        )
        where = words.join_filled(SEMICOLON, [first_page.where(finding, _MOST_RANGES), first_page.worst_of(finding)])
        page.line(where, (words.bracketed(first_page.remark_on(finding.faults)), "dim"), indent=4)
        results = subset_of(self.audit, title, [result.row for result in finding.results], finding.checks)
        return Block(page.lines, results, hang=4, is_finding=True)

    def _open_points(self) -> Iterator[Block]:
        awaiting_bars = awaiting_bars_in(self.session)
        rest = awaiting_bars.summary.rest
        if awaiting_bars.summary.text:
            yield self._line("")
            yield self._line((awaiting_bars.summary.text, "yellow"), target=awaiting_bars.subset)
        if rest.unchecked_count:
            title = Text("No check decided", "没有任何验算结论")
            names = totals.name_sections(rest, rest.unchecked.head(2).to_list(), rest.unchecked_count)
            yield self._line((title, "yellow"), COLON, names, target=subset_of(self.audit, title, rest.unchecked))
        groups = totals.group_by_reason(rest, "out_of_scope", most_names=0)
        if groups:
            title = Text("Check by other means", "需另行验算")
            page = Page(self.lang)
            page.line((title + words.count_in_brackets(rest.summary["out_of_scope"]), words.STYLE["out_of_scope"]))
            for group in groups[:_MOST_REASONS]:
                reason = words.strip_full_stop(group.outcomes[0].reason)
                page.line(reason, (words.count_in_brackets(group.results), "dim"), indent=4)
            yield self._line("")
            yield Block(page.lines, self._with_status(title, "out_of_scope"), hang=4)

    def _questions(self) -> Iterator[Block]:
        asked = questions.open_questions(awaiting_bars_in(self.session).summary.rest)
        if asked:
            yield self._line("")
            yield self._line((questions.TITLE + words.count_in_brackets(len(asked)), words.STYLE["incomplete"]))
        for number, question in enumerate(asked, 1):
            waiting = words.bracketed(words.counted(question.results, "result waits", "results wait", "项待定"))
            block = self._line(f"{number:>2}. ", question.text, (waiting, "dim"), target=QUESTIONS_FORM)
            yield block._replace(hang=4)
