"""How one row of an office's workbook is understood, or refused."""

import pytest

from checker.audit.open_rulebook import open_rulebook
from checker.authoring.workbook.requirements import RowReader
from checker.authoring.workbook.sheets import COLUMNS, TypedRow
from checker.authoring.workbook.vocabulary import vocabulary
from checker.language.parser import parse
from checker.rulebook.rulebook import names_read
from checker.store.library import Library


@pytest.fixture(scope="module")
def book():
    return open_rulebook(Library(), "gb50010-2024").book


def reader_of(book, line, **more):
    cells = dict.fromkeys(COLUMNS, "") | {"clause": "1.1.1"} | more
    cells |= dict(zip(("members", "quantity", "bound", "limit"), line.split("|"), strict=True))
    return RowReader(TypedRow("a.xlsx [规定]", 7, cells, dict(zip(COLUMNS, "ABCDEFGHIJKL", strict=True))), book)


@pytest.mark.parametrize(
    ("line", "more", "sentence"),
    [
        ("地下室外墙|厚度|≥|0.25m", {}, "地下室外墙：墙厚不小于 250 mm（应）"),
        ("|板厚||不宜小于１２０", {"use": "屋面板"}, "构件，屋面板：板厚不小于 120 mm（宜）"),
        ("二级框架柱|轴压比限值|不应大于|0.70", {"force": "强制"}, "二级框架柱：轴压比不大于 0.7（强制）"),
        ("梁、柱|砼|不低于|c30", {"grade": "一~三级"}, "梁、柱，一级、二级、三级：混凝土强度等级不低于 C30（应）"),
        ("柱|最小配筋率|不小于|0.8", {}, "柱：全部纵筋配筋率不小于 0.8 %（应）"),
        (
            "梁|纵筋直径|不小于|Φ16",
            {"other": "梁高＞800；8度"},
            "梁，8度，截面高度 > 800 mm：纵筋直径不小于 16 mm（应）",
        ),
        ("|层间位移角|不大于|1/800", {}, "整体结构：层间位移角不大于 1/800（应）"),
        ("梁|挠度|不大于|l0/300", {}, "梁：挠度不大于 1/300（应）"),
        ("楼层|层高|不大于|4.5m", {}, "整体结构：层高不大于 4500 mm（应）"),
    ],
)
def test_a_row_as_an_office_words_it(book, line, more, sentence):
    assert reader_of(book, line, **more).read().sentence.zh == sentence


@pytest.mark.parametrize(
    ("line", "more", "message"),
    [
        ("板|轴压比|不大于|0.7", {}, "H 列（项目）：“板”没有“轴压比”"),
        ("柱|纵筋直经|不小于|16", {}, "是否指“纵筋直径”？"),
        ("梁|梁重|不小于|500", {}, "不是可限定的项目。此类构件可限定"),
        ("框架住|纵筋直径|不小于|16", {}, "B 列（构件）：无法识别构件“框架住”。是否指"),
        ("|板厚|不小于|120", {}, "B 列（构件）：此格为空"),
        ("梁|梁宽|不小于|250", {"use": "地下室外墙"}, "C 列（用途）：没有构件"),
        ("板|板厚|不小于|120", {"use": "除屋面外"}, "不能作为用途名称"),
        ("二级框架柱|轴压比|不大于|0.7", {"grade": "三级"}, "D 列（抗震等级）：没有构件"),
        ("柱|轴压比|不大于|0.7", {"grade": "二级及以上"}, "D 列（抗震等级）：无法识别"),
        ("屋面板|板厚|不小于|120", {"place": "地下室"}, "F 列（楼层部位）：没有构件"),
        ("梁|梁高|不小于|500", {"other": "跨度>6m；跨度<4m"}, "G 列（其他条件）：没有构件"),
        ("柱|轴压比|不小于|0.7", {}, "I 列（要求）：“轴压比”只能要求“不大于”"),
        ("板|板厚|不大于|≥120", {}, "I 列（要求）"),
        ("板|板厚|大于|120", {}, "I 列（要求）"),
        ("板|板厚|不小于|0.12", {}, "J 列（限值）：“0.12”超出"),
        ("板|板厚|不小于|120kN", {}, "J 列（限值）"),
        ("柱|配筋率|不小于|0.008", {}, "J 列（限值）"),
        ("|层间位移角|不大于|800", {}, "写法如 1/800"),
        ("板|板厚|不宜小于|120", {"force": "应"}, "K 列（严格程度）"),
    ],
)
def test_a_faulty_row_is_refused_at_its_cell(book, line, more, message):
    reader = reader_of(book, line, **more)
    assert reader.read() is None
    (error,) = reader.errors
    assert error.text.zh.startswith("a.xlsx [规定] 第 7 行 ")
    assert message in error.text.zh


def test_the_words_stand_for_rules_that_exist(book):
    formulas = [
        text for entry in vocabulary().conditions.values() for text in (entry.field, entry.known, entry.outside)
    ]
    for quantity in vocabulary().quantities.values():
        for form in quantity.forms:
            formulas += [form.value, form.greatest, form.share_of, form.in_place_of, *form.asked_by, *form.where]
            formulas += [*form.example, *form.varied, *(rule.when.format(holds="true") for rule in form.exempt)]
    for text in filter(None, formulas):
        needed, asked = names_read(parse(text))
        assert needed | asked <= book.named.keys(), text
