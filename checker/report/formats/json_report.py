"""An audit or a quantity as JSON."""

import json
from collections.abc import Hashable, Mapping
from dataclasses import asdict

import polars as pl

from checker.audit.calculate import Calculation
from checker.audit.labels import Label
from checker.audit.results import AuditResults
from checker.base.text import Lang
from checker.base.version import __version__
from checker.engine.outcome import Outcome
from checker.inputs.problems import Problem
from checker.report.explain.explanation import Explanation, explain_quantity
from checker.report.formats.json_overview import overview_data
from checker.report.model import totals
from checker.report.model.options import Key
from checker.report.model.page import Page
from checker.report.model.questions import OpenQuestion, open_questions
from checker.report.model.report import Report
from checker.report.terminal.explanation import write_explanation
from checker.rulebook.schema.base import STATUSES, Status

SCHEMA = 1
JsonObject = dict[str, object]


def dumps_with(head: Mapping[str, object], key: str, encoded: str) -> str:
    """Return `head` as JSON with one more key, whose value is JSON text already. Polars writes such long parts."""
    unclosed = json.dumps(head, ensure_ascii=False).removesuffix("}")
    return f'{unclosed}, "{key}": {encoded}}}'


def _listed_statuses(report: Report) -> list[Status]:
    if report.options.everything:
        return list(STATUSES)
    left_out = {"not_applicable"}
    if not report.audit.strict:
        left_out.add("skipped")
    return [status for status in STATUSES if status not in left_out]


def results_table(report: Report, lang: Lang) -> pl.DataFrame:
    """Return the results that JSON and CSV list, with their `working` on request."""
    table = report.audit.table(lang, _listed_statuses(report))
    if not report.options.full_working:
        return table
    workings = {}
    for result, explanation in report.explanations():
        workings[result.index, result.outcome.check] = _working_text(explanation, lang)
    return with_texts(table, report.audit, "working", workings)


def with_texts(table: pl.DataFrame, audit: AuditResults, column: str, texts: Mapping[Key, str]) -> pl.DataFrame:
    """Return a table of results with one more column, which is filled only for the results in `texts`."""
    keys = [*Label._fields, "check"]
    indices = pl.Series([index for index, _ in texts], dtype=pl.UInt32)
    labelled_texts = audit.labels[indices].with_columns(
        pl.Series("check", [check for _, check in texts], pl.String),
        pl.Series(column, texts.values(), pl.String),
    )
    return table.join(labelled_texts.unique(keys), keys, "left", nulls_equal=True, maintain_order="left")


def _working_text(explanation: Explanation, lang: Lang) -> str:
    page = Page(lang)
    write_explanation(page, explanation)
    return str(page)


def report_json(report: Report, lang: Lang) -> str:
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
    return dumps_with(head, "results", results_table(report, lang).write_json())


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
        "working": _working_text(explain_quantity(calculation, lang), lang),
    }
    return json.dumps(document, ensure_ascii=False)
