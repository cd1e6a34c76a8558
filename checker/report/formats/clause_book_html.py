"""A rulebook in clause order, as one printable HTML file that needs no network."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from checker.base.text import Lang, Text, as_text
from checker.language.linebreaks import break_lines
from checker.language.mathml import mathml
from checker.language.typeset import Row, symbol
from checker.report.explain.rule_formulas import FormulaSetter
from checker.report.formats.html_report import policy_hash, read_asset
from checker.report.formats.templating import bare_environment
from checker.report.model import words
from checker.report.model.page import Page, Piece, escape_controls, text_and_style
from checker.report.terminal import clause_book
from checker.report.terminal.rule_text import Formula, names_used, write_rule_body
from checker.rulebook.clauses import NamedRule, clauses_of, named_rules, rules_without_clause
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.rules import Check, Field, Quantity

_LINE_LENGTH = 70  # how many digits fit on a line of a formula


class Span(NamedTuple):
    """Words and typeset formulas in one style."""

    style: str
    parts: list[Text | Markup]


class Block(NamedTuple):
    """A line, or with `rows` a table."""

    indent: int
    spans: list[Span]
    rows: list[list[Span]]


class SymbolEntry(NamedTuple):
    """An entry in the key to a rule's symbols."""

    symbol: Markup | str
    title: Text
    clause: Text
    anchor: str


class TypesetPage(Page):
    """Takes what a text page would, and keeps it as blocks for the template."""

    def __init__(self, lang: Lang, setter: FormulaSetter) -> None:
        super().__init__(lang)
        self.setter = setter
        self.blocks: list[Block] = []

    def line(self, *pieces: Piece, indent: int = 0) -> None:
        self.blocks.append(Block(indent, [self._span(piece) for piece in pieces], []))

    def table(self, rows: Sequence[Sequence[Piece]], indent: int = 2, below: Sequence[Sequence[Piece]] = ()) -> None:
        self.blocks.append(Block(indent, [], [[self._span(piece) for piece in row] for row in rows]))

    def _span(self, piece: Piece) -> Span:
        text, style = text_and_style(piece)
        if not isinstance(text, Formula):
            return Span(style, [as_text(text)])
        parts: list[Text | Markup] = []
        for part in self.setter.phrase(text):
            if isinstance(part, Text):
                parts.append(part)
            else:
                parts.append(Markup("<br>").join(_math(line) for line in break_lines(part, _LINE_LENGTH)))
        return Span(style, parts)


def _math(row: Row) -> Markup:
    return Markup(escape_controls(mathml(row)))


def _anchor(named: NamedRule) -> str:
    return f"{named.code}:{named.section}:{named.name}"


class _RuleTypesetter:
    """Prepares the rules of one rulebook for the template."""

    def __init__(self, book: Rulebook, lang: Lang) -> None:
        self.book = book
        self.lang = lang
        self.rules = {(named.section, named.name): named for named in named_rules(book)}

    def typeset(self, named: NamedRule) -> tuple[list[Block], list[SymbolEntry]]:
        """Return the lines of a rule, and the key to its symbols."""
        used = [self._find(kind, name) for kind, name in names_used(named)]
        if isinstance(named.rule, Check):
            used += [self._find("value", name) for name in named.rule.where]
        values = [other.name for other in (named, *used) if isinstance(other.rule, Field | Quantity)]
        setter = FormulaSetter(self.book, values)
        page = TypesetPage(self.lang, setter)
        write_rule_body(page, self.book, named, as_printed=True)
        entries = {_anchor(other): self._symbol_entry(other, named, setter) for other in used if other is not named}
        return page.blocks, list(entries.values())

    def _find(self, kind: str, name: str) -> NamedRule:
        if kind == "table":
            return self.rules["tables", name]
        return self.rules.get(("quantities", name)) or self.rules["fields", name]

    def _symbol_entry(self, used: NamedRule, user: NamedRule, setter: FormulaSetter) -> SymbolEntry:
        sign: Markup | str = used.name
        if used.section != "tables" and setter.is_number(used.name):
            sign = _math(symbol(setter.symbol(used.name)))
        defined_in = Text.same(used.name)
        if cited := used.clauses:
            defined_in = words.clause(cited[0])
            if used.code != user.code:
                defined_in = words.source(self.book, used.code, cited[0])
        elif used.section == "fields":
            defined_in = Text("input", "输入项")
        elif sign == used.name:
            defined_in = Text("no clause", "无条文")
        return SymbolEntry(sign, used.rule.title, defined_in, _anchor(used))


def clause_book_html(book: Rulebook, lang: Lang) -> bytes:
    style = read_asset("report.css") + read_asset("clauses.css")
    template = bare_environment(lang).get_template("html/clauses.html")
    return template.render(
        book=book,
        style=Markup(style),
        policy=f"default-src 'none'; style-src {policy_hash(style)}",
        editions=[(edition, clauses_of(book, edition)) for edition in book.editions],
        without_clause=rules_without_clause(book),
        wording=clause_book,
        typeset=_RuleTypesetter(book, lang).typeset,
        anchor=_anchor,
    ).encode()
