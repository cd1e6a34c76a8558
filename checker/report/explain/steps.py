"""The traced steps of a calculation, as the lines of its working."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.base.text import COLON, NOTHING, Text
from checker.engine import masks
from checker.engine.scope import Scope
from checker.engine.trace import Step, linked_rows, substitutes, value_of
from checker.inputs.problems import list_first_few
from checker.language import typeset
from checker.language.link_text import link_in_words
from checker.language.numbers import format_number, with_unit
from checker.language.printer import in_numbers
from checker.language.syntax import Constant, Expr, Link, Lookup, Number, Operation, leaves
from checker.language.typeset import Row
from checker.language.units import parse_unit
from checker.report.explain import symbols
from checker.report.explain.conditions import describe_case, describe_limits
from checker.report.explain.solver_inputs import describe_solver_inputs
from checker.report.explain.table_cells import cite_cell, describe_lookup
from checker.report.model import words
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import citation
from checker.rulebook.schema.rules import Field


@dataclass(frozen=True)
class Equation:
    """`symbol = formula = numbers = result`. A part that would repeat its neighbour is empty."""

    symbol: str
    formula: str = ""
    numbers: str = ""  # in N and mm, ready for a calculator
    base: str = ""  # what the calculator shows, with its unit, where `result` is in another unit
    result: Text = NOTHING
    typeset: tuple[Row, ...] = field(default=(), compare=False)  # the same parts, for a page; none for a word


class Remark(NamedTuple):
    """A note on a step. A stressed one is highlighted."""

    text: Text
    stressed: bool

    @property
    def style(self) -> str:
        """Its style in a terminal."""
        if self.stressed:
            return "yellow"
        return "dim"


@dataclass(frozen=True)
class WorkingLine:
    """One step of an explanation."""

    name: str
    title: Text
    cited: Text
    equation: Equation
    within: tuple[Text, ...] = ()  # the titles of the nested calculations that it belongs to
    case: Text = NOTHING
    assumed: bool = False
    cells: tuple[Text, ...] = ()
    limits: tuple[Text, ...] = ()  # each min, max or clamp that applied
    readings: tuple[Text, ...] = ()
    out_of_scope: Text = NOTHING
    solver_inputs: tuple[Text, ...] = ()
    rows_read: Text = NOTHING  # by a link

    @property
    def purpose(self) -> Text:
        return Text("For: ", "用于：") + Text.same(" / ").join(self.within)

    @property
    def before(self) -> list[Remark]:
        """The remarks that go before the equation."""
        remarks = []
        if self.case and self.assumed:
            remarks.append(Remark(Text("assumed", "假定") + COLON + self.case, stressed=True))
        elif self.case:
            remarks.append(Remark(Text("case", "情形") + COLON + self.case, stressed=False))
        for arguments in self.solver_inputs:
            remarks.append(Remark(Text("solver", "求解") + COLON + arguments, stressed=False))
        if self.rows_read:
            remarks.append(Remark(Text("from", "取自") + COLON + self.rows_read, stressed=False))
        for cell in self.cells:
            remarks.append(Remark(Text("table", "查表") + COLON + cell, stressed=False))
        return remarks

    @property
    def after(self) -> list[Remark]:
        """The remarks that go after the equation."""
        remarks = []
        for limit in self.limits:
            remarks.append(Remark(Text("limit", "限值") + COLON + limit, stressed=True))
        for reading in self.readings:
            remarks.append(Remark(Text("reading", "取法") + COLON + reading, stressed=False))
        if self.out_of_scope:
            remarks.append(Remark(words.STATUS["out_of_scope"] + COLON + self.out_of_scope, stressed=True))
        return remarks


def is_assumed(step: Step) -> bool:
    return bool(step.case and step.case.assumed)


def _is_default(step: Step) -> bool:
    """Whether a field was simply assumed. It is then listed among the assumptions, and not worked."""
    return isinstance(step.rule, Field) and isinstance(step.formula, Number | Constant) and is_assumed(step)


def is_shown(step: Step) -> bool:
    """Whether a step gets a line in the working."""
    if step.link:
        return step.value is not None and not isinstance(step.value, bool)
    if _is_default(step) or symbols.alias_target(step.scope, step.name):
        return False
    if step.value is None:  # of the steps with no value, only the one that is the cause is shown
        return bool(step.case and (step.case.out_of_scope or _misses_table_entry(step)))
    if step.rule.type in ("flag", "text"):
        clause, _ = citation(step.rule, step.case)
        return bool(clause)
    return True


def _lookups(step: Step) -> list[Lookup]:
    if not step.formula:
        return []
    return [leaf for leaf in leaves(step.formula) if isinstance(leaf, Lookup)]


def _misses_table_entry(step: Step) -> bool:
    """Whether a table has no entry for keys that are all known."""
    scope = step.scope
    for lookup in _lookups(step):
        if value_of(scope, lookup) is None and all(value_of(scope, key) is not None for key in lookup.keys):
            return True
    return False


def working_line(step: Step) -> WorkingLine:
    """Put one step in words and symbols."""
    if step.link:
        return _line_of_link(step, step.link)
    scope = step.scope
    rule = step.rule
    lookups = _lookups(step)
    tables = [scope.book.tables[lookup.table] for lookup in lookups]
    cited = words.cited(*citation(rule, step.case))
    if lookups and not cited:
        cited = cite_cell(scope, lookups[0])

    limits: tuple[Text, ...] = ()
    if step.formula and isinstance(step.value, float):
        equation = build_equation(scope, symbols.symbol_of_name(rule, step.name), step.formula, rule.unit, rule.expects)
        if not rule.expects:
            limits = tuple(describe_limits(scope, step.formula))
    else:
        equation = Equation("", result=symbols.value_text(rule, step.value))

    solver_inputs: tuple[Text, ...] = ()
    if step.formula:
        solver_inputs = tuple(describe_solver_inputs(scope, step.formula))
    out_of_scope = NOTHING
    if step.case and step.case.out_of_scope:
        out_of_scope = step.case.out_of_scope

    return WorkingLine(
        name=step.name,
        title=rule.title,
        cited=cited,
        equation=equation,
        within=step.within,
        case=_case_taken(step),
        assumed=is_assumed(step),
        cells=tuple(describe_lookup(scope, lookup, cited) for lookup in lookups),
        limits=limits,
        readings=tuple(part.reading for part in (rule, step.case, *tables) if part and part.reading),
        out_of_scope=out_of_scope,
        solver_inputs=solver_inputs,
    )


def link_title(book: Rulebook, link: Link) -> Text:
    if not link.name:
        return link_in_words(link, NOTHING)
    condition = NOTHING
    if link.where:
        condition = book.named[link.where].title
    return link_in_words(link, book.named[link.name].title, condition)


def _line_of_link(step: Step, link: Link) -> WorkingLine:
    """The value that a link gives, with the rows that it came from."""
    scope = step.scope
    terms = []
    for row in linked_rows(scope, link):
        if link.is_group:
            terms.append(Text.same(row.label) + COLON + symbols.value_text(step.rule, row.value))
        elif row.label:
            terms.append(Text.same(row.label))
    equation = Equation("", result=symbols.value_text(step.rule, step.value))
    if isinstance(step.value, float):
        equation = build_equation(scope, symbols.formula_text(scope, link), link, step.rule.unit, {})
    title = link_title(scope.book, link)
    return WorkingLine(step.name, title, NOTHING, equation, step.within, rows_read=list_first_few(terms))


def _case_taken(step: Step) -> Text:
    if step.rule.type == "number":
        tried = [branch.case for branch in step.scope.worked(step.name).cases if branch.reached is masks.ALL]
        return describe_case(step.scope, tried)
    if step.case and step.case.case:
        return step.case.case
    return NOTHING


def build_equation(scope: Scope, symbol: str, expr: Expr, unit_name: str, expects: Mapping[str, str]) -> Equation:
    """Return a formula in symbols and in numbers, with its result. `expects` has an empirical formula's units."""
    unit = parse_unit(unit_name)
    operands, value = substitutes(scope, expr, expects)
    if expects:
        result = with_unit(format_number(value), unit.name)
    else:
        result = with_unit(format_number(value / unit.scale), unit.name)

    numbers = ""
    if isinstance(expr, Operation):
        numbers = in_numbers(expr, operands.__getitem__)
    formula = ""
    if not isinstance(expr, Number | Lookup):
        formula = symbols.formula_text(scope, expr)
    if formula in (symbol, numbers):
        formula = ""
    base = ""
    if numbers and unit.scale != 1 and not expects:
        base = with_unit(format_number(value), str(unit.dimension))

    rows = []
    if symbol:
        rows.append(typeset.symbol(symbol))
    if formula:
        rows.append(symbols.typeset_formula(scope, expr))
    if numbers:
        rows.append(typeset.with_numbers(expr, operands.__getitem__))
    if base:
        rows.append(typeset.amount(base))
    rows.append(typeset.amount(symbols.with_local_units(result)))
    return Equation(symbol, formula, numbers, base, words.unit_name(result), tuple(row for row in rows if row))
