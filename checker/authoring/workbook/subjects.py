"""The members that a row concerns: the words of its cells, and the classes of member that they make together."""

import hashlib
import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from checker.authoring.workbook.suggestions import near_titles
from checker.authoring.workbook.vocabulary import Condition, Members, find_term, vocabulary
from checker.base.errors import RccheckError, fail
from checker.base.text import COMMA, Text
from checker.inputs.vocabulary import folded

CONDITION_COLUMNS = ("use", "grade", "exposure", "place")
OWN_USE = "own_use"  # stands for the field that holds an office's own uses
ANY = ("不限", "全部", "所有", "任意", "各级", "各层", "any", "all")
_SEPARATOR = re.compile(r"\s*(?:[、,;/]|[和或与]|及(?!以)|\b(?:and|or)\b)\s*")
_RANGE = re.compile(r"(.+?)\s*[~至到—–-]\s*(.+)")
_OWN_USE_NAME = re.compile(r"\w[\w -]{0,29}")
_NEGATION = re.compile(r"^(?:非|除|不含|其[他余它]|not |non-|except |other)|(?:除外|以外)$", re.IGNORECASE)


class Subject(NamedTuple):
    """One kind of row, and the conditions that all hold for it. Each condition has a field of its own."""

    kind: str
    conditions: tuple[Condition, ...]


def listed_words(text: str) -> list[str]:
    return [word for word in _SEPARATOR.split(unicodedata.normalize("NFKC", text)) if word]


def conditions_of(column: str) -> list[Condition]:
    return [condition for condition in vocabulary().conditions.values() if condition.column == column]


def find_any_condition(word: str) -> Condition | None:
    """A condition of any column. A single character, such as 二, needs its own column to have a meaning."""
    if len(word) < 2:
        return None
    return find_term(word, (condition for condition in vocabulary().conditions.values() if condition.column))


class NamedMembers(NamedTuple):
    """A class of members as a cell names it, such as 二级框架柱."""

    members: Members
    qualifiers: tuple[Condition, ...] = ()

    @property
    def title(self) -> Text:
        return Text(" ", "").join([*(condition.title for condition in self.qualifiers), self.members.title])

    @property
    def conditions(self) -> list[Condition]:
        return [*(vocabulary().conditions[key] for key in self.members.conditions), *self.qualifiers]


def read_members(text: str) -> list[NamedMembers]:
    if named := _find_members(text):
        return [named]
    classes = []
    for word in listed_words(text):
        named = _find_members(word)
        if named is None:
            raise _unknown_members(word, text)
        classes.append(named)
    if any(named.qualifiers for named in classes):
        raise fail(
            "it is not clear which members of “{text}” the condition concerns. Put the condition in its own column.",
            "无法判断“{text}”中的条件限定哪些构件。请将条件填在相应的列中。",
            text=text,
        )
    return classes


def _find_members(word: str) -> NamedMembers | None:
    """The class that a word names. Conditions may stand before its name."""
    if members := find_term(word, vocabulary().members.values()):
        return NamedMembers(members)
    for cut in range(len(word) - 1, 1, -1):
        qualifier = find_any_condition(word[:cut].removesuffix("的"))
        if qualifier and (rest := _find_members(word[cut:])):
            return NamedMembers(rest.members, (qualifier, *rest.qualifiers))
    return None


def _unknown_members(word: str, text: str) -> RccheckError:
    why = Text("“{text}” is not a kind of member that is known.", "无法识别构件“{text}”。").fill(text=text)
    advice = Text(
        " Choose the kind from the list, and put a grade, or a use of your own, in its own column.",
        "请从下拉列表中选择；抗震等级、本单位自定的用途等填在相应的列中。",
    )
    return RccheckError(why + near_titles(word, vocabulary().members.values(), least_similarity=0.6) + advice)


