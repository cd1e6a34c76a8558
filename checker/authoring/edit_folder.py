"""Making a rule folder, and adding to it: a rule to edit, or a confirmation."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from checker.authoring.read_folder import read_folder
from checker.base.binary import cannot_write, write_bytes
from checker.base.errors import RccheckError, did_you_mean, fail
from checker.base.text import COMMA, Lang, Text
from checker.base.yamlio import dump_yaml, load_yaml
from checker.rulebook.edition import NOT_RULES, SECTIONS, Document
from checker.rulebook.loading.bundled_files import TABLES
from checker.rulebook.loading.draft import Draft, rulebook_id
from checker.rulebook.loading.errors import Faults
from checker.rulebook.loading.read_folders import CONFIRMED, HEADER_FILE, WORKBOOK
from checker.rulebook.loading.resolve import CITED_SECTIONS
from checker.rulebook.loading.safe_files import display_path, read_files
from checker.rulebook.loading.write_folder import new_files, schema_line, write_folder
from checker.rulebook.schema.base import NO_CLAUSE
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.catalogue import VersionCatalogue
from checker.rulebook.versions.confirmations import rule_digest
from checker.rulebook.versions.diff import marks
from checker.rulebook.versions.version import fits
from checker.store.library import Library

Key = tuple[str, str]  # a section and a name
_CONFIRMED_FILE = f"{CONFIRMED}.yaml"
_WORKBOOK_FILE = "rules.xlsx"
_COPIED = Text(
    "# A copy to edit. Give it the clause of your notice, and an evidence mark that holds for what you write.\n",
    "# 供修改的副本。请改为修订文件的条文号，并按实际核对情况填写 evidence。\n",
)


def create_folder(
    library: Library, name: str, amends: str | None, overlay: bool, on: str | None, folder: Path, lang: Lang
) -> None:
    """Writes a new rule folder. An overlay without `on` is for the default edition."""
    catalogue = library.catalogue
    _require_free_id(catalogue, name)
    if on and (amends or not overlay):
        raise fail("Write either --amends BASE or --overlay BASE.", "请写成 --amends 代号 或 --overlay 代号 之一。")
    if overlay:
        files = new_files(name, None, [_edition_for_overlay(catalogue, on or amends)], folder, lang)
    elif amends:
        base = catalogue.find(amends)
        files = new_files(name, base, _editions_under(catalogue, base), folder, lang)
    else:
        files = new_files(name, None, [], folder, lang, _released_common(library))
    write_folder(folder, files)


def create_workbook_folder(library: Library, name: str, on: str | None, folder: Path, lang: Lang) -> Path:
    """Writes an overlay whose rules are the rows of a workbook, and returns the workbook's path.

    It pins no version, because the words of a workbook stand for the rules of the installed release.
    """
    from checker.authoring.workbook.folder import require_supported
    from checker.authoring.workbook.template import new_workbook

    _require_free_id(library.catalogue, name)
    edition = _edition_for_overlay(library.catalogue, on)
    require_supported(edition.lineage)
    workbook = new_workbook(f"rccheck rules publish {folder}", lang)
    header = {"id": name, "overlay_on": [edition.header.id], WORKBOOK: _WORKBOOK_FILE}
    write_folder(folder, {HEADER_FILE: schema_line("edition") + dump_yaml(header)})
    write_bytes(folder / _WORKBOOK_FILE, workbook)
    return folder / _WORKBOOK_FILE


def _require_free_id(catalogue: VersionCatalogue, name: str) -> None:
    if catalogue.of(rulebook_id(name)):
        raise fail(
            "{id} exists. Choose another id; or, for a new version of your own, edit its folder. "
            "rccheck rules export {id} gives it back.",
            "{id} 已存在。请另取代号；如需修改本单位的规则，请编辑其文件夹（可用 rccheck rules export {id} 取回）。",
            id=name,
        )


def _edition_for_overlay(catalogue: VersionCatalogue, asked: str | None) -> Published:
    if asked:
        edition = catalogue.find(asked)
    else:
        edition = catalogue.choose(None, None).parts[0]
    if edition.header.overlay_on:
        raise fail(
            "{id} is an overlay itself. Name an edition.", "{id} 本身是附加规范，请指定规范版本。", id=edition.header.id
        )
    return edition


def _editions_under(catalogue: VersionCatalogue, base: Published) -> list[Published]:
    """For an overlay: the editions that it names, and the default edition if it fits. For an edition: none."""
    if not base.header.overlay_on:
        return []
    editions = [catalogue.find(name) for name in base.header.overlay_on]
    with suppress(RccheckError):
        default = catalogue.choose(None, None).parts[0]
        if default not in editions and fits(base, default):
            editions.append(default)
    return editions


def _released_common(library: Library) -> str:
    """The digest of the common rules, if a release keeps them; only then can a folder pin them."""
    released = [release.common_digest for release in library.catalogue.releases()]
    if released and library.drafter.common.digest in released:
        return library.drafter.common.digest
    return ""


def read_without_lint(library: Library, folder: Path, skipped_file: str = "") -> Draft:
    """Reads a draft that is still being written."""
    return read_folder(library, folder, linted=False, skipped_file=skipped_file).draft


def available_rules(library: Library, draft: Draft) -> dict[Key, Document]:
    """The draft's rules, laid over those of the first edition that it is an overlay on."""
    header = draft.edition.header
    editions = [draft.edition]
    if header.overlay_on:
        code = header.overlay_on[0]
        if code in header.built_on:
            code = f"{code}@{header.built_on[code]}"
        editions.insert(0, library.edition(library.catalogue.find(code).digest))
    rules: dict[Key, Document] = {}
    for edition in editions:
        for section, bodies in edition.sections.items():
            if section not in NOT_RULES:
                rules |= {(section, name): body for name, body in bodies.items()}
    return rules


