"""The keys that say how drawings are worded. docs/drawings.md describes them for authors."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator

from checker.base.errors import fail
from checker.rulebook.schema.base import is_parsing_deferred, no_entries
from checker.rulebook.schema.input_layouts import LayoutEntry, Split

LayerRole = Literal["beam", "column", "wall", "axis", "added_bars", "other"]
MarkKind = Literal["frame", "secondary", "cantilever", "coupling"]
TableColumn = Literal["storey", "level", "beam_concrete", "coupling_concrete"]


def _validate_pattern(text: str) -> str:
    if is_parsing_deferred():
        return text
    try:
        re.compile(text)
    except re.error as error:
        raise fail("“{text}” is no pattern: {why}.", "“{text}”不是正则表达式：{why}。", text=text, why=error) from None
    return text


Pattern = Annotated[str, AfterValidator(_validate_pattern)]


class Statement(Split):
    """A clause of the general notes that gives fields."""

    pattern: Pattern
    marks: tuple[MarkKind, ...] = ()  # the kinds of beam that it speaks of; with none, all


class DrawingWords(LayoutEntry):
    """One set of habits. All the sets are used together, and a later one outranks an earlier one."""

    layers: dict[LayerRole, tuple[Pattern, ...]] = no_entries()  # found anywhere in the name; the first role wins
    signs: dict[str, str] = no_entries()  # a bar sign, and its grade letter or Φ
    marks: dict[MarkKind, tuple[str, ...]] = no_entries()  # the letters of a mark
    remarks: tuple[Pattern, ...] = ()  # parts of a note that change no bars
    titles: tuple[Pattern, ...] = ()  # of a beam plan; the first group is the storey
    storey_table: dict[TableColumn, tuple[Pattern, ...]] = no_entries()  # its headers
    statements: tuple[Statement, ...] = ()
    result_statements: tuple[Statement, ...] = ()  # found anywhere in the lines of a result plan's title
