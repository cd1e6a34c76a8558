"""Commands on saved runs."""

import json
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.base.endings import resolve_format
from checker.base.errors import fail
from checker.base.text import COMMA, Lang, Text, locale_lang
from checker.cli import exit_codes
from checker.cli.command import Command, CommandGroup
from checker.cli.help_text import localised_help
from checker.cli.options import (
    Advise,
    Check,
    Comments,
    Db,
    Everything,
    FileFormat,
    LangOption,
    Member,
    Out,
    ReportFormat,
    Run,
    TextOrJson,
    Working,
    report_options,
)
from checker.cli.output import (
    TEXT_OR_JSON,
    choose_format,
    show,
    show_json,
    show_json_pieces,
    show_line,
    warn,
    write_report,
)
from checker.report.formats.dispatch import JsonPieces, render_report
from checker.report.model.options import ReportContext, ReportOptions
from checker.report.model.page import Page

if TYPE_CHECKING:
    from checker.review.decisions import Review
    from checker.runs.saved_run import SavedRun

app = typer.Typer(
    cls=CommandGroup,
    help=localised_help("Saved audits, and decisions on their findings.", "已保存的验算记录及审查意见。"),
)
_RESULT_DIFFERS = Text(
    "The saved result of {check} is: {stored}. This version of rccheck gets another result, as follows.",
    "{check} 的已存结果为：{stored}。当前版本 rccheck 的计算与之不同，如下所示。",
)


def open_saved_run(name: str, db: str | None, lang: Lang, out: Path | None = None) -> "SavedRun":
    """Open a run, and warn if its rules are unpublished or withdrawn. Raise if `out` is one of its inputs."""
    from checker.base.binary import refuse_input
    from checker.runs.saved_run import open_run
    from checker.store.library import Library

    run = open_run(name, db)
    refuse_input(out, run.archive.sources(run.record))
    if run.record.imported:
        _warn_of_unpublished_rules(run.archive.unpublished(run.record), lang)
    catalogue = Library(db).catalogue
    for edition in run.book.editions:
        version = catalogue.by_digest(edition.origin)
        if version:
            warn([version.withdrawal], lang)
    return run


def _warn_of_unpublished_rules(codes: list[str], lang: Lang) -> None:
    if not codes:
        return
    warning = Text(
        "This run brought its own rules for {codes}. They are not a version that was published in this database.",
        "该记录自带 {codes} 的规则，与本数据库中发布过的各版本均不相同。",
    )
    warn([warning.fill(codes=COMMA.join(codes))], lang)


