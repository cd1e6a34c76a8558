"""The project file, which holds what would otherwise be typed as --set, --map and --case each time.

It also states the facts of the building, values for single members, and the heading of the review letter.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker.base.errors import at_line, did_you_mean, fail
from checker.base.files import decode_text, read_bytes
from checker.base.letterhead import LABELS, Letterhead
from checker.base.text import COMMA, Text

PROJECT_FILE = "rccheck.yaml"
_MOST_BYTES = 10**7
_KEYS = ("set", "map", "cases", "building", "members", "letter")
_UNKNOWN_KEY = Text("“{key}” is not one of {keys}.", "“{key}”不是 {keys} 之一。")


@dataclass
class Project:
    """The pairs of a project file. `path` is None if there is no such file."""

    path: Path | None = None
    shared: dict[str, str] = field(default_factory=dict)
    mapping: dict[str, str] = field(default_factory=dict)
    cases: dict[str, str] = field(default_factory=dict)
    building: dict[str, str] = field(default_factory=dict)
    members: dict[str, dict[str, str]] = field(default_factory=dict)  # by member, and then by field
    letterhead: Letterhead = field(default_factory=Letterhead)


def project_file_for(source: Path) -> Path:
    """Where the project file of a schedule, or of a results folder, would be."""
    if source.is_dir():
        return source / PROJECT_FILE
    return source.parent / PROJECT_FILE


def find_project_file(files: Sequence[Path]) -> Path | None:
    """The project file in the folder of these files, or in these folders, if there is one.

    A project's values must not reach another's members, so it is an error if the files are in several folders.
    """
    folders = {project_file_for(file).parent.resolve(): project_file_for(file) for file in files}
    project_files = [path for path in folders.values() if path.is_file()]
    if not project_files:
        return None
    # A results folder and the schedules that are given with it are one project.
    is_one_project = len(project_files) == 1 and sum(file.is_dir() for file in files) == 1 and len(folders) == 2
    if len(folders) > 1 and not is_one_project:
        raise fail(
            "The schedules are in several folders, so {paths} may not be meant for all. Name one with --project.",
            "构件表位于不同的文件夹，{paths} 未必适用于全部。请用 --project 指定。",
            paths=COMMA.join(project_files),
        )
    return project_files[0]


def read_project(path: Path) -> Project:
    """Reads a project file. An error names its line."""
    from checker.base.yamlio import line_of, load_yaml

    name = str(path)
    document = load_yaml(decode_text(read_bytes(path, _MOST_BYTES), path), name) or {}
    if not isinstance(document, dict):
        why = Text("a project file has the keys {keys}.", "项目文件应包含以下键：{keys}。")
        raise at_line(name, 1, why.fill(keys=COMMA.join(_KEYS)))
    for key, pairs in document.items():
        line = line_of(document, (key,), None)
        if key not in _KEYS:
            why = _UNKNOWN_KEY.fill(key=key, keys=COMMA.join(_KEYS))
            raise at_line(name, line, why + did_you_mean(key, _KEYS))
        groups = [pairs]
        if key == "members" and isinstance(pairs, dict):
            groups = list(pairs.values())
        if not all(map(_holds_text_pairs, groups)):
            why = Text("write one “name: value” on each line below.", "其下每行应写一对“名称: 值”。")
            raise at_line(name, line, why)
    return Project(
        path,
        shared=_as_text_pairs(document.get("set")),
        mapping=_as_text_pairs(document.get("map")),
        cases=_as_text_pairs(document.get("cases")),
        building=_as_text_pairs(document.get("building")),
        members={member: _as_text_pairs(pairs) for member, pairs in (document.get("members") or {}).items()},
        letterhead=_read_letterhead(document, name),
    )


def _read_letterhead(document: dict[str, Any], file: str) -> Letterhead:
    """Each entry has its English name or its Chinese label."""
    from checker.base.yamlio import line_of

    names = {name: name for name in LABELS} | {label.zh: name for name, label in LABELS.items()}
    entries = {}
    for key, value in _as_text_pairs(document.get("letter")).items():
        if key not in names:
            why = _UNKNOWN_KEY.fill(key=key, keys=COMMA.join(Text(name, label.zh) for name, label in LABELS.items()))
            raise at_line(file, line_of(document, ("letter", key), None), why + did_you_mean(key, names))
        entries[names[key]] = " ".join(value.split())
    return Letterhead(**entries)


def _holds_text_pairs(pairs: object) -> bool:
    if pairs is None:
        return True
    return isinstance(pairs, dict) and all(isinstance(value, str | None) for value in pairs.values())


def _as_text_pairs(pairs: dict[str, str | None] | None) -> dict[str, str]:
    return {name: value or "" for name, value in (pairs or {}).items()}
