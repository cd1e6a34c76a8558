"""Writes a rule folder: the start of a new draft, or a published version."""

import json
import os
import re
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import get_args

from checker.base.binary import cannot_write
from checker.base.bundled import data_root
from checker.base.errors import fail
from checker.base.text import Lang, Text
from checker.base.yamlio import dump_yaml
from checker.rulebook.edition import Document, Edition
from checker.rulebook.loading.bundled_files import EXAMPLES, TABLES
from checker.rulebook.loading.read_folders import COMMON, CONFIRMED, HEADER_FILE
from checker.rulebook.loading.safe_files import Files
from checker.rulebook.schema.json_schema import Kind, json_schema
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.version import SHORT

_PLAIN_NAME = re.compile(rf"(?:{TABLES}/|{EXAMPLES}/)?[^/\\:\x00-\x1f]+\.yaml")
_EXAMPLES_FILE = f"{EXAMPLES}/examples.yaml"
_HEADER_COMMENTS = {
    "name": Text("How a report cites these rules. Change it to suit.", "报告中引用的名称，请按需修改。"),
    "built_on": Text(
        "The version that these rules rest on. An upgrade of rccheck does not move it; removing this key does.",
        "所依据的版本。升级 rccheck 不会改变它；删除此项即改用现行版本。",
    ),
    "more": Text(
        "Add where they apply:\n# in_force_from: 2027-01-01\n# repeals: [checks.NAME]",
        "需要时添加：\n# in_force_from: 2027-01-01\n# repeals: [checks.名称]",
    ),
}
_RULES_COMMENT = Text(
    "# Write only the rules that are new or changed. To start from an existing one: rccheck rules copy {folder} NAME\n"
    "# This shows the form of a check. Remove the # signs, keeping the indents, and make it yours.",
    "# 只写新增或修改的规则。如需在现有规则上修改：rccheck rules copy {folder} 名称\n"
    "# 以下为验算项的格式示例。删去行首的 #（保留缩进）后改写即可。",
)
_RULES_FORM = Text(
    """
#checks:
#  NAME:
#    title: {en: Its title, zh: 名称}
#    clause: "1.2.3"
#    evidence: text    # if you read the clause itself; else secondary, one report or recalled
#    force: shall      # or mandatory, or should
#    unit: mm
#    asked_by: [FIELD] # skipped unless one of these columns is filled
#    require: FIELD >= 100 mm
""",
    """
#checks:
#  NAME:
#    title: {en: Its title, zh: 名称}
#    clause: "1.2.3"
#    evidence: text    # 已核对条文原文；否则写 secondary、one report 或 recalled
#    force: shall      # mandatory 强制性，shall 应，should 宜
#    unit: mm
#    asked_by: [FIELD] # 这些输入项均未填写时不作验算
#    require: FIELD >= 100 mm
""",
)
_EXAMPLES_COMMENT = Text(
    "# Each new or changed rule needs an example. Work its answer from the clause, never with rccheck.",
    "# 新增或修改的规则都须有算例。答案应按条文独立算得，不得取自 rccheck 的结果。",
)
_EXAMPLES_FORM = """
#examples:
#  too small:
#    source: "1.2.3: 90 < 100"
#    member: {FIELD: 90}
#    checks:
#      NAME: {status: fail, demand: 100, capacity: 90}
"""


def schema_line(kind: Kind, in_subfolder: bool = False) -> str:
    """The first line of a file, which tells an editor where its JSON Schema is."""
    path = f".schema/{kind}.json"
    if in_subfolder or kind == "table":
        path = f"../{path}"
    return f"# yaml-language-server: $schema={path}\n"


def new_files(
    name: str, amends: Published | None, overlay_on: list[Published], folder: Path, lang: Lang, common: str = ""
) -> Files:
    """The files of a new draft: an amendment, an overlay, both, or with neither a new code.

    `common` is the digest of the common rules that a new code pins.
    """
    header_text = schema_line("edition")
    for key, value in _new_header(name, amends, overlay_on, common).items():
        if key in _HEADER_COMMENTS:
            header_text += f"# {_HEADER_COMMENTS[key](lang)}\n"
        header_text += dump_yaml({key: value})
    header_text += f"# {_HEADER_COMMENTS['more'](lang)}\n"
    folder_on_one_line = " ".join(folder.as_posix().split())
    rules_text = _RULES_COMMENT.fill(folder=folder_on_one_line) + _RULES_FORM
    return {
        HEADER_FILE: header_text,
        "rules.yaml": schema_line("rules") + rules_text(lang),
        _EXAMPLES_FILE: schema_line("rules", in_subfolder=True) + _EXAMPLES_COMMENT(lang) + _EXAMPLES_FORM,
    }


