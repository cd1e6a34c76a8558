"""The review screen: its keys, and those of its actions that change, decide, write or open something."""

from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import ClassVar

from textual.binding import BindingType

from checker.base.errors import RccheckError
from checker.base.text import COLON, COMMA, Text
from checker.fixes.what_if import ChangedCell
from checker.report.explain.tree import RuleLocation
from checker.report.model import words
from checker.report.model.editable_inputs import chinese_words
from checker.report.model.questions import open_questions
from checker.review.answers import unread_columns
from checker.review.decisions import Review
from checker.review.result_list import OPEN, Facet, Subset
from checker.review.session import ReviewSession
from checker.store.records import Action
from tui.awaiting_bars import awaiting_bars_in
from tui.building.overview_blocks import PROBLEMS_PAGE, QUESTIONS_FORM
from tui.dialogs.decision import DecisionDialog
from tui.dialogs.rulebooks import COMPARE_WITH, ask_for_rulebook
from tui.exports import make_report_dialog, make_schedule_dialog
from tui.keys import bind_key
from tui.saved_state import SavedPosition
from tui.screens.answers import AnswersScreen, open_items
from tui.screens.building_navigation import BuildingNavigation
from tui.screens.editions import open_editions_screen
from tui.screens.problems import ProblemsScreen, list_audit_notes
from tui.screens.rules import RulesScreen
from tui.selection import row_name
from tui.widgets.block_list import BlockList
from tui.widgets.totals import AWAITING_BARS, PROBLEMS, TotalsBar
from tui.widgets.whatif import WhatIfPane
from tui.widgets.working import WorkingPane

_FILE_POLL_INTERVAL = 1.0  # seconds between two looks at whether the files have changed
_CHECKING = Text("Checking…", "正在验算……")
_FILE_CHANGED = Text(
    "The file has changed on disk. Press F5 or click here to reload it.",
    "文件已在磁盘上改动。按 F5 或点击此处重新读取。",
)
_CHANGES_DROPPED = Text(
    "What-if changes that no longer fit, and were dropped: {n}.", "有 {n} 步试算已不再适用，已舍弃。"
)
_QUESTIONS_KEY = Text("Questions whose answers settle undecided results", "待确认的问题，答复后可判定待定项")
_ACTIONS_ON_A_RESULT = ("edit", "fix", "decide", "rule", "next_finding")
_NOT_ON_THE_BUILDING = ("back", "edit", "fix", "decide", "rule", "toggle_unchecked")


@lru_cache(maxsize=1)  # the key bar asks again and again
def _has_questions(session: ReviewSession, project_file: Path | None) -> bool:
    """Whether there is anything to answer, or a project file whose answers can be removed."""
    if project_file is None:
        return bool(open_questions(awaiting_bars_in(session).summary.rest))
    return str(project_file) in session.results.files or bool(open_items(session))


