"""Which of a design program's load combinations are seismic. YJK prints a table of them; SATWE leaves only signs."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl

from checker.inputs.files.programs.lines import PrintedLines
from checker.inputs.files.programs.records import Records
from checker.inputs.table import TextColumn, constant_column, fill_empty_cells
from checker.rulebook.schema.input_layouts import Program

SEISMIC = "seismic"
_KINDS = pl.Schema({"file": pl.UInt32(), "case": pl.String(), SEISMIC: pl.Boolean()})
_LEVER_ARMS = pl.Schema({"file": pl.UInt32(), "case": pl.String(), "arm": pl.Float64()})
_KILONEWTON_METRE = 1e6
_FEWEST_STATIONS = 5  # with ample steel, before their combination counts as ordinary


class CombinationSigns(NamedTuple):
    """What files tell of the kinds of combination. Each frame has the column `file`."""

    listed: pl.DataFrame  # case and seismic, from a table of combinations
    shown: pl.DataFrame  # case and seismic, from the checks that cite a combination
    lever_arms: pl.DataFrame  # case and arm; see `_lever_arms`

    def of_files(self, files: Sequence[int]) -> "CombinationSigns":
        """The signs in these files alone. They no longer have the column `file`."""
        return CombinationSigns(*(signs.filter(pl.col("file").is_in(files)).drop("file") for signs in self))


def read_signs(printed: PrintedLines, records: Records, program: Program) -> CombinationSigns:
    """The signs in the lines of files, and in the table of their records."""
    shown = [_beyond_seismic_bound(records, program)]
    for pattern in program.seismic_lines:
        cases = printed.lines.select("file", case=printed.for_lines(printed.distinct.str.extract(pattern)))
        shown.append(cases.drop_nulls().unique().with_columns(pl.lit(True).alias(SEISMIC)))
    return CombinationSigns(_listed_kinds(printed, program), pl.concat(shown), _lever_arms(records, program))


def case_of(columns: Mapping[str, TextColumn], height: int, program: Program) -> TextColumn:
    """The combination that each record cites."""
    cases = constant_column("", None, height)
    for name in ("case", program.case_row):
        if name in columns:
            cases = fill_empty_cells(cases, columns[name])
    return cases


def settle_kinds(signs: Sequence[CombinationSigns], program: Program) -> dict[str, str]:
    """`yes` or `no` for each combination that the files of one calculation settle. Contrary signs settle nothing."""
    listed = pl.concat([file_signs.listed for file_signs in signs])
    if listed.height:
        return _agreed(listed)
    shown = pl.concat([file_signs.shown for file_signs in signs])
    arms = pl.concat([file_signs.lever_arms for file_signs in signs])
    arms = arms.group_by("case").agg(usual=pl.col("arm").median(), greatest=pl.col("arm").max(), count=pl.len())
    needs_gamma = arms.filter(pl.col("usual") > 1).select("case", pl.lit(True).alias(SEISMIC))
    shown = _numbered(pl.concat([shown, needs_gamma]))

    # Steel that is ample for its moment is a weaker sign. It counts only before the first seismic combination.
    first_seismic = shown.filter(SEISMIC)["number"].min()
    if first_seismic is None or not program.lever_arms:
        return _agreed(shown)
    ample = arms.filter(pl.col("greatest") <= 1, pl.col("count") >= _FEWEST_STATIONS)
    ample = _numbered(ample.select("case", pl.lit(False).alias(SEISMIC)))
    early = pl.concat([shown, ample]).filter(pl.col("number") < first_seismic)
    # The list opens with ordinary combinations, so those before one of them are ordinary too.
    last_ordinary = early.select(pl.col("number").max().fill_null(0)).item()
    return _agreed(shown) | dict.fromkeys(map(str, range(1, last_ordinary + 1)), "no")


def _numbered(kinds: pl.DataFrame) -> pl.DataFrame:
    """Without the combination 0, which stands for none, and those whose number is printed as asterisks."""
    return kinds.with_columns(number=pl.col("case").cast(pl.UInt16, strict=False)).filter(pl.col("number") > 0)


def _agreed(kinds: pl.DataFrame) -> dict[str, str]:
    kinds = _numbered(kinds).unique().filter(pl.col("case").is_unique())
    words = pl.when(SEISMIC).then(pl.lit("yes")).otherwise(pl.lit("no"))
    return dict(kinds.select("case", words).iter_rows())


def _listed_kinds(printed: PrintedLines, program: Program) -> pl.DataFrame:
    """A combination in the table is seismic if it has a factor in one of the seismic columns."""
    kinds = []
    starts = printed.lines.filter(printed.for_lines(printed.distinct.str.contains(r"^\s*Ncm\s+[^-\s]")))
    for file, number in zip(starts["file"], printed.number_in_file(starts["line"]), strict=True):
        lines = printed.by_file[file]
        heads = pl.Series(lines[number - 1].split())
        seismic_columns = heads.str.contains(program.seismic_columns).arg_true().to_list()
        for index in range(number, len(lines)):
            cells = lines[index].split()
            if len(cells) != len(heads) or not cells[0].isdigit() or not seismic_columns:
                break
            kinds.append((file, cells[0], any(cells[column].strip("-0.") for column in seismic_columns)))
    return pl.DataFrame(kinds, schema=_KINDS, orient="row")


def _beyond_seismic_bound(records: Records, program: Program) -> pl.DataFrame:
    """A force beyond the bound of all the seismic combinations comes from another combination."""
    force, bound = program.seismic_bound
    if any(name not in records.columns for name in ("case", force, bound)):
        return pl.DataFrame(schema=_KINDS)
    rows = records.rows.with_columns(force=records.numbers(force), bound=records.numbers(bound)).with_row_index()
    rows = rows.filter(pl.col("force").is_not_null() | pl.col("bound").is_not_null())
    beyond = rows.filter(pl.col("force") < pl.col("bound").max().over("block"))
    cases = records.columns["case"].gather(beyond["index"]).cells
    return beyond.select("file", cases.alias("case"), pl.lit(False).alias(SEISMIC)).unique()


def _lever_arms(records: Records, program: Program) -> pl.DataFrame:
    """M/(As·fy) over the depth, at the inner stations of beams whose steel there is more than their least.

    No lever arm exceeds the depth. A result above 1 therefore shows that the moment was reduced by γRE.
    """
    arms = [pl.DataFrame(schema=_LEVER_ARMS)]
    cases = case_of(records.columns, records.rows.height, program)
    for names in program.lever_arms:
        if any(name not in records.columns for name in (*names, "share")):
            continue
        moment, area, strength, depth = map(pl.col, names)
        stations = records.rows.with_row_index().with_columns(map(records.numbers, {*names, "share"})).filter(area > 0)
        stations = stations.filter(area > area.min().over("block"), pl.col("share").is_between(0, 1, closed="none"))
        arm = moment.abs() * _KILONEWTON_METRE / (area * strength * depth)
        arms.append(stations.select("file", case=cases.gather(stations["index"]).cells, arm=arm).drop_nulls())
    return pl.concat(arms)
