"""The keys of a worked example."""

from typing import Self

from pydantic import model_validator

from checker.base.errors import fail
from checker.rulebook.schema.base import Evidence, Force, Identifier, Model, Status, no_entries


class Expected(Model):
    """The result that an example expects of one check. Keys that are left out are not compared."""

    status: Status
    demand: float | None = None
    capacity: float | None = None
    missing: tuple[str, ...] | None = None
    evidence: Evidence | None = None
    clause: str | None = None
    force: Force | None = None
    alone: bool = False  # this rule by itself, whatever its parts and the edition under an overlay say


class Example(Model):
    """A member with answers that were worked outside the engine."""

    source: str
    like: str = ""  # another example, whose member this one alters
    member: dict[str, str | None] = no_entries()
    beside: tuple[dict[Identifier, str | None], ...] = ()  # other rows, which the member's links may reach
    tolerance: float = 0.001  # relative
    values: dict[str, str] = no_entries()
    checks: dict[str, Expected] = no_entries()
    refused: str = ""  # the column that must be reported as an error
    warned: str = ""  # the column that must be reported as a warning
    topic: str = ""

    @model_validator(mode="after")
    def _require_an_expectation(self) -> Self:
        if not (self.values or self.checks or self.refused or self.warned):
            raise fail("the example expects nothing.", "算例没有给出任何预期结果。")
        return self
