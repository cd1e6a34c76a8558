"""A syntax tree as boxes: fractions, roots, scripts and brackets. MathML and Word math both print these."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

from checker.language.numbers import exact
from checker.language.printer import ATOM, POWER, PRECEDENCE, PRODUCT, SUM, expand_clamp, in_symbols, is_compound
from checker.language.syntax import ARITHMETIC, FUNCTIONS, NEGATE, Constant, Expr, Leaf, Number, Operation


@dataclass(frozen=True)
class Atom:
    """A piece of text that is never split. A letter is italic. A sign stands between two operands."""

    kind: Literal["number", "letter", "word", "sign"]
    text: str


@dataclass(frozen=True)
class Script:
    """A box with a subscript, a superscript, or both."""

    base: "Box"
    below: "Row" = ()
    above: "Row" = ()


@dataclass(frozen=True)
class Fraction:
    """One row above another, with a line between them."""

    top: "Row"
    bottom: "Row"


@dataclass(frozen=True)
class Root:
    """A square root."""

    inner: "Row"


@dataclass(frozen=True)
class Fence:
    """A row in brackets. `marks` holds the opening and the closing bracket."""

    inner: "Row"
    marks: str = "()"


Box = Atom | Script | Fraction | Root | Fence
Row = tuple[Box, ...]

MINUS = Atom("sign", "−")
TIMES = Atom("sign", "×")
DOT = Atom("sign", "⋅")
COMMA = Atom("sign", ",")
EQUALS = Atom("sign", "=")
_NEGATIVE = Atom("word", "−")  # in front of one operand, so it gets no space around it
_FUNCTION_BRACKETS = {"abs": "||", "floor": "⌊⌋"}
_SYMBOL = re.compile(r"(?P<base>Δ?[^\W\d_Σ])(?P<below>[\w,.]*)(?P<primes>[′″]*)(?P<later>\w*)(?P<rest>[(\[].*)?")
_NOTATION_PART = re.compile(r"(?P<part>[^(\[]+)\((?P<field>\w+)\)")  # such as Σnd(bars_top)
# Starts with four small letters, unlike dmax or wlim, or with a Chinese character.
_WORD = re.compile(r"(?![a-z](?:max|min|lim))[a-z]{4}|[\u4e00-\u9fff]")


def symbol(text: str) -> Row:
    """Typeset a symbol. `σs` is σ with a subscript, and `As_top` has two. A name such as `cover_bar` stays a word."""
    if not text:
        return ()
    if notation := _NOTATION_PART.fullmatch(text):
        return _notation_symbol(notation["part"], notation["field"])
    if is_compound(text):
        return _compound_symbol(text)
    match = _SYMBOL.fullmatch(text)
    if not match or _WORD.match(text):
        return (Atom("word", text),)
    base: Box = Atom("letter", match["base"])
    subscript = (match["below"] + match["later"]).strip("_")
    subscript = subscript.replace("_", ",").replace(".", "_")  # a dot stands for an underscore that must stay
    if subscript or match["primes"]:
        base = Script(base, _plain_text(subscript), _plain_text(match["primes"]))
    return (base, *_plain_text(match["rest"]))


def _notation_symbol(part: str, field: str) -> Row:
    """Typeset a part of drawing notation, with the field's name as a subscript."""
    if _SYMBOL.fullmatch(part) and not _WORD.match(part):
        return symbol(f"{part}_{field.replace('_', '.')}")
    base: Box = Atom("word", part)
    if "/" in part:
        base = Fence((base,))
    return (Script(base, _plain_text(field)),)


def _compound_symbol(text: str) -> Row:
    if "/" in text:
        top, bottom = text.split("/", 1)
        return (Fraction(symbol(top), symbol(bottom)),)
    return joined(DOT, [symbol(factor) for factor in text.split("·")])


def _plain_text(text: str | None) -> Row:
    if not text:
        return ()
    return (Atom("word", text),)


def amount(text: str) -> Row:
    """Typeset a printed number with any unit: `2.5e13 N·mm²` is 2.5 × 10¹³ N·mm²."""
    number, _, unit = text.partition(" ")
    digits, _, exponent = number.removeprefix("-").partition("e")
    boxes: list[Box] = []
    if number.startswith("-"):
        boxes.append(_NEGATIVE)
    boxes.append(Atom("number", digits))
    if exponent:
        boxes += [TIMES, Script(Atom("number", "10"), above=amount(exponent))]
    if unit:
        boxes.append(Atom("word", f"\N{NO-BREAK SPACE}{unit}"))
    return tuple(boxes)


