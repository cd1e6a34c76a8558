"""A cell is read as its user sees it, in every format of workbook."""

import itertools
import re
import shutil
import subprocess
import zipfile
from typing import NamedTuple

import pytest
import xlsxwriter
import xlwt

import checker
from checker.inputs.files.workbooks.number_formats import number_format
from checker.inputs.flaws import Flaw

CODE = "gb50010-2010"
needs_office = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice, which writes the files, is absent")


class Styled(NamedTuple):
    value: object
    format: str | int = "General"
    struck: bool = False


class Rich(NamedTuple):
    kept: str
    struck: str


class Formula(NamedTuple):
    text: str
    result: object = 0


def struck(*values):
    return [Styled(value, struck=True) for value in values]


def filled_cells(rows):
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if cell is not None:
                yield row, column, cell


def write_xlsx(path, rows, prepare=None, **options):
    with xlsxwriter.Workbook(path, options) as book:
        sheet = book.add_worksheet("s")
        for row, column, cell in filled_cells(rows):
            if isinstance(cell, Rich):
                sheet.write_rich_string(row, column, cell.kept, book.add_format({"font_strikeout": True}), cell.struck)
            elif isinstance(cell, Formula):
                sheet.write_formula(row, column, cell.text, None, cell.result)
            elif isinstance(cell, Styled):
                style = book.add_format({"num_format": cell.format, "font_strikeout": cell.struck})
                sheet.write(row, column, cell.value, style)
            else:
                sheet.write(row, column, cell)
        if prepare:
            prepare(book, sheet)
    return path


