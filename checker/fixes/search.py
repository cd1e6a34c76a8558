"""For each finding, the smallest changes that fix it.

Changes are first tried on the governing row against the failing check alone. The cheapest that pass are then
verified. Where none holds, the most promising become the start of a further change.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice, zip_longest
from typing import NamedTuple

import polars as pl

from checker.audit.edit_inputs import edit_rows
from checker.audit.results import AuditResults
from checker.engine.outcome import Outcome
from checker.fixes.candidates import InputChange, cells_for_changes
from checker.fixes.trials import MOST_VERIFIED, Start, TriedFix, moves_affecting, try_one_more_change, values_of
from checker.fixes.verify import FixAttempt, FixVerdict, FixVerifier

MOST_FIXES = 3  # for one finding, each by another move
MOST_CHANGES = 3  # in one fix
# Of each move the very cheapest changes are verified first, and more only where the finding still has no fix.
_FIRST_VERIFIED = 3
_MOST_STARTS = 6
_FEWEST_IN_BATCH = 80
_FINDINGS_AT_ONCE = 2500
_ROWS_AT_ONCE = 100_000
Key = tuple[int, str]  # a verdict's `index`, and its check


class Fix(NamedTuple):
    """Changes that are verified to fix a finding."""

    changes: tuple[InputChange, ...]
    added: dict[str, float]  # the rise of each quantity that the ranking shows, in base units
    ratio: float | None
    also_fixes: frozenset[str]  # the member's other checks that it fixes
    worsens: frozenset[str] = frozenset()  # checks that are already not met, and whose ratio it raises


_Options = dict[tuple[Key, str], list[TriedFix]]  # by finding and by the names of the moves


def find_fixes(audit: AuditResults, wanted: Iterable[Key] | None = None) -> dict[Key, list[Fix]]:
    """The fixes of each failure and advisory, or of those wanted, smallest first. A list is empty where none holds."""
    if not audit.book.moves:
        return {}
    findings = {}
    for index, number in audit.worst_first(["fail", "advisory"]).select("index", "outcome").iter_rows():
        outcome = audit.outcomes[number]
        findings[index, outcome.check] = outcome
    if wanted is not None:
        wanted_keys = set(wanted)
        findings = {key: outcome for key, outcome in findings.items() if key in wanted_keys}
    fixes: dict[Key, list[Fix]] = {key: [] for key in findings}
    remaining = iter(findings.items())
    while batch := dict(islice(remaining, _FINDINGS_AT_ONCE)):
        fixes |= _Search(audit, batch).run()
    return fixes


def _finding_of(attempt: FixAttempt) -> Key:
    return attempt.row, attempt.check


def _trial_batches(starts: Sequence[Start]) -> list[list[int]]:
    """The positions of the starts that are tried together.

    Many starts with the same checks get a batch of their own, in which few fields change. The rest share one,
    because each batch costs time however small it is.
    """
    positions_by_checks: dict[frozenset[str], list[int]] = defaultdict(list)
    for position, start in enumerate(starts):
        positions_by_checks[start.required_checks].append(position)
    batches = []
    rest = []
    for positions in positions_by_checks.values():
        if len(positions) >= _FEWEST_IN_BATCH:
            batches.append(positions)
        else:
            rest += positions
    if rest:
        batches.append(rest)
    return batches


class _Search:
    """The search for the fixes of several findings at once."""

    def __init__(self, audit: AuditResults, findings: Mapping[Key, Outcome]) -> None:
        self.book = audit.book
        self.members = audit.members
        self.scope_over = audit.scope_over
        self.findings = findings
        self.verifier = FixVerifier(audit, [row for row, _ in findings])
        self.verified: dict[Key, list[tuple[TriedFix, FixVerdict]]] = defaultdict(list)
        self.fallbacks: dict[Key, tuple[TriedFix, FixVerdict]] = {}  # they worsen what is already not met

    def run(self) -> dict[Key, list[Fix]]:
        """Each round adds one more change for the findings that have no fix yet."""
        starts, postponed = self._first_starts()
        while starts:
            options = self._try_starts(starts)
            near_fixes = self._verify_options(options)
            starts = list(self._next_starts(options, near_fixes))
            starts += [start for start in postponed if _finding_of(start.attempt) not in self.verified]
            postponed = []
        return self._best_fixes()

    def _first_starts(self) -> tuple[list[Start], list[Start]]:
        """The starts of the first round, and those that wait because some moves are `first_for` their finding."""
        starts = []
        postponed = []
        for (row, check), outcome in self.findings.items():
            moves = moves_affecting(self.book, check)
            preferred = {name for name in moves if {check, outcome.rule} & set(self.book.moves[name].first_for)}
            start = Start(FixAttempt(row, check, ()), frozenset([check]), moves)
            if preferred:
                starts.append(start._replace(moves=frozenset(preferred)))
                postponed.append(start._replace(moves=moves - preferred))
            else:
                starts.append(start)
        return starts, postponed

    def _rank(self, tried: TriedFix) -> tuple[bool, bool, float]:
        """Sort key: the same bars in other layers come first, a last resort last, and otherwise the cheaper first."""
        moves = [self.book.moves[change.move] for change in tried.attempt.changes]
        only_rearranges = all(move.layers for move in moves)
        is_last_resort = any(move.last_resort for move in moves)
        return not only_rearranges, is_last_resort, tried.cost

    def _new_cells(self, tried: TriedFix) -> frozenset[tuple[str, str]]:
        """Each field that is changed, with its new cell. Two moves may lead to the same cells."""
        cells: set[tuple[str, str]] = set()
        for change in tried.attempt.changes:
            cells.update(zip(self.book.moves[change.move].fields, change.after, strict=True))
        return frozenset(cells)

    def _best_of(self, finding: Key) -> list[tuple[TriedFix, FixVerdict]]:
        """A change that only worsens another finding is better than a longer fix which leaves that one half mended."""
        verified = self.verified.get(finding, [])
        if fallback := self.fallbacks.get(finding):
            direct, effects = fallback
            verified = [
                (tried, verdict)
                for tried, verdict in verified
                if len(tried.attempt.changes) <= len(direct.attempt.changes) or effects.broken <= verdict.also_fixed
            ] or [fallback]
        distinct: dict[frozenset[tuple[str, str]], tuple[TriedFix, FixVerdict]] = {}
        for tried, verdict in sorted(verified, key=lambda pair: self._rank(pair[0])):
            distinct.setdefault(self._new_cells(tried), (tried, verdict))
        return list(distinct.values())[:MOST_FIXES]

    def _best_fixes(self) -> dict[Key, list[Fix]]:
        chosen = [pair for finding in self.findings for pair in self._best_of(finding)]
        if not chosen:
            return {}
        attempts = [tried.attempt for tried, _ in chosen]
        before = self.scope_over(self.members[[attempt.row for attempt in attempts]])
        after = self.scope_over(self._changed_rows(attempts))
        rises: dict[str, list[float | None]] = {}
        for ranking in self.book.rankings.values():
            rises |= {name: (values_of(after, name) - values_of(before, name)).to_list() for name in ranking.shows}
        fixes: dict[Key, list[Fix]] = defaultdict(list)
        for position, (tried, verdict) in enumerate(chosen):
            added = {name: rise for name, column in rises.items() if (rise := column[position])}
            fixes[_finding_of(tried.attempt)].append(
                Fix(tried.attempt.changes, added, verdict.ratio, verdict.also_fixed, verdict.broken)
            )
        return fixes

    def _changed_rows(self, attempts: Sequence[FixAttempt]) -> pl.DataFrame:
        """The governing row of each attempt, with its changes made."""
        rows = self.members[[attempt.row for attempt in attempts]]
        for changes in zip_longest(*(attempt.changes for attempt in attempts)):
            rows = edit_rows(self.book, rows, cells_for_changes(self.book, changes))
        return rows

    def _try_starts(self, starts: Sequence[Start]) -> _Options:
        """By finding and moves, the changes that can be built, cheapest first."""
        rows = self._changed_rows([start.attempt for start in starts])
        options: _Options = defaultdict(list)
        for positions in _trial_batches(starts):
            before = self.scope_over(rows[positions])
            for tried in try_one_more_change(before, [starts[position] for position in positions]):
                moves = "+".join(sorted(change.move for change in tried.attempt.changes))
                options[_finding_of(tried.attempt), moves].append(tried)
        return {key: sorted(tried_fixes, key=lambda tried: tried.cost) for key, tried_fixes in options.items()}

    def _verify_options(self, options: _Options) -> dict[Key, list[TriedFix]]:
        """Keeps the cheapest option of each move that holds.

        Returns the cheapest that only break other checks, with those among their required checks.
        """
        near_fixes: dict[Key, list[TriedFix]] = defaultdict(list)
        passing = {group: [tried for tried in tried_fixes if tried.passes] for group, tried_fixes in options.items()}
        for first, last in ((0, _FIRST_VERIFIED), (_FIRST_VERIFIED, MOST_VERIFIED)):
            batch = []
            for group, tried_fixes in passing.items():
                finding, _ = group
                if finding not in self.verified:
                    batch += [(group, tried) for tried in tried_fixes[first:last]]
            verdicts = self._verify_in_batches([tried.attempt for _, tried in batch])
            fixed_groups = set()
            for (group, tried), verdict in zip(batch, verdicts, strict=True):
                finding, _ = group
                if verdict.holds and group not in fixed_groups:
                    self.verified[finding].append((tried, verdict))
                    fixed_groups.add(group)
                elif tried is passing[group][0] and verdict.input_is_valid:
                    near_fixes[finding].append(tried._replace(required_checks=verdict.broken | {tried.attempt.check}))
                    if verdict.fixed and verdict.breaks_only_unmet:
                        self.fallbacks.setdefault(finding, (tried, verdict))
        return near_fixes

    def _verify_in_batches(self, attempts: Sequence[FixAttempt]) -> Iterator[FixVerdict]:
        batch = []
        row_count = 0
        for attempt in attempts:
            batch.append(attempt)
            row_count += len(self.verifier.member_positions(attempt.row))
            if row_count >= _ROWS_AT_ONCE:
                yield from self.verifier.verify(batch)
                batch = []
                row_count = 0
        yield from self.verifier.verify(batch)

    def _next_starts(self, options: _Options, near_fixes: dict[Key, list[TriedFix]]) -> Iterator[Start]:
        """For a finding with no fix: changes that passed but broke another check, then those that came nearest."""
        nearest: dict[Key, list[TriedFix]] = defaultdict(list)
        for (finding, _), tried_fixes in options.items():
            if finding in self.verified:
                continue
            failing = [tried for tried in tried_fixes if not tried.passes and tried.ratio]
            if failing:
                nearest[finding].append(min(failing, key=lambda tried: tried.ratio or 0))
        for finding in self.findings:
            if finding in self.verified:
                continue
            promising = near_fixes[finding] + sorted(nearest[finding], key=lambda tried: tried.ratio or 0)
            unfinished = [tried for tried in promising if len(tried.attempt.changes) < MOST_CHANGES]
            yield from map(self._start_after, unfinished[:_MOST_STARTS])

    def _start_after(self, tried: TriedFix) -> Start:
        """The start of a further change. No field is changed twice."""
        changed_fields: set[str] = set()
        for change in tried.attempt.changes:
            changed_fields.update(self.book.moves[change.move].fields)
        moves: set[str] = set()
        for check in tried.required_checks:
            moves |= moves_affecting(self.book, check)
        free_moves = frozenset(name for name in moves if changed_fields.isdisjoint(self.book.moves[name].fields))
        return Start(tried.attempt, tried.required_checks, free_moves, tried.cost)
