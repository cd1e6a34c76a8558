"""How verdicts change from one audit to another."""

from functools import cached_property
from itertools import product
from typing import Literal, NamedTuple, get_args

import polars as pl

from checker.audit.alignment import Alignment
from checker.audit.labels import Label
from checker.audit.results import AuditResults
from checker.engine.outcome import UNDECIDED, Outcome
from checker.rulebook.schema.base import STATUSES, Status

# In the order of their importance.
Change = Literal[
    "newly_failing",
    "refused",
    "newly_undecided",
    "newly_advisory",
    "no_longer_checked",
    "still_failing",
    "mended",
    "removed",
    "newly_passing",
]
CHANGES: tuple[Change, ...] = get_args(Change)
# A status; or the audit lacks the check, lacks the member, or refused its row.
State = Status | Literal["no_check", "no_member", "refused"]
_STATES: tuple[State, ...] = (*STATUSES, "no_check", "no_member", "refused")
_NOT_CHECKED_STATES = ("skipped", "not_applicable", "no_check", "no_member", "refused")
_VERDICT_COLUMNS = ("index", "outcome", "demand", "capacity", "ratio")


def classify_change(before: State, after: State) -> Change | None:
    """The kind of change between two states, or None if it is not worth reporting.

    Only a pass counts as a fix. A failure that is no longer checked, or whose row is refused, does not.
    """
    if before == after:
        return "still_failing" if after == "fail" else None
    if after in _NOT_CHECKED_STATES:
        if before in _NOT_CHECKED_STATES:
            return None
        if after == "refused":
            return "refused"
        if after == "no_member":
            return "removed"
        return "no_longer_checked"
    if after == "pass":
        if before in ("fail", "advisory"):
            return "mended"
        return "newly_passing"
    if after in UNDECIDED:
        return "newly_undecided"
    if after == "fail":
        return "newly_failing"
    return "newly_advisory"


class SideResult(NamedTuple):
    """What one audit says of a finding."""

    state: State
    audit: AuditResults
    row: int | None = None
    outcome: Outcome | None = None
    demand: float | None = None
    capacity: float | None = None
    ratio: float | None = None


class StatusChange(NamedTuple):
    """One finding in two audits."""

    position: int  # in the alignment
    change: Change | None
    label: Label
    outcome: Outcome  # the later, where there is one
    before: SideResult
    after: SideResult


def refused_members(audit: AuditResults) -> pl.Series:
    """The names of the members that have an input error."""
    names = [problem.member for problem in audit.problems if problem.severity == "error" and problem.member]
    return pl.Series(names, dtype=pl.String)


