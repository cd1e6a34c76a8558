import polars as pl
import pytest

from checker.inputs.forces.join import ONLY
from checker.report.letter.letter import Letter
from checker.report.model.options import ReportContext
from checker.report.overview.figures import Figures
from checker.report.overview.first_page import FirstPage, first_page_of
from checker.report.overview.places import StoreyOrder
from tests.report.overview.conftest import beam, building, storey


def by_check(page):
    return {finding.check: finding for finding in page.findings}


def test_a_plain_schedule_has_no_first_page(code):
    assert first_page_of(code.check(beam("B1", 1), "base"), ReportContext()) is None


def test_mandatory_findings_come_first_and_the_building_before_its_members(tower):
    assert [finding.check for finding in tower.findings] == ["width", "sway_limit", "least_push", "depth"]
    assert tower.headline.en.startswith("1 mandatory finding; 3 failures")


def test_a_fault_counts_once_however_many_sections_repeat_it(tower):
    width = by_check(tower)["width"]
    assert len(width.results) == 15
    assert tower.where(width).en == "beam × 5, storeys 1–3, 6, 8"
    assert tower.where(width).zh == "梁 5 个，第 1–3、6、8 层"
    assert [line.name.en for line in tower.member_lines(width)] == ["B1"]


def test_the_figure_found_stands_before_its_limit(tower):
    findings = by_check(tower)
    assert tower.worst_of(findings["width"]).en == "worst B1, storey 8: found 100 < limit 200 mm"
    assert tower.worst_of(findings["sway_limit"]).en == "worst storey 5: Sway, found 1/700 > limit 1/800"
    assert tower.where(findings["sway_limit"]).en == "storeys 4–5, X"


def test_figures_near_their_limit_get_the_digits_that_show_the_verdict():
    assert Figures(1 / 799.8, 1 / 800, False, reciprocal=True).numbers == ("1/799.8", "1/800")
    assert Figures(1.2004, 1.2, False).numbers == ("1.2004", "1.2")
    assert Figures(0, 1 / 800, False, reciprocal=True).numbers == ("0", "1/800")


@pytest.mark.parametrize(
    ("storeys", "levels", "ranges"),
    [
        (["10", "9", "2", "11", "9"], {}, ["2", "9–11"]),
        (["3F", "2F", "B1", "5F"], {}, ["2F–3F", "5F", "B1"]),
        (["2", "3", "5", "7", "9", "11", "14", "16", "18"], {}, ["2–3", "5–11 odd", "14", "16", "18"]),
        (["-1", "-2"], {}, ["-2~-1"]),
        (["roof", "G", "M"], {"G": 1, "M": 2, "roof": 9}, ["G–M", "roof"]),
    ],
)
def test_storeys_are_written_as_ranges(storeys, levels, ranges):
    assert [text.en for text in StoreyOrder(levels).ranges(storeys)] == ranges


def test_the_table_gives_the_worst_storey_of_each_direction(tower):
    sway, push = tower.buildings[0].indices
    assert [cell.en for cell in sway.cells] == ["1/700 (5)", "1/850 (6)"]
    assert (sway.limit, sway.status) == ("≤ 1/800", "fail")
    assert push.cells[1].en == "1.5 % (2)"
    assert push.limit == "≥ 1.6 %"


def test_an_index_with_an_undecided_storey_is_not_passed(page_of):
    page = page_of([storey(1, "x"), storey(2, "x", sway=None), storey(3, "x")])
    (block,) = page.buildings
    assert block.indices[0].status == "incomplete"
    assert [point.level for point in block.plots[0].points["x"]] == [1, 3]


def test_each_tower_is_plotted_on_its_podium(page_of):
    rows = [storey(1, "x"), storey(2, "x", tower="A"), storey(3, "x", tower="A"), storey(2, "x", tower="B", sway=0.002)]
    page = page_of(rows)
    sway_plots = page.buildings[0].plots[:2]
    assert {plot.tower: len(plot.points["x"]) for plot in sway_plots} == {"A": 3, "B": 2}
    assert page.where(page.findings[0]).en == "tower B, storey 2, X"


def test_a_default_is_shown_only_as_an_estimate(tower):
    assert [text.en for _, text in tower.facts] == ["about 30 m"]


def test_two_buildings_keep_their_own_findings(page_of):
    page = page_of([storey(1, "x", building_name=name, sway=0.002) for name in ("East", "West")])
    assert [page.title_of(finding).en for finding in page.findings] == ["East: Sway", "West: Sway"]


