"""An audit of a schedule: its results, its problems and their totals."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import polars as pl

from checker.audit.batching import first_rows, run_checks
from checker.audit.intake import Intake
from checker.base.errors import RccheckError, did_you_mean
from checker.base.text import COLON, COMMA, SEMICOLON, SENTENCES, Lang, Text
from checker.engine import ordering
from checker.engine.check_results import Verdicts
from checker.engine.outcome import DECIDED, UNDECIDED, Outcome
from checker.engine.places import Places, has_linked_rows, is_place
from checker.engine.scope import Scope
from checker.inputs.forces.join import ONLY
from checker.inputs.schedule import FILE, ROW
from checker.inputs.sheet import ID, KIND, LABELS
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import STATUSES, Status

EXIT_CLEAN = 0
EXIT_FAILED = 1
EXIT_BAD_INPUT = 2
EXIT_UNDECIDED = 3

_MOST_NAMES_FOR_SUGGESTION = 5000
_VERDICTS_AT_ONCE = 500_000
_GIVEN_MEMBERS = {"storey": "楼层", "building": "整体结构"}
_GIVEN_SECTIONS = {"left": "左端", "mid": "跨中", "right": "右端"}
_OUTCOME_SCHEMA = pl.Schema(
    dict.fromkeys(("check", "code", "clause", "force", "evidence", "status", "unit", "reason"), pl.String())
    | {"missing": pl.List(pl.String), "assumed": pl.List(pl.String), "unverified": pl.Boolean()}
)
_TABLE_COLUMNS = (
    *("member", "storey", "section", "case", "check", "code", "clause", "force", "evidence", "status"),
    *("demand", "capacity", "unit", "ratio", "missing", "assumed", "unverified", "reason", "file", "row", KIND),
)


class Label(NamedTuple):
    """The names of a row, and where it is in the input."""

    member: str
    storey: str | None
    section: str | None
    case: str | None
    file: str
    row: int

    def __str__(self) -> str:
        return " / ".join(filter(None, (self.member, self.storey, self.section, self.case)))

    @property
    def names(self) -> tuple[Text, Text, Text, Text]:
        """Its member, storey, section and case. The names that a program's reader gives have their Chinese."""
        section = self.section or ""
        return (
            Text(self.member, _GIVEN_MEMBERS.get(self.member, self.member)),
            Text.same(self.storey or ""),
            Text(section, _GIVEN_SECTIONS.get(section, section)),
            Text.same(self.case or ""),
        )

    @property
    def text(self) -> Text:
        """The label as a report prints it."""
        return Text.same(" / ").join(name for name in self.names if name)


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
        self, book: Rulebook, intake: Intake, checks: Sequence[str], verdicts: Verdicts, strict: bool = False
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
        self.verdicts = verdicts.frame
        self.outcomes = verdicts.outcomes
        self.strict = strict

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
        rows = self.rows_of(index)
        verdicts = self.verdicts.filter(pl.col("index").is_between(rows[0], rows[-1]))
        return {self.outcomes[number].check: row for row, number in verdicts.select("index", "outcome").iter_rows()}

    def verdicts_in_blocks(self) -> Iterator[pl.DataFrame]:
        """The verdicts, a few at a time, so that work on them needs little memory. There is at least one block."""
        for start in range(0, max(self.verdicts.height, 1), _VERDICTS_AT_ONCE):
            yield self.verdicts.slice(start, _VERDICTS_AT_ONCE)

    def with_status(self, statuses: Iterable[Status]) -> pl.DataFrame:
        """The verdicts that have one of these statuses."""
        wanted = set(statuses)
        outcome_numbers = [number for number, outcome in enumerate(self.outcomes) if outcome.status in wanted]
        return self.verdicts.filter(pl.col("outcome").is_in(outcome_numbers))

    def worst_first(self, statuses: Iterable[Status]) -> pl.DataFrame:
        """The verdicts that have one of these statuses, the worst first."""
        return ordering.worst_first(self.with_status(statuses), self.outcomes)

    @cached_property
    def counts(self) -> list[tuple[Outcome, int]]:
        """Each outcome that occurs, with how many results have it."""
        runs = self.verdicts["outcome"].rle().struct.unnest()  # neighbours mostly share their outcome
        totals = runs.group_by("value").agg(pl.col("len").sum()).sort("value")
        return [(self.outcomes[number], count) for number, count in totals.iter_rows()]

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
        is_decided = pl.Series([outcome.status in DECIDED for outcome in self.outcomes], dtype=pl.Boolean)
        is_checked = pl.zeros(self.members.height, pl.Boolean, eager=True)
        for block in self.verdicts_in_blocks():
            is_checked.scatter(self.first_rows[block["index"].filter(is_decided[block["outcome"]])], True)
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
        if not self.verdicts.height:
            return 0, 0
        member_count = self.labels.n_unique(["member", "storey"])
        return member_count, self.verdicts.height // max(len(self.checks), 1)

    def affected_sections(self, groups: Sequence[Sequence[int]], most_listed: int) -> list[AffectedSections]:
        """For each group of positions in `outcomes`, the sections that have them. Up to `most_listed` are listed."""
        group_of_outcome: list[int | None] = [None] * len(self.outcomes)
        wanted_outcomes: list[int] = []
        for group_number, outcome_numbers in enumerate(groups):
            wanted_outcomes += outcome_numbers
            for number in outcome_numbers:
                group_of_outcome[number] = group_number
        group = pl.lit(pl.Series(group_of_outcome, dtype=pl.UInt32)).gather("outcome")
        sections_by_group = (
            self.verdicts.lazy()
            .filter(pl.col("outcome").is_in(wanted_outcomes))
            .select(group=group, section=pl.lit(self.first_rows).gather("index"))
            .group_by("group")
            .agg(pl.col("section").unique())
            .sort("group")
            .collect()
        )
        return [
            AffectedSections(len(sections), sections.sort().head(most_listed).to_list())
            for sections in sections_by_group["section"]
        ]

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
        notes = [self._note_on_unused_inputs(), self._note_on_unused_checks()]
        return SENTENCES.join(filter(None, notes)) or None

    def _note_on_unused_checks(self) -> Text | None:
        """A note on the checks that say `say_if_unused` and reached no member, if there are any."""
        used = {outcome.check for outcome, _ in self.counts if outcome.status in (*DECIDED, *UNDECIDED)}
        unused = []
        for name in self.checks:
            check = self.book.checks[name][0].check
            if check.say_if_unused and name not in used:
                unused.append(Text.same(f"{check.clause} ") + check.title)
        if not unused:
            return None
        note = Text(
            "Not applied to any member, because the input has no such member or does not give the figure: {rules}.",
            "以下规定未用于任何构件（输入中没有相应构件，或未给出该项数据）：{rules}。",
        )
        return note.fill(rules=SEMICOLON.join(unused))

    @cached_property
    def unused_inputs(self) -> list[str]:
        """The inputs that ask for checks which the rulebook does not have."""
        asking_fields: set[str] = set()
        for provision in self.book.provisions:
            asking_fields.update(provision.check.asked_by)
        return [
            name
            for name, field in self.book.fields.items()
            if field.wants_check and name not in asking_fields and name in self.given
        ]

    def _note_on_unused_inputs(self) -> Text | None:
        if not self.unused_inputs:
            return None
        note = Text(
            "Given, but this rulebook has no check for: {names}.", "以下各项已给出，但本规则库没有相应的验算：{names}。"
        )
        names = [Text(name, self.book.fields[name].title.zh) for name in self.unused_inputs]
        return note.fill(names=COMMA.join(names))

    @cached_property
    def labels(self) -> pl.DataFrame:
        """The label of each row, in the columns of `Label`."""
        columns = []
        for column, label_field in zip((*LABELS, FILE, ROW), Label._fields, strict=True):
            if column in self.members:
                columns.append(pl.col(column).alias(label_field))
            else:
                columns.append(pl.lit(None, pl.String).alias(label_field))
        return self.members.select(columns)

    @cached_property
    def kinds(self) -> pl.Series:
        """The kind of each row. A row that holds only a program's note has the kind of its member."""
        if KIND not in self.members:
            return pl.repeat(None, self.members.height, dtype=pl.String, eager=True).alias(KIND)
        kind = pl.col(KIND).cast(pl.String)
        if ONLY in self.members:
            kind_of_member = kind.drop_nulls().first().over(ID, self.labels["storey"])
            kind = kind.fill_null(kind_of_member)
        return self.members.select(kind).to_series()

    def label(self, index: int) -> Label:
        return Label(*self.labels.row(index))

    def table(self, lang: Lang = "en", statuses: Iterable[Status] = STATUSES) -> pl.DataFrame:
        """One row for each result, member by member, with the columns of the JSON format."""
        verdicts = self.with_status(statuses).sort(pl.lit(self.first_rows).gather("index"), maintain_order=True)
        outcomes = pl.DataFrame([_outcome_cells(outcome, lang) for outcome in self.outcomes], schema=_OUTCOME_SCHEMA)
        labels = self.labels.with_columns(self.kinds)
        joined = labels[verdicts["index"]].hstack(outcomes[verdicts["outcome"]]).hstack(verdicts)
        return joined.select(_TABLE_COLUMNS)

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
    return AuditResults(book, intake, checks, run_checks(book, intake.members, checks, places), strict)


def _outcome_cells(outcome: Outcome, lang: Lang) -> dict[str, object]:
    return {
        "check": outcome.check,
        "code": outcome.code,
        "clause": outcome.clause,
        "force": outcome.force,
        "status": outcome.status,
        "unit": outcome.unit,
        "reason": outcome.reason(lang),
        "evidence": outcome.basis.evidence,
        "missing": list(outcome.basis.missing),
        "assumed": list(outcome.basis.assumed),
        "unverified": outcome.basis.unverified,
    }
