import csv
import io
import json
import re
import shutil
import subprocess

import pandas as pd
import polars as pl
import pytest
import yaml
from polars.testing import assert_frame_equal

import checker
from checker.audit.open_rulebook import open_rulebook
from checker.base.bundled import data_root
from checker.store.library import Library

CODE = "gb50010-2010"
DEMO = data_root() / "examples" / "frame.csv"


@pytest.fixture(scope="session")
def results(read):
    """The rows as read. Equal rows give equal results, and take a fraction of the time."""

    def rows(source):
        members, problems, *_ = read(source, CODE)
        assert [problem for problem in problems if problem.severity == "error" or problem.row is None] == []
        return members.select(sorted(column.name for column in members if column.count() and column.name[0] != "_"))

    return rows


@pytest.fixture(scope="session")
def demo(results):
    return results(DEMO)


def table():
    """Without its title."""
    return list(csv.reader(DEMO.read_text(encoding="utf-8-sig").splitlines()[1:]))


def written(rows, delimiter=",", quoting=csv.QUOTE_MINIMAL):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, quoting=quoting, lineterminator="\n").writerows(rows)
    return file.getvalue()


def records(rows):
    return [{key: value for key, value in zip(rows[0], row, strict=True) if value} for row in rows[1:]]


def as_number(cell):
    return float(cell) if re.fullmatch(r"-?\d+(\.\d+)?", cell) else cell


def with_commas(rows):
    return [[cell.replace(".", ",") if as_number(cell) != cell else cell for cell in row] for row in rows]


def with_dittos(rows):
    below = (
        [("〃" if cell and cell == upper else cell) for cell, upper in zip(*pair, strict=True)]
        for pair in zip(rows[1:], rows, strict=False)
    )
    return [rows[0], *below]


def titled(rows, lang):
    """Under the fields' titles, with their units, and with choices and flags in words."""
    fields = open_rulebook(Library(), CODE).book.fields
    words = [
        {"yes": "是", "no": "否"} | {key: title(lang) for key, title in fields[name].choices.items()}
        for name in rows[0]
    ]
    head = [fields[name].title(lang) + (f"（{fields[name].unit}）" if fields[name].unit else "") for name in rows[0]]
    return [head, *([own.get(cell, cell) for cell, own in zip(row, words, strict=True)] for row in rows[1:])]


FORMS = {
    "plain.csv": lambda rows: written(rows).encode(),
    "chinese.csv": lambda rows: written(titled(rows, "zh")).encode("gb18030"),
    "english.tsv": lambda rows: written(titled(rows, "en"), "\t").encode("utf-8-sig"),
    "utf16.txt": lambda rows: written(rows, "\t").encode("utf-16"),
    "unmarked.csv": lambda rows: written(titled(rows, "zh")).encode("utf-16-be"),
    "tabs.xls": lambda rows: written(rows, "\t").encode(),
    "crlf.CSV": lambda rows: written(rows).replace("\n", "\r\n").encode(),
    "semicolons.csv": lambda rows: written(with_commas(rows), ";").encode(),
    "spaces.csv": lambda rows: written(rows).replace(",", " , ").encode(),
    "quoted.csv": lambda rows: written(rows, quoting=csv.QUOTE_ALL).encode(),
    "dittos.csv": lambda rows: written(with_dittos(rows)).encode(),
    "notes.csv": lambda rows: ("梁表,,\n\n" + written(rows).replace("\n", "\n,,\n") + "注：尺寸以毫米计。").encode(),
    "list.json": lambda rows: json.dumps(records(rows)).encode(),
    "members.json": lambda rows: json.dumps({"members": records(rows)}).encode(),
    "list.yaml": lambda rows: yaml.safe_dump(records(rows), allow_unicode=True).encode(),
}


@pytest.mark.parametrize("name", FORMS)
def test_every_form_of_text_gives_the_same_building(results, demo, tmp_path, name):
    (tmp_path / name).write_bytes(FORMS[name](table()))
    assert_frame_equal(results(tmp_path / name), demo, check_exact=True)


@pytest.fixture
def sheets(workbook):
    head, *rows = titled(table(), "zh")
    rows = [list(map(as_number, row)) for row in rows]
    return workbook({"一": [["构件表"], head, *rows[:200]], "二": [head, *rows[200:]]}, merge=["A1:K1"])


