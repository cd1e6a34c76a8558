"""The names that rules define, and the same rules with some of those names changed."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cache
from types import UnionType
from typing import Annotated, Any, Union, get_args, get_origin, get_type_hints

from checker.language.parser import RESERVED, tokens
from checker.rulebook.edition import NOT_RULES, SECTIONS, Document, Sections
from checker.rulebook.schema.base import RENAMED, Formula, Identifier, Model
from checker.rulebook.schema.curves import Curve
from checker.rulebook.schema.example import Example, Expected
from checker.rulebook.schema.figures import Figure
from checker.rulebook.schema.fixes import Move
from checker.rulebook.schema.groups import CheckGroup
from checker.rulebook.schema.input_layouts import SLOT, Heading, Layout, LayoutPart, NoteKind
from checker.rulebook.schema.overview import ShownIndex
from checker.rulebook.schema.rules import Case, Check, Quantity
from checker.rulebook.schema.table import Table

PREFIX = RENAMED
_TITLE_SUFFIX = " (rccheck)"
VALUES = "values"  # fields, quantities and the columns of drawings share their names
WORDS = "words"  # the titles and other words that may head a column
Name = tuple[str, str]  # its kind (VALUES, WORDS or a section), and the name itself

# An `Identifier` in the schema names a value. These keys name another kind; with None, nothing that is shared.
_KINDS: dict[tuple[type[Model], str], str | None] = {
    (Table, "keys"): None,
    (Table, "columns"): None,
    (Quantity, "refusals"): None,
    (Case, "asks"): VALUES,
    (Check, "part_of"): "checks",
    (CheckGroup, "checks"): "checks",
    (CheckGroup, "routine"): "checks",
    (Move, "only_for"): "checks",
    (Move, "first_for"): "checks",
    (Curve, "checks"): "checks",
    (ShownIndex, "check"): "checks",
    (Figure, "rules"): "checks",
    (Curve, "sweep"): VALUES,
    (NoteKind, "check"): "checks",
    (Heading, "guess_without"): VALUES,
    (Heading, "layout"): "layouts",
    (Example, "checks"): "checks",
    (Example, "member"): VALUES,
    (Example, "values"): VALUES,
    (Example, "refused"): VALUES,
    (Example, "warned"): VALUES,
    (Expected, "missing"): VALUES,
}
# Keys that name the columns of a user's table, which may be the layout's own.
_READS_COLUMNS = {Layout: ("needs", "needs_any", "lacks", "units"), LayoutPart: ("when", "when_any", "lacks")}


def names_in(rules: Iterable[Sections]) -> set[Name]:
    """Every name that the rules of some editions define."""
    names: set[Name] = set()
    for sections in rules:
        for section, bodies in sections.items():
            for key, body in bodies.items():
                names.update(names_of(section, key, body))
    return names


def names_of(section: str, key: str, body: Document) -> Iterator[Name]:
    """The names that one rule defines. The rule need not have passed the schema."""
    if section in NOT_RULES:
        return
    is_column = section == "fields" or (section == "headers" and "title" in body)
    if is_column:
        yield VALUES, key
        yield from _header_words([key]) + _header_words(body.get("title"))
    elif section == "quantities":
        yield VALUES, key
    if section == "headers":
        yield from _header_words(body.get("names"))
    if section not in ("fields", "quantities"):
        yield section, key


def _header_words(node: object) -> list[Name]:
    """The texts in a list, or in a title, as names of the kind WORDS."""
    if isinstance(node, dict):
        node = list(node.values())
    if not isinstance(node, list):
        return []
    return [(WORDS, word.casefold()) for word in node if isinstance(word, str)]


def renamed(sections: Sections, names: Collection[Name]) -> Sections:
    """The same rules, with PREFIX before each of `names` wherever it is defined or used."""
    renamer = _Renamer(names)
    changed = {}
    for section, bodies in sections.items():
        changed[section] = dict(renamer.rename_rule(section, key, body) for key, body in bodies.items())
    return changed


@cache
def _hints(model: type[Model]) -> Mapping[str, Any]:
    return get_type_hints(model, include_extras=True)


class _Renamer:
    """Copies rules with new names. The schema's types tell it which texts are names or formulas."""

    def __init__(self, names: Collection[Name]) -> None:
        self.names = names
        self.layout: Document = {}  # the layout that is being copied, if any

    def new_name(self, kind: str, name: str) -> str:
        if (kind, name) in self.names:
            return PREFIX + name
        return name

    def rename_rule(self, section: str, key: str, body: Document) -> tuple[str, Document]:
        """The rule's new key and body."""
        self.layout = body if section == "layouts" else {}
        body = self.rename_in_model(SECTIONS[section], body)
        if section == "headers":
            return self.rename_heading(key, body)
        if section == "fields":
            return self.new_name(VALUES, key), self.rename_title(body)
        if section == "quantities":
            return self.new_name(VALUES, key), body
        return self.new_name(section, key), body

    def rename_title(self, body: Document) -> Document:
        """Adds a suffix to a title that the office uses, so that a column with that title leads to the office's."""
        title = dict(body["title"])
        for lang, word in title.items():
            if (WORDS, word.casefold()) in self.names:
                title[lang] = word + _TITLE_SUFFIX
        return body | {"title": title}

    def rename_heading(self, key: str, body: Document) -> tuple[str, Document]:
        new_key = self.new_name("headers", key)
        column = self.new_name(VALUES, body.get("field") or key)
        if "title" in body:
            body = self.rename_title(body)
        if "field" in body or column != new_key:
            body["field"] = column
        if "names" in body:
            body["names"] = [word for word in body["names"] if (WORDS, word.casefold()) not in self.names]
        return new_key, body

    def rename_in_model(self, model: type[Model], body: Document) -> Document:
        changed: Document = {}
        for key, node in body.items():
            if (model, key) in _KINDS:
                changed[key] = self.rename_listed(_KINDS[model, key], node)
            elif key in _READS_COLUMNS.get(model, ()):
                changed[key] = self.rename_listed(VALUES, node, in_layout=True)
            elif key == "takes" and model in _READS_COLUMNS:
                changed[key] = self.rename_in_takes(node)
            else:
                changed[key] = self.rename_by_type(_hints(model).get(key), node)
        if model is Example and "checks" in body:
            checks = changed["checks"]
            changed["checks"] = {name: self.rename_in_model(Expected, expected) for name, expected in checks.items()}
        return changed

    def rename_listed(self, kind: str | None, node: Any, in_layout: bool = False) -> Any:
        """Renames one name, a list of names, or the keys of a map."""
        if kind is None:
            return node
        if isinstance(node, dict):
            return {self.rename_listed(kind, key, in_layout): value for key, value in node.items()}
        if isinstance(node, list):
            return [self.rename_listed(kind, item, in_layout) for item in node]
        if in_layout and ("program" in self.layout or node in self.layout.get("columns", ())):
            return node  # a column of the layout's own
        return self.new_name(kind, node)

    def rename_in_takes(self, takes: Document) -> Document:
        changed = {}
        for field, templates in takes.items():
            changed[self.new_name(VALUES, field)] = [SLOT.sub(self.rename_slot, template) for template in templates]
        return changed

    def rename_slot(self, slot: re.Match[str]) -> str:
        column = self.rename_listed(VALUES, slot["name"], in_layout=True)
        return slot[0].replace(slot["name"], column, 1)

    def rename_by_type(self, hint: Any, node: Any) -> Any:
        """`hint` is the type that the schema gives to `node`."""
        if isinstance(node, str) and hint == Formula:
            return self.rename_in_formula(node)
        if isinstance(node, str) and hint == Identifier:
            return self.new_name(VALUES, node)
        origin = get_origin(hint)
        arguments = get_args(hint)
        if origin is Annotated:
            return self.rename_by_type(arguments[0], node)
        if origin in (Union, UnionType):
            for option in arguments:
                node = self.rename_by_type(option, node)
            return node
        if origin is tuple and isinstance(node, list):
            return [self.rename_by_type(arguments[0], item) for item in node]
        if origin is dict and isinstance(node, dict):
            key_hint, value_hint = arguments
            return {
                self.rename_by_type(key_hint, key): self.rename_by_type(value_hint, value)
                for key, value in node.items()
            }
        if isinstance(hint, type) and issubclass(hint, Model) and isinstance(node, dict):
            return self.rename_in_model(hint, node)
        return node

    def rename_in_formula(self, text: str) -> str:
        if not any(name in text for _, name in self.names):
            return text
        matches = tokens(text)
        words = [match[0].strip() for match in matches]
        # From the end, so that the positions of the earlier words stay true.
        for index in reversed(range(len(matches))):
            if not matches[index]["name"]:
                continue
            if kind := _kind_at(words, index):
                start, end = matches[index].span("name")
                text = text[:start] + self.new_name(kind, words[index]) + text[end:]
        return text


