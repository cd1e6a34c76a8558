"""Finds the rows that contradict themselves, by the rulebook's input rules."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import polars as pl

from checker.engine import masks
from checker.engine.places import Places
from checker.engine.scope import Scope
from checker.language.parser import parse
from checker.language.syntax import Expr
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.rules import InputRule

_ROWS_AT_ONCE = 250_000  # a scope keeps every value that it works out
_THREADS = 2
BrokenRule = tuple[str, InputRule, pl.Series]  # the column, the rule, and a mask of the rows


def broken_in_whole_input(book: Rulebook, rows: pl.DataFrame) -> list[BrokenRule]:
    """Like `broken_input_rules`, for any number of rows. A rule is listed once for each slice that breaks it."""
    places = Places(rows)

    def broken_in_slice(start: int) -> list[BrokenRule]:
        part = rows.slice(start, _ROWS_AT_ONCE)
        before = masks.spread(masks.NONE, start)
        after = masks.spread(masks.NONE, rows.height - start - part.height)
        with Scope(book, part, places=places) as scope:
            return [
                (
                    column,
                    rule,
                    masks.where(pl.concat([before, masks.spread(members, part.height), after], rechunk=True)),
                )
                for column, rule, members in broken_input_rules(scope)
            ]

    starts = range(0, rows.height, _ROWS_AT_ONCE)
    if len(starts) == 1:
        return broken_in_slice(0)
    with ThreadPoolExecutor(_THREADS) as pool:
        return [broken for of_slice in pool.map(broken_in_slice, starts) for broken in of_slice]


def broken_input_rules(scope: Scope) -> Iterator[BrokenRule]:
    """Each column and input rule that some rows break, with a mask of those rows."""
    present = set(scope.frame.columns)
    for rule in scope.book.input_rules.values():
        for column in rule.columns:
            if column not in present:  # a message points at a cell, so an absent column gets none
                continue
            members = rows_breaking(scope, rule, rule.condition(column))
            if members is not masks.NONE:
                yield column, rule, members


def rows_breaking(scope: Scope, rule: InputRule, condition: Expr) -> pl.Series:
    """The rows that meet an input rule's condition, and are of a kind that it concerns."""
    rows = masks.where(scope.value(condition))
    if rows is not masks.NONE and rule.kinds and (exemption := scope.book.other_kinds(rule.kinds)):
        return masks.without(rows, masks.where(scope.value(parse(exemption.when))))
    return rows
