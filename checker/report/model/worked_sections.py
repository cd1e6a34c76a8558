"""The results whose full calculation a report shows, with the drawings of their sections."""

import gc
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from checker.audit import curves
from checker.audit.labels import Label
from checker.audit.results import AuditResults
from checker.base.text import Lang
from checker.report.drawing.section_geometry import section_of
from checker.report.drawing.shapes import Section
from checker.report.explain.explanation import Explanation, explain_check
from checker.report.model.reported_result import ReportedResult


class WorkedSection(NamedTuple):
    """The working of some results that were read from one row of the input."""

    label: Label
    section: Section | None
    plots: list[curves.Plot]
    results: list[tuple[ReportedResult, Explanation]]


def work_out_sections(audit: AuditResults, results: Iterable[ReportedResult], lang: Lang) -> Iterator[WorkedSection]:
    """Yield the working of these results: row by row of the input, and within a row in the rulebook's order."""
    ordered = sorted(results, key=lambda result: (result.index, audit.checks.index(result.outcome.check)))
    for index, row_results in groupby(ordered, key=lambda result: result.index):
        worked = _work_out_row(audit, index, row_results, lang)
        # A scope is in a cycle of references, and that of a storey holds columns of the whole building.
        gc.collect(0)
        yield worked


def _work_out_row(audit: AuditResults, index: int, results: Iterable[ReportedResult], lang: Lang) -> WorkedSection:
    scope = audit.scope_of(index)
    explained = [(result, explain_check(audit, index, result.outcome.check, scope, lang)) for result in results]
    curve_names = curves.curves_for_checks(audit.book, [result.outcome.check for result, _ in explained])
    plots = curves.build_plots(audit, index, curve_names)
    return WorkedSection(audit.label(index), section_of(scope), plots, explained)