def _find_rule(asked: str, rules: Mapping[Key, Document], is_preferred: Callable[[Key], bool] | None = None) -> Key:
    """The rule that NAME or SECTION.NAME means. Among several, headers come last, and the preferred first."""
    matches = [(section, name) for section, name in rules if asked in (name, f"{section}.{name}")]
    if not matches:
        why = Text("There is no rule “{name}” here.", "此处没有名为“{name}”的规则。").fill(name=asked)
        raise RccheckError(why + did_you_mean(asked, (name for _, name in rules)))
    matches = [(section, name) for section, name in matches if section != "headers"] or matches
    if is_preferred:
        matches = [key for key in matches if is_preferred(key)] or matches
    if len(matches) > 1:
        raise fail(
            "Several rules are called {name}. Write one of: {names}.",
            "有多条规则名为 {name}，请写明：{names}。",
            name=asked,
            names=COMMA.join(".".join(key) for key in matches),
        )
    return matches[0]


def editable_copy(draft: Draft, key: Key, body: Document) -> Document:
    """A rule as the draft must state it, with its title and citation first."""
    section, _ = key
    kept = {word: value for word, value in body.items() if word not in ("topic", "taken_from")}
    if section in CITED_SECTIONS:
        kept.setdefault("clause", NO_CLAUSE)
    copy: Document = {word: kept[word] for word in ("title", "clause", "evidence") if word in kept}
    copy |= kept
    if _must_say_replaces(draft, key):
        copy["replaces"] = True
    return copy


def _must_say_replaces(draft: Draft, key: Key) -> bool:
    section, name = key
    if name not in draft.edition.sections[section]:
        # It is the rule of the edition under this overlay. A check may be in both, and the stricter governs.
        return section != "checks"
    # In an amendment without a pin, a rule that does not say so may be taken for the office's own.
    header = draft.folder.header
    return bool(header and header.amends and not header.built_on)


def write_file(path: Path, text: str) -> None:
    """Writes one file of a rule folder, making its subfolder if needed."""
    try:
        path.parent.mkdir(exist_ok=True)
    except OSError as error:
        raise cannot_write(path, error) from None
    write_bytes(path, text.encode())


def copy_rules(library: Library, folder: Path, names: Sequence[str], lang: Lang) -> list[str]:
    """Writes each rule into a file of its own, and returns the paths. Nothing is written if a name is refused."""
    draft = read_without_lint(library, folder)
    rules = available_rules(library, draft)
    files = {}
    for asked in names:
        section, name = _find_rule(asked, rules)
        body = editable_copy(draft, (section, name), rules[section, name])
        if section == TABLES:
            file = f"{TABLES}/{name}.yaml"
            text = schema_line("table") + _COPIED(lang) + dump_yaml(body)
        else:
            file = f"{section}-{name}.yaml"
            text = schema_line("rules") + _COPIED(lang) + dump_yaml({section: {name: body}})
        if written := draft.folder.sections[section].get(name):
            raise _already_there(name, written.file)
        if (folder / file).exists():
            raise _already_there(name, display_path(folder, file))
        files[file] = text
    for file, text in files.items():
        write_file(folder / file, text)
    return [display_path(folder, file) for file in files]


def _already_there(name: str, file: str) -> RccheckError:
    return fail(
        "{name} is in {file} already. Edit it there.", "{name} 已在 {file} 中，请直接修改。", name=name, file=file
    )


def confirm_rules(library: Library, folder: Path, names: Sequence[str], by: str, against: str) -> list[Key]:
    """Records that `by` compared these rules, as the draft now has them, with the printed code."""
    draft = read_without_lint(library, folder, skipped_file=_CONFIRMED_FILE)
    rules = available_rules(library, draft)

    def has_weak_evidence(key: Key) -> bool:
        section, _ = key
        rule = SECTIONS[section].model_validate(rules[key])
        return any(mark != "text" for mark in marks(rule))

    keys = [_find_rule(asked, rules, has_weak_evidence) for asked in names]
    for section, name in keys:
        if name not in draft.edition.sections[section]:
            raise fail(
                "{name} is the edition's rule. Confirm it in an amendment, not an overlay.",
                "{name} 是所附加版本的规则，应在修订（而非附加规范）中核实。",
                name=name,
            )
        if not has_weak_evidence((section, name)):
            raise fail("{name} has no evidence mark to raise.", "{name} 没有需要核实的证据等级。", name=name)
    records = _read_confirmations(folder)
    today = library.catalogue.today.isoformat()
    for key in keys:
        records[".".join(key)] = {"by": by, "date": today, "against": against, "rule": rule_digest(rules[key])}
    write_file(folder / _CONFIRMED_FILE, schema_line("rules") + dump_yaml({CONFIRMED: records}))
    return keys


def _read_confirmations(folder: Path) -> Document:
    """The records in confirmed.yaml. The file will be rewritten, so it must hold nothing else."""
    file = display_path(folder, _CONFIRMED_FILE)
    text = read_files(folder, Faults()).get(_CONFIRMED_FILE, "")
    content = load_yaml(text, file)
    if not content:
        return {}
    if not isinstance(content, dict) or list(content) != [CONFIRMED] or not isinstance(content[CONFIRMED], dict):
        raise fail("{file} holds something else. Rename it.", "{file} 中含有其他内容，请改名。", file=file)
    return dict(content[CONFIRMED])
