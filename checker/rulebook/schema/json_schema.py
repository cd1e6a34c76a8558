"""JSON Schemas of the three kinds of rule file, for an editor's completion. `rules lint` has the last word."""

import copy
from functools import cache
from typing import Any, Literal

from pydantic.json_schema import models_json_schema

from checker.rulebook.edition import SECTIONS, children_of
from checker.rulebook.loading.read_folders import CONFIRMED, WORKBOOK
from checker.rulebook.schema.base import Model
from checker.rulebook.schema.edition_file import Confirmation, WrittenHeader

Kind = Literal["rules", "table", "edition"]
_SCALAR = ["string", "number", "boolean"]  # 0.3 and yes are text to rccheck, but not to an editor
_TAKE_OVER_KEYS = {
    "from": {
        "type": "string",
        "description": "The edition whose rule of this name is taken over. 沿用该版本的同名规则。",
    },
    "renumber": {"type": "object", "description": "Old inner clause numbers to new ones. 内部条文号的新旧对照。"},
}
_HELP = {
    "clause": 'Such as "7.1.2" or "Table 3.4.5 note 1"; none if it is not from a code. 条文号；非规范内容写 none。',
    "evidence": "text only if you read the clause itself. 已核对条文原文者方可写 text。",
    "force": "mandatory 强制性, shall 应, should 宜",
    "require": "demand <= capacity 效应 <= 限值",
    "when": "A condition, such as h > 800 mm. 条件。",
    "value": "A formula; constants carry units. 公式，常数须带单位。",
    "cases": "The first whose when holds is taken; the last has none. 取第一个满足条件者，最后一项不写 when。",
    "asked_by": "The check is skipped unless one of these fields is given. 未给出其中任一输入项时不作验算。",
    "replaces": "In an overlay: stands in place of the edition's rule. 附加规范中：取代原规则。",
    "part_of": "The check under whose id the worse result is given. 并入该验算项，取较不利者。",
    "repeals": "Such as checks.NAME, or checks.* for all. 废止的规则，如 checks.名称；checks.* 表示全部。",
    "part_order": "By check, its parts in order; a tie cites the later. 各验算项分项的顺序；结果相同时引用靠后者。",
    "built_on": "By id, the version that these rules rest on. 所依据的各版本的摘要。",
}


@cache
def _generate_schemas() -> tuple[dict[type[Model], Any], dict[str, Any]]:
    """The reference to each model, and Pydantic's definitions. All kinds of file share them."""
    models: list[type[Model]] = [*SECTIONS.values(), Confirmation, WrittenHeader]
    references, generated = models_json_schema([(model, "validation") for model in models])
    return {model: references[model, "validation"] for model in models}, generated["$defs"]


def json_schema(kind: Kind) -> dict[str, Any]:
    """The schema of one kind of file, with only the definitions that it uses."""
    reference_to, generated = copy.deepcopy(_generate_schemas())
    definitions = _loosen(generated)
    definitions["Text"] |= {"type": ["object", "string"], "required": ["zh"]}  # Chinese may stand alone
    for model in SECTIONS.values():
        (name,) = _referenced_names(reference_to[model])
        _allow_taking_over(definitions[name])
    definitions[WrittenHeader.__name__]["properties"][WORKBOOK] = {"type": "string"}
    top = _top_level(kind, reference_to)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"rccheck {kind}",
        **top,
        "$defs": _used_definitions(top, definitions),
    }


def _top_level(kind: Kind, reference_to: dict[type[Model], Any]) -> dict[str, Any]:
    if kind == "table":
        return {"allOf": [reference_to[SECTIONS["tables"]]]}
    if kind == "edition":
        return {"allOf": [reference_to[WrittenHeader]]}
    sections = {
        name: {"type": ["object", "null"], "additionalProperties": reference_to[model]}
        for name, model in (SECTIONS | {CONFIRMED: Confirmation}).items()
    }
    return {"type": ["object", "null"], "properties": sections, "additionalProperties": False}


def _allow_taking_over(definition: dict[str, Any]) -> None:
    """A rule that says `from` gives only what differs, so it has no required keys."""
    definition["properties"] |= _TAKE_OVER_KEYS
    definition["if"] = {"required": ["from"]}
    definition["else"] = {"required": definition.pop("required", [])}


def _loosen(node: Any) -> Any:
    """A copy of Pydantic's schema that accepts values as an editor's YAML parser reads them."""
    if isinstance(node, list):
        return [_loosen(item) for item in node]
    if not isinstance(node, dict):
        return node
    # Pydantic's own titles are dropped. A `title` that is a map describes a key of a rule, and stays.
    schema = {key: _loosen(value) for key, value in node.items() if key != "title" or isinstance(value, dict)}
    kind = schema.get("type")
    if kind == "string" and "enum" not in schema:
        schema["type"] = _SCALAR
    elif kind == "number":  # YAML 1.1 takes 1e6 for text
        schema |= {"type": ["number", "string"], "pattern": r"^[-+]?[0-9.]+([eE][-+]?[0-9]+)?$"}
    elif kind == "object":
        for key, key_schema in schema.get("properties", {}).items():
            _describe_key(key, key_schema)
    return schema


def _describe_key(key: str, schema: dict[str, Any]) -> None:
    """Adds the help for a key, and allows the short ways to write it."""
    if key in _HELP:
        schema["description"] = _HELP[key]
    if key == "choices":
        schema["type"] = ["object", "array"]
    if key == "takes" and schema["additionalProperties"].get("type") == "array":
        schema["additionalProperties"]["type"] = ["array", *_SCALAR]


def _used_definitions(top: dict[str, Any], definitions: dict[str, Any]) -> dict[str, Any]:
    used: set[str] = set()
    pending = _referenced_names(top)
    while pending:
        used |= pending
        pending = _referenced_names([definitions[name] for name in pending]) - used
    return {name: definitions[name] for name in sorted(used)}


def _referenced_names(node: Any) -> set[str]:
    """The definitions that the `$ref` keys within a node name."""
    if isinstance(node, dict) and isinstance(node.get("$ref"), str):
        return {node["$ref"].rpartition("/")[2]}
    names: set[str] = set()
    for _, child in children_of(node):
        names |= _referenced_names(child)
    return names
