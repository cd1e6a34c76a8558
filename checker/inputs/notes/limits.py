"""How a heading, or another clause of its sentence, limits a statement. In 基础：C40，保护层40 no beam is meant."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.inputs.notes.records import Statement
from checker.rulebook.schema.table_words import NoteSubject, NoteWords

_CHAPTER = re.compile(r"[一二三四五六七八九十]+、")
_ITEM = re.compile(r"(\d{1,2})([.、)])(?!\d)")


def is_next_item(line: str, heading: str) -> bool:
    """Whether a line has the number after the heading's, and so does not stand under it."""
    item = _ITEM.match(heading)
    return item is not None and bool(re.match(rf"{int(item[1]) + 1}{re.escape(item[2])}(?!\d)", line))


class Limit(NamedTuple):
    """The members to which some words confine the statements around them."""

    members: tuple[NoteSubject, ...] = ()
    is_understood: bool = True
    is_annex: bool = False  # it names a part that has a height and a structural system of its own
    text: str = ""

    def narrow(self, statement: Statement) -> Statement:
        """The statement as it reads under this limit."""
        in_doubt = statement._replace(value=None, clause=f"{self.text} {statement.clause}")
        if self.is_annex:
            return in_doubt
        if statement.topic.whole_building:
            return statement
        if not self.is_understood:
            return in_doubt
        if not _members_among(statement.subjects):
            return statement._replace(subjects=statement.subjects + self.members)
        if any(subject.marks for subject in self.members):  # 梁 below 基础 may be a foundation beam
            return in_doubt
        return statement


NO_LIMIT = Limit()


class LimitReader:
    """Finds the limits in headings and in sentences."""

    def __init__(self, words: NoteWords) -> None:
        self.words = words

    def of_heading(self, line: str, earlier: Limit) -> Limit:
        """The limit that holds below a line which states nothing. `earlier` held above it."""
        limit = self._read(line)
        if not line or (limit.members and limit.is_understood):
            return limit
        if not line.endswith(":") and not _CHAPTER.match(line):
            return earlier
        names_other_fact = re.search(self.words.other_labels, line.removesuffix(":"))
        if (names_other_fact or not line.endswith(":")) and not limit.is_annex:
            return NO_LIMIT
        return limit

    def apply_within(self, clauses: Sequence[tuple[str, list[Statement]]]) -> list[Statement]:
        """The statements of one sentence, which is given as its clauses with what each states by itself."""
        statements = list(self._under_leading_members(clauses))
        for clause, stated in clauses:
            if stated or not self._is_condition(clause):
                continue
            limit = self._read(clause)._replace(is_understood=False)
            statements = [limit.narrow(statement) for statement in statements]
        return statements

    def _under_leading_members(self, clauses: Sequence[tuple[str, list[Statement]]]) -> Iterator[Statement]:
        """Members that open a sentence, or stand before a colon, are also the subject of its other facts."""
        lead = NO_LIMIT
        lead_topics = []
        for number, (clause, stated) in enumerate(clauses):
            opening, colon, _ = clause.partition(":")
            members = _members_among([subject for statement in stated for subject in statement.subjects])
            if colon and (self._read(opening).members or self._read(opening).is_annex):
                lead = self._read(opening)
                lead_topics = [statement.topic for statement in stated]
                if lead.is_annex:
                    stated = [lead.narrow(statement) for statement in stated]
            elif members and number == 0 and not colon and len(stated) == 1 and not stated[0].topic.not_for_kinds:
                lead = Limit(members, text=clause)
                lead_topics = [stated[0].topic]
            elif members:
                lead = NO_LIMIT
            for statement in stated:
                if statement.topic in lead_topics:
                    yield statement
                else:
                    yield lead.narrow(statement)

    def _is_condition(self, clause: str) -> bool:
        """Whether a clause that states no fact tells where the others hold, as 仅用于柱 does."""
        limit = self._read(clause)
        if limit.is_annex or (limit.members and limit.is_understood):
            return True
        if not self.words.conditions or limit.is_understood:
            return False
        return bool(re.search(self.words.conditions, clause))

    def _read(self, text: str) -> Limit:
        """The members that a text names, and whether all its other words are known."""
        rest = text
        if self.words.plain_headings:
            rest = re.sub(self.words.plain_headings, " ", rest)
        for topic in self.words.topics.values():
            rest = re.sub(topic.label, " ", rest)
        subjects = []
        for subject in self.words.subjects:
            rest, count = re.subn(subject.words, " ", rest)
            if count:
                subjects.append(subject)
        is_annex = bool(self.words.annexes and re.search(self.words.annexes, text))
        is_understood = not re.sub(self.words.fillers, "", rest).strip()
        return Limit(_members_among(subjects), is_understood, is_annex, text.strip())


def _members_among(subjects: Sequence[NoteSubject]) -> tuple[NoteSubject, ...]:
    return tuple(subject for subject in subjects if subject.kinds or subject.marks)
