"""The whole letter: its heading, its conclusion, its comments by force of clause, and its closing notes."""

from collections.abc import Sequence
from functools import cached_property

import polars as pl

from checker.audit.results import AuditResults
from checker.base.letterhead import LABELS
from checker.base.text import COLON, COMMA, NOTHING, SEMICOLON, SENTENCES, Text
from checker.report.letter.comments import LAWFUL_THEN, Comment, CommentWriter, reviewers_notes
from checker.report.letter.open_points import OpenPoints
from checker.report.letter.plain_words import name_few, plain_sentences, within_sentence
from checker.report.model import totals, words
from checker.report.model.appendices import discrepancy_cells
from checker.report.model.options import DecisionNote, Key, ReportContext
from checker.report.overview.awaiting_bars import audit_without
from checker.report.overview.first_page import FirstPage
from checker.report.overview.places import PlacedResult, place_results, places_of
from checker.runs.saved_run import default_project_name

_MOST_TITLES = 8
_MOST_DISCREPANCIES = 6
_INCOMPLETE = Text(
    "The review is not complete: what is listed below as not checked or undecided is not accepted.",
    "本次审查尚不完整，下列未验算或无法判定的内容不得视为满足要求。",
)
# By severity: the heading of its comments, and how the conclusion counts them.
_PARTS = {
    "mandatory": (
        Text("Mandatory clauses not met: these must be corrected", "违反强制性条文（必须修改）"),
        Text("{count} under mandatory clauses", "违反强制性条文 {count} 条"),
    ),
    "fail": (
        Text("Requirements not met: these shall be corrected", "不满足规范要求（应修改）"),
        Text("{count} under other requirements", "不满足规范要求 {count} 条"),
    ),
    "advisory": (
        Text("Recommendations: please reconsider", "建议（宜修改或说明理由）"),
        Text("{count} as advice", "建议 {count} 条"),
    ),
}


