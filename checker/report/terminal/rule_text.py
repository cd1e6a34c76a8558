"""One rule in full: its citation, cases, exemptions, readings and cells. A page may typeset its formulas."""

from collections.abc import Iterable
from dataclasses import dataclass

from checker.base.text import COLON, COMMA, NOTHING, Text
from checker.language.numbers import exact, format_number, with_unit
from checker.language.parser import parse
from checker.language.syntax import Ask, Expr, Lookup, Name, walk
from checker.report.model import words
from checker.report.model.page import Page, Piece
from checker.rulebook.clauses import NamedRule
from checker.rulebook.rulebook import Rulebook, formulas, needs
from checker.rulebook.schema.base import Cited, citation
from checker.rulebook.schema.rules import Case, Check, Field, Quantity, Requirement
from checker.rulebook.schema.table import Table, cell_text, merged
from checker.rulebook.versions.normalise import ALSO_TRIED, FAILURE_WAITS


@dataclass(frozen=True)
class Formula(Text):
    """A formula as the rule states it. `defines` is the name whose value it is, and `shown` puts that name in front."""

    source: str
    defines: str
    shown: bool


def _formula(source: str, value_of: str = "") -> Formula:
    return Formula(source, source, source, value_of, shown=False)


def _equation(name: str, source: str) -> Formula:
    return Formula(f"{name} = {source}", f"{name} = {source}", source, name, shown=True)


def _with_commas(pieces: Iterable[Piece]) -> list[Piece]:
    listed: list[Piece] = []
    for piece in pieces:
        if listed:
            listed.append(COMMA)
        listed.append(piece)
    return listed


def write_rule(page: Page, book: Rulebook, named: NamedRule, as_printed: bool = False) -> None:
    """Write a rule under its name, followed by the names that it uses."""
    page.heading(Text.same(f"{named.name} · ") + named.rule.title, "bold underline")
    write_rule_body(page, book, named, as_printed)
    if used := names_used(named):
        names = [_with_chinese_title(book, kind, name) for kind, name in used]
        page.line((Text("uses", "引用") + COLON + COMMA.join(names), "dim"))


def _with_chinese_title(book: Rulebook, kind: str, name: str) -> Text:
    """Return a name of the rule files. A Chinese reader gets its title too."""
    rule = book.tables.get(name) if kind == "table" else book.named.get(name)
    if rule is None:
        return Text.same(name)
    return Text(name, f"{name}（{rule.title.zh}）")


def write_rule_body(page: Page, book: Rulebook, named: NamedRule, as_printed: bool) -> None:
    """With `as_printed`, a table runs the way that the code prints it, and its keys are in words."""
    code, section, name, rule, _ = named
    about = [Text.same(book.names[code]), words.cited(*citation(rule), words.has_sections(book, code))]
    if isinstance(rule, Check):
        about.append(words.FORCE[rule.force])
    if rule.taken_from:
        about.append(Text("taken over from ", "沿用自 ") + rule.taken_from)
    if rule.replaces:
        about.append(Text("replaces the edition's rule", "取代所附加版本的同名规则"))
    page.line((words.join_filled(words.DOT, about), "dim"))
    edition = book.editions[book.codes.index(code)]
    record = edition.header.confirmed.get(f"{section}.{name}")
    if record:
        confirmed = Text("Confirmed by {by}, {date}, against: {against}", "{by} 于 {date} 核实，依据：{against}")
        page.line((confirmed.fill(by=record.by, date=record.date, against=record.against), "green"))
    if rule.note:
        page.line(rule.note)
    _write_reading(page, rule, 0)
    if isinstance(rule, Table):
        _write_cells(page, book, name, rule, as_printed)
        _write_table_notes(page, rule)
    else:
        _write_formulas(page, name, rule)


def names_used(named: NamedRule) -> list[tuple[str, str]]:
    """Return the tables, fields and quantities in a rule's formulas, each as ("table" or "value", its name)."""
    rule = named.rule
    if isinstance(rule, Table):
        return []
    expressions = formulas(rule)
    if isinstance(rule, Field) and rule.from_rows:
        expressions += [parse(text) for text in (rule.from_rows.of, rule.from_rows.when) if text]
    used = []
    for node in _nodes(expressions):
        if isinstance(node, Lookup):
            used.append(("table", node.table))
        elif isinstance(node, Ask):
            used.append(("value", node.name))
        elif name := needs(node):
            used.append(("value", name))
    return list(dict.fromkeys(used))


