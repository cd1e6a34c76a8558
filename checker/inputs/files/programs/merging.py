"""Reads the member files of one folder as a whole: they share their combinations, and their warnings are given once."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

import polars as pl

from checker.base.text import Text
from checker.inputs.files.programs.combinations import SEISMIC, case_of, settle_kinds
from checker.inputs.files.satwe_yjk import LeftOut, ProgramOutput, ProgramSheet
from checker.inputs.problems import Problem, list_first_few
from checker.inputs.sheet import Sheet
from checker.inputs.table import TextColumn, concat_columns

# Each table is converted column by column, so a few large tables are quicker than many small ones.
_MOST_ROWS = 500_000


def merge_program_sheets(sheets: Sequence[Sheet]) -> list[Sheet]:
    """The sheets, with the member files of each calculation merged where the first of them stood."""
    calculations: dict[tuple[Path, str], list[ProgramSheet]] = defaultdict(list)
    for sheet in sheets:
        if isinstance(sheet, ProgramSheet):
            calculations[_calculation_of(sheet)].append(sheet)
    merged: list[Sheet] = []
    for sheet in sheets:
        if not isinstance(sheet, ProgramSheet):
            merged.append(sheet)
        elif files := calculations.pop(_calculation_of(sheet), None):
            merged += _merge_calculation(files)
    return merged


def _calculation_of(sheet: ProgramSheet) -> tuple[Path, str]:
    return Path(sheet.name).parent, sheet.source


def _merge_calculation(files: list[ProgramSheet]) -> list[Sheet]:
    kinds = settle_kinds([output.signs.of_files(indexes) for output, indexes in _outputs(files)], files[0].program)
    merged = [_merge_files(batch, kinds) for batch in _batches(files)]
    merged[0].problems[:0] = _warnings(files)
    return merged


def _batches(files: list[ProgramSheet]) -> Iterator[list[ProgramSheet]]:
    """A file with no rows never opens a batch, unless it is the first."""
    batch: list[ProgramSheet] = []
    rows = 0
    for file in files:
        if rows >= _MOST_ROWS and len(file.rows):
            yield batch
            batch = []
            rows = 0
        batch.append(file)
        rows += len(file.rows)
    yield batch


def _outputs(files: list[ProgramSheet]) -> Iterator[tuple[ProgramOutput, list[int]]]:
    """The output of each run of files that were read together, with their indexes in it."""
    for output, run in groupby(files, lambda file: file.output):
        yield output, [file.index for file in run]


def _columns_of(files: list[ProgramSheet]) -> dict[str, TextColumn]:
    """The records of these files. A file that was read with them, and then refused, gives none."""
    tables = []
    for output, indexes in _outputs(files):
        rows, columns = output.records
        kept = rows["file"].is_in(indexes).arg_true()
        if len(kept) < rows.height:
            columns = {name: column.gather(kept) for name, column in columns.items()}
        tables.append((len(kept), columns))
    return concat_columns(tables)


def _merge_files(files: list[ProgramSheet], kinds: dict[str, str]) -> Sheet:
    first = files[0]
    rows = pl.concat([file.rows for file in files], rechunk=True)
    columns = _columns_of(files)
    cases = case_of(columns, len(rows), first.program)
    columns[SEISMIC] = cases.changed(lambda words: words.replace_strict(kinds, default=None, return_dtype=pl.String))
    words = [(name, column.words) for name, column in columns.items()]
    sheet = Sheet(first.name, words, rows, file=first.file, layout=first.layout)
    for name, column in columns.items():
        if column.word_of_row is not None:
            sheet.word_of_row[name] = column.word_of_row
    sheet.merged_files = {file.name: file.file for file in files}
    sheet.shared = first.shared
    sheet.file_of_row = pl.concat([pl.repeat(file.name, len(file.rows), eager=True) for file in files], rechunk=True)
    for file in files:
        sheet.problems += file.problems
        sheet.unread += file.unread
    return sheet


def _warnings(files: list[ProgramSheet]) -> list[Problem]:
    """What the reader assumes, and the names of the members that it left out, by cause."""
    place = files[0].name
    if len(files) > 1:
        place = str(Path(place).parent)
    by_cause: dict[Text, list[LeftOut]] = defaultdict(list)
    for file in files:
        for block in file.left_out:
            by_cause[block.cause].append(block)
    messages = [files[0].program.say]
    why = Text("Not checked: {title}, {count} in all ({names}).", "未验算：{title}，共 {count} 个（{names}）。")
    for cause, blocks in by_cause.items():
        names = list_first_few(_abbreviate_runs(blocks, with_storeys=len(files) > 1))
        messages.append(why.fill(title=cause, count=len(blocks), names=names))
    return [Problem(message, place, severity="warning") for message in messages]


def _abbreviate_runs(blocks: list[LeftOut], with_storeys: bool) -> Iterator[str]:
    """C-1, C-2 and C-3 as C-1~3, or with their storey as C-1~3 / 12."""
    runs: list[list[LeftOut]] = []
    for block in blocks:
        if runs and runs[-1][-1] == block._replace(number=block.number - 1):
            runs[-1].append(block)
        else:
            runs.append([block])
    for run in runs:
        name = f"{run[0].prefix}-{run[0].number}"
        if len(run) > 1:
            name += f"~{run[-1].number}"
        if with_storeys and run[0].storey:
            name += f" / {run[0].storey}"
        yield name
