"""A section's results after some of its inputs have changed. Only what those inputs can reach is worked again."""

from collections.abc import Set
from functools import lru_cache

import polars as pl

from checker.audit.batching import run_checks_in_scope
from checker.audit.dependencies import names_reached
from checker.audit.input_rules import rows_breaking
from checker.audit.section_results import UNCHECKED, SectionResults, list_results
from checker.audit.series import fill_series, series_of, spread_shared
from checker.base.errors import RccheckError
from checker.base.text import Text
from checker.engine import masks
from checker.engine.outcome import Outcome
from checker.engine.scope import Scope
from checker.inputs.forces.combinations import GROUP
from checker.language.parser import parse
from checker.language.syntax import Expr
from checker.rulebook.kinds import KIND, OTHER_KIND
from checker.rulebook.rulebook import Rulebook, formulas
from checker.rulebook.schema.rules import Check, InputRule


class RuleDependencies:
    """The names on which each check, its applicability, and each input rule depend."""

    def __init__(self, book: Rulebook) -> None:
        self.checks = {name: names_reached(book, name) | {KIND} for name in book.checks}
        self.applicability = {name: _applicability_names(book, name) for name in book.checks}
        unstated = {name for name, rule in book.named.items() if any(case.might_be for case in rule.branches)}
        self._reopening = {name: _reopening_names(book, name, unstated) for name in book.checks}
        self._kind = frozenset({KIND, book.kind_field}) | book.reach_of(book.formulas_as_given(book.kind_field))
        self.input_rules: list[tuple[str, InputRule, Expr, frozenset[str]]] = []
        for rule in book.input_rules.values():
            for column in rule.columns:
                condition = rule.condition(column)
                self.input_rules.append((column, rule, condition, book.reach_of([condition]) | {column}))

    def may_change(self, outcome: Outcome, fields: Set[str]) -> bool:
        """Whether a result can change with these fields.

        One that was not checked must first come to apply, or come to wait for an unstated fact.
        """
        check = outcome.check
        if outcome.status not in UNCHECKED:
            return not self.checks[check].isdisjoint(fields)
        if outcome.reason == OTHER_KIND:
            return not self._kind.isdisjoint(fields)
        return not (self.applicability[check].isdisjoint(fields) and self._reopening[check].isdisjoint(fields))


@lru_cache(maxsize=8)
def rule_dependencies(book: Rulebook) -> RuleDependencies:
    """The dependencies of a rulebook, worked out once."""
    return RuleDependencies(book)


def _applicability_names(book: Rulebook, check: str) -> frozenset[str]:
    """The names that decide whether a check concerns a member at all."""
    names = {KIND}
    for provision in book.checks[check]:
        rule = provision.check
        names.update(_exempting_names(book, rule), rule.asked_by, rule.asked_with)
    return frozenset(names)


def _exempting_names(book: Rulebook, rule: Check) -> frozenset[str]:
    conditions = [*rule.where.values(), *(exemption.when for exemption in rule.exempt)]
    return book.reach_of(map(parse, conditions))


def _reopening_names(book: Rulebook, check: str, unstated: Set[str]) -> frozenset[str]:
    """The further names that can change a result which was not checked.

    An exemption that rests on an `unstated` fact is tried under the other answers, so its whole rule counts.
    A field that asks for the check may be worked out from others.
    """
    names: set[str] = set()
    for provision in book.checks[check]:
        rule = provision.check
        if not _exempting_names(book, rule).isdisjoint(unstated):
            names.update(book.reach_of(formulas(rule)))
        for field in (*rule.asked_by, *rule.asked_with):
            names.update(book.reach_of(book.formulas_as_given(field)))
    return frozenset(names)


def complete_rows(book: Rulebook, rows: pl.DataFrame, fields: Set[str]) -> tuple[pl.DataFrame, Set[str]]:
    """A section's rows with what follows from a change of `fields` in a series of readings, and all changed fields."""
    series = series_of(book)
    if series and GROUP in rows:
        return fill_series(book, rows.with_columns(*spread_shared(series, rows))), {*fields, *series.fills}
    return rows, fields


def recheck_section(section: SectionResults, scope: Scope, fields: Set[str] | None) -> SectionResults:
    """The section with the rows of `scope`, after `fields` have changed. With None, every check is made again."""
    checks = list(section.by_check)
    if fields is not None:
        dependencies = rule_dependencies(section.book)
        checks = [outcome.check for outcome in section.outcomes if dependencies.may_change(outcome, fields)]
    verdicts, outcomes = run_checks_in_scope(scope, checks)
    results = section.by_check | {result.outcome.check: result for result in list_results(verdicts, outcomes)}
    return SectionResults(section, scope.frame, list(results.values()), scope)


def input_warnings(scope: Scope, fields: Set[str]) -> list[Text]:
    """The warnings of the input rules that these fields affect. Raises the first error among them."""
    given = set(scope.frame.columns)
    warnings = []
    for column, rule, condition, names in rule_dependencies(scope.book).input_rules:
        if column not in given or names.isdisjoint(fields):
            continue
        if rows_breaking(scope, rule, condition) is masks.NONE:
            continue
        if rule.severity == "error":
            raise RccheckError(rule.message)
        warnings.append(rule.message)
    return list(dict.fromkeys(warnings))
