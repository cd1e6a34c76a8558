"""An audit as a report, in no format and in both languages: what is listed, what is worked, and what is left out.

A result is "worked" when the report shows its full calculation.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import polars as pl

from checker.audit import curves
from checker.audit.labels import Label
from checker.audit.results import AuditResults
from checker.base.text import COLON, NOTHING, Lang, Text
from checker.engine.outcome import DECIDED, Outcome
from checker.report.explain.explanation import Explanation
from checker.report.model import conclusion, totals, words
from checker.report.model.appendices import Appendix, build_appendices
from checker.report.model.options import ReportContext, ReportOptions
from checker.report.model.repeats import Repeats
from checker.report.model.reported_result import ReportedResult, report_results
from checker.report.model.title_block import title_block
from checker.report.model.worked_sections import WorkedSection, work_out_sections
from checker.report.overview.first_page import FirstPage, first_page_of
from checker.report.overview.places import PlacedResult

if TYPE_CHECKING:
    from checker.report.model.section_totals import SectionSummary


class ReportLimits(NamedTuple):
    """What keeps a report of a very large audit quick to write, and possible to open."""

    results: int = 2000
    worked: int = 300
    members: int = 100  # of one finding of a building
    worked_in_full: int = 5000
    sections: int = 2000
    rows: int = 300  # of each appendix
    plotted: int = 40  # sections whose curves are drawn apart from any working


class Report:
    """The content that every format prints. Each part is worked out when it is first asked for."""

    def __init__(
        self,
        audit: AuditResults,
        context: ReportContext,
        options: ReportOptions,
        limits: ReportLimits,
        first_page: FirstPage | None = None,
        lang: Lang = "en",
    ) -> None:
        """`lang` is the language of the names in formulas. All other text is in both languages."""
        self.lang = lang
        self.audit = audit
        self.context = context
        self.options = options
        self.limits = limits
        self.first_page = first_page or first_page_of(audit, context)  # None for a plain schedule
        # A building's findings are listed by cause, unless every result is asked for.
        self.is_grouped = bool(self.first_page) and not (options.everything or options.full_working)
        self.notes = conclusion.report_notes(audit, context)
        if self.first_page:
            self.notes = words.distinct([*self.first_page.warnings, self.first_page.awaiting_bars.text, *self.notes])
        self.member_count, self.section_count = audit.size

    @property
    def headline(self) -> Text:
        if self.first_page:
            return self.first_page.headline
        headline, _ = conclusion.headline(self.audit)
        return headline

    @property
    def counted(self) -> AuditResults:
        """The results that tables count. For a building, one note stands for those that wait for drawn bars."""
        if self.first_page:
            return self.first_page.awaiting_bars.rest
        return self.audit

    def within(self, limits: ReportLimits) -> "Report":
        """Return the same report under other limits."""
        return Report(self.audit, self.context, self.options, limits, self.first_page, self.lang)

    @cached_property
    def facts(self) -> list[tuple[Text, Text | str]]:
        """The labels and values of the title block."""
        return title_block(self.audit, self.context, self.first_page)

    @cached_property
    def by_check(self) -> list[totals.CheckTotals]:
        """The checks that concern any member."""
        return [check for check in totals.totals_by_check(self.counted) if check.applies]

    @cached_property
    def attempted(self) -> list[totals.CheckTotals]:
        """The checks that some member asked for, worst first."""
        attempted = [check for check in self.by_check if set(check.counts) - {"skipped", "not_applicable"}]
        return sorted(attempted, key=lambda check: (check.severity, -(check.ratio or 0)))

    @cached_property
    def appendices(self) -> list[Appendix]:
        return list(build_appendices(self.counted, self.context, self.limits.rows))

    @cached_property
    def _listable(self) -> pl.DataFrame:
        """The verdicts that the report would list if it had no limits, in order of priority."""
        if self.options.everything or self.options.full_working:
            return totals.by_priority(self.audit, DECIDED)
        findings = totals.by_priority(self.audit, totals.FINDINGS)
        if self.first_page:
            return self.first_page.one_for_each_fault(findings)
        return findings

    @cached_property
    def results(self) -> list[ReportedResult]:
        """The findings, or on request all decided results, worst first."""
        verdicts = self._listable.head(max(self.limits.results, self._most_worked)).sort("number")
        return report_results(self.audit, self.context, verdicts)

    @cached_property
    def _results_by_key(self) -> dict[tuple[int, str], ReportedResult]:
        return {(result.index, result.outcome.check): result for result in self.results}

    def reported(self, result: PlacedResult) -> ReportedResult | None:
        """Return a result of the first page as the report lists it. None if it is not listed."""
        return self._results_by_key.get((result.row, result.outcome.check))

    def remarks_on(self, result: PlacedResult) -> list[Text]:
        """Return the discrepancies, fixes and decisions of a result of the first page."""
        reported = self.reported(result)
        if reported is None:
            return []
        return [label + COLON + text for label, text in reported.remarks]

    def source(self, outcome: Outcome) -> Text:
        """Return the document and the clause of a result."""
        return words.source(self.audit.book, outcome.code, outcome.clause)

    @property
    def _most_worked(self) -> int:
        if self.options.full_working:
            return self.limits.worked_in_full
        return self.limits.worked

    @cached_property
    def _workable(self) -> pl.DataFrame:
        """The verdicts that the report would work if it had no limits."""
        if self.options.full_working:
            return self._listable
        if self.is_grouped:
            return self._listable.filter("is_worst")
        return self._listable.filter(~pl.col("passed"))

    @cached_property
    def worked_numbers(self) -> set[int]:
        """The `number` of each result that is worked."""
        return set(self._workable["number"].head(self._most_worked))

    @cached_property
    def to_work(self) -> list[ReportedResult]:
        return [result for result in self.results if result.number in self.worked_numbers]

    @cached_property
    def repeats(self) -> Repeats:
        """With full working nothing is referred elsewhere, and a building has one result worked for each cause."""
        if self.options.full_working or self.is_grouped:
            return Repeats([], [])
        return Repeats(self.results, self.to_work)

    @property
    def to_work_once(self) -> list[ReportedResult]:
        """What the calculation book works."""
        return [result for result in self.to_work if result.number not in self.repeats.originals]

    def work_out(self, results: Iterable[ReportedResult]) -> Iterator[WorkedSection]:
        """Yield the working of these results."""
        return work_out_sections(self.audit, results, self.lang)

    def explanations(self) -> Iterator[tuple[ReportedResult, Explanation]]:
        """Yield every result that is worked, with its explanation."""
        for worked in self.work_out(self.to_work):
            yield from worked.results

    @property
    def results_title(self) -> Text:
        if any(result.outcome.status == "pass" for result in self.results):
            return Text("Results", "验算结果")
        return Text("Findings", "问题清单")

    @property
    def results_left_out(self) -> Text:
        wording = Text(
            "Of {all} results, the worst {shown} are listed, with some from every check. The CSV format lists all.",
            "共 {all} 项，此处列出最不利的 {shown} 项（含各验算项的最不利者），全部结果见 CSV 格式。",
        )
        return _left_out_note(wording, len(self.results), self._listable.height)

    @property
    def working_left_out(self) -> Text:
        wording = Text(
            "Of {all} results, the worst {shown} are worked, with some from every check. "
            "rccheck explain gives the working of any other.",
            "共 {all} 项，其中最不利的 {shown} 项（含各验算项的最不利者）给出计算过程，其余可用 rccheck explain 查看。",
        )
        return _left_out_note(wording, len(self.to_work), self._workable.height)

    @cached_property
    def _sections_worst_first(self) -> pl.DataFrame:
        """Of a building, only the sections that have a finding."""
        from checker.report.model.section_totals import sections_worst_first  # it imports NumPy

        sections = self.audit.sections
        if self.is_grouped:
            sections = self.audit.first_rows.gather(self.audit.with_status(totals.FINDINGS)["index"])
        return sections_worst_first(self.audit, sections)

    @cached_property
    def sections(self) -> list["SectionSummary"]:
        """The sections in the order of the input. Where there are too many, only the worst."""
        from checker.report.model.section_totals import summarise_sections

        return summarise_sections(self.audit, self._sections_worst_first.head(self.limits.sections))

    @property
    def sections_left_out(self) -> Text:
        wording = Text(
            "Of {all} sections, the worst {shown} are listed. The CSV format lists all.",
            "共 {all} 个截面，此处列出最不利的 {shown} 个，全部结果见 CSV 格式。",
        )
        return _left_out_note(wording, len(self.sections), self._sections_worst_first.height)

    @cached_property
    def plotted(self) -> tuple[list[tuple[Label, list[curves.Plot]]], Text]:
        """The curves that are always drawn, for the worst sections, and a note on the sections left out."""
        from checker.report.model.section_totals import sections_worst_first

        audit = self.audit
        curve_names = [name for name, curve in audit.book.curves.items() if curve.always]
        if not curve_names:
            return [], NOTHING
        rows = sections_worst_first(audit, audit.sections)["index"]
        rows = rows.filter(curves.rows_with_curves(audit, curve_names).gather(rows))
        shown = rows.head(self.limits.plotted).sort()
        plotted = []
        for row in shown:
            plots = curves.build_plots(audit, row, curve_names)
            if plots:
                plotted.append((audit.label(row)._replace(case=None), plots))
        wording = Text("Of {all} sections, the worst {shown} are drawn.", "共 {all} 个，此处绘出最不利的 {shown} 个。")
        return plotted, _left_out_note(wording, len(shown), len(rows))


def _left_out_note(wording: Text, shown: int, total: int) -> Text:
    if shown >= total:
        return NOTHING
    return wording.fill(shown=shown, all=total)
