import io
import json
import random
import zipfile
from dataclasses import replace
from pathlib import Path

import polars as pl
import pytest

from checker import RccheckError
from checker.audit.open_rulebook import open_rulebook
from checker.review.decisions import Review, ReviewProgress
from checker.rulebook.rulebook import Rulebook
from checker.runs import rcrun_file, unpacking
from checker.runs.rcrun_file import export_run, import_run
from checker.runs.saved_run import open_run, save_run
from checker.store.archive import Archive
from checker.store.library import Library
from checker.store.records import FindingKey, digest_of

P = FindingKey("P", None, None, "strength")


def exported(run, folder):
    export_run(run.archive, run.record, folder / "a.rcrun")
    return folder / "a.rcrun"


@pytest.fixture
def file(sqlite_office, weak, tmp_path):
    """The second run of a project, with a waiver carried from the first."""
    sqlite_office.review(weak).decide([P], "waive", "Load test.\u2028见报告", "reviewer")
    return exported(sqlite_office.save(weak), tmp_path)


@pytest.fixture
def there(tmp_path):
    return str(tmp_path / "there.db")


def test_a_run_goes_to_a_reviewer_and_decisions_come_back(sqlite_office, file, db, tmp_path):
    added, disagreements, unpublished = import_run(file, db)
    assert added.record.id == 1
    assert added.new is True
    assert added.decisions == 1
    assert disagreements == 0
    assert unpublished == ["old"]
    review = Review(open_run(1, db))
    assert review.run.record.digest == open_run(2, sqlite_office.db).record.digest
    assert review.progress == ReviewProgress(1, 0, 1, 0, 0)
    assert review.current(P).imported is True
    assert import_run(file, db).added[1:] == (False, 0)
    review.decide([P], "confirm", by="chief")
    added, _, unpublished = import_run(exported(review.run, tmp_path), sqlite_office.db)
    assert added.record.id == 2
    assert added.new is False
    assert added.decisions == 1
    assert unpublished == []
    assert Review(open_run(2, sqlite_office.db)).current(P).decision.by == "chief"


def test_imported_rules_serve_that_run_alone(sqlite_office, file, db, rccheck):
    sqlite_office.rules.edit("rules/old/planks.yaml", "0.5 *", "0.4 *")
    own = open_rulebook(Library(db, sqlite_office.rules.root), "old").book.digest
    import_run(file, db)
    assert open_rulebook(Library(db, sqlite_office.rules.root), "old").book.digest == own
    done = rccheck("runs", "show", 1, "P", "--db", db)
    assert "0.5 × 20" in done.out
    assert "brought its own rules for old" in done.err


def test_the_first_format_stays_readable_and_its_waivers_stand(there):
    """Never write this file anew: it stands for what users have saved."""
    assert import_run(Path(__file__).parents[1] / "store" / "format-1.rcrun", there).disagreements == 0
    review = Review(open_run(1, there))
    assert review.run.table().select("member", "status", "demand", "capacity").rows() == [("P", "fail", 120, 100)]
    assert review.progress == ReviewProgress(1, 0, 1, 0, 0)
    assert review.run.problems[0].member == "R"


def rewritten(file, name, change, seal=False):
    """With one entry changed; if `seal`, with digests to match."""
    with zipfile.ZipFile(file) as old:
        entries = {entry: old.read(entry) for entry in old.namelist()}
    name = next(entry for entry in entries if entry.startswith(name))
    before, entries[name] = entries[name], change(entries[name])
    if seal:
        text = entries["manifest.json"].replace(digest_of(before).encode(), digest_of(entries[name]).encode())
        index = {"format": 1, "run": digest_of(text), "decisions": digest_of(entries["decisions.jsonl"])}
        entries |= {"manifest.json": text, "rccheck-run.json": json.dumps(index)}
    with zipfile.ZipFile(file, "w") as new:
        for entry, data in entries.items():
            if data is not None:
                new.writestr(entry, data)
    return file


def frame(change):
    def rewrite(data):
        buffer = io.BytesIO()
        change(pl.read_parquet(io.BytesIO(data))).write_parquet(buffer)
        return buffer.getvalue()

    return rewrite


def swap(old, new):
    return lambda data: data.replace(old, new)


