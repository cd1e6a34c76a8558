"""Which side of a requirement is judged and which is its limit, and what each is called."""

from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import Any

from checker.base.text import NOTHING, Text
from checker.language.parser import parse
from checker.language.printer import in_symbols
from checker.language.syntax import Ask, Expr, Leaf, Link, Lookup, Name, Number, Operation, Part, Rework, leaves
from checker.rulebook.rulebook import Provision, Rulebook
from checker.rulebook.schema.figures import Figure, Role
from checker.rulebook.schema.overview import ShownIndex
from checker.rulebook.schema.rules import sides

_PLAIN = Figure()
_DIAMETER = Text("diameter", "直径")
_SPACING = Text("spacing", "间距")
_PARTS_OF_NOTATION = {
    "area": Text("area", "面积"),
    "count": Text("number", "根数"),
    "d": _DIAMETER,
    "d_max": _DIAMETER,
    "d_min": _DIAMETER,
    "d_second": _DIAMETER,
    "d_corner": Text("corner diameter", "角筋直径"),
    "spacing": _SPACING,
    "legs": Text("legs", "肢数"),
    "layers": Text("layers", "层数"),
    "end_d": Text("diameter in the end zones", "加密区直径"),
    "end_spacing": Text("spacing in the end zones", "加密区间距"),
    "end_legs": Text("legs in the end zones", "加密区肢数"),
}


@dataclass(frozen=True)
class Comparison:
    """How one requirement reads."""

    is_minimum: bool  # the figure judged is the capacity, and its limit is the demand
    is_certain: bool  # otherwise the figure judged is merely the left side
    role: Role | None
    title: Text
    limit_title: Text  # nothing for a plain limit
    style: Figure  # how its numbers are written
    is_method: bool = False  # the rule is not from a code

    @property
    def is_utilisation(self) -> bool:
        """Whether the ratio says how much of the member is used."""
        return self.style.utilisation or self.role in ("effect", "required")


# For a result whose requirement cannot be found again.
UNKNOWN = Comparison(False, False, None, Text("Demand", "作用或要求"), Text("Capacity", "能力"), _PLAIN)


@lru_cache(maxsize=4096)
def comparison_of(book: Rulebook, provision_key: tuple[str, str, str], require: str) -> Comparison:
    """Return how a requirement reads. `provision_key` is the check, the code and the name of its rule."""
    provision = find_provision(book, *provision_key)
    requirement = parse(require)
    assert isinstance(requirement, Operation)
    left, right = requirement.operands
    judged = _judged_side(book, provision.name, left, right)
    index = _shown_index(book, provision_key[0])
    if judged is None and index:
        demand, capacity = sides(require)
        judged = capacity if index.minimum else demand
    figure = judged or left
    limit = right
    if figure is right:
        limit = left
    style = _merged_entries(book, provision.name, figure)
    if index and index.reciprocal:
        style = style.model_copy(update={"reciprocal": True})
    role = style.role or _role_of(book, figure)
    title = style.title or _title_of(book, figure)
    if not style.title and (style.titled_by_rule or isinstance(figure, Number)):
        title = provision.check.title
    limit_title = style.limit_title or NOTHING
    if _role_of(book, limit) == "required":
        role = "required"
    elif role == "required":  # what the program asks for is itself limited
        role = "calculated"
    is_named = isinstance(_bare(limit), Name) and (role == "effect" or _role_of(book, limit) == "provided")
    if not limit_title and (is_named or judged is None):
        limit_title = _title_of(book, limit)
    _, capacity = sides(require)
    return Comparison(
        figure is capacity, judged is not None, role, title, limit_title, style, provision.code in book.methods
    )


def find_provision(book: Rulebook, check: str, code: str, rule: str) -> Provision:
    """Return the rule of a check that has this code and name."""
    return next(provision for provision in book.checks[check] if (provision.code, provision.name) == (code, rule))


def _shown_index(book: Rulebook, check: str) -> ShownIndex | None:
    """Return how the first page of a building shows the figures of a check, if it does."""
    for overview in book.overview.values():
        for index in overview.indices:
            if index.check == check and index.figures:
                return index
    return None


def _judged_side(book: Rulebook, rule: str, left: Expr, right: Expr) -> Expr | None:
    """Return the side that describes the member. None where that is not certain."""
    if _role_of(book, left) == "required" and _is_zero(right):
        return right
    if _is_fixed(right):
        return left
    if _is_fixed(left) or _role_of(book, left) == "required":
        return right
    if _role_of(book, left) or _role_of(book, right) == "required" or _merged_entries(book, rule, left).role:
        return left
    if _role_of(book, right) is not None:
        return right
    return None


def _is_zero(side: Expr) -> bool:
    return isinstance(side, Number) and side.value == 0


def _is_fixed(side: Expr) -> bool:
    """Whether a side holds only constants and the cells of tables."""
    return all(isinstance(leaf, Lookup) for leaf in leaves(side))


def _bare(side: Expr) -> Expr:
    """Return a side without what does not change its meaning: `abs`, `typed` and replaced names."""
    match side:
        case Operation("abs", (inner,)):
            return _bare(inner)
        case Rework(name) | Ask("typed", name):
            return Name(name)
    return side


def _role_of(book: Rulebook, side: Expr) -> Role | None:
    """Return the role that a side has in every rule."""
    if role := _merged_entries(book, "", side).role:
        return role
    if isinstance(side, Part) and side.name in book.fields:  # bar notation
        return "provided"
    return None


@lru_cache(maxsize=8)
def _entries_by_subject(book: Rulebook) -> dict[tuple[str, Expr | None], list[Figure]]:
    """Return the entries by their rule and side. An empty rule or side stands for any."""
    entries = defaultdict(list)
    for entry in book.figures.values():
        named_sides: list[Expr | None] = [_bare(parse(side)) for side in entry.of]
        for subject in product(entry.rules or [""], named_sides or [None]):
            entries[subject].append(entry)
    return dict(entries)


def _merged_entries(book: Rulebook, rule: str, side: Expr) -> Figure:
    """Return all that the rule data say of a side of this rule. With no rule, what they say of it everywhere."""
    subjects: list[tuple[str, Expr | None]] = [("", _bare(side))]
    if rule:
        subjects += [(rule, None), (rule, _bare(side))]
    keys: dict[str, Any] = {}
    for subject in subjects:
        for entry in _entries_by_subject(book).get(subject, ()):
            if entry.titled_by_rule:
                keys["title"] = None
            keys |= {key: getattr(entry, key) for key in entry.model_fields_set - {"of", "rules", "topic"}}
    return _PLAIN.model_copy(update=keys)


def _title_of(book: Rulebook, side: Expr) -> Text:
    """Return the title of a name, or of a part of bar notation. A formula is given in symbols."""
    match _bare(side):
        case Name(name):
            return _merged_entries(book, "", side).title or book.named[name].title
        case Part(name, part) if name in book.fields and part in _PARTS_OF_NOTATION:
            return book.fields[name].title + Text(", ", "") + _PARTS_OF_NOTATION[part]
    return Text.same(in_symbols(side, lambda leaf: _symbol_of(book, leaf)))


def _symbol_of(book: Rulebook, leaf: Leaf) -> str:
    if isinstance(leaf, Lookup):
        return leaf.column
    if isinstance(leaf, Link) and not leaf.name:
        return leaf.to
    symbol = book.named[leaf.name].symbol or leaf.name
    if isinstance(leaf, Part):
        return f"{symbol}.{leaf.part}"
    return symbol
