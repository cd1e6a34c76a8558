"""Saved runs and review decisions: adding them, and reading them back with their digests checked."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import insert
from sqlmodel import Session, col, func, select

from checker.base.bundled import data_root
from checker.base.errors import RccheckError, did_you_mean, fail
from checker.base.text import Text
from checker.rulebook.versions.releases import read_releases
from checker.store.database import Database, queries_on
from checker.store.editions import read_edition, store_edition
from checker.store.models import BundleRow, DecisionRow, EditionRow, PublicationRow, RunEditionRow, RunPartRow, RunRow
from checker.store.parts import insert_part
from checker.store.records import Decision, DecisionRecord, Manifest, NewRun, RunContents, RunRecord, digest_of


class Added(NamedTuple):
    """The result of adding a run."""

    record: RunRecord
    new: bool  # false if the database held the run already
    decisions: int  # the number of decisions that were new to the database


class Archive:
    """The saved runs and review decisions of one database. Nothing in it is ever changed or deleted."""

    def __init__(self, db: str | None = None) -> None:
        self.database = Database(db)
        self._parse_decision = cache(Decision.read)  # a review reads its decisions again after each new one

    @contextmanager
    def _reading(self) -> Iterator[Session]:
        with self.database.reading() as connection, Session(connection) as session:
            yield session

    @contextmanager
    def _writing(self) -> Iterator[Session]:
        with self.database.writing() as connection, Session(connection) as session:
            yield session

    def add(self, contents: NewRun | RunContents, decisions: Iterable[str] = (), imported: bool = False) -> Added:
        """Add a run, its rules and its decisions in one transaction. What is there already is skipped."""
        with self._writing() as session:
            row = session.exec(select(RunRow).where(RunRow.digest == digest_of(contents.manifest))).first()
            is_new = row is None
            if row is None:
                row = self._insert_run(session, contents, imported)
            record = self._to_record(row)
            decision_count = _insert_decisions(session, record.manifest.project, decisions, imported)
            return Added(record, is_new, decision_count)

    def _insert_run(self, session: Session, contents: NewRun | RunContents, imported: bool) -> RunRow:
        manifest = Manifest.read(contents.manifest)
        for edition in contents.editions:
            store_edition(session.connection(), edition)
            if imported:  # never keep what cannot be read back
                read_edition(queries_on(session.connection()), edition.digest, self.database)
        last_id = session.scalar(func.max(RunRow.id)) or 0
        row = RunRow(
            id=last_id + 1,
            digest=digest_of(contents.manifest),
            project=manifest.project,
            saved_at=manifest.at.astimezone(UTC),
            imported=imported,
            manifest=contents.manifest,
        )
        session.add(row)
        session.flush()
        session.add_all(RunEditionRow(run_id=row.id, digest=digest) for digest in manifest.editions)
        session.flush()
        for name, part in contents.parts.items():
            insert_part(session, row.id, name, part)
        return row

    def runs(self, project: str | None = None) -> list[RunRecord]:
        """Return the runs of one project or of all, oldest first. Raise if there is no such project."""
        with self._reading() as session:
            rows = session.exec(select(RunRow).order_by(col(RunRow.saved_at), col(RunRow.id))).all()
        if project is None:
            return [self._to_record(row) for row in rows]
        records = [self._to_record(row) for row in rows if row.project == project]
        if not records:
            why = Text("There is no project “{name}”.", "没有名为“{name}”的项目。").fill(name=project)
            raise RccheckError(why + did_you_mean(project, {row.project for row in rows}))
        return records

    def find(self, name: str | int) -> RunRecord:
        """Find a run by its number, by eight or more characters of its digest, or by the word `last`."""
        rows = self._matching_rows(str(name).strip().lower())
        if len(rows) != 1:
            raise fail(
                "There is no run “{name}” in {db}. See rccheck runs list.",
                "数据库 {db} 中没有验算记录“{name}”，可用 rccheck runs list 查看。",
                name=name,
                db=self.database.shown,
            )
        return self._to_record(rows[0])

    def _matching_rows(self, name: str) -> Sequence[RunRow]:
        query = select(RunRow).order_by(col(RunRow.id).desc())
        if name == "last":
            query = query.limit(1)
        elif re.fullmatch("[0-9]{1,7}", name):
            query = query.where(RunRow.id == int(name))
        elif re.fullmatch("[0-9a-f]{8,}", name):
            query = query.where(col(RunRow.digest).startswith(name))
        else:
            return []
        with self._reading() as session:
            return session.exec(query).all()

    def previous(self, record: RunRecord) -> RunRecord:
        """Return the run of the same project that was saved before this one."""
        runs = self.runs(record.manifest.project)
        position = [run.id for run in runs].index(record.id)
        if position == 0:
            raise fail(
                "Run {id} is the first of the project “{name}”. Name two runs.",
                "验算记录 {id} 是项目“{name}”的第一次记录，请指定两个记录号。",
                id=record.id,
                name=record.manifest.project,
            )
        return runs[position - 1]

    def sources(self, record: RunRecord) -> list[Path | None]:
        """Return the database file, and the input files of a run. Those of an imported run are on another machine."""
        files = [self.database.file]
        if not record.imported:
            files += [Path(name) for name in record.manifest.files]
        return files

    def contents(self, record: RunRecord) -> RunContents:
        """Read the rules and Parquet files of a run, and check them against their digests."""
        with self.database.reading() as connection, Session(connection) as session:
            query = queries_on(connection)
            editions = [read_edition(query, digest, self.database) for digest in record.manifest.editions]
            parts = {row.name: row.data for row in session.exec(select(RunPartRow).filter_by(run_id=record.id))}
        part_digests = {name: digest_of(data) for name, data in parts.items()}
        if part_digests != record.manifest.parts:
            raise self._altered_run_error(record.id)
        return RunContents(record.text, editions, parts)

    def runs_using(self, digest: str) -> list[int]:
        """Return the numbers of the runs that were checked under this version of some rules."""
        with self._reading() as session:
            digests = [digest, *_renamed_copies(session, digest)]
            query = select(RunEditionRow.run_id).where(col(RunEditionRow.digest).in_(digests))
            return sorted(session.exec(query))

    def unpublished(self, record: RunRecord) -> list[str]:
        """Return the codes whose rules came with this run alone, and were never published in this database."""
        manifest = record.manifest
        with self._reading() as session:
            published = set(session.exec(select(BundleRow.digest).distinct()))
            published.update(session.exec(select(PublicationRow.digest)))
        if not published.issuperset(manifest.editions):
            for release in read_releases(data_root()):
                published.update(part.digest for part in release.parts)
        return [code for code, digest in zip(manifest.codes, manifest.editions, strict=True) if digest not in published]

    def decide(self, project: str, make_decisions: Callable[[datetime, int], Iterable[Decision]]) -> None:
        """Add decisions. `make_decisions` gets the time and the next `Decision.turn`, once the write lock is held."""
        with self._writing() as session:
            now = self.database.now()
            last_turn = session.scalar(select(func.max(DecisionRow.turn)).where(DecisionRow.project == project)) or 0
            microseconds = round(now.timestamp() * 1e6)
            decisions = make_decisions(now, max(microseconds, last_turn + 1))
            texts = [decision.model_dump_json() for decision in decisions]
            _insert_decisions(session, project, texts, imported=False)

    def decisions(self, record: RunRecord) -> list[DecisionRecord]:
        """Return the decisions on this run and on earlier runs of its project: run by run, each in the order made."""
        query = select(DecisionRow.digest, DecisionRow.imported, DecisionRow.body)
        with self._reading() as session:
            # Sorted by digest, so that decisions that tie have the same order in every database.
            rows = sorted(session.exec(query.where(DecisionRow.project == record.manifest.project)))
        if any(digest != digest_of(body) for digest, _, body in rows):
            raise self._altered_run_error(record.id)
        relevant = []
        for _, imported, body in rows:
            decision = self._parse_decision(body)
            if decision.run_at <= record.manifest.at:
                relevant.append(DecisionRecord(imported, body, decision))
        return sorted(relevant, key=lambda stored: (stored.decision.run_at, stored.decision.turn))

    def _to_record(self, row: RunRow) -> RunRecord:
        if row.digest != digest_of(row.manifest):
            raise self._altered_run_error(row.id)
        return RunRecord(row.id, row.digest, row.imported, row.manifest, Manifest.read(row.manifest))

    def _altered_run_error(self, run_id: int) -> RccheckError:
        return fail(
            "The records of run {run} in {db} were altered or damaged after saving. Use a backup or an export.",
            "数据库 {db} 中验算记录 {run} 的内容在保存后被改动或已损坏，请改用备份或导出的文件。",
            run=run_id,
            db=self.database.shown,
        )


def _renamed_copies(session: Session, original_digest: str) -> list[str]:
    """Return the digests of the copies of a version, with some rule names changed, that runs have used."""
    heads = session.exec(select(EditionRow.digest, EditionRow.head))
    return [digest for digest, head in heads if head.get("renamed_from") == original_digest]


def _insert_decisions(session: Session, project: str, texts: Iterable[str], imported: bool) -> int:
    """Insert the decisions that the database lacks, and return their number."""
    texts_by_digest = {digest_of(text): text for text in texts}
    if not texts_by_digest:
        return 0
    stored_digests = set(session.exec(select(DecisionRow.digest).where(DecisionRow.project == project)))
    rows = []
    for digest, text in texts_by_digest.items():
        if digest not in stored_digests:
            turn = Decision.read(text).turn
            rows.append({"digest": digest, "project": project, "turn": turn, "imported": imported, "body": text})
    if rows:
        session.connection().execute(insert(DecisionRow), rows)
    return len(rows)
