"""Proposed fixes, in words."""

from collections.abc import Mapping, Sequence

from checker.base.text import COMMA, SEMICOLON, SENTENCES, Text
from checker.fixes.candidates import InputChange
from checker.fixes.search import MOST_CHANGES, Fix, Key
from checker.fixes.trials import moves_affecting
from checker.language.numbers import format_number, with_unit
from checker.language.units import parse_unit
from checker.report.model import words
from checker.report.model.page import Page
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.rules import Field

NONE_FOUND = Text(
    "No fix was found in up to {most} changes of stock sizes.", "在常用规格内改动不超过 {most} 项，未找到可行的修改。"
).fill(most=MOST_CHANGES)
_WORSENS = Text(
    "It worsens what is already not met: {checks}. Fix that too, and check again.",
    "原已不满足的{checks}将更不利，应一并修改后重新验算。",
)
_NOT_A_MEMBER_MATTER = Text(
    "No fix was found: this turns on the design as a whole, not on a member's bars, size or grade.",
    "此项不能靠修改构件的配筋、截面或材料等级解决，应调整结构布置、计算参数或设计说明。",
)


def fix_lines(book: Rulebook, fixes: Mapping[Key, Sequence[Fix]]) -> dict[Key, list[Text]]:
    """Return, for each finding, a line for each fix, or one line saying that none was found."""
    lines = {}
    for key, proposed in fixes.items():
        _, check = key
        if proposed:
            lines[key] = [describe_fix(book, fix) for fix in proposed]
        elif moves_affecting(book, check):
            lines[key] = [NONE_FOUND]
        else:
            lines[key] = [_NOT_A_MEMBER_MATTER]
    return lines


def write_fixes(page: Page, lines: Sequence[Text]) -> None:
    if lines:
        page.heading(Text("Fixes, smallest change first", "修改建议（按改动由小到大）"))
    for line in lines:
        page.line((Text.same("→ ") + line, "cyan"), indent=2)


def describe_fix(book: Rulebook, fix: Fix) -> Text:
    """Return the changes to the input, their effects in brackets, and any caveats."""
    effects = [_describe_added_material(book, name, amount) for name, amount in fix.added.items()]
    if fix.ratio is not None:
        effects.append(Text("ratio ", "比值 ") + words.ratio_text(fix.ratio))
    if fix.also_fixes:
        other_checks = [words.check_name_in(book, name) for name in book.checks if name in fix.also_fixes]
        effects.append(Text("also fixes ", "同时解决") + COMMA.join(other_checks))

    changes = []
    for change in fix.changes:
        changes += _describe_change(book, change)
    sentence = SEMICOLON.join(changes) + words.bracketed(words.LIST.join(effects)) + words.FULL_STOP
    caveats = words.distinct(book.moves[change.move].caveat for change in fix.changes)
    if fix.worsens:
        worsened = COMMA.join(words.check_name_in(book, name) for name in book.checks if name in fix.worsens)
        caveats.append(_WORSENS.fill(checks=worsened))
    return SENTENCES.join([sentence, *caveats])


def _describe_change(book: Rulebook, change: InputChange) -> list[Text]:
    """Return "field old → new" for each field of the change."""
    texts = []
    for name, before, after in zip(book.moves[change.move].fields, change.before, change.after, strict=True):
        field = book.fields[name]
        text = Text(name, field.title.zh) + " "
        if before:
            text += _cell_text(field, before) + " "
        texts.append(text + "→ " + _cell_text(field, with_unit(after, field.unit)))
    return texts


def _cell_text(field: Field, cell: str) -> Text:
    return field.choices.get(cell, Text.same(cell))


def _describe_added_material(book: Rulebook, name: str, added: float) -> Text:
    rule = book.named[name]
    amount = with_unit(format_number(abs(added) / parse_unit(rule.unit).scale, 2), rule.unit)
    sign = "+" if added > 0 else "-"
    return Text(rule.title.en.lower(), rule.title.zh) + f" {sign}{amount}"
