"""The report as text: the summary, and on request the working."""

from checker.base.text import Lang, Text
from checker.report.model.page import Page
from checker.report.model.report import Report
from checker.report.terminal.explanation import write_explanation
from checker.report.terminal.first_page import write_first_page
from checker.report.terminal.summary import write_summary


def report_text(report: Report, lang: Lang) -> Page:
    """Return the summary, followed by the working or by a hint on how to see it."""
    page = Page(lang)
    if report.first_page:
        write_first_page(page, report.first_page, report.options.everything)
    else:
        write_summary(page, report.audit, report.options.everything, report.context)
    if report.options.full_working:
        if report.working_left_out:
            page.line((report.working_left_out, "yellow"))
        for _, explanation in report.explanations():
            write_explanation(page, explanation)
    elif report.audit.store.height and not report.context.run and not report.first_page:
        hint = Text("For the working: rccheck explain FILE MEMBER", "查看计算过程：rccheck explain 文件 构件编号")
        page.line((hint, "dim"))
    return page
