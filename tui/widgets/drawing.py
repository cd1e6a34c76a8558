"""The panes that draw the selected member."""

from textual.app import ComposeResult
from textual.containers import Horizontal, VerticalScroll

from checker.audit.curves import Plot, build_plots
from checker.audit.section_results import SectionResults
from checker.base.text import Text
from checker.report.drawing.section_geometry import section_of
from checker.report.overview.declared import WHOLE_KINDS
from tui.building.rows import buildings_of, place_of
from tui.selection import SelectedResult
from tui.widgets.height_plots import HeightPlots
from tui.widgets.pane import ResultPane
from tui.widgets.plan import PlanView
from tui.widgets.plot import PlotView
from tui.widgets.section import SectionView

_PLOT_DELAY = 0.1  # seconds on a member before its curves are calculated


class SectionPane(ResultPane):
    """The section with its bars. A storey or a building has none, and gets the plots up the height."""

    def compose(self) -> ComposeResult:
        yield SectionView()
        yield HeightPlots()

    def draw(self) -> None:
        selected = self.selected
        section = None
        is_whole = selected is not None and selected.now.kinds[0] in WHOLE_KINDS
        self.set_class(is_whole, "-whole")
        if selected and is_whole:
            self._draw_height_plots(selected)
        elif selected:
            section = section_of(selected.scope)
        self.query_one(SectionView).show(section)

    def refresh_height_plots(self) -> None:
        if self.has_class("-whole"):
            self.refresh_text()

    def _draw_height_plots(self, selected: SelectedResult) -> None:
        """Plots the selected check, or every index if that check has no plot."""
        if selected.session.what_if.is_checking:
            self.query_one(HeightPlots).show(None)
            return
        place = place_of(selected.now)
        plots = []
        for building in buildings_of(selected.session.what_if.base):
            if building.name == place.building:
                plots += [plot for plot in building.plots if not place.tower or plot.tower in ("", place.tower)]
        of_check = [plot for plot in plots if plot.index.check == selected.check]
        self.query_one(HeightPlots).show(of_check or plots, place)


class DrawingPane(SectionPane):
    """The section, beside any curves that the rulebook has for the member."""

    _plotted_row: tuple[SectionResults, int] | None = None

    def compose(self) -> ComposeResult:
        yield Horizontal(SectionView(), PlanView(), VerticalScroll(id="plots"))
        yield HeightPlots()

    def draw(self) -> None:
        super().draw()
        plan = self.query_one(PlanView)
        plan.show(self.selected)
        self.set_class(plan.display, "-located")
        row = None
        if self.selected:
            row = (self.selected.now, self.selected.result.row)
        if row == self._plotted_row:
            return
        self._plotted_row = row
        self.query(PlotView).remove()
        if row is not None:
            self._plot_after_delay(row)

    def _plot_after_delay(self, row: tuple[SectionResults, int]) -> None:
        """Calculates the curves in the background and shows them, unless the user has moved on by then."""

        def show_plots(plots: list[Plot]) -> None:
            if self._plotted_row is row:
                self.set_class(bool(plots), "-plotted")
                self.query_one("#plots").mount_all(PlotView(plot) for plot in plots)

        def start_job() -> None:
            if self._plotted_row is row:
                self.base_app.run_job(Text("Drawing…", "正在绘图……"), lambda: build_plots(*row), show_plots)

        self.set_timer(_PLOT_DELAY, start_job)
