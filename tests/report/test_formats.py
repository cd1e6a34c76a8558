import codecs
import csv
import datetime
import json
import re
import zipfile

import docx
import pytest

import checker
from checker.base.text import Text
from checker.report.model.options import DecisionNote, ReportContext, ReportOptions

FORMS = ["text", "json", "csv", "xlsx", "html", "docx"]
PAGES = ["xlsx", "html", "docx"]
COMMENTS, FULL = ReportOptions(document="comments"), ReportOptions(full_working=True)


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("form", FORMS)
def test_every_format_says_what_the_audit_rests_on_and_left_open(audit, context, write, read, form):
    text = read(write(audit, form, context=context))
    expected = ["滨江花园", "R17", "These rules are a draft.", audit.book.digest[:12], "P-over", "P-worst", "P-gap2"]
    expected += ["Missing: t.", "unverified", "Wang", "Propped for good", "stale", "t 100 → 110", "125"]
    expected += [{"json": '"missing": ["load"]'}.get(form, "P-idle" if form in PAGES else "None given of: load.")]
    expected += [] if form == "text" else ["P-bad"]  # text leaves problems to stderr
    assert [words for words in expected if words not in text] == []


@pytest.mark.parametrize(("form", "options"), [*((form, None) for form in ["text", *PAGES]), ("docx", COMMENTS)])
def test_chinese_reports_hold_no_english_prose(beams, write, read, form, options):
    text = read(write(beams, form, "zh", options=options)).replace("rccheck explain", "")
    assert "裂缝宽度" in text
    assert not re.findall(r"[A-Z][a-z]{4,}|\b[a-z]{3,} (?:is|of|the|not|and)\b", text)


@pytest.mark.parametrize("form", FORMS)
def test_assumed_fields_are_named(beams, write, read, form):
    assert "repeated_load" in read(write(beams, form))


@pytest.mark.parametrize("form", FORMS)
def test_working_is_for_findings_and_on_request_for_everything(beams, write, read, form):
    usual, full = (read(write(beams, form, options=options)) for options in (None, FULL))
    assert usual.count("Crack width of B1 does not meet") == (form in PAGES)
    assert "of B2 / 3F meets" not in usual
    assert full.count("Crack width of B1 does not meet") == 1
    assert full.count("of B2 / 3F meets") == 2


@pytest.mark.parametrize("form", FORMS)
def test_an_audit_with_no_sound_row_still_has_a_report(toy, plank, write, read, form):
    text = read(write(toy.check([plank | {"t": "thick"}], "old"), form, options=FULL))
    assert ('"ok": false' if form == "json" else "1 error in the input.") in text


@pytest.mark.parametrize("form", FORMS)
def test_a_failure_with_no_numbers_gives_its_reason(toy, plank, write, read, form):
    ban = "cases:\n      - {when: t < 5 mm, broken: {en: Veneer is banned., zh: 禁用。}}\n      - require: load"
    toy.edit("rules/old/planks.yaml", "require: load", ban)
    assert "Veneer is banned" in read(write(toy.check([plank | {"t": 2}], "old"), form))


NAMES = ["=1+1", "@SUM(A1)", "<script>x()</script>", '"><w:p/>&amp;{{ 7*7 }}', "<r>a</r>", "a\x1b[2J\ufffeb", "9-1"]


@pytest.fixture
def odd(beam):
    audit = checker.check([beam | {"id": name} for name in NAMES], "gb50010-2002", only="crack_width")
    decision = DecisionNote("comment", "=A1", datetime.datetime(2026, 1, 1), "</td>\x00\n<b>")
    key = (0, "crack_width")
    return audit, ReportContext(
        "</title><i>\x07", "=R", decisions={key: [decision]}, fixes={key: [Text.same("+1 bar")]}
    )


@pytest.mark.parametrize("form", PAGES)
def test_users_text_stays_text(odd, write, read, sheets, form):
    path = write(odd[0], form, context=odd[1])
    text = read(path)
    assert [name for name in [*NAMES[:5], r"a\x1b[2J\ufffeb", r"</title><i>\x07", "<b>"] if name not in text] == []
    if form == "html":
        assert path.read_text(encoding="utf-8").count("<script") == 1
    if form == "xlsx":
        assert [row[0] for row in sheets(path)["Matrix"][2:7]] == NAMES[:5]
        with zipfile.ZipFile(path) as parts:
            assert not any(b"<f>" in parts.read(name) for name in parts.namelist())


def test_csv_opens_in_excel_and_runs_nothing(odd, write):
    path = write(odd[0], "csv", "zh", context=odd[1], options=FULL)
    assert path.read_bytes().startswith(codecs.BOM_UTF8 + b"member,storey,")
    rows = rows_of(path)
    assert [row["member"] for row in rows[:2]] == ["'=1+1", "'@SUM(A1)"]
    assert rows[0]["status"] == "fail"
    assert rows[0]["verdict"] == "不满足"
    assert rows[0]["title"] == "裂缝宽度"
    assert rows[0]["mends"] == "'+1 bar"
    assert rows[1]["mends"] == ""
    assert not [cell for row in rows for cell in row.values() if cell.startswith(tuple("=+-@")) or "\x1b" in cell]


