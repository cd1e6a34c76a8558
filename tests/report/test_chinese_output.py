import html
import io
import re

import pytest
from python_calamine import CalamineWorkbook

import checker
from checker.fixes.what_if import WhatIf
from checker.report.formats.dispatch import render_report
from checker.report.formats.schedule import write_schedule
from checker.report.model.options import ReportContext, ReportOptions
from checker.report.model.ratio_chart import chart_dots
from checker.report.model.report import Report, ReportLimits
from checker.review.result_list import Filter, ResultList

BEAM = {"kind": "beam", "b": 250, "h": 500, "concrete": "C25", "bars_bottom": "3C20", "stirrups": "C8@150(2)"}
BEAM |= {"cover": 25, "exposure": 1, "seismic_grade": "none"}
MEMBERS = [
    BEAM | {"id": "L1", "M": 70},
    BEAM | {"id": "L2"},
    BEAM | {"id": "L3", "M": 200, "V": 90, "cover": 15, "seismic": "no"},
    BEAM | {"id": "L4", "M": 70, "exposure": None, "bars_top": "none", "anchorage": 200},
]
CHECKS = "flexure,shear,torsion,bearing,punching,crack_width,deflection,concrete_grade,cover,anchorage,lap,alkali"
# Four small letters in a row, unless they are a symbol such as dmax. An option stays as it is typed.
ENGLISH = re.compile(r"(?<![A-Za-z-])(?![a-z](?:max|min|lim))[A-Z]?[a-z]{4,}")
NO_WORDS = {"rccheck", "explain", "clamp", "floor", "sqrt"}  # a command, and the functions of formulas


@pytest.fixture(scope="module")
def audit():
    return checker.check(MEMBERS, "gb50010-2024", only=CHECKS, lang="zh")


def english_in(text):
    without_digests = re.sub(r"\b[0-9a-f]{12,}\b", "", text)
    return set(ENGLISH.findall(without_digests)) - NO_WORDS


def cells_of(workbook):
    book = CalamineWorkbook.from_filelike(io.BytesIO(workbook))
    rows = [row for name in book.sheet_names for row in [[name], *book.get_sheet_by_name(name).to_python()]]
    return " ".join(str(cell) for row in rows for cell in row)


def rendered(audit, form):
    return render_report(audit, form, "zh", ReportOptions(), ReportContext()).content


def test_the_summary_and_the_working_hold_no_english(audit):
    assert "填写“环境类别”列" in str(audit)
    assert not english_in(str(audit) + audit.explain("L3") + audit.explain("L4", "anchorage"))


def test_reports_hold_no_english(audit):
    page = re.sub(r"(?s)<(script|style).*?</\1>|<[^>]*>", " ", rendered(audit, "html").decode())
    assert not english_in(html.unescape(page))
    assert not english_in(cells_of(rendered(audit, "xlsx")))
    assert not english_in(" ".join(audit.results["reason"]))


def test_an_exported_schedule_is_in_chinese_and_reads_back_alike(audit, tmp_path):
    assert write_schedule(WhatIf(audit), tmp_path / "out.xlsx", [], "zh") == []
    cells = cells_of((tmp_path / "out.xlsx").read_bytes())
    assert "截面宽度 (mm)" in cells
    assert not english_in(cells)


def test_the_summary_names_routine_checks_that_were_skipped_and_counts_the_others(audit):
    skipped = str(audit).partition("未验算：没有给出相应的输入")[2].partition("\n\n")[0]
    assert "正截面受弯承载力（1 个截面）：未给出“弯矩设计值”。" in skipped
    assert "局部受压" not in skipped
    assert "个细部构造和专项验算" in skipped


def test_a_passing_member_shows_its_utilisation_and_not_a_limit_that_it_just_meets(audit):
    """C25 and a cover of 25 mm meet their limits at 1.00.

    h0 is 457 mm and x = 360 × 942.5 / (11.9 × 250) = 114.0 mm, so Mu = 360 × 942.5 × (457 − 57.0) = 135.7 kN·m.
    """
    first, second, *_ = Report(audit, ReportContext(), ReportOptions(), ReportLimits()).sections
    assert (first.governing.check, first.ratio) == ("flexure", pytest.approx(70 / 135.7, rel=1e-3))
    assert (second.status, second.governing, second.ratio) == ("pass", None, None)
    assert "concrete_grade" not in chart_dots(audit)
    result_list = ResultList(audit)
    listed = result_list.by_section(result_list.results(Filter())).filter(first=0)
    assert listed["ratio"].to_list() == [first.ratio]


def test_a_method_is_not_headed_as_a_code(toy, plank):
    toy.edit("rules/old/edition.yaml", "name: Old", "name: Old\nmethod: true")
    toy.edit("rules/old/planks.yaml", "force: shall", "force: should")
    advised = toy.check([plank | {"load": 120}], "old", lang="zh")
    text = str(advised) + advised.explain(plank["id"])
    assert "按本方法需关注（非规范要求）" in text
    assert "宜" not in text
