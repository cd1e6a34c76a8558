import gc
import json
import os
import re
import shutil
from typing import NamedTuple

import pytest
from hypothesis import settings

from checker.api import Audit
from checker.audit.intake import load_members
from checker.audit.open_rulebook import open_rulebook
from checker.base.bundled import data_root
from checker.cli.main import run
from checker.cli.process_settings import collect_garbage_less_often, tune_libraries
from checker.inputs.sheet import from_records
from checker.store.database import Database
from checker.store.library import Library

pytest_plugins = ["tests.databases"]

collect_garbage_less_often()  # as the command does
settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=150)
settings.load_profile("seeded")


def pytest_configure():
    """The workers inherit this. They fill the cores already, and waking threads is most of a small query's time."""
    os.environ.setdefault("POLARS_MAX_THREADS", "1")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    tune_libraries()


def pytest_sessionfinish():
    gc.freeze()  # otherwise pytest goes through every object several times, and xdist interrupts the worker


def pytest_terminal_summary(terminalreporter):
    if not os.environ.get("RCCHECK_TEST_POSTGRES") and "skipped" in terminalreporter.stats:
        terminalreporter.write_line("Tests on PostgreSQL are skipped: RCCHECK_TEST_POSTGRES names no server.")


@pytest.fixture(scope="session", autouse=True)
def database(tmp_path_factory):
    """Tests never touch the user's own database, and do not depend on the locale."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RCCHECK_DB", str(tmp_path_factory.mktemp("db") / "rules.db"))
        patch.setenv("LC_ALL", "C.UTF-8")
        patch.delenv("FORCE_COLOR", raising=False)
        yield


class Done(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def rccheck(capsys):
    def call(*arguments):
        code = run([str(argument) for argument in arguments])
        return Done(code, *capsys.readouterr())

    return call


class RuleFiles:
    """A rule folder to edit, with a database of its own."""

    def __init__(self, root):
        self.root = root

    def write(self, path, text):
        (self.root / path).parent.mkdir(parents=True, exist_ok=True)
        (self.root / path).write_text(text, encoding="utf-8")

    def edit(self, path, old, new):
        text = (self.root / path).read_text(encoding="utf-8")
        assert text.count(old) == 1
        self.write(path, text.replace(old, new))

    def library(self):
        return Library(str(self.root / "rules.db"), self.root)

    def check(self, members, code, shared=None, **options):
        opened = open_rulebook(self.library(), code)
        return Audit(opened, load_members(opened.book, [from_records("", enumerate(members, 1))], shared), **options)


@pytest.fixture
def bundled(tmp_path):
    """A copy of the bundled rules, without their examples."""
    for top in ("rules", "tables"):
        shutil.copytree(data_root() / top, tmp_path / top, ignore=shutil.ignore_patterns("examples"))
    return RuleFiles(tmp_path)


@pytest.fixture
def toy(tmp_path):
    """A made-up code with one check: a plank's load against its strength."""
    files = RuleFiles(tmp_path)
    files.write(
        "rules/common/fields.yaml",
        """\
fields:
  id: {type: text, title: {en: Name, zh: 编号}}
  wood: {type: choice, choices: [oak, pine, balsa], title: {en: Wood, zh: 木材}}
  x: {title: {en: X, zh: X}}
  y: {title: {en: Y, zh: Y}}
  t: {unit: mm, title: {en: Thickness, zh: 厚度}}
  load: {unit: kN, title: {en: Load, zh: 荷载}}
""",
    )
    files.write("rules/old/edition.yaml", "id: old\nname: Old\ntitle: {en: Old, zh: 旧}\n")
    files.write(
        "tables/old/woods.yaml",
        """\
title: {en: Woods, zh: 木材}
clause: Table 1
evidence: text
keys: {wood: {}}
columns: {strength: {unit: MPa, cells: {recalled: [pine]}}}
rows: [[oak, 20], [pine, 10]]
""",
    )
    files.write(
        "rules/old/planks.yaml",
        """\
quantities:
  capacity:
    title: {en: Capacity, zh: 承载力}
    unit: kN
    clause: 8.10
    evidence: secondary
    value: 0.5 * woods.strength[wood] * t^2
checks:
  strength:
    title: {en: Strength, zh: 强度}
    clause: 8.1
    force: shall
    evidence: text
    unit: kN
    asked_by: [load]
    exempt:
      - {when: t > 1 m, clause: 8.2, why: {en: It is a block., zh: 块体。}}
    require: load <= capacity
""",
    )
    return files


