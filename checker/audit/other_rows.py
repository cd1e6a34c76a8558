"""What a row learns from the other rows of the input: values, gaps, and what an empty cell means."""

from collections.abc import Collection, Iterator, Mapping
from functools import cache, lru_cache, partial

import polars as pl

from checker.engine import masks
from checker.engine.places import Places
from checker.engine.scope import Scope
from checker.inputs.coding import nulls_like
from checker.inputs.forces.combinations import column_or_null
from checker.inputs.forces.join import FORCE_FILE
from checker.inputs.frames import first_of_group, with_columns
from checker.inputs.schedule import FILE, PART
from checker.inputs.sheet import KIND
from checker.language.notation import doubt_column, from_rows_column, gap_column, none_column, ordinary_column
from checker.language.parser import parse
from checker.language.syntax import Constant
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.rules import Field, FromRows


def files_marking_exceptions(book: Rulebook, *tables: pl.DataFrame) -> dict[str, list[str]]:
    """By field, the files that fill it on some rows and never with its assumed value."""
    asked = _asked_fields(book)
    files_by_field: dict[str, list[str]] = {}
    for table in tables:
        for name in sorted(asked.intersection(table.columns)):
            ordinary_values = _ordinary_values(book.fields[name])
            if not ordinary_values:
                continue
            files = table[FILE].filter(table[name].is_not_null())
            ordinary_files = files.filter(table[name].drop_nulls().is_in(ordinary_values))
            files_by_field.setdefault(name, []).extend(_distinct_files(files) - _distinct_files(ordinary_files))
    return {name: files for name, files in files_by_field.items() if files}


def _distinct_files(files: pl.Series) -> set[str]:
    """The rows of a file mostly stand together, and comparing neighbours is quicker than hashing."""
    return {*files[:1], *files[1:].filter(files[1:] != files[:-1])}


@lru_cache(maxsize=32)
def _asked_fields(book: Rulebook) -> set[str]:
    """The fields that settle unstated facts."""
    asked: set[str] = set()
    for name, field in book.fields.items():
        asked.update(case.asks or name for case in field.branches if case.might_be)
    for name, quantity in book.quantities.items():  # one with a single `value` asks nothing
        asked.update(case.asks or name for case in quantity.cases if case.might_be)
    return asked


def _ordinary_values(field: Field) -> list[str | bool]:
    """The values that are assumed for an empty cell. A number has no exceptions, so it has no ordinary value."""
    if field.type not in ("flag", "choice"):
        return []
    assumed = [parse(case.value) for case in field.branches if case.assumed and case.value]
    return [expr.value for expr in assumed if isinstance(expr, Constant) and expr.value is not None]


def mark_ordinary(rows: pl.DataFrame, files_by_field: Mapping[str, list[str]]) -> pl.DataFrame:
    """Marks, for each field, the rows that come from the files that `files_marking_exceptions` found."""
    if not files_by_field:
        return rows
    files_of_rows = pl.DataFrame([rows[column] for column in (FILE, FORCE_FILE) if column in rows])
    marks = files_of_rows.select(
        pl.any_horizontal(pl.all().is_in(files)).fill_null(False).alias(ordinary_column(field))
        for field, files in files_by_field.items()
    )
    return with_columns(rows, marks)


def mark_gaps(book: Rulebook, schedule: pl.DataFrame) -> pl.DataFrame:
    """Marks the empty cells of a column that other rows of the same file and kind fill."""
    present = set(schedule.columns)
    groups = cache(partial(first_of_group, schedule, (FILE, KIND, PART)))
    gaps = []
    for name, field in book.fields.items():
        if field.expected_if_listed and name in present:
            is_filled = masks.known(schedule[name])
            if none_column(name) in present:
                is_filled = masks.union([is_filled, masks.where(schedule[none_column(name)])])
            is_gap = masks.spread(masks.NONE, schedule.height)
            if is_filled is not masks.NONE and is_filled is not masks.ALL:
                is_gap = ~is_filled & groups().is_in(groups().filter(is_filled).unique().implode())
            gaps.append(is_gap.alias(gap_column(name)))
    return with_columns(schedule, gaps)


