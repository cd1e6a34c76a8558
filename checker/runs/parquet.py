"""An audit as Parquet files, and back. These columns are a stored format: add to them, and never change one."""

import io
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import replace
from tempfile import TemporaryFile
from typing import Any

import polars as pl
from polars.io.plugins import register_io_source
from pydantic import TypeAdapter

from checker.audit.results import AuditResults
from checker.audit.verdict_store import PackedVerdicts, VerdictStore
from checker.base.text import Text
from checker.engine.check_results import Verdicts
from checker.engine.outcome import Outcome
from checker.inputs.drawings.sketch import PlanSketch
from checker.inputs.problems import Problem
from checker.inputs.schedule import FILE, ROW
from checker.inputs.sheet import ID
from checker.language.notation import PARTS, mark_columns
from checker.rulebook.rulebook import Rulebook
from checker.store.records import Part

# A few bytes of Parquet can stand for any number of rows, so the footer is checked against these before reading.
MOST_CELLS = {"members": 10**9, "verdicts": 2 * 10**9, "outcomes": 2 * 10**7, "problems": 5 * 10**7, "plans": 1}

_TEXT = pl.Struct({"en": pl.String, "zh": pl.String})
_NAMES = pl.List(pl.String)
_BASIS_COLUMN = "grounds"  # the stored name of `Outcome.basis`
_BASIS_SCHEMA: dict[str, Any] = {
    "evidence": pl.String,
    "missing": _NAMES,
    "wanted": _TEXT,
    "assumed": _NAMES,
    "beyond": _TEXT,
}
_OUTCOME_SCHEMA: dict[str, Any] = {
    "check": pl.String,
    "rule": pl.String,
    "code": pl.String,
    "clause": pl.String,
    "force": pl.String,
    "unit": pl.String,
    "status": pl.String,
    "title": _TEXT,
    "reason": _TEXT,
    _BASIS_COLUMN: pl.Struct(_BASIS_SCHEMA),
}
_PROBLEM_SCHEMA: dict[str, Any] = {
    "file": pl.String,
    "column": pl.String,
    "member": pl.String,
    "severity": pl.String,
    "row": pl.Int64,
    "message": _TEXT,
}
_VERDICT_SCHEMA = {
    "index": pl.UInt32,
    "outcome": pl.UInt32,
    "demand": pl.Float64,
    "capacity": pl.Float64,
    "ratio": pl.Float64,
}
_WRITING: dict[str, Any] = {"compression": "zstd", "compression_level": 1, "statistics": False}
_FIELD_DTYPES = {"number": pl.Float64, "flag": pl.Boolean}  # any other type of field is stored as a string


def pack(audit: AuditResults) -> dict[str, Part]:
    """The Parquet files of an audit, by name. The caller closes those that are temporary files."""
    outcome_rows = [_outcome_row(outcome) for outcome in audit.outcomes]
    problem_rows = [_problem_row(problem) for problem in audit.problems]
    parts = {
        "members": _write_parquet(audit.members),
        "verdicts": _write_verdicts(audit.store),
        "outcomes": _write_parquet(pl.DataFrame(outcome_rows, schema=_OUTCOME_SCHEMA)),
        "problems": _write_parquet(pl.DataFrame(problem_rows, schema=_PROBLEM_SCHEMA)),
    }
    if audit.plans:
        plans = [replace(plan, file=storable(plan.file)) for plan in audit.plans]
        plans_json = TypeAdapter(list[PlanSketch]).dump_json(plans).decode()
        parts["plans"] = _write_parquet(pl.DataFrame({"json": [plans_json]}))
    return parts


def _outcome_row(outcome: Outcome) -> object:
    basis = outcome.basis
    row = {
        "check": outcome.check,
        "rule": outcome.rule,
        "code": outcome.code,
        "clause": outcome.clause,
        "force": outcome.force,
        "unit": outcome.unit,
        "status": outcome.status,
        "title": outcome.title,
        "reason": outcome.reason,
        _BASIS_COLUMN: {
            "evidence": basis.evidence,
            "missing": list(basis.missing),
            "wanted": basis.wanted,
            "assumed": list(basis.assumed),
            "beyond": basis.beyond,
        },
    }
    return _stored_value(row)


