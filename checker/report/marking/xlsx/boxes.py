"""The boxes in which a sheet's comments appear. Excel keeps them in a VML drawing, and shows no comment without."""

import math
import re
from itertools import count

from lxml import etree
from rich.cells import cell_len

from checker.inputs.sheet import Cell
from checker.report.marking.xlsx.parts import Element, Parts, local_name, parse_xml

_NAMESPACES = (
    'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" '
    'xmlns:x="urn:schemas-microsoft-com:office:excel"'
)
_LAYOUT = f'<o:shapelayout {_NAMESPACES} v:ext="edit"><o:idmap v:ext="edit" data=""/></o:shapelayout>'
_BOX_TYPE = (
    f'<v:shapetype {_NAMESPACES} id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe">'
    '<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>'
)
_BOX = (
    f'<v:shape {_NAMESPACES} id="_x0000_s{{number}}" type="#_x0000_t202" fillcolor="#ffffe1" o:insetmode="auto" '
    'style="position:absolute;margin-left:60pt;margin-top:2pt;z-index:1;visibility:hidden">'
    '<v:fill color2="#ffffe1"/><v:shadow on="t" color="black" obscured="t"/><v:path o:connecttype="none"/>'
    '<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"/></v:textbox>'
    '<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:AutoFill>False</x:AutoFill>'
    "<x:Row>{row}</x:Row><x:Column>{column}</x:Column></x:ClientData></v:shape>"
)
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.vmlDrawing"
_AFTER_DRAWING = (
    *("legacyDrawingHF", "drawingHF", "picture", "oleObjects", "controls"),
    *("AlternateContent", "webPublishItems", "tableParts", "extLst"),
)
_BLOCK = 1024  # each drawing claims blocks of so many shape numbers
_WIDTH = 330  # points
_LINE_HEIGHT = 15  # points
_CELLS_IN_LINE = 60  # a Chinese character takes two


class CommentBoxes:
    """`sheet` is the name of the sheet's part, and `link_types` the namespace of the workbook's links."""

    def __init__(self, parts: Parts, sheet: str, link_types: str) -> None:
        self._parts = parts
        self._drawing = parts.edit(_drawing_of(parts, sheet, link_types))
        self._free_numbers: list[int] = []
        self._boxes: dict[Cell, Element] = {}
        for shape in self._drawing.iterfind("{*}shape"):
            note = shape.find("{*}ClientData[@ObjectType='Note']")
            if note is not None:
                self._boxes[int(note.findtext("{*}Row") or 0), int(note.findtext("{*}Column") or 0)] = shape

    def remove(self, cell: Cell) -> None:
        if cell in self._boxes:
            self._drawing.remove(self._boxes.pop(cell))

    def fit(self, cell: Cell, text: str) -> None:
        """Gives the cell a box that is large enough for the text."""
        if cell not in self._boxes:
            if self._drawing.find("{*}shapetype[@id='_x0000_t202']") is None:
                self._drawing.append(parse_xml(_BOX_TYPE))
            row, column = cell
            self._boxes[cell] = parse_xml(_BOX.format(number=self._next_number(), row=row, column=column))
            self._drawing.append(self._boxes[cell])
        box = self._boxes[cell]
        for note in box.iterfind("{*}ClientData"):
            for anchor in note.findall("{*}Anchor"):  # it would override the size
                note.remove(anchor)
        lines = sum(math.ceil(max(cell_len(line), 1) / _CELLS_IN_LINE) for line in text.split("\n"))
        settings = [
            entry for entry in box.get("style", "").split(";") if not re.match(r"\s*(width|height)\s*:|$", entry)
        ]
        box.set("style", ";".join([*settings, f"width:{_WIDTH}pt", f"height:{(lines + 1) * _LINE_HEIGHT}pt"]))

    def _next_number(self) -> int:
        if not self._free_numbers:
            block = self._claim_block()
            self._free_numbers = list(range((block + 1) * _BLOCK - 1, block * _BLOCK, -1))
        return self._free_numbers.pop()

    def _claim_block(self) -> int:
        """A block in which no drawing of the workbook has a shape."""
        if self._drawing.find("{*}shapelayout/{*}idmap") is None:
            self._drawing.insert(0, parse_xml(_LAYOUT))
        own_map = next(self._drawing.iterfind("{*}shapelayout/{*}idmap"))
        used: set[int] = set()
        for name in self._parts.names:
            if name.lower().endswith(".vml"):
                drawing = self._parts.current(name)
                used.update(int(number) // _BLOCK for number in re.findall(rb"_x0000_s(\d+)", drawing))
        block = next(block for block in count(1) if block not in used)
        claimed = re.findall(r"\d+", own_map.get("data", ""))
        own_map.set("data", ",".join(dict.fromkeys([*claimed, str(block)])))
        return block


def _drawing_of(parts: Parts, sheet: str, link_types: str) -> str:
    """The part that holds the sheet's boxes. It is added if there is none."""
    root = parts.edit(sheet)
    id_key = f"{{{link_types}}}id"
    drawings = dict(parts.links(sheet, "vmlDrawing"))
    reference = root.find("{*}legacyDrawing")
    if reference is not None and reference.get(id_key, "") in drawings:
        return drawings[reference.get(id_key, "")]
    name = parts.add("xl/drawings/vmlDrawing{}.vml", f"<xml {_NAMESPACES}/>", _CONTENT_TYPE)
    if reference is None:
        reference = root.makeelement(etree.QName(etree.QName(root).namespace, "legacyDrawing"), nsmap={"r": link_types})
        position = root.index(next(root.iterfind("{*}sheetData"))) + 1
        while position < len(root) and local_name(root[position]) not in _AFTER_DRAWING:
            position += 1
        root.insert(position, reference)
    reference.set(id_key, parts.add_link(sheet, f"{link_types}/vmlDrawing", name))
    return name
