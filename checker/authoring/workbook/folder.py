"""A rule folder whose edition.yaml names a workbook. Its rule files are made afresh, in memory, at every reading."""

import os
from pathlib import Path
from typing import NamedTuple

from checker.audit.open_rulebook import open_rulebook
from checker.authoring.workbook.checks import CheckWriter
from checker.authoring.workbook.examples import examples_of
from checker.authoring.workbook.requirements import Requirement, RowReader
from checker.authoring.workbook.sheets import TypedStandard, read_standard
from checker.authoring.workbook.subjects import conditions_of
from checker.authoring.workbook.suggestions import near_titles
from checker.authoring.workbook.vocabulary import vocabulary
from checker.base.errors import RccheckError, fail
from checker.base.files import read_bytes
from checker.base.text import COMMA, Text
from checker.base.yamlio import LineError, dump_yaml, load_yaml
from checker.rulebook.edition import Document
from checker.rulebook.loading.bundled_files import EXAMPLES
from checker.rulebook.loading.errors import Faults
from checker.rulebook.loading.read_folders import HEADER_FILE, WORKBOOK, WORKBOOK_RULES, WrittenRule
from checker.rulebook.loading.safe_files import MOST_FILE_BYTES, Files, display_path
from checker.rulebook.rulebook import Rulebook
from checker.store.library import Library

_EXAMPLES_FILE = f"{EXAMPLES}/{WORKBOOK_RULES}"
_WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods", ".et")
_NO_ROWS = Text(
    "it holds no rule yet. Fill in a row below the grey examples, and save the file.",
    "其中还没有规定。请在灰色示例行的下方填写，并保存文件。",
)
_IS_OPEN = Text(
    "it seems to be open. Changes that are not saved were not read.",
    "此文件似乎仍处于打开状态，尚未保存的修改未予读取。",
)
_NOT_READ = Text("it was not read. The rules come from {name}.", "未予读取，规定取自 {name}。")
_TWO_SOURCES = Text(
    "it holds the rules of an earlier workbook. Delete it, or remove “workbook” from edition.yaml.",
    "其中是此前的工作簿生成的规则。请删除此文件，或删除 edition.yaml 中的“workbook”。",
)
_OWN_USE = Text(
    "“{use}” is taken as a use of your own. Schedules must have the same word in their column Use.",
    "“{use}”按本单位自定的用途处理，构件表的“用途”列须填写同样的词。",
)


class WorkbookRules(NamedTuple):
    """The files of the folder with those that its workbook stands for, and the workbook's rows."""

    files: Files
    requirements: list[Requirement]
    warnings: list[LineError]


def with_workbook_rules(library: Library, folder: Path, files: Files) -> WorkbookRules:
    """Raises every fault of the workbook in one error. The files that it returns make a folder with no workbook."""
    faults = Faults()
    with faults.gathering():
        header_file = display_path(folder, HEADER_FILE)
        head = WrittenRule(load_yaml(files[HEADER_FILE], header_file), header_file, 1)
        path = _workbook_path(folder, head, faults)
        for name in {WORKBOOK_RULES, _EXAMPLES_FILE} & files.keys():
            faults.add(LineError(display_path(folder, name), None, _TWO_SOURCES))
        book = _edition_under(library, head)
        standard = _read_workbook(path, faults)
        requirements = _read_requirements(standard, book, faults)
        if not (standard.rows or faults.errors):
            faults.add(LineError(path.as_posix(), None, _NO_ROWS))
        writer = CheckWriter(str(head.body.get("id")), book)
        by_id = _by_check_id(writer, requirements, faults)
        header = _header(head.body, standard)
        sections = writer.sections(str(header["name"]), by_id)

    examples: dict[str, Document] = {}
    for check_id, requirement in by_id.items():
        examples |= examples_of(check_id, requirement, writer)
    made = {
        HEADER_FILE: dump_yaml(header),
        WORKBOOK_RULES: dump_yaml(sections),
        _EXAMPLES_FILE: dump_yaml({EXAMPLES: examples}),
    }
    return WorkbookRules(files | made, requirements, faults.warnings)


