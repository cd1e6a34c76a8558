"""The list of the selected row's inputs, from which the user picks one to change."""

from collections.abc import Sequence

from checker.base.text import Text
from checker.language.numbers import with_unit
from checker.report.model import words
from checker.report.model.editable_inputs import EditableInput
from checker.rulebook.schema.rules import Field
from tui import status_styles
from tui.widgets.virtual_table import Cell, ListColumn, VirtualTable


class InputList(VirtualTable):
    """One row for each input that matches `search_text`. Inputs that the selected check does not use are dim."""

    EMPTY_TEXT = Text("No input has that name.", "没有这样的输入项。")

    def __init__(self) -> None:
        super().__init__()
        self.all_inputs: list[EditableInput] = []
        self.items: list[EditableInput] = []
        self.search_text = ""

    @property
    def current(self) -> EditableInput | None:
        """The input under the cursor."""
        if not self.items:
            return None
        return self.items[self.cursor]

    @property
    def current_name(self) -> str:
        """The name of the input under the cursor, or "" if the list is empty."""
        if self.current is None:
            return ""
        return self.current.name

    def show(self, inputs: list[EditableInput], cursor_on: str = "") -> None:
        """Lists the inputs that match the search, with the cursor on the one that is named `cursor_on`."""
        wanted = self.search_text.strip().casefold()
        self.all_inputs = inputs
        self.items = list(inputs)
        if wanted:
            self.items = [item for item in inputs if wanted in _searchable_text(item)]
            self.items.sort(key=lambda item: not _is_named(item, wanted))  # an exact match comes first
        rows = {item.name: row for row, item in enumerate(self.items)}
        self.reset_rows(len(self.items), rows.get(cursor_on, 0))

    def search(self, text: str, cursor_on: str = "") -> None:
        """Lists only the inputs whose name or title has this text. An empty text lists them all."""
        self.search_text = text
        self.show(self.all_inputs, cursor_on)

    def columns(self) -> Sequence[ListColumn]:
        """In Chinese an input is known by its title alone."""
        if self.base_app.lang == "zh":
            return [
                ListColumn(Text("Input", "输入项"), 14, share=2),
                ListColumn(Text("Value", "取值"), 12, share=2),
                ListColumn(Text("Before", "原值"), 8, share=1),
            ]
        return [
            ListColumn(Text("Input", "输入项"), 10, share=1),
            ListColumn(Text("Value", "取值"), 12, share=1),
            ListColumn(Text("Before", "原值"), 8, share=1),
            ListColumn(Text("Meaning", "名称"), 12, share=4),
        ]

    def cells(self, row: int) -> Sequence[Cell]:
        item = self.items[row]
        style = "" if item.used_by_check else "dim"
        cells: list[Cell] = [(item.label, style), _value_cell(item), _before_cell(item)]
        if self.base_app.lang == "en":
            cells.append((item.field.title, style))
        return cells


def _is_named(item: EditableInput, wanted: str) -> bool:
    return wanted in (item.name.casefold(), item.label.zh.casefold())


def _searchable_text(item: EditableInput) -> str:
    return f"{item.name} {item.field.title.en} {item.field.title.zh}".casefold()


def _value_cell(item: EditableInput) -> Cell:
    if not item.now and item.missing:
        return Text("? not given", "? 未给出"), "bold yellow"
    if not item.now and item.assumed is not None:
        return [(Text("assumed ", "假定 "), "yellow"), (item.assumed, "dim")]
    value = _format_value(item.field, item.now)
    if item.now != item.before:
        return value, "bold yellow"
    if item.used_by_check:
        return value, "bold"
    return value


def _before_cell(item: EditableInput) -> Cell:
    if item.now == item.before:
        return ""
    return [(f"{status_styles.CHANGED_SIGN} ", "yellow"), _format_value(item.field, item.before) or "–"]


def _format_value(field: Field, typed: str) -> Text | str:
    """Returns a value as it was typed, with the unit of a number, and with the Chinese for a flag or a choice."""
    if not typed:
        return ""
    if field.type == "flag":
        return Text(typed, "是" if typed == "yes" else "否")
    if field.type == "choice" and typed in field.choices:
        return Text(typed, field.choices[typed].zh)
    if field.type == "number":
        return words.unit_name(with_unit(typed, field.unit))
    return typed
