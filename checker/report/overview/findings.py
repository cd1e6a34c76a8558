"""Findings grouped by cause. One fault counts once, in however many sections and whoever found it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import NOTHING, Text
from checker.engine import ordering
from checker.engine.outcome import Outcome
from checker.engine.places import STOREY
from checker.inputs.forces.join import ONLY
from checker.report.model import words
from checker.report.model.totals import FINDINGS
from checker.report.overview.declared import WHOLE_KINDS
from checker.report.overview.places import Place, PlacedResult, place_results

_WORDS_OF_NOTE = re.compile(r"[\u4e00-\u9fff]{3,}")


@dataclass
class Fault:
    """One member of one storey, or one storey, that has a finding."""

    place: Place  # without a direction
    results: list[PlacedResult] = field(default_factory=list)  # ours, worst first
    notes: list[PlacedResult] = field(default_factory=list)  # the design program's

    @property
    def worst(self) -> PlacedResult:
        """Our worst result, or the program's note where we have none."""
        return (self.results or self.notes)[0]


class _Cause(NamedTuple):
    building: str
    severity: int
    check: str
    rule: str  # for a note that names no check, its subject
    kind: str


@dataclass
class Finding:
    """All the faults that have one cause."""

    title: Text
    check: str
    outcome: Outcome  # it gives the status and the force
    faults: list[Fault] = field(default_factory=list)  # worst first
    number: int = 0

    @property
    def worst(self) -> PlacedResult:
        return self.faults[0].worst

    @property
    def severity(self) -> str:
        """The status, or "mandatory" for the failure of a mandatory clause."""
        if ordering.severity(self.outcome) == 0:
            return "mandatory"
        return self.outcome.status

    @property
    def results(self) -> list[PlacedResult]:
        """Every result behind it, with the program's notes."""
        results = []
        for fault in self.faults:
            results += fault.results + fault.notes
        return results

    @property
    def checks(self) -> list[str]:
        """The checks whose results stand behind it."""
        return words.distinct(result.outcome.check for result in self.results)

    @property
    def by_member(self) -> list[list[Fault]]:
        """The faults of each member's name over all storeys, worst first. Each storey's index stands alone."""
        groups: dict[object, list[Fault]] = {}
        for fault in self.faults:
            name: object = (fault.place.tower, fault.place.member)
            if fault.place.kind in WHOLE_KINDS:
                name = fault.place
            groups.setdefault(name, []).append(fault)
        return list(groups.values())


def group_findings(audit: AuditResults, places: pl.DataFrame, noted_check: str | None) -> list[Finding]:
    """Return the findings: by severity, the building's before the members', and then the worst first.

    `noted_check` is the field in which a program's note names the check that it is about.
    """
    grouping = _Grouping(audit, noted_check)
    results = place_results(audit, places, audit.worst_first(FINDINGS))
    note_rows: set[int] = set()
    if ONLY in audit.members:
        note_rows = set(audit.members[ONLY].is_not_null().arg_true())
    for result in results:
        if result.row not in note_rows:
            grouping.add_result(result)
    for result in results:
        if result.row in note_rows:
            grouping.add_note(result)
    findings = sorted(grouping.findings.values(), key=_finding_order)
    for number, finding in enumerate(findings, 1):
        finding.number = number
    return findings


def _finding_order(finding: Finding) -> tuple[int, bool, bool, float]:
    worst = finding.faults[0]
    _, badness = ordering.sort_key(worst.worst.outcome, worst.worst.ratio)
    return ordering.severity(finding.outcome), worst.place.kind not in WHOLE_KINDS, not worst.results, badness


