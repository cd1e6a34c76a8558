"""Moving between the view of a whole building and the list of its members."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from textual import on
from textual.app import ComposeResult
from textual.worker import get_current_worker

from checker.audit.results import AuditResults
from checker.base.text import Text
from checker.report.model import words
from checker.report.overview.declared import is_whole_building
from checker.review.result_list import Filter, Subset
from checker.review.session import ReviewSession
from tui.awaiting_bars import awaiting_bars_in
from tui.building.effects import Effect, list_effects
from tui.building.rows import subset_of
from tui.saved_state import SavedPosition
from tui.screens.review_navigation import ReviewNavigation
from tui.widgets.building import BUILDING_TABS, BuildingView
from tui.widgets.drawing import SectionPane
from tui.widgets.virtual_table import VirtualTable

_is_whole_building = lru_cache(maxsize=1)(is_whole_building)  # the key bar asks again and again
_MOST_EFFECTS = 4
_CHECKING = Text("What if…", "正在试算……")


class _CheckedRows(NamedTuple):
    base: AuditResults
    effects: list[Effect]


class BuildingNavigation(ReviewNavigation):
    """While the screen has the class `-building`, the building view takes the place of the list and the member."""

    def __init__(self, session: ReviewSession, first_position: SavedPosition) -> None:
        super().__init__(session, first_position)
        self.building: BuildingView | None = None
        self.is_following_links = False  # from a what-if change until its effect on all rows is drawn
        self._base = session.what_if.base  # as it was last drawn
        if self.has_building:
            self.building = BuildingView()
            self.add_class("-building")

    @property
    def has_building(self) -> bool:
        return _is_whole_building(self.session.results)

    @property
    def shows_building(self) -> bool:
        return self.has_class("-building")

    def compose_body(self) -> ComposeResult:
        yield from super().compose_body()
        if self.building:
            yield self.building

    def on_mount(self) -> None:
        if self.shows_building:
            self.call_after_refresh(self.action_building)

    async def action_building(self) -> None:
        if self.building is None:  # the input has gained its building since it was opened
            self.building = BuildingView()
            await self.mount(self.building, after="#panes")
        if self.members.filter.subset:  # a later search is of all members
            self.apply_filter(replace(self.members.filter, subset=None), keep=self.selected_address)
        self.add_class("-building")
        self.building.show(self.session)
        self.building.open_tab(self.building.tabs.active)
        self.refresh_bindings()

    def action_members(self) -> None:
        if self.shows_building:
            self._focus_members()

    def _focus_members(self) -> None:
        self.remove_class("-building")
        super()._focus_members()
        self.refresh_bindings()

    def open_subset(self, subset: Subset) -> None:
        """Lists these results, in place of any filter."""
        self.search_box.value = ""
        self.members.grouped = False
        self.apply_filter(Filter(subset=subset))
        self._focus_members()

    @on(VirtualTable.Selected, "StoreyList")
    def _open_storey(self) -> None:
        if self.building and (storey := self.building.storeys.current):
            title = Text("storey {name}", "楼层 {name}").fill(name=storey.name)
            self.open_subset(subset_of(self.session.results, title, storey.rows))

    def action_back(self) -> None:
        """From the list, goes up to the building, unless there is a filter of the user's own to clear first."""
        current_filter = self.members.filter
        is_filtered = bool(Filter(current_filter.text, current_filter.facets))
        if not self.has_building or not self.members.has_focus or is_filtered:
            super().action_back()
            return
        self.call_next(self.action_building)

    def action_tab(self, name: str) -> None:
        """In the building view, the same keys open its tabs."""
        if self.building is None or not self.shows_building:
            super().action_tab(name)
            return
        tabs = dict(zip(self.detail.panes, BUILDING_TABS, strict=False))
        if name in tabs:
            self.building.open_tab(tabs[name])

    def action_filter(self) -> None:
        self.action_members()
        super().action_filter()

    def action_next_finding(self, direction: int) -> None:
        if self.building and self.shows_building:
            self.building.open_tab("overview")
            self.building.overview.next_finding(direction)
        else:
            super().action_next_finding(direction)

    def redraw(self) -> None:
        super().redraw()
        self._update_building()
        self._follow_links()

    def refresh_text(self) -> None:
        super().refresh_text()
        self._update_building()

    def _update_building(self) -> None:
        if self.building and self.shows_building:
            self.building.show(self.session)

    def _follow_links(self) -> None:
        """Checks in the background the rows that read a what-if change. The edited row is painted first."""
        what_if = self.session.what_if
        if not self.is_following_links and (what_if.is_checking or what_if.base is not self._base):
            self.is_following_links = True
            self.call_after_refresh(
                self.base_app.run_job, _CHECKING, self._check_other_rows, self._show_other_rows, self._stop_following
            )

    def _check_other_rows(self) -> _CheckedRows | None:
        """Runs in a thread. After each batch it turns to the newest change, so an outdated one is left unfinished."""
        while self.session.what_if.is_checking:
            if get_current_worker().is_cancelled:
                return None
            self.session.what_if.check_more()
        session = self.session
        base = session.what_if.base
        # The screen finds these worked out.
        base.summary  # noqa: B018
        awaiting_bars_in(session).count_in(base)
        if self._base.files is not base.files:  # the input was read again
            return _CheckedRows(base, [])
        return _CheckedRows(base, list_effects(self._base, base))

    def _show_other_rows(self, checked: _CheckedRows | None) -> None:
        self.is_following_links = False
        what_if = self.session.what_if
        if checked is None or what_if.is_checking or what_if.base is not checked.base:
            self._follow_links()
            return
        self._base = checked.base
        self.members.refresh_marks()
        self.totals.refresh()
        for pane in self.query(SectionPane):
            pane.refresh_height_plots()
        self._update_building()
        if not self.shows_building:
            self._announce(checked.effects)

    def _stop_following(self, why: Text) -> None:
        """The other rows stay marked as unchecked. The next change tries again."""
        self.is_following_links = False
        self.base_app.show_message(why, "error")

    def _announce(self, effects: list[Effect]) -> None:
        """Says which verdicts have changed since the last such message."""
        lines = [effect.text for effect in effects[:_MOST_EFFECTS]]
        if len(effects) > _MOST_EFFECTS:
            lines.append(words.counted(len(effects) - _MOST_EFFECTS, "more check", "more checks", "个其他验算项"))
        if lines and self.has_building:
            lines.append(Text("Press h to see every change.", "按 h 查看全部变化。"))
        if lines:
            self.base_app.show_message(Text.same("\n").join(lines))
