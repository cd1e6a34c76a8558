"""Tries a rule under each believable answer to the facts that the input leaves unstated."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from checker.base.text import Text
from checker.engine import masks
from checker.engine.check_results import CheckResults
from checker.engine.marks import Missing, Unstated
from checker.engine.outcome import Outcome, OutcomeBasis
from checker.engine.scope import Scope
from checker.language.parser import parse
from checker.rulebook.schema.base import Status

MOST_ATTEMPTS = 96  # for one rule; a member that would need more is left undecided

# Statuses of one level agree: they ask the same of the user.
_FAILED, _UNDECIDED, _ADVISED, _SOUND = range(4)
_LEVELS: dict[Status, int] = {
    "fail": _FAILED,
    "incomplete": _UNDECIDED,
    "out_of_scope": _UNDECIDED,
    "advisory": _ADVISED,
    "pass": _SOUND,
    "skipped": _SOUND,
    "not_applicable": _SOUND,
}
_REASONS = {
    _FAILED: Text(
        "Not stated: {names}. Under one believable answer the check fails.",
        "未注明{names}。按其中一种可能的情况，本项不满足。",
    ),
    _UNDECIDED: Text(
        "Not stated: {names}. Under one believable answer the check cannot be decided.",
        "未注明{names}。按其中一种可能的情况，本项无法判定。",
    ),
    _ADVISED: Text(
        "Not stated: {names}. Under one believable answer a recommendation is not followed.",
        "未注明{names}。按其中一种可能的情况，本项不符合“宜”的规定。",
    ),
}


class Attempt(NamedTuple):
    """A rule's results under some answers, and the facts on which they still rest."""

    results: CheckResults
    unstated: dict[Unstated, pl.Series]


class Answer(NamedTuple):
    fact: Unstated
    formula: str


class _Doubt(NamedTuple):
    field: str
    level: int  # the worse of the two results that disagree


Answers = frozenset[Answer]


def answered(scope: Scope, answers: Iterable[Answer]) -> Scope:
    """The scope in which these answers stand as if typed. An answer may rest on those before it."""
    in_order = sorted(answers, key=lambda answer: (len(scope.book.reach(answer.fact.name)), answer.fact.name))
    for fact, formula in in_order:
        scope = scope.answering(fact.name, parse(formula))
    return scope


def with_other_answers(scope: Scope, first: Attempt, attempt: Callable[[Scope], Attempt], clause: str) -> CheckResults:
    """The results of `first`, with each result that another answer would change made incomplete."""
    doubts = _find_doubts(scope, first, attempt)
    if not doubts:
        return first.results
    facts: dict[Hashable, pl.Series] = {**first.results.parts, **doubts}  # type: ignore[dict-item]
    parts: dict[Outcome, pl.Series] = {}
    for members, held in masks.partition(facts):
        outcome = next(fact for fact in held if isinstance(fact, Outcome))
        if its_doubts := [fact for fact in held if isinstance(fact, _Doubt)]:
            outcome = _waiting(scope, outcome, its_doubts, clause)
        masks.add_to(parts, outcome, members)
    return first.results._replace(parts=parts)


def _find_doubts(scope: Scope, first: Attempt, attempt: Callable[[Scope], Attempt]) -> dict[_Doubt, pl.Series]:
    """Tries single answers, then pairs, and so on. A member stops at the fewest answers that change its result."""
    assumed = _by_level(first.results)
    doubts: dict[_Doubt, pl.Series] = {}
    pending = _one_more_answer(frozenset(), masks.ALL, first)
    attempts = 0
    while pending:
        settled = masks.union(doubts.values())
        following: dict[Answers, pl.Series] = {}
        for answers, members in pending.items():
            members = masks.both(masks.without(members, settled), _open_to_change(assumed, answers))
            if members is masks.NONE:
                continue
            attempts += 1
            if attempts > MOST_ATTEMPTS:
                _add_doubts(doubts, answers, _UNDECIDED, members)
                continue
            other = attempt(answered(scope, answers))
            for level, changed in _disagreements(assumed, _by_level(other.results), answers):
                _add_doubts(doubts, answers, level, masks.both(members, changed))
            for longer, holders in _one_more_answer(answers, members, other).items():
                masks.add_to(following, longer, holders)
        pending = following
    return doubts


