"""Units as people type them: in any case, and as part of a header."""

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache

from checker.base.errors import RccheckError, fail
from checker.language.units import KNOWN_UNITS, Unit, parse_unit
from checker.rulebook.schema.rules import Field

_BRACKETED = re.compile(r"(?P<name>.+?)\s*[(\[【](?P<unit>[^()\[\]【】]*)[)\]】]")
_TRAILING = re.compile(r"(?P<name>.+?)\s*[/, ]\s*(?P<unit>[A-Za-z%]\S*)")
_ATTACHED = re.compile(r"(?P<name>.*[\u4e00-\u9fff])(?P<unit>mm|m|[kK][nN]\S*)")  # 跨度m; 弯矩M is a symbol
_UNIT_BY_LOWER_CASE = {name.lower(): name for name in KNOWN_UNITS if name not in ("KN", "MN")} | {"knm": "kN·m"}
MOST_REMEMBERED = 8192  # a sheet's headers are read many times


def parse_typed_unit(name: str) -> Unit:
    """Parses a unit in upper or lower case, such as KN.M."""
    with suppress(RccheckError):
        return parse_unit(name)
    with suppress(RccheckError):
        plain = unicodedata.normalize("NFKC", name)
        return parse_unit(re.sub(r"[A-Za-z]+", _in_usual_case, plain))
    return parse_unit(name)  # raises the error for the name as it was typed


def _in_usual_case(unit: re.Match[str]) -> str:
    return _UNIT_BY_LOWER_CASE.get(unit[0].lower(), unit[0])


def is_unit(text: str) -> bool:
    with suppress(RccheckError):
        return bool(parse_typed_unit(text).name)
    return False


def unit_for(field: Field, name: str | None) -> Unit:
    """The unit called `name`, or with no name the field's unit. Raises an error if it does not suit the field."""
    if name is None:
        return parse_unit(field.unit)
    unit = parse_typed_unit(name)
    field_unit = parse_unit(field.unit)
    suits = unit.dimension == field_unit.dimension
    if field.type != "number":
        # Text, such as a claimed figure, is not converted, so it must have the field's scale.
        suits = suits and bool(field_unit.name) and unit.scale == field_unit.scale
    if suits:
        return unit
    if not field.unit:
        raise fail("This field takes no unit, but has “{unit}”.", "此项不带单位，却写了“{unit}”。", unit=name)
    raise fail(
        "The unit “{unit}” does not suit this field; use {expected}.",
        "单位“{unit}”不适用于此项，请用 {expected}。",
        unit=name,
        expected=field.unit,
    )


@lru_cache(maxsize=MOST_REMEMBERED)
def name_unit_pairs(header: str) -> Sequence[tuple[str, str | None]]:
    """The ways to split a header into a name and a unit. The first is the whole header, with no unit."""
    text = " ".join(unicodedata.normalize("NFKC", header).split())
    pairs: list[tuple[str, str | None]] = [(text, None)]
    trailing = _TRAILING.fullmatch(text)
    if trailing and is_unit(trailing["unit"]):
        pairs.append((trailing["name"], trailing["unit"]))
    elif (attached := _ATTACHED.fullmatch(text)) and is_unit(attached["unit"]):
        pairs.append((attached["name"], attached["unit"]))
    if bracketed := _BRACKETED.fullmatch(text):
        pairs.append((bracketed["name"], bracketed["unit"].strip() or None))
    return pairs
