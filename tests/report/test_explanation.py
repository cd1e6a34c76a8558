import re

import pytest

import checker
from checker.audit.results import run_audit
from checker.authoring.run_examples import example_runs
from checker.report.explain.explanation import explain_check
from checker.store.library import Library
from tests.calculator import retype

OLD, NEW = "gb50010-2002", "gb50010-2010"


def test_example_9_3_shows_its_working(beam):
    text = checker.check([beam], OLD).explain("B1", "crack_width")
    for expected in [
        "Stress in the tension bars  [8.1.3, secondary]",
        "σs = |Mk| / (0.87 × h0 × As_bottom)",
        "= abs(1.1e8) / (0.87 × 465 × 1030.4)",
        "= 263.9 MPa",
        "table: Concrete strength and modulus: C20 → 1.54 MPa",
        "case: ribbed bars",
        "Directly carries repeated load (repeated_load): no",
    ]:
        assert expected in text
    figures = "calculated wmax = 0.3001 mm > limit wlim = 0.3 mm"
    assert f"Crack width of B1 does not meet GB 50010-2002 8.1.1: {figures}.\n" in text


@pytest.mark.parametrize(
    ("change", "check", "expected"),
    [
        ({"cover_bar": 15}, "crack_width", "limit: c_bar = 15 is raised to 20"),
        ({"cover_bar": 70, "a_bottom": 80}, "crack_width", "limit: c_bar = 70 is capped at 65"),
        ({"Mq": 5}, "crack_width", "is raised to 0.2"),
        ({"As_top": 515.2}, "deflection", "interpolated between 0 → 2.0; 1 → 1.6"),
        ({"l0": 7000}, "deflection", "l0 = 7 m, row 7 <= l0 <= 9 → 250"),
        ({}, "deflection", "reading: The floor on ρte"),
        ({"Mq": None}, "crack_width", "cannot be checked against GB 50010-2010 7.1.1. Missing: Mq."),
        ({"steel": "HPB235"}, "crack_width", "HPB235 → no entry"),
        ({"Mk": None, "Mq": None}, "crack_width", "was not checked against GB 50010-2010 7.1.1. None given of: Mk"),
        ({"kind": "column", "Nq": 550}, "crack_width", "e0 / h0 = 0.2151 ≤ 0.55"),
        ({"kind": "column", "Nq": 550}, "crack_width", "needs no check under GB 50010-2010 7.1.2 note 3"),
        ({"steel": "HRBF335"}, "crack_width", "Unverified: one of the rules used has not been compared"),
    ],
)
def test_what_an_explanation_shows(beam, change, check, expected):
    assert expected in checker.check([beam | change], NEW).explain("B1", check)


def test_a_limit_that_does_not_bite_is_not_mentioned(beam):
    assert "limit:" not in checker.check([beam], NEW).explain("B1", "crack_width")


@pytest.fixture(scope="module")
def explained():
    """A bundled example of each status and clause of every check, with its result and its explanation."""
    found, seen = [], set()
    for trial in example_runs(Library()):
        kinds = {(name, one.status, one.clause) for name, one in trial.example.checks.items()} - seen
        seen |= kinds
        heads = {one.name: check for check, stated in trial.book.checks.items() for one in stated}
        if checks := {heads[name] for name, _, _ in kinds}:
            findings = run_audit(trial.book, trial.intake, only=checks)
            index = findings.labels["row"].to_list().index(1)  # other rows may stand beside the example's member
            results = findings.table().filter(row=1).iter_rows(named=True)
            found += [(row, explain_check(findings, index, row["check"])) for row in results]
    return found


@pytest.mark.slow
def test_every_printed_line_retypes_to_its_printed_result(explained):
    equations = {entry.equation for _, one in explained for entry in one.entries if entry.equation.numbers}
    assert len(equations) > 500
    for equation in equations:
        printed = (equation.base or equation.result.en).split()[0]
        assert retype(equation.numbers) == pytest.approx(float(printed), abs=1e-9, rel=5e-4), equation


@pytest.mark.slow
def test_explanations_agree_with_verdicts(explained):
    for result, explanation in explained:
        assert explanation.status == result["status"]
        if result["demand"] is not None:
            sides = explanation.sentence.en.removeprefix(explanation.verdict.lead.en)
            first, sign, second = re.split(r" ([≤≥<>]) ", sides)
            assert (sign in "≤≥") == (result["status"] == "pass")
            if result["check"] == "least_seismic_grade":  # grades have names, and a smaller number is a higher grade
                names = ["special", "1", "2", "3", "4", "none"]
                assert first.split()[-1] == names[int(result["demand"])]
                assert second.split()[1].rstrip(".") == names[int(result["capacity"])]
                continue
            demand_first = [first, second] if sign in "≤>" else [second, first]
            shown = [re.search(r"(1/)?(-?\d+(?:\.\d+)?(?:e-?\d+)?)", side.split(" = ")[-1]) for side in demand_first]
            numbers = [1 / float(match[2]) if match[1] else float(match[2]) for match in shown]
            assert numbers == pytest.approx([result["demand"], result["capacity"]], rel=1e-3)


@pytest.mark.slow
def test_chinese_explanations_hold_no_english_prose(explained):
    for result, one in explained:
        texts = [one.sentence, one.case, *one.assumed]
        texts += [text for e in one.entries for text in (e.title, e.cited, e.case, *e.cells, *e.limits, *e.readings)]
        chinese = "\n".join(text.zh for text in texts).replace(result["member"], "")
        assert not re.findall(r"[a-z]{2,} [a-z]{2,}|Table|note", chinese)
