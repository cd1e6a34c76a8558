"""Reads a workbook in any format into sheets."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import Any

import polars as pl

from checker.base.errors import RccheckError, fail
from checker.base.text import COMMA, Text
from checker.inputs.files.grid import HEADER_SEARCH_ROWS, Head, find_head, table_sheet
from checker.inputs.files.stacked import Block, find_blocks, lines_of_whole_sheet, text_rows
from checker.inputs.files.transposed import find_header_column, transposed_sheet
from checker.inputs.files.workbooks.struck import check_header_cells, drop_struck_rows
from checker.inputs.files.workbooks.tabs import Tab, as_typed, check_sheet_size, widest
from checker.inputs.files.workbooks.zip_inspection import Package
from checker.inputs.flaws import is_encoded, plain_text
from checker.inputs.headers import Headers
from checker.inputs.notes.records import NoteLine
from checker.inputs.notes.sheets import general_sheet, is_general, read_notes, share_notes, storey_in_title
from checker.inputs.problems import Problem
from checker.inputs.sheet import NOTE, Sheet, unread_sheet
from checker.inputs.vocabulary import folded

_FIELDS_OF_A_TABLE = 3  # a sheet with so many known headers is a schedule, even if it lacks the names
_MOST_NOTE_ROWS = 2000
_NARROWEST_HEADING = 3  # merged columns
_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")


def read_workbook(data: bytes, name: str, headers: Headers) -> list[Sheet]:
    """A sheet for each table, and for each other tab that has any cells."""
    joining = headers.vocabulary.joining
    sheets = []
    tabs = read_tabs(data, name)
    while tabs:  # each is freed once it is read
        tab = tabs.pop(0)
        if widest(tab.rows):
            for sheet in _read_tab(name, tab, headers):
                sheet.holds_forces = bool(joining and folded(tab.name) in map(folded, joining.sheets))
                sheets.append(sheet)
    share_notes(sheets)
    return sheets


def read_tabs(data: bytes, name: str) -> list[Tab]:
    """The tabs of an xlsx, ods or xls file. Any damage raises an `RccheckError`."""
    try:
        if data.startswith(b"PK"):
            return _read_package(Package(data, name))
        return _read_compound_file(data, name)
    except (RccheckError, MemoryError):
        raise
    except Exception as error:  # the libraries raise errors of every kind for a damaged file
        raise _damage_error(name) from error


def _read_package(package: Package) -> list[Tab]:
    if b"encryption-data" in package.read("META-INF/manifest.xml"):
        raise _password_error(package.name)
    if "xl/workbook.bin" in package:
        raise fail(
            "{name} is a binary workbook (xlsb), whose formats and error values cannot be seen. Save it as xlsx.",
            "{name} 是二进制工作簿（xlsb），无法识别其中的格式和错误值。请另存为 xlsx。",
            name=package.name,
        )
    if "content.xml" in package:
        from checker.inputs.files.workbooks.ods import read_ods

        return read_ods(package)
    from checker.inputs.files.workbooks.xlsx import read_xlsx

    return read_xlsx(package)


def _read_compound_file(data: bytes, name: str) -> list[Tab]:
    """An xls, or an xlsx with a password."""
    from xlrd.biffh import XLRDError

    from checker.inputs.files.workbooks.xls import read_xls

    try:
        return read_xls(data)
    except XLRDError as error:
        if "encrypted" in str(error) or _ENCRYPTED_STREAM in data:
            raise _password_error(name) from None
        raise


def _password_error(name: str) -> RccheckError:
    return fail("{name} has a password. Save a copy without.", "{name} 设有密码，请另存一份无密码的。", name=name)


def _damage_error(name: str) -> RccheckError:
    return fail(
        "{name} is damaged, or is not a workbook. Open it and save it again as xlsx.",
        "{name} 已损坏或不是工作簿。请打开后另存为 xlsx。",
        name=name,
    )


def _read_tab(file: str, tab: Tab, headers: Headers) -> list[Sheet]:
    name = f"{file} [{tab.name}]"
    if not tab.visible:
        return [unread_sheet(name, Text("This sheet is hidden, and was not read.", "此工作表已隐藏，未予读取。"))]
    check_sheet_size(file, len(tab.rows), widest(tab.rows))
    headings = list(_heading_rows(tab))
    grid = _text_grid(tab, file)
    top = text_rows(grid.head(HEADER_SEARCH_ROWS))
    head = find_head(top, headers)
    header_column = find_header_column(top, head, headers)
    has_members = head.named and head.known >= _FIELDS_OF_A_TABLE
    first_text = next((cell for row in top for cell in row if cell), "")
    if not has_members and is_general([tab.name, first_text], headers.vocabulary):
        return [general_sheet(name, _note_lines(name, tab, grid, range(grid.height)), headers.vocabulary)]
    if header_column is not None:
        sheets = [transposed_sheet(name, grid, [number + 1 for number in tab.numbers], header_column, headers)]
    elif head.named or head.known >= _FIELDS_OF_A_TABLE:
        sheets = _read_tables(name, tab, grid, find_blocks(grid, head, headers), headings, headers)
    else:
        why = Text(
            "This sheet has no column of member names, and was not read. If it lists members, head that column “id”.",
            "此工作表没有构件编号列，未予读取。如为构件表，请将编号所在列的表头写成“编号”。",
        )
        return [unread_sheet(name, why)]
    sheets[0].problems[:0] = [Problem(why, name, severity="warning") for why in tab.warnings]
    return sheets


def _read_tables(
    name: str, tab: Tab, grid: pl.DataFrame, blocks: list[Block], headings: list[int], headers: Headers
) -> list[Sheet]:
    """A sheet for each table of a tab, with the statements of the notes around it."""
    numbers = pl.Series(tab.numbers, dtype=pl.UInt32) + 1
    sheets = []
    note_rows = []
    last_row = 0
    for start, head, end in blocks:
        body_numbers = numbers[head.body : end]
        sheet = table_sheet(name, head, grid[head.body : end], headers, numbers=body_numbers, headings=headings)
        is_in_table = body_numbers.is_in(sheet.rows.implode())
        note_rows.append([*range(start, head.body - len(head.rows)), *((~is_in_table).arg_true() + head.body)])
        is_filled = grid[head.body : end].select(pl.any_horizontal(pl.all().is_not_null())).to_series()
        last_row = head.body + max((is_in_table & is_filled).arg_true().tail(1), default=0)
        _check_formats(sheet, tab, grid, head, headers)
        sheets.append(sheet)
    shared_rows = lines_of_whole_sheet(grid, blocks, last_row)
    for sheet, rows, block in zip(sheets, note_rows, blocks, strict=True):
        lines = _note_lines(name, tab, grid, sorted({*rows, *shared_rows}))
        sheet.statements = read_notes(lines, headers.vocabulary)
        caption = [line.cells for line in _note_lines(name, tab, grid, range(block.start, block.head.body))]
        sheet.titled_storey = storey_in_title(caption, headers.vocabulary)
    return sheets


def _note_lines(name: str, tab: Tab, grid: pl.DataFrame, indexes: Sequence[int]) -> list[NoteLine]:
    """These rows as notes. A flawed cell, such as one that is struck out, gets question marks, so it states nothing."""
    lines = []
    for index in indexes[:_MOST_NOTE_ROWS]:
        cells = []
        for cell in grid.row(index):
            text = plain_text(cell or "")
            if cell and is_encoded(cell):
                text = re.sub(r"(?<=\w)(?=\W|$)", "?", text)
            cells.append(text)
        lines.append(NoteLine(name, tab.numbers[index] + 1, cells))
    return lines


def _check_formats(sheet: Sheet, tab: Tab, grid: pl.DataFrame, head: Head, headers: Headers) -> None:
    """Reports hidden columns, and deals with what is struck out."""
    layout = headers.foreign_layout(head.headers)
    read_columns = []
    for index, header in enumerate(sheet.headers):
        if headers.likeliest_name(header, layout) not in (None, "", NOTE):
            read_columns.append(index)
    hidden = [sheet.headers[index] for index in read_columns if index in tab.hidden_columns]
    if hidden:
        why = Text("These columns are hidden, but were read: {names}.", "以下各列已隐藏，但仍已读取：{names}。")
        sheet.problems.append(Problem(why.fill(names=COMMA.join(hidden)), sheet.name, severity="warning"))
    drop_struck_rows(sheet, read_columns)
    check_header_cells(sheet, grid[head.body - len(head.rows) : head.body], read_columns)


def _heading_rows(tab: Tab) -> Iterator[int]:
    """The numbers of the rows that hold one wide merged cell and nothing else, such as 二层梁."""
    for (top, first), (bottom, last) in tab.merged:
        if last - first + 1 >= _NARROWEST_HEADING:
            for index in tab.row_indexes(top, bottom):
                cells = tab.rows[index]
                if all(cell == "" for cell in cells[:first] + cells[last + 1 :]):
                    yield tab.numbers[index] + 1


def _text_grid(tab: Tab, file: str) -> pl.DataFrame:
    """The cells as text, from column A, with each merged cell's value in all the cells that it covers."""
    width = widest(tab.rows)
    cells_left = len(tab.rows) * width  # ranges that overlap are damage, and must not take for ever
    for (top, first), (bottom, last) in tab.merged:
        value = tab.value((top, first))
        stop = min(last + 1, width)
        if first >= stop:
            continue
        for index in tab.row_indexes(top, bottom):
            cells = tab.rows[index]
            cells += [""] * (stop - len(cells))
            cells[first:stop] = [value] * (stop - first)
            cells_left -= stop - first
            if cells_left < 0:
                raise _damage_error(file)
    columns = zip_longest(*tab.rows, fillvalue="")
    return pl.DataFrame([pl.Series(_texts(column), dtype=pl.String) for column in columns])


def _texts(values: Iterable[Any]) -> list[str | None]:
    """Text, and None for an empty cell. This runs for every cell, so text is passed on without a call."""
    return [(value or None) if type(value) is str else as_typed(value) for value in values]
