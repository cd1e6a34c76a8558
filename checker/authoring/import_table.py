"""Imports an edited sheet into a draft as a table. A changed cell does not keep the evidence mark of the old one."""

from pathlib import Path
from typing import NamedTuple

from pydantic import ValidationError

from checker.authoring.edit_folder import available_rules, editable_copy, read_without_lint, write_file
from checker.base.errors import RccheckError, at_line, did_you_mean, fail
from checker.base.text import Text
from checker.base.yamlio import dump_yaml
from checker.inputs.files.rule_tables import read_rows
from checker.rulebook.edition import Document, document
from checker.rulebook.loading.bundled_files import TABLES
from checker.rulebook.loading.safe_files import display_path
from checker.rulebook.loading.write_folder import schema_line
from checker.rulebook.schema.base import EVIDENCE, Evidence, citation
from checker.rulebook.schema.table import Cell, CellError, Table
from checker.rulebook.versions.diff import CellChange, cell_changes
from checker.store.library import Library


class ImportedTable(NamedTuple):
    """The file that was written, and the cells that differ."""

    file: str  # empty where no cell differs, and nothing was written
    cells: tuple[CellChange, ...]


def no_such_table(name: str, known: list[str]) -> RccheckError:
    why = Text("There is no table “{name}”.", "没有名为“{name}”的表格。").fill(name=name)
    return RccheckError(why + did_you_mean(name, known))


def import_table(
    library: Library, folder: Path, name: str, sheet: Path, clause: str | None, evidence: Evidence
) -> ImportedTable:
    """Writes tables/NAME.yaml with the rows of `sheet`. New and changed cells get the mark `evidence`."""
    draft = read_without_lint(library, folder)
    rules = available_rules(library, draft)
    if (TABLES, name) not in rules:
        raise no_such_table(name, [table for section, table in rules if section == TABLES])
    file = f"{TABLES}/{name}.yaml"
    written = draft.folder.sections[TABLES].get(name)
    if written and written.file != display_path(folder, file):
        raise fail(
            "{name} is written in {own}. Move it to {file}.",
            "{name} 写在 {own} 中，请移至 {file}。",
            name=name,
            own=written.file,
            file=file,
        )
    old = Table.model_validate(rules[TABLES, name])
    new = _with_rows(old, read_rows(sheet, old), sheet)
    changes = cell_changes(old, new)
    if not changes:
        return ImportedTable("", ())
    body = _with_cell_marks(old, new, evidence)
    if clause:
        body = {"evidence": evidence} | body | {"clause": clause}
    if written:  # its comments are not carried over, so a copy is kept
        write_file(folder / f"{file}.bak", draft.files[file])
    write_file(folder / file, schema_line("table") + dump_yaml(editable_copy(draft, (TABLES, name), body)))
    return ImportedTable(display_path(folder, file), changes)


def _with_rows(old: Table, numbered_rows: list[tuple[int, list[Cell]]], sheet: Path) -> Table:
    """The table with these rows, in the layout that it has, and without marks on single cells."""
    if not numbered_rows:
        raise at_line(str(sheet), None, Text("the table has no rows.", "表中没有数据行。"))
    body = document(old)
    for column in body["columns"].values():
        column.pop("cells", None)
    rows = [row for _, row in numbered_rows]
    if old.rows:
        body["rows"] = rows
    else:
        columns = zip(*rows, strict=True)
        body["across"] = dict(zip(old.heads, columns, strict=True))
    try:
        return Table.model_validate(body)
    except ValidationError as invalid:
        error = invalid.errors()[0]["ctx"]["error"]
        line = None
        if isinstance(error, CellError):
            line, _ = numbered_rows[error.row]
        raise at_line(str(sheet), line, error.text) from None


def _with_cell_marks(old: Table, new: Table, evidence: Evidence) -> Document:
    """The new table, with a mark on each cell whose evidence differs from its column's."""
    body = document(new)
    for name, column in new.columns.items():
        _, column_mark = citation(new, column)
        mark_by_row = _weakest_marks(old, new, name, evidence)
        cells = {}
        for mark in reversed(EVIDENCE):
            rows = [row for row, row_mark in mark_by_row.items() if row_mark == mark]
            if rows and mark != column_mark:
                cells[mark] = rows
        if cells:
            body["columns"][name]["cells"] = cells
    return body


def _weakest_marks(old: Table, new: Table, column: str, evidence: Evidence) -> dict[str, Evidence]:
    """The marks of one column, by the first key. Cells that share that key all take the weakest of their marks.

    A cell that is unchanged keeps its mark, and any other gets `evidence`.
    """
    old_rows = {entries: number for number, _, entries in old.keyed_rows()}
    marks: dict[str, list[Evidence]] = {}
    for number, words, entries in new.keyed_rows():
        mark: Evidence | None = evidence
        old_number = old_rows.get(entries)
        if old_number is not None and old.values(column)[old_number] == new.values(column)[number]:
            mark = old.marks(column)[old_number]
        if mark:
            marks.setdefault(words[0], []).append(mark)
    return {first_key: max(row_marks, key=EVIDENCE.index) for first_key, row_marks in marks.items()}
