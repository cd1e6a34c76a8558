import json
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import polars as pl
import pytest

from checker import RccheckError
from checker.review.decisions import Review, ReviewProgress
from checker.runs.saved_run import open_run, save_run
from checker.store.database import Database
from checker.store.records import FindingKey

P = FindingKey("P", None, None, "strength")
RULES = "rules/old/planks.yaml"
PART = """checks:
  least:
    title: {en: Least thickness, zh: 最小厚度}
    part_of: strength
    clause: 1.1
    force: mandatory
    evidence: text
    unit: kN
    require: x * 1 kN <= 10 kN
"""


def waived(sqlite_office, *members, **options):
    review = sqlite_office.review(*members, **options)
    review.decide([P], "waive", "Load test passed.", "reviewer")
    return review


def test_a_history_is_added_to_and_changes_no_verdict(office, weak):
    review = waived(office, weak, weak | {"id": "Q"})
    review.decide([P], "comment", "见试验报告", "checker")
    assert review.current(P).decision.action == "waive"
    assert review.progress == ReviewProgress(2, 0, 1, 0, 1)
    review.decide([P, P._replace(member="Q")], "confirm", by="chief")
    again = Review(open_run(1, office.db))
    said = [(entry.decision.action, entry.decision.by, entry.decision.reason) for entry in again.history(P)]
    assert said == [
        ("waive", "reviewer", "Load test passed."),
        ("comment", "checker", "见试验报告"),
        ("confirm", "chief", ""),
    ]
    assert again.progress == ReviewProgress(2, 2, 0, 0, 0)
    assert again.run.summary == {"fail": 2}
    assert again.run.exit_code == 1
    assert again.key_of(0, "strength") == P
    assert sorted(again.by_verdict()) == [(0, "strength"), (1, "strength")]


def test_people_who_review_at_once_lose_nothing(office, weak):
    office.save(weak)
    reviews = [Review(open_run(1, office.db)) for _ in range(6)]
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda n: reviews[n].decide([P], "comment", str(n), "reviewer"), range(6)))
    history = [entry.decision for entry in Review(open_run(1, office.db)).history(P)]
    assert {one.reason for one in history} == set("012345")
    assert len({one.turn for one in history}) == 6


def test_a_slow_clock_does_not_bury_a_later_decision(sqlite_office, weak, monkeypatch):
    review, now = waived(sqlite_office, weak), Database.now
    monkeypatch.setattr(Database, "now", lambda self: now(self) - timedelta(days=1))
    review.decide([P], "confirm")
    assert review.current(P).decision.action == "confirm"


def test_an_altered_decision_is_noticed(office, tamper, weak):
    waived(office, weak)
    tamper("decision", "body = replace(body, 'reviewer', 'chief')")
    with pytest.raises(RccheckError, match="altered"):
        Review(open_run(1, office.db))


@pytest.mark.parametrize(
    ("change", "stale"),
    [({}, None), ({"x": 7}, None), ({"t": "0.1 m"}, None), ({"load": 119}, "inputs"), ({"wood": "pine"}, "inputs")],
)
def test_a_waiver_carries_while_the_inputs_that_matter_stay(sqlite_office, plank, weak, change, stale):
    waived(sqlite_office, weak)
    later = sqlite_office.review(plank | {"id": "new first row"}, weak | change)
    assert later.current(P).carried is True
    assert later.current(P).stale == stale
    assert later.progress == (ReviewProgress(1, 0, 0, 1, 0) if stale else ReviewProgress(1, 0, 1, 0, 0))


@pytest.mark.parametrize(
    ("path", "old", "new", "stale"),
    [
        (RULES, "en: Capacity", "en: Resistance", None),
        (RULES, "evidence: secondary", "evidence: text", None),
        (RULES, "quantities:", "quantities:\n  z: {title: {en: Z, zh: Z}, clause: none, value: x}", None),
        (RULES, "0.5 *", "0.51 *", "rule"),
        (RULES, "t > 1 m", "t > 2 m", "rule"),
        (RULES, "force: shall", "force: mandatory", "rule"),
        ("tables/old/woods.yaml", "[pine, 10]", "[pine, 11]", "rule"),
    ],
)
def test_a_waiver_carries_while_the_rules_that_it_reaches_stay(sqlite_office, weak, path, old, new, stale):
    first = waived(sqlite_office, weak)
    sqlite_office.rules.edit(path, old, new)
    later = sqlite_office.review(weak)
    assert later.run.book.digest != first.run.book.digest
    assert later.current(P).stale == stale


