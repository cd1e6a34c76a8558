"""Rule files that are written in Chinese alone."""

import pytest

from checker.rulebook.edition import document
from checker.rulebook.schema.rules import Check
from checker.rulebook.schema.table import TableKey

CHECK = {"clause": "1", "evidence": "text", "force": "shall", "unit": "mm"}


@pytest.mark.parametrize("title", ["板厚", {"zh": "板厚"}])
def test_chinese_alone_and_its_signs_are_stored_as_the_long_form(title):
    short = Check.model_validate(CHECK | {"title": title, "require": "t ≥ max（x，120 mm）"})
    long = Check.model_validate(CHECK | {"title": {"en": "板厚", "zh": "板厚"}, "require": "t >= max(x,120 mm)"})
    assert document(short) == document(long)


def test_a_band_takes_printed_signs():
    key = TableKey(read="band", unit="m")
    assert key.entry("7≤l0＜9") == key.entry("7 <= l0 < 9")


def test_a_chinese_folder_passes_lint_and_its_examples(author):
    author.write("own/edition.yaml", "id: own\nname: 本院规定\ntitle: 本院规定\namends: old\n")
    author.write(
        "own/rules.yaml",
        """\
checks:
  thick:
    title: 板厚
    clause: "3.1"
    evidence: text
    force: shall
    unit: mm
    exempt:
      - when: wood in 【“oak”】
        why: 橡木除外。
    require: t ≥ 120 mm
examples:
  薄: {source: 第 3.1 条, member: {wood: pine, t: 100}, checks: {thick: {status: fail, demand: 120, capacity: 100}}}
  橡木: {source: 第 3.1 条, member: {wood: oak, t: 100}, checks: {thick: {status: not_applicable}}}
""",
    )
    assert "0 errors" in author("rules lint own").out
    assert "2 passed, 0 failed" in author("rules test own").out
