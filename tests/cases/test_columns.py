"""Marks, and the facts of a column that a schedule may leave unstated."""

import random

import polars as pl
import pytest

import checker


def result(member, check, **options):
    """The governing result of one check on one row."""
    return checker.check([member], only=check, **options).results.row(0, named=True)


def read(member):
    audit = checker.check([member], only="cover")
    return audit.members.row(0, named=True), audit.problems


BEAM = {
    "kind": "beam", "location": "support", "b": 450, "h": 1100, "concrete": "C40", "bars_top": "5C25",
    "bars_bottom": "5C25", "stirrups": "C8@100/200(4)", "cover": 20, "seismic_grade": "2", "clear_length": 7200,
}  # fmt: skip


@pytest.mark.parametrize(
    "said",
    [
        *(
            {"id": mark}
            for mark in ("KZL2", "kzl-2(1)", "3KZL2a", "B1-TZL2", "2FKZL2", "三层KZL2", "ＫＺＬ２", "框支梁2")
        ),
        {"id": "KZL2\n(1)"},
        {"id": "B2", "use": "transfer_beam"},
        {"id": "B2", "use": "转换梁"},
        {"id": "B2", "kind": "框支梁"},
        {"id": "B2", "note": "转换梁"},
    ],
)
def test_a_transfer_beam_needs_stirrups_of_10_mm(said):
    found = result(BEAM | said, "hoop_diameter")
    assert found["status"] == "fail"
    assert found["clause"] == "4.4.10"
    assert found["demand"] == 10


@pytest.mark.parametrize("mark", ["KL2", "2-wkl2(3A)", "KL2(KZL1旁)"])
def test_a_frame_beam_does_not(mark):
    assert result(BEAM | {"id": mark}, "hoop_diameter")["status"] == "pass"


@pytest.mark.parametrize(
    "said",
    [
        *({"id": mark} for mark in ("LL1", "ll-1", "LLk2", "LL(JX)3", "5F-LL1a", "WLL1", "连梁3")),
        {"id": "B1", "kind": "连梁"},
        {"id": "B1", "use": "连梁"},
    ],
)
def test_a_coupling_beam_is_known(said):
    member, problems = read(BEAM | said)
    assert member["coupling"] is True
    assert not problems


@pytest.mark.parametrize("mark", ["WALL1", "KL1", "L1", "ALL-2"])
def test_other_names_are_no_coupling_beams(mark):
    assert not read(BEAM | {"id": mark})[0].get("coupling")


@pytest.mark.parametrize(
    ("said", "column"),
    [
        ({"id": "KZZ1"}, "kind"),
        ({"id": "2-xl1", "support": "continuous"}, "support"),
        ({"id": "KZL1", "use": "crane_manual"}, "use"),
        ({"id": "KZL1", "wall_supporting": "否"}, "wall_supporting"),
        ({"id": "KL1", "kind": "次梁"}, "kind"),
    ],
)
def test_a_cell_that_contradicts_the_mark_is_reported(said, column):
    assert [problem.column for problem in read(BEAM | said)[1]] == [column]


def test_a_cantilever_mark_counts_beside_a_kind():
    assert read(BEAM | {"id": "XL1"})[0]["support"] == "cantilever"


COLUMN = {
    "id": "KZ7", "storey": "3", "b": 550, "h": 550, "concrete": "C35", "bars_all": "12C22", "cover": 20,
    "stirrups": "C10@100/200(4)", "seismic_grade": "3", "system": "frame", "position": "interior",
    "clear_length": 3600, "l0": 4500, "N": 2400, "seismic": "yes",
}  # fmt: skip


def statuses(audit, check):
    return set(audit.results.filter(check=check)["status"])


