"""The form with the unknown columns and the questions. Its answers go to the project file."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import BindingType

from checker.base.text import COLON, COMMA, NOTHING, Text
from checker.inputs.files.project import read_project
from checker.inputs.files.project_writing import Keys, change_project
from checker.inputs.vocabulary import Vocabulary, vocabulary_of
from checker.language.notation import rival_column
from checker.report.model import words
from checker.report.model.questions import OpenQuestion, open_questions
from checker.review.answers import reach_of, saved_answers, unread_columns
from checker.review.session import ReviewSession
from tui.awaiting_bars import awaiting_bars_in
from tui.dialogs.answer import AnswerDialog, choices_of, member_title
from tui.dialogs.column import LEAVE_OUT, LEAVE_OUT_TITLE, ColumnDialog
from tui.dialogs.dialog import ConfirmDialog
from tui.keys import BACK, bind_key
from tui.screens.base_screen import BaseScreen
from tui.screens.problems import ProblemsScreen
from tui.widgets.page_view import PageView
from tui.widgets.virtual_table import Cell, ListColumn, VirtualTable

_REACHES = {"set": Text("all members", "全部构件"), "building": Text("the building", "整个单体")}
_SENTENCE_END = re.compile(r"(?<=。)|(?<=\. )")
_SAVED = Text("Saved earlier. x removes it.", "此前保存的答复，按 x 删除。")


class FormItem(NamedTuple):
    """An unknown column, a question, or the saved answers on one column or field."""

    name: str  # the header, or the field
    is_column: bool
    text: Text
    remark: Text
    question: OpenQuestion | None = None
    is_saved: bool = False

    def concerns(self, keys: Keys) -> bool:
        return keys[-1] == self.name and (keys[0] == "map") == self.is_column


def _without_options(message: Text) -> Text:
    """Leaves out the sentences on options of the command line, for which the form stands in."""

    def shorten(text: str) -> str:
        return "".join(sentence for sentence in _SENTENCE_END.split(text) if " --" not in f" {sentence}")

    return Text(shorten(message.en), shorten(message.zh))


def open_items(session: ReviewSession) -> list[FormItem]:
    """Returns the unknown columns first, because reading one may settle a question."""
    items = []
    for problem in unread_columns(session.results):
        text = Text("What is the column “{header}”?", "“{header}”列是什么？").fill(header=problem.column)
        items.append(
            FormItem(problem.column or "", True, text, problem.place + COLON + _without_options(problem.message))
        )
    for question in open_questions(awaiting_bars_in(session).summary.rest):
        if rival_column(question.field) in session.results.members:
            continue  # it waits for an unknown column, which no typed value settles
        waiting = words.counted(question.results, "result waits.", "results wait.", "项结果待定。")
        items.append(FormItem(question.field, False, question.text, waiting, question))
    return items


def _title_of(vocabulary: Vocabulary, name: str) -> Text:
    meanings = vocabulary.read(name)
    if not meanings or not meanings[0].name or meanings[0].direction:
        return Text.same(name)
    return vocabulary.titles[meanings[0].name] + words.bracketed(Text.same(meanings[0].unit or ""))


class AnswerList(VirtualTable):
    """`changes` holds what is not saved yet. None stands for an answer that is to be removed."""

    EMPTY_TEXT = Text("Nothing needs an answer.", "没有需要答复的问题。")

    def __init__(self, session: ReviewSession, saved: dict[Keys, str]) -> None:
        super().__init__()
        self.book = session.book
        self.vocabulary = vocabulary_of(session.book)
        self.saved = saved
        self.changes: dict[Keys, str | None] = {}
        self.items = open_items(session)
        for name, is_column in dict.fromkeys((keys[-1], keys[0] == "map") for keys in saved):
            text = _title_of(self.vocabulary, name)
            if is_column:
                text = Text("The column “{header}”", "“{header}”列").fill(header=name)
            self.items.append(FormItem(name, is_column, text, _SAVED, is_saved=True))

    def columns(self) -> Sequence[ListColumn]:
        return [
            ListColumn(width=1),
            ListColumn(Text("Question", "问题"), 20, share=3),
            ListColumn(Text("Answer", "答复"), 20, share=2),
        ]

    def cells(self, row: int) -> Sequence[Cell]:
        item = self.items[row]
        answer = self.answer_to(item)
        if item.is_saved:
            return [("✓", "dim"), (item.text, "dim"), (answer or Text("to be removed", "将删除"), "dim")]
        if answer:
            return [("✓", "green"), item.text, (answer, "bold")]
        return [("?", "yellow"), item.text, (Text("Enter answers", "按 Enter 答复"), "dim")]

    def move_to_next_open(self) -> None:
        """The cursor stays where it is if everything below it has an answer."""
        for row in range(self.cursor + 1, len(self.items)):
            item = self.items[row]
            if not item.is_saved and not self.answer_to(item):
                self.move_cursor(row)
                return

    def answer_to(self, item: FormItem) -> Text:
        """Returns each value that was given, with those for whom it holds."""
        answers = self.changes
        if item.is_saved:
            answers = {keys: value for keys, value in self.saved.items() if keys not in self.changes}
        reach_by_value: dict[str, list[Text]] = {}
        for keys, value in answers.items():
            if value is not None and item.concerns(keys):
                reach = _REACHES.get(keys[0], NOTHING)
                if keys[0] == "members":
                    reach = member_title(self.book, keys[1])
                reach_by_value.setdefault(value, []).append(reach)
        parts = [
            self._value_title(item, value) + words.bracketed(words.join_filled(COMMA, reaches))
            for value, reaches in reach_by_value.items()
        ]
        return Text("; ", "；").join(parts)

    def _value_title(self, item: FormItem, value: str) -> Text:
        if item.is_column and value in ("", LEAVE_OUT):
            return LEAVE_OUT_TITLE
        if item.is_column:
            return _title_of(self.vocabulary, value)
        if item.name in self.vocabulary.fields:
            return choices_of(self.vocabulary.fields[item.name]).get(value, Text.same(value))
        return Text.same(value)


class AnswersScreen(BaseScreen):
    """Whoever opens it reads `has_saved` when it closes."""

    BINDINGS: ClassVar[list[BindingType]] = [
        BACK,
        bind_key(
            "s,S",
            "save",
            Text("Save the answers and check again", "保存答复并重新验算"),
            Text("Save and check", "保存并验算"),
        ),
        bind_key("x,X,delete", "clear", Text("Remove this answer", "删除此项答复"), Text("Remove", "删除答复")),
        bind_key(
            "i,I",
            "problems",
            Text("Problems in the input, and notes", "输入中的问题及说明"),
            Text("Problems", "输入问题"),
        ),
    ]

    def __init__(self, session: ReviewSession, project_file: Path) -> None:
        """Raises an error if the project file cannot be read."""
        super().__init__()
        self.session = session
        self.project_file = project_file
        self.has_saved = False
        saved = {}
        if project_file.exists():
            saved = saved_answers(read_project(project_file))
        self.answers = AnswerList(session, saved)
        self.page_view = PageView("notes")

    def compose_body(self) -> ComposeResult:
        yield self.answers
        yield self.page_view

    def on_mount(self) -> None:
        self.answers.reset_rows(len(self.answers.items))
        self.refresh_text()

    def refresh_text(self) -> None:
        self.title_bar.show((Text("Questions and answers", "待确认的问题及答复"), "bold"))
        page = self.new_page()
        if self.answers.items:
            item = self.answers.items[self.answers.cursor]
            page.line((item.text, "bold"))
            page.line(item.remark)
            if answer := self.answers.answer_to(item):
                page.line((answer, "green"))
        page.line((Text("Answers are kept in {path}", "答复保存在 {path}").fill(path=self.project_file), "dim"))
        self.page_view.show(page)
        self.answers.refresh()
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "save":
            return bool(self.answers.changes)
        return action != "clear" or bool(self.answers.items)

    def on_virtual_table_moved(self) -> None:
        self.refresh_text()

    def on_virtual_table_selected(self) -> None:
        item = self.answers.items[self.answers.cursor]
        if item.is_column:
            self.app.push_screen(ColumnDialog(self.session.book, item.name), self._take_answer)
        elif item.question:
            reach = reach_of(awaiting_bars_in(self.session).summary.rest, item.name)
            self.app.push_screen(AnswerDialog(self.session.book, item.question, reach), self._take_answer)
        else:
            self.base_app.show_message(_SAVED)

    def _take_answer(self, answers: dict[Keys, str] | None) -> None:
        if answers:
            self.answers.changes.update(answers)
            self.answers.move_to_next_open()
            self.refresh_text()

    def action_clear(self) -> None:
        item = self.answers.items[self.answers.cursor]
        changes = self.answers.changes
        if item.is_saved:
            changes.update(dict.fromkeys(filter(item.concerns, self.answers.saved)))
        else:
            for keys in list(filter(item.concerns, changes)):
                del changes[keys]
        self.refresh_text()

    def action_problems(self) -> None:
        self.app.push_screen(ProblemsScreen(self.session))

    def action_save(self) -> None:
        def close(_: None) -> None:
            self.has_saved = True
            self.answers.changes.clear()
            if self.is_current:
                self.dismiss()

        saving = Text("Saving…", "正在保存……")
        changes = dict(self.answers.changes)
        if saving not in self.base_app.jobs:
            self.base_app.run_job(saving, lambda: change_project(self.project_file, changes), close)

    def action_back(self) -> None:
        if not self.answers.changes:
            self.dismiss()
            return

        def leave_if_confirmed(confirmed: bool | None) -> None:
            if confirmed:
                self.dismiss()

        warning = Text(
            "The answers are not saved. s saves them and checks again.", "答复尚未保存。按 s 保存并重新验算。"
        )
        discard = Text("Discard", "放弃答复")
        self.app.push_screen(ConfirmDialog(discard, warning, discard, self.action_save), leave_if_confirmed)
