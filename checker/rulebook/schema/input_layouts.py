"""The keys that say how other people's files are read. docs/layouts.md describes them for authors."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from checker.base.errors import fail
from checker.base.text import Text
from checker.language.parser import parse
from checker.language.syntax import Name, Number, Operation, walk
from checker.rulebook.schema.base import Identifier, Model, no_entries

# In a template, {name} is that column's cell, and {name|filter} or {name|filter argument} a value made from it.
SLOT = re.compile(r"\{(?P<name>[^{}|]+)(?:\|(?P<filter>\w+)(?: (?P<argument>-?[0-9]+(?:\.[0-9]+)?))?)?\}")
COMPUTED_OPERATIONS = ("+", "-", "*", "/", "^", "abs", "sqrt", "min", "max")
SPACING_FILTERS = ("by_count", "by_spacing", "widest_spacing")
FILTERS = ("negated", "negative", "plus", "at_least", "nonzero", "at_support", "present", *SPACING_FILTERS)


def _as_list(value: Any) -> Any:
    """One template may be written without a list."""
    if isinstance(value, str):
        return [value]
    return value


# For each field, templates in order. The first whose cells are all filled is taken; with none, the field stays empty.
Takes = dict[Identifier, Annotated[tuple[str, ...], BeforeValidator(_as_list)]]


class LayoutEntry(Model):
    """The keys that headers, layouts, joining rules and templates share."""

    topic: str = ""
    replaces: bool = False


class Split(Model):
    """A cell that matches `pattern` in full fills other columns, or is refused."""

    pattern: str
    gives: dict[Identifier, str] = no_entries()  # $1 is the first group
    refuse: Text | None = None


class OtherMeaning(Model):
    """Another meaning of a header, under some editions."""

    under: tuple[str, ...]
    field: Identifier
    say: Text


class Heading(LayoutEntry):
    """Ways to head a column. With a `title` it is a column of drawings, which is no field but leads to fields."""

    names: tuple[str, ...] = ()
    field: str = ""  # where it is not the entry's own name
    title: Text | None = None
    unit: str = ""  # of a column of drawings
    layout: str = ""  # a column of drawings that is recognised only in a table of this layout
    ignored: bool = False
    gives_way: bool = False  # to another column that fills the same field
    loose: bool = False  # it is not read where another column names the same field
    only_if: str = ""  # a pattern that some cell must match; otherwise the next entry with this name is tried
    beside: tuple[Identifier, ...] = ()  # this meaning comes first where a row also fills one of these, and only there
    takes_larger: bool = False  # of two such columns, the number that is larger without its sign is read
    hogs: bool = False  # a column in which no number has a minus sign holds magnitudes of negative moments
    metres_below: float = 0  # under a Chinese header with no unit, a column of numbers all below this is in metres
    joins: Takes = no_entries()  # fields that it gives together with other columns
    say: Text | None = None  # the reading taken, as a warning
    meanings: tuple[OtherMeaning, ...] = ()
    gives: dict[Identifier, str] = no_entries()  # what the header itself tells of every row
    spellings: dict[str, str] = no_entries()
    splits: tuple[Split, ...] = ()
    hint: Text | None = None  # refuses a cell that no split matches
    yields: bool = False  # a column's own cell outranks what a split gives; otherwise the two must agree
    needs: tuple[Identifier, ...] = ()  # a filled cell is an error unless one of these is filled too
    guesses: tuple[Split, ...] = ()  # fill only what nothing else does …
    guess_without: str = ""  # … in a table that lacks this column
    guess_prefix: str = ""  # a pattern that stands before that of each guess


class LayoutPart(Model):
    """One section, or one combination, that each row yields."""

    label: str = ""  # a place or a plane; see `Joining`
    only: dict[Identifier, tuple[str, ...]] = no_entries()  # only rows with one of these choices in each field
    otherwise: bool = False  # only rows that no earlier part's `only` suits
    title: Text | None = None  # names the section, where `label` is no place on a beam
    when_any: tuple[str, ...] = ()  # only rows with one of these filled
    lacks: tuple[str, ...] = ()  # only rows with none of these filled
    when: tuple[str, ...] = ()  # only rows with all these filled …
    needs_any: tuple[Identifier, ...] = ()  # … that end up with one of these fields
    takes: Takes = no_entries()


class ProgramBlock(Model):
    """One kind of member in a design program's output."""

    title: Text
    needs: tuple[str, ...] = ()  # it is checked if it has all these; with none, never
    otherwise: Text | None = None  # what it is called if it lacks one
    expects: tuple[str, ...] = ()  # it is damaged if it lacks one of these; in both lists, A|B means either
    ends_with_ruler: bool = False  # it is damaged if the file ends first
    key: str = ""  # names those that are not checked, in the counts of a report


