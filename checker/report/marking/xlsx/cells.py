"""The cells in the XML of one sheet."""

from collections.abc import Iterator

from checker.inputs.files.workbooks.tabs import address
from checker.inputs.files.workbooks.xlsx_cells import corners
from checker.inputs.sheet import Cell
from checker.report.marking.xlsx.parts import Element, new_child


def cell_named(reference: str) -> Cell:
    """The first cell of a reference such as B3 or B3:C4."""
    return corners(reference.upper().encode())[0]


class SheetCells:
    """Finds cells, and adds those that are empty and so not in the file."""

    def __init__(self, sheet: Element) -> None:
        self._sheet = sheet
        self._data = next(sheet.iterfind("{*}sheetData"))
        self._rows: dict[int, Element] = {}
        number = 0
        for row in self._data.iterfind("{*}row"):
            number = int(row.get("r", number + 1))
            row.set("r", str(number))
            self._rows[number - 1] = row
        self._merged = [
            corners(area.get("ref", "A1").encode()) for area in sheet.iterfind("{*}mergeCells/{*}mergeCell")
        ]

    def __iter__(self) -> Iterator[Element]:
        yield from self._data.iterfind("{*}row/{*}c")

    def extent(self, cell: Cell) -> tuple[Cell, Cell]:
        """The first and last cell of the merged area that covers a cell; or the cell itself twice."""
        row, column = cell
        for (top, left), (bottom, right) in self._merged:
            if top <= row <= bottom and left <= column <= right:
                return (top, left), (bottom, right)
        return cell, cell

    def element(self, cell: Cell) -> Element:
        row_index, column = cell
        row = self._row(row_index)
        elements = _addressed_cells(row, row_index)
        if column not in elements:
            elements[column] = new_child(row, "c", r=address(cell), s=self._style_of_empty(row, column))
            row.attrib.pop("spans", None)
            _move_into_order(elements, column)
        return elements[column]

    def _row(self, index: int) -> Element:
        if index not in self._rows:
            self._rows[index] = new_child(self._data, "row", r=str(index + 1))
            _move_into_order(self._rows, index)
        return self._rows[index]

    def _style_of_empty(self, row: Element, column: int) -> str:
        """An empty cell shows the style of its row, or else that of its column."""
        if row.get("customFormat") in ("1", "true"):
            return str(row.get("s", "0"))
        for columns in self._sheet.iterfind("{*}cols/{*}col"):
            if int(columns.get("min", 0)) <= column + 1 <= int(columns.get("max", 0)):
                return str(columns.get("style", "0"))
        return "0"


def _addressed_cells(row: Element, row_index: int) -> dict[int, Element]:
    """The cells of a row by column. Each gets its address, which some programs leave out."""
    elements = {}
    column = -1
    for element in row.iterfind("{*}c"):
        column += 1
        if reference := element.get("r"):
            _, column = cell_named(reference)
        element.set("r", address((row_index, column)))
        elements[column] = element
    return elements


def _move_into_order(siblings: dict[int, Element], new_number: int) -> None:
    later_numbers = [number for number in siblings if number > new_number]
    if later_numbers:
        siblings[min(later_numbers)].addprevious(siblings[new_number])
