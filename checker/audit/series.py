"""Makes each member's readings one section, in order, and gives each row what it takes from the others."""

from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

import polars as pl

from checker.base.errors import RccheckError, did_you_mean
from checker.base.text import Text
from checker.engine import masks
from checker.engine.scope import Scope
from checker.inputs.forces.combinations import GROUP, any_filled, column_or_null
from checker.inputs.problems import Problem
from checker.inputs.schedule import BAD, FILE, ROW, Schedule
from checker.inputs.sheet import CASE, ID, SECTION, STOREY
from checker.language.notation import doubt_column, from_rows_column
from checker.language.numbers import TOLERANCE, format_number
from checker.language.parser import parse
from checker.language.units import parse_unit
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.series import PLACE, Fill, Series

_HAS_SEVERAL_ROWS = pl.len().over(GROUP) > 1
_IS_FIRST_ROW = pl.col(GROUP).is_first_distinct()

_ORDER_MISSING = Text(
    "This member has several rows, so each reading needs this value.", "此构件有多行，每行读数都应填写此项。"
)
_ORDER_REPEATED = Text(
    "Row {row} of this member has the same value. Give each measuring point or variant its own “section”.",
    "与此构件第 {row} 行的值重复。不同的测点或方案请在“截面位置”列中区分。",
)
_SHARED_VALUE_DIFFERS = Text(
    "Row {row} gives this member another value. It holds for all the member's rows, so give it once.",
    "与此构件第 {row} 行的值不同。此项适用于该构件的所有行，填写一次即可。",
)
_MUST_BE_EMPTY = Text(
    "Where a member has several rows, this is worked out from them. Leave it empty.",
    "构件有多行读数时，此项由各行算得，请留空。",
)


class _SeriesFault(NamedTuple):
    """What is wrong with a column, and in which rows."""

    column: str
    message: Text
    rows: pl.DataFrame  # its column `other` is the number of the row that each disagrees with


@lru_cache(maxsize=16)
def series_of(book: Rulebook) -> Series | None:
    """The rulebook's series. It has at most one: the last that it states."""
    stated = []
    for edition in book.editions:
        stated += list(edition.sections.get("series", {}).values())
    if not stated:
        return None
    series = Series.model_validate(stated[-1])
    for name in series.fields:
        if name not in book.fields:
            why = Text("The series names “{name}”, which is no field.", "series 中的“{name}”不是输入项。")
            raise RccheckError(why.fill(name=name) + did_you_mean(name, book.fields))
    return series


def arrange_series(book: Rulebook, schedule: Schedule) -> None:
    """Numbers, orders and labels the rows of each series. Where no member has two rows, nothing changes."""
    series = series_of(book)
    frame = schedule.frame
    keys = [key for key in (ID, STOREY, SECTION) if key in frame]
    if series is None or not frame.select(keys).is_duplicated().any():
        return
    frame = frame.with_columns(column_or_null(frame, series.order).cast(pl.Float64).alias(series.order))
    frame = frame.with_row_index(GROUP).with_columns(pl.col(GROUP).first().over(keys))
    is_description = _is_description_row(book, series, frame)
    faulty_groups = []
    for fault in _find_faults(series, frame.filter(~pl.col(BAD)), is_description):
        for group, file, row, member, other_row in fault.rows.select(GROUP, FILE, ROW, ID, "other").iter_rows():
            header = schedule.headers.get((file, "", fault.column), fault.column)
            schedule.problems.append(Problem(fault.message.fill(row=other_row), file, row, header, member))
            faulty_groups.append(group)
    is_bad = pl.col(BAD).any().over(GROUP) | pl.col(GROUP).is_in(faulty_groups)
    frame = frame.with_columns(is_bad, *spread_shared(series, frame))
    frame = frame.filter(~is_description).sort(GROUP, pl.col(series.order), maintain_order=True)
    schedule.frame = frame.with_columns(_case_labels(book, series, frame, schedule).alias(CASE))


