import json
from dataclasses import replace

import pytest
from rich.cells import cell_len

from checker.base.text import Text
from checker.inputs.problems import Unread
from checker.report.drawing.height_graph import HeightGraph
from checker.report.model.options import ReportOptions
from checker.report.model.page import Page
from checker.report.terminal.first_page import write_first_page
from tests.report.overview.conftest import beam, storey


def text_of(first_page, lang="en", everything=False):
    page = Page(lang)
    write_first_page(page, first_page, everything)
    return str(page)


@pytest.fixture(scope="module")
def crowded(page_of):
    """Ninety causes: the one finding of 200 narrow beams, repeated under other titles."""
    rows = [storey(1, "x")]
    for number in range(200):
        rows += beam(f"B{number}", 1 + 2 * (number % 25), b=150)[:1]
    page = page_of(rows)
    (finding,) = page.findings
    page.findings = [replace(finding, number=number, title=finding.title + str(number)) for number in range(1, 91)]
    return page


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_the_text_fits_80_lines_of_80_columns_and_counts_what_it_leaves_out(crowded, lang):
    lines = text_of(crowded, lang).split("\n")
    assert len(lines) <= 80
    assert max(map(cell_len, lines)) <= 80
    shown = sum(crowded.findings[0].title(lang)[:-1] in line for line in lines)
    assert any("…" in line and str(90 - shown) in line for line in lines)


def test_a_long_list_of_members_says_how_to_see_the_rest(page_of):
    rows = [storey(1, "x"), *(beam(f"B{number}", 1, b=150)[0] for number in range(100))]
    page = page_of(rows)
    assert "more: --only width" in text_of(page)
    assert "B99, storey 1: found 150 < limit 200 mm" in text_of(page, everything=True)


def test_the_text_runs_from_the_warnings_to_the_questions(tower):
    text = text_of(tower)
    parts = ["DB 99", "--date", "beam 16", "1/700 (5)", "Mandatory", "Requirements", "No drawn bars", "Damp?"]
    places = [text.index(part) for part in parts]
    assert places == sorted(places)
    assert "Rods?" not in text


@pytest.mark.parametrize("form", ["html", "docx", "xlsx"])
def test_every_report_has_the_first_page(tower, context_of_code, write, read, form):
    text = read(write(tower.audit, form, "zh", context=context_of_code))
    for part in ("未收录DB 99", "1/700 (5)", "≤ 1/800", "1–3、6、8 层", "其中 4 处：2015-03-02 时合规"):
        assert part in text
    assert text.count("未提供实配钢筋") == 1
    assert "rods" not in text


def test_the_letter_has_the_warnings_the_storeys_and_what_was_lawful(tower, context_of_code, write, read):
    text = read(write(tower.audit, "docx", "zh", context=context_of_code, options=ReportOptions(document="comments")))
    for part in ("未收录DB 99", "第 1–3、6、8 层 B1", "（第 8 层）为 100 mm", "其中 4 处符合原计算时的规范"):
        assert part in text
    assert text.count("未提供实配钢筋") == 1
    assert "rods" not in text
    assert "--date" not in text


def test_only_the_worst_case_of_a_finding_is_worked_unless_all_are_asked_for(tower, write):
    assert write(tower.audit, "html").read_text("utf-8").count('class="verdict') == 4
    everything = write(tower.audit, "html", options=ReportOptions(everything=True))
    # Each distinct figure is worked once: two widths, two drifts, one push and one depth.
    assert everything.read_text("utf-8").count('class="verdict') == 2 + 2 + 1 + 1
    in_full = write(tower.audit, "html", options=ReportOptions(full_working=True))
    assert in_full.read_text("utf-8").count('class="verdict fail') == 15 + 2 + 1 + 3


def test_json_counts_members_and_keeps_every_result(code, write):
    audit = code.check([storey(1, "x"), *beam("B1", 1, b=150), *beam("B1", 2)], "base+tight")
    audit.unread = [Unread("braces", Text("braces", "支撑"), 7)]
    report = json.loads(write(audit, "json").read_text("utf-8"))
    assert report["counts"] == {"read": {"beam": 2}, "unread": {"braces": 7}}
    assert {(result["member"], result["kind"]) for result in report["results"]} == {
        ("storey", "storey"),
        ("B1", "beam"),
    }
    assert sum("rods" in result["missing"] for result in report["results"]) == 6
    assert report["overview"]["awaiting_bars"] == {"members": 2, "results": 6}
    assert [len(finding["faults"]) for finding in report["overview"]["findings"]] == [1]


def test_a_plot_puts_the_failing_storeys_beyond_the_limit(tower):
    graph = HeightGraph(tower.buildings[0].plots[0], "en")
    limit = next(line for line in graph.lines if line.pen == "second")
    *dots, _legend = graph.discs
    assert [dot.y for dot in dots] == [limit.points[3][1], limit.points[4][1]]
    assert limit.points[0][0] < dots[0].x < dots[1].x
    assert "1/1000" in [lettering.text for lettering in graph.letterings]


def test_a_line_breaks_at_a_storey_with_no_verdict(page_of):
    page = page_of([storey(level, "x", sway=None if level == 3 else 0.001) for level in range(1, 6)])
    graph = HeightGraph(page.buildings[0].plots[0], "en")
    assert [len(line.points) for line in graph.lines if line.pen == "first"] == [2, 2, 2]  # the last is the legend's
