"""`rules clauses` and `rules show CLAUSE`. Most tests use the made-up code of conftest.py."""

import html
import re
from pathlib import Path

import pytest

from checker.rulebook.clauses import clause_numbers

LIST = """\
clauses:
  "8.10": {covered: fully, title: {en: Capacity of planks, zh: 木板的承载力}}
  "8.1":
    covered: partly
    title: {en: Strength of planks, zh: 木板的强度}
    left_out: {en: Knots., zh: 木节。}
  "8.3": {covered: not, title: {en: Nails, zh: 钉连接}}
  "8.4": {covered: nothing to check, title: {en: Good practice, zh: 一般要求}}
  "8.5": {covered: fully, title: {en: Thin planks, zh: 薄板}, through: [capacity]}
"""
WETNESS = """\
fields:
  wet:
    type: flag
    title: {en: Wet, zh: 潮湿}
    question: {en: "Which planks are wet?", zh: 哪些木板潮湿？}
    default: "false"
    might_be: ["true"]
    failure_waits: true
  most_load:
    unit: kN
    title: {en: Greatest load, zh: 最大荷载}
    from_rows: {take: greatest, of: abs(load), when: known(load), same: [id]}
tables:
  damping:
    title: {en: Damping, zh: 折减系数}
    clause: Table 9.1.1-2
    evidence: text
    keys: {wood: {titles: {oak: {en: oak, zh: 橡木}}}}
    columns: {factor: {}}
    across: {wood: [oak, pine], factor: ["0.80", "0.70"]}
quantities:
  damped: {title: {en: Damped share, zh: 折减值}, clause: none, value: "damping.factor[wood]"}
  doubled: {title: {en: Twice X, zh: 两倍 X}, clause: none, value: 2 * x}
  eta:
    symbol: ηw
    title: {en: Wetness factor, zh: 潮湿系数}
    clause: 9.1.1
    evidence: text
    cases:
      - when: wet and (x > 1 or not given(y)) and not wood in ["oak", "pine"]
        evidence: recalled
        reading: {en: Damp counts as wet., zh: 微潮按潮湿计。}
        value: sqrt(x) / 2
      - value: damped
"""


@pytest.fixture
def planks(toy, author):
    toy.write("rules/old/clauses.yaml", LIST)
    toy.write("rules/old/wetness.yaml", WETNESS)
    return author


def under(text, number):
    """What is printed under one clause."""
    return re.search(rf"^== {re.escape(number)}\b(?!\.).*?(?=^== |^Rules that cite no)", text, re.M | re.S)[0]


def webpage(planks, *options):
    assert planks("rules clauses -o out.html", *options).code == 0
    return Path("out.html").read_text(encoding="utf-8")


def words_of(page):
    return html.unescape(re.sub(r"<[^>]+>", "", page))


@pytest.mark.parametrize(
    ("cited", "numbers"),
    [
        ("11.3.6", ["11.3.6"]),
        ("Table 11.3.6-2 note", ["11.3.6"]),
        ("7.1.2 note 3", ["7.1.2"]),
        ("Table 8.2.1 note 1, 2", ["8.2.1"]),
        ("G.0.10, 11.7.11", ["G.0.10", "11.7.11"]),
        ("GB 50010 Table 4.2.5", ["GB 50010 Table 4.2.5"]),
        ("JGJ 3 6.3.2, 6.3.3", ["JGJ 3 6.3.2, 6.3.3"]),
        ("Table 1", ["Table 1"]),
    ],
)
def test_a_table_or_note_belongs_to_its_clause(cited, numbers):
    assert clause_numbers(cited) == numbers


def test_clauses_come_in_the_order_of_their_numbers(planks):
    numbers = re.findall(r"^== (Table 1|[\d.]+)", planks("rules clauses").out, re.M)
    assert numbers == ["8.1", "8.2", "8.3", "8.4", "8.5", "8.10", "9.1.1", "Table 1"]


def test_each_clause_says_how_far_it_is_covered(planks):
    text = planks("rules clauses").out
    assert "covered (2): 8.5, 8.10\npartly covered (1): 8.1\nnot covered (1): 8.3\nnothing to check (1): 8.4" in text
    assert under(text, "8.1").startswith("== 8.1 Strength of planks (partly covered)\nLeft out: Knots.")
    assert under(text, "8.3").strip() == "== 8.3 Nails (not covered)"
    assert "Carried out by: capacity (Old 8.10)" in under(text, "8.5")
    assert "no list of clauses" not in text


def test_a_rule_stands_under_the_clause_of_its_exemption_too(planks):
    text = planks("rules clauses").out
    assert "load <= capacity" in under(text, "8.1")
    assert "exempt when t > 1 m  [8.2]" in under(text, "8.2")


def test_a_clause_has_its_cases_readings_evidence_and_tables(planks):
    clause = under(planks("rules clauses").out, "9.1.1")
    assert "[recalled, unverified]\n    eta = sqrt(x) / 2\n    reading: Damp counts as wet." in clause
    assert re.search(r"wood +oak +pine\n +factor +0\.80 +0\.70", clause)
    assert "damped = damping.factor[wood]" in clause
    assert "doubled" not in clause


