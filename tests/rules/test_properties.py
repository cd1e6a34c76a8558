"""Seeded properties of the bundled rules."""

import math
import random

import polars as pl
import pytest
from polars.testing import assert_frame_equal

import checker

CODES = {"gb50010-2002": "k", "gb50010-2010": "q"}
SPOILT = ["abc", "nan", "inf", "-inf", "1e400", "1,5", "12 kg", "#N/A", "=1+1", "??", float("nan")]
MAY_BE_NEGATIVE = ("Mk", "Mq", "Nk", "Nq")


def members(rng, code):
    """Lightly loaded members that hold only what the named check needs."""
    moment, axial = "M" + CODES[code], "N" + CODES[code]
    d = rng.choice([18, 20, 22])
    section = {
        "b": rng.choice([250, 300, 350]),
        "h": rng.choice([500, 600, 700]),
        "concrete": rng.choice(["C25", "C30", "C40"]),
        "steel": rng.choice(["HRB335", "HRB400"]),
        "cover_bar": rng.choice([25, 30, 35]),
    }
    beam = section | {"kind": "beam", "bars_bottom": f"{rng.randint(3, 4)}Φ{d}"}
    crack = {"exposure": rng.choice(["1", "2a", "2b"])}
    span = {"l0": rng.randrange(4000, 6000, 100), "support": "simple"}
    loads = {"gk": rng.uniform(3, 6), "qk": rng.uniform(1, 3)}
    faces = section | crack | {"bars_bottom": f"4Φ{d}", "bars_top": f"4Φ{d}"}
    force = rng.uniform(20, 50)
    yield "crack_width", beam | crack | {moment: force}
    yield "crack_width", beam | crack | span | loads | ({"psi_q": 0.5} if moment == "Mq" else {})
    yield "crack_width", section | crack | {"kind": "tie", "bars_all": f"8Φ{d}", axial: 5 * force}
    yield "crack_width", faces | {"kind": "tie", axial: 3 * force, "Mk": force / 2, "Mq": force / 2}
    yield "crack_width", beam | crack | {"kind": "column", "l0": 4000, axial: force, moment: force}
    yield "deflection", beam | span | {"Mq": force} | ({"Mk": 1.3 * force} if moment == "Mk" else {})
    yield "deflection", beam | span | loads | {"psi_q": 0.5}
    yield "deflection", beam | span | loads | {"psi_q": 0.5, "support": "fixed", "bars_top": f"4Φ{d}"}
    yield "crack_control", beam | {"crack_grade": 1, "sigma_pc": 8, "Mk": force}


def statuses(rows, code):
    """Each row's status for its check; None for a row that was refused."""
    audit = checker.check([member | {"id": place} for place, (_, member) in enumerate(rows)], code)
    found = {
        (int(member), check): status for member, check, status in audit.results["member", "check", "status"].rows()
    }
    return [found.get((place, check)) for place, (check, _) in enumerate(rows)]


def sample(code, rounds):
    rng = random.Random(code)
    return [row for _ in range(rounds) for row in members(rng, code)]


@pytest.mark.parametrize("code", CODES)
def test_removing_a_needed_input_never_gives_a_pass(code):
    whole = sample(code, 8)
    assert set(statuses(whole, code)) == {"pass"}
    # A tie gives both moments here, so that the one left shows that there is a moment.
    spare = "Mq" if CODES[code] == "k" else "Mk"
    rows = [
        (check, member | {field: None})
        for check, member in whole
        for field in member
        if not (member["kind"] == "tie" and field == spare) and (check, field) != ("crack_control", "bars_bottom")
    ]
    assert [row for row, status in zip(rows, statuses(rows, code), strict=True) if status == "pass"] == []


@pytest.mark.parametrize("code", CODES)
def test_spoiling_any_input_refuses_the_row(code):
    rows = [
        (check, member | {field: spoilt})
        for check, member in sample(code, 2)
        for field, value in member.items()
        for spoilt in [*SPOILT, *([] if field in MAY_BE_NEGATIVE else [f"-{value}"]), f"{value}e12"]
    ]
    assert [row for row, status in zip(rows, statuses(rows, code), strict=True) if status] == []


@pytest.mark.parametrize("code", CODES)
def test_alone_and_in_a_batch_agree(code):
    rng = random.Random(3)
    batch = [member | {"id": str(place)} for place, (_, member) in enumerate(sample(code, 3))]
    for member in batch[::2]:  # so that the batch holds every status
        member |= rng.choice([{"concrete": None}, {"exposure": "4"}, {"h": 200}, {"repeated_load": "yes"}])
    together = checker.check(batch, code).results.drop("row")
    alone = pl.concat(checker.check([member], code).results for member in batch).drop("row")
    assert set(together["status"]) >= {"pass", "fail", "incomplete", "out_of_scope", "skipped", "not_applicable"}
    assert_frame_equal(together, alone, rel_tol=1e-12, abs_tol=0)


@pytest.mark.parametrize(("code", "alpha"), [("gb50010-2002", 2.1), ("gb50010-2010", 1.9)])
def test_crack_width_in_bending_agrees_with_separate_arithmetic(code, alpha):
    rng, rows, expected = random.Random(4), [], []
    for place in range(300):
        b, h, c = rng.randrange(300, 500), rng.randrange(400, 1000), rng.randrange(15, 80)
        n, d = rng.randint(2, 4), rng.choice([12, 16, 20, 25])
        grade, ftk = rng.choice([("C20", 1.54), ("C30", 2.01), ("C50", 2.64)])
        area, h0, stress = n * math.pi * d**2 / 4, h - c - d / 2, rng.uniform(20, 330)
        rho = max(area / (0.5 * b * h), 0.01)
        psi = min(max(1.1 - 0.65 * ftk / (rho * stress), 0.2), 1)
        expected.append(alpha * psi * stress / 2e5 * (1.9 * min(max(c, 20), 65) + 0.08 * d / rho))
        face, sign = rng.choice([("bars_bottom", 1), ("bars_top", -1)])
        moment = sign * stress * 0.87 * h0 * area / 1e6
        rows.append({"id": place, "b": b, "h": h, "concrete": grade, face: f"{n}B{d}", "cover_bar": c})
        rows[-1]["M" + CODES[code]] = moment
    results = checker.check(rows, code, only="crack_width", shared={"kind": "beam", "exposure": "2a"}).results
    assert results["demand"].to_list() == pytest.approx(expected, rel=1e-9)
    assert results["status"].to_list() == ["pass" if width <= 0.2 else "fail" for width in expected]


@pytest.mark.slow
def test_a_changed_coefficient_changes_verdict_and_explanation(bundled, beam):
    def crack():
        audit = bundled.check([beam], "gb50010-2002", only=["crack_width"])
        return audit.results["status"][0], audit.explain("B1")

    status, working = crack()
    assert status == "fail"
    assert "(1.9 × 25 + 0.08 ×" in working
    assert "calculated wmax = 0.3001 mm > limit wlim = 0.3 mm" in working
    bundled.edit("rules/gb50010-2010/07_1_cracks.yaml", "1.9 * c_s", "1.5 * c_s")
    status, working = crack()
    # 0.3001 × (37.5 + 70.74) / (47.5 + 70.74)
    assert status == "pass"
    assert "(1.5 × 25 + 0.08 ×" in working
    assert "0.2747 mm ≤ limit wlim = 0.3 mm" in working
