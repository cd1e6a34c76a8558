"""Pours with readings by age. The expected values come from the printed formulas, worked here."""

import json
import random
from math import acosh, cosh, exp, sqrt

import numpy as np
import polars as pl
import pytest

import checker
from checker.audit.series import fields_from_other_rows, fill_series
from checker.base.bundled import data_root

MASS, EARLY = "gb50496-2018", "early-age"
EXAMPLES = {MASS: data_root() / "examples" / "mass-pour.csv", EARLY: data_root() / "examples" / "early-age.csv"}
WALL = {
    "kind": "wall",
    "pour_height": 3000,
    "pour_length": 40000,
    "concrete": "C30",
    "Cx": 1.2,
    "shrinkage_factor": 1.3,
}


def readings(*rows, name="R", **once):
    """Rows of age, core, surface and air. The first carries what describes the pour."""
    found = [dict(zip(("age", "T_core", "T_surface", "T_air"), row, strict=False), id=name) for row in rows]
    return [found[0] | once, *found[1:]]


def even(*rows, **more):
    """Rows of age and one temperature throughout the thickness."""
    return readings(*((age, heat, heat) for age, heat in rows), **more)


def result(members, check, code=MASS):
    (row,) = checker.check(members, code, only=check).results.to_dicts()
    return row


def test_each_limit_names_its_own_day():
    rows = readings((1, 50, 40, 20), (2, 72, 50, 20), (3, 71, 44, 20), (4, 67, 43, 22), (5, 66, 42, 10), T_placing=20)
    rows[3]["insulation_removed"] = "yes"
    found = checker.check(rows[::-1], MASS).results.filter(pl.col("clause") == "3.0.4")
    assert found.select("check", "case", "status", "demand").rows() == [
        ("temperature_rise", "day 2", "advisory", 52),
        ("core_to_surface", "day 3", "advisory", 27),
        ("cooling_rate", "day 4", "advisory", pytest.approx((4 * 4 + 2 * 1) / 6)),
        ("surface_to_air", "day 4", "fail", 21),
    ]


@pytest.mark.parametrize(
    ("rows", "day", "rate"),
    [
        ([(3, 60), (3.5, 59.5), (4, 58.9), (4.5, 57.4), (5, 57.2)], "day 4.5", 2.1),
        ([(3, 60), (3.8, 59.6), (4.4, 57.5)], "day 4.4", 59.8 - 57.5),
        ([(0.1, 30), (1.1, 27), (2.1, 26)], "day 1.1", 3),
        ([(3, 60), (6, 51), (9, 48)], "day 6", 3),
        ([(2, 56), (3, 60), (3.5, 57.5), (4.5, 57.4)], "day 3.5", 60 - 57.45),
        ([(2, 56), (3, 60), (3.25, 56)], "day 3.25", 4),
    ],
)
def test_cooling_is_the_fall_in_24_hours(rows, day, rate):
    found = result(even(*rows), "cooling_rate")
    assert found["case"] == day
    assert found["demand"] == pytest.approx(rate)
    assert found["status"] == "advisory"


def test_no_24_hours_are_missed_between_uneven_readings():
    chance, members, expected = random.Random(0), [], []
    for name in range(40):
        ages = np.cumsum([1, 1, *(chance.randint(1, 10) / 10 for _ in range(8))]).round(1)
        heats = [40, *(chance.uniform(50, 55) for _ in ages[1:])]
        members += even(*zip(ages.tolist(), heats, strict=True), name=f"R{name}")
        starts = np.arange(1, ages[-1] - 0.95, 0.1)
        falls = np.interp(starts, ages, heats) - np.interp(starts + 1, ages, heats)
        unfinished = [heat - heats[-1] for age, heat in zip(ages, heats, strict=True) if age + 1 > ages[-1]]
        expected.append(max(*falls, *unfinished))
    assert checker.check(members, MASS, only="cooling_rate").results["demand"].to_list() == pytest.approx(expected)


def test_a_gap_that_may_hide_a_fast_day_is_no_pass():
    found = result(even((1, 40), (3, 68), (28, 20)), "cooling_rate")
    assert found["case"] == "day 28"
    assert found["status"] == "out_of_scope"


