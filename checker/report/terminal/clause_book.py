"""A rulebook in clause order, as text, and the wording that its HTML form shares."""

from collections.abc import Sequence

from checker.base.text import COLON, COMMA, NOTHING, Text
from checker.report.model import words
from checker.report.model.page import Page
from checker.report.terminal.rule_text import write_rule
from checker.rulebook.clauses import Clause, clauses_of, named_rules, rules_without_clause
from checker.rulebook.edition import Edition
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.clause_list import COVERED, Covered

TITLE = Text("Rules in clause order", "规则与条文对照")
WITHOUT_CLAUSE = Text(
    "Rules that cite no clause: mechanics, geometry and input", "不引用条文的规则：力学、几何与输入项"
)
COVERAGE: dict[Covered, Text] = {
    "fully": Text("covered", "已收录"),
    "partly": Text("partly covered", "部分收录"),
    "not": Text("not covered", "未收录"),
    "nothing to check": Text("nothing to check", "无可验算内容"),
}
HOW_TO_READ = (
    Text(
        "Of a rule's cases, the first whose condition holds is taken. A rule stands under each clause that it cites.",
        "一条规则有多种情况时，取第一个满足条件者。一条规则引用多个条文时，在各条文下均列出。",
    ),
    Text(
        "Evidence: “text” was read in a copy of the code, and “secondary” in a textbook or two implementations. "
        "“one report” and “recalled” are unverified.",
        "证据等级：“原文”为见于规范文本；“二手资料”为见于教材或两个独立的程序；“单一转述”和“凭记忆”均未核实。",
    ),
    Text(
        "A clause that is not printed here is not checked, and a covered one may leave some members out of scope. "
        "Titles are our own words, not the code's.",
        "此处未列出的条文均不作验算；已收录的条文对某些构件也可能判为超出范围。条文标题为自拟，并非规范原文。",
    ),
)
_NO_LIST = Text(
    "This version has no list of clauses, so it does not say which are partly covered or not covered.",
    "此版本没有条文清单，因此无法说明哪些条文仅部分收录或未收录。",
)
_STYLES: dict[Covered, str] = {"fully": "green", "partly": "yellow", "not": "red", "nothing to check": "dim"}


def version_text(edition: Edition) -> Text:
    """Return an edition's id, digest and period in force."""
    header = edition.header
    text = Text.same(f"{header.id} · {edition.digest[:12]}")
    if header.in_force_from:
        period = f"{header.in_force_from} – {header.in_force_until or ''}".rstrip()
        text += Text(" · in force ", " · 施行期 ") + period
    return text


def edition_remarks(edition: Edition) -> list[Text]:
    remarks = [edition.header.note, edition.header.not_covered]
    if not edition.sections.get("clauses"):
        remarks.append(_NO_LIST)
    return [remark for remark in remarks if remark]


def by_coverage(clauses: Sequence[Clause]) -> dict[Covered, list[Clause]]:
    """Group the listed clauses by how far they are covered. Empty groups are left out."""
    groups: dict[Covered, list[Clause]] = {covered: [] for covered in COVERED}
    for clause in clauses:
        if clause.listed:
            groups[clause.listed.covered].append(clause)
    return {covered: group for covered, group in groups.items() if group}


def clause_remarks(book: Rulebook, clause: Clause) -> list[Text]:
    """Say what is left out of a clause, and where its rules stand if they are not under it."""
    listed = clause.listed
    if listed is None:
        return []
    remarks = []
    if listed.left_out:
        remarks.append(Text("Left out", "未收录的内容") + COLON + listed.left_out)
    rules = _locate_rules(book, listed.through)
    if rules:
        remarks.append(Text("Carried out by", "由以下规则体现") + COLON + COMMA.join(rules))
    elif not clause.rules and listed.covered in ("fully", "partly"):
        remarks.append(
            Text("Its rules are replaced or repealed in this rulebook.", "其规则在本规则库中已被取代或废止。")
        )
    return remarks


def _locate_rules(book: Rulebook, names: Sequence[str]) -> list[Text]:
    """Return each of these rules that the rulebook has, with the first clause that it cites."""
    if not names:
        return []
    located: dict[str, Text] = {}
    for named in named_rules(book):
        if named.name in names and named.name not in located:
            source = NOTHING
            if named.clauses:
                source = words.source(book, named.code, named.clauses[0])
            located[named.name] = Text.same(named.name) + words.bracketed(source)
    return list(located.values())


def write_clause_book(page: Page, book: Rulebook) -> None:
    """Write every edition in clause order, and then the rules that cite no clause."""
    page.heading(TITLE + COLON + " + ".join(book.names.values()))
    for advice in HOW_TO_READ:
        page.line((advice, "dim"))
    for edition in book.editions:
        _write_edition(page, book, edition)
    page.heading(WITHOUT_CLAUSE, "bold reverse")
    for named in rules_without_clause(book):
        write_rule(page, book, named, as_printed=True)


def _write_edition(page: Page, book: Rulebook, edition: Edition) -> None:
    clauses = clauses_of(book, edition)
    page.heading(words.edition_title(edition), "bold reverse")
    page.line((version_text(edition), "dim"))
    for remark in edition_remarks(edition):
        page.line(remark)
    for covered, group in by_coverage(clauses).items():
        numbers = COMMA.join(clause.number for clause in group)
        page.line((COVERAGE[covered] + words.count_in_brackets(len(group)), _STYLES[covered]), COLON, numbers)
    for clause in clauses:
        write_clause_heading(page, book, edition.header.id, clause, with_document=False)
        for named in clause.rules:
            write_rule(page, book, named, as_printed=True)


def write_clause_heading(page: Page, book: Rulebook, code: str, clause: Clause, with_document: bool) -> None:
    """Write a clause's number, and for a listed clause its title and how far it is covered."""
    page.gap()
    number = Text.same("== ") + words.source(book, code, clause.number, with_document)
    if clause.listed is None:
        page.line((number, "bold cyan"))
        return
    covered = clause.listed.covered
    title = number + " " + clause.listed.title
    page.line((title, "bold cyan"), (words.bracketed(COVERAGE[covered]), _STYLES[covered]))
    for remark in clause_remarks(book, clause):
        page.line(remark)
