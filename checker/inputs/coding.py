"""A long column holds few distinct cells. Work is done once for each of these words, and then spread over the rows."""

from collections.abc import Sequence

import polars as pl

FEW_CELLS = 200  # up to this many, Python is quicker than starting a Polars query
_SAMPLE_CELLS = 3000
_VERY_FEW_WORDS = 40
# Leading each row to its word takes time. It pays only where each word occurs about this often.
_FEWEST_REPEATS = 3


def nulls_like(column: pl.Series, height: int) -> pl.Series:
    """An empty column of the same name and type. `Series.clear` does this through a query, which is far slower."""
    return pl.Series(column.name, [None], column.dtype).new_from_index(0, height)


def distinct_words(cells: pl.Series) -> tuple[pl.Series, pl.Series]:
    """The distinct cells, and each row's index among them. An empty cell has no word, and a null index."""
    if cells.dtype == pl.Boolean:
        return pl.Series([False, True]), cells.cast(pl.UInt32)
    if cells.dtype != pl.String:
        return _distinct_numbers(cells)
    if cells.null_count() == len(cells):
        return cells.clear(), nulls_like(pl.Series(dtype=pl.UInt32), len(cells))
    if len(cells) <= FEW_CELLS:
        return _distinct_of_few(cells.to_list())
    # Where a sample has very few words, they are often all that there are. That spares a pass over the column.
    words = cells.gather_every(len(cells) // _SAMPLE_CELLS + 1).drop_nulls().unique()
    if 0 < len(words) <= _VERY_FEW_WORDS:
        word_of_row = _indexes_among(words, cells)
        if word_of_row.null_count() == cells.null_count():
            return words, word_of_row
    words = cells.drop_nulls().unique()
    return words, _indexes_among(words, cells)


def _distinct_of_few(cells: list[str | None]) -> tuple[pl.Series, pl.Series]:
    words = [cell for cell in dict.fromkeys(cells) if cell is not None]
    indexes: dict[str | None, int] = {word: index for index, word in enumerate(words)}
    return pl.Series(words, dtype=pl.String), pl.Series([indexes.get(cell) for cell in cells], dtype=pl.UInt32)


def _indexes_among(words: pl.Series, cells: pl.Series) -> pl.Series:
    return cells.cast(pl.Enum(words), strict=False).to_physical().cast(pl.UInt32)


def _distinct_numbers(cells: pl.Series) -> tuple[pl.Series, pl.Series]:
    """As `distinct_words`, with the numbers in rising order."""
    filled = cells.drop_nulls()
    numbers = filled.unique().sort()
    indexes = numbers.search_sorted(filled)
    if len(filled) < len(cells):
        indexes = nulls_like(indexes, len(cells)).scatter(cells.is_not_null().arg_true(), indexes)
    return numbers, indexes


def repeats_words(cells: pl.Series) -> bool:
    """Whether the column is long, and its first cells repeat each other."""
    if len(cells) <= FEW_CELLS or not (cells.dtype == pl.String or cells.dtype.is_numeric()):
        return False
    sample = cells[:_SAMPLE_CELLS]
    return sample.n_unique() * _FEWEST_REPEATS <= len(sample)


def spread_over_rows(by_word: Sequence[pl.Series], word_of_row: pl.Series) -> list[pl.Series]:
    """Each column with a value for each row. Columns that are alike, or empty, share their memory."""
    if len(word_of_row) <= FEW_CELLS or len(by_word) == 1:
        return [values[word_of_row] for values in by_word]
    spreader = _Spreader(word_of_row)
    return [spreader.spread(values).alias(values.name) for values in by_word]


class _Spreader:
    """Spreads columns over the same rows. Numbers are spread apart from their nulls, which is several times quicker."""

    def __init__(self, word_of_row: pl.Series) -> None:
        self._has_word = word_of_row.is_not_null()
        self._word_of_row = word_of_row.fill_null(0)
        self._done: dict[tuple[object, ...], list[tuple[pl.Series, pl.Series]]] = {}  # each by word and by row

    def spread(self, values: pl.Series) -> pl.Series:
        if values.null_count() == len(values):
            return nulls_like(values, len(self._word_of_row))
        is_filled = self._has_word
        if values.has_nulls() and values.dtype == pl.Float64:
            is_filled = is_filled & self._gather(values.is_not_null())
            values = values.fill_null(0.0)
        by_row = self._gather(values)
        if is_filled.all():
            return by_row
        return by_row.zip_with(is_filled, nulls_like(values, 1))

    def _gather(self, values: pl.Series) -> pl.Series:
        candidates = self._done.setdefault((values.dtype, values.null_count(), values.max()), [])
        for earlier_values, by_row in candidates:
            if values.equals(earlier_values):
                return by_row
        by_row = values[self._word_of_row]
        candidates.append((values, by_row))
        return by_row
