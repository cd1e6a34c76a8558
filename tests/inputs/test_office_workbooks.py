"""Workbooks as engineers type them. Each planted mistake is worked out from its clause."""

import polars as pl
import pytest
import xlsxwriter

import checker

# In a row, | parts the cells.
SCHOOL = {
    "总说明": """结构设计总说明
1. 本工程为钢筋混凝土框架结构，地上5层，房屋高度18.6m。
2. 混凝土强度等级：基础C35，柱C35，梁、板C30，垫层C15。
3. 框架抗震等级为二级，剪力墙抗震等级为二级，安全等级一级。""",
    "梁": """二层框架梁配筋表
说明：钢筋HRB400，环境类别一类
序号|梁编号|截面(mm)|跨度|板厚(mm)|M支座/kN·m|M跨中/kN·m|Vmax/kN|支座负筋|跨中底筋|加密区箍筋|非加密区箍筋|是否满足
1|KL1|300×600|6.6|120|210|150|160|4Φ22|4Φ20|Φ8@100(2)|Φ8@200(2)|满足
2|KL2|300×600|6.6|120|200|140|150|4Φ22|4Φ20|Φ8@150(2)|Φ8@200(2)|满足
小计|||13.2
3|KL3|250×550|6|120|120|190|130|3Φ20|2Φ18|Φ8@100(2)|Φ8@200(2)|满足
4|L1|200×450|4.5|120|0|60|55|2Φ14|3Φ16|Φ8@200(2)|Φ8@200(2)|满足
合计|4""",
    "竖向构件": """一、柱
柱名|截面尺寸||柱高H(m)|内力设计值|||纵筋|||箍筋|位置
|b|h||N(kN)|柱顶弯矩|柱底弯矩|角筋|b边中部筋|h边中部筋||
KZ1|600|600|3.9|2600|-180|90|4C25|2C22|2C22|C10@100(4×4)|角柱
KZ2|500|500|3.9|3600|60|80|4C25|2C22|2C22|C10@100(4×4)|中柱

二、墙
构件编号|部位|厚度|长度|层高H(mm)|水平筋|竖向筋|轴压比
Q1|底部加强区|250|2400|3000|C10@200(2排)|C10@200(2排)|0.3
Q2|一般部位|250|2000|3000|C8@250(2排)|C10@200(2排)|0.3""",
    "板": """板块编号|板厚h(mm)|弯矩设计值(kN·m/m)||实配钢筋|
||跨中|支座|板底|板面
B1|120|5.5|7.5|C8@150|C8@150
B2|120|22|7.5|C8@200|C8@150
注：保护层15mm""",
}
CHECKS = ["hoop_spacing", "flexure", "axial_ratio", "wall_horizontal_steel"]


def rows_of(text):
    return [line.split("|") for line in text.split("\n")]


@pytest.fixture(scope="module")
def school(tmp_path_factory):
    path = tmp_path_factory.mktemp("office") / "school.xlsx"
    with xlsxwriter.Workbook(path, {"strings_to_numbers": True}) as book:
        for title, text in SCHOOL.items():
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows_of(text)):
                sheet.write_row(number, 0, row)
    return checker.check(path, "gb50010-2010", only=CHECKS)


def test_the_planted_mistakes_are_found_and_no_others(school):
    found = school.results.filter(pl.col("status").is_in(["fail", "advisory"]))
    assert set(found.select("member", "check").rows()) == {
        ("KL2", "hoop_spacing"),  # 150 > 100, Table 11.3.6-2
        ("KL3", "flexure"),  # 360 × 509 × 550 = 101 kN·m is under 190, whatever the cover
        ("KZ2", "axial_ratio"),  # 3600e3 / (16.7 × 500²) = 0.86 > 0.75
        ("Q2", "wall_horizontal_steel"),  # 2 × 50.3 / 250² = 0.16 % < 0.25 %
        ("B2", "flexure"),  # 360 × 251 × 101 = 9.1 kN·m is under 22
    }
    assert set(school.results["member"]) == {"KL1", "KL2", "KL3", "L1", "KZ1", "KZ2", "Q1", "Q2", "B1", "B2"}


def test_the_warnings_are_few_and_name_no_option(school):
    assert [problem.severity for problem in school.problems] == ["warning"] * 3  # the notes, metres, end moments
    assert not any("--" in problem.message.zh for problem in school.problems)


@pytest.fixture
def members(workbook, read):
    def take(**sheets):
        return read(workbook({title: rows_of(text) for title, text in sheets.items()}))

    return take


def values(intake, field):
    if field not in intake.members:
        return [None] * intake.members.height
    return intake.members[field].to_list()


