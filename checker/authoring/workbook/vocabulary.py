"""The words that a row may use, and the rules that each stands for. The entries are in the folder `words`."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any, Literal, TypeVar

from checker.base.files import read_text
from checker.base.text import Text
from checker.base.yamlio import load_yaml
from checker.inputs.vocabulary import folded
from checker.rulebook.schema.base import Model
from checker.rulebook.schema.figures import Role

Bound = Literal["least", "most"]


class Term(Model):
    """Something that a cell can name."""

    title: Text
    names: tuple[str, ...] = ()  # other ways to type it

    @property
    def words(self) -> tuple[str, ...]:
        return (self.title.zh, self.title.en, *self.names)


class Members(Term):
    """A class of members."""

    kinds: tuple[str, ...]
    conditions: tuple[str, ...] = ()


class Condition(Term):
    """It holds where `field` has one of `values`. The first value serves in examples."""

    column: str = ""
    kinds: tuple[str, ...] = ()  # the kinds of row for which it can hold; with none, every kind
    field: str
    values: tuple[str, ...]
    excludes: tuple[str, ...] = ()  # conditions on other fields that cannot hold with it
    known: str = ""  # a formula: the input decides the condition
    outside: str = ""  # a formula: the condition does not hold


class Exempt(Model):
    """Rows that a form does not concern. In `when`, {holds} stands for the requirement."""

    when: str
    why: Text


class Form(Model):
    """How a quantity is found for some kinds of row. A kind may have several forms, and all must meet the limit."""

    kinds: tuple[str, ...]
    value: str
    greatest: str = ""  # in place of `value`, under an upper limit
    share_of: str = ""  # the limit is a share of this length
    where: dict[str, str] = {}  # noqa: RUF012
    asked_by: tuple[str, ...] = ()
    exempt: tuple[Exempt, ...] = ()
    like: str = ""  # a check of the edition whose exemptions and cases hold here too …
    in_place_of: str = ""  # … with the row's limit in place of this name
    # A kind's first form also says how to make a member that has a given value.
    example: dict[str, str] = {}  # noqa: RUF012  (the cells that stay the same)
    varied: dict[str, str] = {}  # noqa: RUF012  (the cells that hold {value})
    times: float | None = None  # those cells hold the value multiplied by this …
    over: float | None = None  # … or this divided by the value


class Limitable(Term):
    """A quantity that a row can limit."""

    about: Text | None = None
    role: Role = "provided"
    unit: str = ""
    min: float  # the believable limits, in `unit`
    max: float
    bound: Bound | None = None  # the only direction in which a limit makes sense
    sample: str = ""  # a limit as it is typed
    whole: bool = False
    reciprocal: bool = False  # written as 1/800
    steps: tuple[float, ...] = ()  # the sizes in which it is made
    grades: dict[str, float] = {}  # noqa: RUF012  (the value of each grade, the lowest first)
    forms: tuple[Form, ...]

    def forms_for(self, kind: str) -> list[Form]:
        return [form for form in self.forms if kind in form.kinds]

    @property
    def kinds(self) -> list[str]:
        return list(dict.fromkeys(kind for form in self.forms for kind in form.kinds))


class Vocabulary(Model):
    """All the files of the folder `words`."""

    editions: tuple[str, ...]
    unlimited_fields: tuple[str, ...]
    members: dict[str, Members]
    conditions: dict[str, Condition]
    quantities: dict[str, Limitable]
    sample_rows: tuple[dict[str, Text], ...]


_FILES = ("members", "conditions", "sizes", "bars", "behaviour", "sample_rows")  # in the order of the lists
_TermT = TypeVar("_TermT", bound=Term)


@cache
def vocabulary() -> Vocabulary:
    content: dict[str, Any] = {}
    quantities: dict[str, Any] = {}
    for name in _FILES:
        path = Path(__file__).with_name("words") / f"{name}.yaml"
        sections = load_yaml(read_text(path), path.name)
        quantities |= sections.get("quantities", {})
        content |= sections
    return Vocabulary.model_validate(content | {"quantities": quantities})


def is_named(term: Term, word: str) -> bool:
    return folded(word) in map(folded, term.words)


def find_term(word: str, terms: Iterable[_TermT]) -> _TermT | None:
    """The first of these terms that the word names."""
    return next((term for term in terms if is_named(term, word)), None)
