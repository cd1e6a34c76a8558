"""Piers, joints, coupling beams and round columns in program output, and the files of a folder read together.

The blocks are invented. Expected values are as they print them.
"""

from pathlib import Path

import polars as pl
import pytest

import checker
from checker.inputs.files.programs import merging
from checker.inputs.vocabulary import vocabulary_of

CODE = "gb50010-2010"
SATWE = Path(__file__).parent / "program_output" / "WPJ2.OUT"
SCALES = {"N": 1e3, "V": 1e3, "M": 1e6, "N_gravity": 1e3, "rho_vertical_required": 0.01}
SCALES |= {"rho_horizontal_required": 0.01}
RULER = "  " + "-" * 40 + "\n"
YJK_BANNER = """设计结果输出文件  盈建科
     Ncm   V-D   X-E
       1  1.30    --
       2  1.30  1.40
     *   第 7 层(标准层2)构件配筋设计及验算   *
"""
FLANGED_PIER = """  N-WC=4 (I=11 J=12) B*H*U*T*D*F*Lwc(m)=0.25*3.00*0.90*0.20*0.00*0.00*3.30,形心距上端距离1.3m
  Cover= 15(mm) aa=200(mm) Nfw=3 Nfw_gz=2 Rcw=40.0 Fy=360 Fyv=360 Fyw=360 Rwv=0.30
  砼墙 外墙 加强区
  (  2)M=  1500.0 V=   400.0 λw= 1.339
       Nu=  -3000.0 Uc=0.18
  (  2)Mx=  2100.0 My=     0.0 N=   -500.0 AsSTop=   800.0
  (  1)Mx=   900.0 My=     0.0 N=  -3400.0 AsETop=     0.0
  (  2)V=   560.0 N=  -2500.0 Ash=   150.0 AshCal=    90.0 Rsh= 0.30
  面外设计结果(每延米单侧计算配筋面积)：
  Left-Up:    (  1)M=   -41.0 N=   -0.0 As=500(mm2)
  Left-Left:  (  1)M=   -31.0 N=   -0.0 As=450(mm2)
  **整体稳定验算超限 (  1)N=  -9000 > 1.2*Ec*Imin/h/h=   8000
"""
DIAGONAL_BEAM = """  N-B=9 (I=13, J=14)(1)B*H(mm)=300*600
  Lb=1.20(m) Cover= 20(mm) Nfb=2 Nfb_gz=2 Rcb=40.0 Fy=360 Fyv=360
  砼梁 连梁 矩形 交叉斜筋
              -1-    -2-    -3-
  -M(kNm)    -200      0   -210
  LoadCase   (  2)  (  0)  (  2)
  Top Ast     700      0    720
  +M(kNm)     190      0    180
  LoadCase   (  2)  (  0)  (  2)
  Btm Ast     700    500    720
  V(kN)       600    590    580
  LoadCase   (  2)  (  2)  (  2)
  Asv         200    200    200
  VXJ(kN)     600    590    580
  LoadCase   (  2)  (  2)  (  2)
  AsXJ        990    980    970
"""
STEEL_COLUMNS = "".join(
    f"  N-C={number} (2)B*H*U(mm)=10*400*200\n  钢柱\n  (  1)N= -5.0 F1= 9.0\n{RULER}" for number in (1, 2)
)
YJK = YJK_BANNER + RULER.join([FLANGED_PIER, DIAGONAL_BEAM, STEEL_COLUMNS])


def values(members, field, **where):
    """The distinct values of a field, in the units of the file."""
    return {round(value / SCALES.get(field, 1), 3) for value in members.filter(**where)[field].drop_nulls()}


def facts(members, member, *fields):
    (row,) = members.filter(id=member).select(fields).unique().rows()
    return row


@pytest.fixture(scope="module")
def satwe(read):
    return read(SATWE).members


@pytest.fixture(scope="module")
def yjk_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("yjk") / "wpj7.out"
    path.write_text(YJK, encoding="gbk")
    return path


@pytest.fixture(scope="module")
def yjk(read, yjk_file):
    return read(yjk_file)


