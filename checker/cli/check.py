"""Commands that check members. Each imports what it needs when it runs, so that --help stays quick."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.base.errors import fail
from checker.base.patterns import expand
from checker.base.text import Text, locale_lang
from checker.cli import drawings, exit_codes, inputs
from checker.cli.command import Command
from checker.cli.drafts import open_requested_rulebook
from checker.cli.help_text import localised_help
from checker.cli.marking import Mark, choose_marker
from checker.cli.options import (
    Advise,
    Cases,
    Code,
    Comments,
    Day,
    Db,
    DraftRules,
    Everything,
    Forces,
    LangOption,
    Maps,
    Out,
    ProjectFile,
    ReportFormat,
    Shared,
    TextOrJson,
    Working,
    input_keywords,
    parse_pairs,
    report_options,
    split_check_names,
)
from checker.cli.output import choose_format, show, show_json, show_problems, warn, write_report
from checker.cli.progress import busy
from checker.report.model.options import ReportContext
from checker.report.model.page import Page

if TYPE_CHECKING:
    from checker.api import Audit, Summary

app = typer.Typer()
app.add_typer(inputs.app)
app.add_typer(drawings.app)
_LARGE_INPUT_BYTES = 5 * 10**6  # for more input than this, a summary does not keep every result in memory
_CHECKING = Text("Checking…", "正在验算……")
_MARKING = Text("Marking the copy…", "正在标记副本……")
_FIXING = Text("Looking for fixes…", "正在查找修改方案……")
_SCHEDULE_HELP = localised_help(
    "A schedule (a workbook, CSV, YAML or JSON), a beam plan (DXF or DWG), or a results folder of SATWE or YJK.",
    "构件表（工作簿、CSV、YAML、JSON）、梁平法施工图（DXF、DWG），或 SATWE、YJK 的计算结果文件夹。",
)
File = Annotated[Path, typer.Argument(metavar="FILE", help=_SCHEDULE_HELP)]


@app.command(
    cls=Command,
    help=localised_help("Audit schedules, results folders and drawings.", "验算构件表、计算结果文件夹或施工图。"),
)
def check(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help=_SCHEDULE_HELP)],
    code: Code = None,
    date: Day = None,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="CHECK,...", help=localised_help("Run these checks only.", "仅进行这些验算。")),
    ] = None,
    forces: Forces = None,
    shared: Shared = None,
    maps: Maps = None,
    cases: Cases = None,
    project: ProjectFile = None,
    show_mapping: Annotated[
        bool,
        typer.Option("--show-mapping", help=localised_help("Show how each column was read.", "显示各列的读取方式。")),
    ] = False,
    output_format: ReportFormat = None,
    out: Out = None,
    mark: Mark = None,
    everything: Everything = False,
    working: Working = False,
    comments: Comments = False,
    advise: Advise = False,
    save: Annotated[
        bool, typer.Option("--save", help=localised_help("Store the run for review.", "保存验算记录，供审查。"))
    ] = False,
    save_as: Annotated[
        str | None,
        typer.Option(metavar="PROJECT", help=localised_help("Store it under this project.", "保存到此项目名下。")),
    ] = None,
    note: Annotated[
        str | None, typer.Option(metavar="TEXT", help=localised_help("A note on the run.", "记录的备注。"))
    ] = None,
    strict: Annotated[
        bool,
        typer.Option(
            "--strict", help=localised_help("Count skipped checks as undecided.", "将未验算的项目视为无法判定。")
        ),
    ] = False,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker import api
    from checker.report.model.annotations import build_context
    from checker.store.library import LibrarySource

    lang = lang or locale_lang()
    options = report_options(everything, working, comments)
    output_format = choose_format(output_format, out, options)
    saving = save or bool(save_as)
    if note is not None and not saving:
        raise fail("--note goes with --save.", "--note 须与 --save 同用。")
    marker = None
    if mark:
        marker = choose_marker(mark, expand([*files, *(forces or ())]), out)

    keywords = input_keywords(forces, shared, maps, cases, project)
    keywords.update(date=date, only=split_check_names(only), strict=strict, lang=lang, db=db, rules=rules)
    needs_every_result = output_format != "text" or everything or working or advise or saving or mark
    audit: Audit | Summary
    with busy(_CHECKING, lang) as progress:
        if not needs_every_result and _is_large([*files, *(forces or ())]):
            audit = api.summarise(files, code, progress=progress, **keywords)
        else:
            audit = api.check(files, code, **keywords)

    if show_mapping:
        stdout_holds_data = output_format != "text" and out is None
        show(inputs.mapping_page(audit.mapping, lang), stderr=stdout_holds_data)
    activity = _FIXING if advise else _CHECKING
    with busy(activity, lang):
        context, more_problems = build_context(audit, audit.notes, advise, LibrarySource(db))
    audit.problems += more_problems
    warn([audit.warning], lang)
    show_problems(audit.problems, lang, everything)
    if saving:
        context = _save_run(audit, context, save_as, note, db)
    if output_format in ("json", "csv"):
        warn([audit.unused_input_note], lang)
        options = replace(options, everything=everything or bool(only))
    write_report(audit, output_format, lang, out, options=options, context=context)
    if mark and marker:
        assert isinstance(audit, api.Audit)
        page = Page(lang)
        with busy(_MARKING, lang):
            page.line(marker.write(audit, context, mark))
        show(page, stderr=True)
    raise typer.Exit(audit.exit_code)


def _is_large(files: list[Path]) -> bool:
    """A design program's files do not count: their first page groups every result."""
    total_bytes = sum(file.stat().st_size for file in files if file.is_file() and file.suffix.lower() != ".out")
    return total_bytes > _LARGE_INPUT_BYTES


