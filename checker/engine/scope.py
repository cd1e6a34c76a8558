"""Works out fields and quantities for all members at once, on demand.

A case that no member takes is never evaluated, and a column that is the same for all members has length one.
"""

from collections.abc import Mapping, Sequence, Set
from functools import cached_property
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

import polars as pl

from checker.engine import masks, tables
from checker.engine.calculator import Calculator, divide
from checker.engine.links import FollowedLink, Readers, Route
from checker.engine.marks import Marks
from checker.engine.places import Places
from checker.engine.typed_cells import TypedCells
from checker.engine.uses import Use, find_marks, find_uses
from checker.language.notation import PARTS, field_of, none_column
from checker.language.parser import parse
from checker.language.syntax import (
    EMPTY,
    Ask,
    Bindings,
    Constant,
    Expr,
    Leaf,
    Link,
    Lookup,
    Name,
    Operation,
    Part,
    Rework,
)
from checker.language.units import parse_unit
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.rules import Branch, Case, Field, Named

if TYPE_CHECKING:
    from checker.engine.solving import Solution
    from checker.rulebook.lint.solver_calls import LawParts

_B = TypeVar("_B", bound=Branch)
_Key = TypeVar("_Key", bound=str | Expr)
_T = TypeVar("_T")


class TriedCase(NamedTuple, Generic[_B]):
    """A case, the members that were tried against it, and those that took it."""

    case: _B
    reached: pl.Series
    taken: pl.Series


class NamedValues(NamedTuple):
    """The values of a field or a quantity, with the cases that gave them."""

    values: pl.Series
    cases: list[TriedCase[Case]]
    uncovered: pl.Series  # members with no input and no case