TABLE = "编号|b|h|纵筋\nKL1|300|600|\nKZ1|500|500|8Φ20"


@pytest.mark.parametrize(
    ("note", "field", "expected"),
    [
        ("混凝土：梁板C30、柱C35", "concrete", ["C30", "C35"]),
        ("混凝土C30，柱C40", "concrete", ["C30", "C40"]),
        ("部位|混凝土强度等级|保护层厚度(mm)\n梁|C30|25\n柱|C40|30", "cover", [25, 30]),
        ("抗震等级二级，耐火等级一级", "seismic_grade", ["2", "2"]),
        ("纵筋HRB500，箍筋HPB300", "steel", [None, "HRB500"]),
        ("混凝土C30，1~3层柱C40", "concrete", ["C30", None]),
        ("混凝土C30，地下室除外", "concrete", [None, None]),
        ("地下室：\n混凝土C35", "concrete", [None, None]),
        ("屋面：混凝土C30，环境类别二a类", "exposure", [None, None]),
        ("环境类别一类\n卫生间为二a类", "exposure", [None, None]),
        ("混凝土C30\n混凝土C35", "concrete", [None, None]),
        ("板柱-剪力墙结构", "system", [None, None]),
        ("基础：\n混凝土C40", "concrete", [None, None]),
        ("一、柱\n混凝土C40\n二、梁\n混凝土C30", "concrete", ["C30", "C40"]),
        ("二、主要材料：\n混凝土C30", "concrete", ["C30", "C30"]),
        ("1. 地基处理：\n换填\n2. 混凝土C30", "concrete", ["C30", "C30"]),
        ("一、基础\n混凝土C40\n二、上部做法\n混凝土C30", "concrete", ["C30", "C30"]),
        ("后浇带：\n混凝土C40", "concrete", [None, None]),
        ("柱：混凝土C40，保护层30", "cover", [None, 30]),
        ("基础混凝土C40，保护层40", "cover", [None, None]),
        ("柱混凝土C40，梁混凝土C30，保护层25", "cover", [25, 25]),
        ("混凝土C35，仅用于柱", "concrete", [None, None]),
        ("除柱外，混凝土C40", "concrete", [None, None]),
        ("除注明外，混凝土C40", "concrete", ["C40", "C40"]),
        ("混凝土C30，不含柱", "concrete", ["C30", None]),
        ("柱C35/C40", "concrete", [None, None]),
        ("钢筋HRB400，纵筋一级钢", "steel", [None, None]),
        ("抗震等级三级。大跨度框架为二级", "seismic_grade", [None, None]),
        ("裙房：框架结构，房屋高度12m", "building_height", [None, None]),
    ],
)
def test_a_general_note_fills_only_what_it_surely_means(members, note, field, expected):
    intake = members(总说明=note, 构件=TABLE)
    assert values(intake, field) == expected
    assert all(problem.severity == "warning" for problem in intake.problems)


def test_only_a_fact_of_the_whole_building_reaches_another_sheet(members):
    intake = members(梁="框架结构，混凝土C30\n梁号|b|h\nKL1|300|600", 柱="柱号|b|h\nKZ1|500|500")
    assert intake.members.select("system", "concrete").rows() == [("frame", "C30"), ("frame", None)]


def test_a_cell_or_a_remark_outranks_a_note(members):
    intake = members(梁="混凝土C30\n梁号|b|h|砼等级|备注\nKL1|300|600|C40|\nKL2|300|600||改用C25\nKL3|300|600||")
    assert values(intake, "concrete") == ["C40", None, "C30"]


def test_a_note_that_outranks_a_different_setting_says_so(text, read):
    path = text("说明：混凝土C30，环境类别一类，抗震等级二级\n梁号,b,h,砼等级\nKL1,300,600,C40\nKL2,300,600,\n")
    intake = read(path, shared={"concrete": "C35", "exposure": "1", "cover": "20"})
    assert values(intake, "concrete") == ["C40", "C30"]
    (problem,) = intake.problems
    assert (problem.severity, problem.row) == ("warning", 1)
    assert problem.message.en.startswith("For KL2, ")
    assert "is C30 by this note, so the setting concrete=C35 was not used" in problem.message.en


def test_the_note_of_one_table_does_not_reach_the_next(members):
    intake = members(表="梁：混凝土C30\n梁号|b|h\nKL1|300|600\n\n梁号|截面|跨度(m)\nKL2|300×600|6")
    assert values(intake, "concrete") == ["C30", None]


