"""An explanation as a tree: the verdict, and under each value those that it follows from, down to inputs and cells."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from rich.cells import cell_len

from checker.audit.series import fields_from_other_rows
from checker.base.text import COLON, NOTHING, SEMICOLON, Text
from checker.engine import masks
from checker.engine.checks import CheckEvaluation, ranked_provisions
from checker.engine.outcome import DECIDED, Outcome
from checker.engine.scope import Scope
from checker.engine.trace import Step, Value, case_of, cells_read, linked_rows, value_of
from checker.engine.uses import Use
from checker.language.notation import assumed_column, inherited_column
from checker.language.parser import parse
from checker.language.syntax import Ask, Expr, Link, Lookup, Name
from checker.report.explain import steps, symbols, table_cells
from checker.report.explain.chinese_symbols import is_word, symbol_beside_title
from checker.report.explain.conditions import describe_tests
from checker.report.explain.explanation import source_of, tried_answers
from checker.report.model import words
from checker.report.model.page import Page
from checker.report.terminal.explanation import write_results
from checker.rulebook.schema.base import citation
from checker.rulebook.schema.rules import Field, Quantity, Requirement

Kind = Literal["verdict", "rule", "step", "input", "filled", "assumed", "missing", "cell", "conditions"]
_ANSWERS: dict[Value, Text] = {True: words.YES_NO[True], False: words.YES_NO[False], None: Text.same("?")}


class RuleLocation(NamedTuple):
    """A rule in a rulebook; for a table, also the cells that were read."""

    section: str
    name: str
    column: str = ""
    rows: tuple[int, ...] = ()


@dataclass(frozen=True)
class Node:
    """One line of the tree."""

    kind: Kind
    title: Text
    value: Text = NOTHING
    cited: Text = NOTHING
    location: RuleLocation | None = None
    below: Callable[[], list["Node"]] = list  # returns its children, which are worked out only when asked for
    write: Callable[[Page], None] = lambda page: None  # writes the working of this node alone


def tree_of(scope: Scope, check: str) -> Node:
    """Return the root of the tree for one check. `scope` holds one row."""
    governing, *others = ranked_provisions(scope, check)
    evaluation, outcome = governing
    missing = [_missing_node(scope, name) for name in outcome.basis.missing if name in scope.book.fields]
    other_rules = []
    for other_evaluation, other_outcome in others:
        if other_outcome.status != "not_applicable":
            other_rules.append(_rule_node(other_evaluation, other_outcome))
    rule = _rule_node(evaluation, outcome)

    def children() -> list[Node]:
        return [*missing, *rule.below(), *other_rules]

    return Node("verdict", rule.title, rule.value, rule.cited, rule.location, children)


def _rule_node(evaluation: CheckEvaluation, outcome: Outcome) -> Node:
    part = evaluation.taken_part
    requirement = None
    if isinstance(part, Requirement) and part.require:
        requirement = parse(part.require)
    title = evaluation.check.title
    cited = source_of(evaluation, outcome)
    force = words.force(evaluation.scope.book, outcome)

    def children() -> list[Node]:
        if outcome.status == "skipped":
            return []
        return _child_nodes(evaluation.uses, requirement)

    def write(page: Page) -> None:
        page.line((title, "bold"), (words.bracketed(cited + words.LIST + force), "dim"))
        if requirement and outcome.status in DECIDED:
            page.line(symbols.formula_text(evaluation.scope, requirement))
        page.line(outcome.reason)
        write_results(page, tried_answers(evaluation))

    location = RuleLocation("checks", evaluation.name)
    return Node("rule", title, words.STATUS[outcome.status], cited, location, children, write)


def _child_nodes(uses: Iterable[Use], formula: Expr | None) -> list[Node]:
    """Return a node for each operand of the formula, and then one node that holds whatever chose the formula."""
    uses = list(uses)
    operands = dict.fromkeys(_leaves_read(use for use in uses if use.expr == formula))
    tested = [leaf for leaf in dict.fromkeys(_leaves_read(uses)) if leaf not in operands]
    title = Text("What chose this formula", "适用条件")

    def tested_nodes() -> list[Node]:
        return [_leaf_node(scope, leaf) for scope, leaf in tested]

    def write_conditions(page: Page) -> None:
        page.line((title, "bold"))
        tests: list[Text] = []
        for use in uses:
            if use.members is masks.ALL and use.expr != formula:
                tests.extend(describe_tests(use.scope, use.expr, choices=True, deep=True))
        page.line(SEMICOLON.join(words.distinct(tests)))

    if not operands:
        return tested_nodes()
    nodes = [_leaf_node(scope, leaf) for scope, leaf in operands]
    if tested:
        nodes.append(Node("conditions", title, below=tested_nodes, write=write_conditions))
    return nodes


def _leaves_read(uses: Iterable[Use]) -> Iterator[tuple[Scope, Name | Lookup | Link]]:
    """Yield the names and table cells that these expressions read for the member. Aliases are followed."""
    for scope, expr, members in uses:
        if members is masks.NONE:
            continue
        if isinstance(expr, Lookup | Link):
            yield scope, expr
        elif not isinstance(expr, Name | Ask) or scope.elsewhere(expr):
            yield from _leaves_read(scope.uses(expr))
        elif isinstance(expr, Ask):
            if expr.question == "typed" and value_of(scope, expr) is not None:
                yield scope, Name(expr.name)
        elif target := symbols.alias_target(scope, expr.name):
            yield from _leaves_read([Use(scope, target, masks.ALL)])
        else:
            yield scope, expr


def _leaf_node(scope: Scope, leaf: Name | Lookup | Link) -> Node:
    if isinstance(leaf, Link):
        return _link_node(scope, leaf)
    if isinstance(leaf, Lookup):
        return _cell_node(scope, leaf)
    name = leaf.name
    is_field = name in scope.book.fields
    if is_field and scope.cells.worked_as_given(name) is masks.NONE:
        typed = value_of(scope, Ask("typed", name))
        if typed is not None:
            return _input_node(scope, name, typed)
    step = Step(scope, name, case_of(scope, name), ())
    if is_field and step.value is None and step.case is None:
        return _missing_node(scope, name)

    rule = step.rule
    value = symbols.value_text(rule, step.value) or Text.same("?")
    if is_field or rule.type == "number":
        value = _symbol_and_sign(rule, name) + value
    kind: Kind = "assumed" if steps.is_assumed(step) else "step"
    section = "fields" if is_field else "quantities"
    return Node(
        kind=kind,
        title=rule.title,
        value=value,
        cited=words.cited(*citation(rule, step.case)),
        location=RuleLocation(section, name),
        below=lambda: _child_nodes(scope.uses(leaf), step.formula),
        write=lambda page: _write_step(page, step),
    )


def _symbol_and_sign(rule: Field | Quantity, name: str) -> Text:
    """Return what stands before a value. In Chinese, a value that has no symbol is known by its title alone."""
    chinese = ""
    if rule.type == "number" and (symbol := symbol_beside_title(rule, name)):
        chinese = f"{symbol} = "
    return Text(f"{rule.symbol or name} = ", chinese)


def _link_node(scope: Scope, link: Link) -> Node:
    """Below it stands the value in each row that it read."""
    title = steps.link_title(scope.book, link)
    if not link.name:
        return Node("step", title, _ANSWERS[value_of(scope, link)])
    step = Step(scope, link.name, None, (), link)

    def row_nodes() -> list[Node]:
        nodes = []
        for row in linked_rows(scope, link):
            node = _leaf_node(row.scope, Name(link.name))
            nodes.append(replace(node, title=node.title + words.bracketed(Text.same(row.label))))
        return nodes

    value = symbols.value_text(step.rule, step.value) or Text.same("?")
    return Node("step", title, value, below=row_nodes, write=lambda page: _write_step(page, step))


def _input_node(scope: Scope, name: str, typed: Value) -> Node:
    field = scope.book.fields[name]
    value = _symbol_and_sign(field, name) + symbols.value_text(field, typed, symbols.TYPED_DIGITS)
    row = scope.frame.row(0, named=True)
    if row.get(assumed_column(name)):
        return _field_node("assumed", scope, name, value)
    if name in fields_from_other_rows(scope.book, row) or row.get(inherited_column(name)):
        return _field_node("filled", scope, name, value)
    return _field_node("input", scope, name, value)


def _missing_node(scope: Scope, name: str) -> Node:
    return _field_node("missing", scope, name, Text(f"{name} = ?", "?"))


def _field_node(kind: Kind, scope: Scope, name: str, value: Text) -> Node:
    field = scope.book.fields[name]

    def write(page: Page) -> None:
        page.line((field.title, "bold"), (words.name_in_english(name), "dim"))
        page.line((value, "bold"))
        if field.note:
            page.line((field.note, "dim"))

    return Node(kind, field.title, value, location=RuleLocation("fields", name), write=write)


def _cell_node(scope: Scope, lookup: Lookup) -> Node:
    table = scope.book.tables[lookup.table]
    rows = cells_read(scope, lookup)
    has_entry = value_of(scope, lookup) is not None
    amount = "?"
    if has_entry:
        cells = " … ".join(table_cells.stated_value(table, lookup.column, row) for row in rows)
        amount = table_cells.with_factor_and_unit(table, lookup.column, cells)
    value = Text.same(f"{lookup.column} = {amount}")
    if is_word(lookup.column):
        value = Text(value.en, amount)
    cited = table_cells.cite_cell(scope, lookup)

    def write(page: Page) -> None:
        page.line((table.title, "bold"), (words.bracketed(cited), "dim"))
        if has_entry:
            page.line((value, "bold"))
        else:
            page.line(table.outside or Text("The table has no entry.", "表中无此项。"))

    location = RuleLocation("tables", lookup.table, lookup.column, tuple(rows))
    return Node("cell", table.title, value, cited, location, lambda: _child_nodes(scope.uses(lookup), None), write)


def _write_step(page: Page, step: Step) -> None:
    line = steps.working_line(step)
    page.line((line.title, "bold"), (words.bracketed(line.cited), "dim"))
    _write_equation(page, line.equation)
    for remark in (*line.before, *line.after):
        page.line((remark.text, remark.style))
    if step.value is None and not line.out_of_scope:
        page.line((Text("no value", "无结果") + COLON + Text("see what is below it", "原因见其下各项"), "yellow"))


def _write_equation(page: Page, equation: steps.Equation) -> None:
    """Write each part on its own line, with the equals signs aligned."""
    lead = equation.symbol
    for part in (equation.formula, equation.numbers):
        if part:
            page.line(f"{lead} = {part}")
            lead = " " * cell_len(lead)
    result = equation.result
    if equation.base:
        result = Text.same(f"{equation.base} = ") + result
    if result and lead:
        page.line(f"{lead} = ", (result, "bold"))
    elif result:
        page.line((result, "bold"))
