"""The user's workbook with the findings marked. The copy is read back with ElementTree, not with the writer's code."""

import io
import re
import zipfile
from typing import NamedTuple
from xml.etree import ElementTree

import pytest
import xlsxwriter
import xlwt
from python_calamine import CalamineWorkbook

import checker
from checker.base.errors import RccheckError
from checker.report.marking.workbook import mark_workbook
from checker.report.model.options import ReportContext

CODE = "gb50010-2015"
CHECKS = "flexure,hoop_spacing,clear_spacing,side_bars,proportions,cover,min_reinforcement,water_binder"
RED, BLUE, YELLOW = "FF9B97", "A7D3F7", "FFD75B"
USERS_GREEN = "00B050"
SHARED = {"exposure": "1", "cover": 20, "system": "frame", "seismic_grade": 2, "concrete": "C30"}
# 3C20 in 250×500 resists 141 kN·m and 2C20 97 kN·m. Grade 2 allows hoops at 100 mm.
BEAMS = [
    ["KL1", "250×500", "2C20", "3C20", "3C20", "3C20", "C8@100/200(2)", "G2C12", -100, 100, -100],
    ["KL2", "〃", "2C20", "3C20", "3C20", "3C20", "C8@150/200(2)", "G2C12", -100, 100, -100],
    ["KL3", "〃", "2C20", "3C20", "3C20", "3C20", "C8@100/200(2)", "G2C12", -100, 100, -170],
    ["KL4", "〃", "2C20", "", "3C20", "3C20", "C8@100/200(2)", "G2C12", -120, 100, -100],
    ["KL5", "〃", "2C20", "3C20", "3C20", "3C2O", "C8@100/200(2)", "G2C12", -100, 100, -100],
    ["KL6", "〃", "2C20", "3C20", "3C20", "3C20", "", "G2C12", -100, 100, -100],
    ["KL7", "〃", "2C20", "3C20", "3C20", "3C20", "", "G2C12", -100, 100, -100],
]


class Marked(NamedTuple):
    colours: dict[str, str]
    comments: dict[str, str]


def read_marks(path, sheet=1):
    with zipfile.ZipFile(path) as package:
        styles = ElementTree.fromstring(package.read("xl/styles.xml"))
        fills = [fill.find(".//{*}fgColor") for fill in styles.find("{*}fills")]
        colours = {}
        for cell in ElementTree.fromstring(package.read(f"xl/worksheets/sheet{sheet}.xml")).iterfind(".//{*}c"):
            colour = fills[int(styles.find("{*}cellXfs")[int(cell.get("s", 0))].get("fillId"))]
            if colour is not None:
                colours[cell.get("r")] = colour.get("rgb")[2:]
        links = package.read(f"xl/worksheets/_rels/sheet{sheet}.xml.rels").decode()
        (name,) = re.findall(r"comments\d+\.xml", links)
        entries = ElementTree.fromstring(package.read(f"xl/{name}")).findall(".//{*}comment")
        comments = {entry.get("ref"): "".join(entry.itertext()) for entry in entries}
        (name,) = re.findall(r"vmlDrawing\d+\.vml", links)
        assert len(ElementTree.fromstring(package.read(f"xl/drawings/{name}")).findall("{*}shape")) == len(entries)
    return Marked(colours, comments)


def mark(files, out, only=CHECKS, lang="en", **options):
    audit = checker.check(files, CODE, only=only, shared=SHARED, **options)
    return audit, mark_workbook(audit, ReportContext(), out, lang)


