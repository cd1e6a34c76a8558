"""Which of the checks that nothing asked for a reviewer would miss."""

from collections.abc import Sequence

from checker.audit.results import AuditResults
from checker.base.text import Text
from checker.report.model.totals import OutcomeGroup

_MOST_TITLES = 2


def missed_groups(audit: AuditResults, groups: Sequence[OutcomeGroup]) -> list[OutcomeGroup]:
    """Return the groups of skipped results, each with only its routine checks, in the order of the rulebook.

    Where the rules name no routine checks, every check counts.
    """
    routine = [check for group in audit.book.groups.values() for check in group.routine]
    if not routine:
        return list(groups)
    missed = []
    for group in groups:
        outcomes = [outcome for outcome in group.outcomes if outcome.check in routine]
        if outcomes:
            missed.append(group._replace(outcomes=outcomes))
    return sorted(missed, key=lambda group: routine.index(group.outcomes[0].check))


def short_reason(audit: AuditResults, group: OutcomeGroup) -> Text:
    """Say which inputs would ask for a group's checks. Chinese titles are long, so only the first few are named."""
    outcome = group.outcomes[0]
    fields = outcome.basis.missing
    if len(fields) <= _MOST_TITLES:
        return outcome.reason
    titles = "、".join(f"“{audit.book.fields[name].title.zh}”" for name in fields[:_MOST_TITLES])
    return Text(outcome.reason.en, f"未给出{titles}等。")


def checks_of(groups: Sequence[OutcomeGroup]) -> set[str]:
    return {outcome.check for group in groups for outcome in group.outcomes}
