"""The schedule with its what-if changes, or a list of those, as a new file."""

import tempfile
from collections.abc import Iterable
from pathlib import Path

import polars as pl

from checker.audit.alignment import Alignment
from checker.audit.input_files import Inputs
from checker.audit.intake import Intake
from checker.audit.results import AuditResults, run_audit
from checker.base.binary import refuse_input, write_bytes
from checker.base.errors import fail
from checker.base.text import Lang, Text
from checker.compare.status_changes import StatusChanges
from checker.fixes.what_if import WhatIf
from checker.inputs.files.project import find_project_file
from checker.inputs.files.template import column_header
from checker.inputs.vocabulary import vocabulary_of
from checker.report.formats.table_files import as_csv, as_xlsx
from checker.report.model import words
from checker.report.model.change_text import STATES
from checker.report.model.editable_inputs import chinese_words
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import STATUSES
from checker.runs.to_schedule import FORCES, MEMBERS, label_notes, refused_rows, schedule_tables

_PASS = STATUSES.index("pass")
_RATIO_TOLERANCE = 1e-6
_FIELD = Text("Field", "输入项")
_CHANGE_HEADINGS = (
    Text("File", "文件"),
    Text("Row", "行号"),
    Text("Member", "构件"),
    _FIELD,
    Text("Title", "名称"),
    Text("Unit", "单位"),
    Text("Before", "原值"),
    Text("After", "新值"),
)
_CHINESE_SHEETS = {MEMBERS: "构件", FORCES: "内力"}
_UNREAD_ROWS = Text(
    "Rows that could not be read ({count}) are in it by name alone.", "未能读取的 {count} 行仅保留了构件编号。"
)
_DIFFERENT_RESULTS = Text(
    "Results that read back differently ({count}); no finding is lost. Check the file.",
    "重新读取时有 {count} 项结果不同，但未遗漏任何问题，请重新验算该文件。",
)


def write_schedule(what_if: WhatIf, out: Path, inputs: Iterable[Path | None], lang: Lang = "en") -> list[Text]:
    """Write the changed schedule, and return warnings about it.

    The file is read back first, and is refused if it would lose a finding.
    """
    refuse_input(out, inputs)
    book = what_if.book
    checks = what_if.results.checks
    members = label_notes(what_if.members, lang)
    sheets = schedule_tables(book, members)
    refused = refused_rows(what_if.results, lang)
    if refused.height:
        sheets[MEMBERS] = pl.concat([sheets[MEMBERS], refused], how="diagonal_relaxed")
    if FORCES in sheets and out.suffix.lower() == ".csv":
        raise fail("A schedule with a table of forces needs .xlsx.", "带内力表的构件表应保存为 .xlsx 文件。")
    if lang == "zh":
        sheets = {_CHINESE_SHEETS[name]: _in_chinese(book, table) for name, table in sheets.items()}
    data = _file_contents(sheets, out)

    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / out.name
        copy.write_bytes(data)
        read_back = run_audit(book, Inputs(copy, project=find_project_file([out])).read(book), checks)
    expected = run_audit(book, Intake(members, [], []), checks)
    different_count = _verify_read_back(expected, read_back)
    write_bytes(out, data)

    warnings = []
    if refused.height:
        warnings.append(_UNREAD_ROWS.fill(count=refused.height))
    if different_count:
        warnings.append(_DIFFERENT_RESULTS.fill(count=different_count))
    return warnings


def _in_chinese(book: Rulebook, table: pl.DataFrame) -> pl.DataFrame:
    """Return a table of fields with the headers and the words of a Chinese template."""
    vocabulary = vocabulary_of(book)
    columns = []
    for name in table.columns:
        cells = pl.col(name)
        if chinese := chinese_words(book.fields[name]):
            cells = cells.cast(pl.String).replace(chinese)
        columns.append(cells.alias(column_header(vocabulary, name, "zh")))
    return table.select(columns)


def _verify_read_back(expected: AuditResults, read_back: AuditResults) -> int:
    """Return how many results differ. Raise an error if a finding or a whole result is lost."""
    aligned = Alignment([expected, read_back], same_file=False)
    changes = StatusChanges(aligned, 0, 1)
    old_state = changes.states(0)
    new_state = changes.states(1)
    old_ratio = aligned.column(0, "ratio")
    new_ratio = aligned.column(1, "ratio")
    ratio_differs = ((old_ratio - new_ratio).abs() > _RATIO_TOLERANCE * old_ratio.abs()).fill_null(False)
    differs = ((old_state != new_state) | ratio_differs) & aligned.positions[0].is_not_null()
    # States are numbered worst first. Those beyond `STATUSES` mean that there is no result.
    finding_cleared = (old_state < _PASS) & (new_state >= _PASS)
    result_gone = new_state >= len(STATUSES)
    lost = (differs & (finding_cleared | result_gone)).arg_true()
    if len(lost):
        change = changes.list_changes(changes.rows(lost.head(1)))[0]
        raise fail(
            "Read back, the schedule would change {check} of {member} from “{old}” to “{new}”, so it was not written. "
            "Export the list of changes, and make them in your own file.",
            "重新读取后，{member} 的{check}将由“{old}”变为“{new}”，故未写入。请导出修改清单，并在原文件中修改。",
            check=words.check_name(change.outcome),
            member=change.label,
            old=STATES[change.before.state],
            new=STATES[change.after.state],
        )
    return int(differs.sum())


def write_changes(what_if: WhatIf, out: Path, inputs: Iterable[Path | None], lang: Lang) -> None:
    """Write a list of the changed cells, each with its file and row."""
    refuse_input(out, inputs)
    rows = []
    for row, name, before, after in what_if.cells:
        label = what_if.results.label(row)
        field = what_if.book.fields[name]
        cells = [before, after]
        if lang == "zh":
            cells = [chinese_words(field).get(cell, cell) for cell in cells]
        rows.append(
            (label.file, str(label.row), str(label), name, field.title(lang), words.unit_name(field.unit)(lang), *cells)
        )
    frame = pl.DataFrame(rows, schema={heading(lang): pl.String for heading in _CHANGE_HEADINGS}, orient="row")
    if lang == "zh":  # the title is the header
        frame = frame.drop(_FIELD.zh)
    write_bytes(out, _file_contents({Text("Changes", "修改清单")(lang): frame}, out))


def _file_contents(sheets: dict[str, pl.DataFrame], out: Path) -> bytes:
    if out.suffix.lower() == ".xlsx":
        return as_xlsx(sheets)
    if out.suffix.lower() == ".csv":
        first_table, *_ = sheets.values()
        return as_csv(first_table).encode()
    raise fail("End the name in .xlsx or .csv.", "文件名应以 .xlsx 或 .csv 结尾。")
