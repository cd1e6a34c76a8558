"""The places of a fault, named as briefly as a reviewer would: 第 2 层 KL3 跨中."""

import re
from collections.abc import Sequence
from functools import cached_property

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import COMMA, NOTHING, Text
from checker.inputs.forces.join import ONLY
from checker.inputs.sheet import SPAN
from checker.report.model import words
from checker.report.overview.declared import WHOLE_KINDS
from checker.report.overview.first_page import FirstPage
from checker.report.overview.places import Place, PlacedResult

_MOST_MEMBERS = 12  # that are all named
_MOST_STOREY_SETS = 4  # that are each followed by their members
_MOST_EXAMPLES = 4  # named of a longer list
_MOST_SECTIONS = 4
_MOST_RANGES = 6
_SPACE = Text.same(" ")
_ELEVATION = re.compile(r"[-+±]?\d+\.\d{2,3}")
_SPAN_LABEL = re.compile(r"(.*?)(?: \((.+)\))?", re.DOTALL)
_SECTION_WORDS = {
    "left": Text("left support", "左支座"),
    "mid": Text("midspan", "跨中"),
    "right": Text("right support", "右支座"),
    "support": Text("support", "支座"),
    "x": Text("X", "X 向"),
    "y": Text("Y", "Y 向"),
}
_SECTIONS = _SECTION_WORDS | {word: text for text in _SECTION_WORDS.values() for word in (text.en, text.zh)}


class Locations:
    """Names the places of results."""

    def __init__(self, page: FirstPage) -> None:
        self.page = page
        self.audit: AuditResults = page.audit
        self.has_left_out_members = False  # from any list that it has written

    def of_results(self, results: Sequence[PlacedResult], subject: Text = NOTHING) -> Text:
        """Name every member if they are few. Otherwise count them, and name their storeys and the first few.

        No part of a span is named where the `subject` that follows names one itself.
        """
        places = list(dict.fromkeys(result.place._replace(direction="") for result in results))
        if places[0].kind in WHOLE_KINDS:
            return words.join_filled(Text(", ", " "), [self.storeys(places), self.page.directions(results)])
        by_member: dict[tuple[str, str], list[PlacedResult]] = {}
        for result in sorted(results, key=lambda result: (self.page.order.position(result.place.storey), result.row)):
            by_member.setdefault((result.place.tower, result.place.member), []).append(result)
        if len(by_member) > _MOST_MEMBERS:
            return self._counted(places)

        with_parts = not any(_SECTIONS[part].zh in subject.zh for part in ("support", "mid"))
        sections = {member: self._sections(group, with_parts) for member, group in by_member.items()}
        has_room = sum(map(len, sections.values())) <= _MOST_SECTIONS
        names_by_storeys: dict[Text, list[Text]] = {}
        for member, group in by_member.items():
            name = Text.same(group[0].place.member)
            if has_room and sections[member]:
                name += _SPACE + Text(" and ", "及").join(sections[member])
            names_by_storeys.setdefault(self.storeys([result.place for result in group]), []).append(name)
        if len(names_by_storeys) > _MOST_STOREY_SETS:
            return self._counted(places)
        parts = [
            words.join_filled(Text(", ", " "), [storeys, COMMA.join(names)])
            for storeys, names in names_by_storeys.items()
        ]
        return Text("; ", "，").join(parts)

    def storeys(self, places: Sequence[Place]) -> Text:
        storeys = self.page.order.describe(places, _MOST_RANGES)
        if _ELEVATION.match(storeys.zh):
            return Text(re.sub(r"^storey", "level", storeys.en), f"标高 {storeys.zh}")
        return storeys

    def _counted(self, places: Sequence[Place]) -> Text:
        self.has_left_out_members = True
        names = words.distinct(place.member for place in places)
        wording = Text("{kind} {names} ({count} in all)", "{kind} {names} 共 {count} 处")
        if len(names) > _MOST_EXAMPLES:
            wording = Text("{kind} {names} and others ({count} in all)", "{kind} {names} 等 {count} 处")
        kind = self.page.kind_title(places[0].kind)
        members = wording.fill(names=COMMA.join(names[:_MOST_EXAMPLES]), count=len(places), kind=kind)
        return words.join_filled(Text(", ", "，"), [self.storeys(places), members])

    def _sections(self, results: Sequence[PlacedResult], with_parts: bool) -> list[Text]:
        """Name the sections of one member that have these results. None if that is all of them."""
        unmet = words.distinct(self._section_of_row.gather([result.row for result in results]))
        every = self._sections_by_member[results[0].place.member]
        if not unmet or every.issubset(unmet):
            return []
        if SPAN not in self.audit.given:
            return [_section_name(section) for section in unmet if with_parts or section not in _SECTIONS]
        parts_by_span: dict[str, list[str]] = {}
        for section in unmet:
            span, _, part = section.rpartition(":")
            parts_by_span.setdefault(span, []).append(part)
        names = []
        for span, parts in parts_by_span.items():
            part_name = NOTHING
            if with_parts and (len(parts) == 1 or not span):
                part_name = COMMA.join(map(_section_name, parts))
            names.append(words.join_filled(Text(" ", ""), [_span_name(span), part_name]))
        return words.distinct(names)

    @cached_property
    def _section_of_row(self) -> pl.Series:
        """A row that holds a program's note is no section."""
        sections = self.audit.labels["section"]
        if ONLY in self.audit.members:
            return sections.set(self.audit.members[ONLY].is_not_null(), None)
        return sections

    @cached_property
    def _sections_by_member(self) -> dict[str, set[str]]:
        sections = self.audit.labels.select("member", self._section_of_row).unique().group_by("member").agg("section")
        return {member or "": set(names) - {None} for member, names in sections.iter_rows()}


def _section_name(section: str) -> Text:
    return _SECTIONS.get(section, Text.same(section))


def _span_name(label: str) -> Text:
    """A drawing labels a span with its number and its axes, as in `2 (B~C×3)`."""
    match = _SPAN_LABEL.fullmatch(label)
    assert match
    span, axes = match.groups()
    name = Text.same(span)
    if span.isdecimal():
        name = Text(f"span {span}", f"第 {span} 跨")
    if axes:
        name += Text(f" (axes {axes})", f"（{axes} 轴）")
    return name
