"""Commands that read the rules."""

from typing import Annotated

import typer

from checker.base.endings import resolve_format
from checker.base.text import Text, locale_lang
from checker.cli import exit_codes
from checker.cli.command import Command, CommandGroup
from checker.cli.drafts import open_library, open_requested_rulebook
from checker.cli.help_text import localised_help
from checker.cli.options import Code, Day, Db, DraftRules, Everything, FileFormat, LangOption, Out, TextOrJson
from checker.cli.output import TEXT_OR_JSON, show, show_bytes, show_json, warn
from checker.report.model.page import Page

app = typer.Typer(cls=CommandGroup, help=localised_help("Read, amend and publish the rules.", "查阅、修订和发布规则。"))


@app.command(
    "list",
    cls=Command,
    help=localised_help("List the rulebooks, or the rules of one.", "列出各规则库，或其中一个的全部规则。"),
)
def list_rules(
    code: Code = None,
    date: Day = None,
    coverage: Annotated[
        bool,
        typer.Option(
            "--coverage",
            help=localised_help("Show the checks by edition, with their evidence.", "按版本列出验算项及其证据等级。"),
        ),
    ] = False,
    unverified: Annotated[
        bool,
        typer.Option(
            "--unverified",
            help=localised_help(
                "List the rules that nobody has checked against the printed code.", "列出尚未与规范原文核对的规则。"
            ),
        ),
    ] = False,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.api import read_date
    from checker.audit.open_rulebook import every_rulebook, open_rulebook
    from checker.report.terminal.authoring import write_unverified
    from checker.report.terminal.coverage import write_coverage
    from checker.report.terminal.rule_list import write_contents, write_editions

    library, code = open_library(db, rules, code)
    page = Page(lang or locale_lang())
    names_rulebook = bool(code or date)
    if unverified:
        book, warning = open_rulebook(library, code, read_date(date))
        write_unverified(page, book)
        warn([warning], page.lang)
    elif coverage and names_rulebook:
        codes = open_rulebook(library, code, read_date(date)).book.codes
        write_coverage(page, [book for book in every_rulebook(library) if book.codes[-1] in codes])
    elif coverage:
        write_coverage(page, every_rulebook(library))
    elif names_rulebook:
        book, warning = open_rulebook(library, code, read_date(date))
        write_contents(page, book)
        warn([warning], page.lang)
    else:
        write_editions(page, library.published)
        page.gap()
        hint = Text(
            "For the rules of one: rccheck rules list --code ID", "查看其中的规则：rccheck rules list --code 代号"
        )
        page.line((hint, "dim"))
    show(page)


@app.command(
    "show",
    cls=Command,
    help=localised_help("Show a check, quantity, table or field.", "显示验算项、计算量、表格或输入项。"),
)
def show_rule(
    name: Annotated[
        str, typer.Argument(metavar="NAME", help=localised_help("Its name, or a clause number.", "名称或条文号。"))
    ],
    code: Code = None,
    date: Day = None,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.report.terminal.rule_list import write_rules

    page = Page(lang or locale_lang())
    book, warning = open_requested_rulebook(db, rules, code, date)
    write_rules(page, book, name)
    warn([warning], page.lang)
    show(page)


@app.command(
    cls=Command, help=localised_help("Print a rulebook in clause order.", "按条文顺序列出规则库，供对照规范校核。")
)
def clauses(
    code: Code = None,
    date: Day = None,
    out: Out = None,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.report.formats.clause_book_html import clause_book_html
    from checker.report.terminal.clause_book import write_clause_book

    lang = lang or locale_lang()
    output_format = resolve_format(None, out, ("text", "html"))
    book, warning = open_requested_rulebook(db, rules, code, date)
    warn([warning], lang)
    if output_format == "html":
        show_bytes(clause_book_html(book, lang), out)
    else:
        page = Page(lang)
        write_clause_book(page, book)
        show(page, out)


@app.command(
    cls=Command, help=localised_help("Find rules by word, name or clause.", "按关键词、名称或条文号查找规则。")
)
def search(
    words: Annotated[
        list[str], typer.Argument(metavar="WORD...", help=localised_help("All must occur.", "须全部出现。"))
    ],
    code: Code = None,
    date: Day = None,
    output_format: TextOrJson = "text",
    everything: Everything = False,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.report.terminal.rule_search import hits_json, write_hits
    from checker.rulebook.search import search as search_rules

    page = Page(lang or locale_lang())
    book, warning = open_requested_rulebook(db, rules, code, date)
    hits = search_rules(book, " ".join(words))
    warn([warning], page.lang)
    if output_format == "json":
        show_json(hits_json(book, hits, page.lang))
    else:
        write_hits(page, book, hits, everything)
        show(page)
    if not hits:
        raise typer.Exit(exit_codes.FAILED)


@app.command(cls=Command, help=localised_help("Compare what two rulebooks say.", "对比两个规则库的规定。"))
def diff(
    earlier: Annotated[
        str, typer.Argument(metavar="A", help=localised_help("A code or a rule folder.", "规则库代号或规则文件夹。"))
    ],
    later: Annotated[
        str | None,
        typer.Argument(
            metavar="[B]",
            help=localised_help(
                "Without it, A is compared with what it would replace.", "省略时，将 A 与其所取代的规则对比。"
            ),
        ),
    ] = None,
    output_format: FileFormat = None,
    out: Out = None,
    everything: Everything = False,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.authoring.diff_targets import open_diff_targets
    from checker.authoring.own_rules import library_with_draft
    from checker.report.terminal.rule_diff import diff_json, write_diff
    from checker.rulebook.versions.diff import diff as diff_rulebooks

    lang = lang or locale_lang()
    library = library_with_draft(db, rules)
    output_format = resolve_format(output_format, out, TEXT_OR_JSON)
    before, after, warnings = open_diff_targets(library, earlier, later)
    warn(warnings, lang)
    changes = diff_rulebooks(before, after)
    if output_format == "json":
        show_json(diff_json(before, after, changes, lang), out)
    else:
        page = Page(lang)
        write_diff(page, before, after, changes, everything)
        show(page, out)
