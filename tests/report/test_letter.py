import datetime
import re
from dataclasses import replace

import docx
import pytest

import checker
from checker.base.errors import RccheckError
from checker.base.letterhead import Letterhead
from checker.base.text import Text
from checker.inputs.files.project import read_project
from checker.inputs.files.project_writing import save_letterhead
from checker.report.letter.letter import Letter
from checker.report.letter.plain_words import plain_sentences
from checker.report.model.annotations import build_context
from checker.report.model.options import DecisionNote, ReportContext, ReportOptions
from checker.runs.saved_run import open_run, save_run

LETTER = ReportOptions(document="comments")


def decision(action, reason="", stale=False):
    return DecisionNote(action, "Wang", datetime.datetime(2026, 3, 4), reason, stale)


def sentences(audit, decisions=None):
    letter = Letter(audit, ReportContext(decisions=decisions or {}))
    return [comment.sentence.zh for comment in letter.comments]


@pytest.fixture(scope="module")
def frame():
    """In a grade 2 frame, hoops of a beam 600 deep are at most 100 apart. Cover in class 1 is at least 20."""
    beam = {"kind": "beam", "b": 300, "h": 600, "concrete": "C30", "bars_bottom": "4C20", "bars_top": "4C20"}
    beam |= {"stirrups": "C8@100/200(4)", "seismic_grade": "2", "frame": "yes", "cover": 20, "exposure": "1"}
    wide_hoops = beam | {"id": "KL3", "storey": "二层", "stirrups": "C8@150/200(4)"}
    members = [wide_hoops | {"section": section, "case": "LC77"} for section in ("左支座", "跨中", "右支座")]
    members += [beam | {"id": "KL5", "storey": storey, "cover": 15} for storey in "345"]
    members += [beam | {"id": "KL6", "storey": "3", "section": "跨中", "cover": 12}]
    members += [beam | {"id": "KL6", "storey": "3", "section": "左支座"}]
    members += [beam | {"id": "KL7", "exposure": None}, beam | {"id": "KL8", "h": "deep"}]
    return checker.check(members, only="hoop_spacing,cover")


def test_a_fault_is_one_sentence_however_many_places_have_it(frame):
    assert sentences(frame) == [
        "二层 KL3 加密区箍筋间距 150 mm，应不大于 100 mm（GB 55008-2021 第 4.4.8 条）。",
        "第 3–5 层 KL5，第 3 层 KL6 跨中保护层厚度不足，最不利处（第 3 层 KL6）为 12 mm，应不小于 20 mm"
        "（GB/T 50010-2010 (2024) 第 8.2.1 条）。",
    ]


@pytest.mark.parametrize(
    ("title", "storey"), [("某中学教学楼 二层梁配筋表", "二层 "), ("地下一层梁表", "地下一层 "), ("二层、三层梁表", "")]
)
def test_the_storey_in_a_tables_title_is_named(tmp_path, title, storey):
    table = "梁编号,截面,混凝土,抗震等级,上部纵筋,下部纵筋,箍筋\nKL3,300×600,C30,二级,4C20,4C20,C8@150/200(4)\n"
    (tmp_path / "梁.csv").write_text(f"{title}\n{table}", encoding="utf-8")
    audit = checker.check(tmp_path / "梁.csv", only="hoop_spacing")
    assert sentences(audit) == [f"{storey}KL3 加密区箍筋间距 150 mm，应不大于 100 mm（GB 55008-2021 第 4.4.8 条）。"]
    assert audit.results["storey"].to_list() == [None]  # decisions and tables of forces still find the row


def test_a_waived_place_is_left_out_and_the_next_worst_gives_the_figures(frame):
    _, cover = sentences(frame, {(6, "cover"): [decision("waive", "Tiled"), decision("comment", "Seen")]})
    assert cover.startswith("第 3–5 层 KL5 保护层厚度 15 mm，应不小于 20 mm")


@pytest.mark.parametrize(
    "decisions",
    [
        {(6, "cover"): [decision("waive", stale=True)]},
        {(6, "cover"): [decision("waive"), decision("confirm")]},
        {(row, "hoop_spacing"): [decision("waive")] for row in range(3)},
    ],
)
def test_a_waiver_that_is_stale_withdrawn_or_not_allowed_hides_nothing(frame, decisions):
    assert sentences(frame, decisions) == sentences(frame)


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_the_letter_has_the_reviewers_notes_and_none_of_the_programs_language(frame, write, read, lang):
    decisions = {
        (0, "hoop_spacing"): [decision("confirm", "See <S-04>")],
        (3, "cover"): [decision("waive", "Tiled")],
        (8, "cover"): [decision("comment", "Outdoors?")],
    }
    context = ReportContext(letterhead=Letterhead("滨江花园", "", "结施-04"), decisions=decisions)
    path = write(frame, "docx", lang, options=LETTER, context=context)
    text = read(path)
    assert [row.cells[1].text for row in docx.Document(str(path)).tables[0].rows[:3]] == ["滨江花园", "", "结施-04"]
    assert [word for word in ("See <S-04>", "Outdoors?", "KL7", "KL8") if word not in text] == []
    assert not re.findall(r"Tiled|LC77|[a-z]_[a-z]|--|=", text)
    assert Text("The review is not complete", "本次审查尚不完整")(lang) in text