def test_a_plain_pier(satwe):
    fields = ["kind", "b", "h", "pier_height", "a_bottom", "N_gravity", "shear_span_ratio", "strengthened_zone"]
    assert facts(satwe, "WC-1", *fields) == ("pier", 200, 3000, 3600, 200, 2e6, 1.071, False)
    assert satwe.filter(id="WC-1", case="1").select("M", "N", "As_end_required").rows() == [(100e6, 2400e3, 0)]
    assert values(satwe, "V", id="WC-1", case="36", N=1800e3) == {300}
    assert values(satwe, "rho_horizontal_required", id="WC-1") == {0.25}


def test_a_flanged_pier(yjk):
    fields = ["b", "h", "bf_top", "hf_top", "bf_bottom", "strengthened_zone", "seismic_grade", "seismic_grade_forces"]
    assert facts(yjk.members, "WC-4", *fields) == (250, 3000, 900, 200, None, True, "2", "3")
    assert values(yjk.members, "M", id="WC-4", As_top_required=800, seismic=True) == {-2100}
    assert values(yjk.members, "M", id="WC-4", As_bottom_required=0, seismic=False) == {900}


def test_a_basement_wall_s_steel_for_earth_pressure_is_a_ratio_of_its_web(yjk):
    """2 × 500 and 2 × 450 mm² a metre in a 250 mm wall. The moments out of its plane are not read as its own."""
    assert values(yjk.members, "rho_vertical_required", id="WC-4") == {0.3, 0.4}
    assert values(yjk.members, "rho_horizontal_required", id="WC-4") == {0.3, 0.36}
    assert values(yjk.members, "M", id="WC-4") == {-2100, 900}


def test_a_coupling_beam_with_diagonal_bars(yjk):
    assert facts(yjk.members, "B-9", "kind", "diagonal_form", "forces_amplified") == ("coupling_beam", "crossed", True)
    assert values(yjk.members, "As_diagonal_required", id="B-9") == {990, 980, 970}


def test_a_joint_has_a_row_for_each_direction(satwe):
    rows = satwe.filter(id="J-1").select("kind", "section", "b", "h", "V", "N", "seismic", "Asv_zone_required")
    assert sorted(rows.rows()) == [
        ("joint", "x", 400, 500, 420e3, 1100e3, True, 110),
        ("joint", "y", 500, 400, 310e3, 1210e3, True, 110),
    ]


def test_a_column_s_length_factor_and_shear_span_ratio(satwe):
    assert facts(satwe, "C-1", "l0", "l0_out", "lambda_program") == (4500, 4500, 3.93)


def test_a_round_column_takes_the_resultant_forces(satwe):
    assert facts(satwe, "C-2", "diameter", "b", "l0") == (600, None, 4500)
    assert values(satwe, "M", id="C-2") == {200, 50}
    assert values(satwe, "V", id="C-2") == {150}
    assert values(satwe, "As_all_required", id="C-2") == {2400, 2404}


def test_members_that_are_not_read_are_counted_and_named(yjk):
    assert [(entry.key, entry.count) for entry in yjk.unread] == [("other_columns", 2)]
    assert any("2 in all (C-1~2)" in problem.message.en for problem in yjk.problems)


def test_a_note_names_its_member_and_its_check(read, text, yjk):
    note = " ** 节点域抗剪超限\r\n N-C=   1 ( 36)Vjx=  310. > FFC=0.35*FC*B*H=  300.\r\n"
    before, line, after = SATWE.read_bytes().decode("gbk").partition("Asvjy=")
    rest_of_line, _, after = after.partition("\n")
    members = read(text(before + line + rest_of_line + "\n" + note + after, "WPJ2.OUT", "gbk")).members
    notes = pl.concat([frame.select("id", "kind", "program_note_check") for frame in (members, yjk.members)])
    assert sorted(notes.drop_nulls().rows()) == [
        ("B-2", "beam", "shear_section"),
        ("J-1", "joint", "shear_section"),
        ("WC-4", "pier", "wall_stability"),
    ]


def test_every_kind_of_note_names_a_check_that_exists(yjk_file):
    book = checker.check(yjk_file, only="program_limits").book
    layouts = vocabulary_of(book).layouts
    assert {kind.check for kind in layouts["design_output"].program.note_kinds} <= set(book.checks)


