"""The rows that a link leads to. Rows find each other by the fields that say where they stand."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from copy import copy
from functools import cache, cached_property
from typing import Any, NamedTuple

import polars as pl

from checker.engine.storey_stack import Storey, StoreyStack, level_of
from checker.language.syntax import Link
from checker.rulebook.schema.base import RENAMED

STOREY = "storey"
BUILDING = "building"
JOINT = "joint"
MEMBERS = "members"
LEVEL = "level"
_STOREY_LOST = "_storey_lost"


class Place(NamedTuple):
    """The cells of a row that links read. The names are those of the fields."""

    kind: str | None = None
    building_name: str | None = None
    tower: str | None = None
    storey: str | None = None
    direction: str | None = None
    id: str | None = None
    joint: str | None = None
    joint_storey: str | None = None
    case: str | None = None
    section: str | None = None
    span_label: str | None = None


PLACE_FIELDS = frozenset({*Place._fields, LEVEL})
_STOREY_KEYS = ("kind", "building_name", "tower", "storey", "direction")
_JOINT_KEYS = (*_STOREY_KEYS, "id", "joint", "joint_storey", "case")


class Target(NamedTuple):
    """A row that a link reaches. The rows of one `unit` count once in a sum."""

    row: int | None  # in the whole input; None where the input has no such row
    unit: Hashable = None


def has_linked_rows(rows: pl.DataFrame) -> bool:
    """Whether any of these rows can be read by another."""
    if "kind" not in rows:
        return False
    cells = place_cells(rows, ("kind", JOINT))
    return bool(cells["kind"].is_in([STOREY, BUILDING]).any()) or cells[JOINT].count() > 0


def is_place(rows: pl.DataFrame) -> pl.Series:
    """True for each row of a storey or a building."""
    return place_cells(rows, ["kind"])["kind"].is_in([STOREY, BUILDING]).fill_null(False)


def mark_lost_storeys(given: pl.DataFrame, kept: pl.DataFrame) -> pl.DataFrame:
    """The rows that were kept, marked if a whole storey was refused. It may have been the top or the bottom one."""
    if kept.height == given.height or _count_storeys(kept) == _count_storeys(given):
        return kept
    return kept.with_columns(pl.lit(True).alias(_STOREY_LOST))


def _count_storeys(rows: pl.DataFrame) -> int:
    cells = place_cells(rows, ("kind", "building_name", "tower", "storey"))
    return cells.filter(pl.col("kind") == STOREY).n_unique()


def place_cells(rows: pl.DataFrame, names: Iterable[str] = Place._fields) -> pl.DataFrame:
    """These columns as text. One that the rows lack is empty."""
    height = rows.height if rows.width else 1  # `calc` without inputs has one row and no columns
    empty = pl.Series([None], dtype=pl.String).new_from_index(0, height)
    columns = []
    for name in names:
        column = rows.get_column(name, default=empty)
        column = rows.get_column(RENAMED + name, default=column)  # where an office's rules use the name too
        columns.append(column.cast(pl.String).alias(name))
    return pl.DataFrame(columns)


def label_of(row: pl.DataFrame) -> str:
    """What tells this row from the others that a link may reach."""
    place = Place(*place_cells(row).row(0))
    if place.kind == BUILDING:
        return ""
    if place.kind == STOREY:
        return place.storey or ""
    return " / ".join(filter(None, (place.id, place.storey, place.section)))


def keys_of(link: Link) -> tuple[str, ...]:
    """The fields of a row that decide where this link leads."""
    if link.to in (JOINT, MEMBERS):
        return _JOINT_KEYS
    return _STOREY_KEYS


def _agree(first: str | None, second: str | None) -> bool:
    """An empty cell agrees with any."""
    return first is None or second is None or first == second


def _find_targets_in(storey: Storey, direction: str | None) -> list[Target]:
    rows = [row for row, direction_of_row in storey.rows if _agree(direction, direction_of_row)]
    return [Target(row, storey) for row in rows] or [Target(None, storey)]


class Places:
    """Follows links within one input. A method returns None where a missing storey hides the answer."""

    def __init__(self, whole: pl.DataFrame) -> None:
        self.whole = whole
        self.destinations: dict[Hashable, Any] = {}  # where links have led so far; `links.py` keeps them here
        self._targets_in = cache(_find_targets_in)

    def with_cells_of(self, whole: pl.DataFrame) -> "Places":
        """The places of the same rows after a change that left all `PLACE_FIELDS` as they were."""
        places = copy(self)
        places.whole = whole
        return places

    def _places_where(self, condition: pl.Expr) -> list[tuple[int, Place]]:
        cells = place_cells(self.whole).with_row_index().filter(condition)
        return [(row, Place(*values)) for row, *values in cells.iter_rows()]

    @cached_property
    def _buildings(self) -> list[tuple[int, Place]]:
        return self._places_where(pl.col("kind") == BUILDING)

    @cached_property
    def _stacks(self) -> dict[str | None, StoreyStack]:
        levels = place_cells(self.whole, [LEVEL])[LEVEL].cast(pl.Float64, strict=False)
        storeys: dict[str | None, dict[Hashable, Storey]] = defaultdict(dict)
        for row, place in self._places_where(pl.col("kind") == STOREY):
            typed_level = levels[row]
            new_storey = Storey(place.tower, place.storey, level_of(place.storey, typed_level))
            storey = storeys[place.building_name].setdefault((place.tower, place.storey), new_storey)
            storey.rows.append((row, place.direction))
        is_whole = _STOREY_LOST not in self.whole
        return {name: StoreyStack(list(by_key.values()), is_whole) for name, by_key in storeys.items()}

    @cached_property
    def _joints(self) -> dict[str | None, list[tuple[int, Place]]]:
        joints = defaultdict(list)
        for row, place in self._places_where(pl.col("kind") == JOINT):
            joints[place.id].append((row, place))
        return joints

    @cached_property
    def _members_by_joint_row(self) -> dict[int, list[Target]]:
        members = defaultdict(list)
        for row, place in self._places_where(pl.col(JOINT).is_not_null() & pl.col("kind").ne_missing(JOINT)):
            unit = (place.id, place.storey, place.span_label, place.section)
            for joint_row in self._joint_rows(place):
                members[joint_row].append(Target(row, unit))
        return members

    @cached_property
    def _members(self) -> list[tuple[int, Place]]:
        return self._places_where(~pl.col("kind").is_in([STOREY, BUILDING, JOINT]).fill_null(False))

    @cached_property
    def _members_by_storey(self) -> dict[str | None, list[tuple[int, Place]]]:
        members = defaultdict(list)
        for row, place in self._members:
            members[place.storey].append((row, place))
        return members

    def targets(self, reader: Place, link: Link) -> list[Target] | None:
        """The rows that this link reaches from a row in this place."""
        if link.to == BUILDING:
            rows = [(row, place) for row, place in self._buildings if _agree(reader.building_name, place.building_name)]
            return [Target(row) for row, place in rows if _agree(reader.direction, place.direction)]
        if link.to == JOINT:
            return [Target(row) for row in self._joint_rows(reader)]
        if link.to == MEMBERS:
            return self._members_of(reader)
        storeys = self._storeys_reached(reader, link)
        if storeys is None:
            return None
        targets = []
        for storey in storeys:
            targets += self._targets_in(storey, reader.direction)
        return targets

    def _storeys_reached(self, reader: Place, link: Link) -> list[Storey] | None:
        stacks = [stack for name, stack in self._stacks.items() if _agree(reader.building_name, name)]
        if reader.kind == BUILDING and link.is_group:
            return stacks[0].whole() if len(stacks) == 1 else None
        starts = []
        for stack in stacks:
            named = stack.by_label.get(reader.storey, [])
            starts += [(stack, storey) for storey in named if _agree(reader.tower, storey.tower)]
        if not link.is_group and not link.steps:
            return [storey for _, storey in starts]
        if len(starts) != 1:
            return None
        stack, start = starts[0]
        if not link.is_group:
            return stack.neighbours(start, link.steps)
        if link.steps > 0:
            return stack.all_above(start)
        if link.steps < 0:
            return stack.all_below(start)
        return stack.tower_of(start)

    def _joint_rows(self, reader: Place) -> list[int]:
        """The rows of the joint that a member names. The storey counts only where several joints have that name."""
        name = reader.id if reader.kind == JOINT else reader.joint
        if name is None:
            return []
        named = []
        for row, place in self._joints.get(name, []):
            if _agree(reader.building_name, place.building_name) and _agree(reader.tower, place.tower):
                named.append((row, place))
        if len({place.storey for _, place in named}) > 1:
            named = [(row, place) for row, place in named if place.storey == (reader.joint_storey or reader.storey)]
        return [
            row for row, place in named if _agree(reader.case, place.case) and _agree(reader.direction, place.direction)
        ]

    def _members_of(self, reader: Place) -> list[Target]:
        if reader.kind not in (STOREY, BUILDING):
            targets = []
            for joint_row in self._joint_rows(reader):
                targets += self._members_by_joint_row.get(joint_row, [])
            return targets
        members = self._members
        if reader.kind == STOREY:
            members = self._members_by_storey.get(reader.storey, [])
        return [
            Target(row, (place.id, place.tower, place.storey, place.span_label))
            for row, place in members
            if _agree(reader.building_name, place.building_name) and _agree(reader.tower, place.tower)
        ]
