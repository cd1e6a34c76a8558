"""How statuses, forces, evidence marks, clauses, ratios and counts are worded."""

import re
from collections.abc import Iterable, Sequence
from typing import TypeVar

from checker.base.text import COMMA, NOTHING, Text
from checker.engine.outcome import Outcome
from checker.language.numbers import format_apart
from checker.rulebook.edition import Edition
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import UNVERIFIED, Evidence, Force, Status

Words = TypeVar("Words", Text, str)

STATUS: dict[Status, Text] = {
    "fail": Text("fail", "不满足"),
    "incomplete": Text("incomplete", "资料不全"),
    "out_of_scope": Text("out of scope", "超出范围"),
    "advisory": Text("advisory", "建议修改"),
    "pass": Text("pass", "满足"),
    "skipped": Text("skipped", "未验算"),
    "not_applicable": Text("not applicable", "不适用"),
}
STYLE: dict[Status, str] = {
    "fail": "bold red",
    "incomplete": "bold yellow",
    "out_of_scope": "bold magenta",
    "advisory": "bold cyan",
    "pass": "bold green",
    "skipped": "bold",
    "not_applicable": "bold",
}
FORCE: dict[Force, Text] = {
    "mandatory": Text("mandatory", "强制性"),
    "shall": Text("shall", "应"),
    "should": Text("should", "宜"),
}
EVIDENCE: dict[Evidence, Text] = {
    "text": Text("text", "原文"),
    "secondary": Text("secondary", "二手资料"),
    "one report": Text("one report", "单一转述"),
    "recalled": Text("recalled", "凭记忆"),
}
SEVERITY = {"error": Text("error", "错误"), "warning": Text("warning", "警告")}
SEVERITIES = {
    "mandatory": Text("Mandatory clauses not met", "违反强制性条文"),
    "fail": Text("Requirements not met", "不满足规范要求"),
    "advisory": Text("Recommendations not followed", "不符合“宜”的规定"),
    "pass": Text("Passed", "满足要求"),
}
_METHOD_ADVICE = Text("Needs attention by this method, which is not a code", "按本方法需关注（非规范要求）")
_MIXED_ADVICE = Text("Advice of a code or a method not followed", "不符合规范或方法的建议")
# The headings of a section's counts.
COUNTED = [STATUS["fail"], Text("undecided", "未判定"), Text("advisory", "建议"), STATUS["pass"], STATUS["skipped"]]
UNVERIFIED_MARK = Text("unverified", "未核实")
UNVERIFIED_MEANS = Text(
    "one of the rules used has not been compared with the printed code.", "其中用到的部分规则尚未与规范原文核对。"
)
YES_NO = {True: Text("yes", "是"), False: Text("no", "否")}
CHINESE_UNITS = {"years": "年", "days": "天"}
_WORDS_OF_CLAUSES = {"Table": "表", "note": "注", "Appendix": "附录", "commentary": "条文说明"}
LIST = Text(", ", "，")
FULL_STOP = Text(".", "。")
ARROW = Text.same(" → ")
DOT = Text.same(" · ")


def severities(book: Rulebook) -> dict[str, Text]:
    """Return the heading of each severity. The advice of a method is not headed as that of a code."""
    if not book.methods:
        return SEVERITIES
    if book.methods == set(book.codes):
        return SEVERITIES | {"advisory": _METHOD_ADVICE}
    return SEVERITIES | {"advisory": _MIXED_ADVICE}


def force(book: Rulebook, outcome: Outcome) -> Text:
    """Return the force of a result's rule."""
    if outcome.code in book.methods and outcome.force == "should":
        return Text("advice, not a code", "建议，非规范")
    return FORCE[outcome.force]


def field_name(book: Rulebook, name: str) -> Text:
    """Return a header under which a field is read: its name in English, and its title in Chinese."""
    if name not in book.named:
        return Text.same(name)
    return Text(name, book.named[name].title.zh)


def field_names(book: Rulebook, names: Iterable[str]) -> Text:
    return COMMA.join(field_name(book, name) for name in names)


def name_in_english(name: str) -> Text:
    """Return a rule's name in brackets, to follow its title. In Chinese the title stands alone."""
    return Text(f" ({name})", "")


def unit_name(unit: str) -> Text:
    """Return a unit in both languages: °C/days is °C/天."""
    chinese = unit
    for english, word in CHINESE_UNITS.items():
        chinese = chinese.replace(english, word)
    return Text(unit, chinese)


