"""The commands and output that concern input files."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.base.errors import fail
from checker.base.text import Lang, Text, locale_lang
from checker.cli.command import Command
from checker.cli.drafts import open_requested_rulebook
from checker.cli.help_text import localised_help
from checker.cli.options import Code, Db, DraftRules, LangOption
from checker.cli.output import show_line
from checker.report.model.page import Page, Piece

if TYPE_CHECKING:
    from checker.inputs.naming import ColumnReading

app = typer.Typer()


@app.command(cls=Command, help=localised_help("Write an empty schedule to fill in.", "生成空白构件表。"))
def template(
    out: Annotated[Path, typer.Argument(metavar="OUT.xlsx", help=localised_help("A new file.", "新文件。"))],
    layout: Annotated[
        str,
        typer.Option(
            metavar="NAME",
            help=localised_help(
                "sections, beams, columns, walls, boundaries, coupling_beams, forces or storeys; readings for a pour.",
                "sections（截面表）、beams（梁表）、columns（柱表）、walls（墙身表）、boundaries（边缘构件表）、"
                "coupling_beams（连梁表）、forces（内力表）、storeys（楼层表）或 readings（测温记录）。",
            ),
        ),
    ] = "sections",
    code: Code = None,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.base.binary import write_bytes
    from checker.inputs.files.template import template_workbook
    from checker.inputs.vocabulary import vocabulary_of

    if out.suffix.lower() != ".xlsx":
        raise fail("{out}: the name must end in .xlsx.", "{out}：文件名应以 .xlsx 结尾。", out=out)
    if out.exists():
        raise fail(
            "{out} exists, and may hold your work. Choose another name.",
            "{out} 已存在，可能含有已填写的内容。请另取文件名。",
            out=out,
        )
    lang = lang or locale_lang()
    book = open_requested_rulebook(db, rules, code, date=None).book
    write_bytes(out, template_workbook(vocabulary_of(book), layout, lang))
    done = Text("Wrote {out}. Replace its example row with your own.", "已生成 {out}，请用实际数据替换示例行。")
    show_line(done.fill(out=out), lang)


def mapping_page(mapping: Sequence["ColumnReading"], lang: Lang) -> Page:
    """Return the page for --show-mapping: how each column of each sheet was read."""
    page = Page(lang)
    for sheet, readings in groupby(mapping, lambda reading: reading.sheet):
        page.heading(sheet)
        rows = []
        for reading in readings:
            if reading.header:
                rows.append(_mapping_row(reading))
            else:  # a remark on the whole sheet
                page.line(reading.remark, indent=2)
        page.table(rows)
    page.gap()
    return page


def _mapping_row(reading: "ColumnReading") -> list[Piece]:
    if reading.name:
        return [reading.header, "→", reading.name, reading.unit, (reading.remark, "dim")]
    return [reading.header, "", reading.name, reading.unit, (reading.remark, "yellow")]
