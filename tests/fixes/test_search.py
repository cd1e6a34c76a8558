"""Mends. Each is also proved the slow way: typed into the schedule, which is then checked afresh."""

import csv

import pytest

import checker
from checker.base.bundled import data_root
from checker.fixes.search import find_fixes
from checker.report.model.fix_text import fix_lines

CODE = "gb50010-2015"
BEAM = {"id": "B", "kind": "beam", "b": 250, "h": 500, "concrete": "C30", "bars_bottom": "3C16", "bars_top": "2C12"}
BEAM |= {"bars_side": "G4C12", "stirrups": "C8@200(2)", "cover": 20, "exposure": "1"}
UNMET = ("fail", "advisory")


def fixes_of(members, check, code=CODE, **options):
    audit = checker.check(members, code, **options)
    (found,) = (found for (_, name), found in find_fixes(audit).items() if name == check)
    return [{change.move: change.after[0] for change in fix.changes} for fix in found], found


def test_the_cheapest_bars_come_first():
    # M = 135 needs 890 mm² at h0 = 462. 2C25 (982) and 3C20 (942) are the nearest in one layer.
    changes, (first, *_) = fixes_of([BEAM | {"M": 135}], "flexure")
    assert changes[0] == {"beam_bottom": "3C20"}
    assert first.added["steel_mass"] * 1000 == pytest.approx((942.5 - 603.2) * 7.85e-3, rel=1e-3)
    assert all("beam_bottom" not in other for other in changes[1:])


def test_steel_is_never_taken_out_where_no_force_is_given():
    changes, _ = fixes_of([BEAM | {"bars_bottom": "6C22"}], "clear_spacing")
    assert changes[0] == {"bottom_layers_unproved": "6C22 2/4"}
    count, size = changes[1]["beam_bottom"].split()[0].split("C")
    assert int(count) * int(size) ** 2 >= 6 * 22**2


@pytest.mark.parametrize(("through", "offers_bars"), [("2C14", False), ("2C18", True)])
def test_more_bars_at_a_support_are_offered_only_if_the_through_bars_still_suffice(through, offers_bars):
    # M = 260 needs about 1400 mm² on top. A quarter of that is 350 mm²: 2C14 has 308, and 2C18 has 509 (11.3.7).
    beam = BEAM | {"b": 300, "h": 600, "bars_bottom": "3C20", "stirrups": "C8@100(3)", "seismic_grade": "2"}
    beam |= {"system": "frame", "frame": "yes", "seismic": "no"}
    rows = [
        beam | {"section": "left", "location": "support", "bars_top": "3C20", "M": -260},
        beam | {"section": "mid", "location": "midspan", "bars_top": through, "M": 100},
    ]
    changes, _ = fixes_of(rows, "flexure")
    assert changes
    assert any(change.keys() == {"beam_top"} for change in changes) == offers_bars


def test_a_fix_holds_under_every_combination(schedule):
    forces = schedule({"id": "B", "case": "1", "M": 110}, {"id": "B", "case": "2", "M": 180}, name="forces.csv")
    changes, _ = fixes_of(schedule(BEAM), "flexure", forces=forces)
    again = checker.check([BEAM | {"bars_bottom": changes[0]["beam_bottom"], "M": 180}], CODE, only="flexure")
    assert again.results["status"].to_list() == ["pass"]


def test_a_fix_that_would_break_another_check_takes_a_second_change():
    # At 100 mm the slab needs 150 mm²/m of distribution steel, and C6@200 is 141.
    slab = {"id": "S", "kind": "slab", "use": "roof_slab", "h": 90, "concrete": "C30", "bars_bottom": "C8@150"}
    slab |= {"bars_distribution": "C6@200", "cover": 15, "exposure": "1"}
    changes, _ = fixes_of([slab], "slab_thickness", "gb50010-2024")
    assert changes[0] == {"thickness": "100", "distribution": "C6@180"}


def test_none_found_is_said():
    audit = checker.check([BEAM | {"M": 9000, "water_binder": 0.7}], CODE)
    lines = {check: lines for (_, check), lines in fix_lines(audit.book, find_fixes(audit)).items()}
    assert [line.en[:16] for check in ("flexure", "water_binder") for line in lines[check]] == ["No fix was found"] * 2


def test_a_member_given_by_areas_gets_notation():
    beam = BEAM | {"bars_bottom": None, "As_bottom": 600, "a_bottom": 36, "steel": "HRB400", "M": 135}
    assert fixes_of([beam], "flexure")[0][0]["beam_bottom"] in ("2Φ25", "3Φ20")


