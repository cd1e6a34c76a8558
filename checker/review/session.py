"""Everything that one review has open: an audit, where it came from, its changes and its decisions."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import polars as pl

from checker.audit.alignment import Alignment
from checker.audit.intake import Intake
from checker.audit.open_rulebook import open_rulebook
from checker.audit.results import AuditResults, run_audit
from checker.base.letterhead import Letterhead
from checker.base.text import Lang, Text
from checker.compare.rulebooks import RulebookPair
from checker.fixes.what_if import WhatIf
from checker.inputs.files.project_writing import save_letterhead
from checker.review.decision_log import DecisionLog
from checker.review.result_list import ResultList
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import STATUSES
from checker.runs.saved_run import SavedRun
from checker.runs.to_schedule import read_again
from checker.store.database import Database
from checker.store.library import Library, LibrarySource

if TYPE_CHECKING:
    from checker.rulebook.loading.draft import Draft

Reader = Callable[[Rulebook], Intake]
_FileStamp = tuple[int, int] | None  # when a file was last changed, and its size


class ReviewSession:
    """An audit under review, with its list of results, its what-if changes and its decisions."""

    def __init__(
        self,
        results: AuditResults,
        read: Reader,
        *,
        notes: Sequence[Text] = (),
        db: str | None = None,
        draft: "Draft | None" = None,
        origin: SavedRun | None = None,
        project_file: Path | None = None,
    ) -> None:
        """`read` gives the input as a rulebook reads it. `origin` is the saved run, where the input is not a file.

        `project_file` is where answers are saved for `read` to find. It need not exist yet.
        """
        self.results = results
        self.book = results.book
        self.read = read
        self.notes = list(notes)
        self.db = db
        self.origin = origin
        self.project_file = project_file
        self.letterhead = results.letterhead
        self.result_list = ResultList(results)
        self.what_if = WhatIf(results)
        project = origin.manifest.project if origin else None
        self.decision_log = DecisionLog(results, db, notes, project)
        self.library_source = LibrarySource(db, draft)  # where other rulebooks are opened
        self._stamps = self._read_stamps()

    @classmethod
    def of_run(cls, run: SavedRun, db: str | None = None, draft: "Draft | None" = None) -> "ReviewSession":
        """A session for a saved run."""
        return cls(run, partial(read_again, run), notes=run.notes, db=db, draft=draft, origin=run)

    @property
    def name(self) -> str:
        """A name that is the same whenever this input is opened."""
        if self.origin:
            return self.origin.record.digest
        return "|".join(str(Path(file).resolve()) for file in self.results.files if file)

    @property
    def protected_files(self) -> list[Path | None]:
        """The files that must not be overwritten."""
        return [Database(self.db).file, *(Path(file) for file in self.results.files if file)]

    def _read_stamps(self) -> list[_FileStamp]:
        if self.origin:
            return []
        return [_read_stamp(file) for file in self.results.files]

    @property
    def outdated(self) -> bool:
        """Whether a file has changed since it was read."""
        return self._read_stamps() != self._stamps

    def keep_letterhead(self, letterhead: Letterhead, lang: Lang) -> None:
        """Remembers a changed letterhead, in the project file if there can be one. No result depends on it."""
        if letterhead == self.letterhead:
            return
        if self.project_file:
            was_outdated = self.outdated
            save_letterhead(self.project_file, letterhead, lang)
            if not was_outdated:
                self._stamps = self._read_stamps()
        self.letterhead = letterhead
        if not self.origin:  # a run that is saved from now on carries it
            self.results.letterhead = letterhead

    def audit(self, code: str | None = None) -> tuple[AuditResults, list[Text]]:
        """Reads and checks the input again, under another rulebook or the same. Returns the results and their notes."""
        book = self.book
        notes = self.notes
        if code is not None:
            book, warning = open_rulebook(self.library_source.open(), code)
            notes = [warning] if warning else []
        if self.origin and book.digest == self.origin.book.digest:
            return self.origin, self.origin.notes
        return run_audit(book, self.read(book), strict=self.results.strict), notes

    def reload(self, code: str | None = None) -> "ReviewSession":
        """A new session for the input as it is now, under another rulebook or the same."""
        stamps_before_reading = self._read_stamps()
        results, notes = self.audit(code)
        session = ReviewSession(
            results,
            self.read,
            notes=notes,
            db=self.db,
            draft=self.library_source.draft,
            origin=self.origin,
            project_file=self.project_file,
        )
        if results.files == self.results.files:  # a file that changed while it was read still counts as outdated
            session._stamps = stamps_before_reading
        return session

    def compare_with(self, code: str) -> RulebookPair:
        """The input as it is on disk under this rulebook and another, the earlier first."""
        results = self.results
        if self.outdated:
            results, _ = self.audit()
        other_results, _ = self.audit(code)
        audits = [results, other_results]
        earlier_book, _ = earlier_first(self.book, other_results.book)
        if earlier_book is not self.book:
            audits.reverse()
        pair = RulebookPair(Alignment(audits, same_file=self.origin is None), 0, 1)
        pair.changed  # noqa: B018  (worked out now, not when it is first shown)
        return pair


def _read_stamp(file: str) -> _FileStamp:
    if not file:
        return None
    try:
        path = Path(file)
        statuses = [path.stat()]
        if path.is_dir():  # a folder changes with the results in it, not with a report that is saved there
            statuses = [result.stat() for result in path.rglob("*.[oO][uU][tT]")]
    except (OSError, ValueError):
        return None
    return sum(status.st_mtime_ns for status in statuses), sum(status.st_size for status in statuses)


def checked_results(pair: RulebookPair) -> pl.DataFrame:
    """Every result that at least one of the two rulebooks checked. Those that change come first."""
    checked_before, checked_after = (pair.states(side) < STATUSES.index("skipped") for side in pair.sides)
    return pair.rows((checked_before | checked_after).arg_true())


def rulebook_codes(library: Library) -> dict[str, tuple[Text, str]]:
    """Each edition, newest first, alone and with each overlay that fits it: its title, and its name as cited."""
    published = sorted(library.published, key=lambda part: str(part.header.in_force_from or ""), reverse=True)
    codes = {}
    for base in published:
        if base.header.overlay_on:
            continue
        codes[base.header.id] = (base.header.title, base.header.name)
        for part in published:
            overlay = part.header
            if set(overlay.overlay_on) & set(base.lineage):
                codes[f"{base.header.id}+{overlay.id}"] = (Text.same("+ ") + overlay.title, overlay.name)
    return codes


def earlier_first(book: Rulebook, other_book: Rulebook) -> tuple[Rulebook, Rulebook]:
    """The two in the order in which their editions came into force. An edition alone comes before it with overlays."""
    earlier, later = sorted((book, other_book), key=_age)
    return earlier, later


def _age(book: Rulebook) -> tuple[str, int]:
    return str(book.editions[0].header.in_force_from), len(book.codes)
