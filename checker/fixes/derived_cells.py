"""After a change, the cells that rows take from other rows: inherited fields, and those that have `from_rows`."""

from collections.abc import Set
from functools import lru_cache
from typing import NamedTuple

import polars as pl

from checker.audit.inheritance import inherit
from checker.audit.other_rows import fill_from_rows
from checker.engine import masks
from checker.engine.places import PLACE_FIELDS, Places
from checker.engine.scope import Scope
from checker.fixes.revised_audit import rows_that_differ, with_cells
from checker.inputs.forces.combinations import READING
from checker.inputs.frames import with_columns
from checker.inputs.schedule import FILE
from checker.inputs.sheet import ID, STOREY
from checker.inputs.table import keep_where
from checker.inputs.vocabulary import vocabulary_of
from checker.language.notation import assumed_column, doubt_column, from_rows_column
from checker.language.parser import parse
from checker.language.syntax import Expr
from checker.rulebook.rulebook import Rulebook

_COPY = "_copy_of_member"


class _Source(NamedTuple):
    """The `from_rows` of a field."""

    when: Expr
    of: Expr
    same: tuple[str, ...]
    reach: frozenset[str]  # of `when` and `of`


@lru_cache(maxsize=8)
def _sources(book: Rulebook) -> dict[str, _Source]:
    sources = {}
    for name, field in book.fields.items():
        if field.from_rows:
            when = parse(field.from_rows.when or "true")
            of = parse(field.from_rows.of)
            sources[name] = _Source(when, of, field.from_rows.same, book.reach_of([when, of]))
    return sources


class Derived(NamedTuple):
    """An input whose rows have all that follows from an edit."""

    places: Places  # with the rows
    fields: frozenset[str]  # those that were edited, and those that changed with them
    fills_other_rows: bool  # a field with `from_rows` has changed in a row that was not edited


def derive(
    book: Rulebook, places: Places, edited_rows: list[int], fields: frozenset[str], outdated: Set[str] | None = None
) -> Derived:
    """`places` holds the rows as they were edited. `outdated` may narrow the fields that are filled again."""
    typed = places.whole
    inherited = {name for name, field in book.fields.items() if field.inherited}
    if PLACE_FIELDS.isdisjoint(fields):
        inherited &= fields
    else:
        places = Places(typed)
    members = inherit(book, typed, inherited, places)
    heirs = _changes(typed, members, inherited)
    fields = fields.union(heirs)

    if outdated is None:
        outdated = _fields_fed_by(book, fields)
    is_edited = pl.zeros(typed.height, pl.Boolean, eager=True).scatter(edited_rows, True)
    changed_rows = masks.spread(masks.union([is_edited, *heirs.values()]), typed.height).arg_true()
    members = _refill(book, places.with_cells_of(members), outdated, changed_rows)
    refilled = _changes(typed, members, outdated)
    fills_other_rows = masks.without(masks.union(refilled.values()), is_edited).any()
    return Derived(places.with_cells_of(members), fields.union(refilled), fills_other_rows)


def _changes(before: pl.DataFrame, now: pl.DataFrame, names: Set[str]) -> dict[str, pl.Series]:
    """Each of these fields that has changed, with a mask of its changed rows."""
    changes = {name: rows_that_differ(before, now, name) for name in names}
    return {name: rows for name, rows in changes.items() if rows is not masks.NONE}


def _fields_fed_by(book: Rulebook, fields: Set[str]) -> set[str]:
    """The fields that may need filling again when these have changed."""
    fed = set()
    for name, source in _sources(book).items():
        if not fields.isdisjoint([name, *source.same]) or not source.reach.isdisjoint(fields):
            fed.add(name)
    return fed


