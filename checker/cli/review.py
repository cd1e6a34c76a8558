"""Commands that open the review screen."""

import sys
from importlib import import_module
from pathlib import Path
from threading import Thread
from typing import TYPE_CHECKING, Annotated, Any

import typer

from checker.base.bundled import data_root
from checker.base.errors import RccheckError, fail
from checker.base.text import Lang, Text, locale_lang
from checker.cli.command import Command
from checker.cli.drafts import open_library
from checker.cli.help_text import localised_help
from checker.cli.options import (
    Cases,
    Code,
    Day,
    Db,
    DraftRules,
    Forces,
    LangOption,
    Maps,
    ProjectFile,
    Shared,
    input_keywords,
)
from checker.cli.output import show
from checker.cli.progress import busy
from checker.cli.runs import open_saved_run
from checker.report.model.page import Page

if TYPE_CHECKING:
    from checker.api import Audit
    from checker.review.session import ReviewSession
    from checker.rulebook.loading.draft import Draft
    from checker.rulebook.rulebook import Rulebook
    from checker.store.library import LibrarySource
    from tui.screens.open_files import Opener

app = typer.Typer()


@app.command(cls=Command, help=localised_help("Audit a made-up building.", "验算自带的示例工程。"))
def demo(lang: LangOption = None, db: Db = None, rules: DraftRules = None) -> None:
    from checker import api
    from checker.base.files import read_text
    from checker.base.yamlio import load_yaml
    from checker.report.model.options import ReportContext
    from checker.report.terminal.first_page import write_audit

    lang = lang or locale_lang()
    folder = data_root() / "examples"
    example = load_yaml(read_text(folder / "demo.yaml"), "demo.yaml")
    files = [folder / name for name in example["files"]]
    source = _library_source(db, rules)
    draft = _draft_for(source, example["code"])
    audit = api.check(files, example["code"], lang=lang, db=db, rules=draft)
    if _is_terminal():
        session = _start_session(audit, files, {}, source)
        session.project_file = None  # the bundled files are not the user's to change
        _run_screen(session, lang, source)
    page = Page(lang)
    page.line((Text(**example["title"]), "dim"))
    page.gap()
    write_audit(page, audit, context=ReportContext(library=source))
    if not _is_terminal():
        _write_worst_failure(page, audit)
    show(page)


def _write_worst_failure(page: Page, audit: "Audit") -> None:
    from checker.report.explain.explanation import explain_check
    from checker.report.terminal.explanation import write_explanation

    for row_index, outcome_index, *_ in audit.worst_first(["fail"]).head(1).iter_rows():
        check = audit.outcomes[outcome_index].check
        write_explanation(page, explain_check(audit, row_index, check, lang=page.lang))


@app.command(
    cls=Command,
    help=localised_help(
        "Review an audit in the terminal. With no file, choose one there.",
        "在终端中审查验算结果；不给文件则在界面中选择。",
    ),
)
def review(
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE]...", help=localised_help("As for check.", "同 check 命令。"))
    ] = None,
    run: Annotated[
        str | None,
        typer.Option("--run", metavar="ID", help=localised_help("Open a saved run.", "打开已保存的验算记录。")),
    ] = None,
    code: Code = None,
    date: Day = None,
    forces: Forces = None,
    shared: Shared = None,
    maps: Maps = None,
    cases: Cases = None,
    project: ProjectFile = None,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.review.session import ReviewSession

    lang = lang or locale_lang()
    source = _library_source(db, rules)
    keywords = input_keywords(forces, shared, maps, cases, project)
    has_input_options = any(keywords.values())
    if run is not None and (files or code or date or has_input_options):
        raise fail(
            "A saved run has its own input and rules. Give --run alone.", "验算记录自带输入和规则，--run 应单独使用。"
        )
    if has_input_options and not files:
        raise fail("Name the schedule that these options are for.", "请给出这些选项所针对的构件表。")

    subject: ReviewSession | Rulebook | Opener
    if run is not None:
        subject = ReviewSession.of_run(open_saved_run(run, db, lang), db, source.draft)
    elif files:
        subject = _check_for_review(files, code, date, keywords, lang, source)
    elif code or date or rules:
        subject = _open_book(source, code, date)
    else:
        subject = _make_opener(lang, source)
    if not _is_terminal():
        raise fail(
            "The review screen needs a terminal. Use rccheck check.", "审查界面需在终端中运行，请改用 rccheck check。"
        )
    _run_screen(subject, lang, source)


def _open_book(source: "LibrarySource", code: str | None = None, date: str | None = None) -> "Rulebook":
    from checker.api import read_date
    from checker.audit.open_rulebook import open_rulebook

    library, code = open_library(source.db, source.draft, code)
    return open_rulebook(library, code, read_date(date)).book


def _make_opener(lang: Lang, source: "LibrarySource") -> "Opener":
    from checker import api
    from tui.screens.open_files import Opener

    def check(files: list[Path]) -> "ReviewSession":
        return _start_session(api.check(files, lang=lang, db=source.db), files, {}, source)

    return Opener(check, lambda: _open_book(source))


def _check_for_review(
    files: list[Path], code: str | None, date: str | None, keywords: dict[str, Any], lang: Lang, source: "LibrarySource"
) -> "ReviewSession":
    from checker import api

    # While Polars works, the interpreter is free for long enough to import the screen's code.
    importing = Thread(target=import_module, args=["tui.app"], daemon=True)
    importing.start()
    try:
        with busy(Text("Checking…", "正在验算……"), lang):
            audit = api.check(files, code, date=date, lang=lang, db=source.db, rules=source.draft, **keywords)
            return _start_session(audit, files, keywords, source)
    finally:
        importing.join()


def _library_source(db: str | None, rules: Path | None) -> "LibrarySource":
    """Read the draft once, so that it stays the same while the screen is open."""
    from checker.authoring.own_rules import library_with_draft
    from checker.store.library import LibrarySource

    if rules is None:
        return LibrarySource(db)
    return LibrarySource(db, library_with_draft(db, rules).draft)


def _draft_for(source: "LibrarySource", code: str) -> "Draft | None":
    """Return the draft, if there is one and it can be applied to this rulebook."""
    if source.draft is None:
        return None
    try:
        source.open().catalogue.drafted(code)
    except RccheckError:
        return None
    return source.draft


def _is_terminal() -> bool:
    return sys.stdin is not None and sys.stdin.isatty() and sys.stdout.isatty()


def _start_session(
    audit: "Audit", files: list[Path], keywords: dict[str, Any], source: "LibrarySource"
) -> "ReviewSession":
    from checker.audit.input_files import Inputs
    from checker.review.answers import project_file_of
    from checker.review.session import ReviewSession

    notes = []
    if audit.warning:
        notes.append(audit.warning)
    return ReviewSession(
        audit,
        lambda book: Inputs(files, **keywords).read(book),
        notes=notes,
        db=source.db,
        draft=source.draft,
        project_file=project_file_of(Inputs(files, **keywords)),
    )


def _run_screen(subject: "ReviewSession | Rulebook | Opener", lang: Lang, source: "LibrarySource") -> None:
    from tui.app import ReviewApp

    screen = ReviewApp(subject, lang, library_source=source)
    screen.run()
    if screen.return_code:
        raise typer.Exit(screen.return_code)
