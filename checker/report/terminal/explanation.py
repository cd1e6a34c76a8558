"""An explanation as text."""

from collections.abc import Iterable

from rich.cells import cell_len

from checker.base.text import COLON, NOTHING, Text
from checker.report.explain.explanation import Explanation
from checker.report.explain.steps import Equation, Remark, WorkingLine
from checker.report.model import words
from checker.report.model.page import Page
from checker.rulebook.schema.base import Status

_WIDTH = 72
_NESTING = 4  # the indent for each level of nested calculation


def write_explanation(page: Page, explanation: Explanation, verdict_first: bool = False) -> None:
    """Write the inputs, assumptions, steps and verdict. With `verdict_first`, the verdict is also at the top."""
    page.heading(explanation.heading, "bold underline")
    page.line((explanation.basis, "dim"))
    if verdict_first and explanation.entries:
        _write_conclusion(page, explanation)
    if explanation.given and explanation.entries:
        page.heading(Text("Given", "已知条件"))
        given = [explanation.given_labels[name] + " = " + value for name, value in explanation.given]
        _write_wrapped(page, [text(page.lang) for text in given])
    if explanation.assumed:
        page.heading(Text("Assumed", "假定"))
        for assumption in explanation.assumed:
            page.line((assumption, "yellow"), indent=2)
    if explanation.entries:
        page.heading(Text("Working, in N and mm", "计算过程（以 N、mm 计）"))
    within: tuple[Text, ...] = ()
    for number, entry in enumerate(explanation.entries, 1):
        if entry.within and entry.within != within:
            page.line((entry.purpose, "italic"), indent=_NESTING * len(entry.within))
        within = entry.within
        _write_entry(page, number, entry)
    for heading, results in explanation.side_results:
        page.heading(heading)
        write_results(page, results)
    _write_conclusion(page, explanation)


def write_results(page: Page, results: Iterable[tuple[Status, Text]]) -> None:
    """Write each text after its status."""
    for status, text in results:
        page.line((Text.same("[") + words.STATUS[status] + "] ", words.STYLE[status]), text, indent=2)


def _write_conclusion(page: Page, explanation: Explanation) -> None:
    page.gap()
    if explanation.case:
        page.line(Text("Conditions", "适用条件") + COLON + explanation.case)
    if explanation.status:
        word = words.STATUS[explanation.status]
        style = words.STYLE[explanation.status]
    else:
        word = Text("result", "结果")
        style = "bold"
    page.line((f"[{word(page.lang).upper()}]", style), " ", explanation.sentence)


def _write_wrapped(page: Page, items: list[str]) -> None:
    """Write as many items on each line as fit."""
    line: list[str] = []
    for item in items:
        if line and cell_len(";  ".join([*line, item])) > _WIDTH - 2:
            page.line(";  ".join(line), indent=2)
            line = []
        line.append(item)
    page.line(";  ".join(line), indent=2)


def _write_entry(page: Page, number: int, entry: WorkingLine) -> None:
    margin = _NESTING * len(entry.within)
    indent = margin + 5
    equation = entry.equation
    has_arithmetic = bool(equation.symbol or equation.numbers)
    result_in_words = NOTHING
    if equation.result and not has_arithmetic:
        result_in_words = COLON + equation.result
    cited = NOTHING
    if entry.cited:
        cited = Text.same("  [") + entry.cited + "]"
    page.line(f"{number:>3}. ", entry.title, (result_in_words, "bold"), (cited, "dim"), indent=margin)
    _write_remarks(page, entry.before, indent)
    if equation.result and has_arithmetic:
        _write_equation(page, equation, indent)
    _write_remarks(page, entry.after, indent)


def _write_remarks(page: Page, remarks: list[Remark], indent: int) -> None:
    for remark in remarks:
        page.line((remark.text, remark.style), indent=indent)


def _write_equation(page: Page, equation: Equation, indent: int) -> None:
    """Write an equation on one line where it fits, and otherwise each part under the last."""
    parts = [part for part in (equation.symbol, equation.formula, equation.numbers) if part]
    result = equation.result(page.lang)
    if equation.base:
        result = f"{equation.base} = {result}"
    if len(parts) < 3 or indent + cell_len(" = ".join([*parts, result])) <= _WIDTH:
        page.line(" = ".join(parts), " = ", (result, "bold"), indent=indent)
        return
    under_sign = indent + cell_len(equation.symbol) + 1
    page.line(f"{equation.symbol} = {equation.formula}", indent=indent)
    page.line(f"= {equation.numbers}", indent=under_sign)
    page.line("= ", (result, "bold"), indent=under_sign)
