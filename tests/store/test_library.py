import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlmodel import SQLModel

from checker import RccheckError
from checker.base.bundled import data_root
from checker.rulebook.loading.resolve import load_editions
from checker.store.database import HEAD, Database
from checker.store.library import Library


def sql(path, *statements):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        return [connection.execute(statement).fetchall() for statement in statements][-1]


def test_migrations_and_models_agree(db):
    with Database(db).reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), SQLModel.metadata) == []
    assert ScriptDirectory(str(data_root() / "migrations")).get_heads() == [HEAD]


@pytest.mark.slow
def test_what_is_published_reads_back_whole(db):
    library = Library(db if "://" in db else None)
    editions = load_editions(data_root())
    assert [library.edition(edition.digest) for edition in editions] == editions


def test_rules_and_table_rows_are_real_rows(toy):
    toy.library()
    db = toy.root / "rules.db"
    assert sql(db, "SELECT name, clause, force FROM rule WHERE section = 'checks'") == [("strength", "8.1", "shall")]
    assert sql(db, "SELECT json_extract(cells, '$.strength') FROM table_row ORDER BY position") == [("20",), ("10",)]


def test_checks_read_the_database_and_notice_tampering(toy, plank):
    toy.library()
    sql(
        toy.root / "rules.db", "DROP TRIGGER table_row_no_update", "UPDATE table_row SET cells = replace(cells, 20, 99)"
    )
    with pytest.raises(RccheckError, match="altered after they were published"):
        toy.check([plank], "old")


def test_changed_files_add_a_version_and_remove_none(toy):
    def current():
        return toy.library().published[0].digest

    first = current()
    toy.edit("rules/old/planks.yaml", "checks:", "# only a comment\nchecks:")
    assert current() == first
    toy.edit("rules/old/planks.yaml", "0.5 *", "0.6 *")
    assert current() != first
    assert "0.5 *" in toy.library().edition(first).sections["quantities"]["capacity"]["value"]
    toy.edit("rules/old/planks.yaml", "0.6 *", "0.5 *")
    assert current() == first
    assert sql(toy.root / "rules.db", "SELECT count(*) FROM edition") == [(2,)]


@pytest.mark.slow
def test_commands_that_start_at_once_share_one_first_use(toy, db, query):
    # Each waits, with its imports done, until all are ready.
    script = (
        "import sys, pathlib, alembic.command, checker.rulebook.loading.resolve;"
        "from checker.store.library import Library;"
        "print(flush=True); input(); print(Library(sys.argv[1], pathlib.Path(sys.argv[2])).published[0].digest)"
    )
    command = [sys.executable, "-c", script, db, str(toy.root)]
    racers = [subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) for _ in range(4)]
    for racer in racers:
        racer.stdout.readline()
    for racer in racers:
        racer.stdin.write(b"\n")
    digests = {racer.communicate(timeout=120)[0].strip() for racer in racers}
    assert [racer.returncode for racer in racers] == [0] * 4
    assert len(digests) == 1
    assert query("SELECT count(*) FROM edition") == [(1,)]


def test_a_check_loads_neither_the_orm_nor_the_migrations(textbook):
    Library()
    script = "import sys, checker; checker.check(sys.argv[1]); print({'sqlalchemy', 'alembic'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script, textbook], cwd=data_root(), text=True) == "set()\n"
