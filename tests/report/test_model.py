import pytest

from checker.report.formats.html_report import report_html
from checker.report.formats.text_report import report_text
from checker.report.model.options import ReportContext, ReportOptions
from checker.report.model.ratio_chart import chart_dots
from checker.report.model.report import Report, ReportLimits

CHECK = """\
  {name}:
    title: {{en: {name}, zh: {name}}}
    clause: "9.{n}"
    force: {force}
    evidence: text
    asked_by: [{field}]
    require: {field} <= {limit}
"""


def add_checks(toy, *checks):
    rules = (CHECK.format(n=n, name=f"c{n}", field=f, limit=to, force=force) for n, (f, to, force) in enumerate(checks))
    toy.write("rules/old/more.yaml", "checks:\n" + "".join(rules))


def report(findings, **limits):
    return Report(findings, ReportContext(), ReportOptions(), ReportLimits(**limits))


def test_a_mandatory_clause_leads_whatever_its_ratio(toy, plank):
    add_checks(toy, ("x", 1, "should"), ("x", 9, "mandatory"))
    found = report(toy.check([plank | {"load": 300, "x": 10}], "old")).results
    assert [(one.number, one.severity) for one in found] == [(1, "mandatory"), (2, "fail"), (3, "advisory")]


def test_a_large_audit_keeps_the_worst_of_every_check_and_says_what_it_leaves_out(toy, plank):
    add_checks(toy, ("x", 1, "should"))
    members = [plank | {"id": f"P{n}", "load": 101 + n} for n in range(50)] + [plank | {"id": "mild", "x": 1.01}]
    large = report(toy.check(members, "old"), results=6, worked=4, sections=2)
    assert [one.label.member for one in large.results] == ["P49", "P48", "P47", "P46", "P45", "mild"]
    assert [one.number for one in large.to_work] == [1, 2, 3, 51]
    assert [one.label.member for one in large.sections] == ["P48", "P49"]
    page = report_html(large, "en").decode()
    for words in ("51 results, the worst 6 are listed", "the worst 4 are worked", "51 sections, the worst 2 are"):
        assert words in page


def test_text_stays_short_with_sixty_checks(toy, plank):
    add_checks(toy, *[("x", n + 1, "shall") for n in range(30)], *[("y", 1, "shall")] * 30)
    members = [plank | {"id": f"P{n}", "x": 15.5, "t": None} for n in range(100)]
    lines = str(report_text(report(toy.check(members, "old")), "en")).splitlines()
    assert lines[0] == "1500 checks fail; 100 checks are undecided."
    assert "  c30, c31, c32 and 27 more: None given of: y." in lines
    assert len(lines) < 55


def test_text_tells_members_from_their_sections(toy, plank):
    toy.write("rules/common/sections.yaml", "fields:\n  section: {type: text, title: {en: Section, zh: 截面}}\n")
    overloaded = [plank | {"id": "P1", "section": end, "load": 150} for end in ("left", "right")]
    unloaded = [plank | {"id": "P2", "section": end, "load": None} for end in ("left", "right")]
    report = Report(toy.check(overloaded + unloaded, "old"), ReportContext(), ReportOptions(), ReportLimits())
    text = str(report_text(report, "en"))
    assert "2 checks fail; 2 sections have no check decided." in text
    assert "Failed, worst first (2 results in 1 member)" in text


def test_an_exemption_that_rests_on_an_assumption_counts(toy, plank):
    toy.edit("rules/common/fields.yaml", "t: {unit: mm,", "t: {unit: mm, default: 2 m,")
    text = str(report_text(report(toy.check([plank | {"t": None}, plank], "old")), "en"))
    assert "Inputs assumed (in how many results): t (1)." in text


def test_the_chart_keeps_each_result_on_its_side_of_the_limit(toy, plank):
    members = [plank | {"id": load, "load": load} for load in (100, 100.001, 900)]
    found = chart_dots(toy.check(members, "old"))["strength"]
    assert [dot.status for dot in found] == ["pass", "fail", "fail"]
    assert [dot.ratio for dot in found] == pytest.approx([0.975, 1.025, 1.975])
