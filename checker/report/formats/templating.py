"""The Jinja environment for HTML and Word. Every value is put in one language and escaped."""

from collections.abc import Callable, Sequence

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from checker.audit.curves import Plot
from checker.audit.labels import Label
from checker.base.text import COLON, Lang, Text
from checker.language.linebreaks import break_equation
from checker.language.typeset import Row, symbol
from checker.report.drawing.curve_plot import Graph
from checker.report.drawing.height_graph import HeightGraph
from checker.report.drawing.section_figure import Drawing, arrange_in_rows, figure_of
from checker.report.drawing.shapes import Section
from checker.report.explain.chinese_symbols import symbol_beside_title
from checker.report.explain.explanation import Explanation
from checker.report.model import appendices, totals, words
from checker.report.model.page import escape_controls
from checker.report.model.report import Report
from checker.report.overview import tables
from checker.report.overview.building import Building
from checker.report.overview.declared import WHOLE_KINDS
from checker.report.overview.findings import Finding
from checker.report.overview.first_page import MemberLine


def bare_environment(lang: Lang) -> Environment:
    """Return an environment for any page. `t(english, chinese)` makes a text in a template."""

    def finalize(value: object) -> object:
        if isinstance(value, Markup):
            return value
        if isinstance(value, Label):
            value = value.text
        if isinstance(value, Text):
            return escape_controls(value(lang))
        if isinstance(value, float):
            return f"{value:.1f}"  # a coordinate: other numbers arrive as text
        return escape_controls(str(value))

    jinja = Environment(
        loader=PackageLoader("checker.report"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=finalize,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.globals.update(lang=lang, t=Text, words=words, COLON=COLON)
    return jinja


def report_environment(report: Report, lang: Lang, write_math: Callable[[Row], str], line_length: int) -> Environment:
    """Return an environment for the report of an audit.

    `write_math` writes one line of a formula as markup, and `line_length` is how many digits fit on such a line.
    """

    def equation(parts: Sequence[Row]) -> list[Markup]:
        return [Markup(escape_controls(write_math(line))) for line in break_equation(parts, line_length)]

    def given(*explanations: Explanation) -> list[tuple[Text, Row, Text]]:
        """Return the title, symbol and value of each field that was read."""
        values: dict[str, Text] = {}
        for explanation in explanations:
            values.update(explanation.given)
        inputs = []
        for name, value in values.items():
            field = report.audit.book.fields[name]
            field_symbol: Row = ()
            if field.type == "number":
                field_symbol = symbol(Text(field.symbol or name, symbol_beside_title(field, name))(lang))
            inputs.append((field.title, field_symbol, value))
        return inputs

    def drawings(section: Section | None, plots: Sequence[Plot]) -> list[Drawing]:
        graphs: list[Drawing] = [Graph(plot, lang) for plot in plots]
        if section:
            return [figure_of(section), *graphs]
        return graphs

    def height_graphs(building: Building) -> list[Drawing]:
        return [HeightGraph(plot, lang) for plot in building.plots]

    jinja = bare_environment(lang)
    jinja.globals.update(
        report=report,
        MEMBER=appendices.MEMBER,
        CHECK=appendices.CHECK,
        SEVERITIES=words.severities(report.audit.book),
        statuses=[status for status in report.counted.summary if status != "not_applicable"],
        WHOLE_KINDS=WHOLE_KINDS,
        is_unverified=totals.is_unverified,
        ratio=words.ratio_text,
        equation=equation,
        given=given,
        drawings=drawings,
        height_graphs=height_graphs,
        tables=tables,
        members_left_out=_members_left_out,
        arrange_in_rows=arrange_in_rows,
        CURVES=Text("Curves", "曲线"),
    )
    jinja.filters["status"] = words.STATUS.get
    return jinja


def _members_left_out(finding: Finding, shown: Sequence[MemberLine]) -> Text:
    wording = Text("And {count} more; the Excel report lists them.", "另有 {count} 个，见 Excel 报告。")
    return wording.fill(count=len(finding.by_member) - len(shown))
