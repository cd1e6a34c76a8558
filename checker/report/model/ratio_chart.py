"""The ratio chart: for each check, where its results lie between 0 and beyond the limit."""

import math
from collections import defaultdict
from typing import NamedTuple

import polars as pl

from checker.audit.results import AuditResults
from checker.engine.outcome import DECIDED
from checker.report.model.totals import meets_limit_column, outcome_column
from checker.rulebook.schema.base import Status

END = 2.0  # greater ratios are drawn here
_STEPS = 20  # from 0 to a ratio of 1


class Dot(NamedTuple):
    """The results of one check that have one status and about the same ratio."""

    ratio: float
    status: Status
    results: int
    size: float  # up to 1, by its share of the check's results


def chart_dots(audit: AuditResults) -> dict[str, list[Dot]]:
    """Return the dots of each check.

    A result stays on its own side of the limit, however near it is. A failure with no ratio is at the far end.
    A grade or a detailing limit that is met has no dot.
    """
    nearest_step = (pl.col("ratio").clip(0, END) * _STEPS).ceil()
    step_of_pass = nearest_step.clip(1, _STEPS)
    step_of_finding = nearest_step.clip(_STEPS + 1).fill_null(END * _STEPS)
    is_drawn = ~meets_limit_column(audit)
    is_pass = outcome_column(audit, lambda outcome: outcome.status == "pass", pl.Boolean)
    step_column = pl.when(is_pass).then(step_of_pass).otherwise(step_of_finding)
    by_block = [
        block.filter(is_drawn).with_columns(step=step_column).drop_nulls("step").group_by("outcome", "step").len()
        for block in audit.verdicts_in_blocks(DECIDED)
    ]
    bins = (
        pl.concat(by_block)
        .with_columns(
            check=outcome_column(audit, lambda outcome: outcome.check, pl.String),
            status=outcome_column(audit, lambda outcome: outcome.status, pl.String),
        )
        .group_by("check", "step", "status")
        .agg(pl.col("len").sum())
        .with_columns(share=pl.col("len") / pl.col("len").max().over("check"))
        .sort("check", "step", "status")
    )
    dots = defaultdict(list)
    for check, step, status, count, share in bins.iter_rows():
        dots[check].append(Dot((step - 0.5) / _STEPS, status, count, math.sqrt(share)))
    return dict(dots)
