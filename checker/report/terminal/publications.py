"""Published versions as text and JSON."""

import json
from collections.abc import Sequence

from checker.audit.open_rulebook import open_rulebook, standalone_code
from checker.base.errors import RccheckError
from checker.base.text import COMMA, Text
from checker.report.model import words
from checker.report.model.page import Page, Piece, header_row
from checker.report.terminal.runs import format_time
from checker.rulebook.versions.added_overlays import fits_todays_edition
from checker.rulebook.versions.catalogue import VersionCatalogue
from checker.rulebook.versions.diff import diff
from checker.rulebook.versions.version import Version, pinned
from checker.store.library import Library
from checker.store.publications import Publication

_MOST_NAMES = 8
_STATES = {
    "withdrawn": (Text("withdrawn", "已撤回"), "red"),
    "current": (Text("current", "当前版本"), "bold green"),
    "pending": (Text("not yet in force", "尚未施行"), "yellow"),
    "superseded": (Text("superseded", "已被取代"), "dim"),
}


def _state_of(catalogue: VersionCatalogue, version: Version) -> str:
    if version.withdrawn:
        return "withdrawn"
    if version.in_force > catalogue.today:
        return "pending"
    if catalogue.current(version.id) is version:
        return "current"
    return "superseded"


def _in_force_from(version: Version) -> str:
    """Return the day as text. It is empty for a bundled edition that states none."""
    if version.by_office:
        return str(version.in_force)
    return str(version.published.header.in_force_from or "")


def write_history(page: Page, catalogue: VersionCatalogue, versions: Sequence[Version]) -> None:
    """Write a table of versions, with notes under each."""
    header = header_row(
        Text("version", "版本"),
        Text("state", "状态"),
        Text("in force", "施行日期"),
        Text("published", "发布时间"),
        Text("by", "发布人"),
    )
    rows = [_history_row(catalogue, version) for version in versions]
    notes = [_history_notes(catalogue, version) for version in versions]
    page.table([header, *rows], indent=0, below=[[], *notes])


def _history_row(catalogue: VersionCatalogue, version: Version) -> list[Piece]:
    state, style = _STATES[_state_of(catalogue, version)]
    if version.default and not version.withdrawn:
        state += words.bracketed(Text("default", "默认"))
    return [
        (pinned(version.published), "bold"),
        (state, style),
        _in_force_from(version),
        format_time(version.publication.at),
        version.publication.author,
    ]


def _history_notes(catalogue: VersionCatalogue, version: Version) -> list[Piece]:
    header = version.published.header
    notes: list[Piece] = []
    if version.publication.note:
        notes.append(version.publication.note)
    if header.built_on:
        bases = COMMA.join(f"{name}@{digest[:12]}" for name, digest in header.built_on.items())
        notes.append((Text("built on ", "依据 ") + bases, "dim"))
    if header.confirmed:
        names = COMMA.join(dict.fromkeys(record.by for record in header.confirmed.values()))
        wording = Text("rules confirmed by {by}: {n}", "经 {by} 核实的规则：{n} 条")
        notes.append((wording.fill(by=names, n=len(header.confirmed)), "dim"))
    withdrawal = version.withdrawn
    if withdrawal:
        wording = Text("withdrawn by {by}, {at}: {why}", "{by} 于 {at} 撤回：{why}")
        notes.append((wording.fill(by=withdrawal.author, at=format_time(withdrawal.at), why=withdrawal.note), "red"))
    elif catalogue.current(version.id) is version:
        notes += [(note, "yellow") for note in catalogue.outdated(version.published)]
    return notes


def history_json(catalogue: VersionCatalogue, versions: Sequence[Version]) -> str:
    listed = [_version_data(catalogue, version) for version in versions]
    return json.dumps({"schema": 1, "versions": listed}, ensure_ascii=False, default=lambda moment: moment.isoformat())


def _version_data(catalogue: VersionCatalogue, version: Version) -> dict[str, object]:
    withdrawn = None
    if version.withdrawn:
        withdrawn = version.withdrawn._asdict()
    return {
        "id": version.id,
        "digest": version.digest,
        "state": _state_of(catalogue, version),
        "bundled": not version.by_office,
        "default": version.default,
        "in_force_from": _in_force_from(version) or None,
        "built_on": version.published.header.built_on,
        **version.publication._asdict(),
        "withdrawn": withdrawn,
    }


