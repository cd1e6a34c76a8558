"""Runs checks over all members at once."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, reduce

import polars as pl

from checker.base.text import COMMA, Text
from checker.engine import masks
from checker.engine.check_results import CheckResults, Verdicts, stricter, tabulate_results
from checker.engine.marks import Assumed, Mark, Marks, Missing, OutOfScope, RestsOn, Rivalled, Unstated
from checker.engine.outcome import Outcome, OutcomeBasis
from checker.engine.scope import Scope, TriedCase
from checker.engine.unstated import Answer, Attempt, answered, with_open_facts, with_other_answers
from checker.engine.uses import Use, case_uses, gather
from checker.language.notation import gap_column
from checker.language.parser import parse
from checker.language.syntax import Ask
from checker.rulebook.rulebook import Provision, Rulebook
from checker.rulebook.schema.base import Force, Status, citation
from checker.rulebook.schema.rules import Check, Exemption, Requirement, sides

__all__ = [
    "CheckEvaluation",
    "Verdicts",
    "evaluate",
    "evaluate_check",
    "evaluate_provisions",
    "governing",
    "patterns",
    "ranked_provisions",
]
_MET = "met"
_BROKEN = "broken"
_basis_of = lru_cache(maxsize=4096)(OutcomeBasis.of)


@dataclass(frozen=True)
class _Unasked:
    """None of these fields is given, so the check is skipped."""

    fields: tuple[str, ...]
    book: Rulebook


@lru_cache(maxsize=1024)
def _why_skipped(unasked: _Unasked) -> Text:
    names = COMMA.join(Text(name, f"“{unasked.book.fields[name].title.zh}”") for name in unasked.fields)
    return Text("None given of: {names}.", "未给出{names}。").fill(names=names)


@dataclass(frozen=True)
class _Gap:
    """A field that would ask for the check is empty, though other rows fill it."""

    missing: Missing


class CheckEvaluation:
    """One provision over all members. `facts` holds the members of which each thing is true."""

    def __init__(self, scope: Scope, provision: Provision) -> None:
        self.provision = provision
        self.code, self.name, self.check = provision
        self.outer_scope = scope
        self.scope = scope
        if self.check.where:
            self.scope = scope.inner(self.check.bindings)
        self.facts: dict[Hashable, pl.Series] = {}
        self.uses: list[Use] = []
        self.concerned = concerned_members(scope, self.check)
        if exemption := scope.book.other_kinds(self.check.kinds):
            self.facts[exemption] = masks.without(masks.ALL, self.concerned)
        members = self._admit()
        cases: list[TriedCase[Requirement]] = []
        if members is not masks.NONE:
            cases, _ = self.scope.try_cases(self.check.branches, members)
        for tried in cases:
            self.facts[tried.case] = tried.taken
            self.uses += case_uses(self.scope, tried, tried.case.require)
        self.demand, self.capacity, holds = self._compare(cases)
        forbidden = masks.union(tried.taken for tried in cases if tried.case.broken)
        self.facts[_MET] = masks.where(holds)
        self.facts[_BROKEN] = masks.union([masks.where_not(holds), forbidden])
        undecided = masks.both(masks.without(members, forbidden), masks.unknown(holds))
        self.unstated: dict[Unstated, pl.Series] = {}
        for mark, carriers in self._gather_marks(cases, undecided).items():
            if isinstance(mark, Unstated):
                self.unstated[mark] = carriers
            else:
                self.facts[mark] = carriers

    def _compare(self, cases: Sequence[TriedCase[Requirement]]) -> tuple[pl.Series, pl.Series, pl.Series]:
        """For each member: the demand, the capacity, and whether the requirement of its case holds."""
        demands = []
        capacities = []
        verdicts = []
        for tried in cases:
            if tried.case.require and tried.taken is not masks.NONE:
                demand, capacity = sides(tried.case.require)
                demands.append((tried.taken, self.scope.value(demand)))
                capacities.append((tried.taken, self.scope.value(capacity)))
                verdicts.append((tried.taken, self.scope.value(parse(tried.case.require))))
        return (
            masks.pick(demands, masks.NUMBER),
            masks.pick(capacities, masks.NUMBER),
            masks.pick(verdicts, masks.FLAG),
        )

    def _gather_marks(self, cases: Sequence[TriedCase[Requirement]], undecided: pl.Series) -> Marks:
        marks = gather(self.uses)
        for tried in cases:
            if tried.case.out_of_scope:
                marks.add(OutOfScope(tried.case.out_of_scope), tried.taken)
        marks.explain_rest(undecided, self.check.title)
        return marks

    def _admit(self) -> pl.Series:
        """Sets aside the members that are exempt or do not ask for the check, and returns the rest."""
        members = self.concerned
        tests = []
        for exemption in self.check.exempt:
            if members is masks.NONE:
                break
            test = parse(exemption.when)
            exempt = masks.both(members, masks.where(self.scope.value(test)))
            self.facts[exemption] = exempt
            members = masks.without(members, exempt)
            tests.append((test, exempt))
        members, with_gaps = self._set_aside_unasked(members)
        concerned = masks.union([members, with_gaps])
        self.uses += [Use(self.scope, test, masks.union([exempt, concerned])) for test, exempt in tests]
        return members

    def _set_aside_unasked(self, members: pl.Series) -> tuple[pl.Series, pl.Series]:
        """The members that ask for the check, and those that would ask but for a gap in their row."""
        gaps: dict[str, pl.Series] = {}
        for fields in filter(None, (self.check.asked_by, self.check.asked_with)):
            if members is masks.NONE:
                break
            silent = reduce(masks.both, map(self._says_nothing, fields))
            if silent is masks.NONE:
                continue
            list_gaps = {
                field: masks.both(silent, self.scope.cells.marked(field, gap_column(field))) for field in fields
            }
            unasked = masks.without(silent, masks.union(list_gaps.values()))
            self.facts[_Unasked(fields, self.scope.book)] = masks.both(members, unasked)
            members = masks.without(members, unasked)
            gaps |= list_gaps
        with_gaps = masks.both(members, masks.union(gaps.values()))
        for field, holders in gaps.items():
            gap = _Gap(Missing(field, self.scope.book.fields[field].title))
            masks.add_to(self.facts, gap, masks.both(with_gaps, holders))
        return masks.without(members, with_gaps), with_gaps

    def _says_nothing(self, field: str) -> pl.Series:
        empty = masks.where_not(self.scope.value(Ask("given", field)))
        return masks.without(empty, masks.where(self.scope.value(Ask("none", field))))

    @property
    def exempts_all(self) -> bool:
        """Whether every member is exempt, whatever the answers to unstated facts."""
        exempt = masks.union(members for fact, members in self.facts.items() if isinstance(fact, Exemption))
        return exempt is masks.ALL and not self.unstated

    @property
    def taken_part(self) -> Exemption | Requirement | None:
        """For a single member: the exemption or case that it fell under."""
        return _part([fact for fact, members in self.facts.items() if members is masks.ALL])

    def _outcome(self, facts: Sequence[Hashable]) -> Outcome:
        """The outcome of the members of which exactly these facts are true."""
        part = _part(facts)
        clause, evidence = citation(self.check, part)
        force = self.check.force
        if isinstance(part, Requirement) and part.force:
            force = part.force
        marks: list[Mark] = [fact for fact in facts if isinstance(fact, Missing | OutOfScope | Assumed | RestsOn)]
        marks += [fact.missing for fact in facts if isinstance(fact, _Gap) and fact.missing not in marks]
        if _MET in facts:
            marks += [fact.missing for fact in facts if isinstance(fact, Rivalled) and fact.missing not in marks]
        basis = _basis_of(tuple(marks), evidence)
        status, reason = _status_and_reason(facts, force, basis)
        for fact in facts:
            if isinstance(fact, _Unasked):
                basis = replace(basis, missing=fact.fields)
        check_id = self.check.part_of or self.name
        return Outcome(
            check=check_id,
            rule=self.name,
            code=self.code,
            title=self.scope.book.checks[check_id][0].check.title,
            clause=clause or self.check.clause,
            force=force,
            unit=self.check.unit,
            status=status,
            basis=basis,
            reason=reason,
        )

    @cached_property
    def results(self) -> CheckResults:
        """The results. One that would change with the answer to an unstated fact is incomplete."""
        if not self.unstated:
            return self.as_assumed
        first = Attempt(self.as_assumed, self.unstated)
        return with_other_answers(self.outer_scope, first, self._attempt, self.check.clause)

    def other_answers(self) -> list[tuple[Answer, "CheckEvaluation"]]:
        """For a single member: this rule under each other answer to an unstated fact, one at a time."""
        answers = [Answer(fact, formula) for fact in self.unstated for formula in fact.answers]
        return [(answer, CheckEvaluation(answered(self.outer_scope, [answer]), self.provision)) for answer in answers]

    def _attempt(self, scope: Scope) -> Attempt:
        evaluation = CheckEvaluation(scope, self.provision)
        return Attempt(evaluation.as_assumed, evaluation.unstated)

    @cached_property
    def as_assumed(self) -> CheckResults:
        """The results if every assumed value is right."""
        parts: dict[Outcome, pl.Series] = {}
        for members, facts in masks.partition(self.facts):
            masks.add_to(parts, self._outcome(facts), members)
        return CheckResults(parts, self.demand, self.capacity)


def concerned_members(scope: Scope, check: Check) -> pl.Series:
    """The members of the kinds that a rule concerns. A name that `where` replaces does not change a kind."""
    exemption = scope.book.other_kinds(check.kinds)
    if exemption is None:
        return masks.ALL
    return masks.without(masks.ALL, masks.where(scope.value(parse(exemption.when))))


def _part(facts: Sequence[Hashable]) -> Exemption | Requirement | None:
    """The exemption or the case among these facts."""
    for fact in facts:
        if isinstance(fact, Exemption | Requirement):
            return fact
    return None


def _status_and_reason(facts: Sequence[Hashable], force: Force, basis: OutcomeBasis) -> tuple[Status, Text]:
    part = _part(facts)
    if isinstance(part, Exemption):
        return "not_applicable", part.why
    for fact in facts:
        if isinstance(fact, _Unasked):
            return "skipped", _why_skipped(fact)
    if basis.missing or basis.beyond:
        return basis.undecided
    if _MET in facts:
        return "pass", Text("The requirement is met.", "满足要求。")
    if _BROKEN not in facts:
        return basis.undecided
    reason = Text("The requirement is not met.", "不满足要求。")
    if part and part.broken:
        reason = part.broken
    if force == "should":
        return "advisory", reason
    return "fail", reason


def ranked_provisions(scope: Scope, name: str) -> list[tuple[CheckEvaluation, Outcome]]:
    """For a single member: every rule behind a check with its outcome, the one that governs first."""
    evaluations = list(evaluate_provisions(scope, name))
    (governing_outcome,) = reduce(stricter, (evaluation.results for evaluation in evaluations)).parts
    ranked: list[tuple[CheckEvaluation, Outcome]] = []
    for evaluation in evaluations:
        (outcome,) = evaluation.results.parts
        if outcome is governing_outcome:
            (outcome,) = with_open_facts(scope, evaluation.results, _open_facts(evaluations)).parts
            ranked.insert(0, (evaluation, outcome))
        else:
            ranked.append((evaluation, outcome))
    return ranked


def governing(scope: Scope, name: str) -> tuple[CheckEvaluation, Outcome]:
    """For a single member: the rule that gives its result."""
    return ranked_provisions(scope, name)[0]


def patterns(facts: Mapping[Hashable, pl.Series]) -> tuple[pl.Series, list[list[Hashable]]]:
    """Numbers the distinct combinations of facts. Returns each member's number, and the facts behind each number."""
    parts = masks.partition(facts)
    return masks.numbered([members for members, _ in parts]), [held for _, held in parts]


