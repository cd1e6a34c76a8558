"""Commands on an office's published versions."""

from pathlib import Path
from typing import Annotated, NoReturn

import typer

from checker.base.errors import fail
from checker.base.text import Text, locale_lang
from checker.cli import exit_codes
from checker.cli.command import Command
from checker.cli.drafts import given_folder, require_author
from checker.cli.help_text import localised_help
from checker.cli.options import Author, Db, DraftFolder, DraftRules, LangOption, NewFolder, TextOrJson
from checker.cli.output import show, show_error, show_json, show_line
from checker.cli.progress import busy
from checker.cli.rule_checks import RUNNING_EXAMPLES
from checker.report.model.page import Page

app = typer.Typer()


@app.command(cls=Command, help=localised_help("Lint, test and store a new version.", "检查、测试并发布新版本。"))
def publish(
    folder: DraftFolder = None,
    author: Author = None,
    note: Annotated[
        str | None, typer.Option(metavar="TEXT", help=localised_help("What changed, and why.", "修改内容及原因。"))
    ] = None,
    in_force: Annotated[
        str | None,
        typer.Option(
            metavar="YYYY-MM-DD",
            help=localised_help("Default: in_force_from, else today.", "施行日期，默认取 in_force_from，否则为今日。"),
        ),
    ] = None,
    default: Annotated[
        bool | None,
        typer.Option(
            "--default/--no-default",
            show_default=False,
            help=localised_help(
                "Apply it where no --code is given. Default: as its last version.",
                "未指定 --code 时即采用。默认同上一版本。",
            ),
        ),
    ] = None,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.api import read_date
    from checker.authoring.validate import lint_folder, run_draft_examples
    from checker.report.terminal.authoring import write_example_runs, write_faults, write_inherited
    from checker.report.terminal.publications import write_publication
    from checker.runs.saved_run import validate_text
    from checker.store import publications
    from checker.store.library import Library
    from checker.store.records import MAX_REASON_LENGTH

    folder = given_folder(folder, rules) or Path()
    page = Page(lang or locale_lang())
    library = Library(db)
    terms = publications.PublicationTerms(
        author=require_author(author),
        note=validate_text(note, Text("note", "备注"), MAX_REASON_LENGTH),
        in_force=read_date(in_force),
        default=default,
    )
    lint_results = lint_folder(library, folder)  # this also makes the folder the library's draft
    if lint_results.errors or lint_results.warnings or lint_results.rows:
        write_faults(page, lint_results)
    draft = library.draft
    if draft is None or lint_results.errors:
        _exit_unpublished(page)

    publication = publications.find_existing(library.catalogue, draft, terms)
    if publication is None:
        with busy(RUNNING_EXAMPLES, page.lang):
            examples = run_draft_examples(library, draft.published)
            write_inherited(page, examples.inherited, everything=False)
            write_example_runs(page, examples.runs)
        if examples.failed:
            _exit_unpublished(page)
        publication = publications.publish(library, draft, terms)
    library.use(None)
    write_publication(page, library, publication)
    show(page)


def _exit_unpublished(page: Page) -> NoReturn:
    show(page)
    show_error(Text("Nothing was published.", "未发布。"), page.lang)
    raise typer.Exit(exit_codes.FAILED)


@app.command(
    cls=Command, help=localised_help("Take a bad version out of use. It is kept.", "撤回有误的版本（不会删除）。")
)
def withdraw(
    name: Annotated[
        str, typer.Argument(metavar="ID@DIGEST", help=localised_help("See rules history.", "见 rules history。"))
    ],
    reason: Annotated[str, typer.Option(metavar="TEXT", help=localised_help("What is wrong with it.", "撤回原因。"))],
    author: Author = None,
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.report.terminal.publications import write_withdrawal
    from checker.runs.saved_run import validate_text
    from checker.store import publications
    from checker.store.archive import Archive
    from checker.store.library import Library
    from checker.store.records import MAX_REASON_LENGTH

    library = Library(db)
    reason = validate_text(reason, Text("reason", "原因"), MAX_REASON_LENGTH)
    if not reason:
        raise fail("Say with --reason what is wrong with it.", "请用 --reason 说明撤回原因。")
    version, was_in_use = publications.withdraw(library, name, require_author(author), reason)
    page = Page(lang or locale_lang())
    write_withdrawal(page, library.catalogue, version, was_in_use, Archive(db).runs_using(version.digest))
    show(page)


@app.command(
    cls=Command, help=localised_help("List the versions: who, when and why.", "列出各版本及其发布人、时间和说明。")
)
def history(
    name: Annotated[
        str | None, typer.Argument(metavar="[ID]", help=localised_help("Default: all.", "默认为全部。"))
    ] = None,
    output_format: TextOrJson = "text",
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.report.terminal.publications import history_json, write_history
    from checker.store.library import Library

    catalogue = Library(db).catalogue
    if name is None:
        versions = catalogue.history()
    else:
        # The id is tried as it is first: one whose versions are all withdrawn has a history, but `find` refuses it.
        versions = catalogue.history(name.strip().lower())
        if not versions:
            versions = catalogue.history(catalogue.find(name).header.id)
    if output_format == "json":
        show_json(history_json(catalogue, versions))
    else:
        page = Page(lang or locale_lang())
        write_history(page, catalogue, versions)
        show(page)


@app.command(cls=Command, help=localised_help("Write a version as a rule folder.", "将某一版本导出为规则文件夹。"))
def export(
    name: Annotated[
        str,
        typer.Argument(metavar="ID[@DIGEST]", help=localised_help("An edition or overlay.", "规范版本或附加规范。")),
    ],
    out: NewFolder = None,
    whole: Annotated[
        bool,
        typer.Option(
            "--whole",
            help=localised_help(
                "With all that it inherits, for another database.", "连同沿用的全部规则，供其他数据库使用。"
            ),
        ),
    ] = False,
    as_written: Annotated[
        bool,
        typer.Option(
            "--as-written",
            help=localised_help(
                "The author's own files. They may give another digest now.", "作者的原始文件，不保证摘要相同。"
            ),
        ),
    ] = False,
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.authoring.export_version import export as export_folder
    from checker.rulebook.versions.version import pinned
    from checker.store.library import Library

    if whole and as_written:
        raise fail("Give --whole or --as-written, not both.", "--whole 与 --as-written 只能指定其一。")
    library = Library(db)
    part = library.catalogue.find(name)
    folder = out or Path(Path(part.header.id).name)
    export_folder(library, part, folder, whole, as_written)
    done = Text("Wrote {name} to {folder}.", "已将 {name} 写入 {folder}。")
    show_line(done.fill(name=pinned(part), folder=folder), lang or locale_lang())
