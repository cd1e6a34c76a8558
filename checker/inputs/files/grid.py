"""Finds the table in a grid of cells: its header, its ditto marks and the notes below it."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

import polars as pl

from checker.base.text import Text
from checker.inputs.coding import FEW_CELLS
from checker.inputs.continuation import continue_names
from checker.inputs.headers import Headers
from checker.inputs.problems import Problem
from checker.inputs.sheet import ID, STOREY, GridPlaces, Sheet
from checker.inputs.typed_units import is_unit, name_unit_pairs

HEADER_SEARCH_ROWS = 50
_NOTE_SEARCH_ROWS = 200
_DITTO = ["〃", "″", '"', "''", "＂", "”", "同上", "同前", "ditto", "Ditto", "do."]
_NO_UNIT = ("text", "unitless", "-", "—", "/")
_NOTE = re.compile(
    r"(附?注|说明|备注|(制表|编制|校对|审核|设计)人?|notes?|remarks?|source) *([:：]|\d+[.、:：)]|$)|# ", re.IGNORECASE
)
_SUBTOTALS = ["合计", "总计", "小计"]
_TOTALS = (*_SUBTOTALS, "total")
_COLUMNS_OF_TOTALS = 2  # such a word stands in one of the first columns
_NUMBER = re.compile(r"[-+]?[\d.,]+")
ANOTHER_TABLE = Text(
    "Another table starts here, and was not read. Give it a sheet of its own.",
    "此处开始另一张表，未予读取。请将其放在单独的工作表中。",
)
Row = Sequence[str]


class Head(NamedTuple):
    """The header of a table, which may take several rows."""

    headers: list[str]  # one for each column
    body: int  # the index of the first row below it
    known: int  # how many headers are recognised
    named: bool  # whether it has the column of names
    rows: list[Row]  # as typed


def _known_names(row: Row, headers: Headers) -> list[str]:
    """The names of the columns that the row's cells would head."""
    layout = headers.foreign_layout(row)
    names = [headers.likeliest_name(cell, layout) for cell in row if cell]
    return [name for name in names if name is not None]


def _single_spaced(row: Sequence[str | None]) -> list[str]:
    return [" ".join((cell or "").split()) for cell in row]


def find_head(top: Sequence[Row], headers: Headers) -> Head:
    """Finds the header among the first rows of a grid."""
    top = [_single_spaced(row) for row in top] or [[]]
    start = _best_header_row(top, headers)
    rows: list[Row] = [top[start]]
    if start > 0 and _is_group_row(top[start - 1], top[start], headers):
        rows.insert(0, top[start - 1])
    body = start + 1
    while body < min(len(top), start + 3) and _continues_header(rows, top[body], headers):
        rows.append(top[body])
        body += 1
    joined = _join_header_rows(rows, headers)
    names = _known_names(joined, headers)
    return Head(joined, body, len(names), ID in names, rows)


def _best_header_row(top: Sequence[Row], headers: Headers) -> int:
    """The index of the row with most known headers. That of the names counts for more, but less than two others."""
    scores = []
    for row in top:
        names = set(_known_names(row, headers))
        score = 2 * len(names)
        if ID in names:
            score += 3
        scores.append(score)
        if ID in names and len(names) > 3:
            break
    return scores.index(max(scores))


def _is_group_row(above: Row, row: Row, headers: Headers) -> bool:
    """Whether the row above the header names groups of its columns."""
    joined = _join_header_rows([above, row], headers)
    if len(_known_names(joined, headers)) > len(_known_names(row, headers)):
        return True
    for upper, lower in zip(above, row, strict=False):
        if upper and lower and upper != lower and headers.read(f"{upper} {lower}"):
            return True
    return False


def _read_unit_cell(cell: str) -> str | None:
    """The unit that a cell holds. Empty if it says that there is no unit, and None if it holds something else."""
    unit = cell.strip("()（）[]")
    if unit.lower() in _NO_UNIT:
        return ""
    if is_unit(unit):
        return unit
    return None


