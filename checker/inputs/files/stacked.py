"""Finds the tables that stand one below another on a sheet, and the lines of notes around each."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import polars as pl

from checker.inputs.files.grid import Head, Row, find_head, starts_notes
from checker.inputs.flaws import plain_text
from checker.inputs.headers import Headers
from checker.inputs.sheet import ID

_FIGURE = re.compile(r"[-+]?\d[\d.,]*(?:\s*[xX×*]\s*\d+)?")
_FEWEST_HEADERS = 3
_MOST_HEADER_ROWS = 3
_MOST_CAPTION_ROWS = 20
_MOST_DISTINCT_NAMES = 5000  # a longer table is searched for the listed headers only


class Block(NamedTuple):
    """One table, by the indexes of the grid's rows. `head.body` is such an index too."""

    start: int  # of its caption
    head: Head
    end: int


def find_blocks(grid: pl.DataFrame, head: Head, headers: Headers) -> list[Block]:
    """The tables of a grid whose first header is `head`. A header that is only printed again starts no table."""
    blocks = [Block(0, head, grid.height)]
    if not head.named or headers.foreign_layout(head.headers):
        return blocks
    for index in _rows_with_name_header(grid, headers):
        last = blocks[-1]
        if index < last.head.body:
            continue
        other = find_head(text_rows(grid.slice(index, _MOST_HEADER_ROWS)), headers)
        starts_here = other.body == len(other.rows)
        if not (starts_here and other.named and _is_header(other)):
            continue
        start = _caption_start(grid, last.head.body, index)
        if other.headers == last.head.headers and not _has_text(grid[start:index]):
            continue
        blocks[-1] = last._replace(end=start)
        blocks.append(Block(start, other._replace(body=index + other.body), grid.height))
    return blocks


def _is_header(head: Head) -> bool:
    """A member's row may hold words that also head columns, such as beam and left. But it holds figures too."""
    has_figures = any(_FIGURE.fullmatch(cell) for cell in head.rows[0])
    return head.known >= _FEWEST_HEADERS and not has_figures


def text_rows(grid: pl.DataFrame) -> list[Row]:
    return [[plain_text(cell or "") for cell in row] for row in grid.rows()]


def _has_text(grid: pl.DataFrame) -> bool:
    return any(any(row) for row in text_rows(grid))


def _rows_with_name_header(grid: pl.DataFrame, headers: Headers) -> list[int]:
    """The rows in which one of the first cells is a header of members' names."""
    listed = [word for word, meaning in headers.vocabulary.words if meaning.name == ID]
    indexes: set[int] = set()
    for column in grid.get_columns()[:4]:
        words = listed
        if len(column) <= _MOST_DISTINCT_NAMES:
            texts = column.filter(~column.str.contains(r"\d")).unique()
            words = [text for text in texts if headers.likeliest_name(text) == ID]
        indexes.update(column.is_in(words).arg_true())
    return sorted(indexes)


def _caption_start(grid: pl.DataFrame, first: int, header_index: int) -> int:
    """The index of the first row of a header's caption: the lines directly above it that hold one text each."""
    start = header_index
    rows = text_rows(grid[max(first, header_index - _MOST_CAPTION_ROWS) : header_index])
    for row in reversed(rows):
        if len(set(filter(None, row))) != 1:
            break
        start -= 1
    caption = rows[len(rows) - (header_index - start) :]
    above = rows[: len(rows) - len(caption)]
    if above and any(above[-1]):  # a note directly below a table is that table's
        for row in caption:
            if not starts_notes(list(dict.fromkeys(filter(None, row)))):
                break
            start += 1
    return start


def lines_of_whole_sheet(grid: pl.DataFrame, blocks: Sequence[Block], last_row: int) -> list[int]:
    """The rows that a blank row parts from all the tables: above the first, and below `last_row` of the last."""
    first_header = blocks[0].head.body - len(blocks[0].head.rows)
    is_blank = [not any(row) for row in text_rows(grid[:first_header])]
    above = max((index for index, blank in enumerate(is_blank) if blank), default=0)
    rows_below = text_rows(grid.slice(last_row + 1, _MOST_CAPTION_ROWS))
    below = next((index for index, row in enumerate(rows_below, last_row + 1) if not any(row)), grid.height)
    return [*range(above), *range(below, grid.height)]
