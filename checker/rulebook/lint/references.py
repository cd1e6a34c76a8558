"""Names outside formulas: fields in headers and layouts, checks in groups, moves and curves, examples in examples."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from checker.rulebook.edition import Document
from checker.rulebook.schema.base import Model
from checker.rulebook.schema.curves import Curve
from checker.rulebook.schema.example import Example
from checker.rulebook.schema.fixes import Move
from checker.rulebook.schema.groups import CheckGroup
from checker.rulebook.schema.input_layouts import Heading, Joining, Layout, Template
from checker.rulebook.schema.overview import Overview
from checker.rulebook.schema.summaries import Summary

REFERRING = (
    *("headers", "layouts", "summaries", "joining", "templates"),
    *("groups", "moves", "curves", "overview", "examples"),
)
Reference = tuple[Iterable[str], Collection[str]]  # some names that a rule uses, and those that they must be among


class KnownNames(NamedTuple):
    """The names that rules may refer to."""

    fields: set[str]
    columns: set[str]  # the fields, and the columns of drawings
    checks: set[str]
    check_rules: set[str]  # the checks, and the rules that are parts of them


def known_names(editions: Iterable[Mapping[str, Mapping[str, Document]]]) -> KnownNames:
    """The names that any of these editions defines."""
    known = KnownNames(fields=set(), columns=set(), checks=set(), check_rules=set())
    for sections in editions:
        known.fields.update(sections.get("fields", ()))
        known.columns.update(sections.get("fields", ()))
        for name, body in sections.get("headers", {}).items():
            if "title" in body:  # a column of drawings
                known.columns.add(body.get("field", name))
        known.check_rules.update(sections.get("checks", ()))
        known.checks.update(name for name, body in sections.get("checks", {}).items() if "part_of" not in body)
    return known


def references(name: str, rule: Model, known: KnownNames, examples: Collection[str]) -> Iterator[Reference]:
    """The names that a rule uses outside its formulas."""
    match rule:
        case CheckGroup():
            yield rule.checks, known.checks
            yield rule.routine, rule.checks
        case Curve():
            yield rule.checks, known.checks
        case Overview():
            yield rule.fields, known.fields
            yield [index.check for index in rule.indices], known.checks
        case Move():
            yield rule.only_for, known.checks
            yield rule.first_for, known.check_rules
        case Example() if rule.like:
            yield [rule.like], examples
        case Template():
            yield [*rule.example, *rule.example_y], known.columns
        case Heading():
            yield _columns_in_heading(name, rule), known.columns
        case Layout():
            yield from _references_in_layout(rule, known)
        case Summary():
            yield rule.fields(), known.fields
        case Joining():
            yield _fields_in_joining(rule), known.fields


def _columns_in_heading(name: str, heading: Heading) -> Iterator[str]:
    if not heading.ignored:
        yield heading.field or name
    yield from heading.gives
    yield from heading.needs
    for meaning in heading.meanings:
        yield meaning.field
    for split in (*heading.splits, *heading.guesses):
        yield from split.gives
    if heading.guess_without:
        yield heading.guess_without


def _references_in_layout(layout: Layout, known: KnownNames) -> Iterator[Reference]:
    for takes in layout.all_takes():
        yield takes, known.columns
    yield layout.assumed, known.columns
    for part in layout.parts:
        yield part.needs_any, known.columns
        yield part.only, known.fields
    if layout.program:  # its columns are whatever the program prints
        yield [layout.program.note], known.fields
        return
    columns_read = [slot["name"] for slot in layout.slots()]
    columns_read += [*layout.needs, *layout.needs_any, *layout.lacks]
    for part in layout.parts:
        columns_read += [*part.when, *part.when_any, *part.lacks]
    columns_read += layout.units
    yield columns_read, known.columns | set(layout.columns)


def _fields_in_joining(joining: Joining) -> Iterator[str]:
    zone = joining.end_zone
    yield from (zone.depth, *zone.forces, *zone.bending, *zone.with_moment, joining.flag, *joining.across)
    yield from (*joining.turned, *joining.turned.values(), *joining.expected, *joining.unless_given, *joining.axial)
    yield from (*joining.tension_positive, *joining.agree, *joining.alike, *joining.alone_only)
    for part in joining.member_parts.values():
        yield from part.shares
        for name, sources in part.takes.items():
            yield from (name, *sources)
    for place in joining.places.values():
        yield from place.gives
    for combination in joining.combinations.values():
        yield from (*combination.forces, *combination.takes, *combination.takes.values())
