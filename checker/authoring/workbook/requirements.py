"""One row of the workbook, understood: for these members, this quantity is at least or at most this value."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

from checker.authoring.workbook import limits, subjects
from checker.authoring.workbook.limits import BOUNDS, FORCES, GRADE_BOUNDS, SIGNS, Limit
from checker.authoring.workbook.sheets import TypedRow
from checker.authoring.workbook.subjects import NamedMembers, Subject
from checker.authoring.workbook.trial_values import value_meeting
from checker.authoring.workbook.vocabulary import Bound, Condition, Limitable, Members, vocabulary
from checker.base.errors import RccheckError, fail
from checker.base.text import Text
from checker.base.yamlio import LineError
from checker.inputs.vocabulary import folded
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import NO_CLAUSE, Force

_MOST_TARGETS = 40  # classes of member in one row
TOO_MUCH = Text("the row lists too much. Split it.", "此行所列的构件和条件过多，请分行填写。")
_EMPTY = Text("it is empty. Fill it in.", "此格为空，请填写。")
_PRINTED_SIGNS = {">=": "≥", "<=": "≤", ">": ">", "<": "<"}
_OTHER_CONDITIONS = re.compile(r"\s*(?:;|且|\band\b)\s*")
_NO_MEMBER = Text(
    "no member can be both “{members}” and “{condition}”, so the row would apply to none.",
    "没有构件既是“{members}”又属于“{condition}”，此行不会用于任何构件。",
)


class Target(NamedTuple):
    """A class of members, its limit, and the comparisons such as 跨度>4m that narrow it."""

    subject: Subject
    limit: Limit
    comparisons: tuple[Limit, ...]


@dataclass(frozen=True)
class Requirement:
    """What a row asks."""

    row: TypedRow
    clause: str
    members: Text  # with the conditions
    bound: Bound
    force: Force
    targets: list[Target]
    own_uses: list[Condition]

    @property
    def limit(self) -> Limit:
        return self.targets[0].limit

    @property
    def quantity_title(self) -> Text:
        return Text(" or ", "或").join(dict.fromkeys(target.limit.quantity.title for target in self.targets))

    @property
    def sentence(self) -> Text:
        """The row as it was understood."""
        wording = Text(
            "{members}: {quantity} {bound} {value} ({force})", "{members}：{quantity}{bound} {value}（{force}）"
        )
        bounds = GRADE_BOUNDS if self.limit.quantity.grades else BOUNDS
        return wording.fill(
            members=self.members,
            quantity=self.quantity_title,
            bound=bounds[self.bound],
            value=self.limit.written,
            force=FORCES[self.force],
        )


class RowReader:
    """Reads one row. `errors` gets the fault of each cell that can be judged by itself."""

    def __init__(self, row: TypedRow, book: Rulebook) -> None:
        self.row = row
        self.book = book
        self.errors: list[LineError] = []
        self.clause = ""
        self.classes: list[NamedMembers] = []
        self.alternatives: list[tuple[str, list[Condition]]] = []  # each with its column
        self.comparisons: list[limits.SplitText] = []
        self.bound: Bound = "least"
        self.force: Force = "shall"
        self.typed_limit = row.cells["limit"]

    @contextmanager
    def _in_cell(self, column: str) -> Iterator[None]:
        """Records an error of the block as one of this cell."""
        try:
            yield
        except LineError as error:
            self.errors.append(error)
        except RccheckError as error:
            self.errors.append(self.row.error(column, error.text))

    def read(self) -> Requirement | None:
        """The requirement, or None if the row has errors."""
        self._read_cells()
        quantities = limits.quantities_named(self.row.cells["quantity"], self.book)
        with self._in_cell("members"):
            self.classes = self._read_classes(quantities)
        with self._in_cell("quantity"):
            self._require_known(quantities)
        if self.errors:
            return None
        with self._in_cell("quantity"):
            targets = self._targets(quantities)
            conditions = [condition for _, listed in self.alternatives for condition in listed]
            own_uses = [condition for condition in conditions if condition.field == subjects.OWN_USE]
            title = self._members_title(targets[0].comparisons)
            return Requirement(self.row, self.clause, title, self.bound, self.force, targets, own_uses)
        return None

    def _read_cells(self) -> None:
        cells = self.row.cells
        with self._in_cell("clause"):
            self.clause = _read_clause(cells["clause"])
        for column in subjects.CONDITION_COLUMNS:
            with self._in_cell(column):
                if conditions := subjects.read_conditions(column, cells[column]):
                    self.alternatives.append((column, conditions))
        with self._in_cell("other"):
            for phrase in filter(None, _OTHER_CONDITIONS.split(unicodedata.normalize("NFKC", cells["other"]))):
                self._read_other_condition(phrase)
        with self._in_cell("bound"):
            self._read_bound_and_force()

    def _read_other_condition(self, phrase: str) -> None:
        if comparison := limits.split_at_sign(phrase):
            self.comparisons.append(comparison)
            return
        if folded(phrase) in subjects.ANY:
            return
        try:
            conditions = subjects.read_conditions("other", phrase)
        except RccheckError as error:
            advice = Text(" Or compare a size, as in span > 4m.", "也可比较尺寸，如“跨度>4m”。")
            raise RccheckError(error.text + advice) from None
        if len({condition.field for condition in conditions}) > 1:
            raise fail(
                "put “;” between conditions that must all hold. If any one suffices, give each a row.",
                "须同时满足的条件请用“；”隔开；满足其一即可的请分行填写。",
            )
        if conditions:
            self.alternatives.append(("other", conditions))

    def _read_bound_and_force(self) -> None:
        """The comparison may stand in its own cell, before the value, or in both."""
        typed = self.row.cells["bound"]
        said = []
        if typed:
            said.append(limits.split_at_sign(typed))
        if in_limit := limits.split_at_sign(self.typed_limit):
            self.typed_limit = in_limit.after
            said.append(in_limit._replace(after=""))
        signs = {part.sign if part and not (part.before or part.after) else "" for part in said}
        bounds = [bound for bound, sign in SIGNS.items() if signs == {sign}]
        if not bounds:
            raise fail("write either “at least” or “at most”.", "请填“不小于”或“不大于”之一。")
        self.bound = bounds[0]
        implied = limits.force_in("".join(part.words for part in said if part))
        self.force = implied or "shall"
        if self.row.cells["force"]:
            with self._in_cell("force"):
                self.force = limits.read_force(self.row.cells["force"])
                if implied and (implied == "should") != (self.force == "should"):
                    raise fail("it disagrees with the words of the comparison.", "与“要求”中的用词不一致。")

    def _read_classes(self, quantities: dict[str, Limitable]) -> list[NamedMembers]:
        """The cell may be empty where the use, or an index of the whole building, tells the kind."""
        if classes := subjects.read_members(self.row.cells["members"]):
            return classes
        uses = dict(self.alternatives).get("use", [])
        if uses and all(use.kinds for use in uses):
            kinds = dict.fromkeys(kind for use in uses for kind in use.kinds)
            return [NamedMembers(Members(title=Text("member", "构件"), kinds=tuple(kinds)))]
        building = vocabulary().members["building"]
        if quantities and all(set(quantity.kinds) <= set(building.kinds) for quantity in quantities.values()):
            return [NamedMembers(building)]
        raise RccheckError(_EMPTY)

    def _require_known(self, quantities: dict[str, Limitable]) -> None:
        word = self.row.cells["quantity"]
        if not word:
            raise RccheckError(_EMPTY)
        if not quantities:
            classes = [named.members for named in self.classes] or vocabulary().members.values()
            raise limits.unknown_quantity(word, {kind for members in classes for kind in members.kinds})

    def _targets(self, quantities: dict[str, Limitable]) -> list[Target]:
        """Each class of member with its limit. Every word of the row must reach some member."""
        self._require_possible_conditions()
        targets: list[Target] = []
        for named in self.classes:
            possible = subjects.subjects_of([named], [conditions for _, conditions in self.alternatives])
            chosen = [(subject, self._quantity_for(subject.kind, quantities)) for subject in possible]
            if not any(key for _, key in chosen):
                raise self._misfit(named, quantities, {subject.kind for subject in possible})
            for subject, key in chosen:
                if key:
                    limit = Limit(key, quantities[key], SIGNS[self.bound], self._read_limit(quantities[key]))
                    targets.append(Target(subject, limit, self._comparisons_for(subject.kind)))
        if len(targets) > _MOST_TARGETS:
            raise self.row.error("members", TOO_MUCH)
        return targets

    def _require_possible_conditions(self) -> None:
        for named in self.classes:
            if not subjects.subjects_of([named], []):
                why = _NO_MEMBER.fill(members=named.members.title, condition=named.qualifiers[0].title)
                raise self.row.error("members", why)
        earlier: list[list[Condition]] = []
        for column, conditions in self.alternatives:
            pairs = [(self.classes, [condition]) for condition in conditions]
            pairs += [([named], conditions) for named in self.classes]
            for classes, listed in pairs:
                if not subjects.subjects_of(classes, [*earlier, listed]):
                    members = _titled(classes, [_joined(conditions) for conditions in earlier])
                    raise self.row.error(column, _NO_MEMBER.fill(members=members, condition=_joined(listed)))
            earlier.append(conditions)

    def _quantity_for(self, kind: str, quantities: dict[str, Limitable]) -> str | None:
        for key, quantity in quantities.items():
            if kind in quantity.kinds and quantity.bound in (None, self.bound):
                return key
        return None

    def _misfit(self, named: NamedMembers, quantities: dict[str, Limitable], kinds: set[str]) -> LineError:
        """The error for members that have no such quantity, or no such limit on it."""
        word = self.row.cells["quantity"]
        for quantity in quantities.values():
            if quantity.bound and kinds & set(quantity.kinds):
                why = Text("“{word}” can only be “{bound}” a value.", "“{word}”只能要求“{bound}”某值。")
                return self.row.error("bound", why.fill(word=word, bound=BOUNDS[quantity.bound]))
        why = Text("“{word}” cannot be limited for “{members}”.", "“{members}”没有“{word}”这一项目。")
        return self.row.error("quantity", why.fill(word=word, members=named.title) + limits.titles_for(kinds))

    def _read_limit(self, quantity: Limitable) -> float:
        if not self.typed_limit:
            raise self.row.error("limit", _EMPTY)
        try:
            return limits.read_value(self.typed_limit, quantity)
        except RccheckError as error:
            raise self.row.error("limit", error.text) from None

    def _comparisons_for(self, kind: str) -> tuple[Limit, ...]:
        try:
            comparisons = tuple(self._read_comparison(typed, kind) for typed in self.comparisons)
        except RccheckError as error:
            raise self.row.error("other", error.text) from None
        for key in {comparison.key for comparison in comparisons}:
            if value_meeting([comparison for comparison in comparisons if comparison.key == key]) is None:
                raise self.row.error("other", Text("no member can meet these conditions.", "没有构件能满足这些条件。"))
        return comparisons

    def _read_comparison(self, typed: limits.SplitText, kind: str) -> Limit:
        quantities = limits.quantities_named(typed.before, self.book)
        if not quantities:
            raise limits.unknown_quantity(typed.before, [kind])
        for key, quantity in quantities.items():
            forms = quantity.forms_for(kind)
            if forms and forms[0].value.isidentifier() and not (forms[0].greatest or forms[0].where or forms[0].like):
                return Limit(key, quantity, typed.sign, limits.read_value(typed.after, quantity))
        raise fail(
            "“{word}” cannot be a condition for these members. A size, the span or a grade can.",
            "“{word}”不能用作此类构件的条件。截面尺寸、跨度、强度等级等可以。",
            word=typed.before,
        )

    def _members_title(self, comparisons: Sequence[Limit]) -> Text:
        words = [_joined(conditions) for _, conditions in self.alternatives]
        words += [limit.quantity.title + f" {_PRINTED_SIGNS[limit.sign]} {limit.written}" for limit in comparisons]
        return _titled(self.classes, words)


def _read_clause(typed: str) -> str:
    """Reports put 第…条 round a number of three parts, but take a shorter one for a chapter or a section."""
    clause = unicodedata.normalize("NFKC", typed)
    if clause in ("", NO_CLAUSE):
        raise fail("reports cite it. Give a number, such as 3.1.2.", "报告须引用条文号，请填写，如 3.1.2。")
    match = re.fullmatch(r"第? *([\d.]+) *条", clause)
    if match is None:
        return clause
    if match[1].count(".") < 2:
        return f"第 {match[1]} 条"
    return match[1]


def _joined(conditions: Sequence[Condition]) -> Text:
    return Text(" or ", "、").join(condition.title for condition in conditions)


def _titled(classes: Sequence[NamedMembers], conditions: Sequence[Text]) -> Text:
    return Text(", ", "，").join([Text(" or ", "、").join(named.title for named in classes), *conditions])