def write_beams(book):
    sheet = book.add_worksheet("梁")
    sheet.merge_range("A1:K1", "二层梁配筋表")
    for column, header in {
        "A": "梁号",
        "B": "截面",
        "C": "上部通长筋",
        "F": "下部纵筋",
        "G": "箍筋",
        "H": "腰筋",
    }.items():
        sheet.merge_range(f"{column}2:{column}3", header)
    sheet.merge_range("D2:E2", "上部纵筋")
    sheet.write_row("D3", ["左支座", "右支座"])
    sheet.merge_range("I2:K2", "弯矩")
    sheet.write_row("I3", ["左支座", "跨中", "右支座"])
    for row, cells in enumerate(BEAMS, 3):
        sheet.write_row(row, 0, cells)
    sheet.merge_range("G9:G10", "C8@200(2)")
    sheet.write("G5", BEAMS[1][6], book.add_format({"bg_color": f"#{USERS_GREEN}", "bold": True}))
    sheet.write_formula("J4", "=50*2", None, 100)
    sheet.write_comment("G5", "王工：已核")
    sheet.write_comment("A4", "边梁")
    sheet.insert_textbox("M2", "校对")
    sheet.set_column("B:H", 14)
    sheet.set_landscape()


def write_transposed(book):
    sheet = book.add_worksheet("板")
    lines = [
        ["id", "B1", "B2", "B2", "B2"],
        ["storey", 1, 1, 2, 3],
        ["kind", "slab", "同左", "同左", "同左"],
        ["h", 120, 120, 120, "厚"],
        ["bars_bottom", "C8@150", "C8@150", "C6@200", "C8@150"],  # 0.2 % is 240 mm², and C6@200 has 141
        ["water_binder", 0.7, 0.5, 0.5, 0.5],  # at most 0.6
    ]
    for row, cells in enumerate(lines, 1):
        sheet.write_row(row, 1, cells)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("marked")
    with xlsxwriter.Workbook(folder / "original.xlsx") as book:
        write_beams(book)
        write_transposed(book)
        book.add_worksheet("封面").write("A1", "某工程")
    (folder / "before").write_bytes((folder / "original.xlsx").read_bytes())
    mark(folder / "original.xlsx", folder / "marked.xlsx", lang="zh")
    return folder


def test_only_the_offending_cells_are_coloured(folder):
    colours, _ = read_marks(folder / "marked.xlsx")
    assert colours.pop("G5") == "FF9B96"  # red, over the user's own colour
    # The right support's bars; the through bars of an empty support; an unreadable cell; a merged cell of two beams.
    assert colours == {"E6": RED, "C7": RED, "F8": YELLOW, "G9": RED}


def test_a_comment_has_the_finding_its_clause_and_the_fix(folder):
    _, comments = read_marks(folder / "marked.xlsx")
    assert comments["G5"].startswith("王工：已核\n")
    assert comments["G5"].count("150 mm，应不大于 100 mm") == 1
    assert all(text in comments["G5"] for text in ("左支座、跨中、右支座", "第 11.3.6 条", "→ C8@100/200(2)"))
    assert all(member in comments["G9"] for member in ("KL6", "KL7"))
    assert "3C2O" in comments["F8"]
    assert comments["A4"] == "边梁"
    assert "红色" in comments["A2"]


def test_members_in_columns_are_told_apart_though_they_share_a_name(folder):
    colours, comments = read_marks(folder / "marked.xlsx", sheet=2)
    assert colours == {"E6": RED, "F5": YELLOW, "C7": BLUE}
    assert "0.7" in comments["C7"]


def test_all_else_is_kept(folder):
    assert (folder / "original.xlsx").read_bytes() == (folder / "before").read_bytes()
    with zipfile.ZipFile(folder / "original.xlsx") as old, zipfile.ZipFile(folder / "marked.xlsx") as new:
        changed = {name for name in old.namelist() if old.read(name) != new.read(name)}
        assert changed == {
            *("[Content_Types].xml", "xl/styles.xml", "xl/comments1.xml", "xl/drawings/vmlDrawing1.vml"),
            *("xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml"),
        }
        old_sheet, new_sheet = (
            re.sub(r' s="\d+"', "", ElementTree.canonicalize(package.read("xl/worksheets/sheet1.xml").decode()))
            for package in (old, new)
        )
    assert old_sheet == new_sheet


