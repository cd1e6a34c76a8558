"""What a change to some rows does to the rows that read them: through links, and through the fields that they take."""

from collections.abc import Iterator, Mapping, Set
from threading import Lock
from typing import NamedTuple

import polars as pl

from checker.audit.batching import batch_of, run_checks_in_scope, split_into_batches
from checker.audit.results import AuditResults
from checker.audit.section_results import SectionResults, section_at
from checker.engine import masks
from checker.engine.places import PLACE_FIELDS, Places
from checker.engine.scope import Scope
from checker.fixes.link_readers import LinkReaders
from checker.fixes.recheck import recheck_section, rule_dependencies
from checker.fixes.revised_audit import Replacement, RevisedAudit, rows_that_differ, verdicts_by_check
from checker.inputs.forces.combinations import GROUP
from checker.inputs.sheet import KIND

_FEW_ROWS = 2000  # copying so few costs less than looking for their empty columns


class _Batch(NamedTuple):
    rows: pl.Series
    checks: list[str]


class LinkedChange:
    """A change that other rows read. Any one section can be had at once. The whole audit is made batch by batch."""

    def __init__(
        self, start: AuditResults, places: Places, edited: Mapping[int, SectionResults], fields: Set[str]
    ) -> None:
        """`places` holds the rows of `start` with new cells in `fields`: typed, inherited or filled from other rows.

        `edited` has the sections with the typed cells, by first row, with any results that they had since `start`.
        """
        self.start = start
        self.places = places
        self.members = places.whole
        self.edited = edited
        self.fields = frozenset(fields)
        self.audit: RevisedAudit | None = None  # until every batch is checked
        self._moves_rows = not PLACE_FIELDS.isdisjoint(fields)
        self.sections: dict[int, SectionResults] = {}  # those that were checked by themselves
        self._lock = Lock()
        self._batches: list[_Batch] | None = None  # those that are left
        self._replacement: Replacement | None = None

    def scope_of(self, first: int, earlier: SectionResults) -> Scope:
        """A scope over a section's rows as they are now. It keeps the values of `earlier` that cannot have changed."""
        rows = self.members.slice(first, earlier.members.height)
        if self._moves_rows:
            return Scope(earlier.book, rows, places=self.places)
        return earlier.scope.after(rows, self.places, self.fields)

    def check_section(self, first: int) -> SectionResults:
        """One section, as it will be in `audit`."""
        if first not in self.sections:
            earlier = self.edited.get(first) or section_at(self.start, first)
            fields = None if self._moves_rows else self.fields
            self.sections.setdefault(first, recheck_section(earlier, self.scope_of(first, earlier), fields))
        return self.sections[first]

    def check_next_batch(self) -> None:
        """Makes `audit` after the last batch. Any thread may call this."""
        with self._lock:
            if self.audit:
                return
            if self._batches is None or self._replacement is None:
                self._replacement = Replacement(self.start)
                self._batches = self._plan_batches()
            if self._batches:
                self._check(self._batches[-1], self._replacement)
                self._batches.pop()
            if not self._batches:
                self.audit = RevisedAudit(self._replacement, self.places, self.fields)

    def _check(self, batch: _Batch, replacement: Replacement) -> None:
        if len(batch.rows) <= _FEW_ROWS:
            rows = self.members[batch.rows]
        else:
            rows = batch_of(self.members, batch.rows)
        with Scope(self.start.book, rows, places=self.places) as scope:
            replacement.put(batch.rows, run_checks_in_scope(scope, batch.checks))

    def _plan_batches(self) -> list[_Batch]:
        """Each batch has only the checks whose results in it can change."""
        stale_sections = dict(self._stale_sections())
        if not stale_sections:
            return []
        first_rows = self.start.first_rows
        rows = self._mask_of(pl.concat(stale_sections.values()))[first_rows].arg_true()
        keys = pl.DataFrame([self.members[name][rows] for name in (KIND, GROUP) if name in self.members])
        batches = []
        for positions in split_into_batches(keys.with_columns(rows.alias("row"))):
            in_batch = self._mask_of(rows[positions])
            checks = [check for check, sections in stale_sections.items() if in_batch[sections].any()]
            batches.append(_Batch(rows[positions], checks))
        return batches

    def _stale_sections(self) -> Iterator[tuple[str, pl.Series]]:
        """Each check whose results can change, with the first rows of those sections."""
        start = self.start
        if self._moves_rows:
            yield from dict.fromkeys(start.checks, start.sections).items()
            return
        dependencies = rule_dependencies(start.book)
        may_change = pl.Series([dependencies.may_change(outcome, self.fields) for outcome in start.outcomes])
        readers = LinkReaders(start.book, self.members, self.fields)
        is_edited = self._mask_of(start.first_rows[list(self.edited)])
        heirs = {}  # by field, the rows that took a new value from other rows
        for name in self.fields:
            if start.book.fields[name].inherited or start.book.fields[name].from_rows:
                heirs[name] = rows_that_differ(start.members, self.members, name)
        for check, verdicts in verdicts_by_check(start).items():
            names = dependencies.checks[check]
            if names.isdisjoint(self.fields):
                continue
            others = masks.union([readers.of_check(check), *(heirs[name] for name in heirs.keys() & names)])
            sections = start.first_rows[verdicts["index"].filter(may_change[verdicts["outcome"]])]
            if others is not masks.ALL:
                sections = sections.filter((is_edited | self._first_rows_of(others))[sections])
            if len(sections):
                yield check, sections

    def _first_rows_of(self, mask: pl.Series) -> pl.Series:
        """A mask of the first row of each section that has one of these rows."""
        if mask is masks.NONE:
            return mask
        return self._mask_of(self.start.first_rows.filter(mask))

    def _mask_of(self, rows: pl.Series) -> pl.Series:
        return pl.zeros(self.members.height, pl.Boolean, eager=True).scatter(rows, True)
