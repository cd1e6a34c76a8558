"""The tables that say what an audit did not settle, and what it rests on. HTML, Word and Excel print the same ones."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from checker.audit.results import AuditResults
from checker.base.text import COMMA, NOTHING, SEMICOLON, Text
from checker.engine.outcome import Outcome
from checker.language.numbers import format_apart, format_number, with_unit
from checker.language.parser import parse
from checker.language.syntax import Constant, Number
from checker.report.explain import symbols
from checker.report.model import questions, totals, words
from checker.report.model.options import Discrepancy, ReportContext
from checker.report.model.plan_findings import PlanFindings
from checker.report.overview.declared import WHOLE_KINDS, is_whole_building
from checker.report.overview.places import Place, StoreyOrder, places_of
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import Status
from checker.rulebook.schema.rules import Case, Named

MOST_NAMES = 12
Cell = Text | str | int
MEMBER = Text("Member", "构件")
CHECK = Text("Check", "验算项")
RESULTS = Text("Results", "项数")
ON_THE_DRAWING = Text("On the drawing", "图上问题")
_LEFT_OUT = Text(
    "{left} more are left out here; the JSON format lists them all.",
    "另有 {left} 项未在此列出，全部内容见 JSON 格式的结果。",
)
# For each undecided status, the title of its appendix and the sentence under the title.
_UNDECIDED_WORDING: dict[Status, tuple[Text, Text]] = {
    "incomplete": (
        Text("Undecided: an input is missing", "资料不全，无法判定"),
        Text("Any of these may fail once the input is supplied.", "补充资料后需重新验算，不得视为满足。"),
    ),
    "out_of_scope": (
        Text("Undecided: out of scope", "超出适用范围，无法判定"),
        Text("These must be checked by other means.", "下列各项需另行验算，不得视为满足。"),
    ),
}


@dataclass(frozen=True)
class Appendix:
    """A table with its title."""

    tab: Text  # a short name, for a sheet or a link
    title: Text
    lead: Text  # the sentence under the title
    columns: dict[Text, int]  # each heading, with its share of the width in per cent
    rows: Sequence[Sequence[Cell]]
    left_out: Text = NOTHING
    outcomes: Sequence[Sequence[Outcome]] = ()  # the results behind each row, where it has any


def build_appendices(audit: AuditResults, context: ReportContext, most_rows: int) -> Iterator[Appendix]:
    """Yield the appendices that have rows, the most serious first. Each is cut to `most_rows`."""
    appendices = (
        _span_faults_appendix(audit),
        _problems_appendix(audit, most_rows),
        _questions_appendix(audit),
        *(_undecided_appendix(audit, status) for status in _UNDECIDED_WORDING),
        _unchecked_appendix(audit),
        discrepancies_appendix(audit.book, context),
        decisions_appendix(audit, context),
        _skipped_appendix(audit),
        _assumptions_appendix(audit),
        _unverified_appendix(audit),
    )
    for appendix in appendices:
        if appendix.rows:
            left_out = appendix.left_out or _left_out_note(len(appendix.rows) - most_rows)
            yield replace(appendix, rows=appendix.rows[:most_rows], left_out=left_out)


def _left_out_note(count: int) -> Text:
    if count <= 0:
        return NOTHING
    return _LEFT_OUT.fill(left=count)


def _span_faults_appendix(audit: AuditResults) -> Appendix:
    faults = PlanFindings(audit).faults
    return Appendix(
        tab=ON_THE_DRAWING,
        title=Text("Faults on the drawing", "图上问题一览"),
        lead=Text("The numbers are those of the clouds that --mark draws.", "编号与 --mark 所画云线的编号一致。"),
        columns={
            Text("No.", "编号"): 7,
            Text("Verdict", "结论"): 10,
            Text("Place", "位置"): 31,
            Text("Fault", "问题"): 32,
            Text("Clause", "条文"): 20,
        },
        rows=[[fault.number, words.STATUS[fault.status], fault.place, fault.comment, fault.source] for fault in faults],
        outcomes=[[fault.worst.outcome] for fault in faults],
    )


def _problems_appendix(audit: AuditResults, most_rows: int) -> Appendix:
    errors_first = sorted(audit.problems, key=lambda problem: problem.severity != "error")
    shown = errors_first[:most_rows]
    return Appendix(
        tab=Text("Input problems", "输入问题"),
        title=Text("Problems in the input", "输入数据的问题"),
        lead=Text("A row with an error was not checked at all.", "有错误的行未作任何验算。"),
        columns={Text("Kind", "类别"): 10, Text("Where", "位置"): 35, Text("Problem", "问题"): 55},
        rows=[[words.SEVERITY[problem.severity], problem.place, problem.message] for problem in shown],
        left_out=_left_out_note(len(errors_first) - most_rows),
    )


def _questions_appendix(audit: AuditResults) -> Appendix:
    asked = questions.open_questions(audit)
    return Appendix(
        tab=Text("Questions", "待确认"),
        title=questions.TITLE,
        lead=Text("The answers settle undecided results. ", "答复后可判定相应的待定项。") + questions.FOR_ALL_MEMBERS,
        columns={Text("Question", "问题"): 46, Text("How to answer", "答复方法"): 45, RESULTS: 9},
        rows=[[question.text, question.how_to_answer, question.results] for question in asked],
    )


def _undecided_appendix(audit: AuditResults, status: Status) -> Appendix:
    most_names = MOST_NAMES
    name_members = _member_names
    if is_whole_building(audit):
        most_names = audit.members.height
        name_members = _members_and_storeys
    groups = totals.group_by_reason(audit, status, most_names)
    rows: list[list[Cell]] = []
    for group in groups:
        rows.append([group.outcomes[0].reason, COMMA.join(group.titles), name_members(audit, group), group.results])
    title, lead = _UNDECIDED_WORDING[status]
    return Appendix(
        tab=words.capital(words.STATUS[status]),
        title=title,
        lead=lead,
        columns={Text("Cause", "原因"): 28, CHECK: 32, MEMBER: 31, RESULTS: 9},
        rows=rows,
        outcomes=[group.outcomes for group in groups],
    )


def _skipped_appendix(audit: AuditResults) -> Appendix:
    groups = totals.group_by_reason(audit, "skipped", most_names=2)
    _, section_count = audit.size
    rows: list[list[Cell]] = []
    for group in groups:
        if group.sections == section_count:
            members = Text("all", "全部")
        else:
            members = _member_names(audit, group)
        not_given = words.field_names(audit.book, group.outcomes[0].basis.missing)
        rows.append([COMMA.join(group.titles), not_given, members, group.results])
    return Appendix(
        tab=words.capital(words.STATUS["skipped"]),
        title=Text("Not checked", "未验算的项目"),
        lead=Text("None of the inputs that ask for these checks was given.", "未给出相应的输入，下列各项未作验算。"),
        columns={CHECK: 30, Text("Input not given", "未给出的输入项"): 26, MEMBER: 35, RESULTS: 9},
        rows=rows,
        outcomes=[group.outcomes for group in groups],
    )


def _member_names(audit: AuditResults, group: totals.OutcomeGroup) -> Text:
    return totals.name_sections(audit, group.first_rows, group.sections)


def _members_and_storeys(audit: AuditResults, group: totals.OutcomeGroup) -> Text:
    """Name the first few members of a group that lists all its sections, and then all its storeys as ranges."""
    places = [Place(*cells) for cells in places_of(audit)[group.first_rows].unique(maintain_order=True).iter_rows()]
    members = [place for place in places if place.kind not in WHOLE_KINDS]
    names = words.distinct(place.member for place in members[: MOST_NAMES // 3])
    parts = [words.first_few(names, len(members)), StoreyOrder.of(audit).describe(places)]
    return words.join_filled(SEMICOLON, parts) or Text("the building", "整体结构")


def _unchecked_appendix(audit: AuditResults) -> Appendix:
    first_rows = audit.unchecked.head(10 * MOST_NAMES).to_list()
    rows: list[list[Cell]] = []
    if first_rows:
        rows.append([totals.name_sections(audit, first_rows, len(audit.unchecked))])
    return Appendix(
        tab=Text("No check decided", "无结论构件"),
        title=Text("Members with no check decided", "没有任何验算结论的构件"),
        lead=Text(
            "Each of their checks is undecided, skipped or not applicable.", "其各项验算均为无法判定、未验算或不适用。"
        ),
        columns={MEMBER: 100},
        rows=rows,
    )


def discrepancy_cells(book: Rulebook, discrepancy: Discrepancy) -> tuple[Text, str, Text | str]:
    """Return the title of the quantity, the designer's figure and our figure."""
    quantity = Text.same(discrepancy.quantity)
    unit = ""
    rule = book.named.get(discrepancy.quantity)
    if rule:
        quantity = rule.title
        unit = rule.unit
    try:
        claimed = with_unit(discrepancy.claimed, unit)
        ours, _ = format_apart(discrepancy.ours or 0, float(discrepancy.claimed))
    except (ValueError, OverflowError):  # typed with a unit of its own
        claimed = discrepancy.claimed
        ours = format_number(discrepancy.ours or 0)
    if discrepancy.ours is None:
        return quantity, claimed, Text("no value", "无法算出")
    return quantity, claimed, with_unit(ours, unit)


