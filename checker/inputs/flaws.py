"""Cells that hold no usable value. A flaw travels in the cell's text, behind a character that no user can type."""

import re
from enum import StrEnum
from typing import NamedTuple

import polars as pl

from checker.base.text import Text
from checker.inputs.coding import FEW_CELLS

_SIGN = "\0"
# An error value as a spreadsheet writes it into a CSV, or leaves it after pasting values.
_ERROR_TEXT = (
    r"(?i)^\s*(?:#(?:N/A!?|NAME\?|(?:DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN|ERROR)!"
    r"|GETTING_DATA|\p{Han}+[!?]|#{2,})|(?:Err|错误)[:：]\d{3})\s*$"
)
# Every flawed cell has one of these characters.
_SUSPECT_CHARACTER = r"[\x00#:：]"


class Flaw(StrEnum):
    """Why a cell holds no usable value."""

    DATE = "date"
    ERROR = "error"
    UNCALCULATED = "uncalculated"
    STRUCK = "struck"
    PARTLY_STRUCK = "partly struck"
    DISGUISED = "disguised"  # the number format shows something other than the value


_MESSAGES = {
    Flaw.DATE: Text(
        "The spreadsheet has turned this into a date or time{cell}. Format the column as text and type it again.",
        "此单元格{cell}已被表格软件转换为日期或时间。请将该列设为文本格式后重新填写。",
    ),
    Flaw.ERROR: Text(
        "The formula gives an error, or was never calculated{cell}. Correct it and save the file again.",
        "公式结果为错误值，或尚未计算{cell}。请改正后重新保存文件。",
    ),
    Flaw.UNCALCULATED: Text(
        "The formula was saved without being calculated{cell}. "
        "Open the workbook in Excel or WPS, press Ctrl+Alt+F9 and save it, or type the value.",
        "公式未经计算即已保存{cell}。请用 Excel 或 WPS 打开，按 Ctrl+Alt+F9 重算后保存，或直接填写数值。",
    ),
    Flaw.STRUCK: Text(
        "“{text}” is struck out{cell}. Delete it, or remove the line through it.",
        "“{text}”带有删除线{cell}。请删除此内容，或取消删除线。",
    ),
    Flaw.PARTLY_STRUCK: Text(
        "Part of “{text}” is struck out{cell}. Delete that part, or remove the line through it.",
        "“{text}”的一部分带有删除线{cell}。请删除该部分，或取消删除线。",
    ),
    Flaw.DISGUISED: Text(
        "The cell holds {text}, but its number format shows something else{cell}. Set the format to General.",
        "单元格的值为 {text}，但其数字格式显示为其他内容{cell}。请将格式设为“常规”。",
    ),
}


class FlawedCell(NamedTuple):
    """A cell with a flaw, and the text that it holds."""

    flaw: Flaw
    address: str  # such as K3, where it is known
    text: str

    def encoded(self) -> str:
        """As one string, which can stand in a column of text."""
        return _SIGN + _SIGN.join(self)

    @property
    def message(self) -> Text:
        where = Text.same("")
        if self.address:
            where = Text(" (cell {address})", "（{address}）").fill(address=self.address)
        return _MESSAGES[self.flaw].fill(cell=where, text=self.text[:60])


def decode(cell: str) -> FlawedCell:
    """The flaw of a cell that `find_flawed` has found."""
    parts = cell.split(_SIGN, 3)
    if len(parts) == 4 and parts[1] in _MESSAGES:
        return FlawedCell(Flaw(parts[1]), parts[2], parts[3])
    return FlawedCell(Flaw.ERROR, "", cell)


def is_encoded(cell: str) -> bool:
    return cell.startswith(_SIGN)


def plain_text(cell: str) -> str:
    """The text of a cell, without any encoded flaw."""
    if is_encoded(cell):
        return decode(cell).text
    return cell


def find_flawed(cells: pl.Series) -> pl.Series:
    """The indexes of the flawed cells. An error value in plain text, such as #N/A, is a flaw too."""
    if cells.dtype != pl.String:
        return pl.Series(dtype=pl.UInt32)
    # One search of the whole column is quicker than a search of each cell.
    if not _has_suspect_character(cells):
        return pl.Series(dtype=pl.UInt32)
    return cells.str.contains(rf"^\x00|{_ERROR_TEXT}").arg_true()


def _has_suspect_character(cells: pl.Series) -> bool:
    if len(cells) <= FEW_CELLS:
        return bool(re.search(_SUSPECT_CHARACTER, "".join(filter(None, cells.to_list()))))
    return bool(cells.str.join("").str.contains(_SUSPECT_CHARACTER).any())


def has_flaw(cells: pl.Series, flaw: Flaw) -> pl.Series:
    """True for each cell that has this flaw."""
    return cells.str.starts_with(f"{_SIGN}{flaw}{_SIGN}").fill_null(False)