def test_results_that_wait_for_bars_are_set_aside_and_ask_no_question(tower):
    waiting = tower.awaiting_bars
    rest = waiting.rest
    assert (waiting.members, waiting.results) == (16, 48)
    assert {outcome.basis.missing for outcome, _ in rest.counts if outcome.status == "incomplete"} == {("damp",)}


def test_a_member_that_has_some_bars_is_still_asked_for_the_rest(page_of):
    page = page_of([*building(), *beam("B1", 1, damp=0, rods=4), *beam("B2", 1, damp=0)])
    waiting = page.awaiting_bars
    assert (waiting.members, waiting.results, waiting.rest.undecided) == (1, 3, 3)


def test_no_bars_and_no_finding_is_not_a_clean_audit(page_of):
    page = page_of([storey(1, "x"), *beam("B1", 1, damp=0)])
    assert page.audit.exit_code == 3
    assert page.headline.en == "No finding so far, but the audit is not complete."


def test_findings_are_checked_again_under_the_rules_of_their_date(tower):
    marks = {check: tower.date_mark(finding).en for check, finding in by_check(tower).items()}
    assert marks == {
        "width": "4 of them: lawful on 2015-03-02",  # 150 mm met the 120 mm of that day, and 100 mm did not
        "sway_limit": "",
        "least_push": "",
        "depth": "no such rule held for 2015-03-02",
    }
    assert tower.warnings[0].en == "DB 99 is not held."
    assert tower.warnings[1].en.endswith("--date 2015-03-02")


@pytest.mark.parametrize("made", ["2021-06-01", "last spring"])
def test_a_recent_or_unreadable_date_marks_nothing(page_of, made):
    page = page_of([*building(made=made), *beam("B1", 1, b=150)])
    assert page.warnings == []
    assert not page.date_mark(page.findings[0])


def test_a_date_with_no_rulebook_says_so_and_marks_nothing(page_of):
    page = page_of([*building(made="1995-06-01"), *beam("B1", 1, b=150)])
    assert "No installed edition was in force on 1995-06-01" in page.warnings[0].en
    assert not page.date_mark(page.findings[0])


@pytest.fixture(scope="module")
def noted(page_of):
    """We find B1 and B2 too shallow, and B4 slender. The program objects to B1, B3 and B4."""
    rows = [*building(made="2015-03-02"), *beam("B1", 1, h=200), *beam("B2", 1, h=220), *beam("B3", 1)]
    rows += beam("B4", 1, h=1500)
    notes = [
        ("B1", "depth", "h=200"),
        ("B3", "depth", "h=500"),
        ("B3", None, "1截面-稳定验算超限 2.1"),
        ("B4", "slender", "6"),
    ]
    for number, (name, check, note) in enumerate(notes):
        rows.append({"id": name, "storey": "1", "section": f"note {number}", "noted": note, "noted_about": check})
    page = page_of(rows)
    audit = page.audit
    audit.members = audit.members.with_columns(pl.when(pl.col("noted").is_not_null()).then(pl.lit("noted")).alias(ONLY))
    del audit.kinds
    return FirstPage(audit, page.context)


def test_a_program_s_note_joins_the_finding_of_its_check(noted):
    depth = by_check(noted)["depth"]
    assert [fault.place.member for fault in depth.faults] == ["B1", "B2", "B3"]
    assert noted.remark_on(depth.faults).en == "the program reports 1 too, 1 by the program only"


def test_a_fault_that_the_program_reports_gets_no_mark_of_its_date(noted):
    assert noted.date_mark(by_check(noted)["depth"]).en == "1 of them: no such rule held for 2015-03-02"


def test_a_note_keeps_its_failure_where_we_only_advise(noted):
    assert [finding.severity for finding in noted.findings] == ["fail"] * 3
    assert noted.worst_of(by_check(noted)["slender"]).en == "B4: h / b, found 6 > limit 5"


def test_the_letter_quotes_only_the_words_of_a_note(noted):
    sentences = [comment.sentence.zh for comment in Letter(noted.audit, noted.context).comments]
    assert "第 1 层 B3 计算结果提示“稳定验算超限”（设计软件报告超限）。" in sentences


def test_a_note_that_names_no_check_is_titled_by_its_words(noted):
    assert by_check(noted)["objection"].title.zh == "超限（稳定验算超限）"
