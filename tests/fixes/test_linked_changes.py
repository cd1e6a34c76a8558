"""What-ifs that other rows read, against a fresh audit of the same rows as they would be typed."""

import pytest

import checker
from checker.audit.section_results import section_at
from checker.fixes.what_if import WhatIf

CHECKS = "storey_drift,mass_ratio,stiffness_ratio,shear_weight_ratio,height_limit,strong_column,axial_ratio,flexure"
# The positions of some rows.
BUILDING = 0
STOREY_2 = 2
BEAM_AT_JOINT = 6
BEAM = 8
COLUMN = 9


def building_rows():
    building = {"id": "building", "kind": "building", "structure_type": "frame", "system": "frame", "intensity": 7}
    building |= {"building_height": 20, "basement_storeys": 0, "period": 1.2, "alpha_max": 0.08}
    storey = {"id": "storey", "kind": "storey", "storey_mass": 1000, "storey_height": 5000, "seismic_drift": "1/900"}
    storey |= {"storey_stiffness": 900_000, "storey_shear": 500}
    member = {"storey": 2, "concrete": "C30", "seismic": "yes", "seismic_grade": "2", "cover": 20}
    beam = member | {"kind": "beam", "b": 250, "h": 500, "bars_bottom": "3C20", "stirrups": "C8@100(2)"}
    return [
        building,
        *(storey | {"storey": number} for number in range(1, 5)),
        member | {"id": "J1", "kind": "joint", "b": 500, "h": 500, "M_columns": 400},
        beam | {"id": "B1", "joint": "J1", "M": 120},
        beam | {"id": "B2", "joint": "J1", "M": 100},
        beam | {"id": "B3", "M": 100},
        member | {"id": "C1", "kind": "column", "b": 500, "h": 500, "N": 2900, "M": 100, "bars_all": "8C20"},
    ]


@pytest.fixture(scope="module")
def audit():
    return checker.check(building_rows(), only=CHECKS)


def assert_same_as_fresh(what_if):
    """The sections are compared twice: checked one by one, and as the whole audit has them."""
    rows = building_rows()
    for cell in what_if.cells:
        rows[cell.row][cell.field] = cell.after or None
    fresh = checker.check(rows, only=CHECKS)
    expected = [section_at(fresh, first).results for first in fresh.sections]
    assert [what_if.now(first).results for first in fresh.sections] == expected
    assert what_if.summary == fresh.summary
    for first, results in enumerate(expected):
        assert (what_if.changed.get(first) or section_at(what_if.base, first)).results == results
        assert what_if.outcomes_now(first) == [result.outcome for result in results]
        is_edited = first in [cell.row for cell in what_if.cells]
        assert what_if.has_changed(first) == (is_edited or results != what_if.before(first).results)


def test_each_finished_change_gives_the_results_of_a_fresh_audit(audit):
    what_if = WhatIf(audit)
    edits = [
        (STOREY_2, "storey_mass", "600"),
        (BUILDING, "period", "4.5"),
        (BUILDING, "system", "frame_wall"),
        (BEAM_AT_JOINT, "M", "400"),
        (BEAM, "joint", "J1"),
    ]
    for edit in edits:
        earlier = what_if.base
        what_if.precompute_edit(*edit)
        what_if.edit(*edit)
        assert what_if.is_checking
        assert_same_as_fresh(what_if)
        assert not what_if.base.verdicts.equals(earlier.verdicts)


def test_a_later_change_takes_over_one_that_is_half_done(audit):
    what_if = WhatIf(audit)
    what_if.edit(BEAM, "h", "400")
    what_if.edit(BUILDING, "system", "frame_wall")
    what_if.check_more()
    assert what_if.is_checking
    what_if.edit(STOREY_2, "storey_stiffness", "300000")
    what_if.edit(COLUMN, "N", "3300")
    assert what_if.is_checking
    assert what_if.members["N"][COLUMN] == 3_300_000
    assert_same_as_fresh(what_if)

    what_if.undo()
    assert not what_if.is_checking
    what_if.undo()
    assert what_if.is_checking
    assert_same_as_fresh(what_if)
    what_if.undo()
    what_if.undo()
    assert what_if.base is audit
    assert what_if.summary == audit.summary


def test_more_top_bars_at_a_support_ask_for_more_through_bars_at_midspan():
    """A quarter of 3C20 is 236 mm², which 2C14 exceeds with 308 mm². A quarter of 4C25 is 491 mm²."""
    beam = {"id": "KL1", "kind": "beam", "b": 300, "h": 600, "concrete": "C30", "seismic_grade": "2"}
    beam |= {"bars_bottom": "3C20", "stirrups": "C8@100(2)", "cover": 20, "system": "frame", "frame": "yes"}
    rows = [
        beam | {"section": "left", "location": "support", "bars_top": "3C20"},
        beam | {"section": "mid", "location": "midspan", "bars_top": "2C14"},
    ]
    what_if = WhatIf(checker.check(rows, only="through_steel"))
    assert what_if.now(1).by_check["through_steel"].outcome.status == "pass"
    what_if.edit(0, "bars_top", "4C25")
    result = what_if.now(1).by_check["through_steel"]
    assert result.outcome.status == "fail"
    assert result.demand == pytest.approx(491, abs=0.5)
    rows[0]["bars_top"] = "4C25"
    assert what_if.summary == checker.check(rows, only="through_steel").summary
