"""Compares the designer's own figures, in columns such as `claimed_w_max`, with ours."""

import re
import unicodedata
from typing import NamedTuple

import polars as pl

from checker.audit.dependencies import names_reached
from checker.audit.results import AuditResults
from checker.base.errors import RccheckError, fail
from checker.base.text import Text
from checker.engine import masks
from checker.engine.outcome import DECIDED
from checker.engine.scope import Scope
from checker.inputs.cells import BLANKS
from checker.inputs.claims import PREFIX
from checker.inputs.problems import Problem
from checker.inputs.typed_units import unit_for
from checker.language.numbers import TOLERANCE
from checker.language.syntax import Name
from checker.language.units import parse_unit
from checker.rulebook.schema.rules import Field

_FIGURE = re.compile(
    r"(?P<digits>[+-]?(?=\.?\d)\d{0,30}(?:\.(?P<decimals>\d{0,30}))?(?:[eE](?P<power>[+-]?\d\d?))?)"
    r" *(?P<unit>[^\d\s,.+-].*)?",
    re.ASCII,
)


class DifferingClaim(NamedTuple):
    """A designer's figure that does not agree with ours. Both values are in the unit of the quantity."""

    row: int  # a verdict's `index`, where there is a `check`
    check: str  # the decided check that rests most directly on the quantity, or ""
    quantity: str
    typed: str
    claimed: float
    ours: float | None  # None where we have no value, so that the figure is not confirmed


class ClaimResults(NamedTuple):
    """How the designer's figures compare with ours."""

    agreed: int
    discrepancies: list[DifferingClaim]
    problems: list[Problem]  # cells that are not figures


def read_figure(text: str, unit: str) -> tuple[float, float]:
    """A figure, and half a unit of its last digit, in `unit`. The cell may state a unit of its own."""
    match = _FIGURE.fullmatch(unicodedata.normalize("NFKC", text).replace("−", "-").strip())
    if not match:
        raise fail("“{text}” is not a number.", "“{text}”不是数值。", text=text[:40])
    wanted_unit = parse_unit(unit)
    typed_unit = wanted_unit
    if match["unit"]:
        typed_unit = unit_for(Field(unit=unit, title=Text("", "")), match["unit"])
    scale = typed_unit.scale / wanted_unit.scale
    power_of_last_digit = int(match["power"] or 0) - len(match["decimals"] or "")
    return float(match["digits"]) * scale, 0.5 * 10.0**power_of_last_digit * scale


def check_claims(audit: AuditResults) -> ClaimResults:
    """A figure agrees if ours rounds to it. Of a section's combinations, the one that governs is used."""
    agreed = 0
    discrepancies = []
    problems = []
    scope = Scope(audit.book, audit.members)
    for column in audit.members.columns:
        if not column.startswith(PREFIX):
            continue
        name = column.removeprefix(PREFIX)
        rows = _claimed_rows(audit, scope, name)
        unit = audit.book.named[name].unit
        figures = {typed: _figure_or_error(typed, unit) for typed in rows["typed"].unique()}
        for row, check, typed, ours in rows.iter_rows():
            figure = figures[typed]
            if isinstance(figure, RccheckError):
                label = audit.label(row)
                why = figure.text + Text(" It was not compared.", "未作比较。")
                problems.append(Problem(why, label.file, label.row, column, label.member, "warning"))
                continue
            claimed, rounding = figure
            if ours is not None and abs(ours - claimed) <= rounding + abs(ours) * TOLERANCE:
                agreed += 1
            else:
                discrepancies.append(DifferingClaim(row, check, name, typed, claimed, ours))
    return ClaimResults(agreed, sorted(discrepancies, key=lambda claim: claim.row), problems)


def _figure_or_error(text: str, unit: str) -> tuple[float, float] | RccheckError:
    try:
        return read_figure(text, unit)
    except RccheckError as error:
        return error


def _claimed_rows(audit: AuditResults, scope: Scope, name: str) -> pl.DataFrame:
    """One row for each figure that was typed, however many combinations it was copied to.

    The columns are the row's index, the check, the typed text and our value.
    """
    checks = _checks_using(audit, name)
    ours = None
    if audit.members.height:
        ours = masks.column(scope.value(Name(name))) / parse_unit(audit.book.named[name].unit).scale
    rows = audit.labels.with_row_index("index").with_columns(typed=audit.members[PREFIX + name], ours=ours)
    check = pl.lit(pl.Series(checks, dtype=pl.String)).gather("rank").fill_null("")
    return (
        rows.filter(~pl.col("typed").is_in(BLANKS))
        .join(_governing_ranks(audit, checks), on="index", how="left")
        .sort("rank", pl.col("ours").is_null(), "index", nulls_last=True)
        .unique(["file", "row", "member", "storey", "section", "typed"], keep="first", maintain_order=True)
        .select("index", check, "typed", "ours")
    )


def _checks_using(audit: AuditResults, name: str) -> list[str]:
    """The checks that rest on a quantity. The most direct, which rests on the fewest names, comes first."""
    reached = {check: names_reached(audit.book, check) for check in audit.checks}
    checks = [check for check in reached if name in reached[check]]
    return sorted(checks, key=lambda check: len(reached[check]))


def _governing_ranks(audit: AuditResults, checks: list[str]) -> pl.DataFrame:
    """For each row that governs a decided result of these checks, `rank` is the position of the first such check."""
    ranks: list[int | None] = []
    for outcome in audit.outcomes:
        if outcome.check in checks and outcome.status in DECIDED:
            ranks.append(checks.index(outcome.check))
        else:
            ranks.append(None)
    verdicts = audit.store.select([number for number, rank in enumerate(ranks) if rank is not None])
    rank = pl.Series(ranks, dtype=pl.UInt32).gather(verdicts["outcome"])
    return verdicts.select("index", rank=rank).group_by("index").min()
