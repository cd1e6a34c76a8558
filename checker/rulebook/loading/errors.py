"""Gathers the faults of rule files, so that one run names them all, each with its fix."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, get_args

from pydantic import ValidationError

from checker.base.errors import RccheckError, did_you_mean
from checker.base.text import COLON, SENTENCES, Text
from checker.base.yamlio import LineError
from checker.rulebook.schema.base import Model
from checker.rulebook.schema.table import CellError

MOST_FAULTS = 100
_PydanticFault = Mapping[str, Any]  # an item of `ValidationError.errors()`
_UNKNOWN_KEY = ("extra_forbidden", "unexpected_keyword_argument")
_BOTH = Text(
    "write it in both languages, {en: …, zh: …}, or in Chinese alone.", "请用中文填写，或写成 {en: …, zh: …}。"
)
_LIST = Text("a list is expected, as in [a, b].", "此处应为列表，如 [a, b]。")
_MAP = Text("keys and values are expected, as in {a: 1}.", "此处应为键值对，如 {a: 1}。")
_SCHEMA_FAULTS = {
    "missing": Text("it is missing. Add it.", "缺少此项，请补上。"),
    **dict.fromkeys(_UNKNOWN_KEY, Text("this key is not known.", "未知的键。")),
    "float_parsing": Text("a number is expected.", "此处应为数值。"),
    "bool_parsing": Text("true or false is expected.", "此处应为 true 或 false。"),
    "date_from_datetime_parsing": Text("a date like 2024-08-01 is expected.", "此处应为 2024-08-01 这样的日期。"),
    "string_type": Text(
        "text is expected. Put it in quotes if it starts with [ or {, or is “null”.",
        "此处应为文本。以 [ 或 { 开头或恰为“null”的文本须加引号。",
    ),
    "dataclass_type": _BOTH,
    "tuple_type": _LIST,
    "dict_type": _MAP,
    "model_type": _MAP,
}
_COMMA = Text(
    " Between { and }, a comma ends a value: put text that holds one in quotes.",
    "在 { } 之内逗号表示一项结束，含逗号的文本须加引号。",
)
_TOO_MANY = Text("stopped here: too many faults.", "错误过多，检查到此为止。")
# Advice for the messages that say only what is wrong, by a pattern that matches the English message.
_FIXES = {
    r"“(?:yes|no|on|off|True|False)” is not known here": Text("Write true or false.", "请写 true 或 false。"),
    r"is not known here\.$": Text(
        "Correct the name, or define it under quantities, fields or tables.",
        "请改正名称，或在 quantities、fields、tables 中定义。",
    ),
    r"this key is not known\.$": Text("Remove it, or check how it is indented.", "请删除，或检查其缩进。"),
    r"where a condition is needed": Text("Compare it with something, as in h > 0.", "请写成比较式，如 h > 0。"),
    r"found .* where (?!text).* is needed": Text(
        "Give each constant its unit, as in 20 mm, and check the rule's “unit”.",
        "请为常数注明单位（如 20 mm），并核对规则的“unit”。",
    ),
    r"it needs itself": Text(
        "Let one of them do without the next; to build on the old formula, write it out.",
        "请去掉其中一处引用；如需沿用原公式，请直接写出。",
    ),
    r"needs its evidence mark": Text(
        "Add “evidence: text” if you read the clause itself, else secondary, one report or recalled.",
        "已核对条文原文者写“evidence: text”，否则写 secondary、one report 或 recalled。",
    ),
    r"is given twice": Text("Keep one.", "请只保留一处。"),
    r"cannot be used as a name": Text(
        "Use letters, digits and _, and no word of the formulas.", "名称只能含字母、数字和 _，且不能是公式中的保留词。"
    ),
    r"not valid YAML|keys and values are expected here": Text(
        "Indent with spaces, follow each key with an English colon and a space, and quote text that holds a colon.",
        "请用空格缩进，键后用英文冒号加空格，含冒号的文本须加引号。",
    ),
    r"in a circle": Text(
        "For a new version of your own rules, edit their folder; rules export gives it back.",
        "如需修改本单位已发布的规则，请直接编辑其文件夹（可用 rules export 取回）。",
    ),
}


class FaultyRules(RccheckError):
    """All the errors of some rule files, raised together."""

    def __init__(self, errors: list[LineError], warnings: list[LineError]) -> None:
        super().__init__(Text.same("\n").join(error.text for error in errors))
        self.errors = errors
        self.warnings = warnings


class Faults:
    """The errors and warnings found so far. Errors stop a folder from being used; warnings do not."""

    def __init__(self) -> None:
        self.errors: list[LineError] = []
        self.warnings: list[LineError] = []

    def add(self, error: LineError) -> None:
        """Records an error, with advice on fixing it. Raises them all once there are too many."""
        error = _with_advice(error)
        if all(error.text != earlier.text for earlier in self.errors):
            self.errors.append(error)
        if len(self.errors) == MOST_FAULTS:
            self.errors.append(LineError(error.file, error.line, _TOO_MANY))
            self.raise_any()

    def warn(self, warning: LineError) -> None:
        if len(self.warnings) < MOST_FAULTS:
            self.warnings.append(warning)

    def raise_any(self) -> None:
        if self.errors:
            raise FaultyRules(in_file_order(self.errors), self.warnings)

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """At the end of the block, raises all the errors. An error that stopped the block is among them."""
        try:
            yield
        except LineError as error:
            self.add(error)
        self.raise_any()


def in_file_order(errors: list[LineError]) -> list[LineError]:
    return sorted(errors, key=lambda error: (error.file, error.line or 0))


def _with_advice(error: LineError) -> LineError:
    if type(error) is not LineError:  # it is not about a YAML file
        return error
    for pattern, advice in _FIXES.items():
        if re.search(pattern, error.why.en[:500]):
            return LineError(error.file, error.line, SENTENCES.join([error.why, advice]))
    return error


def schema_faults(
    error: ValidationError, model: type[Model], body: dict[str, Any], name: str
) -> Iterator[tuple[tuple[Any, ...], Text]]:
    """Each fault that Pydantic found in a rule: its path in the rule, and its message."""
    faults = error.errors()[:MOST_FAULTS]
    reported_paths: set[tuple[Any, ...]] = set()
    # A misspelt key is also a missing one; the misspelling is the better message.
    has_unknown_key = {fault["loc"][:-1] for fault in faults if fault["type"] in _UNKNOWN_KEY}
    for fault in faults:
        path = _path_in_rule(fault)
        if path in reported_paths:
            continue
        if fault["type"] == "missing" and path[:-1] in has_unknown_key:
            continue
        reported_paths.add(path)
        where = Text.same(".".join([name, *map(str, path)]))
        why = _describe_fault(fault, path)
        if fault["type"] in _UNKNOWN_KEY:
            why += _advise_on_unknown_key(fault, model, path)
        cause = fault.get("ctx", {}).get("error")
        if isinstance(cause, CellError):
            path = _path_to_cell(cause, body)
        yield path, where + COLON + why


def _path_in_rule(fault: _PydanticFault) -> tuple[Any, ...]:
    """Pydantic's location, without the steps that name the members of a union."""
    return tuple(step for step in fault["loc"] if step != "str" and "[" not in str(step))


