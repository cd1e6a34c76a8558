"""The report as an Excel workbook. No cell is ever a formula."""

import io
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import polars as pl
import xlsxwriter  # type: ignore[import-untyped]

from checker.audit.results import AuditResults
from checker.base.text import SEMICOLON, Lang, Text, as_text
from checker.engine.outcome import Outcome
from checker.language.numbers import format_apart
from checker.report.formats.table_files import temporary_file_errors
from checker.report.model import totals, words
from checker.report.model.appendices import CHECK, MEMBER, Appendix
from checker.report.model.labelled_figures import LabelledFigures, labelled_figures
from checker.report.model.page import Page, escape_controls
from checker.report.model.report import Report, ReportLimits
from checker.report.model.reported_result import ReportedResult
from checker.report.model.section_totals import verdicts_of
from checker.report.overview import tables
from checker.report.overview.building import Building
from checker.report.terminal.explanation import write_explanation
from checker.rulebook.schema.base import Status

# Far inside Excel's 1,048,576 rows: a larger workbook takes minutes to write and to open.
LIMITS = ReportLimits(results=30000, sections=10000, rows=10000)
_MOST_CHARACTERS = 32767  # in a cell
_A4 = 9
_BOX = {"border": 1, "border_color": "#BFBFBF", "valign": "vcenter"}
_STYLES: dict[str, dict[str, object]] = {
    "plain": {},
    "title": {"bold": True, "font_size": 14},
    "note": {"font_color": "#9C5700"},
    "head": _BOX | {"bold": True, "bg_color": "#E7EAEE", "text_wrap": True, "align": "center"},
    "cell": _BOX,
    "prose": _BOX | {"text_wrap": True},
    "fail": _BOX | {"bg_color": "#FFC7CE", "font_color": "#9C0006", "bold": True, "align": "center"},
    "incomplete": _BOX | {"bg_color": "#FFEB9C", "font_color": "#7F4F00", "align": "center"},
    "out_of_scope": _BOX | {"bg_color": "#E8D9F3", "font_color": "#5B2C83", "align": "center"},
    "advisory": _BOX | {"bg_color": "#D6E9F8", "font_color": "#14517D", "align": "center"},
    "pass": _BOX | {"bg_color": "#E6F4E6", "font_color": "#1E5C2A", "align": "center"},
    "skipped": _BOX | {"font_color": "#7F7F7F", "align": "center"},
    "not_applicable": _BOX | {"font_color": "#7F7F7F", "align": "center"},
}
Value = Text | str | float | None
_STOREY = Text("Storey", "楼层")
_SECTION = Text("Section", "截面")
_VERDICT = Text("Verdict", "结论")
_ONE_ROW_EACH = Text(
    "Each fault of a member or storey has one row, for its worst section. The CSV format lists every section.",
    "每个构件或楼层的同一问题只列最不利截面一行，全部截面见 CSV 格式。",
)
# The columns of the findings, with their widths.
_COLUMNS: Mapping[Text, int] = {
    Text("No.", "序号"): 7,
    MEMBER: 14,
    _STOREY: 13,
    _SECTION: 10,
    Text("Case", "组合"): 10,
    CHECK: 30,
    _VERDICT: 11,
    Text("Finding", "验算结果"): 46,
    Text("Provided or effect", "实配或效应"): 12,
    Text("Limit or resistance", "限值或抗力"): 12,
    Text("Unit", "单位"): 8,
    Text("Ratio", "比值"): 9,
    Text("Clause", "依据"): 32,
    Text("Force", "条文性质"): 11,
    Text("Evidence", "证据"): 20,
    Text("Assumed", "假定"): 24,
    Text("Remark", "说明"): 30,
    Text("Fixes", "修改建议"): 40,
    Text("Decisions", "处理记录"): 40,
    Text("File", "文件"): 16,
    Text("Row", "行号"): 7,
}


class _StyledCell(NamedTuple):
    value: Value
    style: str  # a key of `_STYLES`
    number_format: str = "General"


Cell = Value | _StyledCell


