"""One sentence for each fault: where it is, what was found, what is required, and the clause."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.base.text import COLON, NOTHING, SEMICOLON, Text
from checker.engine.checks import ranked_provisions
from checker.engine.places import BUILDING
from checker.language.units import parse_unit
from checker.report.letter.locations import Locations
from checker.report.letter.plain_words import is_plain, plain_sentences, within_sentence
from checker.report.model import totals, words
from checker.report.model.fix_text import NONE_FOUND
from checker.report.model.labelled_figures import LabelledFigures, labelled_figures
from checker.report.model.options import ReportContext
from checker.report.overview.declared import WHOLE_KINDS
from checker.report.overview.findings import Finding, cited_clauses, note_subject
from checker.report.overview.first_page import FirstPage
from checker.report.overview.places import PlacedResult

_NOT_MET = {
    "fail": Text("{title} is not adequate", "{title}不满足要求"),
    "advisory": Text("{title} should be reconsidered", "{title}宜复核调整"),
}
# By whether the limit is a least value.
_OUT_OF_BOUNDS = {True: Text("{title} is too low", "{title}不足"), False: Text("{title} is too high", "{title}超限")}
_AFTER_PLACE = Text(": ", " ")
_BY_PROGRAM = Text("over the limit in the design program", "设计软件报告超限")
_REVIEWER = Text("Reviewer's note", "审查人附注")
_FIX = Text("Suggested fix", "修改建议")
_MOST_FIXES = 3
LAWFUL_THEN = Text("met the codes of the time", "符合原计算时的规范")


class Comment(NamedTuple):
    """One numbered item of the letter."""

    finding: Finding
    sentence: Text
    remarks: list[Text]  # the reviewer's notes, and any fix that was asked for


class CommentWriter:
    """Words the findings of one audit."""

    def __init__(self, page: FirstPage, context: ReportContext) -> None:
        self.page = page
        self.audit = page.audit
        self.context = context
        self.locations = Locations(page)

    def write(self, finding: Finding) -> Comment:
        sentence = self._statement(finding) + words.bracketed(self._basis(finding))
        sentence = SEMICOLON.join([sentence, *self._other_failures(finding)]) + words.FULL_STOP
        building = finding.worst.place.building
        if building and len(self.page.buildings) != 1:
            sentence = Text.same(building) + _AFTER_PLACE + sentence
        return Comment(finding, words.capital(sentence), [*self._notes(finding), *self._fixes(finding)])

    def _statement(self, finding: Finding) -> Text:
        ours = [result for fault in finding.faults for result in fault.results]
        if not ours:
            return _at(self.locations.of_results(finding.results), self._as_program_reports(finding))

        worst = ours[0]
        figures = self._figures(finding, worst)
        core = self._core(finding, worst)
        place = self.locations.of_results(finding.results, core)
        # Results with equal figures are worded once.
        variants = {(result.outcome, result.demand, result.capacity): result for result in ours}.values()
        is_uniform = all(fault.results for fault in finding.faults)
        is_uniform = is_uniform and all(self._core(finding, result) == core for result in variants)
        is_strength = figures is not None and figures.comparison.role == "effect"
        if is_uniform and not is_strength:
            if "，" in finding.title.zh:  # such a title says what must be done
                core = within_sentence(finding.title) + COLON + core
            return _at(place, core)

        lead = _not_met(finding)
        if figures and not is_strength and self._are_all_like(figures, variants):
            lead = _OUT_OF_BOUNDS[figures.is_minimum].fill(title=within_sentence(figures.title))
            core = _retitled(figures, Text("it is", "为")).sentence
        if not is_uniform:
            core = self._worst_place(finding, worst) + core
        return _at(place, lead + Text("; ", "，") + core)

    def _figures(self, finding: Finding, result: PlacedResult) -> LabelledFigures | None:
        """Where the rule data give a figure no name in words, it is named after the rule."""
        figures = labelled_figures(self.audit, result.row, result.outcome, result.demand, result.capacity)
        if figures is None or is_plain(figures.sentence):
            return figures
        return figures._replace(comparison=replace(figures.comparison, title=finding.title, limit_title=NOTHING))

    def _core(self, finding: Finding, result: PlacedResult) -> Text:
        """Return both figures of a result, or else its reason."""
        figures = self._figures(finding, result)
        if figures:
            return within_sentence(figures.sentence)
        reason = words.strip_full_stop(plain_sentences(result.outcome.reason))
        return within_sentence(reason) or _not_met(finding)

    def _are_all_like(self, figures: LabelledFigures, results: Iterable[PlacedResult]) -> bool:
        """Whether all those that have figures judge the same figure against the same kind of bound."""
        for result in results:
            other = labelled_figures(self.audit, result.row, result.outcome, result.demand, result.capacity)
            if other and (other.title, other.is_minimum) != (figures.title, figures.is_minimum):
                return False
        return True

    def _worst_place(self, finding: Finding, worst: PlacedResult) -> Text:
        """Say where the figures are from, by as much as tells that place from the others."""
        places = [fault.place for fault in finding.faults]
        names = []
        if len({(place.tower, place.storey) for place in places}) > 1:
            names.append(self.locations.storeys([worst.place]))
        if worst.place.kind in WHOLE_KINDS:
            if self.page.directions([worst]) != self.page.directions(finding.results):
                names.append(self.page.directions([worst]))
        elif len(finding.by_member) > 1:
            names.append(Text.same(worst.place.member))
        name = words.join_filled(Text(", ", " "), names)
        if not name:
            return Text("at worst, ", "最不利处")
        return Text("at worst ({name}), ", "最不利处（{name}）").fill(name=name)

    def _as_program_reports(self, finding: Finding) -> Text:
        """A program's note has formulas and the number of a combination, so only its words are quoted."""
        subjects = words.distinct(note_subject(self.audit, note) for note in finding.results)
        quoted = Text(", ", "").join(f"“{subject}”" for subject in subjects)
        if finding.check != finding.outcome.check or not quoted:
            return _not_met(finding)
        return Text("the calculation reports ", "计算结果提示") + quoted

    def _basis(self, finding: Finding) -> Text:
        ours = [result for fault in finding.faults for result in fault.results]
        is_noted = any(fault.notes for fault in finding.faults)
        cited = ours
        if is_noted:  # a result that only repeats the program's note has no clause of its own
            cited = [result for result in ours if result.demand is not None and re.search(r"\d", result.outcome.clause)]
        marks = [cited_clauses(self.audit, cited)]
        if is_noted and not any(result.outcome.status == finding.outcome.status for result in cited):
            marks.append(_BY_PROGRAM)
        marks += [self._lawful_mark(finding), _unverified_mark(finding.results)]
        return words.join_filled(SEMICOLON, marks)

    def _other_failures(self, finding: Finding) -> list[Text]:
        """One check of a building may judge several figures, such as its load factors. Only one of them governs."""
        worst = finding.worst
        governing = self._figures(finding, worst)
        if worst.place.kind != BUILDING or governing is None:
            return []
        titles = {governing.title}
        statements = []
        for evaluation, outcome in ranked_provisions(self.audit.scope_of(worst.row), worst.outcome.check):
            if outcome.status != "fail" or evaluation.demand[0] is None:
                continue
            scale = parse_unit(outcome.unit).scale
            other = PlacedResult(
                worst.row, worst.place, outcome, evaluation.demand[0] / scale, evaluation.capacity[0] / scale, None
            )
            figures = self._figures(finding, other)
            if figures and figures.title not in titles:
                titles.add(figures.title)
                basis = words.join_filled(SEMICOLON, [cited_clauses(self.audit, [other]), _unverified_mark([other])])
                statements.append(within_sentence(figures.sentence) + words.bracketed(basis))
        return statements

    def _lawful_mark(self, finding: Finding) -> Text:
        count = self.page.count_lawful(finding)
        if not count:
            return NOTHING
        if count == len(finding.faults):
            return LAWFUL_THEN
        return Text("{count} of them ", "其中 {count} 处").fill(count=count) + LAWFUL_THEN

    def _notes(self, finding: Finding) -> list[Text]:
        """Each wording stands once. It names its places unless it is about the whole comment."""
        results_by_note: dict[str, list[PlacedResult]] = {}
        for result in finding.results:
            for note in reviewers_notes(self.context, result):
                results_by_note.setdefault(note, []).append(result)
        notes = []
        for note, results in results_by_note.items():
            notes.append(_REVIEWER + self._part_of(finding, results) + COLON + note)
        return notes

    def _fixes(self, finding: Finding) -> list[Text]:
        fixes = []
        for faults in finding.by_member[:_MOST_FIXES]:
            worst = faults[0].worst
            lines = self.context.fixes.get((worst.row, worst.outcome.check))
            if lines and lines[0] != NONE_FOUND:
                fixes.append(_FIX + self._part_of(finding, [worst]) + COLON + lines[0])
        return fixes

    def _part_of(self, finding: Finding, results: Sequence[PlacedResult]) -> Text:
        if len({result.place._replace(direction="") for result in results}) == len(finding.faults):
            return NOTHING
        return words.bracketed(self.locations.of_results(results))


def reviewers_notes(context: ReportContext, result: PlacedResult) -> list[str]:
    """Return what reviewers wrote on a result. The reason for a waiver is not for the designer."""
    decisions = context.decisions.get((result.row, result.outcome.check), ())
    notes = [decision.reason for decision in decisions if decision.action != "waive" and not decision.stale]
    return words.distinct(" ".join(note.split()) for note in notes)


def _unverified_mark(results: Iterable[PlacedResult]) -> Text:
    if any(totals.is_unverified(result.outcome) for result in results):
        return words.UNVERIFIED_MARK
    return NOTHING


def _not_met(finding: Finding) -> Text:
    return _NOT_MET[finding.outcome.status].fill(title=within_sentence(finding.title))


def _retitled(figures: LabelledFigures, title: Text) -> LabelledFigures:
    return figures._replace(comparison=replace(figures.comparison, title=title))


def _at(place: Text, statement: Text) -> Text:
    if not place:
        return statement
    if place.zh[-1].isascii() or statement.zh[0].isascii():
        return place + _AFTER_PLACE + statement
    return place + Text(": ", "") + statement
