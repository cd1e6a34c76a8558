"""Findings that have the rule and the figures of another. The calculation book works the first of them only."""

from collections import defaultdict
from collections.abc import Sequence
from typing import TYPE_CHECKING

from checker.base.text import NOTHING, Text
from checker.report.model import words
from checker.report.model.appendices import MOST_NAMES

if TYPE_CHECKING:
    from checker.report.model.reported_result import ReportedResult

_ALSO_AT = Text("The same rule and figures hold for {places}.", "下列各处的依据和数值与此相同：{places}。")


class Repeats:
    """Which of the listed results repeat one of the worked results."""

    def __init__(self, listed: Sequence["ReportedResult"], worked: Sequence["ReportedResult"]) -> None:
        first_numbers = {_signature(result): result.number for result in reversed(worked)}
        self.originals: dict[int, int] = {}  # by the number of a repeat, the number of the result that is worked
        self._labels: dict[int, list[Text]] = defaultdict(list)
        for result in listed:
            original = first_numbers.get(_signature(result), result.number)
            if original != result.number:
                self.originals[result.number] = original
                self._labels[original].append(result.label.text)

    def reference(self, result: "ReportedResult") -> Text:
        """Refer a repeat to the result that is worked. Nothing for any other result."""
        if result.number not in self.originals:
            return NOTHING
        return Text("worked under no. {number}", "计算过程见第 {number} 项").fill(number=self.originals[result.number])

    def also_at(self, result: "ReportedResult") -> Text:
        """Name the places that repeat a worked result."""
        labels = self._labels.get(result.number)
        if not labels:
            return NOTHING
        return _ALSO_AT.fill(places=words.first_few(labels[:MOST_NAMES], len(labels)))


def _signature(result: "ReportedResult") -> object:
    return result.outcome, result.demand, result.capacity
