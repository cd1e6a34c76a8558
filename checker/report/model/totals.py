"""What an audit adds up to. Everything here is done on whole columns, so its cost hardly grows with the building."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from checker.audit.results import AuditResults
from checker.audit.utilisation import only_meets_limit
from checker.base.text import SEMICOLON, Text
from checker.engine.ordering import severity
from checker.engine.outcome import DECIDED, Outcome
from checker.inputs.forces.combinations import GROUP
from checker.inputs.forces.join import ONLY
from checker.inputs.sheet import KIND
from checker.report.model import words
from checker.report.overview.declared import WHOLE_KINDS
from checker.report.overview.places import places_of
from checker.rulebook.schema.base import Status

FINDINGS: tuple[Status, ...] = ("fail", "advisory")
WORST_OF_EACH_CHECK = 3  # how many results of every check are listed before any others


class OutcomeGroup(NamedTuple):
    """Results that have something in common."""

    outcomes: list[Outcome]  # one for each check
    results: int
    sections: int
    first_rows: list[int]  # the `index` of the first few sections

    @property
    def titles(self) -> list[Text]:
        return [outcome.title for outcome in self.outcomes]


@dataclass
class CheckTotals:
    """One check over all members."""

    outcome: Outcome  # of its worst decided result, or else of its worst
    severity: int  # of its worst
    counts: Counter[Status] = field(default_factory=Counter)
    unverified: int = 0
    ratio: float | None = None  # the greatest, of the findings and the utilisations

    @property
    def applies(self) -> bool:
        """Whether the check concerns any member."""
        return any(status != "not_applicable" for status in self.counts)

    def counts_of(self, statuses: Iterable[Status]) -> list[int]:
        return [self.counts[status] for status in statuses]


def outcome_column(audit: AuditResults, value: Callable[[Outcome], object], dtype: type[pl.DataType]) -> pl.Expr:
    """Return a column for the verdicts that holds `value` of each verdict's outcome."""
    values = pl.Series([value(outcome) for outcome in audit.outcomes], dtype=dtype)
    return pl.lit(values).gather(pl.col("outcome"))


def meets_limit_column(audit: AuditResults) -> pl.Expr:
    """Return a column for the verdicts that marks the passes whose ratio is no utilisation."""
    return outcome_column(audit, lambda outcome: only_meets_limit(audit.book, outcome), pl.Boolean)


def by_priority(audit: AuditResults, statuses: Iterable[Status]) -> pl.DataFrame:
    """Return the verdicts in the order in which they get room on a page: the worst few of every check, then the rest.

    `number` is the position by severity. `rank_in_check` is the position within the check, up to `WORST_OF_EACH_CHECK`.
    """
    ranked = audit.worst_first(statuses).with_row_index("number", 1)
    ranked = ranked.with_columns(
        kind=outcome_column(audit, lambda outcome: f"{outcome.check} {severity(outcome)}", pl.String),
        passed=outcome_column(audit, lambda outcome: outcome.status == "pass", pl.Boolean),
    )
    rank_in_check = pl.int_range(pl.len()).over("kind").clip(0, WORST_OF_EACH_CHECK)
    return ranked.with_columns(rank_in_check=rank_in_check).sort("passed", "rank_in_check", "number")


def _count_by_outcome(audit: AuditResults) -> Counter[Outcome]:
    counts: Counter[Outcome] = Counter()
    for outcome, count in audit.counts:
        counts[outcome] += count
    return counts


def group_outcomes(
    audit: AuditResults, key: Callable[[Outcome], Hashable | None], most_names: int
) -> list[OutcomeGroup]:
    """Group the results by `key`, the largest group first. Results whose key is None are left out."""
    counts = _count_by_outcome(audit)
    check_order = {check: position for position, check in enumerate(audit.checks)}
    indices_by_key: dict[Hashable, list[int]] = defaultdict(list)
    for index, outcome in sorted(enumerate(audit.outcomes), key=lambda pair: check_order[pair[1].check]):
        if outcome not in counts:
            continue
        group_key = key(outcome)
        if group_key is not None:
            indices_by_key[group_key].append(index)

    index_groups = list(indices_by_key.values())
    groups = []
    for indices, (sections, first_rows) in zip(
        index_groups, audit.affected_sections(index_groups, most_names), strict=True
    ):
        outcomes = dict.fromkeys(audit.outcomes[index] for index in indices)
        first_of_each_check: dict[str, Outcome] = {}
        for outcome in outcomes:
            first_of_each_check.setdefault(outcome.check, outcome)
        results = sum(counts[outcome] for outcome in outcomes)
        groups.append(OutcomeGroup(list(first_of_each_check.values()), results, sections, first_rows))
    return sorted(groups, key=lambda group: -group.results)


