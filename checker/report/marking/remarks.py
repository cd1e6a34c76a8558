"""What a marked workbook says about each finding and each problem, and in which cells."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from checker.audit.results import AuditResults
from checker.base.text import COLON, COMMA, NOTHING, Text
from checker.engine.outcome import Outcome
from checker.fixes.search import find_fixes
from checker.inputs.problems import Problem
from checker.inputs.sheet import Cell
from checker.report.marking.offending_fields import offending_fields
from checker.report.marking.table_cells import TableCells
from checker.report.model import words
from checker.report.model.fix_text import fix_lines
from checker.report.model.labelled_figures import finding_sentence
from checker.report.model.options import ReportContext

Kind = Literal["error", "fail", "advisory", "warning"]
Tables = Mapping[str, Sequence[TableCells]]  # by the name of their sheet, as results and problems give it
_HEADINGS: dict[Kind, Text] = {
    "error": Text("Cannot be read", "无法读取"),
    "fail": words.capital(words.STATUS["fail"]),
    "advisory": words.capital(words.STATUS["advisory"]),
    "warning": words.capital(words.SEVERITY["warning"]),
}
_MANDATORY = Text("Fail, mandatory clause", "违反强制性条文")
_ROW_NOT_CHECKED = Text("This member was not checked.", "此构件未予验算。")
_FIX = Text("Fix: ", "修改建议：")
_OTHER_FIX = Text("Or: ", "或：")
_MOST_IN_COMMENT = 8
_NEW_LINE = Text.same("\n")


class Remark(NamedTuple):
    """One finding or problem."""

    kind: Kind
    sheet: str
    cells: list[Cell]
    heading: Text  # its kind and its member
    place: str  # the section and combination
    body: Text


def finding_remarks(audit: AuditResults, context: ReportContext, tables: Tables) -> Iterator[Remark]:
    """A remark for each failure and advisory in these tables, the worst first."""
    findings = []
    verdicts = audit.worst_first(["fail", "advisory"]).select("index", "outcome", "demand", "capacity")
    for row, number, demand, capacity in verdicts.iter_rows():
        label = audit.label(row)
        table = next((table for table in tables.get(label.file, ()) if table.has_row(label.row)), None)
        if table is not None:
            findings.append((row, audit.outcomes[number], demand, capacity, table))
    fixes = find_fixes(audit, [(row, outcome.check) for row, outcome, *_ in findings])
    proposals = fix_lines(audit.book, fixes)
    for row, outcome, demand, capacity, table in findings:
        key = (row, outcome.check)
        section = audit.members.row(row, named=True)
        cells: list[Cell] = []
        for fields in offending_fields(audit, row, outcome, fixes.get(key, [])):
            if cells := table.of_fields(section, fields):
                break
        lines = [finding_sentence(audit, row, outcome, demand, capacity) + _source(audit, outcome) + words.FULL_STOP]
        if fixes.get(key):
            first, *others = proposals[key]
            lines += [_FIX + first, *(_OTHER_FIX + line for line in others)]
        else:
            lines += proposals.get(key, [])
        lines += [decision.text for decision in context.decisions.get(key, ())]
        label = audit.label(row)
        kind: Kind = "fail" if outcome.status == "fail" else "advisory"
        title = _MANDATORY if outcome.force == "mandatory" else _HEADINGS[kind]
        heading = title + COLON + " ".join(filter(None, (label.member, label.storey)))
        place = " ".join(filter(None, (label.section, label.case)))
        yield Remark(kind, label.file, cells or [table.of_name(section)], heading, place, _NEW_LINE.join(lines))


def _source(audit: AuditResults, outcome: Outcome) -> Text:
    source = words.source(audit.book, outcome.code, outcome.clause)
    if outcome.basis.unverified:
        source += words.LIST + words.UNVERIFIED_MARK
    return words.bracketed(source)


def problem_remarks(problems: Sequence[Problem], tables: Tables) -> Iterator[Remark]:
    """A remark for each problem in these tables. One that has no cell of its own stands at the head of its table."""
    for problem in problems:
        sheet_tables = tables.get(problem.file)
        if not sheet_tables:
            continue
        cells = [cell for table in sheet_tables for cell in table.of_problem(problem)]
        body = problem.message
        if problem.severity == "error" and problem.member:
            body += _NEW_LINE + _ROW_NOT_CHECKED
        if not cells and problem.row is not None:
            cells = [(problem.row - 1, sheet_tables[0].name_header[1])]
        subject = problem.member or problem.column
        heading = words.join_filled(COLON, [_HEADINGS[problem.severity], subject])
        yield Remark(problem.severity, problem.file, cells or [sheet_tables[0].name_header], heading, "", body)


def comment_on(remarks: Sequence[Remark]) -> Text:
    """The remarks on one cell. Sections of which the same is said are named together."""
    places: dict[tuple[Text, Text], list[str]] = defaultdict(list)
    for remark in remarks:
        places[remark.heading, remark.body].append(remark.place)
    entries = []
    for (heading, body), names in places.items():
        sections = COMMA.join(words.distinct(names)) or NOTHING
        entries.append(heading + words.bracketed(sections) + _NEW_LINE + body)
    if len(entries) > _MOST_IN_COMMENT:
        more = Text("{count} more: see the report.", "另有 {count} 项，详见验算报告。")
        entries[_MOST_IN_COMMENT:] = [more.fill(count=len(entries) - _MOST_IN_COMMENT)]
    return Text.same("\n\n").join(entries)
