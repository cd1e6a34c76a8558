"""The facts on which undecided results wait, as questions to the user."""

from collections import Counter
from typing import NamedTuple

from checker.audit.results import AuditResults
from checker.base.text import COLON, COMMA, Text
from checker.report.model import words
from checker.rulebook.schema.rules import Field

TITLE = Text("Questions", "待确认的问题")
FOR_ALL_MEMBERS = Text(
    "One answer for all members goes in the project file, or in --set FIELD=VALUE.",
    "全部构件相同时，可写入项目文件，或用 --set 输入项=值 给出。",
)


class OpenQuestion(NamedTuple):
    """A field that undecided results need."""

    field: str
    results: int  # how many results wait on it
    text: Text
    how_to_answer: Text
    header: Text  # of the column that answers it


def open_questions(audit: AuditResults) -> list[OpenQuestion]:
    """Return a question for each missing field. The one on which most results wait comes first."""
    waiting: Counter[str] = Counter()
    for outcome, count in audit.counts:
        if outcome.status == "incomplete":
            waiting.update(dict.fromkeys(outcome.basis.missing, count))
    questions = []
    for name in sorted(waiting, key=lambda name: (-waiting[name], name)):
        field = audit.book.fields.get(name)
        if field is not None:
            header = words.field_name(audit.book, name)
            questions.append(OpenQuestion(name, waiting[name], _wording(field), _how_to_answer(name, field), header))
    return questions


def _wording(field: Field) -> Text:
    return field.question or field.title + Text("?", "？")


def _how_to_answer(name: str, field: Field) -> Text:
    column = Text("Fill in the column {name}", "填写“{name}”列").fill(name=Text(name, field.title.zh))
    if field.type == "flag":
        return column + Text(": yes or no.", "：是或否。")
    if field.type == "choice":
        choices = [Text(choice, title.zh) for choice, title in field.choices.items()]
        return column + COLON + COMMA.join(choices) + words.FULL_STOP
    if field.type in ("bars", "stirrups"):
        return column + Text(" as on the drawing, or with “none”.", "：按图纸标注，未配置时填“无”。")
    return column + words.bracketed(words.unit_name(field.unit)) + words.FULL_STOP
