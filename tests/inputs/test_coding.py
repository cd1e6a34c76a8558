"""A long table, whose columns are coded, reads as its rows do in short tables."""

import random

import polars as pl
import pytest

from checker.audit.input_files import Inputs
from checker.audit.open_rulebook import open_rulebook
from checker.inputs.coding import FEW_CELLS, distinct_words
from checker.inputs.patterns import rewritten
from checker.store.library import Library

CELLS = {
    "kind": ["beam", " 梁 ", None, "框架梁"],
    "截面尺寸": ["250×500", "300x600", " 250*500"],
    "concrete": ["C30", "C35 ", "-", "C30", "C40", "C33"],
    "bars_bottom": ["3C20", "4Φ25", "无", None, "3C20", "2C16", "#N/A"],
    "M": ["100", "0.1 MN·m", "", "80", "90", "nan"],
    "seismic": ["yes", "否", None],
}


def test_a_long_table_reads_as_short_ones_do():
    book = open_rulebook(Library(), None).book
    chance = random.Random(1)
    count = 2 * FEW_CELLS
    names = [f"{chance.choice(['XL', 'KL', 'B'])}{number}" for number in range(count)]
    table = pl.DataFrame({"id": names} | {header: chance.choices(cells, k=count) for header, cells in CELLS.items()})
    whole = Inputs(table).read(book)
    halves = [Inputs(half).read(book) for half in table.iter_slices(FEW_CELLS)]
    members = pl.concat([half.members for half in halves], how="diagonal").drop("_row")
    assert 0 < members.height < count
    assert whole.members.select(members.columns).equals(members)
    refusals = [(problem.member, problem.column, problem.message) for half in halves for problem in half.problems]
    assert [(problem.member, problem.column, problem.message) for problem in whole.problems] == refusals


@pytest.mark.parametrize("cells", [["a", None, "b"] * 3000 + ["rare", "a"], [None] * 300, ["a", None]])
def test_each_row_leads_to_its_word(cells):
    words, word_of_row = distinct_words(pl.Series(cells, dtype=pl.String))
    assert sorted(words) == sorted(set(cells) - {None})
    assert words[word_of_row].to_list() == cells


def test_many_lines_are_rewritten_as_few_are():
    lines = pl.Series(["Lb=1", "xLb=1", "梁Lb=1", r"a\b", "none"] * 3000)
    rewrites = [(r"\bLb=", "L="), ("L=1", "L=2"), (r"a\\b", "c")]
    assert rewritten(lines, rewrites).to_list() == ["L=2", "xLb=1", "梁Lb=1", "c", "none"] * 3000
