"""Opens the rulebook that a command asks for."""

from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from pydantic import ValidationError

from checker.base.errors import RccheckError, fail
from checker.base.text import COLON, SENTENCES, Text
from checker.rulebook.edition import SECTIONS, Edition
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import deferred_parsing
from checker.rulebook.schema.edition_file import Header
from checker.rulebook.versions.added_overlays import choose_rulebook, code_with_draft, names_only_overlays
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.name_clashes import renamed_names, renaming_note, resolve_name_clashes
from checker.rulebook.versions.version import pinned
from checker.store.library import Library


class OpenedRulebook(NamedTuple):
    """A rulebook, and what the user should be told about its choice."""

    book: Rulebook
    warning: Text | None


def open_rulebook(library: Library, code: str | None = None, day: date | None = None) -> OpenedRulebook:
    """The rulebook with this code, else the one in force on this day, else the default.

    A code that names only overlays adds them to the rulebook in force.
    """
    parts, warning = choose_rulebook(library.catalogue, code, day)
    book = build_rulebook(library, parts)
    notes = [warning, renaming_note(renamed_names(book.editions))]
    return OpenedRulebook(book, SENTENCES.join(filter(None, notes)) or None)


def build_rulebook(library: Library, parts: Sequence[Published]) -> Rulebook:
    """The rulebook made of an edition and its overlays."""
    editions = [library.edition(part.digest) for part in parts]
    if not all(edition.sections.keys() <= SECTIONS.keys() for edition in editions):
        raise _too_new_error(editions)
    try:
        book = _build_cached(resolve_name_clashes(editions, library.catalogue, library.edition))
    except ValidationError:
        raise _too_new_error(editions) from None
    # Each part was linted when it was published, but not together with every other part.
    if len(parts) > 1 and not library.was_linted(book):
        _lint(book)
    return book


def standalone_code(part: Published) -> str:
    """The code of an edition, or of an overlay on the first edition that it names."""
    return "+".join([*part.header.overlay_on[:1], pinned(part)])


def base_of(library: Library, part: Published) -> Published | None:
    """The version that an amendment amends."""
    header = part.header
    version = library.catalogue.by_digest(header.built_on.get(header.amends, ""))
    if not header.built_on:
        if bundle := library.catalogue.last_bundle([part]):
            return bundle.get(header.amends)
        version = library.catalogue.current(header.amends)
    if not version:
        return None
    return version.published


def _replaced_version(library: Library, part: Published) -> Published | None:
    """What a draft would take the place of: the version of it that is in use, else what it amends."""
    version = library.catalogue.current(part.lineage[0])
    if version:
        return version.published
    return base_of(library, part)


def codes_without_and_with_draft(library: Library, code: str | None = None, day: date | None = None) -> tuple[str, str]:
    """The codes of a rulebook without the library's draft, and with it."""
    catalogue = library.catalogue
    draft = catalogue.draft
    assert draft is not None
    with_draft = code_with_draft(catalogue, code)
    parts = choose_rulebook(catalogue, with_draft, day).parts
    if with_draft is None or names_only_overlays(catalogue, with_draft):
        pins = {name.partition("@")[0].strip(): name for name in (with_draft or "").split("+") if "@" in name}
        with_draft = "+".join(pins.get(part.header.id, part.header.id) for part in parts)
    earlier = _replaced_version(library, draft)
    if earlier is None and not draft.header.overlay_on:
        raise fail(
            "{id} amends nothing here and is not published, so there is nothing to compare it with.",
            "{id} 尚未发布，也不是本数据库中某一版本的修订，没有可对比的对象。",
            id=draft.lineage[0],
        )
    without_draft = []
    for name in with_draft.split("+"):
        if name != draft.header.id:
            without_draft.append(name)
        elif earlier:
            without_draft.append(pinned(earlier))
    return "+".join(filter(None, without_draft)), with_draft


def every_rulebook(library: Library) -> list[Rulebook]:
    """One for each edition, oldest first; then one for each overlay, on the first edition that it names."""
    parts = sorted(library.published, key=lambda part: _listing_order(part.header))
    available = {part.header.id for part in parts} | {part.lineage[0] for part in parts}
    books = []
    for part in parts:
        bases = part.header.overlay_on
        if bases and bases[0] not in available:  # its base has been withdrawn
            continue
        books.append(open_rulebook(library, standalone_code(part)).book)
    return books


def _listing_order(header: Header) -> tuple[bool, bool, date]:
    return not header.by_date, bool(header.overlay_on), header.in_force_from or date.max


@lru_cache(maxsize=32)
def _build_cached(editions: tuple[Edition, ...]) -> Rulebook:
    with deferred_parsing():
        return Rulebook(editions)


def _too_new_error(editions: Sequence[Edition]) -> RccheckError:
    return fail(
        "{code} was published by a newer rccheck. Upgrade to use it.",
        "{code} 由更新版本的 rccheck 发布，请升级后再使用。",
        code="+".join(edition.head["id"] for edition in editions),
    )


@lru_cache(maxsize=32)
def _lint(book: Rulebook) -> None:
    """Raises the first fault that lint finds in the rulebook."""
    from checker.rulebook.lint.runner import guarded_lint

    if faults := guarded_lint(book):
        head = Text("The parts of {code} do not fit together. ", "{code} 的各部分不相容。")
        raise RccheckError(head.fill(code="+".join(book.codes)) + faults[0].name + COLON + faults[0].why)
