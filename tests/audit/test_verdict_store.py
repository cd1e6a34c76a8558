import copy
import math
from functools import partial
from pathlib import Path

import polars as pl
import pytest

import checker
from benchmarks import estate
from checker import RccheckError
from checker.audit import batching, results
from checker.audit.verdict_store import PackedBlock, PackedVerdicts, VerdictStore
from checker.base.text import Text
from checker.engine.check_results import SCHEMA, Verdicts
from checker.report.formats.dispatch import render_report, save_content
from checker.report.model.options import ReportContext, ReportOptions
from checker.review.decisions import Review, statuses_to_decide
from checker.rulebook.schema.base import STATUSES
from checker.runs import parquet
from checker.runs.saved_run import open_run, save_run
from checker.store.archive import Archive

CHECKS = "flexure,shear,cover,anchorage,axial_ratio,crack_width"
ROWS = [
    (0, 0, None, None, None),
    (1, 0, None, None, None),
    (2, 1, 0.0, 2.0, 0.0),
    (3, 1, -0.0, 2.0, -0.0),
    (4, 1, 1.0, 2.0, 0.5),
    (5, 1, 1.0, 2.0, 0.5),
    (6, 2, 1.0, 0.0, None),
    (7, 0, None, None, None),
]


def block(rows, outcomes):
    return PackedBlock(rows[0][0], Verdicts(pl.DataFrame(rows, schema=SCHEMA, orient="row"), outcomes))


@pytest.fixture(scope="module")
def store():
    """The second block numbers its outcomes in its own way, and the third has a single row."""
    later = [(8, 0, 3.0, 2.0, 1.5), (9, 1, None, None, None)]
    last = [(10, 0, None, None, None)]
    return PackedVerdicts([block(ROWS, ["a", "b", "c"]), block(later, ["c", "a"]), block(last, ["d"])])


EVERY_ROW = [*ROWS, (8, 2, 3.0, 2.0, 1.5), (9, 0, None, None, None), (10, 3, None, None, None)]


def test_packed_verdicts_come_back_as_they_were(store):
    assert store.outcomes == ["a", "b", "c", "d"]
    assert store.height == 11
    assert store.frame.schema == SCHEMA
    assert store.frame.rows() == pl.concat(store.blocks()).rows() == EVERY_ROW
    assert [math.copysign(1, demand) for demand in store.frame["demand"][2:4]] == [1, -1]
    assert store.counts() == {0: 4, 1: 4, 2: 2, 3: 1}


@pytest.mark.parametrize("wanted", [[], [1], [0, 2], [0, 1, 2, 3]])
def test_any_rows_and_outcomes_can_be_selected(store, wanted):
    whole = VerdictStore(Verdicts(store.frame, store.outcomes))
    for rows in (range(11), range(0), range(3, 4), range(5, 9), range(9, 30)):
        expected = [row for row in EVERY_ROW if row[0] in rows and row[1] in wanted]
        assert store.select(wanted, rows).rows() == whole.select(wanted, rows).rows() == expected
    assert pl.concat(store.blocks(wanted)).rows() == [row for row in EVERY_ROW if row[1] in wanted]


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return estate.write(tmp_path_factory.mktemp("estate"), 500)


@pytest.fixture(scope="module")
def audits(files):
    """One file, checked at once and in three packed slices."""
    file = files["flat"]
    whole = checker.check(file, only=CHECKS)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(batching, "ROWS_AT_ONCE", 210)
        packed = checker.check(file, only=CHECKS)
    assert isinstance(packed.store, PackedVerdicts)
    return whole, packed


@pytest.fixture
def never_unpacked(monkeypatch):
    monkeypatch.setattr(PackedVerdicts, "frame", property(lambda _: pytest.fail("all verdicts were unpacked")))


def test_a_packed_audit_has_the_same_results(audits):
    whole, packed = audits
    assert packed.results.equals(whole.results)
    assert packed.summary == whole.summary
    assert packed.governing_rows(300) == whole.governing_rows(300)


def written(audit, report_format, folder):
    fixes = {(300, "cover"): [Text.same("=more cover")]}
    rendered = render_report(audit, report_format, "en", ReportOptions(), ReportContext(fixes=fixes))
    save_content(rendered.content, folder / "report")
    return (folder / "report").read_bytes()


@pytest.mark.parametrize("report_format", ["csv", "json"])
def test_results_are_listed_in_pieces_as_they_are_at_once(audits, never_unpacked, report_format, tmp_path, monkeypatch):
    whole, packed = audits
    at_once = written(whole, report_format, tmp_path)
    assert b"more cover" in at_once
    monkeypatch.setattr(results, "_RESULTS_AT_ONCE", 600)
    assert len(list(packed.table_in_pieces("en", ["pass"]))) > 2
    assert written(packed, report_format, tmp_path) == at_once


def test_no_piece_of_a_table_splits_a_section(files, monkeypatch):
    audit = checker.check(files["schedule"], forces=files["forces"], only=CHECKS)
    monkeypatch.setattr(results, "_RESULTS_AT_ONCE", 13)
    assert pl.concat(audit.table_in_pieces("en", STATUSES)).equals(audit.results)


@pytest.mark.parametrize("report_format", ["text", "html"])
def test_a_report_is_the_same_and_leaves_the_verdicts_packed(audits, never_unpacked, report_format, tmp_path):
    whole, packed = audits
    assert written(packed, report_format, tmp_path) == written(whole, report_format, tmp_path)


def test_a_packed_audit_is_saved_whole(audits, never_unpacked, office):
    whole, packed = audits
    saved = open_run(save_run(packed, db=office.db).id, office.db)
    assert saved.table().equals(whole.results)
    assert saved.verdicts.equals(packed.store.select())


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no device stands for a full disk")
def test_a_full_temporary_folder_saves_nothing(audits, sqlite_office, monkeypatch):
    _, packed = audits
    monkeypatch.setattr(parquet, "TemporaryFile", partial(Path("/dev/full").open, "wb"))
    with pytest.raises(RccheckError, match=r"Nothing was saved: a temporary file .*No space left"):
        save_run(packed, db=sqlite_office.db)
    assert Archive(sqlite_office.db).runs() == []


def test_a_long_run_is_packed_when_it_is_opened(audits, never_unpacked, sqlite_office, monkeypatch):
    whole, _ = audits
    db = sqlite_office.db
    in_order = save_run(whole, db=db)
    shuffled = copy.copy(whole)
    shuffled.verdicts = whole.verdicts.reverse()
    out_of_order = save_run(shuffled, db=db)
    monkeypatch.setattr(batching, "ROWS_AT_ONCE", 210)
    saved = open_run(in_order.id, db)
    assert isinstance(saved.store, PackedVerdicts)
    assert saved.store.select().equals(whole.verdicts)
    assert Review(saved).to_decide["case"].count() == whole.with_status(statuses_to_decide(whole)).height > 0
    assert open_run(out_of_order.id, db).verdicts.equals(shuffled.verdicts)
