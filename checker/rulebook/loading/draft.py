"""An office's rule folder, resolved against the published versions that it builds on."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from pathlib import Path

from pydantic import ValidationError

from checker.base.errors import RccheckError, fail
from checker.base.text import NOTHING, Text
from checker.base.yamlio import LineError
from checker.rulebook.edition import Edition, Sections, document
from checker.rulebook.lint.runner import LintRunner
from checker.rulebook.loading.draft_bases import DraftBases
from checker.rulebook.loading.errors import Faults, FaultyRules
from checker.rulebook.loading.read_folders import COMMON, Folder, WrittenRule
from checker.rulebook.loading.resolve import CIRCULAR_EDITIONS, Resolver, load_common
from checker.rulebook.loading.safe_files import Files, check_scalars, display_path, read_files
from checker.rulebook.schema.edition_file import DRAFT, Header, WrittenHeader
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.catalogue import VersionCatalogue
from checker.rulebook.versions.confirmations import confirm
from checker.rulebook.versions.name_clashes import Stored, format_own_names, resolve_name_clashes
from checker.rulebook.versions.releases import Release
from checker.rulebook.versions.version import bundle_of

MOST_RULES = 5000
MOST_BASES = 12
# An amendment inherits these keys of the header: leaving one out must not change what a report says.
_INHERITED_HEADER_KEYS = ("ends_mandatory", "ends_mandatory_of", "not_covered", "notices", "method")
_BUILT_ON_EARLIER_RELEASE = Text(
    "these rules do not fit this release's ({fault}), so they are built on those of rccheck {release}.",
    "这些规则与当前发行版的规则不相容（{fault}），故以 rccheck {release} 的规则为基础。",
)


def rulebook_id(name: str) -> str:
    """Returns the name if it can be the id of an edition or overlay, and raises an error if not."""
    if not re.fullmatch(r"[a-z0-9][a-z0-9._-]{0,59}", name) or name == COMMON:
        raise fail(
            "“{id}” cannot be an id. Use small letters, digits and hyphens, as in office-2027.",
            "“{id}”不能用作代号。请使用小写字母、数字和连字符，如 office-2027。",
            id=name,
        )
    return name


@dataclass(frozen=True)
class Draft:
    """A rule folder that has been read without errors, and is not yet published."""

    edition: Edition  # as it would be published
    path: Path
    files: Files
    folder: Folder
    warnings: list[LineError]
    companies: list[list[Edition]]  # the rulebooks in which it has passed lint

    @cached_property
    def marked(self) -> Edition:
        """The edition as it is used. Its id and name say that it is a draft, so every output and saved run does."""
        header = self.edition.header
        head = self.edition.head | {"id": header.id + DRAFT, "name": f"{header.name} [DRAFT 草案]"}
        return Edition(head, self.edition.sections, self.edition.lineage)

    @property
    def published(self) -> Published:
        return self.marked.published


class Drafter:
    """Reads rule folders as drafts. `stored` gives a published version by its digest; `root` holds the common rules."""

    def __init__(self, catalogue: VersionCatalogue, stored: Stored, root: Path) -> None:
        self.catalogue = catalogue.with_draft(None)
        self.stored = stored
        self.root = root

    @cached_property
    def common(self) -> Edition:
        return load_common(self.root)

    def read(self, path: Path, files: Files | None = None, linted: bool = True) -> Draft:
        """Reads the folder at `path`; with `files`, as if it held those. Every fault is raised in one error.

        A folder that pins nothing and has faults is tried on the earlier releases, because it may date from one.
        """
        folder = Folder("")
        try:
            return self._read_into(folder, path, files, linted)
        except FaultyRules as faulty:
            if folder.header is None or folder.header.built_on or folder.unread:
                raise
            draft = self._read_on_earlier_release(path, files, linted, faulty.errors[0])
            if draft is None:
                raise
            return draft

    def _read_on_earlier_release(self, path: Path, files: Files | None, linted: bool, fault: LineError) -> Draft | None:
        """The draft on the newest earlier release that it fits, with `fault` as a warning. None if it fits none."""
        for release in reversed(self.catalogue.releases()):
            if bundle_of(release) == self.catalogue.installed:
                continue
            with suppress(FaultyRules):
                draft = self._read_into(Folder(""), path, files, linted, release)
                why = _BUILT_ON_EARLIER_RELEASE.fill(fault=fault.why, release=release.name)
                draft.warnings.append(LineError(fault.file, fault.line, why))
                return draft
        return None

    def _read_into(
        self, folder: Folder, path: Path, files: Files | None, linted: bool, release: Release | None = None
    ) -> Draft:
        """Fills the empty `folder`, and resolves it. With `release`, the product's rules are that release's."""
        faults = Faults()
        with faults.gathering():
            if files is None:
                files = read_files(path, faults)
            for name in sorted(files):
                file = display_path(path, name)
                subfolder, _, _ = name.rpartition("/")
                is_yaml = folder.read(file, files[name], faults, subfolder)
                if is_yaml:
                    check_scalars(file, files[name], faults)
            folder.header = folder.header or _partial_header(folder.head)
            if folder.header is None:
                faults.raise_any()
            bases = DraftBases(folder, self.catalogue, self.stored, lambda: self.common, faults, release)
            builder = _EditionBuilder(bases, faults)
            edition = builder.build(linted)
        return Draft(edition, path, files, folder, faults.warnings, builder.linted_rulebooks)


def _partial_header(head: WrittenRule | None) -> WrittenHeader | None:
    """Enough of a faulty header to go on and find the faults of the other files."""
    if head is None or {"amends", "overlay_on"}.isdisjoint(head.body):
        return None
    keys = ("id", "amends", "overlay_on", "repeals", "built_on", "whole", "lineage")
    kept = {key: head.body[key] for key in keys if key in head.body}
    try:
        return WrittenHeader.model_validate({"name": "", "title": NOTHING, **kept})
    except ValidationError:
        return None


class _EditionBuilder:
    """Makes the edition that a folder would be published as."""

    def __init__(self, bases: DraftBases, faults: Faults) -> None:
        self.bases = bases
        self.faults = faults
        self.folder = bases.folder
        self.header = bases.header
        self.head = bases.head
        self.linted_rulebooks: list[list[Edition]] = []

    def build(self, linted: bool) -> Edition:
        folder = self.folder
        header = self.header
        folder.id = self._valid_id()
        self._require_within_limits()
        if header.lineage and not header.whole:
            why = Text("“lineage” goes with “whole”. Remove it.", "“lineage”仅与“whole”同用，请删除。")
            raise self.head.error(why, ("lineage",))
        self.bases.keep_own_names()
        resolver = Resolver({folder.id: folder}, self.faults, self.bases.rules_of)
        sections = resolver.resolve_folder(folder)
        amended = None
        if not header.whole:
            for name in header.overlay_on:
                resolver.rules_of(name, self.head)  # it must exist, and it goes into `built_on`
            amended = self.bases.used.get(header.amends)
        ancestors = header.lineage
        if amended:
            self._require_can_amend(amended)
            ancestors = amended.lineage
        edition = Edition(document(self._published_header(sections, amended)), sections, (folder.id, *ancestors))
        if linted:
            self._lint(edition, LintRunner(folder, resolver.written[folder.id], resolver.broken, self.faults))
        return edition

    def _valid_id(self) -> str:
        try:
            return rulebook_id(self.header.id)
        except RccheckError as error:
            raise self.head.error(error.text, ("id",)) from None

    def _require_within_limits(self) -> None:
        rule_count = len(self.folder.confirmed) + sum(len(rules) for rules in self.folder.sections.values())
        if rule_count > MOST_RULES or len(self.header.overlay_on) > MOST_BASES:
            why = Text("the folder holds too many rules or bases.", "文件夹中的规则或所依据的版本过多。")
            raise self.head.error(why)

    def _require_can_amend(self, amended: Edition) -> None:
        if bool(amended.header.overlay_on) != bool(self.header.overlay_on):
            why = Text(
                "an amendment has “overlay_on” if what it amends is an overlay, and only then.",
                "仅当被修订者为附加规范时，才应（且必须）给出“overlay_on”。",
            )
            raise self.head.error(why, ("amends",))
        if self.folder.id in amended.lineage:
            raise self.head.error(CIRCULAR_EDITIONS, ("amends",))

    def _published_header(self, sections: Sections, amended: Edition | None) -> Header:
        """Also raises the evidence marks, in `sections`, of the rules that are confirmed."""
        header = self.header
        if header.confirmed and not header.whole:
            why = Text(
                "“confirmed” belongs in a rule file; use rules confirm.",
                "“confirmed”应写在规则文件中，请使用 rules confirm。",
            )
            self.faults.add(self.head.error(why, ("confirmed",)))
        earlier_records = amended.header.confirmed if amended else header.confirmed
        confirmed = confirm(sections, earlier_records, self.folder.confirmed, self.faults)
        # The product's own rules, exported, come back as they were.
        if header.whole or self.bases.is_exported_product():
            return header.published(confirmed=confirmed)
        inherited = {}
        for key in _INHERITED_HEADER_KEYS:
            if amended and key not in self.head.body:
                inherited[key] = getattr(amended.header, key)
        built_on = {name: self.bases.used[name].digest for name in sorted(self.bases.used)}
        own_names = format_own_names(self.bases.own_names)
        return header.published(**inherited, built_on=built_on, confirmed=confirmed, own_names=own_names)

    def _lint(self, edition: Edition, runner: LintRunner) -> None:
        """Lints the edition on each base that it names, and in the rulebook that it will be part of by default."""
        rulebooks = [[edition]]
        if self.header.overlay_on:
            rulebooks = [[self.bases.open_overlaid(name), edition] for name in self.header.overlay_on]
        rulebooks.append(self._default_rulebook(edition))
        resolved = [resolve_name_clashes(editions, self.bases.catalogue, self.bases.stored) for editions in rulebooks]
        self.linted_rulebooks = [list(editions) for editions in dict.fromkeys(resolved)]
        for editions in self.linted_rulebooks:
            runner.lint(editions, guarded=True)
        if not self.header.whole:
            runner.lint_references(edition.sections, chain.from_iterable(self.linted_rulebooks))

    def _default_rulebook(self, edition: Edition) -> list[Edition]:
        """The editions that are used with this one when no code or date is given."""
        try:
            parts = self.bases.catalogue.with_draft(edition.published).choose(None, None).parts
        except RccheckError as error:
            raise self.head.error(error.text) from None
        editions = []
        for part in parts:
            if part == edition.published:
                editions.append(edition)
            else:
                editions.append(self.bases.stored(part.digest))
        return editions
