"""Opens the database, and creates or migrates it on first use.

Importing SQLAlchemy takes longer than checking a member, so a command that only reads an SQLite file does without it.
"""

import sqlite3
import threading
from collections.abc import Hashable, Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from checker.base.bundled import data_root
from checker.base.errors import RccheckError, fail
from checker.base.files import DISK_FULL, os_reason
from checker.base.text import Text
from checker.store.address import database_file, format_address, plain_file, read_address, without_password

if TYPE_CHECKING:
    from sqlalchemy import URL, Connection, Engine

HEAD = "0003"  # the newest migration, named here so that a ready database needs no Alembic import
LOCK_WAIT_SECONDS = 60
CONNECT_WAIT_SECONDS = 10
WRITE_LOCK = int.from_bytes(b"rccheck")  # PostgreSQL's advisory lock; every version must take the same one
_MIGRATING = threading.Lock()  # Alembic keeps its context in a global


class Query(Protocol):
    """Runs one SELECT, in which `:name` stands for a value, and returns its rows."""

    def __call__(self, sql: str, **values: str) -> Sequence[tuple[Any, ...]]: ...


def queries_on(connection: "Connection") -> Query:
    """Return a `Query` that runs within this connection's transaction."""
    from sqlalchemy import text

    return lambda sql, **values: [tuple(row) for row in connection.execute(text(sql), values)]


class Database:
    """An SQLite or PostgreSQL database that has the current schema. Its errors reach the user as messages."""

    def __init__(self, url: str | None = None) -> None:
        self._plain_file = plain_file(url)
        self.file = self._plain_file
        self.shown = str(self.file)  # for messages; it holds no password
        self._is_sqlite = True
        if self._plain_file is None:
            self.url = read_address(url)
            self.file = database_file(self.url)
            self.shown = format_address(self.url)
            self._is_sqlite = self.url.get_backend_name() == "sqlite"
        if self.file:
            with self._translate_errors():
                self.file.parent.mkdir(parents=True, exist_ok=True)
        with self.querying() as query:
            is_current = self._read_revision(query) == HEAD
        if not is_current:
            with _MIGRATING, self.writing() as connection:
                self._migrate(connection)

    @cached_property
    def url(self) -> "URL":
        """The address of a plain file. Any other address is read when the database is opened."""
        from sqlalchemy import URL

        return URL.create("sqlite", database=str(self._plain_file))

    @cached_property
    def engine(self) -> "Engine":
        from sqlalchemy import NullPool, create_engine, event

        if not self._is_sqlite:
            timeout = self.url.query.get("connect_timeout", CONNECT_WAIT_SECONDS)
            options = {"connect_timeout": timeout, "client_encoding": "utf8"}
            engine = create_engine(self.url, connect_args=options, poolclass=NullPool)
            event.listen(engine, "connect", _prepare_postgresql)
            return engine
        if self.file is None:  # in memory
            engine = create_engine(self.url, connect_args=_sqlite_options())
        else:
            # No pool: Windows cannot move or delete a file that stays open.
            engine = create_engine(self.url, connect_args=_sqlite_options(), poolclass=NullPool)
        event.listen(engine, "connect", _prepare_sqlite)
        return engine

    @contextmanager
    def querying(self) -> Iterator[Query]:
        """Open a connection for plain SELECTs. It takes no write lock."""
        if self._plain_file is None:
            with self.reading() as connection:
                yield queries_on(connection)
            return
        with self._translate_errors(), closing(sqlite3.connect(self._plain_file, **_sqlite_options())) as file:
            yield lambda sql, **values: file.execute(sql, values).fetchall()

    @contextmanager
    def reading(self) -> Iterator["Connection"]:
        """Open an SQLAlchemy connection that takes no write lock."""
        from sqlalchemy.exc import SQLAlchemyError

        with self._translate_errors(SQLAlchemyError), self.engine.connect() as connection:
            yield connection

    @contextmanager
    def writing(self) -> Iterator["Connection"]:
        """Open one transaction. It takes the write lock first, so a second command waits and then sees its work."""
        from sqlalchemy.exc import SQLAlchemyError

        with self._translate_errors(SQLAlchemyError), self.engine.begin() as connection:
            if self._is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({WRITE_LOCK})")
            yield connection

    def stamp(self) -> Hashable | None:
        """Return a value that changes with every write to an SQLite file. None for any other database."""
        if self._plain_file is None:
            return None
        with self._translate_errors():
            status = self._plain_file.stat()
        return status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns

    def now(self) -> datetime:
        """Return the time. A server's own clock is used, so that an office's records agree on what came first."""
        if self._is_sqlite:
            return datetime.now(UTC)
        with self.querying() as query:
            moment: datetime = query("SELECT clock_timestamp()")[0][0]
        return moment.astimezone(UTC)

    @contextmanager
    def _translate_errors(self, *more_errors: type[Exception]) -> Iterator[None]:
        errors: tuple[type[Exception], ...] = (sqlite3.Error, OSError, ImportError, *more_errors)
        try:
            yield
        except errors as error:
            raise self._user_error(error) from None

    def _user_error(self, error: Exception) -> RccheckError:
        if _has_error_code(error, postgresql="55P03", sqlite="SQLITE_BUSY"):
            return fail(
                "The database {url} stayed locked by another command. Nothing was changed; try again.",
                "数据库 {url} 一直被其他命令锁定。未作任何改动，请稍后重试。",
                url=self.shown,
            )
        return fail(
            "Cannot use the database {url}: {why}. Name another with --db or RCCHECK_DB.",
            "无法使用数据库 {url}：{why}。可用 --db 或 RCCHECK_DB 另行指定。",
            url=self.shown,
            why=self._describe_error(error),
        )

    def _describe_error(self, error: Exception) -> Text:
        if isinstance(error, OSError):
            return os_reason(error)
        if isinstance(error, ImportError) and not self._is_sqlite:
            return Text("its driver is missing; install rccheck[postgres]", "缺少驱动，请安装 rccheck[postgres]")
        if _has_error_code(error, postgresql="53100", sqlite="SQLITE_FULL"):
            return DISK_FULL
        message = without_password(str(_driver_error(error)), self.url)
        return Text.same(message.rstrip("."))

    def _read_revision(self, query: Query) -> str | None:
        """Return the last migration that was applied, if any was."""
        find_table = "SELECT 1 WHERE to_regclass(:name) IS NOT NULL"
        if self._is_sqlite:
            find_table = "SELECT 1 FROM sqlite_master WHERE name = :name"
        if not query(find_table, name="alembic_version"):
            return None
        revisions = [revision for (revision,) in query("SELECT version_num FROM alembic_version")]
        return next(iter(revisions), None)

    def _migrate(self, connection: "Connection") -> None:
        from alembic import command
        from alembic.config import Config
        from alembic.script import ScriptDirectory
        from sqlalchemy import inspect

        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(data_root() / "migrations").replace("%", "%%"))
        known_revisions = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
        revision = self._read_revision(queries_on(connection))
        if revision:
            is_foreign = revision not in known_revisions
        else:  # a PostgreSQL database may be shared with other programs, but an SQLite file may not
            is_foreign = self._is_sqlite and bool(inspect(connection).get_table_names())
        if is_foreign:
            raise fail(
                "The database {url} was made by a newer rccheck, or by another program. It is left untouched.",
                "数据库 {url} 由更新版本的 rccheck 或其他程序创建，未作任何改动。",
                url=self.shown,
            )
        if self.file and revision not in (None, HEAD):
            _back_up(self.file, self.file.with_name(f"{self.file.name}.{revision}.bak"))
        command.upgrade(config, "head")