def _nodes(expressions: Iterable[Expr]) -> list[Expr]:
    nodes: list[Expr] = []
    for expression in expressions:
        nodes.extend(walk(expression))
    return nodes


def _write_reading(page: Page, part: Cited, indent: int) -> None:
    if part.reading:
        page.line((Text("reading", "取法") + COLON + part.reading, "italic"), indent=indent)


def _write_formulas(page: Page, name: str, rule: Field | Quantity | Check) -> None:
    if rule.unit:
        page.line(Text("unit", "单位") + COLON + rule.unit)
    if isinstance(rule, Check):
        _write_scope(page, rule)
    elif rule.expects:
        units = COMMA.join(f"{used} [{unit}]" for used, unit in rule.expects.items())
        page.line(Text("empirical, with numbers in", "经验公式，各量的单位取") + COLON + units)
    if isinstance(rule, Field):
        _write_input(page, rule)
    for case in rule.branches:
        _write_case(page, name, case, alone=len(rule.branches) == 1)
    if isinstance(rule, Quantity):
        for refusal in rule.refusals.values():
            page.line((words.STATUS["out_of_scope"] + COLON + refusal, "magenta"), indent=2)


def _write_scope(page: Page, check: Check) -> None:
    if check.part_of:
        page.line(Text("part of", "所属验算项") + COLON + check.part_of)
    if check.kinds:
        page.line(Text("kinds", "适用构件") + COLON + COMMA.join(check.kinds))
    for replaced, value in check.where.items():
        page.line(Text("where ", "其中 "), _equation(replaced, value))
    for fields in (check.asked_by, check.asked_with):
        if fields:
            page.line(Text("needs one of", "须给出其一") + COLON, *_with_commas(map(_formula, fields)))
    for exemption in check.exempt:
        citing = (_part_citation(exemption), "dim")
        page.line(Text("exempt when ", "豁免条件："), _formula(exemption.when), citing, indent=2)
        page.line((exemption.why, "dim"), indent=4)
        _write_reading(page, exemption, 4)


def _write_input(page: Page, field: Field) -> None:
    if field.choices:
        titled = [_choice_text(name, title) for name, title in field.choices.items()]
        page.line(Text("choices", "可选") + COLON + COMMA.join(titled))
    if field.min is not None and field.max is not None:
        believable = with_unit(f"{exact(field.min)} … {exact(field.max)}", field.unit)
        page.line(Text("believable range", "合理范围") + COLON + believable)
    if field.question:
        page.line(Text("asked as", "提问") + COLON + field.question)
    if field.expected_if_listed:
        page.line(
            Text(
                "Where other rows of the same kind fill it, an empty cell leaves its checks incomplete.",
                "同类构件的其他行已填写而本行留空时，相关验算项为“资料不全”。",
            )
        )
    if field.from_rows:
        _write_from_rows(page, field)
    if field.branches:
        page.line(Text("when left empty:", "留空时："))


def _choice_text(name: str, title: Text) -> Text:
    """Return a choice with its title in brackets, in each language in which the title differs from the name."""
    english = "" if title.en == name else title.en
    chinese = "" if title.zh == name else title.zh
    return Text.same(name) + words.bracketed(Text(english, chinese))


def _write_from_rows(page: Page, field: Field) -> None:
    source = field.from_rows
    assert source is not None
    among = Text("from all the rows", "取自全部各行")
    if source.same:
        among = Text("from the rows with the same {same}", "取自 {same} 相同的各行").fill(same=COMMA.join(source.same))
    taken = {"greatest": "最大值", "least": "最小值", "any": "任一行满足"}
    pieces: list[Piece] = [among + COLON + Text(source.take, taken[source.take]) + " ", _formula(source.of)]
    if source.when:
        pieces += [Text(", when ", "，当 "), _formula(source.when)]
    page.line(*pieces)


def _write_case(page: Page, name: str, case: Case | Requirement, alone: bool) -> None:
    remark = (words.bracketed(case.case or NOTHING) + _part_citation(case), "dim")
    indent = 4
    if case.when:
        page.line(Text("when ", "当 "), _formula(case.when), remark, indent=2)
    elif not alone:
        page.line(Text("otherwise", "其余情况"), remark, indent=2)
    else:
        indent = 2
    outcome = _case_outcome(name, case)
    if alone and not case.when:
        outcome.append(remark)
    page.line(*outcome, indent=indent)
    _write_reading(page, case, indent)


