"""Colours cells and takes those colours off again. All else in a cell's style stays."""

from collections.abc import Collection
from copy import deepcopy

from lxml import etree

from checker.report.marking.xlsx.parts import Element, new_child

_NO_FILL = 0  # the first fill of every workbook


def _twin(colour: str) -> str:
    """A colour that looks the same. It shows that the fill keeps the user's colour as its unseen background."""
    return f"{int(colour, 16) - 1:06X}"


class Fills:
    """The styles of a workbook. `colours` are all those that marks use, as RRGGBB."""

    def __init__(self, styles: Element, colours: Collection[str]) -> None:
        self._fills = _List(next(styles.iterfind("{*}fills")))
        self._styles = _List(next(styles.iterfind("{*}cellXfs")))
        self._colours = colours
        self._twins = [_twin(colour) for colour in colours]

    def marked_styles(self) -> set[str]:
        """The numbers of the styles that have the colour of a mark."""
        marks = {*self._colours, *self._twins}
        return {str(number) for number in range(len(self._styles.items)) if self._colour_of(number) in marks}

    def coloured(self, style: str, colour: str) -> str:
        """The number of a style like this one, but with the colour."""
        users_colour = self._solid_colour(int(style), "fgColor")
        if users_colour is None:
            fill = self._solid_fill({"rgb": f"FF{colour}"}, {"indexed": "64"})
        else:
            fill = self._solid_fill({"rgb": f"FF{_twin(colour)}"}, users_colour)
        return self._with_fill(int(style), fill)

    def restored(self, style: str) -> str:
        """The number of a style like this marked one, but with the colour that the user had given."""
        users_colour = self._solid_colour(int(style), "bgColor")
        fill = _NO_FILL
        if self._colour_of(int(style)) in self._twins and users_colour:
            fill = self._solid_fill(users_colour, {"indexed": "64"})
        return self._with_fill(int(style), fill)

    def _colour_of(self, style: int) -> str:
        attributes = self._solid_colour(style, "fgColor") or {}
        return attributes.get("rgb", "")[-6:].upper()

    def _solid_colour(self, style: int, name: str) -> dict[str, str] | None:
        fill = self._fills.items[int(self._styles.items[style].get("fillId", _NO_FILL))]
        colour = fill.find("{*}patternFill[@patternType='solid']/{*}" + name)
        if colour is None:
            return None
        return {str(key): str(value) for key, value in colour.items()}

    def _solid_fill(self, colour: dict[str, str], background: dict[str, str]) -> int:
        fill = etree.Element(self._fills.items[_NO_FILL].tag)
        pattern = new_child(fill, "patternFill", patternType="solid")
        new_child(pattern, "fgColor", **colour)
        new_child(pattern, "bgColor", **background)
        return self._fills.number_of(fill)

    def _with_fill(self, style: int, fill: int) -> str:
        changed = deepcopy(self._styles.items[style])
        changed.set("fillId", str(fill))
        changed.set("applyFill", "1")
        return str(self._styles.number_of(changed))


class _List:
    """A list in the styles. It grows only by what it lacks."""

    def __init__(self, parent: Element) -> None:
        self._parent = parent
        self.items = list(parent.iterfind("{*}*"))
        self._numbers = {_content(item): number for number, item in enumerate(self.items)}

    def number_of(self, item: Element) -> int:
        content = _content(item)
        if content not in self._numbers:
            self._numbers[content] = len(self.items)
            self.items.append(item)
            self._parent.append(item)
            self._parent.set("count", str(len(self.items)))
        return self._numbers[content]


def _content(item: Element) -> str:
    """The same for equal elements, whatever their prefixes and the order of their attributes."""
    return repr([(element.tag, sorted(element.items())) for element in item.iter("{*}*")])
