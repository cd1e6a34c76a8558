"""The report formats, and the function that renders each.

To add a format, write its module in this folder. Then add it here, to `ReportFormat`, `_RENDERERS` and `REPORT_FILES`.
Its name is also its file ending. A format's module is imported only when it is used, so that commands start quickly.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from checker.base.binary import refuse_input, write_bytes, write_pieces
from checker.base.endings import names_format, resolve_format
from checker.base.errors import fail
from checker.base.text import Lang, Text
from checker.report.model.options import ReportContext, ReportOptions
from checker.report.model.page import Page

if TYPE_CHECKING:
    from checker.audit.results import AuditResults
    from checker.report.model.report import Report

ReportFormat = Literal["text", "json", "csv", "xlsx", "html", "docx"]


class JsonPieces(NamedTuple):
    """JSON text that is made while it is written."""

    pieces: Iterable[str]


class FilePieces(NamedTuple):
    """A file that is made while it is written."""

    pieces: Iterable[bytes]


Content = Page | bytes | JsonPieces | FilePieces


class RenderedReport(NamedTuple):
    """A report that is ready to be written, once."""

    content: Content
    warnings: Sequence[Text] = ()


class Renderer(NamedTuple):
    """How a format is made."""

    render: Callable[["Report", Lang], RenderedReport]
    is_binary: bool = False  # a terminal cannot show it


class ReportFile(NamedTuple):
    """A kind of report file that the review screen offers."""

    title: Text
    label: Text  # goes into the suggested file name
    ending: str
    options: ReportOptions = ReportOptions()


def _render_text(report: "Report", lang: Lang) -> RenderedReport:
    from checker.report.formats.text_report import report_text

    return RenderedReport(report_text(report, lang))


def _render_json(report: "Report", lang: Lang) -> RenderedReport:
    from checker.report.formats.json_report import report_json

    return RenderedReport(JsonPieces(report_json(report, lang)))


def _render_csv(report: "Report", lang: Lang) -> RenderedReport:
    from checker.report.formats.csv_report import EXCEL_ROWS, report_csv

    pieces, row_count = report_csv(report, lang)
    if row_count <= EXCEL_ROWS:
        return RenderedReport(FilePieces(pieces))
    too_long = Text(
        "The CSV has {rows} rows, and Excel opens only {most}. Use xlsx, or --only.",
        "CSV 共 {rows} 行，而 Excel 只能打开 {most} 行。请改用 xlsx 格式，或使用 --only。",
    )
    return RenderedReport(FilePieces(pieces), [too_long.fill(rows=row_count, most=EXCEL_ROWS)])


def _render_xlsx(report: "Report", lang: Lang) -> RenderedReport:
    from checker.report.formats.excel_report import LIMITS, report_xlsx

    return RenderedReport(report_xlsx(report.within(LIMITS), lang))


def _render_html(report: "Report", lang: Lang) -> RenderedReport:
    from checker.report.formats.html_report import report_html

    return RenderedReport(report_html(report, lang))


def _render_docx(report: "Report", lang: Lang) -> RenderedReport:
    from checker.report.formats.word_report import report_docx

    return RenderedReport(report_docx(report, lang))


# The first is the default.
_RENDERERS: dict[ReportFormat, Renderer] = {
    "text": Renderer(_render_text),
    "json": Renderer(_render_json),
    "csv": Renderer(_render_csv),
    "xlsx": Renderer(_render_xlsx, is_binary=True),
    "html": Renderer(_render_html),
    "docx": Renderer(_render_docx, is_binary=True),
}
REPORT_FILES = (
    ReportFile(Text("Web page", "网页报告"), Text("report", "报告"), ".html"),
    ReportFile(Text("Calculation book, for Word", "计算书（Word）"), Text("book", "计算书"), ".docx"),
    ReportFile(
        Text("Review comments, for Word", "审查意见（Word）"),
        Text("comments", "审查意见"),
        ".docx",
        ReportOptions(document="comments"),
    ),
    ReportFile(Text("Workbook, for Excel", "结果工作簿（Excel）"), Text("results", "结果"), ".xlsx"),
    ReportFile(Text("CSV", "CSV"), Text("results", "结果"), ".csv"),
    ReportFile(Text("JSON", "JSON"), Text("results", "结果"), ".json"),
)


def is_binary(report_format: ReportFormat) -> bool:
    """Whether the format is one that a terminal cannot show."""
    return _RENDERERS[report_format].is_binary


def has_format_ending(path: Path) -> bool:
    """Whether the file's ending names a format, be it one that rccheck writes or not. `.txt` names none."""
    if names_format(path):
        return True
    return any(path.suffix.lower() == file.ending for file in REPORT_FILES)


def choose_report_format(requested: ReportFormat | None, out: Path | None, options: ReportOptions) -> ReportFormat:
    """Return the requested format, else the one that the ending of `out` names, else the default."""
    wants_comments = options.document == "comments"
    ending_decides = out is not None and has_format_ending(out)
    if wants_comments and requested is None and not ending_decides:
        requested = "docx"
    report_format = resolve_format(requested, out, list(_RENDERERS))
    if wants_comments and report_format != "docx":
        raise fail("Review comments are a Word document: use docx.", "审查意见为 Word 文档，请使用 docx 格式。")
    return report_format


def refuse_audited_file(results: "AuditResults", out: Path | None, other_inputs: Iterable[Path | None] = ()) -> None:
    """Raise if `out` is a file that the audit read, or one of `other_inputs`."""
    audited_files = [Path(file) for file in results.files if file]
    refuse_input(out, [*other_inputs, *audited_files])


def render_report(
    results: "AuditResults", report_format: ReportFormat, lang: Lang, options: ReportOptions, context: ReportContext
) -> RenderedReport:
    """Make the report of an audit."""
    from checker.report.model.report import Report, ReportLimits

    report = Report(results, context, options, ReportLimits(), lang=lang)
    return _RENDERERS[report_format].render(report, lang)


def save_content(content: Content, out: Path) -> None:
    """Write a rendered report to a file. Text is written as UTF-8, and ends with a line break."""
    if isinstance(content, bytes):
        write_bytes(out, content)
    elif isinstance(content, FilePieces):
        write_pieces(out, content.pieces)
    elif isinstance(content, JsonPieces):
        write_pieces(out, (piece.encode(errors="replace") for piece in chain(content.pieces, ["\n"])))
    else:
        write_bytes(out, f"{content}\n".encode(errors="replace"))


def save_report(
    results: "AuditResults", lang: Lang, out: Path, options: ReportOptions, context: ReportContext
) -> Sequence[Text]:
    """Write the report in the format that the ending of `out` names. Return any warnings for the user."""
    refuse_audited_file(results, out)
    report_format = choose_report_format(None, out, options)
    rendered = render_report(results, report_format, lang, options, context)
    save_content(rendered.content, out)
    return rendered.warnings
