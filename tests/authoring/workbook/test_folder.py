"""A folder with a workbook: its sheets, and the verdicts of its rows."""

import shutil

import pytest
import xlsxwriter

from checker.api import Audit
from checker.audit.input_files import Inputs
from checker.audit.open_rulebook import OpenedRulebook, open_rulebook
from checker.authoring.edit_folder import create_workbook_folder
from checker.authoring.own_rules import unpublished_workbook_notes
from checker.authoring.read_folder import read_folder
from checker.authoring.run_examples import example_runs_of
from checker.report.model import words
from checker.rulebook.loading.errors import FaultyRules
from checker.rulebook.rulebook import Rulebook
from checker.store.library import Library
from checker.store.publications import PublicationTerms, publish

HEADINGS = "条文号|构件|用途|抗震等级|项目|要求|限值"
STANDARD = [
    HEADINGS,
    "1|地下室外墙|||墙厚|不小于|250",
    "2|屋面板|||板厚|不小于|120",
    "3|板|卫生间||板厚|不小于|110",
    "4|框架柱||二级|纵筋直径|不小于|16",
    "5|梁|||裂缝宽度|不大于|0.2",
    "6||||层间位移角|不大于|1/800",
    "7|悬挑板、双向板|||板厚|不宜小于|110",
]


@pytest.fixture(scope="module")
def library():
    return Library()


def write_standard(folder, lines):
    (folder / "edition.yaml").write_text("id: own\noverlay_on: [gb50010-2024]\nworkbook: rules.xlsx\n")
    with xlsxwriter.Workbook(folder / "rules.xlsx") as book:
        sheet = book.add_worksheet("规定")
        for number, line in enumerate(lines):
            sheet.write_row(number, 0, line.split("|"))


def checks_in(library, folder):
    return read_folder(library, folder, linted=False).draft.edition.sections["checks"]


