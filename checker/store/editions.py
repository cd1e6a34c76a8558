"""Writes one version of the rules as rows, and reads it back."""

import json
from collections import defaultdict
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from checker.base.errors import RccheckError, fail
from checker.rulebook.edition import SECTIONS, Document, Edition
from checker.store.database import Database, Query, queries_on

if TYPE_CHECKING:
    from sqlalchemy import Connection

# Every command reads a rulebook, so these queries skip the ORM, which is slow to import.
_SELECT_EDITION = "SELECT CAST(head AS TEXT), CAST(lineage AS TEXT), code FROM edition WHERE digest = :digest"
_SELECT_RULES = "SELECT section, name, CAST(body AS TEXT) FROM rule WHERE digest = :digest ORDER BY position"
_SELECT_TABLE_ROWS = "SELECT table_name, CAST(cells AS TEXT) FROM table_row WHERE digest = :digest ORDER BY position"
_Rows = tuple[tuple[str, ...], ...]


def altered_rules_error(code: str, database: Database) -> RccheckError:
    """Return the error for stored rules that cannot be read or no longer match their digest."""
    return fail(
        "The stored rules of {code} in {db} were altered after they were published. Use another database.",
        "数据库 {db} 中 {code} 的规则在发布后被改动过，请改用其他数据库。",
        code=code,
        db=database.shown,
    )


def read_edition(query: Query, digest: str, database: Database) -> Edition:
    """Read a stored version, and check that it still has this digest."""
    headers = query(_SELECT_EDITION, digest=digest)
    if not headers:
        raise altered_rules_error(digest, database)
    head, lineage, code = headers[0]
    rules = tuple(query(_SELECT_RULES, digest=digest))
    table_rows = tuple(query(_SELECT_TABLE_ROWS, digest=digest))
    try:
        edition = _parse_edition(head, lineage, rules, table_rows)
    except (ValueError, TypeError, KeyError, AttributeError):
        raise altered_rules_error(code, database) from None
    if edition.digest != digest:
        raise altered_rules_error(code, database)
    return edition


@lru_cache(maxsize=32)
def _parse_edition(head: str, lineage: str, rules: _Rows, table_rows: _Rows) -> Edition:
    """A program that opens the same rules again gets the same object, with all that has been worked out for it."""
    rows_by_table = defaultdict(list)
    for table_name, cells in _with_json(table_rows):
        rows_by_table[table_name].append(cells)
    sections: dict[str, dict[str, Document]] = {section: {} for section in SECTIONS}
    for section, name, body in _with_json(rules):
        if section == "tables":
            body = _join_table(body, rows_by_table[name])
        sections.setdefault(section, {})[name] = body
    return Edition(json.loads(head), sections, tuple(json.loads(lineage)))


def _with_json(rows: _Rows) -> list[tuple[Any, ...]]:
    """Parse the last column as JSON. One parse of all the rows is faster than a parse for each."""
    values = json.loads("[" + ",".join(row[-1] for row in rows) + "]")
    return [(*row[:-1], value) for row, value in zip(rows, values, strict=True)]


def store_edition(connection: "Connection", edition: Edition) -> None:
    """Add a version unless it is there. This alone does not make `--code` pick it."""
    from sqlalchemy import insert

    from checker.store.models import EditionRow, RuleRow, TableRow

    if queries_on(connection)(_SELECT_EDITION, digest=edition.digest):
        return
    header = edition.header
    edition_row = EditionRow(
        digest=edition.digest,
        code=header.id,
        name=header.name,
        in_force_from=header.in_force_from,
        in_force_until=header.in_force_until,
        head=edition.head,
        lineage=list(edition.lineage),
    )
    connection.execute(insert(EditionRow), edition_row.model_dump())
    rule_rows, table_rows = _as_rows(edition)
    if rule_rows:
        connection.execute(insert(RuleRow), rule_rows)
    if table_rows:
        connection.execute(insert(TableRow), table_rows)


def _as_rows(edition: Edition) -> tuple[list[Document], list[Document]]:
    """Return the rows for the database tables `rule` and `table_row`."""
    digest = edition.digest
    rule_rows: list[Document] = []
    table_rows: list[Document] = []
    for section, bodies in edition.sections.items():
        for position, (name, body) in enumerate(bodies.items()):
            if section == "tables":
                body, rows = _split_table(body)
                for row_position, cells in enumerate(rows):
                    table_rows.append({"digest": digest, "table_name": name, "position": row_position, "cells": cells})
            rule_rows.append(
                {
                    "digest": digest,
                    "section": section,
                    "name": name,
                    "position": position,
                    "body": body,
                    "clause": body.get("clause"),
                    "force": body.get("force"),
                    "evidence": body.get("evidence"),
                }
            )
    return rule_rows, table_rows


def _split_table(body: Document) -> tuple[Document, list[Document]]:
    """Return a table without its cells, and its rows.

    The key that held the cells stays, with no value. It keeps the order of the keys, and it tells the layout.
    """
    if "rows" in body:
        cells_key = "rows"
        rows = body["rows"]
    else:
        cells_key = "across"
        rows = zip(*body["across"].values(), strict=True)
    headings = [*body["keys"], *body["columns"]]
    return {**body, cells_key: None}, [dict(zip(headings, row, strict=True)) for row in rows]


def _join_table(body: Document, rows: list[Document]) -> Document:
    """Undo `_split_table`."""
    if "rows" in body:
        return {**body, "rows": [list(row.values()) for row in rows]}
    across = {}
    for heading in (*body["keys"], *body["columns"]):
        across[heading] = [row.get(heading) for row in rows]
    return {**body, "across": across}
