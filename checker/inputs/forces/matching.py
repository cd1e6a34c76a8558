"""Which rows of a table of forces belong to which members of a schedule."""

import json
import re
import unicodedata
from collections.abc import Callable

import polars as pl

from checker.base.text import Text
from checker.inputs.coding import distinct_words
from checker.inputs.forces.combinations import column_or_null
from checker.inputs.frames import first_of_group
from checker.inputs.limits import MOST_JOINED_ROWS, check_limit
from checker.inputs.sheet import ID, MODEL_ID, SPAN, STOREY
from checker.inputs.vocabulary import folded

# The fields that locate a row in the analysis model.
STATION = "station"
SHARE = "station_share"
LENGTH = "model_length"

DRAWN = "_drawn"  # the index of a section in the schedule
FORCE = "_force"  # the index of a row in the table of forces
ALONG = "_along"  # how far along the whole member a row acts, from 0 to 1
REACH = "_reach"  # the distance to the member's nearer end
ELEMENT = "_element"  # one element of the analysis model, by the index of its first row

_NAME = "_name"
_FLOOR = "_floor"
_SPAN = "_span"
_ELEMENT_SPAN = f"{_SPAN}_right"  # as a join names it
_CHAIN = "_chain"  # one member of the model, which may have several segments
_ORDER = "_order"
_SEGMENT_COUNT = "_segment_count"
_MOST_STOREYS = 300
_STOREY_WORDS = r"第|层|楼|^(?:storey|story|floor|level)|(?<![a-z])f(?=\d)|(?<=\d)f\b"


def _plain_name(text: str) -> str:
    """KL7(3) is KL7, Q1(2排) is Q1, and N-B=12 is B-12."""
    name = "".join(unicodedata.normalize("NFKC", text).upper().split())
    if name.startswith("N-"):
        name = re.sub(r"^N-(\w+)=", r"\1-", name)
    if name.endswith(")"):
        name = re.sub(r"(?<=\d)\((?:\d+[AB]?|.排)\)$", "", name)
    return name


def _read_chains(text: str) -> list[list[str]]:
    """The segments of each member in a cell. Commas separate members that are alike, and + joins segments."""
    chains = []
    for chain in re.split("[,;、]", unicodedata.normalize("NFKC", text)):
        if chain.strip():
            chains.append([_plain_name(segment) for segment in chain.split("+")])
    return chains


def _read_floors(text: str) -> list[str]:
    """3, 3.0, 3F, 第3层 and Story3 are one storey, and 3~5层 is three."""
    plain = "".join(unicodedata.normalize("NFKC", text).casefold().split())
    floors = []
    for piece in re.split("[,、]", plain):
        floors += _expand_range(piece)
    return floors


def _expand_range(text: str) -> list[str]:
    """The numbers of the storeys in a range. Other text stays as it is."""
    bounds = re.fullmatch(r"(-?[0-9]{1,3})(?:\.0|[-~至到](-?[0-9]{1,3}))?", re.sub(_STOREY_WORDS, "", text))
    if not bounds:
        return [text]
    first = int(bounds[1])
    last = int(bounds[2] or bounds[1])
    if not 0 <= last - first <= _MOST_STOREYS:
        return [text]
    return [str(floor) for floor in range(first, last + 1)]


def map_column(frame: pl.DataFrame, name: str, read: Callable[[str], object], dtype: pl.DataType) -> pl.Series:
    """The result of `read` for each cell, or nulls if there is no such column. Each distinct string is read once."""
    if name not in frame or frame[name].null_count() == frame.height:
        return pl.Series([None], dtype=dtype).new_from_index(0, frame.height)
    words, word_of_row = distinct_words(frame[name])
    values = [read(word) for word in words]
    if dtype.is_nested():
        # Polars builds nested lists from Python one by one, but from JSON at once.
        column = pl.Series([json.dumps(value) for value in values]).str.json_decode(dtype)
    else:
        column = pl.Series(values, dtype=dtype)
    return column[word_of_row]


def locate_rows(forces: pl.DataFrame) -> pl.DataFrame:
    """For each row: its element, the element's length, and how far along it the row is."""
    keys = {
        _NAME: map_column(forces, ID, _plain_name, pl.String()),
        _FLOOR: map_column(forces, STOREY, lambda text: ",".join(_read_floors(text)), pl.String()),
        _SPAN: map_column(forces, SPAN, folded, pl.String()),
    }
    measures = [STATION, SHARE, LENGTH]
    measured = forces.with_columns(column_or_null(forces, name).cast(pl.Float64).alias(name) for name in measures)
    frame = forces.select(**keys).hstack(measured.select(measures))
    frame = frame.with_row_index(FORCE).with_columns(first_of_group(frame, list(keys)).alias(ELEMENT))
    # An element with no stated length runs from its first station to its last.
    station = pl.col(STATION)
    stated_length = pl.col(LENGTH).max().over(ELEMENT)
    if not frame[STATION].count():
        return frame.with_columns(pl.col(SHARE).clip(0, 1), stated_length).drop(STATION)
    start = pl.when(stated_length.is_null()).then(station.min().over(ELEMENT)).otherwise(0)
    length = pl.coalesce(stated_length, station.max().over(ELEMENT) - start)
    share = pl.coalesce(SHARE, pl.when(length > 0).then((station - start) / length)).clip(0, 1)
    return frame.with_columns(share.alias(SHARE), length.alias(LENGTH)).drop(STATION)


