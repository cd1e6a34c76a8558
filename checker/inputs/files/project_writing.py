"""Changes single values of a project file. Its other lines, comments too, stay as they are."""

import copy
import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from checker.base.binary import write_bytes
from checker.base.errors import RccheckError, fail
from checker.base.files import read_text
from checker.base.letterhead import LABELS, Letterhead
from checker.base.text import Lang, Text
from checker.base.yamlio import load_yaml
from checker.inputs.files.project import read_project

Keys = tuple[str, ...]  # from the top of the file down to one value
_INDENT = 2
_NEEDS_NO_QUOTES = re.compile(r"\w(?:[\w ./()@+-]*[\w)])?")


def change_project(path: Path, changes: Mapping[Keys, str | None]) -> None:
    """Sets each value, or removes it where it is None. The file is made if there is none."""
    original = ""
    if path.exists():
        read_project(path)  # a fault in the file is reported with its line
        original = read_text(path)
    text = original.replace("\r\n", "\n")
    if text and not text.endswith("\n"):
        text += "\n"
    expected = copy.deepcopy(load_yaml(text, str(path))) or {}
    try:
        for keys, value in changes.items():
            _change_data(expected, keys, value)
            text = _change_text(text, keys, value)
        is_as_expected = _without_empty(load_yaml(text, str(path)) or {}) == _without_empty(expected)
    except (yaml.YAMLError, RccheckError):
        is_as_expected = False
    if not is_as_expected:
        raise fail(
            "{path} was left as it is, because its layout cannot be changed safely. Write one “name: value” on a line.",
            "{path} 的书写格式无法安全改写，文件未改动。请改为每行一对“名称: 值”。",
            path=path,
        )
    if "\r\n" in original:
        text = text.replace("\n", "\r\n")
    write_bytes(path, text.encode())


def save_letterhead(path: Path, letterhead: Letterhead, lang: Lang) -> None:
    """Writes each entry under its name in this language, and removes it under the other."""
    changes: dict[Keys, str | None] = {}
    for name, value in letterhead._asdict().items():
        key = Text(name, LABELS[name].zh)
        changes["letter", key.en] = None
        changes["letter", key.zh] = None
        changes["letter", key(lang)] = value or None
    change_project(path, changes)


def _change_data(data: dict[str, Any], keys: Keys, value: str | None) -> None:
    for key in keys[:-1]:
        data[key] = data.get(key) or {}
        data = data[key]
    data[keys[-1]] = value


def _without_empty(data: dict[str, Any]) -> dict[str, Any]:
    kept = {}
    for key, value in data.items():
        if isinstance(value, dict):
            value = _without_empty(value)
        if value:
            kept[key] = value
    return kept


def _scalar(text: str) -> str:
    if _NEEDS_NO_QUOTES.fullmatch(text) and text.lower() != "null":
        return text
    return json.dumps(text, ensure_ascii=False)


def _block(keys: Keys, value: str, indent: int) -> str:
    """The lines that nest a value under these keys."""
    lines = [f"{' ' * (indent + _INDENT * depth)}{_scalar(key)}:" for depth, key in enumerate(keys)]
    return "\n".join(lines) + f" {_scalar(value)}\n"


def _change_text(text: str, keys: Keys, value: str | None) -> str:
    node = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    parent_key = None
    for depth, key in enumerate(keys):
        pairs = []
        if isinstance(node, yaml.MappingNode):
            pairs = [pair for pair in node.value if pair[0].value == key]
        if pairs:
            parent_key, node = pairs[0]
        elif value is None:
            return text
        else:
            return _insert(text, parent_key, node, keys[depth:], value)
    assert parent_key is not None
    assert node is not None
    if value is None:
        start = text.rfind("\n", 0, parent_key.start_mark.index) + 1
        return text[:start] + text[text.index("\n", node.end_mark.index) + 1 :]
    return f"{text[: parent_key.end_mark.index]}: {_scalar(value)}{text[node.end_mark.index :]}"


def _insert(text: str, parent_key: yaml.Node | None, parent: yaml.Node | None, keys: Keys, value: str) -> str:
    """Adds a value as the first entry of its parent, or at the end of the file if it has none."""
    if isinstance(parent, yaml.MappingNode) and parent.flow_style:
        entry = json.dumps(value, ensure_ascii=False)
        for key in reversed(keys):
            entry = f"{{{_scalar(key)}: {entry}}}"
        start = parent.start_mark.index + 1
        return f"{text[:start]}{entry[1:-1]}, {text[start:]}"
    if parent_key is None:
        return text + _block(keys, value, 0)
    indent = parent_key.start_mark.column + _INDENT
    if isinstance(parent, yaml.MappingNode):
        indent = parent.start_mark.column
    start = text.index("\n", parent_key.end_mark.index) + 1
    return text[:start] + _block(keys, value, indent) + text[start:]
