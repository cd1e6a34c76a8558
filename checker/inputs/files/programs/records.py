"""Lays out what member files print as a table, with one row for each record and each note."""

import operator
from collections.abc import Callable
from typing import NamedTuple

import polars as pl

from checker.inputs.coding import distinct_words, nulls_like
from checker.inputs.files.programs.blocks import PrintedBlocks
from checker.inputs.frames import stable_order
from checker.inputs.table import TextColumn
from checker.language.parser import parse
from checker.language.syntax import Expr, Name, Number, Operation
from checker.rulebook.schema.input_layouts import Program

NOTE = "note"
_LABELS = ("id", "number", "storey", "tower")
_LINE_STEP = 2**32  # a record's key is its line times this, plus its station
_OPERATIONS: dict[str, Callable[..., pl.Expr]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "abs": pl.Expr.abs,
    "sqrt": pl.Expr.sqrt,
    "min": pl.min_horizontal,  # of the values that the row has
    "max": pl.max_horizontal,
}


class Records(NamedTuple):
    """A table of what is printed. Most of its cells are empty or repeat, so its columns are coded."""

    rows: pl.DataFrame  # block, line and file
    columns: dict[str, TextColumn]

    def numbers(self, name: str) -> pl.Series:
        """The column as numbers, null where a cell is none."""
        column = self.columns[name]
        return column.for_rows(column.words.cast(pl.Float64, strict=False)).alias(name)


def tabulate(printed: PrintedBlocks, is_checked: pl.Series, program: Program) -> Records:
    """A row for each record of the blocks that are checked, and for each note of any block.

    The columns are the block's labels, and the printed names. Each row has the values of its block too, and `yes`
    under the block's prefix, as in `N-B`.
    """
    blocks = printed.blocks
    values = printed.values.filter(is_checked[printed.values["block"]])
    of_records = values.drop_nulls("record_line")
    keys, record_of_value = distinct_words(
        of_records["record_line"].cast(pl.Int64) * _LINE_STEP + of_records["station"]
    )
    rows = _order_rows(_classify_notes(printed.notes, program), (keys // _LINE_STEP).cast(pl.UInt32), blocks)
    row_of_record = rows[NOTE].is_null().arg_true()
    columns = {name: _coded(rows[name]) for name in (NOTE, "note_check")}
    columns |= _spread(of_records, row_of_record[record_of_value], rows.height, printed.words)

    is_of_whole_block = pl.col("record_line").is_null() | pl.col("name").is_in(program.whole_block)
    of_blocks = values.filter(is_of_whole_block)
    by_block = _spread(of_blocks, of_blocks["block"], blocks.height, printed.words)
    for prefix in blocks["prefix"].filter(is_checked).unique():
        by_block[f"N-{prefix}"] = _yes_where(is_checked & (blocks["prefix"] == prefix))
    for name, column in [*by_block.items(), *((name, _coded(blocks[name])) for name in _LABELS)]:
        columns[name] = _fill(columns.get(name), column.gather(rows["block"]))

    columns |= _name_other_members(columns, rows["note_prefix"], program)
    records = Records(rows.select("block", "line", file=blocks["file"][rows["block"]]), columns)
    return Records(records.rows, columns | _compute(records, program))


def _order_rows(notes: pl.DataFrame, record_lines: pl.Series, blocks: pl.DataFrame) -> pl.DataFrame:
    """The notes and the records, block by block. The notes of a block come first."""
    block_of_record = blocks["line"].search_sorted(record_lines, "right") - 1
    records = pl.DataFrame({"block": block_of_record, "line": record_lines})
    rows = pl.concat([notes.sort("line"), records], how="diagonal", rechunk=True)
    return rows[stable_order(rows.select("block"))]


def _coded(cells: pl.Series) -> TextColumn:
    words, word_of_row = distinct_words(cells)
    return TextColumn("", words, word_of_row=word_of_row)


def _yes_where(condition: pl.Series) -> TextColumn:
    first_word = pl.Series([0], dtype=pl.UInt32)
    word_of_row = first_word.new_from_index(0, len(condition)).zip_with(condition, nulls_like(first_word, 1))
    return TextColumn("", pl.Series(["yes"]), word_of_row=word_of_row)


def _spread(values: pl.DataFrame, row_of_value: pl.Series, height: int, words: pl.Series) -> dict[str, TextColumn]:
    """A column for each name. Where a row has a name twice, its first value counts."""
    columns = {}
    values = values.select("name", "word", row=row_of_value)
    for (name,), cells in values.partition_by("name", as_dict=True).items():
        if not (cells["row"][1:] > cells["row"][:-1]).all():
            cells = cells.unique("row", keep="first")
        used_words, word_of_cell = distinct_words(cells["word"])
        word_of_row = nulls_like(word_of_cell, height).scatter(cells["row"], word_of_cell)
        columns[str(name)] = TextColumn("", words[used_words], word_of_row=word_of_row)
    return columns


def _fill(column: TextColumn | None, filler: TextColumn) -> TextColumn:
    """The column with its empty cells taken from `filler`."""
    if column is None:
        return filler
    return column.filled_from(filler, column.is_not_null())


def _classify_notes(notes: pl.DataFrame, program: Program) -> pl.DataFrame:
    """Adds `note_check` and `note_prefix`, from the first kind of note that matches."""
    check = pl.lit(None, pl.String)
    prefix = pl.lit(None, pl.String)
    for kind in reversed(program.note_kinds):
        matches = pl.col(NOTE).str.contains(kind.pattern)
        check = pl.when(matches).then(pl.lit(kind.check, pl.String)).otherwise(check)
        prefix = pl.when(matches).then(pl.lit(kind.prefix or None, pl.String)).otherwise(prefix)
    return notes.with_columns(note_check=check, note_prefix=prefix)


def _name_other_members(columns: dict[str, TextColumn], prefix: pl.Series, program: Program) -> dict[str, TextColumn]:
    """A note in the block of C-3 may concern another member, such as the joint J-3."""
    renamed = {"id": _fill(_coded(prefix + "-" + columns["number"].cells), columns["id"])}
    for kind in program.note_kinds:
        if kind.prefix:
            renamed[f"N-{kind.prefix}"] = _yes_where(prefix.eq_missing(kind.prefix))
    return renamed


def _compute(records: Records, program: Program) -> dict[str, TextColumn]:
    """The values that the rules work out from printed ones. One whose inputs a row lacks stays empty."""
    columns = {}
    for name, formula in program.computed.items():
        numbers = records.rows.with_columns(number=_evaluate(parse(formula), records))["number"]
        distinct, word_of_row = distinct_words(numbers)
        words = distinct.round(6).cast(pl.String).zip_with(distinct.is_finite(), pl.Series([None], dtype=pl.String))
        columns[name] = TextColumn("", words, word_of_row=word_of_row)
    return columns


def _evaluate(formula: Expr, records: Records) -> pl.Expr:
    if isinstance(formula, Number):
        return pl.lit(formula.value, pl.Float64)
    if isinstance(formula, Name) and formula.name in records.columns:
        return pl.lit(records.numbers(formula.name))
    if isinstance(formula, Operation):
        return _OPERATIONS[formula.op](*(_evaluate(operand, records) for operand in formula.operands))
    return pl.lit(None, pl.Float64)
