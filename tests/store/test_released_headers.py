"""A schedule that an earlier release read is read in the same way today."""

import pytest

import checker
from checker.audit.open_rulebook import open_rulebook
from checker.base.bundled import data_root
from checker.inputs.vocabulary import vocabulary_of
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.versions.releases import read_releases
from checker.store.library import Library

RELEASES = {release.name: release for release in read_releases(data_root())}


def meanings(vocabulary, word):
    return [meaning.name for meaning in vocabulary.read(word)]


@pytest.mark.parametrize("name", RELEASES)
def test_every_header_keeps_its_likeliest_meaning(name):
    release = RELEASES[name]
    (digest,) = [part.digest for part in release.parts if part.header.id == "gb50010-2024"]
    before = vocabulary_of(Rulebook([release.edition(digest)]))
    today = vocabulary_of(open_rulebook(Library()).book)
    changed = {}
    for word, _ in before.words:
        old = meanings(before, word)
        new = meanings(today, word)
        if old and old[0] and old[:1] != new[:1]:  # a column that was passed over may gain a meaning
            changed[word] = (old, new)
    assert changed.keys() <= {"level"}  # its meaning depends on the other columns


def test_a_column_headed_level_still_names_the_storey():
    audit = checker.check([{"id": "B1", "level": "3", "kind": "beam"}], only=["flexure"])
    assert audit.results["storey"].to_list() == ["3"]
