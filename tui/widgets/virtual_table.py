"""A table with a cursor. It asks for a row only when it draws that row, so a long table is as quick as a short one."""

from collections.abc import Sequence
from functools import lru_cache
from typing import ClassVar, NamedTuple

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from checker.base.text import NOTHING, Text
from checker.report.model.page import Piece
from tui.base_app import LocalisedMixin

Cell = Piece | list[Piece]
_HEADER_LINES = 1
_CURSOR_MARK = "▌"  # in the first cell of the line


class ListColumn(NamedTuple):
    """A column of a VirtualTable. One with neither a width nor a share is hidden."""

    title: Text = NOTHING
    width: int = 0  # the least that it takes
    share: int = 0  # its part of the width that is left over
    align_right: bool = False
    min_table_width: int = 0  # a narrower table hides the column

    def is_shown(self, table_width: int) -> bool:
        return self.min_table_width <= table_width and bool(self.width or self.share)


def _fit_columns(columns: Sequence[ListColumn], table_width: int) -> list[ListColumn]:
    """Returns the columns, each with the width that it has in this table. A hidden column has a width of 0."""
    shown = [column for column in columns if column.is_shown(table_width)]
    used_width = len(_CURSOR_MARK) + sum(column.width + 1 for column in shown)  # a gap follows each column
    spare_width = max(0, table_width - used_width)
    total_shares = sum(column.share for column in shown) or 1
    fitted = []
    for column in columns:
        width = 0
        if column.is_shown(table_width):
            width = column.width + spare_width * column.share // total_shares
        fitted.append(column._replace(width=width))
    return fitted


class _TableMessage(Message):
    """A message that a handler can select by its table, as in `@on(VirtualTable.Moved, "MemberList")`."""

    def __init__(self, table: "VirtualTable") -> None:
        super().__init__()
        self.table = table

    @property
    def control(self) -> "VirtualTable":
        return self.table


