"""The blocks of member files, with the values and the notes that each prints."""

from collections.abc import Collection
from typing import NamedTuple

import polars as pl

from checker.inputs.coding import distinct_words, nulls_like
from checker.inputs.files.programs.lines import CASE, VALUE, PrintedLines, latest_in, lines_of_blocks
from checker.rulebook.schema.input_layouts import Program

_PAIR = rf"[^\W\d]\w*\s*=\s*(?:{VALUE}|yes|no)"
_ROLE = pl.col("role")
_NAME = pl.col("name")
_VALUE = pl.col("value")
_VALUE_COLUMNS = ("distinct", "station", "name", "value")


class PrintedBlocks(NamedTuple):
    """What member files print. Each frame has the column `block`.

    A record is a line that cites a combination, or one station of a group of rows in a beam's table.
    """

    blocks: pl.DataFrame  # those of `BlockLines`, with `damaged`: the line that is damaged
    values: pl.DataFrame  # name and word; `record_line` and `station` tell the record, or the first is null
    words: pl.Series  # a value's `word` is an index in these
    notes: pl.DataFrame  # line and note

    def has_name(self, name: str) -> pl.Series:
        """For each block, whether it prints a value with this name."""
        return self._has_any(self.values["name"].is_in([name]))

    def has_records(self) -> pl.Series:
        return self._has_any(self.values["record_line"].is_not_null())

    def _has_any(self, is_sought: pl.Series) -> pl.Series:
        blocks = self.values["block"].filter(is_sought)
        return nulls_like(blocks, self.blocks.height).scatter(blocks, blocks).is_not_null()


def read_blocks(printed: PrintedLines, program: Program, wanted: Collection[str]) -> PrintedBlocks:
    """Reads the lines of files. Of the values, only those with a name in `wanted` are kept."""
    distinct, lines, blocks = lines_of_blocks(printed, program)
    distinct = distinct.with_row_index("distinct").with_columns(
        cells=pl.when(pl.col("label").is_not_null()).then("text").str.extract_all(VALUE),
        is_leader=pl.col("label").is_in(list(program.leaders)),
        name=pl.col("label").replace(program.leaders),
    )
    cell_count = pl.lit(distinct["cells"].list.len()[lines["distinct"]])
    is_broken_row = (_ROLE == "row") & (cell_count != pl.col("stations"))
    lines = lines.with_columns(is_damaged=is_broken_row | (_ROLE == "damaged"))
    damage = lines.filter("is_damaged").group_by("block").agg(damaged=pl.col("line").max())
    blocks = blocks.join(damage, on="block", how="left", maintain_order="left")

    values, words, failures = _read_values(distinct, program, wanted)
    holders = _lines_with_values(lines.filter(~pl.col("is_damaged")), distinct, wanted)
    values = _values_of_lines(holders, values)
    failure_notes = holders.join(failures, on="distinct").select("block", "line", "note")
    return PrintedBlocks(blocks, values, words, pl.concat([_notes(lines, distinct["raw"]), failure_notes]))


def _values_of_lines(lines: pl.DataFrame, values: pl.DataFrame) -> pl.DataFrame:
    """Gives each line the values of its distinct line. This is a join, but several times quicker."""
    values = values.sort("distinct", maintain_order=True)
    first = values["distinct"].search_sorted(lines["distinct"], "left")
    end = values["distinct"].search_sorted(lines["distinct"], "right")
    pairs = lines.select("block", "record_line", value=pl.int_ranges(first, end, dtype=pl.UInt32)).filter(end > first)
    pairs = pairs.explode("value")
    return pairs.drop("value").hstack(values.drop("distinct")[pairs["value"]])


def _lines_with_values(lines: pl.DataFrame, distinct: pl.DataFrame, wanted: Collection[str]) -> pl.DataFrame:
    """The lines whose values count, each with the first line of its record. A leader row opens a group of rows."""
    traits = distinct.select("is_leader", is_wanted=_NAME.is_in(list(wanted)))
    lines = lines.hstack(traits[lines["distinct"]])
    is_row = _ROLE == "row"
    opens_group = is_row & pl.col("is_leader")
    in_wanted_group = is_row & latest_in("block", pl.when(opens_group).then("is_wanted"))
    group_line = latest_in("block", pl.when(opens_group).then("line"))
    lines = lines.with_columns(record_line=pl.when(is_row).then(group_line).when(_ROLE == "case").then("line"))
    has_pairs = (_ROLE == "case") | ((_ROLE == "pairs") & pl.col("is_leader").is_null())
    return lines.filter(in_wanted_group | has_pairs).select("block", "line", "record_line", "distinct")


