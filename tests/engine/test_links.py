"""Links between rows, under a made-up code. A storey's mass may be 1.5 times that of the storey below."""

import polars as pl
import pytest

from checker.audit.dependencies import input_digests
from checker.audit.intake import load_members
from checker.base.errors import RccheckError
from checker.compare.causes import CauseFinder
from checker.compare.submissions import Verification
from checker.engine import masks
from checker.engine.marks import Missing
from checker.engine.scope import Scope
from checker.fixes.what_if import WhatIf
from checker.inputs.sheet import from_records
from checker.language.parser import parse
from checker.report.explain.tree import tree_of
from checker.rulebook.versions.renaming import VALUES, renamed
from checker.runs.saved_run import open_run, save_run

PLACES = """\
fields:
  kind:
    type: choice
    title: {en: Kind, zh: 类型}
    choices: [plank, storey, building, joint]
    only_where_named: [storey, building, joint]
  storey: {type: text, title: {en: Storey, zh: 楼层}}
  section: {type: text, title: {en: Section, zh: 截面}}
  tower: {type: text, title: {en: Tower, zh: 塔号}}
  building_name: {type: text, title: {en: Building, zh: 单体}}
  level: {title: {en: Level, zh: 序号}}
  direction: {type: choice, choices: [x, y], title: {en: Direction, zh: 方向}}
  joint: {type: text, title: {en: Joint, zh: 节点}}
  joint_storey: {type: text, title: {en: Its storey, zh: 节点楼层}}
  mass: {symbol: m, title: {en: Mass, zh: 质量}}
  roof: {type: flag, title: {en: Roof, zh: 屋面}, default: "false"}
  wet: {type: flag, title: {en: Wet, zh: 潮湿}, inherited: true, default: "false"}
  fragile: {type: flag, title: {en: Fragile, zh: 脆弱}, default: "false", might_be: ["true"]}
"""
RULES = """\
quantities:
  most_growth: {title: {en: Most growth, zh: 限值}, clause: none, cases: [{when: fragile, value: 1.1}, {value: 1.5}]}
  twice: {title: {en: Twice the mass, zh: 两倍质量}, clause: none, value: 2 * mass}
  k_wet: {title: {en: K, zh: K}, clause: none, cases: [{when: wet, value: 0.5}, {value: 1}]}
checks:
  growth:
    title: {en: Growth, zh: 质量比}
    clause: 1.1
    force: shall
    evidence: text
    kinds: [storey]
    exempt: [{when: not exists(storey below), why: {en: The lowest., zh: 最底层。}}]
    require: twice / twice of storey below <= most_growth of building
  total:
    title: {en: Total, zh: 总质量}
    clause: 1.2
    force: shall
    evidence: text
    kinds: [building]
    require: sum(mass of storeys) <= 400
"""
BUILDING = {"id": "building", "kind": "building", "fragile": "no"}


def storeys(*masses, first=1, **more):
    return [
        {"id": "storey", "kind": "storey", "storey": str(number), "mass": mass} | more
        for number, mass in enumerate(masses, first)
    ]


@pytest.fixture
def code(toy):
    toy.write("rules/common/places.yaml", PLACES)
    toy.write("rules/old/storeys.yaml", RULES)
    toy.edit("rules/old/planks.yaml", "load <= capacity", "load <= capacity * k_wet")
    return toy


@pytest.fixture
def scope_of(code):
    book = code.check([BUILDING], "old").book

    def open_scope(rows):
        return Scope(book, load_members(book, [from_records("", enumerate(rows, 1))]).members)

    return open_scope


def values(scope, formula):
    return masks.spread(scope.value(parse(formula)), scope.frame.height).to_list()


def missing(scope, formula):
    return sorted(mark.field for mark in scope.marks(parse(formula)) if isinstance(mark, Missing))


def statuses(audit, check):
    results = audit.table().filter(check=check)
    return [status for status in results["status"] if status != "not_applicable"]


def test_links_within_one_tower(scope_of):
    scope = scope_of([*storeys(10, 20, first=2), *storeys(40, first=1), BUILDING])
    assert values(scope, "mass of storey above")[:3] == [20, None, 10]
    assert values(scope, "mass of storey 2 below")[:3] == [None, 40, None]
    assert values(scope, "exists(storey above)")[:3] == [True, False, True]
    assert values(scope, "known(mass of storey below)")[:3] == [True, True, False]
    assert values(scope, "sum(mass of storeys above)")[:3] == [20, 0, 30]
    assert values(scope, "greatest(twice of storeys below)")[:3] == [80, 80, None]
    assert values(scope, "least(mass of storeys)") == [10, 10, 10, 10]