class VirtualTable(LocalisedMixin, ScrollView, can_focus=True):
    """A subclass defines `columns` and `cells`, and calls `reset_rows` whenever its rows change."""

    COMPONENT_CLASSES: ClassVar[set[str]] = {"virtual-table--header", "virtual-table--cursor"}
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up,k", "step(-1)", show=False),
        Binding("down,j", "step(1)", show=False),
        Binding("pageup", "page(-1)", show=False),
        Binding("pagedown", "page(1)", show=False),
        Binding("home", "first_row", show=False),
        Binding("end", "last_row", show=False),
        Binding("enter", "select", show=False),
    ]
    ALLOW_SELECT = False
    EMPTY_TEXT = NOTHING  # shown when there are no rows

    class Moved(_TableMessage):
        """The user has moved the cursor."""

    class Selected(_TableMessage):
        """The user has pressed Enter, or clicked on the row that has the cursor."""

    def __init__(self) -> None:
        super().__init__()
        self.row_count = 0
        self.cursor = 0
        self._line_width = 0
        self._line_style = Style()
        self._last_scroll_sizes: tuple[Size, Size] | None = None
        self._fitted_columns: list[ListColumn] = []
        self._fitted_for_width: int | None = None

    def columns(self) -> Sequence[ListColumn]:
        raise NotImplementedError

    def cells(self, row: int) -> Sequence[Cell]:
        """Returns one cell for each column, or a single cell that spans them all."""
        raise NotImplementedError

    def reset_rows(self, row_count: int, cursor: int = 0) -> None:
        """Shows this many rows, with the cursor on the given one. It posts no `Moved` message."""
        self.row_count = row_count
        self.virtual_size = Size(0, row_count + _HEADER_LINES)
        self._fitted_for_width = None
        self._set_cursor(cursor)
        self.refresh()

    def refresh_text(self) -> None:
        self.reset_rows(self.row_count, self.cursor)

    def repaint_row(self, row: int) -> None:
        self.refresh_line(row + _HEADER_LINES)

    def move_cursor(self, row: int) -> None:
        """Moves the cursor as the user does, and posts `Moved` if it is now on another row."""
        old_row = self.cursor
        self._set_cursor(row)
        if self.cursor != old_row:
            self.post_message(self.Moved(self))

    def _set_cursor(self, row: int) -> None:
        self.repaint_row(self.cursor)
        self.cursor = max(0, min(row, self.row_count - 1))
        self._scroll_to_cursor()
        self.repaint_row(self.cursor)

    def _scroll_to_cursor(self) -> None:
        """Scrolls by one row after a step. After a longer jump, the cursor is put in the middle."""
        rows_in_view = self.scrollable_content_region.height - _HEADER_LINES
        if rows_in_view <= 0:
            return
        top_row = self.scroll_offset.y
        is_in_or_beside_view = top_row - 1 <= self.cursor <= top_row + rows_in_view
        if not is_in_or_beside_view:
            top_row = self.cursor - rows_in_view // 2
        top_row = min(top_row, self.cursor, self.row_count - rows_in_view)
        top_row = max(top_row, self.cursor - rows_in_view + 1, 0)
        if top_row != self.scroll_offset.y:
            self.scroll_to(y=top_row, animate=False, force=True, immediate=True)

    def _scroll_update(self, virtual_size: Size) -> None:
        """Overrides a private method of Textual, to update the scroll bar only when a size has changed.

        Textual calls it after every layout, and each repaint of the scroll bar would take a frame of its own.
        """
        sizes = (virtual_size, self.container_size)
        if sizes != self._last_scroll_sizes:
            self._last_scroll_sizes = sizes
            super()._scroll_update(virtual_size)

    def on_resize(self) -> None:
        self._scroll_to_cursor()

    def action_step(self, direction: int) -> None:
        self.move_cursor(self.cursor + direction)

    def action_page(self, direction: int) -> None:
        rows_per_page = max(1, self.size.height - _HEADER_LINES - 1)
        self.move_cursor(self.cursor + direction * rows_per_page)

    def action_first_row(self) -> None:
        self.move_cursor(0)

    def action_last_row(self) -> None:
        self.move_cursor(self.row_count - 1)

    def action_select(self) -> None:
        if self.row_count:
            self.post_message(self.Selected(self))

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset is None or offset.y < _HEADER_LINES:
            return
        row = self._row_on_line(offset.y)
        if row >= self.row_count:
            return
        if row == self.cursor:
            self.action_select()
        else:
            self.move_cursor(row)

    def _row_on_line(self, y: int) -> int:
        return self.scroll_offset.y + y - _HEADER_LINES

    def column_width(self, number: int) -> int:
        """Returns the width of a column as it was last drawn."""
        return self._columns_for(self._line_width or self.scrollable_content_region.width)[number].width

    def _columns_for(self, table_width: int) -> list[ListColumn]:
        """Returns the columns with their actual widths. They are kept until the width or the rows change."""
        if self._fitted_for_width != table_width:
            self._fitted_columns = _fit_columns(self.columns(), table_width)
            self._fitted_for_width = table_width
        return self._fitted_columns

    def render_lines(self, crop: Region) -> list[Strip]:
        # These are found once for all the lines.
        self._line_width = self.scrollable_content_region.width
        self._line_style = self.rich_style
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        if y < _HEADER_LINES:
            titles = [column.title for column in self._columns_for(self._line_width)]
            return self._render_cells(titles, self.get_component_rich_style("virtual-table--header"))
        row = self._row_on_line(y)
        if row == 0 and self.row_count == 0:
            return self._render_cells([(self.EMPTY_TEXT, "dim")], self._line_style)
        if row >= self.row_count:
            return Strip.blank(self._line_width, self._line_style)
        if row == self.cursor:
            cursor_style = self.get_component_rich_style("virtual-table--cursor")
            return self._render_cells(self.cells(row), cursor_style, mark=_CURSOR_MARK)
        return self._render_cells(self.cells(row), self._line_style)

    def _render_cells(self, cells: Sequence[Cell], line_style: Style, mark: str = " ") -> Strip:
        if len(cells) > 1:
            columns = self._columns_for(self._line_width)
        else:
            columns = [ListColumn(width=self._line_width - len(mark) - 1)]
        shown = []
        for cell, column in zip(cells, columns, strict=True):
            if column.width > 0:
                shown.append(_ShownCell(self._localise_cell(cell), column.width, column.align_right))
        return _draw_line(tuple(shown), line_style, mark, self._line_width)

    def _localise_cell(self, cell: Cell) -> tuple[tuple[str, str], ...]:
        pieces = cell if isinstance(cell, list) else [cell]
        texts = []
        for piece in pieces:
            text, style = piece if isinstance(piece, tuple) else (piece, "")
            if text:
                texts.append((self.localise(text), style))
        return tuple(texts)


class _ShownCell(NamedTuple):
    pieces: tuple[tuple[str, str], ...]  # each text with its style
    width: int
    align_right: bool


@lru_cache(maxsize=512)  # after most changes, most lines read as they did before
def _draw_line(cells: tuple[_ShownCell, ...], line_style: Style, mark: str, width: int) -> Strip:
    segments = [Segment(mark, line_style + Style.parse("blue"))]
    for cell in cells:
        segments += _fit_to_column(cell, line_style)
    return Strip(Segment.simplify(segments)).adjust_cell_length(width, line_style)


def _fit_to_column(cell: _ShownCell, line_style: Style) -> list[Segment]:
    """Cuts or pads a cell to the width of its column, and adds the gap after it."""
    segments = [Segment(text, line_style + Style.parse(style)) for text, style in cell.pieces]
    spare_width = cell.width - Segment.get_line_length(segments)
    if spare_width < 0:
        *leading, last = Segment.adjust_line_length(segments, cell.width - 1) or [Segment("", line_style)]
        return [*leading, Segment(f"{last.text}… ", last.style)]
    padding = Segment(" " * spare_width, line_style)
    gap = Segment(" ", line_style)
    if cell.align_right:
        return [padding, *segments, gap]
    return [*segments, padding, gap]