def read_conditions(column: str, text: str) -> list[Condition]:
    """The conditions that a cell lists, of which one must hold. There are none if the cell does not narrow the row."""
    if folded(text) in ANY:
        return []
    conditions = []
    for word in listed_words(text):
        conditions += _conditions_named(column, word)
    return conditions


def _conditions_named(column: str, word: str) -> list[Condition]:
    known = conditions_of(column)
    if condition := find_term(word, known) or find_any_condition(word):
        return [condition]
    if column in ("grade", "exposure") and (ends := _RANGE.fullmatch(word)):
        first, last = (find_term(end, known) for end in ends.groups())
        if first and last and first != last:
            start, stop = sorted([known.index(first), known.index(last)])
            between = known[start : stop + 1]
            if sum(len(condition.values) > 1 for condition in between[1:]) == 0:
                return between
    if column == "use":
        return [_use_named(word)]
    why = Text("“{word}” is not known.", "无法识别“{word}”。").fill(word=word)
    advice = Text(" Write one or more of: {titles}.", "可填以下一项或几项：{titles}。")
    raise RccheckError(why + advice.fill(titles=COMMA.join(condition.title for condition in known)))


def _use_named(word: str) -> Condition:
    """A class of members such as 屋面板, or else a use that the office names itself."""
    if members := find_term(word, vocabulary().members.values()):
        if len(members.conditions) != 1:
            raise fail("“{word}” belongs in the column Members.", "“{word}”应填在“构件”列。", word=word)
        condition = vocabulary().conditions[members.conditions[0]]
        return condition.model_copy(update={"title": members.title, "kinds": members.kinds})
    if not _OWN_USE_NAME.fullmatch(word) or _NEGATION.search(word):
        raise fail(
            "“{word}” cannot be the name of a use. Write the short name that schedules will have, with no exception.",
            "“{word}”不能作为用途名称。请写构件表中将填写的简短名称，不要写“除……以外”之类。",
            word=word,
        )
    choice = "use_" + hashlib.sha256(folded(word).encode()).hexdigest()[:8]
    return Condition(title=Text.same(word), column="use", field=OWN_USE, values=(choice,))


def subjects_of(classes: Sequence[NamedMembers], alternatives: Sequence[Sequence[Condition]]) -> list[Subject]:
    """Every class of member that can exist. `alternatives` are lists of conditions, and one of each must hold."""
    subjects: list[Subject] = []
    for named in classes:
        for chosen in product(*(_merged(conditions) for conditions in alternatives)):
            subjects += _possible_subjects(named.members.kinds, [*named.conditions, *chosen])
    return subjects


def _merged(alternatives: Sequence[Condition]) -> list[Condition]:
    """The same alternatives, with those that test one field in the usual way joined into one."""
    merged: dict[object, Condition] = {}
    for condition in alternatives:
        key = (condition.field, condition.outside, condition.kinds)
        if earlier := merged.get(key):
            values = tuple(dict.fromkeys(earlier.values + condition.values))
            condition = earlier.model_copy(update={"values": values})
        merged[key] = condition
    return list(merged.values())


def _possible_subjects(kinds: Sequence[str], conditions: Sequence[Condition]) -> Iterator[Subject]:
    by_field: dict[str, Condition] = {}
    for condition in conditions:
        earlier = by_field.get(condition.field, condition)
        shared = tuple(value for value in earlier.values if value in condition.values)
        if not shared:
            return
        by_field[condition.field] = earlier.model_copy(update={"values": shared})
    if any(_excludes(condition, by_field) for condition in by_field.values()):
        return
    for kind in kinds:
        if all(kind in condition.kinds for condition in conditions if condition.kinds):
            yield Subject(kind, tuple(by_field.values()))


def _excludes(condition: Condition, by_field: dict[str, Condition]) -> bool:
    """Whether the condition rules out another one."""
    for key in condition.excludes:
        excluded = vocabulary().conditions[key]
        other = by_field.get(excluded.field)
        if other and set(other.values) <= set(excluded.values):
            return True
    return False
