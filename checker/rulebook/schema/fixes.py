"""The keys that say how a failing member may be changed, and how the fixes are ranked."""

from typing import Self

from pydantic import model_validator

from checker.base.text import Text
from checker.language.parser import parse
from checker.language.syntax import Expr
from checker.rulebook.schema.base import Formula, Identifier, Model, exactly_one

SIZE = "{}"  # in a form: the grade letter and the diameter


class Move(Model):
    """One way to change a member. All its `fields` change together."""

    fields: tuple[Identifier, ...]
    when: Formula = ""
    only_for: tuple[Identifier, ...] = ()  # the checks that it may fix; otherwise any that reads its fields
    first_for: tuple[Identifier, ...] = ()  # checks, or parts of them, for which it is tried before other moves
    last_resort: bool = False  # proposed after the other moves, whatever it costs
    layers: tuple[int, ...] = ()  # the same bars are laid out anew in so many layers
    forms: tuple[str, ...] = ()  # drawing notation, tried with each of `sizes`
    sizes: tuple[float, ...] = ()
    steps: tuple[float, ...] = ()  # added to a number
    values: tuple[str, ...] = ()  # choices in rising order; those after the member's own are tried
    clears: tuple[Identifier, ...] = ()  # fields that would contradict the change
    keeps: tuple[Formula, ...] = ()  # none may fall: the forces that they were designed for may not be given
    fits: Formula = ""  # must hold afterwards
    local: bool = False  # changes this section only, not every section of the member that has the same value
    caveat: Text | None = None
    topic: str = ""
    replaces: bool = False

    @model_validator(mode="after")
    def _require_one_kind(self) -> Self:
        exactly_one(self, "forms", "steps", "values", "layers")
        return self

    def formulas(self) -> list[Expr]:
        """Its conditions, and the values that it must keep."""
        return [parse(text) for text in (self.when, self.fits, *self.keeps) if text]


class Ranking(Model):
    """How fixes are compared."""

    by: Formula  # the less it changes, the better
    figures: tuple[Formula, ...] = ()  # what a drawing states, such as the number of bars and their size
    per_figure: Formula = ""  # added to the change of `by` for each of the figures that a fix alters
    shows: tuple[Identifier, ...] = ()  # quantities whose rise is printed
    topic: str = ""
    replaces: bool = False

    def formulas(self) -> list[Expr]:
        """All that the cost of a fix is worked out from."""
        return [parse(text) for text in (self.by, self.per_figure, *self.figures) if text]
