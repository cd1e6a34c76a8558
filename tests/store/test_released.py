"""A database written by the first release. Never regenerate it: every later release must open it whole.

It holds an office's overlay that asks 250 mm of a beam's width, a run of the textbook's examples, and one waiver.
"""

import json
import lzma
from pathlib import Path

import pytest

HERE = Path(__file__).parent


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    file = tmp_path_factory.mktemp("released") / "release-1.db"
    file.write_bytes(lzma.decompress((HERE / "release-1.db.xz").read_bytes()))
    return ["--db", file]


def test_its_run_is_explained_and_verified(rccheck, released):
    working = rccheck("runs", "show", "1", "9-1", *released).out
    assert "wmax = 0.3001 mm > wlim = 0.3 mm" in working
    assert "office-a 2.2: found b = 200 mm < limit 250 mm" in working
    assert rccheck("runs", "verify", "1", *released).code == 0


def test_its_decision_stands(rccheck, released):
    (decision,) = json.loads(rccheck("runs", "history", "1", "--format", "json", *released).out)["decisions"]
    told = [decision[key] for key in ("member", "check", "action", "by", "reason", "current")]
    assert told == ["9-1", "least_width", "waive", "reviewer", "既有构件", True]


def test_its_office_rule_still_checks(rccheck, released, tmp_path):
    assert "office-a@8600b4a7c594" in rccheck("rules", "history", "office-a", *released).out
    (file := tmp_path / "beams.csv").write_text("id,kind,b,h\nA,beam,240,500\nB,beam,250,500\n")
    call = ["check", file, "--code", "gb50010-2002+office-a", "--only", "least_width", "--format", "json"]
    assert [one["status"] for one in json.loads(rccheck(*call, *released).out)["results"]] == ["fail", "pass"]


def test_its_rules_are_printed_in_clause_order(rccheck, released):
    text = rccheck("rules", "clauses", "--code", "gb50010-2002+office-a", *released).out
    assert "== 2.2\n\nleast_width" in text
    assert "This version has no list of clauses" in text
