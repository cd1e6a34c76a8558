"""Tries every change that the rule data allows on a finding's governing row, against the failing checks alone."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import polars as pl

from checker.audit.dependencies import check_formulas
from checker.audit.edit_inputs import edit_rows
from checker.engine import masks
from checker.engine.calculator import compare
from checker.engine.checks import evaluate
from checker.engine.scope import Scope
from checker.fixes.candidates import InputChange, cells_for_changes, possible_changes
from checker.fixes.verify import FixAttempt, is_good
from checker.language.parser import parse
from checker.rulebook.rulebook import Rulebook

MOST_VERIFIED = 30  # of one move, for one finding


class Start(NamedTuple):
    """The changes made so far, to which one more is to be added."""

    attempt: FixAttempt
    required_checks: frozenset[str]  # those that must pass on the governing row
    moves: frozenset[str]  # those that may be tried
    cost: float = 0.0


class TriedFix(NamedTuple):
    """An attempt, with how it did on the governing row."""

    attempt: FixAttempt
    cost: float
    ratio: float | None
    passes: bool
    required_checks: frozenset[str]


@lru_cache(maxsize=1024)
def moves_affecting(book: Rulebook, check: str) -> frozenset[str]:
    """The moves that are meant for this check, or that change a field which it uses."""
    used_names = set(book.reach_of(check_formulas(book, check)))
    for provision in book.checks[check]:
        used_names.update(provision.check.asked_by)
    names = set()
    for name, move in book.moves.items():
        if move.only_for:
            affects = check in move.only_for
        else:
            affects = not used_names.isdisjoint(move.fields)
        if affects:
            names.add(name)
    return frozenset(names)


def values_of(scope: Scope, formula: str) -> pl.Series:
    return masks.spread(scope.value(parse(formula)), scope.frame.height)


def try_one_more_change(before: Scope, starts: Sequence[Start]) -> Iterator[TriedFix]:
    """The changes that are worth verifying or building on.

    `before` holds the changed governing row of each start.
    """
    changes, candidates = _further_changes(before, starts)
    if candidates.is_empty():
        return
    book = before.book
    cells = {field: texts[candidates["change"]] for field, texts in cells_for_changes(book, changes).items()}
    filled_columns = [column for column in before.frame if column.null_count() < len(column)]
    rows = edit_rows(book, pl.DataFrame(filled_columns)[candidates["start"]], cells)
    with before.over(rows) as after:
        is_buildable = _is_buildable(before, after, candidates)
    candidates = candidates.filter(is_buildable)
    if candidates.is_empty():
        return
    rows = rows.filter(is_buildable)
    with before.over(rows) as after:
        candidates = candidates.with_columns(cost=_costs(before, after, candidates))
    scores = []
    for checks in dict.fromkeys(start.required_checks for start in starts):
        requires_them = pl.Series([start.required_checks == checks for start in starts]).gather(candidates["start"])
        if requires_them.any():
            with before.over(rows.filter(requires_them)) as after:
                scores.append(candidates.filter(requires_them).hstack(_score_rows(after, checks)))
    promising = _most_promising(pl.concat(scores)).select("start", "change", "good", "ratio", "cost")
    for start_number, change_number, passes, ratio, cost in promising.iter_rows():
        start = starts[start_number]
        row, check, earlier_changes = start.attempt
        attempt = FixAttempt(row, check, (*earlier_changes, changes[change_number]))
        yield TriedFix(attempt, start.cost + cost, ratio, passes, start.required_checks)


def _further_changes(scope: Scope, starts: Sequence[Start]) -> tuple[list[InputChange], pl.DataFrame]:
    """The distinct changes; and for each that can follow a start, the numbers of the `start`, `move` and `change`."""
    changes: list[InputChange] = []
    first_numbers: dict[InputChange, int] = {}  # by the first of the changes that a move offers a row
    spans = []
    for move_number, name in enumerate(scope.book.moves):
        if not any(name in start.moves for start in starts):
            continue
        for start_number, offered in enumerate(possible_changes(scope, name)):
            if not offered or name not in starts[start_number].moves:
                continue
            key = offered[0]
            if key not in first_numbers:
                first_numbers[key] = len(changes)
                changes += offered
            spans.append((start_number, move_number, first_numbers[key], len(offered)))
    frame = pl.DataFrame(spans, schema=dict.fromkeys(("start", "move", "first", "count"), pl.Int64), orient="row")
    numbers = pl.int_ranges("first", pl.col("first") + pl.col("count"))
    return changes, frame.select("start", "move", change=numbers).explode("change")


def _is_buildable(before: Scope, after: Scope, candidates: pl.DataFrame) -> pl.Series:
    """For each changed row: it fits, and nothing that its move must keep has fallen."""
    moves = list(after.book.moves.values())
    conditions = [pl.col("move").is_not_null()]
    for move_number in candidates["move"].unique():
        move = moves[move_number]
        is_other_move = pl.col("move") != move_number
        if move.fits:
            conditions.append(is_other_move | pl.lit(values_of(after, move.fits)).fill_null(False))
        for formula in move.keeps:
            old = pl.lit(values_of(before, formula).gather(candidates["start"]))
            new = pl.lit(values_of(after, formula))
            conditions.append(is_other_move | old.is_null() | compare(">=", new, old).fill_null(False))
    return candidates.select(pl.all_horizontal(conditions)).to_series()


def _score_rows(scope: Scope, checks: frozenset[str]) -> pl.DataFrame:
    """For each row: whether it is `good` in all these checks, and its highest `ratio`."""
    verdicts, outcomes = evaluate(scope, sorted(checks))
    good = pl.Series([is_good(outcome.status) for outcome in outcomes], dtype=pl.Boolean).gather(verdicts["outcome"])
    scores = verdicts.with_columns(good=good).group_by("index").agg(pl.col("good").all(), pl.col("ratio").max())
    return scores.sort("index").drop("index")


def _costs(before: Scope, after: Scope, candidates: pl.DataFrame) -> pl.Series:
    """For each changed row, how far it is from its start: in material, and in the figures that it alters.

    A move that gives several fields the same cell, as for both faces of a column, alters each figure once.
    """
    start_numbers = candidates["start"]
    field_counts = pl.Series([len(move.fields) for move in after.book.moves.values()]).gather(candidates["move"])

    def old_values(formula: str) -> pl.Series:
        return values_of(before, formula).gather(start_numbers)

    cost = pl.zeros(len(start_numbers), eager=True)
    for ranking in after.book.rankings.values():
        cost += (values_of(after, ranking.by) - old_values(ranking.by).fill_null(0)).abs()
        if not ranking.per_figure:
            continue
        altered = pl.zeros(len(start_numbers), eager=True)
        for figure in ranking.figures:
            if values_of(before, figure).count():
                altered += (values_of(after, figure) != old_values(figure)).fill_null(False).cast(pl.Float64)
        cost += altered / field_counts * old_values(ranking.per_figure).fill_null(0)
    return cost.fill_null(float("inf"))


def _most_promising(scores: pl.DataFrame) -> pl.DataFrame:
    """Of each start and move, all that the search can use: the cheapest that pass, and the nearest that does not."""
    shortfall = pl.when(~pl.col("good")).then(pl.col("ratio").replace(0, None).fill_null(float("inf"))).otherwise(0)
    ranked = scores.with_row_index().sort(shortfall, "cost", "index")
    nth = pl.int_range(pl.len()).over("start", "move", "good")
    most_kept = pl.when("good").then(MOST_VERIFIED).otherwise(1)
    return ranked.filter(nth < most_kept).sort("index")
