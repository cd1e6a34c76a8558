"""Which edition and overlays a code, a date or the default stands for, and what the user should know about them."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from checker.base.errors import RccheckError, fail
from checker.base.text import COMMA, SENTENCES, Text
from checker.rulebook.versions.by_date import Choice, Published, by_date
from checker.rulebook.versions.index import VersionIndex
from checker.rulebook.versions.version import SHORT, Version, fits, pinned

_IS_DRAFT = Text(
    "DRAFT RULES: {id} is not published. Do not sign on these results.",
    "草案规则：{id} 尚未发布，本结果不得作为签署依据。",
)
_NOT_YET_IN_FORCE = Text("{name} is not in force until {day}.", "{name} 自 {day} 起方才施行。")
_HIDES_PRODUCT_RULES = Text(
    "{id} is the office's own. The product has rules of that id too: {other}.",
    "{id} 为本单位发布的规则；产品自带的同名规则为 {other}。",
)
_NOT_FOR_THIS_EDITION = Text(
    "The office's {ids} is not for this edition, and is not applied.",
    "本单位的 {ids} 不适用于该版本，未予采用。",
)
_NOT_TESTED = Text("{id} was not tested on {base} when it was published.", "{id} 发布时未在 {base} 上测试过。")
_OLDER_OVERLAY = Text(
    "{old} is used, because it came with {base}. The version in use is now {new}.",
    "现采用与 {base} 同时发行的 {old}。现行版本为 {new}。",
)
_OVERLAY_LEFT_OUT = Text(
    "{id} is in force but is not applied, because it is newer than {base}.",
    "{id} 现行有效，但其规则晚于 {base} 发行，未予采用。",
)
_OLDER_BASE = Text(
    "{id} stays on {old}, on which it was built. The version in use is now {new}; see rccheck rules diff {old} {new}.",
    "{id} 仍以编制时的 {old} 为基础。现行版本为 {new}，差异见 rccheck rules diff {old} {new}。",
)


class VersionCatalogue(VersionIndex):
    """Chooses the parts of a rulebook. In every list of parts the edition comes first, and then its overlays."""

    def with_draft(self, draft: Published | None) -> "VersionCatalogue":
        return replace(self, draft=draft)

    def choose(self, code: str | None, day: date | None) -> Choice:
        """The parts that `code` names, or those in force on `day`. With neither, those in force today."""
        if code is not None and day is not None:
            raise fail("Give a code or a date, not both.", "规范与日期只能指定其一。")
        if code is None:
            return self.settle_versions(self.in_force(day), pinned_parts=[], named_parts=[])
        names = code.split("+")
        distinct = {part.digest: part for part in map(self.find, names)}
        parts = _edition_first(distinct.values())
        pinned_parts = [self.find(name) for name in names if "@" in name]
        return self.settle_versions(Choice(parts), pinned_parts, named_parts=parts)

    def settle_versions(self, choice: Choice, pinned_parts: list[Published], named_parts: list[Published]) -> Choice:
        """The same parts in the versions that go together, with all the notes on them."""
        parts, warning = choice
        named = parts[0] in named_parts
        if parts[0] not in pinned_parts:
            parts = self._on_required_edition(parts, pinned_parts)
        parts, release_notes = self._match_overlays_to_release(parts, pinned_parts, named)
        notes = [warning, *release_notes]
        for part in parts:
            notes += self._notes_on(part, parts[0], named or part in named_parts)
        distinct_notes = dict.fromkeys(filter(None, notes))
        return Choice(parts, SENTENCES.join(distinct_notes) or None)

    def applied(self, parts: list[Published]) -> list[Published]:
        """The parts of a rulebook once the draft is put in."""
        parts = self._insert_draft(parts, forced=False)
        parts = self._on_required_edition(parts, pinned_parts=[])
        parts, _ = self._match_overlays_to_release(parts, pinned_parts=[], named=True)
        return parts

    def names_draft(self, code: str) -> bool:
        """Whether one of the parts of `code` is the draft."""
        return self.draft is not None and self.draft in map(self.find, code.split("+"))

    def drafted(self, code: str, apply: bool = True) -> str:
        """`code` with the draft under its full name. With `apply`, it is put in even if `code` does not name it."""
        asked = {name.strip(): self.find(name) for name in code.split("+")}
        parts = _edition_first(asked.values())
        if self.draft and apply and self.draft not in parts:
            parts = self._insert_draft(parts, forced=False)
        names_as_typed = {part.digest: name for name, part in asked.items() if part != self.draft}
        return "+".join(names_as_typed.get(part.digest, part.header.id) for part in parts)

    def outdated(self, part: Published, edition: Published | None = None, depth: int = 0) -> list[Text]:
        """A note for each version that `part` builds on, directly or not, that has since been replaced or withdrawn.

        `edition` is the edition that an overlay is used with.
        """
        notes = []
        for name, digest in part.header.built_on.items():
            is_chosen_edition = edition is not None and edition.digest == digest
            if name in part.header.overlay_on and edition and not is_chosen_edition:
                continue
            base = self.by_digest(digest)
            if base and base.withdrawal and not is_chosen_edition:
                notes.append(base.withdrawal)
            current = self.current(name)
            if current and current.digest != digest:
                old = f"{name}@{digest[:SHORT]}"
                notes.append(_OLDER_BASE.fill(id=part.header.id, old=old, new=pinned(current.published)))
            if base and name == part.header.amends and depth < len(self.versions):
                notes += self.outdated(base.published, None, depth + 1)
        return notes

    def in_force(self, day: date | None) -> Choice:
        """The parts in force on `day`, or today, with any draft.

        An office's rules take part only where it has made them the default, and then in place of what they amend.
        """
        office_defaults = self._office_defaults(day or self.today)
        amended: set[str] = set()
        for version in office_defaults:
            amended.update(version.published.lineage[1:])
        installed = [version for version in self.versions if version.installed]
        installed.sort(key=lambda version: version.id)  # the order of overlays must not follow the database's history
        candidates = {version.id: version for version in installed + office_defaults if version.id not in amended}
        try:
            choice = by_date([_as_dated(version) for version in candidates.values()], day, self.today)
        except RccheckError:
            if self.draft is None or day is not None:
                raise
            choice = Choice([])  # the draft decides
        parts = [candidates[part.header.id].published for part in choice.parts]
        warning = choice.warning
        unused = [
            version.id for version in office_defaults if version.id in candidates and version.published not in parts
        ]
        if unused:
            note = _NOT_FOR_THIS_EDITION.fill(ids=COMMA.join(unused))
            warning = SENTENCES.join(filter(None, [warning, note]))
        if self.draft:
            parts = self._insert_draft(parts, forced=day is None)
        return Choice(parts, warning)

    def _office_defaults(self, day: date) -> list[Version]:
        """The office's latest version of each id on that day, where it is a default and is still in force."""
        latest = {}
        for version in self.versions:
            if version.by_office and not version.withdrawn and version.in_force <= day:
                latest[version.id] = version
        defaults = []
        for version in latest.values():
            last_day = version.published.header.in_force_until or date.max
            if version.default and day <= last_day:
                defaults.append(version)
        return defaults

    def _insert_draft(self, parts: list[Published], forced: bool) -> list[Published]:
        """Puts the draft in place of what it amends, or adds it as an overlay.

        If it does not suit the edition, that is an error. With `forced`, the parts that do not suit it are dropped.
        """
        draft = self.draft
        assert draft is not None
        is_overlay = bool(draft.header.overlay_on)
        suits = bool(parts) and _suits(draft, parts[0])
        if not is_overlay:
            edition = draft
        elif suits:
            edition = parts[0]
        else:
            edition = self.find(draft.header.overlay_on[0])
        if not suits and not forced:
            raise fail(
                "The draft {draft} is not for {code}. Leave out --code and --date, or name the draft in --code.",
                "草案 {draft} 不适用于 {code}。请去掉 --code 和 --date，或在 --code 中写明该草案。",
                draft=draft.lineage[0],
                code=parts[0].header.id,
            )
        chosen = [edition]
        for overlay in parts[1:]:
            is_replaced = overlay.lineage[0] in draft.lineage
            if not is_replaced and (suits or fits(overlay, edition)):
                chosen.append(overlay)
        if is_overlay:
            chosen.append(draft)
        return chosen

    def _match_overlays_to_release(
        self, parts: list[Published], pinned_parts: list[Published], named: bool
    ) -> tuple[list[Published], list[Text]]:
        """The product's overlays need the fields of their own release, so they follow the edition's version.

        One that came only later is left out, unless the user `named` it. `pinned_parts` stay as they are.
        Returns the parts, and notes on what was changed.
        """
        edition, *overlays = parts
        if not overlays:
            return parts, []
        root = self.root(edition)
        if root is None:
            return parts, []
        bundle = self.last_bundle([root])
        if bundle is None:
            return parts, []
        chosen = [edition]
        notes = []
        for overlay in overlays:
            name = overlay.header.id
            if overlay in pinned_parts or not self.is_bundled(overlay) or bundle.get(name) == overlay:
                chosen.append(overlay)
            elif name in bundle:
                chosen.append(bundle[name])
                notes.append(_OLDER_OVERLAY.fill(old=pinned(bundle[name]), base=pinned(root), new=pinned(overlay)))
            elif named:
                chosen.append(overlay)
                notes.append(_NOT_TESTED.fill(id=name, base=pinned(root)))
            else:
                notes.append(_OVERLAY_LEFT_OUT.fill(id=name, base=pinned(root)))
        return chosen, notes

    def _on_required_edition(self, parts: list[Published], pinned_parts: list[Published]) -> list[Published]:
        """The same parts, with the version of the edition that the overlays need.

        An office's overlay stays on the version that it was published on.
        So does one of the product's that is named by its digest.
        """
        edition, *overlays = parts
        if base := self._base_of_office_overlays(edition.header.id, overlays):
            return [base, *overlays]
        pinned_overlays = [overlay for overlay in overlays if overlay in pinned_parts and self.is_bundled(overlay)]
        if pinned_overlays and self.is_bundled(edition):
            bundle = self.last_bundle(pinned_overlays) or {}
            return [bundle.get(edition.header.id, edition), *overlays]
        return parts

    def _base_of_office_overlays(self, edition_id: str, overlays: list[Published]) -> Published | None:
        """The version of the edition that the overlays were built on. None if they pin none that is known."""
        digests = {overlay.header.built_on.get(edition_id, "") for overlay in overlays}
        bases = [version.published for version in map(self.by_digest, sorted(digests)) if version]
        if not bases:
            return None
        if len(bases) > 1:
            raise fail(
                "These overlays were built on different versions of {id}. Choose one with --code: {names}.",
                "这些附加规范所依据的 {id} 版本不同，请在 --code 中指定其一：{names}。",
                id=edition_id,
                names=COMMA.join(map(pinned, bases)),
            )
        return bases[0]

    def _notes_on(self, part: Published, edition: Published, named: bool) -> list[Text]:
        """What the user should know about one part of the rulebook that `edition` heads."""
        header = part.header
        notes = []
        if header.is_draft:
            notes.append(_IS_DRAFT.fill(id=part.lineage[0]))
        elif version := self.by_digest(part.digest):
            notes += self._notes_on_state(version, named)
        if header.overlay_on and header.built_on and header.built_on.get(edition.header.id) != edition.digest:
            notes.append(_NOT_TESTED.fill(id=header.id, base=pinned(edition)))
        return notes + self.outdated(part, edition)

    def _notes_on_state(self, version: Version, named: bool) -> list[Text]:
        """Says if a version is withdrawn, is not yet in force, or hides the product's rules of the same id."""
        notes = []
        if version.withdrawal:
            notes.append(version.withdrawal)
        elif named and version.in_force > self.today:
            notes.append(_NOT_YET_IN_FORCE.fill(name=pinned(version.published), day=version.in_force))
        installed = [other for other in self.of(version.id) if other.installed]
        if version.by_office and installed:
            notes.append(_HIDES_PRODUCT_RULES.fill(id=version.id, other=pinned(installed[0].published)))
        return notes


def _edition_first(parts: Iterable[Published]) -> list[Published]:
    return sorted(parts, key=lambda part: bool(part.header.overlay_on))


def _suits(draft: Published, edition: Published) -> bool:
    """Whether the draft is an overlay for this edition, or can stand in its place."""
    if draft.header.overlay_on:
        return fits(draft, edition)
    return edition.lineage[0] in draft.lineage


def _as_dated(version: Version) -> Published:
    """The version as `by_date` must see it. An office's takes its first day from its publication."""
    if not version.by_office:
        return version.published
    header = version.published.header.model_copy(update={"by_date": True, "in_force_from": version.in_force})
    return version.published._replace(header=header)
