"""Publishing and withdrawing an office's versions. Each is checked and written while the write lock is held."""

from dataclasses import replace
from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection, func, insert, select
from sqlmodel import col

from checker.base.errors import RccheckError, fail
from checker.base.text import SENTENCES, Text
from checker.rulebook.loading.draft import Draft
from checker.rulebook.loading.safe_files import Files
from checker.rulebook.rulebook import joint_digest
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.catalogue import VersionCatalogue
from checker.rulebook.versions.version import PublicationNote, Version, pinned
from checker.store.database import queries_on
from checker.store.editions import read_edition, store_edition
from checker.store.library import Library, record_linted
from checker.store.models import PublicationRow, WithdrawalRow


class PublicationTerms(NamedTuple):
    """What the author states when publishing a version."""

    author: str
    note: str = ""
    in_force: date | None = None  # by default the edition's own first day, else today
    default: bool | None = None  # by default as the version before


class Publication(NamedTuple):
    """The result of publishing."""

    version: Version
    new: bool  # false if the database had this content already
    follows: Version | None  # the latest version of its id before this


def find_existing(catalogue: VersionCatalogue, draft: Draft, terms: PublicationTerms) -> Publication | None:
    """Return the stored version if publishing would add nothing. Raise if the draft may not be published."""
    header = draft.edition.header
    identical = catalogue.by_digest(draft.edition.digest)
    latest = _latest_office_version(catalogue, header.id)
    if identical and identical.withdrawn:
        raise fail(
            "These are the rules of {name}, which {by} withdrew ({why}). Change them before you publish them again.",
            "这些规则即 {name}，已由 {by} 撤回（{why}）。请修改后再发布。",
            name=pinned(identical.published),
            by=identical.withdrawn.author,
            why=identical.withdrawn.note,
        )
    if identical and not _changes_terms(identical, terms):
        return Publication(identical, new=False, follows=latest)
    if _has_bundled_id(catalogue, draft):
        raise fail(
            "{id} comes with rccheck. Give your rules an id of their own, and “amends: {id}”.",
            "{id} 是 rccheck 自带的规则库，会随升级而更新。请另取代号，并写明“amends: {id}”。",
            id=header.id,
        )
    if latest and bool(latest.published.header.overlay_on) != bool(header.overlay_on):
        raise fail(
            "An id cannot change between an edition and an overlay. Give {id} another.",
            "同一代号不能在规范版本与附加规范之间转换，请为 {id} 另取代号。",
            id=header.id,
        )
    return None


def _latest_office_version(catalogue: VersionCatalogue, edition_id: str) -> Version | None:
    for version in reversed(catalogue.of(edition_id)):
        if version.by_office and not version.withdrawn:
            return version
    return None


def _changes_terms(version: Version, terms: PublicationTerms) -> bool:
    """Whether the terms give an office's version another first day, or change whether it is the default."""
    if not version.by_office:
        return False
    changes_day = terms.in_force is not None and terms.in_force != version.in_force
    changes_default = terms.default is not None and terms.default != version.default
    return changes_day or changes_default


def _has_bundled_id(catalogue: VersionCatalogue, draft: Draft) -> bool:
    """Whether the draft's id belongs to rules that come with rccheck.

    An id stays the office's if the office has published it, or if the release that the folder builds on lacked it.
    """
    edition_id = draft.edition.header.id
    versions = catalogue.of(edition_id)
    if not versions or any(version.by_office for version in versions):
        return False
    roots = catalogue.roots(draft.edition.published)
    if not roots:
        return True
    bundle = catalogue.first_bundle(roots)
    return bundle is None or edition_id in bundle


