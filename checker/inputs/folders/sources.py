"""Reads what the user named: folders, a design program's single files, and any other files."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from checker.base.text import Text
from checker.inputs.files.readers import is_drawing, read_drawing_files, read_file, read_member_files
from checker.inputs.folders.calculation import CalculationReader
from checker.inputs.folders.listing import Calculation, find_calculations, recognise
from checker.inputs.folders.storey_table import is_storey_table, storey_rows
from checker.inputs.headers import Headers
from checker.inputs.problems import Problem
from checker.inputs.sheet import BUILDING_NAME, Sheet
from checker.inputs.vocabulary import Vocabulary


def read_sources(sources: Sequence[Path | Sheet], headers: Headers) -> list[Sheet]:
    """The sheets of all the sources. Where there are several calculations, each is a building named by its folder."""
    paths = [source for source in sources if isinstance(source, Path)]
    calculations = _calculations_among(paths, headers.vocabulary)
    taken = {file.path for calculation in calculations for file in calculation.files}

    sheets = []
    for calculation, name in zip(calculations, _building_names(calculations), strict=True):
        calculation_sheets = CalculationReader(calculation, headers).read()
        if len(calculations) > 1:
            for sheet in calculation_sheets:
                sheet.shared[BUILDING_NAME] = name
        if calculation.given not in (None, calculation.folder) and len(calculations) > 1:
            why = Text("This subfolder was read as the building “{name}”.", "此子文件夹已作为单体“{name}”读取。")
            calculation_sheets[0].problems.append(
                Problem(why.fill(name=name), str(calculation.folder), severity="warning")
            )
        sheets += calculation_sheets
    if drawings := [path for path in paths if is_drawing(path)]:
        sheets += read_drawing_files(drawings, headers)
        taken.update(drawings)
    singles = [path for path in paths if path not in taken and path.suffix.lower() == ".out"]
    member_sheets = read_member_files(singles, headers)
    for source in sources:
        if isinstance(source, Sheet):
            sheets.append(source)
        elif source in member_sheets:
            sheets.append(member_sheets.pop(source))
        elif source not in taken and not source.is_dir():
            sheets += read_file(source, headers)
    for index, sheet in enumerate(sheets):
        if is_storey_table(sheet, headers):
            sheets[index] = storey_rows(sheet, headers)
    return sheets


def _calculations_among(paths: Sequence[Path], vocabulary: Vocabulary) -> list[Calculation]:
    """Files that are named singly form a calculation if they share a folder, and one of them is a summary."""
    by_folder: dict[Path, Calculation] = {}
    for path in paths:
        if path.is_dir():
            for calculation in find_calculations(path, vocabulary):
                by_folder.setdefault(calculation.folder.resolve(), calculation)
    for path in paths:
        with suppress(OSError):  # reading the file reports it
            if path.is_file() and (file := recognise(path, vocabulary)):
                by_folder.setdefault(path.parent.resolve(), Calculation(path.parent)).files.append(file)
    return [
        calculation
        for calculation in by_folder.values()
        if calculation.given or any(file.summary for file in calculation.files)
    ]


def _building_names(calculations: Sequence[Calculation]) -> list[str]:
    """The parts of the folders' paths in which they differ: A and B for A/设计结果 and B/设计结果."""
    paths = [list(calculation.folder.resolve().parts) for calculation in calculations]
    for end in (0, -1):
        while paths and all(len(parts) > 1 and parts[end] == paths[0][end] for parts in paths):
            for parts in paths:
                del parts[end]
    return ["/".join(parts) for parts in paths]
