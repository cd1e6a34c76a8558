"""The syntax tree of a formula. Equal nodes are one object, because the engine looks nodes up all the time."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from checker.base.interned import Interned
from checker.language.units import Unit


@dataclass(frozen=True, eq=False)
class Number(metaclass=Interned):
    """A constant as written, such as `0.87` or `20 mm`; `value` is in base units."""

    value: float
    digits: str
    unit: Unit


@dataclass(frozen=True, eq=False)
class Constant(metaclass=Interned):
    """Quoted text, `true`, `false`, or `empty` (None)."""

    value: str | bool | None


@dataclass(frozen=True, eq=False)
class Name(metaclass=Interned):
    """A field or a quantity."""

    name: str


@dataclass(frozen=True, eq=False)
class Part(metaclass=Interned):
    """Something read from drawing notation, `bars_top.area`, or from a solution, `pushover.peak_load`."""

    name: str
    part: str


@dataclass(frozen=True, eq=False)
class Ask(metaclass=Interned):
    """`given(x)`, `known(x)`, `typed(x)` or `none(x)`."""

    question: str
    name: str


@dataclass(frozen=True, eq=False)
class Lookup(metaclass=Interned):
    """A table cell: `table.column[key, …]`."""

    table: str
    column: str
    keys: tuple["Expr", ...]


@dataclass(frozen=True, eq=False)
class Rework(metaclass=Interned):
    """A quantity evaluated again with some names replaced: `B(Mk = Mk_left)`."""

    name: str
    bindings: tuple[tuple[str, "Expr"], ...]


@dataclass(frozen=True, eq=False)
class Link(metaclass=Interned):
    """Something read from other rows: `mass of storey below`, `sum(mass of storeys above)`, `exists(building)`."""

    take: str  # "value", "known", "exists", or one of GATHERERS
    name: str  # empty for "exists"
    to: str  # one of PLACES or GROUPS
    steps: int = 0  # storeys upwards. For a group, 1 is all above and -1 is all below
    where: str = ""  # the flag that a row of a group must have

    @property
    def is_group(self) -> bool:
        return self.take in GATHERERS

    @property
    def way(self) -> tuple[str, int, bool]:
        """Links with the same way reach the same rows."""
        return self.to, self.steps, self.is_group


@dataclass(frozen=True, eq=False)
class Operation(metaclass=Interned):
    """An operator or a function, named by `op`, applied to its operands."""

    op: str
    operands: tuple["Expr", ...]


@dataclass(frozen=True, eq=False)
class Solve(Operation):
    """`solve fibre_cantilever(width = b, …)`: `op` is the solver, and the operands go with the sorted `names`."""

    names: tuple[str, ...]

    @property
    def arguments(self) -> dict[str, "Expr"]:
        return dict(zip(self.names, self.operands, strict=True))


@dataclass(frozen=True, eq=False)
class Reading(Operation):
    """One output of a solver, such as `pushover.peak_load`. Its operands are the arguments that this output needs.

    The parser never makes this node.
    """

    solution: str
    output: str


Leaf = Name | Part | Ask | Lookup | Rework | Link
Expr = Number | Constant | Leaf | Operation
Bindings = tuple[tuple[str, Expr], ...]

NEGATE = "negate"
ARITHMETIC = ("+", "-", "*", "/", "^", NEGATE)
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
LOGIC = ("and", "or", "not")
QUESTIONS = ("given", "known", "typed", "none")
PLACES = ("storey", "building", "joint")
GROUPS = ("storeys", "members")
GATHERERS = ("sum", "greatest", "least", "count")
LIMITERS = ("min", "max", "clamp")
# The minimum and maximum number of arguments of each function.
FUNCTIONS = {
    "abs": (1, 1),
    "sqrt": (1, 1),
    "exp": (1, 1),
    "ln": (1, 1),
    "sin": (1, 1),
    "cos": (1, 1),
    "tan": (1, 1),
    "floor": (1, 1),
    "min": (2, 12),
    "max": (2, 12),
    "clamp": (3, 3),
}
EMPTY = Constant(None)


@lru_cache(maxsize=65536)
def walk(expr: Expr) -> tuple[Expr, ...]:
    """Return every node, including table keys and replacements."""
    children: Iterable[Expr] = ()
    match expr:
        case Operation(operands=operands) | Lookup(keys=operands):
            children = operands
        case Rework(bindings=bindings):
            children = [value for _, value in bindings]
        case Link(where=where) if where:
            children = [Name(where)]
    nodes = [expr]
    for child in children:
        nodes += walk(child)
    return tuple(nodes)


def leaves(expr: Expr) -> list[Leaf]:
    """Return the operands for which numbers are substituted, each once, in reading order."""
    if isinstance(expr, Number | Constant):
        return []
    if not isinstance(expr, Operation):
        return [expr]
    all_leaves: list[Leaf] = []
    for operand in expr.operands:
        all_leaves += leaves(operand)
    return list(dict.fromkeys(all_leaves))
