"""The totals and the progress of the review, always in view. A click on a total shows those results."""

from collections import Counter
from enum import IntEnum

from rich.text import Text as Styled
from textual import events
from textual.message import Message
from textual.widget import Widget

from checker.audit.section_results import UNCHECKED
from checker.base.text import Text
from checker.report.model import words
from checker.review.result_list import OPEN
from checker.review.session import ReviewSession
from checker.rulebook.schema.base import STATUSES, Status
from tui import status_styles
from tui.awaiting_bars import awaiting_bars_in
from tui.base_app import LocalisedMixin
from tui.widgets.clickable_line import ClickableLabel, ClickableLine

PROBLEMS = "problems"
AWAITING_BARS = "awaiting_bars"
_PROGRESS_BAR_WIDTH = 10


class _DetailLevel(IntEnum):
    """How much the line shows. Each level adds to the one before."""

    NUMBERS = 0
    STATUS_WORDS = 1
    PROGRESS_BAR = 2
    ALL_STATUSES = 3  # also skipped and not applicable


class TotalsBar(LocalisedMixin, Widget):
    """One line, with as much detail as fits."""

    ALLOW_SELECT = False

    class Clicked(Message):
        """The user has clicked on a total. `target` is a status, PROBLEMS, AWAITING_BARS, or OPEN for the progress."""

        def __init__(self, target: str) -> None:
            super().__init__()
            self.target = target

    def __init__(self, session: ReviewSession) -> None:
        super().__init__()
        self.session = session
        self._line = ClickableLine([], [], 0)

    def refresh_text(self) -> None:
        self.refresh()

    def _is_counted(self, status: Status, detail: _DetailLevel) -> bool:
        if status not in UNCHECKED or detail >= _DetailLevel.ALL_STATUSES:
            return True
        return status == "skipped" and self.session.results.strict

    def _counts_now(self) -> Counter[Status] | None:
        """Returns the counts with the what-if changes, or None while some rows are still being checked."""
        what_if = self.session.what_if
        if what_if.is_checking:
            return None
        counts = Counter(what_if.summary)
        counts["incomplete"] -= awaiting_bars_in(self.session).count_after(what_if)
        return counts

    def _status_labels(self, counts_now: Counter[Status] | None, detail: _DetailLevel) -> list[ClickableLabel]:
        """Returns the count of each status that occurs. A count that a what-if has changed reads like "14→12"."""
        counts_before = Counter(self.session.results.summary)
        counts_before["incomplete"] -= awaiting_bars_in(self.session).count
        labels = []
        for status in STATUSES:
            before = counts_before[status]
            now = (counts_now or counts_before)[status]
            if not (before or now) or not self._is_counted(status, detail):
                continue
            count = f"{before:,}"
            if counts_now is None:
                count += f"→{status_styles.CHECKING_SIGN}"
            elif now != before:
                count += f"→{now:,}"
            colour = status_styles.COLOURS[status]
            text = self.styled((f" {status_styles.SIGNS[status]} {count}", f"bold {colour}"))
            if detail >= _DetailLevel.STATUS_WORDS:
                text += self.styled((Text.same(" ") + words.STATUS[status], colour))
            labels.append(ClickableLabel(text + " ", status))
        return labels

    def _input_labels(self) -> list[ClickableLabel]:
        """Returns the counts of the sections on which nothing was decided, and of the problems in the input."""
        labels = []
        awaiting_bars = awaiting_bars_in(self.session)
        if awaiting_bars.count:
            no_bars = Text(" {n} without bars ", " {n} 个无实配 ").fill(n=awaiting_bars.summary.members)
            labels.append(ClickableLabel(self.styled((no_bars, "yellow")), AWAITING_BARS))
            unchecked_count = awaiting_bars.summary.rest.unchecked_count
        else:
            unchecked_count = self.session.result_list.unchecked
        if unchecked_count:
            unchecked = Text(" {n} unchecked ", " {n} 个无结论 ").fill(n=unchecked_count)
            labels.append(ClickableLabel(self.styled((unchecked, "bold yellow"))))
        problems = self.session.results.problems
        error_count = sum(problem.severity == "error" for problem in problems)
        if error_count:
            unread = Text(" {n} unread ", " {n} 处未读取 ").fill(n=error_count)
            labels.append(ClickableLabel(self.styled(" ", (unread, "reverse bold red")), PROBLEMS))
        elif problems:
            warnings = words.counted(len(problems), "warning", "warnings", "处警告")
            labels.append(ClickableLabel(self.styled(" ", (warnings, "yellow"), " "), PROBLEMS))
        return labels

    def _progress_text(self, detail: _DetailLevel) -> Styled:
        progress = self.session.decision_log.progress
        reviewed = progress.confirmed + progress.waived
        total = max(progress.total - awaiting_bars_in(self.session).count, reviewed)
        if not total:
            return Styled()
        text = self.styled((Text("reviewed ", "已审 "), "dim"))
        if detail >= _DetailLevel.PROGRESS_BAR:
            filled = _PROGRESS_BAR_WIDTH * reviewed // total
            text += self.styled(("━" * filled, "blue"), ("━" * (_PROGRESS_BAR_WIDTH - filled), "black"), " ")
        text += f"{reviewed:,}/{total:,}"
        if progress.stale:
            text += self.styled((Text(", {n} stale", "，{n} 项失效").fill(n=progress.stale), "yellow"))
        return text + " "

    def render(self) -> Styled:
        input_labels = self._input_labels()
        counts_now = self._counts_now()
        for detail in reversed(_DetailLevel):
            labels = self._status_labels(counts_now, detail)
            if counts_now is None:  # the notice needs the room of the other labels
                right = ClickableLabel(self.styled((status_styles.CHECKING_OTHER_ROWS, "bold yellow"), " "))
            else:
                labels += input_labels
                right = ClickableLabel(self._progress_text(detail), OPEN)
            self._line = ClickableLine(labels, [right], self.size.width)
            if self._line.spare_width > 0:
                break
        return self._line.render()

    def on_click(self, event: events.Click) -> None:
        target = self._line.target_at(event.x)
        if target:
            self.post_message(self.Clicked(target))