@pytest.fixture(scope="module")
def book(library, tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    write_standard(folder, STANDARD)
    draft = read_folder(library, folder, linted=False).draft
    return Rulebook([*open_rulebook(library, "gb50010-2024").book.editions, draft.edition])


def audit_of(book, check, *members):
    return Audit(OpenedRulebook(book, None), Inputs(list(members)).read(book, []), only=[check])


def statuses(book, check, *members):
    results = audit_of(book, check, *members).results
    return dict(results.select("member", "status").iter_rows())


def test_the_examples_of_the_rows_hold(book):
    runs = example_runs_of(book, book.editions[-1])
    assert len(runs) == 25
    assert [run.faults for run in runs if run.faults] == []


def test_a_number_of_two_parts_is_a_clause_of_an_office_but_a_section_of_a_code(book):
    assert words.source(book, book.codes[-1], "2.1").zh.endswith(" 第 2.1 条")
    assert words.source(book, "gb50010-2024", "2.1").zh.endswith(" 第 2.1 节")


def test_a_wall_of_no_stated_use_is_asked_about_only_if_it_could_fail(book):
    walls = [
        {"id": "thin", "kind": "wall", "h": 200},
        {"id": "thick", "kind": "wall", "h": 250},
        {"id": "upstairs", "kind": "wall", "h": 200, "storey": "3"},
        {"id": "no size", "kind": "wall", "storey": "B1"},
        {"id": "no kind", "h": 200},
    ]
    assert statuses(book, "own_wall_thickness_1", *walls) == {
        "thin": "incomplete",
        "thick": "not_applicable",
        "upstairs": "not_applicable",
        "no size": "incomplete",
        "no kind": "incomplete",
    }
    marked = statuses(book, "own_wall_thickness_1", walls[0], {"id": "DWQ1", "h": 200})
    assert marked == {"thin": "not_applicable", "DWQ1": "fail"}


def test_an_own_use_and_a_bundled_one_share_the_column(book):
    slabs = [
        {"id": "wet", "kind": "slab", "h": 100, "用途": "卫生间"},
        {"id": "top", "kind": "slab", "h": 100, "用途": "屋面板"},
        {"id": "plain", "kind": "slab", "h": 100},
    ]
    assert statuses(book, "own_slab_thickness_3", *slabs) == {
        "wet": "fail",
        "top": "not_applicable",
        "plain": "not_applicable",
    }
    assert statuses(book, "own_slab_thickness_2", *slabs[1:]) == {"top": "fail", "plain": "not_applicable"}


def test_a_use_that_names_no_place_says_nothing_of_the_other_rows(book):
    slabs = [{"id": "A", "kind": "slab", "h": 100, "use": "双向板"}, {"id": "B", "kind": "slab", "h": 100}]
    assert statuses(book, "own_slab_thickness_2", *slabs) == {"A": "incomplete", "B": "incomplete"}


def test_an_own_use_does_not_loosen_the_code(book):
    slab = {"id": "B1", "kind": "slab", "storey": "屋面", "h": 90, "use": "卫生间"}
    assert statuses(book, "slab_thickness", slab) == {"B1": "fail"}  # a roof slab needs 100 mm


def test_a_missing_grade_or_missing_bars_pass_nothing(book):
    columns = [
        {"id": "KZ1", "bars_all": "12C14"},
        {"id": "KZ2", "bars_all": "12C16"},
        {"id": "KZ3", "seismic_grade": "2"},
        {"id": "KZ4", "bars_all": "12C14", "seismic_grade": "3"},
    ]
    assert list(statuses(book, "own_bar_diameter_4", *columns).values()) == [
        "incomplete",
        "pass",
        "incomplete",
        "not_applicable",
    ]


def test_a_row_that_reaches_no_member_is_named(book):
    (note,) = audit_of(book, "own_crack_width_5", {"id": "KL1", "b": 250, "h": 500}).notes
    assert "5 裂缝宽度（梁）" in note.zh


def test_an_edit_is_read_at_once_and_ids_outlive_a_new_row(library, tmp_path):
    write_standard(tmp_path, [HEADINGS, STANDARD[2]])
    assert checks_in(library, tmp_path)["own_slab_thickness_2"]["require"] == "h >= 120 mm"
    write_standard(tmp_path, [HEADINGS, STANDARD[1], STANDARD[2].replace("120", "130")])
    assert checks_in(library, tmp_path / "rules.xlsx")["own_slab_thickness_2"]["require"] == "h >= 130 mm"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["edition.yaml", "rules.xlsx"]


def test_an_edit_that_is_not_published_is_noticed(library, tmp_path, monkeypatch):
    shutil.copy(library.database.file, tmp_path / "office.db")
    office = Library(str(tmp_path / "office.db"))
    monkeypatch.chdir(tmp_path)
    folder = tmp_path / "own"
    folder.mkdir()
    write_standard(folder, [HEADINGS, STANDARD[2]])
    draft = read_folder(office, folder, linted=False).draft
    publish(office, draft, PublicationTerms(author="somebody", note="", in_force=None, default=None))
    book = Rulebook([*open_rulebook(office, "gb50010-2024").book.editions, draft.edition])
    assert unpublished_workbook_notes(office, book) == []
    write_standard(folder, [HEADINGS, STANDARD[2].replace("120", "130")])
    (note,) = unpublished_workbook_notes(office, book)
    assert note.en.endswith("rccheck rules publish own")


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_the_grey_rows_of_a_new_workbook_are_no_rules(library, tmp_path, lang):
    create_workbook_folder(library, "own", None, tmp_path, lang)
    with pytest.raises(FaultyRules, match="no rule yet") as raised:
        checks_in(library, tmp_path)
    assert (len(raised.value.errors), raised.value.warnings) == (1, [])


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([HEADINGS, "示例|板|||板厚|不小于|130"], r"row 2, column A .* never applied"),
        ([f"{HEADINGS}|地区", f"{STANDARD[2]}|沿海"], r"row 1, column H: the heading “地区”"),
        ([HEADINGS, STANDARD[2], STANDARD[2]], r"row 3, .* row 2 limits the same thing"),
    ],
)
def test_what_would_be_lost_is_refused(library, tmp_path, lines, message):
    write_standard(tmp_path, lines)
    with pytest.raises(FaultyRules, match=message):
        checks_in(library, tmp_path)


def test_a_renamed_workbook_is_missed(library, tmp_path):
    write_standard(tmp_path, STANDARD[:2])
    (tmp_path / "rules.xlsx").rename(tmp_path / "new.xlsx")
    with pytest.raises(FaultyRules, match="is not a file in this folder"):
        checks_in(library, tmp_path)
