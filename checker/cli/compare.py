"""The command that checks the same members under several rulebooks."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from checker.base.endings import resolve_format
from checker.base.errors import fail
from checker.base.text import locale_lang
from checker.cli import exit_codes
from checker.cli.command import Command
from checker.cli.drafts import name_draft_in_codes
from checker.cli.help_text import localised_help
from checker.cli.options import (
    Cases,
    Db,
    DraftRules,
    Everything,
    Forces,
    LangOption,
    Maps,
    Out,
    ProjectFile,
    Shared,
    input_keywords,
    split_check_names,
)
from checker.cli.output import distinct_problems, show, show_bytes, show_json, show_problems, warn
from checker.report.model.page import Page

app = typer.Typer()


@app.command(
    cls=Command,
    help=localised_help("Check the same members under two or more rulebooks.", "按两个或更多规则库对比验算。"),
)
def compare(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help=localised_help("A schedule.", "构件表。"))],
    codes: Annotated[
        list[str],
        typer.Option(
            "--code",
            metavar="CODE",
            help=localised_help("A rulebook. Repeat it, oldest first.", "规则库。由旧到新逐个给出。"),
        ),
    ],
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="CHECK,...", help=localised_help("Compare these checks only.", "仅对比这些验算。")),
    ] = None,
    forces: Forces = None,
    shared: Shared = None,
    maps: Maps = None,
    cases: Cases = None,
    project: ProjectFile = None,
    output_format: Annotated[
        Literal["text", "json", "csv", "xlsx"] | None,
        typer.Option(
            "--format",
            help=localised_help("Default: by the ending of -o, else text.", "默认随输出文件的扩展名，否则为文本。"),
        ),
    ] = None,
    out: Out = None,
    everything: Everything = False,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.audit.input_files import Inputs
    from checker.authoring.own_rules import library_with_draft
    from checker.compare.rulebooks import compare as compare_rulebooks
    from checker.report.formats.comparison import ComparisonTable
    from checker.report.terminal.comparison import write_comparison

    lang = lang or locale_lang()
    library = library_with_draft(db, rules)
    codes = name_draft_in_codes(library, codes)
    output_format = resolve_format(output_format, out, ("text", "json", "csv", "xlsx"))
    if output_format == "xlsx" and out is None:
        raise fail("A workbook needs a file. Give -o NAME.xlsx.", "xlsx 格式须写入文件，请用 -o 指定文件名。")
    inputs = Inputs(files, **input_keywords(forces, shared, maps, cases, project))
    comparison = compare_rulebooks(library, inputs.read, codes, split_check_names(only))
    warn(comparison.warnings, lang)
    show_problems(distinct_problems(comparison.audits), lang, everything)

    if output_format == "text":
        page = Page(lang)
        write_comparison(page, comparison, everything)
        show(page, out)
    else:
        table = ComparisonTable(comparison, lang, everything or bool(only))
        if output_format == "json":
            show_json(table.json(), out)
        elif output_format == "xlsx":
            show_bytes(table.xlsx(), out)
        else:
            show_bytes(table.csv().encode(), out)
    if not comparison.input_is_valid:
        raise typer.Exit(exit_codes.UNUSABLE)