@pytest.fixture(scope="module")
def proposals():
    """By member and check, the text of each fix."""
    frame = {"seismic_grade": 3, "system": "frame", "stirrups": "C8@100/200(2)", "bars_top": "3C16"}
    members = {
        "crowded": {"bars_top": "6C22", "bars_bottom": "3C20", "M": -150},
        "mixed": {"bars_bottom": "2C25+4C20", "M": 150},
        "no moment": {"bars_top": "6C22"},
        # The web is 753 - 38 - 100 = 615 mm high, so two bars on a side stand 205 mm apart.
        "sides": {"h": 753, "hf_top": 100, "bf_top": 1000, "bars_bottom": "3C20", "bars_side": "G4C14"},
        "hoops": frame | {"stirrups": "C8@150/200(2)"},
        "legs": frame | {"b": 300, "h": 700, "bars_side": "G6C12", "bars_bottom": "4C20", "stirrups": "C8@100/150(2)"},
        "shear": {"stirrups": "C6@200(2)", "V": 190},
        "thin cover": {"cover": 10, "M": 9000},
        "stubby": frame | {"clear_length": 1800, "l0": 2400, "support": "continuous", "M": 40, "V": 60},
    }
    audit = checker.check([BEAM | cells | {"id": name} for name, cells in members.items()], CODE)
    lines = fix_lines(audit.book, find_fixes(audit))
    return {(audit.label(row).member, check): [line.en for line in texts] for (row, check), texts in lines.items()}


@pytest.mark.parametrize(
    ("member", "check", "new_cell"),
    [
        ("crowded", "clear_spacing", "6C22 4/2"),
        ("mixed", "clear_spacing", "2C20/2C25+2C20"),
        ("sides", "bar_spacing", "G6C14"),
        ("hoops", "hoop_spacing", "C8@100/200(2)"),
        ("legs", "leg_spacing", "C10@100/150(2)"),
        ("stubby", "proportions", "450 mm"),
    ],
)
def test_the_smallest_change_to_what_failed_comes_first(proposals, member, check, new_cell):
    assert f"→ {new_cell} (" in proposals[member, check][0]


def test_main_bars_are_not_offered_for_the_spacing_of_side_bars(proposals):
    assert len(proposals["sides", "bar_spacing"]) == 1


def test_new_layers_ask_for_a_check_only_where_the_moment_is_not_given(proposals):
    assert "effective depth" in proposals["no moment", "clear_spacing"][0]
    assert "effective depth" not in proposals["crowded", "clear_spacing"][0]
    assert len(set(proposals["crowded", "clear_spacing"])) == len(proposals["crowded", "clear_spacing"])


def test_a_fix_that_worsens_another_failure_says_so(proposals):
    # The moment is beyond any fix, and 10 mm more cover takes 2 % off the resistance.
    (line,) = proposals["thin cover", "cover"]
    assert "10 → 20 mm" in line
    assert "already not met: flexure" in line


def test_a_new_size_or_grade_comes_last(proposals):
    first, *others = proposals["shear", "shear"]
    assert "C6@200(2) →" in first
    assert others


def test_every_fix_of_the_demo_survives_being_typed_in():
    with (data_root() / "examples" / "frame.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(list(file)[1:]))
    audit = checker.check(rows)
    fixes = find_fixes(audit)
    assert len(fixes) >= 12
    # The stair column needs a new size, new bars and new hoops each way.
    assert {audit.label(index).member for (index, _), own in fixes.items() if not own} <= {"TZ1"}
    before, after, targets = [], [], set()
    for number, ((index, check), fix) in enumerate((key, fix) for key, own in fixes.items() for fix in own):
        label = audit.label(index)
        targets.add((str(number), label.section, check))
        for row in (row for row in rows if (row["id"], row["storey"]) == label[:2]):
            before.append(row | {"id": str(number)})
            after.append(dict(before[-1]))
            for change in fix.changes:
                move = audit.book.moves[change.move]
                if not move.local or (row["section"] or None) == label.section:
                    after[-1] |= dict.fromkeys(move.clears) | dict(zip(move.fields, change.after, strict=True))
    old, new = (
        {
            key[:3]: key[3]
            for key in checker.check(members).results.select("member", "section", "check", "status").rows()
        }
        for members in (before, after)
    )
    assert {new[target] for target in targets} == {"pass"}
    assert [key for key in old if old[key] == "pass" and new[key] not in ("pass", "not_applicable")] == []
    assert [key for key in new if new[key] in UNMET and old[key] not in UNMET] == []
