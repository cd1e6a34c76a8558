"""Finds which of a section's combinations governs each check."""

from collections.abc import Iterable, Iterator, Sequence

import polars as pl

from checker.audit.note_rows import NoteRows
from checker.engine import masks
from checker.engine.check_results import CheckResults, Verdicts, stack_verdicts, tabulate_results
from checker.engine.checks import evaluate, evaluate_check
from checker.engine.ordering import ratio_if_missing, status_rank
from checker.engine.outcome import Outcome
from checker.engine.scope import Scope
from checker.inputs.forces.combinations import GROUP, READING, any_filled
from checker.inputs.forces.join import ONLY
from checker.inputs.vocabulary import vocabulary_of
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import STATUSES

# The row with the lowest rank governs.
_PASS_RANK = status_rank("pass")
_NOT_MET_RANKS = [float(status_rank("fail")), float(status_rank("advisory"))]
# A row that lacks only another combination's forces comes after a pass, but before the results that would hide it.
_OTHER_FORCES_RANK = _PASS_RANK + 0.5
_NEVER_GOVERNS_RANK = len(STATUSES)

_RowsByForces = dict[frozenset[str], pl.Series]


def governing_verdicts(scope: Scope, checks: Sequence[str]) -> Verdicts:
    """The verdict that governs each section and check."""
    if not scope.frame.height:
        return evaluate(scope, [])
    return join_checks(scope.book, scope.frame, checks, governing_by_check(scope, checks))


def governing_by_check(scope: Scope, checks: Sequence[str]) -> Iterator[Verdicts]:
    """For each check, a verdict for every section. Only one check's verdicts on all combinations are held at a time."""
    sections = _Sections(scope)
    return (sections.governing(evaluate_check(scope, name)) for name in checks)


def join_checks(book: Rulebook, members: pl.DataFrame, checks: Sequence[str], parts: Iterable[Verdicts]) -> Verdicts:
    """The verdicts of each check, one check after another.

    A row that holds only a program's note keeps its verdict only if the note's field asks for that check.
    """
    frames = []
    all_outcomes: list[Outcome] = []
    notes = None
    if ONLY in members:
        notes = NoteRows(book, members, _section_starts(members))
    for name, (verdicts, outcomes) in zip(checks, parts, strict=True):
        if notes:
            verdicts, outcomes = notes.keep_related(name, Verdicts(verdicts, outcomes))
        frames.append(verdicts.clone().replace_column(1, verdicts["outcome"] + len(all_outcomes)))
        all_outcomes += outcomes
    return Verdicts(stack_verdicts(frames), all_outcomes)


def _section_starts(members: pl.DataFrame) -> pl.Series:
    return members[GROUP].ne_missing(members[GROUP].shift())


class _Sections:
    """The rows of a scope, section by section."""

    def __init__(self, scope: Scope) -> None:
        self.members = scope.frame
        self.lacking_forces = _rows_lacking_forces(scope)
        self.starts = _section_starts(self.members)
        self.open_rows = pl.Series(dtype=pl.UInt32)  # the first of each three readings
        self.usual_rows = self.starts.arg_true()  # these govern where all combinations agree
        if READING in self.members:
            is_open = self.members[READING].eq_missing(0)
            self.open_rows = is_open.arg_true()
            self.usual_rows += is_open[self.usual_rows].cast(pl.UInt32)

    def governing(self, results: CheckResults) -> Verdicts:
        """For each section, the verdict with the lowest rank, then the highest ratio, then the first."""
        rows = self.usual_rows
        if len(results.parts) > 1 or len(results.demand) > 1 or len(results.capacity) > 1 or self._waits(results):
            verdicts, outcomes = tabulate_results([results], self.members.height)
            if self._waits(results) or not self._combinations_agree(verdicts):
                rows = self._worst_rows(verdicts, outcomes)
            return Verdicts(verdicts[rows], outcomes)
        verdicts, outcomes = tabulate_results([results], len(rows))
        return Verdicts(verdicts.replace_column(0, rows.alias("index")), outcomes)

    def _waits(self, results: CheckResults) -> bool:
        """Whether some result may wait for forces that only another combination has."""
        return any(_needs(outcome, forces) for outcome in results.parts for forces in self.lacking_forces)

    def _combinations_agree(self, verdicts: pl.DataFrame) -> bool:
        """Whether each section has one result under all its combinations, as it has for most detailing rules."""
        for column in (verdicts["outcome"], verdicts["ratio"]):
            if column.null_count() < len(column) and not (column[1:].eq_missing(column[:-1]) | self.starts[1:]).all():
                return False
        return True

    def _worst_rows(self, verdicts: pl.DataFrame, outcomes: list[Outcome]) -> pl.Series:
        ranks = _rank_rows(verdicts, outcomes, self.lacking_forces)
        if len(self.open_rows):
            ranks = _rank_readings(self.open_rows, ranks)
        # One number orders by both: an arctangent spans less than 4, and ranks differ by at least a half.
        badness = ranks * -8
        if verdicts["ratio"].null_count() < verdicts.height:
            if_missing = pl.Series([ratio_if_missing(outcome.status) for outcome in outcomes], dtype=pl.Float64)
            badness += verdicts["ratio"].fill_null(if_missing[verdicts["outcome"]]).arctan()
        scored = pl.DataFrame({GROUP: self.members[GROUP].set_sorted(), "index": verdicts["index"], "badness": badness})
        worst = pl.col("index").first() + pl.col("badness").arg_max()
        return scored.group_by(GROUP, maintain_order=True).agg(worst)["index"]