def evidence(mark: Evidence | None) -> Text:
    """Return an evidence mark in words, followed by "unverified" if it is a weak one."""
    if mark is None:
        return NOTHING
    if mark in UNVERIFIED:
        return LIST.join([EVIDENCE[mark], UNVERIFIED_MARK])
    return EVIDENCE[mark]


def clause(number: str, has_sections: bool = True) -> Text:
    """Return a clause number in both languages: `Table 3.4.5 note 1` is 表 3.4.5 注 1.

    In a document that has sections, a number of two parts is a section and not a clause.
    """
    if number.isdecimal():
        return Text(f"chapter {number}", f"第 {number} 章")
    if has_sections and re.fullmatch(r"\d+\.\d+", number):
        return Text(number, f"第 {number} 节")
    chinese = re.sub(r"^([\dA-Z]+(?:\.\d+)+(?:–[\d.]*\d)?)", r"第 \1 条", number)
    chinese = re.sub(r"(?<=条), ([\dA-Z]+(?:\.\d+){2,})", r"、第 \1 条", chinese)
    for english, word in _WORDS_OF_CLAUSES.items():
        chinese = chinese.replace(english, word)
    return Text(number, chinese)


def has_sections(book: Rulebook, code: str) -> bool:
    """Whether 2.1 is a section of this document. It is one in the bundled codes, and a clause in an office's rules."""
    edition = book.editions[book.codes.index(code)]
    return not edition.header.built_on


def source(book: Rulebook, code: str, number: str, with_document: bool = True) -> Text:
    """Return a clause with its document. A source with no digit, such as a program's name, is not in the document."""
    bare_clause = clause(number, has_sections(book, code))
    if not with_document:
        return bare_clause
    document = book.names[code]
    if number and document.startswith(f"{number}-"):  # the code itself is cited, because its clause is unknown
        return Text.same(document)
    if re.search(r"\d", number):
        return Text.same(f"{document} ") + bare_clause
    return bare_clause


def cited(number: str, mark: Evidence | None, has_sections: bool = True) -> Text:
    """Return a clause with its evidence mark, or nothing where there is no clause."""
    if not number:
        return NOTHING
    return join_filled(LIST, [clause(number, has_sections), evidence(mark)])


def edition_title(edition: Edition) -> Text:
    """Return the number and the title of an edition."""
    return Text.same(f"{edition.header.name} ") + edition.header.title


def check_name(outcome: Outcome) -> Text:
    """Return the name of a check in English, and its title in Chinese."""
    return Text(outcome.check, outcome.title.zh)


def check_name_in(book: Rulebook, check: str) -> Text:
    """Return the name of a check in English and its title in Chinese. A check that the book lacks keeps its name."""
    provisions = book.checks.get(check)
    if not provisions:
        return Text.same(check)
    return Text(check, provisions[0].check.title.zh)


def ratio_text(ratio: float | None) -> str:
    """Return a ratio with two decimals, or as many as it takes to tell it from 1."""
    if ratio is None:
        return ""
    text = f"{ratio:.2f}"
    if text != "1.00":
        return text
    precise, _ = format_apart(ratio, 1)
    whole, _, decimals = precise.partition(".")
    return f"{whole}.{decimals.ljust(2, '0')}"


def bracketed(text: Text) -> Text:
    """Return the text in brackets. An empty text stays empty."""
    return Text(text.en and f" ({text.en})", text.zh and f"（{text.zh}）")


def count_in_brackets(count: int) -> Text:
    return bracketed(Text.same(str(count)))


def counted(count: int, singular: str, plural: str, chinese: str) -> Text:
    """Return a number with its noun."""
    english = singular if count == 1 else plural
    return Text(f"{count} {english}", f"{count} {chinese}")


def strip_full_stop(text: Text) -> Text:
    return Text(text.en.removesuffix("."), text.zh.removesuffix("。"))


def capital(text: Text) -> Text:
    """Return the text with a capital first letter in English."""
    return Text(text.en[:1].upper() + text.en[1:], text.zh)


def first_few(names: Sequence[Text | str], total: int) -> Text:
    """List the first few of `total` things, and say how many more there are."""
    listed = COMMA.join(names)
    if total <= len(names):
        return listed
    return listed + Text(" and {left} more", "等，共 {all} 个").fill(left=total - len(names), all=total)


def join_filled(separator: Text, parts: Iterable[Text | str | None]) -> Text:
    """Join the parts that are not empty."""
    return separator.join(part for part in parts if part)


def distinct(texts: Iterable[Words | None]) -> list[Words]:
    """Return the texts that are not empty, each once, in their order."""
    return list(dict.fromkeys(text for text in texts if text))
