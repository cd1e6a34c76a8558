"""Sorts the lines of member files: the block that each belongs to, and what kind of line it is."""

from collections.abc import Sequence
from typing import NamedTuple

import polars as pl

from checker.inputs.coding import distinct_words, nulls_like
from checker.inputs.patterns import rewritten
from checker.rulebook.schema.input_layouts import Program

VALUE = r"-?\d+\.?\d*|\*+"
CASE = r"^\s*\(\s*(\d+|\*+)\)"
_START = r"^\s*N-([A-Z]+)\s*=\s*(\d+)"
_OVER_LIMIT = r"^\s*\*\*[^*]"
_RULER = r"^\s*(?:-{10}|={10}|\*{10})"
_STATIONS = r"^\s*(?:-[IJ\d]-\s*){3,}$"
_TABLE_ROW = r"^\s*([-+%]?\s?[^\d\s(*=-]+(?: [A-Za-z]+|\([A-Za-z]+\))?)[-\d\s().*]+$"
_ROLES = pl.Enum(["note", "figures", "stations", "row", "case", "damaged", "pairs"])
_RAW = pl.col("raw")
_TEXT = pl.col("text")


class PrintedLines(NamedTuple):
    """The lines of several files, one after another. Most repeat, so each distinct line is read once."""

    by_file: list[pl.Series]
    distinct: pl.Series
    lines: pl.DataFrame  # `line` counts through all the files from 0; `file` and `distinct` are indexes

    def for_lines(self, by_distinct: pl.Series) -> pl.Series:
        """A value for each line, from a value for each distinct line."""
        return by_distinct[self.lines["distinct"]]

    def number_in_file(self, lines: pl.Series) -> pl.Series:
        """The number that each of these lines has in its own file."""
        files = self.lines["file"]
        first_lines = files.search_sorted(pl.Series(range(len(self.by_file)), dtype=files.dtype))
        return lines - first_lines[files[lines]] + 1


class BlockLines(NamedTuple):
    """The lines that belong to a member's block."""

    # For each distinct line: `raw` as printed, `text` after the rules' rewrites, and the `label` of a table's row.
    distinct: pl.DataFrame
    lines: pl.DataFrame  # line, distinct, block, role, stations, note_line; `block` is an index in `blocks`
    blocks: pl.DataFrame  # line, file, prefix, number, id, storey, tower, closed


def split_lines(texts: Sequence[str]) -> PrintedLines:
    by_file = [pl.Series(text.split("\n"), dtype=pl.String) for text in texts]
    distinct, distinct_of_line = distinct_words(pl.concat(by_file, rechunk=True))
    files = [pl.Series([index], dtype=pl.UInt32).new_from_index(0, len(lines)) for index, lines in enumerate(by_file)]
    lines = pl.DataFrame({"file": pl.concat(files, rechunk=True), "distinct": distinct_of_line})
    return PrintedLines(by_file, distinct, lines.with_row_index("line"))


def lines_of_blocks(printed: PrintedLines, program: Program) -> BlockLines:
    lines, blocks = _number_blocks(printed, program)
    text = rewritten(printed.distinct, program.rewrites).str.replace(_START, "")
    distinct = pl.DataFrame({"raw": printed.distinct, "text": text, "label": _labels(text)})
    return BlockLines(distinct, _assign_roles(lines, distinct), blocks)


def latest_in(group: str, value: pl.Expr) -> pl.Expr:
    """The value, or else the last one above it in its group. The rows of a group must stand together."""
    group_of_latest = pl.when(value.is_not_null()).then(group).forward_fill()
    return pl.when(group_of_latest == pl.col(group)).then(value.forward_fill())


