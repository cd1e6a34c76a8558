"""What a row learns from the other rows of the input: values, gaps, and what an empty cell means."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

import polars as pl

from checker.engine import masks
from checker.engine.scope import Scope
from checker.inputs.forces.combinations import column_or_null
from checker.inputs.forces.join import FORCE_FILE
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
            stated = table.select(FILE, name).drop_nulls().unique()
            file_states_ordinary = pl.col(name).is_in(ordinary_values).any().over(FILE)
            files_by_field.setdefault(name, []).extend(stated.filter(~file_states_ordinary)[FILE])
    return {name: files for name, files in files_by_field.items() if files}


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
    file_columns = [column for column in (FILE, FORCE_FILE) if column in rows]
    return rows.with_columns(
        pl.any_horizontal(pl.col(file_columns).is_in(files)).fill_null(False).alias(ordinary_column(field))
        for field, files in files_by_field.items()
    )


def mark_gaps(book: Rulebook, schedule: pl.DataFrame) -> pl.DataFrame:
    """Marks the empty cells of a column that other rows of the same file and kind fill."""
    group_columns = [column for column in (FILE, KIND, PART) if column in schedule]
    gaps = []
    for name, field in book.fields.items():
        if field.expected_if_listed and name in schedule:
            is_filled = pl.col(name).is_not_null() | column_or_null(schedule, none_column(name)).fill_null(False)
            gaps.append((is_filled.any().over(group_columns) & ~is_filled).alias(gap_column(name)))
    return schedule.with_columns(gaps)


def fill_from_rows(book: Rulebook, rows: pl.DataFrame) -> pl.DataFrame:
    """Fills the empty cells of each field that has `from_rows`."""
    sources = {name: field.from_rows for name, field in book.fields.items() if field.from_rows}
    if not sources or not rows.height:
        return rows
    columns: list[pl.Series] = []
    with Scope(book, rows) as scope:
        for name, source in sources.items():
            columns += _fill_field(scope, name, source)
    return rows.with_columns(columns)


def _fill_field(scope: Scope, name: str, source: FromRows) -> Iterator[pl.Series]:
    """The field's column and its marks. Where a row that counts has no value, the field is in doubt."""
    rows = scope.frame
    row_counts = scope.value(parse(source.when or "true"))
    if masks.where_not(row_counts) is masks.ALL:
        return
    table = rows.select(column for column in (FILE, *source.same, name, doubt_column(name)) if column in rows)
    table = table.with_columns(
        _counts=masks.spread(row_counts, rows.height),
        _row_value=masks.spread(scope.value(parse(source.of)), rows.height),
    )

    # The value of each group of rows, and whether a row that is missing its own could change it.
    row_value = pl.when("_counts").then("_row_value")
    lacks_value = pl.col("_counts").fill_null(True) & row_value.is_null()
    is_uncertain = lacks_value.any()
    group_value = row_value.min() if source.take == "least" else row_value.max()
    if source.take == "any":
        is_uncertain &= ~group_value.fill_null(False)
    keys = [FILE, *(key for key in source.same if key in rows)]
    if table.select(lacks_value.any()).item():
        is_uncertain = is_uncertain.over(keys)
    else:
        is_uncertain = pl.lit(False)  # this spares grouping the rows a second time
    table = table.with_columns(_value=group_value.over(keys), _uncertain=is_uncertain)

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
