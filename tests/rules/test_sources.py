"""The edition that was read holds the formulas, and the examples stand apart from the rules."""

import pytest

from checker.base.bundled import data_root
from checker.rulebook.loading.errors import Faults
from checker.rulebook.loading.read_folders import read_folders
from checker.rulebook.loading.resolve import load_editions

OLDER = {"gbj10-89", "gb50010-2002"}


@pytest.mark.slow
def test_the_bundled_rules_draw_no_warning(rccheck):
    assert rccheck("rules", "lint").out.startswith("0 errors, 0 warnings")


def test_lint_of_the_bundled_rules_shows_a_warning(rccheck, toy, monkeypatch):
    toy.write("rules/new/edition.yaml", "id: new\nname: New\ntitle: {en: New, zh: 新}\namends: old\n")
    toy.write("rules/new/planks.yaml", "quantities:\n  capacity: {from: old, clause: '9.3', evidence: text}\n")
    monkeypatch.setattr("checker.base.bundled.data_root", lambda: toy.root)
    done = rccheck("rules", "lint")
    assert done.code == 0
    assert "warning: rules/new/planks.yaml, line 2: capacity: it is marked “text”" in done.out


def test_only_the_older_editions_take_from_each_other():
    for name, folder in read_folders(data_root(), Faults()).items():
        sources = {rule.body.get("from") for rules in folder.sections.values() for rule in rules.values()}
        assert name in OLDER or not sources & OLDER, name


@pytest.mark.slow
def test_a_correction_to_2002_changes_no_later_edition(bundled):
    def digests():
        return {edition.header.id: edition.digest for edition in load_editions(bundled.root)}

    before = digests()
    cells = "across: {web: [4, 6], k: [0.24, 0.20]}"
    bundled.write(
        "tables/gb50010-2002/shear_limit.yaml", f"from: gb50010-2010\nclause: 7.5.1\nevidence: recalled\n{cells}"
    )
    after = digests()
    assert [name for name in before if before[name] != after[name]] == ["gb50010-2002"]


def test_examples_stand_in_their_own_folder():
    for name, folder in read_folders(data_root(), Faults()).items():
        for example in folder.sections["examples"].values():
            assert example.file.startswith(f"rules/{name}/examples/")