class Letter:
    """Each part is worked out when it is first asked for. Waived results are in none of them."""

    def __init__(self, audit: AuditResults, context: ReportContext) -> None:
        self.audit = audit
        self.context = context
        decided = _verdicts_with_decisions(audit, context)
        self._waived = [result for result in decided if _is_waived(result, context.decisions[_key(result)])]
        self._annotated = [result for result in decided if not _is_waived(result, context.decisions[_key(result)])]
        self.page = FirstPage(_without(audit, self._waived), context)
        self._writer = CommentWriter(self.page, context)
        self._open_points = OpenPoints(self.page)

    @cached_property
    def project(self) -> str:
        """A run that is named only after its file has no name for a letter."""
        if self.context.letterhead.project:
            return self.context.letterhead.project
        if self.context.project == default_project_name(self.audit.files):
            return ""
        return self.context.project

    @property
    def heading(self) -> list[tuple[Text, Text | str]]:
        """The labels and values at the top. An empty value is a blank to fill in by hand."""
        audit = self.audit
        letterhead = self.context.letterhead._replace(project=self.project)
        lines: list[tuple[Text, Text | str]] = [(LABELS[name], value) for name, value in letterhead._asdict().items()]
        lines += self.page.facts
        lines.append((Text("Codes", "审查依据"), COMMA.join(audit.book.names.values())))
        extent = self.page.members_read
        if len(audit.checks) < len(audit.book.checks):
            titles = [audit.book.checks[name][0].check.title for name in audit.checks]
            extent += Text("; checked only for ", "；仅验算") + name_few(titles, _MOST_TITLES)
        lines.append((Text("Members", "审查构件"), extent))
        return lines

    @cached_property
    def comments(self) -> list[Comment]:
        return [self._writer.write(finding) for finding in self.page.findings]

    @property
    def parts(self) -> list[tuple[Text, list[Comment]]]:
        """The comments of each force that has any, with their heading."""
        headings = {severity: heading for severity, (heading, _) in _PARTS.items()}
        if self.audit.book.methods:
            headings["advisory"] = words.severities(self.audit.book)["advisory"]
        parts = [(heading, self._comments_of(severity)) for severity, heading in headings.items()]
        return [(heading, comments) for heading, comments in parts if comments]

    def _comments_of(self, severity: str) -> list[Comment]:
        return [comment for comment in self.comments if comment.finding.severity == severity]

    @cached_property
    def gaps(self) -> list[Text]:
        """What keeps the review from being complete."""
        return self._open_points.gaps

    @property
    def conclusion(self) -> Text:
        if not (self.gaps or self.page.awaiting_bars.rest.undecided):
            return self._what_was_found()
        if self.comments:
            return SENTENCES.join([self._what_was_found(), _INCOMPLETE])
        return SENTENCES.join([_INCOMPLETE, self._what_was_found()])

    @property
    def warnings(self) -> list[Text]:
        """What the rule data say of a building, such as that it follows a code which is not held."""
        return words.distinct(warning for building in self.page.buildings for warning in building.warnings)

    def _what_was_found(self) -> Text:
        if not self.comments and self._waived:
            wording = Text(
                "Apart from waived results ({count}), the checks that were decided raise no comment.",
                "除审查人已豁免的 {count} 项外，已作出判定的各项验算未发现问题。",
            )
            return wording.fill(count=len(self._waived))
        if not self.comments:
            return Text("The checks that were decided raise no comment.", "已作出判定的各项验算未发现问题。")
        counts = []
        for severity, (_, wording) in _PARTS.items():
            if self._comments_of(severity):
                counts.append(wording.fill(count=len(self._comments_of(severity))))
        wording = Text(
            "We have {total}: {counts}. Please reply to each.",
            "经审查，提出意见 {total}：{counts}。请设计单位逐条回复。",
        )
        total = words.counted(len(self.comments), "comment", "comments", "条")
        return wording.fill(total=total, counts=words.LIST.join(counts))

    @property
    def open_points(self) -> list[Text]:
        """What the designer must still supply or answer, and then what was not checked."""
        return words.distinct([*self.gaps, self._discrepancies(), *self._other_notes(), *self._open_points.limits])

    def _other_notes(self) -> list[Text]:
        """What reviewers wrote on results that are not findings."""
        results_by_note: dict[tuple[str, Text, str], list[PlacedResult]] = {}
        for result in self._annotated:
            if result.outcome.status not in totals.FINDINGS:
                for note in reviewers_notes(self.context, result):
                    results_by_note.setdefault((note, result.outcome.title, result.place.kind), []).append(result)
        notes = []
        for (note, title, _), results in results_by_note.items():
            subject = words.join_filled(
                words.LIST, [self._writer.locations.of_results(results), within_sentence(title)]
            )
            notes.append(Text("Reviewer's note", "审查人附注") + words.bracketed(subject) + COLON + note)
        return notes

    def _discrepancies(self) -> Text:
        items = []
        waived = set(map(_key, self._waived))
        for (row, check), discrepancies in self.context.discrepancies.items():
            if (row, check) in waived:
                continue
            for discrepancy in discrepancies:
                title, claimed, ours = discrepancy_cells(self.audit.book, discrepancy)
                wording = Text(
                    "{member}, {title}: {claimed} against our {ours}", "{member} {title}为 {claimed}，复核为 {ours}"
                )
                member = self.audit.label(row)._replace(case=None).text
                items.append(wording.fill(member=member, title=within_sentence(title), claimed=claimed, ours=ours))
        if not items:
            return NOTHING
        wording = Text(
            "Please check these figures of the design: {items}", "原设计的下列数值与复核不符，请核对：{items}"
        )
        text = wording.fill(items=SEMICOLON.join(items[:_MOST_DISCREPANCIES]))
        if len(items) > _MOST_DISCREPANCIES:
            text += Text("; {count} in all", "等，共 {count} 处").fill(count=len(items))
        return text + words.FULL_STOP

    @property
    def notes(self) -> Text:
        """The small print: how the comments are to be read, and what the rules do not cover."""
        notes = [self._numbering(), self._older_calculation(), self._unverified(), self._unused_inputs()]
        if self._writer.locations.has_left_out_members:
            notes.append(Text("The workbook of results lists every member.", "各条涉及的全部构件见验算结果表。"))
        notes += [plain_sentences(note) for note in self.context.notes if note != self.audit.unused_input_note]
        return SENTENCES.join(words.distinct(notes))

    def _numbering(self) -> Text:
        if "program" not in self.audit.given or self.audit.plans:
            return NOTHING
        return Text("Storeys and members are numbered as in the calculation.", "层号和构件编号均按计算模型。")

    def _older_calculation(self) -> Text:
        if not self.page.as_designed:
            return NOTHING
        text = Text("The calculation is older than some of these codes.", "原计算早于上列部分规范的施行日期。")
        if not any(map(self.page.count_lawful, self.page.findings)):
            return text
        advice = Text(
            " Where a comment says “{mark}”, first confirm which codes govern the project.",
            "注明“{mark}”的各条，请先确认本工程适用的规范。",
        )
        return text + advice.fill(mark=LAWFUL_THEN)

    def _unverified(self) -> Text:
        titles = [outcome.title for outcome, _ in self.page.audit.counts if totals.is_unverified(outcome)]
        if not titles:
            return NOTHING
        wording = Text(
            "Some rules for these are unverified, that is, not yet compared with the printed code: {titles}.",
            "{titles}所用的部分规则未核实，即尚未与规范原文核对。",
        )
        return wording.fill(titles=name_few(titles, _MOST_TITLES // 2))

    def _unused_inputs(self) -> Text:
        titles = [self.audit.book.fields[name].title for name in self.audit.unused_inputs]
        if not titles:
            return NOTHING
        wording = Text("These were given, but not checked: {titles}.", "资料中的{titles}未作验算。")
        return wording.fill(titles=name_few(titles, _MOST_TITLES))


def _key(result: PlacedResult) -> Key:
    return result.row, result.outcome.check


def _verdicts_with_decisions(audit: AuditResults, context: ReportContext) -> list[PlacedResult]:
    rows = pl.Series([row for row, _ in context.decisions], dtype=pl.UInt32)
    results = place_results(audit, places_of(audit), audit.verdicts_on(rows))
    return [result for result in results if _key(result) in context.decisions]


def _is_waived(result: PlacedResult, history: Sequence[DecisionNote]) -> bool:
    """Whether the last confirmation or waiver is a waiver that still holds. No mandatory clause can be waived."""
    rulings = [decision for decision in history if decision.action != "comment"]
    if not rulings or result.outcome.force == "mandatory":
        return False
    return rulings[-1].action == "waive" and not rulings[-1].stale


def _without(audit: AuditResults, results: Sequence[PlacedResult]) -> AuditResults:
    if not results:
        return audit
    check = totals.outcome_column(audit, lambda outcome: outcome.check, pl.String)
    is_among = pl.lit(False)
    for name in {result.outcome.check for result in results}:
        rows = [result.row for result in results if result.outcome.check == name]
        is_among |= (check == name) & pl.col("index").is_in(rows)
    return audit_without(audit, is_among)
