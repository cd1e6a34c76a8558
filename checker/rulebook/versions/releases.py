"""The rule versions of each release, kept in rules/releases so that a version that was pinned always opens.

An archive is two lines of JSON, packed with xz. The first lists its versions, and is cheap to read alone.
The second holds their rules and the common rules. First use reads them in place of the rule files, if those are
unchanged.
"""

import hashlib
import json
import lzma
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any

from checker.base.binary import write_bytes
from checker.base.errors import RccheckError, fail
from checker.rulebook.edition import SECTIONS, Edition
from checker.rulebook.loading.bundled_files import fingerprint
from checker.rulebook.schema.edition_file import Header
from checker.rulebook.versions.by_date import Published

FOLDER = Path("rules", "releases")
ENDING = ".jsonl.xz"
CHECKSUMS = FOLDER / "SHA256SUMS"  # lists every archive, as sha256sum prints it


@dataclass(frozen=True)
class Release:
    """The archive of one release. `parts` are its editions and overlays, whose rules are read when first needed."""

    path: Path
    made_at: datetime
    parts: tuple[Published, ...]
    common_digest: str
    fingerprint: str = ""  # of the rule files from which it was made
    linted: tuple[str, ...] = ()  # the digests of the rulebooks that passed lint

    @property
    def name(self) -> str:
        return self.path.name.removesuffix(ENDING)

    def holds(self, digest: str) -> bool:
        return any(part.digest == digest for part in self.parts)

    @cached_property
    def _rules(self) -> Any:
        return _read_line(self.path, 1)

    def edition(self, digest: str) -> Edition:
        """One of `parts`, or the common rules. Its content is checked against the digest."""
        try:
            stored = self._rules[digest]
            sections = {section: {} for section in SECTIONS} | stored["sections"]
            edition = Edition(stored["head"], sections, tuple(stored["lineage"]))
        except (KeyError, TypeError):
            raise _damaged(self.path) from None
        if edition.digest != digest:
            raise _damaged(self.path)
        return edition

    @property
    def common(self) -> Edition:
        return self.edition(self.common_digest)


def read_releases(root: Path) -> list[Release]:
    """The releases under `root`, oldest first. Their rules are not read yet."""
    releases = [_read_release(path) for path in (root / FOLDER).glob(f"*{ENDING}")]
    return sorted(releases, key=lambda release: [int(number) for number in re.findall(r"\d+", release.name)])


def add_release(
    root: Path, name: str, editions: list[Edition], common: Edition, made_at: datetime, linted: Sequence[str] = ()
) -> Path:
    """Writes the archive, and lists it in the checksums. An archive that exists is never replaced."""
    path = root / FOLDER / f"{name}{ENDING}"
    if path.exists() or path.name in listed_archives(root):
        raise fail(
            "Release {name} is archived already. Raise the version first.",
            "发行版 {name} 已存档，请先更新版本号。",
            name=name,
        )
    facts = {"made_at": made_at.isoformat(), "fingerprint": fingerprint(root), "linted": list(linted)}
    data = _pack_archive(editions, common, facts)
    checksums = listed_archives(root) | {path.name: hashlib.sha256(data).hexdigest()}
    path.parent.mkdir(exist_ok=True)
    write_bytes(path, data)
    lines = [f"{checksum}  {file}\n" for file, checksum in checksums.items()]
    write_bytes(root / CHECKSUMS, "".join(lines).encode())
    return path


def listed_archives(root: Path) -> dict[str, str]:
    """The checksum of each archive, by its file's name."""
    if not (root / CHECKSUMS).exists():
        return {}
    lines = (root / CHECKSUMS).read_text(encoding="utf-8").splitlines()
    return {file: checksum for checksum, file in map(str.split, lines)}


def _pack_archive(editions: list[Edition], common: Edition, facts: dict[str, Any]) -> bytes:
    versions = [{"digest": edition.digest, "head": edition.head, "lineage": edition.lineage} for edition in editions]
    index = {**facts, "common": common.digest, "versions": versions}
    rules = {
        edition.digest: {"head": edition.head, "lineage": edition.lineage, "sections": edition.sections}
        for edition in (common, *editions)
    }
    lines = [json.dumps(line, ensure_ascii=False, separators=(",", ":")) + "\n" for line in (index, rules)]
    return lzma.compress("".join(lines).encode())


def _read_release(path: Path) -> Release:
    index = _read_line(path, 0)
    try:
        parts = tuple(
            Published(Header.model_validate(version["head"]), version["digest"], tuple(version["lineage"]))
            for version in index["versions"]
        )
        made_at = datetime.fromisoformat(index["made_at"])
        linted = tuple(index.get("linted", ()))
        return Release(path, made_at, parts, index["common"], index.get("fingerprint", ""), linted)
    except (KeyError, TypeError, ValueError):
        raise _damaged(path) from None


def _read_line(path: Path, number: int) -> Any:
    """One line of an archive as JSON, counted from 0."""
    try:
        with lzma.open(path) as stream:
            for _ in range(number):
                stream.readline()
            return json.loads(stream.readline())
    except (OSError, EOFError, ValueError, lzma.LZMAError):
        raise _damaged(path) from None


def _damaged(path: Path) -> RccheckError:
    return fail(
        "{path}, which holds the rules of an earlier release, is damaged. Install rccheck again.",
        "存放早期发行版规则的 {path} 已损坏，请重新安装 rccheck。",
        path=path,
    )
