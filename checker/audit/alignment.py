"""Matches the results of one audit with those of another.

A result is named by member, storey, section and check, never by its row. Where two results would share that name,
the load case is added, and then the position among the rows that are still alike.

To match quickly, each name is turned into one number, called a slot.
"""

from collections.abc import Sequence
from functools import cached_property

import polars as pl

from checker.audit.results import AuditResults
from checker.store.records import FindingKey

SECTION = ("member", "storey", "section")
_ROW_NAME = (*SECTION, "case")
_NTH = pl.int_range(1, pl.len() + 1, dtype=pl.UInt32)


def outcome_column(audit: AuditResults, attribute: str) -> pl.Series:
    """An attribute of each outcome, to be gathered by the verdicts' `outcome`."""
    return pl.Series(attribute, [getattr(outcome, attribute) for outcome in audit.outcomes], dtype=pl.String)


def _number_rows(rows: pl.DataFrame, columns: Sequence[str]) -> pl.Series:
    """The same number for rows that are alike in these columns: the position of the first of them."""
    return rows.with_row_index("first").select(pl.col("first").min().over(columns)).to_series()


def _slots(
    audit: AuditResults, row_numbers: pl.Series, checks: Sequence[str], verdicts: pl.DataFrame | None = None
) -> pl.Series:
    """One number for each verdict, or each of `verdicts`, from the number of its row's name and from its check."""
    if verdicts is None:
        verdicts = audit.verdicts
    check_numbers = pl.Series([checks.index(outcome.check) for outcome in audit.outcomes], dtype=pl.UInt64)
    row_part = row_numbers.cast(pl.UInt64).gather(verdicts["index"]) * len(checks)
    return row_part + check_numbers.gather(verdicts["outcome"])


def _clashing_slots(audit: AuditResults, sections: pl.Series, checks: Sequence[str]) -> pl.Series:
    """The slots that several verdicts share when they are named by section alone."""
    if sections.n_unique() == len(sections):
        return pl.Series(dtype=pl.UInt64)
    in_repeated_section = sections.is_duplicated().gather(audit.verdicts["index"])
    slots = _slots(audit, sections, checks).filter(in_repeated_section)
    return slots.filter(slots.is_duplicated()).unique()


class ResultKeys:
    """The keys of one audit's verdicts."""

    def __init__(self, audit: AuditResults) -> None:
        self.audit = audit
        self.sections = _number_rows(audit.labels, SECTION)
        self._rows = audit.labels.select(*_ROW_NAME, nth=_NTH.over(_ROW_NAME))

    @cached_property
    def _clashing(self) -> pl.Series:
        return _clashing_slots(self.audit, self.sections, self.audit.checks)

    @cached_property
    def _is_repeated(self) -> pl.Series:
        return self.sections.is_duplicated()

    def _clashes(self, verdicts: pl.DataFrame) -> pl.Series:
        """For each of these verdicts, whether another has the same section and check."""
        audit = self.audit
        if audit.store.height == len(self.sections) * len(audit.checks):  # every row has a verdict of every check
            return self._is_repeated[verdicts["index"]]
        return _slots(audit, self.sections, audit.checks, verdicts).is_in(self._clashing.implode())

    @property
    def has_duplicates(self) -> bool:
        """Whether a row has two verdicts of one check. A valid audit never has."""
        rows = pl.int_range(len(self.sections), eager=True)
        return _slots(self.audit, rows, self.audit.checks).n_unique() < self.audit.verdicts.height

    def rows_named(self, member: str) -> list[int]:
        """The rows of every section and combination of a member."""
        self.audit.find_sections(member)  # raises an error that says why, where there is none
        return (self._rows["member"] == member).arg_true().to_list()

    def with_keys(self, condition: pl.Expr) -> pl.DataFrame:
        """The verdicts that meet a condition, each with the columns of its key, and its status."""
        verdicts = pl.concat(block.filter(condition) for block in self.audit.verdicts_in_blocks())
        verdicts = verdicts.with_columns(clash=self._clashes(verdicts))
        from_outcomes = [outcome_column(self.audit, name).gather(verdicts["outcome"]) for name in ("check", "status")]
        frame = verdicts.hstack(self._rows[verdicts["index"]]).hstack(from_outcomes)
        return frame.with_columns(case=pl.when("clash").then("case"), nth=pl.when("clash").then("nth").otherwise(1))

    def input_rows(self, keyed: pl.DataFrame) -> list[list[int]]:
        """For each verdict, every combination of its section, except the rows that have a verdict of their own."""
        sections = self.sections.gather(keyed["index"])
        rows = pl.DataFrame({"section": self.sections}).with_row_index("index")
        rows = rows.filter(pl.col("section").is_in(sections.implode()))
        rows_by_section = dict(rows.group_by("section").agg("index").iter_rows())
        clashing = self.with_keys(pl.col("index").is_in(rows["index"].implode())).filter("clash")
        with_own_verdict = set(clashing.select("index", "check").iter_rows())
        return [
            [row for row in rows_by_section[section] if row == index or (row, check) not in with_own_verdict]
            for index, check, section in zip(keyed["index"], keyed["check"], sections, strict=True)
        ]


