"""What a change to some rows does to the rows that read them: through links, and through inherited fields."""

from collections.abc import Iterator, Mapping, Set
from functools import lru_cache

import polars as pl

from checker.audit.batching import batch_of, run_checks
from checker.audit.dependencies import links_read
from checker.audit.inheritance import inherit
from checker.audit.results import AuditResults
from checker.engine import masks
from checker.engine.check_results import Verdicts, stack_verdicts
from checker.engine.places import BUILDING, JOINT, MEMBERS, PLACE_FIELDS, STOREY, Places, has_linked_rows, place_cells
from checker.engine.scope import Scope
from checker.fixes.recheck import rule_dependencies
from checker.language.parser import parse
from checker.language.syntax import Link
from checker.rulebook.rulebook import Rulebook, formulas


@lru_cache(maxsize=8)
def _links_by_kinds(book: Rulebook) -> dict[tuple[str, ...], set[Link]]:
    """The links that checks follow, by the checks' `kinds`."""
    links: dict[tuple[str, ...], set[Link]] = {}
    for _, _, check in book.provisions:
        if followed := links_read(book, formulas(check)):
            links.setdefault(check.kinds, set()).update(followed)
    return links


def may_reach_other_rows(audit: AuditResults, changed_rows: pl.DataFrame, fields: Set[str]) -> bool:
    """Whether other rows could read these fields of these rows."""
    if has_linked_rows(changed_rows):
        return True
    if not audit.has_linked_rows:
        return False
    if JOINT in place_cells(changed_rows)["kind"] or not PLACE_FIELDS.isdisjoint(fields):
        return True
    for kinds, links in _links_by_kinds(audit.book).items():
        if STOREY in kinds or BUILDING in kinds:
            sums = [link for link in links if link.to == MEMBERS]
            if not audit.book.reach_of(sums).isdisjoint(fields):
                return True
    return False


def with_rows(members: pl.DataFrame, new_rows: Mapping[int, pl.DataFrame]) -> pl.DataFrame:
    """The members with some runs of rows replaced, each known by its first row. Unchanged columns are not copied."""
    if not new_rows:
        return members
    positions = pl.Series([first + offset for first, rows in new_rows.items() for offset in range(rows.height)])
    old = members[positions]
    both = pl.concat([old, *new_rows.values()], how="diagonal_relaxed")
    order = pl.int_range(members.height, eager=True)
    order.scatter(positions, pl.int_range(members.height, members.height + len(positions), eager=True))
    columns = []
    for column in both:
        new_cells = column[old.height :]
        if column.name in old and new_cells.equals(old[column.name], check_dtypes=True):
            continue
        no_cells = masks.spread(masks.nulls(column.dtype), members.height)
        cells = members.get_column(column.name, default=no_cells).cast(column.dtype)
        columns.append(pl.concat([cells, new_cells], rechunk=True)[order].alias(column.name))
    return members.with_columns(columns)


def audit_after(audit: AuditResults, members: pl.DataFrame, changed: pl.Series, fields: Set[str]) -> AuditResults:
    """The audit with these members in place of its own. Only the sections that can be affected are checked again.

    `changed` is true for the rows whose cells differ, and `fields` names those cells.
    """
    book = audit.book
    moves_rows = not PLACE_FIELDS.isdisjoint(fields)
    inherited = {name for name, field in book.fields.items() if field.inherited and (moves_rows or name in fields)}
    members = inherit(book, members, inherited)
    affected = [changed, *_inheriting(audit, members, inherited)]
    places = Places(members)
    checks = audit.checks
    if not moves_rows:
        places = audit.places.with_cells_of(members)
        names_by_check = rule_dependencies(book).checks
        checks = [check for check in checks if not names_by_check[check].isdisjoint(fields)]
    affected += _reading(audit, places, fields)
    sections = audit.first_rows.filter(masks.spread(masks.union(affected), members.height))
    rows = audit.first_rows.is_in(sections.implode()).arg_true()
    intake = audit.intake._replace(members=members)
    verdicts = Verdicts(audit.verdicts, audit.outcomes)
    if checks:
        frame, outcomes = run_checks(book, batch_of(members, rows), checks, places)
        verdicts = _replaced(audit, rows, checks, Verdicts(frame.with_columns(index=rows[frame["index"]]), outcomes))
    after = AuditResults(book, intake, audit.checks, verdicts, audit.strict)
    after.places = places
    after.first_rows = audit.first_rows
    after.sections = audit.sections
    after.starts_of_checks = audit.starts_of_checks
    if not moves_rows:
        after.kinds = audit.kinds
    return after


def _inheriting(audit: AuditResults, members: pl.DataFrame, names: Set[str]) -> Iterator[pl.Series]:
    """The rows whose inherited values have changed."""
    for name in names:
        if name in members:
            before = audit.members.get_column(name, default=masks.nulls(members[name].dtype))
            yield masks.where(members[name].ne_missing(before))


def _reading(audit: AuditResults, places: Places, fields: Set[str]) -> Iterator[pl.Series]:
    """The rows of the kinds whose checks read one of these fields through a link."""
    book = audit.book
    scope = Scope(book, places.whole)
    for kinds, links in _links_by_kinds(book).items():
        if book.reach_of(links).isdisjoint(fields) and PLACE_FIELDS.isdisjoint(fields):
            continue
        readers = masks.ALL
        if exemption := book.other_kinds(kinds):
            readers = masks.where_not(scope.value(parse(exemption.when)))
        if all(link.to in (JOINT, MEMBERS) for link in links) and STOREY not in kinds and BUILDING not in kinds:
            cells = place_cells(places.whole, ("kind", JOINT))
            readers = masks.both(readers, masks.where(cells[JOINT].is_not_null() | cells["kind"].eq_missing(JOINT)))
        yield readers


def _replaced(audit: AuditResults, rows: pl.Series, checks: list[str], new: Verdicts) -> Verdicts:
    """The audit's verdicts, with those of these rows and checks replaced. The order stays the same."""
    stale_outcomes = [number for number, outcome in enumerate(audit.outcomes) if outcome.check in checks]
    is_stale = pl.col("outcome").is_in(stale_outcomes) & pl.col("index").is_in(rows.implode())
    positions = audit.verdicts.select(is_stale.arg_true()).to_series()
    replacements = new.frame.with_columns(pl.col("outcome") + len(audit.outcomes))
    blocks = []
    start = 0
    for block in audit.verdicts_in_blocks():  # a block in which nothing changes is not copied
        first = positions.search_sorted(start)
        count = positions.search_sorted(start + block.height) - first
        if count:
            order = pl.int_range(block.height, dtype=pl.UInt32, eager=True)
            new_order = pl.int_range(block.height, block.height + count, dtype=pl.UInt32, eager=True)
            order.scatter(positions.slice(first, count) - start, new_order)
            block = block.vstack(replacements.slice(first, count))[order]
        blocks.append(block)
        start += block.height
    return Verdicts(stack_verdicts(blocks), [*audit.outcomes, *new.outcomes])
