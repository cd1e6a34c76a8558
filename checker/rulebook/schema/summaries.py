"""The keys that say how the summaries of a design program are read. docs/layouts.md describes them for authors."""

import re
from collections.abc import Iterator
from typing import Literal, Self

from pydantic import model_validator

from checker.base.text import Text
from checker.rulebook.schema.base import Identifier, Model, exactly_one, no_entries
from checker.rulebook.schema.input_layouts import LayoutEntry

# In a template, {name} is a column of a table or a named group of a pattern.
CELL = re.compile(r"\{([^{}]+)\}")
DIRECTIONS = ("x", "y")


class Reading(Model):
    """One place in a file where figures are printed: the lines that match `line`, or the table headed `heads`.

    A reading that holds <X> or <x> is made once for each direction, with that direction's letter there.
    """

    under: str = ""  # a pattern for a title above it; its named groups hold for all that is read below
    unless: str = ""  # a pattern for the titles, heads and lines that do not count
    line: str = ""
    heads: str = ""
    two_lines: bool = False  # the heads, and each row, take two lines
    rewrites: tuple[tuple[str, str], ...] = ()
    where: tuple[tuple[str, Literal[">", ">=", "<="], str], ...] = ()  # each side is a column or a number
    takes: dict[Identifier, str] = no_entries()  # a template may be {a}+{b} or {a}÷{b}
    compares: dict[str, str] = no_entries()  # figures that are no fields, and must agree between files
    keep: Literal["first", "greatest", "least"] = "first"
    covers: Literal["any", "all", "upper"] = "any"  # the storeys that a whole table lists
    others: dict[Identifier, str] = no_entries()  # for the storeys that it does not list

    @model_validator(mode="after")
    def _require_one_form(self) -> Self:
        exactly_one(self, "line", "heads")
        return self

    def for_each_direction(self) -> Iterator[tuple[str | None, "Reading"]]:
        """The reading for each direction, or itself alone if it names none."""
        written = self.model_dump_json()
        if "<X>" not in written and "<x>" not in written:
            yield None, self
            return
        for direction in DIRECTIONS:
            filled = written.replace("<X>", direction.upper()).replace("<x>", direction)
            yield direction, Reading.model_validate_json(filled)


class Summary(LayoutEntry):
    """One kind of file that describes the building as a whole."""

    title: Text
    file: str = ""  # its usual name
    signs: tuple[str, ...] = ()  # its first lines hold one of these; with none, it is the banner of every file
    keys: dict[str, Literal["storey", "tower"]] = no_entries()  # the heads of those columns
    rewrites: tuple[tuple[str, str], ...] = ()
    whole_if: tuple[tuple[str, str], ...] = ()  # a file with the first pattern and not the second is cut short
    readings: tuple[Reading, ...]  # the first that gives a figure holds
    words: dict[Identifier, dict[str, str]] = no_entries()  # by field, what each printed word means
    expects: tuple[Identifier, ...] = ()  # the user is told if one of these is not found
    reaches: dict[Identifier, str] = no_entries()  # a field, and the figure that gives its highest storey
    member_counts: dict[str, str] = no_entries()  # a figure of each storey, and the lines of members it counts

    def fields(self) -> Iterator[str]:
        """The fields that it names."""
        yield from (*self.words, *self.expects, *self.reaches)
        for reading in self.readings:
            yield from (*reading.takes, *reading.others)

    def patterns(self) -> Iterator[str]:
        """Its regular expressions."""
        yield from (*dict(self.rewrites), *self.member_counts.values())
        for pair in self.whole_if:
            yield from pair
        for written in self.readings:
            for _, reading in written.for_each_direction():
                yield from (reading.under, reading.unless, reading.line, reading.heads, *dict(reading.rewrites))