def evaluate_provisions(scope: Scope, name: str) -> Iterator[CheckEvaluation]:
    """Each rule behind a check, by itself."""
    return (CheckEvaluation(scope, provision) for provision in scope.book.checks[name])


def _open_facts(evaluations: Sequence[CheckEvaluation]) -> dict[str, pl.Series]:
    """By field, the members for which some rule is incomplete because that fact is not stated."""
    open_facts: dict[str, pl.Series] = {}
    for evaluation in evaluations:
        for outcome, members in evaluation.results.parts.items():
            if outcome.status == "incomplete" and outcome not in evaluation.as_assumed.parts:
                for field in outcome.basis.missing:
                    masks.add_to(open_facts, field, members)
    return open_facts


def evaluate_check(scope: Scope, name: str) -> CheckResults:
    """One check, with all the rules behind it."""
    provisions = scope.book.checks[name]
    relevant = [provision for provision in provisions if concerned_members(scope, provision.check) is not masks.NONE]
    first, *others = (CheckEvaluation(scope, provision) for provision in relevant or provisions[:1])
    if first.concerned is masks.ALL:  # otherwise an exemption says more than "another kind"
        others = [evaluation for evaluation in others if not evaluation.exempts_all]
    if not others:
        return first.results
    merged = reduce(stricter, (evaluation.results for evaluation in others), first.results)
    return with_open_facts(scope, merged, _open_facts([first, *others]))


def evaluate(scope: Scope, checks: Sequence[str]) -> Verdicts:
    """One result for each member and check, check by check."""
    if not scope.frame.height:
        return tabulate_results([], 0)
    return tabulate_results((evaluate_check(scope, name) for name in checks), scope.frame.height)