class Scope:
    """The values of a rulebook's names for a frame of members.

    `B(Mk = Mk_left)` opens an inner scope in which `Mk` is replaced. It leaves to the outer scope every name on which
    the replacement has no bearing.
    """

    def __init__(self, book: Rulebook, frame: pl.DataFrame, calc: bool = False, places: Places | None = None) -> None:
        """Where `frame` is only a part of the input, `places` holds all the rows that links may reach."""
        self.book = book
        self.frame = frame
        self.places = places or Places(frame)
        self.calc = calc
        self.outer: Scope | None = None
        self.bindings: dict[str, Expr] = {}
        self.cells = TypedCells(self)
        self._answered: frozenset[str] = frozenset()  # names that keep their answer in every scope within
        calculator = Calculator(self._leaf, lambda reading: self.solution(reading.solution).values(reading))
        self.value = calculator.value
        self._values = calculator.known
        self._worked: dict[str, NamedValues] = {}
        self._marks: dict[Expr, Marks] = {}
        self._corners: dict[tuple[str, tuple[Expr, ...]], list[tables.Corner]] = {}
        self._inner: dict[Bindings, Scope] = {}
        self._answers: dict[tuple[str, Expr], Scope] = {}
        self._solutions: dict[str, Solution] = {}
        self._routes: dict[tuple[str, int, bool], tuple[Route, Scope]] = {}
        self._links: dict[Link, FollowedLink] = {}

    @cached_property
    def columns(self) -> frozenset[str]:
        """Polars lists a frame's columns anew each time that it is asked for one."""
        if self.outer:
            return self.outer.columns
        return frozenset(self.frame.columns)

    @cached_property
    def _readers(self) -> Readers:
        return Readers(self.frame)

    def solution(self, name: str) -> "Solution":
        """The outputs of a quantity that calls a solver."""
        from checker.engine.solving import Solution  # it imports NumPy, which most audits do not need

        if name not in self._solutions:
            self._solutions[name] = Solution(self, name)
        return self._solutions[name]

    def over(self, frame: pl.DataFrame) -> "Scope":
        """A scope over other rows of the same input."""
        return Scope(self.book, frame, self.calc, self.places)

    def followed(self, link: Link) -> FollowedLink:
        """A link, followed from each member. A replacement stays with its own row, but an answer holds everywhere."""
        if self.outer and self._answered.isdisjoint(self.bindings):
            return self.outer.followed(link)
        if link not in self._links:
            self._links[link] = FollowedLink(link, *self._route(link))
        return self._links[link]

    def _route(self, link: Link) -> tuple[Route, "Scope"]:
        """Where a link leads, and a scope over the rows there."""
        if self.outer:
            route, target = self.outer._route(link)
            for name in self._answered.intersection(self.bindings):
                target = target.answering(name, self.bindings[name])
            return route, target
        if link.way not in self._routes:
            route = Route(self.places, self._readers, link)
            self._routes[link.way] = route, self.over(route.reached)
        return self._routes[link.way]

    def replaced_names(self) -> set[str]:
        """The names that are replaced in this scope or in one around it."""
        if self.outer is None:
            return set(self.bindings)
        return self.outer.replaced_names() | self.bindings.keys()

    def at_points(
        self, formulas: Sequence[Expr], rows: pl.Series, varied: Mapping[str, pl.Series], laws: "LawParts"
    ) -> list[pl.Series]:
        """Each formula at a solver's points. `rows` gives each point's member, and `varied` its own values."""
        with _PointScope(self, rows, varied, laws) as scope:
            return [masks.spread(scope.value(formula), len(rows)) for formula in formulas]

    def inner(self, bindings: Bindings) -> "Scope":
        """The scope in which these names are replaced."""
        if bindings not in self._inner:
            self._inner[bindings] = self._within(bindings)
        return self._inner[bindings]

    def answering(self, name: str, answer: Expr) -> "Scope":
        """An inner scope in which `name` has this answer, even where what it is worked from is replaced."""
        if (name, answer) not in self._answers:
            scope = self._within(((name, answer),))
            scope._answered |= {name}
            self._answers[name, answer] = scope
        return self._answers[name, answer]

    def _within(self, bindings: Bindings) -> "Scope":
        scope = self.over(self.frame)
        scope.outer = self
        scope.bindings = dict(bindings)
        scope._answered = self._answered
        return scope

    def after(self, frame: pl.DataFrame, places: Places | None = None, elsewhere: Set[str] = frozenset()) -> "Scope":
        """A scope for the same members with some cells changed. It keeps every value that those cells cannot change.

        Where other rows have changed too, `places` holds them, and `elsewhere` names their changed fields.
        """
        old = self.frame.to_dict()
        new = frame.to_dict()
        same = {name for name in old.keys() & new.keys() if old[name].equals(new[name])}
        scope = Scope(self.book, frame, self.calc, places or self.places)
        self._hand_on(scope, {*map(field_of, (old.keys() | new.keys()) - same), *elsewhere})
        return scope

    def _hand_on(self, heir: "Scope", changed: set[str]) -> None:
        """Gives `heir` all that `changed` does not reach. It reads copies, since another thread may be working here."""
        reach = self.book.reach

        def unchanged(known: dict[_Key, _T]) -> dict[_Key, _T]:
            return {key: value for key, value in known.copy().items() if reach(key).isdisjoint(changed)}

        heir._values |= unchanged(self._values)
        heir._worked |= unchanged(self._worked)
        heir._marks |= unchanged(self._marks)
        for bindings, inner in self._inner.copy().items():
            replaced = {name for name, expr in bindings if not reach(expr).isdisjoint(changed)}
            inner._hand_on(heir.inner(bindings), changed | replaced)

    def __enter__(self) -> "Scope":
        return self

    def __exit__(self, *_: object) -> None:
        """Frees the columns now. Scopes refer to each other, so they would wait for the garbage collector."""
        link_targets = [target for _, target in self._routes.values()]
        for scope in (*self._inner.values(), *self._answers.values(), *link_targets):
            scope.__exit__()
        vars(self).clear()

    def elsewhere(self, leaf: Leaf) -> tuple["Scope", Expr] | None:
        """The scope and formula that answer for this leaf, unless it is worked out here."""
        other = self._replaced(leaf)
        if other is None and isinstance(leaf, Part) and leaf.name in self.book.quantities:
            return self, self.solution(leaf.name).reading(leaf.part)
        return other

    def _replaced(self, leaf: Leaf) -> tuple["Scope", Expr] | None:
        if isinstance(leaf, Rework):
            return self.inner(leaf.bindings), Name(leaf.name)
        if self.outer is None or isinstance(leaf, Lookup | Link):
            return None
        bound = self.bindings.get(leaf.name)
        if bound is None and leaf.name in self._answered:
            return self.outer, leaf
        if bound is None:
            reads_input_only = isinstance(leaf, Ask) and leaf.question != "known"
            if reads_input_only or self.book.reach(leaf.name).isdisjoint(self.bindings):
                return self.outer, leaf
            return None
        if isinstance(leaf, Ask) and leaf.question == "none" and isinstance(bound, Name):
            return self.outer, Ask("none", bound.name)
        if bound == EMPTY or (isinstance(leaf, Ask) and leaf.question != "typed"):
            return None
        if isinstance(leaf, Part) and isinstance(bound, Name):
            return self.outer, Part(bound.name, leaf.part)
        return self.outer, bound

    # Values

    def _leaf(self, leaf: Leaf) -> pl.Series:
        if other := self.elsewhere(leaf):
            scope, expr = other
            return scope.value(expr)
        match leaf:
            case Name(name):
                return self.worked(name).values
            case Lookup(table, column):
                return tables.read(self.book.tables[table], column, self.corners(leaf))
            case Link():
                return self.followed(leaf).values
            case Part(name, part):
                kind = PARTS[self.book.named[name].type][part].type
                return self.cells.column(name, f"{name}.{part}", masks.dtype_of(kind))
            case Ask("typed", name):
                return self.cells.typed(name)
            case Ask("known", name):
                return masks.known(self.value(Name(name)))
            case Ask("none", name):
                return self.cells.marked(name, none_column(name))
            case Ask("given", name):
                return self.cells.given(name)
        raise AssertionError(leaf)  # `elsewhere` answers for a quantity that is worked out again

    def corners(self, lookup: Lookup) -> list[tables.Corner]:
        """The rows of the table that each member reads."""
        key = (lookup.table, lookup.keys)
        if key not in self._corners:
            self._corners[key] = tables.locate(self.book.tables[lookup.table], list(map(self._key, lookup.keys)))
        return self._corners[key]

    def _key(self, expr: Expr) -> tables.KeyValues:
        return tables.KeyValues(self.value(expr), lambda word: self.value(Operation("==", (expr, Constant(word)))))

    def try_cases(self, cases: Sequence[_B], members: pl.Series) -> tuple[list[TriedCase[_B]], pl.Series]:
        """Shares members out among cases, and returns those left over. An unknown condition stops a member there."""
        tried = []
        for case in cases:
            if members is masks.NONE:
                break
            holds = self.value(parse(case.when)) if case.when else masks.ALL
            tried.append(TriedCase(case, members, masks.both(members, masks.where(holds))))
            members = masks.both(members, masks.where_not(holds))
        return tried, members

    def worked(self, name: str) -> NamedValues:
        """The values of a field or a quantity."""
        if name not in self._worked:
            self._worked[name] = self._work_out(name)
        return self._worked[name]

    def _work_out(self, name: str) -> NamedValues:
        rule = self.book.named[name]
        cases = rule.branches
        empty = masks.ALL
        doubted = masks.NONE
        options = []
        if isinstance(rule, Field):
            typed = self.value(Ask("typed", name))
            typed = _as_counted(typed, rule.counts_as)
            empty = masks.union([masks.unknown(typed), self.cells.worked_as_given(name)])
            options.append((masks.without(masks.ALL, empty), typed))
            doubted = masks.both(empty, self.cells.doubted(name))
            if self.calc and rule.calc_default:
                cases = [*cases, Case(value=rule.calc_default, assumed=True)]
        tried_cases, uncovered = self.try_cases(cases, masks.without(empty, doubted))
        values = masks.pick(options + self.values_of_cases(rule, tried_cases), masks.dtype_of(rule.type))
        return NamedValues(values, tried_cases, masks.union([uncovered, doubted]))

    def values_of_cases(self, rule: Named, cases: Sequence[TriedCase[Case]]) -> list[tuple[pl.Series, pl.Series]]:
        """For each case that gives some members a value: those members, and the values of its formula."""
        return [
            (tried.taken, self._formula(rule, parse(tried.case.value)))
            for tried in cases
            if tried.case.value and tried.taken is not masks.NONE
        ]

    def _formula(self, rule: Named, expr: Expr) -> pl.Series:
        if not rule.expects:
            return self.value(expr)
        return Calculator(lambda leaf: self.operand(leaf, rule.expects)).value(expr) * parse_unit(rule.unit).scale

    def operand(self, leaf: Leaf, expects: Mapping[str, str]) -> pl.Series:
        """A leaf as a formula takes it: in base units, or in the unit that an empirical formula expects."""
        if isinstance(leaf, Name) and expects.get(leaf.name):
            return divide(self.value(leaf), masks.constant(parse_unit(expects[leaf.name]).scale))
        return self.value(leaf)

    # What the values depend on

    def uses(self, expr: Expr) -> list[Use]:
        """What a formula depends on, one step down. Marks and explanations both follow this."""
        return find_uses(self, expr)

    def marks(self, expr: Expr) -> Marks:
        """What a formula rests on, and why it may have no value. Formulas share these, so never change them."""
        marks = self._marks.get(expr)
        if marks is None:
            marks = find_marks(self, expr)
            self._marks[expr] = marks
        return marks


class _PointScope(Scope):
    """A row for each point of each member. What is the same at all points is taken from the member's own scope."""

    def __init__(self, home: Scope, rows: pl.Series, varied: Mapping[str, pl.Series], laws: "LawParts") -> None:
        super().__init__(home.book, pl.DataFrame())
        self.home = home
        self.rows = rows
        self.varied = varied
        self.laws = laws

    def _leaf(self, leaf: Leaf) -> pl.Series:
        if isinstance(leaf, Name) and leaf.name in self.varied:
            return self.varied[leaf.name]
        if isinstance(leaf, Lookup) or (isinstance(leaf, Name) and leaf.name in self.laws.moving):
            return super()._leaf(leaf)
        values = self.home.value(leaf)
        if len(values) == 1:
            return values
        return values[self.rows]


def _as_counted(typed: pl.Series, counts_as: Mapping[str, str]) -> pl.Series:
    """The choices as formulas read them."""
    values = typed
    for choice, read_as in counts_as.items():
        matches = typed == masks.constant(choice)
        if matches.any():
            values = masks.constant(read_as).zip_with(matches, values)
    return values
