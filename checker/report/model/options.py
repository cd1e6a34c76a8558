"""What a report shows beside the verdicts. All of it is plain data, and all of it is optional."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from checker.base.letterhead import Letterhead
from checker.base.text import COLON, Text

if TYPE_CHECKING:
    from checker.store.library import LibrarySource

Key = tuple[int, str]  # a verdict's `index`, and its check
Action = Literal["confirm", "waive", "comment"]
_ACTIONS: dict[Action, Text] = {
    "confirm": Text("Confirmed", "确认"),
    "waive": Text("Waived (the verdict stands)", "豁免（不改变验算结论）"),
    "comment": Text("Comment", "批注"),
}
_STALE = Text("[stale: it no longer applies] ", "【已失效】")


@dataclass(frozen=True)
class DecisionNote:
    """A reviewer's decision on one result."""

    action: Action
    name: str
    time: datetime.datetime
    reason: str = ""
    stale: bool = False

    @property
    def text(self) -> Text:
        time = self.time
        if time.tzinfo:
            time = time.astimezone()
        text = Text(", ", "，").join([_ACTIONS[self.action], self.name, f"{time:%Y-%m-%d %H:%M}"])
        if self.stale:
            text = _STALE + text
        if self.reason:
            text += COLON + " ".join(self.reason.split())
        return text


@dataclass(frozen=True)
class Discrepancy:
    """A figure of the designer's that differs from ours. Both are in the unit of the quantity."""

    member: str
    quantity: str
    claimed: str  # as typed
    ours: float | None  # None where we have no value


@dataclass(frozen=True)
class ReportContext:
    """What a report says that is not in the audit itself."""

    project: str = ""
    run: str = ""
    notes: Sequence[Text] = ()
    decisions: Mapping[Key, Sequence[DecisionNote]] = field(default_factory=dict)  # oldest first
    fixes: Mapping[Key, Sequence[Text]] = field(default_factory=dict)  # or one line saying that none was found
    discrepancies: Mapping[Key, Sequence[Discrepancy]] = field(default_factory=dict)  # check "" where there is none
    day: datetime.date = field(default_factory=datetime.date.today)
    library: "LibrarySource | None" = None  # where the rules of an earlier date are found
    letterhead: Letterhead = field(default_factory=Letterhead)

    @property
    def project_title(self) -> str:
        """The name that the project file gives, else that of the saved run."""
        return self.letterhead.project or self.project


@dataclass(frozen=True)
class ReportOptions:
    """What the user asks of a report."""

    everything: bool = False  # list every result, not only the findings
    full_working: bool = False  # work every decided result, not only the findings
    document: Literal["book", "comments"] = "book"  # for Word: the calculation book, or the review comments
