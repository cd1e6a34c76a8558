"""What if: changes to an audit's inputs, laid over it and undone one by one. The audit itself never changes."""

from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import lru_cache
from threading import Lock
from typing import NamedTuple

import polars as pl

from checker.audit.edit_inputs import as_typed
from checker.audit.results import AuditResults
from checker.audit.section_results import SectionResults, concat_sections, verdicts_of
from checker.audit.series import series_of
from checker.base.errors import RccheckError, fail
from checker.base.text import COLON, Text
from checker.engine.outcome import Outcome
from checker.fixes.input_state import ChangedCell, InputState
from checker.fixes.revised_audit import RevisedAudit
from checker.fixes.search import Fix, find_fixes
from checker.fixes.verify import FixAttempt, FixVerifier
from checker.inputs.forces.combinations import GROUP, force_fields
from checker.inputs.sheet import CASE, LABELS, SPAN
from checker.inputs.vocabulary import vocabulary_of
from checker.rulebook.schema.base import STATUSES, Status

__all__ = ["IDENTIFYING_FIELDS", "ChangedCell", "ProposedFix", "WhatIf", "bare_message"]
IDENTIFYING_FIELDS = (*LABELS, SPAN)  # these say which row it is, and cannot be changed


class ProposedFix(NamedTuple):
    """A fix, with the cells that it would change."""

    fix: Fix
    cells: list[ChangedCell]


