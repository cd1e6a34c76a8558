"""Examples stand in `examples/`, or beside the rules."""

import os
from pathlib import Path

import pytest

from checker.rulebook.loading.bundled_files import fingerprint

# 0.5 × 20 × 50² N = 25 kN.
THIN = "examples:\n  thin: {source: made up, member: {wood: oak, t: 50}, values: {capacity: 25}}\n"


@pytest.mark.parametrize("file", ["examples/planks.yaml", "examples/edition.yaml", "examples_a.yaml", "examples.yaml"])
def test_an_example_is_run_wherever_it_stands(author, file):
    author.write(f"own/{file}", THIN)
    assert "1 passed, 0 failed" in author("rules test own").out
    author.edit(f"own/{file}", "25", "26")
    assert "expected 26, found 25" in author("rules test own").out


def test_a_rule_among_the_examples_is_refused(author):
    author.write("own/examples/planks.yaml", THIN + "fields:\n  z: {title: {en: Z, zh: Z}}\n")
    done = author("rules lint own")
    assert done.code == 1
    assert "own/examples/planks.yaml, line 3: a file in examples/ holds only" in done.out


@pytest.mark.skipif(os.name == "nt", reason="links need privileges on Windows")
def test_a_linked_folder_of_examples_is_reported_and_not_read(author):
    author.write("outside/planks.yaml", THIN)
    Path("own/examples").symlink_to(Path("outside").absolute())
    assert "warning: own/examples: it is a link" in author("rules lint own").out
    assert "0 passed, 0 failed" in author("rules test own").out


@pytest.mark.parametrize("option", ["", "--whole", "--as-written"])
def test_an_export_keeps_the_examples_in_their_folder(author, option):
    author.write("own/examples/planks.yaml", THIN)
    author.publish()
    assert author(f"rules export own -o copy {option}").code == 0
    (file,) = Path("copy/examples").iterdir()
    assert "thin" in file.read_text("utf-8")
    assert "already" in author("rules publish copy").out


def test_new_examples_point_at_their_schema(author):
    author("rules new fresh --amends old")
    first_line = Path("fresh/examples/examples.yaml").read_text("utf-8").splitlines()[0]
    assert Path("fresh/examples", first_line.partition("$schema=")[2]).is_file()


def test_a_changed_example_makes_a_new_bundle(toy):
    toy.write("rules/old/examples/planks.yaml", THIN)
    before = fingerprint(toy.root)
    toy.edit("rules/old/examples/planks.yaml", "25", "26")
    assert fingerprint(toy.root) != before
