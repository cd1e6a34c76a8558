import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import polars as pl
import pytest
from polars.testing import assert_frame_equal

from checker import RccheckError
from checker.compare.submissions import Difference, Verification
from checker.runs.saved_run import open_run, save_run
from checker.store.archive import Archive


def test_a_run_reads_back_as_it_was(office, plank, weak):
    members = [
        plank,
        weak | {"id": "梁 =1"},
        plank | {"id": "Q", "wood": "balsa"},
        {"id": "R", "t": "thick"},
        {"id": "S"},
    ]
    audit = office.check(*members, strict=True)
    record = save_run(audit, note="第一次送审", by="designer", db=office.db)
    run = open_run(record.id, office.db)
    assert_frame_equal(run.members, audit.members)
    assert_frame_equal(run.table("zh"), audit.table("zh"))
    assert run.outcomes == audit.outcomes
    assert run.problems == audit.problems
    assert run.strict is True
    assert run.summary == {"fail": 1, "out_of_scope": 1, "pass": 1, "skipped": 1}
    assert run.manifest.project == "floor"
    assert run.manifest.note == "第一次送审"
    assert run.exit_code == 2
    assert [open_run(name, office.db).record for name in ("last", record.digest[:8].upper())] == [record] * 2


def test_a_run_with_no_sound_row(sqlite_office, rccheck):
    sqlite_office.save({"id": "R", "t": "thick"})
    assert [
        rccheck("runs", command, 1, "--db", sqlite_office.db).code for command in ("show", "verify", "history")
    ] == [0] * 3
    assert rccheck("runs", "diff", 1, 1, "--db", sqlite_office.db, "--format", "json").code == 0


@pytest.mark.parametrize("name", ["2", "0", "-1", "9" * 30, "%", "", "abc"])
def test_a_run_that_is_not_there(sqlite_office, plank, name):
    sqlite_office.save(plank)
    with pytest.raises(RccheckError, match="There is no run"):
        open_run(name, sqlite_office.db)


def test_a_run_saved_before_a_rule_changed_explains_itself_with_the_old_rule(office, rccheck, weak):
    office.save(weak)
    office.rules.edit("rules/old/planks.yaml", "0.5 *", "0.7 *")
    office.rules.edit("tables/old/woods.yaml", "[oak, 20]", "[oak, 30]")
    office.save(weak)
    old, new = (rccheck("runs", "show", run, "P", "strength", "--db", office.db).out for run in (1, 2))
    assert "0.5 × 20 × 100^2" in old
    assert "120 kN > capacity = 100 kN" in old
    assert "0.7 × 30 × 100^2" in new
    assert "120 kN ≤ capacity = 210 kN" in new
    assert rccheck("runs", "verify", 1, "--db", office.db).code == 0
    assert "The change reaches: strength" in rccheck("runs", "diff", 2, "--db", office.db).out


def test_stored_results_are_shown_where_this_product_computes_otherwise(sqlite_office, rccheck, plank, weak):
    audit = sqlite_office.check(plank | {"id": "A"}, weak)
    audit.verdicts = audit.verdicts.with_columns(capacity=pl.Series([100.0, 90.0]))
    save_run(audit, db=sqlite_office.db)
    assert "Load 120 > Capacity 90 kN" in rccheck("runs", "show", 1, "--db", sqlite_office.db).out
    shown = rccheck("runs", "show", 1, "P", "--db", sqlite_office.db).out
    assert "saved result of strength is: Load 120 > Capacity 90 kN" in shown
    assert "saved result" not in rccheck("runs", "show", 1, "A", "--db", sqlite_office.db).out
    done = rccheck("runs", "verify", 1, "--db", sqlite_office.db)
    assert done.code == 1
    assert "1 of its 2 results" in done.out
    assert "Load 120 > Capacity 90 kN  →  Load 120 > Capacity 100 kN" in done.out


