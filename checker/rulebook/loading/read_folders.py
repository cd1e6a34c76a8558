"""Rule folders on disk, read but not yet resolved."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any, TypeVar

from pydantic import ValidationError

from checker.base.errors import did_you_mean
from checker.base.files import read_text
from checker.base.text import Text
from checker.base.yamlio import LineError, line_of, load_yaml
from checker.rulebook.edition import SECTIONS, children_of
from checker.rulebook.loading.bundled_files import EXAMPLES, TABLES, bundled_files
from checker.rulebook.loading.errors import Faults, schema_faults
from checker.rulebook.schema.base import Model
from checker.rulebook.schema.edition_file import WrittenHeader

COMMON = "common"
HEADER_FILE = "edition.yaml"
WORKBOOK = "workbook"  # a key of the header file, which is taken out before the folder is read
WORKBOOK_RULES = "from-workbook.yaml"  # the file that the workbook stands for
CONFIRMED = "confirmed"
_ModelT = TypeVar("_ModelT", bound=Model)
_NOT_A_MAP = Text("keys and values are expected here.", "此处应为键值对。")
_NOT_AN_EXAMPLE = Text(
    "a file in examples/ holds only “examples”. Move “{key}” to a file beside edition.yaml.",
    "examples/ 中的文件只能含“examples”。请将“{key}”移至与 edition.yaml 同级的文件中。",
)
_NOT_A_SECTION = Text("“{key}” is not a section of a rule file.", "规则文件中没有“{key}”这一部分。")
_PROSE = ("title", "note", "reading", "case", "why", "message", "source", "symbol", "clause")


@dataclass(frozen=True)
class WrittenRule:
    """One rule as it stands in its file."""

    body: dict[str, Any]
    file: str
    line: int | None
    topic: str = ""

    def error(self, why: Text, path: tuple[Any, ...] = ()) -> LineError:
        """An error at the line of the key that `path` leads to, or at the rule itself."""
        return LineError(self.file, line_of(self.body, path, self.line), why)

    def error_at(self, why: Text, word: str) -> LineError:
        """An error at the first line that has this word outside prose, or else at the rule itself."""
        if not word:
            return self.error(why)
        pattern = re.compile(rf"(?<!\w){re.escape(word)}(?!\w)")
        return self.error(why, next(_paths_to(self.body, pattern), ()))

    def validate(self, model: type[_ModelT], body: dict[str, Any], name: str, faults: Faults) -> _ModelT | None:
        """`body` as a model. If it has faults, they are added to `faults` and the result is None."""
        try:
            return model.model_validate(body)
        except ValidationError as error:
            for path, why in schema_faults(error, model, body, name):
                faults.add(self.error(why, path))
        return None


def _paths_to(node: Any, pattern: re.Pattern[str]) -> Iterator[tuple[Any, ...]]:
    """The path to each key or value that matches, outside prose."""
    for key, child in children_of(node):
        if key in _PROSE:
            continue
        if any(isinstance(text, str) and pattern.search(text) for text in (key, child)):
            yield (key,)
        for path in _paths_to(child, pattern):
            yield (key, *path)


@dataclass
class Folder:
    """The rules and tables of one edition, overlay, or the common part."""

    id: str
    head: WrittenRule | None = None
    header: WrittenHeader | None = None
    sections: dict[str, dict[str, WrittenRule]] = field(default_factory=lambda: {section: {} for section in SECTIONS})
    confirmed: dict[str, WrittenRule] = field(default_factory=dict)
    unread: bool = False  # a file could not be read, so a name that seems unknown may stand in it

    def read(self, file: str, text: str, faults: Faults, subfolder: str = "") -> bool:
        """Adds the rules of one file, and says whether it is valid YAML. `subfolder` is TABLES, EXAMPLES or empty."""
        path = PurePosixPath(file)
        is_table = subfolder == TABLES
        is_header = not subfolder and path.name == HEADER_FILE
        try:
            body = load_yaml(text, file, faults.add)
            if body is None and not is_table and not is_header:  # a file of rules may hold only comments
                body = {}
            if not isinstance(body, dict):
                raise LineError(file, 1, _NOT_A_MAP)
        except LineError as error:
            faults.add(error)
            self.unread = True
            return False
        content = WrittenRule(body or {}, file, 1)
        if is_table:
            _add_rule(self.sections["tables"], path.stem, content, faults)
        elif is_header:
            self.header = content.validate(WrittenHeader, content.body, "edition", faults)
            self.head = content
        else:
            self._read_sections(content, path.stem, faults)
        if subfolder == EXAMPLES:
            _require_only_examples(content, faults)
        return True

    def _read_sections(self, content: WrittenRule, topic: str, faults: Faults) -> None:
        known: Mapping[str, dict[str, WrittenRule]] = {**self.sections, CONFIRMED: self.confirmed}
        for section, rules in content.body.items():
            if section not in known:
                why = _NOT_A_SECTION.fill(key=section) + did_you_mean(section, known)
                faults.add(content.error(why, (section,)))
                self.unread = True
            elif isinstance(rules, dict):
                for name, body in rules.items():
                    rule = WrittenRule(body, content.file, line_of(rules, (name,), None), topic)
                    _add_rule(known[section], name, rule, faults)
            elif rules is not None:
                faults.add(content.error(_NOT_A_MAP, (section,)))
                self.unread = True


def _require_only_examples(content: WrittenRule, faults: Faults) -> None:
    for section in content.body:
        if section in (*SECTIONS, CONFIRMED) and section != EXAMPLES:
            faults.add(content.error(_NOT_AN_EXAMPLE.fill(key=section), (section,)))


def _add_rule(rules: dict[str, WrittenRule], name: str, rule: WrittenRule, faults: Faults) -> None:
    if not isinstance(rule.body, dict):
        faults.add(LineError(rule.file, rule.line, _NOT_A_MAP))
    elif earlier := rules.get(name):
        why = Text("{name} is also defined in {file}. Keep one.", "{name} 已在 {file} 中定义，请只保留一处。")
        faults.add(rule.error(why.fill(name=name, file=earlier.file)))
    else:
        rules[name] = rule


def read_folders(root: Path, faults: Faults, only: str | None = None) -> dict[str, Folder]:
    """Everything under `root`/rules and `root`/tables, by edition id."""
    folders = {COMMON: Folder(COMMON)}
    for subfolder, path in bundled_files(root):
        name = path.split("/")[1]
        if only in (None, name):
            folder = folders.setdefault(name, Folder(name))
            folder.read(path, read_text(root / path), faults, subfolder)
    for name, folder in folders.items():
        if name != COMMON and (folder.header is None or folder.header.id != name):
            why = Text("it must exist and say “id: {id}”.", "此文件必须存在，且写明“id: {id}”。").fill(id=name)
            faults.add(LineError(f"rules/{name}/{HEADER_FILE}", None, why))
            faults.raise_any()
    return folders
