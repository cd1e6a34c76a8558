"""Completes the rows of each building: with the project file's facts, and with what its storeys show."""

import polars as pl

from checker.audit.inheritance import inherit
from checker.audit.unlisted_storeys import with_unlisted_storeys
from checker.engine.scope import Scope
from checker.inputs.folders.storey_table import BASEMENT, building_rows
from checker.inputs.forces.combinations import column_or_null
from checker.inputs.headers import Headers
from checker.inputs.problems import Problem
from checker.inputs.schedule import BAD, FILE, ROW, SheetReader
from checker.inputs.sheet import BUILDING, BUILDING_NAME, DIRECTION, ID, KIND, LEVEL, SECTION, STOREY, TOWER, Sheet
from checker.inputs.table import TextColumn
from checker.inputs.vocabulary import BUILDING_TOPIC
from checker.language.notation import assumed_column, doubt_column
from checker.language.parser import parse
from checker.rulebook.rulebook import Rulebook

_STOREYS = "storeys"
_PROGRAM = "program"
_BASEMENT_STOREYS = "basement_storeys"
_ROOF_STRUCTURE = "roof_structure"
_LABELS = (ID, KIND, DIRECTION, SECTION, FILE, ROW, BAD)
_IS_STOREY = pl.col(KIND).eq_missing(STOREY)
_IS_BUILDING = pl.col(KIND).eq_missing(BUILDING)


