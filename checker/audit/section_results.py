"""A few sections of an audit, with the results that are known already."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import polars as pl

from checker.audit.intake import Intake
from checker.audit.results import AuditResults
from checker.engine import ordering
from checker.engine.check_results import SCHEMA, Verdicts
from checker.engine.outcome import Outcome
from checker.engine.scope import Scope
from checker.rulebook.schema.base import Status

UNCHECKED: tuple[Status, ...] = ("skipped", "not_applicable")


class Result(NamedTuple):
    """The result of one check for one section."""

    row: int  # the row that governs, counted from the first row of the `SectionResults`
    outcome: Outcome
    demand: float | None
    capacity: float | None
    ratio: float | None

    @property
    def order(self) -> tuple[int, float]:
        """A sort key that puts the worst result first."""
        return ordering.sort_key(self.outcome, self.ratio)


def list_results(verdicts: pl.DataFrame, outcomes: Sequence[Outcome], first_row: int = 0) -> list[Result]:
    """The verdicts as objects, with their rows counted from `first_row`."""
    return [
        Result(row - first_row, outcomes[outcome_number], demand, capacity, ratio)
        for row, outcome_number, demand, capacity, ratio in verdicts.iter_rows()
    ]


class SectionResults(AuditResults):
    """Some rows with their results. The rulebook, files and checks are those of the whole audit."""

    def __init__(
        self, whole: AuditResults, members: pl.DataFrame, results: Sequence[Result], scope: Scope | None = None
    ) -> None:
        """`scope` is a scope over `members` in which some values are worked out already."""
        rows = [
            (result.row, number, result.demand, result.capacity, result.ratio) for number, result in enumerate(results)
        ]
        verdicts = Verdicts(pl.DataFrame(rows, schema=SCHEMA, orient="row"), [result.outcome for result in results])
        super().__init__(whole.book, Intake(members, [], whole.files), whole.checks, verdicts, whole.strict)
        self.results = list(results)
        self.scope = scope or whole.scope_over(members)
        self.places = self.scope.places
        self._row_scopes: dict[int, Scope] = {}
        if members.height == 1:
            self._row_scopes[0] = self.scope

    @cached_property
    def by_check(self) -> dict[str, Result]:
        """The result of each check. Use it only where there is one section."""
        return {result.outcome.check: result for result in self.results}

    @property
    def worst(self) -> Result:
        return min(self.results, key=lambda result: result.order)

    def scope_of(self, index: int) -> Scope:
        """A scope over this row alone. It is kept, with all that it has worked out."""
        if index not in self._row_scopes:
            self._row_scopes[index] = super().scope_of(index)
        return self._row_scopes[index]


def section_at(audit: AuditResults, index: int) -> SectionResults:
    """The section that has this row."""
    rows = audit.rows_of(index)
    members = audit.members.slice(rows[0], len(rows))
    return SectionResults(audit, members, list_results(verdicts_of(audit, rows), audit.outcomes, rows[0]))


def verdicts_of(audit: AuditResults, rows: range) -> pl.DataFrame:
    """The verdicts of the section that has these rows."""
    in_section = pl.col("index").is_between(rows[0], rows[-1])
    verdicts = audit.verdicts[_likely_positions(audit, rows[0])].filter(in_section)
    if verdicts.height != len(audit.checks):
        return audit.verdicts.filter(in_section)
    return verdicts


def _likely_positions(audit: AuditResults, first_row: int) -> list[int]:
    """Where a section's verdicts stand. They come check by check, and within a check in the order of the sections."""
    if audit.verdicts.height == len(audit.checks) * len(audit.sections):
        return list(range(audit.sections.search_sorted(first_row), audit.verdicts.height, len(audit.sections)))
    # Some checks leave out a program's notes. Those with as many verdicts as each other mostly leave out the same.
    offsets: dict[int, int] = {}
    positions = []
    for start, stop in pairwise([*audit.starts_of_checks, audit.verdicts.height]):
        count = stop - start
        if count not in offsets:
            offsets[count] = audit.verdicts["index"].slice(start, count).search_sorted(first_row)
        if offsets[count] < count:
            positions.append(start + offsets[count])
    return positions


def concat_sections(sections: Sequence[SectionResults]) -> SectionResults:
    """The sections one after another."""
    results = []
    start = 0
    for section in sections:
        results += [result._replace(row=result.row + start) for result in section.results]
        start += section.members.height
    members = pl.concat((section.members for section in sections), how="diagonal_relaxed")
    return SectionResults(sections[0], members, results)
