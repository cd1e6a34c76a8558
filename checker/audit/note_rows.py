"""Rows that hold only a design program's note. Such a row has a verdict only for the checks that its note asks for."""

from dataclasses import replace

import polars as pl

from checker.engine.check_results import Verdicts
from checker.inputs.forces.join import ONLY
from checker.rulebook.rulebook import Rulebook


class NoteRows:
    """The sections of an input that are only notes."""

    def __init__(self, book: Rulebook, members: pl.DataFrame, section_starts: pl.Series) -> None:
        self._book = book
        self._members = members
        self._note_fields = members[ONLY].filter(section_starts)  # for each section, the field that holds its note
        self._fields_in_use = set(self._note_fields.drop_nulls().unique())
        self._is_member = self._note_fields.is_null()
        self._no_numbers = pl.Series([None], dtype=pl.Float64).new_from_index(0, int(self._is_member.sum()))

    def keep_related(self, check: str, verdicts: Verdicts) -> Verdicts:
        """The verdicts of a check, one for each section, without those on notes that do not ask for it."""
        asking_fields: set[str] = set()
        for provision in self._book.checks[check]:
            asking_fields.update(provision.check.asked_by)
        related = asking_fields & self._fields_in_use
        if not related:
            return Verdicts(pl.DataFrame([self._of_members(column) for column in verdicts.frame]), verdicts.outcomes)
        frame = verdicts.frame.filter(self._note_fields.is_in(list(related)).fill_null(True))
        return self._quote_notes(Verdicts(frame, verdicts.outcomes))

    def _of_members(self, column: pl.Series) -> pl.Series:
        """Most checks have no numbers at all, and one empty column serves them."""
        if column.dtype == pl.Float64 and column.null_count() == len(column):
            return self._no_numbers.alias(column.name)
        return column.filter(self._is_member)

    def _quote_notes(self, verdicts: Verdicts) -> Verdicts:
        """Adds the note to the reason of each verdict on a row that holds only that note."""
        frame, outcomes = verdicts
        note_fields = self._members[ONLY].gather(frame["index"])
        positions = note_fields.is_not_null().arg_true()
        new_outcomes = []
        for position in positions:
            row, outcome_number, *_ = frame.row(position)
            outcome = outcomes[outcome_number]
            note = self._members[note_fields[position]][row]
            new_outcomes.append(replace(outcome, reason=outcome.reason + f" [{note}]"))
        new_numbers = range(len(outcomes), len(outcomes) + len(new_outcomes))
        outcome_numbers = frame["outcome"].clone().scatter(positions, new_numbers)
        return Verdicts(frame.with_columns(outcome_numbers), outcomes + new_outcomes)
