"""Loads the rules that come with rccheck, on first use of a database."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from checker.base.errors import RccheckError
from checker.rulebook.edition import Edition
from checker.rulebook.rulebook import Rulebook, joint_digest
from checker.rulebook.versions.by_date import by_date
from checker.rulebook.versions.releases import read_releases


class Bundle(NamedTuple):
    """The bundled editions and overlays, and the digests of the rulebooks made of them that have passed lint."""

    editions: list[Edition]
    linted: list[str]


@dataclass(frozen=True)
class _RuleFiles:
    """The files under a root. Two copies with the same content are equal."""

    fingerprint: str
    root: Path = field(compare=False)


def load_bundle(root: Path, fingerprint: str) -> Bundle:
    """Return the rules under `root`. A program with several databases loads them once."""
    return _load_once(_RuleFiles(fingerprint, root))


@lru_cache(maxsize=64)
def _load_once(files: _RuleFiles) -> Bundle:
    """Files that are exactly those of a release were resolved and linted when it was archived."""
    with suppress(RccheckError):  # the files serve where an archive is damaged
        for release in read_releases(files.root):
            if release.fingerprint == files.fingerprint:
                return Bundle([release.edition(part.digest) for part in release.parts], list(release.linted))
    return read_bundle(files.root, for_all_days=False)


def read_bundle(root: Path, for_all_days: bool) -> Bundle:
    """Read and lint the rule files. Today's rulebook is linted as a whole, or that of every day."""
    from checker.rulebook.lint.formulas import lint
    from checker.rulebook.loading.resolve import load_editions

    editions = {edition.header.id: edition for edition in load_editions(root)}
    linted = []
    for overlay in editions.values():  # loading has linted each overlay on each of its editions
        linted += [joint_digest([editions[base_id], overlay]) for base_id in overlay.header.overlay_on]
    days: list[date | None] = [None]
    if for_all_days:
        days += _days_of_change(editions.values())
    available = [edition.published for edition in editions.values()]
    for day in days:
        # If a day has no rulebook, or a faulty one, the command that asks for it says so.
        with suppress(RccheckError):
            parts = [editions[part.header.id] for part in by_date(available, day, date.today()).parts]
            if joint_digest(parts) not in linted and not lint(Rulebook(parts)):
                linted.append(joint_digest(parts))
    return Bundle(list(editions.values()), linted)


def _days_of_change(editions: Iterable[Edition]) -> list[date]:
    """Return the days on which a code came into force, or was no longer in force."""
    days = set()
    for edition in editions:
        header = edition.header
        if header.in_force_from:
            days.add(header.in_force_from)
        if header.in_force_until:
            days.add(header.in_force_until + timedelta(days=1))
    return sorted(days)
