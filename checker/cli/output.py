"""Printing: results go to stdout or to a file, and everything else goes to stderr."""

import re
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from rich.console import Console

from checker.base.errors import fail
from checker.base.text import COLON, Lang, Text
from checker.cli.progress import busy
from checker.report.formats import dispatch
from checker.report.formats.dispatch import Content, FilePieces, JsonPieces, ReportFormat
from checker.report.model.options import ReportContext, ReportOptions
from checker.report.model.page import Page

if TYPE_CHECKING:
    from checker.audit.results import AuditResults
    from checker.inputs.problems import Problem

TEXT_OR_JSON: tuple[Literal["text", "json"], ...] = ("text", "json")
_WRITING = Text("Writing the report…", "正在生成报告……")
_NOT_NAMED_AS_WORD = Text(
    "{out} is a Word document. End its name in .docx to open it.",
    "{out} 是 Word 文档，请将扩展名改为 .docx 后打开。",
)


def choose_format(requested: ReportFormat | None, out: Path | None, options: ReportOptions) -> ReportFormat:
    """Return the format of the report. Call it before a long audit, so that a wrong choice is refused early."""
    report_format = dispatch.choose_report_format(requested, out, options)
    if dispatch.is_binary(report_format) and out is None and sys.stdout.isatty():
        raise fail(
            "A terminal cannot show {form}. Name a file: -o report.{form}",
            "终端无法显示 {form} 文件，请指定保存位置：-o 报告.{form}",
            form=report_format,
        )
    return report_format


def write_report(
    results: "AuditResults",
    requested: ReportFormat | None,
    lang: Lang,
    out: Path | None = None,
    *,
    options: ReportOptions | None = None,
    context: ReportContext | None = None,
    inputs: Iterable[Path | None] = (),
) -> None:
    """Write the report of an audit to a file or to stdout. `inputs` are files that it must not replace."""
    options = options or ReportOptions()
    context = context or ReportContext()
    dispatch.refuse_audited_file(results, out, inputs)
    report_format = choose_format(requested, out, options)
    with busy(_WRITING, lang):
        content, warnings = dispatch.render_report(results, report_format, lang, options, context)
    warn(warnings, lang)
    if options.document == "comments" and out and out.suffix.lower() != ".docx":
        warn([_NOT_NAMED_AS_WORD.fill(out=out)], lang)
    if out is None:
        _print_report(content)
        return
    with busy(_WRITING, lang):
        dispatch.save_content(content, out)
    if sys.stderr.isatty():  # a person would otherwise see no answer
        page = Page(lang)
        page.line(Text("Wrote {out}.", "已生成 {out}。").fill(out=out))
        show(page, stderr=True)


def _print_report(content: Content) -> None:
    if isinstance(content, Page):
        show(content)
    elif isinstance(content, JsonPieces):
        show_json_pieces(content.pieces)
    elif isinstance(content, FilePieces):
        _print_bytes(content.pieces)
    else:
        _print_bytes([content])


def show(page: Page, out: Path | None = None, stderr: bool = False) -> None:
    """Write a page to a file, or print it. Only a terminal gets its colours."""
    if out is not None:
        dispatch.save_content(page, out)
        return
    if not page.lines:
        return
    console = Console(stderr=stderr, soft_wrap=True)
    if console.is_terminal:
        console.print(page.render())
    else:
        print(page, file=console.file, flush=True)


def show_line(message: Text, lang: Lang) -> None:
    """Print one line to stdout."""
    page = Page(lang)
    page.line(message)
    show(page)


def show_bytes(data: bytes, out: Path | None = None) -> None:
    """Write the bytes of a whole file to `out` or to stdout. If stdout is a terminal, they must be UTF-8 text."""
    if out is not None:
        dispatch.save_content(data, out)
    else:
        _print_bytes([data])


def _print_bytes(pieces: Iterable[bytes]) -> None:
    """No piece may end within a character."""
    if sys.stdout.isatty():
        for piece in pieces:
            print(piece.decode("utf-8-sig").replace("\r\n", "\n"), end="")
        print(flush=True)
    else:
        sys.stdout.flush()
        sys.stdout.buffer.writelines(pieces)
        sys.stdout.buffer.flush()


def show_json(text: str, out: Path | None = None) -> None:
    """Write JSON text to a file, or print it."""
    show_json_pieces([text], out)


def show_json_pieces(pieces: Iterable[str], out: Path | None = None) -> None:
    """Like `show_json`, for text that is too long to hold in memory."""
    if out is not None:
        dispatch.save_content(JsonPieces(pieces), out)
        return
    for piece in pieces:
        if not _stdout_is_utf8():
            # JSON escapes read the same in every code page.
            piece = re.sub(r"[^\x00-\x7f]", _json_escape, piece)
        print(piece, end="")
    print(flush=True)


def _stdout_is_utf8() -> bool:
    encoding = sys.stdout.encoding or ""
    return encoding.lower().replace("-", "") == "utf8"


def _json_escape(match: re.Match[str]) -> str:
    code_units = match[0].encode("utf-16-be", "surrogatepass").hex(" ", 2).split()
    return "".join(f"\\u{code_unit}" for code_unit in code_units)


def warn(warnings: Iterable[Text | None], lang: Lang) -> None:
    """Print each warning to stderr. None and empty texts are left out."""
    page = Page(lang)
    for warning in warnings:
        if warning:
            page.line((Text("warning", "警告"), "bold yellow"), COLON, warning)
    show(page, stderr=True)


def show_problems(problems: Iterable["Problem"], lang: Lang, everything: bool = False) -> None:
    """Print the problems of the input to stderr."""
    from checker.report.terminal.problems import write_problems

    page = Page(lang)
    write_problems(page, list(problems), everything)
    show(page, stderr=True)


def distinct_problems(audits: Iterable["AuditResults"]) -> list["Problem"]:
    """Return the problems of several audits of the same input, each once."""
    problems: list[Problem] = []
    for audit in audits:
        problems += audit.problems
    return list(dict.fromkeys(problems))


def show_error(error: Text, lang: Lang) -> None:
    """Print an error to stderr, with a label on each of its lines."""
    page = Page(lang)
    for line in error(lang).split("\n"):
        page.line((Text("error", "错误"), "bold red"), COLON, line)
    show(page, stderr=True)