def joined(sign: Atom, rows: Iterable[Row]) -> Row:
    """Return the rows as one, with the sign between them. Empty rows are left out."""
    boxes: list[Box] = []
    for row in rows:
        if boxes and row:
            boxes.append(sign)
        boxes += row
    return tuple(boxes)


def has_several_terms(row: Row) -> bool:
    """Whether the row holds more than one box, or is a fraction."""
    return len(row) > 1 or isinstance(row[0], Fraction)


def with_symbols(expr: Expr, name: Callable[[Leaf], str]) -> Row:
    """Typeset the formula as the rule states it. Constants keep their units."""
    return _Typesetter(name, symbolic=True).typeset(expr)


def with_numbers(expr: Expr, number: Callable[[Leaf], str]) -> Row:
    """Typeset the formula with every number in base units."""
    return _Typesetter(number, symbolic=False).typeset(expr)


class _Typesetter:
    """A method that returns a pair gives the boxes, and the precedence of their outermost operator."""

    def __init__(self, leaf_text: Callable[[Leaf], str], symbolic: bool) -> None:
        self.leaf_text = leaf_text
        self.symbolic = symbolic

    def typeset(self, expr: Expr) -> Row:
        row, _ = self.typeset_node(expr)
        return row

    def typeset_node(self, expr: Expr) -> tuple[Row, int]:
        if isinstance(expr, Operation) and expr.op in FUNCTIONS:
            return self.typeset_function(expr)
        if isinstance(expr, Operation) and expr.op in ARITHMETIC:
            return self.typeset_arithmetic(expr)
        if isinstance(expr, Operation | Constant):
            return _plain_text(in_symbols(expr, self.leaf_text)), SUM
        row = self.typeset_value(expr)
        if row[0] == _NEGATIVE:
            return row, SUM
        if has_several_terms(row):
            return row, PRODUCT
        return row, ATOM

    def typeset_value(self, expr: Number | Leaf) -> Row:
        if isinstance(expr, Number):
            if expr.unit.name and not self.symbolic:
                return amount(exact(expr.value))
            return amount(in_symbols(expr, self.leaf_text))
        if self.symbolic:
            return symbol(self.leaf_text(expr))
        return amount(self.leaf_text(expr))

    def typeset_operand(self, expr: Expr, min_precedence: int, allow_minus: bool = False) -> Row:
        """Add brackets if the operand binds too weakly, or if it starts with a minus that is not allowed here."""
        row, precedence = self.typeset_node(expr)
        misplaced_minus = row[0] == _NEGATIVE and not allow_minus
        if precedence < min_precedence or misplaced_minus:
            return (Fence(row),)
        return row

    def typeset_function(self, expr: Operation) -> tuple[Row, int]:
        if expr.op == "clamp":
            expr = expand_clamp(expr)
        arguments = joined(COMMA, [self.typeset(operand) for operand in expr.operands])
        if expr.op == "sqrt":
            return (Root(arguments),), POWER
        if expr.op in _FUNCTION_BRACKETS:
            return (Fence(arguments, _FUNCTION_BRACKETS[expr.op]),), ATOM
        return (Atom("word", expr.op), Fence(arguments)), POWER

    def typeset_arithmetic(self, expr: Operation) -> tuple[Row, int]:
        if expr.op == NEGATE:
            return (_NEGATIVE, *self.typeset_operand(expr.operands[0], PRODUCT)), SUM
        left, right = expr.operands
        if expr.op == "/":
            return (Fraction(self.typeset(left), self.typeset(right)),), POWER
        if expr.op == "^":
            return (self.typeset_power(left, right),), POWER
        precedence = PRECEDENCE[expr.op]
        left_row = self.typeset_operand(left, precedence, allow_minus=True)
        right_row = self.typeset_operand(right, PRODUCT)
        return (*left_row, self.sign_for(expr.op), *right_row), precedence

    def typeset_power(self, base: Expr, exponent: Expr) -> Script:
        (base_box,) = self.typeset_operand(base, ATOM)
        above = self.typeset(exponent)
        if not isinstance(base_box, Script):
            return Script(base_box, above=above)
        if base_box.above:  # it has a superscript already, such as a prime
            return Script(Fence((base_box,)), above=above)
        return Script(base_box.base, base_box.below, above)

    def sign_for(self, op: str) -> Atom:
        if op == "-":
            return MINUS
        if op == "*":
            return DOT if self.symbolic else TIMES
        return Atom("sign", op)
