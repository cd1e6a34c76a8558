"""The first page's tables, for the formats that print tables."""

from collections import defaultdict

from checker.base.text import NOTHING, SEMICOLON, Text
from checker.engine.places import STOREY
from checker.report.model import words
from checker.report.model.appendices import Appendix, Cell
from checker.report.overview.building import Building
from checker.report.overview.figures import index_figures
from checker.report.overview.findings import cited_clauses
from checker.report.overview.first_page import FirstPage
from checker.report.overview.indices import DIRECTIONS, INDEX, LIMIT, VERDICT
from checker.report.overview.places import PlacedResult, tower_name
from checker.rulebook.schema.overview import ShownIndex

INDICES = Text("Indices", "整体指标")
STOREYS = Text("Storeys", "楼层一览")
_CLAUSE = Text("Clause", "依据")
_REMARK = Text("Remark", "说明")
_UNMET = " ▲"


def indices_table(building: Building) -> Appendix:
    rows: list[list[Cell]] = []
    for row in building.indices:
        rows.append([row.title, *row.cells, row.limit, row.verdict, cited_clauses(building.audit, [row.governing])])
    x, y = DIRECTIONS.values()
    return Appendix(
        tab=INDICES,
        title=INDICES + words.bracketed(Text.same(building.name)),
        lead=NOTHING,
        columns={INDEX: 21, x: 14, y: 14, LIMIT: 14, VERDICT: 11, _CLAUSE: 26},
        rows=rows,
        outcomes=[[row.governing.outcome] for row in building.indices],
    )


def findings_table(first_page: FirstPage) -> Appendix:
    """A row for each cause."""
    rows: list[list[Cell]] = []
    for finding in first_page.findings:
        remarks = [first_page.date_mark(finding), first_page.remark_on(finding.faults)]
        rows.append(
            [
                finding.number,
                words.severities(first_page.audit.book)[finding.severity],
                first_page.title_of(finding),
                first_page.source_of(finding),
                first_page.where(finding),
                first_page.worst_of(finding),
                words.join_filled(SEMICOLON, remarks),
            ]
        )
    return Appendix(
        tab=Text("By cause", "问题汇总"),
        title=Text("Findings by cause", "问题汇总"),
        lead=NOTHING,
        columns={
            Text("No.", "序号"): 5,
            Text("Kind", "类别"): 13,
            Text("Finding", "问题"): 22,
            _CLAUSE: 22,
            Text("Where", "部位"): 26,
            Text("Figures", "验算结果"): 28,
            _REMARK: 20,
        },
        rows=rows,
    )


def storeys_table(first_page: FirstPage) -> Appendix:
    """A row for each storey, from the top down: the plotted indices, and the numbers of its findings."""
    numbers: dict[tuple[str, str, str], dict[str, None]] = defaultdict(dict)
    for finding in first_page.findings:
        for fault in finding.faults:
            building_name = first_page.building_of(finding)
            numbers[building_name, fault.place.tower, fault.place.storey][str(finding.number)] = None
    titles: dict[ShownIndex, Text] = {}
    figures: dict[tuple[str, str, str], dict[tuple[ShownIndex, str], str]] = defaultdict(dict)
    for building in first_page.buildings:
        for index in dict.fromkeys(plot.index for plot in building.plots):
            titles[index] = building.index_title(index)
            for result in building.results[index.check]:
                if result.place.kind == STOREY:
                    storey = (building.name, result.place.tower, result.place.storey)
                    figures[storey][index, result.place.direction] = _figure_cell(result, index)

    storeys = [storey for storey in {*numbers, *figures} if storey[2]]
    storeys.sort(key=lambda storey: (storey[0], storey[1], first_page.order.position(storey[2])), reverse=True)
    shown = [(index, direction) for index in titles for direction in DIRECTIONS]
    rows: list[list[Cell]] = []
    for storey in storeys:
        cells = [figures[storey].get(column, "") for column in shown]
        rows.append([_storey_name(first_page, *storey), *cells, ", ".join(numbers[storey])])
    share = 72 // max(len(shown), 8)
    columns = {Text("Storey", "楼层"): 8}
    columns |= {titles[index] + f" {direction.upper()}": share for index, direction in shown}
    columns[Text("Findings", "问题序号")] = 92 - share * len(shown)
    lead = NOTHING
    if shown:
        lead = Text(
            "▲ is beyond its limit, ? is undecided, – does not apply.", "▲ 为超出限值，? 为无法判定，– 为不适用。"
        )
    return Appendix(tab=STOREYS, title=STOREYS, lead=lead, columns=columns, rows=rows)


def _storey_name(first_page: FirstPage, building: str, tower: str, storey: str) -> Text:
    names: list[Text | str] = []
    if len(first_page.buildings) > 1:
        names.append(building)
    if tower:
        names.append(tower_name(tower))
    return words.join_filled(words.LIST, [*names, storey])


def _figure_cell(result: PlacedResult, index: ShownIndex) -> str:
    figures = index_figures(result, index)
    if result.outcome.status == "not_applicable":
        return "–"
    mark = ""
    if result.outcome.status in ("fail", "advisory"):
        mark = _UNMET
    if figures is None:
        return mark or "?"
    return figures.value_text + mark
