"""The screen that shows the same members under two rulebooks: which verdicts change, and why."""

from collections.abc import Sequence
from functools import lru_cache
from typing import ClassVar

import polars as pl
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal

from checker.audit.results import AuditResults
from checker.base.text import SEMICOLON, Text
from checker.compare.rulebooks import NO_REASON, RulebookPair
from checker.compare.status_changes import SideResult, StatusChange
from checker.report.explain.explanation import explain_check
from checker.report.model import cause_text, change_text
from checker.report.model.page import Page
from checker.report.model.words import ratio_text
from checker.report.terminal.comparison import HEADINGS, rulebook_names
from checker.report.terminal.explanation import write_explanation
from checker.review.session import ReviewSession, checked_results
from tui import status_styles
from tui.base_app import BaseApp
from tui.keys import BACK, bind_key
from tui.screens.base_screen import BaseScreen
from tui.widgets.page_view import PageView
from tui.widgets.titlebar import ARROW
from tui.widgets.virtual_table import Cell, ListColumn, VirtualTable

_COMPARING = Text("Comparing…", "正在对比……")


def _short_name(audit: AuditResults, other_audit: AuditResults) -> str:
    """Names a rulebook by the documents that the other one lacks. A narrow column has no room for more."""
    names = list(audit.book.names.values())
    distinct_names = [name for name in names if name not in other_audit.book.names.values()]
    return " + ".join(distinct_names or names)


class StatusChangeList(VirtualTable):
    """One row for each result, with its status and ratio under each rulebook."""

    EMPTY_TEXT = Text("No verdict changes. Press a to show every result.", "验算结论均无变化，按 a 显示全部结果。")

    def __init__(self, pair: RulebookPair) -> None:
        super().__init__()
        self.pair = pair
        self.frame = pair.changed
        self.change_at = lru_cache(maxsize=256)(self._read_change)

    def show(self, frame: pl.DataFrame) -> None:
        self.frame = frame
        self.change_at.cache_clear()
        self.reset_rows(frame.height)

    def _read_change(self, row: int) -> StatusChange:
        return self.pair.list_changes(self.frame.slice(row, 1))[0]

    def columns(self) -> Sequence[ListColumn]:
        return [
            ListColumn(Text("Member", "构件"), 12, share=2),
            ListColumn(Text("Check", "验算项"), 12, share=3),
            ListColumn(Text.same(_short_name(self.pair.before, self.pair.after)), 16, share=2),
            ListColumn(width=1),
            ListColumn(Text.same(_short_name(self.pair.after, self.pair.before)), 16, share=2),
            ListColumn(Text("Change", "变化"), 18, share=1, min_table_width=110),
        ]

    def cells(self, row: int) -> Sequence[Cell]:
        status_change = self.change_at(row)
        kind_of_change: Cell = ""
        if status_change.change:
            kind_of_change = (HEADINGS[status_change.change], change_text.STYLES[status_change.change])
        return [
            str(status_change.label),
            status_change.outcome.title,
            _side_cell(status_change.before),
            _sign_cell(status_change),
            _side_cell(status_change.after),
            kind_of_change,
        ]


def _side_cell(side: SideResult) -> Cell:
    if side.outcome is None:
        return change_text.STATES[side.state], "dim"
    status = side.outcome.status
    return status_styles.status_label(status) + f" {ratio_text(side.ratio)}", status_styles.COLOURS[status]


def _sign_cell(status_change: StatusChange) -> Cell:
    """Returns → if the verdict changes, ≠ if only the ratio does, and = if neither does."""
    if status_change.change not in (None, "still_failing"):
        return "→", "bold"
    if ratio_text(status_change.before.ratio) != ratio_text(status_change.after.ratio):
        return "≠", "dim"
    return "=", "dim"


class EditionsScreen(BaseScreen):
    """The list of results. Below it stand the causes of the one under the cursor, and its working on both sides."""

    BINDINGS: ClassVar[list[BindingType]] = [
        BACK,
        bind_key(
            "a",
            "toggle_all_results",
            Text("Show every result, or only those that change", "显示全部结果，或仅显示有变化的"),
            Text("All results", "全部结果"),
        ),
    ]

    def __init__(self, pair: RulebookPair) -> None:
        super().__init__()
        self.pair = pair
        self.change_list = StatusChangeList(pair)
        self.causes = PageView("causes")
        self.working_before = PageView()
        self.working_after = PageView()
        self.show_all_results = False

    def compose_body(self) -> ComposeResult:
        yield self.change_list
        yield self.causes
        yield Horizontal(self.working_before, self.working_after, id="sides")

    def on_mount(self) -> None:
        self._show_results(self.pair.changed)

    def _show_results(self, frame: pl.DataFrame) -> None:
        if self.is_attached:  # the user may have closed the screen while the job ran
            self.change_list.show(frame)
            self.refresh_text()

    def _find_results(self) -> pl.DataFrame:
        if self.show_all_results:
            return checked_results(self.pair)
        return self.pair.changed

    def action_toggle_all_results(self) -> None:
        self.show_all_results = not self.show_all_results
        self.base_app.run_job(_COMPARING, self._find_results, self._show_results)

    def refresh_text(self) -> None:
        before = self.pair.before
        after = self.pair.after
        self.title_bar.show((rulebook_names(before), "bold"), ARROW, (rulebook_names(after), "bold"))
        counts = []
        for kind, count in self.pair.counts.items():
            heading = HEADINGS[kind]
            counts.append(Text(f"{count} {heading.en.lower()}", f"{heading.zh} {count} 项"))
        self.change_list.border_title = self.styled(SEMICOLON.join(counts))
        self.causes.border_title = self.styled(Text("Why", "原因"))
        self.working_before.border_title = self.styled(_short_name(before, after))
        self.working_after.border_title = self.styled(_short_name(after, before))
        self._show_details()

    def on_virtual_table_moved(self) -> None:
        self._show_details()

    def _show_details(self) -> None:
        if self.change_list.row_count == 0:
            for page_view in (self.causes, self.working_before, self.working_after):
                page_view.show(self.new_page())
            return
        row = self.change_list.cursor
        status_change = self.change_list.change_at(row)
        self.causes.show(self._causes_page(row))
        self.working_before.show(self._working_page(self.pair.before, status_change.before))
        self.working_after.show(self._working_page(self.pair.after, status_change.after))

    def _causes_page(self, row: int) -> Page:
        status_change = self.change_list.change_at(row)
        reasons_by_position = self.pair.find_reasons(self.change_list.frame.slice(row, 1))
        reasons = reasons_by_position.get(status_change.position, NO_REASON)
        page = self.new_page()
        for text in cause_text.reasons(status_change, reasons):
            page.line(text)
        page.line((cause_text.moved_text(cause_text.unstated_values(reasons)), "dim"))
        return page

    def _working_page(self, audit: AuditResults, side: SideResult) -> Page:
        page = self.new_page()
        if side.outcome and side.row is not None:
            explanation = explain_check(audit, side.row, side.outcome.check, lang=page.lang)
            write_explanation(page, explanation, verdict_first=True)
        else:
            page.line((change_text.STATES[side.state], "dim"))
        return page


def open_editions_screen(app: BaseApp, session: ReviewSession, code: str) -> None:
    """Checks the input under the rulebook of that code in the background, and then shows the comparison."""
    app.run_job(_COMPARING, lambda: session.compare_with(code), lambda pair: app.push_screen(EditionsScreen(pair)))
