"""The input of an audit after some what-if steps, with its results. A step makes a new state, and changes none."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Set
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

import polars as pl

from checker.audit.edit_inputs import edit_rows
from checker.audit.inheritance import inherit
from checker.audit.results import AuditResults
from checker.audit.section_results import SectionResults, section_at
from checker.base.text import Text
from checker.engine.places import has_linked_rows
from checker.engine.scope import Scope
from checker.fixes.derived_cells import Derived, derive, fields_outdated
from checker.fixes.link_readers import may_be_read
from checker.fixes.linked_changes import LinkedChange
from checker.fixes.recheck import complete_rows, input_warnings, recheck_section
from checker.fixes.revised_audit import with_rows


class ChangedCell(NamedTuple):
    """One changed input, as typed. "" is empty."""

    row: int
    field: str
    before: str
    after: str


class _EditedRows(NamedTuple):
    """The rows of one section with a step's cells in them."""

    rows: pl.DataFrame
    fields: frozenset[str]


@dataclass(frozen=True, eq=False)
class InputState:
    """`linked` holds every step up to the last that other rows read. The sections of later steps are in `changed`."""

    original: AuditResults
    linked: LinkedChange | None = None
    changed: Mapping[int, SectionResults] = field(default_factory=dict)  # by first row
    changed_fields: frozenset[str] = frozenset()  # in `changed`
    recent_section: Callable[[AuditResults, int], SectionResults] = field(
        default_factory=lambda: lru_cache(maxsize=64)(section_at)
    )

    @property
    def is_checking(self) -> bool:
        return self.linked is not None and self.linked.audit is None

    def check_more(self) -> None:
        if self.linked:
            self.linked.check_next_batch()

    @property
    def base(self) -> AuditResults:
        """The audit without the sections in `changed`. It first checks any rows that are left."""
        if self.linked is None:
            return self.original
        while self.linked.audit is None:
            self.linked.check_next_batch()
        return self.linked.audit

    def now(self, first: int) -> SectionResults:
        return self.changed.get(first) or self.in_base(first)

    def in_base(self, first: int) -> SectionResults:
        if self.linked and (self.is_checking or first in self.linked.sections):
            return self.linked.check_section(first)
        return self.recent_section(self.base, first)

    @property
    def _base_members(self) -> pl.DataFrame:
        return (self.linked or self.original).members

    @property
    def members(self) -> pl.DataFrame:
        return with_rows(self._base_members, {first: section.members for first, section in self.changed.items()})

    def rows_of(self, first: int) -> pl.DataFrame:
        """The rows of one section. Unlike `now`, this checks nothing."""
        if first in self.changed:
            return self.changed[first].members
        return self._base_members.slice(first, len(self.original.rows_of(first)))

    def prepare_for(self, section: SectionResults, name: str) -> None:
        """Works out the values that any edit of this field in this section will need."""
        fields = frozenset([name])
        recheck_section(section, section.scope, fields)
        input_warnings(section.scope, fields)
        fields_outdated(section.scope, section.scope, fields)
        if self._needs_other_rows(_EditedRows(section.members, fields)):
            inherit(section.book, self._base_members, fields, section.places)

    def after(self, step: Iterable[ChangedCell]) -> tuple["InputState", list[Text]]:
        """The state after a step, and the warnings on its rows. Raises an error for a row that would be refused."""
        cells_by_section: dict[int, list[ChangedCell]] = defaultdict(list)
        for cell in step:
            cells_by_section[self.original.first_rows[cell.row]].append(cell)
        edits = {first: self._edit_section(first, cells) for first, cells in cells_by_section.items()}
        if any(map(self._needs_other_rows, edits.values())):
            return self._after_linked(edits, self._derive(edits))
        scopes = {first: self.now(first).scope.after(edit.rows) for first, edit in edits.items()}
        outdated: set[str] = set()
        for first, edit in edits.items():
            outdated |= fields_outdated(self.now(first).scope, scopes[first], edit.fields)
        if not outdated:
            return self._after_unlinked(edits, scopes)
        derived = self._derive(edits, outdated)
        for first, edit in edits.items():
            rows = derived.places.whole.slice(first, edit.rows.height)
            edits[first] = _EditedRows(rows, edit.fields | derived.fields)
        if derived.fills_other_rows or any(map(self._needs_other_rows, edits.values())):
            return self._after_linked(edits, derived)
        return self._after_unlinked(edits, {first: scopes[first].after(edit.rows) for first, edit in edits.items()})

    def _after_unlinked(
        self, edits: Mapping[int, _EditedRows], scopes: Mapping[int, Scope]
    ) -> tuple["InputState", list[Text]]:
        changed = dict(self.changed)
        changed_fields = self.changed_fields
        warnings = []
        for first, (_, fields) in edits.items():
            warnings += input_warnings(scopes[first], fields)
            changed[first] = recheck_section(self.now(first), scopes[first], fields)
            changed_fields |= fields
        return replace(self, changed=changed, changed_fields=changed_fields), warnings

    def _edit_section(self, first: int, cells: list[ChangedCell]) -> _EditedRows:
        book = self.original.book
        rows = self.rows_of(first)
        texts_by_field: dict[str, list[str | None]] = defaultdict(lambda: [None] * rows.height)
        for cell in cells:
            texts_by_field[cell.field][cell.row - first] = cell.after
        columns = {name: pl.Series(texts, dtype=pl.String) for name, texts in texts_by_field.items()}
        new_rows, fields = complete_rows(book, edit_rows(book, rows, columns), columns.keys())
        return _EditedRows(new_rows, frozenset(fields))

    def _needs_other_rows(self, edit: _EditedRows) -> bool:
        """Whether other rows read the edit, or it empties a cell that they may fill."""
        book = self.original.book
        if has_linked_rows(edit.rows):
            return True
        if self.linked is None and not self.original.has_linked_rows:
            return False
        if may_be_read(book, edit.rows, edit.fields):
            return True
        inherited = [name for name in edit.fields if book.fields[name].inherited]
        return any(edit.rows[name].has_nulls() for name in inherited if name in edit.rows)

    def _derive(self, edits: Mapping[int, _EditedRows], outdated: Set[str] | None = None) -> Derived:
        fields = frozenset[str]().union(*(edit.fields for edit in edits.values()))
        new_rows = {first: section.members for first, section in self.changed.items()}
        new_rows |= {first: edit.rows for first, edit in edits.items()}
        places = (self.linked or self.original).places.with_cells_of(with_rows(self._base_members, new_rows))
        edited_rows = [row for first in edits for row in self.original.rows_of(first)]
        return derive(self.original.book, places, edited_rows, fields, outdated)

    def _after_linked(self, edits: Mapping[int, _EditedRows], derived: Derived) -> tuple["InputState", list[Text]]:
        """The new change takes over the sections in `changed`, and an earlier change that is not finished."""
        fields = self.changed_fields | derived.fields
        start = self.original
        edited: dict[int, SectionResults] = {}
        if self.linked and self.linked.audit:
            start = self.linked.audit
        elif self.linked:
            start = self.linked.start
            edited |= self.linked.edited
            fields |= self.linked.fields
        edited |= self.changed
        for first in edits:
            edited[first] = self._latest_results(first, start)
        linked = LinkedChange(start, derived.places, edited, fields)
        warnings = []
        for first, edit in edits.items():
            warnings += input_warnings(linked.scope_of(first, edited[first]), edit.fields)
        return replace(self, linked=linked, changed={}, changed_fields=frozenset()), warnings

    def _latest_results(self, first: int, start: AuditResults) -> SectionResults:
        """The section as it was last checked, which may be as long ago as `start`."""
        if first in self.changed:
            return self.changed[first]
        if self.linked and first in self.linked.sections:
            return self.linked.sections[first]
        return self.recent_section(start, first)
