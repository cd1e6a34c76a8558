"""Turns a table of storeys as people type it into a row for each storey and direction."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import replace

import polars as pl

from checker.base.text import Text
from checker.inputs.coding import nulls_like
from checker.inputs.columns import as_text
from checker.inputs.folders.summary_rows import labels_of
from checker.inputs.headers import Headers
from checker.inputs.problems import Problem
from checker.inputs.sheet import BUILDING, DIRECTION, ID, KIND, LEVEL, SECTION, STOREY, Sheet, from_records
from checker.inputs.vocabulary import STOREY_TOPIC
from checker.rulebook.schema.summaries import DIRECTIONS

BASEMENT = "basement"
_ABOVE_GROUND = re.compile(
    r"(?:第|地上|store?y|floor|level|[FL])? *(?P<number>[1-9]\d{0,2})(?:\.0)? *[层楼F]?", re.IGNORECASE
)
_BELOW_GROUND = re.compile(r"(?:-|B|地下|负) *(?P<number>[1-9]\d?) *[层F]?", re.IGNORECASE)
_ROOF = re.compile(r"屋|顶|机房|构架|水箱|roof|^RF?$", re.IGNORECASE)
_NO_STOREY = re.compile(r"最大|最小|限值|规范|平均|合计|总计|max|min|limit|total", re.IGNORECASE)
_LONGEST_NAME = 8  # characters; a longer text beside no figure is a remark
_FIGURE = re.compile(r"\s*[-+]?\.?\d")
_RANGE = re.compile(r"(?P<first>\d{1,3}) *[层F]? *[-~—–至到] *(?P<last>\d{1,3}) *[层F]?")
_CHINESE_NUMBER = re.compile(r"(?:(?P<tens>[二三四五六七八九]?)十)?(?P<ones>[一二三四五六七八九首]?)(?=[层楼])")
_CHINESE_DIGITS = {"首": 1} | {digit: value for value, digit in enumerate("一二三四五六七八九", 1)}


def is_storey_table(sheet: Sheet, headers: Headers) -> bool:
    """Whether the sheet names storeys and no members, and has a figure of a storey."""
    if sheet.layout or sheet.holds_forces or headers.foreign_layout(sheet.headers):
        return False
    if any(headers.may_mean(header, ID) for header in sheet.headers):
        return False
    fields = headers.vocabulary.fields
    names = [headers.likeliest_name(header) for header in sheet.headers]
    has_figures = any(name in fields and fields[name].topic == STOREY_TOPIC for name in names)
    return has_figures and _storey_labels(sheet, headers) is not None


def storey_rows(sheet: Sheet, headers: Headers) -> Sheet:
    """The table with its rows repeated for each storey of a range, and for each direction if it has no such column."""
    labels = _storey_labels(sheet, headers)
    assert labels is not None
    directions = _column(sheet, headers, DIRECTION)
    problems = list(sheet.problems)
    indexes = []
    row_labels = []
    for index in _filled_rows(sheet):
        if labels[index] is None:
            problems.append(Problem(Text("The storey has no name.", "缺少层号。"), sheet.name, sheet.rows[index]))
            continue
        if _NO_STOREY.search(labels[index]) or _is_remark(labels[index], sheet, index):
            why = Text("“{label}” is no storey. The row was not read.", "“{label}”不是楼层，此行未予读取。")
            problems.append(Problem(why.fill(label=labels[index]), sheet.name, sheet.rows[index], severity="warning"))
            continue
        row_directions: Sequence[str] = DIRECTIONS
        if directions is not None and directions[index]:
            row_directions = [directions[index]]
        for label in _storeys_of_range(labels[index]):
            for direction in row_directions:
                indexes.append(index)
                row_labels.append(labels_of(STOREY, direction) | {STOREY: label, SECTION: direction[0].upper()})
    cells = pl.DataFrame(row_labels, schema=dict.fromkeys((ID, KIND, STOREY, DIRECTION, SECTION), pl.String))

    columns = list(cells.to_dict().items())
    replaced = cells.columns
    if _column(sheet, headers, STOREY) is None:
        replaced.append(LEVEL)
    for header, column in sheet.columns:
        if not any(headers.may_mean(header, name) for name in replaced):
            columns.append((header, _in_its_direction(header, column.gather(indexes), cells[SECTION], headers)))
    for name, column in _places(cells[STOREY].to_list()).items():
        is_typed = any(headers.likeliest_name(header) == name for header, _ in columns)
        if name in headers.vocabulary.fields and not is_typed:
            columns.append((headers.vocabulary.titles[name].zh, column))
    return replace(sheet, columns=columns, rows=sheet.rows.gather(indexes), problems=problems)


def building_rows(name: str, facts: Mapping[str, str], headers: Headers) -> Sheet:
    """The building's row for each direction, from facts by their headers."""
    sheet = from_records(name, enumerate([labels_of(BUILDING, direction) for direction in DIRECTIONS], 1))
    sections = pl.Series([direction.upper() for direction in DIRECTIONS])
    for header, value in facts.items():
        sheet.columns.append((header, _in_its_direction(header, pl.Series([value] * len(sections)), sections, headers)))
    return sheet