def test_a_podium_carries_both_towers_and_each_tower_keeps_to_itself(scope_of):
    scope = scope_of([*storeys(100, 10, 20, tower="1"), *storeys(1, 2, 4, first=2, tower="2"), BUILDING])
    assert values(scope, "sum(mass of storeys above)")[:6] == [37, 20, 0, 6, 4, 0]
    assert values(scope, "mass of storey below")[:6] == [None, 100, 10, 100, 1, 2]
    assert values(scope, "mass of storey above")[:6] == [10, 20, None, 2, 4, None]
    assert values(scope, "sum(mass of storeys)") == [130, 130, 130, 107, 107, 107, 137]


def test_a_podium_with_no_tower_carries_the_towers_too(scope_of):
    scope = scope_of([*storeys(100), *storeys(10, first=2, tower="1"), *storeys(1, 2, first=2, tower="2")])
    assert values(scope, "sum(mass of storeys above)") == [13, 0, 2, 0]


def test_storeys_link_within_one_direction_and_one_building(scope_of):
    rows = [
        *storeys(1, 2, direction="x", building_name="A"),
        *storeys(3, 4, direction="y", building_name="A"),
        *storeys(5, 6, direction="x", building_name="B"),
    ]
    assert values(scope_of(rows), "sum(mass of storeys)") == [3, 3, 7, 7, 11, 11]


def test_the_other_direction_never_stands_in(scope_of):
    scope = scope_of([*storeys(1, 2, direction="x"), *storeys(3, direction="y")])
    assert values(scope, "sum(mass of storeys above)") == [2, 0, None]


def test_a_missing_storey_is_not_the_top(scope_of):
    scope = scope_of([*storeys(1, 2), *storeys(4, first=4), BUILDING])
    assert values(scope, "exists(storey above)")[:3] == [True, None, False]
    assert values(scope, "sum(mass of storeys above)")[:3] == [None, None, 0]
    assert values(scope, "sum(mass of storeys)")[3] is None
    assert missing(scope, "sum(mass of storeys)") == ["level"]


def test_a_refused_top_storey_leaves_the_top_open(scope_of):
    scope = scope_of(storeys(1, 2, "heavy"))
    assert values(scope, "sum(mass of storeys above)") == [None, None]
    assert values(scope, "mass of storey below")[1] == 1


def test_named_storeys_need_their_levels(scope_of):
    rows = [row | {"storey": name} for row, name in zip(storeys(1, 2), ["roof", "cellar"], strict=True)]
    assert values(scope_of(rows), "sum(mass of storeys above)") == [None, None]
    rows = [row | {"level": level} for row, level in zip(rows, [1, -1], strict=True)]
    assert values(scope_of(rows), "sum(mass of storeys above)") == [0, 1]


def test_a_missing_value_is_not_zero_unless_its_row_is_left_out(scope_of):
    scope = scope_of([*storeys(1, 2), *storeys(None, first=3, roof="yes")])
    assert values(scope, "sum(mass of storeys)") == [None] * 3
    assert missing(scope, "sum(mass of storeys)") == ["mass"]
    assert values(scope, "count(roof of storeys)") == [1] * 3
    scope = scope_of([*storeys(None, 2), *storeys(4, first=3, roof="yes")])
    assert values(scope, "sum(mass of storeys where roof)") == [4] * 3
    assert missing(scope, "sum(mass of storeys where roof)") == []


def test_a_member_between_two_towers_is_asked_for_its_own(scope_of, plank):
    rows = [plank | {"storey": "1"}, plank | {"storey": "1", "tower": "2"}]
    scope = scope_of([*rows, *storeys(5, tower="1"), *storeys(7, tower="2")])
    assert values(scope, "mass of storey")[:2] == [None, 7]
    assert missing(scope, "mass of storey") == ["tower"]


def test_a_member_counts_once_in_its_storey(scope_of):
    members = [("A", "1", "left", 1), ("A", "1", "right", 3), ("B", "1", None, 10), ("A", "2", None, 100)]
    rows = [dict(zip(["id", "storey", "section", "mass"], member, strict=True)) for member in members]
    assert values(scope_of([*storeys(0, 0), BUILDING, *rows]), "sum(mass of members)")[:3] == [13, 100, 113]


