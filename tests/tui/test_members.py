from rich.cells import cell_len


async def test_the_list_is_worst_first_and_can_be_walked_searched_filtered_and_grouped(screen, file):
    async with screen(file) as user:
        assert user.listed == ["梁3", "[/b]", "L1", "Z1"]
        assert "✗ 3 fail" in user.sees
        assert "reviewed ━━━━━━━━━━ 0/3" in user.sees
        assert "✗ fail [/b] 1 flexure 1.14 ━━━━━━┃━" in user.sees
        walked = []
        for key in "nnnp":
            await user.press(key)
            walked.append(user.at)
        assert walked == [("梁3", "cover"), ("[/b]", "flexure"), ("梁3", "flexure"), ("[/b]", "flexure")]
        assert "Flexural strength of [/b] / 1 does not meet" in user.sees

        await user.press("/")
        await user.enter("保护层 梁")
        assert user.listed == ["梁3"]
        assert user.at == ("梁3", "cover")
        await user.press("/")
        await user.enter("[(")
        assert "Nothing matches" in user.sees
        assert "✗ 3 fail" in user.sees
        await user.press("n", "c", "e", "escape", "g")
        assert "▶ flexure 2 of 3" in user.sees
        await user.press("enter", "down", "down")
        assert user.at == ("[/b]", "flexure")
        await user.press("n")
        assert user.at == ("梁3", "cover")
        assert "▼ cover" in user.sees


async def test_filters_by_keyboard_and_mouse(screen, file):
    async with screen(file, (100, 30)) as user:
        await user.press("f")
        for word in ("beam", "Durability", "shall"):
            await user.click(f"▌ {word}")
        await user.press("enter")
        assert user.listed == ["梁3", "L1", "[/b]"]
        assert user.at == ("梁3", "cover")
        assert "only: beam, Durability, shall" in user.sees
        await user.press("f", "x", "right", "right", "space", "enter")
        assert user.listed == ["[/b]", "L1"]
        await user.click("3 fail")
        assert user.listed == ["[/b]"]
        await user.press("escape")
        await user.click("Z1")
        assert user.at[0] == "Z1"
        await user.click("Search")
        await user.enter("L1")
        assert user.listed == ["L1"]


async def test_the_working_opens_down_to_a_marked_cell_and_the_member_is_drawn(screen, file):
    async with screen(file) as user:
        assert "Anchorage" not in user.sees
        await user.press("a")
        assert "– skipped Anchorage length" in user.sees
        await user.press("down", "1")
        assert "= 15 mm Clear cover to the outermost steel input" in user.sees
        await user.click("beam = 20 mm")
        await user.press("r")
        assert "▶ 20 ◀" in user.sees
        assert "Table 8.2.1" in user.sees
        await user.press("escape")
        assert user.app.screen is user.app.review
        assert user.at == ("梁3", "cover")
        await user.press("home", "r")
        assert "cover · Concrete cover" in user.sees
        await user.press("escape", "escape", "end", "3")
        await user.until("N (kN)")
        assert user.sees.count("●") == 8
        assert "8C20" in user.sees
        assert "C8@150(2)" in user.sees
        assert "N (kN)" in user.sees
        assert user.sees.count("◆") == 2  # the legend's, and the load


async def test_a_small_terminal_with_language_theme_help_and_palette(screen, file):
    async with screen(file, (80, 24)) as user:
        await user.press("l")
        assert "✗ 3 不满足" in user.sees
        assert "q 退出" in user.sees
        assert "构件 梁3 / 2 的正截面受弯承载力不满足" in user.sees
        assert {cell_len(line) for line in user.lines if line.startswith("│")} == {80}
        await user.press("enter")
        assert "1 计算过程" in user.sees
        assert "[/b]" not in user.sees
        await user.press("escape", "?")
        assert "下一个待审查项" in user.sees
        await user.press("f")  # a key of the list works from the help
        assert "空格勾选" in user.sees
        await user.press("escape", "ctrl+p")
        user.app.focused.value = "zzz"
        await user.until("没有匹配的命令")
        user.app.focused.value = "light or dark"
        await user.until("d 切换浅色或深色")
        await user.press("enter")
        await user.wait(0.1)
        assert not user.app.current_theme.dark
        await user.press("down", "q")
        assert user.app.return_code == 0
    async with screen(file, (80, 24)) as user:
        assert not user.app.current_theme.dark
        assert user.at == ("[/b]", "flexure")


async def test_unread_rows_have_a_pane_and_a_changed_file_is_offered_again(screen, schedule, members):
    file = schedule(members[0] | {"id": "[red]x", "h": 0.5})
    async with screen(file, (100, 30)) as user:
        assert "✗ error 2 [red]x h" in user.sees
        assert "Was it typed in m?" in user.sees
        await user.press("escape")
        assert "1 unread" in user.sees
        assert "changed on disk" not in user.sees
        file.write_bytes(b"")
        await user.press("f5")
        assert "members.csv" in user.told
        assert user.app.is_running
        schedule(members[1])
        await user.until("changed on disk")
        await user.click("changed on disk")
        assert user.listed == ["[/b]"]
        assert "1 unread" not in user.sees
        assert "changed on disk" not in user.sees


async def test_an_error_in_a_worker_is_a_message(screen, file, monkeypatch):
    async with screen(file, (80, 24)) as user:
        monkeypatch.setattr("checker.fixes.what_if.find_fixes", lambda *_: {}["[/oops]"])
        await user.press("m")
        assert "That did not work: KeyError: '[/oops]'" in user.told
        assert user.app.is_running


async def test_figures_are_labelled_in_chinese_and_the_help_marks_an_idle_key(screen, file):
    async with screen(file, (80, 24), "zh") as user:
        await user.press("1")
        assert "效应 200 > 抗力" in user.sees
        await user.press("escape", "?")
        assert "撤销上一步修改（当前不可用）" in user.sees
