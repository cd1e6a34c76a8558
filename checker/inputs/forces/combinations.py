"""Kinds of load combination: design or service, seismic or not."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from pathlib import PurePath

import polars as pl

from checker.base.errors import fail
from checker.base.text import COMMA, Text
from checker.inputs.frames import compacted, with_columns
from checker.inputs.problems import Problem, list_first_few
from checker.inputs.schedule import FILE, ROLE, ROLE_FORCES, ROLE_PROGRAM
from checker.inputs.sheet import CASE
from checker.inputs.vocabulary import folded
from checker.language.notation import assumed_column, doubt_column
from checker.rulebook.schema.input_layouts import Joining

GROUP = "_section"  # the rows of one section have one number, and stand together
# A combination that may be seismic has three rows: 0 leaves it open, 1 takes it as seismic, and 2 as not.
READING = "_reading"
UNFACTORED = "unfactored"
LEFT_OUT = "ignore"
_KIND = "_kind"
_OPEN = "_open"  # not known to be seismic or not
_IS_NEGATIVE = "_is_negative"
_NO_MATCH = Text("No combination matches {pattern}.", "没有与 {pattern} 相符的组合。")
_LOAD_CASES = Text(
    "These are load cases, not combinations, and were left out: {names}. --case NAME=KIND takes one in.",
    "以下为单工况而非组合，未予采用：{names}。如需采用，请用 --case 名称=类别 指定。",
)
_MAY_BE_SEISMIC = Text(
    "Not known to be seismic or not, so checked as design forces both ways: combinations {names}. "
    "--case NAME=KIND settles it.",
    "以下组合无法确定是否为地震组合，已作为设计内力按两种情况分别验算：{names}。可用 --case 名称=类别 指定。",
)


def force_fields(joining: Joining) -> list[str]:
    """The fields that hold forces in any kind of combination, each once."""
    names: list[str] = []
    for kind in joining.combinations.values():
        names += kind.forces
    return list(dict.fromkeys(names))


def any_filled(frame: pl.DataFrame, names: Sequence[str]) -> pl.Expr:
    """True in the rows where one of the named columns has a value. The frame may lack any of them."""
    is_filled = [pl.col(name).is_not_null() for name in names if name in frame]
    return pl.any_horizontal(pl.lit(False), *is_filled)


def column_or_null(frame: pl.DataFrame, name: str) -> pl.Expr:
    """The named column, or null if the frame lacks it."""
    if name in frame:
        return pl.col(name)
    return pl.lit(None)


def read_kinds(cases: Mapping[str, str], joining: Joining) -> dict[str, str]:
    """The user's PATTERN=KIND pairs, with each kind under its name in the rules."""
    kind_by_word = {}
    for name, combination in joining.combinations.items():
        for word in (name, *combination.names):
            kind_by_word[folded(word)] = name
    kind_by_word |= dict.fromkeys((LEFT_OUT, "-", "忽略"), LEFT_OUT)
    for pattern, kind in cases.items():
        if folded(kind) not in kind_by_word:
            raise fail(
                "{pattern}={kind}: a combination is one of {kinds}.",
                "{pattern}={kind}：组合类别只能是 {kinds}。",
                pattern=pattern,
                kind=kind,
                kinds=COMMA.join([*joining.combinations, LEFT_OUT]),
            )
    return {pattern: kind_by_word[folded(kind)] for pattern, kind in cases.items()}


def _case_matches(case: str, patterns: str) -> bool:
    """`patterns` are names with * and ?, or ranges of numbers, separated by commas."""
    pieces = [piece.strip() for piece in re.split("[,，]", patterns)]
    for pattern in [patterns, *pieces]:
        bounds = re.fullmatch(r"([0-9]{1,9})[-~]([0-9]{1,9})", pattern)
        if bounds and re.fullmatch("[0-9]{1,9}", case) and int(bounds[1]) <= int(case) <= int(bounds[2]):
            return True
        if fnmatchcase(case.casefold(), pattern.casefold().replace("[", "[[]")):
            return True
    return False


