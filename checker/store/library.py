"""The rules database: the bundled rules, the office's own versions, and any draft that is being tried."""

import os
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from datetime import date
from functools import cache, cached_property, lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from checker.base.bundled import data_root
from checker.rulebook.edition import Edition
from checker.rulebook.loading.bundled_files import fingerprint
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.catalogue import VersionCatalogue
from checker.rulebook.versions.releases import read_releases
from checker.store.database import Database, Query, queries_on
from checker.store.editions import altered_rules_error, read_edition, store_edition
from checker.store.versions import read_bundled_versions, read_bundles, read_office_versions

if TYPE_CHECKING:
    from sqlalchemy import Connection

    from checker.rulebook.loading.draft import Draft, Drafter


class Library:
    """The database, with the rule files under `root` (by default the bundled ones) published in it."""

    def __init__(
        self, db: str | None = None, root: Path | None = None, rules: "str | os.PathLike[str] | Draft | None" = None
    ) -> None:
        """`rules` is a folder of draft rules, or a draft that has been read already."""
        self.database = Database(db)
        self.root = root or data_root()
        self._fingerprint = fingerprint(self.root)
        self._editions: dict[str, Edition] = {}  # by digest
        self._releases = cache(partial(read_releases, self.root))
        with self.database.querying() as query:
            self.catalogue = self.read_catalogue(query)
        if not _has_installed_rules(self.catalogue):
            self._install_bundled_rules()
        self.draft: Draft | None = None
        if isinstance(rules, str | os.PathLike):
            rules = self.drafter.read(Path(rules))
        self.use(rules)

    @property
    def published(self) -> list[Published]:
        return self.catalogue.published

    @cached_property
    def drafter(self) -> "Drafter":
        """Reads a rule folder as a draft that builds on this library's versions."""
        from checker.rulebook.loading.draft import Drafter

        return Drafter(self.catalogue, self.edition, self.root)

    def use(self, draft: "Draft | None") -> None:
        """Add a draft to the catalogue, in place of any earlier one. None removes the draft."""
        self.draft = draft
        if draft is None:
            self.catalogue = self.catalogue.with_draft(None)
            return
        self.catalogue = self.catalogue.with_draft(draft.published)
        self._editions[draft.marked.digest] = draft.marked

    def edition(self, digest: str) -> Edition:
        """Return the version with this digest. Each is read only once."""
        if digest not in self._editions:
            self._editions[digest] = self._read_edition(digest)
        return self._editions[digest]

    def _read_edition(self, digest: str) -> Edition:
        """A version that the catalogue lacks may be in the archive of an earlier release."""
        in_catalogue = any(version.digest == digest for version in self.catalogue.versions)
        if not in_catalogue:
            for release in self._releases():
                if release.holds(digest):
                    return release.edition(digest)
        stamp = self.database.stamp()
        if stamp is None:
            return _read_stored_edition(self.database, digest)
        return _read_unless_unchanged(_FileState(stamp, self.database), digest)

    def was_linted(self, book: Rulebook) -> bool:
        """Whether the parts of this rulebook have already passed lint together."""
        draft = self.draft
        if draft and draft.marked in book.editions:
            editions = list(book.editions)
            editions[editions.index(draft.marked)] = draft.edition  # lint saw it without the mark of a draft
            return editions in draft.companies
        with self.database.querying() as query:
            return _is_recorded_as_linted(query, book.digest)

    def read_catalogue(self, query: Query) -> VersionCatalogue:
        """Read the versions that the database holds now. The draft is not among them."""
        try:
            versions = read_bundled_versions(query, self._fingerprint) + read_office_versions(query)
        except (ValueError, TypeError, AttributeError):
            raise altered_rules_error("rccheck", self.database) from None
        bundles = read_bundles(query, versions)
        return VersionCatalogue(versions, date.today(), bundles=bundles, releases=self._releases)

    def _install_bundled_rules(self) -> None:
        from sqlalchemy import insert

        from checker.store.bundle import load_bundle
        from checker.store.models import BundleRow

        bundle = load_bundle(self.root, self._fingerprint)
        with self.database.writing() as connection:
            query = queries_on(connection)
            # Another command may have installed them while this one was loading the files.
            if not _has_installed_rules(self.read_catalogue(query)):
                for edition in bundle.editions:
                    store_edition(connection, edition)
                    connection.execute(insert(BundleRow), {"fingerprint": self._fingerprint, "digest": edition.digest})
                record_linted(connection, bundle.linted)
            self.catalogue = self.read_catalogue(query)


class LibrarySource(NamedTuple):
    """A database and any draft: all that is needed to open the same library again."""

    db: str | None = None
    draft: "Draft | None" = None

    def open(self) -> Library:
        """Open the library, with the versions that are published now."""
        return Library(self.db, rules=self.draft)


@dataclass(frozen=True)
class _FileState:
    """An SQLite file as it is until the next write."""

    stamp: Hashable
    database: Database = field(compare=False)


def _read_stored_edition(database: Database, digest: str) -> Edition:
    with database.querying() as query:
        return read_edition(query, digest, database)


@lru_cache(maxsize=32)
def _read_unless_unchanged(state: _FileState, digest: str) -> Edition:
    """A program that calls `check` again and again reads the rules once."""
    return _read_stored_edition(state.database, digest)


def _has_installed_rules(catalogue: VersionCatalogue) -> bool:
    return any(version.installed for version in catalogue.versions)


def _is_recorded_as_linted(query: Query, digest: str) -> bool:
    return bool(query("SELECT 1 FROM linted WHERE digest = :digest", digest=digest))


def record_linted(connection: "Connection", digests: Iterable[str]) -> None:
    """Record that the rulebooks with these digests have passed lint, so that opening them need not repeat it."""
    from sqlalchemy import text

    for digest in digests:
        if not _is_recorded_as_linted(queries_on(connection), digest):
            connection.execute(text("INSERT INTO linted (digest) VALUES (:digest)"), {"digest": digest})
