from checker.audit.open_rulebook import open_rulebook
from checker.store.library import Library


async def test_rulebooks_are_compared_and_switched_and_a_what_if_goes_along(screen, schedule, members):
    """The 2010 edition lets a beam be of C20, and GB 55008 asks for C25."""
    file = schedule(members[0] | {"concrete": "C20", "bars_bottom": "4B20", "stirrups": "A8@150(2)"})
    async with screen(file, (164, 40)) as user:
        await user.press("f5", "v")
        await user.click("gb50010-2010+gb55008")
        await user.press("enter")
        assert "L1 / 1 Least concrete grade ✓ pass 1.00 → ✗ fail 1.25 Newly failing" in user.sees
        assert "[PASS]" in user.sees
        assert "[FAIL]" in user.sees
        assert "Flexural strength" not in user.sees
        await user.press("a")
        assert "Flexural strength" in user.sees
        await user.press("escape", "e", "/")
        await user.enter("M")
        await user.enter("90")
        await user.press("b")
        await user.click("gb50010-2010+gb55008")
        await user.press("enter")
        assert "GB 50010-2010 + GB 55008-2021" in user.sees
        assert "1 what-if change" in user.sees
        assert "✗ mandatory Least concrete grade provided C20 < limit C25" in user.sees
        assert "M 90 kN·m Δ 100 kN·m" in user.sees


async def test_the_rules_are_browsed_searched_and_compared_with_no_schedule(screen):
    async with screen(open_rulebook(Library(), "gb50010-2010").book, (140, 40)) as user:
        assert "In force: 2011-07-01" in user.sees
        await user.press("escape", "/")
        await user.enter("crack_width")
        assert "check 7.1.1 Crack width text" in user.sees
        assert "w_max <=" in user.sees
        await user.press("b")
        await user.click("   gb50010-2002")
        await user.press("enter", "l")
        assert "第 8.1.1 条" in user.sees
        assert "裂缝宽度" in user.sees
        await user.press("/")
        await user.enter("构件受力特征系数 crack_factor")
        await user.press("v")
        await user.click("   gb50010-2010 ")
        await user.press("enter")
        assert "GB 50010-2002 → GB 50010-2010" in user.sees
        assert "2.1 → 1.9" in user.sees


def test_the_command_says_what_it_needs(rccheck, file):
    for arguments, why in (
        ([file], "needs a terminal"),
        ([], "needs a terminal"),
        ([file, "--run", "1"], "Give --run alone"),
        (["--set", "b=250"], "Name the schedule"),
        (["--run", "9999999"], "There is no run"),
    ):
        done = rccheck("review", *arguments)
        assert done.code == 2
        assert why in done.err