class NoteKind(Model):
    """One kind of over-limit note of a design program."""

    pattern: str  # found anywhere in the note
    check: Identifier | None = None  # the check that finds the same fault
    prefix: str = ""  # where it concerns another member than its block's, such as a column's joint


class Program(Model):
    """The printed output of a design program."""

    signs: dict[str, tuple[str, ...]]  # by program: words that its banner holds
    storey: str
    rewrites: tuple[tuple[str, str], ...] = ()  # patterns that turn each line into NAME=VALUE pairs
    blocks: dict[str, ProgramBlock]
    leaders: dict[str, str]  # rows of the station table that open a group, and the names of their values
    case_row: str  # the row of that table that gives the combination
    failed: str  # printed in place of an area
    seismic_columns: str  # the columns of the combination table that make a combination seismic
    seismic_lines: tuple[str, ...] = ()  # lines whose first group is the number of a seismic combination
    seismic_bound: tuple[str, str]  # a force, and its most negative value in any seismic combination
    note: Identifier  # the field for its over-limit notes
    say: Text
    tower: str = ""  # like `storey`, a pattern whose first group holds for the lines that follow
    whole_block: tuple[str, ...] = ()  # values that hold for the whole member, although their line cites a combination
    computed: dict[str, str] = no_entries()  # further values, as arithmetic on printed ones
    note_kinds: tuple[NoteKind, ...] = ()
    lever_arms: tuple[tuple[str, str, str, str], ...] = ()  # a moment, its steel, the steel's strength, and the depth

    @model_validator(mode="after")
    def _require_plain_arithmetic(self) -> Self:
        for formula in self.computed.values():
            for node in walk(parse(formula)):
                is_arithmetic = isinstance(node, Operation) and node.op in COMPUTED_OPERATIONS
                if not is_arithmetic and not isinstance(node, Number | Name):
                    raise fail("“{text}” is not plain arithmetic.", "“{text}”不是简单的算式。", text=formula)
        return self

    def printed_names(self) -> set[str]:
        """The names of the printed values that these keys read."""
        names = {"case", self.case_row, *self.seismic_bound}
        for block in self.blocks.values():
            for entry in (*block.needs, *block.expects):
                names.update(entry.split("|"))
        for lever_arm in self.lever_arms:
            names.update(lever_arm)
        for formula in self.computed.values():
            names.update(node.name for node in walk(parse(formula)) if isinstance(node, Name))
        return names


