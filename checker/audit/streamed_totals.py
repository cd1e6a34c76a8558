"""An audit too large to hold in memory: all its totals, but only the results that a summary lists."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple

import polars as pl

from checker.audit.batching import batch_of, first_rows, split_into_batches
from checker.audit.governing import governing_by_check, without_unrelated_notes
from checker.audit.intake import Intake, sort_problems
from checker.audit.results import AffectedSections, AuditResults
from checker.audit.streaming import member_hashes
from checker.base.text import Text
from checker.engine import masks
from checker.engine.check_results import SCHEMA, CheckResults, Verdicts, numbers
from checker.engine.checks import evaluate_check
from checker.engine.outcome import DECIDED, Outcome
from checker.engine.places import Places, is_place
from checker.engine.scope import Scope
from checker.inputs.forces.combinations import GROUP
from checker.inputs.forces.join import ONLY
from checker.inputs.problems import Problem, Unread
from checker.inputs.schedule import FILE, ROW
from checker.inputs.sheet import LABELS
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import Status

MOST_KEPT = 20  # results of each outcome, and sections of each cause
# Why a result is not decided: its status and reason. None stands for "no check was decided for the section".
_Cause = tuple[Status, Text] | None


class _OutcomeResults(NamedTuple):
    """The results of one batch that have one outcome."""

    outcome: Outcome
    sections: pl.Series  # a mask of their first rows
    get_verdicts: Callable[[], pl.DataFrame]


class _RunningTotals:
    """What is kept of the pieces of an input as they pass. A row is known by its position in the whole input."""

    def __init__(self, book: Rulebook, checks: Sequence[str]) -> None:
        self.book = book
        self.checks = checks
        self.result_counts: Counter[Outcome] = Counter()
        self.section_counts: Counter[_Cause] = Counter()
        self.first_sections: dict[_Cause, list[int]] = defaultdict(list)
        self.worst_verdicts: dict[Outcome, pl.DataFrame] = {}
        self.problems: list[Problem] = []
        self.unread: list[Unread] = []
        self.files: dict[str, None] = {}
        self.unchecked_places = 0  # rows of storeys and buildings
        self.given: set[str] = set()
        self.member_hashes: list[pl.DataFrame] = []
        self.kept_rows: list[pl.DataFrame] = []
        self._rows_seen = 0

    def add_piece(self, intake: Intake) -> None:
        """Checks the next piece of the input, and adds its results to the totals."""
        members = intake.members
        self.problems += intake.problems
        self.unread += intake.unread
        self.files |= dict.fromkeys(intake.files)
        self.given |= {column.name for column in members if column.count()}
        self.member_hashes.append(member_hashes(members))
        places = Places(members)
        for rows in split_into_batches(members):
            with Scope(self.book, batch_of(members, rows), places=places) as scope:
                self._add_batch(scope, rows + self._rows_seen)
        self.kept_rows.append(self._rows_to_keep(members))
        self._rows_seen += members.height

    def _add_batch(self, scope: Scope, rows: pl.Series) -> None:
        """`rows` are the positions of the scope's members in the whole input."""
        height = scope.frame.height
        decided = masks.NONE
        sections_by_cause: dict[_Cause, pl.Series] = defaultdict(lambda: masks.NONE)
        for outcome, sections, get_verdicts in _results_by_outcome(scope, self.checks):
            self.result_counts[outcome] += _count_rows(sections, height)
            if outcome.status not in DECIDED:
                cause: _Cause = (outcome.status, outcome.reason)
                sections_by_cause[cause] = masks.union([sections_by_cause[cause], sections])
                continue
            decided = masks.union([decided, sections])
            # A summary lists passes only where there are few.
            if outcome.status != "pass" or self.result_counts[outcome] <= MOST_KEPT:
                self._keep_worst(outcome, get_verdicts(), rows)
        unchecked = masks.without(_section_starts(scope.frame), decided)
        places = masks.where(is_place(scope.frame))
        self.unchecked_places += _count_rows(masks.both(unchecked, places), height)
        sections_by_cause[None] = masks.without(unchecked, places)
        for cause, sections in sections_by_cause.items():
            self.section_counts[cause] += _count_rows(sections, height)
            if sections is not masks.NONE:
                self._keep_first(cause, sections, rows)

    def _keep_worst(self, outcome: Outcome, verdicts: pl.DataFrame, rows: pl.Series) -> None:
        earlier = self.worst_verdicts.get(outcome, verdicts.clear())
        merged = pl.concat([earlier, verdicts.with_columns(rows[verdicts["index"]])])
        self.worst_verdicts[outcome] = merged.sort("ratio", "index", descending=[True, False]).head(MOST_KEPT)

    def _keep_first(self, cause: _Cause, sections: pl.Series, rows: pl.Series) -> None:
        kept = self.first_sections[cause]
        if len(kept) < MOST_KEPT or rows[0] < kept[-1]:
            new_rows = rows.filter(sections).head(MOST_KEPT)
            self.first_sections[cause] = sorted([*kept, *new_rows])[:MOST_KEPT]

    def _rows_to_keep(self, members: pl.DataFrame) -> pl.DataFrame:
        """Those rows of the latest piece that may be listed."""
        listed: set[int] = set()
        for sections in self.first_sections.values():
            listed.update(sections)
        for verdicts in self.worst_verdicts.values():
            listed.update(verdicts["index"])
        rows = pl.Series("index", sorted(row for row in listed if row >= self._rows_seen), pl.UInt32)
        return members[rows - self._rows_seen].with_columns(rows)