def test_marking_again_changes_nothing_and_the_results_are_the_same(folder):
    again, _ = mark(folder / "marked.xlsx", folder / "twice.xlsx", lang="zh")
    original = checker.check(folder / "original.xlsx", CODE, only=CHECKS, shared=SHARED)
    assert again.results.drop("file").equals(original.results.drop("file"))
    for sheet in (1, 2):
        assert read_marks(folder / "twice.xlsx", sheet) == read_marks(folder / "marked.xlsx", sheet)


def test_a_finding_that_is_gone_gives_back_the_users_colour_and_comment(folder):
    mark(folder / "marked.xlsx", folder / "clean.xlsx", only="clear_spacing")
    colours, comments = read_marks(folder / "clean.xlsx")
    assert colours == {"G5": USERS_GREEN, "F8": YELLOW}
    assert comments["G5"] == "王工：已核"
    assert comments.keys() == {"A2", "A4", "G5", "F8"}


def test_a_csv_with_separate_forces_becomes_a_new_workbook(schedule, tmp_path):
    beam = {"id": "007", "kind": "beam", "b": 250, "h": 700, "bars_bottom": "2C20", "bars_top": "2C14"}
    beam |= {"bars_side": "无", "stirrups": "C8@100(2)", "note": "=1+1"}
    forces = schedule({"id": "007", "case": "A", "M": 50}, {"id": "007", "case": "B", "M": 200}, name="forces.csv")
    _, notice = mark(schedule(beam), tmp_path / "out.xlsx", only="flexure,side_bars", forces=forces)
    colours, comments = read_marks(tmp_path / "out.xlsx")
    assert colours == {"E2": RED, "G2": RED}
    assert "007 (B)" in comments["E2"]
    assert "formats and formulas are kept only" in notice.warnings[0].en
    rows = CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_name("members").to_python()
    assert rows == [list(beam), list(beam.values())]


def test_the_files_that_are_not_marked_are_named(folder, schedule, tmp_path):
    other = schedule({"id": "B9", "kind": "slab", "h": 120})
    _, notice = mark([other, folder / "original.xlsx"], tmp_path / "out.xlsx", only="water_binder")
    (warning,) = notice.warnings
    assert f"a copy of {folder / 'original.xlsx'} only, not of {other}." in warning.en


def test_an_xls_keeps_what_is_struck_out(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("板")
    struck = xlwt.easyxf("font: struck_out on")
    for column, cells in enumerate([("id", "B1", "B2"), ("kind", "slab", "slab"), ("h", 120, 120)]):
        sheet.write(0, column, cells[0])
        sheet.write(1, column, cells[1], struck)
        sheet.write(2, column, cells[2])
    book.save(tmp_path / "old.xls")
    mark(tmp_path / "old.xls", tmp_path / "out.xlsx", only="cover")
    assert checker.check(tmp_path / "out.xlsx", CODE, only="cover").members["id"].to_list() == ["B2"]


def test_a_workbook_with_macros_keeps_its_ending(folder, tmp_path):
    file = io.BytesIO()
    with zipfile.ZipFile(folder / "original.xlsx") as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            plain = b"openxmlformats-officedocument.spreadsheetml.sheet.main"
            new.writestr(name, old.read(name).replace(plain, b"ms-excel.sheet.macroEnabled.main"))
    (tmp_path / "macros.xlsm").write_bytes(file.getvalue())
    with pytest.raises(RccheckError, match=r"must end in \.xlsm"):
        mark(tmp_path / "macros.xlsm", tmp_path / "out.xlsx", only="cover")
    assert not (tmp_path / "out.xlsx").exists()


def test_the_command_writes_the_copy_but_never_over_its_input(rccheck, folder, tmp_path):
    original = folder / "original.xlsx"
    assert "is an input" in rccheck("check", original, "--mark", original).err
    done = rccheck(
        "check",
        original,
        "--code",
        CODE,
        "--only",
        "water_binder",
        "--set",
        "exposure=1",
        "--mark",
        tmp_path / "out.xlsx",
    )
    assert "advisories 1 (blue), input errors 2 (yellow)" in " ".join(done.err.split())
    assert read_marks(tmp_path / "out.xlsx", sheet=2).colours["C7"] == BLUE
