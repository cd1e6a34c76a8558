"""How the names, formulas and values of one member are printed."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from checker.base.text import NOTHING, Lang, Text
from checker.engine.scope import Scope
from checker.engine.trace import Value, case_of
from checker.language.link_text import EXISTS, link_symbol
from checker.language.notation import PARTS
from checker.language.numbers import format_number, with_unit
from checker.language.parser import parse
from checker.language.printer import in_symbols
from checker.language.syntax import EMPTY, Constant, Expr, Leaf, Link, Lookup, Name, Number, Part, Rework, leaves
from checker.language.typeset import Row, with_symbols
from checker.language.units import parse_unit
from checker.report.explain.chinese_symbols import chinese_symbol, is_word, with_chinese_subscripts
from checker.report.model.words import YES_NO, unit_name
from checker.rulebook.schema.rules import Named, Quantity

TYPED_DIGITS = 12  # enough to print an input as it was typed
_LANGUAGE: ContextVar[Lang] = ContextVar("language_of_formulas", default="en")


@contextmanager
def written_in(lang: Lang) -> Iterator[None]:
    """Within this block, the names in formulas are written in this language."""
    token = _LANGUAGE.set(lang)
    try:
        yield
    finally:
        _LANGUAGE.reset(token)


def in_language(text: Text) -> str:
    """Return a text in the language of the formulas."""
    return text(_LANGUAGE.get())


def with_local_units(text: str) -> str:
    """Return a formula or an amount with its units in the language of the formulas."""
    return in_language(unit_name(text))


def symbol_of_name(rule: Named, name: str) -> str:
    if _LANGUAGE.get() == "zh":
        return chinese_symbol(rule, name)
    return rule.symbol or name


def alias_target(scope: Scope, name: str) -> Name | None:
    """Return the name that an alias stands for in this member, if any. The step of such an alias is not printed."""
    rule = scope.book.named[name]
    if not (isinstance(rule, Quantity) and rule.alias):
        return None
    case = case_of(scope, name)
    if case is None or not case.value or case.assumed or case.reading or case.case:
        return None
    target = parse(case.value)
    if isinstance(target, Name):
        return target
    return None


def _symbol_of(scope: Scope, leaf: Leaf) -> str:
    if isinstance(leaf, Lookup):
        return leaf.column
    if not leaf.name:
        return EXISTS
    rule = scope.book.named[leaf.name]
    symbol = symbol_of_name(rule, leaf.name)
    if isinstance(leaf, Link):
        return link_symbol(leaf, symbol)
    if isinstance(leaf, Rework):
        return symbol + _replaced_values(scope, leaf)
    elsewhere = scope.elsewhere(leaf)
    if elsewhere:
        other_scope, replacement = elsewhere
        if isinstance(replacement, Name | Part):
            return _symbol_of(other_scope, replacement)
    if isinstance(leaf, Part):
        part = PARTS[rule.type][leaf.part].symbol
        return f"{in_language(Text(part, with_chinese_subscripts(part)))}({symbol})"
    if isinstance(leaf, Name) and not elsewhere:
        target = alias_target(scope, leaf.name)
        if target:
            return _symbol_of(scope, target)
    return symbol


def _replaced_values(scope: Scope, rework: Rework) -> str:
    """Return, in square brackets, the numbers that are replaced where a quantity is worked again."""
    replacements = []
    for name, value in rework.bindings:
        rule = scope.book.named[name]
        if rule.type == "flag" or isinstance(value, Constant) or value in (EMPTY, Name(name)):
            continue
        replacements.append(f"{symbol_of_name(rule, name)} = {formula_text(scope, value)}")
    if not replacements:
        return ""
    return f"[{'; '.join(replacements)}]"


def _symbols_in(scope: Scope, expr: Expr) -> Callable[[Leaf], str]:
    """Return what gives the symbol of each operand. In Chinese, table cells that have no symbol are numbered."""
    cells: list[Leaf] = []
    if _LANGUAGE.get() == "zh":
        cells = [leaf for leaf in leaves(expr) if isinstance(leaf, Lookup) and is_word(leaf.column)]

    def symbol(leaf: Leaf) -> str:
        if leaf not in cells:
            return _symbol_of(scope, leaf)
        if len(cells) == 1:
            return "表值"
        return f"表值{cells.index(leaf) + 1}"

    return symbol


def formula_text(scope: Scope, expr: Expr) -> str:
    return with_local_units(in_symbols(expr, _symbols_in(scope, expr)))


def formula_with_value(scope: Scope, expr: Expr, value: str) -> str:
    """Return "formula = value". A bare number is not repeated."""
    formula = formula_text(scope, expr)
    if isinstance(expr, Number):
        return formula
    return f"{formula} = {with_local_units(value)}"


def typeset_formula(scope: Scope, expr: Expr) -> Row:
    return with_symbols(expr, _symbols_in(scope, expr))


def value_text(rule: Named, value: Value, digits: int = 4) -> Text:
    """Return a value in the unit of its rule."""
    if value is None:
        return NOTHING
    if isinstance(value, bool):
        return YES_NO[value]
    if isinstance(value, str):
        return rule.choices.get(value, Text.same(value))
    number = format_number(value / parse_unit(rule.unit).scale, digits)
    return Text(with_unit(number, rule.unit), with_unit(number, unit_name(rule.unit).zh))
