"""Saving an audit, and opening it again as it was."""

import getpass
import os
import re
from collections.abc import Iterable
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING

from checker.audit.intake import Intake
from checker.audit.results import AuditResults
from checker.base.errors import fail
from checker.base.text import Text
from checker.base.version import __version__
from checker.inputs.problems import Unread
from checker.rulebook.rulebook import Rulebook
from checker.runs.parquet import pack, storable
from checker.runs.unpacking import unpack, unpack_plans
from checker.store.records import (
    MAX_NAME_LENGTH,
    MAX_REASON_LENGTH,
    Manifest,
    NewRun,
    RunContents,
    RunRecord,
    UnreadRecord,
    digest_of,
)

if TYPE_CHECKING:
    from checker.store.archive import Archive
_RESULTS_SUBFOLDER = "设计结果"  # every project of YJK has one


def open_archive(db: str | None) -> "Archive":
    """The saved runs of a database."""
    from checker.store.archive import Archive  # the review screen opens before the ORM is loaded

    return Archive(db)


def read_results(contents: RunContents) -> AuditResults:
    """The results of a run as they were saved. Nothing is worked out again."""
    manifest = Manifest.read(contents.manifest)
    book = Rulebook(contents.editions)
    members, problems, verdicts = unpack(contents.parts, book)
    unread = [Unread(**dict(entry)) for entry in manifest.unread]
    intake = Intake(members, problems, manifest.files, unread, unpack_plans(contents.parts), manifest.letterhead)
    return AuditResults(book, intake, manifest.checks, verdicts, manifest.strict)


class SavedRun(AuditResults):
    """A run in a database. It explains itself with the rules that it was saved with."""

    def __init__(self, archive: "Archive", record: RunRecord, results: AuditResults | None = None) -> None:
        """`results` are the run's own, where they are in memory already."""
        results = results or read_results(archive.contents(record))
        super().__init__(results.book, results.intake, results.checks, results.store, results.strict)
        self.archive = archive
        self.record = record
        self.manifest = record.manifest
        self.notes = record.manifest.notes


def save_run(
    audit: AuditResults,
    project: str | None = None,
    note: str | None = None,
    *,
    by: str | None = None,
    notes: Iterable[Text] = (),
    db: str | None = None,
) -> RunRecord:
    """Stores the input, the results and the rules in one transaction. The project defaults to the first file's name.

    `note` is the user's; `notes` are the product's own remarks on the audit.
    """
    archive = open_archive(db)
    files = [storable(file) for file in audit.files]
    manifest = Manifest(
        project=validate_text(project, Text("project name", "项目名称"), MAX_NAME_LENGTH)
        or default_project_name(files),
        note=validate_text(note, Text("note", "备注"), MAX_REASON_LENGTH),
        by=user_name(by) or "?",
        at=archive.database.now(),
        product=__version__,
        codes=audit.book.codes,
        editions=[edition.digest for edition in audit.book.editions],
        rulebook_digest=audit.book.digest,
        checks=audit.checks,
        strict=audit.strict,
        files=files,
        notes=list(notes),
        unread=[UnreadRecord(**vars(entry)) for entry in audit.unread],
        letterhead=audit.letterhead,
        rows=audit.members.height,
        summary=audit.summary,
        exit_code=audit.exit_code,
        parts={},
    )
    parts = pack(audit)
    try:
        manifest = manifest.model_copy(update={"parts": {name: digest_of(part) for name, part in parts.items()}})
        return archive.add(NewRun(manifest.model_dump_json(), audit.book.editions, parts)).record
    finally:
        for part in parts.values():
            if not isinstance(part, bytes):
                part.close()


def open_run(name: str | int, db: str | None = None) -> SavedRun:
    """A saved run: by number, by the start of its digest, or `last`."""
    archive = open_archive(db)
    return SavedRun(archive, archive.find(name))


def default_project_name(files: list[str]) -> str:
    """The name of the first file, without its folder and ending. For a results folder, the project's folder."""
    if not files:
        return "untitled"
    name = PureWindowsPath(files[0]).stem  # a Windows path splits at either kind of slash
    if files[0] and os.path.isdir(files[0]):  # noqa: PTH112  (never raises)
        folder = Path(files[0]).resolve()
        if folder.name == _RESULTS_SUBFOLDER:
            folder = folder.parent
        name = storable(folder.name)
    return name.strip()[:MAX_NAME_LENGTH] or "untitled"


def validate_text(text: str | None, what: Text, most: int) -> str:
    """A user's text, stripped. Raises an error if it is too long or cannot be stored. `what` names it there."""
    text = (text or "").strip()
    if len(text) > most or re.search("[\0\ud800-\udfff]", text):
        raise fail(
            "The {what} must be readable text of at most {most} characters.",
            "{what}应为不超过 {most} 个字符的可读文本。",
            what=what,
            most=most,
        )
    return text


def user_name(name: str | None = None) -> str:
    """The name given, else RCCHECK_USER, else the login name; empty where there is none."""
    if name is None:
        try:
            name = os.environ.get("RCCHECK_USER") or getpass.getuser()
        except (OSError, KeyError, ImportError):
            name = ""
    return validate_text(name, Text("name", "姓名"), MAX_NAME_LENGTH)
