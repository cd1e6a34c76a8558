"""Aliases, --map, --set, the project file, --show-mapping and the template."""

import json
import zipfile

import pytest

import checker
from checker.audit.open_rulebook import open_rulebook
from checker.inputs.vocabulary import vocabulary_of
from checker.store.library import Library

CODE = "gb50010-2010"


def test_every_name_alias_and_title_leads_to_one_column():
    library = Library()
    for header, _, _ in library.published:
        vocabulary = vocabulary_of(open_rulebook(library, "+".join([*header.overlay_on[:1], header.id])).book)
        meanings = {word: vocabulary.read(word) for word, _ in vocabulary.words}
        plain = {word: {named.name for named in found if not named.entry.only_if} for word, found in meanings.items()}
        # A word may also have one meaning of its own in the table of one layout.
        in_layouts = {name for name, column in vocabulary.drawn.items() if column.layout}
        counts = {word: {len(names & in_layouts), len(names - in_layouts)} for word, names in plain.items()}
        unclear = {word: plain[word] for word in counts if counts[word] not in ({1}, {0, 1})}
        # Some rulebooks read these only where their cells or their neighbours fit: 用途 may also list rooms.
        only_where_fitting = (
            "用途",
            "部位",
            "板厚",
            "梁类型",
            "梁类别",
            "柱类型",
            "强度等级",
            "钢筋种类",
            "结构形式",
            "结构型式",
        )
        assert {word: names for word, names in unclear.items() if names or word not in only_where_fitting} == {}
        assert set(vocabulary.entries) - {"", *vocabulary.titles} == set()
        layouts = vocabulary.layouts.values()
        taken = {
            name for one in layouts for takes in (one.takes, *(part.takes for part in one.parts)) for name in takes
        }
        assert taken - set(vocabulary.fields) == set()


@pytest.mark.parametrize(
    ("word", "field"), [("墙高", "pour_height"), ("长度", "pour_length"), ("配筋率", "steel_ratio")]
)
def test_a_common_word_takes_no_column_from_a_special_rulebook(word, field):
    vocabulary = vocabulary_of(open_rulebook(Library(), "early-age").book)
    assert {meaning.name for meaning in vocabulary.read(word) if not meaning.entry.only_if} == {field}


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        *(({"截面": size}, {"b": 250, "h": 500}) for size in ("250x500", "250X500", "250*500", "２５０ × ５００")),
        ({"b×h (cm)": "25×50"}, {"b": 250, "h": 500}),
        ({"截面尺寸": "0.25×0.5m"}, {"b": 250, "h": 500}),
        ({"截面": "D500"}, {"diameter": 500}),
        ({"b×h(圆柱直径D)": "d=500"}, {"diameter": 500}),
        ({"截面": "1-1"}, {"section": "1-1"}),
        *(({"环境类别": word}, {"exposure": "2a"}) for word in ("二a", "二a类", "二 A 类", "IIa", "Ⅱa", "2a")),
        *(({"抗震等级": word}, {"seismic_grade": "2"}) for word in ("二级", "2", "Ⅱ", "II级")),
        ({"抗震等级": "特一级"}, {"seismic_grade": "0"}),
        ({"钢筋级别": "三级钢"}, {"steel": "HRB400"}),
        ({"上部纵筋": "3C22；3C20"}, {"bars_top": "3C22", "bars_bottom": "3C20"}),
        ({"上部纵筋": "B4C25;T3C20"}, {"bars_top.count": 3, "bars_bottom.count": 4}),
        ({"上部通长筋": "2C22,2C20", "下部纵筋": "4C25"}, {"bars_top": "2C22", "bars_bottom": "4C25"}),
        ({"腰筋": None, "抗扭筋": "4C16"}, {"bars_side.prefix": "N"}),
        ({"板厚": 120}, {"h": 120, "kind": "slab"}),
    ],
)
def test_cells_as_drawings_have_them(read, cell, expected):
    intake = read([{"id": "A"} | cell])
    assert intake.problems == []
    assert intake.members.select(list(expected)).to_dicts() == [expected]


@pytest.mark.parametrize(
    ("cell", "why"),
    [
        ({"截面": "300×700/500"}, "tapered"),
        ({"截面": "300×700 Y500×250"}, "haunched"),
        ({"截面尺寸": "250"}, "width first"),
        ({"截面": "250×500", "梁宽": 300}, "disagrees with the column 梁宽"),
        ({"环境类别": "二类"}, "either 2a or 2b"),
        ({"抗震等级": "-1"}, "not known here"),
        ({"b边一侧中部筋": "2C20"}, "needs “Corner bars”"),
        ({"角筋": "2C25"}, "all four"),
        ({"left moment": "120"}, "hogging moment is negative"),
    ],
)
def test_what_is_ambiguous_is_refused_with_the_cause(read, cell, why):
    intake = read([{"id": "A"} | cell])
    (problem,) = intake.problems
    assert why in problem.message.en
    assert problem.column == next(iter(cell))
    assert intake.members.height == 0


@pytest.mark.parametrize(("code", "field"), [("gb50010-2002", "cover_bar"), (CODE, "cover")])
def test_the_reading_of_a_bare_cover_is_said(read, code, field):
    members, (problem,), *_ = read([{"id": "A", "保护层": 25}], code)
    assert members[field][0] == 25
    assert problem.severity == "warning"
    assert problem.message.en.startswith(f"Read as `{field}`")
    assert read([{"id": "A", "保护层": 25}], code, mapping={"保护层": "cover"}).problems == []


