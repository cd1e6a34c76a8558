"""A comparison of rulebooks as text: the verdicts that change, under their causes."""

from collections import Counter
from collections.abc import Mapping

import polars as pl

from checker.audit.alignment import outcome_column
from checker.audit.results import AuditResults
from checker.base.text import COLON, COMMA, SEMICOLON, Text
from checker.compare.rulebooks import NO_REASON, ChangedQuantity, ChangeReasons, Comparison, RulebookPair
from checker.compare.status_changes import Change
from checker.inputs.problems import Problem
from checker.report.model import cause_text, change_text, words
from checker.report.model.conclusion import headline
from checker.report.model.page import Page, Piece
from checker.report.terminal.long_lists import limit_of, shorten, write_left_out
from checker.rulebook.schema.base import Status

MOST_CHECKS = 12
MOST_CAUSES = 6
MOST_MEMBERS = 3
MOST_QUANTITIES = 6
HEADINGS: dict[Change, Text] = change_text.HEADINGS | {"mended": Text("Now passing", "变为满足")}
# For these kinds of change, only the checks are named unless the user asks for everything.
_BRIEF: tuple[Change, ...] = ("newly_passing", "refused", "removed")


def rulebook_names(audit: AuditResults) -> str:
    return " + ".join(audit.book.names.values())


def write_comparison(page: Page, comparison: Comparison, everything: bool = False) -> None:
    """Write what changes from each rulebook to the next, and then the conclusion under each."""
    for pair in comparison.steps:
        _write_pair(page, pair, everything)
    page.heading(Text("Under each rulebook", "各规则库的结论"))
    rows: list[list[Piece]] = []
    for audit in comparison.audits:
        rows.append([rulebook_names(audit), (audit.book.digest[:12], "dim"), headline(audit)])
    page.table(rows)


def _write_pair(page: Page, pair: RulebookPair, everything: bool) -> None:
    counts = []
    for kind, count in pair.counts.items():
        if kind != "still_failing":
            counts.append(Text(f"{count} {HEADINGS[kind].en.lower()}", f"{HEADINGS[kind].zh} {count} 项"))
    summary = SEMICOLON.join(counts) or Text("No verdict changes", "验算结论均无变化")
    page.heading(f"{rulebook_names(pair.before)} → {rulebook_names(pair.after)}", "bold underline")
    page.line(summary + words.FULL_STOP)
    _write_refusals(page, pair.after, pair.before, everything)
    _write_refusals(page, pair.before, pair.after, everything)
    for (kind,), changed in pair.changed.group_by("change", maintain_order=True):
        page.heading(HEADINGS[kind] + words.count_in_brackets(changed.height), change_text.STYLES[kind])
        by_check = _split_by_check(pair, changed)
        if kind in _BRIEF and not everything:
            _write_check_names(page, pair, by_check)
            continue
        shown = shorten(by_check, MOST_CHECKS, everything)
        for group in shown:
            _write_check(page, pair, group, everything)
        write_left_out(page, changed.height - sum(group.height for group in shown))
    _write_unshared_checks(page, pair.after, pair.before, everything)
    _write_unshared_checks(page, pair.before, pair.after, everything)


def _split_by_check(pair: RulebookPair, changed: pl.DataFrame) -> list[pl.DataFrame]:
    later_checks = outcome_column(pair.after, "check").gather(changed["outcome1"])
    earlier_checks = outcome_column(pair.before, "check").gather(changed["outcome0"])
    with_checks = changed.with_columns(later_checks.fill_null(earlier_checks))
    return [group for _, group in with_checks.group_by("check", maintain_order=True)]


def _write_check_names(page: Page, pair: RulebookPair, by_check: list[pl.DataFrame]) -> None:
    names = []
    for group in by_check[:MOST_CHECKS]:
        first = pair.list_changes(group.head(1))[0]
        names.append(words.check_name(first.outcome) + words.count_in_brackets(group.height))
    line = COMMA.join(names)
    if len(by_check) > MOST_CHECKS:
        line += Text(" …", "……")
    page.line(line, indent=2)


def _write_check(page: Page, pair: RulebookPair, changed: pl.DataFrame, everything: bool) -> None:
    """Write each cause once, the commonest first. Then write the worst members, with the numbers of their causes."""
    most = limit_of(MOST_MEMBERS, everything)
    listed = pair.list_changes(changed[:most])
    reasons_by_position = pair.find_reasons(changed, most)
    listed_reasons = [reasons_by_position.get(change.position, NO_REASON) for change in listed]
    listed_causes = [cause_text.reasons(change, why) for change, why in zip(listed, listed_reasons, strict=True)]
    cause_counts = _count_causes(pair, changed, reasons_by_position)
    numbers = _number_causes(cause_counts, listed_causes)

    page.line((words.check_name(listed[0].outcome) + words.count_in_brackets(changed.height), "bold"), indent=2)
    for cause, number in numbers.items():
        pieces: list[Piece] = [(f"{number}. ", "dim"), cause]
        if cause_counts[cause] < changed.height:
            share = Text(" · {n} of {all}", " · {all} 项中的 {n} 项").fill(n=cause_counts[cause], all=changed.height)
            pieces.append((share, "dim"))
        page.line(*pieces, indent=4)
    write_left_out(page, len(cause_counts) - len(numbers), indent=4)

    rows: list[list[Piece]] = []
    for change, causes in zip(listed, listed_causes, strict=True):
        cited: Piece = ""
        if 0 < len(causes) < len(numbers):
            cited = (Text("causes ", "原因 ") + COMMA.join(sorted(numbers[cause] for cause in causes)), "dim")
        results = change_text.before_and_after(change)
        rows.append([change.label.text, *results, cited, change_text.unverified_mark(change)])
    page.table(rows, indent=4, below=[_quantity_lines(why, everything) for why in listed_reasons])
    write_left_out(page, changed.height - len(listed), indent=4)


