"""The same members under several rulebooks: which verdicts change from each to the next, and why."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import polars as pl

from checker.audit.alignment import Alignment, outcome_column
from checker.audit.batching import run_checks
from checker.audit.intake import Intake
from checker.audit.open_rulebook import open_rulebook
from checker.audit.results import AuditResults, run_audit
from checker.base.errors import RccheckError, did_you_mean, fail
from checker.base.text import Text
from checker.compare.causes import Cause, CauseFinder, ValueChange
from checker.compare.status_changes import StatusChanges
from checker.engine import masks
from checker.engine.checks import patterns
from checker.language.units import parse_unit
from checker.rulebook.rulebook import Provision, Rulebook
from checker.rulebook.schema.base import STATUSES
from checker.rulebook.schema.rules import Field, Quantity
from checker.store.library import Library


class ChangedQuantity(NamedTuple):
    """A quantity under each rulebook, in the unit of its rule."""

    name: str
    rule: Field | Quantity
    before: float | None  # None where that rulebook's formula has no such term
    after: float | None


class ChangeReasons(NamedTuple):
    """Why one verdict changes: the differences in the rules, and the values that change with them."""

    causes: tuple[Cause, ...]
    quantities: tuple[ChangedQuantity, ...]  # each after those that it follows from


NO_REASON = ChangeReasons((), ())


class RulebookPair(StatusChanges):
    """How the verdicts change from one rulebook to the next."""

    @cached_property
    def changed(self) -> pl.DataFrame:
        """The rows of `frame` whose verdict changes."""
        return self.frame.filter(pl.col("change") != "still_failing")

    def find_reasons(self, changed: pl.DataFrame, detailed: int | None = None) -> dict[int, ChangeReasons]:
        """The reasons for these rows of `frame`, by `position`.

        Both rulebooks are asked about the row and the rule that give the worse of the two verdicts.
        With `detailed`, only that many rows get the values that changed. The rest share one `ChangeReasons` for each
        set of causes.
        """
        if detailed is None:
            detailed = changed.height
        changed = changed.with_columns(detailed=pl.int_range(pl.len()) < detailed)
        is_worse_after = changed["state1"] < changed["state0"]
        reasons = self._reasons_from_side(changed.filter(~is_worse_after), worse=0)
        return reasons | self._reasons_from_side(changed.filter(is_worse_after), worse=1)

    def _reasons_from_side(self, changed: pl.DataFrame, worse: int) -> dict[int, ChangeReasons]:
        """`worse` is 0 if all these rows have their worse verdict before, and 1 if they have it after."""
        reasons: dict[int, ChangeReasons] = {}
        groups = self._rows_and_rules(changed, worse).group_by("check", "code", "rule", "advice", maintain_order=True)
        for (check, code, name, advice), group in groups:
            scopes = (
                self.before.scope_over(self.before.members[group["row0"]]),
                self.after.scope_over(self.after.members[group["row1"]]),
            )
            finder = CauseFinder()
            finder.compare_rules(scopes, self._rules_to_compare(worse, check, code, name, advice), masks.ALL)
            by_member = _reasons_by_member(finder, group.height, int(group["detailed"].sum()))
            reasons |= zip(group["position"], by_member, strict=True)
        return reasons

    def _rows_and_rules(self, changed: pl.DataFrame, worse: int) -> pl.DataFrame:
        """For each change: the row of the worse verdict in both audits, its rule, and any advice on the other side."""
        other = 1 - worse
        audit = (self.before, self.after)[worse]
        rule = [outcome_column(audit, name).gather(changed[f"outcome{worse}"]) for name in ("check", "code", "rule")]
        rows = changed[f"index{worse}"]
        other_rows = self.aligned.matching_rows(rows, self.sides[worse], self.sides[other])
        # A failure that used to be advice is compared with that advice, whatever its rule is called.
        advice = pl.when(changed[f"state{other}"] == STATUSES.index("advisory")).then(changed[f"outcome{other}"])
        frame = changed.select(
            "position", "detailed", rows.alias(f"row{worse}"), other_rows.alias(f"row{other}"), *rule
        )
        return frame.with_columns(advice=advice).drop_nulls(["row0", "row1"])

    def _rules_to_compare(
        self, worse: int, check: str, code: str, name: str, advice: int | None
    ) -> tuple[Provision | None, Provision | None]:
        """The rule that gives the worse verdict and its counterpart, the earlier rulebook's first."""
        audits = (self.before, self.after)
        book = audits[worse].book
        other_audit = audits[1 - worse]
        rule = _find_provision(book, check, code, name)
        if advice is None:
            counterpart = _find_counterpart(rule, check, book, other_audit.book)
        else:
            outcome = other_audit.outcomes[advice]
            counterpart = _find_provision(other_audit.book, check, outcome.code, outcome.rule)
        if worse == 0:
            return rule, counterpart
        return counterpart, rule