def _number_blocks(printed: PrintedLines, program: Program) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The lines of the blocks, and the blocks. A block runs from a member's name to the next ruler.

    `closed` tells whether it reaches one.
    """
    tower = pl.lit(None, pl.String)
    if program.tower:
        tower = _RAW.str.extract(program.tower)
    distinct = pl.DataFrame({"raw": printed.distinct}).select(
        prefix=_RAW.str.extract(_START, 1),
        number=_RAW.str.extract(_START, 2),
        storey=_RAW.str.extract(program.storey),
        tower=tower,
        is_note=_RAW.str.contains(_OVER_LIMIT),
        is_ruler=_RAW.str.contains(_RULER),
    )
    lines = printed.lines.hstack([printed.for_lines(distinct[name]) for name in ("is_note", "is_ruler")])
    is_heading = distinct.select(pl.any_horizontal(pl.col("prefix", "storey", "tower").is_not_null())).to_series()
    headings = lines.with_columns(notes_so_far=pl.col("is_note").cum_sum()).filter(printed.for_lines(is_heading))
    blocks = _open_blocks(headings.hstack(distinct.select("prefix", "number", "storey", "tower")[headings["distinct"]]))

    block = nulls_like(blocks["line"], lines.height).scatter(blocks["line"], blocks["block"])
    lines = lines.with_columns(block=latest_in("file", pl.lit(block))).drop_nulls("block")
    blocks = blocks.with_columns(closed=pl.col("block").is_in(lines.filter("is_ruler")["block"].implode()))
    is_past_ruler = latest_in("block", pl.when("is_ruler").then(True)).is_not_null()
    return lines.filter(~is_past_ruler), blocks


def _open_blocks(headings: pl.DataFrame) -> pl.DataFrame:
    """A row for each block, from the lines that name a member, a storey or a tower."""
    names = headings.with_columns(
        storey=latest_in("file", pl.col("storey")),
        tower=latest_in("file", pl.col("tower")),
        id=pl.col("prefix") + "-" + pl.col("number"),
    ).drop_nulls("id")
    # A note on a joint names its column again.
    is_same_name = (pl.col("id") == pl.col("id").shift()) & (pl.col("file") == pl.col("file").shift())
    is_named_again = is_same_name & (pl.col("notes_so_far") > pl.col("notes_so_far").shift())
    blocks = names.filter(~is_named_again.fill_null(False))
    return blocks.select("line", "file", "prefix", "number", "id", "storey", "tower").with_row_index("block")


def _labels(text: pl.Series) -> pl.Series:
    """The label of each line that looks like a row of a station table. It ends before the first digit."""
    rows = text.zip_with(text.str.contains(_TABLE_ROW), nulls_like(text, 1))
    starts, start_of_row = distinct_words(rows.str.replace(r"\d.*", "0"))
    return starts.str.extract(_TABLE_ROW)[start_of_row]


def _assign_roles(lines: pl.DataFrame, distinct: pl.DataFrame) -> pl.DataFrame:
    has_label = pl.col("label").is_not_null()
    has_pairs = _TEXT.str.contains("=", literal=True)
    traits = distinct.select(
        is_header=_TEXT.str.contains(_STATIONS),
        is_case=_TEXT.str.contains(CASE),
        has_label=has_label,
        words=pl.when(~has_label & ~has_pairs).then(_TEXT).str.count_matches(r"\S+"),
        lacks_figures=~_RAW.str.contains("=", literal=True),
        compares=_RAW.str.contains("[<>]"),
    )
    lines = lines.hstack(traits[lines["distinct"]]).with_columns(
        stations=latest_in("block", pl.when("is_header").then("words")),
        note_line=latest_in("block", pl.when("is_note").then("line")),
        note_lacks_figures=latest_in("block", pl.when("is_note").then("lacks_figures")),
    )
    # SATWE gives a note's figures on a later line.
    may_be_figures = pl.col("note_lacks_figures") & ~pl.col("is_note") & pl.col("compares")
    conditions = {
        "note": pl.col("is_note"),
        "figures": may_be_figures & pl.when(may_be_figures).then("note_line").is_first_distinct(),
        "stations": pl.col("is_header"),
        "row": pl.col("has_label") & pl.col("stations").is_not_null(),
        "case": pl.col("is_case"),
        "damaged": pl.col("words") > pl.col("stations"),
    }
    role = pl.lit("pairs", _ROLES)
    for name, condition in reversed(conditions.items()):
        role = pl.when(condition).then(pl.lit(name, _ROLES)).otherwise(role)
    return lines.select("line", "distinct", "block", "stations", "note_line", role=role)
