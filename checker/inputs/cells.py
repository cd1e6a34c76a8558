"""Reads one cell's text as a value of its field, or raises an error that suggests a fix."""

import re
import unicodedata

from checker.base.errors import RccheckError, did_you_mean, fail
from checker.base.text import COMMA, NOTHING, SENTENCES, Text
from checker.inputs.notation.bars import parse_bars
from checker.inputs.notation.grade_symbols import Parts
from checker.inputs.notation.stirrups import parse_stirrups
from checker.inputs.typed_units import parse_typed_unit, unit_for
from checker.inputs.vocabulary import folded
from checker.language.numbers import TOLERANCE, exact, with_unit
from checker.language.units import LENGTH, Unit, parse_unit
from checker.rulebook.schema.rules import Field

# What people type for "nothing here".
BLANKS = ["", "-", "–", "—", "－", "/", "／", "--", "——"]
# What people type for "there are no such bars".
NO_BARS = ["none", "无", "0", "無", "不配", "不设"]
_FLAGS = {
    **dict.fromkeys(["yes", "y", "true", "1", "是", "有", "√", "✓"], True),
    **dict.fromkeys(["no", "n", "false", "0", "否", "无"], False),
}
_NUMBER = re.compile(r"(?P<digits>[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?) *(?P<unit>[^\d\s,.+-].*)?", re.ASCII)
_FRACTION = re.compile(r"1/([1-9][0-9]{1,4})")  # as a drift is written
_LARGEST = 1e30


def believable_range(field: Field) -> tuple[float, float]:
    """The lowest and the highest value that the field accepts, in base units."""
    scale = parse_unit(field.unit).scale
    low = -_LARGEST
    if field.min is not None:
        low = field.min * scale
    high = _LARGEST
    if field.max is not None:
        high = field.max * scale
    return low - abs(low) * TOLERANCE, high + abs(high) * TOLERANCE


def read_number(text: str, field: Field, unit: Unit) -> float:
    """The value in base units. A unit in the cell overrides `unit`, which is that of the column."""
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").strip()
    if not field.unit and (fraction := _FRACTION.fullmatch(plain)):
        plain = repr(1 / int(fraction[1]))
    match = _NUMBER.fullmatch(plain)
    if not match or not _is_known_unit(match["unit"]):
        why = Text("“{text}” is not a number. ", "“{text}”不是数值。").fill(text=text)
        raise RccheckError(why + _how_to_type(text, unit))
    if match["unit"]:
        unit = unit_for(field, match["unit"])
    value = float(match["digits"]) * unit.scale
    low, high = believable_range(field)
    if not low <= value <= high:
        typed = with_unit(match["digits"], unit.name)
        sentences = [_out_of_range_message(typed, field), _suggest_fix(value, field, unit)]
        raise RccheckError(SENTENCES.join(filter(None, sentences)))
    if field.whole and not value.is_integer():
        raise fail("“{text}” must be a whole number.", "“{text}”应为整数。", text=text)
    return value


def _is_known_unit(name: str | None) -> bool:
    """True also when no unit is given."""
    try:
        if name:
            parse_typed_unit(name)
    except RccheckError:
        return False
    return True


def _how_to_type(text: str, unit: Unit) -> Text:
    if re.fullmatch(r"[-+\d., ]*,[\d., ]*", text):
        return Text("Use a point for decimals, and no thousands separator.", "小数点请用“.”，且不要加千位分隔符。")
    if unit.name:
        advice = Text("Type a number in {unit}, or leave it empty.", "请填写以 {unit} 计的数值，或留空。")
        return advice.fill(unit=unit.name)
    return Text("Type a number, or leave it empty.", "请填写数值，或留空。")


def _out_of_range_message(typed: str, field: Field) -> Text:
    why = Text("{typed} is outside the believable range, {low} to {high}.", "{typed} 超出合理范围（{low}～{high}）。")
    return why.fill(typed=typed, low=_format_bound(field.min), high=with_unit(_format_bound(field.max), field.unit))


def _format_bound(bound: float | None) -> str:
    if bound is None:
        return "…"
    return exact(bound)


def _suggest_fix(value: float, field: Field, unit: Unit) -> Text:
    """The likely reason why a value is out of range, or no text."""
    low, high = believable_range(field)
    if field.hint:
        return field.hint
    if value < 0 <= low:
        return Text("It cannot be negative.", "不能为负值。")
    likely_units = ["N", "N·mm", "mm²"]
    if unit.dimension == LENGTH:
        likely_units = ["m", "mm"]
    for name in likely_units:
        other_unit = parse_unit(name)
        meant = value / unit.scale * other_unit.scale
        if other_unit.dimension == unit.dimension and low <= meant <= high:
            fix = Text("Was it typed in {other}? Then write {meant}.", "是否按 {other} 填写？若是，应写 {meant}。")
            return fix.fill(other=name, meant=with_unit(exact(meant / unit.scale), unit.name))
    return NOTHING


def read_choice(text: str, field: Field) -> str:
    """The name of the choice. The cell may give that name, its title in either language, or a listed spelling."""
    choice_by_word = {}
    for name, title in field.choices.items():
        for word in (title.en, title.zh, name):
            choice_by_word[word] = name
    choice_by_word.update(field.spellings)
    for word, name in choice_by_word.items():
        if folded(word) == folded(text):
            return name
    why = Text("“{text}” is not known here.", "无法识别“{text}”。").fill(text=text)
    if len(text) > 2:  # a very short text is similar to too many names
        why += did_you_mean(text, field.choices)
    raise RccheckError(why + Text(" Known: {names}.", "可选：{names}。").fill(names=COMMA.join(field.choices)))


def read_flag(text: str) -> bool:
    """True for a word that means yes, and false for one that means no."""
    if folded(text) not in _FLAGS:
        raise fail("“{text}” is neither yes nor no.", "“{text}”应为“是”或“否”。", text=text)
    return _FLAGS[folded(text)]


def means_no_bars(text: str) -> bool:
    return unicodedata.normalize("NFKC", text).casefold() in NO_BARS


def read_notation(text: str, field: Field) -> Parts:
    """The parts of the notation for bars or stirrups, checked against the field's grades and diameters."""
    if field.type == "bars":
        parts = parse_bars(text, field.face, field.prefixes)
    else:
        parts = parse_stirrups(text)
    if parts["letter"] not in (None, *field.choices):
        raise fail(
            "“{letter}” is not a grade letter. Use {letters}, or Φ with the grade in its own column.",
            "“{letter}”不是钢筋级别代号。请用 {letters}，或写 Φ 并另列牌号。",
            letter=parts["letter"],
            letters=COMMA.join(field.choices),
        )
    _check_diameters(parts, text, field)
    return parts


def _check_diameters(parts: Parts, text: str, field: Field) -> None:
    low, high = believable_range(field)
    spacing = parts["spacing"]
    for name in ("d", "end_d", "d_min", "d_max"):
        diameter = parts.get(name)
        if not isinstance(diameter, float):
            continue
        if not low <= diameter <= high:
            opening = Text("“{text}”: a diameter of ", "“{text}”：直径 ").fill(text=text)
            raise RccheckError(opening + _out_of_range_message(exact(diameter), field))
        if isinstance(spacing, float) and spacing <= diameter:
            raise fail(
                "“{text}”: the bars would overlap; spacing is in mm.",
                "“{text}”：钢筋相互重叠，间距应以 mm 计。",
                text=text,
            )
