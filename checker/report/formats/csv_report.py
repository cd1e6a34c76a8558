"""An audit as CSV. The columns are those of the JSON in both languages, so that a script can rely on them."""

import codecs
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence

import polars as pl

from checker.base.text import COLON, COMMA, SEMICOLON, SENTENCES, Lang, Text
from checker.report.formats.listed_results import TextsOfResults, listed_results, listed_statuses
from checker.report.model import appendices, totals, words
from checker.report.model.options import Key
from checker.report.model.page import CONTROLS, escape_controls
from checker.report.model.questions import open_questions
from checker.report.model.report import Report
from checker.report.terminal.problems import problem_text

EXCEL_ROWS = 1_048_576
_LIKE_A_FORMULA = r"^(\s*[=+\-@＝＋－＠])"


def report_csv(report: Report, lang: Lang) -> tuple[Iterator[bytes], int]:
    """Return the pieces of the file, marked as UTF-8 for Excel, and its number of rows."""
    remarks = list(_remark_rows(report, lang))
    result_count = sum(report.audit.summary.get(status, 0) for status in listed_statuses(report))
    tables = _with_csv_columns(listed_results(report, lang), report, lang)
    return _file_pieces(tables, remarks), 1 + result_count + len(remarks)


def _with_csv_columns(tables: Iterable[pl.DataFrame], report: Report, lang: Lang) -> Iterator[pl.DataFrame]:
    audit = report.audit
    titles = {name: provisions[0].check.title(lang) for name, provisions in audit.book.checks.items()}
    verdicts = {status: word(lang) for status, word in words.STATUS.items()}
    decision_lines = {}
    for key, history in report.context.decisions.items():
        decision_lines[key] = [decision.text for decision in history]
    decisions = TextsOfResults(audit, "decisions", _join_lines(decision_lines, lang))
    fixes = TextsOfResults(audit, "mends", _join_lines(report.context.fixes, lang))
    for table in tables:
        table = table.with_columns(
            pl.col("missing", "assumed").list.join(" ").replace("", None),
            title=pl.col("check").replace(titles),
            verdict=pl.col("status").replace(verdicts),
        )
        table = fixes.add_to(decisions.add_to(table))
        if "working" in table:  # its control characters are escaped already, and its line breaks are meant
            table = table.with_columns(pl.col("working").str.replace(_LIKE_A_FORMULA, "'$1"))
        yield table.select(pl.exclude("kind"), "kind")  # the older columns keep their places


def _file_pieces(tables: Iterator[pl.DataFrame], remarks: list[dict[str, object]]) -> Iterator[bytes]:
    first_table = next(tables)
    yield codecs.BOM_UTF8 + _write_csv(first_table, with_header=True)
    yield from map(_write_csv, tables)
    yield _write_csv(pl.DataFrame(remarks, schema=first_table.schema))


def _write_csv(table: pl.DataFrame, with_header: bool = False) -> bytes:
    text_columns = table.select(pl.col(pl.String).exclude("working"))
    table = table.with_columns(_keep_as_text(column) for column in text_columns)
    file = io.BytesIO()
    table.write_csv(file, include_header=with_header, line_terminator="\r\n")
    return file.getvalue()


def _join_lines(lines_by_result: Mapping[Key, Sequence[Text]], lang: Lang) -> dict[Key, str]:
    return {key: SEMICOLON.join(lines)(lang) for key, lines in lines_by_result.items()}


def _keep_as_text(column: pl.Series) -> pl.Series:
    """Escape control characters, and put an apostrophe before text that a spreadsheet would run as a formula."""
    values = column.unique()
    unsafe = values.filter(values.str.contains(f"[{CONTROLS}]") | values.str.contains(_LIKE_A_FORMULA))
    if unsafe.is_empty():
        return column
    escaped = pl.Series([escape_controls(value) for value in unsafe], dtype=pl.String)
    return column.replace(unsafe, escaped.str.replace(_LIKE_A_FORMULA, "'$1"))


def _remark_rows(report: Report, lang: Lang) -> Iterator[dict[str, object]]:
    """Yield the rows that are not results. Their status is `error`, `warning` or `note`."""

    def row(status: str, verdict: Text, reason: Text, **cells: object) -> dict[str, object]:
        return {"status": status, "verdict": verdict(lang), "reason": escape_controls(reason(lang)), **cells}

    for problem in report.audit.problems:
        cells = {"member": problem.member, "file": problem.file, "row": problem.row}
        yield row(problem.severity, words.SEVERITY[problem.severity], problem_text(problem), **cells)
    note_label = Text("note", "说明")
    for discrepancies in report.context.discrepancies.values():
        for discrepancy in discrepancies:
            text = appendices.describe_discrepancy(report.audit.book, discrepancy)
            yield row("note", note_label, text, member=discrepancy.member)
    for note in _closing_notes(report):
        yield row("note", note_label, note)


def _closing_notes(report: Report) -> list[Text]:
    notes = [report.headline, *report.notes]
    notes += [label + COLON + value for label, value in report.facts]
    if report.options.full_working and report.working_left_out:
        notes.append(report.working_left_out)
    for question in open_questions(report.counted):
        waiting = words.counted(question.results, "result waits", "results wait", "项待定")
        notes.append(SENTENCES.join([question.text + words.bracketed(waiting), question.how_to_answer]))
    for group in totals.group_by_reason(report.counted, "skipped", most_names=0):
        count = words.counted(group.results, "result skipped", "results skipped", "项未验算")
        notes.append(count + words.bracketed(COMMA.join(group.titles)) + COLON + group.outcomes[0].reason)
    return notes