def _needs(outcome: Outcome, forces: frozenset[str]) -> bool:
    return outcome.status == "incomplete" and not forces.isdisjoint(outcome.basis.missing)


def _rows_lacking_forces(scope: Scope) -> _RowsByForces:
    """For the forces of each kind of combination: the rows that have none, in sections where another row has some."""
    joining = vocabulary_of(scope.book).joining
    if not joining:
        return {}
    lacks_them = ~pl.col("has") & pl.col("has").any().over(GROUP)
    rows_by_forces = {}
    for forces in {frozenset(kind.forces) for kind in joining.combinations.values()}:
        has_forces = any_filled(scope.frame, sorted(forces))
        rows = scope.frame.select(GROUP, has=has_forces).select(lacks_them).to_series()
        if rows.any():
            rows_by_forces[forces] = rows
    return rows_by_forces


def _rank_rows(verdicts: pl.DataFrame, outcomes: list[Outcome], lacking_forces: _RowsByForces) -> pl.Series:
    """The rank of each row. A combination does not count as incomplete for lacking the forces of another kind."""
    outcome_numbers = verdicts["outcome"]
    ranks = pl.Series([status_rank(outcome.status) for outcome in outcomes], dtype=pl.Float64)[outcome_numbers]
    for forces, rows in lacking_forces.items():
        needs_forces = pl.Series([_needs(outcome, forces) for outcome in outcomes])
        if needs_forces.any():
            ranks = masks.constant(_OTHER_FORCES_RANK).zip_with(needs_forces[outcome_numbers] & rows, ranks)
    return ranks


def _rank_readings(open_rows: pl.Series, ranks: pl.Series) -> pl.Series:
    """The ranks, for combinations that were checked both ways.

    Such a combination has three rows: reading 0 leaves the question open, and readings 1 and 2 each answer it.
    Where one answer is not met and the other gives a different status, the open row governs in their place,
    unless it looks better than they do. So it does where one answer passes and the other is incomplete.
    """
    readings = pl.DataFrame({"open": ranks[open_rows], "first": ranks[open_rows + 1], "second": ranks[open_rows + 2]})
    open_rank = pl.col("open")
    first_rank = pl.col("first")
    second_rank = pl.col("second")
    either_not_met = first_rank.is_in(_NOT_MET_RANKS) | second_rank.is_in(_NOT_MET_RANKS)
    worse_rank = pl.min_horizontal(first_rank, second_rank)
    better_rank = pl.max_horizontal(first_rank, second_rank)
    only_one_passes = (worse_rank == status_rank("incomplete")) & (better_rank == _PASS_RANK)
    answers_disagree = (first_rank != second_rank) & (either_not_met | only_one_passes)
    open_row_governs = readings.select(answers_disagree & ((open_rank < _PASS_RANK) | (open_rank <= worse_rank)))
    governing = open_rows.filter(open_row_governs.to_series())
    ignored = [open_rows.filter(~open_row_governs.to_series()), governing + 1, governing + 2]
    return ranks.clone().scatter(pl.concat(ignored), float(_NEVER_GOVERNS_RANK))
