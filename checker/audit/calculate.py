"""Works out one quantity for one member."""

from collections.abc import Mapping
from typing import NamedTuple

import polars as pl

from checker.audit.input_rules import broken_input_rules
from checker.base.errors import RccheckError, did_you_mean
from checker.base.text import COLON, Text
from checker.engine.outcome import OutcomeBasis
from checker.engine.scope import Scope
from checker.engine.trace import Value, value_of
from checker.inputs.schedule import read_settings
from checker.language.syntax import Name
from checker.language.units import parse_unit
from checker.rulebook.rulebook import Rulebook


class Calculation(NamedTuple):
    """The value of a quantity, and what it rests on."""

    scope: Scope
    name: str
    value: Value  # in `unit`; None where `basis` says why there is no value
    unit: str
    basis: OutcomeBasis


def member_scope(book: Rulebook, values: Mapping[str, str]) -> tuple[Scope, list[Text]]:
    """A scope over one member typed as FIELD=VALUE pairs, and the warnings about it."""
    columns: list[pl.Series] = []
    for field_columns in read_settings(values, book.fields).values():
        columns += field_columns
    scope = Scope(book, pl.DataFrame(columns), calc=True)
    errors = []
    warnings = []
    for column, rule, _ in broken_input_rules(scope):
        message = Text.same(column) + COLON + rule.message
        if rule.severity == "error":
            errors.append(message)
        else:
            warnings.append(message)
    if errors:
        raise RccheckError(Text.same("\n").join(errors))
    return scope, warnings


def calculate(scope: Scope, name: str) -> Calculation:
    """The quantity or field with this name, for the one member of the scope."""
    named = scope.book.named
    if name not in named:
        why = Text("{code} has no quantity “{name}”.", "{code} 中没有计算量“{name}”。")
        raise RccheckError(why.fill(code="+".join(scope.book.codes), name=name) + did_you_mean(name, named))
    value = value_of(scope, Name(name))
    unit = named[name].unit
    if isinstance(value, float):
        value /= parse_unit(unit).scale
    return Calculation(scope, name, value, unit, OutcomeBasis.of(scope.marks(Name(name)), None))
