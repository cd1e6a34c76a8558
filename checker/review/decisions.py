"""Reviewing a saved run: decisions on its findings, and those carried over from earlier runs of the project."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Literal, NamedTuple, get_args

import polars as pl

from checker.audit.alignment import ResultKeys, finding_keys
from checker.audit.dependencies import input_digests, rule_digest
from checker.audit.results import AuditResults
from checker.base.errors import fail
from checker.base.text import Text
from checker.engine.outcome import UNDECIDED, Outcome
from checker.language.numbers import TOLERANCE
from checker.review.waiver_limits import blocks_waiver, rules_blocking_waiver
from checker.rulebook.schema.base import Status
from checker.runs.saved_run import SavedRun, user_name, validate_text
from checker.store.records import MAX_REASON_LENGTH, Action, Decision, FindingKey

# Why an earlier decision no longer holds.
Stale = Literal["gone", "inputs", "rule", "result", "mandatory"]


@dataclass(frozen=True)
class Finding:
    """A verdict, with all that a decision on it depends on."""

    key: FindingKey
    index: int
    outcome: Outcome
    demand: float | None
    capacity: float | None
    inputs: str  # a digest
    rule: str  # a digest
    waiver_blocked_by: Outcome | None  # the mandatory rule that forbids a waiver

    def why_stale(self, decision: Decision) -> Stale | None:
        """Why an earlier decision on this finding no longer holds, or None if it still does."""
        if self.rule != decision.rule:
            return "rule"
        if self.inputs != decision.inputs:
            return "inputs"
        same_numbers = _is_close(self.demand, decision.demand) and _is_close(self.capacity, decision.capacity)
        if self.outcome.status != decision.status or not same_numbers:
            return "result"
        if decision.action == "waive" and self.waiver_blocked_by is not None:
            return "mandatory"
        return None


def _is_close(first: float | None, second: float | None) -> bool:
    if first is None or second is None:
        return first == second
    return math.isclose(first, second, rel_tol=TOLERANCE)


class DecisionEntry(NamedTuple):
    """A decision as one run sees it."""

    decision: Decision  # its `action`, `by`, `at` and `reason`
    carried: bool  # made on an earlier run
    imported: bool
    stale: Stale | None


class ReviewProgress(NamedTuple):
    """Counts of the findings that call for a decision. `total` is the sum of the rest."""

    total: int
    confirmed: int
    waived: int
    stale: int
    open: int


def current_entry(history: Sequence[DecisionEntry]) -> DecisionEntry | None:
    """The last confirmation or waiver, which may be stale. A comment does not replace it."""
    for entry in reversed(history):
        if entry.decision.action != "comment":
            return entry
    return None


def look_up_findings(result_keys: ResultKeys, wanted: Iterable[FindingKey]) -> dict[FindingKey, Finding]:
    """Those of the wanted findings that the audit has."""
    audit = result_keys.audit
    wanted_keys = set(wanted)
    if not wanted_keys:
        return {}
    findings = {}
    for (check,), verdicts in _verdicts_with_keys(result_keys, wanted_keys).group_by("check"):
        input_rows = result_keys.input_rows(verdicts)
        rule = rule_digest(audit.book, check)
        digests = input_digests(audit.book, audit.members, check, input_rows)
        blocking_rules = rules_blocking_waiver(audit.book, audit.members, check, input_rows)
        rows = verdicts.select("index", "outcome", "demand", "capacity").iter_rows()
        for key, row, inputs, blocking_rule in zip(finding_keys(verdicts), rows, digests, blocking_rules, strict=True):
            index, outcome_number, demand, capacity = row
            outcome = audit.outcomes[outcome_number]
            blocked_by = outcome if blocks_waiver(outcome) else blocking_rule
            findings[key] = Finding(key, index, outcome, demand, capacity, inputs, rule, blocked_by)
    return findings


def _verdicts_with_keys(result_keys: ResultKeys, keys: set[FindingKey]) -> pl.DataFrame:
    """The verdicts that have these keys. They are first narrowed by member and check, which is quick."""
    audit = result_keys.audit
    rows = audit.labels["member"].is_in({key.member for key in keys}).arg_true()
    checks = {key.check for key in keys}
    outcome_numbers = [number for number, outcome in enumerate(audit.outcomes) if outcome.check in checks]
    keyed = result_keys.with_keys(pl.col("index").is_in(rows.implode()) & pl.col("outcome").is_in(outcome_numbers))
    return keyed.filter(pl.Series([key in keys for key in finding_keys(keyed)], dtype=pl.Boolean))


def statuses_to_decide(audit: AuditResults) -> tuple[Status, ...]:
    """The statuses that call for a decision."""
    statuses: tuple[Status, ...] = ("fail", *UNDECIDED, "advisory")
    if audit.strict:
        return (*statuses, "skipped")
    return statuses


class Review:
    """The decisions that apply to a run. None of them changes a verdict."""

    def __init__(self, run: SavedRun) -> None:
        self.run = run
        self.result_keys = ResultKeys(run)
        self.histories: dict[FindingKey, list[DecisionEntry]] = {}
        self._known_findings: dict[FindingKey, Finding] = {}
        self.refresh()

    def refresh(self) -> None:
        """Reads the decisions again, other people's too."""
        records = self.run.archive.decisions(self.run.record)
        findings = self.findings(record.decision.key for record in records)
        histories = defaultdict(list)
        for record in records:
            decision = record.decision
            stale: Stale | None = "gone"
            if decision.key in findings:
                stale = findings[decision.key].why_stale(decision)
            carried = decision.run != self.run.record.digest
            histories[decision.key].append(DecisionEntry(decision, carried, record.imported, stale))
        self.histories = dict(histories)

    def findings(self, wanted: Iterable[FindingKey]) -> dict[FindingKey, Finding]:
        """Those of the wanted findings that the run has, in the order asked for."""
        keys = dict.fromkeys(wanted)
        self._known_findings |= look_up_findings(self.result_keys, keys.keys() - self._known_findings.keys())
        return {key: self._known_findings[key] for key in keys if key in self._known_findings}

    @cached_property
    def to_decide(self) -> pl.DataFrame:
        """The verdicts that call for a decision, with the columns of their keys."""
        statuses = statuses_to_decide(self.run)
        outcome_numbers = [number for number, outcome in enumerate(self.run.outcomes) if outcome.status in statuses]
        return self.result_keys.with_keys(pl.col("outcome").is_in(outcome_numbers))

    def key_of(self, index: int, check: str) -> FindingKey:
        """The key of the verdict that points at this row."""
        return self.select(self.result_keys.with_keys(pl.col("index") == index), check=check)[0]

    def validate_check(self, check: str | None) -> str | None:
        """Returns the check's id. Raises an error unless the name means exactly one check of the run."""
        if check is None:
            return None
        names = [name for name in self.run.book.select([check]) if name in self.run.checks]
        if not names:
            raise fail("This run did not include the check {check}.", "该记录未包含验算项 {check}。", check=check)
        if len(names) > 1:
            raise fail(
                "Several checks are called {check}. Name one of: {names}.",
                "多个验算项的名称都是“{check}”，请指定其中之一：{names}。",
                check=check,
                names=", ".join(names),
            )
        return names[0]

    def of_member(self, member: str) -> pl.DataFrame:
        """All the verdicts of a member, with the columns of their keys."""
        return self.result_keys.with_keys(pl.col("index").is_in(self.result_keys.rows_named(member)))

    def select(self, keyed: pl.DataFrame, row: int | None = None, **labels: str | None) -> list[FindingKey]:
        """The keys of the verdicts that have the given check, storey, section, case, or row of the file."""
        wanted = {name: value for name, value in {**labels, "row": row}.items() if value is not None}
        if not wanted:
            return finding_keys(keyed)
        rows = self.run.labels[keyed["index"]].with_columns(keyed["check"])
        matches = pl.all_horizontal(pl.col(name).eq_missing(value) for name, value in wanted.items())
        return finding_keys(keyed.filter(rows.select(matches).to_series()))

    def history(self, key: FindingKey) -> list[DecisionEntry]:
        """The decisions on a finding, oldest first."""
        return self.histories.get(key, [])

    def current(self, key: FindingKey) -> DecisionEntry | None:
        """The confirmation or waiver in force, which may be stale."""
        return current_entry(self.history(key))

    def by_verdict(self) -> dict[tuple[int, str], list[DecisionEntry]]:
        """The histories of the findings that this run has, by a verdict's `index` and check."""
        findings = self.findings(self.histories)
        return {(finding.index, key.check): self.histories[key] for key, finding in findings.items()}

    def current_decisions(self) -> dict[FindingKey, DecisionEntry]:
        """The current decision of each finding that calls for one and has one."""
        reviewed_members = {key.member for key in self.histories}
        decisions = {}
        for key in finding_keys(self.to_decide.filter(pl.col("member").is_in(reviewed_members))):
            entry = self.current(key)
            if entry:
                decisions[key] = entry
        return decisions

    @property
    def progress(self) -> ReviewProgress:
        counts: Counter[str] = Counter()
        for entry in self.current_decisions().values():
            if entry.stale:
                counts["stale"] += 1
            else:
                counts[entry.decision.action] += 1
        total = self.to_decide.height
        return ReviewProgress(total, counts["confirm"], counts["waive"], counts["stale"], total - counts.total())

    def why_not_waivable(self, finding: Finding) -> Text | None:
        """Why a finding cannot be waived, or None if it can."""
        rule = finding.waiver_blocked_by
        if rule:
            why = Text(
                "{code} {clause} is mandatory, and is not shown to be met.",
                "{code} {clause} 为强制性条文，且未能证明满足。",
            )
            return why.fill(code=self.run.book.names[rule.code], clause=rule.clause)
        if finding.outcome.status not in statuses_to_decide(self.run):
            return Text("There is nothing to waive.", "该项无需豁免。")
        return None

    def decide(self, wanted: Sequence[FindingKey], action: Action, reason: str = "", by: str | None = None) -> None:
        """Records one decision on each finding, or on none of them."""
        name = user_name(by)
        reason = validate_text(reason, Text("reason", "理由"), MAX_REASON_LENGTH)
        if action not in get_args(Action):
            raise fail("There is no decision “{action}”.", "没有“{action}”这种处理方式。", action=action)
        if not name:
            raise fail("A decision needs a name. Give --by.", "审查意见必须署名，请用 --by 给出姓名。")
        if not reason and action != "confirm":
            raise fail("Give the reason, with --reason.", "请用 --reason 说明理由。")
        findings = self.findings(wanted)
        for key in wanted:
            self._validate_action(key, findings.get(key), action)
        record = self.run.record

        def build_decisions(now: datetime, turn: int) -> Iterator[Decision]:
            for key, finding in findings.items():
                yield Decision(
                    project=record.manifest.project,
                    run=record.digest,
                    run_at=record.manifest.at,
                    key=key,
                    action=action,
                    by=name,
                    at=now,
                    turn=turn,
                    reason=reason,
                    status=finding.outcome.status,
                    demand=finding.demand,
                    capacity=finding.capacity,
                    inputs=finding.inputs,
                    rule=finding.rule,
                )

        self.run.archive.decide(record.manifest.project, build_decisions)
        self.refresh()

    def _validate_action(self, key: FindingKey, finding: Finding | None, action: Action) -> None:
        """Raises an error if the run has no such finding, or if it may not be waived."""
        if finding is None:
            raise fail(
                "This run has no {check} for {name}.",
                "本记录中没有 {name} 的 {check}。",
                check=key.check,
                name=key.label,
            )
        if action != "waive":
            return
        why = self.why_not_waivable(finding)
        if why:
            raise fail(
                "{check} of {name} cannot be waived. {why} Nothing was recorded.",
                "{name} 的{check}不能豁免。{why}未作任何记录。",
                check=Text(key.check, finding.outcome.title.zh),
                name=key.label,
                why=why,
            )
