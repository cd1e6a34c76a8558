"""The keys that say which curves are drawn for a member."""

from pydantic import Field

from checker.base.text import Text
from checker.language.parser import parse
from checker.language.syntax import Bindings, Expr
from checker.rulebook.schema.base import Formula, Identifier, Model, UnitName, no_entries


class CurveLine(Model):
    """One line of a curve: over the sweep, or over the rows of the member's section."""

    title: Text
    x: Formula
    y: Formula
    swept: bool = True
    joined: bool = True


class Curve(Model):
    """A plot of one or more lines, drawn for the members that meet `when`."""

    title: Text
    when: Formula
    x: Text
    y: Text
    x_unit: UnitName = ""
    y_unit: UnitName = ""
    where: dict[Identifier, Formula] = no_entries()
    sweep: str = ""  # a field, which steps from `start` to `stop`
    start: Formula = "0"
    stop: Formula = "0"
    steps: int = Field(default=40, ge=1, le=500)
    lines: tuple[CurveLine, ...]
    checks: tuple[Identifier, ...] = ()  # reports draw it beside the working of these; otherwise beside any
    always: bool = False  # reports also draw it for members that have no finding
    topic: str = ""
    replaces: bool = False

    def bindings(self) -> Bindings:
        """The replacements in `where`, parsed."""
        return tuple((name, parse(value)) for name, value in self.where.items())

    def formulas(self) -> list[Expr]:
        """Its condition, the ends of its sweep, and the coordinates of its lines."""
        texts = [self.when, self.start, self.stop]
        for line in self.lines:
            texts += [line.x, line.y]
        return [parse(text) for text in texts]