def test_a_waiver_is_stale_where_a_later_product_gives_another_result(sqlite_office, weak):
    waived(sqlite_office, weak)
    audit = sqlite_office.check(weak)
    audit.verdicts = audit.verdicts.with_columns(capacity=pl.lit(50.0))
    assert Review(open_run(save_run(audit, db=sqlite_office.db).id, sqlite_office.db)).current(P).stale == "result"


def test_decisions_go_forward_and_within_their_project(sqlite_office, plank, weak):
    first = sqlite_office.review(weak)
    second = waived(sqlite_office, weak)
    first.refresh()
    assert first.history(P) == []
    assert sqlite_office.review(weak, project="other").history(P) == []
    first.decide([P], "confirm")
    second.refresh()
    assert [entry.decision.action for entry in second.history(P)] == ["confirm", "waive"]
    assert sqlite_office.review(plank | {"id": "Q"}).current(P).stale == "gone"


def test_a_mandatory_clause_cannot_be_waived_even_where_another_rule_governs(sqlite_office, weak):
    sqlite_office.rules.write("rules/old/parts.yaml", PART)
    review = sqlite_office.review(weak | {"x": 11}, weak | {"id": "unknown"}, weak | {"id": "met", "x": 9})
    assert review.run.table().select("clause", "force").unique().rows() == [("8.1", "shall")]
    met = P._replace(member="met")
    for key in (P, P._replace(member="unknown")):
        with pytest.raises(RccheckError, match=r"Old 1\.1 is mandatory"):
            review.decide([met, key], "waive", "No.", "reviewer")
    review.refresh()
    assert review.histories == {}
    review.decide([met], "waive", "Yes.", "reviewer")
    review.decide([P], "confirm")
    assert review.progress == ReviewProgress(3, 1, 1, 0, 1)


def one_verdict(sqlite_office, *members):
    """Saved as an audit that gives the first of several combinations as the verdict of their section."""
    audit = sqlite_office.check(*members)
    audit.verdicts = audit.verdicts.filter(index=0)
    return Review(open_run(save_run(audit, db=sqlite_office.db).id, sqlite_office.db))


def test_every_combination_of_a_section_counts(sqlite_office, weak):
    sqlite_office.rules.write("rules/old/parts.yaml", PART)
    governing, other = weak | {"case": "1", "x": 9}, weak | {"case": "2", "load": 10, "x": 9}
    one_verdict(sqlite_office, governing, other).decide([P], "waive", "Yes.", "reviewer")
    assert one_verdict(sqlite_office, governing | {"case": "renamed"}, other).current(P).stale is None
    later = one_verdict(sqlite_office, governing, other | {"x": 11})
    assert later.current(P).stale == "inputs"
    with pytest.raises(RccheckError, match="mandatory"):
        later.decide([P], "waive", "No.", "reviewer")


def test_a_combination_of_another_kind_bars_nothing(sqlite_office, weak):
    sqlite_office.rules.write("rules/old/parts.yaml", PART)
    review = one_verdict(sqlite_office, weak | {"case": "design", "x": 9}, weak | {"case": "service"})
    review.decide([P], "waive", "Yes.", "reviewer")
    assert review.progress.waived == 1


def test_rows_of_one_name_are_decided_one_by_one(sqlite_office, rccheck, weak):
    sqlite_office.save(weak, weak | {"load": 130})
    assert rccheck("runs", "confirm", 1, "P", "--row", 2, "--db", sqlite_office.db).code == 0
    second = P._replace(nth=2)
    assert {
        key: entry.stale for key, entry in sqlite_office.review(weak, weak | {"load": 130}).current_decisions().items()
    } == {second: None}
    assert sqlite_office.review(weak | {"load": 130}, weak).current(second).stale == "inputs"


