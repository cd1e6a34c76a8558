"""A table with its headers down the side and a member in each column, as boundary elements are drawn."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import polars as pl

from checker.base.text import Text
from checker.inputs.files.grid import Head, Row, table_sheet
from checker.inputs.flaws import plain_text
from checker.inputs.headers import Headers
from checker.inputs.limits import check_table_size
from checker.inputs.problems import Problem
from checker.inputs.sheet import ID, Cell, GridPlaces, Sheet

_FEWEST_HEADERS = 3
_SEARCH_COLUMNS = 5  # the headers may stand beside a margin or a title
_SAME_AS_LEFT = "同左"


class _Line(NamedTuple):
    """One row of the grid."""

    number: int
    header: str
    cells: list[str]  # to the right of the header


def find_header_column(top: Sequence[Row], head: Head, headers: Headers) -> int | None:
    """The index of the column that holds the headers. None if they stand in a row, as `head` has them."""
    other_names = _distinct_names(head.headers, headers) - {ID}
    if other_names and (head.named or head.known >= _FEWEST_HEADERS):
        return None
    for column in range(_SEARCH_COLUMNS):
        names = _distinct_names([row[column] for row in top if column < len(row)], headers)
        if ID in names and len(names) >= _FEWEST_HEADERS:
            return column
    return None


def _distinct_names(cells: Sequence[str], headers: Headers) -> set[str]:
    names = {headers.likeliest_name(_as_header(cell)) for cell in cells if cell}
    return {name for name in names if name}


def _as_header(cell: str) -> str:
    return " ".join(plain_text(cell).split())


def transposed_sheet(name: str, grid: pl.DataFrame, numbers: Sequence[int], column: int, headers: Headers) -> Sheet:
    """The sheet of a grid whose headers stand in `column`. Each member has the number of the row that names it.

    The headers may be repeated further down, each time beside more members.
    """
    lines = []
    for number, row in zip(numbers, grid.rows(), strict=True):
        cells = [(cell or "").strip() for cell in row]
        lines.append(_Line(number, _as_header(cells[column]), cells[column + 1 :]))

    members: list[dict[str, str]] = []
    member_rows = []
    member_cells: list[dict[str, Cell]] = []
    problems = []
    for band in _split_into_bands(lines, headers):
        name_lines = [line for line in band if headers.likeliest_name(line.header) == ID]
        if name_lines:
            for offset, member in _read_members(band):
                members.append(member)
                member_rows.append(name_lines[0].number)
                member_cells.append({line.header: (line.number - 1, column + 1 + offset) for line in band})
        elif any(any(line.cells) for line in band):
            why = Text(
                "The rows from here have no row of members' names, or repeat a header of the rows above.",
                "自此行起的各行缺少构件编号行，或与上面各行的表头重复。",
            )
            problems.append(Problem(why, name, band[0].number))

    all_headers = list(dict.fromkeys(header for member in members for header in member))
    check_table_size(name, len(members), len(all_headers))
    columns = [pl.Series([member.get(header) or None for member in members], dtype=pl.String) for header in all_headers]
    head = Head(all_headers, body=0, known=len(all_headers), named=True, rows=[all_headers])
    sheet = table_sheet(name, head, pl.DataFrame(columns), headers, ends=False)
    header_cells = [(line.header or f"#{line.number}", (line.number - 1, column)) for line in lines]
    sheet.places = GridPlaces(header_cells, [member_cells[number - 1] for number in sheet.rows])
    sheet.rows = pl.Series(member_rows, dtype=pl.UInt32).gather(sheet.rows - 1)
    sheet.problems += problems
    return sheet


def _split_into_bands(lines: list[_Line], headers: Headers) -> list[list[_Line]]:
    """The lines of each group of members. A header that comes again starts the next group."""
    bands: list[list[_Line]] = [[]]
    for line in lines:
        band = bands[-1]
        if _is_title_or_note(line, headers):
            continue
        if not line.header:  # it gets a warning, as a column without a header does
            band.append(line._replace(header=f"#{line.number}"))
        elif band and _adds_nothing(line, band[-1]):
            continue
        elif any(earlier.header == line.header for earlier in band):
            bands.append([line])
        else:
            band.append(line)
    return bands


def _adds_nothing(line: _Line, above: _Line) -> bool:
    """Whether the line only repeats the one above, as where cells are merged over several rows."""
    repeats_cells = all(cell in ("", upper) for cell, upper in zip(line.cells, above.cells, strict=True))
    return line.header == above.header and repeats_cells


def _is_title_or_note(line: _Line, headers: Headers) -> bool:
    """Whether the line has no known header, and no text that differs from it. A merged cell repeats its text."""
    if line.header and headers.read(line.header):
        return False
    return all(_as_header(cell) in ("", line.header) for cell in line.cells)


def _read_members(band: list[_Line]) -> Iterator[tuple[int, dict[str, str]]]:
    """The position of each member among the band's columns, and its cells by header."""
    band_headers = [line.header for line in band]
    previous: list[str] = []
    for offset, typed_cells in enumerate(zip(*(line.cells for line in band), strict=True)):
        cells = list(typed_cells)
        for index, cell in enumerate(cells):
            if cell == _SAME_AS_LEFT and previous:
                cells[index] = previous[index]
        repeats_headers = all(
            _as_header(cell) in ("", header) for cell, header in zip(cells, band_headers, strict=True)
        )
        if repeats_headers or cells == previous:  # the second is a member that is merged over several columns
            continue
        previous = cells
        yield offset, dict(zip(band_headers, cells, strict=True))
