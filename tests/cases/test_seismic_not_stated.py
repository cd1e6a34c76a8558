"""A member with a seismic grade whose row does not say which combination its forces come from.

Section limit of the beam (6.3.1, 11.3.3), with fc·b·h0 = 14.3 × 250 × 560 N = 2002 kN:
500.5 kN in a static combination, and 0.20 × 2002 / 0.85 = 471.1 kN in a seismic one.
"""

import io
import json
import zipfile

import pytest

import checker

BEAM = {
    "id": "KL1",
    "kind": "beam",
    "b": 250,
    "h": 600,
    "concrete": "C30",
    "a_bottom": 40,
    "a_top": 40,
    "bars_bottom": "3C20",
    "bars_top": "3C20",
    "clear_length": 6000,
    "seismic_grade": 2,
    "V": 490,
}


def section_limit(*rows):
    members = [BEAM | {"id": f"KL{number}"} | row for number, row in enumerate(rows, 1)]
    return list(checker.check(members, only=["shear_section"]).results.select("status", "missing").iter_rows())


@pytest.mark.parametrize(
    ("row", "status", "missing"),
    [
        ({}, "incomplete", ["seismic"]),
        ({"seismic": "no"}, "pass", []),
        ({"seismic": "yes"}, "fail", []),
        ({"V": 470}, "pass", []),
        ({"V": 501}, "fail", []),
        ({"seismic_grade": "none"}, "pass", []),
    ],
)
def test_the_combination_is_asked_for_only_where_it_decides(row, status, missing):
    assert section_limit(row) == [(status, missing)]


def test_rows_beside_seismic_ones_are_static():
    assert section_limit({"seismic": "yes"}, {}) == [("fail", []), ("pass", [])]


def test_a_mark_in_one_file_says_nothing_of_another(rccheck, schedule):
    marked = schedule(BEAM | {"seismic": "yes", "V": 100}, name="marked.csv")
    done = rccheck("check", marked, schedule(BEAM | {"id": "KL2"}), "--only", "shear_section", "--format", "json")
    assert [result["status"] for result in json.loads(done.out)["results"]] == ["pass", "incomplete"]


def test_the_explanation_gives_both_results():
    working = checker.check([BEAM]).explain("KL1", "shear_section")
    assert "[pass] As assumed: effect |V| = 490 kN ≤ resistance Vmax = 500.5 kN" in working
    assert "[fail] If “A seismic combination” is yes: effect |V| = 490 kN > " in working
    assert "471.1 kN" in working


@pytest.fixture
def waiting(schedule):
    """Two results wait for the combination, and one for the concrete."""
    rows = [BEAM, BEAM | {"id": "KL2"}, BEAM | {"id": "KL3", "concrete": None}]
    return "check", schedule(*rows), "--only", "shear_section"


def test_json_lists_the_questions_that_settle_most_first(rccheck, waiting):
    done = rccheck(*waiting, "--format", "json")
    questions = json.loads(done.out)["questions"]
    assert [(question["field"], question["results"]) for question in questions] == [("seismic", 2), ("concrete", 1)]
    assert done.code == 3


def test_the_summary_asks_and_says_how_to_answer(rccheck, waiting):
    summary = rccheck(*waiting).out
    assert "1. Which forces come from a seismic combination? (2 results wait)" in summary
    assert "Fill in the column seismic: yes or no." in summary
    assert "Questions (1)" in rccheck(*waiting, "--set", "seismic=no").out


@pytest.mark.parametrize("ending", ["html", "csv", "xlsx", "docx"])
def test_each_report_asks(rccheck, waiting, tmp_path, ending):
    report = tmp_path / f"report.{ending}"
    rccheck(*waiting, "--lang", "zh", "-o", report)
    content = report.read_bytes()
    if ending in ("xlsx", "docx"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        content = b"".join(archive.read(name) for name in archive.namelist())
    assert "哪些内力是地震组合的内力？".encode() in content
