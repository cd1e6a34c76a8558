"""Which verdicts of schedules and saved runs a draft would change."""

from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from checker.audit.intake import Intake
from checker.audit.open_rulebook import build_rulebook, codes_without_and_with_draft, open_rulebook
from checker.audit.results import run_audit
from checker.base.errors import RccheckError
from checker.base.text import COMMA, Text
from checker.compare.rulebooks import Comparison, compare
from checker.language.syntax import Name
from checker.rulebook.dependencies import Key, fills, rests_on
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.diff import diff
from checker.runs.saved_run import SavedRun
from checker.store.library import Library

_INPUT_SECTIONS = (
    "fields",
    "input_rules",
    "headers",
    "layouts",
    "summaries",
    "joining",
    "drawing_words",
    "table_words",
    "series",
)
_DOES_NOT_FIT = Text("The draft does not fit its rulebook, {code}.", "草案不适用于该记录的规则库 {code}。")
_SAME_RULES = Text("It was saved under this same draft.", "该记录即按此草案保存。")
_READ_DIFFERENTLY = Text(
    "The draft reads {names} differently. Give the schedule instead.", "草案对 {names} 的读法不同，请改用构件表。"
)
_NO_CHECKS_LEFT = Text("The draft has none of its checks.", "草案中已没有该记录的验算项。")
_INPUT_RULES_CHANGED = Text(
    "The draft also changes how input is read or refused. A saved run does not show that; give the schedule.",
    "草案还改变了输入的读取或检查规则，已存记录无法反映其影响，请另用构件表验算。",
)


class Impact(NamedTuple):
    """What a draft does to one schedule or saved run."""

    subject: Text
    comparison: Comparison | None  # None where it could not be checked again; `remark` says why
    remark: Text | None = None
    run: int | None = None


def impact_on_schedule(
    library: Library, subject: Text, read: Callable[[Rulebook], Intake], code: str | None, day: date | None
) -> Impact:
    """Checks a schedule without the draft and with it, and compares the results."""
    codes = codes_without_and_with_draft(library, code, day)
    _, code_with_draft = codes
    return Impact(subject, compare(library, read, codes), open_rulebook(library, code_with_draft).warning)


def impact_on_run(library: Library, subject: Text, run: SavedRun) -> Impact:
    """Checks a saved run's members again, under its own rulebook with the draft put in, and compares the results."""

    def not_compared(why: Text) -> Impact:
        return Impact(subject, None, why, run.record.id)

    parts = _parts_of(library, run.book)
    try:
        book = build_rulebook(library, library.catalogue.applied(parts))
    except RccheckError:
        return not_compared(_DOES_NOT_FIT.fill(code="+".join(run.book.codes)))
    if book.digest == run.book.digest:
        return not_compared(_SAME_RULES)
    changed_rules = {(change.section, change.name) for change in diff(run.book, book) if change.matters}
    if names := _fields_read_differently(run, book, changed_rules):
        return not_compared(_READ_DIFFERENTLY.fill(names=COMMA.join(sorted(names))))
    only = None
    if run.checks != list(run.book.checks):
        only = [name for name in run.checks if name in book.checks]
        if not only:
            return not_compared(_NO_CHECKS_LEFT)
    results = run_audit(book, run.intake, only, run.strict)
    comparison = Comparison({f"run {run.record.id}": run, "+".join(book.codes): results})
    remark = None
    if any(section in _INPUT_SECTIONS for section, _ in changed_rules):
        remark = _INPUT_RULES_CHANGED
    return Impact(subject, comparison, remark, run.record.id)


def _parts_of(library: Library, book: Rulebook) -> list[Published]:
    """The versions in a rulebook as they were published, before any of their rules was renamed."""
    parts = []
    for edition in book.editions:
        if version := library.catalogue.by_digest(edition.origin):
            parts.append(version.published)
        else:
            parts.append(edition.published)
    return parts


def _fields_read_differently(run: SavedRun, book: Rulebook, changed_rules: set[Key]) -> set[str]:
    """The fields whose stored values do not hold under `book`."""
    names = set()
    for name, field in run.book.fields.items():
        if name in run.members and name in book.fields:
            old_type = field.value_type
            new_type = book.fields[name].value_type
            if old_type.kind != new_type.kind or old_type.dimension != new_type.dimension:
                names.add(name)
    # What a series filled in is stored as input, and would keep the values of the old rules.
    for rulebook in (run.book, book):
        for name in fills(rulebook):
            if changed_rules & rests_on(rulebook, [Name(name)]):
                names.add(name)
    return names
