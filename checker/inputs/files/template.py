"""An empty schedule to fill in, as a workbook."""

import io
from collections.abc import Iterator
from typing import Any

import xlsxwriter  # type: ignore[import-untyped]

from checker.base.errors import RccheckError, did_you_mean
from checker.base.text import COMMA, NOTHING, Lang, Text
from checker.inputs.vocabulary import Vocabulary
from checker.rulebook.schema.input_layouts import Template
from checker.rulebook.schema.rules import Field

_ROWS = 5000  # that have drop-down lists
_LONGEST_LIST = 255  # Excel's limit, as for a prompt
HEADER_STYLE = {
    "bold": True,
    "bg_color": "#DDE6F0",
    "border": 1,
    "text_wrap": True,
    "align": "center",
    "valign": "vcenter",
}
_HEADER_HEIGHT = {"en": 48, "zh": 34}
_FLAGS = (Text("yes", "是"), Text("no", "否"))


def template_workbook(vocabulary: Vocabulary, layout: str, lang: Lang) -> bytes:
    """The xlsx file of the template called `layout`: a row of headers and a row of examples."""
    if layout not in vocabulary.templates:
        why = Text("There is no template “{name}”. Known: {names}.", "没有模板“{name}”。可选：{names}。")
        known = vocabulary.templates
        raise RccheckError(why.fill(name=layout, names=COMMA.join(known)) + did_you_mean(layout, known))
    template = vocabulary.templates[layout]
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet(template.title(lang))
        header_format = book.add_format(HEADER_STYLE)
        # As text, 007 keeps its zeros and 1-2 becomes no date.
        text_format = book.add_format({"num_format": "@"})
        sheet.freeze_panes(1, 1)
        sheet.set_row(0, _HEADER_HEIGHT[lang])
        for column, (name, direction, example) in enumerate(_columns(template, vocabulary)):
            field = vocabulary.fields.get(name)
            is_numeric = _holds_numbers(vocabulary, name) and "/" not in (example or "")
            width = max(14, len(example or "") + 3)
            column_format = None if is_numeric else text_format
            sheet.set_column(column, column, width, column_format)
            sheet.write_string(0, column, direction(lang) + column_header(vocabulary, name, lang), header_format)
            if example and is_numeric:
                sheet.write_number(1, column, float(example))
            elif example:
                sheet.write_string(1, column, _options(field, lang).get(example, example), text_format)
            if field:
                sheet.data_validation(1, column, _ROWS, column, _validation(name, field, lang))
    return file.getvalue()


def _columns(template: Template, vocabulary: Vocabulary) -> Iterator[tuple[str, Text, str | None]]:
    """The name of each column, the direction that starts its header, and its example."""
    for name, example in template.example.items():
        if name in template.example_y:
            yield name, Text("X ", "X向"), example
            yield name, Text("Y ", "Y向"), template.example_y[name]
        elif name in vocabulary.titles:
            yield name, NOTHING, example


def _holds_numbers(vocabulary: Vocabulary, name: str) -> bool:
    if name in vocabulary.fields:
        return vocabulary.fields[name].type == "number"
    entry = vocabulary.drawn[name]
    return bool(entry.unit) and not entry.hint


def column_header(vocabulary: Vocabulary, name: str, lang: Lang) -> str:
    """The column's title and unit. The name replaces a title that could also mean another column."""
    header = vocabulary.titles[name](lang)
    if {meaning.name for meaning in vocabulary.read(header)} != {name}:
        header = name
    unit = (vocabulary.fields.get(name) or vocabulary.drawn[name]).unit
    if not unit:
        return header
    unit_text = Text(unit, unit.replace("years", "年"))
    return f"{header} ({unit_text(lang)})"


def _options(field: Field | None, lang: Lang) -> dict[str, str]:
    """The words of the field's drop-down list, by the value that each stands for."""
    if field and field.type == "flag":
        return {flag.en: flag(lang) for flag in _FLAGS}
    if not field or field.type != "choice":
        return {}
    if lang == "en":
        return {name: name for name in field.choices}
    return {name: title.zh for name, title in field.choices.items()}


def _validation(name: str, field: Field, lang: Lang) -> dict[str, Any]:
    """The prompt for the field's cells, with a drop-down list if Excel can hold it."""
    prompt = " ".join(text(lang) for text in (field.title, field.note, field.hint) if text)
    rule = {"validate": "any", "input_title": name[:32], "input_message": prompt[:_LONGEST_LIST]}
    options = list(_options(field, lang).values())
    if options and len(",".join(options)) <= _LONGEST_LIST and not any("," in option for option in options):
        return rule | {"validate": "list", "source": options}
    return rule
