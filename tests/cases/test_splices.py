"""Anchorages and laps: each shorter length goes only to the bars that the clause gives it to."""

from fractions import Fraction
from itertools import product
from math import floor

import pytest

import checker

LAB = 0.14 * 360 / 1.43  # diameters, for HRB400 in C30
BEAM = {"kind": "beam", "b": 250, "h": 550, "concrete": "C30", "bars_top": "3C20", "bars_bottom": "3C18"}
JOINT = BEAM | {"id": "KL2", "seismic_grade": "1", "M": -120, "anchorage": 380, "anchorage_end": "hook"}
SLAB = {"id": "LB3", "h": 110, "concrete": "C30", "bars_bottom": "C10@180", "support": "continuous", "anchorage": 100}
SIMPLE = BEAM | {"id": "B4", "support": "simple", "a_bottom": 40, "M": 80, "V": 150, "anchorage": 220}
WALL = {"id": "Q5", "kind": "wall", "h": 200, "concrete": "C30", "bars_bottom": "C10@200", "bars_top": "C10@200"}


def results(members, check, code="gb50010-2024+gb55008-2021"):
    return checker.check(members, code=code, only=check).results.rows(named=True)


def result(member, check="anchorage", **options):
    (row,) = results([member], check, **options)
    return row


@pytest.mark.parametrize(
    ("member", "diameters", "diameter"),
    [
        (JOINT, 0.4 * 1.15 * LAB, 20),
        (JOINT | {"seismic_grade": "3", "anchorage_end": "mechanical"}, 0.4 * 1.05 * LAB, 20),
        (JOINT | {"seismic_grade": "none"}, 0.4 * LAB, 20),
        (JOINT | {"id": "WKL2", "M": 90}, 0.4 * 1.15 * LAB, 18),
        (SLAB, 5, 10),
        (SLAB | {"support": "simple", "bars_top": "C12@150"}, 5, 10),
        (SLAB | {"bars_top": "C12@150", "M": 6}, 5, 10),
        (SIMPLE, 12, 18),
        (SIMPLE | {"V": 120}, 5, 18),  # under 0.7 × 1.43 × 250 × 510 = 127.6 kN
        (SIMPLE | {"id": "L4(3)", "support": "continuous", "seismic_grade": "2"}, 12, 18),
    ],
)
def test_a_bar_gets_the_length_of_its_place(member, diameters, diameter):
    row = result(member)
    assert row["status"] == "pass"
    assert row["demand"] == pytest.approx(diameters * diameter)
    assert result(member | {"anchorage": 0.97 * diameters * diameter})["status"] == "fail"


@pytest.mark.parametrize(
    "member",
    [
        JOINT | {"anchorage_end": "straight"},
        JOINT | {"id": "L2(2)"},
        JOINT | {"id": "XL2"},
        JOINT | {"id": "LL2"},
        JOINT | {"anchored_in": "wall"},
        JOINT | {"anchored_in": "simple_support"},
        JOINT | {"M": 90, "anchored_in": "middle_support", "anchorage_end": "straight"},
        JOINT | {"bars_top": "3A20", "bars_bottom": "3A18"},
        SLAB | {"bars_top": "C10@180", "M": -6},
        SLAB | {"bars_top": "C10@180", "location": "support"},
        SLAB | {"bars_top": "C10@180", "support": "cantilever"},
        SLAB | {"location": "support", "M": 6},
        SLAB | {"slab_type": "flat"},
        SLAB | {"foundation": "on_blinding"},
        SLAB | {"N": -40},
        SIMPLE | {"T": 12},
        SIMPLE | {"bars_side": "N4C12"},
        SIMPLE | {"l0": 1000},
        SIMPLE | {"id": "KL4", "support": "continuous", "seismic_grade": "2"},
    ],
)
def test_a_bar_in_another_place_fails_at_that_length(member):
    assert result(member)["status"] == "fail"


@pytest.mark.parametrize("mark", ["WKL2", "KZL2"])
def test_top_bars_that_must_turn_down_do_not_pass_as_a_floor_beams(mark):
    assert result(JOINT | {"id": mark})["status"] == "out_of_scope"
    assert result(JOINT | {"id": mark, "anchorage": 300})["status"] == "fail"


@pytest.mark.parametrize(
    ("member", "field"),
    [
        (JOINT | {"id": "B2", "frame": "yes", "wall_supporting": "no"}, "roof"),
        (SLAB | {"support": None}, "anchored_in"),
        (SLAB | {"bars_top": "C10@180"}, "anchored_bars"),
        (BEAM | {"id": "KL2", "seismic_grade": "none", "anchorage": 650}, "anchored_bars"),
        (SIMPLE | {"V": None, "anchorage": 150}, "V"),
    ],
)
def test_an_unstated_place_is_asked_for(member, field):
    row = result(member)
    assert row["status"] == "incomplete"
    assert row["missing"] == [field]


