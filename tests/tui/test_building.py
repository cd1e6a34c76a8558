"""The building view, on six made-up storeys of a frame, whose drift may be 1/550."""

import asyncio
from threading import Event

import pytest

import checker
from checker.fixes.what_if import WhatIf
from checker.review.session import ReviewSession

CHECKS = "storey_drift,mass_ratio,flexure,cover,hoop_spacing"


@pytest.fixture(scope="module")
def audit():
    rows = []
    for direction in "xy":
        place = {"direction": direction, "structure_type": "frame", "intensity": 7}
        rows.append(place | {"id": "building", "kind": "building", "building_height": 30, "basement_storeys": 0})
        for storey in range(1, 7):
            drift = 1 / 900
            if direction == "y" and storey in (2, 3):
                drift = 1 / 500
            figures = {"seismic_drift": drift, "wind_drift": 1 / 3000, "storey_mass": 1000, "storey_height": 5000}
            rows.append(place | {"id": "storey", "kind": "storey", "storey": storey} | figures)
    beam = {"kind": "beam", "b": 250, "h": 500, "concrete": "C30", "cover": 20, "exposure": 1, "M": 100}
    beam |= {"seismic_grade": "none"}
    rows.append(
        beam | {"id": "L1", "storey": 2, "position": "edge", "bars_bottom": "2C14", "stirrups": "C8@150(2)"}
    )  # Mu is 49 kN·m
    rows.append(beam | {"id": "L2", "storey": 2})
    return checker.check(rows, only=CHECKS)


async def test_causes_and_storeys_lead_to_their_members(screen, audit):
    async with screen(ReviewSession(audit, None), (80, 24), "zh") as user:
        assert "△ 层间位移角 1/900 (1) 1/500 (2) ≤ 1/550 建议修改" in user.sees
        await user.press("p")
        assert "第 2–3 层，Y 向" in user.sees
        await user.press("enter")
        assert "楼层 2 Y" in user.sees
        assert user.listed == ["storey", "storey"]

        await user.press("escape", "end")
        assert "1 个构件未提供实配钢筋" in user.sees
        await user.press("3")
        assert user.sees.count("●") == 3  # two storeys, and the legend

        await user.press("2", "end", "up", "enter")
        assert sorted(user.listed) == ["L1", "L2", "storey", "storey"]
        assert "? 无实配 L2" in user.sees  # it neither passes nor is a finding
        assert "资料不全" not in user.sees

        await user.press("o")
        assert "审查意见.docx" in user.sees
        assert "设计单位" in user.sees


async def test_a_what_if_on_a_storey_reaches_the_storey_above(screen, audit):
    """Storey 3 then has 1000 / 600 times the mass below it, which is over 1.5."""
    async with screen(ReviewSession(audit, None)) as user:
        await user.press("2", "end", "up", "enter", "/")
        await user.enter("mass_ratio")
        await user.press("a")
        assert "Flexural strength" not in user.sees
        await user.press("e", "/")
        await user.enter("storey_mass")
        await user.enter("600")
        assert "Both directions" in user.told
        assert "pass → advisory (2 results, storey 3)" in user.told
        await user.press("h", "1")
        assert "pass → advisory (2 results, storey 3)" in user.sees
        assert "Mass ratio 1.67 (3)" in user.sees
        await user.press("u")
        assert "What if" not in user.sees
        await user.press("/")
        await user.enter("building")
        assert "building" in user.listed  # the list is no longer that of one storey


async def test_nothing_stale_is_shown_while_the_other_rows_are_checked(screen, audit, monkeypatch):
    may_go_on = Event()
    check_more = WhatIf.check_more
    monkeypatch.setattr(WhatIf, "check_more", lambda what_if: may_go_on.wait(20) and check_more(what_if))

    async def until(text):
        async with asyncio.timeout(20):
            while text not in user.sees:
                await asyncio.sleep(0.05)

    async with screen(ReviewSession(audit, None)) as user:
        review = user.app.review
        await user.press("2", "end", "up", "enter")
        first = review.session.result_list.first_named(("storey", "2", "X"))
        review.select_result(review.selected_address._replace(first_row=first, check="storey_drift"))
        review.session.what_if.edit(first, "seismic_drift", "1/400")
        review.redraw()
        await until("\nChecking the other rows…")  # in place of the plots
        assert "Checking the other rows…" in user.lines[1]
        assert "1/400 > limit 1/550" in user.sees
        assert "△ 2→… advisory" in user.sees
        assert "Δ△" not in user.sees

        review.session.what_if.edit(first, "seismic_drift", "1/300")
        review.redraw()
        await review.action_building()
        await until("Overview")
        assert "1/900" not in user.sees
        may_go_on.set()
        await until("1/300")
        assert "Checking the other rows" not in user.sees
        assert "△ 2→3 advisory" in user.sees
