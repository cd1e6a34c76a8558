"""The rules that a search finds, as text and JSON."""

import json
from collections.abc import Sequence

from checker.base.text import SENTENCES, Lang, Text
from checker.report.model.page import Page, Piece
from checker.report.terminal.long_lists import shorten
from checker.report.terminal.rule_diff import (
    ALL_LISTS_THEM,
    book_data,
    book_name,
    cite_rule,
    overlay_name,
    section_name,
)
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import citation
from checker.rulebook.search import SearchHit

MOST_HITS = 40
_LONGEST_PASSAGE = 160  # characters


def write_hits(page: Page, book: Rulebook, hits: Sequence[SearchHit], everything: bool = False) -> None:
    """Write a row for each rule, and under it the passage that matched."""
    shown = shorten(hits, MOST_HITS, everything)
    rows: list[list[Piece]] = []
    below: list[list[Piece]] = []
    for stated, rule, passage in shown:
        cited = cite_rule(book, stated)
        if overlay := overlay_name(book, stated.code):
            cited = Text.same(f"{overlay} ") + cited
        rows.append([(stated.name, "bold"), (section_name(stated.section), "dim"), rule.title, cited])
        notes: list[Piece] = []
        if passage:
            notes.append((passage[:_LONGEST_PASSAGE], "dim"))
        below.append(notes)
    page.table(rows, indent=0, below=below)
    page.gap()
    total = Text("{n} found in {book}.", "在 {book} 中找到 {n} 条。").fill(n=len(hits), book=book_name(book))
    if len(shown) < len(hits):
        total += SENTENCES + ALL_LISTS_THEM
    page.line((total, "dim"))


def hits_json(book: Rulebook, hits: Sequence[SearchHit], lang: Lang) -> str:
    listed = []
    for stated, rule, passage in hits:
        clause, _ = citation(rule)
        listed.append(
            {
                "section": stated.section,
                "name": stated.name,
                "code": stated.code,
                "title": rule.title(lang),
                "clause": clause or None,
                "evidence": rule.evidence,
                "passage": passage or None,
            }
        )
    return json.dumps({"schema": 1, **book_data(book), "rules": listed}, ensure_ascii=False)
