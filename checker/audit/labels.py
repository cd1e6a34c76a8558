"""How a row of the input is named."""

from typing import NamedTuple

import polars as pl

from checker.base.text import Text
from checker.inputs.forces.join import ONLY
from checker.inputs.schedule import FILE, ROW
from checker.inputs.sheet import ID, KIND, LABELS

_GIVEN_MEMBERS = {"storey": "楼层", "building": "整体结构"}
_GIVEN_SECTIONS = {"left": "左端", "mid": "跨中", "right": "右端"}


class Label(NamedTuple):
    """The names of a row, and where it is in the input."""

    member: str
    storey: str | None
    section: str | None
    case: str | None
    file: str
    row: int

    def __str__(self) -> str:
        return " / ".join(filter(None, (self.member, self.storey, self.section, self.case)))

    @property
    def names(self) -> tuple[Text, Text, Text, Text]:
        """Its member, storey, section and case. The names that a program's reader gives have their Chinese."""
        section = self.section or ""
        return (
            Text(self.member, _GIVEN_MEMBERS.get(self.member, self.member)),
            Text.same(self.storey or ""),
            Text(section, _GIVEN_SECTIONS.get(section, section)),
            Text.same(self.case or ""),
        )

    @property
    def text(self) -> Text:
        """The label as a report prints it."""
        return Text.same(" / ").join(name for name in self.names if name)


def labels_of(members: pl.DataFrame) -> pl.DataFrame:
    """The label of each row, in the columns of `Label`."""
    columns = []
    for column, label_field in zip((*LABELS, FILE, ROW), Label._fields, strict=True):
        if column in members:
            columns.append(pl.col(column).alias(label_field))
        else:
            columns.append(pl.lit(None, pl.String).alias(label_field))
    return members.select(columns)


def kinds_of(members: pl.DataFrame, labels: pl.DataFrame) -> pl.Series:
    """The kind of each row. A row that holds only a program's note has the kind of its member."""
    if KIND not in members:
        return pl.repeat(None, members.height, dtype=pl.String, eager=True).alias(KIND)
    kind = pl.col(KIND).cast(pl.String)
    if ONLY in members:
        kind_of_member = kind.drop_nulls().first().over(ID, labels["storey"])
        kind = kind.fill_null(kind_of_member)
    return members.select(kind).to_series()