def _count_causes(
    pair: RulebookPair, changed: pl.DataFrame, reasons_by_position: Mapping[int, ChangeReasons]
) -> Counter[Text]:
    """Count the results that have each cause."""
    # Results with the same outcomes and the same `ChangeReasons` object have the same causes, which are worded once.
    reason_ids = pl.Series([id(reasons_by_position.get(position)) for position in changed["position"].to_list()])
    alike = (
        changed.with_columns(why=reason_ids)
        .group_by("outcome0", "outcome1", "why", maintain_order=True)
        .agg(pl.all().first(), pl.len())
    )
    counts: Counter[Text] = Counter()
    for change, count in zip(pair.list_changes(alike.select(changed.columns)), alike["len"], strict=True):
        for cause in cause_text.reasons(change, reasons_by_position.get(change.position, NO_REASON)):
            counts[cause] += count
    return counts


def _number_causes(counts: Counter[Text], listed_causes: list[list[Text]]) -> dict[Text, int]:
    """Number the causes to print, the commonest first. They are the commonest few, and those of listed members."""
    wanted = {cause for cause, _ in counts.most_common(MOST_CAUSES)}
    for causes in listed_causes:
        wanted.update(causes)
    ordered = [cause for cause, _ in counts.most_common() if cause in wanted]
    return {cause: number for number, cause in enumerate(ordered, 1)}


def _quantity_lines(why: ChangeReasons, everything: bool) -> list[Piece]:
    """Return a line with the quantities that changed. Of many, those that have a clause and a symbol are kept."""

    def unimportance(quantity: ChangedQuantity) -> tuple[bool, bool]:
        return quantity.rule.clause in ("", "none"), not quantity.rule.symbol

    quantities = cause_text.unstated_values(why)
    if not quantities:
        return []
    if not everything and len(quantities) > MOST_QUANTITIES:
        ranked = sorted(range(len(quantities)), key=lambda index: unimportance(quantities[index]))
        quantities = [quantities[index] for index in sorted(ranked[:MOST_QUANTITIES])]
    return [(cause_text.moved_text(quantities), "dim")]


def unshared_errors(audit: AuditResults, other: AuditResults) -> list[Problem]:
    """Return the errors in the input that the other audit does not have in the same row, or column of the header."""

    def position(problem: Problem) -> tuple[object, ...]:
        if problem.row:
            return problem.file, problem.row, None
        return problem.file, problem.row, problem.column

    shared = {position(problem) for problem in other.problems if problem.severity == "error"}
    errors = [problem for problem in audit.problems if problem.severity == "error"]
    return [error for error in errors if position(error) not in shared]


def _write_refusals(page: Page, audit: AuditResults, other: AuditResults, everything: bool) -> None:
    errors = unshared_errors(audit, other)
    if not errors:
        return
    heading = Text("Input that only {name} refuses", "仅 {name} 不接受的输入").fill(name=rulebook_names(audit))
    page.heading(heading + words.count_in_brackets(len(errors)), words.STYLE["incomplete"])
    shown = shorten(errors, MOST_CAUSES, everything)
    for error in shown:
        page.line(error.place + COLON + error.message, indent=2)
    write_left_out(page, len(errors) - len(shown))


def _write_unshared_checks(page: Page, audit: AuditResults, other: AuditResults, everything: bool) -> None:
    counts: dict[str, Counter[Status]] = {check: Counter() for check in audit.checks if check not in other.checks}
    if not counts:
        return
    heading = Text("Checks that only {name} has", "仅 {name} 有的验算项").fill(name=rulebook_names(audit))
    page.heading(heading + words.count_in_brackets(len(counts)))
    if not everything:
        page.line(COMMA.join(words.check_name_in(audit.book, check) for check in counts), indent=2)
        return
    for outcome, count in audit.counts:
        if outcome.check in counts and outcome.status != "not_applicable":
            counts[outcome.check][outcome.status] += count
    for check, by_status in counts.items():
        results = COMMA.join(words.STATUS[status] + f" {count}" for status, count in by_status.items())
        results = results or words.STATUS["not_applicable"]
        page.line(words.check_name_in(audit.book, check) + COLON + results, indent=2)
