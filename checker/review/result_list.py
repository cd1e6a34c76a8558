"""An audit's results in the order of review, and the filters that narrow them."""

import re
from collections.abc import Collection, Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple, get_args

import polars as pl

from checker.audit.results import AuditResults
from checker.audit.section_results import UNCHECKED
from checker.audit.utilisation import utilisations_first
from checker.base.text import Text
from checker.engine import ordering
from checker.engine.check_results import SCHEMA
from checker.engine.outcome import DECIDED, Outcome
from checker.fixes.revised_audit import verdicts_by_check
from checker.inputs.sheet import KIND, STOREY
from checker.review.decisions import statuses_to_decide
from checker.rulebook.schema.base import STATUSES, Force

Facet = Literal["status", "kind", "storey", "topic", "force", "decision"]
FACETS: tuple[Facet, ...] = get_args(Facet)
OPEN = "open"
DECISIONS = (OPEN, "confirm", "waive", "stale")
Marks = Mapping[tuple[int, str], str]  # by a verdict's `index` and check: one of DECISIONS, or "comment"
_COLUMNS = ("index", "outcome", "ratio")  # of the verdicts
_ROW_FACETS: dict[Facet, str] = {"kind": KIND, "storey": STOREY}  # each with its column


@dataclass(frozen=True, eq=False)
class Subset:
    """Some results under a title, such as those of one cause. `matches` reads the columns of the list's frames."""

    title: Text
    matches: pl.Expr
    with_awaiting_bars: bool = False  # results that only wait for drawn bars are listed too


@dataclass(frozen=True)
class Filter:
    """A result must match every word of `text`, and one value of each facet that has any. "" stands for no value."""

    text: str = ""
    facets: Mapping[Facet, frozenset[str]] = field(default_factory=dict)
    subset: Subset | None = None

    def __bool__(self) -> bool:
        return bool(self.text.strip() or any(self.facets.values()) or self.subset)

    def of(self, facet: Facet) -> frozenset[str]:
        """The values chosen for a facet."""
        return self.facets.get(facet, frozenset())


def _severity_in_list(outcome: Outcome) -> int:
    """A section with only skipped or inapplicable results was not checked, so it comes just before the passes."""
    if outcome.status in UNCHECKED:
        return 2 * ordering.severity(replace(outcome, status="pass")) - 1
    return 2 * ordering.severity(outcome)


def _by_outcome(flags: Iterable[bool]) -> pl.Expr:
    """For each result, the flag of its outcome."""
    return pl.lit(pl.Series(list(flags), dtype=pl.Boolean)).gather("outcome")