@pytest.mark.parametrize(
    ("change", "is_complete"), [({}, True), ({"t": None}, False), ({"t": "thick"}, False), ({"load": None}, False)]
)
def test_only_a_complete_audit_reads_as_clean(toy, plank, change, is_complete):
    letter = Letter(toy.check([plank, plank | {"id": "P2"} | change], "old"), ReportContext())
    assert letter.conclusion.en.startswith("The review is not complete") != is_complete
    assert any("P2" in point.en for point in letter.open_points) != is_complete


def test_a_letter_whose_findings_are_all_waived_says_so(toy, plank):
    audit = toy.check([plank | {"load": 150}], "old")
    letter = Letter(audit, ReportContext(decisions={(0, "strength"): [decision("waive", "Propped")]}))
    assert letter.comments == []
    assert letter.conclusion.en.startswith("Apart from waived results (1)")


def test_many_members_are_counted_and_an_unverified_rule_is_marked(toy, plank):
    audit = toy.check([plank | {"id": f"P{number}", "wood": "pine", "load": 900} for number in range(20)], "old")
    (sentence,) = sentences(audit)
    assert "P0、P1、P2、P3 等 20 处" in sentence
    assert sentence.endswith("；未核实）。")


def test_what_was_asked_for_stands_in_the_letter(audit, context, write, read):
    text = read(write(audit, "docx", options=LETTER, context=context))
    expected = ["滨江花园", "These rules are a draft.", "t 100 → 110", "125 kN", "P-over", "P-gap2", "P-bad", "P-idle"]
    assert [words for words in expected if words not in text] == []
    assert "Working" not in text
    text = read(write(audit, "docx", options=replace(LETTER, full_working=True)))
    assert re.findall(r"Strength of (\S+) does not", text) == ["P-worst"]


def test_every_load_factor_that_is_too_low_is_named():
    """GB 55001 asks 1.3 on dead load, and GB 55002 asks 1.4 on the horizontal earthquake."""
    building = {"id": "A", "kind": "building", "intensity": 7, "dead_factor": 1.2, "live_factor": 1.5}
    building |= {"wind_factor": 1.5, "gravity_factor": 1.3, "earthquake_factor": 1.3}
    (sentence,) = sentences(checker.check([building], only="load_factors"))
    assert re.findall(r"系数 ([\d.]+)，应不小于 ([\d.]+)", sentence) == [("1.2", "1.3"), ("1.3", "1.4")]


def test_a_sentence_with_an_option_or_a_field_is_dropped():
    note = Text("These rules are old. Use --date. Give cover_bar.", "规则已过期。请用 --date。请填 cover_bar。")
    assert plain_sentences(note) == Text("These rules are old.", "规则已过期。")


def test_the_letterhead_goes_from_the_project_file_into_a_saved_run(tmp_path):
    project = tmp_path / "rccheck.yaml"
    project.write_text("# ours\nletter:\n  project: Old name\n  图号: 01\n", encoding="utf-8")
    assert read_project(project).letterhead == Letterhead("Old name", "", "01")
    letterhead = Letterhead("滨江花园 3# 楼", "A & B: 设计院", "")
    save_letterhead(project, letterhead, "zh")
    (tmp_path / "beams.csv").write_text("id,kind,b,h\nB1,beam,200,500\n")
    record = save_run(checker.check(tmp_path / "beams.csv", only="cover"))
    project.unlink()
    context, _ = build_context(open_run(record.id))
    assert context.letterhead == letterhead


def test_an_unknown_entry_of_the_letterhead_is_refused_with_its_line(tmp_path):
    project = tmp_path / "rccheck.yaml"
    project.write_text("letter:\n  project: A\n  drawing: S-01\n")
    with pytest.raises(RccheckError, match=r"3.*“drawing” is not one of"):
        read_project(project)


def test_crowded_support_bars_are_one_comment_and_hide_no_fault_of_the_span(schedule):
    """Six bars of 22 leave (250 − 2 × 30 − 132) / 5 = 11.6, and five leave 20. The top needs 33, the bottom 25."""
    beam = {"b": 250, "h": 600, "concrete": "C30", "cover": 20, "stirrups": "C10@100/200(2)", "通长筋": "2C22"}
    members = [beam | {"id": "KL1", "左支座": "6C22", "右支座": "6C22", "下部筋": "6C22"}]
    members += [beam | {"id": "KL2", "左支座": "3C22", "右支座": "5C22", "下部筋": "4C22"}]
    top, bottom = sentences(checker.check(schedule(*members), only="clear_spacing"))
    assert top.startswith("KL1 左支座及右支座、KL2 右支座上部纵筋净间距不足，最不利处（KL1）为 11.6 mm，应不小于 33 mm")
    assert bottom.startswith("KL1 跨中下部纵筋净间距 11.6 mm，应不小于 25 mm")
