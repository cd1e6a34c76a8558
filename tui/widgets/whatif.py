"""The What if tab: the proposed fixes, the inputs, and the editor in which an input is changed."""

from collections.abc import Callable
from functools import partial
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal, Vertical
from textual.suggester import SuggestFromList
from textual.widgets import Input, Label, Static

from checker.base.errors import RccheckError
from checker.base.text import Text
from checker.fixes.directions import rows_of_other_direction
from checker.fixes.what_if import bare_message
from checker.report.model.editable_inputs import how_to_type, inputs_of
from checker.report.model.fix_text import describe_fix
from checker.report.model.page import Piece
from checker.review.session import ReviewSession
from tui import status_styles
from tui.base_app import describe_error
from tui.keys import bind_key
from tui.widgets.fixes import FixList
from tui.widgets.inputs import InputList
from tui.widgets.pane import ResultPane
from tui.widgets.virtual_table import VirtualTable

_TYPING_PAUSE = 0.05  # seconds after a key before the typed value is tried in the background
_BOTH_DIRECTIONS = Text("Both directions had the same value, so both are changed.", "两个方向原值相同，已一并修改。")
_EDITOR_ROWS = 3  # one for the text box, and two for a hint or an error


def _precompute(session: ReviewSession, row: int, field: str, typed: str) -> None:
    session.what_if.precompute_edit(row, field, typed, rows_of_other_direction(session.results, row, field))


