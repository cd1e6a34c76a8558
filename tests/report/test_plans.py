"""The findings of a drawing, on a marked copy and in the reports."""

import re

import ezdxf
import pytest
import shapely
from ezdxf.math import Vec2

import checker
from checker.base.errors import RccheckError
from checker.report.formats.html_report import report_html
from checker.report.marking.drawing import mark_drawing
from checker.report.model.options import ReportContext, ReportOptions
from checker.report.model.plan_findings import PlanFindings
from checker.report.model.report import Report, ReportLimits
from checker.runs.saved_run import open_run, save_run
from tests.inputs.drawings.drafting import Office, draw
from tests.inputs.drawings.example import PATH, example_document
from tests.inputs.drawings.frames import make_frame
from tests.inputs.drawings.result_drafting import Label, draw_results, shifted

CODE = "gb50010-2010"
CHECKS = "required_steel,required_stirrups,program_size,hoop_spacing"
FRAME = make_frame(seed=4)
PLANTED = {("KL5", 0): "hoop_spacing", ("KL2", 1): "required_steel", ("KL3", 0): "program_size"}


@pytest.fixture(scope="module")
def audit():
    return checker.check(PATH, CODE, only=CHECKS, lang="zh")


def marked(audit, path):
    mark_drawing(audit, ReportContext(), path, "zh")
    return ezdxf.readfile(path)


def marks(document, kind):
    return document.modelspace().query(f"{kind}[layer ? 'RCCHECK-.*']")


def texts(document):
    return [text.dxf.text for text in document.modelspace().query("TEXT")]


def test_the_example_is_what_its_script_writes():
    assert texts(ezdxf.readfile(PATH)) == texts(example_document())


def test_findings_name_the_storey_mark_span_and_axes(audit):
    assert "标高7.750 KL2 第2跨（2~3×B 轴），跨中" in str(audit)
    places = {fault.place.en for fault in PlanFindings(audit).faults}
    assert places == {
        "标高7.750 KL5 span 1 (axes A~B×2)",
        "标高7.750 KL2 span 2 (axes 2~3×B), midspan",
        "标高7.750 KL3 span 1 (axes 1~2×C)",
    }


def test_a_marked_copy_has_one_cloud_on_each_fault_and_keeps_the_rest(audit, tmp_path):
    copy = marked(audit, tmp_path / "marked.dxf")
    clouds = [shapely.Polygon(cloud.get_points("xy")) for cloud in marks(copy, "LWPOLYLINE")]
    assert len(clouds) == len(PLANTED)
    for name, index in PLANTED:
        span = FRAME.beam(name).spans[index]
        middle = span.start.lerp(span.end) + Vec2(Office().origin)
        assert sum(cloud.contains(shapely.Point(*middle)) for cloud in clouds) == 1
    assert {text.dxf.text[:2] for text in marks(copy, "TEXT")} >= {"1.", "2.", "3."}
    assert {"截面高度", "实配 650 < 限值 800 mm"} <= set(texts(copy))
    for entity in ezdxf.readfile(PATH).modelspace():
        assert copy.entitydb[entity.dxf.handle].dxfattribs() == entity.dxfattribs()
    auditor = copy.audit()
    assert not auditor.errors
    assert not auditor.fixes


def test_marking_a_marked_copy_replaces_its_marks(audit, tmp_path):
    first = marked(audit, tmp_path / "first.dxf")
    second = marked(checker.check(tmp_path / "first.dxf", CODE, only=CHECKS), tmp_path / "second.dxf")
    assert texts(second) == texts(first)


@pytest.mark.parametrize("version", ["R12", "R2004"])
def test_an_old_format_shows_chinese_keeps_its_bar_signs_and_marks_what_was_not_read(tmp_path, version):
    document = ezdxf.new(version)
    document.encoding = "gbk"
    for entity in draw(FRAME, Office(sign="\udca2L", loose_columns=True)).modelspace():
        document.modelspace().new_entity(entity.dxftype(), entity.dxfattribs(drop={"handle", "owner"}))
    mark = next(text for text in document.query("TEXT") if text.dxf.text.startswith("KL2("))
    mark.dxf.text = mark.dxf.text.replace("(3", "(5")
    document.saveas(source := tmp_path / "old.dxf")
    copy = marked(checker.check(source, CODE, only=CHECKS), tmp_path / "marked.dxf")
    assert any(text.dxf.text.startswith("未读取：KL2(5") for text in marks(copy, "TEXT"))
    assert (tmp_path / "marked.dxf").read_bytes().count(b"\xa2L") >= source.read_bytes().count(b"\xa2L") > 0
    assert not copy.audit().errors


def test_a_result_plan_in_another_file_is_joined_and_two_beam_plans_cannot_share_a_copy(tmp_path):
    results = ezdxf.new()
    draw_results(results, FRAME, shifted(0, 0), {("KL2", 1): [Label(top="30-0-4")], ("KL4", 0): [None]})
    results.saveas(result_file := tmp_path / "results.dxf")
    draw(FRAME, Office(), "标高7.750").saveas(plan := tmp_path / "plan.dxf")
    audit = checker.check(plan, CODE, forces=result_file, only="required_steel")
    assert [fault.place.en for fault in PlanFindings(audit).faults] == [
        "标高7.750 KL2 span 2 (axes 2~3×B), left support"
    ]
    assert [(entry.key, entry.count) for entry in audit.unread] == [("span_not_joined", 1)]
    assert audit.files == [str(plan), str(result_file)]
    with pytest.raises(RccheckError, match="one at a time"):
        marked(checker.check([plan, PATH], CODE, only="cover"), tmp_path / "marked.dxf")


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        ([PATH, "--mark", PATH], "is an input"),
        ([PATH, "--mark", "copy.dwg"], "must end in"),
        ([PATH, "--mark", "copy.html", "-o", "copy.html"], "the same file"),
        ([PATH.with_name("beams.csv"), "--mark", "copy.dxf"], "there is none"),
    ],
)
def test_a_copy_that_cannot_be_made_is_refused(rccheck, arguments, why):
    done = rccheck("check", *arguments)
    assert done.code == 2
    assert why in done.err


def test_the_html_of_a_saved_run_colours_each_span_and_links_it_to_its_result(audit):
    run = open_run(save_run(audit).id)
    assert run.plans == audit.plans
    html = report_html(Report(run, ReportContext(), ReportOptions(), ReportLimits()), "en").decode()
    spans = re.findall(r'<a class="span (\w+)" href="#([\w-]+)"><title>(\w+) ', html)
    assert len(spans) == sum(len(beam.spans) for beam in FRAME.beams)
    assert {beam for status, _, beam in spans if status != "pass"} == {name for name, _ in PLANTED}
    for status, target, beam in spans:
        entry = re.search(rf'id="{target}" data-status="(\w+)".*?(K?L\d) /', html, re.DOTALL)
        assert entry.groups() == (status, beam)


def test_the_schedule_read_from_a_drawing_keeps_what_its_result_plan_requires(audit, rccheck, tmp_path):
    assert rccheck("read", PATH, "--code", CODE, "-o", tmp_path / "beams.xlsx").code == 0
    again = checker.check(tmp_path / "beams.xlsx", CODE, only=CHECKS)
    assert again.results.drop("file", "reason").equals(audit.results.drop("file", "reason"))
    assert "KL2 / 标高7.750 / 2 (2~3×B):跨中" in str(again)
