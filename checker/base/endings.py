"""Which format a file's ending asks for."""

from collections.abc import Sequence
from pathlib import Path
from typing import TypeVar

from checker.base.errors import RccheckError, fail
from checker.base.text import COMMA

_Format = TypeVar("_Format", bound=str)
TABLE_ENDINGS = (".xlsx", ".xlsm", ".xls", ".et", ".ods", ".csv", ".tsv", ".txt")  # of inputs that are grids of cells
# A command refuses one of these endings unless it writes that format.
_WRITTEN_ENDINGS = (".json", ".csv", ".xlsx", ".html", ".htm", ".docx", ".rcrun")
# Endings that rccheck never writes. Each has the format from which it can be saved or printed, if there is one.
_SOURCE_FORMATS = {
    **dict.fromkeys((".pdf", ".mht", ".png", ".jpg", ".jpeg", ".svg"), "html"),
    **dict.fromkeys((".doc", ".docm", ".wps", ".odt", ".rtf"), "docx"),
    **dict.fromkeys((".xls", ".xlsm", ".xlsb", ".et", ".ods", ".tsv"), "xlsx"),
    **dict.fromkeys((".dwg", ".dxf", ".ppt", ".pptx", ".xml", ".parquet"), ""),
}


def names_format(out: Path) -> bool:
    """Whether the file's ending belongs to a known format. `.txt` and unknown endings do not."""
    ending = out.suffix.lower()
    return ending in _WRITTEN_ENDINGS or ending in _SOURCE_FORMATS


def resolve_format(requested: _Format | None, out: Path | None, offered: Sequence[_Format]) -> _Format:
    """Return the requested format, else the one that the ending names, else the first that is offered.

    A requested format is written under any ending, which scripts rely on.
    Without one, raise if the ending names a format that is not offered.
    """
    if requested:
        return requested
    if out is None:
        return offered[0]
    ending = out.suffix.lower()
    named = _find_by_ending(ending, offered)
    if named:
        return named
    if names_format(out):
        raise _not_offered_error(ending, offered)
    return offered[0]


def _find_by_ending(ending: str, offered: Sequence[_Format]) -> _Format | None:
    """A format's name is its ending. Plain text has no ending of its own."""
    if ending == ".htm":
        ending = ".html"
    for name in offered:
        if name != "text" and ending == f".{name}":
            return name
    return None


def _usual_ending(format_name: str) -> str:
    if format_name == "text":
        return ".txt"
    return f".{format_name}"


def _not_offered_error(ending: str, offered: Sequence[str]) -> RccheckError:
    source_format = _SOURCE_FORMATS.get(ending)
    if source_format in offered:
        return fail(
            "rccheck does not write {ending} files. Write .{other}, and save or print that as {ending}.",
            "rccheck 不能生成 {ending} 文件。请先生成 .{other} 文件，再另存或打印为 {ending}。",
            ending=ending,
            other=source_format,
        )
    return fail(
        "This output cannot be written as {ending}. End the name in: {endings}",
        "此结果不能保存为 {ending} 文件。可用的扩展名：{endings}",
        ending=ending,
        endings=COMMA.join(_usual_ending(name) for name in offered),
    )
