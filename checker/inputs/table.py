"""Columns of text under the names that the rules know, and the steps that come before conversion."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from checker.base.text import Text
from checker.inputs.coding import FEW_CELLS, distinct_words, nulls_like, repeats_words
from checker.inputs.columns import Converted, as_text, convert
from checker.inputs.patterns import PatternMatches
from checker.inputs.typed_units import unit_for
from checker.inputs.vocabulary import Vocabulary
from checker.rulebook.schema.input_layouts import Heading, Split
from checker.rulebook.schema.rules import Field


class TextColumn(NamedTuple):
    """A column whose cells are not yet converted to values.

    `words` has a cell for each row, unless the column is coded. Then `word_of_row` gives each row's index in `words`,
    or null for an empty cell. A word may stand twice, or belong to no row.
    """

    header: str  # as typed, for messages
    words: pl.Series
    unit: str | None = None  # None means the field's unit
    word_of_row: pl.Series | None = None

    @property
    def cells(self) -> pl.Series:
        """A cell for each row."""
        return self.for_rows(self.words)

    @property
    def text(self) -> pl.Series:
        """The cells as trimmed text, null where they are empty."""
        return self.for_rows(as_text(self.words))

    @property
    def is_filled(self) -> pl.Series:
        """True for each row whose cell is not empty."""
        return self.trimmed().is_not_null()

    def is_not_null(self) -> pl.Series:
        """Like `is_filled`, for a column that is trimmed already."""
        if self.word_of_row is None:
            return self.words.is_not_null()
        if not self.words.has_nulls():
            return self.word_of_row.is_not_null()
        return self.words.is_not_null()[self.word_of_row].fill_null(False)

    def for_rows(self, by_word: pl.Series) -> pl.Series:
        """A value for each row, from a value for each word."""
        if self.word_of_row is None:
            return by_word
        return by_word[self.word_of_row]

    def with_cells(self, cells: pl.Series) -> "TextColumn":
        """The column with another cell for each row."""
        return TextColumn(self.header, cells, self.unit)

    def changed(self, change: Callable[[pl.Series], pl.Series]) -> "TextColumn":
        """The column after a change to each cell by itself. The change must leave a null as it is."""
        return self._replace(words=change(self.words))

    def trimmed(self) -> "TextColumn":
        return self.changed(as_text)

    def coded(self) -> "TextColumn":
        """The same column, coded if that pays."""
        if self.word_of_row is not None or not repeats_words(self.words):
            return self
        words, word_of_row = distinct_words(self.words)
        return TextColumn(self.header, words, self.unit, word_of_row)

    def gather(self, rows: pl.Series) -> "TextColumn":
        """The rows with these indexes."""
        if self.word_of_row is None:
            return self.with_cells(self.words[rows])
        return self._replace(word_of_row=self.word_of_row[rows])

    def filled_from(self, other: "TextColumn", keep: pl.Series) -> "TextColumn":
        """The column's own cells where `keep` is true, and the other's elsewhere."""
        if self.word_of_row is None or other.word_of_row is None:
            return self.with_cells(self.cells.zip_with(keep, other.cells))
        words = pl.concat([self.words, other.words], rechunk=True)
        word_of_row = self.word_of_row.zip_with(keep, other.word_of_row + len(self.words))
        return TextColumn(self.header, words, self.unit, word_of_row)


class ColumnConverter:
    """Converts columns. The parts of a layout share most of their words, which are converted once."""

    def __init__(self) -> None:
        # The words are kept, so that no others get their id.
        self._done: dict[tuple[str, str | None, int], tuple[pl.Series, Converted]] = {}

    def convert(self, name: str, field: Field, column: TextColumn) -> Converted:
        """The column's cells as values of the field."""
        unit = unit_for(field, None)
        if field.type == "number":
            unit = unit_for(field, column.unit)
        if column.word_of_row is None:
            return convert(name, field, unit, column.words)
        key = (name, column.unit, id(column.words))
        if key not in self._done:
            if len(column.word_of_row) < len(column.words):
                return convert(name, field, unit, column.cells)
            self._done[key] = (column.words, convert(name, field, unit, column.words))
        _, by_word = self._done[key]
        return by_word.for_rows(column.word_of_row)


class CellFault(NamedTuple):
    """A cell that cannot be read."""

    row_index: int
    header: str
    why: Text


def constant_column(header: str, value: str | None, height: int, unit: str | None = None) -> TextColumn:
    word = pl.Series([value], dtype=pl.String)
    if height <= FEW_CELLS:
        return TextColumn(header, word.new_from_index(0, height), unit)
    return TextColumn(header, word, unit, pl.zeros(height, pl.UInt32, eager=True))


def concat_columns(tables: Sequence[tuple[int, dict[str, TextColumn]]]) -> dict[str, TextColumn]:
    """The rows of several tables, each given as its height and its coded columns. A table may lack a column."""
    if len(tables) == 1:
        return dict(tables[0][1])
    joined = {}
    for name in dict.fromkeys(name for _, columns in tables for name in columns):
        words = pl.Series(dtype=pl.String)
        word_of_row = pl.Series(dtype=pl.UInt32)
        for height, columns in tables:
            column = columns.get(name)
            if column is None or column.word_of_row is None:
                word_of_row.append(nulls_like(word_of_row, height))
            else:
                word_of_row.append(column.word_of_row + len(words))
                words.append(column.words)
        joined[name] = TextColumn("", words.rechunk(), word_of_row=word_of_row.rechunk())
    return joined


