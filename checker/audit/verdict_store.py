"""Where an audit keeps its verdicts. Those of a long table are packed, and are read a block at a time."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

import polars as pl

from checker.engine import masks
from checker.engine.check_results import SCHEMA, Verdicts, stack_verdicts
from checker.engine.outcome import Outcome

_VERDICTS_AT_ONCE = 500_000
_NUMBERS = ("demand", "capacity", "ratio")


class VerdictStore:
    """Verdicts in one frame. `wanted`, in each method, holds positions in `outcomes`; None stands for them all."""

    def __init__(self, verdicts: Verdicts) -> None:
        self._frame = verdicts.frame
        self.outcomes = verdicts.outcomes
        self.height = verdicts.frame.height

    @property
    def frame(self) -> pl.DataFrame:
        """All the verdicts."""
        return self._frame

    def counts(self) -> dict[int, int]:
        """By position in `outcomes`, how many verdicts have each outcome that occurs."""
        runs = self._frame["outcome"].rle().struct.unnest()  # neighbours mostly share their outcome
        return dict(runs.group_by("value").agg(pl.col("len").sum()).iter_rows())

    def blocks(self, wanted: Collection[int] | None = None) -> Iterator[pl.DataFrame]:
        """The verdicts in their order, a few at a time. There is at least one block."""
        for start in range(0, max(self.height, 1), _VERDICTS_AT_ONCE):
            yield _with_outcomes(self._frame.slice(start, _VERDICTS_AT_ONCE), wanted)

    def select(self, wanted: Collection[int] | None = None, rows: range | None = None) -> pl.DataFrame:
        """The verdicts that have one of these outcomes, and whose `index` is among `rows`."""
        verdicts = self._frame
        if rows is not None:
            verdicts = verdicts.filter(pl.col("index").is_between(rows.start, rows.stop, closed="left"))
        return _with_outcomes(verdicts, wanted)


def _with_outcomes(verdicts: pl.DataFrame, wanted: Collection[int] | None) -> pl.DataFrame:
    if wanted is None:
        return verdicts
    return verdicts.filter(pl.col("outcome").is_in(list(wanted)))


class _Runs(NamedTuple):
    """Columns without the rows that repeat the row above."""

    starts: pl.Series  # true for each row that was kept
    values: list[pl.Series]

    @classmethod
    def of(cls, columns: list[pl.Series]) -> "_Runs":
        changes = masks.spread(masks.NONE, len(columns[0]) - 1)
        for column in columns:
            if column.null_count() == len(column):
                continue
            if column.dtype.is_float():
                column = column.reinterpret(dtype=pl.Int64)  # as numbers, 0.0 and -0.0 are equal
            changes = changes | column[1:].ne_missing(column[:-1])
        starts = pl.Series([True]).append(changes).rechunk()
        rows = starts.arg_true()
        return cls(starts, [column[rows] for column in columns])

    def expand(self, offset: int, length: int) -> list[pl.Series]:
        """These rows of the columns as they were."""
        if len(self.values[0]) == 1:
            return [column.new_from_index(0, length) for column in self.values]
        earlier_runs = int(self.starts.slice(0, offset).sum())
        run_of_row = self.starts.slice(offset, length).cum_sum() + earlier_runs - 1
        return [column[run_of_row] for column in self.values]


class PackedBlock:
    """One check's verdicts on neighbouring rows, one for each row.

    Neighbours mostly have the same verdict: they are of one kind, or they are the combinations of one section.
    """

    def __init__(self, first_row: int, verdicts: Verdicts) -> None:
        """The `index` of the verdicts is not read."""
        frame = verdicts.frame
        self.rows = range(first_row, first_row + frame.height)
        self.outcomes = verdicts.outcomes
        self._outcome_runs = _Runs.of([frame["outcome"].shrink_dtype()])
        self._number_runs = _Runs.of([frame[name] for name in _NUMBERS])
        self.counts = {0: frame.height}  # by position in `outcomes`
        if len(self.outcomes) > 1:
            self.counts = VerdictStore(verdicts).counts()

    def outcome_column(self, rows: range) -> pl.Series:
        """For each of these rows, a position in `outcomes`."""
        (column,) = self._outcome_runs.expand(rows.start - self.rows.start, len(rows))
        return column

    def number_columns(self, rows: range) -> list[pl.Series]:
        """The demand, capacity and ratio of these rows."""
        if not any(column.count() for column in self._number_runs.values):
            return [_no_numbers(len(rows)).alias(name) for name in _NUMBERS]
        return self._number_runs.expand(rows.start - self.rows.start, len(rows))


@lru_cache(maxsize=2)
def _no_numbers(height: int) -> pl.Series:
    """Most checks have no numbers at all, and one empty column serves them."""
    return masks.spread(masks.nulls(pl.Float64()), height)


class PackedVerdicts(VerdictStore):
    """Verdicts in packed blocks. Only `frame` needs the memory of them all."""

    def __init__(self, blocks: Iterable[PackedBlock]) -> None:
        positions: dict[Outcome, int] = {}
        self._blocks: list[tuple[PackedBlock, list[int]]] = []  # each with the positions of its outcomes
        for block in blocks:
            self._blocks.append((block, [positions.setdefault(outcome, len(positions)) for outcome in block.outcomes]))
        self.outcomes = list(positions)
        self.height = sum(len(block.rows) for block, _ in self._blocks)
        row_count = max(block.rows.stop for block, _ in self._blocks)
        self._index = pl.int_range(row_count, dtype=pl.UInt32, eager=True).alias("index")

    @cached_property
    def frame(self) -> pl.DataFrame:
        return self.select()

    def counts(self) -> dict[int, int]:
        totals: Counter[int] = Counter()
        for block, positions in self._blocks:
            for number, count in block.counts.items():
                totals[positions[number]] += count
        return totals

    def blocks(self, wanted: Collection[int] | None = None) -> Iterator[pl.DataFrame]:
        yield pl.DataFrame(schema=SCHEMA)
        yield from self._unpack(wanted, range(len(self._index)))

    def select(self, wanted: Collection[int] | None = None, rows: range | None = None) -> pl.DataFrame:
        if rows is None:
            rows = range(len(self._index))
        return stack_verdicts(self._unpack(wanted, rows))

    def _unpack(self, wanted: Collection[int] | None, rows: range) -> Iterator[pl.DataFrame]:
        """A block that has none of the outcomes or rows stays packed."""
        if wanted is None:
            wanted = range(len(self.outcomes))
        wanted = set(wanted)
        for block, positions in self._blocks:
            shared_rows = range(max(rows.start, block.rows.start), min(rows.stop, block.rows.stop))
            occurring = {positions[number] for number in block.counts}
            if not shared_rows or occurring.isdisjoint(wanted):
                continue
            index = self._index.slice(shared_rows.start, len(shared_rows))
            outcomes = pl.Series("outcome", positions, pl.UInt32)[block.outcome_column(shared_rows)]
            verdicts = pl.DataFrame([index, outcomes, *block.number_columns(shared_rows)])
            if not occurring <= wanted:
                verdicts = _with_outcomes(verdicts, occurring & wanted)
            yield verdicts
