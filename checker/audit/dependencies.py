"""What a check rests on: the inputs and rules that it can reach, and digests that tell whether they have changed.

Decisions store these digests. Changing how one is taken would make every stored decision stale.
"""

import json
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import polars as pl

from checker.engine import masks
from checker.engine.places import Places, has_linked_rows
from checker.engine.scope import Scope
from checker.language.notation import deciding_marks
from checker.language.syntax import Expr, Link, Lookup, walk
from checker.rulebook.edition import Document, document
from checker.rulebook.rulebook import Rulebook, formulas, needs, nodes_in
from checker.store.records import digest_of

# Keys that cannot affect a verdict. Every other key counts as part of the rule, even one added to the schema later.
_WORDING_KEYS = frozenset(
    {"title", "note", "topic", "taken_from", "replaces", "clause", "evidence", "reading", "symbol", "alias"}
    | {"case", "why", "outside", "cells", "assumed", "hint", "wants_check", "calc_default", "refusals"}
    | {"choices", "spellings", "prefixes", "min", "max", "whole", "question", "drawn", "say_if_unused"}
    | {"only_where_named", "inherited"}  # these two only decide which rows and inputs a check gets
)
_NESTED_KEYS = ("cases", "otherwise", "exempt")
_MESSAGE_KEYS = ("out_of_scope", "broken")  # their presence affects a verdict, but their wording does not


def check_formulas(book: Rulebook, check: str) -> list[Expr]:
    """The formulas of every rule behind a check."""
    exprs: list[Expr] = []
    for provision in book.checks[check]:
        exprs += formulas(provision.check)
    return exprs


def names_reached(book: Rulebook, check: str) -> frozenset[str]:
    """The fields and quantities that a check can use, and the fields that ask for it."""
    asking_fields: set[str] = set()
    for provision in book.checks[check]:
        asking_fields.update(provision.check.asked_by, provision.check.asked_with)
    return book.reach_of(check_formulas(book, check)) | asking_fields


def links_read(book: Rulebook, exprs: Iterable[Expr]) -> list[Link]:
    """The links that these formulas follow from their own row, directly or through quantities."""
    links: dict[Link, None] = {}
    for node in nodes_in(exprs):
        if isinstance(node, Link):
            links[node] = None
        elif name := needs(node):
            links |= dict.fromkeys(_links_read_by_name(book, name))
    return list(links)


@lru_cache(maxsize=8192)
def _links_read_by_name(book: Rulebook, name: str) -> list[Link]:
    return links_read(book, formulas(book.named[name]))


def _without_wording(rule: Document) -> Document:
    """The part of a rule that can affect a verdict."""
    kept = {key: value for key, value in rule.items() if key not in _WORDING_KEYS}
    for key in _NESTED_KEYS:
        if key in kept:
            kept[key] = [_without_wording(part) for part in kept[key]]
    for key in _MESSAGE_KEYS:
        if key in kept:
            kept[key] = True
    if "columns" in kept:  # as lists, because their order matters
        kept["columns"] = [[name, _without_wording(column)] for name, column in kept["columns"].items()]
        kept["keys"] = list(kept["keys"].items())
    return kept


def _digest(content: Any) -> str:
    return digest_of(json.dumps(content, sort_keys=True, separators=(",", ":")))


def rule_digest(book: Rulebook, check: str) -> str:
    """A digest of every rule behind a check with its clause, and of every quantity, field and table that they reach."""
    named = {name: book.named[name] for name in names_reached(book, check)}
    exprs = check_formulas(book, check)
    for rule in named.values():
        exprs += formulas(rule)
    tables: set[str] = set()
    for expr in exprs:
        tables.update(node.table for node in walk(expr) if isinstance(node, Lookup))
    provisions = [
        [provision.name, provision.check.clause, _without_wording(document(provision.check))]
        for provision in book.checks[check]
    ]
    return _digest(
        [
            provisions,
            {name: _without_wording(document(rule)) for name, rule in named.items()},
            {name: _without_wording(document(book.tables[name])) for name in tables},
        ]
    )


def input_digests(book: Rulebook, members: pl.DataFrame, check: str, groups: Sequence[Iterable[int]]) -> list[str]:
    """For each group of rows, a digest of the inputs that the check can reach. The order of the rows does not count."""
    fields = names_reached(book, check) & book.fields.keys()
    columns = []
    for name in sorted(fields):
        columns += [column for column in (name, *deciding_marks(name)) if column in members]
    wanted_rows = sorted({row for group in groups for row in group})
    cells = members.with_row_index("_index").select("_index", *columns)[wanted_rows]
    linked = _linked_values(book, members, check, wanted_rows)
    cells = cells.hstack(linked)
    columns += [column.name for column in linked]
    fields |= {column.name for column in linked}
    row_digests = {}
    for row, *values in cells.iter_rows():
        row_digests[row] = _row_digest(dict(zip(columns, values, strict=True)), fields)
    return [_digest(sorted({row_digests[row] for row in group})) for group in groups]


def _linked_values(book: Rulebook, members: pl.DataFrame, check: str, rows: list[int]) -> list[pl.Series]:
    """What the check reads from other rows: a column for each link."""
    if not has_linked_rows(members):
        return []
    scope = Scope(book, members[rows], places=Places(members))
    columns = []
    for link in links_read(book, check_formulas(book, check)):
        name = " ".join([link.take, link.name, link.to, str(link.steps), link.where])
        columns.append(masks.spread(scope.value(link), len(rows)).alias(name))
    return columns


def _row_digest(cells: Mapping[str, object], fields: Collection[str]) -> str:
    """An empty cell, a mark that is not set and an absent column all give the same digest."""
    content: dict[str, object] = {}
    for column, value in cells.items():
        is_mark = column not in fields
        if value is None or (is_mark and not value):
            continue
        if isinstance(value, float):
            content[column] = f"{value + 0:.12g}"  # adding 0 makes -0.0 the same as 0.0
        else:
            content[column] = value
    return _digest(content)
