"""Why a verdict changed between two rulebooks, in words."""

from collections.abc import Iterable
from functools import lru_cache

from checker.base.text import COLON, SEMICOLON, Text
from checker.compare.branches import NO_ENTRY, RuleExcerpt
from checker.compare.causes import Cause
from checker.compare.rulebooks import NO_REASON, ChangedQuantity, ChangeReasons
from checker.compare.status_changes import StatusChange
from checker.engine.outcome import UNDECIDED
from checker.language.numbers import format_apart, format_number, with_unit
from checker.report.explain.chinese_symbols import chinese_symbol
from checker.report.model import words

_FORCES: dict[str, Text] = {str(force): text for force, text in words.FORCE.items()}


def subject(cause: Cause) -> Text:
    """Return the title and symbol of the quantity or check that differs."""
    excerpt = cause.after
    if excerpt.symbol:
        return excerpt.title + f" {excerpt.symbol}"
    return excerpt.title


def side_texts(cause: Cause) -> tuple[Text, Text]:
    """Return what the earlier and the later rulebook say."""
    return _side_text(cause, cause.before), _side_text(cause, cause.after)


def _side_text(cause: Cause, excerpt: RuleExcerpt) -> Text:
    """Return what one rulebook says. Its case or row is added where that is not the same in both."""
    if cause.kind == "force":
        return _FORCES[excerpt.says.en]
    note = None
    if cause.kind == "condition" and excerpt.when and cause.before.when != cause.after.when:
        note = Text("if ", "当 ") + excerpt.when
    elif cause.kind != "formula" and cause.before.case != cause.after.case:
        note = excerpt.case
    if not note:
        return excerpt.says
    return excerpt.says + Text(" [{note}]", "〔{note}〕").fill(note=note)


@lru_cache(maxsize=4096)
def cause_text(cause: Cause) -> Text:
    """Return one line: what differs, what each rulebook says, and the clauses."""
    before = cause.before
    after = cause.after
    lead = subject(cause)
    if cause.kind == "cell" and after.case and before.case == after.case:
        lead += words.LIST + after.case
    clauses = words.ARROW.join(words.clause(clause) for clause in words.distinct([before.clause, after.clause]))
    return lead + COLON + words.ARROW.join(side_texts(cause)) + words.bracketed(clauses)


def _describe_quantity(quantity: ChangedQuantity) -> Text:
    symbol = Text(quantity.rule.symbol or quantity.name, chinese_symbol(quantity.rule, quantity.name))
    values = [value for value in (quantity.before, quantity.after) if value is not None]
    if len(values) == 2:
        numbers = " → ".join(format_apart(*values))
    else:
        numbers = "= " + "".join(map(format_number, values))
    return symbol + " " + words.unit_name(with_unit(numbers, quantity.rule.unit))


def moved_text(quantities: Iterable[ChangedQuantity]) -> Text:
    """Return each quantity with its value under each rulebook."""
    return SEMICOLON.join(map(_describe_quantity, quantities))


def unstated_values(why: ChangeReasons) -> list[ChangedQuantity]:
    """Return the quantities that changed, except those whose values a cause states already."""
    stated = {cause.after.name for cause in why.causes if cause.kind == "cell" and "…" not in cause.after.says.en}
    return [quantity for quantity in why.quantities if quantity.name not in stated]


def reasons(change: StatusChange, why: ChangeReasons = NO_REASON) -> list[Text]:
    """Return what keeps either rulebook from giving a verdict, and then the causes of the change."""
    # A grade that an edition lacks is missing from several of its tables. It is enough to name the first.
    table_gaps = [cause for cause in why.causes if NO_ENTRY in (cause.before.says, cause.after.says)]
    repeated_gaps = table_gaps[1:]
    causes = [cause_text(cause) for cause in why.causes if cause not in repeated_gaps]

    undecided_reasons = []
    for side in (change.before, change.after):
        if side.outcome and side.state in UNDECIDED:
            reason = words.strip_full_stop(side.outcome.reason)
            if not any(reason.en in cause.en for cause in causes):
                undecided_reasons.append(reason)
    return list(dict.fromkeys([*undecided_reasons, *causes]))
