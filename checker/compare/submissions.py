"""Two submissions of a design side by side, and a saved run beside its recomputation."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import polars as pl

from checker.audit.alignment import SECTION, Alignment
from checker.audit.dependencies import names_reached, rule_digest
from checker.audit.results import AuditResults, run_audit
from checker.compare.status_changes import StatusChange, StatusChanges, refused_members
from checker.engine.calculator import compare
from checker.engine.outcome import Outcome
from checker.engine.trace import Value
from checker.inputs.sheet import LABELS
from checker.language.numbers import exact
from checker.rulebook.kinds import OTHER_KIND


class Edit(NamedTuple):
    """An input that differs, in base units."""

    field: str
    before: Value
    after: Value


class Difference(StatusChanges):
    """What changed from one submission to the next."""

    def __init__(self, before: AuditResults, after: AuditResults) -> None:
        super().__init__(Alignment([before, after], same_file=False), 0, 1)

    def _only_in(self, side: int) -> pl.DataFrame:
        """The sections that the other audit does not have, and did not refuse."""
        aligned = self.aligned
        in_other = aligned.sections[side].is_in(aligned.sections[1 - side].implode())
        labels = aligned.audits[side].labels.filter(~in_other)
        refused = refused_members(aligned.audits[1 - side]).implode()
        return labels.filter(~pl.col("member").is_in(refused)).select(SECTION).unique(maintain_order=True)

    @cached_property
    def added(self) -> pl.DataFrame:
        return self._only_in(1)

    @cached_property
    def removed(self) -> pl.DataFrame:
        return self._only_in(0)

    @cached_property
    def changed_rules(self) -> list[str]:
        """The checks of both audits that do not rest on the same rules in each."""
        old_book = self.before.book
        new_book = self.after.book
        if old_book.digest == new_book.digest:
            return []
        shared = [check for check in self.after.checks if check in self.before.checks]
        return [check for check in shared if rule_digest(old_book, check) != rule_digest(new_book, check)]

    def edits(self, changes: Sequence[StatusChange]) -> list[list[Edit]]:
        """For each change, the inputs that the check can reach and that differ between its two governing rows."""
        fields = [name for name in self.after.book.fields if name not in LABELS]
        fields = [name for name in fields if name in self.before.members or name in self.after.members]
        checks = {change.outcome.check for change in changes}
        reached = {check: self._names_reached(check) for check in checks}
        old_rows = _read_cells(self.before, fields, [change.before.row for change in changes])
        new_rows = _read_cells(self.after, fields, [change.after.row for change in changes])
        edits_by_change = []
        for change, old_row, new_row in zip(changes, old_rows, new_rows, strict=True):
            edits = []
            if change.before.outcome and change.after.outcome:
                for name, old, new in zip(fields, old_row, new_row, strict=True):
                    if old != new and name in reached[change.outcome.check] and _as_shown(old) != _as_shown(new):
                        edits.append(Edit(name, old, new))
            edits_by_change.append(edits)
        return edits_by_change

    def _names_reached(self, check: str) -> set[str]:
        """The names that a check can reach in either audit."""
        names: set[str] = set()
        for audit in (self.before, self.after):
            if check in audit.checks:
                names |= names_reached(audit.book, check)
        return names


def _as_shown(value: Value) -> Value:
    if isinstance(value, float):
        return exact(value)
    return value


def _read_cells(audit: AuditResults, fields: list[str], rows: list[int | None]) -> list[tuple[Value, ...]]:
    """The values of these fields in each row. A row or column that is absent gives None."""
    if not fields:
        return [()] * len(rows)
    indexes = pl.Series(rows, dtype=pl.UInt32)
    columns = []
    for name in fields:
        if name in audit.members:
            columns.append(audit.members[name].gather(indexes).to_list())
        else:
            columns.append([None] * len(rows))
    return list(zip(*columns, strict=True))


class Verification(StatusChanges):
    """Stored results against those that this version of the product gives for the stored input and rules."""

    def __init__(self, stored: AuditResults, rows: list[int] | None = None) -> None:
        """With `rows`, which must make up whole members, the results of the other rows are ignored."""
        self._only_rows = rows
        members = stored.members if rows is None else stored.members[rows]
        intake = stored.intake._replace(members=members)
        recomputed = run_audit(stored.book, intake, stored.checks, stored.strict, stored.places)
        super().__init__(Alignment([stored, recomputed], same_file=True), 0, 1)

    @cached_property
    def disagreements(self) -> pl.DataFrame:
        """The results that differ in status, clause, force, evidence or numbers, in the form of `frame`.

        A difference in wording does not count.
        """
        differs = pl.lit(self._outcomes_differ())
        for name in ("demand", "capacity", "ratio"):
            old = pl.lit(self.aligned.column(0, name))
            new = pl.lit(self.aligned.column(1, name))
            differs |= (old.is_null() != new.is_null()) | compare("!=", old, new).fill_null(False)
        if self._only_rows is not None:
            differs &= pl.lit(self.aligned.column(0, "index").is_in(self._only_rows))
        return self.rows(pl.select(differs).to_series().arg_true())

    def _outcomes_differ(self) -> pl.Series:
        numbers: dict[object, int] = {}  # the same number for outcomes that differ only in wording
        columns = []
        for side, audit in enumerate(self.aligned.audits):
            by_outcome = [numbers.setdefault(_without_wording(outcome), len(numbers)) for outcome in audit.outcomes]
            columns.append(pl.Series(by_outcome, dtype=pl.UInt32).gather(self.aligned.column(side, "outcome")))
        stored, recomputed = columns
        return stored.ne_missing(recomputed)


def _without_wording(outcome: Outcome) -> object:
    if outcome.reason == OTHER_KIND:  # which of the check's rules says so depends on the other rows of the batch
        return OTHER_KIND
    basis = outcome.basis
    stated = (outcome.status, outcome.code, outcome.clause, outcome.force, outcome.unit)
    return (*stated, basis.evidence, basis.missing, basis.assumed)
