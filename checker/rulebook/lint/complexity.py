"""Refuses rules that would take too long, or too much memory, to work out. Nothing is evaluated to find out."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from checker.base.text import Text
from checker.language.parser import parse
from checker.language.syntax import (
    EMPTY,
    Bindings,
    Expr,
    Leaf,
    Link,
    Lookup,
    Name,
    Number,
    Operation,
    Rework,
    leaves,
    walk,
)
from checker.rulebook.dependencies import fills
from checker.rulebook.edition import children_of
from checker.rulebook.lint.fault import LintFault, section_of
from checker.rulebook.rulebook import Rulebook, formulas, needs, nodes_in
from checker.rulebook.schema.rules import Field

MOST_STEPS = 100_000  # the bundled rules take about 15,000
MOST_DEPTH = 170  # the bundled rules take about 120
MOST_POWER = 1000
MOST_ATTEMPTS = 2000  # of one move
MOST_WRITTEN = 200  # characters that a header or layout puts into each cell or line
_TOO_MUCH = Text(
    "working it out takes too many steps, or they are nested too deeply. Simplify the formulas that it uses.",
    "计算步骤过多或层层嵌套过深，请简化其所引用的公式。",
)
_HIGH_POWER = Text("a power cannot be above {most}.", "指数不能大于 {most}。")
_MANY_ATTEMPTS = Text("a move may try {most} values at most.", "每种修改方式最多尝试 {most} 个取值。")
_LONG_TEMPLATE = Text("a template or rewrite may have {most} characters at most.", "模板或改写式最多 {most} 个字符。")
_WRITING_KEYS = ("gives", "takes", "rewrites", "lookups")  # what they hold is written into cells or lines
_Scope = tuple[Bindings, ...]  # the replacements in force, the innermost last


class RuleFormulas(NamedTuple):
    """The formulas of one rule."""

    section: str
    name: str
    exprs: list[Expr]
    bindings: Bindings = ()  # the names that the rule replaces throughout


def all_formulas(book: Rulebook) -> Iterator[RuleFormulas]:
    """Every rule that has formulas, in any section."""
    for name, named in book.named.items():
        exprs = formulas(named)
        if isinstance(named, Field) and named.calc_default:
            exprs.append(parse(named.calc_default))
        yield RuleFormulas(section_of(book, name), name, exprs)
    for _, name, check in book.provisions:
        yield RuleFormulas("checks", name, formulas(check), check.bindings)
    for name, rule in book.input_rules.items():
        yield RuleFormulas("input_rules", name, [rule.condition(column) for column in rule.columns])
    for name, move in book.moves.items():
        yield RuleFormulas("moves", name, move.formulas())
    for name, ranking in book.rankings.items():
        yield RuleFormulas("rankings", name, ranking.formulas())
    for name, exprs in fills(book).values():
        yield RuleFormulas("series", name, exprs)
    for name, curve in book.curves.items():
        yield RuleFormulas("curves", name, curve.formulas(), curve.bindings())


def size_faults(book: Rulebook) -> Iterator[LintFault]:
    """The rules that are too large by themselves, whatever other rules say."""
    for rule in all_formulas(book):
        if any(_is_high_power(node) for node in nodes_in(rule.exprs)):
            yield LintFault(rule.section, rule.name, _HIGH_POWER.fill(most=MOST_POWER))
    for name, move in book.moves.items():
        attempts = len(move.forms) * len(move.sizes) + len(move.steps) + len(move.values) + len(move.layers)
        if attempts > MOST_ATTEMPTS:
            yield LintFault("moves", name, _MANY_ATTEMPTS.fill(most=MOST_ATTEMPTS))
    for edition, section in product(book.editions, ("headers", "layouts", "summaries")):
        for name, body in edition.sections.get(section, {}).items():
            if any(len(text) > MOST_WRITTEN for text in _written_texts(body)):
                yield LintFault(section, name, _LONG_TEMPLATE.fill(most=MOST_WRITTEN))


def _is_high_power(node: Expr) -> bool:
    """Whether the node is a power whose exponent is constant, and holds too large a number."""
    if not isinstance(node, Operation) or node.op != "^":
        return False
    exponent = node.operands[1]
    if leaves(exponent):
        return False
    return any(isinstance(part, Number) and part.value > MOST_POWER for part in walk(exponent))


def _written_texts(node: object, under_writing_key: bool = False) -> Iterator[str]:
    """The texts that a header or layout puts into cells or lines."""
    if isinstance(node, str) and under_writing_key:
        yield node
    for key, child in children_of(node):
        yield from _written_texts(child, under_writing_key or key in _WRITING_KEYS)


def step_faults(book: Rulebook) -> Iterator[LintFault]:
    """The first rule at which there are too many steps. The rules must have passed lint.

    Each replacement works a formula out again, so a few lines can ask for billions of steps.
    """
    counter = StepCounter(book)
    for rule in all_formulas(book):
        scope: _Scope = ()
        if rule.bindings:
            scope = (rule.bindings,)
        try:
            for expr in rule.exprs:
                counter.height(scope, expr, depth=0)
        except OverflowError:
            yield LintFault(rule.section, rule.name, _TOO_MUCH)
            return


class StepCounter:
    """Follows formulas as the engine does. It works each out once for each set of replacements that affects it."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.heights: dict[tuple[_Scope, Expr], int] = {}

    def height(self, scope: _Scope, expr: Expr, depth: int) -> int:
        """The longest chain of steps from `expr` down. Raises OverflowError where a limit is passed."""
        step = (scope, expr)
        if depth + self.heights.get(step, 0) > MOST_DEPTH or len(self.heights) > MOST_STEPS:
            raise OverflowError
        if step not in self.heights:
            below = [self.height(*next_step, depth + 1) for next_step in self._next_steps(scope, expr)]
            self.heights[step] = 1 + max(below, default=0)
        return self.heights[step]

    def _next_steps(self, scope: _Scope, expr: Expr) -> list[tuple[_Scope, Expr]]:
        """What must be worked out just before `expr`."""
        match expr:
            case Operation(operands=children) | Lookup(keys=children):
                return [(scope, child) for child in children]
            case Rework(name, bindings):
                return [((*scope, bindings), Name(name))]
            case Link(name=name, where=where):
                return [((), Name(read)) for read in (name, where) if read]
        if not isinstance(expr, Leaf):
            return []
        if scope:
            outer_scope = scope[:-1]
            replaced = dict(scope[-1])
            if replaced.get(expr.name, EMPTY) != EMPTY:
                return [(outer_scope, replaced[expr.name])]
            if self.book.reach(expr.name).isdisjoint(replaced):
                return [(outer_scope, expr)]
        if not needs(expr):
            return []
        return [(scope, formula) for formula in formulas(self.book.named[expr.name])]
