"""The manual describes the product as it is."""

import re
import runpy
import shlex
import shutil
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import pytest

from checker.store.library import Library

ROOT = Path(__file__).parents[1]
SAMPLE = ROOT / "tests" / "inputs" / "program_output" / "WPJ2.OUT"
PAGES = [path.relative_to(ROOT).as_posix() for path in sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])]
# The pages on updating rules need files edited between their commands; tests/authoring/test_guide.py runs them.
GUIDES = ("docs/updating.md", "docs/zh/rules.md")
BLOCK_OR_SPAN = re.compile(r"^```(\w*)\n(.*?)^```|`(rccheck \w+ examples/[^`]*)`", re.DOTALL | re.MULTILINE)
SHELLS = ("", "sh", "powershell")


class Command(NamedTuple):
    words: tuple[str, ...]
    shown: list[str]  # lines of its output that the page quotes


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def commands_of(name):
    """The commands in the page's blocks, and those in its text that read an example."""
    transcripts = []
    for language, block, span in BLOCK_OR_SPAN.findall(page(name)):
        if span:
            transcripts.append(span.removeprefix("rccheck "))
        elif language == "console":
            transcripts += block.split("$ rccheck ")[1:]
        elif language in SHELLS:
            transcripts += re.findall(r"^rccheck (.*)", block.replace("\\\n", " "), re.MULTILINE)
    commands = []
    for transcript in transcripts:
        line, *shown = transcript.splitlines()
        words = shlex.split(line, comments=True)
        if "zh" in name and "--lang" not in words:  # the reader's system is Chinese
            words += ["--lang", "zh"]
        commands.append(Command(tuple(words), [line for line in shown if line != "..."]))
    return commands


def files_written(command):
    return {word for option, word in pairwise(command.words) if option in ("-o", "--mark")}


def stands_alone(command, commands):
    """Whether the command shares no saved run and no written file with the other commands of its page."""
    if command.words[0] == "runs" or any(word.startswith("--save") for word in command.words):
        return False
    for other in commands:
        if other.words == command.words:
            continue
        if files_written(command) & set(other.words) or files_written(other) & set(command.words):
            return False
    return True


def commands_to_run():
    """By page. A command that stands alone runs once: where its output is quoted, or else where it first occurs."""
    by_page = {name: commands_of(name) for name in PAGES if name not in GUIDES}
    covered = {command.words for commands in by_page.values() for command in commands if command.shown}
    to_run = {}
    for name, commands in by_page.items():
        for command in commands:
            if command.shown or command.words not in covered or not stands_alone(command, commands):
                to_run.setdefault(name, []).append(command)
                covered.add(command.words)
    return to_run


TO_RUN = commands_to_run()


@pytest.mark.slow
@pytest.mark.parametrize("name", TO_RUN)
def test_the_commands_of_each_page_run_and_print_what_is_shown(rccheck, monkeypatch, tmp_path, name):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    shutil.copy(SAMPLE, tmp_path)
    monkeypatch.chdir(tmp_path)
    for words, shown in TO_RUN[name]:
        done = rccheck(*words)
        if words[0] == "review":  # it reads its input before it asks for a terminal
            assert re.search("needs a terminal|需在终端中运行", done.err), (words, done.err)
            continue
        assert done.code in (0, 1, 3), (words, done.err)
        assert not re.search("^(error|错误)", done.err, re.MULTILINE), (words, done.err)
        printed = done.out.splitlines()
        assert [line for line in shown if line not in printed] == [], words


def test_generated_pages_are_current():
    for name, text in runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"](Library()).items():
        assert page(f"docs/{name}") == text, "run python docs/generate.py"


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    for target, _, anchor in (link.partition("#") for link in re.findall(r"\]\(([\w./#-]+)\)", page(name))):
        path = (ROOT / name).parent / target if target else ROOT / name
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_python_example_runs(monkeypatch, tmp_path, capsys):
    (block,) = re.findall(r"```python\n(.*?)```", page("docs/commands.md"), re.DOTALL)
    (tmp_path / "example.py").write_text(block, encoding="utf-8")
    monkeypatch.chdir(ROOT)
    assert runpy.run_path(str(tmp_path / "example.py"))["failures"].height
    assert "0.3001 mm" in capsys.readouterr().out
