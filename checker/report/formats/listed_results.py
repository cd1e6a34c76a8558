"""The results that JSON and CSV list. They come in pieces, because a large audit has too many to hold as text."""

from collections.abc import Iterator, Mapping

import polars as pl

from checker.audit.labels import Label
from checker.audit.results import AuditResults
from checker.base.text import Lang
from checker.report.explain.explanation import Explanation
from checker.report.model.options import Key
from checker.report.model.page import Page
from checker.report.model.report import Report
from checker.report.terminal.explanation import write_explanation
from checker.rulebook.schema.base import STATUSES, Status

_KEYS = [*Label._fields, "check"]


def listed_statuses(report: Report) -> list[Status]:
    """Return the statuses of the results that are listed."""
    if report.options.everything:
        return list(STATUSES)
    left_out = {"not_applicable"}
    if not report.audit.strict:
        left_out.add("skipped")
    return [status for status in STATUSES if status not in left_out]


def listed_results(report: Report, lang: Lang) -> Iterator[pl.DataFrame]:
    """Return at least one table of results, with their `working` on request."""
    tables = report.audit.table_in_pieces(lang, listed_statuses(report))
    if not report.options.full_working:
        return tables
    workings = {}
    for result, explanation in report.explanations():
        workings[result.index, result.outcome.check] = working_text(explanation, lang)
    column = TextsOfResults(report.audit, "working", workings)
    return map(column.add_to, tables)


def working_text(explanation: Explanation, lang: Lang) -> str:
    """Return an explanation as plain text."""
    page = Page(lang)
    write_explanation(page, explanation)
    return str(page)


class TextsOfResults:
    """One more column for tables of results, which is filled only for the results in `texts`."""

    def __init__(self, audit: AuditResults, name: str, texts: Mapping[Key, str]) -> None:
        self._name = name
        indices = pl.Series([index for index, _ in texts], dtype=pl.UInt32)
        labelled_texts = audit.labels[indices].with_columns(
            pl.Series("check", [check for _, check in texts], pl.String),
            pl.Series(name, texts.values(), pl.String),
        )
        self._texts = labelled_texts.unique(_KEYS)

    def add_to(self, table: pl.DataFrame) -> pl.DataFrame:
        if self._texts.is_empty():
            return table.with_columns(pl.lit(None, pl.String).alias(self._name))
        return table.join(self._texts, _KEYS, "left", nulls_equal=True, maintain_order="left")
