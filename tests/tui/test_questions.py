"""Results that wait for a fact which the input does not state."""

import pytest

import checker
from checker.review.session import ReviewSession


@pytest.fixture
def waiting_beam(schedule, members):
    """Vc = 0.7 × 1.43 × 250 × 462 N = 115.6 kN, and Vsv = 360 × 100.5 / 150 × 462 N = 111.5 kN.

    So Vu is 227.1 kN by 6.3.4, but (0.6 × 115.6 + 111.5) / 0.85 = 212.8 kN by 11.3.4 if V is seismic.
    """
    file = schedule(members[0] | {"seismic_grade": 3, "system": "frame", "V": 220})
    return ReviewSession(checker.check(file, "gb50010-2010", only="shear"), None)


@pytest.mark.parametrize(("size", "lang"), [((150, 40), "en"), ((80, 24), "en"), ((80, 24), "zh")])
async def test_the_working_shows_the_result_under_each_answer_worst_first(screen, waiting_beam, size, lang):
    async with screen(waiting_beam, size, lang) as user:
        await user.press("1")
        assert user.sees.index("212.8") < user.sees.index("227.1")


async def test_an_answer_can_be_tried_from_the_working(screen, waiting_beam):
    async with screen(waiting_beam) as user:
        await user.press("1", "down", "e")
        await user.enter("yes")
        assert "✗ fail Shear strength 220 > resistance 212.8 kN" in user.sees


async def test_the_key_bar_leads_to_the_questions(screen, waiting_beam):
    async with screen(waiting_beam, (80, 24)) as user:
        await user.click("i Questions")
        assert "Which forces come from a seismic combination? (1 result waits)" in user.sees
        await user.press("l")
        assert "填写“地震组合”列" in user.sees


async def test_without_questions_the_key_still_opens_the_problems(screen, file):
    async with screen(file, (80, 24)) as user:
        assert "Questions" not in user.sees
        await user.press("i")
        assert "Every row was read." in user.sees
        assert "Questions" not in user.sees


async def test_every_question_is_listed(screen, schedule, members):
    """The command line lists only the first few, and the screen has no --all."""
    file = schedule({"id": "L1", "kind": "beam", "M": 100, "V": 100, "bars_bottom": "3C20"}, members[0])
    results = checker.check(file, "gb50010-2010")
    missing = {
        name for outcome, _ in results.counts if outcome.status == "incomplete" for name in outcome.basis.missing
    }
    assert len(missing) > 5
    async with screen(ReviewSession(results, None), (150, 60)) as user:
        await user.press("i")
        for name in missing:
            assert f"Fill in the column {name}" in user.sees
