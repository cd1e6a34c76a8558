"""A sheet's columns under the names that the rules know, with a record of how each was read."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import polars as pl

from checker.base.errors import RccheckError, fail
from checker.base.text import COMMA, NOTHING, Text
from checker.inputs import claims, flaws
from checker.inputs.columns import as_text
from checker.inputs.decimal_marks import read_decimal_commas
from checker.inputs.flaws import Flaw
from checker.inputs.headers import Headers
from checker.inputs.number_columns import are_all_below, as_hogging, has_minus_sign, larger_numbers
from checker.inputs.problems import Problem, Severity
from checker.inputs.sheet import KIND, LABELS, LEVEL, MODEL_ID, NOTE, SPAN, STOREY, Sheet
from checker.inputs.table import CellFault, TextColumn, TextTable, constant_column, fill_empty_cells
from checker.inputs.typed_units import parse_typed_unit, unit_for
from checker.inputs.vocabulary import HeaderMeaning
from checker.language.units import parse_unit
from checker.rulebook.schema.input_layouts import Layout
from checker.rulebook.schema.rules import Field

_LEFT_OUT = Text("left out", "不读取")
IN_METRES = Text("The header names no unit. The numbers were read as metres.", "表头未注明单位，已按米读取。")
_SLAB = "slab"
_WIDTHS = ("b", "size")
_NOT_RECOGNISED = Text("not recognised", "无法识别")


class ColumnReading(NamedTuple):
    """How one column was read. With an empty header, it is a remark on the whole sheet."""

    sheet: str
    header: str
    name: str
    unit: str
    remark: Text


class ColumnNamer:
    """Finds the name of each column of a sheet. `layout` is the sheet's foreign layout, if it has one."""

    def __init__(self, sheet: Sheet, headers: Headers, layout: str | None) -> None:
        self.sheet = sheet
        self.headers = headers
        self.layout = layout
        self.vocabulary = headers.vocabulary
        self.table = TextTable(self.vocabulary, len(sheet.rows))  # the columns that are read
        self.problems: list[Problem] = []
        self.mapping: list[ColumnReading] = []
        self.unknown: list[tuple[str, pl.Series]] = []
        self.implied: dict[str, TextColumn] = {}  # what headers say of their rows: 梁号 implies a beam
        self._gives_way: dict[str, bool] = {}  # for each column of the table
        self._compared: dict[str, TextColumn] = {}  # the columns of which the larger number is read
        self.usable = sheet.usable  # false when a problem with a header leaves no row fit to check
        for number, (header, cells) in enumerate(sheet.columns, 1):
            try:
                self._add_column(header or f"#{number}", cells, has_header=bool(header))
            except RccheckError as error:
                self.report(error.text, header)
                self._record_unread(header, error.text)
                self.usable = False
        if sheet.delimiter not in ("", ","):
            read_decimal_commas(self.table, self._number_columns(), sheet.delimiter)

    def report(self, why: Text, column: str, severity: Severity = "error") -> None:
        """Records a problem with a whole column."""
        self.problems.append(Problem(why, self.sheet.name, column=column, severity=severity))

    def _record_unread(self, header: str, remark: Text) -> None:
        self.mapping.append(ColumnReading(self.sheet.name, header, "", "", remark))

    def _add_column(self, header: str, cells: pl.Series, has_header: bool) -> None:
        meaning = self._choose_meaning(header, cells)
        if meaning is None and not self.layout:
            if has_header or as_text(cells).is_not_null().any():
                self.unknown.append((header, cells))
                self._record_unread(header, _NOT_RECOGNISED)
            return
        if meaning and meaning.entry.say:
            self.report(meaning.entry.say, header, "warning")
        if meaning is None or not meaning.name:
            self._record_unread(header, _LEFT_OUT)
            return
        if meaning.unit and self._holds_strips:
            meaning = meaning._replace(unit=self._unit_of_strip(meaning.name, meaning.unit))
        if not meaning.unit and not header.isascii() and self._is_in_metres(meaning.name, cells):
            meaning = meaning._replace(unit="m")
            self.report(IN_METRES, header, "warning")
        unit = self._checked_unit(meaning)
        column = self._typed_column(meaning, header, cells)
        if not header.isascii() and self._hogs(meaning.name) and not self._has_signed_supports:
            column = as_hogging(column)
        if meaning.entry.takes_larger:
            column = self._with_larger_numbers(meaning.name, column)
        self._store(meaning.name, column, meaning.entry.gives_way)
        for name, value in meaning.entry.gives.items():
            implied = constant_column(header, value, len(cells))
            empty = constant_column(header, None, len(cells))
            self.implied.setdefault(name, implied.filled_from(empty, column.is_filled))
        if not self.sheet.layout:
            self.mapping.append(ColumnReading(self.sheet.name, header, meaning.name, unit, self._remark(meaning)))

    @cached_property
    def _likely_layouts(self) -> dict[str, Layout]:
        """The layouts of which the sheet has a typical header."""
        if self.layout:  # it is another program's table
            return {}
        names = {self.headers.likeliest_name(header, self.layout) for header in self.sheet.headers}
        return {key: layout for key, layout in self.vocabulary.layouts.items() if names.intersection(layout.needs_any)}

    @cached_property
    def _holds_strips(self) -> bool:
        """Whether the rows are strips of one metre: the layout says so, or they are slabs with no width."""
        if any(layout.per_metre for layout in self._likely_layouts.values()):
            return True
        meanings = [meaning for header in self.sheet.headers for meaning in self.headers.read(header)[:1]]
        has_width = any(meaning.name in _WIDTHS for meaning in meanings)
        return not has_width and any(meaning.entry.gives.get(KIND) == _SLAB for meaning in meanings)

    def _hogs(self, name: str) -> bool:
        return any(entry.hogs for entry in self.vocabulary.entries.get(name, ()))

    @cached_property
    def _has_signed_supports(self) -> bool:
        """Whether any support moment of the sheet has a minus sign. One that has none may then be sagging."""
        for header, cells in self.sheet.columns:
            if self._hogs(self.headers.likeliest_name(header) or "") and has_minus_sign(cells):
                return True
        return False

    def _is_in_metres(self, name: str, cells: pl.Series) -> bool:
        """Whether every cell is a number that is too small to be such a length in millimetres."""
        limit = max((entry.metres_below for entry in self.vocabulary.entries.get(name, ())), default=0)
        return bool(limit) and not self.layout and are_all_below(cells, limit)

    def _stands_beside(self, names: Sequence[str], header: str, cells: pl.Series) -> bool:
        """Whether a row fills this column and one of the named ones, which does not just repeat its number."""
        text = as_text(cells)
        for other_header, other_cells in self.sheet.columns:
            if other_header != header and self.headers.likeliest_name(other_header) in names:
                last_part = as_text(other_cells).str.replace(r"^.*[xX×*] *", "")  # the depth of 1000×120
                repeats_number = (last_part == text) & text.str.contains(r"^\d+$")
                if (~repeats_number).any():
                    return True
        return False

    def belongs_here(self, name: str) -> bool:
        """False for a column of drawings that only another layout would read."""
        drawn = self.vocabulary.drawn.get(name)
        return drawn is None or not drawn.layout or drawn.layout in self._likely_layouts

    def _has_layout(self, name: str) -> bool:
        """Whether only one layout reads this column. Where that is the sheet's layout, this meaning comes first."""
        drawn = self.vocabulary.drawn.get(name)
        return bool(drawn and drawn.layout)

    def _unit_of_strip(self, name: str, unit: str) -> str:
        """The unit on a strip of one metre: kN·m for kN·m/m, and kN/m for kN/m². Any other unit stays as it is."""
        column = self.vocabulary.drawn.get(name) or self.vocabulary.fields.get(name)
        if column is None or not column.unit:
            return unit
        typed = parse_typed_unit(unit)
        per_metre = parse_unit(f"{column.unit}/m")
        if typed.dimension == per_metre.dimension and math.isclose(typed.scale, per_metre.scale):
            return column.unit
        return unit

    def _choose_meaning(self, header: str, cells: pl.Series) -> HeaderMeaning | None:
        """None if the header is not recognised. Raises an error if it is ambiguous."""
        if self.sheet.layout or self.sheet.headed_by_names:
            return HeaderMeaning(header)
        meanings = [meaning for meaning in self.headers.read(header, self.layout) if self._suits(meaning, cells)]
        if meanings and meanings[0].entry.loose and self._is_named_exactly(meanings[0].name, cells):
            return None
        for meaning in meanings:
            if meaning.entry.beside and self._stands_beside(meaning.entry.beside, header, cells):
                return meaning
        meanings = [meaning for meaning in meanings if not meaning.entry.beside]
        if not meanings:
            return None
        if meanings[0].name == LEVEL and not any(self.headers.may_mean(other, STOREY) for other in self.sheet.headers):
            return HeaderMeaning(STOREY)  # with no other column of storeys, this one names them
        if of_this_layout := [meaning for meaning in meanings if self._has_layout(meaning.name)]:
            meanings = of_this_layout
        names = dict.fromkeys(meaning.name for meaning in meanings if not meaning.entry.only_if)
        if len(names) > 1:
            raise fail(
                "This header may mean {names}. Say which on the review screen, or with --map.",
                "此表头可能指 {names}，请在审查界面中选择，或用 --map 指定。",
                names=COMMA.join(names),
            )
        return meanings[0]

    def _suits(self, meaning: HeaderMeaning, cells: pl.Series) -> bool:
        """Whether the meaning is possible for a column of this sheet that has these cells."""
        if not self.layout and meaning.name and meaning.name not in self.vocabulary.titles:
            return False  # the user has mapped it to a column of a foreign layout
        if not self.belongs_here(meaning.name):
            return False
        if self._lacks_other_half(meaning.name):
            return False
        if not meaning.entry.only_if:
            return True
        return as_text(cells).str.normalize("NFKC").str.contains(meaning.entry.only_if).any()

    def _is_named_exactly(self, name: str, cells: pl.Series) -> bool:
        """Whether a column with a header that is not loose holds this field, in a row that these cells fill too."""
        is_filled = as_text(cells).is_not_null()
        for header, other_cells in self.sheet.columns:
            meanings = self.headers.read(header, self.layout)
            if len(meanings) != 1 or meanings[0].name != name:
                continue
            entry = meanings[0].entry
            if not (entry.loose or entry.gives_way) and (is_filled & as_text(other_cells).is_not_null()).any():
                return True
        return False

    def _lacks_other_half(self, name: str) -> bool:
        """Whether the column is only a piece of a joined field, and the sheet has no column that completes it."""
        drawn = self.vocabulary.drawn.get(name)
        if not drawn or not drawn.needs or name not in self.vocabulary.joined_pieces:
            return False
        return not any(self.headers.likeliest_name(header) in drawn.needs for header in self.sheet.headers)

    def _with_larger_numbers(self, name: str, column: TextColumn) -> TextColumn:
        """The column with the larger numbers of an earlier one of its sort, which it replaces."""
        earlier = self._compared.get(name)
        if earlier and earlier.unit == column.unit and self.table.columns[name] is earlier:
            del self.table.columns[name]
            column = larger_numbers(earlier, column)
        self._compared[name] = column
        return column

    def _store(self, name: str, column: TextColumn, gives_way: bool) -> None:
        """Puts the column in the table. Two columns may hold one field if no row fills both, or if one gives way."""
        earlier = self.table.columns.get(name)
        if earlier is None:
            self.table.columns[name] = column
            self._gives_way[name] = gives_way
            return
        if self._gives_way[name] and not gives_way:
            self.table.columns[name] = fill_empty_cells(column, earlier)
            self._gives_way[name] = False
            return
        is_rival = self._gives_way[name] == gives_way and name != NOTE
        if is_rival and (earlier.text.is_not_null() & column.text.is_not_null()).any():
            raise fail(
                "The column {other} holds the same field. Remove one, or leave it out with --map HEADER=-.",
                "{other} 列也是此项。请删除其一，或用 --map 表头=- 略去。",
                other=earlier.header,
            )
        self.table.fill(name, column)
        self.table.columns[name] = self.table.columns[name]._replace(header=f"{earlier.header} / {column.header}")

    def _remark(self, meaning: HeaderMeaning) -> Text:
        remarks = []
        if not self.layout:
            remarks.append(self.vocabulary.titles[meaning.name])
        if meaning.mapped:
            remarks.append(Text("as mapped", "按指定的映射"))
        for name, value in meaning.entry.gives.items():
            remarks.append(Text.same(f"{name} = {value}"))
        return COMMA.join(filter(None, remarks))

    def _checked_unit(self, meaning: HeaderMeaning) -> str:
        """The name of the column's unit. Raises an error if the unit does not suit the column."""
        if self.layout:
            return _checked_foreign_unit(meaning, self.vocabulary.layouts[self.layout])
        if drawn := self.vocabulary.drawn.get(meaning.name):
            return unit_for(Field(title=NOTHING, unit=drawn.unit), meaning.unit).name
        field = self.vocabulary.fields[meaning.name]
        is_notation = field.type in ("bars", "stirrups")
        if is_notation and meaning.unit and parse_typed_unit(meaning.unit).name == "mm":
            return ""
        return unit_for(field, meaning.unit).name

    def _typed_column(self, meaning: HeaderMeaning, header: str, cells: pl.Series) -> TextColumn:
        """The column without its flaws. Numbers are quicker to convert than to code."""
        column = TextColumn(header, cells, meaning.unit, self.sheet.word_of_row.get(header))
        field = self.vocabulary.fields.get(meaning.name)
        if field is None or field.type != "number":
            column = column.coded()
        if flaws.find_flawed(column.words).is_empty():
            return column
        return column.with_cells(self._remove_flaws(meaning.name, header, column.cells))

    def _remove_flaws(self, name: str, header: str, cells: pl.Series) -> pl.Series:
        """The cells with the flawed ones emptied.

        Each flaw is a fault, unless it is in a note or a claim, which decide no verdict.
        """
        rows = flaws.find_flawed(cells)
        if rows.is_empty():
            return cells
        field = self.vocabulary.fields.get(name)
        is_remark = name == NOTE or name.startswith(claims.PREFIX)
        # An office's own field of text may well hold a date.
        takes_dates = field is not None and field.type == "text" and name not in (*LABELS, SPAN, MODEL_ID)
        texts: list[str | None] = []
        for row, cell in zip(rows, map(flaws.decode, cells.gather(rows)), strict=True):
            is_harmless = is_remark or (takes_dates and cell.flaw == Flaw.DATE)
            if not is_harmless:
                self.table.faults.append(CellFault(row, header, cell.message))
            if is_harmless and cell.flaw in (Flaw.DATE, Flaw.ERROR, Flaw.PARTLY_STRUCK):
                texts.append(cell.text)
            else:
                texts.append(None)
        return cells.clone().scatter(rows, pl.Series(texts, dtype=pl.String))

    def _number_columns(self) -> list[str]:
        """The names of the table's columns that hold numbers."""
        names = {name for name, field in self.vocabulary.fields.items() if field.type == "number"}
        names.update(name for name, entry in self.vocabulary.drawn.items() if entry.unit)
        if self.layout:
            names.update(self.vocabulary.layouts[self.layout].units)
        return [name for name in self.table.columns if name in names]


def _checked_foreign_unit(meaning: HeaderMeaning, layout: Layout) -> str:
    """A column of a foreign layout must state its unit, if it has one."""
    example = layout.units.get(meaning.name)
    if not example:
        return ""
    if not meaning.unit:
        raise fail(
            "This column's unit is not stated. Export with units, or give --map “{name}={name} ({unit})”.",
            "表中未注明此列的单位。请连同单位一起导出，或用 --map “{name}={name} ({unit})” 指定。",
            name=meaning.name,
            unit=example,
        )
    return unit_for(Field(title=NOTHING, unit=example), meaning.unit).name
