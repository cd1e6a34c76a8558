import pytest

import checker
from tui.widgets.inputs import InputList


async def test_an_edit_moves_verdicts_is_refused_beside_its_field_and_is_undone(screen, file):
    async with screen(file) as user:
        await user.press("down", "e", "/")
        offered = [item.name for item in user.app.review.query_one(InputList).items]
        assert {"h", "As_top_ends"} <= set(offered)
        assert {"grades_listed", "from_schedule"}.isdisjoint(offered)
        await user.enter("h")
        await user.enter("0.6")
        refusal = next(row for row, line in enumerate(user.lines) if "Was it typed in m?" in line)
        assert " h 0.6" in user.sees.split("\n")[refusal - 1]
        assert not user.app.review.session.what_if.steps
        await user.enter("0.6 m")
        # Mu = 360 × 942.5 × (562 − 47.45) N·mm
        assert "160 ≤ resistance 174.6 kN·m ✗ 1.14 → 0.92" in user.sees
        assert "✗ 3→2 fail" in user.sees
        assert "h 600 mm Δ 500 mm" in user.sees
        assert "Δ✓" in user.sees
        await user.press("q")
        assert "have not been exported" in user.sees
        await user.press("escape", "u")
        assert "160 > resistance 140.7 kN·m" in user.sees
        assert "✗ 3 fail" in user.sees
        assert "Δ" not in user.sees


async def test_a_fix_is_taken_with_one_key_and_exported_to_a_new_file(screen, file, tmp_path):
    original = file.read_bytes()
    async with screen(file, (80, 24)) as user:
        await user.press("down", "m")
        assert "✓ pass Flexural" in user.sees
        assert "bars_bottom 3C20 →" in user.told
        ratio = user.app.review.selected.result.ratio
        await user.press("s", "tab")
        await user.enter("./members.csv")
        await user.press("enter")
        assert "is an input" in user.sees
        (tmp_path / "new.xlsx").write_text("mine")
        await user.enter("new.xlsx")
        assert "That file exists" in user.sees
        assert (tmp_path / "new.xlsx").read_text() == "mine"
        await user.press("enter", "q")
        assert user.app.return_code == 0
    results = checker.check(tmp_path / "new.xlsx", "gb50010-2010", only="flexure").results
    assert results.select("member", "status").rows()[:3] == [("L1", "pass"), ("[/b]", "pass"), ("梁3", "fail")]
    assert results["ratio"][1] == pytest.approx(ratio)
    assert file.read_bytes() == original


async def test_in_chinese_at_120_columns_the_report_key_stays_and_an_undo_names_the_input(screen, file):
    async with screen(file, (120, 30), "zh") as user:
        assert "o 报告" in user.lines[-1]
        await user.press("down", "m")
        assert "o 报告" in user.lines[-1]
        await user.press("u")
        assert "下部纵筋 → 3C20" in user.told
        assert "bars_bottom" not in user.told
