"""Everything about a result but its numbers. Many members share one outcome."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from checker.base.text import COMMA, NOTHING, SENTENCES, Text
from checker.engine.marks import Assumed, Mark, Missing, OutOfScope, RestsOn
from checker.rulebook.schema.base import EVIDENCE, UNVERIFIED, Evidence, Force, Status

DECIDED: tuple[Status, ...] = ("pass", "fail", "advisory")
UNDECIDED: tuple[Status, ...] = ("incomplete", "out_of_scope")


@dataclass(frozen=True)
class OutcomeBasis:
    """What one member's result rests on, and what it lacks. The names of its fields are a stored format."""

    evidence: Evidence | None  # the weakest
    missing: tuple[str, ...]
    wanted: Text  # the missing fields; in Chinese by their titles
    assumed: tuple[str, ...]
    beyond: Text  # why it is out of scope, if it is

    @staticmethod
    def of(marks: Collection[Mark], evidence: Evidence | None) -> "OutcomeBasis":
        """`evidence` is that of the rule itself."""
        rests_on = [mark.evidence for mark in marks if isinstance(mark, RestsOn)]
        if evidence:
            rests_on.append(evidence)
        missing = sorted((mark.field, mark.title.zh) for mark in marks if isinstance(mark, Missing))
        out_of_scope = [mark.why for mark in marks if isinstance(mark, OutOfScope)]
        return OutcomeBasis(
            evidence=max(rests_on, key=EVIDENCE.index, default=None),
            missing=tuple(name for name, _ in missing),
            wanted=COMMA.join(Text(name, f"“{title}”") for name, title in missing),
            assumed=tuple(sorted(mark.name for mark in marks if isinstance(mark, Assumed))),
            beyond=SENTENCES.join(sorted(out_of_scope, key=lambda why: why.en)),
        )

    @property
    def unverified(self) -> bool:
        return self.evidence in UNVERIFIED

    @cached_property
    def undecided(self) -> tuple[Status, Text]:
        """The status and reason of something that has no value. Out of scope comes first: no input would help."""
        if self.beyond:
            return "out_of_scope", self.beyond
        return "incomplete", Text("Missing: {names}.", "缺少{names}。").fill(names=self.wanted)


@dataclass(frozen=True)
class Outcome:
    """A result without its numbers. The names of its fields are a stored format."""

    check: str
    rule: str  # the check itself, or the part of it that gave this result
    code: str
    title: Text  # of the check
    clause: str
    force: Force
    unit: str
    status: Status
    basis: OutcomeBasis
    reason: Text = NOTHING
