"""The building view: its first page, its storeys, and its plots up the height."""

from functools import lru_cache
from typing import NamedTuple

from textual import on
from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import TabbedContent, TabPane, Tabs

from checker.audit.results import AuditResults
from checker.base.text import Lang, Text
from checker.report.model.options import ReportContext
from checker.report.overview.first_page import FirstPage
from checker.report.overview.indices import HeightPlot
from checker.review.session import ReviewSession
from tui import status_styles
from tui.awaiting_bars import awaiting_bars_in
from tui.base_app import LocalisedMixin
from tui.building.overview_blocks import OverviewBlocks
from tui.building.rows import StoreyRow, buildings_of, list_storeys
from tui.widgets.block_list import Block, BlockList
from tui.widgets.height_plots import HeightPlots
from tui.widgets.storeys import StoreyList
from tui.widgets.virtual_table import VirtualTable

BUILDING_TABS = {
    "overview": Text("Overview", "整体概况"),
    "storeys": Text("Storeys", "楼层"),
    "heights": Text("Plots", "沿高度分布"),
}
_GROUPING = Text("Grouping the findings…", "正在汇总问题……")


class _Content(NamedTuple):
    blocks: list[Block]
    storeys: list[StoreyRow]
    plots: dict[str, list[HeightPlot]]  # by the name of the building


@lru_cache(maxsize=1)
def _first_page(session: ReviewSession) -> FirstPage:
    first_page = FirstPage(session.results, ReportContext(library=session.library_source))
    first_page.awaiting_bars = awaiting_bars_in(session).summary
    return first_page


def _work_out(session: ReviewSession, base: AuditResults, lang: Lang) -> _Content:
    first_page = _first_page(session)
    buildings = buildings_of(base)
    plots = {building.name: sorted(building.plots, key=lambda plot: plot.tower) for building in buildings}
    blocks = list(OverviewBlocks(session, base, first_page, lang))
    return _Content(blocks, list_storeys(first_page, buildings), plots)


class BuildingView(LocalisedMixin, Horizontal):
    """A wide terminal keeps the plots beside the first two tabs."""

    def __init__(self) -> None:
        super().__init__()
        self.tabs = TabbedContent()
        self.overview = BlockList()
        self.storeys = StoreyList()
        self.plots = HeightPlots()
        self.side_plots = HeightPlots()
        self.side_plots.can_focus = False
        self._panes = dict(zip(BUILDING_TABS, (self.overview, self.storeys, self.plots), strict=True))
        self._plots: dict[str, list[HeightPlot]] = {}
        self._is_withdrawn = False
        self._shown: tuple[object, ...] = ()  # what the content depends on

    def compose(self) -> ComposeResult:
        with self.tabs:
            for name, pane in self._panes.items():
                yield TabPane("", pane, id=name)
        yield self.side_plots

    def on_mount(self) -> None:
        self.query_one(Tabs).can_focus = False
        self.refresh_text()

    def refresh_text(self) -> None:
        for number, (name, title) in enumerate(BUILDING_TABS.items(), start=1):
            self.tabs.get_tab(name).label = f"{number} {self.localise(title)}"
        self.tabs.border_subtitle = self.styled(Text("Enter lists the results", "按 Enter 列出相应结果"))

    def show(self, session: ReviewSession) -> None:
        """Works the content out in the background, unless it is shown already."""
        lang = self.base_app.lang
        if session.what_if.is_checking:
            self._withdraw(status_styles.CHECKING_OTHER_ROWS)
            return
        base = session.what_if.base
        wanted = (session, base, lang)
        if wanted == self._shown:
            return
        if self._shown and base not in self._shown:
            self._withdraw(_GROUPING)
        self._shown = wanted

        def fill(content: _Content) -> None:
            if self._shown is wanted:
                self._is_withdrawn = False
                self._plots = content.plots
                self.overview.show(content.blocks)
                self.storeys.show(content.storeys)
                self._show_plots()

        self.base_app.run_job(_GROUPING, lambda: _work_out(session, base, lang), fill)

    def _withdraw(self, why: Text) -> None:
        """Takes away the figures that a change has outdated."""
        self._shown = ()
        self.overview.show([Block([self.styled((why, "yellow"))])])
        self.storeys.show([storey._replace(indices={}) for storey in self.storeys.storeys])
        self._is_withdrawn = True
        self._show_plots()

    def open_tab(self, name: str) -> None:
        self.tabs.active = name
        self.screen.set_focus(self._panes[name], scroll_visible=False)

    @on(VirtualTable.Moved)
    @on(TabbedContent.TabActivated)
    def _show_plots(self) -> None:
        """Of several buildings, plots the one whose storey has the cursor."""
        if self._is_withdrawn:
            self.side_plots.show(None)
            self.plots.show(None)
            return
        name = next(iter(self._plots), "")
        marked = None
        if storey := self.storeys.current:
            name = storey.place.building or name
            if self.tabs.active == "storeys":
                marked = storey.place
        plots = self._plots.get(name, [])
        self.set_class(bool(plots) and self.tabs.active != "heights", "-side-plots")
        self.side_plots.show(plots, marked)
        self.plots.show(plots)
        if len(self._plots) > 1:
            self.tabs.border_title = self.styled(Text("Plots of {name}", "图形：{name}").fill(name=name))

    def on_tabbed_content_tab_activated(self) -> None:
        if self.display:
            self.screen.set_focus(self._panes[self.tabs.active], scroll_visible=False)