def _assign_kinds(cases: list[str], kind_by_pattern: Mapping[str, str]) -> tuple[dict[str, str], list[Problem]]:
    """The kind of each case, by the first pattern that matches it; and a warning for each pattern that matches none."""
    kind_by_case: dict[str, str] = {}
    problems = []
    for pattern, kind in kind_by_pattern.items():
        matching = [case for case in cases if _case_matches(case, pattern)]
        if not matching:
            problems.append(Problem(_NO_MATCH.fill(pattern=pattern), "", severity="warning"))
        for case in matching:
            kind_by_case.setdefault(case, kind)
    return kind_by_case, problems


def classify_forces(
    forces: pl.DataFrame, cases: Mapping[str, str], joining: Joining
) -> tuple[pl.DataFrame, list[Problem]]:
    """Moves each row's forces into the fields of its kind of combination.

    Whether another program's combination is seismic stays open, unless the file or the user's `cases` say.
    """
    kind_by_pattern = read_kinds(cases, joining)
    forces = forces.rechunk().with_columns(column_or_null(forces, CASE).cast(pl.String).alias(CASE))
    kind_by_case, problems = _assign_kinds(forces[CASE].drop_nulls().unique().to_list(), kind_by_pattern)
    kinds = pl.col(CASE).replace_strict(kind_by_case, default=None, return_dtype=pl.String)
    forces = forces.with_columns(kinds.alias(_KIND))
    has_no_kind = pl.col(_KIND).is_null()

    is_load_case = column_or_null(forces, UNFACTORED).fill_null(False) & has_no_kind
    problems += _warn_for_each_file(forces.filter(is_load_case), _LOAD_CASES)
    forces = forces.filter(~is_load_case & pl.col(_KIND).ne_missing(LEFT_OUT)).drop(UNFACTORED, strict=False)
    for name in sorted(set(kind_by_case.values()) - {LEFT_OUT}):
        forces = _apply_kind(forces, name, joining)

    has_no_flag = column_or_null(forces, joining.flag).is_null()
    is_open = (pl.col(ROLE) != ROLE_FORCES) & has_no_kind & has_no_flag & any_filled(forces, force_fields(joining))
    problems += _warn_for_each_file(forces.lazy().filter(is_open).select(FILE, ROLE, CASE).collect(), _MAY_BE_SEISMIC)
    return forces.with_columns(is_open.alias(_OPEN)).drop(_KIND), problems


def named_by_folder(rows: pl.DataFrame) -> pl.DataFrame:
    """The rows with their folder in place of their file, where several of a program's files share that folder."""
    files = rows.filter(pl.col(ROLE) == ROLE_PROGRAM)[FILE].unique()
    folders = {file: str(PurePath(file).parent) for file in files}
    file_counts = Counter(folders.values())
    shared = {file: folder for file, folder in folders.items() if file_counts[folder] > 1}
    return rows.with_columns(pl.col(FILE).replace(shared))


def _warn_for_each_file(rows: pl.DataFrame, why: Text) -> list[Problem]:
    """One warning for each file, which lists the cases of these rows."""
    cases = named_by_folder(rows).select(FILE, CASE).drop_nulls().unique()
    cases = cases.sort(FILE, pl.col(CASE).str.len_chars(), CASE)
    problems = []
    for file, names in cases.group_by(FILE, maintain_order=True).agg(CASE).iter_rows():
        problems.append(Problem(why.fill(names=list_first_few(names)), file, severity="warning"))
    return problems


