"""Tests that the files of a folder are whole and come from one calculation. What fails the tests is left out."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

import polars as pl

from checker.base.text import COMMA, NOTHING, Text
from checker.inputs.files.satwe_yjk import ProgramSheet
from checker.inputs.folders.listing import ResultFile
from checker.inputs.folders.summary_file import (
    CUT_SHORT,
    Figure,
    Listing,
    Place,
    Storey,
    SummaryFile,
    as_number,
    read_summary,
)
from checker.inputs.problems import Problem
from checker.inputs.typed_units import is_unit, parse_typed_unit
from checker.inputs.vocabulary import Vocabulary

OTHER_CALCULATION = Text(
    "The file is from another calculation, and was not used: {why}", "此文件来自另一次计算，未予采用：{why}"
)
_RULED_LINES = ("-----", "=====", "*****")
_ROUNDING = 0.002  # two files may round one figure differently, by this share of it


def level_ranges(levels: Iterable[int]) -> Text:
    """1, 2, 3 and 7 as 1~3, 7."""
    ranges = []
    for _, pairs in groupby(enumerate(sorted(set(levels))), lambda pair: pair[1] - pair[0]):
        run = [level for _, level in pairs]
        ranges.append("~".join(map(str, dict.fromkeys([run[0], run[-1]]))))
    return COMMA.join(ranges)


def read_banner(file: ResultFile, vocabulary: Vocabulary) -> dict[str, str]:
    """The facts by which a file tells its calculation, such as the date."""
    facts = {}
    for kind in vocabulary.summaries.values():
        if not kind.signs:
            for name, figures in read_summary(file.banner + "\n", "", kind).figures.items():
                facts[name] = next(iter(figures.values())).text
    return facts


def with_one_banner(
    files: Sequence[ResultFile], vocabulary: Vocabulary, problems: list[Problem]
) -> tuple[list[ResultFile], dict[str, str]]:
    """The files whose banners agree with most of the others, and the facts of those banners."""
    banners = [read_banner(file, vocabulary) for file in files]
    usual = {}
    for name in dict.fromkeys(name for banner in banners for name in banner):
        ((usual[name], _),) = Counter(banner[name] for banner in banners if name in banner).most_common(1)
    why = Text("{title} is {found} here, and {usual} in the other files.", "其{title}为 {found}，其他文件为 {usual}。")
    kept: list[ResultFile] = []
    for file, banner in zip(files, banners, strict=True):
        differing = [name for name in banner if banner[name] != usual[name]]
        if not differing:
            kept.append(file)
            continue
        name = differing[0]
        difference = why.fill(title=vocabulary.titles.get(name, name), found=banner[name], usual=usual[name])
        problems.append(Problem(OTHER_CALCULATION.fill(why=difference), str(file.path)))
    return kept, usual


def agreeing_summaries(
    files: Sequence[SummaryFile], titles: Mapping[str, Text], problems: list[Problem]
) -> list[SummaryFile]:
    """The files that agree with all those before them in their storeys, and in each figure that both print."""
    kept: list[SummaryFile] = []
    for file in files:
        differences = (difference for earlier in kept for difference in _differences(file, earlier, titles))
        if difference := next(differences, None):
            problems.append(Problem(OTHER_CALCULATION.fill(why=difference), file.name))
        else:
            kept.append(file)
    return kept


def _differences(file: SummaryFile, earlier: SummaryFile, titles: Mapping[str, Text]) -> Iterator[Text]:
    """A file that is not whole may lack storeys, but cannot have more."""
    storeys = file.storeys
    earlier_storeys = earlier.storeys
    has_more = earlier.is_whole and storeys - earlier_storeys
    has_fewer = file.is_whole and earlier_storeys - storeys
    if storeys and earlier_storeys and (has_more or has_fewer):
        why = Text(
            "it lists {count} storeys, and {other} lists {other_count}.",
            "其中有 {count} 个楼层，{other} 中有 {other_count} 个。",
        )
        yield why.fill(count=len(storeys), other=earlier.name, other_count=len(earlier_storeys))
    why = Text(
        "{title}{place} is {found} here, and {expected} in {other}.",
        "{place}{title}在此为 {found}，在 {other} 中为 {expected}。",
    )
    for name in file.figures.keys() & earlier.figures.keys():
        for place, figure in file.figures[name].items():
            expected = earlier.figures[name].get(place)
            if expected and _differ(figure, expected):
                yield why.fill(
                    title=titles.get(name, name),
                    place=_describe(place),
                    found=figure.text,
                    expected=expected.text,
                    other=earlier.name,
                )


def _describe(place: Place) -> Text:
    if place.storey is None:
        return NOTHING
    return Text(" of storey {level}", "第 {level} 层的").fill(level=place.storey.level)


def _differ(first: Figure, second: Figure) -> bool:
    """Only numbers are compared."""
    values = [_in_base_units(first.text), _in_base_units(second.text)]
    if any(math.isnan(value) for value in values):
        return False
    return not math.isclose(*values, rel_tol=_ROUNDING)


def _in_base_units(text: str) -> float:
    _, _, unit = text.partition(" ")
    if is_unit(unit):
        return as_number(text) * parse_typed_unit(unit).scale
    return as_number(text)


def report_missing_storeys(file: SummaryFile, storeys: set[Storey]) -> None:
    """Reports each table that should list every storey and does not. Its figures for those storeys are dropped."""
    why = Text(
        "This table lacks storeys {levels}. What depends on them is undecided.",
        "此表缺少第 {levels} 层，与之有关的验算无法判定。",
    )
    for listing in list(file.listings):
        missing = _missing_storeys(listing, storeys)
        if not missing:
            continue
        file.listings.remove(listing)
        file.problems.append(
            Problem(why.fill(levels=level_ranges(level for level, _ in missing)), file.name, listing.line)
        )
        if listing.reading.keep == "first":
            continue
        for name in listing.names:
            figures = file.figures[name]
            file.figures[name] = {place: figure for place, figure in figures.items() if place.storey not in missing}


def _missing_storeys(listing: Listing, storeys: set[Storey]) -> set[Storey]:
    if listing.reading.covers == "any" or not listing.places:
        return set()
    directions = {place.direction for place in listing.places}
    if listing.direction is None and directions != {None}:  # its rows name their directions
        directions = {"x", "y"}
    expected = storeys
    if listing.reading.covers == "upper":
        lowest = min(place.storey.level for place in listing.places if place.storey)
        expected = {storey for storey in storeys if storey.level >= lowest}
    missing: set[Storey] = set()
    for direction in directions:
        missing.update(storey for storey in expected if Place(storey, direction) not in listing.places)
    return missing


def report_early_end(file: SummaryFile, files: Sequence[SummaryFile], top_level: int) -> None:
    """Reports a file whose list of storeys stops below the level that another file announces."""
    for name, level_name in file.kind.reaches.items():
        printed = [place.storey.level for place in file.figures.get(name, {}) if place.storey]
        announced = [as_number(figure.text) for other in files for figure in other.figures.get(level_name, {}).values()]
        if printed and announced and max(printed) < min(max(announced), top_level):
            file.report_damage(CUT_SHORT)


def files_that_end_early(files: Sequence[ProgramSheet]) -> list[Problem]:
    """An error for each file of members that does not end with a ruled line, if at least half of the files do."""
    unruled = [file for file in files if not _last_words(file.lines).endswith(_RULED_LINES)]
    if 2 * len(unruled) > len(files):
        return []
    return [Problem(CUT_SHORT, file.name) for file in unruled]


def _last_words(lines: pl.Series) -> str:
    """The last line that is not blank."""
    for index in reversed(range(len(lines))):
        if words := lines[index].rstrip():
            return str(words)
    return ""


def drop_partial_extremes(file: SummaryFile) -> None:
    """Drops each greatest or least figure of a file that is not whole: the one that governs may be lost."""
    if file.is_whole:
        return
    for reading in file.kind.readings:
        if reading.keep != "first":
            for name in reading.takes:
                file.figures.pop(name, None)
