"""The differences between two rulebooks, as text and JSON."""

import json
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby

from checker.base.text import COLON, COMMA, NOTHING, Lang, Text
from checker.report.model import words
from checker.report.model.page import Page, Piece
from checker.report.terminal.long_lists import shorten
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import Cited, citation
from checker.rulebook.schema.rules import Check
from checker.rulebook.versions.diff import KINDS, CellChange, Kind, RuleChange, StatedRule

MOST_CELLS = 12
MOST_MINOR_CHANGES = 12
MOST_CHECKS = 6
KIND: dict[Kind, Text] = {
    "added": Text("added", "新增"),
    "repealed": Text("repealed", "废止"),
    "changed": Text("changed", "修改"),
    "force": Text("changed in force only", "仅严格程度改变"),
    "renumbered": Text("renumbered", "条文号改变"),
    "evidence": Text("with other evidence", "证据等级改变"),
    "reworded": Text("reworded", "文字改变"),
}
ALL_LISTS_THEM = Text("--all lists them.", "用 --all 全部列出。")
_SECTIONS = {
    "checks": Text("check", "验算项"),
    "quantities": Text("quantity", "计算量"),
    "tables": Text("table", "表格"),
    "fields": Text("field", "输入项"),
    "input_rules": Text("input rule", "输入检查"),
}


def section_name(section: str) -> Text:
    """Return the word for one rule of a section of a rulebook."""
    return _SECTIONS.get(section, Text.same(section))


def book_name(book: Rulebook) -> str:
    return f"{' + '.join(book.names.values())} · {book.digest[:12]}"


def overlay_name(book: Rulebook, code: str) -> str:
    """Return the name of an overlay, or "" for the edition itself."""
    if code == book.codes[0]:
        return ""
    return book.names[code]


def cite_rule(book: Rulebook, stated: StatedRule) -> Text:
    """Return a rule's clause and evidence mark, if it has a clause."""
    if isinstance(stated.rule, Cited):
        return words.cited(*citation(stated.rule), words.has_sections(book, stated.code))
    return NOTHING


def book_data(book: Rulebook) -> dict[str, object]:
    return {"code": book.codes, "rulebook_digest": book.digest}


def write_diff(
    page: Page, before: Rulebook, after: Rulebook, changes: Sequence[RuleChange], everything: bool = False
) -> None:
    """Write the changes by kind. Without `everything`, long lists are cut or only counted."""
    page.line((Text("from", "原"), "dim"), COLON, book_name(before))
    page.line((Text("to", "新"), "dim"), COLON, book_name(after))
    groups = {kind: list(group) for kind, group in groupby(changes, lambda change: change.kinds[0])}
    wording = Text("{n} {kind}", "{kind} {n} 条")
    counts = words.LIST.join(wording.fill(n=len(group), kind=KIND[kind]) for kind, group in groups.items())
    page.line((counts or Text("Their rules say the same.", "两者的规则含义相同。"), "bold"))
    for kind, group in groups.items():
        page.heading(words.capital(KIND[kind]) + words.count_in_brackets(len(group)), "bold underline")
        if group[0].matters:
            for change in group:
                book = after if change.after else before
                write_change(page, change, book, everything)
        elif everything or len(group) <= MOST_MINOR_CHANGES or kind == "renumbered":
            page.table([[change.name, _title_of(change.stated), _citation_changes(change)] for change in group])
        else:
            page.line((Text("They change no result. ", "不影响验算结果。") + ALL_LISTS_THEM, "dim"), indent=2)


def _title_of(stated: StatedRule) -> Text:
    """An input rule has a message in place of a title."""
    return getattr(stated.rule, "title", None) or getattr(stated.rule, "message", NOTHING)


def _list_or_dash(items: Iterable[Text]) -> Text:
    return COMMA.join(items) or Text.same("–")


def _citation_changes(change: RuleChange) -> Text:
    """Say how the clauses and the evidence marks of a rule changed."""
    parts = []
    if change.clauses:
        clauses = [_list_or_dash(map(words.clause, side)) for side in change.clauses]
        parts.append(Text("clause", "条文") + COLON + words.ARROW.join(clauses))
    if change.evidence:
        marks = [_list_or_dash(words.EVIDENCE[mark] for mark in side) for side in change.evidence]
        parts.append(Text("evidence", "证据") + COLON + words.ARROW.join(marks))
    return words.DOT.join(parts)


def write_change(page: Page, change: RuleChange, book: Rulebook, everything: bool = False) -> None:
    """Write one rule, before and after. `book` is the rulebook of `change.stated`."""
    stated = change.stated
    about: list[Text | str] = [section_name(change.section), overlay_name(book, stated.code), cite_rule(book, stated)]
    in_both_books = change.before and change.after
    if isinstance(stated.rule, Check) and not in_both_books:
        about.append(words.FORCE[stated.rule.force])
    details = words.join_filled(words.DOT, about)
    page.line((change.name, "bold"), "  ", _title_of(stated), "  ", (details, "dim"), indent=2)
    for line in change.removed:
        page.line((Text.same("- ") + line.text, "red"), indent=4)
    for line in change.added:
        page.line((Text.same("+ ") + line.text, "green"), indent=4)

    cells = shorten(change.cells, MOST_CELLS, everything)
    write_cells(page, cells, indent=4)
    if len(cells) < len(change.cells):
        more = Text("and {n} more cells. ", "另有 {n} 格。").fill(n=len(change.cells) - len(cells))
        page.line((more + ALL_LISTS_THEM, "dim"), indent=4)
    if change.forces:
        forces = [_list_or_dash(words.FORCE[force] for force in side) for side in change.forces]
        page.line((Text("force", "严格程度") + COLON + words.ARROW.join(forces), "yellow"), indent=4)
    if citations := _citation_changes(change):
        page.line((citations, "dim"), indent=4)
    if change.reaches and change.reaches != (change.name,):
        checks = words.first_few(shorten(change.reaches, MOST_CHECKS, everything), len(change.reaches))
        page.line((Text("reaches", "影响") + COLON + checks, "cyan"), indent=4)


def write_cells(page: Page, cells: Sequence[CellChange], indent: int) -> None:
    """Write the changed cells of a table, each with its old and new value."""
    rows: list[list[Piece]] = []
    for cell in cells:
        rows.append([cell.row, cell.column, (cell.before or "–", "red"), "→", (cell.after or "–", "green")])
    page.table(rows, indent)


def diff_json(before: Rulebook, after: Rulebook, changes: Sequence[RuleChange], lang: Lang) -> str:
    counts = Counter(change.kinds[0] for change in changes)
    document = {
        "schema": 1,
        "before": book_data(before),
        "after": book_data(after),
        "summary": {kind: counts[kind] for kind in KINDS if counts[kind]},
        "changes": [_change_data(change, lang) for change in changes],
    }
    return json.dumps(document, ensure_ascii=False)


def _change_data(change: RuleChange, lang: Lang) -> dict[str, object]:
    return {
        "section": change.section,
        "name": change.name,
        "code": change.stated.code,
        "title": _title_of(change.stated)(lang),
        "kinds": change.kinds,
        "removed": [line.text(lang) for line in change.removed],
        "added": [line.text(lang) for line in change.added],
        "cells": [cell._asdict() for cell in change.cells],
        "force": _sides_data(change.forces),
        "clauses": _sides_data(change.clauses),
        "evidence": _sides_data(change.evidence),
        "reaches": change.reaches,
    }


def _sides_data(sides: tuple[object, object] | None) -> dict[str, object] | None:
    if sides is None:
        return None
    before, after = sides
    return {"before": before, "after": after}
