"""The pages on updating rules, each followed from top to bottom in an empty folder."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
import xlsxwriter

from checker.store.library import Library

DOCS = Path(__file__).parents[2] / "docs"
# A block of code or a table, with the name of the file that it fills.
STEP = re.compile(r"(?:`([^`\s]+)`[:：]\n\n)?```(\w+)\n(.*?)```|`(\S+\.xlsx)`[:：]\n\n(.*?)\n\n", re.DOTALL)


def write_workbook(file, table):
    heading, _, *rows = table.splitlines()
    with xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet()
        for number, line in enumerate([heading, *rows]):
            sheet.write_row(number, 0, [cell.strip() for cell in line.split("|")[1:-1]])


@pytest.mark.parametrize(
    ("page", "locale", "exit_codes"),
    [
        ("updating.md", "C.UTF-8", [("rules lint", 1), ("check beams.csv", 1), ("check beams.csv", 1)]),
        ("zh/rules.md", "zh_CN.UTF-8", [("check members.csv", 1)]),
    ],
)
@pytest.mark.slow
def test_the_guide(rccheck, tmp_path, monkeypatch, page, locale, exit_codes):
    shutil.copy(Library().database.file, tmp_path / "office.db")  # saves a first use
    monkeypatch.setenv("RCCHECK_DB", str(tmp_path / "office.db"))
    monkeypatch.setenv("RCCHECK_USER", "somebody")
    monkeypatch.setenv("LC_ALL", locale)
    monkeypatch.chdir(tmp_path)
    digest, codes = "", []
    for file, kind, block, workbook, table in STEP.findall((DOCS / page).read_text("utf-8")):
        if workbook:
            write_workbook(workbook, table)
        elif kind != "console":
            Path(file).write_text(block, encoding="utf-8")
        for transcript in block.split("$ rccheck ")[1:]:
            command, *shown = transcript.splitlines()
            done = rccheck(*shlex.split(re.sub("DIGEST|摘要", digest, command)))
            for line in shown:
                assert re.search(f"^{'.*'.join(map(re.escape, line.split('…')))}$", done.out, re.M), (command, done)
            digest = "".join(re.findall(r"(?:Published|已发布) \S+@(\w+)", done.out)) or digest
            codes += [(" ".join(command.split()[:2]), done.code)] if done.code else []
    assert codes == exit_codes