def group_by_reason(audit: AuditResults, status: Status, most_names: int) -> list[OutcomeGroup]:
    """Group the results of one status by their reason, across checks."""

    def reason_of(outcome: Outcome) -> Text | None:
        if outcome.status == status:
            return outcome.reason
        return None

    return group_outcomes(audit, reason_of, most_names)


def totals_by_check(audit: AuditResults) -> list[CheckTotals]:
    """Return the totals of each check that has results, in the rulebook's order."""
    greatest = pl.col("ratio").max()
    blocks = audit.verdicts_in_blocks(DECIDED)
    by_block = [block.drop_nulls("ratio").group_by("outcome").agg(greatest) for block in blocks]
    greatest_ratios = dict(pl.concat(by_block).group_by("outcome").agg(greatest).iter_rows())
    counts = _count_by_outcome(audit)
    indices = [index for index, outcome in enumerate(audit.outcomes) if outcome in counts]
    indices.sort(key=lambda index: (severity(audit.outcomes[index]), -(greatest_ratios.get(index) or 0)))

    by_check: dict[str, CheckTotals] = {}
    for index in indices:
        outcome = audit.outcomes[index]
        totals = by_check.setdefault(outcome.check, CheckTotals(outcome, severity(outcome)))
        if outcome.status in DECIDED and totals.outcome.status not in DECIDED:
            totals.outcome = outcome
        ratio = greatest_ratios.get(index)
        if only_meets_limit(audit.book, outcome):
            ratio = None
        if ratio is not None and (totals.ratio is None or ratio > totals.ratio):
            totals.ratio = ratio
    for outcome, count in audit.counts:
        totals = by_check[outcome.check]
        totals.counts[outcome.status] += count
        if is_unverified(outcome):
            totals.unverified += count
    return [by_check[check] for check in audit.checks if check in by_check]


def members_by_kind(audit: AuditResults) -> dict[str, int]:
    """Return how many members of each kind were read, in the rulebook's order. Storeys and buildings are no members."""
    places = places_of(audit)
    if ONLY in audit.members:  # a program's note may be about a member that was not read
        places = places.filter(audit.members[ONLY].is_null())
    members = places.filter(~pl.col("kind").is_in(WHOLE_KINDS)).drop("direction").unique()
    counts = dict(members["kind"].replace("", "unstated").value_counts().iter_rows())
    kinds: list[str] = []
    if KIND in audit.book.fields:
        kinds += audit.book.fields[KIND].choices
    return {kind: counts[kind] for kind in [*kinds, *sorted(counts)] if kind in counts}


def is_unverified(outcome: Outcome) -> bool:
    """Whether a decided result rests on an unverified rule."""
    return outcome.basis.unverified and outcome.status in DECIDED


def count_unverified(audit: AuditResults) -> int:
    return sum(count for outcome, count in audit.counts if is_unverified(outcome))


def count_assumptions(audit: AuditResults) -> dict[str, int]:
    """Return how many results rest on each assumption: input fields first, and then the most frequent.

    An exemption counts, because it may rest on an assumption too.
    """
    counts: Counter[str] = Counter()
    for outcome, count in audit.counts:
        if outcome.status in (*DECIDED, "not_applicable"):
            counts.update(dict.fromkeys(outcome.basis.assumed, count))
    names = sorted(counts, key=lambda name: (name not in audit.book.fields, -counts[name], name))
    return {name: counts[name] for name in names}


def name_sections(audit: AuditResults, first_rows: Iterable[int], total: int) -> Text:
    """Name the first few of `total` sections. A section with several load combinations is named without them."""
    labels = [audit.label(index) for index in first_rows]
    if GROUP in audit.members:
        labels = [label._replace(case=None) for label in labels]
    return words.first_few([label.text for label in labels], total)


def skipped_and_assumed(audit: AuditResults) -> Text:
    """Count the checks that nothing asked for and the inputs that were assumed."""
    skipped = {outcome.check for outcome, _ in audit.counts if outcome.status == "skipped"}
    assumed = [name for name in count_assumptions(audit) if name in audit.book.fields]
    counts = [
        (
            len(skipped),
            "check skipped",
            "checks skipped",
            "个验算项因无输入而未验算",
        ),
        (len(assumed), "input assumed", "inputs assumed", "个输入项采用假定值"),
        (count_unverified(audit), "result unverified", "results unverified", "项结果未核实"),
    ]
    text = SEMICOLON.join(words.counted(count, *nouns) for count, *nouns in counts if count)
    if not text:
        return text
    return text + words.FULL_STOP
