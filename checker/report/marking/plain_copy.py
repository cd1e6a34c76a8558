"""A new xlsx file with the cells of files that are not xlsx: text, xls and ods."""

import csv
import io
import re
from collections.abc import Sequence
from datetime import date, time, timedelta
from pathlib import Path
from typing import Any

import xlsxwriter  # type: ignore[import-untyped]
from rich.cells import cell_len

from checker.base.files import decode_text
from checker.inputs import flaws
from checker.inputs.files.workbooks.tabs import Tab, as_typed
from checker.inputs.flaws import Flaw

_LONGEST_NAME = 31
_NOT_IN_NAME = re.compile(r"[\[\]:*?/\\]|^'|'$")
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{0,5}[1-9])?")
_DECIMAL_COMMA = re.compile(r"-?[0-9]+,(?:[0-9]{1,2}|[0-9]{4,})|-?0,[0-9]+")
_WIDTHS = (6, 28)  # the least and the most, in characters
_ROWS_MEASURED = 200


def tab_of_text(data: bytes, path: Path, delimiter: str) -> Tab:
    """The cells of a CSV file. A cell becomes a number only if that is shown as it was typed."""
    text = decode_text(data, path).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    rows = []
    for row in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True):
        rows.append([_value_of(cell, delimiter) for cell in row])
    return Tab(path.stem, True, rows, list(range(len(rows))))


def _value_of(cell: str, delimiter: str) -> str | float:
    if delimiter != "," and _DECIMAL_COMMA.fullmatch(cell):
        return float(cell.replace(",", "."))
    if _PLAIN_NUMBER.fullmatch(cell):
        return float(cell)
    return cell


def sheet_names(tabs: Sequence[Tab]) -> list[str]:
    """For each tab, a name that Excel allows and that no other has."""
    names: list[str] = []
    for tab in tabs:
        stem = _NOT_IN_NAME.sub("_", tab.name[:_LONGEST_NAME]) or "_"
        name = stem
        number = 1
        while name.lower() in map(str.lower, names):
            number += 1
            name = f"{stem[: _LONGEST_NAME - 5]} {number}"
        names.append(name)
    return names


def plain_workbook(tabs: Sequence[Tab]) -> bytes:
    """The tabs' values and merged cells. What is hidden or struck out stays so, because the reader leaves it out."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "default_date_format": "yyyy-mm-dd"}) as book:
        struck = book.add_format({"font_strikeout": True})
        for tab, name in zip(tabs, sheet_names(tabs), strict=True):
            sheet = book.add_worksheet(name)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            for (top, left), (bottom, right) in tab.merged:
                if (top, left) != (bottom, right):
                    sheet.merge_range(top, left, bottom, right, "")
            for row, cells in zip(tab.numbers, tab.rows, strict=True):
                for column, value in enumerate(cells):
                    _write_cell(sheet, row, column, value, struck)
            for column, width in _column_widths(tab).items():
                sheet.set_column(column, column, width)
            if not tab.visible:
                sheet.hide()
        next(sheet for sheet, tab in zip(book.worksheets(), tabs, strict=True) if tab.visible).activate()
    return file.getvalue()


def _write_cell(sheet: Any, row: int, column: int, value: Any, struck: Any) -> None:
    if isinstance(value, date | time | timedelta):
        sheet.write_datetime(row, column, value)
    elif isinstance(value, bool):
        sheet.write_boolean(row, column, value)
    elif isinstance(value, int | float):
        sheet.write_number(row, column, value)
    elif flaws.is_encoded(value):
        cell = flaws.decode(value)
        if cell.flaw in (Flaw.STRUCK, Flaw.PARTLY_STRUCK):
            sheet.write_string(row, column, cell.text, struck)
        elif cell.flaw in (Flaw.DATE, Flaw.DISGUISED):
            sheet.write_string(row, column, cell.text)
        else:  # a formula with no result
            sheet.write_string(row, column, "#N/A")
    elif value:
        sheet.write_string(row, column, value)


def _column_widths(tab: Tab) -> dict[int, int]:
    least, most = _WIDTHS
    widths: dict[int, int] = {}
    for cells in tab.rows[:_ROWS_MEASURED]:
        if sum(cell != "" for cell in cells) < 2:  # a title runs on over its neighbours
            continue
        for column, value in enumerate(cells):
            width = cell_len(flaws.plain_text(as_typed(value))) + 2
            widths[column] = max(widths.get(column, least), min(width, most))
    return widths
