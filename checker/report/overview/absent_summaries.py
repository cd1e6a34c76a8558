"""The results that wait only because a summary of the design program was not read, set apart from all the others."""

from typing import NamedTuple

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import COMMA, NOTHING, Text
from checker.engine.outcome import Outcome
from checker.inputs.vocabulary import vocabulary_of
from checker.report.model import words
from checker.report.model.totals import outcome_column
from checker.report.overview.awaiting_bars import audit_without
from checker.report.overview.declared import WHOLE_KINDS

_MOST_TITLES = 4
_LINE = Text("for want of {files}: {titles}", "缺少 {files}：{titles}")


class AbsentSummaries(NamedTuple):
    """The line that names the files and the checks that wait on them, and the audit without those results."""

    text: Text
    rest: AuditResults


def set_aside_absent_summaries(audit: AuditResults, places: pl.DataFrame) -> AbsentSummaries:
    """Nobody would type a figure for every storey, so these results get no questions."""
    fields_of_file = _absent_files(audit)
    absent_fields = set().union(*fields_of_file.values())
    if not absent_fields:
        return AbsentSummaries(NOTHING, audit)

    def lacks_a_file(outcome: Outcome) -> bool:
        return outcome.status == "incomplete" and not absent_fields.isdisjoint(outcome.basis.missing)

    is_whole_row = pl.lit(places["kind"].is_in(WHOLE_KINDS).fill_null(False)).gather(pl.col("index"))
    is_waiting = outcome_column(audit, lacks_a_file, pl.Boolean) & is_whole_row
    outcomes = [audit.outcomes[number] for number in audit.verdicts.filter(is_waiting)["outcome"].unique().sort()]
    if not outcomes:
        return AbsentSummaries(NOTHING, audit)
    titles = words.distinct(outcome.title for outcome in outcomes)
    named = words.first_few(titles[:_MOST_TITLES], len(titles))
    return AbsentSummaries(_LINE.fill(files=COMMA.join(fields_of_file), titles=named), audit_without(audit, is_waiting))


def _absent_files(audit: AuditResults) -> dict[str, set[str]]:
    """By each summary of which no figure of a storey was read, the fields that it would have given."""
    summaries = vocabulary_of(audit.book).summaries.values()
    banner_fields = {name for summary in summaries if not summary.signs for name in summary.fields()}
    if banner_fields.isdisjoint(audit.given):  # the input is no program's
        return {}
    fields_of_file = {}
    for summary in summaries:
        listed = {name for reading in summary.readings if reading.covers == "all" for name in reading.takes}
        expected = listed.intersection(summary.expects)
        also_elsewhere = {name for other in summaries if other is not summary for name in other.fields()}
        if expected and (expected - also_elsewhere).isdisjoint(audit.given):
            fields_of_file[summary.file] = set(summary.fields()) - also_elsewhere - audit.given
    return fields_of_file