class BuildingFacts:
    """`stated` holds the building's rows as the project file gives them. `shared` fills the rows that are added."""

    def __init__(self, book: Rulebook, stated: Sheet, headers: Headers, shared: dict[str, TextColumn]) -> None:
        self.book = book
        self.stated = stated
        self.headers = headers
        self.fields = headers.vocabulary.fields
        self.shared = shared

    def complete(self, frame: pl.DataFrame, problems: list[Problem]) -> pl.DataFrame:
        """The rows, with two for each building that has storeys or stated facts. It may add to `problems`."""
        has_places = KIND in frame and frame.select((_IS_STOREY | _IS_BUILDING).any()).item()
        states_facts = not set(self.stated.headers).issubset(_LABELS)
        if DIRECTION not in self.fields or not (has_places or states_facts):
            return frame
        frame = frame.with_columns(
            column_or_null(frame, name).cast(pl.String).alias(name) for name in (KIND, DIRECTION, SECTION)
        )
        is_place = _IS_STOREY | _IS_BUILDING
        places = frame.filter(is_place)
        buildings = [places]
        if BUILDING_NAME in places and places.height:
            buildings = places.partition_by(BUILDING_NAME, maintain_order=True)
        stated = [self._with_stated(self._with_building_rows(rows)) for rows in buildings]
        completed = [self._with_derived(rows, problems) for rows in stated]
        places = _with_sections(pl.concat(completed, how="diagonal_relaxed"))
        return pl.concat([places, frame.filter(~is_place)], how="diagonal_relaxed")

    def _with_building_rows(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Adds the building's rows if there are none. They take each fact of a building in which all storeys agree."""
        if rows.select(_IS_BUILDING.any()).item():
            return rows
        name = rows[FILE][0] if rows.height else self.stated.name
        added = SheetReader(building_rows(name, {}, self.headers), self.headers, self.shared).read().frame
        facts = []
        for column in rows:
            field = self.fields.get(column.name)
            is_fact = field and (field.topic == BUILDING_TOPIC or field.inherited or column.name == BUILDING_NAME)
            if is_fact and column.drop_nulls().n_unique() == 1:
                facts.append(pl.lit(column.drop_nulls()[0], column.dtype).alias(column.name))
        added = added.with_columns(*facts, pl.lit(None, pl.UInt32).alias(ROW))
        return pl.concat([added, rows], how="diagonal_relaxed")

    def _with_stated(self, rows: pl.DataFrame) -> pl.DataFrame:
        stated = SheetReader(self.stated, self.headers, {}).read().frame
        for row in stated.iter_rows(named=True):
            in_row = _IS_BUILDING & (pl.col(DIRECTION).fill_null(row[DIRECTION]) == row[DIRECTION])
            for name, value in row.items():
                if value is not None and name not in _LABELS:
                    rows = rows.with_columns(
                        pl.when(in_row).then(pl.lit(value)).otherwise(column_or_null(rows, name)).alias(name)
                    )
                    rows = rows.drop(doubt_column(name), strict=False)
        return rows

    def _with_derived(self, rows: pl.DataFrame, problems: list[Problem]) -> pl.DataFrame:
        """Fills the empty cells that follow from the order of the storeys, and that members inherit."""
        label_as_number = column_or_null(rows, STOREY).cast(pl.String).cast(pl.Float64, strict=False)
        level = pl.coalesce(column_or_null(rows, LEVEL), label_as_number)
        rows = self._fill(rows, _IS_STOREY, {LEVEL: level})
        basements = _building_value(rows, _BASEMENT_STOREYS)
        if basements is None and doubt_column(_BASEMENT_STOREYS) in rows:
            return rows
        if basements is None and BASEMENT in rows:
            basements = rows.select(level.filter(pl.col(BASEMENT)).max()).item() or 0.0
            rows = self._fill(rows, _IS_BUILDING, {_BASEMENT_STOREYS: pl.lit(basements)})
        if LEVEL in rows and _building_value(rows, _PROGRAM) is None:  # a program's files are tested as they are read
            rows = with_unlisted_storeys(rows, _building_value(rows, _STOREYS), basements or 0, problems)
            level = pl.col(LEVEL)
        if basements is not None:
            rows = self._with_places(rows, level, basements)
        if TOWER in rows and (towers := rows[TOWER].drop_nulls().n_unique()):
            rows = self._fill(rows, _IS_BUILDING, {"towers": pl.lit(float(towers))})
        if _lists_every_level(rows.filter(_IS_STOREY).with_columns(level.alias(LEVEL))):
            rows = self._with_storey_count(rows, level, basements or 0)
        return rows

    def _with_storey_count(self, rows: pl.DataFrame, level: pl.Expr, basements: float) -> pl.DataFrame:
        """Counts the storeys from the ground to the main roof. The rules say which stand on that roof."""
        if _building_value(rows, _STOREYS) is not None:
            return rows
        with Scope(self.book, inherit(self.book, rows)) as scope:
            is_on_roof = pl.lit(scope.value(parse(_ROOF_STRUCTURE))).fill_null(False)
        top_level = rows.select(level.filter(_IS_STOREY & ~is_on_roof).max()).item()
        if top_level is None or top_level <= basements:
            return rows
        rows = rows.with_columns(_IS_BUILDING.alias(assumed_column(_STOREYS)))
        return self._fill(rows, _IS_BUILDING, {_STOREYS: pl.lit(top_level - basements)})

    def _with_places(self, rows: pl.DataFrame, level: pl.Expr, basements: float) -> pl.DataFrame:
        """The first storey above ground is a ground storey, and so is the one on the fixed base."""
        ground_levels = [basements + 1.0, _building_value(rows, "base_level") or basements + 1.0]
        is_ground = level.is_in(ground_levels)
        place = pl.when(is_ground).then(pl.lit("ground")).when(level > basements).then(pl.lit("upper"))
        rows = rows.drop("storey_place", strict=False)  # a guess from the label knows nothing of basements
        return self._fill(rows, _IS_STOREY, {"storey_place": place, "column_base": pl.when(~is_ground).then(False)})

    def _fill(self, rows: pl.DataFrame, where: pl.Expr, values: dict[str, pl.Expr]) -> pl.DataFrame:
        return rows.with_columns(
            pl.coalesce(column_or_null(rows, name), pl.when(where).then(value)).alias(name)
            for name, value in values.items()
            if name in self.fields
        )


def _with_sections(places: pl.DataFrame) -> pl.DataFrame:
    """Labels each row with its direction, after its building and tower where there are several."""
    direction = pl.col(DIRECTION).str.to_uppercase()
    words = []
    if BUILDING_NAME in places and places[BUILDING_NAME].n_unique() > 1:
        words.append(pl.col(BUILDING_NAME))
    if TOWER in places and places[TOWER].drop_nulls().n_unique() > 1:
        words.append(pl.col(TOWER).str.replace(r"^\d+$", "T$0"))
    label = pl.concat_str(*words, direction, separator=" ", ignore_nulls=True).replace("", None)
    is_unlabelled = pl.col(SECTION).is_null() | (pl.col(SECTION) == direction)
    return places.with_columns(pl.when(is_unlabelled).then(label).otherwise(SECTION).alias(SECTION))


def _building_value(rows: pl.DataFrame, name: str) -> float | None:
    if name not in rows:
        return None
    value: float | None = rows.filter(_IS_BUILDING).select(pl.col(name).drop_nulls().first()).item()
    return value


def _lists_every_level(storeys: pl.DataFrame) -> bool:
    levels = storeys[LEVEL]
    if levels.is_empty() or levels.has_nulls() or storeys[BAD].any():
        return False
    return levels.unique().sort().to_list() == list(range(1, levels.n_unique() + 1))