def _save_run(
    audit: "Audit | Summary", context: ReportContext, project: str | None, note: str | None, db: str | None
) -> ReportContext:
    """Store the run. Return the report's context, with the run's number and any decisions from earlier runs."""
    from checker.report.model.annotations import with_review
    from checker.report.terminal.runs import saved_notice
    from checker.review.decisions import Review
    from checker.runs.saved_run import SavedRun, save_run
    from checker.store.archive import Archive

    record = save_run(audit, project, note, notes=audit.notes, db=db)
    page = Page(audit.lang)
    page.line(saved_notice(record))
    show(page, stderr=True)
    context = replace(context, project=record.manifest.project, run=str(record.id))
    archive = Archive(db)
    if not archive.decisions(record):
        return context
    return with_review(context, Review(SavedRun(archive, record, audit)))


@app.command(cls=Command, help=localised_help("Show the full working for one member.", "显示一个构件的完整计算过程。"))
def explain(
    file: File,
    member: Annotated[str, typer.Argument(metavar="MEMBER", help=localised_help("Its id.", "构件编号。"))],
    check: Annotated[
        str | None, typer.Argument(metavar="[CHECK]", help=localised_help("Default: all.", "验算项，默认为全部。"))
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
    from checker import api

    lang = lang or locale_lang()
    keywords = input_keywords(forces, shared, maps, cases, project)
    audit = api.check(file, code, date=date, only=check, lang=lang, db=db, rules=rules, **keywords)
    page = audit.working(member, check)
    # A problem that has no row concerns every member.
    problems = [problem for problem in audit.problems if problem.row is None or problem.member == member]
    warn([audit.warning], lang)
    show_problems(problems, lang)
    show(page)
    if any(problem.severity == "error" for problem in problems):
        raise typer.Exit(exit_codes.UNUSABLE)


@app.command(cls=Command, help=localised_help("Work out one quantity.", "计算单个量。"))
def calc(
    quantity: Annotated[
        str, typer.Argument(metavar="QUANTITY", help=localised_help("Such as fc or w_max.", "如 fc、w_max。"))
    ],
    values: Annotated[
        list[str] | None, typer.Argument(metavar="FIELD=VALUE...", help=localised_help("The member.", "构件的输入项。"))
    ] = None,
    code: Code = None,
    date: Day = None,
    output_format: TextOrJson = "text",
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.audit.calculate import calculate, member_scope
    from checker.audit.results import EXIT_UNDECIDED
    from checker.report.explain.explanation import explain_quantity
    from checker.report.formats.json_report import quantity_json
    from checker.report.terminal.explanation import write_explanation

    lang = lang or locale_lang()
    book, rulebook_warning = open_requested_rulebook(db, rules, code, date)
    scope, input_warnings = member_scope(book, parse_pairs(values))
    calculation = calculate(scope, quantity)
    warn([rulebook_warning, *input_warnings], lang)
    if output_format == "json":
        show_json(quantity_json(calculation, lang))
    else:
        page = Page(lang)
        write_explanation(page, explain_quantity(calculation, page.lang))
        show(page)
    if calculation.value is None:
        raise typer.Exit(EXIT_UNDECIDED)
