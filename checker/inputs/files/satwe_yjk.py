"""The member files of SATWE and YJK, as a table of what they print. The rule data say what each name means."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import polars as pl

from checker.base.text import Text
from checker.inputs.files.programs.blocks import PrintedBlocks, read_blocks
from checker.inputs.files.programs.combinations import CombinationSigns, read_signs
from checker.inputs.files.programs.lines import split_lines
from checker.inputs.files.programs.records import Records, tabulate
from checker.inputs.limits import check_table_size
from checker.inputs.problems import Problem, Unread
from checker.inputs.sheet import STOREY, Sheet
from checker.rulebook.schema.input_layouts import Layout, Program, ProgramBlock

BANNER_CHARACTERS = 3000
_DAMAGED = Text("The block is cut short or damaged, and was not checked.", "此构件的输出不完整或已损坏，未予验算。")
_DAMAGED_CAUSE = Text("members whose output is cut short or damaged", "输出不完整或已损坏的构件")


class LeftOut(NamedTuple):
    """A member of a kind that is not checked."""

    cause: Text
    storey: str | None
    prefix: str
    number: int


@dataclass(eq=False)
class ProgramOutput:
    """What the files that were read together print. The `line` of a record is its number in its own file."""

    records: Records
    signs: CombinationSigns


@dataclass(kw_only=True)
class ProgramSheet(Sheet):
    """One member file. It has no columns: `merge_program_sheets` takes its records from `output`."""

    program: Program
    source: str  # the name of the program that wrote it
    output: ProgramOutput
    index: int  # among the files of `output`
    lines: pl.Series
    levels: set[int]  # the storeys of its members
    left_out: list[LeftOut]


def is_program_output(text: str, program: Program) -> bool:
    """Whether the text starts with the banner of one of the programs."""
    return _source_of(text, program) is not None


def _source_of(text: str, program: Program) -> str | None:
    banner = text[:BANNER_CHARACTERS]
    for source, words in program.signs.items():
        if all(word in banner for word in words):
            return source
    return None


def read_programs(texts: Mapping[str, str], key: str, layout: Layout) -> list[ProgramSheet]:
    """A sheet in the layout `key` for each file's name and text. Blocks that cannot be checked are counted.

    Many files take little longer than one, because each step runs once for them all.
    """
    program = layout.program
    assert program is not None
    for name, text in texts.items():
        check_table_size(name, text.count("\n"), 1)
    lines = split_lines(list(texts.values()))
    printed = read_blocks(lines, program, layout.printed_names())
    blocks = _judge_blocks(printed, program)
    is_checked = blocks["is_checkable"] & ~blocks["is_damaged"]
    records = tabulate(printed, is_checked, program)
    check_table_size(next(iter(texts)), records.rows.height, len(records.columns))
    rows = records.rows.with_columns(line=lines.number_in_file(records.rows["line"]))
    output = ProgramOutput(Records(rows, records.columns), read_signs(lines, records, program))

    sheets = []
    for index, (name, text) in enumerate(texts.items()):
        first_row, end_row = rows["file"].search_sorted(pl.Series([index, index + 1], dtype=pl.UInt32))
        sheet = ProgramSheet(
            name,
            [],
            rows["line"][first_row:end_row],
            layout=key,
            program=program,
            source=_source_of(text, program) or "",
            output=output,
            index=index,
            lines=lines.by_file[index],
            levels=set(),
            left_out=[],
        )
        sheets.append(sheet)
    has_rows_or_is_left_out = pl.col("block").is_in(rows["block"].unique().implode()) | ~pl.col("is_checkable")
    storeys = blocks.filter(has_rows_or_is_left_out).select("file", pl.col(STOREY).cast(pl.Int64, strict=False))
    for index, level in storeys.drop_nulls().unique().iter_rows():
        sheets[index].levels.add(level)
    unchecked = blocks.filter(~is_checked)
    unchecked = unchecked.with_columns(line=lines.number_in_file(unchecked["damaged"].fill_null(unchecked["line"])))
    for (index,), of_file in unchecked.partition_by("file", as_dict=True).items():
        _report_unchecked(sheets[index], of_file)
    return sheets


def _judge_blocks(printed: PrintedBlocks, program: Program) -> pl.DataFrame:
    """The blocks with `is_checkable` and `is_damaged`.

    A block of a kind that is checked counts as checkable if it has no records, because it may be cut short.
    """

    @cache
    def prints(name: str) -> pl.Series:
        return printed.has_name(name)

    def prints_all(entries: tuple[str, ...]) -> pl.Expr:
        """An entry such as `B|Dr` asks for either value."""
        return pl.all_horizontal(True, *(pl.any_horizontal(map(prints, entry.split("|"))) for entry in entries))

    lacks_records = ~printed.has_records()
    is_checkable = pl.lit(False)
    is_damaged = pl.col("damaged").is_not_null()
    for prefix, kind in program.blocks.items():
        if not kind.needs:
            continue
        is_of_kind = pl.col("prefix") == prefix
        is_checkable |= is_of_kind & (prints_all(kind.needs) | lacks_records)
        is_damaged |= is_of_kind & ~prints_all(kind.needs + kind.expects)
        if kind.ends_with_ruler:
            is_damaged |= is_of_kind & ~pl.col("closed")
    return printed.blocks.with_columns(is_checkable=is_checkable, is_damaged=is_damaged)


def _report_unchecked(sheet: ProgramSheet, blocks: pl.DataFrame) -> None:
    """Adds these blocks to the sheet, as left out or as damaged."""
    causes: Counter[tuple[str, Text]] = Counter()
    rows = blocks.select("prefix", "number", STOREY, "line", "is_checkable")
    for prefix, number, storey, line, is_checkable in rows.iter_rows():
        if is_checkable:
            sheet.problems.append(Problem(_DAMAGED, sheet.name, line, member=f"{prefix}-{number}"))
            causes["damaged_blocks", _DAMAGED_CAUSE] += 1
            continue
        kind = sheet.program.blocks.get(prefix) or ProgramBlock(title=Text.same(f"N-{prefix}"))
        cause = kind.otherwise or kind.title
        sheet.left_out.append(LeftOut(cause, storey, prefix, int(number)))
        causes[kind.key or f"N-{prefix}", cause] += 1
    sheet.unread = [Unread(key, cause, count) for (key, cause), count in causes.items()]
