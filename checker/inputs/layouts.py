"""Turns the rows of a beam schedule, a column schedule or another program's table into sections, as the rules say."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

import polars as pl

from checker.base.text import NOTHING
from checker.inputs.cells import means_no_bars
from checker.inputs.coding import distinct_words
from checker.inputs.notation.bars import at_support
from checker.inputs.table import ColumnConverter, TextColumn, TextTable, constant_column, fill_empty_cells, keep_where
from checker.inputs.typed_units import name_unit_pairs
from checker.inputs.vocabulary import Vocabulary, folded
from checker.rulebook.schema.input_layouts import SLOT, SPACING_FILTERS, Layout, LayoutPart, Takes

_NO_LAYOUT = Layout(title=NOTHING)
_TWO_SPACINGS = re.compile(r"(?P<size>[^@]+)@ *(?P<first>[0-9]{2,4}) *(?:[xX×*] *@?|@) *(?P<second>[0-9]{2,4})")


class SectionRows(NamedTuple):
    """One section, such as the left support, of some of a table's rows."""

    label: str
    row_indexes: pl.Series | None  # None means every row
    columns: dict[str, TextColumn]


def recognise_layout(vocabulary: Vocabulary, columns: Mapping[str, TextColumn]) -> Layout | None:
    """The layout that these columns belong to. A table that is headed with the fields' own names has none."""
    under_other_headers = {name for name, column in columns.items() if not _is_headed_by(column, name)}
    for layout in vocabulary.layouts.values():
        has_typical_header = under_other_headers.intersection(layout.needs_any)
        if layout.under_any_header:
            has_typical_header = columns.keys() & layout.needs_any
        has_needed_columns = all(name in columns for name in layout.needs)
        has_excluded_column = any(name in columns for name in layout.lacks)
        if has_typical_header and has_needed_columns and not has_excluded_column:
            return layout
    return None


def changes_any_row(table: TextTable, layout: Layout) -> bool:
    """False if the layout has parts only for some kinds of row, and the table has none of those."""
    return any(not part.otherwise and not rows.is_empty() for part, rows in _rows_of_parts(table, layout))


def _is_headed_by(column: TextColumn, name: str) -> bool:
    return any(folded(word) == folded(name) for word, _ in name_unit_pairs(column.header))


def split_into_sections(table: TextTable, layout: Layout | None) -> Iterator[SectionRows]:
    """The table's rows for each part of the layout. With no layout, each row is one section."""
    if layout is None:
        fields = table.vocabulary.fields
        yield SectionRows("", None, {name: column for name, column in table.columns.items() if name in fields})
        return
    inherited = table.columns if layout.role == "schedule" else {}
    common = _apply_takes(layout.takes, inherited, layout, table)
    for part, rows in _rows_of_parts(table, layout):
        if not all(name in table.columns for name in part.when):
            continue
        for name in part.when:
            rows = rows.filter(table.columns[name].gather(rows).is_filled)
        if rows.is_empty():
            continue
        taken = _apply_takes(part.takes, {}, layout, _cells_read(table, part.takes, rows))
        kept_common = {name: column for name, column in common.items() if name not in part.takes}
        if part.needs_any:
            needed = {name: kept_common[name].gather(rows) for name in part.needs_any if name in kept_common}
            kept = _fills_any(needed | taken, part.needs_any, len(rows)).arg_true()
            rows = rows[kept]
            taken = _gather_rows(taken, kept)
        if not rows.is_empty():
            yield SectionRows(part.label, rows, _gather_rows(kept_common, rows) | taken)


def columns_behind(table: TextTable, layout: Layout | None, label: str, row: int, field: str) -> list[str]:
    """The names of the table's columns that give a field to one section of a row. `label` is that of its part.

    Where none is filled, they are those in which the field would be typed.
    """
    if layout is None:
        return [field]
    cells = TextTable(table.vocabulary, 1, _gather_rows(table.columns, pl.Series([row])))
    takes = dict(layout.takes)
    for part, rows in _rows_of_parts(cells, layout):
        has_columns = all(_fills_any(cells.columns, [name], 1).all() for name in part.when)
        if part.label == label and has_columns and not rows.is_empty():
            takes |= part.takes
            break
    if field not in takes:
        return [field]
    unfilled = []
    for template in takes[field]:
        names = [slot["name"] for slot in SLOT.finditer(template)]
        if column := _fill_template(template, cells, layout):
            if column.text.count():
                return names
            unfilled.append(names)
    return next(iter(unfilled), [])


