"""The report as a Word document: the calculation book (计算书), or the review letter (审查意见)."""

import datetime
import io
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any

import docx
from docx.document import Document
from docx.oxml import parse_xml
from docx.shared import Mm

from checker.base.text import Lang, Text
from checker.base.version import __version__
from checker.language.wordmath import wordmath
from checker.report.explain.explanation import Explanation
from checker.report.explain.steps import WorkingLine
from checker.report.formats.templating import report_environment
from checker.report.letter.letter import Letter
from checker.report.model import words
from checker.report.model.page import escape_controls
from checker.report.model.report import Report
from checker.report.model.reported_result import ReportedResult
from checker.report.model.worked_sections import WorkedSection

_LINE_LENGTH = 66  # how many digits fit on a line of a formula
_UNWANTED_PARTS = ("/stylesWithEffects", "/numbering", "/thumbnail", "/customXml")
_BODY_PART = "word/document.xml"
_TITLES = {
    "book": Text("Calculation book", "构件验算计算书"),
    "comments": Text("Review comments: structure", "结构专业审查意见"),
}


def report_docx(report: Report, lang: Lang) -> bytes:
    kind = report.options.document
    jinja = report_environment(report, lang, wordmath, _LINE_LENGTH)
    day = report.context.day
    jinja.globals.update(
        title=_TITLES[kind],
        day=Text(day.isoformat(), f"{day.year} 年 {day.month} 月 {day.day} 日"),
        imprint=_imprint(report),
        split_repeated_steps=split_repeated_steps,
    )
    if kind == "book":
        jinja.globals.update(_book_values(report))
    else:
        jinja.globals.update(_letter_values(report))

    def fill(element: Any, template: str) -> None:
        """Replace the children of an XML element with those that a template gives."""
        element[:] = parse_xml(jinja.get_template(f"word/{template}.xml").render())

    document = _blank_document()
    page = document.sections[0]
    page.different_first_page_header_footer = kind == "book"
    fill(page.header.part.element, "header")
    fill(page.footer.part.element, "footer")
    fill(document.styles.element, "styles")
    fill(document.settings.element, "settings")
    _set_properties(document, report, _TITLES[kind](lang))
    body = jinja.get_template(f"word/{kind}.xml").generate()
    return _save_with_body(document, body)


def _save_with_body(document: Document, body: Iterable[str]) -> bytes:
    """Return the file, with the pieces of `body` written as text before the page layout.

    The body is never parsed: a tree of it takes gigabytes, and moving one into a document takes quadratic time.
    """
    shell_file = io.BytesIO()
    document.save(shell_file)
    file = io.BytesIO()
    with zipfile.ZipFile(shell_file) as shell, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as package:
        for name in shell.namelist():
            if name != _BODY_PART:
                package.writestr(name, shell.read(name))
        opening, body_tag, closing = shell.read(_BODY_PART).decode().partition("<w:body>")
        with io.TextIOWrapper(package.open(_BODY_PART, "w"), encoding="utf-8", newline="") as part:
            part.write(opening + body_tag)
            part.writelines(body)
            part.write(closing)
    return file.getvalue()


def _book_values(report: Report) -> dict[str, object]:
    """Return what the templates need besides the report."""
    return {"project": report.context.project_title, "workings": report.work_out(report.to_work_once)}


def _letter_values(report: Report) -> dict[str, object]:
    """A letter has working only on request, for the worst case of each comment."""
    letter = Letter(report.audit, report.context)
    to_work = []
    if report.options.full_working:
        worst_results = [report.reported(finding.worst) for finding in letter.page.findings]
        to_work = [result for result in worst_results if result]
    return {"project": letter.project, "letter": letter, "workings": report.work_out(to_work)}


def _imprint(report: Report) -> Text:
    """Return what traces a page to its rules and its run."""
    parts = [Text.same(f"rccheck {__version__}"), Text("rulebook ", "规则库 ") + report.audit.book.digest[:12]]
    if report.context.run:
        parts.append(Text("run ", "验算记录 ") + report.context.run)
    return words.DOT.join(parts)


def _blank_document() -> Document:
    """Return an A4 document, without the parts of python-docx's default that the report does not use."""
    document = docx.Document()
    for links in (document.part.rels, document.part.package.rels):
        unwanted = [name for name, link in links.items() if link.reltype.endswith(_UNWANTED_PARTS)]
        for name in unwanted:
            del links[name]
    page = document.sections[0]
    page.page_width = Mm(210)
    page.page_height = Mm(297)
    page.left_margin = Mm(25)
    page.right_margin = Mm(20)
    page.top_margin = Mm(25)
    page.bottom_margin = Mm(22)
    return document


def _set_properties(document: Document, report: Report, title: str) -> None:
    now = datetime.datetime.now(datetime.UTC)
    properties = document.core_properties
    properties.title = title
    properties.subject = escape_controls(report.context.project_title)[:255]
    properties.author = "rccheck"
    properties.last_modified_by = "rccheck"
    properties.comments = ""
    properties.identifier = report.audit.book.digest
    properties.created = now
    properties.modified = now


def split_repeated_steps(
    worked: WorkedSection,
) -> Iterator[tuple[ReportedResult, Explanation, list[WorkingLine], list[WorkingLine]]]:
    """Yield each result with the steps that an earlier check of this member has worked, and those that are new."""
    seen: set[WorkingLine] = set()
    for result, explanation in worked.results:
        entries = explanation.entries
        repeated = [entry for entry in entries if entry in seen and entry.equation.symbol and not entry.within]
        new = [entry for entry in entries if entry not in repeated]
        yield result, explanation, repeated, new
        seen.update(entries)