def publish(library: Library, draft: Draft, terms: PublicationTerms) -> Publication:
    """Store a draft as a new version. It must have passed lint and its examples."""
    database = library.database
    edition = draft.edition
    with database.writing() as connection:
        catalogue = library.read_catalogue(queries_on(connection))
        existing = find_existing(catalogue, draft, terms)
        if existing:
            return existing
        latest = _latest_office_version(catalogue, edition.header.id)
        version = Version(
            Published(edition.header, edition.digest, edition.lineage),
            PublicationNote(terms.author, terms.note, database.now()),
            by_office=True,
            in_force=_first_day(catalogue, draft, terms),
            default=_becomes_default(terms, latest),
        )
        if version.default:
            _refuse_unusable_default(replace(catalogue, versions=[*catalogue.versions, version]), version)
        store_edition(connection, edition)
        read_edition(queries_on(connection), edition.digest, database)  # never keep what cannot be read back
        record_linted(connection, map(joint_digest, draft.companies))
        _insert_publication(connection, version, draft.files)
        library.catalogue = library.read_catalogue(queries_on(connection))
    library.use(None)
    return Publication(version, new=True, follows=latest)


def _first_day(catalogue: VersionCatalogue, draft: Draft, terms: PublicationTerms) -> date:
    if terms.in_force:
        return terms.in_force
    identical = catalogue.by_digest(draft.edition.digest)
    if identical:
        return identical.in_force
    return draft.edition.header.in_force_from or catalogue.today


def _becomes_default(terms: PublicationTerms, latest: Version | None) -> bool:
    if terms.default is not None:
        return terms.default
    return latest is not None and latest.default


def _insert_publication(connection: Connection, version: Version, files: Files) -> None:
    last_id = connection.scalar(select(func.max(PublicationRow.id))) or 0
    row = {
        "id": last_id + 1,
        "digest": version.digest,
        "in_force_from": version.in_force,
        "is_default": version.default,
        "files": files,
        **_note_columns(version.publication),
    }
    connection.execute(insert(PublicationRow), row)


def _note_columns(note: PublicationNote) -> dict[str, object]:
    return {"author": note.author, "note": note.note, "made_at": note.at}


def _refuse_unusable_default(catalogue: VersionCatalogue, version: Version) -> None:
    """A default that cannot be chosen would stop, or mislead, everyone who gives no --code."""
    first_day = max(version.in_force, catalogue.today)
    last_day = version.published.header.in_force_until or date.max
    day = min(first_day, last_day)
    message = Text(
        "{id} cannot be the default; publish it with --no-default. "
        "It does not build on the rules that are in force on {day}.",
        "{id} 不能设为默认，请用 --no-default 发布。它并非以 {day} 施行的规则为基础。",
    ).fill(id=version.id, day=day)
    try:
        chosen_parts = catalogue.choose(None, day).parts
    except RccheckError as error:
        raise RccheckError(message + SENTENCES + error.text) from None
    if version.published not in chosen_parts:
        raise RccheckError(message)


def withdraw(library: Library, name: str, author: str, reason: str) -> tuple[Version, bool]:
    """Take a version out of use. Return it, and whether it was in use until now.

    `name` must be ID@DIGEST, so that nobody withdraws a newer version by mistake.
    """
    with library.database.writing() as connection:
        catalogue = library.read_catalogue(queries_on(connection))
        part = catalogue.find(name)
        version = catalogue.by_digest(part.digest)
        if version is None or not version.by_office:
            raise fail(
                "{name} comes with rccheck and cannot be withdrawn. Amend it instead.",
                "{name} 是 rccheck 自带的规则，不能撤回；如有错误请另行修订。",
                name=pinned(part),
            )
        if "@" not in name:
            raise fail("Name the version, as in {name}.", "请写明版本，如 {name}。", name=pinned(part))
        was_in_use = not version.withdrawn
        if was_in_use:
            note = PublicationNote(author, reason, library.database.now())
            connection.execute(insert(WithdrawalRow), {"digest": version.digest, **_note_columns(note)})
        library.catalogue = library.read_catalogue(queries_on(connection))
    return version, was_in_use


def written_files(library: Library, digest: str) -> Files | None:
    """Return the folder as its author wrote it. Versions that come with rccheck have none."""
    query = select(col(PublicationRow.files)).where(col(PublicationRow.digest) == digest)
    with library.database.reading() as connection:
        return connection.scalar(query.order_by(col(PublicationRow.id).desc()).limit(1))
