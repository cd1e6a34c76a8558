"""Runs checks on many rows a batch at a time, because the engine keeps every intermediate value in memory."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import polars as pl

from checker.audit.governing import governing_by_check, governing_verdicts, join_checks
from checker.audit.verdict_store import PackedBlock, PackedVerdicts, VerdictStore
from checker.engine import masks
from checker.engine.check_results import Verdicts, stack_verdicts
from checker.engine.checks import evaluate
from checker.engine.outcome import Outcome
from checker.engine.places import Places, is_place
from checker.engine.scope import Scope
from checker.inputs.forces.combinations import GROUP
from checker.inputs.sheet import KIND
from checker.rulebook.rulebook import Rulebook

ROWS_AT_ONCE = 100_000
_THREADS = 2  # each holds the values of one batch
_FEWEST_ROWS_FOR_THREADS = 300_000  # with fewer, most time goes on Python, and a second thread only costs memory
_MOST_ROWS_FOR_THREADS = 600_000  # more take so much memory themselves that there is room for only one batch
_OpenScope = Callable[[pl.DataFrame], Scope]


def first_rows(members: pl.DataFrame) -> pl.Series:
    """For each row, the first row of its section."""
    rows = pl.int_range(pl.len(), dtype=pl.UInt32)
    if GROUP in members:
        starts_section = pl.col(GROUP).ne_missing(pl.col(GROUP).shift())
        rows = pl.when(starts_section).then(rows).forward_fill()
    return members.select(rows).to_series()


def _thread_count(members: pl.DataFrame) -> int:
    if members.height > _MOST_ROWS_FOR_THREADS:
        return 1
    return _THREADS


def split_into_batches(members: pl.DataFrame) -> Iterator[pl.Series]:
    """The rows of each batch. No section is split.

    A frequent kind of member gets batches of its own, so that no time goes on the formulas of other kinds.
    So do storeys and buildings: from their rows, a joint's link to its members would reach the whole input.
    """
    first = first_rows(members)
    kinds = members[KIND][first] if KIND in members else None
    rows = pl.DataFrame({"first": first, KIND: kinds})
    frequent_kind = pl.when(pl.len().over(KIND) > ROWS_AT_ONCE // 30).then(KIND)
    rows = rows.with_columns(frequent_kind, is_place=is_place(rows))
    for same_kind in rows.with_row_index().partition_by(KIND, "is_place"):
        # Each batch has a fixed cost, so a small remainder is shared out.
        size = math.ceil(same_kind.height / max(round(same_kind.height / ROWS_AT_ONCE), 1))
        start = 0
        while start < same_kind.height:
            last_row = min(start + size, same_kind.height) - 1
            last_section = same_kind["first"][last_row]
            stop = same_kind["first"].search_sorted(last_section, "right")
            yield same_kind["index"][start:stop]
            start = stop


def batch_of(members: pl.DataFrame, rows: pl.Series) -> pl.DataFrame:
    """These rows, which rise. Most columns are empty for any one kind of member, and those share their memory."""
    if len(rows) == rows[-1] - rows[0] + 1:
        return members.slice(rows[0], len(rows))
    span = members.slice(rows[0], rows[-1] - rows[0] + 1)
    in_batch = masks.spread(masks.NONE, span.height).clone().scatter(rows - rows[0], True)
    empty = {dtype: masks.spread(masks.nulls(dtype), len(rows)) for dtype in set(members.dtypes)}
    columns = []
    for column in span:
        cells = column.filter(in_batch)  # twice as quick as taking the rows by their indexes
        if cells.null_count() == len(cells):
            cells = empty[cells.dtype].alias(cells.name)
        columns.append(cells)
    return pl.DataFrame(columns)


def run_checks(book: Rulebook, members: pl.DataFrame, checks: Sequence[str], places: Places | None = None) -> Verdicts:
    """A verdict for each section and check: check by check, and in the order of the sections."""
    open_scope = partial(Scope, book, places=places or Places(members))
    if members.height <= ROWS_AT_ONCE // 10 or not checks:
        with open_scope(members) as scope:
            return run_checks_in_scope(scope, checks)
    if GROUP in members:
        return _run_in_batches(book, open_scope, members, checks)
    return _run_in_slices(open_scope, members, checks)


def is_long_table(members: pl.DataFrame) -> bool:
    """Whether there are many rows, and each is a section with verdicts of its own."""
    return GROUP not in members and members.height > ROWS_AT_ONCE


def run_and_store(
    book: Rulebook, members: pl.DataFrame, checks: Sequence[str], places: Places | None = None
) -> VerdictStore:
    """Like `run_checks`. Where each of many rows has many verdicts, they are packed as they come."""
    if not is_long_table(members) or len(checks) <= 1:
        return VerdictStore(run_checks(book, members, checks, places))
    open_scope = partial(Scope, book, places=places or Places(members))

    def pack_slice(start: int) -> list[PackedBlock]:
        verdicts_by_check = _run_kind_by_kind(open_scope, members.slice(start, ROWS_AT_ONCE), checks)
        return [PackedBlock(start, verdicts) for verdicts in verdicts_by_check]

    with ThreadPoolExecutor(_thread_count(members)) as pool:
        slices = list(pool.map(pack_slice, range(0, members.height, ROWS_AT_ONCE)))
    return PackedVerdicts(block for blocks_of_check in zip(*slices, strict=True) for block in blocks_of_check)


def run_checks_in_scope(scope: Scope, checks: Sequence[str]) -> Verdicts:
    """Like `run_checks`, for all the rows of a scope at once."""
    if GROUP in scope.frame:
        return governing_verdicts(scope, checks)
    return evaluate(scope, checks)


def _run_in_batches(book: Rulebook, open_scope: _OpenScope, members: pl.DataFrame, checks: Sequence[str]) -> Verdicts:
    """For sections that have several rows."""

    def run_batch(rows: pl.Series) -> list[Verdicts]:
        with open_scope(batch_of(members, rows)) as scope:
            return [
                Verdicts(frame.replace_column(0, rows[frame["index"]]), outcomes)
                for frame, outcomes in governing_by_check(scope, checks)
            ]

    threads = _thread_count(members)
    if members.height < _FEWEST_ROWS_FOR_THREADS:
        threads = 1
    with ThreadPoolExecutor(threads) as pool:
        verdicts_by_batch = list(pool.map(run_batch, split_into_batches(members)))
    original_order = pl.concat(verdicts[0].frame["index"] for verdicts in verdicts_by_batch).arg_sort()
    return join_checks(book, members, checks, _in_original_order(verdicts_by_batch, original_order))


def _run_in_slices(open_scope: _OpenScope, members: pl.DataFrame, checks: Sequence[str]) -> Verdicts:
    """For sections of one row. Slices keep the rows in order, so the many verdicts need no sorting."""
    if len(checks) > 1:
        size = ROWS_AT_ONCE
        run = _run_kind_by_kind
    else:  # one check needs little memory
        size = min(10 * ROWS_AT_ONCE, math.ceil(members.height / _THREADS))
        run = _run_each_check

    def run_slice(start: int) -> list[Verdicts]:
        stop = min(start + size, members.height)
        index = pl.int_range(start, stop, dtype=pl.UInt32, eager=True).alias("index")
        verdicts_by_check = []
        for frame, outcomes in run(open_scope, members.slice(start, size), checks):
            other_columns = frame[:, 1:]
            verdicts_by_check.append(Verdicts(pl.DataFrame([index, *other_columns]), outcomes))
        return verdicts_by_check

    with ThreadPoolExecutor(_THREADS) as pool:
        slices = list(pool.map(run_slice, range(0, members.height, size)))
    # Each part is dropped once it is merged, which saves memory.
    return merge_verdicts(verdicts_by_check.pop(0) for _ in checks for verdicts_by_check in slices)


def _run_each_check(open_scope: _OpenScope, members: pl.DataFrame, checks: Sequence[str]) -> list[Verdicts]:
    with open_scope(members) as scope:
        return [evaluate(scope, [name]) for name in checks]


def _run_kind_by_kind(open_scope: _OpenScope, members: pl.DataFrame, checks: Sequence[str]) -> Iterable[Verdicts]:
    """The verdicts of each check, in the order of the rows. Their `index` column is left for the caller to set."""
    batches = list(split_into_batches(members))
    verdicts_by_batch = [_run_each_check(open_scope, batch_of(members, rows), checks) for rows in batches]
    return _in_original_order(verdicts_by_batch, pl.concat(batches).arg_sort())


def _in_original_order(verdicts_by_batch: list[list[Verdicts]], order: pl.Series) -> Iterator[Verdicts]:
    """The verdicts of each check. The batches' own are dropped on the way, which saves memory."""
    all_null = pl.Series([None], dtype=pl.Float64).new_from_index(0, len(order))

    def restore_order(column: pl.Series) -> pl.Series:
        """Returns one chunk: where columns are chunked differently, any query copies the whole frame."""
        if column.null_count() == len(column):
            return all_null.alias(column.name)
        return column.rechunk()[order]

    while verdicts_by_batch[0]:
        frame, outcomes = merge_verdicts(verdicts.pop(0) for verdicts in verdicts_by_batch)
        yield Verdicts(pl.DataFrame([restore_order(column) for column in frame]), outcomes)


def merge_verdicts(parts: Iterable[Verdicts]) -> Verdicts:
    """The parts one after another, pointing into one list of outcomes."""
    frames = []
    positions: dict[Outcome, int] = {}
    for frame, outcomes in parts:
        renumbered = pl.Series([positions.setdefault(outcome, len(positions)) for outcome in outcomes], dtype=pl.UInt32)
        frames.append(frame.clone().replace_column(1, renumbered[frame["outcome"]].alias("outcome")))
    return Verdicts(stack_verdicts(frames), list(positions))