class StatusChanges:
    """How the verdicts change from one audit of an alignment to another.

    In its frames a column ending in 0 is of the audit before, and one ending in 1 is of the audit after.
    """

    def __init__(self, aligned: Alignment, old: int, new: int) -> None:
        self.aligned = aligned
        self.sides = (old, new)
        self.before = aligned.audits[old]
        self.after = aligned.audits[new]

    def _other_side(self, side: int) -> int:
        old, new = self.sides
        return new if side == old else old

    def _absent_states(self, side: int) -> pl.Series:
        """For each row of the other audit, the number of the state that says why this one may have no verdict on it."""
        aligned = self.aligned
        other = self._other_side(side)
        audit = aligned.audits[side]
        # An error that names no member may have cost the whole file.
        file_may_be_lost = any(problem.severity == "error" and problem.member is None for problem in audit.problems)
        has_section = pl.lit(aligned.sections[other].is_in(aligned.sections[side].implode()))
        has_row = pl.lit(aligned.rows[other].is_in(aligned.rows[side].implode()))
        has_error = pl.lit(aligned.audits[other].labels["member"].is_in(refused_members(audit).implode()))
        is_refused = has_error | (~has_section & file_may_be_lost)
        state = (
            pl.when(~has_row & is_refused)
            .then(_STATES.index("refused"))
            .when(~has_section)
            .then(_STATES.index("no_member"))
            .otherwise(_STATES.index("no_check"))
        )
        return pl.select(state.cast(pl.UInt8)).to_series()

    def states(self, side: int) -> pl.Series:
        """For each finding of the alignment, the number of its state in one audit. Statuses keep their numbers."""
        aligned = self.aligned
        audit = aligned.audits[side]
        outcome_states = pl.Series([_STATES.index(outcome.status) for outcome in audit.outcomes], dtype=pl.UInt8)
        states = outcome_states.gather(aligned.column(side, "outcome"))
        if not states.has_nulls():
            return states
        other = self._other_side(side)
        absent = self._absent_states(side).gather(aligned.column(other, "index"))
        # The audit has the check but no verdict: the row was one of several alike, and is gone.
        other_outcomes = aligned.audits[other].outcomes
        has_check = pl.Series([outcome.check in audit.checks for outcome in other_outcomes], dtype=pl.Boolean)
        row_is_gone = (absent == _STATES.index("no_check")) & has_check.gather(aligned.column(other, "outcome"))
        absent += row_is_gone.cast(pl.UInt8)  # "no_member" is the state after "no_check"
        return states.fill_null(absent).fill_null(_STATES.index("no_check"))

    @cached_property
    def _all_findings(self) -> pl.DataFrame:
        kinds = [classify_change(before, after) for before, after in product(_STATES, _STATES)]
        before, after = map(self.states, self.sides)
        change = pl.Series(kinds, dtype=pl.Enum(CHANGES)).gather(before * len(_STATES) + after)
        return pl.DataFrame({"change": change, "state0": before, "state1": after}).with_row_index("position")

    def rows(self, positions: pl.Series) -> pl.DataFrame:
        """These findings with both verdicts: by kind of change, then those that used to pass, then the worst."""
        frame = self._all_findings[positions]
        for suffix, side in enumerate(self.sides):
            verdicts = self.aligned.audits[side].verdicts
            rows = self.aligned.positions[side].gather(positions)
            frame = frame.hstack([verdicts[name].gather(rows).alias(f"{name}{suffix}") for name in _VERDICT_COLUMNS])
        importance = pl.col("change").to_physical().fill_null(len(CHANGES))
        did_not_pass = pl.col("state0") != _STATES.index("pass")
        ratio = pl.max_horizontal("ratio0", "ratio1")
        return frame.sort([importance, did_not_pass, ratio, "position"], descending=[False, False, True, False])

    @cached_property
    def frame(self) -> pl.DataFrame:
        """The findings that change, or still fail."""
        return self.rows(self._all_findings["change"].is_not_null().arg_true())

    @cached_property
    def counts(self) -> dict[Change, int]:
        """How many findings have each kind of change that occurs."""
        return dict(self.frame["change"].value_counts().sort("change").iter_rows())

    def list_changes(self, frame: pl.DataFrame) -> list[StatusChange]:
        """Rows of `frame`, as objects."""
        old_labels = self.before.labels.select(pl.all().gather(frame["index0"])).rows()
        new_labels = self.after.labels.select(pl.all().gather(frame["index1"])).rows()
        old_results = _side_results(self.before, frame, suffix=0)
        new_results = _side_results(self.after, frame, suffix=1)
        changes = []
        for row, (position, kind) in enumerate(frame.select("position", "change").iter_rows()):
            before = old_results[row]
            after = new_results[row]
            outcome = after.outcome or before.outcome
            assert outcome is not None
            labels = new_labels if after.outcome else old_labels
            changes.append(StatusChange(position, kind, Label(*labels[row]), outcome, before, after))
        return changes


def _side_results(audit: AuditResults, frame: pl.DataFrame, suffix: int) -> list[SideResult]:
    columns = [f"{name}{suffix}" for name in ("state", *_VERDICT_COLUMNS)]
    results = []
    for state, row, outcome_number, demand, capacity, ratio in frame.select(columns).iter_rows():
        outcome = None if outcome_number is None else audit.outcomes[outcome_number]
        results.append(SideResult(_STATES[state], audit, row, outcome, demand, capacity, ratio))
    return results