class StreamedTotals(AuditResults):
    """The totals of an input that was checked a piece at a time.

    `members` and `verdicts` hold only the worst results of each outcome and the first sections of each cause.
    The counts, the summary, the size and the exit code are those of the whole input.
    """

    def __init__(
        self, book: Rulebook, intakes: Iterable[Intake], only: Iterable[str] | None = None, strict: bool = False
    ) -> None:
        checks = book.select(only)
        totals = _RunningTotals(book, checks)
        for intake in intakes:
            totals.add_piece(intake)
        kept = pl.concat(totals.kept_rows, how="diagonal_relaxed")
        positions = {row: position for position, row in enumerate(kept["index"])}
        self._whole_rows = kept.drop("index")
        labels = kept.select(name for name in (*LABELS, FILE, ROW, GROUP) if name in kept)
        kept_intake = Intake(labels, sort_problems(totals.problems), list(totals.files), totals.unread)
        super().__init__(book, kept_intake, checks, _kept_verdicts(totals, positions), strict)
        self._section_counts = totals.section_counts
        self._first_sections = {
            cause: [positions[row] for row in rows] for cause, rows in totals.first_sections.items()
        }
        # These would otherwise be counted from the rows that were kept.
        self.counts = list(totals.result_counts.items())
        self.given = totals.given
        member_count = pl.concat(totals.member_hashes).n_unique()
        section_count = totals.result_counts.total() // max(len(checks), 1)
        self.size = (member_count, section_count)
        self.unchecked = pl.Series(self._first_sections.get(None, []), dtype=pl.UInt32)
        self.unchecked_count = totals.section_counts[None]
        if not any(outcome.status in DECIDED for outcome in totals.result_counts):
            self.unchecked_count += totals.unchecked_places

    @property
    def whole_rows(self) -> pl.DataFrame:
        return self._whole_rows

    def affected_sections(self, groups: Sequence[Sequence[int]], most_listed: int) -> list[AffectedSections]:
        """Known only for groups whose outcomes share their status and reason, and are not decided."""
        affected = []
        for outcome_numbers in groups:
            outcome = self.outcomes[outcome_numbers[0]]
            cause = (outcome.status, outcome.reason)
            affected.append(AffectedSections(self._section_counts[cause], self._first_sections[cause][:most_listed]))
        return affected


def _kept_verdicts(totals: _RunningTotals, positions: Mapping[int, int]) -> Verdicts:
    """`positions` gives each kept row its position among those kept."""
    outcomes = list(totals.result_counts)
    rows = []
    for number, outcome in enumerate(outcomes):
        if outcome not in totals.worst_verdicts:
            continue
        for row, demand, capacity, ratio in totals.worst_verdicts[outcome].iter_rows():
            rows.append((positions[row], number, demand, capacity, ratio))
    return Verdicts(pl.DataFrame(rows, schema=SCHEMA, orient="row"), outcomes)


def _count_rows(mask: pl.Series, height: int) -> int:
    if mask is masks.ALL:
        return height
    return int(mask.sum())


def _section_starts(members: pl.DataFrame) -> pl.Series:
    """A mask of the first row of each section. A program's note is not a section."""
    if GROUP not in members:
        return masks.ALL
    starts = first_rows(members) == pl.int_range(members.height, dtype=pl.UInt32, eager=True)
    if ONLY in members:
        starts &= members[ONLY].is_null()
    return masks.where(starts)


def _results_by_outcome(scope: Scope, checks: Sequence[str]) -> Iterator[_OutcomeResults]:
    if GROUP in scope.frame:
        return _results_of_combinations(scope, checks)
    return _results_of_single_rows(scope, checks)


def _results_of_single_rows(scope: Scope, checks: Sequence[str]) -> Iterator[_OutcomeResults]:
    """Each row is a section. The numbers of a check are worked out only if they are asked for, and only once."""
    index = pl.int_range(scope.frame.height, dtype=pl.UInt32, eager=True)

    def tabulate(results: CheckResults) -> pl.DataFrame:
        demand, capacity, ratio = (masks.spread(column, len(index)) for column in numbers(results))
        return pl.DataFrame({"index": index, "demand": demand, "capacity": capacity, "ratio": ratio})

    def select_rows(get_table: Callable[[], pl.DataFrame], members: pl.Series) -> pl.DataFrame:
        return get_table().filter(members)

    for name in checks:
        results = evaluate_check(scope, name)
        get_table = cache(partial(tabulate, results))
        for outcome, members in results.parts.items():
            yield _OutcomeResults(outcome, members, partial(select_rows, get_table, members))


def _results_of_combinations(scope: Scope, checks: Sequence[str]) -> Iterator[_OutcomeResults]:
    """A section has several rows, of which one governs each check."""
    first = first_rows(scope.frame)
    starts = _section_starts(scope.frame)
    no_rows = masks.spread(masks.NONE, scope.frame.height)

    def select_rows(frame: pl.DataFrame, has_outcome: pl.Series) -> pl.DataFrame:
        return frame.drop("outcome").filter(has_outcome)

    for frame, outcomes in without_unrelated_notes(scope.book, scope.frame, checks, governing_by_check(scope, checks)):
        for number, outcome in enumerate(outcomes):
            has_outcome = masks.where(frame["outcome"] == masks.constant(number, pl.UInt32))
            if has_outcome is masks.NONE:
                continue
            sections = starts
            if has_outcome is not masks.ALL or ONLY in scope.columns:
                sections = no_rows.clone().scatter(first[frame["index"].filter(has_outcome)], True)
            yield _OutcomeResults(outcome, sections, partial(select_rows, frame, has_outcome))
