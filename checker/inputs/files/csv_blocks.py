"""A very large CSV, read a block of rows at a time."""

import codecs
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain, pairwise
from pathlib import Path
from typing import BinaryIO

import polars as pl

from checker.base.errors import fail
from checker.base.files import os_reason
from checker.inputs.files.delimited import find_delimiter, read_body
from checker.inputs.files.grid import ANOTHER_TABLE, Head, table_sheet
from checker.inputs.headers import Headers
from checker.inputs.notes.sheets import notes_of_text
from checker.inputs.sheet import ID, Sheet

BLOCK_BYTES = 18 * 10**6
_PIECE_BYTES = 2**16


class CsvBlockReader:
    """Reads a CSV in blocks. `usable` says whether it can: the file is large, with commas and one header row."""

    def __init__(self, path: Path, headers: Headers) -> None:
        self.path = path
        self.headers = headers
        self.name = str(path)
        self.usable = False
        if not path.is_file() or path.suffix.lower() != ".csv":
            return
        self.size = path.stat().st_size
        if self.size <= BLOCK_BYTES:
            return
        for encoding in ("utf-8", "gb18030"):
            if self._has_encoding(encoding):
                self.encoding = encoding
                text = self._decode(next(self._blocks()))
                delimiter, self.head = find_delimiter(text, headers)
                self.usable = delimiter == "," and self.head.named and len(self.head.rows) == 1
                above_header = text.split("\n", self.head.body)[: self.head.body - 1]
                if notes_of_text(self.name, {1: above_header}, headers.vocabulary):
                    self.usable = False  # the notes fill cells in every block
                return

    @contextmanager
    def _open(self) -> Iterator[BinaryIO]:
        try:
            with self.path.open("rb") as file:
                yield file
        except OSError as error:
            why = os_reason(error)
            raise fail("Cannot read {path}: {why}.", "无法读取 {path}：{why}。", path=self.path, why=why) from None

    def _blocks(self) -> Iterator[bytes]:
        """Whole rows, whatever line breaks their quoted cells hold. The last block is never a short one."""
        with self._open() as file:
            while start := file.read(BLOCK_BYTES):
                pieces = [start, file.readline()]
                quotes = sum(piece.count(b'"') for piece in pieces if b'"' in piece)  # `in` is far quicker
                while quotes % 2 and (line := file.readline()):
                    pieces.append(line)
                    quotes += line.count(b'"')
                if self.size - file.tell() < BLOCK_BYTES // 4:
                    pieces.append(file.read())
                yield b"".join(pieces)

    def _has_encoding(self, encoding: str) -> bool:
        decoder = codecs.getincrementaldecoder(encoding)()
        try:
            with self._open() as file:
                while piece := file.read(_PIECE_BYTES):
                    if b"\0" in piece:
                        return False
                    decoder.decode(piece)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return False
        return True

    def _decode(self, block: bytes) -> str:
        text = block.removeprefix(codecs.BOM_UTF8).decode(self.encoding).lstrip("\ufeff").rstrip("\x1a")
        if "\r" in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
        return text

    def sheets(self, progress: Callable[[float], None]) -> Iterator[Sheet]:
        """A sheet for each block that is not blank, with the file's header and the file's row numbers."""
        sheets = self._read_blocks(progress)
        previous = next(sheets)
        for sheet in sheets:
            if _last_filled_row(sheet).is_empty():
                previous.problems += sheet.problems
            elif _last_filled_row(previous).is_empty():
                sheet.problems = previous.problems + sheet.problems
                previous = sheet
            else:
                self._move_last_member(previous, sheet)
                yield previous
                previous = sheet
        yield previous

    def _move_last_member(self, sheet: Sheet, following: Sheet) -> None:
        """Rules read a member's other rows, so its last rows go to the block in which it may continue."""
        name_columns = [cells for header, cells in sheet.columns if self.headers.likeliest_name(header) == ID]
        if not name_columns:
            return
        names = name_columns[0]
        others = names.ne_missing(names[-1]).arg_true()
        if others.is_empty():
            return
        start = others[-1] + 1
        following.rows = pl.concat([sheet.rows[start:], following.rows])
        following.columns = [
            (header, pl.concat([cells[start:], later_cells]))
            for (header, cells), (_, later_cells) in zip(sheet.columns, following.columns, strict=True)
        ]
        sheet.rows = sheet.rows[:start]
        sheet.columns = [(header, cells[:start]) for header, cells in sheet.columns]

    def _read_blocks(self, progress: Callable[[float], None]) -> Iterator[Sheet]:
        head: Head = self.head
        rows_before = head.body
        bytes_before = 0
        # The last row before each block is put in front of it, for ditto marks to repeat, and is then taken off.
        row_above = pl.DataFrame()
        for block, next_block in pairwise(chain(self._blocks(), [b""])):
            progress(bytes_before / self.size)
            body, problems = read_body(self._decode(block), ",", self.name, head, rows_before - head.body)
            extra_rows = row_above.height
            cells = row_above.vstack(body) if extra_rows else body
            shifted_head = head._replace(body=rows_before - extra_rows)
            sheet = table_sheet(self.name, shifted_head, cells, self.headers, ends=not next_block)
            row_above = _last_filled_row(sheet)
            sheet.file = self.name
            sheet.rows = sheet.rows[extra_rows:]
            sheet.columns = [(header, column[extra_rows:]) for header, column in sheet.columns]
            sheet.problems += problems
            yield sheet
            if any(problem.message == ANOTHER_TABLE for problem in sheet.problems):
                return
            head = head._replace(body=0)  # only the first block holds the header
            rows_before += body.height
            bytes_before += len(block)


def _last_filled_row(sheet: Sheet) -> pl.DataFrame:
    """The last row that has any text, or no row."""
    cells = pl.DataFrame([column for _, column in sheet.columns])
    for index in reversed(range(cells.height)):
        if any(cell and cell.strip() for cell in cells.row(index)):
            return cells.slice(index, 1)
    return cells.clear()