class _Grouping:
    """Sorts results into findings. Ours come first, worst first, and then the program's notes."""

    def __init__(self, audit: AuditResults, noted_check: str | None) -> None:
        self.audit = audit
        self.noted_check = noted_check
        self.findings: dict[_Cause, Finding] = {}
        self._faults: dict[tuple[_Cause, Place], Fault] = {}
        self._worst_faults: dict[tuple[str, Place], tuple[_Cause, Fault]] = {}  # by check and place

    def add_result(self, result: PlacedResult) -> None:
        outcome = result.outcome
        place = result.place._replace(direction="")
        rule = outcome.rule
        if place.kind == STOREY:  # several codes limit one index, and neighbours differ in which governs
            rule = ""
        cause = _Cause(place.building, ordering.severity(outcome), outcome.check, rule, place.kind)
        fault = self._fault(cause, place, self._rule_title(outcome), outcome)
        fault.results.append(result)
        self._worst_faults.setdefault((outcome.check, place), (cause, fault))

    def add_note(self, note: PlacedResult) -> None:
        """Add a note to our fault of that member and check, else to the finding that other members have."""
        place = note.place._replace(direction="")
        severity = ordering.severity(note.outcome)
        check = self._check_named_by(note)
        if not check:
            subject = note_subject(self.audit, note)
            cause = _Cause(place.building, severity, note.outcome.check, subject, place.kind)
            title = note.outcome.title + words.bracketed(Text.same(subject))
            self._fault(cause, place, title, note.outcome).notes.append(note)
            return
        our_cause, our_fault = self._worst_faults.get((check, place), (None, None))
        if our_cause and our_fault and our_cause.severity <= severity:
            our_fault.notes.append(note)
            return
        cause = self._shared_cause(_Cause(place.building, severity, check, "", place.kind))
        fault = self._fault(cause, place, self._check_title(check, note), note.outcome)
        fault.notes.append(note)
        if our_cause and our_fault:  # the program holds it to be worse than we do, so the fault moves up
            fault.results += our_fault.results
            self._remove(our_cause, our_fault)
            self._worst_faults[check, place] = (cause, fault)

    def _fault(self, cause: _Cause, place: Place, title: Text, outcome: Outcome) -> Fault:
        """Return the fault at this place. It is made if it is new, and so is its finding."""
        if cause not in self.findings:
            self.findings[cause] = Finding(title, cause.check, outcome)
        if (cause, place) not in self._faults:
            self._faults[cause, place] = Fault(place)
            self.findings[cause].faults.append(self._faults[cause, place])
        return self._faults[cause, place]

    def _remove(self, cause: _Cause, fault: Fault) -> None:
        finding = self.findings[cause]
        finding.faults = [other for other in finding.faults if other is not fault]
        del self._faults[cause, fault.place]
        if not finding.faults:
            del self.findings[cause]

    def _shared_cause(self, wanted: _Cause) -> _Cause:
        """Return the first cause that differs from this one only in its rule, or else this one."""
        for cause in self.findings:
            if cause._replace(rule="") == wanted:
                return cause
        return wanted

    def _check_named_by(self, note: PlacedResult) -> str:
        if self.noted_check is None or self.noted_check not in self.audit.members:
            return ""
        return str(self.audit.members[self.noted_check][note.row] or "")

    def _check_title(self, check: str, note: PlacedResult) -> Text:
        if check in self.audit.book.checks:
            return self.audit.book.checks[check][0].check.title
        return note.outcome.title + words.bracketed(Text.same(note_subject(self.audit, note) or check))

    def _rule_title(self, outcome: Outcome) -> Text:
        for provision in self.audit.book.checks[outcome.check]:
            if (provision.code, provision.name) == (outcome.code, outcome.rule):
                return provision.check.title
        return outcome.title


def note_text(audit: AuditResults, note: PlacedResult) -> str:
    """Return a program's note as it was printed."""
    return str(audit.members[audit.members[ONLY][note.row]][note.row])


def note_subject(audit: AuditResults, note: PlacedResult) -> str:
    """Return the longest run of words in a note, which leaves out its place and its figures."""
    return str(max(_WORDS_OF_NOTE.findall(note_text(audit, note)), key=len, default=""))


def cited_clauses(audit: AuditResults, results: Sequence[PlacedResult]) -> Text:
    """Return the clauses of some results, each document once."""
    clauses_by_code: dict[str, dict[str, None]] = {}
    for result in results:
        clauses_by_code.setdefault(result.outcome.code, {})[result.outcome.clause] = None
    cited = NOTHING
    for code, (first, *others) in clauses_by_code.items():
        further = [words.source(audit.book, code, number, with_document=False) for number in others]
        clauses = Text(", ", "、").join([words.source(audit.book, code, first), *further])
        cited = words.join_filled(Text("; ", "；"), [cited, clauses])
    return cited
