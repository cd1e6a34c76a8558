"""The layout of the review screen, and moving about in it. The module `review` adds the actions that change things."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PureWindowsPath

from rich.text import Text as Styled
from textual import on
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.widgets import Input, Static

from checker.base.text import COMMA, Text
from checker.report.model import words
from checker.report.model.page import Piece
from checker.report.terminal.verdict import write_verdict
from checker.review.result_list import FACETS, Filter
from checker.review.session import ReviewSession
from tui.dialogs.filters import FilterDialog, facet_value_title
from tui.saved_state import SavedPosition
from tui.screens.base_screen import BaseScreen
from tui.selection import ResultAddress, SelectedResult
from tui.widgets.detail import MemberDetail
from tui.widgets.drawing import SectionPane
from tui.widgets.members import MemberList
from tui.widgets.page_view import PageView
from tui.widgets.titlebar import SEPARATOR, document_names
from tui.widgets.totals import TotalsBar
from tui.widgets.virtual_table import VirtualTable

_MOST_FILE_NAMES = 3


def _name_files(files: Sequence[str]) -> str:
    """Many files of one folder go by the name of that folder."""
    paths = [PureWindowsPath(file) for file in files]  # it splits at both / and \
    folder_names = {path.parent.name for path in paths}
    if len(paths) > _MOST_FILE_NAMES and len(folder_names) == 1 and all(folder_names):
        return folder_names.pop()
    return ", ".join(path.name for path in paths)


class ReviewNavigation(BaseScreen):
    """The list of members on the left, and the selected member on the right.

    A narrow terminal shows only one of the two: the member while the screen has the class `-detail`, else the list.
    """

    AUTO_FOCUS = "MemberList"

    def __init__(self, session: ReviewSession, first_position: SavedPosition) -> None:
        super().__init__()
        self.session = session
        self.selected: SelectedResult | None = None
        self._first_position = first_position
        self.totals = TotalsBar(session)
        self.notice = Static(id="notice")
        self.search_box = Input(first_position.text, compact=True, id="search")
        self.members = MemberList(session)
        self.verdict_preview = PageView("preview")  # under the list, on a narrow terminal
        self.verdict_preview.can_focus = False
        self.section_preview = SectionPane()  # under the list, on a wide and tall terminal
        self.detail = MemberDetail(first_position.tab, after_change=self.redraw)

    def compose_body(self) -> ComposeResult:
        yield self.totals
        yield self.notice
        with Horizontal(id="panes"):
            yield Vertical(self.search_box, self.members, self.verdict_preview, self.section_preview, id="left")
            yield self.detail

    def on_mount(self) -> None:
        self.restore_position(self._first_position)

    @property
    def selected_address(self) -> ResultAddress | None:
        if self.selected is None:
            return None
        return self.selected.address

    def current_position(self) -> SavedPosition:
        """Returns the position in a form that survives a reload: the section is given by its name, not by its row."""
        current_filter = self.members.filter
        position = SavedPosition(
            text=current_filter.text,
            facets={facet: sorted(values) for facet, values in current_filter.facets.items() if values},
            grouped=self.members.grouped,
            tab=self.detail.tabs.active,
        )
        if self.selected:
            label = self.selected.session.results.label(self.selected.first_row)
            position.section = (label.member, label.storey, label.section)
            position.check = self.selected.check
        return position

    def restore_position(self, position: SavedPosition) -> None:
        """Returns to a position. A section or a filter value that no longer exists is ignored."""
        result_list = self.session.result_list
        facets = {}
        for facet, values in position.facets.items():
            facets[facet] = frozenset(values).intersection(result_list.values(facet))
        address = None
        if position.section:
            first_row = result_list.first_named(position.section)
            if first_row is not None:
                address = ResultAddress(first_row, position.check)
        self.members.grouped = position.grouped
        self.apply_filter(Filter(position.text, facets), keep=address)

    def apply_filter(self, new_filter: Filter, keep: ResultAddress | None = None) -> None:
        """Lists what passes the filter. Selects `keep` if its section is listed, and otherwise the first result."""
        self.members.apply_filter(new_filter, cursor_on=keep)
        self.search_box.display = bool(new_filter.text) or self.search_box.has_focus
        item = self.members.current
        if item is None:
            self.select_result(None)
        elif keep and keep.first_row == item.first_row and self._has_result(keep):
            self.select_result(keep)
        else:
            self.select_result(item.address)
        self._update_titles()

    def _has_result(self, address: ResultAddress) -> bool:
        """A saved position may name a check of another rulebook."""
        return address.check in self.session.what_if.before(address.first_row).by_check

    def select_result(self, address: ResultAddress | None) -> None:
        """Shows this result in the panes. It does not move the cursor of the member list."""
        if address is None:
            self.selected = None
        else:
            self.selected = SelectedResult.at(self.session, address)
        self._update_panes()

    def redraw(self) -> None:
        """Shows the effect of a what-if change or of a decision."""
        self.select_result(self.selected_address)
        self.members.refresh_marks()
        self.totals.refresh()
        self._update_titles()
        self.refresh_bindings()

    def _update_panes(self) -> None:
        selected = self.selected
        detail_in_view = self.is_wide or self.has_class("-detail")
        self.detail.show(selected, detail_in_view)
        self.section_preview.show(selected, in_view=self.is_wide and self.is_tall)
        if not detail_in_view:
            page = self.new_page()
            if selected:
                write_verdict(page, selected.now, selected.result.row, selected.check)
            self.verdict_preview.show(page)

    def on_resize(self) -> None:
        self.set_class(self.detail.has_focus_within, "-detail")
        self._update_panes()

    def refresh_text(self) -> None:
        self._update_titles()
        self._update_panes()

    def _update_titles(self) -> None:
        self.title_bar.show(*self._screen_title())
        self.search_box.placeholder = self.localise(Text("Member, check or clause", "构件、验算项或条文号"))
        self.members.set_captions(self._list_title(), self._filter_summary())

    def _screen_title(self) -> list[Piece]:
        """Returns the names of the files, the number of what-if changes, the rulebook, and any saved run."""
        session = self.session
        file_names = _name_files(session.results.files)
        pieces: list[Piece] = [(file_names or session.decision_log.project, "bold")]
        if session.what_if.steps:
            changes = words.counted(len(session.what_if.steps), "what-if change", "what-if changes", "步试算")
            pieces += [SEPARATOR, (changes, "bold yellow")]
        pieces += [SEPARATOR, document_names(session.book)]
        if session.decision_log.record:
            pieces += [SEPARATOR, Text("run ", "记录 ") + str(session.decision_log.record.id)]
        return pieces

    def _list_title(self) -> Styled:
        if self.members.grouped:
            return self.styled((Text("By check", "按验算项"), "bold"))
        count = words.counted(len(self.session.results.sections), "section", "sections", "个截面")
        if self.members.filter:
            count = Text.same(f"{self.members.row_count}/") + count
        return self.styled((Text("Members", "构件"), "bold"), " · ", count)

    def _filter_summary(self) -> Styled:
        titles = []
        if self.members.filter.subset:
            titles.append(self.members.filter.subset.title)
        for facet in FACETS:
            for value in sorted(self.members.filter.of(facet)):
                titles.append(facet_value_title(self.session.book, facet, value))
        if not titles:
            return Styled()
        return self.styled((Text("only: ", "仅：") + COMMA.join(titles), "yellow"))

    @on(VirtualTable.Moved, "MemberList")
    def _follow_member_cursor(self) -> None:
        item = self.members.current
        if item and item.address != self.selected_address:
            self.select_result(item.address)

    @on(VirtualTable.Moved, "CheckList")
    def _follow_check_cursor(self) -> None:
        if self.selected is None:
            return
        check = self.detail.checks.current_check
        if check != self.selected.check:
            self.select_result(ResultAddress(self.selected.first_row, check))

    @on(VirtualTable.Selected, "MemberList")
    def _focus_checks(self) -> None:
        """On a narrow terminal, the selected member then replaces the list."""
        if not self.is_wide:  # a change of class styles the whole screen again
            self.add_class("-detail")
        self._update_panes()
        self.set_focus(self.detail.checks)

    @on(VirtualTable.Selected, "CheckList")
    def _focus_open_tab(self) -> None:
        self.action_tab(self.detail.tabs.active)

    def action_tab(self, name: str) -> None:
        self._focus_checks()
        self.detail.open_tab(name)

    def _focus_members(self) -> None:
        self.remove_class("-detail")
        self._update_panes()
        self.set_focus(self.members)

    def action_back(self) -> None:
        """Goes from the member to the list. In the search box it clears the search; in the list, the filter too."""
        if self.detail.has_focus_within:
            self._focus_members()
            return
        new_filter = Filter()
        if self.search_box.has_focus:
            new_filter = replace(self.members.filter, text="")
        self.set_focus(self.members)
        self.search_box.value = ""
        self.apply_filter(new_filter, keep=self.selected_address)

    def action_search(self) -> None:
        self._focus_members()
        self.search_box.display = True
        self.set_focus(self.search_box)

    @on(Input.Changed, "#search")
    def _follow_search_text(self) -> None:
        if self.search_box.value != self.members.filter.text:
            self.apply_filter(replace(self.members.filter, text=self.search_box.value))

    @on(Input.Submitted, "#search")
    def _leave_search_box(self) -> None:
        self.set_focus(self.members)
        self.search_box.display = bool(self.search_box.value)

    def action_filter(self) -> None:
        def apply_unless_cancelled(new_filter: Filter | None) -> None:
            if new_filter is not None:
                self.apply_filter(new_filter)

        self.app.push_screen(FilterDialog(self.session, self.members.filter), apply_unless_cancelled)

    def action_toggle_grouping(self) -> None:
        """The list by check starts with its groups closed. The list by member keeps the selected result."""
        self.members.grouped = not self.members.grouped
        self._focus_members()
        if self.members.grouped:
            self.apply_filter(self.members.filter)
        else:
            self.apply_filter(self.members.filter, keep=self.selected_address)

    def action_toggle_unchecked(self) -> None:
        self.detail.checks.show_unchecked = not self.detail.checks.show_unchecked
        self._focus_checks()

    def action_next_finding(self, direction: int) -> None:
        """Selects the next finding in the list, or the previous one if `direction` is -1."""
        finding = None
        if self.selected:
            finding = self.session.result_list.next_finding(
                self.members.results, self.selected.first_row, self.selected.check, direction, self.members.grouped
            )
        if finding is None:
            self.base_app.show_message(Text("No finding is listed.", "列表中没有待审查项。"))
            return
        address = ResultAddress(*finding)
        self.members.go_to(address)
        self.select_result(address)