def write_xls(path, rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("s")
    for row, column, cell in filled_cells(rows):
        if isinstance(cell, Rich):
            sheet.write_rich_text(row, column, [cell.kept, (cell.struck, xlwt.easyfont("struck_out on"))])
        elif isinstance(cell, Formula) and str(cell.result).startswith("#"):
            sheet.row(row).set_cell_error(column, cell.result.replace("#N/A", "#N/A!"))
        elif isinstance(cell, Formula):
            sheet.write(row, column, xlwt.Formula(cell.text[1:]))
        elif isinstance(cell, Styled):
            sheet.write(row, column, cell.value, xlwt.easyxf(f"font: struck_out {cell.struck:d}", cell.format))
        else:
            sheet.write(row, column, cell)
    book.save(path)
    return path


def rewritten(path, change, rename=str):
    """The same package, with each sheet's XML changed."""
    with zipfile.ZipFile(path) as package:
        parts = {name: package.read(name) for name in package.namelist()}
    with zipfile.ZipFile(path, "w") as package:
        for name, content in parts.items():
            if "worksheets/" in name:
                content = change(content.decode()).encode()
            entry = zipfile.ZipInfo()
            entry.filename = rename(name)
            package.writestr(entry, content)
    return path


def with_prefixes(xml):
    xml = re.sub(r"<(/?)(\w+)", r"<\1x:\2", xml).replace("xmlns=", "xmlns:x=")
    return re.sub(r'<x:c (r="\w+")([^>/]*)', r"<x:c\2 \1", xml).replace('"', "'")


@pytest.fixture
def converted(tmp_path_factory):
    def convert(path, ending):
        profile = f"-env:UserInstallation={(tmp_path_factory.getbasetemp() / 'office').as_uri()}"
        folder = path.parent / "converted"
        command = ["soffice", profile, "--headless", "--convert-to", ending, "--outdir", folder, path]
        subprocess.run(command, check=True, capture_output=True)
        return folder / f"{path.stem}.{ending}"

    return convert


OFFICE_FORMS = [
    pytest.param(f"office {ending}", marks=[needs_office, pytest.mark.slow]) for ending in ("ods", "xls", "xlsx")
]


@pytest.fixture(params=["xlsx", "xlsm", "inline", "prefixes", "backslashes", "xls", *OFFICE_FORMS])
def save(request, tmp_path, converted):
    numbers = itertools.count()

    def write(rows):
        form = request.param
        stem = tmp_path / f"book{next(numbers)}"
        if form == "xls":
            return write_xls(stem.with_suffix(".xls"), rows)
        ending = ".xlsm" if form == "xlsm" else ".xlsx"
        path = write_xlsx(stem.with_suffix(ending), rows, constant_memory=form == "inline")
        if form == "prefixes":
            return rewritten(path, with_prefixes)
        if form == "backslashes":
            return rewritten(path, str, lambda name: name.replace("/", "\\"))
        if form.startswith("office"):
            return converted(path, form.split()[1])
        return path

    return write


def errors(intake):
    return [(p.row, p.column, p.message.en) for p in intake.problems if p.severity == "error"]


def warnings(intake):
    return [p.message.en for p in intake.problems if p.severity == "warning"]


def test_formats_that_show_another_value(save, read):
    rows = [
        ["id", "concrete", "l0", "M", "psi_q", "lap_percent", "legs"],
        [Styled(7, "000"), Styled(30, '"C"0'), Styled(6.3, '0.0"m"'), Styled(88400, "0.0,"), Styled(0.4, "0%")],
        [Styled(2, '"KL"0'), "C35", 4500, Styled(-61.26, "0.0_);[Red](0.0)"), 0.5, Styled(0.25, "0.00%")],
        ["C", "C35", Styled(4500, "#,##0"), Styled(0, '0;-0;"-"'), 0.5, Styled(50, '0"%"'), Styled(4, '0"肢"')],
        ["D", "C35", 4500, Styled(75, ";;;")],
        ["E", "C35", Styled(0.5, "0%")],
        [Styled(46024, 'm"月"d"日"'), "C35"],
    ]
    intake = read(save(rows))
    assert intake.members.select(rows[0]).rows() == [
        ("007", "C30", 6300, pytest.approx(88.4e6), pytest.approx(0.4), None, None),
        ("KL2", "C35", 4500, pytest.approx(-61.26e6), 0.5, 0.25, None),
        ("C", "C35", 4500, 0, 0.5, 0.5, 4),
    ]
    hidden, percent, date = errors(intake)
    assert hidden[:2] == (5, "M")
    assert "holds 75, but its number format shows something else (cell D5)" in hidden[2]
    assert percent == (6, "l0", "The unit “%” does not suit this field; use mm.")
    assert "into a date" in date[2]


def test_a_share_shown_as_a_percentage_fails_its_limit(tmp_path):
    """GB 55008 3.1.8 allows 0.10 % of chloride in exposure 3a."""
    head = ["id", "kind", "b", "h", "concrete", "exposure", "chloride"]
    rows = [[name, "beam", 300, 600, "C40", "3a", Styled(share, 10)] for name, share in (("A", 0.002), ("B", 0.0008))]
    results = checker.check(write_xlsx(tmp_path / "a.xlsx", [head, *rows]), only="chloride").results
    assert results.select("status", "demand").rows() == [("fail", pytest.approx(0.2)), ("pass", pytest.approx(0.08))]


@pytest.mark.parametrize(
    ("code", "value", "shown"),
    [
        ("0.00%", 0.00567, "0.567%"),
        ("0.0%;[Red]-0.0%", -0.07, "-7%"),
        ("0.0%", -0.07, "-7%"),
        ("0.0\\%", 0.5, "0.5%"),
        ("#,##0.0,,", 196_600_000, "196.6"),
        ('#,##0, "kN"', 1_500_000, "1500kN"),
        ('General" kN·m"', 12.5, "12.5kN·m"),
        ('G/通用格式"m"', 6, "6m"),
        ("[>=1000]0.0,;0", 2500, "2.5"),
        ("[>=1000]0.0,;0", 250, None),
        ('[=1]"是";[=0]"否"', 0, "否"),
        ("-0", 120, "-120"),
        ('"2C"@', "20", "2C20"),
        ("0;0", -5, Flaw.DISGUISED),
        ("0;", -5, Flaw.DISGUISED),
        (";;;", "4C25", Flaw.DISGUISED),
        ('0!.0,"万"', 12000, Flaw.DISGUISED),
        ('000"×"000', 250500, Flaw.DISGUISED),
        ("[h]:mm", 1.5, Flaw.DATE),
    ],
)
def test_what_a_format_shows(code, value, shown):
    assert not number_format(code).is_plain
    assert number_format(code).shown(value) == shown


@pytest.mark.parametrize(
    "code",
    [
        *("General", "@", "0", "0.00_ ", "#,##0.00", "0.00E+00", "##0.0E+0", "# ?/?", "# ??/16", "0.00;[Red]0.00"),
        *("0.00_);\\(0.00\\)", "+0.000;-0.000;0.000", "¥#,##0.00;¥-#,##0.00", "[DBNum1][$-804]General", '0"层"'),
        "+0.000;-0.000;±0.000",
        '_ * #,##0.00_ ;_ * \\-#,##0.00_ ;_ * "-"??_ ;_ @_ ',
    ],
)
def test_formats_that_show_the_stored_value(code):
    assert number_format(code).is_plain


def test_error_values(save, read):
    rows = [
        ["id", "storey", "M", "model_id", "note"],
        ["A", 1, Formula("=NA()", "#N/A")],
        ["B", Formula("=1/0", "#DIV/0!"), 50],
        ["C", 1, 50, Formula("=NA()", "#N/A")],
        ["D", 1, 50, None, Formula("=NA()", "#N/A")],
        [Formula("=NA()", "#N/A")] * 3,
    ]
    intake = read(save(rows))
    assert intake.members["id"].to_list() == ["D"]
    cells = [re.search(r"gives an error.*cell (\w+)", why)[1] for _, _, why in errors(intake)]
    assert cells == ["C2", "B3", "D4", "A6", "B6", "C6"]


@pytest.mark.parametrize("value", ["#N/A", "#REF!", " #VALUE!", "#NAME?", "#DIV/0!", "########", "Err:502", "#名称?"])
def test_error_values_as_text(text, read, value):
    intake = read(text(f"id,storey,M\n{value},1,5\nB,{value},5\nC,1,{value}\n1#梁,#2,5\n"))
    assert intake.members["id"].to_list() == ["1#梁"]
    assert [(row, column) for row, column, why in errors(intake) if "gives an error" in why] == [
        (2, "id"),
        (3, "storey"),
        (4, "M"),
    ]


def test_struck_text_cells_and_rows(save, read):
    rows = [
        ["序号", "id", "b", "bars_bottom", "note"],
        [1, "A", 250, Rich("3C16", "+2C22")],
        [2, "B", *struck(300), "3C20"],
        [3, *struck("C", 250, "3C20"), "cancelled"],
        [4, "D", "〃", "3C20"],
        [5, *struck("E"), 250, "3C20"],
        [6, "F", 250, "3C20", *struck("old note")],
    ]
    intake = read(save(rows))
    assert intake.members["id"].to_list() == ["F"]
    assert [(row, why.partition(". ")[0]) for row, _, why in errors(intake)] == [
        (2, "Part of “3C16+2C22” is struck out (cell D2)"),
        (3, "“300” is struck out (cell C3)"),
        (5, "“250” is struck out (cell C4)"),
        (6, "“E” is struck out (cell B6)"),
    ]
    assert warnings(intake) == ["These rows are struck out, and were not read (1 in all): 4."]


def test_a_struck_column_is_left_out_and_a_struck_header_stops_its_sheet(tmp_path, read):
    column = read(write_xlsx(tmp_path / "a.xlsx", [["id", "b", *struck("b")], ["A", 200, *struck(300)]]))
    assert column.members.select("id", "b").rows() == [("A", 200)]
    assert warnings(column) == ["This column is struck out, and was not read."]
    for header in (*struck("h"), Rich("h", " (cm)"), Formula("=Z1", "#REF!")):
        intake = read(write_xlsx(tmp_path / "b.xlsx", [["id", "b", header], ["A", 200, 500]]))
        assert intake.members.is_empty()
        assert any("(cell C1)" in why for _, _, why in errors(intake))


def test_forces_are_read_as_they_are_seen(save, read):
    members = [{"id": name, "kind": "beam", "b": 250, "h": 500} for name in "ABC"]
    rows = [
        ["id", "case", "M", "seismic"],
        ["A", "1", Styled(90_000, "0,"), "no"],
        struck("A", "2", 400, "no"),
        ["B", "1", 10, "no"],
        ["B", "2", Formula("=NA()", "#N/A"), "no"],
        ["C", "1", 10, "no"],
        ["C", "2", *struck(400), "no"],
    ]
    intake = read(members, forces=save(rows))
    assert intake.members.select("id", "M").rows() == [("A", 90e6)]
    assert [(row, column) for row, column, _ in errors(intake)] == [(5, "M"), (7, "M")]


@pytest.mark.parametrize("write", [write_xlsx, write_xls])
def test_a_result_that_was_never_calculated(tmp_path, read, write):
    rows = [["id", "b", "M"], ["A", 250, Formula("=70+45.5")], ["B", 250, 0]]
    intake = read(write(tmp_path / "a.xls", rows))
    assert intake.members.select("id", "M").rows() == [("B", 0)]
    assert errors(intake)[0][2].startswith("The formula was saved without being calculated (cell C2).")


def test_every_cell_of_an_array_that_was_never_calculated(tmp_path, read):
    def array(book, sheet):
        sheet.write_array_formula("C2:C3", "{=B2:B3/2}")

    intake = read(write_xlsx(tmp_path / "a.xlsx", [["id", "b", "M"], ["A", 250], ["B", 300]], array))
    assert [(row, column) for row, column, _ in errors(intake)] == [(2, "M"), (3, "M")]


def test_a_last_row_of_formulas_without_results(tmp_path, read):
    rows = [["id", "b", "M"], ["A", 250, 5], [Formula("=A2", ""), Formula("=B2", ""), Formula("=C2", "")]]
    assert [row for row, _, _ in errors(read(write_xlsx(tmp_path / "a.xlsx", rows)))] == [3, 3, 3]


@needs_office
@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
@pytest.mark.slow
def test_a_calculated_zero_or_blank_is_read(tmp_path, read, converted, ending):
    rows = [["id", "b", "M", "V"], ["A", 250, Formula("=B2-250"), Formula('=IF(B2>0,"",1)', "")]]
    intake = read(converted(write_xlsx(tmp_path / "a.xlsx", rows), ending))
    assert intake.problems == []
    assert intake.members.select("M", "V").rows() == [(0, None)]


def test_what_cannot_be_seen_gets_a_warning(tmp_path, read):
    def prepare(book, sheet):
        book.set_calc_mode("manual")
        sheet.set_column("C:C", None, None, {"hidden": True})
        style = book.add_format({"font_strikeout": True})
        sheet.conditional_format("A2:C9", {"type": "formula", "criteria": "=$B2>300", "format": style})

    intake = read(write_xlsx(tmp_path / "a.xlsx", [["id", "b", "M"], ["A", 250, Formula("=B2/2", 110)]], prepare))
    assert [why[:30] for why in warnings(intake)] == [
        "Conditional formatting may str",
        "This workbook was saved withou",
        "These columns are hidden, but ",
    ]


def test_cells_without_addresses(tmp_path, read):
    rows = [["id", "lap_percent", "b"], ["A", Styled(0.5, "0%"), 200], ["B", 25, *struck(200)]]
    path = rewritten(write_xlsx(tmp_path / "a.xlsx", rows), lambda xml: re.sub(r' r="\w+"', "", xml))
    intake = read(path)
    assert intake.members.select("id", "lap_percent").rows() == [("A", 0.5)]
    assert "(cell C3)" in errors(intake)[0][2]
