"""Everything on the first page of a building, worded in both languages. Each format only lays it out."""

from collections import Counter
from collections.abc import Sequence
from functools import cache, cached_property
from typing import NamedTuple

import polars as pl

from checker.audit.results import EXIT_CLEAN, AuditResults
from checker.audit.taken_cases import rule_key
from checker.base.text import COLON, NOTHING, SEMICOLON, Text
from checker.report.model import totals, words
from checker.report.model.options import ReportContext
from checker.report.overview.absent_summaries import AbsentSummaries, set_aside_absent_summaries
from checker.report.overview.as_designed import AsDesigned, check_as_designed
from checker.report.overview.awaiting_bars import AwaitingBars, set_aside_awaiting_bars
from checker.report.overview.building import Building
from checker.report.overview.declared import WHOLE_KINDS, declared_overview, is_whole_building
from checker.report.overview.figures import result_text
from checker.report.overview.findings import Fault, Finding, cited_clauses, group_findings, note_text
from checker.report.overview.indices import DIRECTIONS
from checker.report.overview.places import PlacedResult, StoreyOrder, places_of
from checker.rulebook.comparisons import find_provision

_SEVERITY_NOUNS = {
    "mandatory": ("mandatory finding", "mandatory findings", "条违反强制性条文"),
    "fail": ("failure", "failures", "条不满足规范要求"),
    "advisory": ("advisory", "advisories", "条建议修改"),
}


class MemberLine(NamedTuple):
    """One member's name under a finding, over all the storeys that repeat the fault. Or one storey's index."""

    name: Text
    where: Text  # its storeys; for a storey, the directions
    figures: Text  # of the worst
    remark: Text
    worst: PlacedResult