class Author(RuleFiles):
    """Writes an amendment of the made-up code in the folder `own`, and runs commands on it."""

    HEAD = "id: own\nname: Own\ntitle: {en: Own, zh: 自有}\n"

    def __init__(self, root, call):
        super().__init__(root)
        self.call = call
        self.write("own/edition.yaml", self.HEAD + "amends: old\n")
        self.write("planks.csv", "id,wood,t,load\nP,oak,100,90\n")

    def __call__(self, line, *more):
        return self.call(*line.split(), *more)

    def factor(self, factor, folder="own"):
        """The plank's capacity becomes factor × 20 × 100² N."""
        rule = f'{{from: old, clause: "9.1", evidence: text, value: "{factor} * woods.strength[wood] * t^2"}}'
        example = f"{{source: made up, member: {{wood: oak, t: 100}}, values: {{capacity: {factor * 200}}}}}"
        self.write(f"{folder}/rules.yaml", f"quantities:\n  capacity: {rule}\nexamples:\n  one: {example}\n")

    def publish(self, options="", folder="own"):
        """Gives ID@DIGEST."""
        done = self(f"rules publish {folder} {options}")
        assert done.code == 0, done
        return re.search(r"Published (\S+),", done.out)[1]

    def capacity(self, options=""):
        done = self(f"check planks.csv --format json {options}")
        assert done.out, done.err
        return round(json.loads(done.out)["results"][0]["capacity"], 6)


@pytest.fixture(scope="session")
def migrated(tmp_path_factory):
    return Database(str(tmp_path_factory.mktemp("empty") / "rules.db")).file


@pytest.fixture
def author(toy, rccheck, migrated, tmp_path, monkeypatch):
    """The made-up code stands for the bundled rules, and is today's law."""
    toy.edit("rules/old/edition.yaml", "name: Old", "name: Old\nby_date: true\nin_force_from: 2000-01-01")
    toy.write(
        "rules/old/examples/planks.yaml",
        """\
examples:
  sound: {source: made up, member: {wood: oak, t: 100, load: 90}, checks: {strength: {status: pass}}}
  weak: {source: made up, like: sound, member: {load: 110}, checks: {strength: {status: fail}}}
  aside: {source: made up, member: {x: 1}, values: {x: 1}}
""",
    )
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    monkeypatch.setattr("checker.store.library.data_root", lambda: toy.root)
    monkeypatch.setenv("RCCHECK_DB", str(shutil.copy(migrated, tmp_path / "author.db")))
    monkeypatch.setenv("RCCHECK_USER", "author")
    return Author(tmp_path / "work", rccheck)


@pytest.fixture
def plank():
    """Its capacity under the made-up code is 0.5 × 20 × 100² N = 100 kN."""
    return {"id": "P", "wood": "oak", "t": 100, "load": 80}


@pytest.fixture
def beam():
    """The beam of the textbook's examples 9-1 and 9-3."""
    return {
        "id": "B1",
        "kind": "beam",
        "b": 200,
        "h": 500,
        "concrete": "C20",
        "steel": "HRB335",
        "bars_bottom": "2Φ20+2Φ16",
        "cover_bar": 25,
        "a_bottom": 35,
        "l0": 6000,
        "support": "simple",
        "Mk": 110,
        "Mq": 55,
        "w_lim": 0.3,
    }


@pytest.fixture
def schedule(tmp_path):
    """Writes members as a CSV file."""

    def write(*members, name="members.csv"):
        headers = list(dict.fromkeys(key for member in members for key in member))
        rows = [headers, *([member.get(key) for key in headers] for member in members)]
        lines = (",".join("" if cell is None else str(cell) for cell in row) for row in rows)
        (tmp_path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def textbook():
    return data_root() / "examples" / "textbook.csv"
