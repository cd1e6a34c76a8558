"""The fields that rccheck fills for its own use. The review screen does not offer them to be typed."""

from functools import lru_cache

from checker.inputs.vocabulary import vocabulary_of
from checker.rulebook.rulebook import Rulebook

# The readers set these to say how a row came about. They say nothing of the member.
_SET_BY_READERS = frozenset(
    {"mark_class", "panel_section", "panel_load", "panel_design", "direction_unnamed", "two_ends_named"}
    | {"segment", "undrawn", "design_failed", "program_note_check", "As_rounding", "Asv_rounding"}
    | {"station_share", "unfactored", "both_planes", "envelope_bound"}
    | {"from_schedule", "bars_by_span", "moments_by_span", "titled_storey"}
)


@lru_cache(maxsize=8)
def internal_fields(book: Rulebook) -> frozenset[str]:
    """Return those fields, and those taken from other rows. One that has a question or a header is meant for users."""
    headed = vocabulary_of(book).entries
    internal = set()
    for name, field in book.fields.items():
        is_for_users = field.question or any(entry.names for entry in headed.get(name, ()))
        if (field.from_rows or name in _SET_BY_READERS) and not is_for_users:
            internal.add(name)
    return frozenset(internal)