def test_a_workbook_gives_the_same_results(sheets):
    ours, theirs = (checker.check(path, CODE).results.drop("file", "row") for path in (DEMO, sheets))
    assert ours.filter(status="pass").height > 1000
    assert_frame_equal(ours, theirs, check_exact=True)


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice, which writes the files, is not installed")
@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_other_workbooks_give_the_same_building(results, demo, sheets, tmp_path_factory, ending):
    profile = f"-env:UserInstallation={(tmp_path_factory.getbasetemp() / 'office').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", ending, "--outdir", sheets.parent, sheets]
    subprocess.run(command, check=True, capture_output=True)
    converted = results(sheets.with_suffix(f".{ending}"))
    assert_frame_equal(converted, results(sheets), check_exact=True)
    of_each_sheet = ["roofs_listed", "uses_listed"]  # the workbook has two sheets, and the CSV is one
    assert_frame_equal(converted.drop(of_each_sheet), demo.drop(of_each_sheet), check_exact=True)


@pytest.mark.parametrize(
    "load", [pl.read_csv, pl.scan_csv, pd.read_csv, str, lambda path: pl.read_csv(path).to_dicts()]
)
def test_python_sources_give_the_same_rows(results, textbook, load):
    assert_frame_equal(results(load(textbook)), results(textbook))


def test_names_stay_as_typed(results, tmp_path):
    names = ["007", "1-2", "1.10", "no", "1e3", "[/b]", "-"]
    (tmp_path / "m.yaml").write_text("".join(f"- id: {json.dumps(n) if n[0] in '[-' else n}\n" for n in names))
    (tmp_path / "m.csv").write_text("\n".join(["id", *names]))
    for file in ("m.yaml", "m.csv"):
        assert results(tmp_path / file)["id"].to_list() == names


def test_units_in_header_or_cell(results, beam):
    other = {key: value for key, value in beam.items() if key not in ("l0", "Mk")}
    other |= {"L0 (m)": 6, "Mk（N·mm）": 1.1e8, "h": "0.5m", "b": "20 cm", "kind": "梁", "concrete": "c 20"}
    assert_frame_equal(results([other]), results([beam]))


@pytest.mark.parametrize(
    ("name", "content", "why"),
    [
        ("a.csv", b"", "has no members"),
        ("a.csv", b"id,b\n,\n", "has no members"),
        ("a.csv", b'id,b\nA,1\n"B,2\n', "line 3: a quotation mark"),
        ("a.csv", b"\x00\x00\xff", "is not text"),
        ("a.xlsx", b"PK\x03\x04\x00\x00\xff", "is damaged"),
        ("a.xls", b"\xd0\xcf\x11\xe0\x00", "is damaged"),
        ("a.xlsx", b"", "has no members"),
        ("a.dwg", b"AC10\x00\xff", "cannot be opened as a drawing"),
        ("a.rvt", b"AC10\x00\xff", "this kind of file is not read"),
        ("a.yaml", b"", "has no members"),
        ("a.yaml", b"- id: A\n  b: [1\n", "not valid YAML"),
        ("a.yaml", b"- id: A\n  b: 1\n  b: 2\n", "line 3: b is given twice"),
        ("a.yaml", b"- &a {id: A}\n- *a\n", "aliases"),
        ("a.yaml", b"[" * 50 + b"]" * 50, "nested too deeply"),
        ("a.yaml", b"w_lim: 0.1\nmembers: [{id: A}]", "“w_lim” is not read here"),
        ("a.json", b'[{"id": "A",}]', "not valid JSON"),
        ("a.json", b'[{"id": "A", "b": 1, "b": 2}]', "b is given twice"),
        ("a.json", b"[" * 100000, "nested too deeply"),
        ("a.json", b"5", "a list of members is expected"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unusable_files(tmp_path, name, content, why):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(checker.RccheckError, match=why) as caught:
        checker.check(tmp_path / name, CODE)
    assert name in caught.value.text.zh


def test_rows_are_numbered_as_the_user_sees_them(tmp_path):
    (tmp_path / "a.csv").write_text("Title\nid,b\nA,200\n\nB,x\nC,200,5\n")
    (tmp_path / "a.yaml").write_text("members:\n  - id: A\n\n  - id: B\n    b: x\n  - 5\n")
    (tmp_path / "a.json").write_text('[{"id": "A"}, {"id": "B", "b": NaN}, {"id": "C", "b": [1]}]')
    problems = checker.check([tmp_path / name for name in ("a.csv", "a.yaml", "a.json")], CODE).problems
    assert [problem.row for problem in problems if problem.severity == "error"] == [5, 6, 4, 6, 2, 3]
