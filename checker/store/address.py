"""Reads the address that `--db` gives, and shows it without its password."""

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING

from platformdirs import user_data_path

from checker.base.errors import RccheckError, fail

if TYPE_CHECKING:
    from sqlalchemy import URL

_PLAIN_SQLITE_URL = re.compile(r"sqlite:///(?!:memory:)([^?%]+)")
# A mistyped URL must not be taken for a file name. That would create a new database, named after the password.
_MEANT_AS_URL = re.compile(r"^postgres[\w+]*:|^[^/\\]{2,}:.*@|\b(?:password|dbname|host)\s*=", re.IGNORECASE)


def plain_file(given: str | None) -> Path | None:
    """Return the SQLite file that an address names with no options. It needs no import of SQLAlchemy."""
    given = given or os.environ.get("RCCHECK_DB")
    if not given:
        return user_data_path("rccheck", appauthor=False) / "rccheck.db"
    if match := _PLAIN_SQLITE_URL.fullmatch(given):
        return Path(match[1])
    if "://" in given:
        return None
    if _MEANT_AS_URL.search(given):
        raise _unreadable_url_error()
    return Path(given).expanduser()


def read_address(given: str | None) -> "URL":
    """Read a database URL or the path of an SQLite file. The default is RCCHECK_DB, else the user's data folder."""
    from sqlalchemy import URL

    if file := plain_file(given):
        return URL.create("sqlite", database=str(file))
    return _parse_url(given or os.environ["RCCHECK_DB"])


def _parse_url(given: str) -> "URL":
    from sqlalchemy import make_url
    from sqlalchemy.exc import ArgumentError

    try:
        url = make_url(given)
    except (ArgumentError, ValueError):
        raise _unreadable_url_error() from None
    if url.get_backend_name() == "sqlite":
        return url
    expected_at_signs = 1 + (url.username or "").count("@")
    if url.password is not None and given.count("@") > expected_at_signs:
        raise _unreadable_url_error()  # the end of the password would be taken for the host
    if url.get_backend_name() not in ("postgres", "postgresql"):
        raise fail(
            "Cannot use the database {url}: only SQLite and PostgreSQL are supported.",
            "无法使用数据库 {url}：仅支持 SQLite 和 PostgreSQL。",
            url=format_address(url),
        )
    return url.set(drivername="postgresql+psycopg")


def _unreadable_url_error() -> RccheckError:
    return fail(
        "The database URL cannot be read. Write postgresql://USER:PASSWORD@HOST/NAME, with %40 for @ in a password.",
        "无法解析数据库 URL。应写成 postgresql://用户:密码@主机/库名，密码中的 @ 写作 %40。",
    )


def database_file(url: "URL") -> Path | None:
    """Return the SQLite file. A server and a database in memory have none."""
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        return None
    return Path(str(url.database))


def format_address(url: "URL") -> str:
    """Return the address for a message, without its password or options."""
    if url.get_backend_name() == "sqlite":
        return str(url.database)
    return url.set(drivername=url.get_backend_name(), query={}).render_as_string(hide_password=True)


def without_password(message: str, url: "URL") -> str:
    """Return a driver's message on one line, with every password of the URL hidden."""
    secrets = [url.password]
    for key, values in url.normalized_query.items():
        if "pass" in key:
            secrets += values
    for secret in secrets:
        if secret:
            message = message.replace(secret, "***")
    return " ".join(message.split())
