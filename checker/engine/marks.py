"""What a value rests on, and why it may have none. Each mark comes with the members that carry it."""

from dataclasses import dataclass

import polars as pl

from checker.base.interned import Interned
from checker.base.text import Text
from checker.engine import masks
from checker.rulebook.schema.base import Evidence

_NO_NUMBER = Text("The formula gives no number for this member: {title}.", "公式对此构件无解：{title}。")


@dataclass(frozen=True, eq=False)
class Missing(metaclass=Interned):
    """An input that is needed and has no value."""

    field: str
    title: Text


@dataclass(frozen=True, eq=False)
class OutOfScope(metaclass=Interned):
    """A reason for which the rules give no value."""

    why: Text


@dataclass(frozen=True, eq=False)
class Assumed(metaclass=Interned):
    """A name whose value is an assumption."""

    name: str


@dataclass(frozen=True, eq=False)
class RestsOn(metaclass=Interned):
    """The evidence mark of a rule that was used."""

    evidence: Evidence


@dataclass(frozen=True, eq=False)
class Unstated(metaclass=Interned):
    """An assumed value that has other believable answers."""

    name: str
    field: str  # the input that settles it
    answers: tuple[str, ...]  # formulas
    failure_waits: bool


@dataclass(frozen=True, eq=False)
class Rivalled(metaclass=Interned):
    """An input for which a column that was not read may hold another value."""

    missing: Missing


Mark = Missing | OutOfScope | Assumed | RestsOn | Unstated | Rivalled


class Marks(dict[Mark, pl.Series]):
    """The members that carry each mark."""

    def add(self, mark: Mark, members: pl.Series) -> None:
        masks.add_to(self, mark, members)

    def take(self, other: "Marks", members: pl.Series) -> None:
        """Adds the marks that these members have in `other`."""
        if members is masks.ALL and not self:
            self.update(other)
            return
        for mark, carriers in other.items():
            if self.get(mark) is not masks.ALL:
                masks.add_to(self, mark, masks.both(carriers, members))

    def rest_on(self, evidence: Evidence | None, members: pl.Series) -> None:
        if evidence:
            self.add(RestsOn(evidence), members)

    def explain_rest(self, undecided: pl.Series, title: Text) -> None:
        """Marks the members that have no value and no cause for it yet: they met a division by zero or the like."""
        if undecided is masks.NONE:
            return
        causes = masks.union(members for mark, members in self.items() if isinstance(mark, Missing | OutOfScope))
        unexplained = masks.without(undecided, causes)
        if unexplained is not masks.NONE:
            self.add(OutOfScope(_NO_NUMBER.fill(title=title)), unexplained)
