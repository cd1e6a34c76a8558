"""The extra columns of a field: the parts of its drawing notation, and the marks on its cells.

A mark is a column of true and false. Each `…_column` function returns the name of one, and says where it is true.
"""

from typing import NamedTuple

from checker.language.solvers import SOLVERS


class PartSpec(NamedTuple):
    """A value that formulas can read from a notation, such as the `area` of `bars_top.area`."""

    symbol: str
    unit: str = ""
    type: str = "number"


# For bars given by spacing, the sums are those of one spacing.
PARTS: dict[str, dict[str, PartSpec]] = {
    "bars": {
        "letter": PartSpec("letter", type="text"),
        "count": PartSpec("n"),
        "spacing": PartSpec("s", "mm"),
        "spaced": PartSpec("spaced", type="flag"),  # given by spacing, not by number
        "area": PartSpec("Σnπd²/4", "mm²"),
        "sum_d": PartSpec("Σnd", "mm"),
        "sum_d2": PartSpec("Σnd²", "mm²"),
        "d_max": PartSpec("dmax", "mm"),
        "d_min": PartSpec("dmin", "mm"),
        "d_second": PartSpec("d2", "mm"),  # of the second largest bar; 0 where there is only one
        "d_corner": PartSpec("dc", "mm"),  # of the first group of the outer layer, which stands in the corners
        "curtailed": PartSpec("n_cut"),  # bars that stop short of the support; they count in every sum
        "prefix": PartSpec("prefix", type="text"),  # the letter in front, or ""
        "layers": PartSpec("layers"),
        "most_in_layer": PartSpec("n1"),  # only this and the next count erection bars
        "widest_layer": PartSpec("Σd", "mm"),  # the diameters of the fullest layer, added up
        "centroid": PartSpec("y", "mm"),  # from the outer edge of the bars, as if the layers touched
        "gaps": PartSpec("k"),  # gaps between layers outside a bar, averaged by area
    },
    "stirrups": {
        "letter": PartSpec("letter", type="text"),
        "d": PartSpec("d", "mm"),
        "spacing": PartSpec("s", "mm"),
        "end_spacing": PartSpec("s_end", "mm"),
        "legs": PartSpec("n"),
        "end_legs": PartSpec("n_end"),
        "end_count": PartSpec("k_end"),  # stirrups at each end, where the notation counts them
        "spiral": PartSpec("spiral", type="flag"),
        "end_d": PartSpec("d_end", "mm"),  # of the end zone, only where it is larger than d
    },
}
NOTATIONS = tuple(PARTS)
# Formulas read the outputs of a solver in the same way.
PARTS |= {
    solver: {name: PartSpec(output.symbol, output.unit) for name, output in signature.outputs.items()}
    for solver, signature in SOLVERS.items()
}


def doubt_column(field: str) -> str:
    """True where a value was probably given under a misspelt header. The field is then unknown: no default applies."""
    return f"{field}?"


def rival_column(field: str) -> str:
    """True where a column that was not read may hold another value of the field. What rests on it cannot pass."""
    return f"_rival.{field}"


def assumed_column(field: str) -> str:
    """True where the reader, not the user, supplied the value."""
    return f"_assumed.{field}"


def none_column(field: str) -> str:
    """True where the cell says that there are no such bars. The field itself is then empty."""
    return f"{field}.none"


def ordinary_column(field: str) -> str:
    """True in the rows of a table that marks only the exceptions, so that an empty cell is the ordinary case."""
    return f"_ordinary.{field}"


def gap_column(field: str) -> str:
    """True where the cell is empty although other rows of the same kind fill the column."""
    return f"_gap.{field}"


def from_rows_column(field: str) -> str:
    """True where the value was worked out from the rows of the input, and not typed."""
    return f"_from_rows.{field}"


def inherited_column(field: str) -> str:
    """True where the value was taken from the row's storey or building."""
    return f"_inherited.{field}"


def deciding_marks(field: str) -> tuple[str, ...]:
    """The marks of a field that can change a verdict."""
    return doubt_column(field), none_column(field), ordinary_column(field), gap_column(field), rival_column(field)


def mark_columns(field: str) -> tuple[str, ...]:
    """All the marks of a field."""
    return *deciding_marks(field), assumed_column(field), from_rows_column(field), inherited_column(field)


_MARK_PREFIXES = (
    rival_column(""),
    assumed_column(""),
    ordinary_column(""),
    gap_column(""),
    from_rows_column(""),
    inherited_column(""),
)


def field_of(column: str) -> str:
    """The field whose value, part or mark a column holds."""
    if column.startswith(_MARK_PREFIXES):
        return column.partition(".")[2]
    return column.partition(".")[0].removesuffix(doubt_column(""))
