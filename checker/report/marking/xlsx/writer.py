"""Replaces the marks in an xlsx file."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from checker.inputs.files.workbooks.zip_inspection import Package
from checker.inputs.sheet import Cell
from checker.report.marking.xlsx.cells import SheetCells
from checker.report.marking.xlsx.comments import Comments, has_our_comments
from checker.report.marking.xlsx.fills import Fills
from checker.report.marking.xlsx.parts import Parts, parse_xml

_WORKBOOK = "xl/workbook.xml"
_STYLES_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"
_PLAIN_STYLES = (
    '<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    '<fonts count="1"><font><sz val="11"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'
    '</fills><borders count="1"><border/></borders><cellXfs count="1"><xf/></cellXfs></styleSheet>'
)


class CellMark(NamedTuple):
    """What one cell gets."""

    colour: str  # RRGGBB; empty leaves the colour as it is
    comment: str


def with_marks(package: Package, marks: Mapping[str, Mapping[Cell, CellMark]], colours: Collection[str]) -> bytes:
    """The file with these marks in place of any earlier ones.

    `marks` are by the name of the sheet. Of a merged area they name the first cell. `colours` are all that marks use.
    """
    parts = Parts(package)
    sheets = list(_worksheets(parts))
    styles = next((name for _, name in parts.links(_WORKBOOK, "styles")), None)
    if styles is None:
        styles = parts.add("xl/styles{}.xml", _PLAIN_STYLES, _STYLES_TYPE)
        parts.add_link(_WORKBOOK, f"{sheets[0].link_types}/styles", styles)
    fills = Fills(parts.edit(styles), colours)
    earlier_styles = fills.marked_styles()
    for sheet in sheets:
        sheet_marks = marks.get(sheet.name, {})
        has_comments_to_change = sheet_marks or has_our_comments(parts, sheet.part)
        if not has_comments_to_change and not earlier_styles:
            continue
        cells = SheetCells(parts.edit(sheet.part))
        if earlier_styles:
            for element in cells:
                if element.get("s") in earlier_styles:
                    element.set("s", fills.restored(element.get("s", "0")))
        if has_comments_to_change:
            comments = Comments(parts, sheet.part, sheet.link_types)
            comments.remove_ours()
            _mark_sheet(cells, comments, fills, sheet_marks)
    return parts.as_bytes()


class _Worksheet(NamedTuple):
    name: str
    part: str
    link_types: str  # the namespace of the links, which differs in a strict workbook


def _worksheets(parts: Parts) -> Iterator[_Worksheet]:
    targets = dict(parts.links(_WORKBOOK, "worksheet"))
    for sheet in parse_xml(parts.read(_WORKBOOK)).iterfind("{*}sheets/{*}sheet"):
        for key, link_id in sheet.items():
            if str(key).endswith("}id") and link_id in targets:
                yield _Worksheet(sheet.get("name", ""), targets[str(link_id)], str(key)[1:].removesuffix("}id"))


def _mark_sheet(cells: SheetCells, comments: Comments, fills: Fills, marks: Mapping[Cell, CellMark]) -> None:
    for cell, mark in sorted(marks.items()):
        if mark.colour:
            element = cells.element(cell)
            element.set("s", fills.coloured(element.get("s", "0"), mark.colour))
        place = cell
        while place in comments.threads:  # the comment moves to the right
            _, (_, last_column) = cells.extent(place)
            place, _ = cells.extent((cell[0], last_column + 1))
        comments.add(place, mark.comment)