def _path_to_cell(error: CellError, table: dict[str, Any]) -> tuple[Any, ...]:
    if table.get("rows"):
        return "rows", error.row
    return "across", error.head, error.row


def _describe_fault(fault: _PydanticFault, path: tuple[Any, ...]) -> Text:
    context = fault.get("ctx", {})
    cause = context.get("error")
    if isinstance(cause, RccheckError):
        return cause.text
    if "expected" in context:
        return Text("it must be {options}.", "只能取 {options}。").fill(options=context["expected"])
    if fault["type"] == "missing" and path[-1] == "title":
        return Text("it is missing; ", "缺少此项，") + _BOTH
    return _SCHEMA_FAULTS.get(fault["type"], Text(f"{fault['msg']}.", "格式不正确。"))


def _advise_on_unknown_key(fault: _PydanticFault, model: type[Model], path: tuple[Any, ...]) -> Text:
    if fault["input"] is None:  # a key without a value is usually the text after a comma
        return _COMMA
    return did_you_mean(str(path[-1]), _keys_at(model, path[:-1]))


def _keys_at(kind: Any, path: tuple[Any, ...]) -> list[str]:
    """The keys that the schema has at the end of a path."""
    for step in path:
        fields = getattr(kind, "model_fields", {})
        if step in fields:
            kind = fields[step].annotation
        kind = _inner_model(kind)
    if kind is Text:
        return ["en", "zh"]
    return list(getattr(kind, "model_fields", ()))


def _inner_model(kind: Any) -> Any:
    """The model or Text within a type such as tuple[Case, ...]. Any other type is returned as it is."""
    for argument in get_args(kind):
        if argument is Text or hasattr(argument, "model_fields"):
            return argument
    return kind
