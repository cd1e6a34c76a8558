"""Examples for each row. Their members and their answers follow from the row and the vocabulary, never the engine."""

from collections.abc import Iterator

from checker.authoring.workbook.checks import CheckWriter
from checker.authoring.workbook.limits import Limit
from checker.authoring.workbook.requirements import Requirement, Target
from checker.authoring.workbook.trial_values import value_beside, value_meeting
from checker.authoring.workbook.vocabulary import Form, vocabulary
from checker.rulebook.edition import Document

Cells = dict[str, str]
_TOLERANCE = 0.02  # a spacing in an example is rounded to a whole number


def examples_of(check_id: str, requirement: Requirement, writer: CheckWriter) -> dict[str, Document]:
    """By name: for each class of member, one that meets the limit and one that breaks it; and one of another kind."""
    source = f"{requirement.clause} {requirement.sentence.zh}"
    trials = [trial for target in requirement.targets for trial in _trials(requirement, target, writer)]
    kinds = {target.subject.kind for target in requirement.targets}
    all_kinds = [kind for members in vocabulary().members.values() for kind in members.kinds]
    other_kind = next((kind for kind in all_kinds if kind not in kinds), None)
    if other_kind:
        trials.append(({"kind": other_kind}, {"status": "not_applicable"}))
    return {
        f"{check_id} {number}": {
            "source": source,
            "member": member,
            "tolerance": _TOLERANCE,
            "checks": {check_id: expected},
        }
        for number, (member, expected) in enumerate(trials, 1)
    }


def _trials(requirement: Requirement, target: Target, writer: CheckWriter) -> Iterator[tuple[Cells, Document]]:
    """Nothing where the row's conditions fix a cell that the example needs to have another value."""
    kind = target.subject.kind
    member = {"kind": kind}
    for condition in target.subject.conditions:
        member[writer.field_of(condition)] = condition.values[0]
    for comparison in target.comparisons:
        value = value_meeting([other for other in target.comparisons if other.key == comparison.key])
        assert value is not None
        member |= _cells(comparison, comparison.quantity.forms_for(kind)[0], value)

    limit = target.limit
    form = limit.quantity.forms_for(kind)[0]
    is_exact = form.times is None and form.over is None
    for holds in (True, False):
        value = value_beside(limit, holds, is_exact)
        if value is None:
            continue
        cells = _cells(limit, form, value)
        if all(member.get(name, cell) == cell for name, cell in cells.items()):
            yield member | cells, _expected(requirement, limit, form, value)


def _cells(limit: Limit, form: Form, value: float) -> Cells:
    """The cells of a member whose quantity has this value."""
    number = value * (form.times or 1)
    if form.over:
        number = round(form.over / value)
    grades = {grade_value: grade for grade, grade_value in limit.quantity.grades.items()}
    text = grades.get(value, f"{number:.12g}")
    return form.example | {name: cell.format(value=text) for name, cell in form.varied.items()}


def _expected(requirement: Requirement, limit: Limit, form: Form, value: float) -> Document:
    status = "fail"
    if limit.holds_for(value):
        status = "pass"
    elif requirement.force == "should":
        status = "advisory"
    if form.share_of:  # the figures are lengths, and the row gives only their ratio
        return {"status": status}
    if requirement.bound == "least":
        return {"status": status, "demand": limit.value, "capacity": value}
    return {"status": status, "demand": value, "capacity": limit.value}
