"""A line of notes, and what is read from it."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.rulebook.schema.table_words import NoteSubject, NoteTopic


class NoteLine(NamedTuple):
    """A row of a sheet that is no part of a table."""

    sheet: str
    row: int
    cells: Sequence[str]


class Statement(NamedTuple):
    """What one clause says of one fact."""

    topic: NoteTopic
    value: str | None  # None where the clause speaks of the fact, but is not understood
    subjects: tuple[NoteSubject, ...]
    clause: str
    line: NoteLine