def fill_from_rows(
    book: Rulebook,
    rows: pl.DataFrame,
    only: Collection[str] | None = None,
    places: Places | None = None,
    apart_by: tuple[str, ...] = (FILE,),
) -> pl.DataFrame:
    """Fills the empty cells of each field that has `from_rows`, or `only` of some.

    `places` is the whole input. Rows that differ in a column of `apart_by` take nothing from each other.
    """
    sources = {name: field.from_rows for name, field in book.fields.items() if field.from_rows}
    if only is not None:
        sources = {name: sources[name] for name in only}
    if not sources or not rows.height:
        return rows
    columns: list[pl.Series] = []
    groups_by = cache(partial(first_of_group, rows))
    with Scope(book, rows, places=places) as scope:
        for name, source in sources.items():
            row_counts = scope.value(parse(source.when or "true"))
            if masks.where_not(row_counts) is not masks.ALL:
                row_values = scope.value(parse(source.of))
                table = _values_of_groups(groups_by((*apart_by, *source.same)), row_counts, row_values, source)
                columns += _fill_field(rows, name, table)
    return with_columns(rows, columns)


def _values_of_groups(
    groups: pl.Series, row_counts: pl.Series, row_values: pl.Series, source: FromRows
) -> pl.DataFrame:
    """For each row, the `_value` of its group. It is `_uncertain` if a row that lacks its own could change it."""
    height = len(groups)
    table = pl.DataFrame(
        {"group": groups, "counts": masks.spread(row_counts, height), "value": masks.spread(row_values, height)}
    )
    if (groups[1:] > groups[:-1]).all():  # each row is a group by itself
        value = pl.when("counts").then("value")
        return table.select(_value=value, _uncertain=pl.col("counts").fill_null(True) & value.is_null())
    table = table.filter(pl.col("counts").fill_null(True)).select("group", value=pl.when("counts").then("value"))
    is_uncertain = pl.col("value").null_count() > 0
    group_value = pl.col("value").max()
    if source.take == "least":
        group_value = pl.col("value").min()
    by_group = table.group_by("group").agg(_value=group_value, _uncertain=is_uncertain)
    if source.take == "any":
        by_group = by_group.with_columns(pl.col("_uncertain") & ~pl.col("_value").fill_null(False))
    positions = pl.int_range(by_group.height, dtype=pl.UInt32, eager=True)
    position_of_row = nulls_like(positions, height).scatter(by_group["group"], positions)[groups]
    return pl.DataFrame([by_group["_value"][position_of_row], by_group["_uncertain"][position_of_row].fill_null(False)])


def _fill_field(rows: pl.DataFrame, name: str, group_values: pl.DataFrame) -> Iterator[pl.Series]:
    """The field's column and its marks. Where a row that counts has no value, the field is in doubt."""
    table = group_values.hstack([rows[column] for column in (name, doubt_column(name)) if column in rows])
    typed_value = column_or_null(table, name)
    was_in_doubt = column_or_null(table, doubt_column(name)).fill_null(False)
    is_empty = typed_value.is_null() & ~was_in_doubt
    is_taken = is_empty & ~pl.col("_uncertain") & pl.col("_value").is_not_null()
    table = table.select(
        _new=pl.when(is_taken).then("_value").otherwise(typed_value),
        _taken=is_taken,
        _doubt=was_in_doubt | (is_empty & pl.col("_uncertain")),
    )
    if table["_taken"].any():
        yield table["_new"].alias(name)
        yield table["_taken"].alias(from_rows_column(name))
    if table["_doubt"].any():
        yield table["_doubt"].alias(doubt_column(name))
