"""Writes the manual's pages that come from the rule data. Run it after changing a rule: `python docs/generate.py`."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

from checker.audit.open_rulebook import every_rulebook, open_rulebook
from checker.inputs.files.template import column_header
from checker.inputs.vocabulary import Vocabulary
from checker.report.terminal.coverage import coverage, weakest_evidence
from checker.rulebook.rulebook import Provision, Rulebook
from checker.rulebook.schema.base import UNVERIFIED
from checker.rulebook.schema.rules import Field
from checker.store.library import Library

NOTICE = "<!-- Written by docs/generate.py from the rule data. -->"
PLAIN_CHINESE_WORD = re.compile(r"[\w×]*[一-鿿][\w×]*")
MOST_ALIASES = 4
MOST_CHOICES = 13


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _values(field: Field) -> str:
    if field.type == "choice":
        return ", ".join(f"`{choice}`" for choice in field.choices)
    return {"number": field.unit, "flag": "yes, no", "text": "text"}.get(field.type, "notation")


def _when_empty(field: Field) -> str:
    default = {"true": "yes", "false": "no"}.get(field.default, field.default.strip('"'))
    return ", else ".join(filter(None, ["derived" if field.otherwise else "", default]))


def _meaning(field: Field) -> str:
    return field.title.en + (f". {field.note.en.removesuffix('.')}" if field.note else "")


def _heading(item: tuple[str, Field]) -> str:
    """The field's topic, without the number of a chapter."""
    return item[1].topic.lstrip("0123456789_").replace("_", " ").capitalize()


def fields_page(books: Sequence[Rulebook]) -> str:
    fields: dict[str, Field] = {}
    for book in books:
        for name, field in book.fields.items():
            first = fields.get(name, field)
            fields[name] = first.model_copy(update={"choices": first.choices | field.choices})
    parts = [
        NOTICE,
        "# Fields",
        "A field describes the physical member and means the same under every edition. A field that is empty, with "
        "nothing in the last column, is missing. `rccheck rules show FIELD` prints its believable range and how it is "
        "derived. Every assumption that a result used is listed in its explanation.",
    ]
    for topic, group in groupby(sorted(fields.items(), key=_heading), _heading):
        rows = [(f"`{name}`", _meaning(f), f.title.zh, _values(f), _when_empty(f)) for name, f in group]
        parts += [f"## {topic}", table(["Field", "Meaning", "中文", "Values", "When empty"], rows)]
    return "\n\n".join(parts) + "\n"


def _clauses(stated: Sequence[Provision]) -> str:
    clauses = ", ".join(dict.fromkeys(one.check.clause for one in stated))
    return f"*{clauses}*" if weakest_evidence(stated) in UNVERIFIED else clauses


def checks_page(books: Sequence[Rulebook]) -> str:
    codes = [book.codes[-1] for book in books]
    rows = [
        (
            f"`{name}`",
            next(iter(by_code.values()))[0].check.title.en,
            *(_clauses(by_code[code]) if code in by_code else "–" for code in codes),
        )
        for name, by_code in coverage(books).items()
    ]
    lead = (
        "The main clauses behind each check. *Italics* mean that one of them is unverified, and a dash that the check "
        "is not made. `rccheck rules show CHECK --code ID` prints the rules in full; [Coverage](coverage.md) says what "
        "they leave out."
    )
    return "\n\n".join([NOTICE, "# Checks", lead, table(["Check", "Tests", *codes], rows)]) + "\n"


def _chinese_aliases(vocabulary: Vocabulary, name: str) -> str:
    """The first few other headers of a column, without those that have a further meaning."""
    aliases = []
    for entry in vocabulary.entries[name]:
        if entry.layout or entry.beside or entry.only_if:  # it holds only in some tables
            continue
        for word in entry.names:
            if word == vocabulary.titles[name].zh or not PLAIN_CHINESE_WORD.fullmatch(word):
                continue
            if {meaning.name for meaning in vocabulary.read(word)} == {name}:
                aliases.append(word)
    return "、".join(list(dict.fromkeys(aliases))[:MOST_ALIASES])


def _chinese_values(vocabulary: Vocabulary, name: str, example: str | None) -> str:
    field = vocabulary.fields.get(name)
    if field and field.type == "choice" and len(field.choices) <= MOST_CHOICES:
        return "、".join(title.zh for title in field.choices.values())
    if field and field.type == "flag":
        return "是、否"
    if example:
        return f"如 `{example}`"
    return ""


def chinese_headers_page(book: Rulebook) -> str:
    """The columns of the templates. A column stands under the first template that has it."""
    vocabulary = Vocabulary(book.fields, book)
    lead = (
        "下面是各空白表格的表头，重复的只列一次。表头也可以用平常的说法，不限于此处所列；括号内是默认单位。"
        "填表方法见[验算构件表](workbook.md)，全部输入项见 [Fields](../fields.md)（中英对照）。"
    )
    parts = [NOTICE, "# 常用表头", lead]
    listed: set[str] = set()
    for layout, template in vocabulary.templates.items():
        rows = []
        for name, example in template.example.items():
            if name in listed or name not in vocabulary.titles:
                continue
            listed.add(name)
            header = column_header(vocabulary, name, "zh")
            rows.append((header, _chinese_aliases(vocabulary, name), _chinese_values(vocabulary, name, example)))
        if rows:
            parts += [f"## {template.title.zh}（`--layout {layout}`）", table(["表头", "也可写作", "填写"], rows)]
    return "\n\n".join(parts) + "\n"


def chinese_checks_page(book: Rulebook) -> str:
    rows = []
    for group in book.groups.values():
        titles = [book.checks[name][0].check.title.zh for name in group.checks if name in book.checks]
        if titles:
            rows.append((group.title.zh, "；".join(dict.fromkeys(titles))))
    lead = (
        f"现行规则库包括 {'、'.join(book.names.values())}。给出了相应输入的项目才会验算。"
        "下列名称可以写在 `--only` 之后，或 `explain` 的构件编号之后。"
        "各项在历版规范中的条文号见 [Checks](../checks.md)（英文）。"
    )
    return "\n\n".join([NOTICE, "# 验算项", lead, table(["类别", "验算项"], rows)]) + "\n"


def pages(library: Library) -> dict[str, str]:
    books = every_rulebook(library)
    in_force = open_rulebook(library).book
    return {
        "fields.md": fields_page(books),
        "checks.md": checks_page(books),
        "zh/headers.md": chinese_headers_page(in_force),
        "zh/checks.md": chinese_checks_page(in_force),
    }


if __name__ == "__main__":
    for name, text in pages(Library("sqlite://")).items():
        (Path(__file__).parent / name).write_text(text, encoding="utf-8", newline="\n")
