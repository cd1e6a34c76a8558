"""What a solver's call depends on, and what it may not do."""

from collections.abc import Collection, Iterable, Iterator
from itertools import chain

from checker.base.errors import RccheckError, fail
from checker.language.solvers import SOLVERS
from checker.language.syntax import Ask, Bindings, Expr, Leaf, Link, Lookup, Name, Part, Rework, Solve, leaves
from checker.rulebook.lint.fault import LintFault
from checker.rulebook.rulebook import Rulebook, formulas, needs, nodes_in

MOST_SOLVES = 256  # for one member, under one rulebook; the bundled rules count about 60
# A run of a solver is told by the replacements that lead to it, and then the name of the solution.
_Run = tuple[Bindings | str, ...]
_Runs = frozenset[_Run]


class LawParts:
    """The laws of a call, split into what changes from point to point of the curve and what does not.

    `varied` gives the quantity that the solver sets, by argument. `moving` holds the quantities that depend on those.
    `still` gives the leaves that do not, by law. A quantity that is `replaced` counts as still.
    """

    def __init__(self, book: Rulebook, call: Solve, replaced: Collection[str] = ()) -> None:
        self.book = book
        self.replaced = replaced
        signature = SOLVERS[call.op]
        self.varied: dict[str, str] = {}
        for name in signature.varied:
            argument = call.arguments[name]
            if isinstance(argument, Name):
                self.varied[name] = argument.name
        self.moving: set[str] = set()
        self.still = {name: list(self._still_leaves([call.arguments[name]], set())) for name in signature.laws}

    def _still_leaves(self, exprs: Iterable[Expr], seen: set[Leaf]) -> Iterator[Leaf]:
        """Yields the leaves that do not change, and adds the quantities that do to `moving`."""
        varied = self.varied.values()
        for leaf in chain.from_iterable(map(leaves, exprs)):
            if leaf in seen:
                continue
            seen.add(leaf)
            if isinstance(leaf, Name) and leaf.name in varied:
                continue
            is_replaced = isinstance(leaf, Name) and leaf.name in self.replaced
            if is_replaced or self.book.reach_of([leaf]).isdisjoint(varied):
                yield leaf
            elif isinstance(leaf, Lookup):
                yield from self._still_leaves(leaf.keys, seen)
            elif isinstance(leaf, Part | Ask | Rework | Link) or leaf.name in self.book.fields:
                raise fail(
                    "{name} changes along the curve, so it must be a quantity that is simply named.",
                    "{name} 沿曲线变化，只能是直接引用的计算量。",
                    name=leaf.name,
                )
            else:
                self.moving.add(leaf.name)
                yield from self._still_leaves(formulas(self.book.named[leaf.name]), seen)


def solver_faults(book: Rulebook) -> Iterator[LintFault]:
    """The calls whose laws cannot be split, and whether solvers run too often. The rulebook must have no cycles."""
    calls = [(name, rule.call) for name, rule in book.quantities.items() if rule.call]
    if not calls:
        return
    for name, call in calls:
        try:
            LawParts(book, call)
        except RccheckError as error:
            yield LintFault("quantities", name, error.text)
    try:
        _SolverRunCounter(book).require_few_runs()
    except RccheckError as error:
        first_solution, _ = calls[0]
        yield LintFault("quantities", first_solution, error.text)


class _SolverRunCounter:
    """Each way to a solution through replaced names is a run of its solver. They multiply, so they are counted."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.runs_by_name: dict[str, _Runs] = {}

    def require_few_runs(self) -> None:
        book = self.book
        runs = [self._runs_for_name(name) for name in book.named]
        for provision in book.provisions:
            runs.append(self._runs_for(formulas(provision.check), provision.check.bindings))
        for curve in book.curves.values():
            replacements = [value for _, value in curve.bindings()]
            runs.append(self._runs_for(curve.formulas() + replacements, curve.bindings()))
        for move in book.moves.values():
            runs.append(self._runs_for(move.formulas()))
        for ranking in book.rankings.values():
            runs.append(self._runs_for(ranking.formulas()))
        for rule in book.input_rules.values():
            runs.append(self._runs_for(map(rule.condition, rule.columns)))
        _require_few(frozenset().union(*runs))

    def _runs_for_name(self, name: str) -> _Runs:
        if name not in self.runs_by_name:
            rule = self.book.named[name]
            runs = self._runs_for(formulas(rule))
            if rule.type in SOLVERS:
                runs |= {(name,)}
            self.runs_by_name[name] = runs
        return self.runs_by_name[name]

    def _runs_for(self, exprs: Iterable[Expr], outer_bindings: Bindings = ()) -> _Runs:
        runs: _Runs = frozenset()
        for node in nodes_in(exprs):
            name = needs(node)
            if not name:
                continue
            reached = self._runs_for_name(name)
            if not reached:
                continue
            if isinstance(node, Rework):
                reached = frozenset(self._under(node.bindings, run) for run in reached)
            if outer_bindings:
                reached = frozenset(self._under(outer_bindings, run) for run in reached)
            runs |= reached
            _require_few(runs)
        return runs

    def _under(self, bindings: Bindings, run: _Run) -> _Run:
        """The run where these names are replaced. It is the same run if they have no bearing on it."""
        names_read: set[str] = set()
        for step in run:
            if isinstance(step, str):
                names_read |= self.book.reach(step)
            else:
                names_read.update(*(self.book.reach(value) for _, value in step))
        if names_read.isdisjoint(name for name, _ in bindings):
            return run
        return (bindings, *run)


def _require_few(runs: _Runs) -> None:
    if len(runs) > MOST_SOLVES:
        raise fail("the rules solve one member over {most} times.", "同一构件的求解次数超过 {most}。", most=MOST_SOLVES)