def test_a_result_without_numbers_can_be_waived_and_carried(sqlite_office, weak):
    sqlite_office.rules.edit(RULES, "require: load <= capacity", "cases: [{broken: {en: Banned., zh: 禁用。}}]")
    waived(sqlite_office, weak)
    assert sqlite_office.review(weak).progress == ReviewProgress(1, 0, 1, 0, 0)


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        (["waive", 1, "P", "--storey", "1"], "Give the reason"),
        (["comment", 1, "P", "--storey", "1", "--reason", " "], "Give the reason"),
        (["confirm", 1, "P", "--storey", "1", "--by", " "], "needs a name"),
        (["confirm", 1, "P", "--storey", "1", "--by", "\udcff"], "readable text"),
        (["waive", 1, "ok", "strength", "--reason", "x"], "nothing to waive"),
        (["confirm", 1, "P", "strength"], "match: 2 (P / 1 strength, P / 2 strength)"),
        (["confirm", 1], "give --all"),
        (["confirm", 1, "P", "--storey", "3"], "No finding"),
        (["confirm", 1, "PP"], "Did you mean P?"),
        (["confirm", 1, "P", "strenght"], "Did you mean strength?"),
        (["history", 1, "PP"], "no member"),
    ],
)
def test_a_decision_that_is_unclear_is_refused(sqlite_office, rccheck, plank, weak, arguments, why, monkeypatch):
    monkeypatch.setattr("checker.store.library.data_root", lambda: sqlite_office.rules.root)  # quicker to install
    review = sqlite_office.review(weak | {"storey": "1"}, weak | {"storey": "2"}, plank | {"id": "ok"})
    done = rccheck("runs", *arguments, "--db", sqlite_office.db)
    review.refresh()
    assert done.code == 2
    assert why in done.err
    assert review.histories == {}


def test_the_commands(sqlite_office, rccheck, plank, weak, monkeypatch):
    def runs(*arguments):
        done = rccheck("runs", *arguments, "--db", sqlite_office.db)
        assert done.code == 0
        assert done.err == ""
        return done.out

    monkeypatch.setenv("RCCHECK_USER", "审图人")
    sqlite_office.save(weak | {"storey": "1"}, weak | {"storey": "2"}, plank | {"id": "ok"})
    assert "Confirmed 2, waived 0" in runs("confirm", "last", "--all", "--check", "strength")
    runs("waive", 1, "P", "strength", "--storey", "2", "--reason", "[red]\x1b[2J\nsecond line")
    runs("comment", 1, "ok", "strength", "--reason", "Close.", "--by", "checker")
    sqlite_office.save(weak | {"storey": "1"}, weak | {"storey": "2", "load": 130})
    shown = runs("show", 2, "--lang", "zh")
    assert "已失效（输入已改变）：已豁免 · 审图人" in shown
    assert "[red]\\x1b[2J" in shown
    document = json.loads(runs("history", 2, "P", "--format", "json"))
    listed = sorted((one["storey"], one["action"], one["current"], one["stale"]) for one in document["decisions"])
    assert listed == [("1", "confirm", True, None), ("2", "confirm", False, "inputs"), ("2", "waive", True, "inputs")]
    document = json.loads(runs("show", 1, "--format", "json"))
    assert document["saved"]["id"] == 1
    assert document["summary"] == {"fail": 2, "pass": 1}
    assert len(document["review"]["decisions"]) == 4
    assert [one["id"] for one in json.loads(runs("list", "floor", "--format", "json"))["runs"]] == [1, 2]
    document = json.loads(runs("diff", 1, 2, "--format", "json"))
    assert document["summary"] == {"still_failing": 2, "removed": 1}
    assert [(one["before"]["demand"], one["after"]["demand"]) for one in document["results"][:2]] == [
        (120, 130),
        (120, 120),
    ]
    assert "load 120 kN → 130 kN" in runs("diff", 2)
