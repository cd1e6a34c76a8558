"""Members as they were typed, from any source."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import chain
from numbers import Number
from typing import Any, NamedTuple

import polars as pl

from checker.base.errors import fail
from checker.base.text import Text
from checker.inputs.drawings.sketch import PlanSketch
from checker.inputs.limits import check_table_size
from checker.inputs.notes.records import Statement
from checker.inputs.problems import Problem, Unread

ID = "id"
STOREY = "storey"
TITLED_STOREY = "titled_storey"
SECTION = "section"
CASE = "case"
SPAN = "span_label"
KIND = "kind"
NOTE = "note"
MODEL_ID = "model_id"
BUILDING = "building"
LEVEL = "level"
TOWER = "tower"
DIRECTION = "direction"
BUILDING_NAME = "building_name"
LABELS = (ID, STOREY, SECTION, CASE)  # together they tell one row from another


Cell = tuple[int, int]  # row and column, from 0


class GridPlaces(NamedTuple):
    """Where a table stands in the grid that it was read from."""

    headers: list[tuple[str, Cell]]
    members: list[dict[str, Cell]] | None = (
        None  # of a transposed table: for each row of the sheet, its cells by header
    )


@dataclass
class Sheet:
    """One table of input.

    `columns` hold text or numbers, under their headers as typed. `rows` holds the row numbers that the user sees.
    """

    name: str
    columns: list[tuple[str, pl.Series]]
    rows: pl.Series
    problems: list[Problem] = field(default_factory=list)
    file: str = ""  # differs from `name` for a sheet of a workbook
    delimiter: str = ""
    places: GridPlaces | None = None
    layout: str | None = None  # set when the file's content, not its header, shows the layout
    holds_forces: bool = False
    usable: bool = True  # false when a problem with the header leaves no row fit to check
    headed_by_names: bool = False  # its headers are the names of fields, not typed by a user
    doubted: list[str] = field(default_factory=list)  # fields whose empty cells are unknown, and take no default
    shared: dict[str, str] = field(default_factory=dict)  # by field, values for all its rows
    statements: list[Statement] = field(default_factory=list)  # of its own notes
    general_statements: list[Statement] = field(default_factory=list)  # of notes that hold for the whole workbook
    titled_storey: str | None = None  # as in 二层梁配筋表
    unread: list[Unread] = field(default_factory=list)
    plans: list[PlanSketch] = field(default_factory=list)  # of a drawing
    joined_files: list[str] = field(default_factory=list)  # other files that gave some of its cells
    merged_files: dict[str, str] = field(default_factory=dict)  # the `name` and `file` of each sheet merged into it
    word_of_row: dict[str, pl.Series] = field(default_factory=dict)  # by header, for coded columns; see `TextColumn`
    file_of_row: pl.Series | None = None  # for each row of a merged sheet, the name of the one that it comes from

    @property
    def headers(self) -> list[str]:
        return [header for header, _ in self.columns]

    def name_at(self, index: int) -> str:
        """The name under which the row with this index is reported."""
        if self.file_of_row is None:
            return self.name
        return str(self.file_of_row[index])


def unread_sheet(name: str, why: Text) -> Sheet:
    """An empty sheet with a warning. It stands for a sheet that is skipped."""
    return Sheet(name, [], pl.Series(dtype=pl.UInt32), [Problem(why, name, severity="warning")])


def from_records(name: str, records: Iterable[tuple[int, Any]]) -> Sheet:
    """A sheet from pairs of a row number and a mapping, with one pair for each member."""
    rows = []
    members = []
    problems = []
    for row, record in records:
        if record_problems := _record_problems(record, name, row):
            problems += record_problems
        else:
            rows.append(row)
            members.append(record)
    headers = dict.fromkeys(chain.from_iterable(members))
    check_table_size(name, len(members), len(headers))
    columns = []
    for header in headers:
        cells = _text_column(member.get(header) for member in members)
        columns.append((str(header), cells))
    return Sheet(name, columns, pl.Series(rows, dtype=pl.UInt32), problems)


def _record_problems(record: Any, name: str, row: int) -> list[Problem]:
    if not isinstance(record, Mapping):
        return [Problem(Text("A member is a set of named fields.", "构件应由“字段: 值”组成。"), name, row)]
    problems = []
    for key, value in record.items():
        if not isinstance(value, str | Number | None):
            why = Text("Give a single value, not a list or a group.", "应为单个值，不能是列表或分组。")
            problems.append(Problem(why, name, row, str(key)))
    return problems


def from_frame(frame: Any) -> Sheet:
    """A sheet from a Polars or pandas frame. In pandas NaN marks an empty cell; in Polars it is a bad number."""
    if isinstance(frame, pl.LazyFrame):
        frame = frame.collect()
    columns = []
    if isinstance(frame, pl.DataFrame):
        for column in frame:
            if column.dtype.is_nested() or column.dtype.is_object():
                raise fail("Column {name} must hold numbers or text.", "{name} 列应为数值或文本。", name=column.name)
            columns.append((column.name, column))
    else:
        for header, pandas_column in frame.items():
            values = pandas_column.astype(object).where(pandas_column.notna(), None)
            columns.append((str(header), _text_column(values)))
    rows = pl.int_range(1, len(frame) + 1, dtype=pl.UInt32, eager=True)
    return Sheet("", columns, rows)


def _text_column(values: Iterable[object]) -> pl.Series:
    return pl.Series([_cell_text(value) for value in values], dtype=pl.String)


def _cell_text(value: object) -> str | None:
    if value is None:
        return None
    if isinstance(value, float):
        return str(value).removesuffix(".0")
    return str(value).encode(errors="replace").decode()