@pytest.mark.parametrize("code", ["gbj10-89", "gb50010-2002", "gb50010-2010", "gb50010-2015+gb55008-2021"])
def test_every_edition_lets_a_slab_rest_on_five_diameters(code):
    row = result(SLAB | {"bars_bottom": "B10@180"}, code=code)
    assert row["status"] == "pass"
    assert row["demand"] == 50


def whole(number):
    return floor(number + Fraction(1, 2))


def drawn_lengths():
    """The drawings' lengths in exact arithmetic, beside those of the formula."""
    steels = {"A": Fraction("0.16") * 270, "C": Fraction("0.14") * 360, "D": Fraction("0.14") * 435}
    concretes = {25: "1.27", 30: "1.43", 35: "1.57", 40: "1.71", 45: "1.80", 50: "1.89", 55: "1.96", 60: "2.04"}
    grades = {"2": Fraction("1.15"), "3": Fraction("1.05"), "none": 1}
    for letter, concrete, grade, diameter in product(steels, concretes, grades, [18, 28]):
        basic = steels[letter] / Fraction(concretes[concrete])
        size = 1
        if diameter > 25 and letter != "A":
            size = Fraction("1.1")
        drawn = whole(grades[grade] * whole(size * whole(basic))) * diameter
        member = {"kind": "beam", "b": 400, "h": 700, "concrete": f"C{concrete}", "seismic_grade": grade}
        yield member | {"bars_bottom": f"3{letter}{diameter}"}, drawn, grades[grade] * size * basic * diameter


def test_the_drawings_lengths_pass_and_anything_under_both_fails():
    members = []
    for number, (member, drawn, formula) in enumerate(drawn_lengths()):
        members.append(member | {"id": f"drawn {number}", "anchorage": drawn})
        members.append(member | {"id": f"short {number}", "anchorage": float(min(drawn, formula)) - 1})
    rows = results(members, "anchorage")
    assert len(rows) == len(members)
    assert {(row["member"].split()[0], row["status"]) for row in rows} == {("drawn", "pass"), ("short", "fail")}


def test_the_explanation_says_why_a_drawn_length_passes():
    audit = checker.check([JOINT | {"anchorage": 40 * 20, "anchorage_end": "straight"}])
    explanation = str(audit.explain("KL2", "anchorage"))
    assert "G101" in explanation
    assert "whole diameter" in explanation


@pytest.mark.parametrize(("grade", "factor"), [("none", 1), ("2", 1.15)])
def test_wall_bars_are_lapped_at_one_level(grade, factor):
    wall = WALL | {"seismic_grade": grade, "strengthened_zone": "no", "lap": 500}
    for member in (wall, wall | {"lap_percent": 100}):
        row = result(member, "lap")
        assert row["status"] == "pass"
        assert row["demand"] == pytest.approx(1.2 * factor * LAB * 10)
    assert result(wall | {"lap_percent": 100}, "lap_share")["status"] == "not_applicable"
    assert result(wall | {"lap": 410}, "lap")["status"] == "fail"


def test_the_main_bars_of_a_retaining_or_tank_wall_get_the_full_lap():
    wall = WALL | {"lap": 500, "lap_percent": 100}
    assert result(wall | {"M": 30}, "lap")["demand"] == pytest.approx(1.6 * LAB * 10)
    assert result(wall, "lap", code="gb50010-2015+gb50069-2002")["demand"] == pytest.approx(1.6 * LAB * 10)


@pytest.mark.parametrize("place", [{"id": "WB1"}, {"storey": "屋面"}, {"roof": "yes"}])
def test_a_roof_slab_is_known_by_its_mark_or_its_storey(place):
    slab = SLAB | {"h": 90}
    assert result(slab, "slab_thickness")["status"] == "pass"
    row = result(slab | place, "slab_thickness")
    assert row["status"] == "fail"
    assert row["demand"] == 100


def test_a_walls_system_is_asked_for_only_where_its_steel_is_light():
    wall = WALL | {"seismic_grade": "2", "strengthened_zone": "yes", "high_rise": "no"}
    light = result(wall | {"bars_distribution": "C8@200"}, "wall_horizontal_steel")
    assert light["status"] == "incomplete"
    assert light["missing"] == ["system"]
    assert result(wall | {"bars_distribution": "C10@200"}, "wall_horizontal_steel")["status"] == "pass"
