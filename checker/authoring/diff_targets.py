"""The two rulebooks of `rules diff`. Each may be a code or a rule folder."""

import os
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from checker.audit.open_rulebook import base_of, codes_without_and_with_draft, open_rulebook, standalone_code
from checker.authoring.read_folder import read_folder
from checker.base.errors import RccheckError, fail
from checker.base.text import Text
from checker.rulebook.loading.read_folders import HEADER_FILE
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.version import pinned
from checker.store.library import Library

_ALSO_A_FOLDER = Text(
    "{name} is read as the published rules. For the folder, write ./{name}",
    "{name} 按已发布的规则理解。如指文件夹，请写 ./{name}",
)


class DiffTargets(NamedTuple):
    """The two rulebooks to compare, and warnings about how their names were read."""

    before: Rulebook
    after: Rulebook
    warnings: list[Text]


def open_diff_targets(library: Library, first: str, second: str | None) -> DiffTargets:
    """Opens both rulebooks. Without `second`, `first` is compared with what came before it."""
    if second is None:
        before, after = _codes_for_single_name(library, first)
        return DiffTargets(_open_target(library, before), _open_target(library, after), [])
    names = (first, second)
    warnings = []
    for name in names:
        if _has_folder(name) and not _means_folder(library, name):
            warnings.append(_ALSO_A_FOLDER.fill(name=name))
    if library.draft and not any(_means_draft(library, name) for name in names):
        second = library.catalogue.drafted(second)
    return DiffTargets(_open_target(library, first, second), _open_target(library, second, first), warnings)


def _has_folder(name: str) -> bool:
    """Whether there is a rule folder of this name."""
    return os.path.exists(Path(name, HEADER_FILE))  # noqa: PTH110  (never raises)


def _means_folder(library: Library, name: str) -> bool:
    """A path means a folder. A bare name does so only if no published rules have it."""
    if "/" in name or "\\" in name:
        return True
    return _has_folder(name) and not library.catalogue.of(name.lower())


def _means_draft(library: Library, name: str) -> bool:
    return _means_folder(library, name) or library.catalogue.names_draft(name)


def _open_target(library: Library, name: str, other_side: str | None = None) -> Rulebook:
    """Opens a code or a folder, and leaves the library's draft as it was. A lone overlay gets its own edition."""
    original_draft = library.draft
    try:
        code = name
        if _means_folder(library, name):
            code = _use_folder(library, Path(name), other_side)
        first_part = library.catalogue.choose(code, None).parts[0]
        if first_part.header.overlay_on:
            code = f"{first_part.header.overlay_on[0]}+{code}"
        return open_rulebook(library, code).book
    finally:
        library.use(original_draft)


def _use_folder(library: Library, folder: Path, other_side: str | None) -> str:
    """Makes the folder the library's draft, and returns its code. Where it can, it joins the other side's parts."""
    library.use(read_folder(library, folder).draft)
    assert library.catalogue.draft is not None
    code = standalone_code(library.catalogue.draft)
    if other_side and not _means_folder(library, other_side):
        with suppress(RccheckError):
            code = library.catalogue.drafted(other_side)
    return code


def _codes_for_single_name(library: Library, name: str) -> tuple[str, str]:
    """A draft is compared with what it would replace, and a published version with its predecessor."""
    if _has_folder(name) or _means_folder(library, name):
        library.use(read_folder(library, Path(name)).draft)
        return codes_without_and_with_draft(library)
    part = library.catalogue.find(name)
    if part == library.catalogue.draft:
        return codes_without_and_with_draft(library)
    predecessor = _predecessor(library, part)
    if predecessor is None:
        raise fail("Name a second rulebook to compare {name} with.", "请再指定一个与 {name} 对比的规则库。", name=name)
    return pinned(predecessor), pinned(part)


def _predecessor(library: Library, part: Published) -> Published | None:
    """The version before this one, or else what it amends, or else the edition that it is an overlay on."""
    versions = [version.published for version in library.catalogue.history(part.header.id)]
    position = versions.index(part)
    if position > 0:
        return versions[position - 1]
    if base := base_of(library, part):
        return base
    if part.header.overlay_on:
        return library.catalogue.choose(standalone_code(part), None).parts[0]
    return None
