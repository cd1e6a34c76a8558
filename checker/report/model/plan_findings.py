"""Where the results of an audit lie on its drawings. The marked drawing, the HTML report and the screen show this."""

from functools import cached_property
from typing import NamedTuple

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import COLON, NOTHING, Text
from checker.engine.outcome import Outcome
from checker.inputs.drawings.sketch import Gap, PlanSketch, SketchedSpan
from checker.inputs.forces.combinations import column_or_null
from checker.inputs.schedule import FILE, PART, ROW
from checker.report.model import totals, words
from checker.report.overview.figures import result_text
from checker.report.overview.places import PlacedResult, place_results, places_of
from checker.rulebook.schema.base import STATUSES, Status

WHOLE_SPAN = (0.0, 1.0)
# By the part of a schedule's row: its name, and the shares of the span's length between which it lies.
_PARTS = {
    "left": (Text("left support", "左支座"), (0.0, 0.3)),
    "mid": (Text("midspan", "跨中"), (0.3, 0.7)),
    "right": (Text("right support", "右支座"), (0.7, 1.0)),
}
_REFUSED = Text("error in its values", "数值有误")


class SpanPlace(NamedTuple):
    """Where one section lies."""

    plan: PlanSketch
    span: SketchedSpan
    part: str

    @property
    def stretch(self) -> tuple[float, float]:
        """The shares of the span's length between which it lies."""
        if self.part in _PARTS:
            return _PARTS[self.part][1]
        return WHOLE_SPAN


class SpanFault(NamedTuple):
    """One check that one span does not meet, in however many sections. Or one reason to check it by other means."""

    number: int  # from 1, the worst first
    plan: PlanSketch
    span: SketchedSpan
    parts: Text  # nothing if it concerns the whole span
    stretch: tuple[float, float]
    worst: PlacedResult
    figures: Text
    source: Text
    result_count: int

    @property
    def status(self) -> Status:
        return self.worst.outcome.status

    @property
    def place(self) -> Text:
        """The storey, mark, span, axes and part."""
        return words.join_filled(words.LIST, [Text.same(f"{self.plan.storey} ") + self.span.name, self.parts])

    @property
    def comment(self) -> Text:
        return self.worst.outcome.title + COLON + self.figures


class SpanState(NamedTuple):
    """A span's worst result."""

    status: Status
    row: int  # the verdict's `index`
    outcome: Outcome


class PlanFindings:
    """Each part is worked out when it is first asked for."""

    def __init__(self, audit: AuditResults) -> None:
        self.audit = audit
        self._spans = {(plan.file, span.row): (plan, span) for plan in audit.plans for span in plan.spans}

    @cached_property
    def _origins(self) -> pl.DataFrame:
        members = self.audit.members
        return members.select(FILE, ROW, column_or_null(members, PART).alias(PART))

    def place_of(self, row: int) -> SpanPlace | None:
        """The place of a row of the audit. None if it does not come from a drawing."""
        file, schedule_row, part = self._origins.row(row)
        if (file, schedule_row) not in self._spans:
            return None
        return SpanPlace(*self._spans[file, schedule_row], part or "")

    @cached_property
    def _states(self) -> dict[tuple[str, int], SpanState]:
        verdicts = self.audit.worst_first(STATUSES).select("index", "outcome")
        worst = verdicts.hstack(self._origins[verdicts["index"]]).unique([FILE, ROW], keep="first")
        states = {}
        for row, number, file, schedule_row, _ in worst.iter_rows():
            outcome = self.audit.outcomes[number]
            states[file, schedule_row] = SpanState(outcome.status, row, outcome)
        return states

    def state_of(self, plan: PlanSketch, span: SketchedSpan) -> SpanState | None:
        """None for a span that was not checked, because its row has an error."""
        return self._states.get((plan.file, span.row))

    def gaps_of(self, plan: PlanSketch) -> list[Gap]:
        """What was not read or not joined, and the spans whose rows were refused."""
        checked = set(self._origins.filter(pl.col(FILE) == plan.file)[ROW])
        errors = {
            problem.row: problem.message
            for problem in self.audit.problems
            if problem.severity == "error" and problem.file == plan.file
        }
        refused = [
            Gap("not_read", span.point_at(0.5), span.beam, _REFUSED, errors.get(span.row, NOTHING))
            for span in plan.spans
            if span.row in errors or span.row not in checked
        ]
        return [*plan.gaps, *refused]

    @cached_property
    def faults(self) -> list[SpanFault]:
        """The failures and advisories, the worst first, and then what is out of scope."""
        audit = self.audit
        if not audit.plans:
            return []
        groups: dict[tuple[str, int, str | Text, Status], list[tuple[SpanPlace, PlacedResult]]] = {}
        verdicts = pl.concat([audit.worst_first(totals.FINDINGS), audit.worst_first(["out_of_scope"])])
        for result in place_results(audit, places_of(audit), verdicts):
            if place := self.place_of(result.row):
                outcome = result.outcome
                cause = outcome.check if outcome.status in totals.FINDINGS else outcome.reason
                key = (place.plan.file, place.span.row, cause, outcome.status)
                groups.setdefault(key, []).append((place, result))
        return [self._fault(number, group) for number, group in enumerate(groups.values(), 1)]

    def _fault(self, number: int, group: list[tuple[SpanPlace, PlacedResult]]) -> SpanFault:
        place, worst = group[0]
        failing = {other.part for other, _ in group}
        parts = Text(" and ", "、").join(title for part, (title, _) in _PARTS.items() if part in failing)
        if failing >= set(_PARTS):
            parts = NOTHING
        stretch = (min(other.stretch[0] for other, _ in group), max(other.stretch[1] for other, _ in group))
        source = words.source(self.audit.book, worst.outcome.code, worst.outcome.clause)
        if worst.outcome.force == "mandatory" and worst.outcome.status == "fail":
            source += words.LIST + words.FORCE[worst.outcome.force]
        if totals.is_unverified(worst.outcome):
            source += words.LIST + words.UNVERIFIED_MARK
        figures = result_text(worst.outcome.title, self.audit, worst)
        return SpanFault(number, place.plan, place.span, parts, stretch, worst, figures, source, len(group))