def _rows_of_parts(table: TextTable, layout: Layout) -> Iterator[tuple[LayoutPart, pl.Series]]:
    """Each part, with the indexes of the rows that its keys `only`, `otherwise`, `when_any` and `lacks` allow."""
    is_left_over = pl.ones(table.height, pl.Boolean, eager=True)
    for part in layout.parts:
        suits = pl.ones(table.height, pl.Boolean, eager=True)
        for name, choices in part.only.items():
            suits &= _holds_choice(table, name, choices)
        if part.when_any:
            suits &= _fills_any(table.columns, part.when_any, table.height)
        if part.lacks:
            suits &= ~_fills_any(table.columns, part.lacks, table.height)
        if part.otherwise:
            suits &= is_left_over
        if part.only:
            is_left_over &= ~suits
        yield part, suits.arg_true()


def _fills_any(columns: Mapping[str, TextColumn], names: Sequence[str], height: int) -> pl.Series:
    """True for each row in which one of the named columns is filled."""
    is_filled = pl.zeros(height, pl.Boolean, eager=True)
    for name in names:
        if name in columns:
            is_filled |= columns[name].is_filled
    return is_filled


def _holds_choice(table: TextTable, name: str, choices: Sequence[str]) -> pl.Series:
    """True for each row whose field `name` is one of the choices, however it is spelt."""
    if name not in table.columns:
        return pl.zeros(table.height, pl.Boolean, eager=True)
    field = table.vocabulary.fields[name]
    values = ColumnConverter().convert(name, field, table.columns[name]).columns[0]
    return values.is_in(choices).fill_null(False)


def _cells_read(table: TextTable, takes: Takes, rows: pl.Series) -> TextTable:
    """These rows of the columns that the templates name."""
    names = {slot["name"] for templates in takes.values() for slot in SLOT.finditer(" ".join(templates))}
    columns = {name: column for name, column in table.columns.items() if name in names}
    return TextTable(table.vocabulary, len(rows), _gather_rows(columns, rows))


def _gather_rows(columns: Mapping[str, TextColumn], rows: pl.Series) -> dict[str, TextColumn]:
    return {name: column.gather(rows) for name, column in columns.items()}


def _apply_takes(
    takes: Takes, inherited: Mapping[str, TextColumn], layout: Layout, table: TextTable
) -> dict[str, TextColumn]:
    """The inherited fields, with those in `takes` made from their templates.

    Templates read the table as it was typed, so that two fields can be exchanged.
    """
    fields = table.vocabulary.fields
    columns = {name: column for name, column in inherited.items() if name in fields and name not in takes}
    for name, templates in takes.items():
        if name not in fields:
            continue
        for template in templates:
            if filled := _fill_template(template, table, layout):
                columns[name] = fill_empty_cells(columns.get(name), filled, fields[name].unit)
    return columns


def join_columns(table: TextTable) -> None:
    """Fills the fields that several columns give together, such as the stirrups of two zones."""
    for name in list(table.columns):
        for entry in table.vocabulary.entries.get(name, ()):
            for target, joined in _apply_takes(entry.joins, {}, _NO_LAYOUT, table).items():
                table.fill(target, joined)


def _fill_template(template: str, table: TextTable, layout: Layout) -> TextColumn | None:
    """The template's text for each row. None if the table lacks a column that the template names."""
    slots = list(SLOT.finditer(template))
    if not slots:
        return constant_column("", template, table.height)
    if any(slot["name"] not in table.columns for slot in slots):
        return None
    sources = [table.columns[slot["name"]] for slot in slots]
    if SLOT.fullmatch(template):
        return sources[0].trimmed().changed(partial(_apply_filter, slot=slots[0], layout=layout))
    if len(slots) == 1:
        return sources[0].trimmed().changed(lambda words: _join_pieces(template, [words], layout))
    cells = _join_pieces(template, [source.text for source in sources], layout)
    headers = dict.fromkeys(source.header for source in sources)
    return TextColumn(" + ".join(headers), cells, sources[0].unit)


