"""The changes that the rule data allows to a member."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

import polars as pl

from checker.audit.edit_inputs import as_typed
from checker.engine import masks
from checker.engine.scope import Scope
from checker.fixes.layering import other_layouts
from checker.inputs.cells import believable_range, means_no_bars
from checker.inputs.notation.grade_symbols import NO_GRADE
from checker.language.numbers import exact
from checker.language.parser import parse
from checker.language.units import parse_unit
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.fixes import SIZE, Move


class InputChange(NamedTuple):
    """One use of a move. `before` and `after` hold a cell for each of its fields, as typed; "" is empty."""

    move: str
    before: tuple[str, ...]
    after: tuple[str, ...]


def possible_changes(scope: Scope, name: str) -> Iterator[Sequence[InputChange]]:
    """For each row, the changes that the move with this name can make. Nothing if it suits no row."""
    book = scope.book
    rows = scope.frame
    move = book.moves[name]
    allowed = masks.ALL
    if move.when:
        allowed = masks.where(scope.value(parse(move.when)))
    if allowed is masks.NONE:
        return
    grade_letters: Any = rows.get_column(f"{move.fields[0]}.letter", default=pl.Series([None] * rows.height))

    @cache
    def changes_from(before: tuple[str, ...], grade_letter: str | None) -> list[InputChange]:
        changes = []
        for after in _new_cells(book, move, before, grade_letter):
            if after != before and (not move.steps or _is_believable(book, move, after)):
                changes.append(InputChange(name, before, after))
        return changes

    cells = zip(*(as_typed(book, rows, field) for field in move.fields), strict=True)
    for is_allowed, before, letter in zip(masks.spread(allowed, rows.height), cells, grade_letters, strict=True):
        if is_allowed:
            yield changes_from(before, letter)
        else:
            yield ()


def _new_cells(book: Rulebook, move: Move, before: tuple[str, ...], grade_letter: str | None) -> list[tuple[str, ...]]:
    """Each set of cells that a move can put in place of `before`."""
    if move.steps:
        if not all(before):
            return []
        return [tuple(exact(float(cell) + step) for cell in before) for step in move.steps]
    texts = []
    if move.layers:
        if before[0] and not means_no_bars(before[0]):
            texts = other_layouts(before[0], book.fields[move.fields[0]], move.layers)
    elif move.values:
        texts = list(move.values)
        if before[0] in texts:  # only the values that come after the present one
            texts = texts[texts.index(before[0]) + 1 :]
    else:
        for form in move.forms:
            texts += [form.replace(SIZE, f"{grade_letter or NO_GRADE}{size:g}") for size in move.sizes]
    return [(text,) * len(before) for text in texts]


def _is_believable(book: Rulebook, move: Move, cells: tuple[str, ...]) -> bool:
    for name, cell in zip(move.fields, cells, strict=True):
        field = book.fields[name]
        low, high = believable_range(field)
        if not low <= float(cell) * parse_unit(field.unit).scale <= high:
            return False
    return True


def cells_for_changes(book: Rulebook, changes: Sequence[InputChange | None]) -> dict[str, pl.Series]:
    """The cells that make one change to each row, for `edit_rows`. None leaves a row as it is."""
    numbers = {change: number for number, change in enumerate(dict.fromkeys(changes))}
    cells: dict[str, list[str | None]] = {}  # by field, a cell for each distinct change
    for change, number in numbers.items():
        if change is None:
            continue
        move = book.moves[change.move]
        new_cells = dict.fromkeys(move.clears, "") | dict(zip(move.fields, change.after, strict=True))
        for field, text in new_cells.items():
            cells.setdefault(field, [None] * len(numbers))[number] = text
    number_by_row = pl.Series([numbers[change] for change in changes], dtype=pl.UInt32)
    return {field: pl.Series(texts, dtype=pl.String).gather(number_by_row) for field, texts in cells.items()}
