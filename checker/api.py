"""The Python interface."""

import datetime
import os
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

import polars as pl

from checker.audit.batching import run_and_store
from checker.audit.input_files import Inputs
from checker.audit.intake import Intake
from checker.audit.open_rulebook import OpenedRulebook, open_rulebook
from checker.audit.results import AuditResults
from checker.audit.streamed_totals import StreamedTotals
from checker.authoring.own_rules import library_with_draft, unpublished_workbook_notes
from checker.base.errors import fail
from checker.base.text import SENTENCES, Lang, Text
from checker.inputs.claims import PREFIX
from checker.inputs.naming import ColumnReading
from checker.report.model.options import ReportContext
from checker.report.model.page import Page
from checker.report.terminal.first_page import write_audit
from checker.report.terminal.summary import write_summary
from checker.rulebook.versions.added_overlays import code_with_draft
from checker.store.library import LibrarySource

if TYPE_CHECKING:
    from checker.rulebook.loading.draft import Draft

_CLAIMS_NOT_COMPARED = Text(
    "The designer's figures were not compared in this summary; a report (-o) compares them.",
    "本摘要未比较原设计数值；生成报告（-o）时将予比较。",
)


class Audit(AuditResults):
    """What `check` returns. `.results`, `.ok`, `.summary`, `.problems`, `.notes` and `.explain()` are its interface."""

    def __init__(
        self,
        opened: OpenedRulebook,
        intake: Intake,
        *,
        only: Iterable[str] | None = None,
        strict: bool = False,
        lang: Lang = "en",
    ) -> None:
        checks = opened.book.select(only)
        super().__init__(opened.book, intake, checks, run_and_store(opened.book, intake.members, checks), strict)
        self.lang = lang
        self.mapping: list[ColumnReading] = []  # how each column was read
        self.library_source: LibrarySource | None = None  # where its rules came from
        self.warning = opened.warning
        self.notes = [note for note in (self.warning, self.unused_input_note) if note]

    @cached_property
    def results(self) -> pl.DataFrame:
        """One row for each section and check, whatever its status."""
        return self.table(self.lang)

    def explain(self, member: str, check: str | None = None, lang: Lang | None = None) -> str:
        """The full working of one check, or of all, for every section with this name."""
        return str(self.working(member, check, lang))

    def working(self, member: str, check: str | None = None, lang: Lang | None = None) -> Page:
        """What `explain` returns, as a styled page."""
        from checker.report.terminal.member_working import member_working

        return member_working(self, str(member), check, lang or self.lang)

    def __str__(self) -> str:
        page = Page(self.lang)
        write_audit(page, self, context=ReportContext(library=self.library_source))
        return str(page)


class Summary(StreamedTotals):
    """What `summarise` returns. `.ok`, `.summary`, `.problems`, `.notes` and `str()` are its interface."""

    def __init__(
        self,
        opened: OpenedRulebook,
        inputs: Inputs,
        *,
        only: Iterable[str] | None = None,
        strict: bool = False,
        lang: Lang = "en",
        progress: Callable[[float], None] = lambda share: None,
    ) -> None:
        self.mapping: list[ColumnReading] = []
        super().__init__(opened.book, inputs.read_in_pieces(opened.book, self.mapping, progress), only, strict)
        self.lang = lang
        self.warning = opened.warning
        self.notes = [note for note in (self.warning, self.unused_input_note) if note]
        if any(name.startswith(PREFIX) for name in self.given):
            self.notes.append(_CLAIMS_NOT_COMPARED)

    def __str__(self) -> str:
        page = Page(self.lang)
        write_summary(page, self)
        return str(page)


def check(
    members: Any,
    code: str | None = None,
    *,
    date: datetime.date | str | None = None,
    only: str | Iterable[str] | None = None,
    shared: Mapping[str, object] | None = None,
    forces: Any = None,
    mapping: Mapping[str, str] | None = None,
    cases: Mapping[str, str] | None = None,
    project: Any = None,
    strict: bool = False,
    lang: Lang = "en",
    db: str | None = None,
    rules: "str | os.PathLike[str] | Draft | None" = None,
) -> Audit:
    """Check members: a path, a list of paths, a list of dicts, or a Polars or pandas frame.

    `forces` is a table of load combinations in any of those forms. `shared`, `mapping`, `cases` and `project` are
    --set, --map, --case and --project; `rules` is a folder of draft rules. Bad rows go to `.problems`; input or
    arguments that cannot be used at all raise `RccheckError`.
    """
    opened = _open_rules(db, rules, code, date)
    inputs = Inputs(members, forces=forces, shared=shared, mapping=mapping, cases=cases, project=project)
    columns: list[ColumnReading] = []
    audit = Audit(opened, inputs.read(opened.book, columns), only=_check_names(only), strict=strict, lang=lang)
    audit.mapping = columns
    audit.library_source = LibrarySource(db)
    return audit


def summarise(
    members: Any,
    code: str | None = None,
    *,
    date: datetime.date | str | None = None,
    only: str | Iterable[str] | None = None,
    strict: bool = False,
    lang: Lang = "en",
    db: str | None = None,
    rules: str | os.PathLike[str] | None = None,
    progress: Callable[[float], None] = lambda share: None,
    **reading: Any,
) -> Summary:
    """The totals and the worst results of `check`, with the same arguments, in little memory whatever the size."""
    opened = _open_rules(db, rules, code, date)
    return Summary(
        opened, Inputs(members, **reading), only=_check_names(only), strict=strict, lang=lang, progress=progress
    )


def _open_rules(
    db: str | None, rules: "str | os.PathLike[str] | Draft | None", code: str | None, date: datetime.date | str | None
) -> OpenedRulebook:
    library = library_with_draft(db, rules)
    book, warning = open_rulebook(library, code_with_draft(library.catalogue, code), read_date(date))
    notes = [warning, *unpublished_workbook_notes(library, book)]
    return OpenedRulebook(book, SENTENCES.join(filter(None, notes)) or None)


def _check_names(only: str | Iterable[str] | None) -> Iterable[str] | None:
    if isinstance(only, str):
        return [name.strip() for name in only.split(",")]
    return only


def read_date(day: datetime.date | str | None) -> datetime.date | None:
    """The date of a date, of a date and time, or of text in ISO form."""
    if isinstance(day, datetime.datetime):
        return day.date()
    if not isinstance(day, str):
        return day
    try:
        return datetime.date.fromisoformat(day)
    except ValueError:
        raise fail("“{day}” is not a date like 2006-05-31.", "“{day}”不是 2006-05-31 这样的日期。", day=day) from None
