"""Fills the empty cells of a table with what the notes state."""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import groupby

import polars as pl

from checker.base.errors import RccheckError
from checker.base.text import Text
from checker.inputs.columns import as_text, convert
from checker.inputs.naming import ColumnNamer, ColumnReading
from checker.inputs.notation.grade_symbols import with_grade_letters
from checker.inputs.notes.records import Statement
from checker.inputs.notes.statements import mentions
from checker.inputs.problems import Problem, list_first_few
from checker.inputs.sheet import ID, KIND, NOTE
from checker.inputs.table import TextColumn, constant_column, keep_where
from checker.inputs.typed_units import unit_for
from checker.rulebook.schema.table_words import NoteSubject, NoteTopic, NoteWords

ReadPair = Callable[[str, str], Mapping[str, TextColumn]]  # the one-row columns that a header and a value give
_NOT_UNDERSTOOD = Text(
    "The note “{clause}” does not tell which members it concerns, so “{fact}” was not taken from the notes.",
    "无法确定说明“{clause}”适用于哪些构件，故未按说明取用“{fact}”。",
)
_CONTRADICTED = Text(
    "The notes give more than one “{fact}” for {members}, so none was taken.",
    "按说明，{members} 的“{fact}”不止一个取值，均未取用。",
)
_OUTRANKS_SETTING = Text(
    "For {members}, “{fact}” is {value} by this note, so the setting {setting} was not used. "
    "To use it, correct the note.",
    "{members} 的“{fact}”已按说明取为“{value}”，未采用统一给定的 {setting}。如应采用后者，请修改该说明。",
)


