"""The storey and building rows that the summaries of one calculation give."""

from collections.abc import Sequence

import polars as pl

from checker.base.text import Text
from checker.inputs.columns import convert
from checker.inputs.folders.summary_file import Figure, Figures, Place, Storey, SummaryFile
from checker.inputs.problems import Problem, has_errors, list_first_few
from checker.inputs.sheet import BUILDING, DIRECTION, ID, KIND, SECTION, STOREY, TOWER, Sheet, from_records
from checker.inputs.typed_units import unit_for
from checker.inputs.vocabulary import Vocabulary
from checker.rulebook.schema.summaries import DIRECTIONS


def labels_of(kind: str, direction: str) -> dict[str, str]:
    """The cells that name a row of a storey or building."""
    return {ID: kind, KIND: kind, DIRECTION: direction, SECTION: direction.upper()}


def summary_sheet(
    name: str, files: Sequence[SummaryFile], storeys: set[Storey], banner: dict[str, str], vocabulary: Vocabulary
) -> Sheet:
    """Two rows for the building, and two for each storey. Of two files that print a figure, the earlier gives it."""
    figures: Figures = {field: {Place(None, None): Figure(text, 0)} for field, text in banner.items()}
    problems: list[Problem] = []
    for file in reversed(files):
        _fill_unlisted_storeys(file, storeys)
        for field, by_place in _usable_figures(file, vocabulary).items():
            figures[field] = figures.get(field, {}) | by_place
        _report_absent_figures(file, vocabulary)
        problems = file.problems + problems

    # Storeys below the towers belong to none of them.
    tower_levels = [storey.level for storey in storeys if storey.tower > 1]
    rows = [labels_of(BUILDING, direction) | _cells(figures, None, direction) for direction in DIRECTIONS]
    for storey in sorted(storeys):
        labels = {STOREY: str(storey.level)}
        if tower_levels and storey.level >= min(tower_levels):
            labels[TOWER] = str(storey.tower)
        rows += [labels_of(STOREY, direction) | labels | _cells(figures, storey, direction) for direction in DIRECTIONS]
    sheet = from_records(name, enumerate(rows, 1))
    sheet.problems += problems
    sheet.headed_by_names = True
    sheet.doubted = _doubted_fields(files, figures, vocabulary)
    return sheet


def _doubted_fields(files: Sequence[SummaryFile], figures: Figures, vocabulary: Vocabulary) -> list[str]:
    """The fields that a damaged or absent file may have held. No default may stand in for them."""
    file_of_kind = {file.kind.file: file for file in files}
    doubted: set[str] = set()
    for kind in vocabulary.summaries.values():
        file = file_of_kind.get(kind.file)
        names = [name for name in kind.fields() if name in vocabulary.fields]
        if file is None:
            doubted.update(name for name in names if vocabulary.fields[name].default)
        elif has_errors(file.problems):
            doubted.update(names)
        else:
            doubted.update(file.unreadable.intersection(names))
    stated_of_building = {name for name, by_place in figures.items() if Place(None, None) in by_place}
    return sorted(doubted - stated_of_building)


def _cells(figures: Figures, storey: Storey | None, direction: str) -> dict[str, str]:
    cells = {}
    for field, by_place in figures.items():
        figure = by_place.get(Place(storey, direction)) or by_place.get(Place(storey, None))
        if figure:
            cells[field] = figure.text
    return cells


def _fill_unlisted_storeys(file: SummaryFile, storeys: set[Storey]) -> None:
    for listing in file.listings:
        for field, text in listing.reading.others.items():
            by_place = file.figures.setdefault(field, {})
            for storey in storeys:
                by_place.setdefault(Place(storey, listing.direction), Figure(text, listing.line))


def _usable_figures(file: SummaryFile, vocabulary: Vocabulary) -> Figures:
    """The figures that are values of their fields. The first of a field that is not is reported."""
    usable: Figures = {}
    why = Text("{title} was not read: {why}", "未能读取{title}：{why}")
    for name, by_place in file.figures.items():
        field = vocabulary.fields.get(name)
        if field is None:
            continue
        words = file.kind.words.get(name, {})
        figures = [Figure(words.get(figure.text, figure.text), figure.line) for figure in by_place.values()]
        texts = pl.Series([figure.text for figure in figures], dtype=pl.String)
        faults = convert(name, field, unit_for(field, None), texts).faults
        usable[name] = {place: figures[index] for index, place in enumerate(by_place) if index not in faults}
        if faults:
            file.unreadable.add(name)
            index = min(faults)
            message = why.fill(title=field.title, why=faults[index])
            file.problems.append(Problem(message, file.name, figures[index].line, severity="warning"))
    return usable


def _report_absent_figures(file: SummaryFile, vocabulary: Vocabulary) -> None:
    names = [name for name in file.kind.expects if name in vocabulary.fields and not file.figures.get(name)]
    file.unreadable.update(name for name in names if vocabulary.fields[name].default)
    absent = [vocabulary.titles[name] for name in names]
    if absent and file.is_whole:
        why = Text("Not found in this file: {titles}.", "此文件中未找到：{titles}。")
        file.problems.append(Problem(why.fill(titles=list_first_few(absent)), file.name, severity="warning"))
