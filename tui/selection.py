"""The result that the user has selected, which all the panes show."""

from typing import NamedTuple

from checker.audit.results import AuditResults
from checker.audit.section_results import Result, SectionResults
from checker.base.text import Text
from checker.engine.scope import Scope
from checker.review.session import ReviewSession


def section_name(audit: AuditResults, row: int) -> list[Text]:
    """Returns the member, storey and section of a row, as far as it has them."""
    *names, _ = audit.label(row).names
    return [name for name in names if name]


def row_name(audit: AuditResults, row: int) -> Text:
    """Returns the name of a row's section, with its combination."""
    return audit.label(row).text


class ResultAddress(NamedTuple):
    """Names one check of one section."""

    first_row: int  # of the section, in the audit
    check: str


class SelectedResult(NamedTuple):
    """One check of one section, with the section's results before and after the what-if changes."""

    session: ReviewSession
    first_row: int  # of the section, in the audit
    check: str
    before: SectionResults  # the section as it was read
    now: SectionResults  # the section with the what-if changes

    @classmethod
    def at(cls, session: ReviewSession, address: ResultAddress) -> "SelectedResult":
        first_row, check = address
        return cls(session, first_row, check, session.what_if.before(first_row), session.what_if.now(first_row))

    @property
    def address(self) -> ResultAddress:
        return ResultAddress(self.first_row, self.check)

    @property
    def has_changes(self) -> bool:
        """Whether a what-if has changed the section."""
        if self.now is self.before:
            return False
        return self.now.results != self.before.results or self.session.what_if.is_edited(self.first_row)

    @property
    def result(self) -> Result:
        """The result with the what-if changes."""
        return self.now.by_check[self.check]

    @property
    def governing_row(self) -> int:
        """The row of the audit that governs `result`."""
        return self.first_row + self.result.row

    @property
    def scope(self) -> Scope:
        """The values of the governing row."""
        return self.now.scope_of(self.result.row)

    @property
    def decision_key(self) -> tuple[int, str]:
        """The row and the check of the verdict in the audit, without the what-if. Decisions are stored under these."""
        return self.first_row + self.before.by_check[self.check].row, self.check
