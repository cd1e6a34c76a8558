import re
from dataclasses import replace

import pytest

import checker
from checker.audit.open_rulebook import open_rulebook
from checker.audit.results import AuditResults, Verdicts
from checker.language.parser import parse
from checker.report.model.labelled_figures import finding_sentence, labelled_figures
from checker.rulebook.comparisons import comparison_of
from checker.rulebook.rulebook import Rulebook
from checker.store.library import Library

FRAME_BEAM = {
    "kind": "beam",
    "b": 250,
    "h": 500,
    "steel": "HRB400",
    "cover": 20,
    "seismic_grade": 2,
    "location": "support",
}
MEMBERS = [
    FRAME_BEAM
    | {"id": "KL1", "concrete": "C25", "bars_top": "3C20", "bars_bottom": "3C20", "stirrups": "C8@150/200(2)"},
    FRAME_BEAM | {"id": "KL2", "concrete": "C35", "bars_top": "3C20", "bars_bottom": "0", "stirrups": "0"},
    {"id": "wide", "kind": "beam", "b": 300, "h": 500, "b_program": 250, "h_program": 500},
    {"id": "low", "kind": "beam", "b": 250, "h": 450, "b_program": 250, "h_program": 500},
    {"id": "LB1", "kind": "slab", "h": 70, "concrete": "C30"},
    # x = 360 × 500 / (14.3 × 250) = 50.35, so Mu = 360 × 500 × (460 − 25.17) = 78.27 kN·m.
    {"id": "L1", "kind": "beam", "b": 250, "h": 500, "concrete": "C30", "steel": "HRB400", "As_bottom": 500}
    | {"a_bottom": 40, "M": 100},
]
CHECKS = ["hoop_spacing", "concrete_grade", "program_size", "slab_thickness", "flexure"]


@pytest.fixture(scope="module")
def audit():
    return checker.check(MEMBERS, "gb50010-2024+gb55008-2021", only=CHECKS)


def verdict(audit, member, check):
    """The arguments that name one result."""
    for row, number, demand, capacity, _ in audit.verdicts.iter_rows():
        if (audit.label(row).member, audit.outcomes[number].check) == (member, check):
            return audit, row, audit.outcomes[number], demand, capacity
    raise LookupError(member)


@pytest.mark.parametrize(
    ("member", "check", "sentence", "figures"),
    [
        ("KL1", "hoop_spacing", "加密区箍筋间距 150 mm，应不大于 100 mm", "实配 150 > 限值 100 mm"),
        ("KL1", "concrete_grade", "混凝土强度等级 C25，应不低于 C30", "实配 C25 < 限值 C30"),
        ("KL2", "concrete_grade", "混凝土强度等级 C35，不低于 C30", "实配 C35 ≥ 限值 C30"),
        ("LB1", "slab_thickness", "板厚 70 mm，应不小于 80 mm", "实配 70 < 限值 80 mm"),
        ("L1", "flexure", "弯矩设计值 100 kN·m，大于受弯承载力 78.27 kN·m", "效应 100 > 抗力 78.27 kN·m"),
        ("wide", "program_size", "截面宽度 300 mm，应不大于计算模型中的 250 mm", "实配 300 > 限值 250 mm"),
        ("low", "program_size", "截面高度 450 mm，应不小于计算模型中的 500 mm", "实配 450 < 限值 500 mm"),
    ],
)
def test_a_result_reads_the_right_way_round(audit, member, check, sentence, figures):
    result = verdict(audit, member, check)
    assert finding_sentence(*result).zh == sentence
    assert labelled_figures(*result).text.zh == figures


def test_english_reads_the_same_way(audit):
    result = verdict(audit, "LB1", "slab_thickness")
    assert finding_sentence(*result).en == "Slab thickness 70 mm, shall be at least 80 mm"
    assert labelled_figures(*result).text.en == "provided 70 < limit 80 mm"


def test_a_result_with_no_numbers_gives_its_reason(audit):
    assert finding_sentence(*verdict(audit, "KL2", "hoop_spacing")).zh == "梁未配箍筋"


def test_rules_that_say_nothing_of_their_figures_name_both(audit):
    editions = [replace(edition, sections=edition.sections | {"figures": {}}) for edition in audit.book.editions]
    older = AuditResults(Rulebook(editions), audit.intake, audit.checks, Verdicts(audit.verdicts, audit.outcomes))
    assert labelled_figures(*verdict(older, "LB1", "slab_thickness")).text.zh == "实际值 70 < 限值 80 mm"
    neutral = labelled_figures(*verdict(older, "L1", "flexure")).text.zh
    assert re.fullmatch(r"弯矩设计值 100 > \w*受弯承载力 78.27 kN·m", neutral)


@pytest.mark.parametrize(
    ("require", "is_minimum"),
    [("h >= 120 mm", True), ("120 mm <= h", True), ("l0 / 30 <= h", True), ("h >= l0 / 30", True), ("1 m >= h", False)],
)
def test_either_way_of_writing_a_rule_reads_alike(audit, require, is_minimum):
    comparison = comparison_of(audit.book, ("cover", "gb50010-2024", "cover"), require)
    assert (comparison.title.zh, comparison.role, comparison.is_minimum) == ("截面高度", "provided", is_minimum)


@pytest.fixture(scope="module")
def bundled_books():
    library = Library()
    codes = {
        "+".join([*header.overlay_on[:1], header.id])
        for header in (published.header for published in library.published)
    }
    return [open_rulebook(library, code).book for code in sorted(codes)]


def requirements(book):
    """The requirements that the last part of a rulebook states, each with the key of its rule."""
    for check, provisions in book.checks.items():
        for code, name, rule in provisions:
            if code == book.codes[-1]:
                yield from (((check, code, name), case.require) for case in rule.branches if case.require)


def test_every_bundled_requirement_is_labelled_in_words(bundled_books):
    """A new check needs a role in rules/common/figures.yaml, and a formula needs a noun in figure_titles.yaml."""
    unlabelled = set()
    for book in bundled_books:
        for key, require in requirements(book):
            comparison = comparison_of(book, key, require)
            is_in_words = re.search(r"[\u4e00-\u9fff]", comparison.title.zh) and "_" not in comparison.title.zh
            if not (comparison.is_certain and comparison.role and is_in_words):
                unlabelled.add((key[-1], require))
    assert not unlabelled


def test_the_figures_name_only_rules_and_values_that_exist(bundled_books):
    rules = {provision.name for book in bundled_books for provision in book.provisions}
    required = " ".join(require for book in bundled_books for _, require in requirements(book))
    names = set(re.findall(r"\w+", required))
    for entry in bundled_books[0].figures.values():
        assert set(entry.rules) <= rules
        assert {getattr(parse(side), "name", "h") for side in entry.of} <= names