@pytest.mark.parametrize("seed", range(3))
def test_stress_is_summed_over_the_steps_of_each_wall(seed):
    chance, members, expected = random.Random(seed), [], {}
    for name in ("W1", "W2", "W3"):
        rows = [(age, 60 - 1.4 * age + chance.uniform(-4, 4)) for age in sorted(chance.sample(range(1, 30), 8))]
        members += [row | {"relaxation": 0.4} for row in even(*rows, name=name, **WALL)]
        stress, shrunk, before, peak, stresses, lengths = 0, 0, rows[0][1], 0, [], []
        for age, heat in rows:
            modulus, strength = 30000 * (1 - exp(-0.09 * age)), 2.01 * (1 - exp(-0.3 * age))
            equivalent, peak = 32.4 * 1.3 * (1 - exp(-0.01 * age)), max(peak, heat)
            restraint = 1 - 1 / cosh(sqrt(1.2 / 3000 / modulus) * 20000)
            stress += modulus * 1e-5 * max(before - heat + equivalent - shrunk, 0) * restraint * 0.4
            stresses.append((stress / (strength / 1.15), f"day {age}"))
            before, shrunk = heat, equivalent
            free, ultimate, length = 1e-5 * (peak - heat + equivalent), min(strength / 2, 1) * 1e-4, 40000
            for _ in range(60 if free > ultimate else 0):
                length = 1.5 * sqrt(modulus * min(3000, 0.2 * length) / 1.2) * acosh(free / (free - ultimate))
            lengths += [(40000 / length, f"day {age}")] if free > ultimate else []
        for check, (ratio, day) in (("restraint_stress", max(stresses)), ("length_without_joint", max(lengths))):
            expected[name, check] = (pytest.approx(ratio), day)
    chance.shuffle(members)
    found = checker.check(members, EARLY).results.select("member", "check", "ratio", "case").rows()
    assert {row[:2]: row[2:] for row in found} == expected


def test_self_restraint_sums_the_increments():
    rows = readings((2, 60, 45), (4, 65, 41), (6, 60, 42), concrete="C30", fly_ash=0, slag=0)
    rows = [row | {"relaxation": factor} for row, factor in zip(rows, (1, 1, 0.2), strict=True)]
    stress = 0.5e-5 * 30000 * (1 - exp(-0.36)) * 24
    assert result(rows, "self_restraint_stress")["demand"] == pytest.approx(stress)
    steps = 0.5e-5 * 30000 * (15 * (1 - exp(-0.18)) + 9 * (1 - exp(-0.36)))
    assert checker.check(rows, MASS).members["sum_of_earlier_self_steps"][-1] == pytest.approx(steps)


@pytest.mark.parametrize(
    ("blank", "check"),
    [("T_core", "temperature_rise"), ("T_surface", "cooling_rate"), ("T_bottom", "core_to_surface")],
)
def test_a_blank_reading_is_no_pass(blank, check):
    rows = [row | {"T_bottom": 45} for row in readings((1, 50, 40), (2, 55, 42), (3, 54, 41), T_placing=20)]
    assert result(rows, check)["status"] == "pass"
    rows[1][blank] = None
    found = result(rows, check)
    assert found["status"] == "incomplete"
    assert found["case"] == "day 2"
    assert found["missing"] == [blank]


def test_a_step_without_a_value_leaves_every_later_sum_unknown():
    rows = [row | {"relaxation": 0.4} for row in even((1, 30), (2, 40), (3, 39), (4, 39), **WALL)]
    rows[1]["relaxation"] = None
    audit = checker.check(rows, EARLY, only="restraint_stress")
    assert audit.members["sum_of_earlier_steps"].is_null().to_list() == [True, False, True, True]
    assert audit.results.select("status", "missing").rows() == [("incomplete", ["relaxation"])]


def test_a_restraint_factor_in_one_row_is_not_dropped_in_the_others():
    rows = [row | {"relaxation": 0.4} for row in even((1, 30), (2, 40), (3, 39), restraint_factor=1, **WALL)]
    assert result(rows, "restraint_stress", EARLY)["missing"] == ["restraint_factor"]


@pytest.mark.parametrize(("mark", "status"), [(None, "incomplete"), ("no", "incomplete"), ("yes", "pass")])
def test_a_great_difference_to_the_air_needs_the_day_of_removal(mark, status):
    rows = readings((1, 60, 45, 15), (2, 59, 44, 30))
    rows[1]["insulation_removed"] = mark
    assert result(rows, "surface_to_air")["status"] == status


@pytest.mark.parametrize(
    ("change", "column", "words"),
    [
        ({"age": 1}, "age", "Row 1 of this member has the same value"),
        ({"age": None}, "age", "each reading needs this value"),
        ({"age": "soon"}, "age", "is not a number"),
        ({"T_placing": 21}, "T_placing", "Row 1 gives this member another value"),
        ({"cooling_rate": 1}, "cooling_rate", "Leave it empty"),
        ({"sum_of_earlier_steps": 0}, "sum_of_earlier_steps", "Leave it empty"),
    ],
)
def test_a_bad_row_takes_its_own_pour_and_no_other(change, column, words):
    rows = even((1, 40), (2, 50), (3, 49), T_placing=20) + even((1, 40), (2, 50), name="sound", T_placing=20)
    rows[2] |= change
    findings = checker.check(rows, MASS)
    (problem,) = findings.problems
    assert problem.row == 3
    assert problem.column == column
    assert findings.exit_code == 2
    assert words in problem.message.en
    assert set(findings.members["id"]) == {"sound"}


