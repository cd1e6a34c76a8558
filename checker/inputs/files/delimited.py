"""CSV and TSV."""

import csv
import io
from contextlib import suppress
from itertools import islice

import polars as pl

from checker.base.errors import at_line
from checker.base.text import Text
from checker.inputs.files.grid import HEADER_SEARCH_ROWS, Head, find_head, table_sheet
from checker.inputs.files.transposed import find_header_column, transposed_sheet
from checker.inputs.headers import Headers
from checker.inputs.limits import MOST_COLUMNS, check_table_size
from checker.inputs.notes.sheets import notes_of_text, storey_in_title
from checker.inputs.problems import Problem
from checker.inputs.sheet import Sheet

_DELIMITERS = ",;\t|"
_MOST_NOTE_ROWS = 200
_TOP_CHARACTERS = 1_000_000
_DITTO_HINT = Text(" For “the same as above”, write 〃 or ditto.", "表示与上一行相同时，请写“同上”或“〃”。")
_SWALLOWED = (
    Text(
        "a quotation mark joins the cells up to the next one into a single cell.",
        "此处的引号把直到下一个引号为止的内容并成了一个单元格。",
    )
    + _DITTO_HINT
)


def read_delimited(text: str, name: str, headers: Headers) -> Sheet:
    """The table in a text, whichever delimiter it uses."""
    delimiter, head = find_delimiter(text, headers)
    top = _top_rows(text[:_TOP_CHARACTERS], delimiter)
    header_column = find_header_column(top, head, headers)
    if header_column is None:
        body, problems = read_body(text, delimiter, name, head)
        sheet = table_sheet(name, head, body, headers)
        note_rows = dict(enumerate(top[: head.body - len(head.rows)], 1))
        first_below = max(sheet.rows.tail(1), default=head.body)
        for number, row in enumerate(body.slice(first_below - head.body, _MOST_NOTE_ROWS).rows(), first_below + 1):
            note_rows[number] = [cell or "" for cell in row]
        sheet.statements = notes_of_text(name, note_rows, headers.vocabulary)
        sheet.titled_storey = storey_in_title(top[: head.body], headers.vocabulary)
    else:
        # The groups of members may differ in length, so no row is too long.
        width = max(line.count(delimiter) for line in text.split("\n")) + 1
        grid, problems = read_body(text, delimiter, name, head._replace(headers=[""] * width, body=0))
        sheet = transposed_sheet(name, grid, range(1, grid.height + 1), header_column, headers)
    sheet.problems += problems
    sheet.delimiter = delimiter
    return sheet


def find_delimiter(text: str, headers: Headers) -> tuple[str, Head]:
    """The delimiter that gives the best header, and that header."""
    top = text[:_TOP_CHARACTERS]
    heads = {}
    for delimiter in _DELIMITERS:
        if delimiter == "," or delimiter in top:
            heads[delimiter] = find_head(_top_rows(top, delimiter), headers)
    best = max(heads, key=lambda delimiter: _quality(heads[delimiter]))
    return best, heads[best]


def _quality(head: Head) -> tuple[bool, int, int]:
    return head.named, head.known, len(head.headers)


def read_body(text: str, delimiter: str, name: str, head: Head, before: int = 0) -> tuple[pl.DataFrame, list[Problem]]:
    """The cells below the header, in numbered columns. The file has `before` rows above this text."""
    check_table_size(name, text.count("\n"), len(head.headers))
    problems: list[Problem] = []
    body = _read_plain_cells(text, delimiter, head)
    if body is None:
        body, problems = _read_any_cells(text, delimiter, name, head, before)
    return body.rename({column: str(index) for index, column in enumerate(body.columns)}), problems


def _top_rows(top: str, delimiter: str) -> list[list[str]]:
    rows: list[list[str]] = []
    with suppress(csv.Error):  # reading the whole file says where
        for row in islice(csv.reader(io.StringIO(top), delimiter=delimiter, skipinitialspace=True), HEADER_SEARCH_ROWS):
            rows.append(row[: MOST_COLUMNS + 1])
    return rows


def _read_plain_cells(text: str, delimiter: str, head: Head) -> pl.DataFrame | None:
    """The fast way, for a file without quotes or overlong rows. None for any other file."""
    if '"' in text or len(head.headers) < 2:
        return None
    encoded = text.encode()
    start = 0
    for _ in range(head.body):
        start = encoded.find(b"\n", start) + 1
        if not start:
            start = len(encoded)
    # Polars takes the number of columns from the first row, so a row as wide as the header goes first.
    first_row = "x" + delimiter * (len(head.headers) - 1)
    data = b"".join([f"{first_row}\n".encode(), memoryview(encoded)[start:]])
    del encoded
    try:
        return pl.read_csv(data, has_header=False, infer_schema=False, separator=delimiter)[1:]
    except pl.exceptions.PolarsError:
        return None


def _read_any_cells(
    text: str, delimiter: str, name: str, head: Head, before: int
) -> tuple[pl.DataFrame, list[Problem]]:
    """The slow way, which reads quotes and reports the rows that have too many cells."""
    rows: list[list[str]] = []
    problems = []
    width = len(head.headers)
    try:
        for row in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True):
            if len(rows) >= head.body and _swallows_cells(row, delimiter, width):
                raise at_line(name, before + len(rows) + 1, _SWALLOWED)
            if len(rows) >= head.body and "".join(row[width:]).strip():
                why = Text(
                    "The row has more cells than the header. Put quotes round any cell that holds “{sign}”.",
                    "此行的单元格多于表头。含有“{sign}”的单元格应加引号。",
                )
                problems.append(Problem(why.fill(sign=delimiter), name, before + len(rows) + 1))
                row = []
            rows.append((row + [""] * width)[:width])
    except csv.Error:
        why = Text("a quotation mark is not closed, or is out of place.", "引号未闭合或位置有误。")
        raise at_line(name, before + len(rows) + 1, why + _DITTO_HINT) from None
    columns = [pl.Series(column, dtype=pl.String) for column in zip(*rows, strict=True)]
    return pl.DataFrame(columns)[head.body :], problems


def _swallows_cells(row: list[str], delimiter: str, width: int) -> bool:
    """Whether two stray quotation marks, such as ditto marks, have made one cell of all that lay between them."""
    joined = "".join(row)
    if "\n" not in joined and (delimiter not in joined or len(row) == width):
        return False
    edges = (delimiter, "\n")
    for cell in row:
        bare = cell.strip(" ")
        if delimiter in cell and bare.startswith(edges) and bare.endswith(edges):
            return True
    # A cell may hold line breaks, but its lines do not look like rows of the table.
    for cell in row:
        later_lines = cell.split("\n")[1:]
        if any(line.count(delimiter) >= max(2, width // 2) for line in later_lines):
            return True
    full_lines = [line for line in delimiter.join(row).split("\n") if line.count(delimiter) >= width - 1]
    return width > 2 and len(full_lines) > 1