def test_members_find_their_joint(scope_of):
    joints = [{"id": "J", "kind": "joint", "storey": storey, "mass": mass} for storey, mass in [("1", 5), ("2", 6)]]
    members = [
        {"id": "beam", "storey": "1", "section": "left", "joint": "J", "mass": 1},
        {"id": "beam", "storey": "1", "section": "right", "joint": "J", "mass": 2},
        {"id": "column", "storey": "2", "section": "foot", "joint": "J", "joint_storey": "1", "mass": 10},
        {"id": "column", "storey": "2", "section": "head", "joint": "J", "mass": 20},
    ]
    scope = scope_of(joints + members)
    assert values(scope, "sum(mass of members)") == [13, 20, 13, 13, 13, 20]
    assert values(scope, "mass of joint") == [5, 6, 5, 5, 5, 6]


def test_a_check_reaches_only_its_kinds(code, plank):
    audit = code.check([plank, *storeys(10, 16), BUILDING], "old")
    assert statuses(audit, "strength") == ["pass"]
    assert statuses(audit, "growth") == ["fail"]
    assert statuses(audit, "total") == ["pass"]


def test_an_unstated_fact_of_the_building_is_tried_through_the_link(code):
    audit = code.check([*storeys(10, 10, 13), BUILDING | {"fragile": None}], "old")
    assert statuses(audit, "growth") == ["pass", "incomplete"]
    assert audit.results.filter(status="incomplete")["missing"].to_list() == [["fragile"]]


def test_a_field_is_inherited_from_the_storey_before_the_building(code, plank):
    planks = [plank | {"storey": "1"}, plank | {"storey": "2"}, plank | {"id": "Q", "storey": "2", "wet": "no"}]
    audit = code.check([*planks, *storeys(1, wet="no"), *storeys(1, first=2), BUILDING | {"wet": "yes"}], "old")
    assert statuses(audit, "strength") == ["pass", "fail", "pass"]


def test_an_explanation_works_the_linked_row(code):
    audit = code.check([*storeys(10, 16), BUILDING], "old")
    working = audit.explain("storey", "growth")
    assert "For: the storey below 1" in working
    assert "2 × 10" in working
    assert "twice[i−1]" in working
    assert "1: 10, 2: 16" in audit.explain("building", "total")
    assert "各楼层的质量之和" in audit.explain("building", "total", lang="zh")
    (total, *_) = tree_of(audit.scope_of(2), "total").below()
    assert [node.value.en for node in total.below()] == ["m = 10", "m = 16"]
    (lowest,) = tree_of(audit.scope_of(0), "growth").below()
    assert (lowest.title.en, lowest.value.en) == ("the storey below is given", "no")


def test_a_what_if_reaches_the_rows_that_read_it(code):
    audit = code.check([*storeys(100, 160, 100), BUILDING], "old")
    what_if = WhatIf(audit)
    what_if.edit(0, "mass", "150")
    assert what_if.now(1).by_check["growth"].outcome.status == "pass"
    assert what_if.now(3).by_check["total"].demand == 410
    assert what_if.if_changed(2) is None
    assert what_if.summary == code.check([*storeys(150, 160, 100), BUILDING], "old").summary
    what_if.undo()
    assert what_if.now(1).by_check["growth"].outcome.status == "fail"
    assert what_if.summary == audit.summary


def test_a_what_if_on_the_building_reaches_what_inherits_from_it(code, plank):
    what_if = WhatIf(code.check([plank, BUILDING | {"wet": "no"}], "old"))
    what_if.edit(0, "load", "60")
    what_if.edit(1, "wet", "yes")
    result = what_if.now(0).by_check["strength"]
    assert (result.demand, result.capacity) == (60, 50)


def test_a_what_if_that_empties_an_inherited_cell_takes_the_value_of_the_building(code, plank):
    what_if = WhatIf(code.check([plank | {"wet": "no"}, BUILDING | {"wet": "yes"}], "old"))
    what_if.edit(0, "wet", "")
    assert what_if.now(0).by_check["strength"].capacity == 50