def test_the_notes_of_a_csv_are_read(text, read):
    intake = read(text("说明：混凝土C30,,\n梁号,b,h\nKL1,300,600\n注：环境类别一类,,\n"))
    assert intake.members.select("concrete", "exposure").rows() == [("C30", "1")]


def test_support_moments_hog_unless_their_signs_are_mixed(read):
    assert values(read([{"梁号": "KL1", "左支座弯矩": 120}]), "M") == [-120e6, None]
    mixed = read([{"梁号": "KL1", "左支座弯矩": 120}, {"梁号": "KL2", "左支座弯矩": -120}])
    assert [problem.member for problem in mixed.problems] == ["KL1"]
    two_columns = read([{"梁号": "KL1", "左支座弯矩": -120, "右支座弯矩": 80}])
    assert [problem.column for problem in two_columns.problems] == ["右支座弯矩"]


def test_a_loose_header_takes_nothing_from_a_table_that_was_whole_without_it(read):
    beam = {"编号": "L1", "类型": "梁", "b": 250, "h": 500, "混凝土": "C30"}
    others = {"梁类型": "框架梁", "厚": 120, "强度等级": "HRB400", "结构形式": "现浇", "用途": "办公", "跨": 1}
    intake = read([beam | others])
    assert {problem.severity for problem in intake.problems} == {"warning"}
    assert [values(intake, name) for name in ("h", "concrete", "l0")] == [[500], ["C30"], [None]]
    assert values(read([{"编号": "L1", "梁类型": "悬挑梁", "强度等级": "C35"}]), "support") == ["cantilever"]


def test_half_of_the_stirrups_does_not_refuse_the_row(read):
    intake = read([{"梁号": "KL1", "弯矩": 120, "加密区箍筋": "C8@100(2)"}])
    assert values(intake, "M") == [120e6]
    assert [(problem.column, problem.member) for problem in intake.problems] == [("加密区箍筋", None)]
    wider = read([{"梁号": "KL1", "箍筋": "C8@100(2)", "非加密区间距": 200}])
    assert [(problem.column, problem.severity) for problem in wider.problems] == [("非加密区间距", "error")]


def test_the_bars_of_the_short_span_are_not_put_along_a_longer_x(read):
    panel = {"板厚": 120, "板底短向配筋": "C12@100", "板底长向配筋": "C8@200", "X向跨中弯矩": 20}
    spans = {"B1": (6000, 3000), "B2": (3000, 6000)}
    intake = read([panel | {"板号": name, "X向跨长": x, "Y向跨长": y} for name, (x, y) in spans.items()])
    assert {problem.member for problem in intake.problems} == {"B1"}


def test_a_note_directly_below_a_table_is_not_the_caption_of_the_next(members):
    intake = members(表="梁号|b|h|弯矩\nKL1|300|600|5\n注：混凝土C40\n柱号|b|h|轴力\nKZ1|500|500|6")
    assert values(intake, "concrete") == ["C40", None]


def test_an_unread_column_of_forces_allows_a_failure_but_no_pass():
    beam = {"kind": "beam", "b": 300, "h": 600, "concrete": "C30", "bars_bottom": "3C18", "a_bottom": 40}
    rows = [
        beam | {"id": "A", "M": 100, "地震弯矩": 300},
        beam | {"id": "B", "M": 230, "地震弯矩": 300},
        beam | {"id": "C", "M": 100},
    ]
    audit = checker.check(rows, "gb50010-2010", only="flexure")
    assert dict(audit.results.select("member", "status").rows()) == {"A": "incomplete", "B": "fail", "C": "pass"}
    assert audit.exit_code == 2


def test_a_support_moment_that_fits_no_section_is_reported(read):
    intake = read([{"梁号": "KL1", "截面部位": "跨中", "支座弯矩": 120}])
    assert [(problem.column, problem.severity) for problem in intake.problems] == [("支座弯矩", "error")]


def test_a_harmless_column_does_not_stop_its_table(read):
    intake = read([{"梁号": "KL1", "箍筋肢距": 200, "剪跨比": 3, "备注": "边梁", "说明": "见详图"}])
    assert [(problem.column, problem.severity) for problem in intake.problems] == [("箍筋肢距", "warning")]
    assert intake.members.height == 1


def test_no_field_is_suggested_for_a_word_that_means_something_else(read):
    headers = ["梁长", "箍筋肢距", "支座正弯矩", "单侧纵筋", "面荷载", "混凝土龄期", "Hw", "weight"]
    intake = read([{"梁号": "KL1"} | dict.fromkeys(headers, 1)])
    assert len(intake.problems) == len(headers)
    assert [problem.column for problem in intake.problems if "nearest" in problem.message.en] == []
