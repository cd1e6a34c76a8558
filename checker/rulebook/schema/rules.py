"""The keys of a rule file. docs/rules.md describes them for authors."""

import re
from collections.abc import Sequence
from functools import cached_property
from itertools import takewhile
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from checker.base.errors import RccheckError, did_you_mean, fail
from checker.base.text import Text
from checker.language.parser import parse
from checker.language.solvers import SOLVERS
from checker.language.syntax import Bindings, Expr, Operation, Solve
from checker.language.types import Type
from checker.language.units import parse_unit
from checker.rulebook.schema.base import (
    NO_CLAUSE,
    Cited,
    Force,
    Formula,
    Identifier,
    Model,
    Rule,
    UnitName,
    exactly_one,
    is_parsing_deferred,
    no_entries,
)


def _add_titles(choices: Any) -> Any:
    """A choice that is listed without a title is its own title."""
    if isinstance(choices, list) and all(isinstance(choice, str) for choice in choices):
        return {choice: {"en": choice, "zh": choice} for choice in choices}
    return choices


Choices = Annotated[dict[str, Text], BeforeValidator(_add_titles)]


class Branch(Cited):
    """One case of a rule. The first whose `when` holds is taken."""

    when: Formula = ""
    case: Text | None = None
    out_of_scope: Text | None = None


def _validate_case_order(cases: Sequence[Branch], must_cover_all: bool) -> None:
    """Only the last case may lack `when`. With `must_cover_all`, it must lack it."""
    if any(not case.when for case in cases[:-1]):
        raise fail("only the last case may lack “when”.", "只有最后一种情况可以省略“when”。")
    if must_cover_all and cases and cases[-1].when:
        raise fail(
            "the last case must have no “when”, so that every member is covered.",
            "最后一种情况不应有“when”，以覆盖所有构件。",
        )


class Case(Branch):
    """One case of a field or a quantity."""

    value: Formula = ""
    assumed: bool = False
    might_be: tuple[Formula, ...] = ()  # the other believable answers; checks are tried under each
    failure_waits: bool = False  # a failure that another answer would clear is undecided too
    asks: str = ""  # for a quantity: the field that settles it
    as_given: bool = False  # for a field: the value counts as typed, so it asks for checks

    @model_validator(mode="after")
    def _require_one_outcome(self) -> Self:
        exactly_one(self, "value", "out_of_scope")
        if self.might_be and not (self.assumed and self.value):
            raise fail("“might_be” needs a value that is “assumed”.", "“might_be”只能用于注明“assumed”的取值。")
        if (self.failure_waits or self.asks) and not self.might_be:
            raise fail("“failure_waits” and “asks” need “might_be”.", "“failure_waits”和“asks”须与“might_be”同用。")
        return self


class FromRows(Model):
    """A value that a row takes from the rows of its table that agree with it in `same`, itself included."""

    take: Literal["greatest", "least", "any"]
    of: Formula
    when: Formula = ""  # only such rows count
    same: tuple[Identifier, ...]


class Named(Rule):
    """A field or a quantity: something that a formula can name."""

    symbol: str = ""
    unit: UnitName = ""
    choices: Choices = no_entries()
    # For an empirical formula: the unit in which it expects each name. It yields a number in `unit`.
    expects: dict[Identifier, UnitName] = no_entries()

    @property
    def branches(self) -> list[Case]:
        """All its cases in order, however they were written."""
        raise NotImplementedError

    def _type(self, kind: str) -> Type:
        if kind == "number":
            return Type(kind, parse_unit(self.unit).dimension)
        if kind in ("text", "choice"):
            return Type("text", choices=frozenset(self.choices))
        return Type(kind)


