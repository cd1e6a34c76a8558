"""How statuses, ratios and decisions look. Each has a sign or a word as well as a colour."""

from typing import NamedTuple

from checker.base.text import NOTHING, Text
from checker.engine import ordering
from checker.engine.outcome import Outcome
from checker.report.model import words
from checker.report.model.page import Piece
from checker.rulebook.schema.base import Status

SIGNS: dict[Status, str] = {
    "fail": "✗",
    "incomplete": "?",
    "out_of_scope": "!",
    "advisory": "△",
    "pass": "✓",
    "skipped": "–",
    "not_applicable": "·",
}
# The styles of the command line, without the bold.
COLOURS: dict[Status, str] = {
    status: style.removeprefix("bold").strip() or "dim" for status, style in words.STYLE.items()
}
CHANGED_SIGN = "Δ"
CHECKING_SIGN = "…"  # in place of a result that is still being checked after a what-if
CHECKING_OTHER_ROWS = Text("Checking the other rows…", "正在验算其他各行……")
UNVERIFIED_SIGN = "*"
MANDATORY_LABEL = Text("✗ mandatory", "✗ 违反强条")
NO_BARS_LABEL = Text("? no bars", "? 无实配")


class DecisionStyle(NamedTuple):
    word: Text
    letter: Text  # for lists, which have no room for the word
    colour: str


DECISIONS = {
    "open": DecisionStyle(Text("open", "待处理"), NOTHING, ""),
    "confirm": DecisionStyle(Text("confirmed", "已确认"), Text("C", "确"), "blue"),
    "waive": DecisionStyle(Text("waived", "已豁免"), Text("W", "豁"), "magenta"),
    "stale": DecisionStyle(Text("stale", "已失效"), Text("S", "旧"), "yellow"),
    "comment": DecisionStyle(Text("comment", "批注"), Text("T", "注"), "dim"),
}

# A ratio bar has cells for ratios from 0 to 1, then the mark of the limit, then cells for ratios above 1.
_CELLS_WITHIN_LIMIT = 6
_CELLS_BEYOND_LIMIT = 3
_RATIO_PER_CELL_BEYOND = 0.2
BAR_WIDTH = _CELLS_WITHIN_LIMIT + 1 + _CELLS_BEYOND_LIMIT
_LARGEST_RATIO = 999


def status_label(status: Status) -> Text:
    """Returns the sign and the word, such as "✗ fail"."""
    return Text.same(f"{SIGNS[status]} ") + words.STATUS[status]


def status_cell(status: Status) -> Piece:
    return status_label(status), COLOURS[status]


def outcome_cell(outcome: Outcome) -> tuple[Text, str]:
    """Returns the status. The failure of a mandatory clause has a word of its own."""
    if ordering.severity(outcome) == 0:
        return MANDATORY_LABEL, "bold red"
    return status_label(outcome.status), COLOURS[outcome.status]


def decision_letter(decision: str | None) -> Piece:
    if not decision:
        return ""
    return DECISIONS[decision].letter, DECISIONS[decision].colour


def ratio_cell(status: Status, ratio: float | None) -> Piece:
    """Returns the ratio, in the colour of its status unless that is a pass."""
    text = words.ratio_text(ratio)
    if ratio is not None and ratio > _LARGEST_RATIO:
        text = f">{_LARGEST_RATIO}"
    if status == "pass":
        return text
    return text, COLOURS[status]


def ratio_bar(status: Status, ratio: float | None) -> list[Piece]:
    """Returns a bar for the ratio. If the check is not met, however narrowly, the bar crosses the mark of the limit."""
    if status in ("fail", "advisory"):
        within = _CELLS_WITHIN_LIMIT
        beyond = _cells_beyond_limit(ratio)
    elif ratio is not None:
        within = round(_CELLS_WITHIN_LIMIT * max(0, min(ratio, 1)))
        beyond = 0
    else:
        return []
    rest_and_mark = "─" * (_CELLS_WITHIN_LIMIT - within) + "┃"
    return [("━" * within, COLOURS[status]), (rest_and_mark, "black"), ("━" * beyond, COLOURS[status])]


def _cells_beyond_limit(ratio: float | None) -> int:
    if ratio is None:
        return _CELLS_BEYOND_LIMIT
    cells = 1 + (ratio - 1) / _RATIO_PER_CELL_BEYOND
    return int(max(1, min(cells, _CELLS_BEYOND_LIMIT)))
