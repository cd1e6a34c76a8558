"""What a draft must show before it is published: lint, an example for each change, and that its examples hold."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import polars as pl

from checker.audit.open_rulebook import base_of, open_rulebook, standalone_code
from checker.authoring.base_examples import BaseExampleResults, run_base_examples
from checker.authoring.read_folder import read_folder
from checker.authoring.run_examples import ExampleRun, example_runs_of
from checker.base.errors import RccheckError
from checker.base.text import COLON, Text
from checker.base.yamlio import LineError
from checker.language.syntax import Expr, Name
from checker.rulebook.dependencies import Key, rests_on
from checker.rulebook.edition import Document
from checker.rulebook.loading.draft import Draft
from checker.rulebook.loading.errors import MOST_FAULTS, FaultyRules, in_file_order
from checker.rulebook.rulebook import Rulebook, formulas
from checker.rulebook.schema.input_layouts import Heading, Layout
from checker.rulebook.schema.summaries import Summary
from checker.rulebook.versions.by_date import Published
from checker.rulebook.versions.diff import diff
from checker.store.library import Library

if TYPE_CHECKING:
    from checker.authoring.workbook.requirements import Requirement

_NO_EXAMPLE = Text(
    "it is new or changed, and no example tests it. Add one under “examples”, worked out apart from rccheck.",
    "此规则为新增或修改，但没有算例检验它。请在“examples”下补充算例，答案须独立于 rccheck 算得。",
)
_BY_DATE = Text(
    "“by_date” does nothing in an office's rules. To make them the default, publish with --default.",
    "“by_date”对本单位的规则不起作用。如需设为默认，请在发布时加 --default。",
)


class LintResults(NamedTuple):
    """What lint found in a folder, in the order of the files and their lines."""

    errors: list[LineError]
    warnings: list[LineError]
    rows: "Sequence[Requirement]" = ()  # of the folder's workbook


class ExampleResults(NamedTuple):
    """A draft's own examples, and those of its base."""

    runs: list[ExampleRun]
    inherited: BaseExampleResults

    @property
    def failed(self) -> list[ExampleRun]:
        return [run for run in self.runs if run.faults]


def lint_folder(library: Library, path: Path) -> LintResults:
    """Lints a rule folder. If it can be used at all, it becomes the library's draft."""
    try:
        draft, rows = read_folder(library, path)
    except FaultyRules as faulty:
        return LintResults(faulty.errors, faulty.warnings)
    library.use(draft)
    head = draft.folder.head
    assert head is not None
    errors = list(_invalid_patterns(draft))
    warnings = list(draft.warnings)
    is_published = library.catalogue.by_digest(draft.edition.digest) is not None
    if not is_published:
        if "whole" in head.body and base_of(library, draft.published) is None:
            warnings += _untested_rules(library, draft)  # without its base, every rule looks new
        else:
            errors += _untested_rules(library, draft)
        if draft.edition.header.by_date:
            warnings.append(head.error(_BY_DATE, ("by_date",)))
    warnings += [head.error(note, ("built_on",)) for note in library.catalogue.outdated(draft.published)]
    return LintResults(in_file_order(errors)[:MOST_FAULTS], in_file_order(warnings)[:MOST_FAULTS], rows)


def run_draft_examples(library: Library, part: Published, everything: bool = False) -> ExampleResults:
    """The examples of `part`, and those of its base that it can affect; with `everything`, all of them."""
    book = open_rulebook(library, standalone_code(part)).book
    return ExampleResults(example_runs_of(book, book.editions[-1]), run_base_examples(library, part, everything))


def _invalid_patterns(draft: Draft) -> Iterator[LineError]:
    """An error for each regular expression in the folder's headers, layouts and summaries that cannot be used."""
    why = Text("“{text}” is not a regular expression.", "“{text}”不是有效的正则表达式。")
    for section in ("headers", "layouts", "summaries"):
        for name, written in draft.folder.sections[section].items():
            for pattern in _patterns_in(section, draft.edition.sections[section][name]):
                if not _is_valid_pattern(pattern):
                    yield written.error_at(Text.same(name) + COLON + why.fill(text=pattern[:80]), pattern)


def _patterns_in(section: str, body: Document) -> list[str]:
    if section == "headers":
        heading = Heading.model_validate(body)
        split_patterns = [split.pattern for split in (*heading.splits, *heading.guesses)]
        return [heading.only_if, heading.guess_prefix, *split_patterns]
    if section == "summaries":
        return list(Summary.model_validate(body).patterns())
    program = Layout.model_validate(body).program
    if program is None:
        return []
    rewrite_patterns = dict(program.rewrites).keys()
    patterns = [program.storey, program.tower, program.seismic_columns, *program.seismic_lines, *rewrite_patterns]
    return patterns + [kind.pattern for kind in program.note_kinds]


def _is_valid_pattern(pattern: str) -> bool:
    """Polars matches the patterns, so only Polars can tell."""
    try:
        pl.Series([""]).str.contains(pattern)
    except pl.exceptions.PolarsError:
        return False
    return True


def _untested_rules(library: Library, draft: Draft) -> Iterator[LineError]:
    """An error for each check, quantity and table that the folder adds or changes, and that no example tests."""
    book = open_rulebook(library, standalone_code(draft.published)).book
    changed = _changed_rules(library, draft, book)
    tested = _tested_rules(draft, book)
    for section in ("checks", "quantities", "tables"):
        for name, rule in draft.folder.sections[section].items():
            is_new = changed is None or (section, name) in changed
            if is_new and (section, name) not in tested:
                yield rule.error(Text.same(name) + COLON + _NO_EXAMPLE)


def _changed_rules(library: Library, draft: Draft, book: Rulebook) -> set[Key] | None:
    """The rules whose results can differ from those without the draft. None if the draft builds on nothing."""
    earlier_editions = book.editions[:-1]
    if base := base_of(library, draft.published):
        earlier_editions.append(library.edition(base.digest))
    if not earlier_editions:
        return None
    try:
        earlier_book = Rulebook(earlier_editions)
    except RccheckError:  # an amended overlay may not suit the edition that its amendment is for
        earlier_book = Rulebook(earlier_editions[:1])
    return {(change.section, change.name) for change in diff(earlier_book, book) if change.matters}


def _tested_rules(draft: Draft, book: Rulebook) -> set[Key]:
    """The checks and values that the draft's examples assert, and all that those depend on."""
    asserted_checks: set[str] = set()
    exprs: list[Expr] = []
    for example in draft.edition.sections["examples"].values():
        asserted_checks.update(example.get("checks", ()))
        exprs += [Name(name) for name in example.get("values", ()) if name in book.named]
    tested: set[Key] = set()
    for _, name, check in book.provisions:
        if name in asserted_checks or check.part_of in asserted_checks:
            tested.add(("checks", name))
            exprs += formulas(check)
    return tested | rests_on(book, exprs)
