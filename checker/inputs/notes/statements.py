"""Reads notes such as 混凝土C30，抗震等级二级 into statements. A clause counts only if every word of it is known."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.inputs.notes.limits import NO_LIMIT, LimitReader, is_next_item
from checker.inputs.notes.records import NoteLine, Statement
from checker.rulebook.schema.table_words import NoteSubject, NoteTopic, NoteWords

_LONGEST_CELL = 5000  # characters that are read
_SENTENCE_END = re.compile(r"[;。\n]")
_NUMBERING = re.compile(r"(?<![\w.])(?:\d{1,2}(?:\.(?!\d)|[、)])|\d{1,2}(?:\.\d{1,2})+ (?=\D{2})|\(\d{1,2}\))")


class _Value(NamedTuple):
    topic: NoteTopic
    text: str
    start: int
    end: int


def mentions(topic: NoteTopic, text: str) -> bool:
    """Whether a remark names the fact, or holds a value of it."""
    plain = unicodedata.normalize("NFKC", text[:_LONGEST_CELL])
    return bool(re.search(topic.value, plain) or re.search(topic.label, plain))


def _single_lines(lines: Sequence[NoteLine]) -> Iterator[NoteLine]:
    """The lines, with a row that is one cell of several lines taken apart."""
    for line in lines:
        texts = set(filter(None, line.cells))
        if len(texts) == 1:
            yield from (line._replace(cells=[text]) for text in texts.pop().splitlines())
        else:
            yield line


class StatementReader:
    """Reads the lines of one note in order, since a label also serves the clauses that follow it."""

    def __init__(self, words: NoteWords) -> None:
        self.words = words
        self.topics = list(words.topics.values())
        self._limits = LimitReader(words)
        self._open_topic: NoteTopic | None = None  # that of the clause before

    def read(self, lines: Sequence[NoteLine]) -> list[Statement]:
        statements: list[Statement] = []
        under_place = False  # below a heading such as 地下室：
        heading = NO_LIMIT  # of a line such as 基础：
        heading_line = ""
        for line in self._with_tables_turned(list(_single_lines(lines))):
            of_line: list[Statement] = []
            is_limited = False
            for sentence in self._sentences(line.cells):
                clauses = [(clause, list(self._read_clause(clause, line))) for clause in sentence]
                of_line += self._limits.apply_within(clauses)
                is_limited |= any(self._names_place_for_others(clause, bool(stated)) for clause, stated in clauses)
            text = " ".join(dict.fromkeys(line.cells)).strip()
            if not text or (not of_line and text.endswith(":")):
                under_place = is_limited
            elif is_limited and not of_line:
                under_place |= not re.sub(f"{self.words.places}|{self.words.fillers}", "", _NUMBERING.sub("", text))
            if is_next_item(text, heading_line):
                heading = NO_LIMIT
            if not of_line:
                earlier = heading
                heading = self._limits.of_heading(_NUMBERING.sub("", text).strip(), earlier)
                if heading is not earlier:
                    heading_line = text
            for statement in of_line:
                if (is_limited or under_place) and not statement.topic.whole_building:
                    statements.append(statement._replace(value=None, clause=text))
                else:
                    statements.append(heading.narrow(statement))
        return statements

    def _sentences(self, cells: Sequence[str]) -> Iterator[list[str]]:
        """The clauses of a row, sentence by sentence."""
        for sentence in _SENTENCE_END.split(",".join(self._runs_of_cells(cells))):
            yield [clause for clause in re.split(self.words.separators, sentence) if clause.strip()]

    def _names_place_for_others(self, clause: str, states_a_fact: bool) -> bool:
        """Whether a part of the building stands alone or before a colon, and so limits the clauses around it."""
        if states_a_fact:
            return bool(re.search(f"(?:{self.words.places})(?:{self.words.fillers}){{0,3}}:", clause))
        return bool(re.search(self.words.places, clause)) and not re.search(self.words.other_labels, clause)

    def _with_tables_turned(self, lines: Sequence[NoteLine]) -> Iterator[NoteLine]:
        """Below a row that holds several labels and no value, each cell is read with the label above it."""
        labels: Sequence[str] = ()
        for line in lines:
            cells = [unicodedata.normalize("NFKC", cell[:_LONGEST_CELL]).strip() for cell in line.cells]
            label_count = sum(self._is_label(cell) for cell in set(cells))
            if label_count > 1 and not self._values(" ".join(cells), None):
                labels = cells
            elif labels and any(cells) and not label_count:
                pairs = list(zip(labels, cells, strict=False))
                limits = [cell for label, cell in pairs if not self._names_a_fact(label)]  # such as 地下室 under 部位
                for label, cell in pairs:
                    if cell and self._is_label(label):
                        yield line._replace(cells=[" ".join(filter(None, [*limits, label, cell]))])
            else:
                labels = ()
                yield line._replace(cells=cells)

    def _is_label(self, cell: str) -> bool:
        return any(re.search(topic.label, cell) and self._subjects(cell, topic)[1] for topic in self.topics)

    def _names_a_fact(self, cell: str) -> bool:
        return self._is_label(cell) or bool(re.search(self.words.other_labels, cell))

    def _runs_of_cells(self, cells: Sequence[str]) -> Iterator[str]:
        """The texts of a row. Cells that hold no value, such as a label, are read with the next one that does."""
        waiting: list[str] = []
        previous = ""
        for cell in cells:
            is_serial_number = cell.isdigit() and not previous
            if not cell or cell == previous or is_serial_number:  # a merged cell repeats its text
                continue
            previous = cell
            text = _NUMBERING.sub(";", cell)
            if not self._values(" ".join([*waiting[-2:], text]), self._open_topic):
                waiting.append(text)
                if re.search(self.words.other_labels, text) and re.search(r":\s*\S", text):  # 工程名称:某办公楼
                    waiting[-1] += "\n"
                continue
            while len(waiting) > 2 and re.search(self.words.other_labels, waiting[0]):  # that label and its value
                del waiting[:2]
            yield " ".join([*waiting, text])
            waiting = []
        yield " ".join(waiting)

    def _values(self, clause: str, open_topic: NoteTopic | None) -> list[_Value]:
        """The values in a clause, from the left. A plain value belongs to the nearest label."""
        labels = [(match.start(), topic) for topic in self.topics for match in re.finditer(topic.label, clause)]
        other_labels = [(match.start(), None) for match in re.finditer(self.words.other_labels, clause)]
        in_order = sorted([*labels, *other_labels], key=lambda label: label[0])
        values = []
        for topic in self.topics:
            matches = list(re.finditer(topic.value, clause))
            for match in re.finditer(topic.plain_value, clause) if topic.plain_value else ():
                earlier = [labelled for start, labelled in in_order if start < match.start()]
                if earlier:
                    owner = earlier[-1]
                elif in_order:
                    owner = in_order[0][1]
                else:
                    owner = open_topic
                if owner is topic:
                    matches.append(match)
            for match in matches:
                text = next(filter(None, match.groups()), match[0])
                values.append(_Value(topic, text, match.start(), match.end()))
        separate: list[_Value] = []
        for value in sorted(values, key=lambda value: (value.start, -value.end)):
            if not separate or value.start >= separate[-1].end:
                separate.append(value)
        return separate

    def _read_clause(self, clause: str, line: NoteLine) -> Iterator[Statement]:
        values = self._values(clause, self._open_topic)
        if not values:
            yield from self._read_clause_without_value(clause, line)
            return
        self._open_topic = values[-1].topic
        tail = clause[values[-1].end :]
        # In C30(梁)C35(柱), the words after a value may belong to it or to the next.
        is_tangled = len(values) > 1 and bool(self._subjects(tail, values[-1].topic)[0])
        start = 0
        for value in values:
            around = clause[start : value.start]
            is_tangled |= start > 0 and around.strip() == "/"  # 梁C30/C35
            if value is values[-1]:
                around += " " + tail
            start = value.end
            subjects, is_understood = self._subjects(around, value.topic)
            if is_tangled or (subjects and value.topic.whole_building):
                yield Statement(value.topic, None, (), clause.strip(), line)
            elif is_understood:
                yield Statement(value.topic, value.text, subjects, clause.strip(), line)
            else:
                yield Statement(value.topic, None, subjects, clause.strip(), line)

    def _read_clause_without_value(self, clause: str, line: NoteLine) -> Iterator[Statement]:
        """A label opens its topic. An exception puts the topic in doubt."""
        labelled = next((topic for topic in self.topics if re.search(topic.label, clause)), None)
        limited = labelled or self._open_topic
        if limited and re.search(self.words.exceptions, clause):
            yield Statement(limited, None, self._subjects(clause, limited)[0], clause.strip(), line)
        self._open_topic = labelled

    def _subjects(self, text: str, topic: NoteTopic) -> tuple[tuple[NoteSubject, ...], bool]:
        """The subjects in the words around a value, and whether all the other words are known."""
        rest = re.sub(topic.label, " ", text)
        subjects = []
        for subject in self.words.subjects:
            if subject.gives and set(subject.gives).isdisjoint(topic.gives):
                continue
            rest, count = re.subn(subject.words, " ", rest)
            if count:
                subjects.append(subject)
        return tuple(subjects), not re.sub(self.words.fillers, "", rest).strip()
