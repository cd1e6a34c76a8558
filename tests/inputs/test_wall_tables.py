"""The G101 tables of wall bodies, boundary elements and coupling beams."""

import pytest

from checker.audit.open_rulebook import open_rulebook
from checker.inputs.files.template import template_workbook
from checker.inputs.vocabulary import vocabulary_of
from checker.store.library import Library

WALLS = """\
剪力墙身表,,,,,
编号,标高,墙厚,水平分布筋,垂直分布筋,拉筋(矩形)
Q1(3排),-0.030~30.270,450,C12@200,C14@200,A6@600@600
,30.270~59.070,250,C10@200,C10@150,A6@400×800（梅花）
Q2,-0.030~30.270,200,C8@200,C10@200,A6@600
"""
COUPLING_BEAMS = """\
编号,所在楼层号,梁顶相对标高高差,梁截面b×h,上部纵筋,下部纵筋,侧面纵筋,箍筋,对角斜筋
LL1,2~9,0.800,300×2000,4C25,4C25,同墙体水平分布筋,C10@100(2),
,10~16,0.800,250×2000,4C22,4C22,C12@200,C10@100(2),
LL(JX)3,3,-1.200,300×900,4C22,4C22,G8C12,C10@100(2),2C16×2
AL1,2~9,,300×600,3C20,3C20,,C8@150(2),
"""


def test_a_wall_body_is_a_pier(text, read):
    intake = read(text(WALLS))
    assert intake.problems == []
    fields = ("id", "kind", "b", "curtains", "web_horizontal", "web_vertical", "web_ties", "storey_place")
    assert intake.members.select(fields).rows() == [
        ("Q1(3排)", "pier", 450, 3, "C12@200", "C14@200", "A6@600", "ground"),
        ("Q1(3排)", "pier", 250, 3, "C10@200", "C10@150", "A6@800", "upper"),
        ("Q2", "pier", 200, None, "C8@200", "C10@200", "A6@600", "ground"),
    ]


def test_a_strip_of_wall_keeps_its_meaning(text, read):
    members = read(text("编号,墙厚,下部纵筋,水平分布筋\nQ1,200,C10@200,C8@200\n")).members
    assert members.select("kind", "h", "bars_distribution").rows() == [("wall", 200, "C8@200")]
    assert "b" not in members


def test_each_kind_in_one_table_takes_the_thickness_in_its_own_way(text, read):
    table = "编号,构件类型,墙厚,墙肢长度,端部纵筋\nA,墙肢,200,3000,6C14\nB,边缘构件,250,4000,\nC,墙,300,,\nD,梁,,,\n"
    members = read(text(table)).members
    assert members.select("id", "b", "h", "pier_length", "bars_top", "bars_bottom").rows() == [
        ("A", 200, 3000, None, "6C14", "6C14"),
        ("B", 250, None, 4000, None, None),
        ("C", None, 300, None, None, None),
        ("D", None, None, None, None, None),
    ]


def test_a_table_of_coupling_beams(text, read):
    intake = read(text(COUPLING_BEAMS))
    assert intake.problems == []
    assert intake.members.select("id", "storey", "kind", "bars_side", "web_horizontal", "bars_diagonal").rows() == [
        ("LL1", "2~9", "coupling_beam", None, None, None),
        ("LL1", "10~16", "coupling_beam", None, "C12@200", None),
        ("LL(JX)3", "3", "coupling_beam", "G8C12", None, "2C16"),
        ("AL1", "2~9", "beam", None, None, None),
    ]


def test_a_frame_beam_may_not_give_side_bars_by_spacing(text, read):
    (problem,) = read(text("编号,腰筋,拉筋\nKL1,C12@200,A6\n")).problems
    assert (problem.severity, problem.column) == ("error", "腰筋")


def test_marks_of_boundary_elements(read):
    members = read([{"id": mark} for mark in ("YBZ1", "3F-GBZ2a", "YJZ3", "gdz4", "GZ5")]).members
    assert members.select("kind", "boundary_type", "boundary_shape").rows() == [
        ("boundary", "constrained", None),
        ("boundary", "ordinary", None),
        ("boundary", "constrained", "corner"),
        ("boundary", "ordinary", "end_column"),
        ("column", None, None),
    ]


@pytest.mark.parametrize("headers", ["标高,层号", "层号,标高"])
def test_levels_give_way_to_storeys(text, read, headers):
    cells = {"标高": "9.0~15.0", "层号": "4~5"}
    row = ",".join(cells[header] for header in headers.split(","))
    intake = read(text(f"编号,{headers}\nYBZ1,{row}\n"))
    assert intake.problems == []
    assert intake.members["storey"].to_list() == ["4~5"]


@pytest.mark.parametrize(
    ("layout", "kind"), [("walls", "pier"), ("boundaries", "boundary"), ("coupling_beams", "coupling_beam")]
)
def test_a_template_reads_back_alike_in_both_languages(read, tmp_path, layout, kind):
    vocabulary = vocabulary_of(open_rulebook(Library(), "gb50010-2010").book)
    rows = []
    for lang in ("en", "zh"):
        path = tmp_path / f"{lang}.xlsx"
        path.write_bytes(template_workbook(vocabulary, layout, lang))
        intake = read(path)
        assert intake.problems == []
        assert intake.members.select("kind", "b").rows() == [(kind, 250)]
        rows.append(intake.members.drop("_file").to_dicts())
    assert rows[0] == rows[1]
