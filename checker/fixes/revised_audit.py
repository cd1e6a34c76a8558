"""An audit after a what-if. It shares with the earlier audit the verdicts of every check that has not changed."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Set
from functools import cached_property
from weakref import WeakKeyDictionary

import polars as pl

from checker.audit.results import AuditResults
from checker.engine import masks
from checker.engine.check_results import Verdicts, stack_verdicts
from checker.engine.places import PLACE_FIELDS, Places
from checker.inputs.frames import with_columns
from checker.language.notation import assumed_column, doubt_column
from checker.rulebook.schema.base import STATUSES, Status

_BY_CHECK: WeakKeyDictionary[AuditResults, dict[str, pl.DataFrame]] = WeakKeyDictionary()


def verdicts_by_check(audit: AuditResults) -> dict[str, pl.DataFrame]:
    """The verdicts of each check, in the order of the sections."""
    if audit not in _BY_CHECK:
        _BY_CHECK[audit] = _split_by_check(audit)
    return _BY_CHECK[audit]


def _split_by_check(audit: AuditResults) -> dict[str, pl.DataFrame]:
    """Where the verdicts stand check by check, as an audit makes them, nothing is copied."""
    sizes: Counter[str] = Counter()
    for outcome, count in audit.counts:
        sizes[outcome.check] += count
    frames = {}
    start = 0
    for check in audit.checks:
        frame = audit.verdicts.slice(start, sizes[check])
        start += sizes[check]
        numbers = frame["outcome"]
        if sizes[check] and any(audit.outcomes[numbers[end]].check != check for end in (0, -1)):
            return {name: _verdicts_of_check(audit, name) for name in audit.checks}
        frames[check] = frame
    return frames


def _verdicts_of_check(audit: AuditResults, check: str) -> pl.DataFrame:
    numbers = [number for number, outcome in enumerate(audit.outcomes) if outcome.check == check]
    return audit.store.select(numbers).sort("index")


def differing_verdicts(before: AuditResults, now: AuditResults) -> Iterator[tuple[pl.DataFrame, pl.DataFrame]]:
    """Check by check, the verdicts that differ between two states of one audit: as they were, and as they are."""
    old_frames = verdicts_by_check(before)
    for check, new in verdicts_by_check(now).items():
        old = old_frames[check]
        if new is not old:
            differs = _differs(old, new)
            yield old.filter(differs), new.filter(differs)


def _differs(old: pl.DataFrame, new: pl.DataFrame) -> pl.Series:
    differs = masks.union(masks.where(column.ne_missing(old[column.name])) for column in new)
    return masks.spread(differs, old.height)


class Replacement:
    """Collects new verdicts in place of some of an audit's. An outcome that the audit has keeps its number."""

    def __init__(self, audit: AuditResults) -> None:
        self.audit = audit
        self.frames = dict(verdicts_by_check(audit))
        self.outcomes = list(audit.outcomes)

    def put(self, rows: pl.Series, verdicts: Verdicts) -> None:
        """Takes the verdicts on some whole sections. Their `index` is a position in `rows`."""
        frame, outcomes = verdicts
        checks = list(dict.fromkeys(outcome.check for outcome in outcomes))
        numbers = self._numbers_of(verdicts, set(checks))
        check_numbers = pl.Series([checks.index(outcome.check) for outcome in outcomes], dtype=pl.UInt32)
        runs = check_numbers[frame["outcome"]].rle().struct.unnest()
        start = 0
        for length, check_number in runs.select("len", "value").iter_rows():
            new = frame.slice(start, length)
            new = with_columns(new, [rows[new["index"]].alias("index"), numbers[new["outcome"]].alias("outcome")])
            self._put_check(checks[check_number], new)
            start += length

    def _numbers_of(self, verdicts: Verdicts, checks: Set[str]) -> pl.Series:
        """For each of their outcomes, its position in ours."""
        numbers = {outcome: number for number, outcome in enumerate(self.outcomes) if outcome.check in checks}
        for outcome in verdicts.outcomes:
            if outcome not in numbers:
                numbers[outcome] = len(self.outcomes)
                self.outcomes.append(outcome)
        return pl.Series([numbers[outcome] for outcome in verdicts.outcomes], dtype=pl.UInt32)

    def _put_check(self, check: str, new: pl.DataFrame) -> None:
        old = self.frames[check]
        positions = old["index"].search_sorted(self.audit.first_rows[new["index"]], "left")
        columns = []
        for column in new:
            old_column = old[column.name]
            if not column.equals(old_column[positions]):
                columns.append(old_column.rechunk().clone().scatter(positions, column))
        self.frames[check] = with_columns(old, columns)  # the same frame if no column is new


