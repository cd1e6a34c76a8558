"""What all kinds of rule share."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator

from checker.base.errors import fail
from checker.base.text import Text
from checker.language.parser import RESERVED, parse
from checker.language.signs import plain_signs
from checker.language.units import parse_unit

Evidence = Literal["text", "secondary", "one report", "recalled"]
EVIDENCE: tuple[Evidence, ...] = get_args(Evidence)  # strongest first
UNVERIFIED: tuple[Evidence, ...] = ("one report", "recalled")
Force = Literal["mandatory", "shall", "should"]
# Worst first. An undecided result outranks an advisory, because it may hide a failure.
Status = Literal["fail", "incomplete", "out_of_scope", "advisory", "pass", "skipped", "not_applicable"]
STATUSES: tuple[Status, ...] = get_args(Status)
NO_CLAUSE = "none"
RENAMED = "rccheck_"  # stands before a bundled name that an office's rules use too
_PARSING_DEFERRED = ContextVar("parsing_deferred", default=False)


@contextmanager
def deferred_parsing() -> Iterator[None]:
    """Within this block a formula is not parsed until it is first needed. Only for rules that have passed lint."""
    token = _PARSING_DEFERRED.set(True)
    try:
        yield
    finally:
        _PARSING_DEFERRED.reset(token)


def is_parsing_deferred() -> bool:
    return _PARSING_DEFERRED.get()


def _validate_formula(text: str) -> str:
    if is_parsing_deferred():  # it was put into this form before it was stored
        return text
    text = plain_signs(text)
    parse(text)
    return " ".join(text.split())


def _validate_unit(text: str) -> str:
    parse_unit(text)
    return text


@lru_cache(maxsize=8192)
def identifier(text: str) -> str:
    """Returns the text if it can be the name of a rule, and raises an error if not."""
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", text) or text in RESERVED:
        raise fail("“{name}” cannot be used as a name.", "“{name}”不能用作名称。", name=text)
    return text


Formula = Annotated[str, AfterValidator(_validate_formula)]
UnitName = Annotated[str, AfterValidator(_validate_unit)]
Identifier = Annotated[str, AfterValidator(identifier)]


def no_entries() -> Any:
    """The default of a map. Pydantic would make a deep copy of `{}` for every rule, which is slow."""
    return Field(default_factory=dict)


class Model(BaseModel):
    """The base of everything in a rule file. Unknown keys are refused, and a value cannot be changed."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class Cited(Model):
    """Anything that may cite a clause. A part that does not takes the citation of its rule."""

    clause: str = ""
    evidence: Evidence | None = None
    reading: Text | None = None  # the reading taken where the code leaves a point open


class Rule(Cited):
    """A field, quantity, table or check."""

    title: Text
    note: Text | None = None
    topic: str = ""
    taken_from: str = ""
    replaces: bool = False  # in an overlay: stands in place of the edition's rule

    @model_validator(mode="after")
    def _require_evidence(self) -> Self:
        if self.clause not in ("", NO_CLAUSE) and self.evidence is None:
            raise fail("a rule with a clause needs its evidence mark.", "注明条文的规则必须给出 evidence。")
        return self


def exactly_one(model: Model, *keys: str) -> None:
    """Raises an error unless exactly one of these keys has a value."""
    if len([key for key in keys if getattr(model, key)]) != 1:
        raise fail("give exactly one of: {keys}.", "以下各项必须且只能给出一项：{keys}。", keys=", ".join(keys))


def citation(rule: Cited, part: Cited | None = None) -> tuple[str, Evidence | None]:
    """The clause and evidence mark that hold for a part of a rule. The clause is empty where there is none."""
    clause = rule.clause
    evidence = rule.evidence
    if part is not None:
        clause = part.clause or clause
        evidence = part.evidence or evidence
    if clause == NO_CLAUSE:
        return "", evidence
    return clause, evidence
