"""Where on its member a row of forces acts, and so which section it belongs to."""

import polars as pl

from checker.inputs.forces.combinations import any_filled, column_or_null, force_fields
from checker.inputs.forces.matching import ALONG, DRAWN, FORCE, REACH, map_column
from checker.inputs.frames import take_rows
from checker.inputs.schedule import PART
from checker.inputs.sheet import SECTION
from checker.inputs.vocabulary import folded
from checker.language.notation import assumed_column
from checker.rulebook.schema.input_layouts import Joining

PLACE = "_place"
COPY = "_copy"  # the row's shear, taken again with the stirrups of the span
SECOND_PLANE = "_second_plane"  # the row acts on a column's second plane, with its forces about the other axis


def evaluate_column(frame: pl.DataFrame, expr: pl.Expr) -> pl.Series:
    """The expression's value for every row, even if it is a constant."""
    return frame.with_columns(_value=expr)["_value"]


def _section_labels(frame: pl.DataFrame, joining: Joining) -> pl.Series:
    """Each row's section label, folded. All the names of one place become its key."""
    place_by_word = {}
    for name, place in joining.places.items():
        for word in (name, place.title.en, place.title.zh, *place.names):
            place_by_word[folded(word)] = name
    typed = map_column(frame, SECTION, lambda label: place_by_word.get(folded(label), folded(label)), pl.String())
    if PART in frame:
        return frame[PART].fill_null(typed)
    return typed


def _place_at(along: pl.Expr, joining: Joining) -> pl.Expr:
    """The place of a station. One on the border of two places belongs to the one nearer the end."""
    result = pl.lit(None, pl.String)
    for name, place in reversed(joining.places.items()):
        includes_border = place.up_to < 0.5 or place.up_to == 1
        tolerance = 1e-9 if includes_border else -1e-9
        result = pl.when(along <= place.up_to + tolerance).then(pl.lit(name)).otherwise(result)
    return result


def assign_positions(pairs: pl.DataFrame, forces: pl.DataFrame, depths: pl.Series, joining: Joining) -> pl.DataFrame:
    """Gives each pair its place on the member.

    Past the end zone the stirrups are those of the span, though the top bars are still the support's.
    So a row with shear there is copied to the middle place, and stays at the support only if it has a moment.
    """
    zone = joining.end_zone
    middle = _place_at(pl.lit(0.5), joining)
    pairs = pairs.with_columns(_place_at(pl.col(ALONG), joining).alias(PLACE), pl.lit(False).alias(COPY))
    has_shear = evaluate_column(forces, any_filled(forces, zone.forces))[pairs[FORCE]]
    has_bending = evaluate_column(forces, any_filled(forces, zone.bending))[pairs[FORCE]]
    in_end_zone = (pl.col(REACH) == 0) | (pl.col(REACH) <= zone.depths * pl.lit(depths))
    past_end_zone = ((pl.col(PLACE) != middle) & ~in_end_zone.fill_null(False)).fill_null(False)
    needs_copy = evaluate_column(pairs, past_end_zone) & has_shear
    copies = pairs.filter(needs_copy).with_columns(middle.alias(PLACE), pl.lit(True).alias(COPY))
    return pl.concat([pairs.filter(~needs_copy | has_bending), copies])


def match_sections(pairs: pl.DataFrame, drawn: pl.DataFrame, forces: pl.DataFrame, joining: Joining) -> pl.DataFrame:
    """Keeps the pairs whose row acts on their section.

    A row finds its section by its label, or else by its station. With neither, it acts on every section.
    """
    section_label = pl.lit(_section_labels(drawn, joining)[pairs[DRAWN]])
    force_label = pl.lit(_section_labels(forces, joining)[pairs[FORCE]])
    first_plane, second_plane = joining.planes
    section_is_plane = section_label.is_in([first_plane, second_plane])
    force_is_plane = force_label.is_in([first_plane, second_plane])
    section_plane = pl.when(section_is_plane).then(section_label).otherwise(pl.lit(first_plane))
    on_second_plane = ((section_label == second_plane) & ~force_is_plane.fill_null(False)).fill_null(False)
    has_forces_across = pl.lit(evaluate_column(forces, any_filled(forces, joining.across))[pairs[FORCE]])
    acts_on_section = (
        pl.when(force_is_plane)
        .then(force_label == section_plane)
        .when(section_is_plane)
        .then(~on_second_plane | has_forces_across)
        .when(section_label.is_in(list(joining.places)) | force_label.is_not_null())
        .then((section_label == pl.coalesce(force_label, PLACE)).fill_null(True))
        .otherwise(~_section_is_elsewhere(pairs, drawn, joining))
    )
    return pairs.with_columns(on_second_plane.alias(SECOND_PLANE)).filter(acts_on_section)


def _section_is_elsewhere(pairs: pl.DataFrame, drawn: pl.DataFrame, joining: Joining) -> pl.Expr:
    """True where a field of the section, such as `location`, says that it is not at the pair's place."""
    contradictions = []
    for name, place in joining.places.items():
        for field, value in place.gives.items():
            if field in drawn:
                contradictions.append((pl.col(PLACE) == name) & pl.lit((drawn[field] != value)[pairs[DRAWN]]))
    return pl.any_horizontal(pl.lit(False), *contradictions).fill_null(False)


def forces_at_sections(forces: pl.DataFrame, pairs: pl.DataFrame, joining: Joining) -> pl.DataFrame:
    """For each pair, its row of forces as they act on the section. `forces` is emptied on the way."""
    rows = _remove_bending_from_copies(take_rows([forces], pairs[FORCE]), pairs[COPY], joining)
    if SECOND_PLANE not in pairs or not pairs[SECOND_PLANE].any():
        return rows
    names = {name for name in force_fields(joining) if name in rows}
    return rows.with_columns(
        pl.when(pairs[SECOND_PLANE])
        .then(column_or_null(rows, joining.turned.get(name, "")))
        .otherwise(column_or_null(rows, name))
        .cast(pl.Float64)
        .alias(name)
        for name in sorted(names | joining.turned.keys())
    )


def _remove_bending_from_copies(rows: pl.DataFrame, copies: pl.Series, joining: Joining) -> pl.DataFrame:
    """The moment stays with the support's row. Torsion cannot be checked without one, so there it is taken as 0."""
    zone = joining.end_zone
    is_copy = pl.lit(copies)
    new_values: dict[str, pl.Expr] = {name: pl.when(~is_copy).then(name) for name in zone.bending if name in rows}
    needs_zero = is_copy & any_filled(rows, zone.with_moment) & any_filled(rows, zone.bending[:1])
    if evaluate_column(rows, needs_zero).any():
        moment = zone.bending[0]
        new_values[moment] = pl.when(needs_zero).then(0.0).otherwise(new_values[moment])
        new_values[assumed_column(moment)] = needs_zero
    return rows.with_columns(**new_values)


def label_by_place(rows: pl.DataFrame, places: pl.Series, joining: Joining) -> pl.DataFrame:
    """Makes sections of rows that have no drawn section. Each takes its place for its label."""
    given = {SECTION: pl.coalesce(pl.lit(places), column_or_null(rows, SECTION))}
    for name, place in joining.places.items():
        for field, value in place.gives.items():
            so_far = given.get(field, column_or_null(rows, field))
            given[field] = pl.when(places == name).then(pl.lit(value)).otherwise(so_far)
    return rows.with_columns(**given)
