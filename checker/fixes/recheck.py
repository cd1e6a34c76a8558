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
from checker.engine.scope import Scope
from checker.inputs.forces.combinations import GROUP
from checker.language.parser import parse
from checker.language.syntax import Expr
from checker.rulebook.kinds import KIND
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.rules import InputRule


class RuleDependencies:
    """The names on which each check, its applicability, and each input rule depend."""

    def __init__(self, book: Rulebook) -> None:
        self.checks = {name: names_reached(book, name) | {KIND} for name in book.checks}
        self.applicability = {name: _applicability_names(book, name) for name in book.checks}
        self.input_rules: list[tuple[str, InputRule, Expr, frozenset[str]]] = []
        for rule in book.input_rules.values():
            for column in rule.columns:
                condition = rule.condition(column)
                self.input_rules.append((column, rule, condition, book.reach_of([condition]) | {column}))

    def may_change(self, check: str, was_checked: bool, fields: Set[str]) -> bool:
        """Whether a result can change with these fields. One that was not checked must first come to apply."""
        if was_checked:
            return not self.checks[check].isdisjoint(fields)
        return not self.applicability[check].isdisjoint(fields)


@lru_cache(maxsize=8)
def rule_dependencies(book: Rulebook) -> RuleDependencies:
    """The dependencies of a rulebook, worked out once."""
    return RuleDependencies(book)


def _applicability_names(book: Rulebook, check: str) -> frozenset[str]:
    """The names that decide whether a check concerns a member at all."""
    conditions: list[str] = []
    asking_fields: set[str] = set()
    for provision in book.checks[check]:
        rule = provision.check
        conditions += rule.where.values()
        conditions += [exemption.when for exemption in rule.exempt]
        asking_fields.update(rule.asked_by, rule.asked_with, [KIND])
    return book.reach_of(map(parse, conditions)) | asking_fields


def recheck_section(section: SectionResults, rows: pl.DataFrame, fields: Set[str]) -> tuple[SectionResults, list[Text]]:
    """The section with new rows in which `fields` have changed, and the warnings on them.

    Raises an error for rows that would be refused in a schedule.
    """
    series = series_of(section.book)
    if series and GROUP in rows:
        rows = fill_series(section.book, rows.with_columns(*spread_shared(series, rows)))
        fields = {*fields, *series.fills}
    scope = section.scope.after(rows)
    warnings = _test_input_rules(scope, fields)
    verdicts, outcomes = run_checks_in_scope(scope, _affected_checks(section, fields))
    results = section.by_check | {result.outcome.check: result for result in list_results(verdicts, outcomes)}
    return SectionResults(section, rows, list(results.values()), scope), warnings


def _test_input_rules(scope: Scope, fields: Set[str]) -> list[Text]:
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


def _affected_checks(section: SectionResults, fields: Set[str]) -> list[str]:
    """The checks whose results can change when these fields do."""
    dependencies = rule_dependencies(section.book)
    affected = []
    for check, result in section.by_check.items():
        if dependencies.may_change(check, result.outcome.status not in UNCHECKED, fields):
            affected.append(check)
    return affected