class FirstPage:
    """Each part is worked out when it is first asked for."""

    def __init__(self, audit: AuditResults, context: ReportContext) -> None:
        self.audit = audit
        self.context = context
        self.declared = declared_overview(audit.book)
        self.places = places_of(audit)
        self.order = StoreyOrder.of(audit)
        self._indices = {index.check: index for index in self.declared.indices}
        self._has_one_direction = cache(self._exempts_y)

    @cached_property
    def buildings(self) -> list[Building]:
        names = self.places.filter(pl.col("kind").is_in(WHOLE_KINDS))["building"].unique(maintain_order=True)
        return [Building(self.audit, self.declared, self.places, name) for name in names]

    @cached_property
    def findings(self) -> list[Finding]:
        return group_findings(self.audit, self.places, self.declared.noted_check)

    @cached_property
    def absent_summaries(self) -> AbsentSummaries:
        return set_aside_absent_summaries(self.audit, self.places)

    @cached_property
    def awaiting_bars(self) -> AwaitingBars:
        return set_aside_awaiting_bars(self.absent_summaries.rest, self.places)

    @cached_property
    def as_designed(self) -> dict[str, AsDesigned]:
        """By the name of each building whose calculation is older than the rules used."""
        by_building = {}
        for building in self.buildings:
            if building.date is None:
                continue
            findings = [finding for finding in self.findings if self.building_of(finding) == building.name]
            as_designed = check_as_designed(self.audit, building.date, findings, self.context.library)
            if as_designed:
                by_building[building.name] = as_designed
        return by_building

    def building_of(self, finding: Finding) -> str:
        if len(self.buildings) == 1:  # its members need not repeat its name
            return self.buildings[0].name
        return finding.worst.place.building

    @cached_property
    def warnings(self) -> list[Text]:
        """What stands at the top: a code that the files name and we do not hold, and an older date."""
        warnings = []
        for building in self.buildings:
            texts = list(building.warnings)
            if building.name in self.as_designed:
                texts.append(self.as_designed[building.name].notice)
            warnings += [self._of_building(building.name, text) for text in texts]
        return warnings

    @property
    def facts(self) -> list[tuple[Text, Text]]:
        """The facts of every building, each line with its label."""
        facts = []
        for building in self.buildings:
            facts += [(label, self._of_building(building.name, text)) for label, text in building.facts]
        return facts

    def one_for_each_fault(self, verdicts: pl.DataFrame) -> pl.DataFrame:
        """Keep the worst verdict of each fault. `is_worst` marks our worst of each finding, and those come first."""
        rows = []
        for finding in self.findings:
            for fault in finding.faults:
                is_worst = fault is finding.faults[0] and bool(fault.results)
                rows.append((fault.worst.row, fault.worst.outcome.check, is_worst))
        kept = pl.DataFrame(rows, {"index": pl.UInt32, "check": pl.String, "is_worst": pl.Boolean}, orient="row")
        verdicts = verdicts.with_columns(
            check=totals.outcome_column(self.audit, lambda outcome: outcome.check, pl.String)
        )
        verdicts = verdicts.join(kept, ["index", "check"]).sort("number").drop("number").with_row_index("number", 1)
        return verdicts.sort(~pl.col("is_worst"), "number")

    def _of_building(self, name: str, text: Text) -> Text:
        if name and len(self.buildings) > 1:
            return Text.same(name) + COLON + text
        return text

    @cached_property
    def headline(self) -> Text:
        """The conclusion in one sentence, which counts causes and not results."""
        severities = Counter(finding.severity for finding in self.findings)
        rest = self.awaiting_bars.rest
        errors = sum(problem.severity == "error" for problem in self.audit.problems)
        counts = [(errors, "error in the input", "errors in the input", "处输入错误")]
        counts += [(severities[severity], *nouns) for severity, nouns in _SEVERITY_NOUNS.items()]
        counts.append((rest.undecided, "result undecided", "results undecided", "项无法判定"))
        parts = [words.counted(count, *nouns) for count, *nouns in counts if count]
        if not self.findings and self.audit.exit_code != EXIT_CLEAN:
            parts.append(
                Text("no finding so far, but the audit is not complete", "已判定的各项未发现问题，但验算不完整")
            )
        if not parts:
            parts.append(Text("Every check that was made passes", "已作的验算均满足要求"))
        return words.capital(SEMICOLON.join(parts)) + words.FULL_STOP

    @cached_property
    def extent(self) -> list[tuple[Text, Text]]:
        """The members that were read by kind, and what was not read by cause, each with its label."""
        unread = [words.strip_full_stop(entry.cause) + f" {entry.count}" for entry in self.audit.unread]
        lines = [(Text("Members", "已读构件"), self.members_read)]
        if unread:
            lines.append((Text("Not read", "未读取"), SEMICOLON.join(unread)))
        if self.absent_summaries.text:
            lines.append((Text("Not checked", "未验算"), self.absent_summaries.text))
        return lines

    @property
    def members_read(self) -> Text:
        read = [self.kind_title(kind) + f" {count}" for kind, count in totals.members_by_kind(self.audit).items()]
        return words.LIST.join(read) or Text("none were given", "未提供构件")

    def kind_title(self, kind: str) -> Text:
        field = self.audit.book.fields.get("kind")
        if field and kind in field.choices:
            return field.choices[kind]
        return Text("member", "构件")

    def title_of(self, finding: Finding) -> Text:
        return self._of_building(finding.worst.place.building, finding.title)

    def source_of(self, finding: Finding) -> Text:
        """Return the clauses that are not met, or the program where it alone makes the finding so severe."""
        status = finding.outcome.status
        results = [result for result in finding.results if result.outcome.status == status]
        notes = {note for fault in finding.faults for note in fault.notes}
        ours = [result for result in results if result not in notes]
        return cited_clauses(self.audit, ours or results)

    def where(self, finding: Finding, most_ranges: int | None = None) -> Text:
        """Return how many members of which kind, and their storeys as ranges."""
        storeys = self.order.describe((fault.place for fault in finding.faults), most_ranges)
        kind = finding.worst.place.kind
        if kind in WHOLE_KINDS:
            return words.join_filled(words.LIST, [storeys, self.directions(finding.results)])
        count = Text("{kind} × {count}", "{kind} {count} 个").fill(
            kind=self.kind_title(kind), count=len(finding.faults)
        )
        return words.join_filled(words.LIST, [count, storeys])

    def directions(self, results: Sequence[PlacedResult]) -> Text:
        index = self._indices.get(results[0].outcome.check)
        if index and not index.directions:
            return NOTHING
        if not index and self._has_one_direction(results[0].outcome.check):
            return NOTHING
        directions = {result.place.direction for result in results}
        return Text(" and ", "、").join(title for direction, title in DIRECTIONS.items() if direction in directions)

    def _exempts_y(self, check: str) -> bool:
        """Whether a check exempts every row for Y, as one with no direction does."""
        outcomes = [
            number
            for number, outcome in enumerate(self.audit.outcomes)
            if outcome.check == check and outcome.status != "not_applicable"
        ]
        rows = self.audit.verdicts.filter(pl.col("outcome").is_in(outcomes))["index"]
        return (self.places["direction"] == "y").any() and not (self.places["direction"].gather(rows) == "y").any()

    def figures_of(self, fault: Fault) -> Text:
        """Return the figure found and its limit, or else the reason."""
        result = fault.worst
        if not fault.results:
            return Text.same(note_text(self.audit, result))
        rule = find_provision(self.audit.book, *rule_key(result.outcome)).check
        return result_text(rule.title, self.audit, result)

    def worst_of(self, finding: Finding) -> Text:
        """Return the worst case of a finding, with its figures."""
        fault = finding.faults[0]
        names = []
        if fault.place.kind not in WHOLE_KINDS:
            names.append(Text.same(fault.place.member))
        if len({other.place._replace(member="") for other in finding.faults}) > 1:
            names.append(self.order.describe([fault.place]))
        if fault.place.kind in WHOLE_KINDS and self.directions([fault.worst]) != self.directions(finding.results):
            names.append(self.directions([fault.worst]))
        name = words.join_filled(words.LIST, names)
        if name and len(finding.results) > 1 and (len(finding.faults) > 1 or fault.place.kind in WHOLE_KINDS):
            name = _example_word(fault) + name
        return words.join_filled(COLON, [name, self.figures_of(fault)])

    def date_mark(self, finding: Finding, faults: Sequence[Fault] | None = None) -> Text:
        """Say whether a finding, or these faults of it, were lawful on the date of the calculation."""
        as_designed = self.as_designed.get(self.building_of(finding))
        if as_designed is None:
            return NOTHING
        return as_designed.mark(finding, faults or finding.faults)

    def count_lawful(self, finding: Finding) -> int:
        """How many faults of a finding were lawful on the date of the calculation."""
        as_designed = self.as_designed.get(self.building_of(finding))
        if as_designed is None:
            return 0
        return sum(as_designed.standing(finding, fault) == "lawful" for fault in finding.faults)

    def remark_on(self, faults: Sequence[Fault]) -> Text:
        """Say which of these faults the design program reports, and whether any rests on an unverified rule."""
        noted = [fault for fault in faults if fault.notes]
        only_noted = [fault for fault in noted if not fault.results]
        remarks = []
        if noted and len(only_noted) == len(faults):
            remarks.append(Text("found by the program only", "仅设计软件报告"))
        elif noted:
            shared = Text("the program reports {count} too", "设计软件亦报告 {count} 个")
            if len(noted) == len(faults) and not only_noted:
                shared = Text("the program reports it too", "设计软件亦已报告")
            if len(noted) > len(only_noted):
                remarks.append(shared.fill(count=len(noted) - len(only_noted)))
            if only_noted:
                remarks.append(
                    Text("{count} by the program only", "{count} 个仅设计软件报告").fill(count=len(only_noted))
                )
        if any(totals.is_unverified(fault.worst.outcome) for fault in faults):
            remarks.append(words.UNVERIFIED_MARK)
        return words.LIST.join(remarks)

    def member_lines(self, finding: Finding, most: int | None = None) -> list[MemberLine]:
        """Return a line for each member's name, worst first."""
        lines = []
        for faults in finding.by_member[:most]:
            worst = faults[0]
            name = Text.same(worst.place.member)
            where = self.order.describe(fault.place for fault in faults)
            if worst.place.kind in WHOLE_KINDS:
                name = where
                where = self.directions(worst.results or worst.notes)
            remark = words.join_filled(SEMICOLON, [self.date_mark(finding, faults), self.remark_on(faults)])
            figures = self.figures_of(worst)
            if any(fault.worst.ratio != worst.worst.ratio for fault in faults):
                figures = _example_word(worst) + figures
            lines.append(MemberLine(name, where, figures, remark, worst.worst))
        return lines


def _example_word(fault: Fault) -> Text:
    """A program's notes have no ratio, so none of them is the worst."""
    if fault.results:
        return Text("worst ", "最不利 ")
    return Text("e.g. ", "如 ")


def first_page_of(audit: AuditResults, context: ReportContext) -> FirstPage | None:
    """Return the first page of a building. None for a plain schedule."""
    if not is_whole_building(audit):
        return None
    return FirstPage(audit, context)
