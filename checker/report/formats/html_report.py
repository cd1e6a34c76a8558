"""The report as one HTML file that needs no network."""

import base64
import hashlib
from functools import cached_property
from importlib.resources import files

from markupsafe import Markup

from checker.audit import curves
from checker.base.text import Lang
from checker.language.mathml import mathml
from checker.report.drawing.plan_figure import plan_figures
from checker.report.formats.templating import report_environment
from checker.report.model import ratio_chart
from checker.report.model.appendices import ON_THE_DRAWING
from checker.report.model.plan_findings import PlanFindings
from checker.report.model.report import Report
from checker.report.model.reported_result import ReportedResult
from checker.report.model.worked_sections import WorkedSection

_LINE_LENGTH = 78  # how many digits fit on a line of a formula


def report_html(report: Report, lang: Lang) -> bytes:
    style = Markup(read_asset("report.css"))
    script = Markup(read_asset("report.js"))
    workings = {}
    for worked in report.work_out(report.to_work_once):
        for result, explanation in worked.results:
            workings[result.number] = (explanation, worked.section, _plots_for(report, result, worked))
    on_plans = PlanFindings(report.audit)
    template = report_environment(report, lang, mathml, _LINE_LENGTH).get_template("html/report.html")
    return template.render(
        style=style,
        script=script,
        policy=f"default-src 'none'; style-src {policy_hash(style)}; script-src {policy_hash(script)}",
        workings=workings,
        dots=ratio_chart.chart_dots(report.counted),
        END=ratio_chart.END,
        # The faults stand under the plans, with links.
        appendices=[appendix for appendix in report.appendices if appendix.tab != ON_THE_DRAWING],
        plan_figures=plan_figures(on_plans),
        plan_faults=on_plans.faults[: report.limits.results],
        result_link=_ResultLinks(report),
    ).encode()


class _ResultLinks:
    """Gives the id of the entry that shows a result, else of its section's line. Empty if the report has neither."""

    def __init__(self, report: Report) -> None:
        self.report = report

    @cached_property
    def _ids(self) -> dict[tuple[int, str], str]:
        report = self.report
        if report.first_page and report.is_grouped:
            return {
                (result.row, result.outcome.check): f"finding-{finding.number}"
                for finding in report.first_page.findings
                for result in finding.results
            }
        ids = {(result.index, result.outcome.check): f"result-{result.number}" for result in report.results}
        return ids | {(section.key, ""): f"section-{section.key}" for section in report.sections}

    def __call__(self, row: int | None, check: str) -> str:
        if row is None:
            return ""
        section = self.report.audit.first_rows[row]
        return self._ids.get((row, check)) or self._ids.get((section, ""), "")


def _plots_for(report: Report, result: ReportedResult, worked: WorkedSection) -> list[curves.Plot]:
    """Return those plots of a section that belong to this result's check."""
    names = curves.curves_for_checks(report.audit.book, [result.outcome.check])
    return [plot for plot in worked.plots if plot.name in names]


def read_asset(name: str) -> str:
    """Return a style sheet or a script from the folder of HTML templates."""
    return (files("checker.report") / "templates" / "html" / name).read_text(encoding="utf-8")


def policy_hash(source: str) -> str:
    """Return the term by which a content security policy allows this one style sheet or script."""
    digest = hashlib.sha256(source.encode()).digest()
    return f"'sha256-{base64.b64encode(digest).decode()}'"
