import json
import zipfile

import docx

from checker.review.decisions import Review
from checker.review.session import ReviewSession
from checker.runs.saved_run import open_run
from checker.store.archive import Archive


def stored(project):
    run = open_run(Archive().runs(project)[-1].id)
    histories = Review(run).histories.items()
    decisions = {}
    for key, entries in histories:
        decisions[key.member, key.check] = [(entry.decision.action, entry.decision.reason) for entry in entries]
    return decisions


async def test_decisions_are_stored_at_once_found_again_and_reported(screen, file, tmp_path):
    async with screen(file, (132, 24)) as user:
        await user.press("down", "w", "enter")
        assert "Give the reason for the waiver" in user.sees
        await user.enter("[bold] 已复核")
        assert stored(tmp_path.name) == {("[/b]", "flexure"): [("waive", "[bold] 已复核")]}
        assert " 1/3" in user.sees
        await user.press("/")
        await user.enter("梁3")
        await user.press("C")
        assert "All 2 findings" in user.sees
        await user.press("enter", "escape", "down", "t")
        await user.enter("See sheet 4")
        assert stored(tmp_path.name) == {
            ("[/b]", "flexure"): [("waive", "[bold] 已复核"), ("comment", "See sheet 4")],
            ("梁3", "flexure"): [("confirm", "")],
            ("梁3", "cover"): [("confirm", "")],
        }
        await user.press("4", "q")
    async with screen(file, (132, 24)) as user:
        assert " 3/3" in user.sees
        assert "waived · Wang" in user.sees
        assert "[bold] 已复核" in user.sees
        await user.press("o", "tab")
        await user.enter("report.json")
        assert "report.json" in user.told
        await user.press("o", "end", "enter", "enter")
        assert "members-marked.xlsx" in user.told
    with zipfile.ZipFile(tmp_path / "members-marked.xlsx") as marked:
        assert "See sheet 4" in marked.read("xl/comments1.xml").decode()
    assert "See sheet 4" in json.dumps(json.loads((tmp_path / "report.json").read_text(encoding="utf-8")))
    (run,) = Archive().runs(tmp_path.name)
    async with screen(ReviewSession.of_run(open_run(run.id)), (132, 24)) as user:
        assert f"run {run.id}" in user.sees
        assert " 3/3" in user.sees
        await user.click("reviewed")
        assert user.listed == []


async def test_a_mandatory_clause_is_not_waived_and_a_changed_input_makes_a_decision_stale(screen, schedule, members):
    thin = members[0] | {"bars_bottom": "2C10", "M": 10}
    async with screen(schedule(thin), (80, 24)) as user:
        await user.press("w")
        await user.enter("Small")
        assert "cannot be waived" in user.sees
        assert user.app.review.session.decision_log.marks == {}
        await user.press("escape", "c", "enter")
        assert " 1/1" in user.sees
    async with screen(schedule(thin | {"bars_bottom": "2C12"}), (80, 24)) as user:
        assert " 0/1, 1 stale" in user.sees


async def test_the_export_asks_for_the_letterhead_and_keeps_it(screen, file, tmp_path):
    async with screen(file, (80, 24), "zh") as user:
        session = user.app.review.session
        session.project_file = tmp_path / "rccheck.yaml"
        await user.press("o")
        assert "设计单位" not in user.sees
        await user.press("down", "down", "tab", "tab", "tab")
        assert "设计单位" in user.sees
        await user.enter("第一设计院")
        assert not session.outdated
    (letter,) = tmp_path.glob("*审查意见.docx")
    assert docx.Document(str(letter)).tables[0].cell(1, 1).text == "第一设计院"
    assert session.project_file.read_text(encoding="utf-8") == "letter:\n  设计单位: 第一设计院\n"