def _join_pieces(template: str, texts: Sequence[pl.Series], layout: Layout) -> pl.Series:
    """The template with one of `texts` in each of its slots."""
    pieces = []
    end_of_slot = 0
    for slot, text in zip(SLOT.finditer(template), texts, strict=True):
        pieces.append(pl.lit(template[end_of_slot : slot.start()]))
        pieces.append(pl.lit(_apply_filter(text, slot, layout)))
        end_of_slot = slot.end()
    pieces.append(pl.lit(template[end_of_slot:]))
    return pl.select(pl.concat_str(pieces)).to_series()


def _apply_filter(cells: pl.Series, slot: re.Match[str], layout: Layout) -> pl.Series:
    """The cells after the filter that the slot names, as in {M3|negated}."""
    name = slot["filter"]
    if name is None:
        return cells
    if name in layout.lookups:
        return _look_up(cells, layout.lookups[name])
    if name == "at_support":
        return _map_distinct(cells, lambda word: at_support(word[:200]))
    if name in SPACING_FILTERS:
        return _apply_spacing_filter(cells, name)
    if name == "present":
        no_bars = [word for word in cells.drop_nulls().unique() if means_no_bars(word)]
        return keep_where(cells, ~cells.is_in(no_bars))
    return _apply_number_filter(cells, name, float(slot["argument"] or 0))


def _apply_spacing_filter(cells: pl.Series, name: str) -> pl.Series:
    if name == "widest_spacing":
        return _map_distinct(cells, _with_widest_spacing)
    is_spaced = cells.str.contains("[@＠]")
    if name == "by_spacing":
        return keep_where(cells.str.replace("^[GN]", ""), is_spaced)
    return keep_where(cells, ~is_spaced)


def _with_widest_spacing(text: str) -> str:
    """A6@400@600 and A6@400×600 become A6@600. Other text stays as it is."""
    ties = _TWO_SPACINGS.fullmatch(unicodedata.normalize("NFKC", text[:200]))
    if not ties:
        return text
    return f"{ties['size']}@{max(int(ties['first']), int(ties['second']))}"


def _apply_number_filter(cells: pl.Series, name: str, amount: float) -> pl.Series:
    """Text that is no number passes through, and is refused when it is converted."""
    numbers = cells.cast(pl.Float64, strict=False)
    if name == "nonzero":
        return keep_where(cells, numbers.ne_missing(0))
    if name == "plus":
        return (numbers + amount).cast(pl.String).fill_null(cells)
    if name == "at_least":
        return numbers.clip(amount).cast(pl.String).fill_null(cells)
    # The last two filters work on the text, which keeps a unit that is typed in the cell.
    if name == "negative":
        return ("-" + cells.str.strip_prefix("+")).zip_with(
            cells.str.contains(r"^\+?[0.]*[1-9]").fill_null(False), cells
        )
    negated = ("-" + cells.str.strip_prefix("+")).str.strip_prefix("--")
    return negated.zip_with(numbers.ne_missing(0), cells)


def _look_up(cells: pl.Series, lookup: Mapping[str, str]) -> pl.Series:
    """Replaces each cell by its entry. Text from [ on is ignored, and the key * stands for any other cell."""
    entries = {folded(key): value for key, value in lookup.items()}

    def find_entry(word: str) -> str | None:
        key = folded(word.partition("[")[0])
        default = entries.get("*", word)
        return entries.get(key, default) or None

    return _map_distinct(cells, find_entry)


def _map_distinct(cells: pl.Series, change: Callable[[str], str | None]) -> pl.Series:
    words, word_of_row = distinct_words(cells)
    return pl.Series([change(word) for word in words], dtype=pl.String)[word_of_row]