def _find_provision(book: Rulebook, check: str, code: str, name: str) -> Provision:
    return next(provision for provision in book.checks[check] if provision.code == code and provision.name == name)


def _find_counterpart(rule: Provision, check: str, book: Rulebook, other_book: Rulebook) -> Provision | None:
    """The other rulebook's rule of the same name. Where there is a choice, an overlay's rule matches an overlay's."""
    is_from_base = rule.code == book.codes[0]

    def distance(provision: Provision) -> tuple[bool, bool]:
        other_is_from_base = provision.code == other_book.codes[0]
        return provision.code != rule.code, other_is_from_base != is_from_base

    same_name = [provision for provision in other_book.checks.get(check, []) if provision.name == rule.name]
    return min(same_name, key=distance, default=None)


def _reasons_by_member(finder: CauseFinder, height: int, detailed: int) -> list[ChangeReasons]:
    """The reasons for each of `height` members. Only the first `detailed` get the values that changed."""
    causes = list(finder.causes)
    pattern_numbers, cause_sets = patterns(dict(enumerate(finder.causes.values())))
    reasons_by_pattern = []
    for cause_numbers in cause_sets:
        pattern_causes = tuple(cause for number, cause in enumerate(causes) if number in cause_numbers)
        reasons_by_pattern.append(ChangeReasons(pattern_causes, ()))
    reasons = [reasons_by_pattern[number] for number in masks.spread(pattern_numbers, height).to_list()]
    for member, quantities in enumerate(_changed_quantities(finder.value_changes, detailed)):
        reasons[member] = ChangeReasons(reasons[member].causes, quantities)
    return reasons


def _changed_quantities(changes: Sequence[ValueChange], member_count: int) -> list[tuple[ChangedQuantity, ...]]:
    """For each of the first members, the quantities that changed."""
    if not member_count:
        return []
    by_member: list[dict[str, ChangedQuantity]] = [{} for _ in range(member_count)]
    last_values: dict[int, tuple[float | None, float | None]] = {}  # of each member's latest quantity
    for change in changes:
        scale = parse_unit(change.rule.unit).scale
        before = masks.spread(change.before.head(member_count) / scale, member_count).to_list()
        after = masks.spread(change.after.head(member_count) / scale, member_count).to_list()
        members: Sequence[int] = range(member_count)
        if change.members is not masks.ALL:
            members = change.members.head(member_count).arg_true().to_list()
        for member in members:
            values = (before[member], after[member])
            # A name that only passes a value on adds nothing.
            if values != last_values.get(member) and change.name not in by_member[member]:
                by_member[member][change.name] = ChangedQuantity(change.name, change.rule, *values)
                last_values[member] = values
    return [tuple(quantities.values()) for quantities in by_member]


class Comparison:
    """The audits of one input under several rulebooks. `audits` are named as the rulebooks were asked for."""

    def __init__(self, audits: Mapping[str, AuditResults], warnings: Iterable[Text | None] = ()) -> None:
        self.warnings = list(dict.fromkeys(filter(None, warnings)))  # about the rulebooks
        self.codes = list(audits)
        self.audits = list(audits.values())
        self.aligned = Alignment(self.audits, same_file=True)
        self.steps = [RulebookPair(self.aligned, old, new) for old, new in pairwise(range(len(audits)))]

    @property
    def input_is_valid(self) -> bool:
        """No rulebook found an error in the input."""
        return not any(problem.severity == "error" for audit in self.audits for problem in audit.problems)


def compare(
    library: Library, read: Callable[[Rulebook], Intake], codes: Sequence[str], only: Sequence[str] | None = None
) -> Comparison:
    """`read` gives the input as one rulebook reads it. `only` may name checks that some of the rulebooks lack."""
    opened = {code: open_rulebook(library, code) for code in codes}
    books = {code: rulebook.book for code, rulebook in opened.items()}
    if len(codes) < 2 or len({book.digest for book in books.values()}) < len(codes):
        raise fail(
            "Name two or more different rulebooks, each with its own --code.",
            "请指定两个或更多不同的规则库，每个各用一个 --code。",
        )
    checks = {check for book in books.values() for check in book.checks}
    for name in only or ():
        if not any(book.checks_called(name) for book in books.values()):
            why = Text("None of these rulebooks has a check “{name}”.", "这些规则库中都没有验算项“{name}”。")
            raise RccheckError(why.fill(name=name) + did_you_mean(name, checks))
    audits = {code: _run_available_checks(book, read(book), only) for code, book in books.items()}
    return Comparison(audits, (rulebook.warning for rulebook in opened.values()))


def _run_available_checks(book: Rulebook, intake: Intake, only: Sequence[str] | None) -> AuditResults:
    """Runs every check, or those of `only` that the rulebook has."""
    if not only:
        return run_audit(book, intake, list(book.checks))
    available = [name for name in only if book.checks_called(name)]
    if available:
        return run_audit(book, intake, available)
    # An empty list would ask `run_audit` for every check.
    return AuditResults(book, intake, [], run_checks(book, intake.members, []))
