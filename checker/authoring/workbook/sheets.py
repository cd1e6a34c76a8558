"""The columns of the workbook, and the text of its cells."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.authoring.workbook.vocabulary import Term, is_named, vocabulary
from checker.base.errors import did_you_mean
from checker.base.text import COLON, COMMA, Text
from checker.base.yamlio import LineError
from checker.inputs.cells import BLANKS
from checker.inputs.files.workbooks.reader import read_tabs
from checker.inputs.files.workbooks.tabs import Tab, as_typed, column_letters, widest
from checker.inputs.flaws import decode, is_encoded, plain_text
from checker.inputs.vocabulary import folded
from checker.rulebook.loading.errors import Faults

COLUMNS = {
    "clause": Term(title=Text("Clause", "条文号"), names=("条文", "条款", "条款号")),
    "members": Term(title=Text("Members", "构件"), names=("构件类型", "适用构件", "member")),
    "use": Term(title=Text("Use", "用途"), names=("构件用途",)),
    "grade": Term(title=Text("Seismic grade", "抗震等级")),
    "exposure": Term(title=Text("Exposure", "环境类别")),
    "place": Term(title=Text("Storey", "楼层部位"), names=("楼层", "部位")),
    "other": Term(title=Text("Other conditions", "其他条件"), names=("条件",)),
    "quantity": Term(title=Text("Quantity", "项目"), names=("控制项目", "指标")),
    "bound": Term(title=Text("Must be", "要求")),
    "limit": Term(title=Text("Limit", "限值"), names=("数值",)),
    "force": Term(title=Text("Force", "严格程度"), names=("强制程度", "效力")),
    "note": Term(title=Text("Note", "备注"), names=("说明", "notes", "remark", "remarks")),
}
NAME_LABEL = Term(title=Text("Standard", "标准名称"))
SAMPLE_MARK = Term(title=Text("Example", "示例"))
HELP_SHEETS = (Term(title=Text("Quantities", "可限定的项目")), Term(title=Text("Members and conditions", "构件与条件")))
_SERIAL_NUMBER = Term(title=Text("No.", "序号"))
_REQUIRED = ("clause", "members", "quantity", "limit")
_HEADINGS_OF_A_TABLE = 3
_ROWS_ABOVE_HEADINGS = 20
_MOST_ROWS = 500
_MOST_COLUMNS = 100
_LONGEST_CELL = 300
_NOT_READ = Text(
    "this sheet has no headings such as Clause and Quantity, and was not read.",
    "此工作表没有“条文号”“项目”等表头，未予读取。",
)
_HIDDEN = Text("this sheet is hidden. Show it, or delete it.", "此工作表已隐藏。请取消隐藏或将其删除。")
_CHANGED_SAMPLE = Text(
    "this example has been changed, but an example is never applied. Type its clause number, or delete the row.",
    "此行已被改动，但示例行不会生效。请改填条文号，或删除此行。",
)


class TypedRow(NamedTuple):
    """One row as it was typed. `cells` and `letters` are by the keys of `COLUMNS`."""

    sheet: str  # with its file
    number: int
    cells: dict[str, str]
    letters: dict[str, str]

    def error(self, column: str, why: Text) -> LineError:
        """An error in one cell."""
        place = COLUMNS[column].title
        if column in self.letters:
            wording = Text("column {letter} ({title})", "{letter} 列（{title}）")
            place = wording.fill(letter=self.letters[column], title=place)
        return RowError(self.sheet, self.number, place + COLON + why)


class RowError(LineError):
    """An error in a row of a sheet."""

    def __init__(self, sheet: str, row: int, why: Text) -> None:
        super().__init__(sheet, row, why)
        wording = Text("{sheet}, row {row}, {why}", "{sheet} 第 {row} 行 {why}")
        self.text = wording.fill(sheet=sheet, row=row, why=why)


@dataclass
class TypedStandard:
    """What a workbook holds, less its examples."""

    name: str = ""
    rows: list[TypedRow] = field(default_factory=list)


def read_standard(data: bytes, file: str, faults: Faults) -> TypedStandard:
    """The rows of every sheet that has the headings."""
    standard = TypedStandard()
    for tab in read_tabs(data, file):
        sheet = f"{file} [{tab.name}]"
        if len(tab.rows) > 10 * _MOST_ROWS or widest(tab.rows) > _MOST_COLUMNS:
            faults.add(LineError(sheet, None, Text("this sheet is too large.", "此工作表过大。")))
            continue
        grid = _text_grid(tab)
        head = _heading_index(grid)
        if head is None:
            is_help = any(is_named(term, tab.name) for term in HELP_SHEETS)
            if not is_help and any(map(any, grid)):
                faults.warn(LineError(sheet, None, _NOT_READ))
        elif not tab.visible:
            faults.add(LineError(sheet, None, _HIDDEN))
        else:
            for warning in tab.warnings:
                faults.warn(LineError(sheet, None, warning))
            standard.name = standard.name or _name_in(grid[:head])
            numbers = [number + 1 for number in tab.numbers]
            standard.rows += _rows_of(sheet, grid[head:], numbers[head:], faults)
    if len(standard.rows) > _MOST_ROWS:
        why = Text("it holds more than {most} rows.", "规定超过 {most} 行。")
        raise LineError(file, None, why.fill(most=_MOST_ROWS))
    return standard


def _text_grid(tab: Tab) -> list[list[str]]:
    """The cells as text. A cell that is merged down a column stands in each of its rows."""
    width = widest(tab.rows)
    grid = [[_cell_text(cell) for cell in row] + [""] * (width - len(row)) for row in tab.rows]
    for (top, first), (bottom, _) in tab.merged[: _MOST_ROWS * len(COLUMNS)]:
        if first < width:
            for index in tab.row_indexes(top, bottom):
                grid[index][first] = _cell_text(tab.value((top, first)))
    return grid


def _cell_text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.12g}"
    text = as_typed(cell)
    if is_encoded(text):
        return text
    printable = "".join(letter for letter in " ".join(text.split()) if letter.isprintable())
    if printable in BLANKS:
        return ""
    return printable


def _column_of(heading: str) -> str | None:
    name = plain_text(heading).strip("*＊ ")
    return next((key for key, term in COLUMNS.items() if is_named(term, name)), None)


def _heading_index(grid: list[list[str]]) -> int | None:
    for index, cells in enumerate(grid[:_ROWS_ABOVE_HEADINGS]):
        columns = set(map(_column_of, cells))
        if len(columns & set(_REQUIRED)) >= _HEADINGS_OF_A_TABLE:
            return index
    return None


def _name_in(rows: list[list[str]]) -> str:
    """The first filled cell to the right of the label."""
    for cells in rows:
        filled = [plain_text(cell) for cell in cells if cell]
        if len(filled) > 1 and is_named(NAME_LABEL, filled[0]):
            return filled[1][:_LONGEST_CELL]
    return ""


def _rows_of(sheet: str, grid: list[list[str]], numbers: list[int], faults: Faults) -> Iterator[TypedRow]:
    """The rows below the headings, which are the first row of `grid`."""
    indexes = _column_indexes(sheet, grid, numbers[0], faults)
    letters = {key: column_letters(index) for key, index in indexes.items()}
    if missing := [COLUMNS[key].title for key in _REQUIRED if key not in indexes]:
        why = Text("these headings are missing: {names}.", "缺少表头：{names}。")
        faults.add(RowError(sheet, numbers[0], why.fill(names=COMMA.join(missing))))
        return
    for number, cells in zip(numbers[1:], grid[1:], strict=True):
        typed = dict.fromkeys(COLUMNS, "") | {key: cells[index] for key, index in indexes.items()}
        row = TypedRow(sheet, number, typed, letters)
        if not any(text for key, text in typed.items() if key != "note"):
            continue
        if _is_marked_as_sample(row):
            if not _is_unchanged_sample(row):
                faults.add(row.error("clause", _CHANGED_SAMPLE))
        elif errors := list(_unusable_cells(row)):
            for error in errors:
                faults.add(error)
        else:
            yield row


def _column_indexes(sheet: str, grid: list[list[str]], number: int, faults: Faults) -> dict[str, int]:
    """Where each column is. A filled column that is not known is an error, because it may narrow the rows."""
    indexes: dict[str, int] = {}
    for index, heading in enumerate(grid[0]):
        key = _column_of(heading)
        if key and key not in indexes:
            indexes[key] = index
        elif any(cells[index] for cells in grid[1:]) and not is_named(_SERIAL_NUMBER, heading):
            why = Text(
                "column {letter}: the heading “{heading}” is empty, repeated or not known. "
                "Move its cells to Other conditions or to Note.",
                "{letter} 列：表头“{heading}”为空、重复或无法识别。请将该列内容移至“其他条件”或“备注”。",
            ).fill(letter=column_letters(index), heading=plain_text(heading))
            known = [word for term in COLUMNS.values() for word in term.words]
            faults.add(RowError(sheet, number, why + did_you_mean(heading, known)))
    return indexes


def _unusable_cells(row: TypedRow) -> Iterator[LineError]:
    for column, text in row.cells.items():
        if is_encoded(text):
            yield row.error(column, decode(text).message)
        elif len(text) > _LONGEST_CELL:
            why = Text("it is longer than {most} characters.", "内容超过 {most} 个字符。")
            yield row.error(column, why.fill(most=_LONGEST_CELL))


def _is_marked_as_sample(row: TypedRow) -> bool:
    return folded(plain_text(row.cells["clause"])).startswith(tuple(map(folded, SAMPLE_MARK.words)))


def _is_unchanged_sample(row: TypedRow) -> bool:
    typed = {
        key: unicodedata.normalize("NFKC", plain_text(text))
        for key, text in row.cells.items()
        if text and key not in ("clause", "note")
    }
    for sample in vocabulary().sample_rows:
        kept = {key: text for key, text in sample.items() if key in row.letters}  # a column may have been deleted
        if kept.keys() == typed.keys() and all(typed[key] in (text.en, text.zh) for key, text in kept.items()):
            return True
    return not typed
