"""Which rows can read a changed field of other rows. The rules alone tell this, without being evaluated."""

from collections.abc import Set
from functools import cached_property, lru_cache

import polars as pl

from checker.audit.dependencies import links_read
from checker.engine import masks
from checker.engine.places import BUILDING, JOINT, MEMBERS, PLACE_FIELDS, STOREY, place_cells
from checker.language.syntax import Link, Name
from checker.rulebook.rulebook import Rulebook, formulas

_Reading = tuple[Link, bool]  # a link, and whether a storey or a building follows it


@lru_cache(maxsize=8)
def _links_by_check(book: Rulebook) -> dict[str, set[_Reading]]:
    links: dict[str, set[_Reading]] = {name: set() for name in book.checks}
    for name, provisions in book.checks.items():
        for _, _, rule in provisions:
            is_from_place = STOREY in rule.kinds or BUILDING in rule.kinds
            links[name].update((link, is_from_place) for link in links_read(book, formulas(rule)))
    return links


def _stays_at_joint(link: Link, is_from_place: bool) -> bool:
    return link.to in (JOINT, MEMBERS) and not is_from_place


@lru_cache(maxsize=8)
def _gathered_from_members(book: Rulebook) -> frozenset[str]:
    """The names that a storey or a building reads in its members, for its own checks or for those of other rows."""
    seen: set[_Reading] = set().union(*_links_by_check(book).values())
    waiting = list(seen)
    while waiting:
        link, _ = waiting.pop()
        leads_to_place = link.to not in (JOINT, MEMBERS)
        for name in filter(None, (link.name, link.where)):
            further = {(next_link, leads_to_place) for next_link in links_read(book, [Name(name)])} - seen
            seen |= further
            waiting += further
    return book.reach_of(link for link, is_from_place in seen if is_from_place and link.to == MEMBERS)


def may_be_read(book: Rulebook, rows: pl.DataFrame, fields: Set[str]) -> bool:
    """Whether a link could read these fields of rows that are no storey or building, and name no joint."""
    if JOINT in place_cells(rows, ["kind"])["kind"] or not PLACE_FIELDS.isdisjoint(fields):
        return True
    return not _gathered_from_members(book).isdisjoint(fields)


class LinkReaders:
    """The rows of an input whose checks follow a link to one of these fields."""

    def __init__(self, book: Rulebook, members: pl.DataFrame, fields: Set[str]) -> None:
        self._book = book
        self._members = members
        self._fields = fields

    def of_check(self, check: str) -> pl.Series:
        """A mask. It may hold rows that the check does not concern."""
        readers = masks.NONE
        for link, is_from_place in _links_by_check(self._book)[check]:
            if self._book.reach(link).isdisjoint(self._fields):
                continue
            if not _stays_at_joint(link, is_from_place):
                return masks.ALL
            readers = self._at_joints
        return readers

    @cached_property
    def _at_joints(self) -> pl.Series:
        cells = place_cells(self._members, ("kind", JOINT))
        return masks.where(cells[JOINT].is_not_null() | cells["kind"].eq_missing(JOINT))
