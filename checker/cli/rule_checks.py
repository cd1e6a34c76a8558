"""Commands that lint and test rules before they are published."""

from typing import TYPE_CHECKING

import typer

from checker.base.errors import fail
from checker.base.text import Text, locale_lang
from checker.cli import exit_codes
from checker.cli.command import Command
from checker.cli.drafts import current_rule_folder, given_folder
from checker.cli.help_text import localised_help
from checker.cli.options import (
    Code,
    Db,
    DraftFolder,
    DraftRules,
    Everything,
    LangOption,
    TextOrJson,
)
from checker.cli.output import show, show_json, warn
from checker.cli.progress import busy
from checker.report.model.page import Page

if TYPE_CHECKING:
    from checker.authoring.validate import LintResults
    from checker.rulebook.versions.by_date import Published
    from checker.store.library import Library

app = typer.Typer()
RUNNING_EXAMPLES = Text("Running the examples…", "正在运行算例……")


@app.command(cls=Command, help=localised_help("Name every fault in a rule folder.", "列出规则文件夹中的全部错误。"))
def lint(
    folder: DraftFolder = None,
    output_format: TextOrJson = "text",
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.authoring.validate import lint_folder
    from checker.report.terminal.authoring import faults_json, write_faults
    from checker.store.library import Library

    lang = lang or locale_lang()
    folder = given_folder(folder, rules) or current_rule_folder()
    if folder:
        results = lint_folder(Library(db), folder)
    else:
        warn([Text("No folder was named, so the bundled rules are linted.", "未指定文件夹，现检查自带的规则。")], lang)
        results = _lint_bundled_rules()
    if output_format == "json":
        show_json(faults_json(results, lang))
    else:
        page = Page(lang)
        write_faults(page, results)
        show(page)
    if results.errors:
        raise typer.Exit(exit_codes.FAILED)


def _lint_bundled_rules() -> "LintResults":
    from checker.authoring.validate import LintResults
    from checker.base.bundled import data_root
    from checker.rulebook.loading.errors import Faults, FaultyRules
    from checker.rulebook.loading.resolve import load_editions

    faults = Faults()
    try:
        load_editions(data_root(), faults)
    except FaultyRules as error:
        return LintResults(error.errors, error.warnings)
    return LintResults([], faults.warnings)


@app.command(
    cls=Command, help=localised_help("Run the worked examples, inherited ones too.", "运行算例，包括沿用的算例。")
)
def test(
    folder: DraftFolder = None,
    code: Code = None,
    everything: Everything = False,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.authoring.own_rules import library_with_draft

    folder = given_folder(folder, rules)
    if folder and code:
        raise fail("Give a folder or a code, not both.", "文件夹与 --code 只能指定其一。")
    if not folder and not code:
        folder = current_rule_folder()
    library = library_with_draft(db, folder)
    page = Page(lang or locale_lang())
    with busy(RUNNING_EXAMPLES, page.lang):
        if library.catalogue.draft:
            passed = _test_draft(page, library, library.catalogue.draft, everything)
        else:
            passed = _test_published(page, library, code, everything)
    show(page)
    if not passed:
        raise typer.Exit(exit_codes.FAILED)


def _test_draft(page: Page, library: "Library", draft: "Published", everything: bool) -> bool:
    """Run a draft's examples and write the results. Return whether none of its own examples failed."""
    from checker.audit.open_rulebook import open_rulebook, standalone_code
    from checker.authoring.read_folder import holds_only_workbook_rules
    from checker.authoring.run_examples import unreached_paths_in
    from checker.authoring.validate import run_draft_examples
    from checker.report.terminal.authoring import write_example_runs, write_inherited

    book, warning = open_rulebook(library, standalone_code(draft))
    page.line((warning or "", "yellow"))
    results = run_draft_examples(library, draft, everything)
    write_inherited(page, results.inherited, everything)
    assert library.draft is not None
    unreached = []
    if not holds_only_workbook_rules(library.draft):  # nobody writes examples for the rows of a workbook
        unreached = unreached_paths_in(library, results.runs, [book])
    write_example_runs(page, results.runs, unreached)
    return not results.failed


def _test_published(page: Page, library: "Library", code: str | None, everything: bool) -> bool:
    """Run the examples of one rulebook or of all, and write the results. Return whether some ran and none failed."""
    from checker.authoring.base_examples import run_base_examples
    from checker.authoring.run_examples import example_runs, unreached_paths
    from checker.report.terminal.authoring import write_example_runs, write_inherited

    runs = example_runs(library, code)
    if code:
        for part in library.catalogue.choose(code, None).parts:
            if everything or part.header.built_on:
                write_inherited(page, run_base_examples(library, part, everything), everything)
    write_example_runs(page, runs, unreached_paths(library, runs, code))
    return bool(runs) and not any(run.faults for run in runs)
