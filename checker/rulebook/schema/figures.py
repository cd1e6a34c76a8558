"""The keys that say what the two figures of a result are. They change no result."""

from typing import Literal

from checker.base.text import Text
from checker.rulebook.schema.base import Formula, Identifier, Model, no_entries

# As drawn; the effect of loads; worked out; chosen for the design; measured; asked for by a design program.
Role = Literal["provided", "effect", "calculated", "adopted", "found", "required"]


class Figure(Model):
    """What is said of the figure that a requirement judges. Entries add up, and one that names rules comes last."""

    of: tuple[Formula, ...] = ()  # the figure, as one side of a requirement has it; with none, any figure of `rules`
    rules: tuple[Identifier, ...] = ()  # only in these checks, or parts of checks
    role: Role | None = None
    title: Text | None = None  # the noun, where the figure's own title does not serve
    titled_by_rule: bool = False  # the rule's title is the noun
    limit_title: Text | None = None  # the noun of the other figure
    utilisation: bool = False  # the ratio says how much of the member is used, as an effect's always does
    reciprocal: bool = False  # written as 1/550
    grade: str = ""  # written after this letter, as C30
    grades: dict[str, Text] = no_entries()  # the name of each number, the highest grade first
    unit: str = ""  # printed after a figure that the rule compares as a plain number
    topic: str = ""
    replaces: bool = False
