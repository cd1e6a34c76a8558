"""The help dialog: the keys of the screen below it, and what the signs mean."""

from collections.abc import Collection, Iterable
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from checker.base.text import COLON, Text
from checker.report.model import words
from checker.report.model.page import Piece
from checker.rulebook.schema.base import STATUSES
from tui import status_styles
from tui.dialogs.dialog import Dialog
from tui.keys import describe_key
from tui.widgets.page_view import PageView

_KEYS_OF_EVERY_SCREEN = (
    ("↑ ↓", Text("Move; also PgUp, PgDn, Home and End", "移动；另有 PgUp、PgDn、Home、End")),
    ("Enter", Text("Open or edit what is under the cursor", "打开或修改光标所在项")),
    ("Tab", Text("Go to the next pane", "切换到下一窗格")),
)
_NOT_NOW = Text(" (not just now)", "（当前不可用）")


class HelpDialog(Dialog[None]):
    """Lists those of the bindings that have a description, each once. A listed key closes the help and does its job."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("question_mark,f1,？", "cancel", show=False)]
    heading = Text("Help", "帮助")
    cancel_label = Text("Close", "关闭")

    def __init__(self, bindings: Iterable[Binding], idle: Collection[Binding] = ()) -> None:
        """`idle` are the bindings that do nothing just now. They are marked, unless their key has another job."""
        super().__init__()
        self.keys: list[tuple[str, Text]] = list(_KEYS_OF_EVERY_SCREEN)
        self._passed_keys: set[str] = set()
        bindings = list(bindings)
        listed_keys = {binding.key for binding in bindings if binding not in idle}
        for binding in bindings:
            description = describe_key(binding)
            if description is None:
                continue
            if binding in idle:
                if binding.key not in listed_keys:
                    listed_keys.add(binding.key)
                    self.keys.append((binding.key_display or "", description.full + _NOT_NOW))
                continue
            if binding.action not in ("help", "back", "close_editor"):
                self._passed_keys.update(binding.key.split(","))
            entry = (binding.key_display or "", description.full)
            if entry not in self.keys:
                self.keys.append(entry)

    def on_key(self, event: events.Key) -> None:
        if event.key in self._passed_keys:
            event.stop()
            self.dismiss(None)
            self.app.simulate_key(event.key)

    def compose_body(self) -> ComposeResult:
        yield PageView()

    def on_mount(self) -> None:
        page = self.new_page()
        page.heading(Text("Keys", "按键"))
        page.table([[(key, "bold blue"), description] for key, description in self.keys])
        page.heading(Text("Signs", "符号"))
        page.table(_sign_rows())
        self.query_one(PageView).show(page)


def _sign_rows() -> list[list[Piece]]:
    """Returns each sign of the screen, beside its meaning."""
    rows: list[list[Piece]] = []
    for status in STATUSES:
        rows.append([(status_styles.SIGNS[status], status_styles.COLOURS[status]), words.STATUS[status]])
    rows.append([(status_styles.MANDATORY_LABEL, "bold red"), words.SEVERITIES["mandatory"]])
    no_bars = Text("what could be checked without drawn bars passes", "未提供实配钢筋，其余已验算各项满足")
    rows.append([(status_styles.NO_BARS_LABEL, "dim"), no_bars])
    changed = Text("changed by a what-if; the next sign is its new status", "试算中已修改，其后为修改后的结论")
    rows.append([(status_styles.CHANGED_SIGN, "yellow"), changed])
    rows.append([(status_styles.UNVERIFIED_SIGN, "yellow"), words.UNVERIFIED_MARK + COLON + words.UNVERIFIED_MEANS])
    for decision in status_styles.DECISIONS.values():
        if decision.letter:
            rows.append([(decision.letter, decision.colour), decision.word])
    rows.append(["┃", Text("the limit: a ratio of 1", "限值，即比值为 1")])
    return rows