def test_a_what_if_reaches_a_member_through_a_sum_over_its_storey(code, plank):
    total = "{title: {en: All loads, zh: 总荷载}, unit: kN, clause: none, value: sum(load of members)}"
    code.edit("rules/old/storeys.yaml", "quantities:\n", f"quantities:\n  all_loads: {total}\n")
    code.edit("rules/old/planks.yaml", "load <= capacity", "all_loads of storey <= capacity")
    planks = [plank | {"id": name, "storey": "1", "load": 30} for name in "AB"]
    what_if = WhatIf(code.check([*planks, *storeys(100)], "old"))
    what_if.edit(0, "load", "90")
    assert what_if.now(1).by_check["strength"].demand == 120


def test_a_what_if_reopens_an_exemption_that_rests_on_an_unstated_fact(code):
    """If the storey is fragile, a mass of 60 fails."""
    exempt = "[{when: not fragile, why: {en: Sturdy., zh: 坚固。}}]"
    rule = f"clause: 1.3, force: shall, evidence: text, exempt: {exempt}, require: mass <= 50"
    code.edit("rules/old/storeys.yaml", "checks:\n", f"checks:\n  light: {{title: {{en: Light, zh: 轻}}, {rule}}}\n")
    what_if = WhatIf(code.check([{"id": "P", "mass": 40}], "old"))
    assert what_if.now(0).by_check["light"].outcome.status == "not_applicable"
    what_if.edit(0, "mass", "60")
    assert what_if.now(0).by_check["light"].outcome.status == "incomplete"


def test_a_decision_rests_on_the_linked_rows(code):
    def digest(*masses):
        audit = code.check([*storeys(*masses), BUILDING], "old")
        return input_digests(audit.book, audit.members, "growth", [[1]])

    assert digest(10, 16, 5) == digest(10, 16, 6)
    assert digest(10, 16, 5) != digest(9, 16, 5)


def test_a_saved_run_follows_its_links(code):
    db = str(code.root / "rules.db")
    save_run(code.check([*storeys(10, 16), BUILDING], "old"), db=db)
    assert Verification(open_run("last", db), rows=[1]).disagreements.is_empty()


def test_a_comparison_finds_the_cause_in_the_linked_row(code):
    rows = [*storeys(10, 14), BUILDING]
    before = code.check(rows, "old")
    code.edit("rules/old/storeys.yaml", "{value: 1.5}", "{value: 1.3}")
    after = code.check(rows, "old")
    finder = CauseFinder()
    rules = (before.book.checks["growth"][0], after.book.checks["growth"][0])
    finder.compare_rules((before.scope_of(1), after.scope_of(1)), rules, masks.ALL)
    assert [(cause.before.name, cause.after.says.en) for cause in finder.causes] == [("most_growth", "1.3")]


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("sum(mass of storey)", "storeys, members"),
        ("mass of storeys", "storey, building, joint"),
        ("sum(roof of storeys)", "number"),
        ("sum(mass of storeys where mass)", "needed"),
        ("mas of storey", "is not known"),
    ],
)
def test_a_wrong_link_is_refused(code, formula, message):
    code.edit("rules/old/storeys.yaml", "sum(mass of storeys)", formula)
    with pytest.raises(RccheckError, match=message):
        code.check([BUILDING], "old")


def test_the_words_of_a_link_are_not_renamed():
    value = "sum(above of storeys above where where) + mass of storey 2 below + below"
    names = {(VALUES, word) for word in ("above", "below", "where", "of", "storey", "storeys")}
    changed = renamed({"quantities": {"z": {"value": value}}}, names)["quantities"]["z"]["value"]
    assert changed == "sum(rccheck_above of storeys above where rccheck_where) + mass of storey 2 below + rccheck_below"


def test_a_link_from_no_row_at_all_has_no_value(code):
    scope = Scope(code.check([BUILDING], "old").book, pl.DataFrame(), calc=True)
    assert scope.value(parse("mass of building")).to_list() == [None]
    assert missing(scope, "mass of building") == ["mass"]


def test_rules_for_other_kinds_are_not_cited_or_listed(code, plank):
    part = "checks: {thin: {part_of: strength, kinds: [storey], title: {en: T, zh: T}, clause: 3, force: shall,"
    part += ' evidence: text, unit: kN, exempt: [{when: "true", why: {en: Never., zh: 否。}}], require: load <= 1 kN}}'
    code.write("rules/old/thin.yaml", part)
    audit = code.check([plank, *storeys(1)], "old")
    assert audit.results.filter(member="storey", check="strength")["reason"].to_list() == ["Never."]
    assert "Growth" not in audit.explain("P")
