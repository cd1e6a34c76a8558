"""The explanation of one result or one quantity: a single model that every output renders."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from checker.audit.calculate import Calculation
from checker.audit.labels import Label
from checker.audit.results import AuditResults
from checker.audit.series import fields_from_other_rows
from checker.audit.taken_cases import rule_key
from checker.base.text import COLON, NOTHING, SEMICOLON, SENTENCES, Lang, Text
from checker.engine import masks
from checker.engine.checks import CheckEvaluation, ranked_provisions
from checker.engine.outcome import DECIDED, UNDECIDED, Outcome, OutcomeBasis
from checker.engine.scope import Scope
from checker.engine.trace import Step, trace, value_of
from checker.engine.uses import Use
from checker.language.notation import assumed_column, inherited_column
from checker.language.parser import parse
from checker.language.syntax import Expr, Name, Number, Operation
from checker.language.typeset import EQUALS, Atom, Row, amount, joined
from checker.language.units import parse_unit
from checker.report.explain import conditions, steps, symbols
from checker.report.explain.chinese_symbols import symbol_beside_title
from checker.report.explain.steps import WorkingLine
from checker.report.model import words
from checker.report.model.labelled_figures import figures_of, labels_of
from checker.rulebook.comparisons import Comparison, comparison_of
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import Status
from checker.rulebook.schema.rules import Requirement, sides

_DERIVED_DIGITS = 6  # of an input that is worked out from other rows
_SENTENCES: dict[Status, Text] = {
    "pass": Text("{title} of {member} meets {source}: {test}.", "构件 {member} 的{title}满足 {source}的要求：{test}。"),
    "fail": Text(
        "{title} of {member} does not meet {source}: {test}.", "构件 {member} 的{title}不满足 {source}的要求：{test}。"
    ),
    "advisory": Text(
        "{title} of {member} does not follow the recommendation of {source}: {test}.",
        "构件 {member} 的{title}不符合 {source}中“宜”的规定：{test}。",
    ),
    "incomplete": Text(
        "{title} of {member} cannot be checked against {source}. {reason}",
        "构件 {member} 资料不全，无法按 {source}验算{title}。{reason}",
    ),
    "out_of_scope": Text(
        "{title} of {member} is outside the scope of {source} and needs other means. {reason}",
        "构件 {member} 的{title}超出 {source}的适用范围，需另行验算。{reason}",
    ),
    "skipped": Text(
        "{title} of {member} was not checked against {source}. {reason}",
        "构件 {member} 未按 {source}验算{title}。{reason}",
    ),
    "not_applicable": Text(
        "{title} of {member} needs no check under {source}. {reason}",
        "按 {source}，构件 {member} 无需验算{title}。{reason}",
    ),
}
_METHOD_ADVICE = Text(
    "{title} of {member} needs attention by {source}, which is not a code: {test}.",
    "按 {source}（非规范），构件 {member} 的{title}需关注：{test}。",
)


class TypesetVerdict(NamedTuple):
    """The sentence of a verdict, with its comparison typeset."""

    lead: Text
    test: Row
    caveat: Text


@dataclass(frozen=True)
class Explanation:
    """The inputs, assumptions, steps and conclusion of one calculation."""

    heading: Text
    basis: Text  # document, clause, force and evidence
    given: list[tuple[str, Text]]  # each field that was read, with its value
    given_labels: dict[str, Text]  # what a line of text calls each of those fields
    assumed: list[Text]
    entries: list[WorkingLine]
    case: Text  # what chose the requirement or the exemption
    status: Status | None  # None for a quantity that has a value
    sentence: Text
    others: tuple[tuple[Status, Text], ...] = ()  # the check's other rules that concern this member
    answers: tuple[tuple[Status, Text], ...] = ()  # the result under each answer to an unstated fact
    verdict: TypesetVerdict | None = None  # where `sentence` makes a comparison

    @property
    def side_results(self) -> list[tuple[Text, tuple[tuple[Status, Text], ...]]]:
        """The results that stand beside the verdict, each list with its heading."""
        lists = [
            (Text("With other answers to what is not stated", "未注明的情况按不同取值试算"), self.answers),
            (Text("The check's other rules, which do not govern", "本项的其他规定（不起控制作用）"), self.others),
        ]
        return [(heading, results) for heading, results in lists if results]


def explain_check(
    audit: AuditResults, index: int, check: str, scope: Scope | None = None, lang: Lang = "en"
) -> Explanation:
    """Explain one check of one row. Several explanations of a row are quicker if they share its `scope`.

    `lang` is the language of the names in its formulas.
    """
    with symbols.written_in(lang):
        return _explain_check(scope or audit.scope_of(index), audit.label(index), check)


def _explain_check(scope: Scope, label: Label, check: str) -> Explanation:
    governing, *other_rules = ranked_provisions(scope, check)
    evaluation, outcome = governing
    given, assumed, entries = _trace_working(evaluation.scope, evaluation.uses)
    entries += _demand_and_capacity_lines(evaluation, outcome)
    source = source_of(evaluation, outcome)
    caveat = _caveat(outcome.basis)

    comparison, typeset_comparison = _comparison(evaluation, outcome)
    verdict = None
    if typeset_comparison:
        lead = words.strip_full_stop(_sentence(scope.book, label, outcome, source, NOTHING))
        verdict = TypesetVerdict(lead, typeset_comparison, caveat)

    others = []
    for other_evaluation, other_outcome in other_rules:
        if other_outcome.status != "not_applicable":
            others.append((other_outcome.status, _rule_in_brief(other_evaluation, other_outcome)))

    readings = [part.reading for part in (evaluation.check, evaluation.taken_part) if part]
    return Explanation(
        heading=label.text + words.DOT + evaluation.check.title + words.name_in_english(check),
        basis=source + words.bracketed(words.force(scope.book, outcome)) + _weakest_evidence(outcome.basis),
        given=given,
        given_labels=_labels_of_given(scope.book, given),
        assumed=assumed,
        entries=entries,
        case=words.join_filled(SEMICOLON, [*_conditions_met(evaluation, outcome), *readings]),
        status=outcome.status,
        sentence=_sentence(scope.book, label, outcome, source, comparison) + caveat,
        verdict=verdict,
        others=tuple(others),
        answers=tuple(tried_answers(evaluation)),
    )


def explain_quantity(calculation: Calculation, lang: Lang = "en") -> Explanation:
    """Explain how one quantity was worked out, or why it has no value."""
    with symbols.written_in(lang):
        return _explain_quantity(calculation)


def _explain_quantity(calculation: Calculation) -> Explanation:
    scope, name, value, _, basis = calculation
    rule = scope.book.named[name]
    given, assumed, entries = _trace_working(scope, [Use(scope, Name(name), masks.ALL)])
    status: Status | None
    if value is None:
        status, sentence = basis.undecided
    else:
        status = None
        sentence = Text.same(f"{name} = ") + symbols.value_text(rule, value_of(scope, Name(name))) + words.FULL_STOP
    return Explanation(
        heading=rule.title + words.bracketed(Text.same(name)),
        basis=Text.same(" + ".join(scope.book.names.values())) + _weakest_evidence(basis),
        given=given,
        given_labels=_labels_of_given(scope.book, given),
        assumed=assumed,
        entries=entries,
        case=NOTHING,
        status=status,
        sentence=sentence + _caveat(basis),
    )


def tried_answers(evaluation: CheckEvaluation) -> list[tuple[Status, Text]]:
    """Return the result as assumed, then under each other answer that changes its status. Empty if none does."""
    (assumed,) = evaluation.as_assumed.parts
    if assumed.status in UNDECIDED:
        return []
    lines = []
    for (fact, formula), other in evaluation.other_answers():
        (outcome,) = other.as_assumed.parts
        if outcome.status != assumed.status:
            rule = evaluation.scope.book.named[fact.name]
            value = symbols.value_text(rule, value_of(other.outer_scope, Name(fact.name))) or Text.same(formula)
            premise = Text("If “{title}” is {value}", "若“{title}”为 {value}").fill(title=rule.title, value=value)
            lines.append((outcome.status, premise + COLON + _result_in_brief(other, outcome)))
    if not lines:
        return []
    as_assumed = Text("As assumed", "按假定") + COLON + _result_in_brief(evaluation, assumed)
    return [(assumed.status, as_assumed), *lines]


def source_of(evaluation: CheckEvaluation, outcome: Outcome) -> Text:
    """Return the document and the clause of a result."""
    return words.source(evaluation.scope.book, outcome.code, outcome.clause)


def _result_in_brief(evaluation: CheckEvaluation, outcome: Outcome) -> Text:
    comparison, _ = _comparison(evaluation, outcome)
    return comparison or outcome.reason


def _rule_in_brief(evaluation: CheckEvaluation, outcome: Outcome) -> Text:
    basis = words.LIST.join([source_of(evaluation, outcome), words.force(evaluation.scope.book, outcome)])
    return evaluation.check.title + words.bracketed(basis) + COLON + _result_in_brief(evaluation, outcome)


def _demand_and_capacity_lines(evaluation: CheckEvaluation, outcome: Outcome) -> list[WorkingLine]:
    """Return a step for each side of the requirement that is more than a name or a number."""
    part = evaluation.taken_part
    if not (isinstance(part, Requirement) and part.require and outcome.status in DECIDED):
        return []
    comparison = comparison_of(evaluation.scope.book, rule_key(outcome), part.require)
    titles = (Text("Left side", "左端"), Text("Right side", "右端"))
    if comparison.is_certain:
        titles = labels_of(comparison)
    lines = []
    for title, side in zip(map(words.capital, titles), _figure_then_limit(part, comparison), strict=True):
        if isinstance(side, Operation):
            equation = steps.build_equation(evaluation.scope, "", side, outcome.unit, {})
            lines.append(WorkingLine("", title, NOTHING, equation))
    return lines


def _conditions_met(evaluation: CheckEvaluation, outcome: Outcome) -> list[Text]:
    """Return the case taken, and the tests of scope and exemption that the member went through."""
    if outcome.status in ("skipped", "incomplete"):
        return []
    part = evaluation.taken_part
    scope = evaluation.scope
    tests: list[Text | None] = []
    in_requirement: set[Text] = set()
    if isinstance(part, Requirement):
        tests.append(part.case)
        if part.require:
            in_requirement = set(conditions.describe_tests(scope, parse(part.require)))
    for use in evaluation.uses:
        if use.members is masks.ALL:
            tests.extend(conditions.describe_tests(scope, use.expr, deep=True))
    return [test for test in words.distinct(tests) if test not in in_requirement]


def _trace_working(scope: Scope, uses: Iterable[Use]) -> tuple[list[tuple[str, Text]], list[Text], list[WorkingLine]]:
    """Return the inputs that were read, the assumptions and the steps."""
    traced = trace(uses)
    row = {}
    if scope.frame.height:
        row = scope.frame.row(0, named=True)
    derived = fields_from_other_rows(scope.book, row)

    assumed = [_describe_assumption(step) for step in traced.steps if steps.is_assumed(step)]
    given = []
    for name in scope.frame.columns:
        if name not in traced.given:
            continue
        field = scope.book.fields[name]
        if name in derived:
            value = symbols.value_text(field, traced.given[name], _DERIVED_DIGITS)
            value += words.bracketed(Text("from other rows", "由其他各行算得"))
        else:
            value = symbols.value_text(field, traced.given[name], symbols.TYPED_DIGITS)
        if row.get(inherited_column(name)):
            value += words.bracketed(Text("from the storey or building", "取自楼层或整体结构"))
        if row.get(assumed_column(name)):  # the file's reader supplied it
            assumed.append(field.title + words.name_in_english(name) + COLON + value)
        else:
            given.append((name, value))
    entries = [steps.working_line(step) for step in traced.steps if steps.is_shown(step)]
    return given, words.distinct(assumed), entries


def _labels_of_given(book: Rulebook, given: list[tuple[str, Text]]) -> dict[str, Text]:
    """Return the name of each field in English. In Chinese it has its title, and any symbol that formulas use."""
    labels = {}
    for name, _ in given:
        field = book.fields[name]
        chinese = field.title.zh
        if field.type == "number":
            chinese += f" {symbol_beside_title(field, name)}"
        labels[name] = Text(name, chinese.rstrip())
    return labels


def _describe_assumption(step: Step) -> Text:
    title = step.rule.title
    if step.name in step.scope.book.fields:
        title += words.name_in_english(step.name)
    parts: list[Text | None] = [symbols.value_text(step.rule, step.value)]
    if step.case:
        parts.append(step.case.case)
    return title + COLON + words.join_filled(SEMICOLON, parts)


def _weakest_evidence(basis: OutcomeBasis) -> Text:
    if not basis.evidence:
        return NOTHING
    return Text(" · weakest evidence: ", " · 最弱证据：") + words.evidence(basis.evidence)


def _caveat(basis: OutcomeBasis) -> Text:
    if not basis.unverified:
        return NOTHING
    return SENTENCES + Text("Unverified: ", "未核实：") + words.UNVERIFIED_MEANS


def _comparison(evaluation: CheckEvaluation, outcome: Outcome) -> tuple[Text, Row]:
    """Return the figure that was judged beside its limit, as text and typeset."""
    part = evaluation.taken_part
    if not isinstance(part, Requirement) or outcome.status not in DECIDED:
        return NOTHING, ()
    if part.broken:
        return words.strip_full_stop(part.broken), ()
    scale = parse_unit(outcome.unit).scale
    comparison = comparison_of(evaluation.scope.book, rule_key(outcome), part.require)
    figures = figures_of(outcome, comparison, evaluation.demand[0] / scale, evaluation.capacity[0] / scale)
    texts = []
    rows = []
    for side, label, number in zip(_figure_then_limit(part, comparison), figures.labels, figures.numbers, strict=True):
        value = figures.with_unit(number)
        label += " "
        if not comparison.is_certain:  # the symbols say what each is
            label = NOTHING
        lead: Row = ()
        if label:
            lead = (Atom("word", symbols.in_language(label).replace(" ", "\N{NO-BREAK SPACE}")),)
        typeset_value: Row = (Atom("word", symbols.in_language(value)),)
        if figures.is_plain:
            typeset_value = amount(symbols.in_language(value))
        if isinstance(side, Number) or figures.is_grade:
            texts.append(label + value)
            rows.append(lead + typeset_value)
        else:
            texts.append(label + f"{symbols.formula_text(evaluation.scope, side)} = " + value)
            rows.append(lead + joined(EQUALS, [symbols.typeset_formula(evaluation.scope, side), typeset_value]))
    return Text.same(f" {figures.sign} ").join(texts), joined(Atom("sign", figures.sign), rows)


def _figure_then_limit(case: Requirement, comparison: Comparison) -> tuple[Expr, Expr]:
    demand, capacity = sides(case.require)
    if comparison.is_minimum:
        return capacity, demand
    return demand, capacity


def _sentence(book: Rulebook, label: Label, outcome: Outcome, source: Text, test: Text) -> Text:
    wording = _SENTENCES[outcome.status]
    if outcome.status == "advisory" and outcome.code in book.methods:
        wording = _METHOD_ADVICE
    return wording.fill(title=outcome.title, member=label.text, source=source, test=test, reason=outcome.reason)
