"""A copy of the user's workbook, with the offending cells coloured and a comment on each."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from lxml.etree import XMLSyntaxError

from checker.audit.intake import ReadingOptions
from checker.audit.results import AuditResults
from checker.base.binary import write_bytes
from checker.base.endings import TABLE_ENDINGS
from checker.base.errors import fail
from checker.base.files import read_bytes
from checker.base.text import COMMA, Lang, Text
from checker.inputs.files.readers import WORKBOOK_SIGNATURES
from checker.inputs.files.workbooks.reader import read_tabs
from checker.inputs.files.workbooks.tabs import Tab
from checker.inputs.files.workbooks.zip_inspection import Package
from checker.inputs.folders.sources import read_sources
from checker.inputs.sheet import Cell
from checker.report.marking.plain_copy import plain_workbook, sheet_names, tab_of_text
from checker.report.marking.remarks import Kind, Remark, comment_on, finding_remarks, problem_remarks
from checker.report.marking.table_cells import TableCells
from checker.report.marking.xlsx.writer import CellMark, with_marks
from checker.report.model import words
from checker.report.model.conclusion import headline
from checker.report.model.options import ReportContext

# The most serious first. No palette offers these exact colours, so earlier marks can be told from the user's own.
_COLOURS: dict[Kind, str] = {"error": "FFD75B", "fail": "FF9B97", "advisory": "A7D3F7", "warning": "DDDBDF"}
_LEGEND = Text(
    "Red: a failure. Blue: an advisory. Yellow: it cannot be read. Grey: a warning.",
    "红色：不满足要求；蓝色：建议修改；黄色：无法读取；灰色：警告。",
)
_UNDECIDED = Text(
    "What is undecided has no colour, so a plain cell is not a pass. See the report.",
    "无法判定的各项未着色，未着色不等于满足要求，详见验算报告。",
)
_FORMATS_LOST = Text(
    "It is a new workbook with the same cells: formats and formulas are kept only from an xlsx file.",
    "该文件是按原内容新建的工作簿；只有输入为 xlsx 时才保留原有格式和公式。",
)
_OTHER_FILES = Text(
    "It is a copy of {marked} only, not of {others}. Mark each workbook in a command of its own.",
    "该文件只是 {marked} 的副本，不含 {others}。请对各工作簿分别运行一次。",
)
_IN_OTHER_FILES = Text(
    "Findings in other files, which are not marked: {count}. See the report.",
    "其他文件中另有 {count} 项问题，未予标出，详见验算报告。",
)


class Notice(NamedTuple):
    """What to tell the user of a copy that was written."""

    counts: Text
    warnings: list[Text]


class _Source(NamedTuple):
    """The workbook that is to be marked."""

    package: Package
    tabs: dict[str, Tab]  # by the name of their sheet, as results and problems give it; each is named as in the package
    tables: dict[str, list[TableCells]]  # by the same names
    is_original: bool


def table_files(audit: AuditResults) -> list[Path]:
    """The inputs that a marked workbook can be made from. A saved run has none."""
    if audit.reading is None:
        return []
    return [Path(file) for file in audit.files if Path(file).suffix.lower() in TABLE_ENDINGS]


def mark_workbook(audit: AuditResults, context: ReportContext, out: Path, lang: Lang) -> Notice:
    """Writes the copy."""
    source = _open_source(audit)
    _check_ending(source.package, out)
    findings = list(finding_remarks(audit, context, source.tables))
    problems = list(problem_remarks(audit.problems, source.tables))

    marks: dict[str, dict[Cell, CellMark]] = {}
    for name, tables in source.tables.items():
        tab = source.tabs[name]
        remarks = _remarks_by_cell([remark for remark in problems + findings if remark.sheet == name], tab)
        comments = {cell: comment_on(cell_remarks) for cell, cell_remarks in remarks.items()}
        corner = _first_of_merged(tab, tables[0].name_header)
        comments[corner] = words.join_filled(Text.same("\n\n"), [comments.get(corner), _conclusion(audit)])
        marks[tab.name] = {
            cell: CellMark(_colour(remarks.get(cell, [])), text(lang)) for cell, text in comments.items()
        }
    try:
        marked = with_marks(source.package, marks, _COLOURS.values())
    except (XMLSyntaxError, LookupError, StopIteration, ValueError) as error:
        raise fail(
            "{name} has a damaged part, and cannot be marked. Open it and save it again as xlsx.",
            "{name} 的部分内容已损坏，无法标记。请打开后另存为 xlsx。",
            name=source.package.name,
        ) from error
    write_bytes(out, marked)
    return _notice(audit, source, out, findings + problems)


def _open_source(audit: AuditResults) -> _Source:
    """The first xlsx file that holds members. Without one, a new workbook of all the tables that do."""
    files = table_files(audit)
    tables: dict[str, list[TableCells]] = {}
    tabs: dict[str, Tab] = {}
    for file in dict.fromkeys(files[:1] + _files_with_members(audit)):
        assert audit.reading
        file_tables = _read_tables(file, audit.reading)
        if not file_tables:
            continue
        data = read_bytes(file)
        file_tabs = _read_tabs(file, data, file_tables)
        if data.startswith(b"PK") and "xl/workbook.xml" in (package := Package(data, str(file))):
            return _Source(package, file_tabs, file_tables, is_original=True)
        tables |= file_tables
        tabs |= file_tabs
    if not tables:
        raise fail("--mark: no input holds a table that can be marked.", "--mark：输入文件中没有可标记的表格。")
    new_tabs = list(tabs.values())
    package = Package(plain_workbook(new_tabs), str(files[0]))
    for tab, name in zip(new_tabs, sheet_names(new_tabs), strict=True):
        tab.name = name
    return _Source(package, tabs, tables, is_original=False)


def _files_with_members(audit: AuditResults) -> list[Path]:
    sheets = set(audit.labels["file"].unique())
    return [file for file in table_files(audit) if any(_is_sheet_of(name, file) for name in sheets)]


def _is_sheet_of(name: str, file: Path) -> bool:
    return name == str(file) or name.startswith(f"{file} [")


def _read_tables(file: Path, reading: ReadingOptions) -> dict[str, list[TableCells]]:
    tables: dict[str, list[TableCells]] = {}
    for sheet in read_sources([file], reading.headers):
        if sheet.places and sheet.places.headers:
            tables.setdefault(sheet.name, []).append(TableCells(sheet, sheet.places, reading))
    return tables


def _read_tabs(file: Path, data: bytes, tables: Mapping[str, Sequence[TableCells]]) -> dict[str, Tab]:
    if data.startswith(WORKBOOK_SIGNATURES):
        return {f"{file} [{tab.name}]": tab for tab in read_tabs(data, str(file))}
    return {str(file): tab_of_text(data, file, tables[str(file)][0].sheet.delimiter)}


def _check_ending(package: Package, out: Path) -> None:
    """Excel does not open a workbook whose ending says the wrong thing about macros."""
    ending = ".xlsx"
    if b"sheet.macroEnabled" in package.read("[Content_Types].xml"):
        ending = ".xlsm"
    if out.suffix.lower() != ending:
        raise fail(
            "The name of the marked copy of {name} must end in {ending}.",
            "{name} 的标记副本，文件名应以 {ending} 结尾。",
            name=package.name,
            ending=ending,
        )


def _remarks_by_cell(remarks: Sequence[Remark], tab: Tab) -> dict[Cell, list[Remark]]:
    by_cell: dict[Cell, list[Remark]] = defaultdict(list)
    for remark in remarks:
        for cell in remark.cells:
            by_cell[_first_of_merged(tab, cell)].append(remark)
    return by_cell


def _first_of_merged(tab: Tab, cell: Cell) -> Cell:
    """A merged area shows the colour and the comment of its first cell."""
    row, column = cell
    for (top, left), (bottom, right) in tab.merged:
        if top <= row <= bottom and left <= column <= right:
            return top, left
    return cell


def _colour(remarks: Sequence[Remark]) -> str:
    kinds = {remark.kind for remark in remarks}
    return next((colour for kind, colour in _COLOURS.items() if kind in kinds), "")


def _conclusion(audit: AuditResults) -> Text:
    """It stands at the head of each sheet, so that a sheet without colours is not taken for a sound one."""
    conclusion, _ = headline(audit)
    lines = [Text("The whole audit: ", "全部验算结论：") + conclusion, _LEGEND]
    if audit.undecided or audit.unchecked_count:
        lines.append(_UNDECIDED)
    lines.append(Text.same(" + ".join(audit.book.names.values())))
    return Text.same("\n").join(lines)


def _notice(audit: AuditResults, source: _Source, out: Path, remarks: Sequence[Remark]) -> Notice:
    counts = {kind: sum(remark.kind == kind for remark in remarks) for kind in _COLOURS}
    done = Text(
        "Wrote {out}. Marked: failures {fail} (red), advisories {advisory} (blue), input errors {error} (yellow).",
        "已生成 {out}：标出不满足 {fail} 项（红色），建议修改 {advisory} 项（蓝色），输入错误 {error} 处（黄色）。",
    )
    done = done.fill(out=out, fail=counts["fail"], advisory=counts["advisory"], error=counts["error"])
    warnings = []
    if not source.is_original:
        warnings.append(_FORMATS_LOST)
    elif others := [file for file in _files_with_members(audit) if str(file) != source.package.name]:
        warnings.append(_OTHER_FILES.fill(marked=source.package.name, others=COMMA.join(others)))
    findings = audit.summary.get("fail", 0) + audit.summary.get("advisory", 0)
    if elsewhere := findings - counts["fail"] - counts["advisory"]:
        warnings.append(_IN_OTHER_FILES.fill(count=elsewhere))
    return Notice(done, warnings)
