"""Runs the worked examples of a base under an amendment or overlay, to see which of their results change.

The examples are not copied. Each is read from the edition that has it, and counts only if it held under the base.
"""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from checker.audit.open_rulebook import base_of, build_rulebook, standalone_code
from checker.authoring.run_examples import ExampleRun, example_runs_of
from checker.inputs.sheet import ID
from checker.language.syntax import Expr, Name
from checker.rulebook.dependencies import rests_on
from checker.rulebook.edition import Edition
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.input_layouts import Heading
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.diff import RuleChange, diff
from checker.rulebook.versions.name_clashes import renamed_names, with_renamed_rules
from checker.rulebook.versions.version import fits
from checker.store.library import Library

# No example depends on these sections.
_NEVER_ASSERTED = (
    "moves",
    "rankings",
    "groups",
    "curves",
    "overview",
    "figures",
    "templates",
    "drawing_words",
    "table_words",
)
_CALCULATED = ("checks", "quantities", "tables", "input_rules")  # these do not affect how an example's member is read
_NOT_MET = ("fail", "advisory")
_MILDER = ("pass", "advisory", "skipped", "not_applicable")


class ChangedExample(NamedTuple):
    """An example that held under the base, and does not hold under the new rules."""

    code: str  # where the example is written
    run: ExampleRun  # under the new rules

    @property
    def relaxed(self) -> bool:
        """Whether the new rules are more lenient: a member that was refused, or did not meet a check, fares better."""
        example = self.run.example
        if example.refused:
            return self.run.member_is_accepted
        if not self.run.member_is_accepted:
            return False
        not_met = [name for name, expected in example.checks.items() if expected.status in _NOT_MET]
        repealed = set(example.checks) - {provision.name for provision in self.run.book.provisions}
        if repealed:
            return not repealed.isdisjoint(not_met)
        for name in not_met:
            status = self.run.results[name].outcome.status
            if status in _MILDER and status != example.checks[name].status:
                return True
        return False


class BaseExampleResults(NamedTuple):
    """How many examples the base has, how many of them were run, and those that changed."""

    total: int
    tried: int  # the rest assert nothing that the changes reach
    changed: list[ChangedExample]


class _RulebookChange(NamedTuple):
    """A rulebook without the new rules, the same with them, and the versions whose examples are run under both."""

    before: list[Published]
    after: list[Published]
    sources: list[Published]


def run_base_examples(library: Library, part: Published, everything: bool = False) -> BaseExampleResults:
    """Runs the examples that the changes in `part` can affect; with `everything`, all. The relaxed ones come first."""
    total = 0
    tried = 0
    changed = []
    for change in _rulebook_changes(library, part):
        before = build_rulebook(library, change.before)
        after = build_rulebook(library, change.after)
        change_filter = _ChangeFilter(before, after)
        for source in change.sources:
            edition = library.edition(source.digest)
            earlier_runs = {run.name: run for run in _runs_under(before, edition)}
            pending = deque(_runs_under(after, edition))
            total += len(pending)
            while pending:  # a run holds all its working, so each is dropped as soon as possible
                run = pending.popleft()
                if not everything and not change_filter.can_affect(run):
                    continue
                tried += 1
                if run.faults and not earlier_runs.pop(run.name).faults:
                    changed.append(ChangedExample(source.header.id, run))
    changed.sort(key=lambda example: not example.relaxed)
    return BaseExampleResults(total, tried, changed)


def _runs_under(book: Rulebook, edition: Edition) -> list[ExampleRun]:
    """The edition's examples, with the names that the product's rules have in this rulebook."""
    return example_runs_of(book, with_renamed_rules(edition, renamed_names(book.editions)))


