"""Verifies a fix: the changed member, in all its sections and combinations, against the whole rulebook."""

from collections.abc import Sequence, Set
from functools import cached_property
from itertools import zip_longest
from typing import NamedTuple

import polars as pl

from checker.audit.edit_inputs import as_typed, edit_rows, rows_breaking_input_rules
from checker.audit.intake import Intake
from checker.audit.results import AuditResults, run_audit
from checker.base.text import Text
from checker.engine import masks
from checker.engine.calculator import compare
from checker.engine.outcome import Outcome
from checker.fixes.candidates import InputChange, cells_for_changes
from checker.fixes.derived_cells import refill_copies
from checker.fixes.recheck import rule_dependencies
from checker.inputs.forces.combinations import GROUP
from checker.rulebook.schema.base import Status

# A higher score is better. A check that newly needs an input has become relevant, so skipped is below not applicable.
_GOOD = 4
_SKIPPED = 3
_ADVISORY = 2
# A result that is already not met has fixes of its own. It may move this far, as when a larger stirrup lowers h0.
_DRIFT = 1.01
_SCORES: dict[Status, int] = {
    "fail": 0,
    "incomplete": 1,
    "out_of_scope": 1,
    "advisory": _ADVISORY,
    "skipped": _SKIPPED,
    "pass": _GOOD,
    "not_applicable": _GOOD,
}


class FixAttempt(NamedTuple):
    """Changes that may fix one finding: the result of `check` whose governing row is `row`."""

    row: int
    check: str
    changes: tuple[InputChange, ...]


class FixVerdict(NamedTuple):
    """What an attempt does to the whole member."""

    fixed: bool  # the finding, under every combination
    input_is_valid: bool  # the changed input breaks no input rule that it did not break before
    ratio: float | None
    broken: frozenset[str]  # checks that are worse in some section
    also_fixed: frozenset[str]  # other checks that were not met and now are
    breaks_only_unmet: bool  # each of the broken results was not met before, and keeps its status

    @property
    def holds(self) -> bool:
        return self.fixed and self.input_is_valid and not self.broken


class _ResultsBefore(NamedTuple):
    """The results of the unchanged members."""

    frame: pl.DataFrame  # by `position` and `check`: `outcome`, `old_ratio` and `old_score`
    outcomes: list[Outcome]


def is_good(status: Status) -> bool:
    """Whether a result with this status leaves nothing to fix."""
    return _SCORES[status] == _GOOD