def write_publication(page: Page, library: Library, publication: Publication) -> None:
    """Say what `rules publish` did, and how to use the version."""
    version, is_new, latest = publication
    name = pinned(version.published)
    if latest and latest.digest == version.digest:
        latest = None
    if not is_new:
        _write_already_published(page, name, latest)
        return
    wording = Text("Published {name}, in force from {day}.", "已发布 {name}，自 {day} 起施行。")
    page.line((wording.fill(name=name, day=version.in_force), "bold green"))
    if latest:
        _write_predecessor(page, library, latest, version)
    if version.default:
        usage = Text(
            "From that day it applies wherever no --code is given.", "自该日起，未指定 --code 时即采用此规则。"
        )
    else:
        parts = library.catalogue.with_draft(version.published).choose(None, None).parts
        code = "+".join(part.header.id for part in parts)
        if version.published.header.overlay_on and fits_todays_edition(library.catalogue, version.published):
            code = version.id
        usage = Text("Use it with: --code {code}", "使用方法：--code {code}").fill(code=code)
    page.line(usage)


def _write_already_published(page: Page, name: str, later: Version | None) -> None:
    wording = Text("These rules are {name} already. Nothing was done.", "这些规则已是 {name}，未作任何改动。")
    page.line((wording.fill(name=name), "bold"))
    if later:
        wording = Text(
            "{by} has published {later} since. To go back, withdraw that.",
            "此后 {by} 已发布 {later}。如需恢复，请撤回该版本。",
        )
        page.line((wording.fill(by=later.publication.author, later=pinned(later.published)), "yellow"))


def _write_predecessor(page: Page, library: Library, earlier: Version, version: Version) -> None:
    """Say how a version differs from the one before. This shows a colleague's change that it lacks, or a new base."""
    old = pinned(earlier.published)
    new = pinned(version.published)
    wording = Text("It follows {old} by {by}, {at}.", "上一版本为 {old}（{by}，{at}）。")
    page.line(wording.fill(old=old, by=earlier.publication.author, at=format_time(earlier.publication.at)))
    try:
        old_book = open_rulebook(library, standalone_code(earlier.published)).book
        new_book = open_rulebook(library, standalone_code(version.published)).book
    except RccheckError:
        return
    names = words.distinct(change.name for change in diff(old_book, new_book) if change.matters)
    if names:
        wording = Text(
            "They differ in {names}: rccheck rules diff {old} {new}",
            "二者在 {names} 上不同：rccheck rules diff {old} {new}",
        )
        page.line(wording.fill(names=words.first_few(names[:_MOST_NAMES], len(names)), old=old, new=new))
    for base, digest in version.published.header.built_on.items():
        old_digest = earlier.published.header.built_on.get(base, digest)
        if old_digest != digest:
            wording = Text(
                "Its base has moved from {id}@{was} to {id}@{now}.", "所依据的版本已由 {id}@{was} 改为 {id}@{now}。"
            )
            page.line((wording.fill(id=base, was=old_digest[:12], now=digest[:12]), "yellow"))


def write_withdrawal(page: Page, catalogue: VersionCatalogue, version: Version, new: bool, runs: Sequence[int]) -> None:
    """Say what `rules withdraw` did, and which rules and saved runs rest on the version."""
    if new:
        wording = Text("Withdrew {name}.", "已撤回 {name}。")
    else:
        wording = Text("{name} was withdrawn already.", "{name} 此前已撤回。")
    page.line((wording.fill(name=pinned(version.published)), "bold"))
    current = catalogue.current(version.id)
    if current:
        wording = Text("{id} now means {name}.", "{id} 现指 {name}。")
        page.line(wording.fill(id=version.id, name=pinned(current.published)))
    else:
        page.line(Text("{id} has no version in use.", "{id} 已没有可用的版本。").fill(id=version.id))
    dependents = [pinned(other) for other in catalogue.published if version.digest in other.header.built_on.values()]
    if dependents:
        page.line((Text("Still built on it: ", "仍以它为基础的规则：") + COMMA.join(dependents), "yellow"))
    if runs:
        page.line((Text("Saved runs that used it: ", "采用过它的验算记录：") + COMMA.join(runs), "yellow"))