def _is_description_row(book: Rulebook, series: Series, frame: pl.DataFrame) -> pl.Expr:
    """Whether a row stands beside a member's readings and holds nothing but what they share."""
    reading_fields = [name for name, field in book.fields.items() if name not in series.shared and field.type != "text"]
    member_has_readings = pl.col(series.order).is_not_null().any().over(GROUP)
    return ~any_filled(frame, reading_fields) & member_has_readings


def _find_faults(series: Series, valid_rows: pl.DataFrame, is_description: pl.Expr) -> Iterator[_SeriesFault]:
    """Each fault that a series can have, with the rows that have it, if any."""

    def rows_where(rows: pl.DataFrame, is_wrong: pl.Expr, other_row: pl.Expr) -> pl.DataFrame:
        return rows.with_columns(other=other_row).filter(is_wrong)

    order = pl.col(series.order)
    row = pl.col(ROW)
    readings = valid_rows.filter(~is_description)

    lacks_order = order.is_null() & _HAS_SEVERAL_ROWS
    yield _SeriesFault(series.order, _ORDER_MISSING, rows_where(readings, lacks_order, row))

    repeats_order = order.is_not_null() & ~pl.struct(GROUP, order).is_first_distinct()
    repeats = rows_where(readings, repeats_order, row.first().over(GROUP, order))
    yield _SeriesFault(series.order, _ORDER_REPEATED, repeats)

    for name in (*series.alone, *series.fills):
        if name in valid_rows:
            is_typed = pl.col(name).is_not_null() & _HAS_SEVERAL_ROWS
            yield _SeriesFault(name, _MUST_BE_EMPTY, rows_where(readings, is_typed, row))

    for name in series.shared:
        if name not in valid_rows:
            continue
        first_value = pl.col(name).first().over(GROUP)
        if valid_rows[name].dtype.is_float():
            differs = ~pl.col(name).is_close(first_value, rel_tol=TOLERANCE)
        else:
            differs = pl.col(name) != first_value
        differing = rows_where(valid_rows.drop_nulls(name), differs, row.first().over(GROUP))
        yield _SeriesFault(name, _SHARED_VALUE_DIFFERS, differing)


def spread_shared(series: Series, frame: pl.DataFrame) -> Iterator[pl.Expr]:
    """Columns that give a shared value to all of a member's rows.

    A field that is needed `throughout` is in doubt on the rows that lack it, if another row of the member has it.
    """
    for name in series.shared:
        if name in frame:
            yield pl.col(name).drop_nulls().first().over(GROUP)
        if doubt_column(name) in frame:
            yield pl.col(doubt_column(name)).any().over(GROUP)
    for name in series.throughout:
        if name in frame or doubt_column(name) in frame:
            is_given = any_filled(frame, [name])
            in_doubt = column_or_null(frame, doubt_column(name)).fill_null(False)
            on_some_row = (is_given | in_doubt).any().over(GROUP)
            yield (on_some_row & ~is_given).alias(doubt_column(name))


def _case_labels(book: Rulebook, series: Series, frame: pl.DataFrame, schedule: Schedule) -> pl.Expr:
    """Labels each reading in the language of the table's header. Any name that the user gave the row follows."""
    order_headers = [header for (_, _, name), header in schedule.headers.items() if name == series.order]
    if all(header.isascii() for header in order_headers):
        wording = series.label("en")
    else:
        wording = series.label("zh")
    scale = parse_unit(book.fields[series.order].unit).scale
    labels = {}
    for value in frame[series.order].drop_nulls().unique():
        labels[value] = wording.replace(PLACE, format_number(value / scale, 6))
    label = pl.col(series.order).replace_strict(labels, default=None, return_dtype=pl.String)
    typed_label = column_or_null(frame, CASE).cast(pl.String)
    both_labels = pl.concat_str(label, typed_label, separator=" · ", ignore_nulls=True)
    return pl.when(_HAS_SEVERAL_ROWS).then(both_labels).otherwise(typed_label)


