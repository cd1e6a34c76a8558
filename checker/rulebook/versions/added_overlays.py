"""A code that names overlays and no edition: they are added to the codes in force."""

from contextlib import suppress
from datetime import date

from checker.base.errors import RccheckError
from checker.base.text import NOTHING, Text
from checker.rulebook.versions.by_date import Choice, Published
from checker.rulebook.versions.catalogue import VersionCatalogue
from checker.rulebook.versions.version import fits

_DOES_NOT_FIT = Text(
    "{id} is not an overlay for {base}, the edition in force on {day}.", "{id} 不能附加于 {day} 施行的 {base}。"
)
_WHAT_TO_TYPE = Text(
    " Name the edition too, and give no --date: --code {base}+{code}",
    "请同时写明规范版本（不加 --date）：--code {base}+{code}",
)


def names_only_overlays(catalogue: VersionCatalogue, code: str) -> bool:
    return all(catalogue.find(name).header.overlay_on for name in code.split("+"))


def fits_todays_edition(catalogue: VersionCatalogue, overlay: Published) -> bool:
    with suppress(RccheckError):
        return fits(overlay, catalogue.in_force(None).parts[0])
    return False


def code_with_draft(catalogue: VersionCatalogue, code: str | None) -> str | None:
    """The code that a command uses. Overlays alone stay as they are, because the codes in force hold the draft."""
    if code is None or catalogue.draft is None or names_only_overlays(catalogue, code):
        return code
    return catalogue.drafted(code)


def choose_rulebook(catalogue: VersionCatalogue, code: str | None, day: date | None) -> Choice:
    """As `catalogue.choose`, but overlays that are named alone are added to the codes in force on `day`."""
    if code is None or not names_only_overlays(catalogue, code):
        return catalogue.choose(code, day)
    names = code.split("+")
    overlays = [catalogue.find(name) for name in names]
    advice = _WHAT_TO_TYPE.fill(base=overlays[0].header.overlay_on[0], code=code)
    try:
        parts, warning = catalogue.in_force(day)
    except RccheckError as error:
        raise RccheckError(error.text + advice) from None
    when = day or catalogue.today
    for overlay in overlays:
        if not fits(overlay, parts[0]):
            raise RccheckError(_DOES_NOT_FIT.fill(id=overlay.header.id, base=parts[0].header.id, day=when) + advice)
        parts = _with_overlay(parts, overlay)
    pinned_parts = [catalogue.find(name) for name in names if "@" in name]
    choice = catalogue.settle_versions(Choice(parts, warning), pinned_parts, named_parts=overlays)
    if not {overlay.header.id for overlay in overlays} <= {part.header.id for part in choice.parts}:
        raise RccheckError((choice.warning or NOTHING) + advice)
    return choice


def _with_overlay(parts: list[Published], overlay: Published) -> list[Published]:
    """The parts with this overlay in place of another version of the same rules, or else at the end."""
    for position, part in enumerate(parts):
        if part.lineage[0] in overlay.lineage or overlay.lineage[0] in part.lineage:
            return [*parts[:position], overlay, *parts[position + 1 :]]
    return [*parts, overlay]
