"""A row's inputs, listed for someone who may change them."""

from functools import lru_cache
from typing import NamedTuple

import polars as pl

from checker.audit.edit_inputs import as_typed
from checker.audit.section_results import Result, SectionResults
from checker.base.text import COMMA, NOTHING, SENTENCES, Text
from checker.engine.trace import value_of
from checker.fixes.recheck import rule_dependencies
from checker.fixes.what_if import IDENTIFYING_FIELDS
from checker.inputs.cells import NO_BARS
from checker.language.notation import NOTATIONS, none_column
from checker.language.numbers import exact, with_unit
from checker.language.syntax import Name
from checker.report.explain import symbols
from checker.report.model import words
from checker.report.model.internal_fields import internal_fields
from checker.rulebook.schema.rules import Field


class EditableInput(NamedTuple):
    """One field of a row, and what it means for one result."""

    name: str
    field: Field
    before: str  # as typed; "" is empty
    now: str
    missing: bool  # the result needs it
    assumed: Text | None  # the value that the result takes for it
    used_by_check: bool  # the result's check can read it

    @property
    def label(self) -> Text:
        """Its name in English, and its title in Chinese."""
        return Text(self.name, self.field.title.zh)

    @property
    def as_edited(self) -> Text:
        """Its value as an editor first shows it."""
        return Text(self.now, chinese_words(self.field).get(self.now, self.now))


def inputs_of(before: SectionResults, now: SectionResults, result: Result) -> list[EditableInput]:
    """Return the fields that a user may type, the most relevant to `result` first.

    An internal field is among them only if the result lacks it.
    """
    book = now.book
    basis = result.outcome.basis
    scope = now.scope_of(result.row)
    used_by_check = rule_dependencies(book).checks[result.outcome.check]
    internal = internal_fields(book)
    typed_before = _typed_cells(before, result.row)
    typed_now = _typed_cells(now, result.row)
    inputs = []
    for name, field in book.fields.items():
        if name in IDENTIFYING_FIELDS or (name in internal and name not in basis.missing):
            continue
        assumed = None
        if name in basis.assumed:
            assumed = symbols.value_text(field, value_of(scope, Name(name)))
        inputs.append(
            EditableInput(
                name=name,
                field=field,
                before=typed_before.get(name, ""),
                now=typed_now.get(name, ""),
                missing=name in basis.missing,
                assumed=assumed,
                used_by_check=name in used_by_check,
            )
        )
    return sorted(inputs, key=_relevance, reverse=True)


@lru_cache(maxsize=4)
def _typed_cells(section: SectionResults, row: int) -> dict[str, str]:
    """Return the filled cells of a row as they are typed, by field."""
    book = section.book
    columns = section.members.slice(row, 1).to_dict()
    texts = {}
    for name in book.fields.keys() & columns.keys():
        if not columns[name].null_count() or none_column(name) in columns:
            cells = [columns[column] for column in (name, none_column(name)) if column in columns]
            texts[name] = as_typed(book, pl.DataFrame(cells), name)[0]
    return texts


def _relevance(item: EditableInput) -> tuple[bool, ...]:
    """Sort key: what the result lacks, what it rests on, what it assumes, and then the rest that is given."""
    given = bool(item.before or item.now)
    return item.missing, item.used_by_check and given, item.assumed is not None, given, item.used_by_check


def how_to_type(field: Field) -> Text:
    """Return a hint on the values that a field takes."""
    if field.type == "flag":
        return Text("yes or no", "是或否")
    if field.type == "choice":
        return COMMA.join(Text(name, title.zh) for name, title in field.choices.items())
    if field.type == "number" and (field.min is not None or field.max is not None):
        low = _bound_text(field.min)
        high = with_unit(_bound_text(field.max), field.unit)
        span = Text("{low} to {high}.", "{low}～{high}。").fill(low=low, high=high)
        return SENTENCES.join([span, field.note or NOTHING])
    return field.note or Text.same(field.unit)


def chinese_words(field: Field) -> dict[str, str]:
    """Return the Chinese for each English word that a field's cells may hold. A cell is read in either."""
    if field.type == "flag":
        return {word.en: word.zh for word in words.YES_NO.values()}
    if field.type in NOTATIONS:
        return {NO_BARS[0]: "无"}
    return {choice: title.zh for choice, title in field.choices.items()}


def _bound_text(bound: float | None) -> str:
    if bound is None:
        return "…"
    return exact(bound)