def _problem_row(problem: Problem) -> object:
    row = {
        "file": problem.file,
        "column": problem.column,
        "member": problem.member,
        "severity": problem.severity,
        "row": problem.row,
        "message": problem.message,
    }
    return _stored_value(row)


def _stored_value(value: object) -> object:
    """The value in types that Parquet can hold."""
    if isinstance(value, Text):
        return {"en": storable(value.en), "zh": storable(value.zh)}
    if isinstance(value, dict):
        return {name: _stored_value(item) for name, item in value.items()}
    if isinstance(value, str):
        return storable(value)
    return value


def storable(text: str) -> str:
    """Replaces the characters that UTF-8 cannot hold. A file name that the system could not decode has them."""
    return text.encode(errors="replace").decode()


def _write_parquet(frame: pl.DataFrame) -> bytes:
    buffer = io.BytesIO()
    frame.write_parquet(buffer, **_WRITING)
    return buffer.getvalue()


def _write_verdicts(store: VerdictStore) -> Part:
    """Packed verdicts go to a temporary file a block at a time. Even as Parquet they are larger than when packed."""
    if not isinstance(store, PackedVerdicts):
        return _write_parquet(store.frame)
    verdicts = register_io_source(lambda *_: store.blocks(), schema=_VERDICT_SCHEMA)
    with ExitStack() as on_error:
        file = on_error.enter_context(TemporaryFile())
        verdicts.sink_parquet(file, **_WRITING)
        on_error.pop_all()
    return file


def unpack(parts: Mapping[str, bytes], book: Rulebook) -> tuple[pl.DataFrame, list[Problem], Verdicts]:
    """The members, problems and verdicts in the Parquet files.

    Raises ValueError, naming the part, where the parts do not make up an audit under this rulebook.
    """
    members = _read_part(parts, "members")
    verdict_frame = _read_part(parts, "verdicts")
    outcome_frame = _read_part(parts, "outcomes")
    problem_frame = _read_part(parts, "problems")
    verdicts = Verdicts(verdict_frame, _read_outcomes(outcome_frame))
    if not _members_are_valid(members, book):
        raise ValueError("members")
    if not _verdicts_are_valid(verdicts, members.height, book):
        raise ValueError("verdicts")
    problems = TypeAdapter(list[Problem]).validate_python(problem_frame.to_dicts())
    return members, problems, verdicts


def unpack_plans(parts: Mapping[str, bytes]) -> list[PlanSketch]:
    """The plans of a run that read drawings. Raises ValueError where they are damaged."""
    if "plans" not in parts:
        return []
    frame = _read_part(parts, "plans")
    if frame.schema != {"json": pl.String} or frame.height != 1:
        raise ValueError("plans")
    return TypeAdapter(list[PlanSketch]).validate_json(frame.item())


def _read_part(parts: Mapping[str, bytes], name: str) -> pl.DataFrame:
    try:
        frame = pl.scan_parquet(io.BytesIO(parts[name]))
        row_count = frame.select(pl.len()).collect().item()
        if row_count * len(frame.collect_schema()) > MOST_CELLS[name]:
            raise ValueError(name)
        return frame.collect().rechunk()
    except (KeyError, OSError, pl.exceptions.PolarsError, pl.exceptions.PanicException):
        raise ValueError(name) from None


def _read_outcomes(frame: pl.DataFrame) -> list[Outcome]:
    rows = frame.to_dicts()
    for row in rows:
        row["basis"] = row.pop(_BASIS_COLUMN, None)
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


def _verdicts_are_valid(verdicts: Verdicts, member_count: int, book: Rulebook) -> bool:
    frame, outcomes = verdicts
    rules: set[tuple[str, str, str]] = set()
    for check, provisions in book.checks.items():
        rules.update((check, provision.code, provision.name) for provision in provisions)
    return (
        all(frame.schema.get(name) == dtype for name, dtype in _VERDICT_SCHEMA.items())
        and (frame["index"] < member_count).all(ignore_nulls=False) is True
        and (frame["outcome"] < len(outcomes)).all(ignore_nulls=False) is True
        and (frame["demand"].is_null() == frame["capacity"].is_null()).all()
        and _all_finite(frame.select("demand", "capacity"))
        and all((outcome.check, outcome.code, outcome.rule) in rules for outcome in outcomes)
    )
