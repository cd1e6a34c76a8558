"""The buildings and storeys of an audit, and the subsets of the list that lead down from them."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import NamedTuple

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import Text
from checker.engine.check_results import Verdicts, stack_verdicts
from checker.engine.places import PLACE_FIELDS, STOREY
from checker.fixes.revised_audit import RevisedAudit, verdicts_by_check
from checker.inputs.sheet import TITLED_STOREY
from checker.report.model import words
from checker.report.model.options import ReportContext
from checker.report.model.totals import outcome_column
from checker.report.overview.building import Building
from checker.report.overview.declared import WHOLE_KINDS
from checker.report.overview.first_page import FirstPage
from checker.report.overview.indices import IndexRow, index_row
from checker.report.overview.places import Place, PlacedResult, places_of, tower_name
from checker.review.result_list import Subset

_PLACING_FIELDS = PLACE_FIELDS | {TITLED_STOREY}


@lru_cache(maxsize=2)
def _bare_first_page(audit: AuditResults) -> FirstPage:
    return FirstPage(audit, ReportContext())


def layout_of(audit: AuditResults) -> FirstPage:
    """Returns a page whose `places` and `order` are the audit's. A what-if seldom changes them, and they are kept."""
    if isinstance(audit, RevisedAudit) and _PLACING_FIELDS.isdisjoint(audit.changed_fields):
        return _bare_first_page(audit.original)
    return _bare_first_page(audit)


@lru_cache(maxsize=2)
def buildings_of(audit: AuditResults) -> list[Building]:
    """Returns the buildings with only the results that their indices show, which spares a search of all verdicts."""
    layout = layout_of(audit)
    shown = {index.check for index in layout.declared.indices}
    frames = [frame for check, frame in verdicts_by_check(audit).items() if check in shown]
    indices = AuditResults(audit.book, audit.intake, audit.checks, Verdicts(stack_verdicts(frames), audit.outcomes))
    indices.places = audit.places
    return [Building(indices, layout.declared, layout.places, building.name) for building in layout.buildings]


def place_of(section: AuditResults) -> Place:
    return Place(*places_of(section).row(0))


def subset_of(audit: AuditResults, title: Text, rows: Iterable[int], checks: Collection[str] = ()) -> Subset:
    """Returns the results of these rows' sections. With `checks`, only those of these checks."""
    sections = audit.first_rows.gather(pl.Series(rows, dtype=pl.UInt32))
    matches = pl.col("first").is_in(sections.implode())
    if checks:
        matches &= outcome_column(audit, lambda outcome: outcome.check in checks, pl.Boolean)
    return Subset(title, matches)


class StoreyRow(NamedTuple):
    """One storey of one tower."""

    place: Place
    name: Text
    rows: list[int]  # of the audit: the storey's own, and those of its members
    member_count: int
    indices: dict[str, IndexRow]  # the plotted ones, by check
    faults: Counter[str]  # by severity


def list_storeys(first_page: FirstPage, buildings: list[Building]) -> list[StoreyRow]:
    """Returns the storeys from the top down, with the indices of these buildings."""
    has_several_buildings = len(buildings) > 1

    def storey_of(place: Place) -> Place:
        building = ""
        if has_several_buildings:  # the members of a single building need not repeat its name
            building = place.building
        return Place(building, place.tower, place.storey, "", STOREY, "")

    faults: dict[Place, Counter[str]] = defaultdict(Counter)
    for finding in first_page.findings:
        for fault in finding.faults:
            faults[storey_of(fault.place)][finding.severity] += 1

    indices: dict[Place, dict[str, IndexRow]] = defaultdict(dict)
    for building in buildings:
        for index in dict.fromkeys(plot.index for plot in building.plots):
            results: dict[Place, list[PlacedResult]] = defaultdict(list)
            for result in building.results[index.check]:
                results[storey_of(result.place)].append(result)
            for place, of_storey in results.items():
                if row := index_row(index, building.index_title(index), of_storey):
                    indices[place][index.check] = row

    places = first_page.places.with_row_index().filter(pl.col("storey") != "")
    if not has_several_buildings:
        places = places.with_columns(building=pl.lit(""))
    member_count = pl.col("member").filter(~pl.col("kind").is_in(WHOLE_KINDS)).n_unique()
    groups = places.group_by("building", "tower", "storey").agg("index", member_count)
    storeys = []
    for building_name, tower, storey, rows, count in groups.iter_rows():
        place = Place(building_name, tower, storey, "", STOREY, "")
        storeys.append(StoreyRow(place, _storey_name(place), rows, count, indices[place], faults[place]))
    order = first_page.order
    storeys.sort(key=lambda row: (row.place.building, row.place.tower, order.position(row.place.storey)), reverse=True)
    return storeys


def _storey_name(place: Place) -> Text:
    names: list[Text | str] = [place.building]
    if place.tower:
        names.append(tower_name(place.tower))
    return words.join_filled(words.LIST, [*names, place.storey])