def _continues_header(rows: list[Row], row: Row, headers: Headers) -> bool:
    """A further row of the header names no member, holds no number, and has units or helps to name a column."""
    before = _join_header_rows(rows, headers)
    layout = headers.foreign_layout(before)
    for header, cell in zip(before, row, strict=False):
        if headers.may_mean(header, ID, layout) and cell not in ("", header, "Text"):
            return headers.likeliest_name(cell) == ID and list(row) != list(rows[0])
        if headers.may_mean(header, STOREY, layout) and cell != header and any(map(str.isdigit, cell)):
            return False  # a storey such as B1, with empty cells
    if any(_NUMBER.fullmatch(cell) for cell in row):
        return False
    if layout:
        return any(row)  # its units, known or not
    after = _join_header_rows([*rows, row], headers)
    names_a_column = any(new != old and headers.read(new) for new, old in zip(after, before, strict=False))
    loses_a_column = len(set(_known_names(after, headers))) < len(set(_known_names(before, headers)))
    has_units = any(_read_unit_cell(cell) for cell in row)
    return has_units or (names_a_column and not loses_a_column)


def _units_of_last_row(rows: list[Row], headers: Headers) -> dict[int, str]:
    """The units in a header's last row, by column. N and M are units among other units, and symbols otherwise."""
    if len(rows) < 2:
        return {}
    cells = {column: cell for column, cell in enumerate(rows[-1]) if cell}
    units = {}
    for column, cell in cells.items():
        unit = _read_unit_cell(cell)
        if unit is not None:
            units[column] = unit
    if cells and headers.foreign_layout(rows[-2]):
        return cells | units
    certain = {column: unit for column, unit in units.items() if not (cells[column].isupper() and headers.read(unit))}
    if any(certain.values()):
        return units
    return certain


def _join_header_rows(rows: list[Row], headers: Headers) -> list[str]:
    """One header for each column. A group's name reaches over the blanks to its right, as a merged cell leaves them."""
    units = _units_of_last_row(rows, headers)
    groups = [""] * len(rows)  # for each row of the header, the word that covers the current column
    joined = []
    for column, typed_cells in enumerate(zip_longest(*rows, fillvalue="")):
        cells = list(typed_cells)
        if column in units:
            cells[-1] = ""
        for level, cell in enumerate(cells):
            if cell or not any(cells[level + 1 :]):
                groups[level] = cell
        name = _join_words(groups, headers)
        joined.append(_add_unit(name, units.get(column), headers))
    return joined


def _join_words(groups: list[str], headers: Headers) -> str:
    """The words above one column as a header: from the top down, from the bottom up, or the last alone."""
    words = list(dict.fromkeys(filter(None, groups)))
    options = [" ".join(words), " ".join(reversed(words)), *words[-1:]]
    for option in options:
        if headers.read(option):
            return option
    return options[0]


def _add_unit(name: str, unit: str | None, headers: Headers) -> str:
    if not name or not unit:
        return name
    bare_name, unit_in_name = name_unit_pairs(name)[-1]
    if unit_in_name and is_unit(unit_in_name):
        # Two units that differ make an unknown one, which is refused.
        name = bare_name
        unit = ", ".join(dict.fromkeys([unit_in_name, unit]))
    if headers.read(unit):
        return f"{name} [{unit}]"  # in 轴力 (N), N would be read as the symbol
    return f"{name} ({unit})"


def table_sheet(
    name: str,
    head: Head,
    body: pl.DataFrame,
    headers: Headers,
    ends: bool = True,
    numbers: pl.Series | None = None,
    headings: Sequence[int] = (),
) -> Sheet:
    """The sheet of a table. `body` holds the rows below the header, as text.

    Rows are numbered as a spreadsheet shows them.
    Notes are looked for only where the table `ends`. `numbers` is for rows that do not follow one another, and
    the rows with the numbers in `headings` are skipped.
    """
    if numbers is None:
        numbers = pl.int_range(head.body + 1, head.body + body.height + 1, dtype=pl.UInt32, eager=True)
    sheet = Sheet(name, [], numbers)
    end = body.height
    if ends:
        end = _end_of_table(sheet, body)
    keep = pl.int_range(body.height, eager=True) < end
    if headings:
        keep &= ~numbers.is_in(headings)
    for column in body.get_columns()[:_COLUMNS_OF_TOTALS]:
        keep &= ~column.is_in(_SUBTOTALS).fill_null(False)
    layout = headers.foreign_layout(head.headers)
    for header, column in zip(head.headers, body, strict=False):
        if headers.likeliest_name(header, layout) == ID:
            keep &= _rows_outside_headers(sheet, head, body, column, headers)
            break
    if not keep.all():
        body = body.filter(keep)
        sheet.rows = sheet.rows.filter(keep)
    padded_headers = head.headers + [""] * body.width
    for header, column in zip(padded_headers, body, strict=False):
        sheet.columns.append((header, _replace_ditto_marks(column, body)))
    sheet.places = GridPlaces([(header, (head.body - 1, column)) for column, header in enumerate(sheet.headers)])
    continue_names(sheet, headers)
    return sheet


