"""An audit as Parquet files. These columns are a stored format: add to them, and never change one."""

import io
from contextlib import ExitStack
from dataclasses import replace
from tempfile import TemporaryFile, gettempdir
from typing import Any

import polars as pl
from pydantic import TypeAdapter

from checker.audit.results import AuditResults
from checker.audit.verdict_store import PackedVerdicts, VerdictStore
from checker.base.errors import fail
from checker.base.text import Text
from checker.engine.outcome import Outcome
from checker.inputs.drawings.sketch import PlanSketch
from checker.inputs.problems import Problem
from checker.store.records import Part

_TEXT = pl.Struct({"en": pl.String, "zh": pl.String})
_NAMES = pl.List(pl.String)
BASIS_COLUMN = "grounds"  # the stored name of `Outcome.basis`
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
    BASIS_COLUMN: pl.Struct(_BASIS_SCHEMA),
}
_PROBLEM_SCHEMA: dict[str, Any] = {
    "file": pl.String,
    "column": pl.String,
    "member": pl.String,
    "severity": pl.String,
    "row": pl.Int64,
    "message": _TEXT,
}
VERDICT_SCHEMA = {
    "index": pl.UInt32,
    "outcome": pl.UInt32,
    "demand": pl.Float64,
    "capacity": pl.Float64,
    "ratio": pl.Float64,
}
_WRITING: dict[str, Any] = {"compression": "zstd", "compression_level": 1, "statistics": False}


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
        BASIS_COLUMN: {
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
    from polars.io.plugins import register_io_source  # Polars may change it, which must not stop other runs

    verdicts = register_io_source(lambda *_: store.blocks(), schema=VERDICT_SCHEMA)
    try:
        with ExitStack() as on_error:
            file = on_error.enter_context(TemporaryFile())
            verdicts.sink_parquet(file, **_WRITING)
            on_error.pop_all()
    except (OSError, pl.exceptions.ComputeError) as error:  # Polars wraps the error of a full disk
        raise fail(
            "Nothing was saved: a temporary file could not be written in {folder} ({why}). "
            "Make room there, or name another folder in TMPDIR.",
            "未保存：无法在 {folder} 中写入临时文件（{why}）。请清理磁盘空间，或用 TMPDIR 另行指定文件夹。",
            folder=gettempdir(),
            why=str(error).rpartition(": ")[2],
        ) from None
    return file