def _driver_error(error: Exception) -> object:
    """Return the driver's own error, which SQLAlchemy may have wrapped."""
    return getattr(error, "orig", None) or error


def _has_error_code(error: Exception, postgresql: str, sqlite: str) -> bool:
    cause = _driver_error(error)
    return getattr(cause, "sqlstate", "") == postgresql or getattr(cause, "sqlite_errorname", "") == sqlite


def _back_up(file: Path, backup: Path) -> None:
    """Copy an SQLite file. The caller holds the write lock, so the copy is what the migration starts from."""
    partial = backup.with_name(f"{backup.name}.part")
    try:
        partial.unlink(missing_ok=True)
        with closing(sqlite3.connect(file)) as source, closing(sqlite3.connect(partial)) as target:
            source.backup(target)
        partial.replace(backup)
    finally:
        partial.unlink(missing_ok=True)


def _sqlite_options() -> dict[str, Any]:
    return {"timeout": LOCK_WAIT_SECONDS, "isolation_level": None}


def _prepare_sqlite(connection: Any, _record: object) -> None:
    connection.execute("PRAGMA foreign_keys = ON")


def _prepare_postgresql(connection: Any, _record: object) -> None:
    connection.execute(f"SET lock_timeout = {round(LOCK_WAIT_SECONDS * 1000)}")
    # Under a stricter default, a writer that had waited for the lock would not see what was written meanwhile.
    connection.execute("SET default_transaction_isolation = 'read committed'")
    connection.commit()
