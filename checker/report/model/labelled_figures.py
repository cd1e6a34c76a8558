"""The two figures of a result, labelled and the right way round, and the core of a reviewer's sentence."""

import math
from typing import NamedTuple

from checker.audit.results import AuditResults
from checker.audit.taken_cases import comparison_in_row, possible_comparisons
from checker.base.text import NOTHING, Text
from checker.engine.outcome import Outcome
from checker.language.numbers import DIGITS, MAX_DIGITS, TOLERANCE, format_number, with_unit
from checker.report.model import words
from checker.rulebook.comparisons import Comparison
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.figures import Figure, Role

_LIMIT = Text("limit", "限值")
_REFERENCE = Text("reference", "参考值")
_LABELS: dict[Role, tuple[Text, Text]] = {
    "provided": (Text("provided", "实配"), _LIMIT),
    "required": (Text("provided", "实配"), Text("required", "计算值")),
    "effect": (Text("effect", "效应"), Text("resistance", "抗力")),
    "calculated": (Text("calculated", "计算值"), _LIMIT),
    "adopted": (Text("used", "采用值"), _LIMIT),
    "found": (Text("found", "实际值"), _LIMIT),
}
_MUST = {"should": Text("should be ", "宜")}
_SHALL = Text("shall be ", "应")
# By whether the limit is a least value.
_BOUNDS = {True: Text("at least", "不小于"), False: Text("at most", "不大于")}
_GRADE_BOUNDS = {True: Text("at least", "不低于"), False: Text("at most", "不高于")}
_BEYOND = {True: Text("less than", "小于"), False: Text("more than", "大于")}


class LabelledFigures(NamedTuple):
    """The figure that was judged, and its limit. Both are in the unit of the outcome."""

    outcome: Outcome
    comparison: Comparison
    value: float
    limit: float
    digits: int = DIGITS  # significant figures, unless it takes more to tell the two apart

    @property
    def title(self) -> Text:
        """What was judged, such as 板厚."""
        return self.comparison.title

    @property
    def labels(self) -> tuple[Text, Text]:
        return labels_of(self.comparison)

    @property
    def is_minimum(self) -> bool:
        """Whether the limit is a least value, or a lowest grade."""
        grades = list(self.comparison.style.grades)
        if grades and float(grades[0]) < float(grades[-1]):  # a smaller number is a higher grade
            return not self.comparison.is_minimum
        return self.comparison.is_minimum

    @property
    def sign(self) -> str:
        """The sign that does hold between the figure and its limit."""
        is_met = self.outcome.status == "pass"
        if self.is_minimum:
            return "≥" if is_met else "<"
        return "≤" if is_met else ">"

    @property
    def numbers(self) -> tuple[Text, Text]:
        """Both figures without their unit, with enough digits that they look equal only if they are."""
        are_equal = math.isclose(self.value, self.limit, rel_tol=TOLERANCE)
        for digits in range(self.digits, MAX_DIGITS + 1):
            value = _written(self.value, self.comparison.style, digits)
            limit = _written(self.limit, self.comparison.style, digits)
            if are_equal or value != limit:
                break
        return value, limit

    def with_unit(self, number: Text) -> Text:
        """Return one of `numbers` with its unit. A grade has none."""
        if self.is_grade:
            return number
        unit = self.comparison.style.unit or self.outcome.unit
        return Text(with_unit(number.en, unit), with_unit(number.zh, words.unit_name(unit).zh))

    @property
    def text(self) -> Text:
        """Both figures with their labels: 实配 100 < 限值 120 mm."""
        value_label, limit_label = self.labels
        value, limit = self.numbers
        return _beside(value_label, value) + f" {self.sign} " + _beside(limit_label, self.with_unit(limit))

    @property
    def short_text(self) -> Text:
        """Both figures, with the label of the limit alone: 100 < 限值 120 mm."""
        _, limit_label = self.labels
        value, limit = self.numbers
        return value + f" {self.sign} " + _beside(limit_label, self.with_unit(limit))

    @property
    def bare_text(self) -> Text:
        """Both figures in the same order, where there is no room for a label: 100 < 120 mm."""
        value, limit = self.numbers
        return value + f" {self.sign} " + self.with_unit(limit)

    @property
    def sentence(self) -> Text:
        """The core of a reviewer's sentence, with no full stop: 板厚 100 mm，应不小于 120 mm."""
        value, limit = map(self.with_unit, self.numbers)
        limit_title = _small_first_letter(self.comparison.limit_title)
        if self.comparison.role == "required" and not limit_title:
            limit_title = Text("the required", "计算值")
        elif self.comparison.role == "effect" and not limit_title:
            limit_title = Text("resistance", "承载力")
        elif self.comparison.is_method and not limit_title:
            limit_title = Text("the reference value", "参考值")
        bound = self._bound
        if limit_title:
            bound = _beside(bound, limit_title)
        return _beside(self.title, value) + words.LIST + _beside(bound, limit)

    @property
    def is_grade(self) -> bool:
        return bool(self.comparison.style.grade or self.comparison.style.grades)

    @property
    def is_plain(self) -> bool:
        """Whether the figures are written as plain numbers."""
        return not (self.is_grade or self.comparison.style.reciprocal)

    @property
    def _bound(self) -> Text:
        bound = _BOUNDS[self.is_minimum]
        if self.is_grade:
            bound = _GRADE_BOUNDS[self.is_minimum]
        if self.outcome.status == "pass":
            return bound
        if self.comparison.is_method or (self.comparison.role == "effect" and not self.is_minimum):
            return _BEYOND[self.is_minimum]
        return _MUST.get(self.outcome.force, _SHALL) + bound