def finding_keys(keyed: pl.DataFrame) -> list[FindingKey]:
    """The key of each verdict in a frame from `ResultKeys.with_keys`."""
    return [FindingKey(*row) for row in keyed.select(FindingKey._fields).iter_rows()]


class Alignment:
    """Several audits side by side.

    `positions[n]` has, for each result, the position of its verdict in audit n, or null. `sections[n]` and `rows[n]`
    number the rows of audit n, so that the same section or row has the same number in every audit.

    With `same_file`, rows that are alike are told apart by file and row number, so that a refused row shifts no other.
    """

    def __init__(self, audits: Sequence[AuditResults], same_file: bool) -> None:
        self.audits = audits
        row_name = list(_ROW_NAME)
        if same_file:
            row_name += ["file", "row"]
        labels = [audit.labels.with_columns(nth=_NTH.over(row_name)) for audit in audits]
        all_labels = pl.concat(labels, how="vertical_relaxed")
        self.sections = self._split_by_audit(_number_rows(all_labels, SECTION))
        self.rows = self._split_by_audit(_number_rows(all_labels, [*row_name, "nth"]))
        self.positions = _join_slots(self._slots_by_audit(all_labels.height))

    def _split_by_audit(self, numbers: pl.Series) -> list[pl.Series]:
        parts = []
        start = 0
        for audit in self.audits:
            parts.append(numbers.slice(start, audit.members.height))
            start += audit.members.height
        return parts

    def _slots_by_audit(self, row_count: int) -> list[pl.Series]:
        """The slot of each verdict: by its section, or by its row where the section's slot clashes in any audit."""
        checks = list(dict.fromkeys(check for audit in self.audits for check in audit.checks))
        clashing = pl.concat(
            _clashing_slots(audit, sections, checks) for audit, sections in zip(self.audits, self.sections, strict=True)
        )
        slots_by_audit = []
        for audit, sections, rows in zip(self.audits, self.sections, self.rows, strict=True):
            slots = _slots(audit, sections, checks)
            if len(clashing):
                row_slots = _slots(audit, rows + row_count, checks)  # above every slot of a section
                slots = row_slots.zip_with(slots.is_in(clashing.implode()), slots)
            slots_by_audit.append(slots.alias("slot"))
        return slots_by_audit

    def column(self, side: int, name: str) -> pl.Series:
        """A column of one audit's verdicts, in the order of the alignment."""
        return self.audits[side].verdicts[name].gather(self.positions[side])

    def matching_rows(self, rows: pl.Series, side: int, other_side: int) -> pl.Series:
        """Where these rows of one audit are in another; null for a row that it does not have."""
        other_numbers = self.rows[other_side]
        other_rows = pl.int_range(len(other_numbers), dtype=pl.UInt32, eager=True)
        numbers = self.rows[side].gather(rows)
        return numbers.replace_strict(other_numbers, other_rows, default=None, return_dtype=pl.UInt32)


def _join_slots(slots_by_audit: list[pl.Series]) -> list[pl.Series]:
    """For each audit, the position at which it has each slot of any audit, or null."""
    frames = [slots.to_frame().with_row_index(str(side)) for side, slots in enumerate(slots_by_audit)]
    joined = frames[0]
    for frame in frames[1:]:
        if joined["slot"].equals(frame["slot"]):
            joined = joined.hstack(frame.drop("slot"))
        else:
            joined = joined.join(frame, on="slot", how="full", coalesce=True, maintain_order="left_right")
    return [joined[str(side)] for side in range(len(slots_by_audit))]
