"""A building's indices up its height, each against its limit."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from rich.cells import cell_len, set_cell_size
from rich.text import Text as Styled
from textual.containers import VerticalScroll
from textual.widgets import Static

from checker.base.text import Text
from checker.report.drawing.height_graph import value_ticks
from checker.report.model import words
from checker.report.overview.figures import number_text
from checker.report.overview.indices import DIRECTIONS, LIMIT, HeightPlot, StoreyPoint
from checker.report.overview.places import Place
from tui.base_app import LocalisedMixin
from tui.canvas import LIGHT, Canvas
from tui.status_styles import CHECKING_OTHER_ROWS

_COLOURS = {"x": "blue", "y": "green"}
_LIMIT_COLOUR = "yellow"
_UNMET_SIGN = "●"
_LEAST_WIDTH = 18  # columns of one plot
_LEAST_HEIGHT = 9
_GOOD_HEIGHT = 15
_MOST_LABEL_WIDTH = 4


class _PlotPicture:
    """Draws one plot in a part of a canvas: a row for its caption, the plot, and two rows for the axis."""

    def __init__(self, plot: HeightPlot, canvas: Canvas, corner: tuple[int, int], size: tuple[int, int]) -> None:
        self.plot = plot
        self.canvas = canvas
        self.points = [point for line in plot.points.values() for point in line]
        self.names = {point.level: point.result.place.storey[-_MOST_LABEL_WIDTH:] for point in self.points}
        self.lowest = min(self.names)
        self.highest = max(self.names)
        self.ticks = value_ticks(self.points, plot.index.reciprocal)
        self.edge, caption_row = corner
        width, height = size
        self.left = self.edge + max(map(cell_len, self.names.values()))
        self.right = self.edge + width - 2
        self.top = caption_row + 1
        self.bottom = caption_row + height - 2  # the row of the axis

    def _column(self, value: float) -> float:
        """A value beyond the last tick is drawn on it."""
        share = (min(value, self.ticks[-1]) - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return self.left + 1 + share * (self.right - self.left - 1)

    def _row(self, level: float) -> float:
        share = (level - self.lowest) / (self.highest - self.lowest)
        return self.bottom - 1 - share * (self.bottom - 1 - self.top)

    def draw(self, caption: str, marked_storey: str) -> None:
        room = self.right - self.edge + 1
        if cell_len(caption) > room:
            caption = set_cell_size(caption, room - 1) + "…"
        self.canvas.write(self.edge, self.top - 1, caption, "bold")
        axes = [(self.left, self.top), (self.left, self.bottom), (self.right, self.bottom)]
        self.canvas.draw_lines([axes], LIGHT, "black")
        self._draw_storey_names(marked_storey)
        self._draw_numbers()
        for line in self.plot.points.values():
            self._draw_line(line, lambda point: point.figures.limit, _LIMIT_COLOUR)
        for direction, line in self.plot.points.items():
            self._draw_line(line, lambda point: point.figures.value, _COLOURS.get(direction, "blue"))
        for point in self.points:
            if point.result.outcome.status != "pass":
                column = round(self._column(point.figures.value))
                self.canvas.write(column, round(self._row(point.level)), _UNMET_SIGN, "red")

    def _draw_storey_names(self, marked_storey: str) -> None:
        marked = [point.level for point in self.points if point.result.place.storey == marked_storey]
        used_rows: list[int] = []
        for level in [*marked, self.lowest, self.highest, *sorted(self.names)]:
            row = round(self._row(level))
            if any(abs(row - used) < 2 for used in used_rows):
                continue
            used_rows.append(row)
            name = self.names[level]
            if level in marked:
                self.canvas.write(self.left - cell_len(name), row, name + "▶", "bold")
            else:
                self.canvas.write(self.left - cell_len(name), row, name, "dim")

    def _draw_numbers(self) -> None:
        """Writes the limit first, and then the ticks that have room."""
        limits = [point.figures.limit for point in self.points]
        usual_limit = max(limits, key=limits.count)
        numbers = [(usual_limit, _LIMIT_COLOUR)]
        numbers += [(tick, "dim") for tick in (self.ticks[0], *reversed(self.ticks[1:]))]
        is_cut = max(point.figures.value for point in self.points) > self.ticks[-1]
        used_columns: set[int] = set()
        for value, style in numbers:
            text = number_text(value, self.plot.index.reciprocal)
            if is_cut and value == self.ticks[-1]:
                text = f"≥{text}"
            column = round(self._column(value))
            start = min(column - len(text) // 2, self.right + 1 - len(text))
            if used_columns.isdisjoint(range(start - 1, start + len(text) + 1)):
                used_columns.update(range(start, start + len(text)))
                self.canvas.write(column, self.bottom, "┬", "black")
                self.canvas.write(start, self.bottom + 1, text, style)

    def _draw_line(self, line: Sequence[StoreyPoint], value_of: Callable[[StoreyPoint], float], colour: str) -> None:
        """The line breaks at a storey that has no verdict."""
        for lower, upper in [*pairwise(line), *zip(line, line, strict=True)]:
            if upper.level - lower.level <= 1:
                ends = [(self._column(value_of(point)), self._row(point.level)) for point in (lower, upper)]
                self.canvas.draw_curve(ends, colour)


class HeightPlots(LocalisedMixin, VerticalScroll):
    """Sets the plots side by side under one legend. It scrolls if they do not fit."""

    def __init__(self) -> None:
        self.picture = Static()
        super().__init__(self.picture)
        self.plots: Sequence[HeightPlot] | None = []
        self.marked: Place | None = None

    def show(self, plots: Sequence[HeightPlot] | None, marked: Place | None = None) -> None:
        """An arrow points at the `marked` storey. None stands for plots whose results are still being checked."""
        self.plots = plots
        self.marked = marked
        self.refresh_text()

    def on_resize(self) -> None:
        self.refresh_text()

    def refresh_text(self) -> None:
        if self.plots is None:
            self.picture.update(self.styled((CHECKING_OTHER_ROWS, "yellow")))
        elif not self.plots:
            nothing = Text("No index is given storey by storey.", "没有逐层给出的指标。")
            self.picture.update(self.styled((nothing, "dim")))
        elif self.size.width > _LEAST_WIDTH:
            self.picture.update(Styled("\n").join([self._legend(), self._draw(self.plots).render()]))

    def _legend(self) -> Styled:
        legend = Styled()
        for direction, title in DIRECTIONS.items():
            legend += self.styled((Text.same("━ ") + title, _COLOURS[direction]), "  ")
        unmet = Text.same(f"{_UNMET_SIGN} ") + Text("not met", "不满足")
        return legend + self.styled((Text.same("━ ") + LIMIT, _LIMIT_COLOUR), "  ", (unmet, "red"))

    def _draw(self, plots: Sequence[HeightPlot]) -> Canvas:
        width = self.size.width - 1  # for the scroll bar
        height = self.size.height - 1  # for the legend
        rows = max(math.ceil(len(plots) / (width // _LEAST_WIDTH)), min(height // _GOOD_HEIGHT, 2))
        columns = math.ceil(len(plots) / rows)
        rows = math.ceil(len(plots) / columns)
        size = (width // columns, max(height // rows, _LEAST_HEIGHT))
        canvas = Canvas(width, rows * size[1])
        for number, plot in enumerate(plots):
            row, column = divmod(number, columns)
            picture = _PlotPicture(plot, canvas, (column * size[0], row * size[1]), size)
            picture.draw(self._caption(plot, picture.points[0]), self._marked_storey(plot))
        return canvas

    def _caption(self, plot: HeightPlot, point: StoreyPoint) -> str:
        """The tower comes first, so that it is not what a narrow plot cuts off."""
        tower = Text("T{tower}", "塔{tower}").fill(tower=plot.tower)
        parts: list[Text | str] = [plot.title, point.figures.unit]
        if plot.tower:
            parts.insert(0, tower)
        return self.localise(words.join_filled(Text.same(" "), parts))

    def _marked_storey(self, plot: HeightPlot) -> str:
        if self.marked and self.marked.tower in ("", plot.tower):
            return self.marked.storey
        return ""
