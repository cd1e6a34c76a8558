"""The report as a Word document: the calculation book (计算书), or the list of review comments (审查意见)."""

import datetime
import io
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import docx
from docx.document import Document
from docx.oxml import parse_xml
from docx.shared import Mm

from checker.base.text import Lang, Text
from checker.language.wordmath import wordmath
from checker.report.explain.explanation import Explanation
from checker.report.explain.steps import WorkingLine
from checker.report.formats.templating import report_environment
from checker.report.model.page import escape_controls
from checker.report.model.report import Report, ReportedResult, WorkedSection

_LINE_LENGTH = 66  # how many digits fit on a line of a formula
_UNWANTED_PARTS = ("/stylesWithEffects", "/numbering", "/thumbnail", "/customXml")
_BODY_PART = "word/document.xml"
_TITLES = {
    "book": Text("Calculation book", "构件验算计算书"),
    "comments": Text("Review comments: structure", "结构专业审查意见"),
}


class Comment(NamedTuple):
    """The findings against one clause, worst first."""

    number: int
    results: list[ReportedResult]


def report_docx(report: Report, lang: Lang) -> bytes:
    kind = report.options.document
    jinja = report_environment(report, lang, wordmath, _LINE_LENGTH)
    jinja.globals.update(title=_TITLES[kind], split_repeated_steps=split_repeated_steps)

    def fill(element: Any, template: str, **values: object) -> None:
        """Replace the children of an XML element with those that a template gives."""
        element[:] = parse_xml(jinja.get_template(f"word/{template}.xml").render(values))

    document = _blank_document()
    page = document.sections[0]
    page.different_first_page_header_footer = kind == "book"
    fill(page.header.part.element, "header")
    fill(page.footer.part.element, "footer")
    fill(document.styles.element, "styles")
    fill(document.settings.element, "settings")
    _set_properties(document, report, _TITLES[kind](lang))
    body = jinja.get_template(f"word/{kind}.xml").generate(_body_values(report))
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


def _body_values(report: Report) -> dict[str, object]:
    """Return what the template of the body needs besides the report."""
    if report.options.document == "book":
        return {"workings": report.work_out(report.to_work_once)}
    comments = group_into_comments(report.results)
    worst_only = report.options.document == "comments" and not report.options.full_working
    if worst_only and not report.is_grouped:
        to_work = [comment.results[0] for comment in comments[: report.limits.worked]]
    else:
        to_work = report.to_work
    workings = list(report.work_out(to_work))
    verdicts = {}
    for worked in workings:
        for result, explanation in worked.results:
            verdicts[result.number] = explanation.verdict
    return {"comments": comments, "workings": workings, "verdicts": verdicts, "worst_only": worst_only}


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
    properties.subject = escape_controls(report.context.project)[:255]
    properties.author = "rccheck"
    properties.last_modified_by = "rccheck"
    properties.comments = ""
    properties.identifier = report.audit.book.digest
    properties.created = now
    properties.modified = now


def group_into_comments(results: Sequence[ReportedResult]) -> list[Comment]:
    """Return one comment for all the findings that share a severity, a check and a clause."""
    groups: dict[object, list[ReportedResult]] = defaultdict(list)
    for result in results:
        if result.outcome.status != "pass":
            groups[result.severity, result.outcome.check, result.source].append(result)
    return [Comment(number, group) for number, group in enumerate(groups.values(), 1)]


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
