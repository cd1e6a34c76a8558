"""Two sets of results side by side, as text and JSON: two saved runs, or one run and its recomputation."""

from collections.abc import Sequence

import polars as pl

from checker.audit.results import AuditResults
from checker.base.text import COMMA, SEMICOLON, Lang, Text
from checker.base.version import __version__
from checker.compare.status_changes import Change, StatusChange, StatusChanges
from checker.compare.submissions import Difference, Edit, Verification
from checker.engine.trace import Value
from checker.report.explain import symbols
from checker.report.formats.comparison import RESULT_KEYS, results_at
from checker.report.formats.json_report import SCHEMA, dumps_with, problem_data
from checker.report.model import change_text, words
from checker.report.model.conclusion import headline
from checker.report.model.page import Page, Piece
from checker.report.terminal.long_lists import limit_of, write_left_out
from checker.report.terminal.runs import format_time, run_data, run_title
from checker.rulebook.schema.base import STATUSES
from checker.store.records import RunRecord

MOST_LINES = 20


def write_difference(page: Page, difference: Difference, records: Sequence[RunRecord], everything: bool) -> None:
    """Write the verdicts that changed between two runs, and the members that were added or removed."""
    for record, audit in zip(records, (difference.before, difference.after), strict=True):
        page.line((run_title(record), "bold"), (f" · {format_time(record.manifest.at)} · ", "dim"), headline(audit))
    if difference.before.book.digest != difference.after.book.digest:
        _write_rulebook_change(page, difference, records)
    most = limit_of(MOST_LINES, everything)
    for (kind,), changed in difference.frame.group_by("change", maintain_order=True):
        if kind in ("newly_passing", "removed") and not everything:  # passes come and go with their members
            changed = changed.filter(pl.col("state0") < STATUSES.index("pass"))
        if changed.height:
            _write_changes(page, difference, kind, changed, most)
    _write_sections(page, Text("Added", "新增的构件或截面"), difference.added, most)
    _write_sections(page, Text("Removed", "删除的构件或截面"), difference.removed, most)
    if not (difference.frame.height or difference.added.height or difference.removed.height):
        same = Text("No verdict changed, and no member was added or removed.", "验算结论均无变化，构件也无增删。")
        page.heading(same, style="")


def _write_rulebook_change(page: Page, difference: Difference, records: Sequence[RunRecord]) -> None:
    books = [f"{'+'.join(record.manifest.codes)} {record.manifest.rulebook_digest[:12]}" for record in records]
    text = Text("The rulebook differs: {books}.", "规则库不同：{books}。").fill(books=words.ARROW.join(books))
    if difference.changed_rules:
        checks = [words.check_name_in(difference.after.book, check) for check in difference.changed_rules]
        text += Text(" The change reaches: ", "涉及的验算项：") + COMMA.join(checks)
    page.line((text, "yellow"))


def _write_changes(page: Page, difference: Difference, kind: Change, changed: pl.DataFrame, most: int | None) -> None:
    """Write the changes of one kind, each with the edits to its input."""
    page.heading(change_text.HEADINGS[kind] + words.count_in_brackets(changed.height), change_text.STYLES[kind])
    changes = difference.list_changes(changed[:most])
    below: list[list[Piece]] = []
    for edits in difference.edits(changes):
        notes: list[Piece] = []
        if edits:
            typed_first = sorted(edits, key=lambda edit: _is_from_rows(difference.after, edit.field))
            notes.append((SEMICOLON.join(_describe_edit(difference, edit) for edit in typed_first), "dim"))
        below.append(notes)
    page.table([_change_row(change) for change in changes], below=below)
    write_left_out(page, changed.height - len(changes))


def _write_sections(page: Page, heading: Text, sections: pl.DataFrame, most: int | None) -> None:
    if not sections.height:
        return
    page.heading(heading + words.count_in_brackets(sections.height))
    names = [words.join_filled(Text.same(" / "), label) for label in sections[:most].iter_rows()]
    page.line(COMMA.join(names), indent=2)
    write_left_out(page, sections.height - len(names))


