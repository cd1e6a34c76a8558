"""The quantity that a row limits, the direction of the limit, its value and its force."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from checker.authoring.workbook.suggestions import near_titles
from checker.authoring.workbook.vocabulary import Bound, Form, Limitable, is_named, vocabulary
from checker.base.errors import RccheckError, fail
from checker.base.text import COMMA, NOTHING, Text
from checker.inputs.cells import read_number
from checker.inputs.vocabulary import folded
from checker.language.numbers import with_unit
from checker.language.signs import plain_signs
from checker.language.units import parse_unit
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import Force
from checker.rulebook.schema.rules import Field

BOUNDS: dict[Bound, Text] = {"least": Text("at least", "不小于"), "most": Text("at most", "不大于")}
GRADE_BOUNDS: dict[Bound, Text] = {"least": Text("at least", "不低于"), "most": Text("at most", "不高于")}
FORCES: dict[Force, Text] = {
    "mandatory": Text("mandatory", "强制"),
    "shall": Text("shall", "应"),
    "should": Text("should", "宜"),
}
SIGNS: dict[Bound, str] = {"least": ">=", "most": "<="}
_OTHER_FORCE_WORDS: dict[Force, tuple[str, ...]] = {
    "mandatory": ("must", "强制性", "强条", "必须", "严禁"),
    "shall": ("不应", "不得"),
    "should": ("不宜", "建议"),
}
_SIGN_WORDS = {
    ">=": r">=|[应宜]?不[应宜得]?[小低少]于|大于或?等于|至少|at ?least|not less than",
    "<=": r"<=|[应宜]?不[应宜得]?(?:[大高多]于|超过)|小于或?等于|至多|at ?most|not more than",
    ">": r">|[大高]于|超过|more than",
    "<": r"<|[小低]于|less than",
}
_ANY_SIGN = re.compile("|".join(f"({words})" for words in _SIGN_WORDS.values()), re.IGNORECASE)
_EXTREME = re.compile(r"最[小大低高]|限值$|^(?:least|greatest|minimum|maximum) ", re.IGNORECASE)
_BEFORE_NUMBER = re.compile(r"^(?:[ΦφϕØ⌀@]|[Dd] ?=?) *")
_SHARE = re.compile(r"(?:[LlHh][0o]?|1) */ *(\d+)")
_ALL_KINDS = ("beam", "column", "slab", "wall", "pier", "boundary", "joint", "corbel", "tie", "storey", "building")


class Limit(NamedTuple):
    """A quantity, compared with a value in the quantity's unit."""

    key: str
    quantity: Limitable
    sign: str
    value: float

    @property
    def written(self) -> str:
        """The value as engineers write it."""
        for grade, value in self.quantity.grades.items():
            if value == self.value:
                return grade
        if self.quantity.reciprocal:
            return f"1/{1 / self.value:.6g}"
        return with_unit(f"{self.value:.10g}", self.quantity.unit)

    def formula(self, form: Form) -> str:
        """The value as it stands in a formula."""
        if self.quantity.reciprocal:
            return f"{form.share_of or 1} / {1 / self.value:.10g}"
        return f"{self.value:.10g} {self.quantity.unit}".strip()

    def comparison(self, form: Form) -> str:
        figure = form.value
        if form.greatest and self.sign.startswith("<"):
            figure = form.greatest
        return f"{figure} {self.sign} {self.formula(form)}"

    def holds_for(self, value: float) -> bool:
        if value == self.value:
            return "=" in self.sign
        return (value > self.value) == self.sign.startswith(">")


class SplitText(NamedTuple):
    """A text such as 跨度不小于4m, cut at its comparison."""

    before: str
    sign: str
    words: str  # the comparison as it was typed
    after: str


def split_at_sign(text: str) -> SplitText | None:
    plain = plain_signs(text)
    match = _ANY_SIGN.search(plain)
    if match is None or match.lastindex is None:
        return None
    sign = list(_SIGN_WORDS)[match.lastindex - 1]
    return SplitText(plain[: match.start()].strip(), sign, match[0], plain[match.end() :].strip())


def read_force(text: str) -> Force:
    for force, title in FORCES.items():
        if folded(text) in (title.en, title.zh, *_OTHER_FORCE_WORDS[force]):
            return force
    known = COMMA.join(FORCES.values())
    raise fail(
        "“{text}” is not known. Write one of: {known}.", "无法识别“{text}”。可填：{known}。", text=text, known=known
    )