def fields_outdated(before: Scope, after: Scope, fields: Set[str]) -> set[str]:
    """The fields with `from_rows` to which the same rows contribute something else after `fields` have changed."""
    outdated = set()
    for name in _fields_fed_by(after.book, fields):
        source = _sources(after.book)[name]
        counts = after.value(source.when)
        is_outdated = not fields.isdisjoint([name, *source.same]) or _differ(before.value(source.when), counts)
        if not is_outdated and masks.where_not(counts) is not masks.ALL:
            is_outdated = _differ(before.value(source.of), after.value(source.of))
        if is_outdated:
            outdated.add(name)
    return outdated


def _differ(first: pl.Series, second: pl.Series) -> bool:
    return first is not second and bool(first.ne_missing(second).any())


def _refill(book: Rulebook, places: Places, names: Set[str], changed_rows: pl.Series) -> pl.DataFrame:
    """All the rows of `places`, with these fields taken afresh wherever they can rest on the `changed_rows`."""
    members = places.whole
    names_by_labels: dict[tuple[str, ...], list[str]] = {}
    for name in sorted(names):
        labels = tuple(label for label in (ID, STOREY) if label in _sources(book)[name].same and label in members)
        names_by_labels.setdefault(labels, []).append(name)
    for labels, group in names_by_labels.items():
        positions = _rows_labelled_alike(members, labels, changed_rows)
        rows = members
        if len(positions) < members.height:
            rows = members[positions]
        members = with_cells(members, positions, _filled_afresh(book, places, rows, group))
    return members


def refill_copies(
    book: Rulebook, places: Places, rows: pl.DataFrame, copy_of_row: pl.Series, fields: Set[str]
) -> tuple[pl.DataFrame, set[str]]:
    """Changed copies of whole members, in which each row takes afresh what it takes from its member's other rows.

    `fields` were changed. Also returns the fields that have changed with them.
    """
    names = [name for name in sorted(_fields_fed_by(book, fields)) if {ID, STOREY} <= set(_sources(book)[name].same)]
    numbered = with_columns(rows, [copy_of_row.alias(_COPY)])
    refilled = with_columns(rows, _filled_afresh(book, places, numbered, names))
    return refilled, set(_changes(rows, refilled, set(names)))


def _filled_afresh(book: Rulebook, places: Places, rows: pl.DataFrame, names: list[str]) -> list[pl.Series]:
    """The columns of these fields and of their marks."""
    emptied = [column for name in names for column in _unfilled(rows, name)]
    rows = with_columns(rows, [*emptied, *_before_readings(book, rows)])
    rows = fill_from_rows(book, rows, names, places, apart_by=(FILE, _COPY))
    written = {column for name in names for column in (name, from_rows_column(name), doubt_column(name))}
    return [column for column in rows if column.name in written]


def _rows_labelled_alike(members: pl.DataFrame, labels: tuple[str, ...], rows: pl.Series) -> pl.Series:
    """At least the rows that agree with one of these in every label."""
    alike = pl.int_range(members.height, dtype=pl.UInt32, eager=True)
    for label in labels:
        cells = members[label]
        alike = alike.filter(cells[alike].is_in(cells[rows].unique().implode(), nulls_equal=True))
    return alike


def _unfilled(rows: pl.DataFrame, name: str) -> list[pl.Series]:
    """The field's columns with only the values that were typed."""
    columns = []
    if from_rows_column(name) in rows:
        columns.append(keep_where(rows[name], ~rows[from_rows_column(name)].fill_null(False)))
    for mark in (from_rows_column(name), doubt_column(name)):
        if mark in rows:
            columns.append(masks.spread(masks.NONE, rows.height).alias(mark))
    return columns


def _before_readings(book: Rulebook, rows: pl.DataFrame) -> list[pl.Series]:
    """The columns that undo checking a combination both ways. The fields were filled before that was done."""
    joining = vocabulary_of(book).joining
    if joining is None or READING not in rows:
        return []
    flag = joining.flag
    is_answer = (rows[READING] > 0).fill_null(False) & rows[assumed_column(flag)]
    return [keep_where(rows[flag], ~is_answer), rows[doubt_column(flag)] & rows[READING].ne_missing(0)]
