"""A result that a report lists."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from checker.audit.labels import Label
from checker.audit.results import AuditResults
from checker.base.text import Text
from checker.engine import ordering
from checker.engine.outcome import Outcome
from checker.report.model import words
from checker.report.model.appendices import describe_discrepancy
from checker.report.model.labelled_figures import figures_beside
from checker.report.model.options import ReportContext


@dataclass(frozen=True)
class ReportedResult:
    """One result, with all that a report says beside it."""

    number: int  # its position in order of severity, the same in every format
    index: int
    label: Label
    outcome: Outcome
    demand: float | None
    capacity: float | None
    ratio: float | None
    comparison: Text  # its labelled figures, or else its reason
    source: Text  # document and clause
    decisions: list[Text]
    fixes: Sequence[Text]
    discrepancies: list[Text]

    @property
    def remarks(self) -> list[tuple[Text, Text]]:
        """What is said beside the verdict, each line with its label."""
        remarks = [(Text("Discrepancy", "数值不符"), text) for text in self.discrepancies]
        remarks += [(Text("Fix", "修改建议"), text) for text in self.fixes]
        remarks += [(Text("Decision", "处理记录"), text) for text in self.decisions]
        return remarks

    @property
    def severity(self) -> str:
        """The status, or "mandatory" for the failure of a mandatory clause."""
        if ordering.severity(self.outcome) == 0:
            return "mandatory"
        return self.outcome.status


def report_results(audit: AuditResults, context: ReportContext, verdicts: pl.DataFrame) -> list[ReportedResult]:
    """Return the verdicts, each of which has its `number`, as a report lists them."""
    rows = verdicts.select("number", "index", "outcome", "demand", "capacity", "ratio").iter_rows()
    results = []
    for number, index, outcome_index, demand, capacity, ratio in rows:
        outcome = audit.outcomes[outcome_index]
        key = (index, outcome.check)
        discrepancies = context.discrepancies.get(key, ())
        results.append(
            ReportedResult(
                number=number,
                index=index,
                label=audit.label(index),
                outcome=outcome,
                demand=demand,
                capacity=capacity,
                ratio=ratio,
                comparison=figures_beside(outcome.title, audit, index, outcome, demand, capacity),
                source=words.source(audit.book, outcome.code, outcome.clause),
                decisions=[decision.text for decision in context.decisions.get(key, ())],
                fixes=context.fixes.get(key, ()),
                discrepancies=[describe_discrepancy(audit.book, discrepancy) for discrepancy in discrepancies],
            )
        )
    return results