def _column(sheet: Sheet, headers: Headers, name: str) -> pl.Series | None:
    for header, column in sheet.columns:
        if headers.may_mean(header, name):
            return as_text(column)
    return None


def _storey_labels(sheet: Sheet, headers: Headers) -> pl.Series | None:
    labels = _column(sheet, headers, STOREY)
    if labels is None:
        return _column(sheet, headers, LEVEL)
    return labels


def _filled_rows(sheet: Sheet) -> list[int]:
    is_filled = [pl.lit(as_text(column)).is_not_null() for _, column in sheet.columns]
    return pl.select(pl.any_horizontal(is_filled).arg_true()).to_series().to_list()


def _is_remark(label: str, sheet: Sheet, index: int) -> bool:
    """Whether the row is a line of text: it has no figure, and its label names no storey."""
    is_roof = _ROOF.search(label) and len(label) <= _LONGEST_NAME
    if is_roof or _storey_number(_storeys_of_range(label)[0]) is not None:
        return False
    cells = [as_text(column)[index] for _, column in sheet.columns]
    return not any(_FIGURE.match(cell) for cell in cells if cell and cell != label)


def _in_its_direction(header: str, cells: pl.Series, sections: pl.Series, headers: Headers) -> pl.Series:
    """The cells, emptied in the rows of the other direction if the header names one."""
    meanings = headers.read(header)
    if not meanings or not meanings[0].direction:
        return cells
    return cells.zip_with(sections == meanings[0].direction.upper(), nulls_like(cells, 1))


def _storeys_of_range(label: str) -> list[str]:
    """3, 4 and 5 for 3~5."""
    match = _RANGE.fullmatch(unicodedata.normalize("NFKC", label))
    if not match or int(match["first"]) > int(match["last"]):
        return [label]
    return [str(number) for number in range(int(match["first"]), int(match["last"]) + 1)]


def _as_digits(number: re.Match[str]) -> str:
    if not number[0]:
        return ""
    value = _CHINESE_DIGITS.get(number["ones"], 0)
    if number["tens"] is not None:
        value += 10 * _CHINESE_DIGITS.get(number["tens"], 1)
    return str(value)


def _storey_number(label: str) -> int | None:
    """3 for 3F or 三层, and -1 for B1. None for a name such as 屋面."""
    plain = _CHINESE_NUMBER.sub(_as_digits, unicodedata.normalize("NFKC", label))
    if match := _ABOVE_GROUND.fullmatch(plain):
        return int(match["number"])
    if match := _BELOW_GROUND.fullmatch(plain):
        return -int(match["number"])
    return None


def _places(labels: list[str]) -> dict[str, pl.Series]:
    """Each row's level from the bottom, and whether it is a basement if some storeys are named so.

    Roofs have no number. They continue the table upwards, if they are listed beyond all the storeys that have one.
    """
    numbers = {label: _storey_number(label) for label in labels}
    known = [number for number in numbers.values() if number is not None]
    if not known:
        return {}
    upwards = list(numbers)
    if known[0] > known[-1] or _ROOF.search(upwards[0]):
        upwards.reverse()
    highest = max(known)
    top_index = max(index for index, label in enumerate(upwards) if numbers[label] is not None)
    for count, label in enumerate(upwards[top_index + 1 :], 1):
        if not _ROOF.search(label) or len(known) < 2 or highest < 0:
            break
        numbers[label] = highest + count

    basements = max(0, -min(known))
    levels = {}
    for label, number in numbers.items():
        if number is not None:
            levels[label] = number + basements + (number < 0)
    places = {LEVEL: pl.Series([levels.get(label) for label in labels], dtype=pl.Int64)}
    if basements:
        places[BASEMENT] = (places[LEVEL] <= basements).cast(pl.String)
    return places
