import random

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.audit.open_rulebook import open_rulebook
from checker.engine.calculator import Calculator
from checker.language.numbers import format_apart, format_number
from checker.language.parser import parse
from checker.language.printer import in_numbers, in_symbols
from checker.language.syntax import ARITHMETIC, FUNCTIONS, Operation, leaves, walk
from checker.rulebook.rulebook import formulas
from checker.store.library import Library
from tests.calculator import retype


def agreements(expr, rng, tries):
    """How many random substitutions give a number. Each must retype to what the engine gives."""
    columns = {
        leaf: [float(format_number(rng.choice([1, 1, 1, -1]) * 10 ** rng.uniform(-1.5, 1.5))) for _ in range(tries)]
        for leaf in leaves(expr)
    }
    results = Calculator(lambda leaf: pl.Series(columns[leaf])).value(expr)
    for row, result in enumerate(results):
        line = in_numbers(expr, {leaf: format_number(column[row]) for leaf, column in columns.items()}.__getitem__)
        if result is not None:
            assert retype(line) == pytest.approx(result, rel=1e-9, abs=1e-9), line
    return results.count()


@pytest.mark.slow
def test_every_bundled_formula_retypes_to_its_result():
    library = Library()
    arithmetic = {}
    for header, _, _ in library.published:
        book = open_rulebook(library, "+".join([*header.overlay_on[:1], header.id])).book
        rules = [*book.named.values(), *(one.check for stated in book.checks.values() for one in stated)]
        nodes = (node for rule in rules for expr in formulas(rule) for node in walk(expr))
        arithmetic |= {n: None for n in nodes if isinstance(n, Operation) and n.op in (*ARITHMETIC, *FUNCTIONS)}
    assert len(arithmetic) > 200
    rng = random.Random(1)
    assert [expr for expr in arithmetic if not agreements(expr, rng, tries=25)] == []


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.5", "3 cm"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        | st.builds("({}^{})".format, inner, st.sampled_from(["2", "(-1)", "(1 + 2)"]))
        | st.builds("(-{})".format, inner)
        | st.builds("clamp({}, {}, abs({}))".format, inner, inner, inner)
    ),
    max_leaves=6,
)


@given(FORMULAS)
def test_any_formula_retypes_to_its_result(text):
    agreements(parse(text), random.Random(2), tries=4)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("a^2", "(-3)^2"),
        ("-b^2", "-((2.5e13)^2)"),
        ("2^3^2", "2^(3^2)"),
        ("(2^3)^2", "(2^3)^2"),
        ("1 - a", "1 - (-3)"),
        ("1 / (2 * 3)", "1 / (2 × 3)"),
        ("1 - (2 - 3)", "1 - (2 - 3)"),
        ("clamp(a, 2 cm, 1 m)", "min(max(-3, 20), 1000)"),
    ],
)
def test_brackets(text, line):
    assert in_numbers(parse(text), lambda leaf: {"a": "-3", "b": "2.5e13"}[leaf.name]) == line


@pytest.mark.parametrize(
    ("value", "text"), [(263.874, "263.9"), (34161.2, "34161"), (2.5113e13, "2.511e13"), (0.3, "0.3"), (-1e-5, "-1e-5")]
)
def test_figures(value, text):
    assert format_number(value) == text


def test_a_symbol_that_is_a_quotient_is_bracketed_like_one():
    assert in_symbols(parse("a + 1 / a^2 + 2 / a"), lambda _: "l0/b") == "l0/b + 1 / (l0/b)^2 + 2 / (l0/b)"


def test_digits_grow_until_the_verdict_shows():
    assert format_apart(0.3000004, 0.3) == ("0.3000004", "0.3")
    assert format_apart(0.1 + 0.2, 0.3) == ("0.3", "0.3")
