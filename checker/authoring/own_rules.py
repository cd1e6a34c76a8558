"""An office's own rules in an audit. The readers of rule folders are imported only where there are such rules."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from checker.base.text import Text
from checker.rulebook.rulebook import Rulebook
from checker.store.library import Library

if TYPE_CHECKING:
    from checker.rulebook.loading.draft import Draft

_NOT_PUBLISHED = Text(
    "The workbook in {folder} differs from the version of {id} that is used. "
    "To apply it: rccheck rules publish {folder}",
    "{folder} 中的工作簿与现采用的 {id} 版本不同。如需生效，请运行：rccheck rules publish {folder}",
)


def library_with_draft(db: str | None, rules: "str | os.PathLike[str] | Draft | None") -> Library:
    """The library, with a folder or a draft that has been read already as its draft."""
    library = Library(db)
    if isinstance(rules, str | os.PathLike):
        from checker.authoring.read_folder import read_folder

        rules = read_folder(library, Path(rules)).draft
    library.use(rules)
    return library


def unpublished_workbook_notes(library: Library, book: Rulebook) -> list[Text]:
    """A note for each of an office's versions whose workbook, in a folder of its id here, has changed since."""
    notes = []
    for edition in book.editions:
        header = edition.header
        if header.built_on and not header.is_draft:
            from checker.authoring.read_folder import workbook_differs

            if workbook_differs(library, Path(header.id), edition.origin):
                notes.append(_NOT_PUBLISHED.fill(folder=header.id, id=header.id))
    return notes