def _case_outcome(name: str, case: Case | Requirement) -> list[Piece]:
    if case.out_of_scope:
        return [(words.STATUS["out_of_scope"] + COLON + case.out_of_scope, "magenta")]
    if isinstance(case, Case):
        return [(_equation(name, case.value), "bold"), *_assumption_notes(name, case)]
    if case.broken:
        outcome: list[Piece] = [(Text("not met", "不满足") + COLON + case.broken, "red")]
    else:
        outcome = [(_formula(case.require), "bold")]
    if case.force:
        outcome.append(words.bracketed(words.FORCE[case.force]))
    return outcome


def _assumption_notes(name: str, case: Case) -> list[Piece]:
    """Say that a value is assumed, and under which other answers the checks are tried."""
    pieces: list[Piece] = []
    if case.assumed:
        pieces.append((words.bracketed(Text("assumed", "假定")), "yellow"))
    if case.might_be:
        pieces.append((ALSO_TRIED, "yellow"))
        pieces += _with_commas((_formula(answer, name), "yellow") for answer in case.might_be)
    if case.failure_waits:
        pieces.append((FAILURE_WAITS, "yellow"))
    if case.asks:
        pieces.append((Text("; settled by ", "；须确认 ") + case.asks, "yellow"))
    return pieces


def _part_citation(part: Cited) -> Text:
    """Return the clause or the evidence mark of a case, where it has its own."""
    clause, mark = citation(part)
    cited = words.cited(clause, mark) or words.evidence(mark)
    if not cited:
        return NOTHING
    return Text.same("  [") + cited + "]"


def _write_cells(page: Page, book: Rulebook, name: str, table: Table, as_printed: bool) -> None:
    units = [key.unit or "" for key in table.keys.values()]
    for column in table.columns.values():
        if column.times == 1:
            units.append(column.unit)
        else:
            units.append(with_unit(f"×{format_number(column.times)}", column.unit))
    rows: list[list[Piece]] = [[(head, "bold") for head in table.heads]]
    if any(units):
        rows.append([(unit, "dim") for unit in units])
    body: list[list[Piece]] = [[cell_text(cell) for cell in row] for row in table.body]
    if as_printed:
        for position, titles in enumerate(_key_titles(book, name, table)):
            for printed, row in zip(body, table.body, strict=True):
                printed[position] = COMMA.join(titles.get(word, word) for word in merged(row[position]))
    rows += body
    if as_printed and table.across:
        rows = [list(line) for line in zip(*rows, strict=True)]
    page.table(rows)


def _key_titles(book: Rulebook, name: str, table: Table) -> list[dict[str, Text]]:
    """Return, for each key, the titles of its entries: its own, else those of the choices by which formulas read it."""
    titles: list[dict[str, Text]] = [{} for _ in table.keys]
    rules = [*book.named.values(), *(provision.check for provision in book.provisions)]
    expressions: list[Expr] = []
    for rule in rules:
        expressions += formulas(rule)
    for node in _nodes(expressions):
        if isinstance(node, Lookup) and node.table == name:
            for known, key in zip(titles, node.keys, strict=True):
                if isinstance(key, Name):
                    known.update(book.named[key.name].choices)
    return [known | key.titles for known, key in zip(titles, table.keys.values(), strict=True)]


def _write_table_notes(page: Page, table: Table) -> None:
    interpolated = Text(
        "{name} is interpolated. Below: {below}. Above: {above}.",
        "{name} 按线性内插；低于下端：{below}；高于上端：{above}。",
    )
    ends = {"hold": Text("held", "取端值"), "out_of_scope": words.STATUS["out_of_scope"]}
    for name, key in table.keys.items():
        if key.below and key.above:
            page.line((interpolated.fill(name=name, below=ends[key.below], above=ends[key.above]), "dim"))
    for name, column in table.columns.items():
        clause, mark = citation(table, column)
        cells = (COMMA.join(rows) + COLON + words.evidence(cell_mark) for cell_mark, rows in column.cells.items())
        if column.cells or (clause, mark) != citation(table):
            about = (words.cited(clause, mark) or words.evidence(mark)) + words.bracketed(COMMA.join(cells))
            page.line((Text.same(name) + COLON + about, "dim"))
        if column.reading:
            page.line((Text.same(f"{name} · ") + Text("reading", "取法") + COLON + column.reading, "italic"))
    if table.outside:
        page.line((Text("Outside the table", "表中没有时") + COLON + table.outside, "dim"))