class Field(Named):
    """An input column."""

    type: Literal["number", "text", "choice", "flag", "bars", "stirrups"] = "number"
    min: float | None = None  # the believable range, in `unit`; for notation, that of a diameter
    max: float | None = None
    whole: bool = False
    hint: Text | None = None  # the likely fix for a value that is refused
    face: Literal["top", "bottom"] | None = None  # which way layers of bars are listed
    spellings: dict[str, str] = no_entries()  # other ways to type a choice
    counts_as: dict[str, str] = no_entries()  # choices that formulas read as another; `typed` tells them apart
    prefixes: tuple[str, ...] = ()  # letters that may stand before the notation
    wants_check: bool = False  # whoever gives it expects a check, and is told if the rulebook has none
    otherwise: tuple[Case, ...] = ()
    default: Formula = ""
    might_be: tuple[Formula, ...] = ()  # beside `default`, as in a case
    failure_waits: bool = False
    question: Text | None = None  # how to ask for it where results wait on it
    from_rows: FromRows | None = None
    expected_if_listed: bool = False  # an empty cell is a gap where other rows of the same kind fill the column
    drawn: bool = False  # it describes the bars as drawn, although it is not in bar notation
    inherited: bool = False  # an empty cell takes the value of the row's storey, else of its building
    only_where_named: tuple[str, ...] = ()  # of `kind`: the choices that a check reaches only by naming them
    calc_default: Formula = ""  # assumed by `rccheck calc` only, never by a check

    @model_validator(mode="after")
    def _validate_keys(self) -> Self:
        if (self.might_be and not self.default) or (self.failure_waits and not self.might_be):
            raise fail(
                "“might_be” needs “default”, and “failure_waits” needs “might_be”.",
                "“might_be”须与“default”同用，“failure_waits”须与“might_be”同用。",
            )
        _validate_case_order(self.branches, must_cover_all=False)
        if any(case.as_given for case in self.otherwise[len(self.cases_as_given) :]):
            raise fail("cases that are “as_given” must come first.", "注明“as_given”的情况须排在最前。")
        if self.type == "choice" and not self.choices:
            raise fail("a choice needs its “choices”.", "选项型输入必须列出“choices”。")
        if unknown := set(self.spellings.values()) - set(self.choices):
            raise fail("“{word}” is not one of the choices.", "“{word}”不在可选值之内。", word=min(unknown))
        return self

    @cached_property
    def branches(self) -> list[Case]:
        if not self.default:
            return list(self.otherwise)
        default = Case(value=self.default, assumed=True, might_be=self.might_be, failure_waits=self.failure_waits)
        return [*self.otherwise, default]

    @cached_property
    def cases_as_given(self) -> list[Case]:
        """The first cases, whose values count as typed."""
        return list(takewhile(lambda case: case.as_given, self.otherwise))

    @property
    def is_drawn(self) -> bool:
        """Whether it describes the bars as drawn, which a design program's files do not hold."""
        return self.drawn or self.type in ("bars", "stirrups")

    @property
    def value_type(self) -> Type:
        return self._type(self.type)


def _validate_quantity_type(kind: str) -> str:
    kinds = ["number", "text", "choice", "flag", *SOLVERS]
    if kind not in kinds:
        why = Text("it must be one of: {kinds}.", "应为以下之一：{kinds}。").fill(kinds=", ".join(kinds))
        raise RccheckError(why + did_you_mean(kind, kinds))
    return kind