def _one_more_answer(answers: Answers, members: pl.Series, attempt: Attempt) -> dict[Answers, pl.Series]:
    """Each way to answer one more fact, with the members whose result rests on that fact."""
    known = {answer.fact.name for answer in answers}
    return {
        answers | {Answer(fact, formula)}: masks.both(members, holders)
        for fact, holders in attempt.unstated.items()
        if fact.name not in known
        for formula in fact.answers
    }


def _by_level(ruling: CheckResults) -> dict[int, pl.Series]:
    levels = dict.fromkeys(_LEVELS.values(), masks.NONE)
    for outcome, members in ruling.parts.items():
        level = _LEVELS[outcome.status]
        levels[level] = masks.union([levels[level], members])
    return levels


def _failure_waits(answers: Answers) -> bool:
    return all(answer.fact.failure_waits for answer in answers)


def _open_to_change(assumed: dict[int, pl.Series], answers: Answers) -> pl.Series:
    """An undecided result stays as it is. So does a failure, unless it waits for these answers."""
    levels = [_ADVISED, _SOUND]
    if _failure_waits(answers):
        levels.append(_FAILED)
    return masks.union(assumed[level] for level in levels)


def _disagreements(
    assumed: dict[int, pl.Series], other: dict[int, pl.Series], answers: Answers
) -> Iterable[tuple[int, pl.Series]]:
    """The members whose two results disagree, each with the worse of the two levels."""
    for assumed_level, assumed_members in assumed.items():
        for level, members in other.items():
            if level < assumed_level or (level > assumed_level and _failure_waits(answers)):
                yield min(level, assumed_level), masks.both(assumed_members, members)


def _add_doubts(doubts: dict[_Doubt, pl.Series], answers: Answers, level: int, members: pl.Series) -> None:
    for field in sorted(answer.fact.field for answer in answers):
        masks.add_to(doubts, _Doubt(field, level), members)


def _waiting(scope: Scope, outcome: Outcome, doubts: list[_Doubt], clause: str) -> Outcome:
    """The outcome as incomplete. `clause` stands in for that of an exemption, which may not hold."""
    basis = _missing(scope, outcome.basis, {doubt.field for doubt in doubts})
    reason = _REASONS[min(doubt.level for doubt in doubts)].fill(names=basis.wanted)
    if outcome.status != "not_applicable":
        clause = outcome.clause
    return replace(outcome, status="incomplete", clause=clause, basis=basis, reason=reason)


def _missing(scope: Scope, basis: OutcomeBasis, names: Iterable[str]) -> OutcomeBasis:
    """The basis with exactly these inputs missing."""
    lacking = OutcomeBasis.of([Missing(name, scope.book.named[name].title) for name in names], None)
    return replace(basis, missing=lacking.missing, wanted=lacking.wanted)


def with_open_facts(scope: Scope, results: CheckResults, open_facts: Mapping[str, pl.Series]) -> CheckResults:
    """Adds to each incomplete result the facts on which the check's other rules wait, so that all are asked at once."""
    if not open_facts:
        return results
    parts: dict[Outcome, pl.Series] = {}
    for outcome, members in results.parts.items():
        if outcome.status != "incomplete":
            parts[outcome] = members
            continue
        unnamed = {field: holders for field, holders in open_facts.items() if field not in outcome.basis.missing}
        for holders, fields in masks.partition(unnamed):
            masks.add_to(parts, _also_missing(scope, outcome, fields), masks.both(members, holders))
    return results._replace(parts=parts)


def _also_missing(scope: Scope, outcome: Outcome, fields: list[str]) -> Outcome:
    if not fields:
        return outcome
    also = Text(" Also not stated: {names}.", "另未注明{names}。")
    reason = outcome.reason + also.fill(names=_missing(scope, outcome.basis, fields).wanted)
    basis = _missing(scope, outcome.basis, [*outcome.basis.missing, *fields])
    return replace(outcome, basis=basis, reason=reason)