def _discrepancy_cells(book: Rulebook, discrepancy: Discrepancy) -> tuple[Text, str, Text | str]:
    """The same, with the name of the quantity after its title."""
    title, claimed, ours = discrepancy_cells(book, discrepancy)
    if discrepancy.quantity in book.named:
        title += words.bracketed(Text.same(discrepancy.quantity))
    return title, claimed, ours


def describe_discrepancy(book: Rulebook, discrepancy: Discrepancy) -> Text:
    quantity, claimed, ours = _discrepancy_cells(book, discrepancy)
    wording = Text(
        "{quantity}: the designer gives {claimed}; we find {ours}.", "{quantity}：原设计为 {claimed}，复核为 {ours}。"
    )
    return wording.fill(quantity=quantity, claimed=claimed, ours=ours)


def discrepancies_appendix(book: Rulebook, context: ReportContext) -> Appendix:
    rows: list[list[Cell]] = []
    for discrepancies in context.discrepancies.values():
        for discrepancy in discrepancies:
            rows.append([discrepancy.member, *_discrepancy_cells(book, discrepancy)])
    return Appendix(
        tab=Text("Discrepancies", "数值不符"),
        title=Text("The designer's figures that differ from ours", "与复核结果不符的原设计数值"),
        lead=NOTHING,
        columns={
            MEMBER: 25,
            Text("Quantity", "计算量"): 39,
            Text("Designer's", "原设计"): 18,
            Text("Ours", "复核"): 18,
        },
        rows=rows,
    )