def test_csv_has_a_row_for_each_result_and_each_refused_row(audit, write):
    rows = rows_of(write(audit, "csv"))
    statuses = {row["member"]: row["status"] for row in rows if row["member"]}
    assert statuses == {"P-over": "fail", "P-worst": "fail", "P-pine": "pass", "P-bad": "error"} | dict.fromkeys(
        ("P-gap1", "P-gap2"), "incomplete"
    )
    assert [float(row["ratio"]) for row in rows[:3]] == pytest.approx([1.2, 1.5, 0.8])


def test_json_carries_what_stands_beside_the_verdicts(audit, context, write):
    report = json.loads(write(audit, "json", context=context).read_text(encoding="utf-8"))
    assert report["members"] == 6
    assert report["sections"] == 6
    assert report["unverified"] == 1
    assert report["skipped"] == [{"check": "strength", "missing": ["load"], "results": 1}]
    (decision,), (fix,), (discrepancy,) = (report[key] for key in ("decisions", "mends", "discrepancies"))
    assert {"member": "P-over", "action": "waive", "time": "2026-03-04T09:30:00"}.items() <= decision.items()
    assert fix["lines"] == ["t 100 → 110"]
    assert {"claimed": "125", "ours": 100, "unit": "kN"}.items() <= discrepancy.items()
    assert report["results"][0]["status"] == "fail"  # waived or not


def test_the_workbook_has_findings_worst_first_and_a_matrix(audit, write, sheets):
    book = sheets(write(audit, "xlsx"))
    heads, *rows = book["Findings"]
    assert [(row[1], row[heads.index("Ratio")]) for row in rows] == [("P-worst", 1.5), ("P-over", 1.2)]
    assert [(row[0], row[3], row[4]) for row in book["Matrix"][2:]] == [
        ("P-over", "fail", 1.2),
        ("P-worst", "fail", 1.5),
        ("P-pine", "pass", 0.8),
        ("P-gap1", "incomplete", "incomplete"),
        ("P-gap2", "incomplete", "incomplete"),
        ("P-idle", "skipped", "skipped"),
    ]
    assert book["Incomplete"][-1] == ["Missing: t.", "Strength", "P-gap1, P-gap2", 2]


def test_rows_with_one_name_stay_apart_in_the_matrix(toy, plank, write, sheets):
    matrix = sheets(write(toy.check([plank | {"load": 150}, plank], "old"), "xlsx"))["Matrix"]
    assert [row[4] for row in matrix[2:]] == [1.5, 0.8]


def test_the_calculation_book_is_a4_with_native_equations_and_a_drawing(beams, write):
    document = docx.Document(str(write(beams, "docx", "zh")))
    page = document.sections[0]
    assert round(page.page_width.mm) == 210
    assert round(page.page_height.mm) == 297
    assert "构件验算计算书" in [paragraph.text for paragraph in document.paragraphs]
    assert "0.87×465×1030.4" in ["".join(den.itertext()) for den in document.element.xpath("//m:f/m:den")]
    assert len(document.element.xpath("//*[local-name() = 'oval']")) == 4
    used = set(document.element.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val"))
    assert used <= {style.style_id for style in document.styles}


@pytest.mark.parametrize("form", ["html", "docx"])
def test_the_book_works_a_repeated_finding_once(toy, plank, write, read, form):
    loads = {"P1": 150, "P2": 150, "P3": 120}
    audit = toy.check([plank | {"id": name, "load": load} for name, load in loads.items()], "old")
    text = read(write(audit, form))
    assert re.findall(r"Strength of (\S+) does not", text) == ["P1", "P3"]
    assert text.lower().count("worked under no. 1") == 1
    assert "Strength of P2 does not" in read(write(audit, form, options=FULL))


def test_the_book_works_a_step_once_for_each_member(beams, write, read):
    text = read(write(beams, "docx", options=FULL))
    assert text.count(") Stress in the tension bars") == 2
    assert text.count("From above: Effective depth h0 = 465") == 2


@pytest.mark.parametrize("form", ["html", "docx"])
def test_every_check_of_a_frame_can_be_typeset(write, read, form):
    both = {
        "concrete": "C30",
        "cover": 20,
        "exposure": "1",
        "seismic_grade": "2",
        "system": "frame",
        "M": 200,
        "V": 150,
    }
    both |= {"bars_bottom": "4C22", "bars_top": "4C22", "stirrups": "C8@100/200(4)", "l0": 6000}
    beam = both | {"id": "KL1", "kind": "beam", "b": 300, "h": 600, "T": 15, "bars_side": "N4C12"}
    column = both | {"id": "KZ1", "kind": "column", "b": 500, "h": 500, "N": 2000, "seismic": "yes"}
    audit = checker.check([beam, column], "gb50010-2024+gb55008-2021")
    text = read(write(audit, form, options=FULL))
    decided = sum(audit.summary.get(status, 0) for status in ("pass", "fail", "advisory"))
    assert len(re.findall(r" of K[LZ]1 (?:meets|does not)", text)) == decided > 30
