"""The bottom line: the keys that work just now, as many as fit. Each can be clicked."""

from rich.text import Text as Styled
from textual import events
from textual.binding import Binding
from textual.widget import Widget
from textual.widgets import Input

from tui.base_app import LocalisedMixin
from tui.keys import describe_key
from tui.widgets.clickable_line import ClickableLabel, ClickableLine, total_width

_ALWAYS_SHOWN = ("export_report", "help", "quit")  # these actions stand at the right end


class KeyBar(LocalisedMixin, Widget):
    """Follows the bindings of its screen. A click on a label presses its key."""

    ALLOW_SELECT = False

    def __init__(self) -> None:
        super().__init__()
        self._shown_bindings: list[Binding] = []
        self._line = ClickableLine([], [], 0)

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, self._update_bindings)
        self._update_bindings(None)

    def _update_bindings(self, _: object) -> None:
        """Repaints only if the keys differ. One change sends several signals, and a repaint takes a frame."""
        is_typing = isinstance(self.screen.focused, Input)
        bindings = []
        for active in self.screen.active_bindings.values():
            would_be_typed = is_typing and len(active.binding.key_display or "") == 1
            if active.binding.show and active.enabled and not would_be_typed:
                bindings.append(active.binding)
        if bindings != self._shown_bindings:
            self._shown_bindings = bindings
            self.refresh()

    def refresh_text(self) -> None:
        self.refresh()

    def _labels_by_action(self) -> dict[str, ClickableLabel]:
        """Returns one label for each action, with the first of its keys."""
        labels: dict[str, ClickableLabel] = {}
        for binding in self._shown_bindings:
            description = describe_key(binding)
            if description and binding.action not in labels:
                text = self.styled((f" {binding.key_display} ", "bold blue"), description.brief, " ")
                labels[binding.action] = ClickableLabel(text, binding.key)
        return labels

    def render(self) -> Styled:
        labels = self._labels_by_action()
        right = [labels.pop(action) for action in _ALWAYS_SHOWN if action in labels]
        spare_width = self.size.width - total_width(right)
        left = []
        for label in labels.values():
            if label.text.cell_len > spare_width:
                break
            left.append(label)
            spare_width -= label.text.cell_len
        self._line = ClickableLine(left, right, self.size.width)
        return self._line.render()

    def on_click(self, event: events.Click) -> None:
        key = self._line.target_at(event.x)
        if key:
            self.app.simulate_key(key)
