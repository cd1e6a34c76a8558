"""How a change of verdict is worded, for two rulebooks and for two submissions alike."""

from checker.base.text import NOTHING, Text
from checker.compare.status_changes import Change, SideResult, State, StatusChange
from checker.engine.outcome import DECIDED
from checker.report.model import words
from checker.report.model.labelled_figures import figures_or_reason
from checker.report.model.page import Piece

STATES: dict[State, Text] = {
    **{status: text for status, text in words.STATUS.items()},  # noqa: C416  (widens the type of the keys)
    "no_check": Text("no such check", "无此验算项"),
    "no_member": Text("absent", "无此构件"),
    "refused": Text("row refused", "输入有误"),
}
HEADINGS: dict[Change, Text] = {
    "newly_failing": Text("Newly failing", "新增不满足"),
    "refused": Text("Not checked, because the row is refused", "输入有误，未能验算"),
    "newly_undecided": Text("Newly undecided", "变为无法判定"),
    "newly_advisory": Text("Newly advisory", "变为建议修改"),
    "no_longer_checked": Text("No longer checked", "不再验算"),
    "still_failing": Text("Still failing", "仍不满足"),
    "mended": Text("Fixed", "已改正"),
    "removed": Text("Gone with their members", "随构件删除"),
    "newly_passing": Text("Newly decided, and passing", "新增验算且满足"),
}
STYLES: dict[Change, str] = dict.fromkeys(HEADINGS, "bold") | {
    "newly_failing": words.STYLE["fail"],
    "still_failing": words.STYLE["fail"],
    "refused": words.STYLE["incomplete"],
    "newly_undecided": words.STYLE["incomplete"],
    "newly_advisory": words.STYLE["advisory"],
    "mended": words.STYLE["pass"],
}


def result_text(side: SideResult) -> Text:
    """Return the labelled figures. Without them, return the status and any inputs that are missing."""
    outcome = side.outcome
    if outcome is None:
        return STATES[side.state]
    if side.row is not None and side.demand is not None:
        text = figures_or_reason(side.audit, side.row, outcome, side.demand, side.capacity)
        if side.state == "advisory":
            text += words.bracketed(words.force(side.audit.book, outcome))
        return text
    if side.state == "incomplete":
        return STATES[side.state] + words.bracketed(words.field_names(side.audit.book, outcome.basis.missing))
    return STATES[side.state]


def before_and_after(change: StatusChange) -> list[Piece]:
    """Return three cells: the earlier result, an arrow and the later result."""
    return [result_text(change.before), "→", result_text(change.after)]


def unverified_mark(change: StatusChange) -> Piece:
    """Return a cell that says "unverified" if either verdict rests on an unverified rule."""
    for side in (change.before, change.after):
        if side.outcome and side.state in DECIDED and side.outcome.basis.unverified:
            return words.UNVERIFIED_MARK, "yellow"
    return NOTHING, "yellow"