def keep_where(cells: pl.Series, keep: pl.Series) -> pl.Series:
    """The cells, with null wherever `keep` is not true."""
    return cells.zip_with(keep.fill_null(False), nulls_like(cells, 1))


def fill_empty_cells(column: TextColumn | None, filler: TextColumn, field_unit: str = "") -> TextColumn:
    """`column` with its empty cells taken from `filler`. If their units differ, those cells get their unit added."""
    if column is None:
        return filler
    column = column.trimmed()
    is_filled = column.is_not_null()
    if not is_filled.any():
        return filler
    if is_filled.all():
        return column
    filler = filler.trimmed()
    filler_unit = filler.unit or field_unit
    if filler_unit != (column.unit or field_unit):
        filler = filler.changed(lambda words: words.str.replace(r"[0-9.]$", f"$0 {filler_unit}"))
    return column.filled_from(filler, is_filled)


@dataclass
class TextTable:
    """Columns of text by name, and the faults that have been found in their cells."""

    vocabulary: Vocabulary
    height: int
    columns: dict[str, TextColumn] = field(default_factory=dict)
    faults: list[CellFault] = field(default_factory=list)

    def refuse(self, cells: pl.Series, header: str, why: Text) -> None:
        """Records a fault for each of `cells` that is not null."""
        rows = cells.is_not_null().arg_true()
        for row, text in zip(rows, cells.gather(rows), strict=True):
            quoted = Text("“{text}”: ", "“{text}”：").fill(text=text[:60])
            self.faults.append(CellFault(row, header, quoted + why))

    def fill(self, name: str, filler: TextColumn) -> None:
        """Fills the empty cells of the column `name`, or adds that column."""
        self.columns[name] = fill_empty_cells(self.columns.get(name), filler, self._field_unit(name))

    def _field_unit(self, name: str) -> str:
        if name not in self.vocabulary.fields:
            return ""
        return self.vocabulary.fields[name].unit

    def split(self) -> None:
        """Turns cells such as 250×500 into the fields that they hold."""
        for name in list(self.columns):
            for entry in self.vocabulary.entries.get(name, ()):
                if entry.needs:
                    self._check_needed_columns(self.columns[name], entry)
                if entry.splits or entry.needs:
                    self._split_column(name, entry)

    def _check_needed_columns(self, column: TextColumn, entry: Heading) -> None:
        """Refuses a filled cell if its row has none of the columns that the entry needs."""
        unaccompanied = column.text
        for name in entry.needs:
            if name in self.columns:
                unaccompanied = keep_where(unaccompanied, self.columns[name].text.is_null())
        why = Text("it needs “{other}” beside it.", "还需同时填写“{other}”。")
        self.refuse(unaccompanied, column.header, why.fill(other=self.vocabulary.titles.get(entry.needs[0], "")))

    def _split_column(self, name: str, entry: Heading) -> None:
        column = self.columns[name].coded().trimmed()
        words = column.words
        matches = _match_words(column, entry.splits)
        for split in matches.splits:
            if split.refuse:
                refused = keep_where(words, matches.cells_matching(split))
                self.refuse(column.for_rows(refused), column.header, split.refuse)

        # The column itself keeps only the cells that no split matches. An entry with a hint allows none.
        if entry.hint:
            self.refuse(column.for_rows(keep_where(words, ~matches.cells_matching())), column.header, entry.hint)
            self.columns[name] = column._replace(words=nulls_like(words, len(words)))
        elif matches.splits:
            self.columns[name] = column._replace(words=keep_where(words, ~matches.cells_matching()))

        for target, given_words in matches.given_columns().items():
            unit = column.unit if self._field_unit(target) else None
            given = column._replace(words=given_words, unit=unit)
            existing = self.columns.get(target)
            if existing and target != name and not entry.yields:
                why = Text("it disagrees with the column {other}.", "与 {other} 列不一致。").fill(other=existing.header)
                self.refuse(keep_where(column.cells, _cells_differ(existing, given)), column.header, why)
            self.fill(target, given)

    def guess(self, typed: Mapping[str, TextColumn]) -> dict[str, list[str]]:
        """Fills empty cells with what names such as KL7(3) imply. Returns the fields that each header implied."""
        implied: dict[str, list[str]] = {}
        for name, column in typed.items():
            for entry in self.vocabulary.entries.get(name, ()):
                if not entry.guesses or entry.guess_without in typed:
                    continue
                coded = column.coded().trimmed()
                matches = _match_words(coded, entry.guesses, entry.guess_prefix)
                for target, words in matches.given_columns().items():
                    if target in self.vocabulary.fields:
                        self.fill(target, coded._replace(words=words, unit=None))
                        implied.setdefault(column.header, []).append(target)
        return implied


def _match_words(column: TextColumn, splits: Sequence[Split], prefix: str = "") -> PatternMatches:
    """Matches the words of a trimmed column, but for those that belong to no row."""
    words = column.words
    if column.word_of_row is not None:
        is_used = pl.zeros(len(words), pl.Boolean, eager=True).scatter(column.word_of_row.unique().drop_nulls(), True)
        words = keep_where(words, is_used)
    return PatternMatches(words, splits, prefix)


def _cells_differ(first: TextColumn, second: TextColumn) -> pl.Series:
    """Compares cells as numbers where both are numbers, and as text otherwise."""
    numbers_differ = first.text.cast(pl.Float64, strict=False) != second.text.cast(pl.Float64, strict=False)
    return numbers_differ.fill_null(first.text != second.text)
