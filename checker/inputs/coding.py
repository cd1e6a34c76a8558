"""A long column holds few distinct cells. Work is done once for each of these words, and then spread over the rows."""

from collections.abc import Sequence

import polars as pl

FEW_CELLS = 200  # up to this many, Python is quicker than starting a Polars query
_SAMPLE_CELLS = 3000
# Leading each row to its word takes time. It pays only where each word occurs about this often.
_FEWEST_REPEATS = 3


def distinct_words(cells: pl.Series) -> tuple[pl.Series, pl.Series]:
    """The distinct cells, and each row's index among them. An empty cell has no word, and a null index."""
    if cells.dtype == pl.Boolean:
        return pl.Series([False, True]), cells.cast(pl.UInt32)
    if cells.dtype != pl.String:
        return _distinct_numbers(cells)
    if cells.null_count() == len(cells):
        return cells.clear(), pl.Series(dtype=pl.UInt32).clear(len(cells))
    if len(cells) > FEW_CELLS:
        words = cells.drop_nulls().unique()
    else:
        words = pl.Series([cell for cell in dict.fromkeys(cells.to_list()) if cell is not None], dtype=pl.String)
    return words, cells.cast(pl.Enum(words)).to_physical().cast(pl.UInt32)


def _distinct_numbers(cells: pl.Series) -> tuple[pl.Series, pl.Series]:
    """As `distinct_words`, with the numbers in rising order."""
    filled = cells.drop_nulls()
    numbers = filled.unique().sort()
    indexes = numbers.search_sorted(filled)
    if len(filled) < len(cells):
        indexes = indexes.clear(len(cells)).scatter(cells.is_not_null().arg_true(), indexes)
    return numbers, indexes


def repeats_words(cells: pl.Series) -> bool:
    """Whether the column is long, and its first cells repeat each other."""
    if len(cells) <= FEW_CELLS or not (cells.dtype == pl.String or cells.dtype.is_numeric()):
        return False
    sample = cells[:_SAMPLE_CELLS]
    return sample.n_unique() * _FEWEST_REPEATS <= len(sample)


def spread_over_rows(by_word: Sequence[pl.Series], word_of_row: pl.Series) -> list[pl.Series]:
    """Each column with a value for each row. Columns that are alike, or empty, share their memory."""
    if len(word_of_row) <= FEW_CELLS:
        return [values[word_of_row] for values in by_word]
    columns: list[pl.Series] = []
    for values in by_word:
        columns.append(_spread(values, word_of_row, list(zip(by_word, columns, strict=False))))
    return columns


def _spread(values: pl.Series, word_of_row: pl.Series, done: list[tuple[pl.Series, pl.Series]]) -> pl.Series:
    """`done` holds earlier columns, each by word and by row."""
    if values.null_count() == len(values):
        return values.clear(len(word_of_row))
    for earlier_values, earlier_column in done:
        if values.equals(earlier_values, check_dtypes=True):
            return earlier_column.alias(values.name)
    return values[word_of_row]
