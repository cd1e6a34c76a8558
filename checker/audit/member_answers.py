"""The project file's values for single members. They fill empty cells, and say nothing of any other member."""

from collections.abc import Mapping

import polars as pl

from checker.audit.edit_inputs import edit_rows
from checker.base.errors import fail
from checker.base.text import COLON, Text
from checker.inputs.forces.combinations import column_or_null
from checker.inputs.problems import Problem, list_first_few
from checker.inputs.schedule import Schedule, shared_columns
from checker.inputs.sheet import BUILDING_NAME, ID, LABELS, SECTION, STOREY, TOWER
from checker.inputs.vocabulary import Vocabulary
from checker.language.notation import assumed_column, doubt_column, none_column
from checker.rulebook.rulebook import Rulebook

_UNUSED = Text(
    "These values fill no empty cell, and were not used: {names}.", "以下取值没有对应的留空单元格，未予采用：{names}。"
)


def member_names(rows: pl.DataFrame, with_section: bool) -> pl.Series:
    """Each row's name in the project file, such as KL1 / 3, or KL1 / 3 / midspan."""
    parts = [BUILDING_NAME, TOWER, ID, STOREY]
    if with_section:
        parts.append(SECTION)
    columns = [pl.col(part).cast(pl.String) for part in parts if part in rows]
    return rows.select(pl.concat_str(columns, separator=" / ", ignore_nulls=True)).to_series()


def field_of_answer(header: str, value: str, vocabulary: Vocabulary) -> str:
    """The one field that a pair gives, in that field's own unit. Raises an error if it cannot be read so."""
    columns = shared_columns({header: value}, vocabulary)
    names = [name for name, column in columns.items() if name in vocabulary.fields and not column.unit]
    if len(columns) != 1 or not names or names[0] in LABELS:
        raise fail(
            "{header}: for single members, name one input, without a unit.",
            "{header}：对单个构件，请只写一个输入项，且不带单位。",
            header=header,
        )
    return names[0]


class MemberAnswers:
    """A value for a section comes before one for its member, and that before a value for all."""

    def __init__(
        self, book: Rulebook, vocabulary: Vocabulary, answers: Mapping[str, Mapping[str, str]], file: str
    ) -> None:
        self.book = book
        self.vocabulary = vocabulary
        self.file = file
        self.by_field: dict[str, dict[str, str]] = {}  # and then by member
        self._for_all: dict[str, str] = {}  # by field
        for member, pairs in answers.items():
            for header, value in pairs.items():
                self.by_field.setdefault(field_of_answer(header, value, vocabulary), {})[member] = value

    def defer(self, shared: Mapping[str, str]) -> dict[str, str]:
        """The shared values that can be applied as the files are read. Those of the answered fields wait for `fill`."""
        remaining = {}
        for header, value in shared.items():
            if self.by_field.keys().isdisjoint(shared_columns({header: value}, self.vocabulary)):
                remaining[header] = value
            else:
                self._for_all[field_of_answer(header, value, self.vocabulary)] = value
        return remaining

    def fill(self, schedule: Schedule) -> None:
        rows = schedule.frame
        if not self.by_field or not rows.height:
            return
        sections = member_names(rows, with_section=True)
        members = member_names(rows, with_section=False)
        cells = {}
        unused = []
        for field, values in self.by_field.items():
            is_open = rows.with_columns(_open=_is_open(rows, field))["_open"]
            choices = [
                names.replace_strict(values, default=None, return_dtype=pl.String) for names in (sections, members)
            ]
            value = pl.coalesce(*choices, pl.lit(self._for_all.get(field), pl.String))
            cells[field] = pl.select(pl.when(is_open).then(value)).to_series()
            open_names = {*sections.filter(is_open), *members.filter(is_open)}
            title = Text(field, self.book.fields[field].title.zh)
            unused += [Text.same(name) + COLON + title for name in values if name not in open_names]
        schedule.frame = edit_rows(self.book, rows, cells)
        if unused:
            schedule.problems.append(Problem(_UNUSED.fill(names=list_first_few(unused)), self.file, severity="warning"))


def _is_open(rows: pl.DataFrame, field: str) -> pl.Expr:
    """Whether a cell is empty, or holds only what a reader assumed."""

    def has_mark(column: str) -> pl.Expr:
        return column_or_null(rows, column).fill_null(False)

    is_empty = column_or_null(rows, field).is_null() & ~has_mark(none_column(field))
    return (is_empty | has_mark(assumed_column(field))) & ~has_mark(doubt_column(field))