class ReviewScreen(BuildingNavigation):
    """The main screen of a review. The key bar shows the keys in this order, as far as they fit."""

    BINDINGS: ClassVar[list[BindingType]] = [
        bind_key(
            "escape", "back", Text("Back to the list; clear the filter", "返回列表；清除筛选"), Text("Back", "返回")
        ),
        bind_key("h", "building", Text("Show the whole building", "显示整体概况"), Text("Building", "整体")),
        bind_key("h", "members", Text("List all members", "列出全部构件"), Text("Members", "构件")),
        bind_key("n", "next_finding(1)", Text("Next finding", "下一个待审查项"), Text("Next", "下一项")),
        bind_key("p,N", "next_finding(-1)", Text("Previous finding", "上一个待审查项")),
        bind_key("slash", "search", Text("Search members and checks", "搜索构件和验算项"), Text("Search", "搜索")),
        bind_key("f", "filter", Text("Filter the list", "筛选列表"), Text("Filter", "筛选")),
        bind_key("i", "questions", _QUESTIONS_KEY, Text("Questions", "待确认")),
        bind_key("e", "edit", Text("What if: change an input", "试算：修改输入项"), Text("Edit", "试算")),
        bind_key("m", "fix", Text("Apply the first proposed fix", "采用第一个修改方案"), Text("Fix", "修改")),
        bind_key("u,ctrl+z", "undo", Text("Undo the last change", "撤销上一步修改"), Text("Undo", "撤销")),
        bind_key("c", "decide('confirm')", Text("Confirm this finding", "确认此项"), Text("Confirm", "确认")),
        bind_key("w", "decide('waive')", Text("Waive this finding", "豁免此项"), Text("Waive", "豁免")),
        bind_key("t", "decide('comment')", Text("Comment on this result", "批注此项"), Text("Comment", "批注")),
        bind_key("C", "decide('confirm', True)", Text("Confirm all that pass the filter", "确认筛选出的全部项")),
        bind_key("W", "decide('waive', True)", Text("Waive all that pass the filter", "豁免筛选出的全部项")),
        bind_key("T", "decide('comment', True)", Text("Comment on all that pass the filter", "批注筛选出的全部项")),
        bind_key("r", "rule", Text("Go to this step's rule or table", "查看此步骤的规则或表格"), Text("Rule", "条文")),
        bind_key("R", "browse_rules", Text("Browse the rules", "浏览规则库")),
        bind_key(
            "g", "toggle_grouping", Text("Group by check, or by member", "按验算项或按构件列出"), Text("Group", "分组")
        ),
        bind_key(
            "a", "toggle_unchecked", Text("Show or hide the checks that were not made", "显示或隐藏未验算、不适用的项")
        ),
        bind_key("b", "switch_rulebook", Text("Switch rulebook", "切换规则库"), Text("Rulebook", "规范")),
        bind_key("v", "compare", Text("Compare with another rulebook", "与另一规则库并列对比"), Text("Versus", "对比")),
        bind_key(
            "s", "export_schedule", Text("Export the changed schedule", "导出修改后的构件表"), Text("Save", "另存")
        ),
        bind_key("o", "export_report", Text("Export a report", "导出报告"), Text("Report", "报告")),
        bind_key("i", "problems", Text("Rows that could not be read, and notes", "未能读取的行及说明")),
        bind_key("f5,ctrl+r", "reload", Text("Read the files again", "重新读取文件")),
        bind_key("1", "tab('working')", Text("Show the working", "显示计算过程")),
        bind_key("2", "tab('whatif')", Text("Show the inputs and fixes", "显示输入项和修改方案")),
        bind_key("3", "tab('drawing')", Text("Show the section and curves", "显示截面和曲线")),
        bind_key("4", "tab('decisions')", Text("Show the decisions", "显示审查意见")),
    ]

    def __init__(self, session: ReviewSession, first_position: SavedPosition) -> None:
        super().__init__(session, first_position)
        self._exported_cells: list[ChangedCell] = []  # the what-if changes as they were last written

    def on_mount(self) -> None:
        self.set_interval(_FILE_POLL_INTERVAL, self._update_file_notice)
        self.call_after_refresh(self._start_session)

    def _start_session(self) -> None:
        """Reads the stored decisions and shows the notes. Opens the form or the problems if the input needs it."""
        reading = Text("Reading decisions…", "正在读取审查意见……")
        self.base_app.run_job(reading, self.session.decision_log.load, self._show_stored_decisions)
        has_refused_column = any(problem.severity == "error" for problem in unread_columns(self.session.results))
        if has_refused_column and self.session.project_file:
            self.action_questions()
        elif self.session.results.members.height == 0:
            self.action_problems()
        if not self.shows_building:  # that view has the notes at its top
            for note in list_audit_notes(self.session):
                self.base_app.show_message(note, "warning")

    def _show_stored_decisions(self, review: Review | None) -> None:
        if review is None:
            return
        if self.members.filter.of("decision"):
            self.restore_position(self.current_position())
        self.redraw()

    @property
    def has_unexported_changes(self) -> bool:
        changed_cells = self.session.what_if.cells
        return bool(changed_cells) and changed_cells != self._exported_cells

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Tells Textual whether a key works just now."""
        if action in ("undo", "export_schedule"):
            return bool(self.session.what_if.steps)
        if action == "building":
            return self.has_building and not self.shows_building
        if action == "members":
            return self.shows_building
        if self.shows_building and action in _NOT_ON_THE_BUILDING:
            return False
        if action == "back":
            return not self.members.has_focus or bool(self.members.filter) or self.has_building
        if action == "reload":
            return self.session.origin is None  # a saved run has no files
        if action == "questions":  # without any, the same key runs the action "problems"
            return _has_questions(self.session, self.session.project_file)
        if action in _ACTIONS_ON_A_RESULT:
            return self.selected is not None
        return True

    def refresh_text(self) -> None:
        super().refresh_text()
        self._update_file_notice()

    def _update_file_notice(self) -> None:
        self.notice.display = self.session.outdated
        if self.notice.display:
            self.notice.update(f"[@click=screen.reload]{self.localise(_FILE_CHANGED)}[/]")

    def on_totals_bar_clicked(self, event: TotalsBar.Clicked) -> None:
        if event.target == PROBLEMS:
            self.action_problems()
        elif event.target == AWAITING_BARS:
            self.open_subset(awaiting_bars_in(self.session).subset)
        elif event.target == OPEN:
            self._toggle_filter_value("decision", OPEN)
        else:
            self._toggle_filter_value("status", event.target)

    def on_block_list_chosen(self, event: BlockList.Chosen) -> None:
        if isinstance(event.target, Subset):
            self.open_subset(event.target)
        elif event.target == QUESTIONS_FORM:
            self.action_questions()
        elif event.target == PROBLEMS_PAGE:
            self.action_problems()

    def _toggle_filter_value(self, facet: Facet, value: str) -> None:
        """Lists only the results with this value. If that is the filter already, lists all values again."""
        old_filter = self.members.filter
        facets = dict(old_filter.facets)
        if old_filter.of(facet) == {value}:
            facets[facet] = frozenset()
        else:
            facets[facet] = frozenset([value])
        self.action_members()
        self.apply_filter(replace(old_filter, facets=facets))

    def _rule_of_focused_step(self) -> RuleLocation | None:
        """Returns the rule of the step under the cursor, or None unless the working has the focus."""
        working = self.query_one(WorkingPane)
        if working.has_focus_within and working.current_step:
            return working.current_step.location
        return None

    def action_rule(self) -> None:
        if self.selected is None:
            return
        location = self._rule_of_focused_step() or RuleLocation("checks", self.selected.result.outcome.rule)
        self.app.push_screen(RulesScreen(self.session.book, self.session.library_source, location))

    def action_browse_rules(self) -> None:
        self.app.push_screen(RulesScreen(self.session.book, self.session.library_source))

    def action_problems(self) -> None:
        self.app.push_screen(ProblemsScreen(self.session))

    def action_questions(self) -> None:
        """Opens the form, and checks again once it is saved. Without a project file, the questions are only listed."""
        if self.session.project_file is None:
            self.action_problems()
            return
        try:
            form = AnswersScreen(self.session, self.session.project_file)
        except RccheckError as error:
            self.base_app.show_message(error.text, "error")
            return

        def check_again(_: None) -> None:
            if form.has_saved:
                self.action_reload()

        self.app.clear_notifications()  # they would cover the form
        self.app.push_screen(form, check_again)

    def action_edit(self) -> None:
        """Opens the What if tab. If the cursor is on an input, there or in the working, starts to edit that input."""
        what_if_pane = self.query_one(WhatIfPane)
        was_in_pane = what_if_pane.has_focus_within
        rule = self._rule_of_focused_step()
        self.action_tab("whatif")
        if rule and rule.section == "fields":
            what_if_pane.edit(rule.name)
        elif was_in_pane:
            what_if_pane.edit()

    def action_fix(self) -> None:
        """Opens the What if tab and applies its first fix."""
        focused = self.focused
        self.action_tab("whatif")
        if focused and self.has_class("-wide") and not self.detail.tabs.has_focus_within:
            self.set_focus(focused)
        self.query_one(WhatIfPane).fixes.choose_first()

    def action_undo(self) -> None:
        undone_cells = self.session.what_if.undo()
        if not undone_cells:
            return
        label = row_name(self.session.results, undone_cells[0].row)
        undone = Text("Undone on {name}", "已撤销 {name} 的修改").fill(name=label)
        restored_values = words.distinct(self._restored_value(cell) for cell in undone_cells)
        self.base_app.show_message(undone + COLON + COMMA.join(restored_values))
        self.redraw()

    def _restored_value(self, cell: ChangedCell) -> Text:
        field = self.session.book.fields[cell.field]
        value = cell.before or "–"
        return Text(f"{cell.field} → {value}", f"{field.title.zh} → {chinese_words(field).get(value, value)}")

    def action_decide(self, action: Action, for_all: bool = False) -> None:
        if self.selected:
            dialog = DecisionDialog(self.selected, self.members.results, action, for_all)
            self.app.push_screen(dialog, self._show_new_decisions)

    def _show_new_decisions(self, count: int | None) -> None:
        if not count:
            return
        self.base_app.show_message(words.counted(count, "decision stored.", "decisions stored.", "项意见已保存。"))
        if self.members.filter.of("decision"):
            self.apply_filter(self.members.filter)
        self.redraw()

    def action_export_schedule(self) -> None:
        def remember_export(written_path: Path | None) -> None:
            if written_path:
                self._exported_cells = self.session.what_if.cells

        self.app.push_screen(make_schedule_dialog(self.session, self.base_app.lang), remember_export)

    def action_export_report(self) -> None:
        self.app.push_screen(make_report_dialog(self.session, self.base_app.lang))

    def action_compare(self) -> None:
        def compare_with(code: str) -> None:
            open_editions_screen(self.base_app, self.session, code)

        ask_for_rulebook(self.base_app, self.session.library_source, COMPARE_WITH, self.session.book, compare_with)

    def action_switch_rulebook(self) -> None:
        heading = Text("Check against", "选择验算所用的规则库")
        ask_for_rulebook(self.base_app, self.session.library_source, heading, self.session.book, self.action_reload)

    def action_reload(self, code: str | None = None) -> None:
        """Reads and checks the input again, under the rulebook of that code or else under the same one."""
        if _CHECKING not in self.base_app.jobs:
            self.base_app.run_job(_CHECKING, partial(self.session.reload, code), self._replace_session)

    def _replace_session(self, session: ReviewSession) -> None:
        """Keeps the position, and the what-if changes that still fit."""
        position = self.current_position()
        dropped_count = session.what_if.replay_from(self.session.what_if)
        self.session = session
        self.members.session = session
        self.totals.session = session
        self.restore_position(position)
        if not self.has_building:
            self.action_members()
        self.redraw()
        self._update_file_notice()
        self._start_session()
        if dropped_count:
            self.base_app.show_message(_CHANGES_DROPPED.fill(n=dropped_count), "warning")