def test_a_pier_that_is_cut_short_is_an_error(read, text):
    intake = read(text(YJK_BANNER + DIAGONAL_BEAM + RULER + FLANGED_PIER.partition("  (  2)V=")[0], "wpj7.out", "gbk"))
    assert [problem.member for problem in intake.problems if problem.severity == "error"] == ["WC-4"]
    assert [(entry.key, entry.count) for entry in intake.unread] == [("damaged_blocks", 1)]


def test_drawn_members_meet_the_required_steel(yjk_file):
    """4C16 = 804 mm², C10@200 twice in 250 mm = 0.314 %, and 2C25 = 982 mm²."""
    pier = {"id": "Q1", "model_id": "WC-4", "kind": "pier", "b": 250, "h": 3000, "bars_top": "4C16"}
    pier |= {"bars_bottom": "4C16", "web_vertical": "C12@200", "web_horizontal": "C10@200"}
    beam = {"id": "LL1", "model_id": "B-9", "b": 300, "h": 600, "bars_top": "3C18", "bars_bottom": "3C18"}
    beam |= {"bars_diagonal": "2C25"}
    audit = checker.check([pier, beam], CODE, forces=yjk_file, only="required_steel,required_stirrups")
    decided = audit.results.filter(pl.col("status").is_in(["pass", "fail"]))
    assert sorted(decided.select("member", "check", "status", pl.col("demand").round(1)).rows()) == [
        ("LL1", "required_steel", "fail", 990),
        ("Q1", "required_steel", "pass", 800),
        ("Q1", "required_stirrups", "fail", 887.5),
    ]


def satwe_storey(level, case, arm):
    """A beam, 500 mm deep, whose seven inner stations need steel at this lever arm under this combination."""
    areas = [400, 500, 600, 700, 800, 900, 1000, 1100, 1200]

    def row(label, cells):
        return label + "".join(f"{cell:>8}" for cell in cells) + "\n"

    lines = f"SATWE 配筋、验算输出文件\n | 第 {level} 层配筋、验算 |\n N-B=   1 (I= 1, J= 2) ( 1)B*H(mm)=  250*  500\n"
    lines += " Lb= 5.00 Cover= 20 Nfb= 2 Rcb= 30.0 Fy= 360. Fyv= 360.\n 梁属性：混凝土梁 框架梁\n"
    lines += row("", [f"-{station}-" for station in "I1234567J"])
    lines += row("-M(kNm)", [round(-area * 360 * arm / 1e6) for area in areas]) + row("LoadCase", [f"({case})"] * 9)
    lines += row("Top Ast", areas) + row("+M(kNm)", [0] * 9) + row("LoadCase", ["(0)"] * 9) + row("Btm Ast", [300] * 9)
    lines += row("Shear", [50] * 9) + row("LoadCase", [f"({cited})" for cited in (3, 3, 3, 20, 20, 30, 30, 40, 40)])
    return lines + row("Asv", [30] * 9) + RULER


def test_the_files_of_a_folder_share_their_combinations_and_warnings(read, text, monkeypatch):
    """A lever arm of 570 mm in a 500 mm beam shows γRE. Ample steel shows an ordinary combination only before it."""
    monkeypatch.setattr(merging, "_MOST_ROWS", 40)
    storeys = [(1, 12, 430), (2, 30, 570), (3, 40, 430)]
    paths = [text(satwe_storey(*storey) + STEEL_COLUMNS, f"WPJ{storey[0]}.OUT", "gbk") for storey in storeys]
    intake = read(paths)
    settled = intake.members.filter(pl.col("_reading").is_null()).select("case", "seismic").drop_nulls()
    assert set(settled.rows()) == {("3", False), ("12", False), ("30", True)}
    assert set(intake.members.select("storey", "_file").rows()) == {(path.stem[-1], str(path)) for path in paths}
    warnings = [problem.message.en for problem in intake.problems]
    assert len(warnings) == 3
    assert any("combinations 20, 40." in warning for warning in warnings)
    assert any("6 in all (C-1~2 / 1, C-1~2 / 2, C-1~2 / 3)" in warning for warning in warnings)
