"""Rulebooks as text: the editions, the contents of one, and the rules under a name or a clause."""

from collections.abc import Sequence

from checker.base.errors import RccheckError, did_you_mean
from checker.base.text import Text
from checker.report.model import words
from checker.report.model.page import Page, Piece, header_row
from checker.report.terminal.clause_book import write_clause_heading
from checker.report.terminal.rule_text import write_rule
from checker.rulebook.clauses import NamedRule, clauses_of, named_rules
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import citation
from checker.rulebook.versions.by_date import Published


def write_editions(page: Page, published: Sequence[Published]) -> None:
    """Write a table of the editions and overlays."""
    rows = [header_row(Text("id", "代号"), Text("in force", "施行期"), Text("digest", "摘要"), Text("title", "名称"))]
    for header, digest, _ in published:
        period = ""
        if header.in_force_from:
            period = f"{header.in_force_from} – {header.in_force_until or ''}"
        title = header.title
        if header.overlay_on:
            title += words.bracketed(Text("overlay", "附加规范"))
        rows.append([(header.id, "bold"), period, digest[:12], title])
    page.table(rows, indent=0)


def write_contents(page: Page, book: Rulebook) -> None:
    """List the checks, tables, quantities and input fields of a rulebook."""
    for edition in book.editions:
        page.line((words.edition_title(edition), "bold underline"))
        if edition.header.note:
            page.line((edition.header.note, "dim"))
    page.heading(Text("Checks", "验算项"))
    checks: list[list[Piece]] = []
    for code, name, check in book.provisions:
        indent = "  " if check.part_of else ""
        cited = words.cited(*citation(check), words.has_sections(book, code))
        checks.append([indent + name, check.title, words.FORCE[check.force], cited])
    page.table(checks)
    page.heading(Text("Tables", "表格"))
    page.table([[name, table.title, words.cited(*citation(table))] for name, table in book.tables.items()])
    page.heading(Text("Quantities", "计算量"))
    numbers = {name: rule for name, rule in book.quantities.items() if rule.type == "number"}
    page.table([[name, rule.unit, rule.title, words.cited(*citation(rule))] for name, rule in numbers.items()])
    page.heading(Text("Input fields", "输入项"))
    page.table([[name, field.unit, field.title] for name, field in book.fields.items()])


def write_rules(page: Page, book: Rulebook, wanted: str) -> None:
    """Write every rule with this name, or under this clause. For a listed clause, say how far it is covered."""
    rules = named_rules(book)
    matching = [named for named in rules if _matches(named, wanted)]
    listed = [edition for edition in book.editions if wanted in edition.sections.get("clauses", {})]
    if not matching and not listed:
        why = Text("{code} has no rule or clause “{name}”.", "{code} 中没有名为“{name}”的规则或条文。")
        names = [named.name for named in rules]
        raise RccheckError(why.fill(code="+".join(book.codes), name=wanted) + did_you_mean(wanted, names))
    for edition in listed:
        clause = next(clause for clause in clauses_of(book, edition) if clause.number == wanted)
        write_clause_heading(page, book, edition.header.id, clause, with_document=True)
    for named in matching:
        write_rule(page, book, named)


def _matches(named: NamedRule, wanted: str) -> bool:
    if wanted in (named.name, getattr(named.rule, "part_of", None), *named.clauses):
        return True
    return any(wanted in (cited, *cited.split()) for cited in named.citations)