class FixVerifier:
    """Verifies attempts on the members that have the given rows.

    `rows` holds all the rows of those members. A position is an index into it.
    """

    def __init__(self, audit: AuditResults, rows: Sequence[int]) -> None:
        self.book = audit.book
        self.audit = audit
        labels = audit.labels.select("member", "storey", "section").with_row_index("audit_row")
        wanted_members = labels[list(rows)].select("member", "storey").unique()
        labels = labels.join(wanted_members, ["member", "storey"], "semi", nulls_equal=True, maintain_order="left")
        self.rows = audit.members[labels["audit_row"]]
        self._position_of = {row: position for position, row in enumerate(labels["audit_row"])}
        self._section_labels = labels["section"]
        self._labels = labels.drop("audit_row").rows()
        self._positions_by_member: dict[tuple[str, str | None], list[int]] = {}
        for position, (member, storey, _) in enumerate(self._labels):
            self._positions_by_member.setdefault((member, storey), []).append(position)
        self._cells_by_field: dict[str, list[str]] = {}

    def member_positions(self, row: int) -> list[int]:
        """The positions of all the rows of the member that has this row of the audit."""
        member, storey, _ = self._labels[self._position_of[row]]
        return self._positions_by_member[member, storey]

    def changed_copies(self, attempts: Sequence[FixAttempt]) -> tuple[pl.DataFrame, pl.DataFrame]:
        """Each attempt's changed copy of its member; and for each of those rows, its `attempt` and `position`."""
        copies = []
        for number, attempt in enumerate(attempts):
            copies += [(number, position) for position in self.member_positions(attempt.row)]
        origins = pl.DataFrame(copies, schema={"attempt": pl.UInt32, "position": pl.UInt32}, orient="row")
        rows = self.rows[origins["position"]]
        changes_by_row = (self._changes_for_row(attempts[number], position) for number, position in copies)
        for changes in zip_longest(*changes_by_row):
            rows = edit_rows(self.book, rows, cells_for_changes(self.book, changes))
        if GROUP in rows:  # each copy of a section is a section of its own
            rows = rows.with_columns(pl.struct(GROUP, pl.lit(origins["attempt"])).rle_id().alias(GROUP))
        return rows, origins

    def _changes_for_row(self, attempt: FixAttempt, position: int) -> list[InputChange | None]:
        """The attempt's changes, with None for each that does not apply to this row.

        A change applies to the rows that have the same cells as the governing row. A local one stays in its section.
        """
        governing = self._position_of[attempt.row]
        same_section = self._labels[position] == self._labels[governing]
        changes: list[InputChange | None] = []
        for change in attempt.changes:
            move = self.book.moves[change.move]
            same_cells = all(self._cells(field)[position] == self._cells(field)[governing] for field in move.fields)
            if same_cells and (same_section or not move.local):
                changes.append(change)
            else:
                changes.append(None)
        return changes

    def _cells(self, field: str) -> list[str]:
        if field not in self._cells_by_field:
            self._cells_by_field[field] = as_typed(self.book, self.rows, field)
        return self._cells_by_field[field]

    def _check_rows(self, rows: pl.DataFrame, checks: Sequence[str] | None = None) -> AuditResults:
        return run_audit(self.book, Intake(rows, [], []), checks, places=self.audit.places)

    @cached_property
    def _before(self) -> _ResultsBefore:
        """They are the audit's own results, unless it left some checks out."""
        audit = self.audit
        if len(audit.checks) < len(self.book.checks):
            audit = self._check_rows(self.rows)
            results = _scored(audit, audit.verdicts)
        else:
            audit_rows = pl.Series(list(self._position_of), dtype=pl.UInt32)
            results = _scored(audit, audit.verdicts_on(audit_rows))
            results = results.with_columns(first=audit_rows.search_sorted(results["first"]))
        frame = results.select("check", "outcome", position="first", old_ratio="ratio", old_score="score")
        return _ResultsBefore(frame, audit.outcomes)

    def _fields_changed_by(self, attempts: Sequence[FixAttempt]) -> set[str]:
        fields: set[str] = set()
        for name in {change.move for attempt in attempts for change in attempt.changes}:
            fields.update(self.book.moves[name].fields, self.book.moves[name].clears)
        return fields

    def _checks_reached(self, fields: Set[str], positions: pl.Series) -> set[str]:
        """The checks whose results can change with these fields, in the rows at these positions."""
        frame, outcomes = self._before
        is_tried = frame["position"].is_in(positions.unique().implode())
        of_tried = [outcomes[number] for number in frame["outcome"].filter(is_tried).unique()]
        dependencies = rule_dependencies(self.book)
        return {outcome.check for outcome in of_tried if dependencies.may_change(outcome, fields)}

    @cached_property
    def _input_rules_broken_before(self) -> dict[tuple[str, Text], pl.Series]:
        return rows_breaking_input_rules(self.audit.scope_over(self.rows))

    def _attempts_with_bad_input(self, rows: pl.DataFrame, origins: pl.DataFrame) -> set[int]:
        """The attempts that break an input rule on a row that did not break it before."""
        newly_breaking = []
        for rule, breaking in rows_breaking_input_rules(self.audit.scope_over(rows)).items():
            broke_before = masks.NONE
            if rule in self._input_rules_broken_before:
                broke_before = self._input_rules_broken_before[rule].gather(origins["position"])
            newly_breaking.append(masks.without(breaking, broke_before))
        return set(origins["attempt"].filter(masks.spread(masks.union(newly_breaking), rows.height)))

    def verify(self, attempts: Sequence[FixAttempt]) -> list[FixVerdict]:
        """A verdict on each attempt, in the same order."""
        if not attempts:
            return []
        rows, origins = self.changed_copies(attempts)
        fields = self._fields_changed_by(attempts)
        rows, refilled = refill_copies(self.book, self.audit.places, rows, origins["attempt"], fields)
        checks = {attempt.check for attempt in attempts} | self._checks_reached(fields | refilled, origins["position"])
        audit = self._check_rows(rows, sorted(checks))
        after = _scored(audit, audit.verdicts).drop("outcome")
        results = after.hstack(origins[after["first"]]).join(self._before.frame.drop("outcome"), ["position", "check"])
        summary = _summarise_attempts(results.with_columns(is_target=self._is_target(results, attempts)))
        with_bad_input = self._attempts_with_bad_input(rows, origins)
        verdicts = []
        for number, fixed, ratio, broken, now_met, keeps_statuses in summary.iter_rows():
            also_fixed = frozenset(now_met) - {attempts[number].check}
            is_valid = number not in with_bad_input
            verdicts.append(FixVerdict(fixed, is_valid, ratio, frozenset(broken), also_fixed, keeps_statuses))
        return verdicts

    def _is_target(self, results: pl.DataFrame, attempts: Sequence[FixAttempt]) -> pl.Series:
        """For each result, whether it has the check and section that its attempt is meant to fix."""
        checks = pl.Series([attempt.check for attempt in attempts], dtype=results["check"].dtype)
        positions = pl.Series([self._position_of[attempt.row] for attempt in attempts])
        target_sections = self._section_labels.gather(positions.gather(results["attempt"]))
        same_section = self._section_labels.gather(results["position"]).eq_missing(target_sections)
        return (results["check"] == checks.gather(results["attempt"])) & same_section


def _scored(audit: AuditResults, verdicts: pl.DataFrame) -> pl.DataFrame:
    """The `ratio`, `check`, `score` and `outcome` of each verdict, and `first`: the first row of its section."""
    outcomes = pl.DataFrame(
        [(outcome.check, _SCORES[outcome.status]) for outcome in audit.outcomes],
        schema={"check": pl.Enum(list(audit.book.checks)), "score": pl.Int8},
        orient="row",
    )
    first = audit.first_rows.gather(verdicts["index"])
    return outcomes[verdicts["outcome"]].with_columns(verdicts["outcome"], verdicts["ratio"], first=first)


def _summarise_attempts(results: pl.DataFrame) -> pl.DataFrame:
    """For each attempt in order: whether it is fixed, its ratio, the checks that it breaks, those now met, and
    whether no status gets worse.
    """
    new = pl.col("score")
    old = pl.col("old_score")
    was_unmet = old.is_in([_SCORES["fail"], _ADVISORY])
    is_worse = (new < old) | (was_unmet & (new == old) & compare(">", pl.col("ratio"), pl.col("old_ratio") * _DRIFT))
    # A failure that becomes undecided is not better, only hidden.
    is_hidden = was_unmet & new.is_in([_SCORES["incomplete"], _SKIPPED])
    summary = results.group_by("attempt").agg(
        fixed=(new.filter(pl.col("is_target") & was_unmet) == _GOOD).all(),
        ratio=pl.col("ratio").filter("is_target").max(),
        broken=pl.col("check").filter(is_worse | is_hidden).unique(),
        now_met=pl.col("check").filter(was_unmet & (new == _GOOD)).unique(),
        keeps_statuses=~((new < old) | is_hidden).any(),
    )
    return summary.sort("attempt")