def _rows_outside_headers(
    sheet: Sheet, head: Head, body: pl.DataFrame, names: pl.Series, headers: Headers
) -> pl.Series:
    """False for a header that is printed again on each page, and for all the rows from another table's header on."""
    id_headers = [word for word, meaning in headers.vocabulary.words if meaning.name == ID]
    keep = pl.repeat(True, body.height, eager=True)
    end_of_repeat = -1
    for index in names.str.strip_chars().is_in(id_headers).arg_true():
        rows = [_single_spaced(row) for row in body.slice(index, len(head.rows)).rows()]
        if _without_blanks(rows) == _without_blanks(head.rows):
            end_of_repeat = index + len(head.rows)
            keep.scatter(range(index, end_of_repeat), False)
        elif index >= end_of_repeat and len(set(_known_names(rows[0], headers))) > 1:
            sheet.problems.append(Problem(ANOTHER_TABLE, sheet.name, sheet.rows[index]))
            return keep.scatter(range(index, body.height), False)
    return keep


def _without_blanks(rows: Sequence[Row]) -> list[list[str]]:
    return [list(filter(None, row)) for row in rows]


def _end_of_table(sheet: Sheet, body: pl.DataFrame) -> int:
    """The number of rows above the notes. Warns if no word marks those as notes."""
    if body.width < 3:
        return body.height
    tail = [_distinct_cells(row) for row in body.tail(_NOTE_SEARCH_ROWS).rows()]
    above_tail = body.height - len(tail)
    start, is_marked = _find_notes(tail)
    if start < len(tail) and not is_marked:
        why = Text("From here on, the rows were taken for notes, and not read.", "此行及以下各行按附注处理，未予读取。")
        first_filled = next(index for index in range(start, len(tail)) if tail[index])
        sheet.problems.append(Problem(why, sheet.name, sheet.rows[above_tail + first_filled], severity="warning"))
    return above_tail + start


def _distinct_cells(row: Sequence[str | None]) -> list[str]:
    """The filled cells. A merged cell repeats its text, and counts once."""
    cells = [(cell or "").strip() for cell in row]
    return list(dict.fromkeys(filter(None, cells)))


def _find_notes(rows: list[list[str]]) -> tuple[int, bool]:
    """The index at which the notes start, and whether a word marks them.

    Notes are the last rows, of a few cells each, that follow a word such as 注 or else a blank row.
    """
    start = len(rows)
    is_marked = False
    only_single_cells = True
    for index in reversed(range(len(rows))):
        cells = rows[index]
        if not cells:
            is_between_filled_rows = any(rows[index:]) and any(rows[:index])
            if only_single_cells and not is_marked and is_between_filled_rows:
                start = index
        elif starts_notes(cells):
            start = index
            is_marked = True
        elif len(cells) == 2 and re.fullmatch(r"\d+[.、)]?", cells[0]):  # a numbered note
            only_single_cells = False
        elif len(cells) > 1:
            break
    return start, is_marked


def starts_notes(cells: list[str]) -> bool:
    if cells[0].lower() in _TOTALS:
        return True
    is_prose = len(cells) <= 4 and not any(_NUMBER.fullmatch(cell) for cell in cells)
    return is_prose and bool(_NOTE.match(cells[0]))


def _replace_ditto_marks(column: pl.Series, body: pl.DataFrame) -> pl.Series:
    """Each mark becomes the cell above it. One with nothing above stays, and is refused where a value is needed."""
    if len(column) <= FEW_CELLS and set(column.to_list()).isdisjoint(_DITTO):
        return column
    is_mark = column.is_in(_DITTO).fill_null(False)
    if not is_mark.any():
        return column
    row_is_filled = body.select(pl.any_horizontal(pl.all().str.strip_chars() != "")).to_series().fill_null(False)
    index = pl.int_range(len(column))
    index_above = pl.when(~is_mark & row_is_filled).then(index).forward_fill()
    return column[pl.select(pl.when(is_mark).then(index_above).fill_null(index)).to_series()]
