"""An audit of a schedule: its results, its problems and their totals."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import polars as pl

from checker.audit.batching import first_rows, run_and_store
from checker.audit.intake import Intake
from checker.audit.labels import Label, kinds_of, labels_of
from checker.audit.result_table import outcome_table, result_table
from checker.audit.unused import find_unused_inputs, note_on_unused_checks, note_on_unused_inputs
from checker.audit.verdict_store import VerdictStore
from checker.base.errors import RccheckError, did_you_mean
from checker.base.text import COLON, SENTENCES, Lang, Text
from checker.engine import ordering
from checker.engine.check_results import Verdicts
from checker.engine.outcome import DECIDED, UNDECIDED, Outcome
from checker.engine.places import Places, has_linked_rows, is_place
from checker.engine.scope import Scope
from checker.inputs.forces.join import ONLY
from checker.inputs.sheet import ID
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import STATUSES, Status

EXIT_CLEAN = 0
EXIT_FAILED = 1
EXIT_BAD_INPUT = 2
EXIT_UNDECIDED = 3

_RESULTS_AT_ONCE = 100_000  # as rows of a table
_MOST_NAMES_FOR_SUGGESTION = 5000


class AffectedSections(NamedTuple):
    """How many sections have certain outcomes, and the first few of them."""

    sections: int
    first: list[int]


class AuditResults:
    """The results of checking an input under one rulebook.

    `members` are the valid rows. `verdicts` has a row for each section and check, which points into `outcomes`.
    With a table of forces a section has a row for each combination, and a verdict's `index` is the row that governs.
    """

    def __init__(
        self,
        book: Rulebook,
        intake: Intake,
        checks: Sequence[str],
        verdicts: Verdicts | VerdictStore,
        strict: bool = False,
    ) -> None:
        self.book = book
        self.members = intake.members
        self.problems = intake.problems
        self.files = intake.files
        self.unread = list(intake.unread)
        self.plans = list(intake.plans)
        self.letterhead = intake.letterhead
        self.reading = intake.reading
        self.checks = list(checks)
        if isinstance(verdicts, Verdicts):
            verdicts = VerdictStore(verdicts)
        self.store = verdicts
        self.outcomes = verdicts.outcomes
        self.strict = strict

    @property
    def verdicts(self) -> pl.DataFrame:
        """All the verdicts. For a long table this takes far more memory than `store` and the methods that read it."""
        return self.store.frame

    @verdicts.setter
    def verdicts(self, frame: pl.DataFrame) -> None:
        self.store = VerdictStore(Verdicts(frame, self.outcomes))

    @property
    def intake(self) -> Intake:
        return Intake(self.members, self.problems, self.files, self.unread, self.plans, self.letterhead, self.reading)

    @property
    def whole_rows(self) -> pl.DataFrame:
        """The rows of `members` with all their cells."""
        return self.members

    @cached_property
    def first_rows(self) -> pl.Series:
        """For each row, the first row of its section."""
        return first_rows(self.members)

    @cached_property
    def sections(self) -> pl.Series:
        """The first row of each section."""
        return self.first_rows.unique(maintain_order=True)

    @cached_property
    def starts_of_checks(self) -> list[int]:
        """The positions in `verdicts` at which the rows begin again, as they do for each check."""
        rows = self.verdicts["index"]
        return [0, *((rows[1:] < rows[:-1]).arg_true() + 1)]

    def rows_of(self, index: int) -> range:
        """All the rows of this row's section: its combinations."""
        first = self.first_rows[index]
        return range(first, self.first_rows.search_sorted(first, "right"))

    def governing_rows(self, index: int) -> dict[str, int]:
        """By check, the row that gives this section's result."""
        verdicts = self.store.select(rows=self.rows_of(index))
        return {self.outcomes[number].check: row for row, number in verdicts.select("index", "outcome").iter_rows()}

    def outcomes_with(self, statuses: Iterable[Status]) -> list[int]:
        """The positions in `outcomes` of those that have one of these statuses."""
        wanted = set(statuses)
        return [number for number, outcome in enumerate(self.outcomes) if outcome.status in wanted]

    def verdicts_in_blocks(self, statuses: Iterable[Status] | None = None) -> Iterator[pl.DataFrame]:
        """The verdicts, a few at a time, so that work on them needs little memory. There is at least one block."""
        if statuses is None:
            return self.store.blocks()
        return self.store.blocks(self.outcomes_with(statuses))

    def verdicts_on(self, rows: pl.Series) -> pl.DataFrame:
        """The verdicts whose `index` is one of these rows."""
        is_wanted = pl.zeros(self.members.height, pl.Boolean, eager=True).scatter(rows, True)
        return pl.concat(block.filter(is_wanted[block["index"]]) for block in self.verdicts_in_blocks())

    def with_status(self, statuses: Iterable[Status]) -> pl.DataFrame:
        """The verdicts that have one of these statuses."""
        return self.store.select(self.outcomes_with(statuses))

    def worst_first(self, statuses: Iterable[Status]) -> pl.DataFrame:
        """The verdicts that have one of these statuses, the worst first."""
        return ordering.worst_first(self.with_status(statuses), self.outcomes)

    @cached_property
    def counts(self) -> list[tuple[Outcome, int]]:
        """Each outcome that occurs, with how many results have it."""
        return [(self.outcomes[number], count) for number, count in sorted(self.store.counts().items())]

    @cached_property
    def summary(self) -> dict[Status, int]:
        """How many results have each status that occurs."""
        totals: Counter[Status] = Counter()
        for outcome, count in self.counts:
            totals[outcome.status] += count
        return {status: totals[status] for status in STATUSES if totals[status]}

    @cached_property
    def unchecked(self) -> pl.Series:
        """The sections for which no check was decided."""
        is_checked = pl.zeros(self.members.height, pl.Boolean, eager=True)
        for block in self.verdicts_in_blocks(DECIDED):
            is_checked.scatter(self.first_rows[block["index"]], True)
        has_decided = is_checked.any()
        if ONLY in self.members:  # a program's note is not a section
            is_checked |= self.members[ONLY].is_not_null()
        if has_decided:  # a storey or building may be given only for the sake of its members
            is_checked |= is_place(self.members)
        return self.sections.filter(~is_checked.gather(self.sections))

    @cached_property
    def unchecked_count(self) -> int:
        return len(self.unchecked)

    @cached_property
    def size(self) -> tuple[int, int]:
        """How many members were checked, and how many sections."""
        if not self.store.height:
            return 0, 0
        member_count = self.labels.n_unique(["member", "storey"])
        return member_count, self.store.height // max(len(self.checks), 1)

    def affected_sections(self, groups: Sequence[Sequence[int]], most_listed: int) -> list[AffectedSections]:
        """For each group of positions in `outcomes`, the sections that have them. Up to `most_listed` are listed."""
        group_of_outcome: dict[int, int] = {}
        for group, outcome_numbers in enumerate(groups):
            group_of_outcome |= dict.fromkeys(outcome_numbers, group)
        is_affected = [pl.zeros(self.members.height, pl.Boolean, eager=True) for _ in groups]
        for block in self.store.blocks(group_of_outcome):
            for (number,), verdicts in block.select("index", "outcome").partition_by("outcome", as_dict=True).items():
                is_affected[group_of_outcome[number]].scatter(self.first_rows[verdicts["index"]], True)
        return [AffectedSections(int(mask.sum()), mask.arg_true().head(most_listed).to_list()) for mask in is_affected]

    @property
    def undecided(self) -> int:
        """How many results are undecided. In a strict audit the skipped ones count too."""
        count = sum(self.summary.get(status, 0) for status in UNDECIDED)
        if self.strict:
            count += self.summary.get("skipped", 0)
        return count

    @property
    def exit_code(self) -> int:
        if any(problem.severity == "error" for problem in self.problems):
            return EXIT_BAD_INPUT
        if "fail" in self.summary:
            return EXIT_FAILED
        if self.undecided or self.unchecked_count or any(entry.are_members for entry in self.unread):
            return EXIT_UNDECIDED
        return EXIT_CLEAN

    @property
    def ok(self) -> bool:
        """The input was valid, nothing failed, nothing is undecided, and every member had a check decided."""
        return self.exit_code == EXIT_CLEAN

    @cached_property
    def given(self) -> set[str]:
        """The columns that hold any value."""
        return {column.name for column in self.members if column.null_count() < len(column)}

    @cached_property
    def unused_input_note(self) -> Text | None:
        """A note on the inputs that no check used, and on the checks that no input used. None if there is neither."""
        notes = [note_on_unused_inputs(self.book, self.unused_inputs)]
        notes.append(note_on_unused_checks(self.book, self.checks, (outcome for outcome, _ in self.counts)))
        return SENTENCES.join(filter(None, notes)) or None

    @cached_property
    def unused_inputs(self) -> list[str]:
        return find_unused_inputs(self.book, self.given)

    @cached_property
    def labels(self) -> pl.DataFrame:
        """The label of each row, in the columns of `Label`."""
        return labels_of(self.members)

    @cached_property
    def kinds(self) -> pl.Series:
        return kinds_of(self.members, self.labels)

    def label(self, index: int) -> Label:
        return Label(*self.labels.row(index))

    def table(self, lang: Lang = "en", statuses: Iterable[Status] = STATUSES) -> pl.DataFrame:
        """One row for each result, member by member, with the columns of the JSON format."""
        return self.table_of(self.with_status(statuses), lang)

    def table_in_pieces(self, lang: Lang, statuses: Iterable[Status]) -> Iterator[pl.DataFrame]:
        """The rows of `table`, some sections at a time. There is at least one piece."""
        wanted = set(statuses)
        result_count = sum(count for status, count in self.summary.items() if status in wanted)
        piece_count = 1 + result_count // _RESULTS_AT_ONCE
        later_starts = {self.first_rows[self.members.height * piece // piece_count] for piece in range(1, piece_count)}
        outcome_numbers = self.outcomes_with(wanted)
        for start, stop in pairwise([0, *sorted(later_starts), self.members.height]):
            yield self.table_of(self.store.select(outcome_numbers, range(start, stop)), lang)

    def table_of(self, verdicts: pl.DataFrame, lang: Lang) -> pl.DataFrame:
        """Like `table`, for these verdicts."""
        verdicts = verdicts.sort(pl.lit(self.first_rows).gather("index"), maintain_order=True)
        return result_table(verdicts, self.labels.with_columns(self.kinds), outcome_table(self.outcomes, lang))

    def find_sections(self, member: str) -> list[int]:
        """The first row of each section of a member. Where there is none, raises an error that says why."""
        sections = self.sections.filter(self.members[ID].gather(self.sections) == member).to_list()
        if sections:
            return sections
        errors = []
        for problem in self.problems:
            if problem.severity == "error" and (problem.member == member or problem.row is None):
                errors.append(problem.place + COLON + problem.message)
        if errors:
            raise RccheckError(Text.same("\n").join(errors))
        why = Text("There is no member “{name}”.", "没有编号为“{name}”的构件。").fill(name=member)
        known_names = self.members[ID].unique(maintain_order=True).head(_MOST_NAMES_FOR_SUGGESTION)
        raise RccheckError(why + did_you_mean(member, known_names))

    def scope_of(self, index: int) -> Scope:
        """A scope over this row alone."""
        return self.scope_over(self.members.slice(index, 1))

    def scope_over(self, rows: pl.DataFrame) -> Scope:
        """A scope over some rows, or changed copies of them. Their links lead to the rows of this audit."""
        return Scope(self.book, rows, places=self.places)

    @cached_property
    def places(self) -> Places:
        return Places(self.members)

    @cached_property
    def has_linked_rows(self) -> bool:
        return has_linked_rows(self.members)


def run_audit(
    book: Rulebook,
    intake: Intake,
    only: Iterable[str] | None = None,
    strict: bool = False,
    places: Places | None = None,
) -> AuditResults:
    """Runs the checks named in `only`, or all of them. `places` is the whole input, where `intake` is a part."""
    checks = book.select(only)
    return AuditResults(book, intake, checks, run_and_store(book, intake.members, checks, places), strict)