@pytest.mark.parametrize(
    ("name", "change", "seal", "why"),
    [
        ("rules/", swap(b"0.5 *", b"0.9 *"), False, "altered"),
        ("manifest", swap(b"designer", b"someone"), False, "altered"),
        ("decisions", swap(b"reviewer", b"chief"), False, "altered"),
        ("members", frame(lambda f: f.with_columns(load=1.0)), False, "altered"),
        ("verdicts", lambda data: None, False, "lacks verdicts.parquet"),
        ("rccheck-run", swap(b'"format": 1', b'"format": 2'), False, "newer rccheck"),
        ("rccheck-run", lambda data: b"[" * 100_000, False, "do not make up a run"),
        ("manifest", swap(b'"fail":1', b'"pass":1'), True, "do not make up a run"),
        ("decisions", swap(b'"floor"', b'"other"'), True, "not of this run"),
        ("members", lambda data: data[:-20], True, "do not make up a run"),
        ("members", frame(lambda f: f.with_columns(load=pl.lit("1"))), True, "do not make up a run"),
        ("members", frame(lambda f: f.with_columns(load=float("nan"))), True, "do not make up a run"),
        ("members", frame(pl.DataFrame.clear), True, "do not make up a run"),
        ("outcomes", frame(lambda f: f.with_columns(status=pl.lit("fine"))), True, "do not make up a run"),
        ("outcomes", frame(lambda f: f.with_columns(code=pl.lit("other"))), True, "do not make up a run"),
    ],
)
def test_a_file_that_was_changed_is_refused_whole(file, there, name, change, seal, why):
    with pytest.raises(RccheckError, match=f"Cannot import .*{why}"):
        import_run(rewritten(file, name, change, seal), there)
    assert Archive(there).runs() == []


def test_damage_anywhere_is_refused_or_harmless(sqlite_office, file, there):
    data, chance = file.read_bytes(), random.Random(5)
    for _ in range(60):
        place = chance.choice([chance.randrange(len(data)), len(data) - chance.randrange(1, 600)])
        file.write_bytes(data[:place] + chance.choice([b"", bytes([data[place] ^ 0xFF]) + data[place + 1 :]]))
        try:
            assert import_run(file, there).added.record.digest == Archive(sqlite_office.db).find(2).digest
        except RccheckError as error:
            assert str(error).startswith("Cannot import")


def test_sizes_are_checked_before_reading(file, there, monkeypatch):
    monkeypatch.setitem(unpacking.MOST_CELLS, "members", 3)
    with pytest.raises(RccheckError, match="do not make up a run"):
        import_run(file, there)
    monkeypatch.setitem(rcrun_file.MOST_BYTES, "rules", 100)
    with pytest.raises(RccheckError, match="too large"):
        import_run(file, there)


def test_imported_rules_are_linted(sqlite_office, weak, tmp_path, there):
    audit = sqlite_office.check(weak)
    (edition,) = audit.book.editions
    circular = {"capacity": edition.sections["quantities"]["capacity"] | {"value": "2 * capacity"}}
    audit.book = Rulebook([replace(edition, sections=edition.sections | {"quantities": circular})])
    run = open_run(save_run(audit, db=sqlite_office.db).id, sqlite_office.db)
    with pytest.raises(RccheckError, match=r"its rules are faulty\. capacity: it needs itself"):
        import_run(exported(run, tmp_path), there)


def test_results_that_do_not_follow_from_the_input_are_reported(file, there):
    rewritten(file, "members", frame(lambda f: f.with_columns(load=500e3)), seal=True)
    assert import_run(file, there).disagreements == 1


def test_an_imported_waiver_of_a_mandatory_clause_does_not_count(sqlite_office, weak, tmp_path, there):
    sqlite_office.rules.edit("rules/old/planks.yaml", "force: shall", "force: mandatory")
    review = sqlite_office.review(weak)
    review.decide([P], "confirm")
    import_run(rewritten(exported(review.run, tmp_path), "decisions", swap(b"confirm", b"waive"), seal=True), there)
    review = Review(open_run(1, there))
    assert review.current(P).stale == "mandatory"
    assert review.progress.waived == 0


def test_nothing_is_written_over_the_database(sqlite_office, rccheck, weak):
    sqlite_office.save(weak)
    for command in ("export", "show"):
        assert "is an input" in rccheck("runs", command, 1, "-o", sqlite_office.db, "--db", sqlite_office.db).err
    assert open_run(1, sqlite_office.db).summary == {"fail": 1}