def decisions_appendix(audit: AuditResults, context: ReportContext) -> Appendix:
    rows: list[list[Cell]] = []
    for (index, check), history in sorted(context.decisions.items()):
        title = Text.same(check)
        provisions = audit.book.checks.get(check)
        if provisions:
            title = provisions[0].check.title
        rows += [[audit.label(index).text, title, decision.text] for decision in history]
    return Appendix(
        tab=Text("Decisions", "处理记录"),
        title=Text("Reviewers' decisions", "审查处理记录"),
        lead=Text("A waiver never changes a verdict.", "豁免不改变验算结论。"),
        columns={MEMBER: 22, CHECK: 22, Text("Decision", "处理意见"): 56},
        rows=rows,
    )


def _assumptions_appendix(audit: AuditResults) -> Appendix:
    rows: list[list[Cell]] = []
    for name, count in totals.count_assumptions(audit).items():
        rule = audit.book.named[name]
        field_name = NOTHING
        if name in audit.book.fields:
            field_name = Text(name, "可补填同名列")
        rows.append([rule.title, field_name, _assumed_values(rule), count])
    return Appendix(
        tab=Text("Assumptions", "假定"),
        title=Text("Assumptions", "采用的假定"),
        lead=Text(
            "The input left these open. Confirm each, or fill in its field.",
            "下列各项在输入中未给出，验算时按假定取值，请逐项确认或补填。",
        ),
        columns={
            Text("Item", "项目"): 35,
            Text("Input field", "输入"): 20,
            Text("Taken as", "假定取值"): 36,
            RESULTS: 9,
        },
        rows=rows,
    )


def _assumed_values(rule: Named) -> Text:
    """Return every value that a rule may assume."""
    descriptions = [_describe_assumption(rule, case) for case in rule.branches]
    values = words.distinct(descriptions)
    if len(values) > 1:
        return Text("by member, one of: ", "视构件取其一：") + SEMICOLON.join(values)
    return SEMICOLON.join(values)


def _describe_assumption(rule: Named, case: Case) -> Text:
    """Return the value that a case assumes, or nothing if it assumes none."""
    if not (case.assumed and case.value):
        return NOTHING
    expr = parse(case.value)
    value = NOTHING
    if isinstance(expr, Number | Constant):
        value = symbols.value_text(rule, expr.value)
    if value and case.case:
        return value + words.bracketed(case.case)
    return case.case or value or Text(case.value, "由其他输入推算")


def _unverified_appendix(audit: AuditResults) -> Appendix:
    def check_if_unverified(outcome: Outcome) -> str | None:
        if totals.is_unverified(outcome):
            return outcome.check
        return None

    groups = totals.group_outcomes(audit, check_if_unverified, MOST_NAMES // 4)
    return Appendix(
        tab=words.capital(words.UNVERIFIED_MARK),
        title=Text("Results that rest on unverified rules", "依据未核实规则的结果"),
        lead=words.capital(words.UNVERIFIED_MEANS),
        columns={CHECK: 34, MEMBER: 57, RESULTS: 9},
        rows=[[group.outcomes[0].title, _member_names(audit, group), group.results] for group in groups],
        outcomes=[group.outcomes for group in groups],
    )
