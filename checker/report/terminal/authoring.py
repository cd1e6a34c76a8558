"""What the author of rules sees: faults, examples, the list of unverified rules, and the impact of a draft."""

import json
from collections.abc import Sequence

from checker.authoring.base_examples import BaseExampleResults
from checker.authoring.impact import Impact
from checker.authoring.run_examples import ExampleRun, RulePath
from checker.authoring.validate import LintResults
from checker.base.text import COLON, COMMA, NOTHING, Lang, Text
from checker.report.formats.comparison import ComparisonTable
from checker.report.formats.json_report import dumps_with
from checker.report.model import words
from checker.report.model.page import Page, Piece, header_row
from checker.report.terminal.comparison import write_comparison
from checker.report.terminal.long_lists import shorten
from checker.report.terminal.rule_diff import book_name, section_name
from checker.rulebook.dependencies import reached_by
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import UNVERIFIED, Rule, citation
from checker.rulebook.schema.rules import Check
from checker.rulebook.schema.table import Table, cell_text
from checker.rulebook.versions.diff import StatedRule, marks, stated_rules
from checker.rulebook.versions.normalise import cited_parts

MOST_CHANGED = 20


def write_faults(page: Page, linted: LintResults) -> None:
    """Write how the rows of any workbook were read, the warnings, then the errors, and last how many there are."""
    for requirement in linted.rows:
        place = Text("Row {row}", "第 {row} 行").fill(row=requirement.row.number)
        page.line((place, "dim"), f"  {requirement.clause}  ", requirement.sentence)
    for fault in linted.warnings:
        page.line((words.SEVERITY["warning"], "bold yellow"), COLON, fault.text)
    for fault in linted.errors:
        page.line((words.SEVERITY["error"], "bold red"), COLON, fault.text)
    errors = words.counted(len(linted.errors), "error", "errors", "处错误")
    warnings = words.counted(len(linted.warnings), "warning", "warnings", "处警告")
    page.line((errors + words.LIST + warnings, _total_style(len(linted.errors))))


def _total_style(failures: int) -> str:
    if failures:
        return "bold red"
    return "bold green"


def faults_json(linted: LintResults, lang: Lang) -> str:
    listed = []
    for severity, faults in (("error", linted.errors), ("warning", linted.warnings)):
        for fault in faults:
            listed.append({"file": fault.file, "line": fault.line, "severity": severity, "message": fault.why(lang)})
    return json.dumps({"schema": 1, "ok": not linted.errors, "faults": listed}, ensure_ascii=False)


def _write_example_run(page: Page, code: str, run: ExampleRun, style: str, remark: Text = NOTHING) -> None:
    page.line((f"{code} · {run.name}", style), (words.bracketed(remark), "bold red"))
    for fault in run.faults:
        page.line(fault, indent=2)


def write_inherited(page: Page, inherited: BaseExampleResults, everything: bool) -> None:
    """Write the examples of the base rules whose results a draft changes."""
    if not inherited.total:
        return
    changed = inherited.changed
    shown = shorten(changed, MOST_CHANGED, everything)
    for example in shown:
        remark = NOTHING
        if example.relaxed:
            remark = Text("now more lenient", "要求放宽")
        _write_example_run(page, example.code, example.run, "bold cyan", remark)
    if len(shown) < len(changed):
        more = Text("and {n} more; --all lists them.", "另有 {n} 个，用 --all 全部列出。")
        page.line((more.fill(n=len(changed) - len(shown)), "dim"))
    wording = Text(
        "Inherited examples: {total}. Run: {tried}. "
        "Changed by these rules: {changed}, of them more lenient: {relaxed}.",
        "沿用的算例 {total} 个，运行 {tried} 个；因本规则而改变 {changed} 个，其中要求放宽 {relaxed} 个。",
    )
    relaxed = sum(example.relaxed for example in changed)
    total = wording.fill(total=inherited.total, tried=inherited.tried, changed=len(changed), relaxed=relaxed)
    page.line((total, "bold"))