class Layout(LayoutEntry):
    """A kind of table whose rows are not yet sections in our fields."""

    title: Text
    role: Literal["schedule", "forces", "program"] = "schedule"
    program: Program | None = None
    columns: dict[str, tuple[str, ...]] = no_entries()  # its own headers, in place of ours
    units: dict[str, str] = no_entries()  # columns that must state a unit, with an example of one
    needs: tuple[str, ...] = ()  # recognised by all of these …
    needs_any: tuple[str, ...] = ()  # … one of these, under a header other than the field's name …
    lacks: tuple[str, ...] = ()  # … and none of these
    under_any_header: bool = False  # a field's own name serves for `needs_any` too
    per_metre: bool = False  # its sections are strips of one metre, so kN·m/m is read as kN·m
    leaves_out: Identifier | None = None  # a flag; the sections for which it holds do not exist
    lookups: dict[str, dict[str, str]] = no_entries()  # filters of its own; * stands for any other value
    takes: Takes = no_entries()
    parts: tuple[LayoutPart, ...] = (LayoutPart(),)
    assumed: tuple[Identifier, ...] = ()

    @model_validator(mode="after")
    def _require_known_filters(self) -> Self:
        for slot in self.slots():
            if slot["filter"] not in (None, *FILTERS, *self.lookups):
                raise fail("“{name}” is not a filter.", "没有“{name}”这一转换。", name=slot["filter"])
        return self

    def all_takes(self) -> list[Takes]:
        """The layout's own `takes`, then that of each part."""
        return [self.takes, *(part.takes for part in self.parts)]

    def printed_names(self) -> set[str]:
        """The names of the values that this layout reads from a design program's output."""
        names = {slot["name"] for slot in self.slots()}
        for part in self.parts:
            names.update(part.when)
        if self.program:
            names |= self.program.printed_names()
        return names

    def slots(self) -> Iterator[re.Match[str]]:
        """Every {name} in the templates of the layout and of its parts."""
        for takes in self.all_takes():
            for templates in takes.values():
                for template in templates:
                    yield from SLOT.finditer(template)


class BeamPosition(Model):
    """A place along a beam, such as a support or midspan."""

    title: Text
    names: tuple[str, ...] = ()
    up_to: float = 1  # of the member's length
    gives: dict[Identifier, str] = no_entries()


class Combination(Model):
    """A kind of load combination."""

    names: tuple[str, ...] = ()
    forces: tuple[Identifier, ...]  # the first gives the sense of bending
    takes: dict[Identifier, Identifier] = no_entries()  # from a table's one set of force columns
    flag: bool | None = None  # the value of `Joining.flag`
    pairs_with: str = ""


class EndZone(Model):
    """Within `depths` times the field `depth` of an end, `forces` meet the support's stirrups."""

    depth: Identifier
    depths: float
    forces: tuple[Identifier, ...]
    bending: tuple[Identifier, ...]  # these stay with the support's bars, however far they reach
    with_moment: tuple[Identifier, ...] = ()  # those of `forces` that need the first of `bending` beside them


class MemberPart(Model):
    """A kind of drawn member that is a part of a design program's member."""

    of: str  # the kind of the whole
    shares: tuple[Identifier, ...] = ()  # the fields of the whole that hold for the part
    takes: dict[Identifier, tuple[Identifier, ...]] = no_entries()  # each is the greatest of these of the whole


class Joining(LayoutEntry):
    """How a table of forces meets a schedule."""

    sheets: tuple[str, ...] = ()  # a workbook's sheets of forces
    places: dict[str, BeamPosition]
    end_zone: EndZone
    planes: tuple[str, str]
    across: tuple[Identifier, ...]  # a row acts in the second plane if it has one of these
    turned: dict[Identifier, Identifier]  # the forces of the second plane, from those of the first
    combinations: dict[str, Combination]
    flag: Identifier  # tells the seismic combinations
    expected: tuple[Identifier, ...]  # unknown, not absent, in a member that no forces reach …
    unless_given: tuple[Identifier, ...] = ()  # … and that has no forces of its own, nor any of these
    axial: tuple[Identifier, ...]  # other programs' signs are converted to ours, and back again …
    tension_positive: dict[Identifier, str]  # … in such members
    agree: tuple[Identifier, ...] = ()  # between a program's member and the drawn one
    alike: dict[Identifier, dict[str, str]] = no_entries()  # by field, values that agree with another
    alone_only: tuple[Identifier, ...] = ()  # a program's values that never reach a drawn member
    member_parts: dict[str, MemberPart] = no_entries()  # by kind


class Template(LayoutEntry):
    """The columns of an empty workbook, each with its example."""

    title: Text
    example: dict[Identifier, str | None]
    example_y: dict[Identifier, str | None] = no_entries()  # these get a column for X and one for Y