def require_supported(lineage: tuple[str, ...]) -> None:
    """Raises an error unless a workbook can be an overlay on the edition with this lineage."""
    if set(lineage).isdisjoint(vocabulary().editions):
        raise fail(
            "A workbook adds to {editions} or one of its revisions, and not to {id}.",
            "工作簿只能附加于 {editions} 及其修订版，不能附加于 {id}。",
            editions=COMMA.join(vocabulary().editions),
            id=lineage[0],
        )


def _workbook_path(folder: Path, head: WrittenRule, faults: Faults) -> Path:
    """Also warns of whatever may hold newer work than the file that is read."""
    name = head.body[WORKBOOK]
    entries = os.listdir(folder)  # noqa: PTH208
    if name not in entries or (folder / name).is_symlink() or not (folder / name).is_file():
        why = Text("the workbook {name} is not a file in this folder.", "此文件夹中没有工作簿 {name}。")
        raise head.error(why.fill(name=name), (WORKBOOK,))
    for entry in sorted(entries):
        if entry in (f"~${name}", f".~lock.{name}#"):
            faults.warn(LineError(display_path(folder, name), None, _IS_OPEN))
        elif entry != name and entry.lower().endswith(_WORKBOOK_ENDINGS) and not entry.startswith(("~$", ".")):
            faults.warn(LineError(display_path(folder, entry), None, _NOT_READ.fill(name=name)))
    return folder / str(name)


def _edition_under(library: Library, head: WrittenRule) -> Rulebook:
    """The first edition that the folder is an overlay on."""
    bases = head.body.get("overlay_on")
    if not isinstance(bases, list) or not bases:
        raise head.error(Text("a workbook needs “overlay_on”.", "使用工作簿时须给出“overlay_on”。"), (WORKBOOK,))
    code = str(bases[0])
    pins = head.body.get("built_on")
    if isinstance(pins, dict) and code in pins:
        code = f"{code}@{pins[code]}"
    try:
        book = open_rulebook(library, code).book
        require_supported(book.editions[0].lineage)
    except RccheckError as error:
        raise head.error(error.text, ("overlay_on",)) from None
    if any(condition.field not in book.fields for condition in vocabulary().conditions.values()):
        why = Text("a workbook needs newer rules. Remove “built_on”.", "工作簿需要较新的规则，请删除“built_on”。")
        raise head.error(why, ("built_on",))
    return book


def _read_workbook(path: Path, faults: Faults) -> TypedStandard:
    try:
        return read_standard(read_bytes(path, MOST_FILE_BYTES), path.as_posix(), faults)
    except LineError:
        raise
    except RccheckError as error:
        if faults.errors:
            faults.raise_any()
        raise LineError(path.as_posix(), None, error.text) from None


def _read_requirements(standard: TypedStandard, book: Rulebook, faults: Faults) -> list[Requirement]:
    requirements = []
    reported_uses = set()
    for row in standard.rows:
        reader = RowReader(row, book)
        requirement = reader.read()
        for error in reader.errors:
            faults.add(error)
        if requirement is None:
            continue
        requirements.append(requirement)
        for use in requirement.own_uses:
            if use.values not in reported_uses:
                reported_uses.add(use.values)
                suggestion = near_titles(use.title.zh, conditions_of("use"))
                faults.warn(row.error("use", _OWN_USE.fill(use=use.title) + suggestion))
    return requirements


def _by_check_id(writer: CheckWriter, requirements: list[Requirement], faults: Faults) -> dict[str, Requirement]:
    by_id: dict[str, Requirement] = {}
    for check_id, requirement in zip(writer.check_ids(requirements), requirements, strict=True):
        if earlier := by_id.get(check_id):
            why = Text(
                "row {row} limits the same thing under the same clause. Keep one.", "与第 {row} 行重复，请只保留一行。"
            )
            faults.add(requirement.row.error("quantity", why.fill(row=earlier.row.number)))
        else:
            by_id[check_id] = requirement
    return by_id


def _header(written: Document, standard: TypedStandard) -> Document:
    """The header without its workbook. The name is the workbook's, unless edition.yaml gives one."""
    header = {key: value for key, value in written.items() if key != WORKBOOK}
    name = header.setdefault("name", standard.name or header.get("id"))
    header.setdefault("title", {"en": name, "zh": name})
    return header