def write_example_runs(page: Page, runs: Sequence[ExampleRun], unreached: Sequence[RulePath] = ()) -> None:
    """Write the examples that failed, the cases that no example reaches, and the totals."""
    failed = [run for run in runs if run.faults]
    for run in failed:
        _write_example_run(page, "+".join(run.book.codes), run, "bold red")
    for path in unreached:
        page.line((Text("not reached", "未覆盖"), "yellow"), f"  {path.rule}: {path.when or '…'} → {path.outcome}")
    total = Text("{passed} passed, {failed} failed", "{passed} 个算例通过，{failed} 个未通过")
    page.line((total.fill(passed=len(runs) - len(failed), failed=len(failed)), _total_style(len(failed))))


def _unverified_parts(rule: Rule) -> Text:
    """Say which parts of a rule are unverified. Return nothing if all of it is."""
    if set(marks(rule)) <= set(UNVERIFIED):
        return NOTHING
    if isinstance(rule, Table):
        return _unverified_cells(rule)
    citations = [citation(rule, part) for part in cited_parts(rule)]
    clauses = [words.clause(clause) for clause, mark in citations if mark in UNVERIFIED]
    return COMMA.join(dict.fromkeys(clauses))


def _unverified_cells(table: Table) -> Text:
    """Name the unverified columns, each with its rows if not all of them are unverified."""
    columns = []
    for name in table.columns:
        marked_rows = zip(table.body, table.marks(name), strict=True)
        rows = [cell_text(row[0]) for row, mark in marked_rows if mark in UNVERIFIED]
        if not rows:
            continue
        column = Text.same(name)
        if len(rows) < len(table.body):
            column += words.bracketed(COMMA.join(dict.fromkeys(rows)))
        columns.append(column)
    return COMMA.join(columns)


def write_unverified(page: Page, book: Rulebook) -> None:
    """List the unverified rules. Those that most checks rest on come first."""
    checks_using = reached_by(book)

    def count_checks(stated: StatedRule) -> int:
        if isinstance(stated.rule, Check):
            return 1
        return len(checks_using.get((stated.section, stated.name), ()))

    rows: list[list[Piece]] = []
    below: list[list[Piece]] = []
    for stated in sorted(stated_rules(book), key=count_checks, reverse=True):
        rule = stated.rule
        if not isinstance(rule, Rule) or set(marks(rule)).isdisjoint(UNVERIFIED):
            continue
        clause, _ = citation(rule)
        rows.append(
            [
                (stated.name, "bold"),
                section_name(stated.section),
                str(count_checks(stated)),
                words.source(book, stated.code, clause, with_document=stated.code != book.codes[0]),
                words.EVIDENCE[marks(rule)[-1]],
                rule.title,
            ]
        )
        notes: list[Piece] = []
        if parts := _unverified_parts(rule):
            notes.append((Text("only ", "仅限：") + parts, "dim"))
        below.append(notes)

    if rows:
        header = header_row(
            Text("rule", "规则"),
            Text("kind", "类别"),
            Text("checks", "影响"),
            Text("clause", "条文"),
            Text("evidence", "证据"),
            Text("title", "名称"),
        )
        page.table([header, *rows], indent=0, below=[[], *below])
    page.gap()
    total = Text(
        "Rules of {book} that nobody has compared with the printed code: {n}.",
        "{book} 中尚未与规范原文核对的规则：{n} 条。",
    )
    page.line((total.fill(book=book_name(book), n=len(rows)), "bold"))
    advice = NOTHING
    if rows:
        advice = Text(
            "Read one with rccheck rules show NAME; record that it agrees with rccheck rules confirm FOLDER NAME.",
            "查看：rccheck rules show 名称；核对无误后记录：rccheck rules confirm 文件夹 名称。",
        )
    page.line((advice, "dim"))


def write_impact(page: Page, impact: Impact, everything: bool) -> None:
    """Write the verdicts that a draft changes in one schedule or saved run."""
    page.heading(impact.subject, "bold reverse")
    if impact.remark:
        remark = impact.remark
        if impact.comparison is None:
            remark = Text("Not checked again. ", "未重新验算。") + remark
        page.line((remark, "yellow"))
    if impact.comparison:
        write_comparison(page, impact.comparison, everything)


def impact_json(impact: Impact, lang: Lang, everything: bool) -> str:
    remark = None
    if impact.remark:
        remark = impact.remark(lang)
    comparison = "null"
    if impact.comparison:
        comparison = ComparisonTable(impact.comparison, lang, everything).json()
    head = {"subject": impact.subject(lang), "run": impact.run, "remark": remark}
    return dumps_with(head, "comparison", comparison)