class _WorkbookWriter:
    """Writes sheets one after another, each row by row."""

    def __init__(self, file: io.BytesIO, lang: Lang, in_memory: bool) -> None:
        self.workbook = xlsxwriter.Workbook(file, {"in_memory": in_memory})
        self.lang = lang
        self._formats: dict[tuple[str, str], Any] = {}

    def start_sheet(self, name: Text, widths: Iterable[int]) -> None:
        self.sheet = self.workbook.add_worksheet(name(self.lang))
        self.row = 0
        self.sheet.set_paper(_A4)
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)

    def add_row(self, cells: Iterable[Cell], style: str = "cell") -> None:
        """`style` is for the cells that have none of their own."""
        for column, cell in enumerate(cells):
            if isinstance(cell, _StyledCell):
                self._write_cell(column, cell.value, cell.style, cell.number_format)
            else:
                self._write_cell(column, cell, style, "General")
        self.row += 1

    def _write_cell(self, column: int, value: Value, style: str, number_format: str) -> None:
        key = (style, number_format)
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(_STYLES[style] | {"num_format": number_format})
        cell_format = self._formats[key]
        if isinstance(value, int | float):
            self.sheet.write_number(self.row, column, value, cell_format)
            return
        text = escape_controls(as_text(value or "")(self.lang))[:_MOST_CHARACTERS]
        if not text:
            self.sheet.write_blank(self.row, column, None, cell_format)
        elif text.startswith("<r>"):  # XlsxWriter would take it for its own markup; it wants three pieces
            self.sheet.write_rich_string(self.row, column, text[0], text[1], text[2:], cell_format)
        else:
            self.sheet.write_string(self.row, column, text, cell_format)

    def add_lines(self, *lines: Text, style: str = "note") -> None:
        """Add a row for each line that is not empty."""
        for line in lines:
            if line:
                self.add_row([line], style)

    def add_table(
        self, headings: Sequence[Text], rows: Iterable[Iterable[Cell]], frozen_columns: int, style: str = "cell"
    ) -> None:
        header_row = self.row
        self.add_row(headings, "head")
        for cells in rows:
            self.add_row(cells, style)
        self.sheet.autofilter(header_row, 0, self.row - 1, len(headings) - 1)
        self.sheet.freeze_panes(header_row + 1, frozen_columns)
        self.sheet.repeat_rows(header_row)


def report_xlsx(report: Report, lang: Lang) -> bytes:
    """Return the workbook. The XML of one that lists the most sections passes through temporary files."""
    file = io.BytesIO()
    writer = _WorkbookWriter(file, lang, in_memory=len(report.sections) < LIMITS.sections)
    _write_summary(writer, report)
    if report.first_page:
        _write_table(writer, tables.findings_table(report.first_page))
        _write_table(writer, tables.storeys_table(report.first_page))
    _write_findings(writer, report)
    _write_matrix(writer, report)
    for appendix in report.appendices:
        _write_table(writer, appendix)
    _write_working(writer, report)
    with temporary_file_errors():
        writer.workbook.close()
    return file.getvalue()


def _count_decimals(number: str) -> int:
    _, _, decimals = number.partition(".")
    return len(decimals)


def _ratio_cell(ratio: float | None, style: str = "cell", mark: str = "") -> Cell:
    """Return a ratio that is shown with as many decimals as it takes to tell it from 1."""
    number_format = "0." + "0" * _count_decimals(words.ratio_text(ratio))
    if mark:
        number_format += f'"{mark}"'
    return _StyledCell(ratio, style, number_format)


def _figure_cells(figures: LabelledFigures | None) -> list[Cell]:
    """Return the figure and its limit unrounded, but shown with the digits that the other formats print."""
    if figures is None:
        return [None, None]
    values = (figures.value, figures.limit)
    cells: list[Cell] = []
    for value, text in zip(values, format_apart(*values), strict=True):
        decimals = _count_decimals(format(Decimal(text), "f"))
        number_format = "0"
        if decimals:
            number_format += "." + "0" * decimals
        cells.append(_StyledCell(value, "cell", number_format))
    return cells


def _status_cell(status: Status) -> Cell:
    return _StyledCell(words.STATUS[status], status)


def _count_cell(count: int, status: Status) -> Cell:
    if not count:
        return None
    return _StyledCell(count, status)


def _write_summary(writer: _WorkbookWriter, report: Report) -> None:
    writer.start_sheet(Text("Summary", "汇总"), [34, 34] + [15] * 8)
    writer.add_lines(report.headline, style="title")
    writer.add_lines(*report.notes, report.results_left_out, report.sections_left_out, report.working_left_out)
    writer.add_row([])
    for fact in report.facts:
        writer.add_row(fact, "plain")
    writer.add_row([])
    if report.first_page:
        for building in report.first_page.buildings:
            _write_indices(writer, building)
    statuses = list(report.counted.summary)
    headings = [words.STATUS[status] for status in statuses]
    headings += [words.UNVERIFIED_MARK, Text("Greatest ratio", "最大比值")]
    writer.add_row([CHECK, Text("Clause", "依据"), *map(words.capital, headings)], "head")
    for check in report.by_check:
        cells: list[Cell] = [check.outcome.title, report.source(check.outcome)]
        cells += [_count_cell(check.counts[status], status) for status in statuses]
        cells += [check.unverified or None, _ratio_cell(check.ratio)]
        writer.add_row(cells)


def _write_indices(writer: _WorkbookWriter, building: Building) -> None:
    """The clause stands second, in the wide column of the summary."""
    table = tables.indices_table(building)
    if not table.rows:
        return
    writer.add_lines(table.title, style="title")
    title, *others, clause = table.columns
    writer.add_row([title, clause, *others], "head")
    for (name, *figures, _, source), row in zip(table.rows, building.indices, strict=True):
        writer.add_row([name, source, *figures, _status_cell(row.status)])
    writer.add_row([])


