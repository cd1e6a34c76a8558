"""Commands that make a rule folder and add to it."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from checker.base.endings import resolve_format
from checker.base.errors import fail
from checker.base.text import COMMA, Lang, Text, locale_lang
from checker.cli.command import Command
from checker.cli.drafts import open_requested_rulebook, require_author
from checker.cli.help_text import localised_help
from checker.cli.options import Author, Code, Day, Db, DraftRules, LangOption, NewFolder, Out, RuleFolder
from checker.cli.output import show, show_json, show_line, warn
from checker.report.model.page import Page

if TYPE_CHECKING:
    from checker.rulebook.rulebook import Rulebook

app = typer.Typer()
Names = Annotated[
    list[str], typer.Argument(metavar="NAME...", help=localised_help("NAME or SECTION.NAME.", "名称，或 类别.名称。"))
]
TableName = Annotated[str, typer.Argument(metavar="TABLE", help=localised_help("The table's name.", "表格名称。"))]
_MAX_SOURCE_LENGTH = 500  # characters of --against
_MAX_SHEET_NAME_LENGTH = 31  # Excel's limit


@app.command(cls=Command, help=localised_help("Start a folder for rules of your own.", "新建本单位规则的文件夹。"))
def new(
    name: Annotated[
        str, typer.Argument(metavar="ID", help=localised_help("Such as office-2027.", "代号，如 office-2027。"))
    ],
    base: Annotated[
        str | None,
        typer.Argument(
            metavar="[BASE]",
            help=localised_help("An overlay's edition. Default: today's.", "附加于哪一版本，默认为现行版本。"),
        ),
    ] = None,
    amends: Annotated[
        str | None, typer.Option(metavar="BASE", help=localised_help("Amend this rulebook.", "修订该规则库。"))
    ] = None,
    overlay: Annotated[
        bool,
        typer.Option(
            "--overlay", help=localised_help("Add to an edition; the stricter governs.", "作为附加规范，取较严者。")
        ),
    ] = False,
    excel: Annotated[
        bool,
        typer.Option(
            "--excel",
            "--workbook",
            help=localised_help(
                "An office standard, to be written in a workbook.", "用 Excel 工作簿编写本单位的统一技术措施。"
            ),
        ),
    ] = False,
    out: NewFolder = None,
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.authoring.edit_folder import create_folder, create_workbook_folder
    from checker.store.library import Library

    lang = lang or locale_lang()
    folder = out or Path(name)
    if excel:
        if amends:
            raise fail(
                "A workbook only adds to the codes. Leave out --amends.", "工作簿只能增加要求，请去掉 --amends。"
            )
        workbook = create_workbook_folder(Library(db), name, base, folder, lang)
        done = Text(
            "Made {workbook}. Fill it in and save it, then run: rccheck rules publish {folder}",
            "已创建 {workbook}。请填写并保存，然后运行：rccheck rules publish {folder}",
        )
        show_line(done.fill(workbook=workbook, folder=folder), lang)
        return
    create_folder(Library(db), name, amends, overlay, base, folder, lang)
    done = Text(
        "Made {folder}. Write your rules and examples there, then run: rccheck rules lint {folder}",
        "已创建 {folder}。请在其中编写规则和算例，然后运行：rccheck rules lint {folder}",
    )
    show_line(done.fill(folder=folder), lang)
    if not amends:
        hint = Text("To write rules in Excel instead, add --excel.", "如需用 Excel 填写规定，请在新建时加 --excel。")
        show_line(hint, lang)


@app.command(
    cls=Command, help=localised_help("Copy rules into a folder, to edit them.", "将现有规则复制到文件夹中以便修改。")
)
def copy(folder: RuleFolder, names: Names, lang: LangOption = None, db: Db = None) -> None:
    from checker.authoring.edit_folder import copy_rules
    from checker.store.library import Library

    page = Page(lang or locale_lang())
    for file in copy_rules(Library(db), folder, names, page.lang):
        page.line(Text("Wrote {file}.", "已写入 {file}。").fill(file=file))
    show(page)


@app.command(
    cls=Command, help=localised_help("Record that rules agree with the printed code.", "记录规则已与规范原文核对无误。")
)
def confirm(
    folder: RuleFolder,
    names: Names,
    against: Annotated[
        str, typer.Option(metavar="TEXT", help=localised_help("The printing and the page.", "所据版次及页码。"))
    ],
    author: Author = None,
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.authoring.edit_folder import confirm_rules
    from checker.runs.saved_run import validate_text
    from checker.store.library import Library

    author = require_author(author)
    source = validate_text(against, Text("source", "核对依据"), _MAX_SOURCE_LENGTH)
    if not source:
        raise fail("Say with --against what you checked them against.", "请用 --against 说明核对依据。")
    keys = confirm_rules(Library(db), folder, names, author, source)
    full_names = COMMA.join(".".join(key) for key in keys)
    done = Text(
        "Confirmed by {by}: {names}. It counts once {folder} is published.",
        "{by} 已核实：{names}。发布 {folder} 后生效。",
    )
    show_line(done.fill(by=author, names=full_names, folder=folder), lang or locale_lang())


@app.command(
    "export-table", cls=Command, help=localised_help("Write a table as xlsx or CSV.", "将表格导出为 xlsx 或 CSV。")
)
def export_table(
    name: TableName,
    out: Out = None,
    code: Code = None,
    date: Day = None,
    lang: LangOption = None,
    db: Db = None,
    rules: DraftRules = None,
) -> None:
    from checker.authoring.import_table import no_such_table
    from checker.base.binary import write_bytes

    lang = lang or locale_lang()
    book, warning = open_requested_rulebook(db, rules, code, date)
    if name not in book.tables:
        raise no_such_table(name, list(book.tables))
    out = out or Path(f"{name}.xlsx")
    ending = out.suffix.lower()
    if ending not in (".xlsx", ".csv"):
        raise fail("{out}: the name must end in .xlsx or .csv.", "{out}：文件名应以 .xlsx 或 .csv 结尾。", out=out)
    if out.exists():
        raise fail(
            "{out} exists, and may hold your work. Choose another with -o.",
            "{out} 已存在，请用 -o 另取文件名。",
            out=out,
        )
    write_bytes(out, _table_file(book, name, ending, lang))
    warn([warning], lang)
    done = Text(
        "Wrote {out}. Edit it, then run: rccheck rules import-table FOLDER {name} {out}",
        "已写入 {out}。修改后运行：rccheck rules import-table 文件夹 {name} {out}",
    )
    show_line(done.fill(out=out, name=name), lang)


def _table_file(book: "Rulebook", name: str, ending: str, lang: Lang) -> bytes:
    """Return a table as CSV, or as a workbook whose second sheet says where the table is from."""
    import polars as pl

    from checker.inputs.files.rule_tables import headings, sheet_rows
    from checker.report.formats.table_files import as_csv, as_xlsx
    from checker.report.terminal.rule_diff import book_name

    table = book.tables[name]
    cells = pl.DataFrame(sheet_rows(table), dict.fromkeys(headings(table), pl.String), orient="row")
    if ending == ".csv":
        return as_csv(cells).encode()
    about = pl.DataFrame({table.title(lang): [f"{name} · {table.clause}", book_name(book)]})
    return as_xlsx({name[:_MAX_SHEET_NAME_LENGTH]: cells, Text("About it", "说明")(lang): about})


@app.command(
    "import-table",
    cls=Command,
    help=localised_help("Bring an edited table into a folder.", "将修改后的表格导入文件夹。"),
)
def import_table(
    folder: RuleFolder,
    name: TableName,
    sheet: Annotated[Path, typer.Argument(metavar="FILE", help=localised_help("A workbook or CSV.", "工作簿或 CSV。"))],
    clause: Annotated[
        str | None,
        typer.Option(
            "--clause", metavar="TEXT", help=localised_help("Default: as it was.", "表格的条文号，默认不变。")
        ),
    ] = None,
    evidence: Annotated[
        Literal["text", "secondary", "one report", "recalled"],
        typer.Option(
            help=localised_help("The evidence mark for the cells that changed.", "有改动的单元格的证据等级。")
        ),
    ] = "recalled",
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.authoring.import_table import import_table as import_into_folder
    from checker.report.model import words
    from checker.report.terminal.rule_diff import write_cells
    from checker.store.library import Library

    page = Page(lang or locale_lang())
    file, changed_cells = import_into_folder(Library(db), folder, name, sheet, clause, evidence)
    write_cells(page, changed_cells, indent=0)
    if file:
        done = Text(
            "Wrote {file}. Cells changed: {n}, marked “{mark}”.", "已写入 {file}。改动 {n} 格，证据等级为“{mark}”。"
        )
        page.line(done.fill(file=file, n=len(changed_cells), mark=words.evidence(evidence)))
    else:
        page.line(Text("No cell differs, so nothing was written.", "各格均无变化，未写入文件。"))
    show(page)


@app.command(cls=Command, help=localised_help("Print the JSON Schema of rule files.", "输出规则文件的 JSON Schema。"))
def schema(
    kind: Annotated[
        Literal["rules", "table", "edition"], typer.Argument(help=localised_help("The kind of file.", "文件类别。"))
    ] = "rules",
    out: Out = None,
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.rulebook.schema.json_schema import json_schema

    resolve_format(None, out, ["json"])  # refuses the ending of another format
    show_json(json.dumps(json_schema(kind), ensure_ascii=False, indent=1), out)
