"""Plain tables as CSV or xlsx that Excel opens correctly, with users' text kept as text."""

import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, NamedTuple

import polars as pl
from rich.cells import cell_len

MOST_ROWS = 1_048_575  # of a sheet, below its header
_MOST_CHARACTERS = 32_767
_WIDEST = 60  # characters
_LINE_HEIGHT = 16  # points
_TALLEST = 409  # points
_MEASURED_ROWS = 200  # how many rows decide the width of a column
_A4 = 9


class _CellFormats(NamedTuple):
    header: Any
    text: Any
    number: Any


def as_csv(frame: pl.DataFrame) -> str:
    """Return CSV with a byte-order mark. Text that Excel would take for a formula gets an apostrophe in front."""
    guarded = frame.with_columns(pl.col(pl.String).str.replace(r"^(\s*[=+\-@＝＋－＠]|[\t\r])", "'${1}"))
    return "\ufeff" + guarded.write_csv(line_terminator="\r\n")


def as_xlsx(sheets: Mapping[str, pl.DataFrame]) -> bytes:
    """Return a workbook with a sheet for each table. A table that is too long for one sheet goes on in the next."""
    with temporary_file_errors():
        return _write_workbook(sheets)


@contextmanager
def temporary_file_errors() -> Iterator[None]:
    """XlsxWriter wraps the OSError of a temporary file. In this context it is raised as it was."""
    from xlsxwriter.exceptions import FileCreateError  # type: ignore[import-untyped, unused-ignore]

    try:
        yield
    except FileCreateError as error:
        raise OSError(*error.args[0].args) from None


def _write_workbook(sheets: Mapping[str, pl.DataFrame]) -> bytes:
    import xlsxwriter  # type: ignore[import-untyped, unused-ignore]

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"constant_memory": True}) as book:
        formats = _CellFormats(
            header=book.add_format({"bold": True, "bg_color": "#DDE3EA", "text_wrap": True, "valign": "vcenter"}),
            text=book.add_format({"num_format": "@", "valign": "top", "text_wrap": True}),
            number=book.add_format({"valign": "top", "num_format": "0.0###", "indent": 1, "align": "right"}),
        )
        for name, table in sheets.items():
            _write_sheet(book.add_worksheet(name), table.head(MOST_ROWS), formats)
            for part, start in enumerate(range(MOST_ROWS, table.height, MOST_ROWS), 2):
                _write_sheet(book.add_worksheet(f"{name} {part}"), table.slice(start, MOST_ROWS), formats)
    return buffer.getvalue()


def _write_sheet(sheet: Any, frame: pl.DataFrame, formats: _CellFormats) -> None:
    widths = [_column_width(column) for column in frame.head(_MEASURED_ROWS)]
    sheet.set_row(0, 2 * _LINE_HEIGHT)
    for column, (header, width) in enumerate(zip(frame.columns, widths, strict=True)):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, header, formats.header)
    for row, values in enumerate(frame.iter_rows(), 1):
        lines = _lines_in_row(values, widths)
        if lines > 1:  # not every spreadsheet fits a row to its wrapped text
            sheet.set_row(row, min(lines * _LINE_HEIGHT, _TALLEST))
        for column, value in enumerate(values):
            if isinstance(value, str):
                sheet.write_string(row, column, value[:_MOST_CHARACTERS], formats.text)
            elif value is not None:
                sheet.write_number(row, column, value, formats.number)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, frame.height, frame.width - 1)
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)


def _column_width(column: pl.Series) -> int:
    """Return a width that fits each word of the header and each line of the cells."""
    pieces = column.name.split()
    if column.dtype == pl.String:
        for cell in column.drop_nulls():
            pieces += cell.split("\n")
    else:
        pieces.append("0000.0000")
    return min(max(map(cell_len, pieces)) + 3, _WIDEST)


def _lines_in_row(values: Sequence[object], widths: Sequence[int]) -> int:
    cells = zip(values, widths, strict=True)
    return max((_lines_in_cell(value, width) for value, width in cells if isinstance(value, str)), default=1)


@lru_cache(maxsize=4096)
def _lines_in_cell(text: str, width: int) -> int:
    return sum(1 + cell_len(line) // (width - 1) for line in text.split("\n"))