def _rulebook_changes(library: Library, part: Published) -> Iterator[_RulebookChange]:
    base = base_of(library, part)
    if part.header.overlay_on:
        edition = library.catalogue.choose(standalone_code(part), None).parts[0]
        before = [edition]
        sources = _with_ancestors(library, edition)
        if base and fits(base, edition):
            before.append(base)
            sources += _with_ancestors(library, base)
        yield _RulebookChange(before, [edition, part], sources)
    elif base:
        yield _RulebookChange([base], [part], _with_ancestors(library, base))
        _, *default_overlays = library.catalogue.with_draft(part).choose(None, None).parts
        for overlay in default_overlays:
            if fits(overlay, base):
                yield _RulebookChange([base, overlay], [part, overlay], _with_ancestors(library, overlay))


def _with_ancestors(library: Library, part: Published) -> list[Published]:
    """The version, then what it amends, and so on."""
    lineage = [part]
    base = base_of(library, part)
    while base and base not in lineage:
        lineage.append(base)
        base = base_of(library, base)
    return lineage


class _ChangeFilter:
    """Tells which examples the differences between two rulebooks can affect."""

    def __init__(self, before: Rulebook, after: Rulebook) -> None:
        self.books = (before, after)
        self.fields_after = after.fields
        changes = [change for change in diff(before, after) if change.section not in _NEVER_ASSERTED]
        result_changes = [change for change in changes if change.matters]
        self.affects_every_example = any(_affects_reading(change) for change in changes)
        self.changed_rules = {(change.section, change.name) for change in result_changes}
        self.checks_with_new_results = self._checks_reached_by(result_changes)
        self.checks_with_new_citations = self._checks_reached_by(changes)
        self.changed_columns = self._columns_with_changed_input_rules()
        for change in changes:
            self.changed_columns |= _columns_of_header(change)
        self._is_value_changed: dict[str, bool] = {}

    def can_affect(self, run: ExampleRun) -> bool:
        if self.affects_every_example:
            return True
        if any(self._column_can_change(column) for column in run.member):
            return True
        for name, expected in run.example.checks.items():
            if name in self.checks_with_new_results:
                return True
            if name in self.checks_with_new_citations and (expected.clause or expected.evidence):
                return True
        return any(self._value_can_change(name) for name in run.example.values)

    def _checks_reached_by(self, changes: list[RuleChange]) -> set[str]:
        """The ids of the checks, and the names of their parts."""
        check_ids: set[str] = set()
        for change in changes:
            check_ids.update(change.reaches)
        names = set(check_ids)
        for book in self.books:
            for check_id in check_ids:
                names.update(provision.name for provision in book.checks.get(check_id, ()))
        return names

    def _columns_with_changed_input_rules(self) -> set[str]:
        columns = set()
        for book in self.books:
            for name, rule in book.input_rules.items():
                is_changed = ("input_rules", name) in self.changed_rules
                for column in rule.columns:
                    if is_changed or self._depends_on_change(book, rule.condition(column)):
                        columns.add(column)
        return columns

    def _column_can_change(self, column: str) -> bool:
        if column in self.fields_after:
            return column in self.changed_columns
        return bool(self.changed_columns)  # a column that is no field may lead to any field

    def _value_can_change(self, name: str) -> bool:
        if name not in self._is_value_changed:
            books = [book for book in self.books if name in book.named]
            self._is_value_changed[name] = any(self._depends_on_change(book, Name(name)) for book in books)
        return self._is_value_changed[name]

    def _depends_on_change(self, book: Rulebook, expr: Expr) -> bool:
        return not self.changed_rules.isdisjoint(rests_on(book, [expr]))


def _affects_reading(change: RuleChange) -> bool:
    """Examples are read through the fields and headers, so even rewording one of those can change any example."""
    if change.section in _CALCULATED:
        return False
    is_new_field = change.section == "fields" and change.before is None
    return not (is_new_field or _columns_of_header(change))


def _columns_of_header(change: RuleChange) -> set[str]:
    """For another header of a field: the only columns that it can read, before or after. For any other change, none."""
    columns = set()
    for stated in filter(None, (change.before, change.after)):
        header = stated.rule
        if not isinstance(header, Heading) or header.title or header.field in ("", ID):  # every example has an id
            return set()
        columns |= {header.field, *header.names}
    return columns