def labels_of(comparison: Comparison) -> tuple[Text, Text]:
    """Return the labels of a figure and its limit. Where it is not certain which is the limit, each has its title."""
    if not comparison.is_certain:
        return comparison.title, comparison.limit_title
    value_label, limit_label = _LABELS[comparison.role or "found"]
    if comparison.is_method and limit_label == _LIMIT:
        return value_label, _REFERENCE
    return value_label, limit_label


def figures_of(outcome: Outcome, comparison: Comparison, demand: float, capacity: float) -> LabelledFigures:
    """Return the figures of a result whose requirement is known."""
    if comparison.is_minimum:
        return LabelledFigures(outcome, comparison, value=capacity, limit=demand)
    return LabelledFigures(outcome, comparison, value=demand, limit=capacity)


def labelled_figures(
    audit: AuditResults, row: int, outcome: Outcome, demand: float | None, capacity: float | None
) -> LabelledFigures | None:
    """Return the figures of a result. `row` is the verdict's `index`. None where it has no numbers."""
    if demand is None or capacity is None:
        return None
    return figures_of(outcome, comparison_in_row(audit, row, outcome, demand), demand, capacity)


def figures_without_title(
    audit: AuditResults, row: int, outcome: Outcome, demand: float, capacity: float
) -> LabelledFigures:
    """Return figures whose labels and numbers are right, but perhaps not their title.

    Mostly every case of a rule reads alike, which saves finding out which one the member took.
    """
    comparisons = possible_comparisons(audit.book, outcome)
    first, *others = (figures_of(outcome, comparison, demand, capacity) for comparison in comparisons)
    if all(other.text == first.text for other in others):
        return first
    return figures_of(outcome, comparison_in_row(audit, row, outcome, demand), demand, capacity)


def figures_or_reason(
    audit: AuditResults, row: int, outcome: Outcome, demand: float | None, capacity: float | None
) -> Text:
    """Return the labelled figures of a result, or its reason where it has no numbers."""
    if demand is None or capacity is None:
        return outcome.reason
    return figures_without_title(audit, row, outcome, demand, capacity).text


def figures_beside(
    heading: Text,
    audit: AuditResults,
    row: int,
    outcome: Outcome,
    demand: float | None,
    capacity: float | None,
    digits: int = DIGITS,
) -> Text:
    """Return the labelled figures, or the reason. The figures are named where `heading` does not say what they are."""
    if demand is None or capacity is None:
        return outcome.reason
    figures = figures_without_title(audit, row, outcome, demand, capacity)
    if figures.comparison.role != "effect":
        figures = figures._replace(comparison=comparison_in_row(audit, row, outcome, demand))
    text = figures._replace(digits=digits).text
    if needs_title(audit.book, figures, heading):
        return figures.title + words.LIST + text
    return text


def needs_title(book: Rulebook, figures: LabelledFigures, heading: Text) -> bool:
    """Whether `heading` leaves open what the figures are: the rule judges several things, or they are bare numbers."""
    outcome = figures.outcome
    comparison = figures.comparison
    if not comparison.is_certain or comparison.role == "effect":
        return False
    if figures.title.zh in heading.zh or heading.zh in figures.title.zh:
        return False
    judges_several = any(other.title != figures.title for other in possible_comparisons(book, outcome))
    return judges_several or not outcome.unit


def finding_sentence(
    audit: AuditResults, row: int, outcome: Outcome, demand: float | None, capacity: float | None
) -> Text:
    """Return the core of a reviewer's sentence, with no full stop. A result with no numbers gives its reason."""
    figures = labelled_figures(audit, row, outcome, demand, capacity)
    if figures is None:
        return _first_sentence(outcome.reason)
    return figures.sentence


def _beside(label: Text, figure: Text) -> Text:
    """Return a figure after its label. Two Chinese words need no space between them."""
    if figure.zh[0].isascii():
        return label + " " + figure
    return label + Text(" ", "") + figure


def _first_sentence(reason: Text) -> Text:
    """Return what is wrong, without the advice on the input that may follow."""
    english, _, _ = reason.en.partition(". ")
    chinese, _, _ = reason.zh.partition("。")
    return words.strip_full_stop(Text(english, chinese))


def _written(number: float, style: Figure, digits: int) -> Text:
    """Return a number as engineers write it: 145.9, 1/550, C30 or 二级."""
    if style.reciprocal and 0 < number < 1:
        return Text.same(f"1/{format_number(1 / number, max(digits - 1, 1))}")
    plain = format_number(number, digits)
    return style.grades.get(plain, NOTHING) or Text.same(style.grade + plain)


def _small_first_letter(title: Text) -> Text:
    """Return a title for the middle of a sentence. A symbol keeps its case."""
    first_word, _, _ = title.en.partition(" ")
    if first_word.istitle() and first_word.isalpha() and len(first_word) > 2:
        return Text(title.en[0].lower() + title.en[1:], title.zh)
    return title
