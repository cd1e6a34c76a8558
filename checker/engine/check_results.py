"""What one check says of all members, and how two rules for the same check are merged."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

import polars as pl

from checker.engine import masks
from checker.engine.calculator import compare, divide
from checker.engine.ordering import ratio_if_missing, status_rank
from checker.engine.outcome import DECIDED, Outcome
from checker.language.units import parse_unit
from checker.rulebook.kinds import OTHER_KIND
from checker.rulebook.schema.base import STATUSES, Status

SCHEMA = {"index": pl.UInt32, "outcome": pl.UInt32, "demand": pl.Float64, "capacity": pl.Float64, "ratio": pl.Float64}
_UNKNOWN = masks.nulls(pl.Float64())
_ZERO = masks.constant(0.0)
_NO_VERDICTS = pl.DataFrame(schema=SCHEMA)
_NO_CAPACITY = masks.constant(1e300)


class CheckResults(NamedTuple):
    """What one rule, or one whole check, says of all members."""

    parts: dict[Outcome, pl.Series]  # the members that have each outcome
    demand: pl.Series  # in base units
    capacity: pl.Series

    def by_status(self) -> dict[Status, pl.Series]:
        members_by_status: dict[Status, pl.Series] = {}
        for outcome, members in self.parts.items():
            masks.add_to(members_by_status, outcome.status, members)
        return members_by_status

    def ratio(self, otherwise: pl.Series = _UNKNOWN) -> pl.Series:
        """Demand over capacity; `otherwise` where there is no positive capacity."""
        if masks.unknown(self.demand) is masks.ALL:
            return otherwise
        ratio = divide(self.demand, self.capacity)
        has_capacity = self.capacity > _ZERO
        if otherwise is _UNKNOWN and has_capacity.all():  # `all` ignores the unknown
            return ratio
        return ratio.zip_with(has_capacity & (ratio == ratio), otherwise)

    def decided(self) -> pl.Series:
        """The members that have a verdict."""
        return masks.union(members for outcome, members in self.parts.items() if outcome.status in DECIDED)

    def of_rows(self, rows: pl.Series) -> "CheckResults":
        """The results of the members with these indexes. An outcome stays listed though none of them has it."""

        def take(values: pl.Series) -> pl.Series:
            if len(values) == 1:
                return values
            return values[rows]

        parts = {outcome: masks.where(take(members)) for outcome, members in self.parts.items()}
        return CheckResults(parts, take(self.demand), take(self.capacity))


class Verdicts(NamedTuple):
    """`frame` has `index` (the member's row), `outcome` (an index of `outcomes`), `demand`, `capacity`, `ratio`."""

    frame: pl.DataFrame
    outcomes: list[Outcome]


def stricter(old: CheckResults, new: CheckResults) -> CheckResults:
    """For each member, the result with the worse status, and then the higher ratio."""
    wins = _where_stricter(old, new)
    if wins is masks.ALL:
        return new
    if wins is masks.NONE:
        return old
    parts = {outcome: masks.without(members, wins) for outcome, members in old.parts.items()}
    parts |= {outcome: masks.both(members, wins) for outcome, members in new.parts.items()}
    return CheckResults(
        {outcome: members for outcome, members in parts.items() if members is not masks.NONE},
        new.demand.zip_with(wins, old.demand),
        new.capacity.zip_with(wins, old.capacity),
    )


def _where_stricter(old: CheckResults, new: CheckResults) -> pl.Series:
    """The members for which `new` governs. It wins a tie between decided results, and loses any other tie.

    A rule for another kind of member loses to any rule.
    """
    wins = masks.union(members for outcome, members in old.parts.items() if outcome.reason == OTHER_KIND)
    if wins is not masks.NONE:
        wins = masks.both(
            wins, masks.union(members for outcome, members in new.parts.items() if outcome.reason != OTHER_KIND)
        )
    old_by_status = old.by_status()
    ties: dict[bool, pl.Series] = {}  # by whether a missing ratio counts as the worst
    for status, members in new.by_status().items():
        better_statuses = STATUSES[status_rank(status) + 1 :]
        better_before = masks.union(old_by_status.get(other, masks.NONE) for other in better_statuses)
        wins = masks.union([wins, masks.both(members, better_before)])
        tied = masks.both(members, old_by_status.get(status, masks.NONE))
        if status in DECIDED:
            masks.add_to(ties, ratio_if_missing(status) > 0, tied)
    for missing_is_worst, tied in ties.items():
        if_missing = _NO_CAPACITY if missing_is_worst else _ZERO  # a comparison takes finite numbers
        wins = masks.union([wins, _where_ratio_is_no_lower(old, new, tied, if_missing)])
    return wins


def _where_ratio_is_no_lower(
    old: CheckResults, new: CheckResults, members: pl.Series, if_missing: pl.Series
) -> pl.Series:
    """Those of the members whose new ratio is at least the old. `if_missing` stands in where one has no ratio."""
    higher = compare(">=", new.ratio(), old.ratio())
    if masks.both(members, masks.unknown(higher)) is not masks.NONE:
        higher = compare(">=", new.ratio(if_missing), old.ratio(if_missing))
    return masks.both(members, masks.where(higher))


def numbers(results: CheckResults) -> list[pl.Series]:
    """Demand, capacity and ratio in the check's unit.

    An undecided result gets none, since half a comparison would read as a verdict.
    """
    decided = results.decided()
    if decided is masks.NONE:
        return [_UNKNOWN] * 3
    any_outcome, *_ = results.parts
    scale = parse_unit(any_outcome.unit).scale
    sides = [results.demand, results.capacity]
    if scale != 1:
        sides = [divide(side, masks.constant(scale)) for side in sides]
    return [masks.pick([(decided, values)], masks.NUMBER) for values in (*sides, results.ratio())]


@lru_cache(maxsize=8)
def _shared_columns(height: int) -> tuple[pl.Series, pl.Series]:
    """The numbers of the rows, and an empty column. They serve every check."""
    return pl.int_range(height, dtype=pl.UInt32, eager=True), masks.spread(_UNKNOWN, height)


def tabulate_results(checks: Iterable[CheckResults], height: int) -> Verdicts:
    """A row for each check and member, check by check."""
    frames = []
    outcomes: list[Outcome] = []
    index, no_numbers = _shared_columns(height)
    for results in checks:
        columns = [index, masks.numbered(list(results.parts.values()), len(outcomes))]
        columns += [no_numbers if values is _UNKNOWN else values for values in numbers(results)]
        named = [masks.spread(values, height).alias(name) for name, values in zip(SCHEMA, columns, strict=True)]
        frames.append(pl.DataFrame(named))
        outcomes += results.parts
    return Verdicts(stack_verdicts(frames), outcomes)


def stack_verdicts(frames: Iterable[pl.DataFrame]) -> pl.DataFrame:
    """Verdicts one below another. `pl.concat` would wake Polars' threads, which costs more than the work.

    Where columns are chunked differently, any query copies the whole frame.
    """
    whole = _NO_VERDICTS.clone()
    for frame in frames:
        if len(set(frame.n_chunks("all"))) > 1:
            frame = pl.DataFrame([column.rechunk() for column in frame])
        whole.vstack(frame, in_place=True)
    return whole
