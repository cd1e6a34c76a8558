"""A full disk, an old processor, and a PyYAML without libyaml."""

import errno
import os
import platform
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from sqlalchemy import Engine, event

from checker.base import yamlio
from checker.base.bundled import data_root
from checker.rulebook.loading.resolve import load_editions

FULL = Path("/dev/full")
needs_full = pytest.mark.skipif(not FULL.exists(), reason="needs /dev/full")


def python(*arguments, **streams):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    env = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    return subprocess.run([sys.executable, *arguments], cwd=data_root(), env=env, text=True, check=False, **streams)


def assert_one_line(code, err):
    assert code == 2, err
    assert err.count("\n") == 1, err
    assert "No space left" in err, err


@needs_full
@pytest.mark.parametrize(
    "line", ["--version", "--help", "rules schema", "check examples/textbook.csv --only cover --format xlsx"]
)
def test_a_full_stdout(line):
    with FULL.open("w") as full:
        done = python("-m", "checker", *line.split(), stdout=full)
    assert_one_line(done.returncode, done.stderr)


@needs_full
def test_a_full_stderr_too():
    with FULL.open("w") as full:
        assert python("-m", "checker", "--version", stdout=full, stderr=full).returncode == 2


@needs_full
@pytest.mark.parametrize("line", ["check planks.csv --format docx", "rules diff own", "runs export 1"])
def test_a_full_output_file(author, line):
    author("check planks.csv --save")
    done = author(f"{line} -o {FULL}")
    assert_one_line(done.code, done.err)
    assert "磁盘已满" in author(f"{line} -o {FULL} --lang zh").err


@pytest.mark.parametrize("step", ["add_worksheet", "_store_workbook"])
def test_a_full_temporary_folder(author, monkeypatch, step):
    def full(*_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(f"xlsxwriter.Workbook.{step}", full)
    done = author("rules export-table woods")
    assert_one_line(done.code, done.err)
    assert not Path("woods.xlsx").exists()


@pytest.mark.parametrize("line", ["check planks.csv --save", "rules list --db new.db"])
def test_a_full_database(author, line):
    def forbid_growth(connection, _record):
        connection.execute("PRAGMA max_page_count = 1")  # SQLite takes the present size for any less

    author("check planks.csv")
    event.listen(Engine, "connect", forbid_growth)
    try:
        done = author(line)
    finally:
        event.remove(Engine, "connect", forbid_growth)
    assert_one_line(done.code, done.err)
    assert author(line).code == 0


# Polars reads the processor's flags itself. This gives it those of a processor without AVX2.
OLD_PROCESSOR = """\
import importlib.util, pathlib, sys
source = pathlib.Path(importlib.util.find_spec("polars").origin).with_name("_cpu_check.py")
spec = importlib.util.spec_from_file_location("polars._cpu_check", source)
module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(module)
flags = module._read_cpu_flags() | {"avx2": False}
module._read_cpu_flags = lambda: flags
sys.modules["_polars_runtime_compat"] = None
"""


@pytest.mark.skipif(platform.machine().lower() not in ("x86_64", "amd64"), reason="concerns x86")
def test_a_processor_without_avx2_is_told_what_to_install():
    done = python("-c", OLD_PROCESSOR + "from checker.cli.main import main; main()", "demo")
    assert done.returncode == 2
    assert done.stderr.count("\n") == 1
    assert "polars[rtcompat]" in done.stderr
    done = python("-c", OLD_PROCESSOR + "import checker; checker.check")
    assert "RccheckError: This processor lacks AVX2" in done.stderr


@pytest.mark.skipif(not yaml.__with_libyaml__, reason="needs libyaml to compare with")
class TestWithoutLibyaml:
    @pytest.mark.slow
    def test_the_bundled_rules_have_the_same_digests(self):
        script = (
            "import sys; sys.modules['yaml._yaml'] = None; import yaml; assert not yaml.__with_libyaml__;"
            "from checker.base.bundled import data_root; from checker.rulebook.loading.resolve import load_editions;"
            "print(*(edition.digest for edition in load_editions(data_root())))"
        )
        done = python("-c", script)
        assert done.stdout.split() == [edition.digest for edition in load_editions(data_root())], done.stderr

    @pytest.mark.parametrize(
        ("text", "read"),
        [
            ("a: {en: Swapped? Or not?, zh: 否?}", {"a": {"en": "Swapped? Or not?", "zh": "否?"}}),
            ("a:\t[1,\tb\tc]\t# remark", {"a": ["1", "b\tc"]}),
        ],
    )
    def test_an_offices_text_reads_the_same(self, monkeypatch, text, read):
        assert yamlio.load_yaml(text, "a.yaml") == read
        monkeypatch.setattr(yamlio, "_LOADER", yamlio.PythonLoader)
        assert yamlio.load_yaml(text, "a.yaml") == read
        with pytest.raises(yamlio.LineError):
            yamlio.load_yaml("a:\n\tb: 1", "a.yaml")