class WhatIf:
    """The changes made to one audit, step by step. A section is named by its first row.

    A change that other rows read, as to a storey, leaves them to be checked. Nothing here is stale meanwhile:
    `now` checks its section first, and `base` and `summary` check all that are left. See `is_checking`.
    """

    def __init__(self, results: AuditResults) -> None:
        self.results = results
        self.book = results.book
        self.steps: list[list[ChangedCell]] = []
        self._states = [InputState(results)]  # before the first step, and after each
        self._originals: dict[int, SectionResults] = {}  # of the sections that were edited
        self._lock = Lock()  # an edit waits for the thread that precomputes it
        self._state_after = lru_cache(maxsize=4)(InputState.after)  # it holds what `precompute_edit` works out

    @property
    def _state(self) -> InputState:
        return self._states[-1]

    @property
    def is_checking(self) -> bool:
        """Whether rows that read a change are still to be checked. `check_more` does it, a part at a time."""
        return self._state.is_checking

    def check_more(self) -> None:
        """Checks one batch of the rows that read the changes as they stand now. Another thread may call this."""
        self._state.check_more()

    @property
    def base(self) -> AuditResults:
        """The audit with the changes that other rows read. Later changes lie over it, in `changed`."""
        return self._state.base

    @property
    def changed(self) -> Mapping[int, SectionResults]:
        return self._state.changed

    def before(self, first: int) -> SectionResults:
        """The section as it is in the audit."""
        return self._originals.get(first) or self._state.recent_section(self.results, first)

    def now(self, first: int) -> SectionResults:
        """The section with all the changes made so far."""
        return self.changed.get(first) or self.in_base(first)

    def in_base(self, first: int) -> SectionResults:
        """The section with only the changes that `base` holds."""
        if self._state.linked is None:
            return self.before(first)
        return self._state.in_base(first)

    def has_changed(self, first: int) -> bool:
        """Whether the section's inputs or results are no longer those of the audit."""
        if first in self.changed:
            return True
        base = self.base
        if not isinstance(base, RevisedAudit):
            return False
        return first in base.changed_sections or self.is_edited(first)

    def is_edited(self, first: int) -> bool:
        """Whether a cell of the section differs from the file."""
        rows = self.results.rows_of(first)
        return any(cell.row in rows for cell in self.cells)

    def if_changed(self, first: int) -> SectionResults | None:
        """The section as it is now, if it `has_changed`."""
        if self.has_changed(first):
            return self.now(first)
        return None

    def outcomes_now(self, first: int) -> list[Outcome]:
        """The outcomes of `now`. They cost much less than the whole section."""
        if first in self.changed:
            return self.changed[first].outcomes
        base = self.base
        return [base.outcomes[number] for number in verdicts_of(base, base.rows_of(first))["outcome"]]

    def edit(self, row: int, field: str, text: str, other_rows: Iterable[int] = ()) -> list[Text]:
        """Changes an input throughout the row's section; a force or a reading, in its own row. Returns warnings.

        The same step changes it in the `other_rows`.
        """
        return self.apply(self._step_of_edit([row, *other_rows], field, text))

    def precompute_edit(self, row: int, field: str, text: str, other_rows: Iterable[int] = ()) -> None:
        """Works out an edit's own section without making it, so that making it takes no time.

        Text that changes nothing prepares for any edit of that field. Another thread may call this.
        """
        first = self.results.first_rows[row]
        with suppress(RccheckError), self._lock:
            if step := self._step_of_edit([row, *other_rows], field, text):
                state, _ = self._work_out(step)
                state.now(first)
            else:
                self._state.prepare_for(self.now(first), field)

    def _step_of_edit(self, rows: list[int], field: str, text: str) -> list[ChangedCell]:
        cells = [cell for row in rows for cell in self._cells_of_edit(row, field, text)]
        return [cell for cell in cells if cell.before != cell.after]

    def _cells_of_edit(self, row: int, field: str, text: str) -> list[ChangedCell]:
        """The cells that an edit of one cell changes."""
        first = self.results.first_rows[row]
        rows = self._state.rows_of(first)
        cells = as_typed(self.book, rows, field)
        offsets = self._rows_of_edit(rows, row - first, field, cells)
        return [ChangedCell(first + offset, field, cells[offset], text.strip()) for offset in offsets]

    def _rows_of_edit(self, rows: pl.DataFrame, edited: int, field: str, cells: list[str]) -> list[int]:
        """The rows of a section that change with the edited row. All are counted from its first row."""
        series = series_of(self.book)
        if series and rows.height > 1:
            if field in (series.order, *series.alone, *series.fills):
                raise fail(
                    "This places the row among its member's others, or follows from them. Change it in the file.",
                    "此项决定该行在构件各行中的位置，或由其他各行算得，请在原文件中修改。",
                )
            if field in series.shared:
                return list(range(rows.height))
            return [edited]
        with_same_cell = [offset for offset, cell in enumerate(cells) if cell == cells[edited]]
        joining = vocabulary_of(self.book).joining if GROUP in rows else None
        if not joining or field not in (*force_fields(joining), joining.flag):
            return with_same_cell
        # A service force also stands in the combinations that borrowed it.
        is_borrowed = any(field in kind.forces for kind in joining.combinations.values() if kind.pairs_with)
        if is_borrowed and cells[edited]:
            return with_same_cell
        cases = rows.get_column(CASE, default=pl.repeat(None, rows.height, eager=True))
        return [offset for offset in with_same_cell if cases[offset] == cases[edited]]

    def apply(self, cells: Iterable[ChangedCell]) -> list[Text]:
        """Makes all these changes as one step, or none of them. Returns the warnings on the new input."""
        step = [cell for cell in cells if cell.before != cell.after]
        if not step:
            return []
        with self._lock:
            state, warnings = self._work_out(step)
            for first in self.results.first_rows[[cell.row for cell in step]]:
                self._originals[first] = self.before(first)
            self._states.append(state)
            self.steps.append(step)
        return warnings

    def _work_out(self, step: list[ChangedCell]) -> tuple[InputState, list[Text]]:
        return self._state_after(self._state, tuple(step))

    def undo(self) -> list[ChangedCell]:
        """Undoes the last step, and returns it. The list is empty if there was none."""
        if not self.steps:
            return []
        self._states.pop()
        return self.steps.pop()

    @property
    def cells(self) -> list[ChangedCell]:
        """Each cell that differs from the file."""
        net_changes: dict[tuple[int, str], ChangedCell] = {}
        for step in self.steps:
            for cell in step:
                key = (cell.row, cell.field)
                earliest = net_changes.get(key, cell)
                net_changes[key] = cell._replace(before=earliest.before)
        return [cell for cell in net_changes.values() if cell.before != cell.after]

    @property
    def summary(self) -> dict[Status, int]:
        """How many results now have each status that occurs."""
        counts = Counter(self.base.summary)
        for first, section in self.changed.items():
            counts.update(outcome.status for outcome in section.outcomes)
            counts.subtract(outcome.status for outcome in self.in_base(first).outcomes)
        return {status: counts[status] for status in STATUSES if counts[status]}

    @property
    def members(self) -> pl.DataFrame:
        """Every row, with the changes made."""
        return self._state.members

    def propose_fixes(self, first: int, check: str) -> list[ProposedFix]:
        """The fixes of a finding, on its member as it is now."""
        label = self.results.label(first)
        same_member = (pl.col("member") == label.member) & pl.col("storey").eq_missing(label.storey)
        audit_rows = self.results.labels.select(same_member.arg_true()).to_series()
        sections = self.results.first_rows.gather(audit_rows).unique(maintain_order=True)
        member = concat_sections([self.now(section) for section in sections])
        governing_row = first + self.now(first).by_check[check].row
        row = audit_rows.to_list().index(governing_row)  # counted within the member
        proposals = []
        for fix in find_fixes(member, [(row, check)]).get((row, check), []):
            fixed_rows, _ = FixVerifier(member, [row]).changed_copies([FixAttempt(row, check, fix.changes)])
            cells = []
            for field in self._fields_changed_by(fix):
                old_cells = as_typed(self.book, member.members, field)
                new_cells = as_typed(self.book, fixed_rows, field)
                for audit_row, old, new in zip(audit_rows, old_cells, new_cells, strict=True):
                    if old != new:
                        cells.append(ChangedCell(audit_row, field, old, new))
            proposals.append(ProposedFix(fix, cells))
        return proposals

    def _fields_changed_by(self, fix: Fix) -> list[str]:
        fields = []
        for change in fix.changes:
            move = self.book.moves[change.move]
            fields += [*move.fields, *move.clears]
        return list(dict.fromkeys(fields))

    def replay_from(self, other: "WhatIf") -> int:
        """Repeats another what-if's steps where their cells are still as they were. Returns how many were left out."""
        if not other.steps:
            return 0
        other_names = _row_names(other.results)
        pairs = other_names.join(_row_names(self.results), other_names.columns[1:], nulls_equal=True)
        changed_rows = {cell.row for step in other.steps for cell in step}
        pairs = pairs.select("index", "index_right").filter(pl.col("index").is_in(changed_rows))
        new_rows = dict(pairs.iter_rows())
        left_out = 0
        for step in other.steps:
            if not self._replay_step(step, new_rows):
                left_out += 1
        return left_out

    def _replay_step(self, step: list[ChangedCell], new_rows: dict[int, int]) -> bool:
        """Makes the step, if it can be made, and says whether it was. `new_rows` maps its rows to ours."""
        if not all(cell.row in new_rows and cell.field in self.book.fields for cell in step):
            return False
        cells = [cell._replace(row=new_rows[cell.row]) for cell in step]
        if any(self._current_text(cell) not in (cell.before, cell.after) for cell in cells):
            return False
        try:
            self.apply(cell for cell in cells if self._current_text(cell) != cell.after)
        except RccheckError:
            return False
        return True

    def _current_text(self, cell: ChangedCell) -> str:
        first: int = self.results.first_rows[cell.row]
        return as_typed(self.book, self._state.rows_of(first), cell.field)[cell.row - first]


def _row_names(audit: AuditResults) -> pl.DataFrame:
    """Each row's `index`, then its labels and its number among the rows with the same labels."""
    names = audit.labels.drop("file", "row")
    return names.with_columns(nth=pl.int_range(pl.len()).over(names.columns)).with_row_index()


def bare_message(error: RccheckError, field: str) -> Text:
    """Why a cell was refused, without the name of its field."""
    prefix = Text.same(field) + COLON
    return Text(error.text.en.removeprefix(prefix.en), error.text.zh.removeprefix(prefix.zh))