def test_names_imply_the_kind_only_where_nothing_else_gives_it(read):
    members = [{"id": name} for name in ("KL7(3)", "L2(1)", "L2", "KZ1", "LB1", "B1")]
    assert read(members).members.select("kind", "frame").rows() == [
        *[("beam", True), ("beam", False), ("beam", None)],
        *[("column", None), ("slab", None), (None, None)],
    ]
    assert read(members, shared={"kind": "tie"}).members["kind"].unique().to_list() == ["tie"]
    with_kind = read([member | {"kind": "beam"} for member in members]).members
    assert with_kind["kind"].unique().to_list() == ["beam"]
    assert with_kind["frame"].to_list() == [True, False, None, None, None, None]


def test_map_settles_names_and_units_and_leaves_columns_out(text, read):
    path = text("My schedule\nRef,Len,W (cm),h\nA,6,25,old\n")
    intake = read(path, mapping={"ref": "id", "Len": "l0 (m)", "W": "梁宽", "h": "-", "Lenn": "h"})
    assert intake.members.select("id", "l0", "b").rows() == [("A", 6000, 250)]
    assert [problem.message.en for problem in intake.problems] == ["--map: no column is headed “Lenn”."]
    with pytest.raises(checker.RccheckError, match=r"Len=l00: There is no such field\. The nearest known name is l0"):
        read(path, mapping={"Len": "l00"})


def test_the_project_file_fills_in_and_options_outrank_it(text, read):
    path = text("Ref,l0 (m),concrete\nA,6,\nB,,C40\n")
    project = text("map:\n  Ref: id\nset:\n  砼等级: C30\n  环境类别: Ⅱa\n  l0: 4500\n", "rccheck.yaml", "gb18030")
    intake = read([path, project], shared={"exposure": "1"})
    assert intake.members.select("l0", "concrete", "exposure").rows() == [(6000, "C30", "1"), (4500, "C40", "1")]
    assert intake.files == [str(path), str(project)]


@pytest.mark.parametrize(
    ("content", "why"),
    [
        ("sets:\n  b: 1\n", "line 1: “sets” is not one of"),
        ("set: [b]\n", "line 1: write one"),
        ("set:\n  concrete: C99\n", "concrete=C99"),
        ("map:\n  A: nothing\n", "no such field"),
    ],
)
def test_a_bad_project_file_is_named(text, read, content, why):
    text(content, "rccheck.yaml")
    with pytest.raises(checker.RccheckError, match=f"rccheck.yaml.*{why}"):
        read(text("id\nA\n"))


def test_show_mapping(text, rccheck):
    path = text("梁号,跨度(m),Ref,颜色\nA,6,x,red\n")
    arguments = ["check", path, "--code", CODE, "--show-mapping", "--map", "Ref=note"]
    lines = [line.split()[:4] for line in rccheck(*arguments).out.splitlines()]
    assert lines[1:5] == [
        ["梁号", "→", "id", "Member"],
        ["跨度(m)", "→", "l0", "m"],
        ["Ref", "→", "note", "Remark,"],
        ["颜色", "not", "recognised"],
    ]
    done = rccheck(*arguments, "--format", "json")
    assert json.loads(done.out)["schema"] == 1
    assert "→" in done.err


def test_an_overlay_brings_its_own_aliases(toy, plank):
    toy.write("rules/more/edition.yaml", "id: more\nname: More\ntitle: {en: More, zh: 补充}\noverlay_on: [old]\n")
    toy.write("rules/more/headers.yaml", "headers:\n  weight: {field: load, names: [重量]}\n")
    member = {"重量" if name == "load" else name: value for name, value in plank.items()}
    assert toy.check([member], "old+more").summary == {"pass": 1}
    assert toy.check([member], "old").summary == {"skipped": 1}


@pytest.mark.parametrize("layout", ["sections", "beams", "columns"])
def test_a_template_reads_back_alike_in_both_languages(rccheck, read, tmp_path, layout):
    results = []
    for lang, choice in (("en", b"beam|interior|simple"), ("zh", "二a类".encode())):
        path = tmp_path / f"{lang}.xlsx"
        assert rccheck("template", path, "--layout", layout, "--lang", lang, "--code", CODE).code == 0
        sheet = zipfile.ZipFile(path).read("xl/worksheets/sheet1.xml")
        assert b'type="list"' in sheet
        assert any(word in sheet for word in choice.split(b"|"))
        members, problems, *_ = read(path)
        assert problems == []
        results.append(members.drop("_file", "section").rows())
    assert checker.check(path, CODE).exit_code == 0
    assert results[0] == results[1]


def test_the_template_of_forces_suits_that_of_sections(rccheck, tmp_path):
    for layout in ("sections", "forces"):
        rccheck("template", tmp_path / f"{layout}.xlsx", "--layout", layout, "--lang", "zh", "--code", CODE)
    audit = checker.check(tmp_path / "sections.xlsx", CODE, forces=tmp_path / "forces.xlsx")
    assert audit.problems == []
    assert audit.members["M"].to_list() == [180e6, 150e6]


def test_a_template_overwrites_nothing(rccheck, text):
    path = text("my work", "a.xlsx")
    assert rccheck("template", path).code == 2
    assert path.read_text() == "my work"


@pytest.mark.parametrize("copies", [1, 5])
def test_marks_and_sizes_are_read_alike_whether_or_not_they_repeat(text, read, copies):
    lines = ["2F-WKL1(2),250×500", "ＫＺ１,D600", "X9,", "LL3,２００x400"]
    rows = [f"{storey},{line}" for storey in range(copies) for line in lines]
    members = read(text("\n".join(["storey,id,b×h", *rows]))).members
    assert members["kind"].to_list() == ["beam", "column", None, "coupling_beam"] * copies
    assert members["roof"].to_list() == [True, None, None, None] * copies
    assert members["b"].to_list() == [250, None, None, 200] * copies
    assert members["diameter"].to_list() == [None, 600, None, None] * copies
