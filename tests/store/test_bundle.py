"""First use takes the rules from the release's archive while the files are unchanged."""

from datetime import UTC, datetime

import pytest

from checker.rulebook.loading.bundled_files import fingerprint
from checker.rulebook.loading.resolve import load_common
from checker.rulebook.rulebook import joint_digest
from checker.rulebook.versions.releases import add_release
from checker.store.bundle import read_bundle

OVERLAY = "id: {id}\nname: {id}\ntitle: {{en: A, zh: 甲}}\noverlay_on: [old]\nby_date: true\n{days}\n"


@pytest.fixture
def archived(toy, tmp_path):
    """The made-up code, with two overlays that were in force together from 2005 to 2009."""
    toy.edit(
        "rules/old/edition.yaml", "name: Old", f"# {tmp_path.name}\nname: Old\nby_date: true\nin_force_from: 2000-01-01"
    )
    days = "in_force_from: 2000-01-01\nin_force_until: 2009-12-31"
    toy.write("rules/early/edition.yaml", OVERLAY.format(id="early", days=days))
    toy.write("rules/late/edition.yaml", OVERLAY.format(id="late", days="in_force_from: 2005-01-01"))
    bundle = read_bundle(toy.root, for_all_days=True)
    return add_release(toy.root, "1.0", bundle.editions, load_common(toy.root), datetime.now(UTC), bundle.linted)


def capacity(toy, plank):
    return toy.check([plank], "old").results["capacity"].item()


def test_unchanged_files_are_not_parsed(toy, archived, plank, monkeypatch):
    monkeypatch.delattr("checker.rulebook.loading.resolve.load_editions")
    assert capacity(toy, plank) == 100


def test_changed_files_outrank_the_archive(toy, archived, plank):
    before = fingerprint(toy.root)
    toy.edit("rules/old/planks.yaml", "0.5 * woods", "0.4 * woods")
    assert fingerprint(toy.root) != before
    assert capacity(toy, plank) == 80  # 0.4 × 20 × 100² N


def test_the_files_serve_where_the_archive_is_damaged(toy, archived, plank):
    archived.write_bytes(archived.read_bytes()[:100])
    assert capacity(toy, plank) == 100


def test_the_rulebook_of_an_earlier_day_is_linted_only_for_an_archive(toy, archived):
    today = read_bundle(toy.root, for_all_days=False)
    editions = {edition.header.id: edition for edition in today.editions}
    of_2007 = joint_digest([editions["old"], editions["early"], editions["late"]])
    assert of_2007 not in today.linted
    assert of_2007 in read_bundle(toy.root, for_all_days=True).linted
