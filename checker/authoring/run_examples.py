"""Runs the worked examples that are written beside the rules, and finds the cases that no example reaches."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from checker.audit.calculate import calculate
from checker.audit.intake import Intake, load_members
from checker.audit.open_rulebook import every_rulebook, open_rulebook, standalone_code
from checker.base.errors import RccheckError, fail
from checker.base.text import COLON, Text
from checker.engine import masks
from checker.engine.check_results import tabulate_results
from checker.engine.checks import CheckEvaluation, governing
from checker.engine.outcome import DECIDED, Outcome
from checker.engine.places import Places
from checker.engine.scope import Scope
from checker.engine.trace import trace
from checker.engine.uses import Use
from checker.inputs.schedule import ROW
from checker.inputs.sheet import ID, from_records
from checker.language.numbers import format_number
from checker.language.syntax import Name
from checker.rulebook.edition import Edition
from checker.rulebook.rulebook import Rulebook, formulas
from checker.rulebook.schema.example import Example
from checker.rulebook.schema.rules import Case, Check, Exemption, Requirement
from checker.store.library import Library

MOST_LIKE = 50  # examples in one chain of `like`


class RulePath(NamedTuple):
    """A case, an exemption or a verdict of a rule. It is the same in every edition that takes the rule over."""

    rule: str
    when: str
    outcome: str


class ExampleCheckResult(NamedTuple):
    """The result of one check for an example's member."""

    evaluation: CheckEvaluation
    outcome: Outcome
    numbers: dict[str, Any]  # its demand, capacity and so on


@dataclass
class ExampleRun:
    """One example under one rulebook. Nothing is worked out until it is asked for."""

    book: Rulebook
    name: str
    example: Example
    member: dict[str, str | None]  # with what it takes from the example that it is `like`
    beside: tuple[dict[str, str | None], ...] = ()

    @cached_property
    def intake(self) -> Intake:
        records = [{ID: self.name, **self.member}]
        records += [{ID: f"{self.name} ({number})", **row} for number, row in enumerate(self.beside, 1)]
        return load_members(self.book, [from_records(self.name, enumerate(records, 1))])

    @property
    def member_is_accepted(self) -> bool:
        return 1 in self.intake.members[ROW].to_list()

    @cached_property
    def scope(self) -> Scope:
        rows = self.intake.members
        if not self.beside:
            return Scope(self.book, rows)
        return Scope(self.book, rows.filter(rows[ROW] == 1), places=Places(rows))

    @cached_property
    def results(self) -> dict[str, ExampleCheckResult]:
        """The result of each check that the example asserts."""
        results = {}
        for name in self.example.checks:
            evaluation = self._evaluate(name)
            numbers, (outcome,) = tabulate_results([evaluation.results], 1)
            results[name] = ExampleCheckResult(evaluation, outcome, numbers.row(0, named=True))
        return results

    @cached_property
    def faults(self) -> list[Text]:
        """Where the engine differs from the example; empty if it agrees."""
        try:
            return [*self._input_faults(), *self._result_faults()]
        except RccheckError as error:
            return [error.text]

    def reached(self) -> set[RulePath]:
        """The verdicts, cases and exemptions behind the values and checks that the example asserts."""
        if self.faults or not self.member_is_accepted:
            return set()
        uses = [Use(self.scope, Name(name), masks.ALL) for name in self.example.values]
        paths = set()
        for evaluation, outcome, _ in self.results.values():
            uses += evaluation.uses
            if evaluation.taken_part:
                paths.add(_case_path(evaluation.name, evaluation.taken_part))
            if outcome.status in DECIDED:
                paths.add(_verdict_path(evaluation.name, evaluation.check, met=outcome.status == "pass"))
        for step in trace(uses).steps:
            if step.case:
                paths.add(_case_path(step.name, step.case))
        return paths

    def _evaluate(self, name: str) -> CheckEvaluation:
        """Evaluates the rule that a name under `checks` means: a part, a rule marked `alone`, or what governs."""
        provisions = [provision for provision in self.book.provisions if provision.name == name]
        if provisions and (provisions[-1].check.part_of or self.example.checks[name].alone):
            return CheckEvaluation(self.scope, provisions[-1])
        return governing(self.scope, *self.book.select([name]))[0]

    def _input_faults(self) -> Iterator[Text]:
        """An error or warning that the example expects and does not get, or gets and does not expect."""
        for severity, column in (("error", self.example.refused), ("warning", self.example.warned)):
            problems = [problem for problem in self.intake.problems if problem.severity == severity]
            if not column:
                for problem in problems:
                    yield problem.place + COLON + problem.message
            elif all(problem.column != column for problem in problems):
                yield Text("{column} is not reported.", "未报告 {column} 列的问题。").fill(column=column)

    def _result_faults(self) -> Iterator[Text]:
        """Each value or result that differs from the expected one."""
        example = self.example
        if not self.member_is_accepted:
            if example.values or example.checks:
                yield Text("The member was refused, so it has no results.", "构件未被接受，没有结果。")
            return
        for name, expected in example.values.items():
            calculation = calculate(self.scope, name)
            if calculation.value is None:
                yield from self._compare(name, expected, calculation.basis.undecided[0])
            else:
                yield from self._compare(name, expected, calculation.value)
        for name, result in self.results.items():
            actual = {**vars(result.outcome), **vars(result.outcome.basis), **result.numbers}
            expectations = example.checks[name].model_dump(exclude_none=True, exclude={"alone"})
            for key, wanted in expectations.items():
                yield from self._compare(f"{name}.{key}", wanted, actual[key])

    def _compare(self, what: str, expected: object, actual: object) -> Iterator[Text]:
        """Yields a message if the two differ. Order within a tuple and the case of letters do not count."""
        if isinstance(expected, tuple) and isinstance(actual, tuple):
            expected = sorted(expected)
            actual = sorted(actual)
        if isinstance(actual, float):
            agree = math.isclose(_as_number(expected), actual, rel_tol=self.example.tolerance)
            actual = format_number(actual, 6)
        else:
            agree = str(expected).lower() == str(actual).lower()
        if not agree:
            why = Text("{what}: expected {expected}, found {found}.", "{what}：预期 {expected}，实得 {found}。")
            yield why.fill(what=what, expected=expected, found=actual)