class RevisedAudit(AuditResults):
    """`original` is the audit of the files, and `changed_fields` names the cells that differ from its."""

    original: AuditResults
    changed_fields: frozenset[str]

    def __init__(self, replacement: Replacement, places: Places, fields: Set[str]) -> None:
        """`places` holds the rows, in which `fields` have changed since the audit that `replacement` began with."""
        earlier = replacement.audit
        verdicts = Verdicts(stack_verdicts(replacement.frames.values()), replacement.outcomes)
        intake = earlier.intake._replace(members=places.whole)
        super().__init__(earlier.book, intake, earlier.checks, verdicts, earlier.strict)
        _BY_CHECK[self] = replacement.frames
        self.original = earlier
        self.changed_fields = frozenset(fields)
        if isinstance(earlier, RevisedAudit):
            self.original = earlier.original
            self.changed_fields |= earlier.changed_fields
        self.places = places
        self.first_rows = earlier.first_rows
        self.sections = earlier.sections
        self.starts_of_checks = earlier.starts_of_checks
        if PLACE_FIELDS.isdisjoint(fields):
            self.kinds = earlier.kinds

    @cached_property
    def differences(self) -> tuple[pl.DataFrame, pl.DataFrame]:
        """The verdicts that differ from those of `original`: as they were, and as they are."""
        pairs = list(differing_verdicts(self.original, self))
        return stack_verdicts(old for old, _ in pairs), stack_verdicts(new for _, new in pairs)

    @cached_property
    def changed_sections(self) -> frozenset[int]:
        """The first rows of the sections that have one of the `differences`."""
        _, new = self.differences
        return frozenset(self.first_rows[new["index"]].unique())

    @cached_property
    def summary(self) -> dict[Status, int]:
        totals = Counter(self.original.summary)
        for sign, verdicts in zip((-1, 1), self.differences, strict=True):
            for number, count in verdicts["outcome"].value_counts().iter_rows():
                totals[self.outcomes[number].status] += sign * count
        return {status: totals[status] for status in STATUSES if totals[status]}


def with_rows(members: pl.DataFrame, new_rows: Mapping[int, pl.DataFrame]) -> pl.DataFrame:
    """The members with some runs of rows replaced, each known by its first row. Unchanged columns are not copied."""
    if not new_rows:
        return members
    positions = pl.Series([first + offset for first, rows in new_rows.items() for offset in range(rows.height)])
    old_columns = members[positions].to_dict()
    changed = []
    for cells in pl.concat([members.clear(), *new_rows.values()], how="diagonal_relaxed"):
        if cells.name not in old_columns or not cells.equals(old_columns[cells.name], check_dtypes=True):
            changed.append(cells)
    return with_cells(members, positions, changed)


def with_cells(members: pl.DataFrame, positions: pl.Series, new_cells: Iterable[pl.Series]) -> pl.DataFrame:
    """The members with new cells in the rows at these positions. Each series is named as its column."""
    order = pl.int_range(members.height, dtype=pl.UInt32, eager=True)
    order.scatter(positions, pl.int_range(members.height, members.height + len(positions), dtype=pl.UInt32, eager=True))
    columns = []
    for cells in new_cells:
        no_cells = masks.spread(masks.nulls(cells.dtype), members.height)
        old_cells = members.get_column(cells.name, default=no_cells).cast(cells.dtype)
        columns.append(pl.concat([old_cells, cells], rechunk=True)[order].alias(cells.name))
    return with_columns(members, columns)


def rows_that_differ(before: pl.DataFrame, now: pl.DataFrame, field: str) -> pl.Series:
    """A mask of the rows in which a field that comes from other rows has another value, or other marks."""
    changes = []
    for name in (field, assumed_column(field), doubt_column(field)):
        if name in now:
            cells = now[name]
            old_cells = before.get_column(name, default=masks.nulls(cells.dtype))
            if name == field:
                changes.append(masks.where(cells.ne_missing(old_cells)))
            else:
                changes.append(masks.where(cells.fill_null(False) != old_cells.fill_null(False)))
    return masks.union(changes)