def fill_series(book: Rulebook, rows: pl.DataFrame) -> pl.DataFrame:
    """Works out the fields that come from other rows. `rows` must hold whole series. Call it again after any edit."""
    series = series_of(book)
    if series is None or GROUP not in rows or not rows.height:
        return rows
    for name, fill in series.fills.items():
        taken = _take_from_other_rows(Scope(book, rows), series, fill)
        value = pl.when(_HAS_SEVERAL_ROWS).then(taken["value"]).otherwise(column_or_null(rows, name))
        # Where another row should have given a value and has none, no default may stand in for it.
        is_lacking = taken["has_source"] & taken["value"].is_null()
        in_doubt = pl.when(_HAS_SEVERAL_ROWS).then(is_lacking).otherwise(column_or_null(rows, doubt_column(name)))
        rows = rows.with_columns(value.cast(pl.Float64).alias(name), in_doubt.alias(doubt_column(name)))
    return rows


def fields_from_other_rows(book: Rulebook, row: Mapping[str, object]) -> Collection[str]:
    """The fields of this row that were filled from other rows, not typed."""
    series = series_of(book)
    filled_fields = [name for name in book.fields if row.get(from_rows_column(name))]
    if series and GROUP in row:
        filled_fields += [name for name in series.fills if row.get(doubt_column(name)) is False]
    return filled_fields


def _take_from_other_rows(scope: Scope, series: Series, fill: Fill) -> pl.DataFrame:
    """For each row, the `value` that it takes, and `has_source`: whether there is any row to take one from."""

    def values_of(formula: str) -> pl.Series:
        return masks.spread(scope.value(parse(formula)), scope.frame.height)

    rows = scope.frame.select(GROUP, at=series.order).with_columns(source=values_of(fill.of).cast(pl.Float64))
    if fill.take == "interpolated":
        return _interpolate(rows, values_of(fill.back))
    if fill.take == "previous":
        return rows.select(value=pl.col("source").shift().over(GROUP), has_source=~_IS_FIRST_ROW)
    return _aggregate(rows.with_columns(counts=values_of(fill.when or "true")), fill)


def _aggregate(rows: pl.DataFrame, fill: Fill) -> pl.DataFrame:
    """The greatest or the sum of the rows that count. There is no value where one of those rows is unknown."""
    counts = pl.col("counts").fill_null(True)
    source = pl.when(counts).then(pl.col("source"))
    is_unknown = pl.col("counts").is_null() | (counts & pl.col("source").is_null())
    if fill.take == "greatest":
        value = source.max()
        any_unknown = is_unknown.any()
        has_source = counts.any()
    else:  # of the earlier rows only
        running = source.cum_sum() if fill.take == "sum_before" else source.cum_max()
        value = running.forward_fill().shift()
        any_unknown = is_unknown.cum_max().shift(fill_value=False)
        has_source = counts.cum_max().shift(fill_value=False)
    return rows.select(
        value=pl.when(~any_unknown.over(GROUP)).then(value.over(GROUP)), has_source=has_source.over(GROUP)
    )


def _interpolate(rows: pl.DataFrame, back: pl.Series) -> pl.DataFrame:
    """The value `back` before each row, on the straight line between the rows on either side of that point.

    There is no value before the first row.
    """
    at = pl.col("at")
    wanted = pl.col("wanted")
    source = pl.col("source")
    points = rows.select(GROUP, wanted=at - back, probe=at - back + TOLERANCE * at.abs()).with_row_index()
    segments = rows.with_columns(next_at=at.shift(-1).over(GROUP), next_source=source.shift(-1).over(GROUP))
    joined = points.sort("probe").join_asof(
        segments.drop_nulls("at").sort("at"), left_on="probe", right_on="at", by=GROUP, check_sortedness=False
    )
    share = (wanted - at) / (pl.col("next_at") - at)
    value = pl.when(share <= TOLERANCE).then(source).otherwise(source + share * (pl.col("next_source") - source))
    return joined.sort("index").select(value=value, has_source=at.is_not_null() | wanted.is_null())
