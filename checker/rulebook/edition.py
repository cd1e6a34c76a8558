"""An edition or overlay with everything that it inherits written out: the unit that is published."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from checker.rulebook.schema.base import Model
from checker.rulebook.schema.clause_list import ListedClause
from checker.rulebook.schema.curves import Curve
from checker.rulebook.schema.drawing_words import DrawingWords
from checker.rulebook.schema.edition_file import Header
from checker.rulebook.schema.example import Example
from checker.rulebook.schema.figures import Figure
from checker.rulebook.schema.fixes import Move, Ranking
from checker.rulebook.schema.groups import CheckGroup
from checker.rulebook.schema.input_layouts import Heading, Joining, Layout, Template
from checker.rulebook.schema.overview import Overview
from checker.rulebook.schema.rules import Check, Field, InputRule, Quantity
from checker.rulebook.schema.series import Series
from checker.rulebook.schema.summaries import Summary
from checker.rulebook.schema.table import Table
from checker.rulebook.schema.table_words import TableWords
from checker.rulebook.versions.by_date import Published

SECTIONS: dict[str, type[Model]] = {
    "fields": Field,
    "quantities": Quantity,
    "tables": Table,
    "checks": Check,
    "input_rules": InputRule,
    "examples": Example,
    "headers": Heading,
    "layouts": Layout,
    "summaries": Summary,
    "joining": Joining,
    "templates": Template,
    "drawing_words": DrawingWords,
    "table_words": TableWords,
    "moves": Move,
    "rankings": Ranking,
    "groups": CheckGroup,
    "curves": Curve,
    "overview": Overview,
    "figures": Figure,
    "series": Series,
    "clauses": ListedClause,
}
NOT_RULES = ("examples", "clauses")  # their entries decide no result, and may have any name
Document = dict[str, Any]
Sections = dict[str, dict[str, Document]]
_MOST_MODELS = 20_000
_MODELS: dict[int, tuple[Document, Model]] = {}


def document(model: Model) -> Document:
    """Plain data without defaults, so that a key added to the schema later changes no digest."""
    return model.model_dump(mode="json", exclude_defaults=True)


def model_of(section: str, body: Document) -> Any:
    """The rule that a body describes. An edition shares the bodies that it inherits, so each is validated once."""
    known = _MODELS.get(id(body))
    if known is None:
        if len(_MODELS) > _MOST_MODELS:
            _MODELS.clear()
        known = (body, SECTIONS[section].model_validate(body))  # holding the body keeps its id from being used again
        _MODELS[id(body)] = known
    return known[1]


def children_of(node: object) -> Iterable[tuple[Any, Any]]:
    """The keys and values of a map, or the indices and items of a list. Anything else has no children."""
    if isinstance(node, dict):
        return node.items()
    if isinstance(node, list):
        return enumerate(node)
    return ()


@dataclass(frozen=True)
class Edition:
    """The header and all the rules of one edition or overlay, as plain data."""

    head: Document
    sections: Sections
    lineage: tuple[str, ...]  # itself, then the editions that it amends

    def __hash__(self) -> int:
        return hash(self.digest)

    @cached_property
    def header(self) -> Header:
        return Header.model_validate(self.head)

    @property
    def published(self) -> Published:
        return Published(self.header, self.digest, self.lineage)

    @property
    def origin(self) -> str:
        """The digest under which these rules were published."""
        return self.header.renamed_from or self.digest

    @cached_property
    def digest(self) -> str:
        """The SHA-256 of the content, which names this version."""
        # Only the sections are sorted: the order of a table's keys and columns carries meaning.
        sections = [[section, self.sections[section]] for section in sorted(self.sections) if self.sections[section]]
        content = json.dumps([self.head, self.lineage, sections], separators=(",", ":"), check_circular=False)
        return hashlib.sha256(content.encode()).hexdigest()