def _describe_edit(difference: Difference, edit: Edit) -> Text:
    before = _input_text(difference.before, edit.field, edit.before)
    after = _input_text(difference.after, edit.field, edit.after)
    return words.field_name(difference.after.book, edit.field) + " " + before + words.ARROW + after


def _input_text(audit: AuditResults, field_name: str, value: Value) -> Text:
    field = audit.book.fields.get(field_name)
    if value is None or field is None:
        return Text("empty", "空")
    if _is_from_rows(audit, field_name):
        return symbols.value_text(field, value)
    return symbols.value_text(field, value, symbols.TYPED_DIGITS)


def _is_from_rows(audit: AuditResults, field_name: str) -> bool:
    """Whether the field is usually worked out from the member's other rows, and not typed."""
    field = audit.book.fields.get(field_name)
    return field is not None and field.from_rows is not None


def _change_row(change: StatusChange) -> list[Piece]:
    results = change_text.before_and_after(change)
    return [change.label.text, words.check_name(change.outcome), *results, change_text.unverified_mark(change)]


def _changes_json(changes: StatusChanges, changed: pl.DataFrame, lang: Lang) -> str:
    """Return these rows of `changes` as a JSON list, each with its result before and after."""
    aligned = changes.aligned
    results = []
    for side in changes.sides:
        positions = aligned.positions[side].gather(changed["position"])
        results.append(pl.lit(results_at(aligned.audits[side], positions, lang)))
    before, after = results
    keys = pl.coalesce(after, before).struct.field(*RESULT_KEYS)
    return changed.select(keys, "change", before=before, after=after).write_json()


def difference_json(difference: Difference, records: Sequence[RunRecord], lang: Lang) -> str:
    head = {
        "schema": SCHEMA,
        "before": run_data(records[0]),
        "after": run_data(records[1]),
        "summary": difference.counts,
        "changed_rules": difference.changed_rules,
        "added": difference.added.to_dicts(),
        "removed": difference.removed.to_dicts(),
        "problems": [problem_data(problem, lang) for problem in difference.after.problems],
    }
    return dumps_with(head, "results", _changes_json(difference, difference.frame, lang))


def write_verification(page: Page, verification: Verification, record: RunRecord, everything: bool) -> None:
    """Say whether a run gives the same results when it is computed again, and list those that differ."""
    disagreements = verification.disagreements
    facts = {"run": run_title(record), "version": __version__, "all": verification.before.verdicts.height}
    if not disagreements.height:
        wording = Text(
            "{run} is intact, and rccheck {version} gives the same {all} results from its stored input and rules.",
            "{run} 完好；rccheck {version} 按所存输入和规则重算，{all} 项结果全部一致。",
        )
        page.line((wording.fill(**facts), words.STYLE["pass"]))
        return
    wording = Text(
        "{run} is as rccheck {then} saved it, but rccheck {version} differs in {count} of its {all} results.",
        "{run} 与 rccheck {then} 保存时一致，但 rccheck {version} 重算后，{all} 项结果中有 {count} 项不同。",
    )
    page.line((wording.fill(then=record.manifest.product, count=disagreements.height, **facts), words.STYLE["fail"]))
    page.heading(Text("Stored → recomputed", "所存结果 → 重算结果"))
    changes = verification.list_changes(disagreements[: limit_of(MOST_LINES, everything)])
    page.table([_change_row(change) for change in changes], below=[_basis_lines(change) for change in changes])
    write_left_out(page, disagreements.height - len(changes))


def _basis_lines(change: StatusChange) -> list[Piece]:
    """Return a line with the status, force and clause of both results, if they differ in these."""
    texts = []
    for outcome in (change.before.outcome, change.after.outcome):
        if outcome:
            cited = words.cited(outcome.clause, outcome.basis.evidence)
            texts.append(words.LIST.join([words.STATUS[outcome.status], words.FORCE[outcome.force], cited]))
    if len(set(texts)) <= 1:
        return []
    return [(words.ARROW.join(texts), "dim")]


def verification_json(verification: Verification, record: RunRecord, lang: Lang) -> str:
    disagreements = verification.disagreements
    head = {"schema": SCHEMA, "run": run_data(record), "product": __version__, "ok": not disagreements.height}
    return dumps_with(head, "results", _changes_json(verification, disagreements, lang))
