"""The command that lists the verdicts that a draft would change."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.base.endings import resolve_format
from checker.base.errors import fail
from checker.base.text import COMMA, Lang, locale_lang
from checker.cli import exit_codes
from checker.cli.command import Command
from checker.cli.help_text import localised_help
from checker.cli.options import (
    Cases,
    Code,
    Day,
    Db,
    Everything,
    FileFormat,
    Forces,
    LangOption,
    Maps,
    Out,
    ProjectFile,
    RuleFolder,
    Shared,
    input_keywords,
)
from checker.cli.output import TEXT_OR_JSON, distinct_problems, show, show_json, show_problems
from checker.report.model.page import Page

if TYPE_CHECKING:
    from checker.authoring.impact import Impact
    from checker.store.archive import Archive
    from checker.store.records import RunRecord

app = typer.Typer()


@app.command(
    cls=Command, help=localised_help("List the verdicts that a draft would change.", "列出草案将改变的验算结论。")
)
def impact(
    draft: RuleFolder,
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE...]", help=localised_help("A schedule.", "构件表。"))
    ] = None,
    runs: Annotated[
        list[str] | None,
        typer.Option(
            "--run",
            metavar="RUN",
            help=localised_help(
                "A saved run. With no FILE or RUN: each project's last.", "已存记录。均未指定时取各项目的最近一次记录。"
            ),
        ),
    ] = None,
    code: Code = None,
    date: Day = None,
    forces: Forces = None,
    shared: Shared = None,
    maps: Maps = None,
    cases: Cases = None,
    project: ProjectFile = None,
    output_format: FileFormat = None,
    out: Out = None,
    everything: Everything = False,
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.api import read_date
    from checker.audit.input_files import Inputs
    from checker.authoring.impact import impact_on_run, impact_on_schedule
    from checker.authoring.own_rules import library_with_draft
    from checker.base.binary import refuse_input
    from checker.report.terminal.runs import run_title
    from checker.runs.saved_run import SavedRun
    from checker.store.archive import Archive

    lang = lang or locale_lang()
    library = library_with_draft(db, draft)
    archive = Archive(db)
    has_schedule_options = any([code, date, forces, shared, maps, cases, project])
    if has_schedule_options and not files:
        raise fail(
            "A saved run has its own rulebook and input. Those options go with a FILE.",
            "已存记录自带规则库和输入，这些选项须与构件表同用。",
        )
    if out and out.suffix.lower() in (".xlsx", ".csv"):
        raise fail(
            "For a workbook or CSV, use rccheck compare with --rules.",
            "如需 xlsx 或 CSV，请使用 rccheck compare 并加 --rules。",
        )
    output_format = resolve_format(output_format, out, TEXT_OR_JSON)
    subjects_named = bool(files or runs)
    if subjects_named:
        records = [archive.find(name) for name in runs or ()]
    else:
        records = _last_run_of_each_project(archive)
    for record in records:
        refuse_input(out, archive.sources(record))

    report = _ImpactReport(output_format == "json", lang, everything)
    problems = []
    input_is_valid = True
    if files:
        inputs = Inputs(files, **input_keywords(forces, shared, maps, cases, project))
        on_schedule = impact_on_schedule(library, COMMA.join(files), inputs.read, code, read_date(date))
        assert on_schedule.comparison is not None
        report.add(on_schedule)
        problems = distinct_problems(on_schedule.comparison.audits)
        input_is_valid = on_schedule.comparison.input_is_valid
    rechecked = []  # for each run, whether it could be checked under the draft
    for record in records:
        on_run = impact_on_run(library, run_title(record), SavedRun(archive, record))
        report.add(on_run)
        rechecked.append(on_run.comparison is not None)
    show_problems(problems, lang, everything)
    report.write(out)

    # Every run that the user named must have been checked. Of those found automatically, one is enough.
    enough_rechecked = all(rechecked) if subjects_named else any(rechecked)
    if not input_is_valid or not enough_rechecked:
        raise typer.Exit(exit_codes.UNUSABLE)


def _last_run_of_each_project(archive: "Archive") -> list["RunRecord"]:
    last_runs = {record.manifest.project: record for record in archive.runs()}  # a later run replaces an earlier
    if not last_runs:
        raise fail("No run is saved. Name a schedule.", "尚无验算记录，请指定构件表。")
    return list(last_runs.values())


class _ImpactReport:
    """Turns each impact into text at once, so that the results of many runs are never in memory together."""

    def __init__(self, as_json: bool, lang: Lang, everything: bool) -> None:
        self.as_json = as_json
        self.everything = everything
        self.page = Page(lang)
        self.json_objects: list[str] = []

    def add(self, impact: "Impact") -> None:
        from checker.report.terminal.authoring import impact_json, write_impact

        if self.as_json:
            self.json_objects.append(impact_json(impact, self.page.lang, self.everything))
        else:
            write_impact(self.page, impact, self.everything)

    def write(self, out: Path | None) -> None:
        if self.as_json:
            show_json('{"schema": 1, "impacts": [' + ", ".join(self.json_objects) + "]}", out)
        else:
            show(self.page, out)