def _apply_kind(forces: pl.DataFrame, name: str, joining: Joining) -> pl.DataFrame:
    """Sets the flag, and moves the forces, in the rows of one kind of combination."""
    kind = joining.combinations[name]
    new_values = {}
    if kind.flag is not None:
        new_values[joining.flag] = pl.lit(kind.flag)
    if kind.takes:
        # These rows hold no design forces. Those that the kind does not take, such as the other moment, are dropped.
        for force in _design_forces(joining):
            if force in forces:
                new_values[force] = pl.lit(None)
        for target, source in kind.takes.items():
            if source in forces:
                new_values[target] = pl.coalesce(column_or_null(forces, target), source)
    is_this_kind = pl.col(_KIND).eq_missing(name)
    return forces.with_columns(
        pl.when(is_this_kind).then(value).otherwise(column_or_null(forces, target)).alias(target)
        for target, value in new_values.items()
    )


def _design_forces(joining: Joining) -> set[str]:
    names: set[str] = set()
    for kind in joining.combinations.values():
        if not kind.takes:
            names.update(kind.forces)
    return names


def pair_service_combinations(rows: pl.DataFrame, joining: Joining) -> pl.DataFrame:
    """A check may need two service combinations at once. Each borrows the largest of the other that bends its way."""
    borrowed: dict[str, pl.Series] = {}
    for kind in joining.combinations.values():
        if kind.pairs_with:
            forces = [name for name in kind.forces if name in rows]
            partner_forces = [name for name in joining.combinations[kind.pairs_with].forces if name in rows]
            borrowed |= _borrow_forces(rows, forces, partner_forces)
    return with_columns(rows, (column.alias(name) for name, column in borrowed.items()))


def _borrow_forces(rows: pl.DataFrame, forces: list[str], partner_forces: list[str]) -> dict[str, pl.Series]:
    """The columns of `partner_forces`, filled from the same section in the rows that have only `forces`."""
    if not forces or not partner_forces:
        return {}
    lacks_partner = ~any_filled(rows, partner_forces)
    if not rows.select((any_filled(rows, forces) & lacks_partner).any()).item():
        return {}
    leading_force = pl.coalesce(*partner_forces)
    lenders = (
        rows.select(GROUP, *partner_forces)
        .filter(leading_force.is_not_null())
        .sort(leading_force.abs(), descending=True, maintain_order=True)
        .select(GROUP, (leading_force < 0).alias(_IS_NEGATIVE), *partner_forces)
        .unique([GROUP, _IS_NEGATIVE], keep="first")
    )
    borrowers = rows.select(GROUP, pl.when(lacks_partner).then(pl.coalesce(*forces) < 0).alias(_IS_NEGATIVE))
    lent = borrowers.join(lenders, on=[GROUP, _IS_NEGATIVE], how="left", maintain_order="left")
    return {name: rows[name].fill_null(lent[name]) for name in partner_forces}


def expand_seismic_readings(rows: pl.DataFrame, joining: Joining | None) -> pl.DataFrame:
    """Replaces each row that may be seismic by its three readings. See `READING`.

    The result is compact, and `rows` is emptied on the way.
    """
    is_open = pl.Series([False])
    if _OPEN in rows:
        is_open = rows.drop_in_place(_OPEN)
    if joining is None or not is_open.any():
        return compacted(rows)
    readings = pl.when(_OPEN).then(pl.lit([0, 1, 2], pl.List(pl.UInt8))).otherwise(pl.lit([None], pl.List(pl.UInt8)))
    copies = is_open.to_frame().with_row_index().select("index", readings.alias(READING)).explode(READING).rechunk()
    rows = compacted(rows, copies["index"]).hstack([copies[READING]])
    reading = pl.col(READING)
    flag = joining.flag
    was_in_doubt = column_or_null(rows, doubt_column(flag)).fill_null(False)
    return rows.with_columns(
        pl.when(reading > 0).then(reading == 1).otherwise(column_or_null(rows, flag)).alias(flag),
        (reading.eq_missing(0) | was_in_doubt).alias(doubt_column(flag)),
        (reading > 0).fill_null(False).alias(assumed_column(flag)),
    )