def _natural_order(text: str) -> str:
    """A sort key that puts "2F" before "10F"."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), text)


class _SortedResults(NamedTuple):
    results: pl.DataFrame
    all_sections_decided: bool  # every section has a result whose status is in DECIDED


class ResultList:
    """The results as the review screen lists them.

    Its frames have `index`, `outcome` and `ratio` as verdicts do, and `first`: the first row of the section.
    """

    def __init__(self, audit: AuditResults) -> None:
        self.audit = audit
        self.topics: dict[str, str] = {}  # by check
        for topic, group in audit.book.groups.items():
            self.topics |= dict.fromkeys(group.checks, topic)
        self._ranks = pl.Series([ordering.status_rank(outcome.status) for outcome in audit.outcomes], dtype=pl.UInt8)
        check_numbers = {check: number for number, check in enumerate(audit.checks)}
        self._check_numbers = pl.Series([check_numbers[outcome.check] for outcome in audit.outcomes], dtype=pl.UInt32)
        pool = ThreadPoolExecutor(1)  # Polars sorts on another core while the screen starts
        self._sorted = pool.submit(self._sort_worst_first)
        pool.shutdown(wait=False)

    def _has_status(self, statuses: Collection[str]) -> pl.Expr:
        return _by_outcome(outcome.status in statuses for outcome in self.audit.outcomes)

    def _with_status(self, statuses: Collection[str]) -> pl.DataFrame:
        """Most checks have no such result, and their verdicts are not read."""
        audit = self.audit
        has_status = pl.Series([outcome.status in statuses for outcome in audit.outcomes], dtype=pl.Boolean)
        checks = {outcome.check for outcome, _ in audit.counts if outcome.status in statuses}
        parts = [pl.DataFrame(schema={name: SCHEMA[name] for name in _COLUMNS})]
        for check, verdicts in verdicts_by_check(audit).items():
            if check in checks:
                is_wanted = has_status[verdicts["outcome"]]
                parts.append(pl.DataFrame([verdicts[name].filter(is_wanted) for name in _COLUMNS]))
        results = pl.concat(parts, rechunk=True)
        return results.with_columns(first=audit.first_rows[results["index"]])

    def _mark_sections(self, first_rows: pl.Series) -> pl.Series:
        return pl.zeros(self.audit.members.height, pl.Boolean, eager=True).scatter(first_rows, True)

    def _sort_worst_first(self) -> _SortedResults:
        """All but the skipped and inapplicable results. A section that has no others is listed with one of those."""
        results = self._with_status([status for status in STATUSES if status not in UNCHECKED])
        decided = results.select(pl.col("first").filter(self._has_status(DECIDED))).to_series()
        all_sections_decided = bool(self._mark_sections(decided).gather(self.audit.sections).all())
        if not all_sections_decided:
            results = self._with_unlisted_sections(results)
        outcomes = self.audit.outcomes
        order = utilisations_first(self.audit.book, outcomes, [_severity_in_list(outcome) for outcome in outcomes])
        return _SortedResults(results.rechunk().sort(order, maintain_order=True), all_sections_decided)

    def _with_unlisted_sections(self, results: pl.DataFrame) -> pl.DataFrame:
        is_listed = self._mark_sections(results["first"])
        if is_listed.gather(self.audit.sections).all():
            return results
        unlisted = self._with_status(UNCHECKED).filter(~pl.lit(is_listed).gather("first"))
        unlisted = unlisted.sort(pl.lit(self._ranks).gather("outcome"), maintain_order=True)
        return pl.concat([results, unlisted.unique("first", keep="first").sort("first")])

    @property
    def unchecked(self) -> int:
        """How many sections had no check decided. Mostly this is known without counting."""
        if self._sorted.result().all_sections_decided:
            return 0
        return self.audit.unchecked_count

    def _outcome_facets(self, outcome: Outcome) -> dict[Facet, str]:
        return {"status": outcome.status, "topic": self.topics.get(outcome.check, ""), "force": outcome.force}

    @cached_property
    def _row_facets(self) -> dict[Facet, pl.Series]:
        members = self.audit.members
        return {
            facet: members[column].cast(pl.String).fill_null("")
            for facet, column in _ROW_FACETS.items()
            if column in members
        }

    @cached_property
    def _searchable_names(self) -> pl.Series:
        name = pl.concat_str("member", "storey", "section", separator=" / ", ignore_nulls=True)
        return self.audit.labels.select(name.str.normalize("NFKC").str.to_lowercase()).to_series()

    def values(self, facet: Facet) -> list[str]:
        """The values of a facet that occur, in the order for showing them."""
        if facet in _ROW_FACETS:
            if facet not in self._row_facets:
                return []
            return sorted(self._row_facets[facet].unique().to_list(), key=_natural_order)
        if facet == "decision":
            return list(DECISIONS)
        occurring = set()
        for outcome in self.audit.outcomes:
            if facet == "status" or outcome.status not in UNCHECKED:
                occurring.add(self._outcome_facets(outcome)[facet])
        all_values = {"status": STATUSES, "force": get_args(Force), "topic": (*self.audit.book.groups, "")}
        return [value for value in all_values[facet] if value in occurring]

    def results(self, wanted: Filter, marks: Marks | None = None) -> pl.DataFrame:
        """The results that match, worst first. Skipped and inapplicable ones come only if their status is chosen."""
        frame = self._sorted.result().results
        extra_statuses = [status for status in UNCHECKED if status in wanted.of("status")]
        if extra_statuses:
            checked = frame.filter(~self._has_status(UNCHECKED))
            frame = pl.concat([checked, *(self._with_status([status]) for status in extra_statuses)])
        conditions = self._facet_conditions(wanted) + self._word_conditions(wanted.text)
        if wanted.subset:
            conditions.append(wanted.subset.matches)
        if conditions:
            frame = frame.filter(*conditions)
        if wanted.of("decision"):
            frame = self._filter_by_decision(frame, wanted.of("decision"), marks or {})
        return frame

    def _facet_conditions(self, wanted: Filter) -> list[pl.Expr]:
        conditions = []
        for facet, cells in self._row_facets.items():
            if wanted.of(facet):
                conditions.append(pl.lit(cells.is_in(list(wanted.of(facet)))).gather("index"))
        outcome_matches = [self._outcome_matches(outcome, wanted) for outcome in self.audit.outcomes]
        if not all(outcome_matches):
            conditions.append(_by_outcome(outcome_matches))
        return conditions

    def _outcome_matches(self, outcome: Outcome, wanted: Filter) -> bool:
        facets = self._outcome_facets(outcome)
        return all(value in wanted.of(facet) for facet, value in facets.items() if wanted.of(facet))

    def _word_conditions(self, text: str) -> list[pl.Expr]:
        """For each word: it is in the name of the section, or in the name, title or clause of the check."""
        words = pl.Series([text]).str.normalize("NFKC").str.to_lowercase()[0].split()
        conditions = []
        for word in words:
            check_texts = (
                f"{outcome.check} {outcome.title.en} {outcome.title.zh} {outcome.clause}".lower()
                for outcome in self.audit.outcomes
            )
            in_name = pl.lit(self._searchable_names.str.contains(word, literal=True)).gather("index")
            conditions.append(in_name | _by_outcome(word in check_text for check_text in check_texts))
        return conditions

    def _filter_by_decision(self, frame: pl.DataFrame, states: frozenset[str], marks: Marks) -> pl.DataFrame:
        checks = self.audit.checks
        result_id = pl.col("index").cast(pl.Int64) * len(checks) + pl.lit(self._check_numbers).gather("outcome")

        def is_marked(wanted: Collection[str]) -> pl.Expr:
            ids = [row * len(checks) + checks.index(check) for (row, check), mark in marks.items() if mark in wanted]
            return result_id.is_in(pl.Series(ids, dtype=pl.Int64).implode())

        matches = is_marked(states)
        if OPEN in states:
            matches |= self._is_finding & ~is_marked(("confirm", "waive"))
        return frame.filter(matches)

    @property
    def _is_finding(self) -> pl.Expr:
        return self._has_status(statuses_to_decide(self.audit))

    def findings_of(self, results: pl.DataFrame) -> pl.DataFrame:
        """The results that call for a decision."""
        return results.filter(self._is_finding)

    def by_section(self, results: pl.DataFrame) -> pl.DataFrame:
        """The worst result of each section."""
        return results.filter(pl.col("first").is_first_distinct())

    def by_check(self, results: pl.DataFrame) -> pl.DataFrame:
        """The worst result of each check, with its number of `results` and of `findings`."""
        numbered = self._add_numbers(results).with_columns(findings=self._is_finding)
        grouped = numbered.group_by("check", maintain_order=True)
        return grouped.agg(pl.col(results.columns).first(), pl.col("findings").sum(), results=pl.len()).drop("check")

    def of_check(self, results: pl.DataFrame, check: str) -> pl.DataFrame:
        """The results of one check."""
        return results.filter(_by_outcome(outcome.check == check for outcome in self.audit.outcomes))

    def next_finding(
        self, results: pl.DataFrame, first: int, check: str, by: int, grouped: bool = False
    ) -> tuple[int, str] | None:
        """The section and check of the finding after this result if `by` is positive, else of the one before it.

        It goes section by section, or check by check if `grouped`. It wraps around at the ends.
        """
        is_current = (pl.col("first") == first) & (pl.col("check") == self.audit.checks.index(check))
        stops = self._add_numbers(results).filter(is_current | self._is_finding)
        stops = stops.with_columns(is_current=is_current, is_finding=self._is_finding)
        group_column = "check" if grouped else "first"
        stops = stops.sort(pl.col("position").min().over(group_column), "position")
        if by <= 0:
            stops = stops.reverse()
        current_positions = stops["is_current"].arg_true()
        if len(current_positions):
            start = current_positions[0] + 1
            stops = pl.concat([stops[start:], stops[:start]])
        findings = stops.filter("is_finding")
        if findings.is_empty():
            return None
        return findings["first"][0], self.audit.checks[findings["check"][0]]

    def _add_numbers(self, results: pl.DataFrame) -> pl.DataFrame:
        """Adds each result's `position` in the list, and the number of its `check`."""
        return results.with_row_index("position").with_columns(check=pl.lit(self._check_numbers).gather("outcome"))

    def first_named(self, section: tuple[str, str | None, str | None]) -> int | None:
        """The first row of the section with this member, storey and label."""
        labels = self.audit.labels
        matches = pl.all_horizontal(
            pl.col(column).eq_missing(value) for column, value in zip(labels.columns, section, strict=False)
        )
        rows = labels.select(matches.arg_true()).to_series()
        if rows.is_empty():
            return None
        first: int = self.audit.first_rows[rows[0]]
        return first
