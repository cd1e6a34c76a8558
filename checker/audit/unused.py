"""Inputs that no check used, and checks that no input used."""

from collections.abc import Container, Iterable, Sequence

from checker.base.text import COMMA, SEMICOLON, Text
from checker.engine.outcome import DECIDED, UNDECIDED, Outcome
from checker.rulebook.rulebook import Rulebook


def find_unused_inputs(book: Rulebook, given: Container[str]) -> list[str]:
    """The given inputs that ask for checks which the rulebook does not have."""
    asking_fields: set[str] = set()
    for provision in book.provisions:
        asking_fields.update(provision.check.asked_by)
    return [
        name for name, field in book.fields.items() if field.wants_check and name not in asking_fields and name in given
    ]


def note_on_unused_inputs(book: Rulebook, unused: Sequence[str]) -> Text | None:
    """A note that names these inputs, if there are any."""
    if not unused:
        return None
    note = Text(
        "Given, but this rulebook has no check for: {names}.", "以下各项已给出，但本规则库没有相应的验算：{names}。"
    )
    names = [Text(name, book.fields[name].title.zh) for name in unused]
    return note.fill(names=COMMA.join(names))


def note_on_unused_checks(book: Rulebook, checks: Sequence[str], outcomes: Iterable[Outcome]) -> Text | None:
    """A note on the checks that say `say_if_unused` and reached no member, if there are any."""
    used = {outcome.check for outcome in outcomes if outcome.status in (*DECIDED, *UNDECIDED)}
    unused = []
    for name in checks:
        check = book.checks[name][0].check
        if check.say_if_unused and name not in used:
            unused.append(Text.same(f"{check.clause} ") + check.title)
    if not unused:
        return None
    note = Text(
        "Not applied to any member, because the input has no such member or does not give the figure: {rules}.",
        "以下规定未用于任何构件（输入中没有相应构件，或未给出该项数据）：{rules}。",
    )
    return note.fill(rules=SEMICOLON.join(unused))