def test_rules_without_a_clause_come_last_with_their_doubts(planks):
    rest = planks("rules clauses").out.partition("Rules that cite no clause")[2]
    assert "doubled = 2 * x" in rest
    assert "asked as: Which planks are wet?" in rest
    assert "wet = false (assumed); also tried: true; a failure waits for the answer" in rest
    assert "from the rows with the same id: greatest abs(load), when known(load)" in rest


def test_an_amendment_is_printed_with_what_it_inherits(planks):
    planks.factor(0.4)
    planks.write("own/clauses.yaml", 'clauses:\n  "8.3": {covered: nothing to check, title: {en: Nails, zh: 钉}}\n')
    text = planks("rules clauses --rules own").out
    assert "capacity = 0.4 * woods.strength[wood] * t^2" in under(text, "9.1")
    assert "load <= capacity" in under(text, "8.1")
    assert "Its rules are replaced or repealed" in under(text, "8.10")
    assert "(nothing to check)" in under(text, "8.3")


def test_a_version_without_a_list_prints_and_says_so(author):
    text = author("rules clauses").out
    assert "This version has no list of clauses" in text
    assert "capacity = 0.5 * woods.strength[wood] * t^2" in under(text, "8.10")
    assert "此版本没有条文清单" in webpage(author, "--lang", "zh")


def test_the_webpage_typesets_arithmetic(planks):
    formula = "<msub><mi>η</mi><mtext>w</mtext></msub><mo>=</mo><mfrac><msqrt><mi>x</mi></msqrt><mn>2</mn></mfrac>"
    assert formula in webpage(planks)


@pytest.mark.parametrize(
    ("lang", "condition"),
    [
        ("en", "when ‹Wet› and (x>1 or y is not given) and ‹Wood› is none of: “oak”, “pine”"),
        ("zh", "当 〈潮湿〉 且 （x>1 或 y 未给出） 且 〈木材〉 不为 “oak”、“pine”之一"),
    ],
)
def test_the_webpage_puts_conditions_in_words(planks, lang, condition):
    assert condition in words_of(webpage(planks, "--lang", lang))


def test_two_quantities_with_one_symbol_are_told_apart(planks, toy):
    toy.edit("rules/old/wetness.yaml", "damped: {title:", "damped: {symbol: ηw, title:")
    assert "‹eta›=‹damped›" in words_of(webpage(planks))


def test_the_chinese_webpage_has_titles_and_keys_in_chinese(planks):
    page = words_of(webpage(planks, "--lang", "zh"))
    assert "8.1 木板的强度 部分收录" in page
    assert "未收录的内容：木节。" in page
    assert "wood橡木pine\nfactor0.800.70" in page


def test_an_author_s_text_stays_text(planks):
    planks.write("own/clauses.yaml", 'clauses:\n  "<i>": {covered: not, title: {en: "<script>x", zh: 钉}}\n')
    page = webpage(planks, "--rules", "own")
    assert "&lt;script&gt;x" in page
    assert not re.search("<script|<i>", page)


def test_a_text_file_is_written_and_other_formats_are_refused(planks):
    assert planks("rules clauses -o out.txt").code == 0
    assert Path("out.txt").read_text(encoding="utf-8") == planks("rules clauses").out
    refused = planks("rules clauses -o out.pdf")
    assert refused.code == 2
    assert ".html" in refused.err
    assert not Path("out.pdf").exists()


@pytest.mark.parametrize(
    ("entry", "why"),
    [
        ("covered: partly", "says what is “left_out”"),
        ("covered: not, through: [capacity]", "“through” is for a clause"),
        ("covered: mostly", "nothing to check"),
    ],
)
def test_a_faulty_entry_is_refused_with_its_line(planks, entry, why):
    planks.write("own/clauses.yaml", f'clauses:\n  "8.3": {{{entry}, title: {{en: Nails, zh: 钉}}}}\n')
    done = planks("rules clauses --rules own")
    assert done.code == 2
    assert re.search(r"clauses\.yaml\D+2", done.err)
    assert why in done.err


def test_show_says_that_a_listed_clause_is_not_covered(planks):
    assert planks("rules show 8.3").out.strip() == "== Old 8.3 Nails (not covered)"
    assert planks("rules show 8.99").code == 2


def test_show_includes_the_tables_and_quantities_of_a_clause(rccheck):
    shown = re.findall(r"^(\w+) · ", rccheck("rules", "show", "11.3.6", "--code", "gb50010-2015").out, re.M)
    assert {"hoop_spacing", "frame_beams", "beam_zones", "s_beam_zone", "rho_min_seismic"} <= set(shown)
    assert "axial_ratio" not in shown


@pytest.mark.slow
@pytest.mark.parametrize("code", ["gb50010-2024+gb55008-2021", "gb50010-2002+gb50069-2002", "damaged-columns"])
def test_every_link_of_a_bundled_rulebook_leads_to_one_place(rccheck, tmp_path, code):
    assert rccheck("rules", "clauses", "--code", code, "--lang", "zh", "-o", tmp_path / "a.html").code == 0
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    places = re.findall(r' id="([^"]+)"', page)
    links = set(re.findall(r' href="#([^"]+)"', page))
    assert len(links) > 50
    assert len(places) == len(set(places))
    assert links <= set(places)