def force_in(comparison_words: str) -> Force | None:
    """The force that words such as 不宜大于 carry."""
    if "宜" in comparison_words:
        return "should"
    if "应" in comparison_words or "得" in comparison_words:
        return "shall"
    return None


def quantities_named(word: str, book: Rulebook) -> dict[str, Limitable]:
    """The quantities that a word may mean, by key. Any other number that the input gives goes by its title."""
    quantities = vocabulary().quantities
    for name in (word, _EXTREME.sub("", word)):
        if named := {key: quantity for key, quantity in quantities.items() if is_named(quantity, name)}:
            return named
    for name, field in book.fields.items():
        quantity = _as_limitable(name, field)
        if quantity and is_named(quantity, word) and name not in vocabulary().unlimited_fields:
            return {name: quantity}
    return {}


def _as_limitable(name: str, field: Field) -> Limitable | None:
    """None for a field that is no number, or may have a sign: any negative value would meet an upper limit."""
    if field.type != "number" or field.min is None or field.max is None or field.min < 0:
        return None
    form = Form(kinds=_ALL_KINDS, value=name, asked_by=(name,), varied={name: "{value}"})
    return Limitable(
        title=field.title, role="found", unit=field.unit, min=field.min, max=field.max, whole=field.whole, forms=(form,)
    )


def unknown_quantity(word: str, kinds: Collection[str]) -> RccheckError:
    """The error for a word that names no quantity. It suggests only what these kinds of member have."""
    fitting = [quantity for quantity in vocabulary().quantities.values() if set(kinds) & set(quantity.kinds)]
    why = Text("“{word}” is not a quantity that can be limited.", "“{word}”不是可限定的项目。").fill(word=word)
    suggestion = near_titles(word, fitting)
    return RccheckError(why + (suggestion or titles_for(kinds)))


def titles_for(kinds: Collection[str]) -> Text:
    """A sentence that lists what can be limited for these kinds."""
    titles = [quantity.title for quantity in vocabulary().quantities.values() if set(kinds) & set(quantity.kinds)]
    if not titles:
        return NOTHING
    return Text(" These members have: {titles}.", "此类构件可限定：{titles}。").fill(
        titles=COMMA.join(dict.fromkeys(titles))
    )


def read_value(text: str, quantity: Limitable) -> float:
    """The value of a limit, in the quantity's unit."""
    plain = unicodedata.normalize("NFKC", text).strip()
    advice = NOTHING
    if quantity.sample:
        advice = Text(" Write it like {sample}.", "写法如 {sample}。").fill(sample=quantity.sample)
    if quantity.grades:
        return _read_grade(plain, quantity)
    if share := _SHARE.fullmatch(plain):
        plain = f"1/{share[1]}"
    if quantity.unit == "mm":
        plain = _BEFORE_NUMBER.sub("", plain)
    unit = parse_unit(quantity.unit)
    field = Field(title=quantity.title, unit=quantity.unit)
    try:
        value = round(read_number(plain, field, unit) / unit.scale, 15)
    except RccheckError:
        why = Text("“{text}” is not a value of {title}.", "“{text}”不是{title}的数值。")
        raise RccheckError(why.fill(text=text, title=quantity.title) + advice) from None
    value = float(f"{value:.12g}")
    if not quantity.min <= value <= quantity.max:
        why = Text(
            "“{text}” is outside the believable range of {title}, {low} to {high}.",
            "“{text}”超出{title}的合理范围（{low}～{high}）。",
        )
        low, high = (Limit("", quantity, "", end).written for end in (quantity.min, quantity.max))
        raise RccheckError(why.fill(text=text, title=quantity.title, low=low, high=high) + advice)
    if quantity.whole and not value.is_integer():
        raise fail("“{text}” must be a whole number.", "“{text}”应为整数。", text=text)
    return value


def _read_grade(text: str, quantity: Limitable) -> float:
    usable = {grade: value for grade, value in quantity.grades.items() if quantity.min <= value <= quantity.max}
    for grade, value in usable.items():
        if folded(text) in (folded(grade), f"{value:g}", folded(f"{value:g}{quantity.unit}")):
            return value
    known = COMMA.join(usable)
    raise fail(
        "“{text}” is not known. Write one of: {known}.", "无法识别“{text}”。可填：{known}。", text=text, known=known
    )
