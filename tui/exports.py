"""The files that the review screen can write."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from checker.base.errors import RccheckError, fail
from checker.base.letterhead import Letterhead
from checker.base.text import Lang, Text
from checker.inputs.problems import Problem
from checker.report.formats.dispatch import REPORT_FILES, ReportFile, has_format_ending, save_report
from checker.report.model.annotations import build_context, with_review
from checker.report.model.options import ReportContext
from checker.report.overview.declared import is_whole_building
from checker.review.session import ReviewSession
from tui.dialogs.export import ExportChoice, ExportDialog
from tui.dialogs.report import ReportDialog

_MAX_PROBLEMS_SHOWN = 3


def make_report_dialog(session: ReviewSession, lang: Lang) -> ExportDialog:
    """Returns a dialog that offers every kind of report. For a whole building it starts on the review letter."""
    project = session.decision_log.project
    file_names = [f"{project}-{report_file.label(lang)}{report_file.ending}" for report_file in REPORT_FILES]
    note = None
    if session.what_if.steps:
        note = Text("A report is of the file as it is, without the what-if.", "报告针对原文件，不含试算的修改。")
    write = partial(_write_report, session, lang)
    marked_copies = _marked_copy_choices(session, lang)
    is_building = is_whole_building(session.results)
    return ReportDialog(
        file_names, write, session.letterhead, session.protected_files, note, marked_copies, is_building
    )


def _write_report(
    session: ReviewSession, lang: Lang, report_file: ReportFile, letterhead: Letterhead, path: Path
) -> list[Text]:
    """Writes the report, with any decisions. Returns the warnings."""
    if not has_format_ending(path) and path.suffix.lower() != ".txt":  # it would be written as plain text
        raise fail("End the name in {ending}.", "文件名应以 {ending} 结尾。", ending=report_file.ending)
    context, problems = _context_with_decisions(session)
    context = replace(context, letterhead=letterhead)
    warnings = list(save_report(session.results, lang, path, report_file.options, context))
    try:
        session.keep_letterhead(letterhead, lang)
    except RccheckError as error:  # the report is written all the same
        warnings.append(error.text)
    for problem in problems[:_MAX_PROBLEMS_SHOWN]:
        warnings.append(problem.place + " " + problem.message)
    return warnings


def _context_with_decisions(session: ReviewSession) -> tuple[ReportContext, list[Problem]]:
    context, problems = build_context(session.results, session.notes, library=session.library_source)
    decision_log = session.decision_log
    if decision_log.load() and decision_log.histories:
        # The audit is saved as a run, because a report names the run that its decisions belong to.
        context = with_review(context, decision_log.saved())
    return context, problems


def _marked_copy_choices(session: ReviewSession, lang: Lang) -> list[ExportChoice]:
    """Returns the marked workbook, if the input has a table."""
    from checker.report.marking.workbook import mark_workbook, table_files

    files = table_files(session.results)
    if not files:
        return []

    def write(path: Path) -> list[Text]:
        if session.outdated:
            raise fail(
                "The file has changed since it was read. Reload it first.", "文件在读取后已被修改，请先重新读取。"
            )
        context, _ = _context_with_decisions(session)
        return mark_workbook(session.results, context, path, lang).warnings

    ending = ".xlsm" if files[0].suffix.lower() == ".xlsm" else ".xlsx"
    file_name = f"{files[0].stem}-{Text('marked', '标记')(lang)}{ending}"
    return [ExportChoice(Text("Your workbook, with the findings marked", "原表格的标记副本"), file_name, write)]


def make_schedule_dialog(session: ReviewSession, lang: Lang) -> ExportDialog:
    """Returns a dialog that offers the what-if changes, in a whole schedule or as a list."""
    from checker.report.formats.schedule import write_changes, write_schedule  # it imports XlsxWriter

    project = session.decision_log.project
    protected_files = session.protected_files
    whole_schedule = ExportChoice(
        Text("The whole schedule, with the changes", "修改后的完整构件表"),
        f"{project}-{Text('changed', '修改后')(lang)}.xlsx",
        lambda path: write_schedule(session.what_if, path, protected_files, lang),
    )
    list_of_changes = ExportChoice(
        Text("A list of the changes", "修改清单"),
        f"{project}-{Text('changes', '修改清单')(lang)}.xlsx",
        lambda path: write_changes(session.what_if, path, protected_files, lang),
    )
    return ExportDialog(
        Text("Export to a new file", "导出为新文件"), [whole_schedule, list_of_changes], protected_files
    )
