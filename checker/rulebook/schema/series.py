"""The keys that make a member's rows a series, such as readings by age. docs/early-age.md describes them."""

from typing import Literal, Self

from pydantic import model_validator

from checker.base.errors import fail
from checker.base.text import Text
from checker.rulebook.schema.base import Formula, Identifier, Model, no_entries

PLACE = "{}"  # in a label: the row's value of the field that gives the order


class Fill(Model):
    """A number that a row takes from other rows of its series."""

    # previous: the value in the row before. interpolated: the value at the distance `back` before this row.
    # sum_before and greatest_before: over all rows before. greatest: over every row.
    take: Literal["previous", "interpolated", "sum_before", "greatest_before", "greatest"]
    of: Formula
    back: Formula = ""
    when: Formula = ""  # only such rows count towards a sum or a greatest value

    @model_validator(mode="after")
    def _validate_keys(self) -> Self:
        if bool(self.back) != (self.take == "interpolated"):
            raise fail("“interpolated”, and no other, needs “back”.", "“interpolated”（且仅此项）须给出“back”。")
        if self.when and self.take in ("previous", "interpolated"):
            raise fail("“when” suits a sum or a greatest value only.", "“when”仅适用于求和或取最大值。")
        return self


class Series(Model):
    """Rows with the same name, storey and section are one thing at different values of `order`."""

    order: Identifier
    label: Text
    shared: tuple[Identifier, ...] = ()  # describe the thing itself: one row gives them for all
    throughout: tuple[Identifier, ...] = ()  # given in one row, they are missing in any that leaves them empty
    alone: tuple[Identifier, ...] = ()  # typed only where there is a single row, as are the fields that are filled
    fills: dict[Identifier, Fill] = no_entries()  # in order: each may read those above it
    topic: str = ""
    replaces: bool = False

    @model_validator(mode="after")
    def _require_placeholder(self) -> Self:
        if PLACE not in self.label.en or PLACE not in self.label.zh:
            raise fail(
                "the label needs {place} for the row's value.", "label 中须用 {place} 表示该行的值。", place=PLACE
            )
        return self

    @property
    def fields(self) -> list[str]:
        """Every field that the series names."""
        return [self.order, *self.shared, *self.throughout, *self.alone, *self.fills]