def test_rows_without_any_age_are_refused():
    findings = checker.check([{"id": "R", "T_core": 50}, {"id": "R", "T_core": 60}], MASS)
    assert [(one.row, one.column) for one in findings.problems] == [(1, "age"), (2, "age")]


def test_a_fault_in_what_is_shared_is_said_once():
    findings = checker.check(even((1, 40), (2, 50), fly_ash=0.2), MASS)
    assert [(one.row, one.column) for one in findings.problems] == [(1, "fly_ash")]


def test_a_pour_may_be_described_in_another_file(schedule):
    pour = schedule({"id": "R", "T_placing": 15, "note": "east"}, name="pours.csv")
    site = schedule(*({"浇筑体": "R", "龄期(d)": age, "中心温度(℃)": heat} for age, heat in ((1, 50), (2, 66))))
    found = result([pour, site], "temperature_rise")
    assert found["case"] == "第 2 天"
    assert found["demand"] == 51


def test_measuring_points_and_single_rows_stand_apart():
    rows = [row | {"section": point} for point, top in (("A", 60), ("B", 75)) for row in even((1, 40), (2, top))]
    rows.append({"id": "D", "T_core": 65, "case": "summer"})
    found = checker.check([row | {"T_placing": 20} for row in rows], MASS, only="temperature_rise").results
    assert found.select("section", "case", "demand").rows() == [
        ("A", "day 2", 40),
        ("B", "day 2", 55),
        (None, "summer", 45),
    ]


def test_filling_again_follows_an_edit():
    findings = checker.check(even((1, 40), (2, 50), (3, 49)), MASS)
    assert fill_series(findings.book, findings.members).equals(findings.members)
    warmer = findings.members.with_columns(pl.col("T_core") + 6)
    assert fill_series(findings.book, warmer)["previous_T_mean"].to_list() == [None, 44, 54]


@pytest.mark.parametrize(
    ("quantity", "given", "value"),
    [("early_shrinkage", "age=30", 9.0714e-5), ("heat_released", "strength_fraction=0.5", 67.873)],
)
def test_the_booklets_formulas(rccheck, quantity, given, value):
    done = rccheck("calc", quantity, given, "--code", EARLY, "--format", "json")
    assert json.loads(done.out)["value"] == pytest.approx(value, rel=1e-4)


def test_the_booklet_gives_advice_only_and_no_fixes():
    audit = checker.check(EXAMPLES[EARLY], EARLY)
    book = audit.book
    assert {one.check.force for one in book.provisions} == {"should"}
    assert audit.summary == {"advisory": 2, "pass": 2}
    assert book.moves == {}


@pytest.mark.parametrize(("code", "exit_code"), [(MASS, 1), (EARLY, 0)])
def test_the_examples_are_saved_and_verified(rccheck, tmp_path, code, exit_code):
    assert rccheck("check", EXAMPLES[code], "--code", code, "--save").code == exit_code
    assert rccheck("runs", "verify", "last").code == 0
    assert rccheck("template", tmp_path / "pours.xlsx", "--code", code).code == 0
    done = rccheck("check", tmp_path / "pours.xlsx", "--code", code, "--format", "json")
    assert done.code == 0
    assert json.loads(done.out)["problems"] == []


@pytest.mark.parametrize(("written_for", "code"), [(MASS, EARLY), (EARLY, MASS)])
def test_one_file_serves_both_rulebooks(written_for, code):
    assert {one.severity for one in checker.check(EXAMPLES[written_for], code).problems} == {"warning"}


def test_what_was_filled_is_told_from_what_was_typed():
    single = {"id": "D", "age": 2, "previous_age": 1}
    audit = checker.check([*even((1, 40), (2, 50)), single], MASS)
    told = ["previous_age" in fields_from_other_rows(audit.book, audit.members.row(row, named=True)) for row in (1, 2)]
    assert told == [True, False]


def test_a_limit_whose_clause_is_unknown_cites_the_code_once():
    audit = checker.check([{"id": "P1", "water_binder": 0.5}], "gb50496-2018")
    text = str(audit.explain("P1", "water_binder"))
    assert "recommendation of GB 50496-2018: used water_binder = 0.5 > limit 0.45" in text
