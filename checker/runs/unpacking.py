"""Reads an audit from its Parquet files, and checks that they make up one."""

import io
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import polars as pl
from pydantic import TypeAdapter

from checker.audit.batching import is_long_table
from checker.audit.verdict_store import PackedBlock, PackedVerdicts, VerdictStore
from checker.engine.check_results import Verdicts
from checker.engine.outcome import Outcome
from checker.inputs.drawings.sketch import PlanSketch
from checker.inputs.problems import Problem
from checker.inputs.schedule import FILE, ROW
from checker.inputs.sheet import ID
from checker.language.notation import PARTS, mark_columns
from checker.rulebook.rulebook import Rulebook
from checker.runs.parquet import BASIS_COLUMN, VERDICT_SCHEMA

# A few bytes of Parquet can stand for any number of rows, so the footer is checked against these before reading.
MOST_CELLS = {"members": 10**9, "verdicts": 2 * 10**9, "outcomes": 2 * 10**7, "problems": 5 * 10**7, "plans": 1}
_FIELD_DTYPES = {"number": pl.Float64, "flag": pl.Boolean}  # any other type of field is stored as a string


def unpack(parts: Mapping[str, bytes], book: Rulebook) -> tuple[pl.DataFrame, list[Problem], VerdictStore]:
    """The members, problems and verdicts in the Parquet files.

    Raises ValueError, naming the part, where the parts do not make up an audit under this rulebook.
    """
    members = _read_part(parts, "members")
    outcomes = _read_outcomes(_read_part(parts, "outcomes"))
    problem_frame = _read_part(parts, "problems")
    if not _members_are_valid(members, book):
        raise ValueError("members")
    if not _outcomes_are_valid(outcomes, book):
        raise ValueError("verdicts")
    verdicts = _read_verdicts(parts, members, outcomes)
    problems = TypeAdapter(list[Problem]).validate_python(problem_frame.to_dicts())
    return members, problems, verdicts


def _read_verdicts(parts: Mapping[str, bytes], members: pl.DataFrame, outcomes: list[Outcome]) -> VerdictStore:
    """Those of a long table are packed as they are read."""
    if is_long_table(members) and (blocks := _read_check_by_check(parts, members.height, outcomes)):
        return PackedVerdicts(blocks)
    verdicts = Verdicts(_read_part(parts, "verdicts"), outcomes)
    _check_verdicts(verdicts, members.height)
    return VerdictStore(verdicts)


def _read_check_by_check(parts: Mapping[str, bytes], member_count: int, outcomes: list[Outcome]) -> list[PackedBlock]:
    """A block for each check. There are none, unless each check has a verdict on every row in turn."""
    every_row = pl.int_range(member_count, dtype=pl.UInt32, eager=True)
    blocks = []
    with _scanning(parts, "verdicts") as (scan, row_count):
        for start in range(0, row_count, member_count):
            verdicts = Verdicts(_rechunked(scan.slice(start, member_count).collect()), outcomes)
            _check_verdicts(verdicts, member_count)
            if not verdicts.frame["index"].equals(every_row):
                return []
            blocks.append(PackedBlock(0, verdicts))
    return blocks


def unpack_plans(parts: Mapping[str, bytes]) -> list[PlanSketch]:
    """The plans of a run that read drawings. Raises ValueError where they are damaged."""
    if "plans" not in parts:
        return []
    frame = _read_part(parts, "plans")
    if frame.schema != {"json": pl.String} or frame.height != 1:
        raise ValueError("plans")
    return TypeAdapter(list[PlanSketch]).validate_json(frame.item())


def _read_part(parts: Mapping[str, bytes], name: str) -> pl.DataFrame:
    with _scanning(parts, name) as (scan, _):
        return _rechunked(scan.collect())


@contextmanager
def _scanning(parts: Mapping[str, bytes], name: str) -> Iterator[tuple[pl.LazyFrame, int]]:
    """Yields a part, not yet read, and its number of rows. Any fault in it raises ValueError with its name."""
    try:
        scan = pl.scan_parquet(io.BytesIO(parts[name]))
        row_count = scan.select(pl.len()).collect().item()
        if row_count * len(scan.collect_schema()) > MOST_CELLS[name]:
            raise ValueError(name)
        yield scan, row_count
    except (KeyError, OSError, pl.exceptions.PolarsError, pl.exceptions.PanicException):
        raise ValueError(name) from None


def _rechunked(frame: pl.DataFrame) -> pl.DataFrame:
    """The frame is emptied on the way, so that only one column is held twice."""
    return pl.DataFrame([frame.drop_in_place(name).rechunk() for name in frame.columns])


def _read_outcomes(frame: pl.DataFrame) -> list[Outcome]:
    rows = frame.to_dicts()
    for row in rows:
        row["basis"] = row.pop(BASIS_COLUMN, None)
    return TypeAdapter(list[Outcome]).validate_python(rows)


def _all_finite(frame: pl.DataFrame) -> bool:
    return all(column.is_finite().all() for column in frame if column.dtype.is_float())


def _column_types(book: Rulebook) -> dict[str, str]:
    """The type of each column that a field can have: its value, the parts of a notation, and its marks."""
    types: dict[str, str] = {}
    for name, field in book.fields.items():
        types[name] = field.type
        for part, specification in PARTS.get(field.type, {}).items():
            types[f"{name}.{part}"] = specification.type
        for mark in mark_columns(name):
            types[mark] = "flag"
    return types


def _members_are_valid(members: pl.DataFrame, book: Rulebook) -> bool:
    if not {ID, FILE, ROW} <= set(members.columns):
        return False
    if members[FILE].dtype != pl.String or not members[ROW].dtype.is_integer() or members[ID].has_nulls():
        return False
    types = _column_types(book)
    field_columns = members.select(name for name in members.columns if name in types)
    for column in field_columns:
        if column.dtype != _FIELD_DTYPES.get(types[column.name], pl.String):
            return False
    return _all_finite(field_columns)


def _outcomes_are_valid(outcomes: list[Outcome], book: Rulebook) -> bool:
    rules: set[tuple[str, str, str]] = set()
    for check, provisions in book.checks.items():
        rules.update((check, provision.code, provision.name) for provision in provisions)
    return all((outcome.check, outcome.code, outcome.rule) in rules for outcome in outcomes)


def _check_verdicts(verdicts: Verdicts, member_count: int) -> None:
    frame, outcomes = verdicts
    are_valid = (
        all(frame.schema.get(name) == dtype for name, dtype in VERDICT_SCHEMA.items())
        and (frame["index"] < member_count).all(ignore_nulls=False) is True
        and (frame["outcome"] < len(outcomes)).all(ignore_nulls=False) is True
        and (frame["demand"].is_null() == frame["capacity"].is_null()).all()
        and _all_finite(frame.select("demand", "capacity"))
    )
    if not are_valid:
        raise ValueError("verdicts")
