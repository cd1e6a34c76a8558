"""What `rccheck read` writes: the schedule as a workbook or CSV, and the spans as JSON."""

import csv
import io
import json
from typing import Any

import xlsxwriter  # type: ignore[import-untyped]

from checker.base.text import Lang, Text
from checker.inputs.drawings.model import Beam, Drawing, NotRead, Plan, Point, Span
from checker.inputs.drawings.schedule import BAR_COLUMNS, headed_rows
from checker.inputs.files.template import HEADER_STYLE
from checker.inputs.vocabulary import Vocabulary

_SCHEMA = 1
_NOT_READ_HEADERS = (Text("Plan", "所在图"), Text("Text", "图中文字"), Text("At", "坐标"), Text("Cause", "原因"))


def as_json(drawing: Drawing, lang: Lang) -> str:
    document = {
        "schema": _SCHEMA,
        "plans": [_plan_entry(plan) for plan in drawing.plans],
        "storeys": [row._asdict() for row in drawing.storeys],
        "spans": [_span_entry(*placed) for placed in drawing.spans()],
        "unread": [_unread_entry(item, lang) for item in drawing.not_read],
        "not_joined": [_unread_entry(item, lang) for item in drawing.not_joined],
        "warnings": [warning(lang) for warning in drawing.warnings],
    }
    return json.dumps(document, ensure_ascii=False, indent=1)


def _coordinates(point: Point) -> list[float]:
    return [round(coordinate, 4) for coordinate in point]


def _plan_entry(plan: Plan) -> dict[str, Any]:
    axes = sorted({axis.name for axis in plan.axes})
    return {"title": plan.title, "storey": plan.storey, "level": plan.level, "scale": plan.scale, "axes": axes}


def _span_entry(plan: Plan, beam: Beam, span: Span) -> dict[str, Any]:
    return {
        "id": beam.name,
        "mark": beam.mark,
        "storey": plan.storey,
        "span": span.number,
        "cantilever": span.is_cantilever,
        "axes": span.axes,
        "b": span.b,
        "h": span.h,
        "clear_length": span.clear_length,
        **{name: span.value(name) for name in BAR_COLUMNS},
        "supports": [span.left.kind, span.right.kind],
        "start": _coordinates(span.start),
        "end": _coordinates(span.end),
        **beam.facts,
        "required": span.required or None,
    }


def _unread_entry(item: NotRead, lang: Lang) -> dict[str, Any]:
    return {
        "cause": item.cause.key,
        "text": item.text,
        "storey": item.storey or None,
        "position": _coordinates(item.position),
        "message": _reason(item, lang),
    }


def _reason(item: NotRead, lang: Lang) -> str:
    return Text(". ", "。").join(filter(None, [item.cause.title, item.detail]))(lang)


def as_csv(drawing: Drawing, vocabulary: Vocabulary) -> bytes:
    """With a byte-order mark, so that Excel reads it as UTF-8."""
    rows = headed_rows(drawing, vocabulary)
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerows(rows[:1])
    for row in rows:
        writer.writerow(_as_plain_text(value) for value in row.values())
    return file.getvalue().encode("utf-8-sig")


def _as_plain_text(value: str | float | None) -> str | float | None:
    """Excel would run a text that starts like a formula."""
    if isinstance(value, str) and value.startswith(("=", "+", "@")):
        return f" {value}"
    return value


def as_workbook(drawing: Drawing, vocabulary: Vocabulary, lang: Lang) -> bytes:
    """The schedule, and a second sheet for what was not read, if anything was."""
    rows = headed_rows(drawing, vocabulary)
    file = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(file, options) as book:
        headers = [header.replace(" ", "\n") for row in rows[:1] for header in row]
        _add_sheet(book, Text("Beams", "梁表")(lang), headers, [list(row.values()) for row in rows])
        if drawing.not_read:
            cells = [
                [item.storey, item.text, "{:.0f}, {:.0f}".format(*item.position), _reason(item, lang)]
                for item in drawing.not_read
            ]
            _add_sheet(book, Text("Not read", "未读取")(lang), [header(lang) for header in _NOT_READ_HEADERS], cells)
    return file.getvalue()


def _add_sheet(book: Any, name: str, headers: list[str], rows: list[list[Any]]) -> None:
    sheet = book.add_worksheet(name)
    sheet.freeze_panes(1, 1)
    sheet.set_row(0, 48)
    sheet.write_row(0, 0, headers, book.add_format(HEADER_STYLE))
    # As text, a corrected 3/2 becomes no date.
    text_format = book.add_format({"num_format": "@"})
    for column in range(len(headers)):
        cells = [row[column] for row in rows]
        is_text = any(isinstance(cell, str) for cell in cells)
        longest = max(len(str(cell or "").encode("gb18030")) for cell in cells)
        sheet.set_column(column, column, max(14, longest + 2), text_format if is_text else None)
        sheet.write_column(1, column, cells)
