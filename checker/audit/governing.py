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
from checker.inputs.forces.combinations import GROUP, READING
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
    """The verdicts of each check, one check after another."""
    frames = []
    all_outcomes: list[Outcome] = []
    for verdicts, outcomes in without_unrelated_notes(book, members, checks, parts):
        frames.append(verdicts.clone().replace_column(1, verdicts["outcome"] + len(all_outcomes)))
        all_outcomes += outcomes
    return Verdicts(stack_verdicts(frames), all_outcomes)


def without_unrelated_notes(
    book: Rulebook, members: pl.DataFrame, checks: Sequence[str], parts: Iterable[Verdicts]
) -> Iterable[Verdicts]:
    """A row that holds only a program's note keeps its verdict only if the note's field asks for that check."""
    if ONLY not in members:
        return parts
    notes = NoteRows(book, members, _section_starts(members))
    return (notes.keep_related(name, verdicts) for name, verdicts in zip(checks, parts, strict=True))


def _section_starts(members: pl.DataFrame) -> pl.Series:
    return members[GROUP].ne_missing(members[GROUP].shift())


class _Sections:
    """The rows of a scope, section by section."""

    def __init__(self, scope: Scope) -> None:
        self.members = scope.frame
        starts = _section_starts(self.members)
        self.continues = (~starts)[1:]  # for each row but the first, whether it is of the same section as the one above
        self.first_rows = starts.arg_true()
        self.lacking_forces = _rows_lacking_forces(scope, starts.cum_sum() - 1)
        self.open_rows = pl.Series(dtype=pl.UInt32)  # the first of each three readings
        self.usual_rows = self.first_rows  # these govern where all combinations agree
        if READING in self.members:
            is_open = self.members[READING].eq_missing(0)
            self.open_rows = is_open.arg_true()
            self.usual_rows = self.first_rows + is_open[self.first_rows].cast(pl.UInt32)

    def governing(self, results: CheckResults) -> Verdicts:
        """For each section, the verdict with the lowest rank, then the highest ratio, then the first."""
        rows = self.usual_rows
        ratio = _decided_ratio(results)
        if self._waits(results) or not self._combinations_agree(results, ratio):
            rows = self._worst_rows(results, ratio)
        verdicts, outcomes = tabulate_results([results.of_rows(rows)], len(rows))
        return Verdicts(verdicts.replace_column(0, rows.alias("index")), outcomes)

    def _waits(self, results: CheckResults) -> bool:
        """Whether some result may wait for forces that only another combination has."""
        return any(_needs(outcome, forces) for outcome in results.parts for forces in self.lacking_forces)

    def _combinations_agree(self, results: CheckResults, ratio: pl.Series) -> bool:
        """Whether each section has one result under all its combinations, as it has for most detailing rules."""
        for column in (*results.parts.values(), masks.unknown(ratio), ratio):
            if len(column) > 1 and ((column[1:] != column[:-1]) & self.continues).any():
                return False
        return True

    def _worst_rows(self, results: CheckResults, ratio: pl.Series) -> pl.Series:
        height = self.members.height
        outcomes = list(results.parts)
        outcome_numbers = masks.spread(masks.numbered(list(results.parts.values())), height)
        ranks = _rank_rows(outcome_numbers, outcomes, self.lacking_forces)
        if len(self.open_rows):
            ranks = _rank_readings(self.open_rows, ranks)
        # One number orders by both: an arctangent spans less than 4, and ranks differ by at least a half.
        badness = ranks * -8
        if ratio.null_count() < len(ratio):
            if_missing = pl.Series([ratio_if_missing(outcome.status) for outcome in outcomes], dtype=pl.Float64)
            badness += ratio.zip_with(masks.known(ratio), if_missing[outcome_numbers]).arctan()
        scored = pl.DataFrame({GROUP: self.members[GROUP].set_sorted(), "badness": badness})
        worst = scored.group_by(GROUP, maintain_order=True).agg(pl.col("badness").arg_max())
        return self.first_rows + worst["badness"]


def _decided_ratio(results: CheckResults) -> pl.Series:
    """The ratio of each row that has a verdict."""
    decided = results.decided()
    if decided is masks.NONE:
        return masks.nulls(masks.NUMBER)
    return masks.pick([(decided, results.ratio())], masks.NUMBER)


def _needs(outcome: Outcome, forces: frozenset[str]) -> bool:
    return outcome.status == "incomplete" and not forces.isdisjoint(outcome.basis.missing)


def _rows_lacking_forces(scope: Scope, section_of_row: pl.Series) -> _RowsByForces:
    """For the forces of each kind of combination: the rows that have none, in sections where another row has some."""
    joining = vocabulary_of(scope.book).joining
    if not joining:
        return {}
    rows_by_forces = {}
    for forces in {frozenset(kind.forces) for kind in joining.combinations.values()}:
        has_forces = masks.union(masks.known(scope.frame[name]) for name in forces & scope.columns)
        if has_forces is masks.ALL or has_forces is masks.NONE:
            continue
        sections = masks.spread(masks.NONE, section_of_row[-1] + 1).clone()
        rows = ~has_forces & sections.scatter(section_of_row.filter(has_forces), True)[section_of_row]
        if rows.any():
            rows_by_forces[forces] = rows
    return rows_by_forces


def _rank_rows(outcome_numbers: pl.Series, outcomes: list[Outcome], lacking_forces: _RowsByForces) -> pl.Series:
    """The rank of each row. A combination does not count as incomplete for lacking the forces of another kind."""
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
