"""Writes the Parquet files of a run into the database."""

import io
import os
import sqlite3
from typing import IO

from sqlmodel import Session

from checker.store.models import RunPartRow
from checker.store.records import Part, pieces_of


def insert_part(session: Session, run_id: int, name: str, part: Part) -> None:
    """Add a part within the session's transaction."""
    if isinstance(part, bytes):
        part = io.BytesIO(part)
    driver = session.connection().connection.driver_connection
    if isinstance(driver, sqlite3.Connection):
        _copy_into_sqlite(driver, run_id, name, part)
        return
    part.seek(0)
    session.add(RunPartRow(run_id=run_id, name=name, data=part.read()))
    session.flush()


def _copy_into_sqlite(connection: sqlite3.Connection, run_id: int, name: str, file: IO[bytes]) -> None:
    """SQLite holds two more copies of a value that is inserted whole. So room is made for it, and then filled."""
    size = file.seek(0, os.SEEK_END)
    insert = "INSERT INTO run_part (run_id, name, data) VALUES (?, ?, zeroblob(?))"
    row_id = connection.execute(insert, (run_id, name, size)).lastrowid
    assert row_id is not None
    with connection.blobopen("run_part", "data", row_id) as blob:
        for piece in pieces_of(file):
            blob.write(piece)