def _new_header(name: str, amends: Published | None, overlay_on: list[Published], common: str) -> Document:
    head: Document = {"id": name, "name": name, "title": {"en": name, "zh": name}}
    built_on = {}
    if amends:
        title = amends.header.title + Text(f", as amended by {name}", f"（经 {name} 修订）")
        head["name"] = f"{amends.header.name}, {name}"  # its inherited clauses are cited under this name too
        head["title"] = vars(title)
        head["amends"] = amends.header.id
        built_on[amends.header.id] = amends.digest[:SHORT]
    if overlay_on:
        head["overlay_on"] = [edition.header.id for edition in overlay_on]
    for edition in overlay_on:
        built_on[edition.header.id] = edition.digest[:SHORT]
    if common:
        built_on[COMMON] = common[:SHORT]
    if built_on:
        head["built_on"] = built_on
    return head


def _section_files(head: Document, sections: Mapping[str, Mapping[str, Document]]) -> Files:
    """The header, and one file for each section, since the order of the rules is part of a version."""
    files = {HEADER_FILE: schema_line("edition") + dump_yaml(head)}
    for section, rules in sections.items():
        if not rules:
            continue
        bodies = dict(rules)
        if section != CONFIRMED:  # a rule without a topic would take the name of its file
            bodies = {name: {"topic": ""} | body for name, body in rules.items()}
        text = dump_yaml({section: bodies})
        if section == EXAMPLES:
            files[_EXAMPLES_FILE] = schema_line("rules", in_subfolder=True) + text
        else:
            files[f"{section}.yaml"] = schema_line("rules") + text
    return files


def whole_files(edition: Edition) -> Files:
    """Files that hold every rule, and so need no other version."""
    head = edition.head | {"whole": True, "lineage": list(edition.lineage[1:])}
    return _section_files(head, edition.sections)


def amending_files(edition: Edition, base: Edition | None) -> Files:
    """Files that hold only what differs from `base`."""
    sections = {}
    for section, rules in edition.sections.items():
        inherited = {}
        if base and section != EXAMPLES:
            inherited = base.sections.get(section, {})
        sections[section] = {name: body for name, body in rules.items() if inherited.get(name) != body}
    head = dict(edition.head)
    sections[CONFIRMED] = head.pop(CONFIRMED, {})
    return _section_files(head, sections)


def write_folder(folder: Path, files: Files) -> None:
    """Writes the files and the JSON Schemas, all or nothing. It never overwrites anything."""
    target = Path(os.path.realpath(folder))
    _refuse_product_folder(target, folder)
    for name in files:
        if not _PLAIN_NAME.fullmatch(name):
            raise fail(
                "“{name}” cannot be a file of a rule folder.", "“{name}”不能作为规则文件夹中的文件名。", name=name
            )
    schemas = {f".schema/{kind}.json": json.dumps(json_schema(kind), ensure_ascii=False) for kind in get_args(Kind)}
    staging = target.parent / f".rccheck-{os.getpid()}.part"
    try:
        if target.exists() and (not target.is_dir() or any(target.iterdir())):
            raise fail(
                "{path} exists, and may hold your work. Choose another with -o.",
                "{path} 已存在，可能含有您的文件。请用 -o 另选位置。",
                path=folder,
            )
        for name, text in (files | schemas).items():
            (staging / name).parent.mkdir(parents=True, exist_ok=True)
            (staging / name).write_text(text, encoding="utf-8", newline="")
        _move_into_place(staging, target)
    except OSError as error:
        raise cannot_write(folder, error) from None
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _refuse_product_folder(target: Path, as_typed: Path) -> None:
    product_folders = (Path(__file__).resolve().parents[2], data_root() / "rules", data_root() / TABLES)
    if any(target.is_relative_to(folder) for folder in product_folders):
        raise fail(
            "{path} is inside rccheck, and an upgrade would replace it. Choose a folder of your own.",
            "{path} 位于 rccheck 的安装目录内，升级时会被覆盖。请另选文件夹。",
            path=as_typed,
        )


def _move_into_place(staging: Path, target: Path) -> None:
    if not target.exists():
        staging.rename(target)
        return
    # An empty folder is filled, not replaced: it may be somebody's current folder.
    for entry in list(staging.iterdir()):
        entry.rename(target / entry.name)
