"""A verdict with its clause, conditions and assumptions, but without its working."""

from checker.audit.results import AuditResults
from checker.base.text import COLON, SEMICOLON, Text
from checker.report.explain.explanation import explain_check
from checker.report.model import words
from checker.report.model.page import Page
from checker.report.terminal.explanation import write_results
from checker.rulebook.schema.base import STATUSES


def write_verdict(page: Page, audit: AuditResults, index: int, check: str) -> None:
    explanation = explain_check(audit, index, check, lang=page.lang)
    if explanation.status:
        word = words.STATUS[explanation.status](page.lang).upper()
        page.line((f"[{word}]", words.STYLE[explanation.status]), " ", explanation.sentence)
    # Worst first, so that a pane with room for only one of them does not show just the pass.
    write_results(page, sorted(explanation.answers, key=lambda answer: STATUSES.index(answer[0])))
    page.line((explanation.basis, "dim"))
    if explanation.case:
        page.line((Text("Conditions", "适用条件") + COLON, "dim"), explanation.case)
    if explanation.assumed:
        page.line((Text("Assumed", "假定") + COLON + SEMICOLON.join(explanation.assumed), "yellow"))