def test_verify_notices_a_result_that_was_left_out(sqlite_office, plank, weak):
    audit = sqlite_office.check(plank | {"id": "A"}, weak)
    audit.verdicts = audit.verdicts.head(1)
    assert Verification(audit).disagreements.height == 1


@pytest.mark.parametrize(
    ("table", "assignment"),
    [("run", "manifest = replace(manifest, 'fail', 'pass')"), ("run_part", "data = substr(data, 2)")],
)
def test_an_altered_run_is_refused(office, tamper, weak, table, assignment):
    office.save(weak)
    tamper(table, assignment)
    with pytest.raises(RccheckError, match="altered or damaged"):
        open_run(1, office.db)


def test_people_who_save_at_once_lose_nothing(office, plank):
    audit = office.check(plank)
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda number: save_run(audit, note=str(number), db=office.db), range(6)))
    runs = Archive(office.db).runs()
    assert sorted(run.id for run in runs) == [1, 2, 3, 4, 5, 6]
    assert {run.manifest.note for run in runs} == set("012345")


# Stops with all its parts written and nothing committed. The padding makes SQLite spill into the file itself.
_SAVER = """
import os, sys
from sqlalchemy import Engine, event
from checker.runs import saved_run as runs

pack = runs.pack
runs.pack = lambda audit: pack(audit) | {"padding": os.urandom(8_000_000)}
event.listen(Engine, "commit", lambda _: (print("written", flush=True), input()))
runs.save_run(runs.open_run(1, sys.argv[1]), db=sys.argv[1])
"""


def test_a_save_that_is_killed_leaves_the_database_sound(office, query, weak):
    first = office.save(weak)
    file = first.archive.database.file
    with subprocess.Popen(
        [sys.executable, "-c", _SAVER, office.db], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as saver:
        assert saver.stdout.readline().strip() == b"written"
        assert file is None or file.stat().st_size > 4_000_000
        saver.kill()
    assert [run.id for run in Archive(office.db).runs()] == [1]
    assert query("SELECT DISTINCT run_id FROM run_part") == [(1,)]
    assert file is None or query("PRAGMA integrity_check") == [("ok",)]
    assert Verification(open_run(1, office.db)).disagreements.is_empty()
    assert office.save(weak).record.id == 2


def changes(sqlite_office, before, after):
    difference = Difference(sqlite_office.check(*before), sqlite_office.check(*after))
    return difference, {str(turn.label): turn.change for turn in difference.list_changes(difference.frame)}


def test_diff_tells_what_was_fixed_from_what_only_went_away(sqlite_office, plank, weak):
    named = {"mended": weak, "worse": plank, "still": weak, "unloaded": weak, "typo": weak, "gone": weak, "same": plank}
    named |= {"vague": weak}
    after = {
        "new": weak,
        "same": plank,
        "typo": weak | {"t": "1OO"},
        "unloaded": plank | {"load": None},
        "still": weak,
        "worse": weak,
        "mended": weak | {"t": 120, "x": 1},
        "vague": weak | {"t": None},
    }
    difference, found = changes(
        sqlite_office, *([one | {"id": name} for name, one in side.items()] for side in (named, after))
    )
    assert found == {
        "new": "newly_failing",
        "worse": "newly_failing",
        "typo": "refused",
        "vague": "newly_undecided",
        "unloaded": "no_longer_checked",
        "still": "still_failing",
        "mended": "mended",
        "gone": "removed",
    }
    assert difference.added["member"].to_list() == ["new"]
    assert difference.removed["member"].to_list() == ["gone"]
    fixed = difference.list_changes(difference.frame.filter(change="mended"))
    assert difference.edits(fixed) == [[("t", 100, 120)]]


def test_diff_follows_names_and_not_rows(sqlite_office, plank, weak):
    members = [plank | {"storey": "1"}, weak | {"storey": "2"}, plank | {"storey": "2", "section": "end"}]
    assert changes(sqlite_office, members, members[::-1])[1] == {"P / 2": "still_failing"}
