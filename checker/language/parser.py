"""Formula text to a syntax tree. Only this grammar is read; nothing reaches Python's own evaluator."""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar

from checker.base.errors import RccheckError, did_you_mean, fail
from checker.base.text import Text
from checker.language import syntax
from checker.language.syntax import Ask, Constant, Expr, Link, Lookup, Name, Number, Operation, Part, Rework, Solve
from checker.language.units import SIMPLE_UNITS, parse_unit

MAX_TOKENS = 300
MAX_DEPTH = 30

_UNIT = "(?:" + "|".join(sorted(map(re.escape, SIMPLE_UNITS), key=len, reverse=True)) + ")[²³⁴234]?"
_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>(?P<digits>\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)(?:\ ?(?P<unit>{_UNIT}(?:[·/]{_UNIT})*)(?!\w))?)
      | (?P<name>[A-Za-z][A-Za-z0-9_]*)
      | (?P<text>"[^"]*")
      | (?P<sign><=|>=|==|!=|[-+*/^<>=(),.\[\]])
    )""",
    re.VERBOSE | re.ASCII,
)
_NAMED_CONSTANTS: dict[str, Expr] = {
    "true": Constant(True),
    "false": Constant(False),
    "empty": syntax.EMPTY,
    "pi": Number(math.pi, "π", parse_unit("")),
}
# Never add to these: a stored rule may use any other word as a name.
RESERVED = frozenset({*_NAMED_CONSTANTS, *syntax.LOGIC, "in"})
_MOST_AHEAD = 4  # the parser looks at no more tokens than this
_SIDES = {"above": 1, "below": -1}
_T = TypeVar("_T")


@lru_cache(maxsize=32768)
def parse(text: str) -> Expr:
    """Return the syntax tree of a formula. Raise an error that says what cannot be read."""
    parser = _Parser(text.strip())
    expr = parser.read_solve() or parser.read_expression()
    if not parser.at_end():
        raise parser.unexpected_token_error()
    return expr


def _syntax_error(text: str, why: Text) -> RccheckError:
    return fail("cannot read “{text}”: {why}", "无法解析“{text}”：{why}", text=text[:120], why=why)


def tokens(text: str) -> list[re.Match[str]]:
    """Split a formula into tokens. Each match has one of the groups `number`, `name`, `text` and `sign`."""
    matches: list[re.Match[str]] = []
    start = 0
    while start < len(text):
        token = _TOKEN.match(text, start)
        if not token:
            sign = text[start:].lstrip()[0]
            raise _syntax_error(text, Text("“{sign}” is not allowed.", "不允许使用“{sign}”。").fill(sign=sign))
        if len(matches) == MAX_TOKENS:
            raise _syntax_error(text, Text("it is too long; split it into quantities.", "公式过长，请拆分。"))
        matches.append(token)
        start = token.end()
    return matches


class _Parser:
    """A recursive descent parser. The `read_…` methods for operators run from the lowest precedence to the highest."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = tokens(text)
        self.words = [token[0].strip() for token in self.tokens] + [""] * _MOST_AHEAD
        self.position = 0
        self.depth = 0

    def at_end(self) -> bool:
        return self.position >= len(self.tokens)

    def peek(self, ahead: int = 0) -> str:
        """Return the text of a coming token without consuming it. Past the end, return ""."""
        return self.words[self.position + ahead]

    def take(self, *options: str) -> str:
        """Consume and return the next token if it is one of `options`. Otherwise return ""."""
        word = self.words[self.position]
        if word not in options:
            return ""
        self.position += 1
        return word

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            raise self.unexpected_token_error()

    def unexpected_token_error(self) -> RccheckError:
        if self.at_end():
            return _syntax_error(self.text, Text("it ends too soon.", "公式不完整。"))
        why = Text("“{word}” is out of place.", "“{word}”位置有误。").fill(word=self.peek())
        return _syntax_error(self.text, why)

    def read_nested(self, read: Callable[[], Expr]) -> Expr:
        """Call `read` one level deeper. The limit on depth keeps a formula from overflowing the stack."""
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise _syntax_error(self.text, Text("it is nested too deeply.", "嵌套层数过多。"))
        expr = read()
        self.depth -= 1
        return expr

    def read_chain(self, read_operand: Callable[[], Expr], *operators: str) -> Expr:
        """Read operands with these operators between them. They group from the left."""
        expr = read_operand()
        while op := self.take(*operators):
            expr = Operation(op, (expr, read_operand()))
        return expr

    def read_list(self, read_item: Callable[[], _T], closing: str) -> tuple[_T, ...]:
        """Read one or more items with commas between them, and then the closing bracket."""
        items = [read_item()]
        while self.take(","):
            items.append(read_item())
        self.expect(closing)
        return tuple(items)

    def read_solve(self) -> Solve | None:
        """Read `solve name(…)`, which can only be a whole formula. Elsewhere `solve` is a name like any other."""
        second_word = self.peek(1)
        name_follows = second_word[:1].isalpha() and second_word not in RESERVED
        if not name_follows or not self.take("solve"):
            return None
        solver = self.read_name()
        self.expect("(")
        bindings = sorted(self.read_list(self.read_binding, ")"), key=lambda binding: binding[0])
        names, operands = zip(*bindings, strict=True)
        return Solve(solver, operands, names)

    def read_expression(self) -> Expr:
        return self.read_nested(self.read_or)

    def read_or(self) -> Expr:
        return self.read_chain(self.read_and, "or")

    def read_and(self) -> Expr:
        return self.read_chain(self.read_not, "and")

    def read_not(self) -> Expr:
        if self.take("not"):
            return Operation("not", (self.read_nested(self.read_not),))
        return self.read_comparison()

    def read_comparison(self) -> Expr:
        left = self.read_sum()
        if op := self.take(*syntax.COMPARISONS):
            return Operation(op, (left, self.read_sum()))
        if self.peek() == "not" and self.peek(1) == "in":
            self.take("not")
            return Operation("not", (self.read_membership(left),))
        if self.peek() == "in":
            return self.read_membership(left)
        return left

    def read_membership(self, value: Expr) -> Expr:
        """Read the `in [a, b]` that follows `value`."""
        self.expect("in")
        self.expect("[")
        options = self.read_list(self.read_atom, "]")
        return Operation("in", (value, *options))

    def read_sum(self) -> Expr:
        return self.read_chain(self.read_product, "+", "-")

    def read_product(self) -> Expr:
        return self.read_chain(self.read_signed_power, "*", "/")

    def read_signed_power(self) -> Expr:
        if self.take("-"):
            return Operation(syntax.NEGATE, (self.read_nested(self.read_signed_power),))
        base = self.read_atom()
        if self.take("^"):
            return Operation("^", (base, self.read_nested(self.read_signed_power)))
        return base

    def read_atom(self) -> Expr:
        if self.at_end():
            raise self.unexpected_token_error()
        if self.take("("):
            expr = self.read_expression()
            self.expect(")")
            return expr
        if word := self.take(*_NAMED_CONSTANTS):
            return _NAMED_CONSTANTS[word]
        is_call = self.peek(1) == "(" and self.peek(3) != "="  # `floor` and `floor(x = 1)` name a quantity
        if is_call:
            if link := self.read_link_call():
                return link
            if question := self.take(*syntax.QUESTIONS):
                return self.read_question(question)
            if function := self.take(*syntax.FUNCTIONS):
                return self.read_call(function)
        token = self.tokens[self.position]
        if token["number"]:
            self.position += 1
            return self.make_number(token)
        if token["text"]:
            self.position += 1
            return Constant(token["text"][1:-1])  # without its quotes
        return self.read_reference()

    def make_number(self, token: re.Match[str]) -> Number:
        unit = parse_unit(token["unit"] or "")
        value = float(token["digits"]) * unit.scale
        if not math.isfinite(value):
            raise _syntax_error(self.text, Text("a number is too large.", "数值过大。"))
        return Number(value, token["digits"], unit)

    def read_link_call(self) -> Link | None:
        """Read `exists(…)`, `known(x of …)` or a sum or extreme over a group, if one of them comes next."""
        has_of = self.peek(3) == "of"
        take = self.take("exists", *syntax.GATHERERS) or (has_of and self.take("known"))
        if not take:
            return None
        self.expect("(")
        name = ""
        if take != "exists":
            name = self.read_name()
            self.expect("of")
        link = self.read_link(take, name)
        self.expect(")")
        return link

    def read_link(self, take: str, name: str) -> Link:
        """Read what follows `of`."""
        is_group = take in syntax.GATHERERS
        options = syntax.GROUPS if is_group else syntax.PLACES
        to = self.take(*options)
        if not to:
            why = Text("one of these must stand here: {options}.", "此处应为以下之一：{options}。")
            raise _syntax_error(self.text, why.fill(options=", ".join(options)))
        steps = 0
        if to in ("storey", "storeys"):
            steps = self.read_steps(may_count=not is_group)
        where = ""
        if is_group and self.take("where"):
            where = self.read_name()
        return Link(take, name, to, steps, where)

    def read_steps(self, may_count: bool) -> int:
        """Read `above`, `below` or `2 above` as a number of storeys upwards. Return 0 if there is none."""
        count = ""
        if may_count and self.peek(1) in _SIDES:
            count = self.take(*"123456789")
        side = self.take(*_SIDES)
        if not side:
            return 0
        return int(count or 1) * _SIDES[side]

    def read_question(self, question: str) -> Ask:
        self.expect("(")
        name = self.read_name()
        self.expect(")")
        return Ask(question, name)

    def read_call(self, function: str) -> Expr:
        self.expect("(")
        arguments = self.read_list(self.read_expression, ")")
        min_count, max_count = syntax.FUNCTIONS[function]
        if not min_count <= len(arguments) <= max_count:
            why = Text("{name} does not take {count} values.", "{name} 不能有 {count} 个参数。")
            raise _syntax_error(self.text, why.fill(name=function, count=len(arguments)))
        return Operation(function, arguments)

    def read_reference(self) -> Expr:
        """Read `name`, `name of storey`, `name.part`, `table.column[keys]` or `name(x = value)`."""
        name = self.read_name()
        if self.take("of"):
            return self.read_link("value", name)
        if self.take("."):
            part = self.read_name()
            if self.take("["):
                return Lookup(name, part, self.read_list(self.read_expression, "]"))
            return Part(name, part)
        if not self.take("("):
            return Name(name)
        if self.peek(1) != "=":
            why = Text("there is no function {name}.", "没有函数 {name}。").fill(name=name)
            raise _syntax_error(self.text, why + did_you_mean(name, syntax.FUNCTIONS))
        return Rework(name, self.read_list(self.read_binding, ")"))

    def read_binding(self) -> tuple[str, Expr]:
        name = self.read_name()
        self.expect("=")
        return name, self.read_expression()

    def read_name(self) -> str:
        word = self.peek()
        if self.at_end() or not self.tokens[self.position]["name"] or word in RESERVED:
            raise self.unexpected_token_error()
        self.position += 1
        return word