class WhatIfPane(ResultPane):
    """The editor lies over the list of inputs. It holds either a new value, or a search for an input."""

    BINDINGS: ClassVar[list[BindingType]] = [
        bind_key("escape", "close_editor", Text("Leave the value as it was", "放弃本次输入"), Text("Cancel", "取消")),
        bind_key("slash", "find_input", Text("Find an input", "查找输入项"), Text("Find input", "查找输入项")),
    ]

    def __init__(self, after_change: Callable[[], None]) -> None:
        """`after_change` is called directly after each change. A message would arrive one repaint later."""
        super().__init__()
        self.after_change = after_change
        self.fixes = FixList()
        self.inputs = InputList()
        self.editor = Vertical(id="editor")
        self.editor_label = Label()
        self.text_box = Input(compact=True, max_length=200)
        self.remark = Static(id="remark")
        self._is_searching = False  # the editor holds a search, not a value
        self._first_text = ""  # with which the editor was opened

    def compose(self) -> ComposeResult:
        yield self.fixes
        with Vertical(id="inputs"):
            yield self.inputs
            with self.editor:
                yield Horizontal(self.editor_label, self.text_box)
                yield self.remark

    def draw(self) -> None:
        selected = self.selected
        if self.editor.display:
            self.action_close_editor()
        self.fixes.show(selected)
        if selected is None:
            self.inputs.show([])
            return
        inputs = inputs_of(selected.before, selected.now, selected.result)
        if self.has_focus_within:
            self.inputs.show(inputs, cursor_on=self.inputs.current_name)
        else:
            self.inputs.show(inputs)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "close_editor":
            return self.editor.display or bool(self.inputs.search_text)
        return not self.text_box.has_focus

    def edit(self, name: str = "") -> None:
        """Opens the editor on the input of that name. Without a name, opens it on the input under the cursor."""
        if name:
            self.inputs.search("", cursor_on=name)
            self.call_after_refresh(self._position_editor)  # the list may only now be getting its size
        item = self.inputs.current
        if item is None or (name and item.name != name):
            return
        self._is_searching = False
        self._open_editor(item.label, self.localise(item.as_edited), (how_to_type(item.field), "dim"))
        choices = []
        if item.field.type == "choice":
            choices = [self.localise(Text(name, title.zh)) for name, title in item.field.choices.items()]
        self.text_box.suggester = SuggestFromList(choices, case_sensitive=False)
        self._first_text = self.text_box.value
        self.call_after_refresh(self._precompute_edit, self._first_text)

    def action_find_input(self) -> None:
        self._is_searching = True
        self._open_editor(Text("Find", "查找"), value="", remark="")
        self.text_box.suggester = None

    def _open_editor(self, label: Text | str, value: str, remark: Piece) -> None:
        self.editor.display = True
        self.editor_label.update(self.styled(label))
        self.remark.update(self.styled(remark))
        self.remark.display = not self._is_searching
        self._position_editor()
        self.text_box.value = value
        self.text_box.select_all()
        self.screen.set_focus(self.text_box)

    def _position_editor(self) -> None:
        """Lays the editor over the row of its input, or over the header of the list for a search."""
        line = 0
        if not self._is_searching:
            line = 1 + self.inputs.cursor - self.inputs.scroll_offset.y
        lowest_line = self.inputs.size.height - _EDITOR_ROWS
        self.editor.offset = (0, max(0, min(line, lowest_line)))
        self.editor_label.styles.min_width = self.inputs.column_width(0) + 1

    def action_close_editor(self, keep_search: bool = False) -> None:
        self.editor.display = False
        if self.text_box.has_focus:
            self.screen.set_focus(self.inputs)
        search_text = self.inputs.search_text if keep_search else ""
        self.inputs.search(search_text, cursor_on=self.inputs.current_name)
        self.refresh_bindings()

    @on(VirtualTable.Selected)
    def _edit_selected_input(self, event: VirtualTable.Selected) -> None:
        event.stop()
        self.edit()

    @on(VirtualTable.Moved)
    def _close_editor_after_move(self, event: VirtualTable.Moved) -> None:
        event.stop()
        if self.editor.display:  # it was opened for another input
            self.action_close_editor(keep_search=True)

    @on(Input.Changed)
    def _follow_typing(self, event: Input.Changed) -> None:
        event.stop()
        if self._is_searching and self.editor.display:
            self.inputs.search(event.value)
        elif event.value != self._first_text:
            self.set_timer(_TYPING_PAUSE, partial(self._precompute_edit, event.value))

    def _precompute_edit(self, typed: str) -> None:
        """Uses a pause in typing to calculate what Enter will show."""
        selected = self.selected
        item = self.inputs.current
        is_still_typed = self.editor.display and not self._is_searching and self.text_box.value == typed
        if selected and item and is_still_typed:
            job = partial(_precompute, selected.session, selected.governing_row, item.name, typed)
            self.run_worker(job, thread=True, exit_on_error=False)

    @on(Input.Submitted)
    def _submit_editor(self, event: Input.Submitted) -> None:
        event.stop()
        if self._is_searching:
            self._finish_search(event.value)
        else:
            self._apply_value(event.value)

    def _finish_search(self, search_text: str) -> None:
        """Goes straight to editing if only one input matches, or if the search is an input's exact name."""
        item = self.inputs.current
        self.action_close_editor(keep_search=True)
        if item and (self.inputs.row_count == 1 or search_text.strip() in (item.name, item.label.zh)):
            self.edit()

    def _apply_value(self, typed: str) -> None:
        """Changes the input. If the value is refused, the editor stays open and shows why."""
        selected = self.selected
        item = self.inputs.current
        if selected is None or item is None:
            self.action_close_editor(keep_search=True)
            return
        other_rows = rows_of_other_direction(selected.session.results, selected.governing_row, item.name)
        try:
            warnings = selected.session.what_if.edit(selected.governing_row, item.name, typed, other_rows)
        except RccheckError as error:
            why = Text.same(f"{status_styles.SIGNS['fail']} ") + bare_message(error, item.name)
            self.remark.update(self.styled((why, "red")))
            return
        self.action_close_editor()
        if other_rows and typed.strip() not in (item.now, item.as_edited.zh):
            self.base_app.show_message(_BOTH_DIRECTIONS)
        self._announce_change(list(dict.fromkeys(warnings)))

    @on(FixList.Chosen)
    def _apply_fix(self, event: FixList.Chosen) -> None:
        if self.selected is None:
            return
        session = self.selected.session
        try:
            warnings = session.what_if.apply(event.proposal.cells)
        except RccheckError as error:
            self.base_app.show_message(describe_error(error), "error")
            return
        self.base_app.show_message(describe_fix(session.book, event.proposal.fix))
        if self.fixes.has_focus:
            self.screen.set_focus(self.inputs)
        self._announce_change(warnings)

    def _announce_change(self, warnings: list[Text]) -> None:
        for warning in warnings:
            self.base_app.show_message(warning, "warning")
        self.after_change()