def _kind_at(words: list[str], index: int) -> str | None:
    """What a word of a formula names. None for a function, a part, a table's column, a solver or its argument."""
    next_word = _word_at(words, index + 1)
    third_word_after = _word_at(words, index + 3)
    if _word_at(words, index - 1) == ".":  # a part, or a table's column
        return None
    if next_word == "(" and third_word_after != "=":  # a function, unlike name(other = value)
        return None
    if _is_word_of_link(words, index):
        return None
    if next_word == "." and third_word_after == "[":
        return "tables"
    if _calls_solver(words):
        before = words[:index]
        open_brackets = before.count("(") - before.count(")")
        is_argument_name = next_word == "=" and open_brackets == 1
        if index < 2 or is_argument_name:
            return None
    return VALUES


def _is_word_of_link(words: list[str], index: int) -> bool:
    """Whether a word belongs to a link's own grammar, as `of storey above` does."""
    before = _word_at(words, index - 1)
    if before == "of" or (before == "(" and _word_at(words, index - 2) == "exists"):
        return True
    follows_name_or_count = before[:1].isalnum() and before not in (*RESERVED, "where")
    return words[index] in ("of", "above", "below", "where") and follows_name_or_count


def _word_at(words: list[str], index: int) -> str:
    """Empty beyond either end."""
    if 0 <= index < len(words):
        return words[index]
    return ""


def _calls_solver(words: list[str]) -> bool:
    """Whether a formula starts with `solve NAME(`."""
    if words[0] != "solve" or _word_at(words, 2) != "(":
        return False
    return words[1][0].isalpha() and words[1] not in RESERVED