class NoteFiller:
    """A table's own notes come before the general ones, and a narrower statement before a wider one.

    `settings` are the one-row columns of --set and the project file, which fill only what the notes leave empty.
    """

    def __init__(
        self,
        namer: ColumnNamer,
        words: NoteWords,
        kinds: pl.Series,
        read_pair: ReadPair,
        settings: Mapping[str, TextColumn],
    ) -> None:
        self.namer = namer
        self.table = namer.table
        self.words = words
        self.read_pair = read_pair
        self.settings = settings
        kind_field = self.table.vocabulary.fields[KIND]
        self.kinds = convert(KIND, kind_field, unit_for(kind_field, None), kinds).columns[0]
        self.every_row = pl.ones(self.table.height, pl.Boolean, eager=True)

    def fill(self) -> None:
        sheet = self.namer.sheet
        for topic in self.words.topics.values():
            for header in topic.gives:
                ranked = []
                for distance, statements in enumerate((sheet.statements, sheet.general_statements)):
                    for statement in statements:
                        if statement.topic == topic and _speaks_of(statement, header):
                            ranked.append(((distance, -_narrowness(statement)), statement))
                ranked.sort(key=lambda entry: entry[0])
                tiers = [[entry[1] for entry in tier] for _, tier in groupby(ranked, key=lambda entry: entry[0])]
                if tiers and self.table.vocabulary.read(header):
                    self._fill_header(topic, header, tiers)

    def _fill_header(self, topic: NoteTopic, header: str, tiers: list[list[Statement]]) -> None:
        open_rows = self._open_rows(topic, header)
        # A statement that is not understood may be about any of its subjects, so it outranks all that are as near.
        for index, tier in enumerate(tiers):
            is_own = tier[0] in self.namer.sheet.statements
            for statement in (statement for later in tiers[index:] for statement in later):
                is_as_near = (statement in self.namer.sheet.statements) == is_own
                if is_as_near and not self._columns(statement, header):
                    rows = open_rows & self._rows_of(statement, header)
                    self._warn(_NOT_UNDERSTOOD, statement, header, rows)
                    open_rows &= ~rows
            open_rows = self._fill_tier(header, tier, open_rows)

    def _fill_tier(self, header: str, tier: Sequence[Statement], open_rows: pl.Series) -> pl.Series:
        """Fills the rows on which the statements agree. Returns the open rows of which none speaks."""
        reached = [(statement, open_rows & self._rows_of(statement, header)) for statement in tier]
        for statement, rows in reached:
            open_rows = open_rows & ~rows
            contradicted = ~self.every_row
            for other, other_rows in reached:
                if (rows & other_rows).any() and self._meaning(other, header) != self._meaning(statement, header):
                    contradicted |= rows & other_rows
            self._warn(_CONTRADICTED, tier[0], header, contradicted)
            self._fill_rows(statement, header, rows & ~contradicted)
        return open_rows

    def _fill_rows(self, statement: Statement, header: str, rows: pl.Series) -> None:
        if not rows.any():
            return
        for name, column in self._columns(statement, header).items():
            setting = self.settings.get(name)
            if setting and self._value(name, setting) != self._value(name, column):
                self._warn(_OUTRANKS_SETTING, statement, header, rows, setting=setting.header)
            cells = constant_column(header, column.cells[0], self.table.height).cells
            self.table.fill(name, TextColumn(header, keep_where(cells, rows), column.unit))
        remark = Text("where empty, from the note in {place}", "留空处按说明取用：{place}")
        place = Problem(remark, statement.line.sheet, statement.line.row).place
        reading = ColumnReading(self.namer.sheet.name, f"{header}={statement.value}", "", "", remark.fill(place=place))
        self.namer.mapping.append(reading)

    def _columns(self, statement: Statement, header: str) -> Mapping[str, TextColumn]:
        """The columns that the statement gives. There are none if it is not understood, or its value is refused."""
        if statement.value is None:
            return {}
        try:
            return self.read_pair(header, statement.value)
        except RccheckError:
            return {}

    def _meaning(self, statement: Statement, header: str) -> list[object]:
        """The statement's values, however they are spelt."""
        return [self._value(name, column) for name, column in self._columns(statement, header).items()]

    def _value(self, name: str, column: TextColumn) -> object:
        """What a one-row column holds, in base units. None if it is not a field."""
        field = self.table.vocabulary.fields.get(name)
        if field is None:
            return None
        return convert(name, field, unit_for(field, column.unit), column.cells).columns[0][0]

    def _warn(self, why: Text, statement: Statement, header: str, rows: pl.Series, setting: str = "") -> None:
        if rows.any():
            vocabulary = self.table.vocabulary
            fact = vocabulary.titles[vocabulary.read(header)[0].name]
            members = list_first_few(self._cells(ID).filter(rows).drop_nulls().unique(maintain_order=True))
            clause = statement.clause[:60]
            message = why.fill(clause=clause, value=statement.value, fact=fact, members=members, setting=setting)
            self.namer.problems.append(Problem(message, statement.line.sheet, statement.line.row, severity="warning"))

    def _open_rows(self, topic: NoteTopic, header: str) -> pl.Series:
        """The rows that the fact concerns, and that say nothing of it themselves."""
        rows = ~self.kinds.is_in(topic.not_for_kinds).fill_null(False)
        rows &= self._cells(self.table.vocabulary.read(header)[0].name).is_null()
        if topic.not_for_marks:
            is_left_out = self._found(ID, topic.not_for_marks)
            if not is_left_out.filter(self._cells(ID).is_not_null()).all():
                rows &= ~is_left_out
        if header in topic.bars:
            has_bars = ~self.every_row
            for name in topic.bars[header]:
                has_bars |= self._cells(name).is_not_null()
                rows &= ~_where(self._cells(name), self._has_grade_letter)
            rows &= has_bars
        for remarks in (self._cells(NOTE), *(as_text(cells) for _, cells in self.namer.unknown)):
            rows &= ~_where(remarks, lambda remark: mentions(topic, remark))
        for unknown_header, cells in self.namer.unknown:
            if mentions(topic, unknown_header) and not topic.bars:
                rows &= as_text(cells).is_null()
        return rows

    def _has_grade_letter(self, bars: str) -> bool:
        return bool(re.search(self.words.grade_letter, with_grade_letters(bars)))

    def _rows_of(self, statement: Statement, header: str) -> pl.Series:
        """The rows that a statement's subjects name."""
        rows = self.every_row
        if members := [subject for subject in statement.subjects if subject.kinds or subject.marks]:
            rows = ~self.every_row
            for subject in members:
                rows |= self._members_of(subject)
        for subject in statement.subjects:
            if subject.sign:
                has_sign = ~self.every_row
                for name in statement.topic.bars.get(header, ()):
                    has_sign |= self._found(name, subject.sign)
                rows = rows & has_sign
        return rows

    def _members_of(self, subject: NoteSubject) -> pl.Series:
        if subject.marks:
            return self._found(ID, subject.marks)
        return self.kinds.is_in(subject.kinds).fill_null(False)

    def _found(self, name: str, pattern: str) -> pl.Series:
        return _where(self._cells(name), lambda cell: bool(re.search(pattern, cell[:200])))

    def _cells(self, name: str) -> pl.Series:
        column = self.table.columns.get(name) or constant_column("", None, self.table.height)
        return column.text


def _where(cells: pl.Series, holds: Callable[[str], bool]) -> pl.Series:
    """True for each filled cell of which `holds` is true."""
    return cells.is_in([cell for cell in cells.drop_nulls().unique() if holds(cell)]).fill_null(False)


def _speaks_of(statement: Statement, header: str) -> bool:
    """False where its subjects name other headers only, as 箍筋 does for the main bars."""
    named = [name for subject in statement.subjects for name in subject.gives]
    return not named or header in named


def _narrowness(statement: Statement) -> int:
    """A mark or a bar sign is narrower than a kind of member or of bar, and that is narrower than no subject."""
    if any(subject.marks or subject.sign for subject in statement.subjects):
        return 3
    names_kinds = any(subject.kinds for subject in statement.subjects)
    names_bars = any(subject.gives for subject in statement.subjects)
    return names_kinds + names_bars
