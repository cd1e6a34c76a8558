"""What a report says of its input and its rules, before any result."""

from pathlib import PurePath

from checker.audit.results import AuditResults
from checker.base.text import COMMA, NOTHING, SEMICOLON, Text
from checker.base.version import __version__
from checker.report.model import conclusion, words
from checker.report.model.options import ReportContext
from checker.report.overview.first_page import FirstPage

_MOST_FILES = 6  # named in the title block of a building


def title_block(
    audit: AuditResults, context: ReportContext, first_page: FirstPage | None
) -> list[tuple[Text, Text | str]]:
    """Return the labels and values. Empty values are left out."""
    book = audit.book
    chosen_checks = NOTHING
    if len(audit.checks) < len(book.checks):
        chosen_checks = COMMA.join(book.checks[name][0].check.title for name in audit.checks)
    file_names = [PurePath(file).name for file in audit.files if file]
    files = COMMA.join(file_names)
    extent = [(Text("Extent", "验算范围"), conclusion.extent_text(*audit.size))]
    building_facts = []
    if first_page:
        files = words.first_few(file_names[:_MOST_FILES], len(file_names))
        extent = first_page.extent
        building_facts = first_page.facts
    facts: list[tuple[Text, Text | str]] = [
        (Text("Project", "工程名称"), context.project_title),
        (Text("Run", "验算记录号"), context.run),
        *building_facts,
        (Text("Rulebook", "验算依据"), SEMICOLON.join(map(words.edition_title, book.editions))),
        (Text("Rulebook digest", "规则库摘要"), book.digest),
        (Text("Input", "输入文件"), files),
        *extent,
        (Text("These checks only", "仅验算"), chosen_checks),
        (Text("Program", "计算程序"), f"rccheck {__version__}"),
        (Text("Date", "日期"), context.day.isoformat()),
    ]
    return [(label, value) for label, value in facts if value]
