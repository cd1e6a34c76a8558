"""Renaming misses no place where a name is used, whatever keys the schema gains."""

import pytest

from checker.audit.open_rulebook import open_rulebook
from checker.authoring.run_examples import example_runs_of
from checker.rulebook.edition import SECTIONS
from checker.rulebook.lint.formulas import lint
from checker.rulebook.lint.references import REFERRING, known_names, references
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.versions.name_clashes import with_renamed_rules
from checker.rulebook.versions.renaming import PREFIX, VALUES, WORDS, names_in, renamed
from checker.store.library import Library


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("m * 2 m + mm", "rccheck_m * 2 m + mm"),
        ('m.m[m] + bars.m + ("m" == m)', 'm.m[rccheck_m] + bars.m + ("m" == rccheck_m)'),
        ("floor(floor) + floor(m = 1)", "floor(rccheck_floor) + rccheck_floor(rccheck_m = 1)"),
        ("grid.m[1] + grid + given(m)", "rccheck_grid.m[1] + grid + given(rccheck_m)"),
        ("solve m(m = m, a = b(m = 1))", "solve m(m = rccheck_m, a = b(rccheck_m = 1))"),
    ],
)
def test_a_formula_changes_only_where_it_means_the_name(before, after):
    names = {(VALUES, "m"), (VALUES, "floor"), ("tables", "grid")}
    assert renamed({"quantities": {"q": {"value": before}}}, names) == {"quantities": {"q": {"value": after}}}


def unknown_references(editions):
    known = known_names(edition.sections for edition in editions)
    return {
        word.removeprefix(PREFIX)
        for edition in editions
        for section in REFERRING
        for name, body in edition.sections[section].items()
        for names, options in references(name, SECTIONS[section](**body), known, edition.sections["examples"])
        for word in names
        if word not in options
    }


@pytest.mark.slow
@pytest.mark.parametrize("code", [None, "gb50010-2002+gb50069-2002", "damaged-columns", "early-age"])
def test_the_bundled_rules_stay_sound_with_every_name_changed(code):
    editions = open_rulebook(Library(), code).book.editions
    names = {name for name in names_in(edition.sections for edition in editions) if name[0] != WORDS}
    changed = [with_renamed_rules(edition, names) for edition in editions]
    book = Rulebook(changed)
    assert all(name.startswith(PREFIX) for name in (*book.named, *book.tables, *book.checks))
    assert lint(book) == []
    assert unknown_references(changed) == unknown_references(editions)


@pytest.mark.slow
def test_examples_hold_with_every_name_changed_that_an_office_could_have():
    library = Library()
    (edition,) = open_rulebook(library, "gb50010-2010").book.editions
    released = names_in([library.catalogue.releases()[0].common.sections])
    names = {name for name in names_in([edition.sections]) - released if name[0] != WORDS}
    changed = with_renamed_rules(edition, names)
    trials = example_runs_of(Rulebook([changed]), changed)[::10]
    assert trials
    assert {trial.name: trial.faults for trial in trials if trial.faults} == {}
