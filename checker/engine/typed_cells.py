"""What the input says of a field, before any default or formula fills its empty cells."""

from typing import TYPE_CHECKING

import polars as pl

from checker.engine import masks
from checker.language.notation import doubt_column
from checker.language.syntax import EMPTY, Ask
from checker.rulebook.schema.rules import Case

if TYPE_CHECKING:
    from checker.engine.scope import Scope, TriedCase


class TypedCells:
    """The cells of a scope's frame. A field that the scope replaces has none."""

    def __init__(self, scope: "Scope") -> None:
        self.scope = scope
        self._read: dict[str, pl.Series] = {}
        self._tried: dict[str, list[TriedCase[Case]]] = {}

    def column(self, field: str, column: str, dtype: pl.DataType) -> pl.Series:
        """One of a field's columns: its own, a part of its notation, or a mark."""
        scope = self.scope
        if field in scope.bindings or column not in scope.columns:
            return masks.nulls(dtype)
        if column not in self._read:
            self._read[column] = masks.single_if_same(scope.frame.get_column(column))
        return self._read[column]

    def marked(self, field: str, column: str) -> pl.Series:
        """The members whose cell of this field carries a mark."""
        scope = self.scope
        if column not in scope.columns:
            return masks.NONE
        if scope.outer and field not in scope.bindings:
            return scope.outer.cells.marked(field, column)
        return masks.where(self.column(field, column, masks.FLAG))

    def doubted(self, field: str) -> pl.Series:
        return self.marked(field, doubt_column(field))

    def typed(self, field: str) -> pl.Series:
        """The cells, and in empty ones the values that count as typed."""
        rule = self.scope.book.named[field]
        dtype = masks.dtype_of(rule.type)
        cells = self.column(field, field, dtype)
        options = self.scope.values_of_cases(rule, self.tried_as_given(field))
        if not options:
            return cells
        return masks.pick([(masks.known(cells), cells), *options], dtype)

    def given(self, field: str) -> pl.Series:
        """Whether the field is given. Unknown where the cell is empty and in doubt."""
        filled = masks.known(self.scope.value(Ask("typed", field)))
        given = masks.union([filled, self.worked_as_given(field)])
        doubted = masks.without(self.doubted(field), given)
        if doubted is masks.NONE:
            return given
        return masks.pick([(~doubted, given)], masks.FLAG)

    def tried_as_given(self, field: str) -> "list[TriedCase[Case]]":
        """The field's cases that are `as_given`, tried for its empty cells."""
        scope = self.scope
        rule = scope.book.fields.get(field)
        if not rule or not rule.cases_as_given or scope.bindings.get(field, EMPTY) != EMPTY:
            return []
        if scope.outer and field not in scope.bindings:
            return scope.outer.cells.tried_as_given(field)
        if field not in self._tried:
            empty = masks.unknown(self.column(field, field, masks.dtype_of(rule.type)))
            self._tried[field], _ = scope.try_cases(rule.cases_as_given, masks.without(empty, self.doubted(field)))
        return self._tried[field]

    def worked_as_given(self, field: str) -> pl.Series:
        """The members whose empty cell takes a case that is `as_given`, whether or not that case has a value."""
        return masks.union([tried.taken for tried in self.tried_as_given(field)])
