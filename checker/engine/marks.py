"""What a value rests on, and why it may have none. Each mark comes with the members that carry it."""

from dataclasses import dataclass

import polars as pl

from checker.base.text import Text
from checker.engine import masks
from checker.rulebook.schema.base import Evidence


@dataclass(frozen=True)
class Missing:
    """An input that is needed and has no value."""

    field: str
    title: Text


@dataclass(frozen=True)
class OutOfScope:
    """A reason for which the rules give no value."""

    why: Text


@dataclass(frozen=True)
class Assumed:
    """A name whose value is an assumption."""

    name: str


@dataclass(frozen=True)
class RestsOn:
    """The evidence mark of a rule that was used."""

    evidence: Evidence


@dataclass(frozen=True)
class Unstated:
    """An assumed value that has other believable answers."""

    name: str
    field: str  # the input that settles it
    answers: tuple[str, ...]  # formulas
    failure_waits: bool


@dataclass(frozen=True)
class Rivalled:
    """An input for which a column that was not read may hold another value."""

    missing: Missing


Mark = Missing | OutOfScope | Assumed | RestsOn | Unstated | Rivalled


class Marks(dict[Mark, pl.Series]):
    """The members that carry each mark."""

    def add(self, mark: Mark, members: pl.Series) -> None:
        masks.add_to(self, mark, members)

    def take(self, other: "Marks", members: pl.Series) -> None:
        """Adds the marks that these members have in `other`."""
        for mark, carriers in other.items():
            self.add(mark, masks.both(carriers, members))

    def rest_on(self, evidence: Evidence | None, members: pl.Series) -> None:
        if evidence:
            self.add(RestsOn(evidence), members)

    def explain_rest(self, undecided: pl.Series, title: Text) -> None:
        """Marks the members that have no value and no cause for it yet: they met a division by zero or the like."""
        if undecided is not masks.NONE:
            causes = masks.union(members for mark, members in self.items() if isinstance(mark, Missing | OutOfScope))
            why = Text("The formula gives no number for this member: {title}.", "公式对此构件无解：{title}。")
            self.add(OutOfScope(why.fill(title=title)), masks.without(undecided, causes))