def _read_values(
    distinct: pl.DataFrame, program: Program, wanted: Collection[str]
) -> tuple[pl.DataFrame, pl.Series, pl.DataFrame]:
    """The wanted values of each distinct line; their words; and a note for each line that shows a failed design."""
    has_label = pl.col("label").is_not_null()
    values = pl.concat([_pairs(distinct.filter(~has_label)), _cells(distinct.filter(has_label))], rechunk=True)
    printed_words, word = distinct_words(values["value"])
    words = _without_trailing_zeros(printed_words)
    is_failure = (words.str.strip_prefix("-") == program.failed)[word]
    failures = values.filter(is_failure).unique("distinct", keep="first")

    names = pl.Enum(sorted(wanted))
    values = values.select(
        "distinct",
        "station",
        name=pl.when(is_failure).then(pl.lit("failed")).otherwise(_NAME).cast(names, strict=False),
        word=pl.when(is_failure).then(len(words)).otherwise(word).cast(pl.UInt32),
    )
    words = pl.concat([words, pl.Series(["yes"])], rechunk=True)
    return values.drop_nulls("name"), words, failures.select("distinct", note=_NAME + " = " + _VALUE)


def _without_trailing_zeros(numbers: pl.Series) -> pl.Series:
    shortened = numbers.str.strip_chars_end("0").str.strip_suffix(".")
    return shortened.zip_with(numbers.str.contains(".", literal=True), numbers)


def _pairs(lines: pl.DataFrame) -> pl.DataFrame:
    """Each NAME=VALUE, and then the combination that a line cites."""
    lines = lines.select("distinct", "text", station=pl.lit(0, pl.UInt32))
    pairs = lines.with_columns(pl.col("text").str.extract_all(_PAIR)).explode("text").drop_nulls("text")
    sides = pairs["text"].str.split_exact("=", 1).struct.unnest().select(pl.all().str.strip_chars())
    pairs = pairs.with_columns(name=sides.to_series(0), value=sides.to_series(1))
    cases = lines.with_columns(name=pl.lit("case"), value=pl.col("text").str.extract(CASE)).drop_nulls("value")
    return pl.concat([pairs.select(_VALUE_COLUMNS), cases.select(_VALUE_COLUMNS)])


def _cells(rows: pl.DataFrame) -> pl.DataFrame:
    """A value for each cell of the station tables. A leader row also gives each station's share of the length."""
    rows = rows.select("distinct", "name", "is_leader", value="cells", stations=pl.col("cells").list.len())
    rows = rows.filter(pl.col("stations") > 0).with_columns(station=pl.int_ranges("stations", dtype=pl.UInt32))
    cells = rows.explode("station", "value")
    leaders = cells.filter("is_leader")
    shares, share_of_cell = distinct_words(leaders["station"] / (leaders["stations"] - 1))
    leaders = leaders.with_columns(name=pl.lit("share"), value=shares.cast(pl.String)[share_of_cell])
    return pl.concat([cells.select(_VALUE_COLUMNS), leaders.select(_VALUE_COLUMNS)])


def _notes(lines: pl.DataFrame, raw_of_distinct: pl.Series) -> pl.DataFrame:
    """Each over-limit note with its figures, on one line."""
    notes = lines.filter(_ROLE.is_in(["note", "figures"]))
    notes = notes.with_columns(raw=raw_of_distinct[notes["distinct"]])
    words = pl.col("raw").str.replace_all("**", "", literal=True)
    notes = notes.with_columns(note=pl.when(_ROLE == "note").then(words).otherwise("raw"))
    notes = notes.group_by("block", line="note_line", maintain_order=True).agg(pl.col("note").str.join(" "))
    return notes.with_columns(pl.col("note").str.replace_all(r"\s+", " ").str.strip_chars())
