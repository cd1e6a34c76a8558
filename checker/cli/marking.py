"""The option --mark, which writes a copy of the user's file with the findings marked in place."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from checker.base.binary import refuse_input
from checker.base.endings import TABLE_ENDINGS
from checker.base.errors import fail
from checker.base.text import COMMA, SENTENCES, Text
from checker.cli.help_text import localised_help
from checker.report.model.options import ReportContext

if TYPE_CHECKING:
    from checker.api import Audit

Mark = Annotated[
    Path | None,
    typer.Option(
        "--mark",
        metavar="OUT",
        help=localised_help("Write a copy of the input with the findings marked.", "另存输入文件的副本，并标出问题。"),
    ),
]


class Marker(NamedTuple):
    """How one kind of file is marked. `write` writes the copy, and returns what to tell the user."""

    input_endings: tuple[str, ...]
    write: Callable[["Audit", ReportContext, Path], Text]


def _mark_drawing(audit: "Audit", context: ReportContext, out: Path) -> Text:
    from checker.report.marking.drawing import mark_drawing

    return mark_drawing(audit, context, out, audit.lang)


def _mark_workbook(audit: "Audit", context: ReportContext, out: Path) -> Text:
    from checker.report.marking.workbook import mark_workbook

    counts, warnings = mark_workbook(audit, context, out, audit.lang)
    return SENTENCES.join([counts, *warnings])


# By the ending of the copy.
_MARKERS = {
    ".dxf": Marker((".dxf", ".dwg"), _mark_drawing),
    ".xlsx": Marker(TABLE_ENDINGS, _mark_workbook),
    ".xlsm": Marker((".xlsm",), _mark_workbook),
}


def choose_marker(mark: Path, inputs: Sequence[Path], report: Path | None) -> Marker:
    """The marker for a copy with this name. Raises an error if the copy cannot be made, before any work is done."""
    refuse_input(mark, inputs)
    if report and report.resolve() == mark.resolve():
        raise fail("--mark and -o name the same file.", "--mark 与 -o 不能是同一个文件。")
    marker = _MARKERS.get(mark.suffix.lower())
    if marker is None:
        endings = Text(" or ", " 或 ").join(_MARKERS)
        raise fail("--mark: the name must end in {endings}.", "--mark：文件名应以 {endings} 结尾。", endings=endings)
    if not any(file.suffix.lower() in marker.input_endings for file in inputs):
        raise fail(
            "--mark {mark} is a copy of an input that ends in {endings}, and there is none.",
            "--mark {mark} 是输入文件（{endings}）的副本，但没有给出此类文件。",
            mark=mark,
            endings=COMMA.join(marker.input_endings),
        )
    return marker
