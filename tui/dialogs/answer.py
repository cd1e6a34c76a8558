"""The dialog that takes the answer to one question, and the members for which it holds."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Input, Label, OptionList, SelectionList, Static

from checker.audit.member_answers import field_of_answer
from checker.base.errors import RccheckError
from checker.base.text import Text
from checker.fixes.what_if import bare_message
from checker.inputs.files.project_writing import Keys
from checker.inputs.sheet import KIND
from checker.inputs.vocabulary import vocabulary_of
from checker.report.model.editable_inputs import how_to_type
from checker.report.model.questions import OpenQuestion
from checker.report.overview.declared import WHOLE_KINDS
from checker.review.answers import Reach
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.rules import Field
from tui.dialogs.dialog import Dialog

_MOST_MEMBERS = 300
_BEFORE_MEMBERS = Text("It holds for (Tab comes here)", "适用于（按 Tab 前来勾选）")
_IN_MEMBERS = Text("It holds for (Space ticks, a ticks each name)", "适用于（空格勾选，a 勾选所列各构件）")
_NO_ANSWER = Text("Give the answer first.", "请先给出答复。")
_NO_MEMBER = Text("Tick the members for which this answer holds.", "请勾选此答复适用的构件。")


def choices_of(field: Field) -> dict[str, Text]:
    """Returns the titles of the values that a field takes. It is empty where the value is typed."""
    if field.type == "flag":
        return {"yes": Text("yes", "是"), "no": Text("no", "否")}
    if field.type == "choice":
        return dict(field.choices)
    return {}


def member_title(book: Rulebook, name: str) -> Text:
    """Returns a name of the project file, with the Chinese for a storey or a building."""
    parts = []
    for part in name.split(" / "):
        if part in WHOLE_KINDS:
            parts.append(Text(part, book.fields[KIND].choices[part].zh))
        else:
            parts.append(Text.same(part))
    return Text.same(" / ").join(parts)


class AnswerDialog(Dialog[dict[Keys, str]]):
    """Returns the values for the project file. Neither the answer nor its members are chosen for the user."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("a,A", "tick_all", show=False)]
    accept_label = Text("OK", "确定")

    def __init__(self, book: Rulebook, question: OpenQuestion, reach: Reach) -> None:
        super().__init__()
        self.book = book
        self.question = question
        self.reach = reach
        self.field = book.fields[question.field]
        self.heading = Text("Answer", "答复")
        self.choices = choices_of(self.field)
        self._member_keys: list[Keys] = [("members", name, question.field) for name in reach.members[:_MOST_MEMBERS]]

    def compose_body(self) -> ComposeResult:
        yield Static(self.styled((self.question.text, "bold")))
        if self.choices:
            titles = [Text("(choose with ↑ ↓)", "（用 ↑ ↓ 选择）"), *self.choices.values()]
            yield OptionList(*(self.styled(title) for title in titles), id="value", compact=True)
        else:
            hint = self.localise(how_to_type(self.field))
            yield Input(placeholder=hint, id="value", compact=True, max_length=200)
        yield Label()
        yield self._make_member_list()
        if len(self.reach.members) > _MOST_MEMBERS:
            note = Text("The first {shown} of {count} are listed.", "共 {count} 个，仅列出前 {shown} 个。")
            yield Static(self.styled((note.fill(shown=_MOST_MEMBERS, count=len(self.reach.members)), "dim")))

    def _make_member_list(self) -> SelectionList[Keys]:
        reach = self.reach
        is_only_member = len(reach.members) == 1 and not reach.is_building_fact
        options = [(self.styled(member_title(self.book, keys[1])), keys, is_only_member) for keys in self._member_keys]
        if reach.for_all:
            title = Text(
                "Every member that lacks it, in any file here ({count} now)",
                "所有未填此项的构件，含本文件夹其他文件（现有 {count} 个）",
            ).fill(count=reach.count_of_all)
            if reach.for_all[0] == "building":
                title = Text("The whole building, X and Y, and its members", "整个单体（X、Y 向）及其全部构件")
            for_all = (self.styled((title, "yellow")), reach.for_all, reach.is_building_fact)
            if reach.for_all[0] == "building" or len(options) > _MOST_MEMBERS // 10:
                options.insert(0, for_all)
            else:
                options.append(for_all)
        return SelectionList[Keys](*options, compact=True)

    def on_descendant_focus(self) -> None:
        """Names the keys of the list only while they work, because elsewhere they would be typed."""
        caption = _BEFORE_MEMBERS
        if isinstance(self.focused, SelectionList):
            caption = _IN_MEMBERS
        self.query_one(Label).update(self.styled(caption))

    def action_tick_all(self) -> None:
        member_list = self.query_one(SelectionList)
        for keys in self._member_keys:
            member_list.select(keys)

    @property
    def _value(self) -> str:
        if not self.choices:
            return self.query_one(Input).value.strip()
        return ["", *self.choices][self.query_one("#value", OptionList).highlighted or 0]

    def action_accept(self) -> None:
        value = self._value
        member_list = self.query_one(SelectionList)
        if not value:
            self.show_error(_NO_ANSWER)
            self.query_one("#value").focus()
            return
        try:
            field_of_answer(self.question.field, value, vocabulary_of(self.book))
        except RccheckError as error:
            self.show_error(bare_message(error, f"{self.question.field}={value}"))
            return
        if member_list.selected:
            self.dismiss(dict.fromkeys(member_list.selected, value))
        else:
            self.show_status(_NO_MEMBER, "yellow")
            member_list.focus()
