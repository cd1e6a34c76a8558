"""Finds the cells of a user's table that stand behind a field of a section, or behind a problem."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import polars as pl

from checker.audit.intake import ReadingOptions
from checker.inputs.columns import as_text
from checker.inputs.layouts import columns_behind
from checker.inputs.problems import Problem
from checker.inputs.schedule import PART, ROW, Schedule, SheetReader, shared_columns
from checker.inputs.sheet import ID, STOREY, Cell, GridPlaces, Sheet
from checker.inputs.table import TextColumn, TextTable
from checker.rulebook.schema.input_layouts import SLOT

Section = Mapping[str, Any]  # a row of an audit's members


class TableCells:
    """One table, read again as the audit read it. An index counts the table's own rows, from 0."""

    def __init__(self, sheet: Sheet, places: GridPlaces, reading: ReadingOptions) -> None:
        self.sheet = sheet
        self._places = places
        self._reading = reading
        self._indexes_by_row: dict[int, list[int]] = {}  # the members of a transposed table share their row
        for index, row in enumerate(sheet.rows):
            self._indexes_by_row.setdefault(row, []).append(index)

    @cached_property
    def _read(self) -> tuple[SheetReader, Schedule]:
        """Its rows are numbered by their index."""
        headers, shared = self._reading
        indexed = replace(self.sheet, rows=pl.int_range(len(self.sheet.rows), dtype=pl.UInt32, eager=True), problems=[])
        reader = SheetReader(indexed, headers, shared_columns(shared, headers.vocabulary))
        return reader, reader.read()

    def has_row(self, row: int) -> bool:
        return row in self._indexes_by_row

    @property
    def name_header(self) -> Cell:
        """The header of the members' names, or else the first."""
        for header, cell in self._places.headers:
            if self._reading.headers.likeliest_name(header) == ID:
                return cell
        return self._places.headers[0][1]

    def of_fields(self, section: Section, fields: Sequence[str]) -> list[Cell]:
        """The cells that gave these fields. Empty if the table has no column for them."""
        reader, _ = self._read
        index = self._index_of(section)
        cells = []
        for field in fields:
            for name in columns_behind(reader.table, reader.layout, section.get(PART) or "", index, field):
                for column in _columns_giving(reader.table, name, index):
                    cells += self._under(column.header, index)
        return list(dict.fromkeys(cells))

    def of_name(self, section: Section) -> Cell:
        return self._name_cell(self._index_of(section))

    def of_problem(self, problem: Problem) -> list[Cell]:
        """The cells that a problem names. One that names only a row has the member's name, and a column its header."""
        if problem.row is None:
            return [cell for header, cell in self._labelled_headers if header == problem.column]
        cells = []
        for index in self._indexes_of_problem(problem, problem.row):
            cells += self._under(problem.column or "", index) or [self._name_cell(index)]
        return cells

    def _indexes_of_problem(self, problem: Problem, row: int) -> list[int]:
        indexes = self._indexes_by_row.get(row, [])
        if len(indexes) < 2:
            return indexes
        reader, schedule = self._read
        named = [index for index in indexes if reader.names[index] == problem.member]
        return [index for index in named if replace(problem, row=index) in schedule.problems] or named

    def _index_of(self, section: Section) -> int:
        """Among members that share a row and a name, that whose values are most like the section's."""
        indexes = self._indexes_by_row[section[ROW]]
        if len(indexes) == 1:
            return indexes[0]
        _, schedule = self._read
        namesakes = schedule.frame.filter(pl.col(ROW).is_in(indexes), pl.col(ID) == section[ID]).to_dicts()

        def likeness(other: Section) -> int:
            return sum(name != ROW and section.get(name) == value for name, value in other.items())

        index: int = max(namesakes, key=likeness, default={ROW: indexes[0]})[ROW]
        return index

    def _name_cell(self, index: int) -> Cell:
        reader, _ = self._read
        for name in (ID, STOREY):
            if name in reader.typed and (cells := self._under(reader.typed[name].header, index)):
                return cells[0]
        if self._places.members:
            return min(self._places.members[index].values())
        return self.sheet.rows[index] - 1, self.name_header[1]

    @cached_property
    def _labelled_headers(self) -> list[tuple[str, Cell]]:
        """A column without a header is named by its number."""
        return [(header or f"#{cell[1] + 1}", cell) for header, cell in self._places.headers]

    def _under(self, joined_headers: str, index: int) -> list[Cell]:
        """A member's cells under a header, which may join several: A / B for either, and A + B for both."""
        if self._places.members:
            cells = list(self._places.members[index].items())
        else:
            cells = [(header, (self.sheet.rows[index] - 1, cell[1])) for header, cell in self._labelled_headers]
        headers = [joined_headers]
        if all(header != joined_headers for header, _ in cells):
            headers = joined_headers.replace(" + ", " / ").split(" / ")
        cells = [(header, cell) for header, cell in cells if header in headers]
        if len(cells) < 2:
            return [cell for _, cell in cells]
        return self._filled(cells, index) or [cells[0][1]]

    def _filled(self, cells: Sequence[tuple[str, Cell]], index: int) -> list[Cell]:
        """Those of a member's cells that hold a value. Two columns may have the same header."""
        filled = []
        unused = list(self.sheet.columns)
        for header, cell in cells:
            for position, (column_header, values) in enumerate(unused):
                if column_header == header:
                    del unused[position]
                    if as_text(values.slice(index, 1)).count():
                        filled.append(cell)
                    break
        return filled


def _columns_giving(table: TextTable, name: str, index: int) -> list[TextColumn]:
    """The column with this name; or the filled ones that were joined into it, as are the stirrups of two zones."""
    joined_names = []
    for other in table.columns:
        for entry in table.vocabulary.entries.get(other, ()):
            joined_names += [slot["name"] for slot in SLOT.finditer(" ".join(entry.joins.get(name, ())))]
    joined = [table.columns[other] for other in joined_names if other in table.columns]
    if filled := [column for column in joined if as_text(column.cells.slice(index, 1)).count()]:
        return filled
    if name in table.columns:
        return [table.columns[name]]
    return []