@pytest.mark.parametrize(
    ("storey", "status"),
    [
        *(
            (storey, "fail")
            for storey in ("1", "1F", "首层", "第一层", "Story1", "1~3", "-0.030~4.470", "基础顶~4.450")
        ),
        *((storey, "pass") for storey in ("2", "11", "3~5层", "十一层", "F12", "4.470~8.670")),
        *((storey, "incomplete") for storey in (None, "B1", "-1", "-4.500~-0.050", "屋面", "4.470")),
    ],
)
def test_the_storey_tells_the_base(storey, status):
    """Grade 3 allows 150 mm, but 100 mm at the base."""
    assert result(COLUMN | {"storey": storey, "stirrups": "C10@150(4)"}, "hoop_spacing")["status"] == status


def test_empty_cells_beside_marked_corners_are_inner_columns():
    column = COLUMN | {"seismic_grade": "2", "position": None}
    assert result(column, "hoop_spacing")["missing"] == ["position"]
    audit = checker.check([column, column | {"id": "KZ8", "position": "corner"}])
    assert audit.results.filter(check="hoop_spacing")["status"].to_list() == ["pass", "fail"]


@pytest.mark.parametrize(
    ("position", "status"), [("corner", "fail"), ("edge", "fail"), ("interior", "not_applicable"), (None, "incomplete")]
)
def test_an_outer_column_in_tension_needs_a_quarter_more(position, status):
    """a = 41, e′ = 20 + 234, so 1.25 × 2 × 0.85 × 1500e3 × 254/(360 × 468) = 4805 against 12 × 380.1."""
    found = result(COLUMN | {"position": position, "N": -1500, "M": 30}, "column_tension_steel")
    assert found["status"] == status
    if status == "fail":
        assert (found["demand"], found["capacity"]) == pytest.approx((4805.5, 4561.6), rel=1e-4)


def test_an_edge_column_is_not_hidden_by_marked_corners():
    pulled = COLUMN | {"position": None, "N": -1500, "M": 30}
    audit = checker.check([pulled, COLUMN | {"id": "KZ8", "position": "corner"}])
    assert audit.results.filter(check="column_tension_steel")["status"][0] == "incomplete"


@pytest.mark.parametrize("code", ["gbj10-89", "gb50010-2002", "gb50010-2010", "gb50010-2024+gb55008-2021"])
def test_a_static_axial_force_is_not_passed_in_silence(code):
    heavy = COLUMN | {"bars_all": "12B22", "stirrups": None, "seismic": "no", "N": 6200}
    assert result(heavy, "axial_ratio", code=code)["status"] == "advisory"


def test_a_static_row_leaves_the_axial_ratio_to_the_seismic_one():
    audit = checker.check([COLUMN | {"case": "E"}, COLUMN | {"case": "G", "seismic": "no", "N": 4500}])
    assert statuses(audit, "axial_ratio") <= {"pass", "not_applicable"}
    assert "pass" in statuses(audit, "axial_ratio")


@pytest.mark.parametrize(
    ("said", "status"),
    [({}, "incomplete"), ({"count_free_legs": "no"}, "fail"), ({"count_free_legs": "yes"}, "pass")],
)
def test_legs_that_hold_no_bar_do_not_pass_a_column(said, status):
    """n = 0.8 asks 0.15 × 16.7/360 = 0.70 %. Three legs each way give 0.62 %, and five 1.03 %."""
    column = COLUMN | {"bars_all": "8C25", "stirrups": "C8@100/200(5)", "legs_across": 5, "N": 4040}
    assert result(column | said, "hoop_volume")["status"] == status


@pytest.mark.parametrize("system", ["frame", "frame_wall"])
@pytest.mark.parametrize("place", ["station", "station_share", "section"])
def test_a_moment_at_mid_height_makes_no_short_column(system, place, schedule):
    places = {"station": (0, 1800, 3600), "station_share": (0, 0.5, 1), "section": ("a", "b", "c")}[place]
    column = COLUMN | {"system": system, "clear_length": None, "N": None, "seismic": None}
    forces = [
        {"id": "KZ7", "case": "E", "seismic": "yes", place: at, "N": 2400, "M": moment, "V": 100}
        for at, moment in zip(places, (210, 30, -150), strict=True)
    ]
    if place == "section":
        audit = checker.check([column | row for row in forces])
    else:
        audit = checker.check(schedule(column), forces=schedule(*forces, name="forces.csv"))
    assert statuses(audit, "hoop_spacing") == statuses(audit, "proportions") == {"pass"}