class Quantity(Named):
    """A value that is worked out from fields, tables and other quantities."""

    type: Annotated[str, AfterValidator(_validate_quantity_type)] = "number"  # for a solution, its solver
    value: Formula = ""
    cases: tuple[Case, ...] = ()
    left_to_edition: bool = False
    alias: bool = False  # where its value is just another name, explanations print that name
    refusals: dict[Identifier, Text] = no_entries()  # of a solution: what to say where its solver gives no number

    @model_validator(mode="after")
    def _validate_keys(self) -> Self:
        exactly_one(self, "value", "cases", "left_to_edition")
        _validate_case_order(self.cases, must_cover_all=True)
        refusals = SOLVERS[self.type].refusals if self.type in SOLVERS else ()
        if refusals:
            self._require_single_call()
        if set(self.refusals) != set(refusals):
            names = ", ".join(refusals) or "–"
            raise fail("“refusals” must give a message for: {names}.", "“refusals”应给出：{names}。", names=names)
        return self

    def _require_single_call(self) -> None:
        if not self.call or self.expects or any(case.value for case in self.branches[:-1]):
            raise fail(
                "a solution has one value, in its last case: solve {solver}(…).",
                "求解结果只能在最后一种情况中取值：solve {solver}(…)。",
                solver=self.type,
            )

    @cached_property
    def call(self) -> Solve | None:
        """The call of the solver that its type names. None for any other quantity."""
        last_value = self.branches[-1].value
        if not last_value:
            return None
        expr = parse(last_value)
        if isinstance(expr, Solve) and expr.op == self.type and self.type in SOLVERS:
            return expr
        return None

    @cached_property
    def branches(self) -> list[Case]:
        if self.left_to_edition:
            why = Text("This rulebook has no rule for: {title}.", "本规则库没有规定：{title}。")
            return [Case(out_of_scope=why.fill(title=self.title))]
        return list(self.cases) or [Case(value=self.value)]

    @property
    def value_type(self) -> Type:
        return self._type(self.type)


class Exemption(Cited):
    """A condition under which a check does not apply."""

    when: Formula
    why: Text


class Requirement(Branch):
    """One case of a check."""

    require: Formula = ""
    broken: Text | None = None  # the clause forbids this case outright, so there is nothing to compare
    force: Force | None = None

    @model_validator(mode="after")
    def _require_one_outcome(self) -> Self:
        exactly_one(self, "require", "broken", "out_of_scope")
        if self.require and not is_parsing_deferred():
            sides(self.require)
        return self


def sides(require: str) -> tuple[Expr, Expr]:
    """The demand and the capacity of a requirement."""
    match parse(require):
        case Operation("<=", (demand, capacity)) | Operation(">=", (capacity, demand)):
            return demand, capacity
    raise fail("a requirement has the form a <= b or a >= b.", "要求必须写成 a <= b 或 a >= b。")


class Check(Rule):
    """A requirement of the code, which compares a demand with a capacity."""

    force: Force
    unit: UnitName = ""
    part_of: str = ""  # another check, under whose id the worse of the two results is given
    kinds: tuple[str, ...] = ()  # the kinds of row that it concerns; with none, the ordinary kinds
    where: dict[Identifier, Formula] = no_entries()  # names replaced throughout the check
    asked_by: tuple[Identifier, ...] = ()  # skipped unless one of these is given …
    asked_with: tuple[Identifier, ...] = ()  # … and one of these
    say_if_unused: bool = False  # an audit says so if it reached no member
    exempt: tuple[Exemption, ...] = ()
    require: Formula = ""
    cases: tuple[Requirement, ...] = ()

    @model_validator(mode="after")
    def _validate_keys(self) -> Self:
        exactly_one(self, "require", "cases")
        _validate_case_order(self.cases, must_cover_all=True)
        if self.require and not is_parsing_deferred():
            sides(self.require)
        if self.clause in ("", NO_CLAUSE):
            raise fail("a check needs its clause.", "验算项必须注明条文。")
        return self

    @cached_property
    def branches(self) -> list[Requirement]:
        """All its cases in order. A check that has only `require` has one."""
        return list(self.cases) or [Requirement(require=self.require)]

    @cached_property
    def bindings(self) -> Bindings:
        """The replacements in `where`, parsed."""
        return tuple((name, parse(value)) for name, value in self.where.items())


class InputRule(Model):
    """Input that contradicts itself. In `when`, the name `cell` stands for each of `columns` in turn."""

    columns: tuple[Identifier, ...]
    when: Formula
    message: Text
    severity: Literal["error", "warning"] = "error"
    kinds: tuple[str, ...] = ()  # the kinds of row that it concerns; with none, every kind
    topic: str = ""
    replaces: bool = False

    def condition(self, column: str) -> Expr:
        """`when`, parsed, with this column in place of `cell`."""
        return parse(re.sub(r"\bcell\b", column, self.when))
