"""Reads which versions of the rules the database holds: those that came with rccheck, and the office's own."""

import json
from collections import defaultdict
from collections.abc import Sequence
from datetime import UTC, date, datetime

from checker.rulebook.schema.edition_file import Header
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.version import PublicationNote, Version
from checker.store.database import Query

# Every command runs these queries, so they skip the ORM, which is slow to import.
_EDITION_COLUMNS = "e.digest, CAST(e.head AS TEXT) AS head, CAST(e.lineage AS TEXT) AS lineage"
_SELECT_BUNDLED = (
    f"SELECT {_EDITION_COLUMNS}, e.published_at, "
    "e.digest IN (SELECT digest FROM bundle WHERE fingerprint = :fingerprint) AS installed "
    "FROM edition e WHERE e.digest IN (SELECT digest FROM bundle) ORDER BY e.published_at"
)
_SELECT_OFFICE = (
    f"SELECT {_EDITION_COLUMNS}, p.in_force_from, p.is_default, p.author, p.note, p.made_at, "
    "w.author, w.note, w.made_at "
    "FROM publication p JOIN edition e ON e.digest = p.digest "
    "LEFT JOIN withdrawal w ON w.digest = p.digest ORDER BY p.id"
)
_SELECT_BUNDLES = "SELECT fingerprint, digest FROM bundle"


def read_bundled_versions(query: Query, fingerprint: str) -> list[Version]:
    """Return the versions that came with any release, oldest first. `fingerprint` is that of the installed files."""
    versions = []
    for digest, head, lineage, published_at, installed in query(_SELECT_BUNDLED, fingerprint=fingerprint):
        publication = _parse_note("rccheck", "", published_at)
        versions.append(Version(_parse_published(digest, head, lineage), publication, installed=bool(installed)))
    return versions


def read_office_versions(query: Query) -> list[Version]:
    """Return the versions that the office has published, oldest first. Withdrawn ones are included."""
    versions = []
    for digest, head, lineage, in_force_from, is_default, author, note, made_at, *withdrawn in query(_SELECT_OFFICE):
        withdrawal = None
        if any(withdrawn):
            withdrawal = _parse_note(*withdrawn)
        version = Version(
            _parse_published(digest, head, lineage),
            _parse_note(author, note, made_at),
            by_office=True,
            in_force=date.fromisoformat(str(in_force_from)),
            default=bool(is_default),
            withdrawn=withdrawal,
        )
        versions.append(version)
    return versions


def read_bundles(query: Query, versions: Sequence[Version]) -> list[set[str]]:
    """Return the digests of each set of bundled rules, in the order in which their newest versions arrived."""
    bundles: dict[str, set[str]] = defaultdict(set)
    for fingerprint, digest in query(_SELECT_BUNDLES):
        bundles[fingerprint].add(digest)
    positions = {version.digest: position for position, version in enumerate(versions)}

    def newest_position(digests: set[str]) -> int:
        return max(positions.get(digest, 0) for digest in digests)

    return sorted(bundles.values(), key=newest_position)


def _parse_published(digest: str, head: str, lineage: str) -> Published:
    """Keys that a newer rccheck has added are left out. They matter only when that version is opened."""
    known = {key: value for key, value in json.loads(head).items() if key in Header.model_fields}
    return Published(Header.model_validate(known), digest, tuple(json.loads(lineage)))


def _parse_note(author: str, note: str, made_at: str | datetime) -> PublicationNote:
    return PublicationNote(author, note, _parse_time(made_at))


def _parse_time(stored: str | datetime) -> datetime:
    if isinstance(stored, str):
        stored = datetime.fromisoformat(stored)
    if stored.tzinfo is None:  # SQLite keeps no time zone
        return stored.replace(tzinfo=UTC)
    return stored