@pytest.mark.parametrize(
    ("said", "status"),
    [
        ({"system": "frame_wall"}, "pass"),
        ({"system": "tube"}, "pass"),
        ({"system": "frame"}, "fail"),
        ({"system": None}, "incomplete"),
        ({"system": "frame_wall", "clear_length": 2400, "M": 190}, "fail"),
    ],
)
def test_half_the_height_serves_in_a_pure_frame_only(said, status):
    """h0 = 509. Hn/2 = 1000 is short and M/V = 1600 is not; in the last, M/V = 950 is and Hn/2 is not."""
    column = COLUMN | {"clear_length": 2000, "M": 320, "V": 200}
    assert result(column | said, "hoop_spacing")["status"] == status


def test_a_static_row_makes_no_short_column():
    column = COLUMN | {"system": "frame_wall", "clear_length": 2000, "case": "E", "M": 320, "V": 200}
    audit = checker.check([column, column | {"case": "G", "seismic": "no", "M": 40, "V": 40}])
    assert statuses(audit, "hoop_spacing") == {"pass"}


@pytest.mark.parametrize(("mark", "status"), [("KZ7", "pass"), ("2-zhz7", "fail"), ("C7", "incomplete")])
def test_the_mark_tells_a_transfer_column_in_a_podium(mark, status):
    column = COLUMN | {"id": mark, "kind": "column", "system": "frame_supported_wall", "seismic_grade": "2"}
    assert result(column, "hoop_volume")["status"] == status


@pytest.mark.parametrize("system", ["wall", "frame_supported_wall"])
def test_a_column_among_walls_takes_the_frame_wall_limit(system):
    assert result(COLUMN | {"system": system}, "axial_ratio")["capacity"] == pytest.approx(0.9)


def test_a_frame_member_without_the_grade_of_its_neighbours_is_undecided():
    beams = [BEAM | {"id": "KL1"}, *(BEAM | {"id": name, "seismic_grade": None} for name in ("KL2", "L3"))]
    found = checker.check(beams).results.filter(check="hoop_spacing")["status"]
    assert found.to_list() == ["pass", "incomplete", "not_applicable"]


def test_blanking_a_fact_never_passes_a_column_that_failed():
    draw = random.Random(11).choice
    columns = [
        COLUMN
        | {
            "id": f"C{number}",
            "kind": "column",
            "storey": None,
            "b": (side := draw([500, 650, 850])),
            "h": side,
            "bars_all": draw(["12C20", "16C22", "20C25"]),
            "stirrups": draw(["C8@150/200(4)", "C10@100/200(4)", "C10@150(4)", "C12@100(4)"]),
            "seismic_grade": draw("1234"),
            "system": (system := draw(["frame", "frame_wall", "frame_supported_wall"])),
            "wall_supporting": system == "frame_supported_wall" and draw([True, False]),
            "position": draw(["interior", "edge", "corner"]),
            "column_base": draw([True, False]),
            "clear_length": draw([2000, 3000, 4200]),
            "l0": None,
            "zone_length": 900,
            "N": draw([-1400, 1500, 4000]),
        }
        for number in range(80)
    ]
    failed = checker.check(columns).results.filter(status="fail").select("member", "check")
    assert failed.height > 40
    for fact in ("position", "column_base", "wall_supporting", "clear_length", "system"):
        blanked = checker.check([column | {fact: None} for column in columns]).results
        cleared = blanked.join(failed, on=["member", "check"]).filter(
            pl.col("status").is_in(["pass", "not_applicable"])
        )
        assert cleared.select("member", "check").rows() == [], fact


def test_a_seismic_compression_of_zero_is_refused():
    """It would make the axial ratio not applicable."""
    audit = checker.check([COLUMN | {"N_seismic": 0}], only="axial_ratio")
    assert [problem.column for problem in audit.problems if problem.severity == "error"] == ["N_seismic"]
