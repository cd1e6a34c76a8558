"""The dialog in which the user says what an unknown column is."""

from typing import ClassVar

from rich.text import Text as Styled
from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Input, Label, OptionList, Static

from checker.base.errors import RccheckError
from checker.base.text import Text
from checker.inputs.files.project_writing import Keys
from checker.inputs.typed_units import name_unit_pairs, unit_for
from checker.inputs.vocabulary import folded, vocabulary_of
from checker.report.model import words
from checker.report.model.internal_fields import internal_fields
from checker.rulebook.rulebook import Rulebook
from tui.dialogs.dialog import Dialog

LEAVE_OUT = "-"
LEAVE_OUT_TITLE = Text("Do not read this column", "不读取此列")
_MOST_LISTED = 100


class ColumnDialog(Dialog[dict[Keys, str]]):
    """Returns the column's entry for the project file."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down", "step(1)", show=False),
        Binding("up", "step(-1)", show=False),
    ]
    accept_label = Text("OK", "确定")

    def __init__(self, book: Rulebook, header: str) -> None:
        super().__init__()
        self.vocabulary = vocabulary_of(book)
        self.internal_fields = internal_fields(book)
        self.header = header
        self.heading = Text("What is the column “{header}”?", "“{header}”列是什么？").fill(header=header)
        self.options = OptionList(compact=True)
        self.options.can_focus = False
        self._names: list[str] = []  # of the options

    def compose_body(self) -> ComposeResult:
        yield Static(
            self.styled((Text("Type a word of its meaning, and choose with ↑ ↓", "输入关键词查找，用 ↑ ↓ 选择"), "dim"))
        )
        yield Input(id="search", compact=True, max_length=100)
        yield self.options
        yield Label(self.styled(Text("Its unit, if not the one shown (Tab)", "此列的单位，与所示相同则不填（Tab）")))
        yield Input(id="unit", compact=True, max_length=20)

    def on_mount(self) -> None:
        self._list_fields("")

    @on(Input.Changed, "#search")
    def _follow_search(self, event: Input.Changed) -> None:
        self._list_fields(event.value)

    def _list_fields(self, search_text: str) -> None:
        """Before a search, lists the fields whose words occur in the header or hold it.

        An internal field is found only by its whole name or title.
        """
        header, _ = name_unit_pairs(self.header)[-1]
        wanted = folded(search_text or header)
        matches = []
        for word, meaning in self.vocabulary.words:
            if meaning.name in self.internal_fields and folded(word) != wanted:
                continue
            is_part_of_search = len(word) > 1 and not word.isascii() and folded(word) in wanted
            if meaning.name and (wanted in folded(word) or is_part_of_search):
                matches.append((word, meaning.name))
        nearest_words: dict[str, str] = {}  # by name
        for word, name in sorted(matches, key=lambda match: abs(len(match[0]) - len(wanted))):
            nearest_words.setdefault(name, word)
        self._names = list(nearest_words)[:_MOST_LISTED]
        has_matches = bool(self._names)
        if not search_text or not has_matches:
            self._names.insert(0, LEAVE_OUT)
        self.options.set_options(self._option(name, nearest_words.get(name, "")) for name in self._names)
        if search_text and has_matches:
            self.options.highlighted = 0

    def _option(self, name: str, matched_word: str) -> Styled:
        """Returns the title and the unit of a field, and the word that was found if it is not that title."""
        if name == LEAVE_OUT:
            return self.styled(LEAVE_OUT_TITLE)
        title = self.vocabulary.titles[name]
        if matched_word == self.localise(title):
            matched_word = ""
        if name in self.vocabulary.fields:
            title += words.bracketed(Text.same(self.vocabulary.fields[name].unit))
        return self.styled(title, (f"  {matched_word}", "dim"))

    def action_step(self, direction: int) -> None:
        if direction > 0:
            self.options.action_cursor_down()
        else:
            self.options.action_cursor_up()

    def action_accept(self) -> None:
        if self.options.highlighted is None:
            self.show_error(Text("Choose with ↑ ↓ first.", "请先用 ↑ ↓ 选择一项。"))
            return
        target = self._names[self.options.highlighted]
        unit = self.query_one("#unit", Input).value.strip()
        if unit and target in self.vocabulary.fields:
            try:
                unit_for(self.vocabulary.fields[target], unit)
            except RccheckError as error:
                self.show_error(error.text)
                return
        if unit and target != LEAVE_OUT:
            target += f" ({unit})"
        self.dismiss({("map", self.header): target})
