"""Amendments, rules taken over, overlays, and the choice by date."""

from datetime import date

import pytest

from checker import RccheckError
from checker.audit.open_rulebook import open_rulebook
from checker.rulebook.versions.by_date import by_date


def header(files, name, more=""):
    files.write(f"rules/{name}/edition.yaml", f"id: {name}\nname: {name}\ntitle: {{en: T, zh: 题}}\n{more}")


def result(files, member, code):
    return files.check([member], code).results.row(0, named=True)


def test_an_amendment_lists_only_what_it_changes(toy, plank):
    header(toy, "new", "amends: old")
    toy.write("tables/new/woods.yaml", "from: old\nclause: Table 1\nevidence: text\nrows: [[oak, 15]]")
    old, new = result(toy, plank, "old"), result(toy, plank, "new")
    assert old["capacity"] == 100
    assert old["status"] == "pass"
    assert new["capacity"] == 75
    assert new["status"] == "fail"
    assert new["code"] == "new"
    assert new["clause"] == "8.1"


@pytest.mark.parametrize("name", ["strength", "*"])
def test_an_amendment_repeals(toy, name):
    header(toy, "new", f"amends: old\nrepeals: [checks.{name}]")
    assert open_rulebook(toy.library(), "new").book.checks == {}


@pytest.mark.parametrize(
    ("more", "why"),
    [
        ("amends: old\nrepeals: [tables.woods]", "tables.woods is repealed, but quantities.capacity still uses it"),
        ("amends: old\nrepeals: [cheks.*]", "there is no cheks.. to repeal"),
        ("amends: old\nrepeals: [checks.strenght]", "Did you mean checks.strength"),
        ("amends: odl", "Did you mean old"),
        ("amends: new", "in a circle"),
        ("overlay_on: [nothing]", "no edition “nothing”"),
    ],
)
def test_bad_headers(toy, more, why):
    header(toy, "new", more)
    with pytest.raises(RccheckError, match=why):
        toy.library()


@pytest.fixture
def successor(toy):
    header(toy, "new")
    toy.write("tables/new/woods.yaml", "from: old\nclause: Table 9\nevidence: text")
    toy.write(
        "rules/new/planks.yaml",
        "quantities:\n  capacity: {from: old, clause: 9.3, evidence: text}\n"
        "checks:\n  strength: {from: old, clause: 9.1, evidence: text, renumber: {8.2: 9.2}}\n",
    )
    return toy


def test_a_rule_taken_over_has_its_own_clause_and_evidence(successor, plank):
    taken = result(successor, plank, "new")
    assert taken["capacity"] == 100
    assert taken["clause"] == "9.1"
    assert taken["evidence"] == "text"
    assert result(successor, plank | {"t": 2000}, "new")["clause"] == "9.2"


@pytest.mark.parametrize(
    ("dropped", "why"),
    [("clause: 9.3, ", "give its clause"), (", renumber: {8.2: 9.2}", "new number of 8.2")],
)
def test_no_older_clause_number_survives(successor, dropped, why):
    successor.edit("rules/new/planks.yaml", dropped, "")
    with pytest.raises(RccheckError, match=why):
        successor.library()


def overlay(files, require, more=""):
    header(files, "extra", "overlay_on: [old]")
    files.write(
        "rules/extra/planks.yaml",
        "checks:\n  strength: {title: {en: S, zh: 强}, clause: '4.4', force: mandatory, evidence: text, unit: kN,\n"
        f"    require: {require}{more}}}\n",
    )


@pytest.mark.parametrize(
    ("require", "load", "code", "status"),
    [
        ("load <= 90 kN", 80, "extra", "pass"),
        ("load <= 200 kN", 80, "old", "pass"),
        ("load <= 90 kN", 95, "extra", "fail"),
        ("load <= 200 kN", 150, "old", "fail"),
        ("load <= 100 kN", 80, "extra", "pass"),
        ("load <= x * 1 kN", 80, "extra", "incomplete"),
        ("load <= x * 1 kN", 150, "old", "fail"),
    ],
)
def test_the_stricter_of_edition_and_overlay_governs(toy, plank, require, load, code, status):
    overlay(toy, require)
    audit = toy.check([plank | {"load": load}, plank | {"id": "Q", "load": 1000}], "extra+old")
    assert audit.results.select("member", "code", "status").row(0) == ("P", code, status)
    assert audit.results["status"].to_list()[1:] == ["fail"]
    assert ("extra 4.4" if code == "extra" else "Old 8.1") in audit.explain("P")


def test_an_overlay_may_replace_a_rule(toy, plank):
    overlay(toy, "load <= 200 kN", ", replaces: true")
    assert result(toy, plank | {"load": 150}, "old+extra")["status"] == "pass"


def test_an_overlay_cannot_redefine_a_quantity_by_accident(toy, plank):
    header(toy, "extra", "overlay_on: [old]")
    rule = "quantities:\n  capacity: {title: {en: C, zh: 承}, clause: none, unit: kN, value: 5 kN}"
    toy.write("rules/extra/planks.yaml", rule)
    with pytest.raises(RccheckError, match="defines capacity again"):
        toy.library()
    toy.edit("rules/extra/planks.yaml", "5 kN", "5 kN, replaces: true")
    assert result(toy, plank, "old+extra")["capacity"] == 5


@pytest.mark.parametrize(
    ("code", "why"), [("extra", r"--code old\+extra"), ("old+new", "exactly one"), ("new+extra", "not an overlay for")]
)
def test_parts_that_do_not_go_together(successor, code, why):
    overlay(successor, "load <= 1 kN")
    with pytest.raises(RccheckError, match=why):
        open_rulebook(successor.library(), code)


def test_choice_by_date(toy):
    header(toy, "a", "amends: old\nby_date: true\nin_force_from: 1990-01-01\nin_force_until: 2002-12-31")
    header(toy, "b", "amends: old\nby_date: true\nin_force_from: 2002-04-01\nin_force_until: 2024-12-31")
    header(toy, "c", "overlay_on: [old]\nby_date: true\nin_force_from: 2022-04-01")
    published, today = toy.library().published, date(2030, 1, 1)

    def chosen(day):
        return [part.header.id for part in by_date(published, day, today).parts]

    assert chosen(date(2002, 3, 31)) == ["a"]
    assert chosen(date(2022, 3, 31)) == ["b"]
    assert chosen(date(2022, 4, 1)) == ["b", "c"]
    assert "last day in force was 2024-12-31" in by_date(published, None, today).warning.en
    with pytest.raises(RccheckError, match=r"Several editions.*--code: a, b"):
        chosen(date(2002, 12, 31))
    with pytest.raises(RccheckError, match="No installed edition"):
        chosen(date(2025, 1, 1))
