"""An audit or a quantity as JSON."""

import json
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import asdict
from itertools import chain

import polars as pl

from checker.audit.calculate import Calculation
from checker.audit.results import AuditResults
from checker.base.text import Lang
from checker.base.version import __version__
from checker.engine.outcome import Outcome
from checker.inputs.problems import Problem
from checker.report.explain.explanation import explain_quantity
from checker.report.formats.json_overview import overview_data
from checker.report.formats.listed_results import listed_results, working_text
from checker.report.model import totals
from checker.report.model.options import Key
from checker.report.model.questions import OpenQuestion, open_questions
from checker.report.model.report import Report

SCHEMA = 1
JsonObject = dict[str, object]


def dumps_with(head: Mapping[str, object], key: str, encoded: str) -> str:
    """Return `head` as JSON with one more key, whose value is JSON text already. Polars writes such long parts."""
    unclosed = json.dumps(head, ensure_ascii=False).removesuffix("}")
    return f'{unclosed}, "{key}": {encoded}}}'


def report_json(report: Report, lang: Lang) -> Iterator[str]:
    """Return the text in pieces. The first holds all but the results."""
    audit = report.audit
    context = report.context
    notes = list(report.notes)
    if report.options.full_working and report.working_left_out:
        notes.append(report.working_left_out)
    head: JsonObject = {
        "schema": SCHEMA,
        "version": __version__,
        "project": context.project or None,
        "run": context.run or None,
        "code": audit.book.codes,
        "rulebook_digest": audit.book.digest,
        "files": audit.files,
        "ok": audit.ok,
        "members": report.member_count,
        "sections": report.section_count,
        "counts": {
            "read": totals.members_by_kind(audit),
            "unread": {entry.key: entry.count for entry in audit.unread},
        },
        "summary": audit.summary,
        "unverified": totals.count_unverified(audit),
        "assumed": totals.count_assumptions(audit),
        "questions": [_question_data(question, lang) for question in open_questions(audit)],
        "skipped": _skipped_data(audit),
        "notes": [note(lang) for note in notes],
        "problems": [problem_data(problem, lang) for problem in audit.problems],
        "decisions": _decisions_data(report),
        "mends": _fixes_data(report, lang),
        "discrepancies": _discrepancies_data(report),
    }
    if report.first_page:
        head["overview"] = overview_data(report.first_page, lang)
    opening = dumps_with(head, "results", "[").removesuffix("}")
    return chain([opening], _array_items(listed_results(report, lang)), ["]}"])


def _array_items(tables: Iterable[pl.DataFrame]) -> Iterator[str]:
    """Yield the rows of the tables as what stands between the brackets of one array."""
    separator = ""
    for table in tables:
        if table.height:
            yield separator + table.write_json()[1:-1]
            separator = ","


def problem_data(problem: Problem, lang: Lang) -> JsonObject:
    return {
        "file": problem.file,
        "row": problem.row,
        "column": problem.column,
        "member": problem.member,
        "severity": problem.severity,
        "message": problem.message(lang),
    }


def _question_data(question: OpenQuestion, lang: Lang) -> JsonObject:
    return {
        "field": question.field,
        "results": question.results,
        "question": question.text(lang),
        "how_to_answer": question.how_to_answer(lang),
    }


def _skipped_data(audit: AuditResults) -> list[JsonObject]:
    def check_and_missing_inputs(outcome: Outcome) -> Hashable | None:
        if outcome.status != "skipped":
            return None
        return outcome.check, outcome.basis.missing

    listed: list[JsonObject] = []
    for group in totals.group_outcomes(audit, check_and_missing_inputs, most_names=0):
        outcome = group.outcomes[0]
        listed.append({"check": outcome.check, "missing": outcome.basis.missing, "results": group.results})
    return listed


def _key_data(audit: AuditResults, key: Key) -> JsonObject:
    """Return the fields that identify a result."""
    index, check = key
    return {**audit.label(index)._asdict(), "check": check or None}


def _decisions_data(report: Report) -> list[JsonObject]:
    listed = []
    for key, history in report.context.decisions.items():
        for decision in history:
            listed.append({**_key_data(report.audit, key), **asdict(decision), "time": decision.time.isoformat()})
    return listed


def _fixes_data(report: Report, lang: Lang) -> list[JsonObject]:
    listed = []
    for key, lines in report.context.fixes.items():
        listed.append({**_key_data(report.audit, key), "lines": [line(lang) for line in lines]})
    return listed


def _discrepancies_data(report: Report) -> list[JsonObject]:
    listed = []
    for key, discrepancies in report.context.discrepancies.items():
        for discrepancy in discrepancies:
            rule = report.audit.book.named.get(discrepancy.quantity)
            unit = rule.unit if rule else None
            listed.append({**asdict(discrepancy), **_key_data(report.audit, key), "unit": unit})
    return listed


def quantity_json(calculation: Calculation, lang: Lang) -> str:
    """Return what `calc` worked out, or why it has no value."""
    scope, name, value, unit, basis = calculation
    status = "ok"
    reason = None
    if value is None:
        status, why = basis.undecided
        reason = why(lang)
    document = {
        "schema": SCHEMA,
        "code": scope.book.codes,
        "rulebook_digest": scope.book.digest,
        "quantity": name,
        "value": value,
        "unit": unit,
        "status": status,
        "reason": reason,
        "evidence": basis.evidence,
        "unverified": basis.unverified,
        "missing": basis.missing,
        "assumed": basis.assumed,
        "working": working_text(explain_quantity(calculation, lang), lang),
    }
    return json.dumps(document, ensure_ascii=False)
