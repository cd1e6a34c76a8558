"""The command that shows what was read from a drawing."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from checker.base.errors import fail
from checker.base.text import Lang, Text, locale_lang
from checker.cli import exit_codes
from checker.cli.command import Command
from checker.cli.drafts import open_requested_rulebook
from checker.cli.help_text import localised_help
from checker.cli.options import Code, Db, DraftRules, LangOption, Out
from checker.cli.output import show, show_bytes, show_json, show_line, show_problems
from checker.cli.progress import busy
from checker.report.model.page import Page, Piece

if TYPE_CHECKING:
    from checker.inputs.drawings.model import Drawing

app = typer.Typer()
ReadFormat = Literal["text", "json", "xlsx", "csv"]
_FORMATS: tuple[ReadFormat, ...] = ("text", "json", "xlsx", "csv")
_SHOWN_NOTES = {
    "size": Text("Size", "截面"),
    "bars_left": Text("Left", "左支座"),
    "bars_through": Text("Through", "通长筋"),
    "bars_right": Text("Right", "右支座"),
    "bars_bottom": Text("Bottom", "下部筋"),
    "stirrups": Text("Stirrups", "箍筋"),
    "bars_side": Text("Side", "侧面筋"),
}


@app.command(cls=Command, help=localised_help("Read a beam plan into a schedule.", "将梁平法施工图读成梁表。"))
def read(
    file: Annotated[Path, typer.Argument(metavar="DRAWING", help=localised_help("DXF or DWG.", "DXF 或 DWG 文件。"))],
    out: Out = None,
    output_format: Annotated[
        ReadFormat | None,
        typer.Option(
            "--format",
            help=localised_help("Default: by the ending of -o, else text.", "默认按 -o 的扩展名，否则为文本。"),
        ),
    ] = None,
    code: Code = None,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> int:
    from checker.base.binary import refuse_input
    from checker.base.endings import resolve_format
    from checker.inputs.drawings import export
    from checker.inputs.drawings.drawing_set import read_drawings
    from checker.inputs.drawings.schedule import problems_of
    from checker.inputs.vocabulary import vocabulary_of

    lang = lang or locale_lang()
    refuse_input(out, [file])
    chosen = resolve_format(output_format, out, _FORMATS)
    _refuse_schedule_output(chosen, out)
    vocabulary = vocabulary_of(open_requested_rulebook(db, rules, code, date=None).book)
    with busy(Text("Reading the drawing…", "正在读取图纸……"), lang):
        (drawing,) = read_drawings([file], vocabulary.drawing_words)
    if chosen == "json":
        show_json(export.as_json(drawing, lang), out)
    elif chosen == "xlsx":
        show_bytes(export.as_workbook(drawing, vocabulary, lang), out)
    elif chosen == "csv":
        show_bytes(export.as_csv(drawing, vocabulary), out)
    else:
        show(_spans_page(drawing, lang), out)
    if out:
        show_line(Text("Wrote {out}. ", "已生成 {out}。").fill(out=out) + _totals(drawing), lang)
    show_problems(problems_of(drawing), lang, everything=True)
    if drawing.not_read:
        return exit_codes.UNUSABLE
    return exit_codes.SUCCESS


def _refuse_schedule_output(chosen: ReadFormat, out: Path | None) -> None:
    """A schedule is corrected by hand, so one that exists is never replaced."""
    if chosen == "xlsx" and out is None:
        raise fail("Name a file for the workbook: -o beams.xlsx", "请指定工作簿的保存位置：-o 梁表.xlsx")
    if chosen in ("xlsx", "csv") and out and out.is_file() and out.stat().st_size:
        raise fail(
            "{out} exists, and may hold your corrections. Choose another name.",
            "{out} 已存在，可能含有手工修改的内容。请另取文件名。",
            out=out,
        )


def _spans_page(drawing: "Drawing", lang: Lang) -> Page:
    page = Page(lang)
    headers = [Text("Beam", "梁号"), Text("Span", "跨"), Text("Clear", "净跨"), *_SHOWN_NOTES.values()]
    for plan in drawing.plans:
        page.heading(plan.title or plan.storey)
        rows: list[list[Piece]] = [[(header, "dim") for header in headers]]
        for beam in plan.beams:
            for span in beam.spans:
                notes = [span.value(name) or "" for name in _SHOWN_NOTES]
                rows.append([beam.mark, span.label, f"{span.clear_length:.0f}", *notes])
        page.table(rows)
    page.gap()
    page.line(_totals(drawing))
    return page


def _totals(drawing: "Drawing") -> Text:
    totals = Text(
        "Beams read: {beams}; spans: {spans}; not read: {left}.", "读出梁 {beams} 根、{spans} 跨；未读取 {left} 处。"
    )
    beams = sum(1 for plan in drawing.plans for beam in plan.beams if beam.spans)
    return totals.fill(beams=beams, spans=len(drawing.spans()), left=len(drawing.not_read))