def link_sections(drawn: pl.DataFrame, located: pl.DataFrame) -> tuple[pl.DataFrame, pl.Series]:
    """Pairs of a section and a row of forces on its member; and the indexes of the sections that lack a segment.

    `located` comes from `locate_rows`.
    """
    segments = _measure_segments(_find_elements(_wanted_segments(drawn), located))
    rows_per_element = located.group_by(ELEMENT).len()
    pair_count = segments.join(rows_per_element, on=ELEMENT)["len"].cast(pl.Int64).sum()
    what = Text("pairs of a section and a row of forces", "组截面与内力行")
    check_limit("", int(pair_count), MOST_JOINED_ROWS, what)

    pairs = segments.select(DRAWN, ELEMENT, "length_before", "member_length", "segment_length", "has_length")
    pairs = pairs.join(located.select(ELEMENT, FORCE, SHARE), on=ELEMENT)
    along = (pl.col("length_before") + pl.col(SHARE) * pl.col("segment_length")) / pl.col("member_length")
    share_to_end = pl.min_horizontal(along, 1 - along)
    reach = pl.when(pl.col("has_length") | (share_to_end == 0)).then(share_to_end * pl.col("member_length"))
    pairs = pairs.select(DRAWN, FORCE, along.fill_nan(None).alias(ALONG), reach.alias(REACH))
    return pairs, segments.filter("lacks_segment")[DRAWN].unique()


def _wanted_segments(drawn: pl.DataFrame) -> pl.DataFrame:
    """A row for each section, storey, member of the model and segment of it."""
    by_name = map_column(drawn, ID, lambda name: [[_plain_name(name)]], pl.List(pl.List(pl.String)))
    by_model_id = map_column(drawn, MODEL_ID, _read_chains, pl.List(pl.List(pl.String)))
    wanted = pl.DataFrame(
        {
            _NAME: by_model_id.zip_with(by_model_id.is_not_null(), by_name),
            _FLOOR: map_column(drawn, STOREY, _read_floors, pl.List(pl.String)),
            _SPAN: map_column(drawn, SPAN, folded, pl.String()),
        }
    )
    wanted = wanted.with_row_index(DRAWN).explode(_NAME).with_row_index(_CHAIN)
    wanted = wanted.with_columns(pl.col(_NAME).list.len().alias(_SEGMENT_COUNT)).explode(_NAME)
    return wanted.with_row_index(_ORDER).explode(_FLOOR)


def _find_elements(wanted: pl.DataFrame, located: pl.DataFrame) -> pl.DataFrame:
    """Each wanted segment with its elements. A side that names no storey, or no span, matches them all."""
    elements = located.unique(ELEMENT, maintain_order=True).select(ELEMENT, _NAME, _FLOOR, _SPAN, LENGTH)
    has_no_floor = pl.col(_FLOOR).is_null()
    segments = pl.concat(
        [
            wanted.join(elements, on=[_NAME, _FLOOR]),
            wanted.filter(has_no_floor).drop(_FLOOR).join(elements, on=_NAME),
            wanted.filter(~has_no_floor).drop(_FLOOR).join(elements.filter(has_no_floor), on=_NAME),
        ],
        how="diagonal",
    )
    segments = segments.filter((pl.col(_SPAN) == pl.col(_ELEMENT_SPAN)).fill_null(True))
    return segments.unique([_ORDER, ELEMENT]).sort(_ORDER, ELEMENT)


def _measure_segments(segments: pl.DataFrame) -> pl.DataFrame:
    """Adds where each segment lies on its member, and whether the member lacks a segment."""
    member = [_CHAIN, _FLOOR, _ELEMENT_SPAN]
    length = pl.col(LENGTH).fill_null(1.0)  # segments of unknown length count as equal
    return segments.with_columns(
        length_before=length.cum_sum().over(member) - length,
        member_length=length.sum().over(member),
        segment_length=length,
        has_length=pl.col(LENGTH).is_not_null(),
        lacks_segment=pl.len().over(member) < pl.col(_SEGMENT_COUNT),
    )
