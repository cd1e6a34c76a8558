"""The manual describes the product as it is."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

from checker.store.library import Library

ROOT = Path(__file__).parents[1]
SAMPLE = ROOT / "tests" / "inputs" / "program_output" / "WPJ2.OUT"
PAGES = [str(path.relative_to(ROOT)) for path in sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["README.md", "README.zh-CN.md"])
def test_readme_commands_print_what_is_shown(rccheck, monkeypatch, name):
    monkeypatch.chdir(ROOT)
    (block,) = re.findall(r"```console\n(.*?)```", page(name), re.DOTALL)
    for transcript in block.split("$ rccheck ")[1:]:
        command, *shown = transcript.splitlines()
        printed = rccheck(*command.split()).out.splitlines()
        assert [line for line in shown if line not in ("...", *printed)] == []


def test_generated_pages_are_current():
    for name, text in runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"](Library()).items():
        assert page(f"docs/{name}") == text, "run python docs/generate.py"


def commands(name):
    blocks = re.findall(r"```(?:sh|console)?\n(.*?)```", page(name), re.DOTALL)
    lines = "".join(blocks).replace("\\\n", " ").splitlines()
    return [
        shlex.split(line, comments=True)[1:]
        for line in (one.removeprefix("$ ") for one in lines)
        if line.startswith("rccheck ")
    ]


# The pages on updating rules need files edited between their commands; tests/authoring/test_guide.py runs them.
GUIDES = (Path("docs/updating.md"), Path("docs/zh/rules.md"))


@pytest.mark.parametrize("name", [name for name in PAGES if commands(name) and Path(name) not in GUIDES])
def test_the_commands_of_each_page_run(rccheck, monkeypatch, tmp_path, name):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    if any("WPJ" in word for command in commands(name) for word in command):
        shutil.copy(SAMPLE, tmp_path)
    for command in (command for command in commands(name) if command[0] != "review"):  # that needs a terminal
        done = rccheck(*command)
        assert command == command, done.err
        assert done.code in (0, 1, 3), done.err
        assert "error" not in done.err, done.err


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    for target, _, anchor in (link.partition("#") for link in re.findall(r"\]\(([\w./#-]+)\)", page(name))):
        path = (ROOT / name).parent / target if target else ROOT / name
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings]


def test_the_python_example_runs(monkeypatch, tmp_path, capsys):
    (block,) = re.findall(r"```python\n(.*?)```", page("docs/commands.md"), re.DOTALL)
    (tmp_path / "example.py").write_text(block, encoding="utf-8")
    monkeypatch.chdir(ROOT)
    assert runpy.run_path(str(tmp_path / "example.py"))["failures"].height
    assert "0.3001 mm" in capsys.readouterr().out