def _write_findings(writer: _WorkbookWriter, report: Report) -> None:
    writer.start_sheet(Text("Findings", "问题清单"), _COLUMNS.values())
    if report.is_grouped:
        writer.add_lines(_ONE_ROW_EACH)
    writer.add_lines(report.results_left_out)
    writer.add_table(
        list(_COLUMNS), (_finding_row(report.audit, result) for result in report.results), frozen_columns=2
    )


def _finding_row(audit: AuditResults, result: ReportedResult) -> list[Cell]:
    """Return a cell for each of `_COLUMNS`."""
    label = result.label
    outcome = result.outcome
    figures = labelled_figures(audit, result.index, outcome, result.demand, result.capacity)
    sentence = outcome.reason
    if figures:
        sentence = figures.sentence
    return [
        result.number,
        *label.names,
        outcome.title,
        _status_cell(outcome.status),
        sentence,
        *_figure_cells(figures),
        words.unit_name(outcome.unit),
        _ratio_cell(result.ratio),
        result.source,
        words.force(audit.book, outcome),
        words.evidence(outcome.basis.evidence),
        words.field_names(audit.book, outcome.basis.assumed),
        words.join_filled(SEMICOLON, result.discrepancies),
        words.join_filled(SEMICOLON, result.fixes),
        words.join_filled(SEMICOLON, result.decisions),
        label.file,
        label.row,
    ]


def _write_matrix(writer: _WorkbookWriter, report: Report) -> None:
    """Write a sheet with a row for each section and a column for each check."""
    titles = [check.outcome.title for check in report.by_check]
    writer.start_sheet(Text("Matrix", "验算矩阵"), [14, 13, 10, 12] + [13] * len(titles))
    legend = Text(
        "A number is a ratio, and over 1 is not met. * rests on an unverified rule. – does not apply.",
        "数值为比值，大于 1 即不满足。* 表示依据未核实的规则，– 表示不适用。",
    )
    if report.is_grouped:
        legend += Text(" Only the sections that have a finding are listed.", "仅列出存在问题的截面。")
    writer.add_lines(legend, report.sections_left_out)
    writer.sheet.set_row(writer.row, 62)
    writer.sheet.fit_to_pages(0, 0)
    writer.sheet.repeat_columns(0, 3)
    cells = _matrix_cells(report)
    rows: list[list[Cell]] = []
    for section in report.sections:
        *names, _ = section.label.names
        rows.append([*names, _status_cell(section.status), *cells[section.key]])
    writer.add_table([MEMBER, _STOREY, _SECTION, _VERDICT, *titles], rows, frozen_columns=4)


def _matrix_cells(report: Report) -> dict[int, list[Cell]]:
    """Return, by the key of each section, a cell for each check."""
    columns = {check.outcome.check: column for column, check in enumerate(report.by_check)}
    cells: dict[int, list[Cell]] = {section.key: [None] * len(columns) for section in report.sections}
    keys = pl.Series(list(cells), dtype=pl.UInt64)
    verdicts = verdicts_of(report.audit, keys)
    without_ratio = [_matrix_cell(outcome, None) for outcome in report.audit.outcomes]  # most cells are one of these
    for key, outcome_index, ratio in verdicts.select("section", "outcome", "ratio").iter_rows():
        outcome = report.audit.outcomes[outcome_index]
        if outcome.check not in columns:
            continue
        cell = without_ratio[outcome_index]
        if ratio is not None:
            cell = _matrix_cell(outcome, ratio)
        cells[key][columns[outcome.check]] = cell
    return cells


def _matrix_cell(outcome: Outcome, ratio: float | None) -> Cell:
    status = outcome.status
    mark = "*" if totals.is_unverified(outcome) else ""
    if ratio is not None:
        return _ratio_cell(ratio, status, mark)
    if status == "not_applicable":
        return _StyledCell("–", status)
    return _StyledCell(words.STATUS[status] + mark, status)


def _write_table(writer: _WorkbookWriter, table: Appendix) -> None:
    """Write a table on a sheet of its own, unless it has no rows."""
    if not table.rows:
        return
    writer.start_sheet(table.tab, [share * 3 // 2 for share in table.columns.values()])
    writer.add_lines(table.title, style="title")
    writer.add_lines(table.lead, table.left_out)
    writer.add_table(list(table.columns), table.rows, frozen_columns=0, style="prose")


def _write_working(writer: _WorkbookWriter, report: Report) -> None:
    if not report.to_work:
        return
    writer.start_sheet(Text("Working", "计算过程"), [7, 140])
    writer.add_lines(report.working_left_out)
    for result, explanation in report.explanations():
        page = Page(writer.lang)
        write_explanation(page, explanation)
        heading, *lines = page.lines
        writer.add_row([result.number, heading.plain], "head")
        for line in lines:
            writer.add_row([None, line.plain], "plain")