def _as_number(expected: object) -> float:
    """NaN, which equals nothing, if it is not a number."""
    try:
        return float(str(expected))
    except ValueError:
        return math.nan


def example_runs(library: Library, code: str | None = None) -> list[ExampleRun]:
    """The examples of the parts of `code`, or of everything. An overlay's run on the first edition that it names."""
    runs = []
    for book in _rulebooks_to_test(library, code):
        runs += example_runs_of(book, book.editions[-1])
    return runs


def example_runs_of(book: Rulebook, edition: Edition) -> list[ExampleRun]:
    """The examples that are written in `edition`, under `book`."""
    examples = {name: Example.model_validate(body) for name, body in edition.sections.get("examples", {}).items()}
    return [
        ExampleRun(book, name, example, _full_member(name, examples), _rows_beside(example, examples))
        for name, example in examples.items()
    ]


def _rows_beside(example: Example, examples: dict[str, Example]) -> tuple[dict[str, str | None], ...]:
    """The rows beside an example's member. With none of its own, it has those of the example that it is `like`."""
    while not example.beside and example.like:
        example = examples[example.like]
    return example.beside


def _rulebooks_to_test(library: Library, code: str | None) -> list[Rulebook]:
    if code is None:
        return every_rulebook(library)
    return [open_rulebook(library, standalone_code(part)).book for part in library.catalogue.choose(code, None).parts]


def _full_member(name: str, examples: dict[str, Example], users: tuple[str, ...] = ()) -> dict[str, str | None]:
    """An example's member, laid over that of the example that it is `like`. `users` is the chain that led here."""
    if name not in examples or name in users or len(users) > MOST_LIKE:
        raise fail(
            "Example {user} cannot be like “{name}”.", "算例 {user} 无法引用“{name}”。", user=users[-1], name=name
        )
    example = examples[name]
    if not example.like:
        return dict(example.member)
    return _full_member(example.like, examples, (*users, name)) | example.member


def unreached_paths(library: Library, runs: Sequence[ExampleRun], code: str | None = None) -> list[RulePath]:
    """The verdicts, cases and exemptions that no example reaches. For a `code`, those that no other rulebook shares."""
    return unreached_paths_in(library, runs, _rulebooks_to_test(library, code))


def unreached_paths_in(library: Library, runs: Sequence[ExampleRun], books: Sequence[Rulebook]) -> list[RulePath]:
    """The paths through `books` that no example reaches and no other rulebook shares."""
    covered: set[RulePath] = set()
    for run in runs:
        covered |= run.reached()
    tested_ids = {_last_part_id(book) for book in books}
    for other in every_rulebook(library):
        if _last_part_id(other) not in tested_ids:
            covered.update(_all_paths(other))
    unreached = []
    for book in books:
        unreached += [path for path in _all_paths(book) if path not in covered]
    return list(dict.fromkeys(unreached))


def _last_part_id(book: Rulebook) -> str:
    """The id of its last edition or overlay, without any @draft."""
    return book.editions[-1].lineage[0]


def _all_paths(book: Rulebook) -> Iterator[RulePath]:
    """Every way through the checks, and through what they depend on."""
    names_used: set[str] = set()
    for _, name, check in book.provisions:
        if any(case.require for case in check.branches):
            yield _verdict_path(name, check, met=True)
        if any(case.require or case.broken for case in check.branches):
            yield _verdict_path(name, check, met=False)
        for exemption in check.exempt:
            yield _case_path(name, exemption)
        for requirement in check.cases:
            yield _case_path(name, requirement)
        names_used |= book.reach_of(formulas(check))
    for name in sorted(names_used):
        for case in book.named[name].branches:
            if case.when or case.value:
                yield _case_path(name, case)


def _case_path(rule: str, part: Case | Requirement | Exemption) -> RulePath:
    if isinstance(part, Case):
        return RulePath(rule, part.when, part.value)
    if isinstance(part, Requirement):
        return RulePath(rule, part.when, part.require)
    return RulePath(rule, part.when, "")


def _verdict_path(rule: str, check: Check, met: bool) -> RulePath:
    requirements = "; ".join(case.require for case in check.branches if case.require)
    outcome = "met" if met else "not met"
    return RulePath(rule, requirements, outcome)
