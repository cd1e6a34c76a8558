"""Reads a user's rule folder, with the workbook that it may name."""

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from checker.base.errors import RccheckError
from checker.rulebook.loading.errors import Faults, FaultyRules
from checker.rulebook.loading.read_folders import HEADER_FILE, WORKBOOK, WORKBOOK_RULES
from checker.rulebook.loading.safe_files import Files, read_files
from checker.store.library import Library

if TYPE_CHECKING:
    from checker.authoring.workbook.requirements import Requirement
    from checker.rulebook.loading.draft import Draft

_NAMES_WORKBOOK = re.compile(rf"^{WORKBOOK} *:", re.MULTILINE)


class ReadFolder(NamedTuple):
    """A folder as a draft, and the rows of its workbook, if it has one."""

    draft: "Draft"
    rows: "list[Requirement]"


def read_folder(library: Library, path: Path, linted: bool = True, skipped_file: str = "") -> ReadFolder:
    """`path` is the folder, or the workbook in it. Every fault is raised in one error."""
    folder = path
    if path.suffix.lower() == ".xlsx" and os.path.isfile(path):  # noqa: PTH113  (never raises)
        folder = path.parent
    faults = Faults()
    files = read_files(folder, faults)
    if not (_has_workbook(files) or skipped_file):
        return ReadFolder(library.drafter.read(folder, linted=linted), [])
    faults.raise_any()
    files.pop(skipped_file, None)
    if not _has_workbook(files):
        return ReadFolder(library.drafter.read(folder, files, linted), [])

    from checker.authoring.workbook.folder import with_workbook_rules

    rules = with_workbook_rules(library, folder, files)
    try:
        draft = library.drafter.read(folder, rules.files, linted)
    except FaultyRules as faulty:
        raise FaultyRules(faulty.errors, rules.warnings + faulty.warnings) from None
    return ReadFolder(replace(draft, warnings=rules.warnings + draft.warnings), rules.requirements)


def _has_workbook(files: Files) -> bool:
    return bool(_NAMES_WORKBOOK.search(files.get(HEADER_FILE, "")))


def holds_only_workbook_rules(draft: "Draft") -> bool:
    return {Path(name).name for name in draft.files} == {HEADER_FILE, WORKBOOK_RULES}


def workbook_differs(library: Library, folder: Path, digest: str) -> bool:
    """Whether the folder has a workbook whose rules differ from those of this published version."""
    try:
        files = read_files(folder, Faults())
    except RccheckError:  # there is no such folder
        return False
    if not _has_workbook(files):
        return False

    from checker.authoring.workbook.folder import with_workbook_rules
    from checker.store.publications import written_files

    try:
        rules = with_workbook_rules(library, folder, files).files[WORKBOOK_RULES]
    except RccheckError:
        return True
    return rules != (written_files(library, digest) or {}).get(WORKBOOK_RULES)