@app.command("list", cls=Command, help=localised_help("List the saved runs, oldest first.", "按时间顺序列出验算记录。"))
def list_runs(
    name: Annotated[
        str | None, typer.Argument(metavar="PROJECT", help=localised_help("Default: all.", "默认为全部项目。"))
    ] = None,
    output_format: TextOrJson = "text",
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.report.formats.json_report import SCHEMA
    from checker.report.terminal.runs import run_data, write_runs
    from checker.store.archive import Archive

    records = Archive(db).runs(name)
    if output_format == "json":
        runs = [run_data(record) for record in records]
        show_json(json.dumps({"schema": SCHEMA, "runs": runs}, ensure_ascii=False))
    else:
        page = Page(lang or locale_lang())
        write_runs(page, records)
        show(page)


@app.command(
    "show",
    cls=Command,
    help=localised_help("Show a run, or one member's working.", "显示验算记录或其中一个构件的计算过程。"),
)
def show_run(
    name: Run,
    member: Member = None,
    check: Check = None,
    output_format: ReportFormat = None,
    out: Out = None,
    everything: Everything = False,
    working: Working = False,
    comments: Comments = False,
    advise: Advise = False,
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.report.model.annotations import build_context, with_review
    from checker.review.decisions import Review
    from checker.store.library import LibrarySource

    lang = lang or locale_lang()
    options = report_options(everything, working, comments)
    output_format = choose_format(output_format, out, options)
    if member is not None and output_format != "text":
        raise fail("A member's working is given as text only.", "单个构件的计算过程仅提供文本格式。")
    run = open_saved_run(name, db, lang, out)
    review = Review(run)
    if member is not None:
        show(_working_page(review, member, check, lang), out)
        return
    context, _ = build_context(run, run.notes, advise, LibrarySource(db))
    if output_format == "text":
        show(_run_page(review, options, context, lang), out)
    elif output_format == "json":
        show_json_pieces(_run_json(review, options, with_review(context, review), lang), out)
    else:
        write_report(run, output_format, lang, out, options=options, context=with_review(context, review))


def _run_page(review: "Review", options: ReportOptions, context: ReportContext, lang: Lang) -> Page:
    """Return the text report of a run. The decisions are listed after it, not beside each finding."""
    from checker.report.terminal.problems import write_problems
    from checker.report.terminal.review import write_review
    from checker.report.terminal.runs import write_heading

    run = review.run
    page = Page(lang)
    write_heading(page, run)
    write_problems(page, run.problems, options.everything)
    page.gap()
    report = render_report(run, "text", lang, options, replace(context, run=str(run.record.id))).content
    assert isinstance(report, Page)
    page.lines += report.lines
    write_review(page, review, options.everything)
    return page


def _run_json(review: "Review", options: ReportOptions, context: ReportContext, lang: Lang) -> Iterator[str]:
    """Return the JSON report of a run, with the keys `saved` and `review` in front of its own."""
    from checker.report.terminal.review import review_data
    from checker.report.terminal.runs import run_data

    extra_keys = {"saved": run_data(review.run.record), "review": review_data(review, review.histories)}
    report = render_report(review.run, "json", lang, options, context).content
    assert isinstance(report, JsonPieces)
    # The two objects are joined as text, because the report may be too large to parse again.
    pieces = iter(report.pieces)
    opening = json.dumps(extra_keys, ensure_ascii=False).removesuffix("}") + ", " + next(pieces).removeprefix("{")
    return chain([opening], pieces)


def _working_page(review: "Review", member: str, check: str | None, lang: Lang) -> Page:
    """Return one member's working, recomputed from the stored rules. It says where a stored result differs."""
    from checker.compare.submissions import Verification
    from checker.report.explain.explanation import explain_check
    from checker.report.model import change_text
    from checker.report.terminal.explanation import write_explanation
    from checker.report.terminal.review import write_entries
    from checker.report.terminal.runs import write_heading

    run = review.run
    page = Page(lang)
    write_heading(page, run)
    keys = review.select(review.of_member(member), check=review.validate_check(check))
    verification = Verification(run, rows=review.result_keys.rows_named(member))
    changes = verification.list_changes(verification.disagreements)
    changes_by_result = {(change.before.row, change.outcome.check): change for change in changes}
    for key, finding in review.findings(keys).items():
        change = changes_by_result.get((finding.index, key.check))
        decisions = review.history(key)
        was_checked = finding.outcome.status not in ("skipped", "not_applicable")
        if not (check or change or decisions or was_checked):
            continue
        if change:
            stored = change_text.result_text(change.before)
            page.heading(_RESULT_DIFFERS.fill(check=key.check, stored=stored), "bold yellow")
        write_explanation(page, explain_check(run, finding.index, key.check, lang=page.lang))
        write_entries(page, decisions, indent=2)
    return page


@app.command(cls=Command, help=localised_help("Compare two submissions of a design.", "对比同一设计的两次送审。"))
def diff(
    first: Run,
    second: Annotated[
        str | None,
        typer.Argument(
            metavar="LATER",
            help=localised_help(
                "Without it, RUN is compared with the run before it.", "省略时，与该项目的前一次记录对比。"
            ),
        ),
    ] = None,
    output_format: FileFormat = None,
    out: Out = None,
    everything: Everything = False,
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.compare.submissions import Difference
    from checker.report.terminal.run_diff import difference_json, write_difference

    lang = lang or locale_lang()
    output_format = resolve_format(output_format, out, TEXT_OR_JSON)
    if second is None:
        after = open_saved_run(first, db, lang, out)
        previous = after.archive.previous(after.record)
        before = open_saved_run(str(previous.id), db, lang, out)
    else:
        after = open_saved_run(second, db, lang, out)
        before = open_saved_run(first, db, lang, out)
    difference = Difference(before, after)
    records = (before.record, after.record)
    if output_format == "json":
        show_json(difference_json(difference, records, lang), out)
    else:
        page = Page(lang)
        write_difference(page, difference, records, everything)
        show(page, out)


@app.command(
    cls=Command, help=localised_help("Recompute a run from its stored input and rules.", "按所存输入和规则重算并核对。")
)
def verify(
    name: Run,
    output_format: TextOrJson = "text",
    everything: Everything = False,
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.compare.submissions import Verification
    from checker.report.terminal.run_diff import verification_json, write_verification

    lang = lang or locale_lang()
    run = open_saved_run(name, db, lang)
    run.archive.decisions(run.record)  # reading the decisions checks their digests too
    verification = Verification(run)
    if output_format == "json":
        show_json(verification_json(verification, run.record, lang))
    else:
        page = Page(lang)
        write_verification(page, verification, run.record, everything)
        show(page)
    if not verification.disagreements.is_empty():
        raise typer.Exit(exit_codes.FAILED)


@app.command(
    cls=Command,
    help=localised_help(
        "Write a run, its rules and its decisions as one file.", "将记录连同规则和审查意见导出为一个文件。"
    ),
)
def export(name: Run, out: Out = None, lang: LangOption = None, db: Db = None) -> None:
    from checker.report.terminal.runs import run_title
    from checker.runs.rcrun_file import export_run
    from checker.store.archive import Archive

    archive = Archive(db)
    resolve_format(None, out, ["rcrun"])  # refuses the ending of another format
    record = archive.find(name)
    out = out or Path(f"run-{record.digest[:12]}.rcrun")
    decision_count = export_run(archive, record, out)
    done = Text("{run} is in {out}. Decisions: {count}.", "{run} 已导出至 {out}，含 {count} 条审查意见。")
    show_line(done.fill(run=run_title(record), out=out, count=decision_count), lang or locale_lang())


@app.command("import", cls=Command, help=localised_help("Read an exported run.", "导入验算记录。"))
def import_(
    run_file: Annotated[
        Path,
        typer.Argument(metavar="FILE", help=localised_help("Written by runs export.", "由 runs export 导出的文件。")),
    ],
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.report.terminal.runs import run_title
    from checker.runs.rcrun_file import import_run
    from checker.store.library import Library

    lang = lang or locale_lang()
    Library(db)  # installs the bundled rules, so that they are not reported as unpublished
    added, disagreements, unpublished = import_run(run_file, db)
    _warn_of_unpublished_rules(unpublished, lang)
    if disagreements:
        warning = Text(
            "Its own input and rules do not give {count} of its results here. See rccheck runs verify {id}.",
            "按其自带的输入和规则重算，有 {count} 项结果不符。详见 rccheck runs verify {id}。",
        )
        warn([warning.fill(count=disagreements, id=added.record.id)], lang)
    if added.new:
        done = Text("{run} is imported.", "{run} 已导入。")
    else:
        done = Text("{run} was here already.", "{run} 已存在。")
    done += Text(" New decisions: {count}.", "新增 {count} 条审查意见。")
    show_line(done.fill(run=run_title(added.record), count=added.decisions), lang)
    if disagreements:
        raise typer.Exit(exit_codes.FAILED)
