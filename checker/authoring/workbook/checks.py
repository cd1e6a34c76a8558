"""The rules that the rows of a workbook stand for, as the sections of a rule file."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from checker.authoring.workbook.limits import Limit
from checker.authoring.workbook.requirements import TOO_MUCH, Requirement, Target
from checker.authoring.workbook.subjects import OWN_USE
from checker.authoring.workbook.vocabulary import Condition, Form
from checker.base.text import COMMA, Text
from checker.language.parser import MAX_TOKENS
from checker.rulebook.edition import Document, Sections, document
from checker.rulebook.kinds import ORDINARY
from checker.rulebook.rulebook import Rulebook

_OTHER_USE = "other"
_SHORT_HEADER = "use_in_short"
_WORD = re.compile(r'"[^"]*"|\w+|[!<>=]=|\S')  # at least as many as the parser counts
_CITING_KEYS = ("clause", "evidence", "reading", "force")


class _Test(NamedTuple):
    """One condition of a row, as two formulas."""

    known: str  # the input decides it
    outside: str  # it does not hold


class CheckWriter:
    """Writes the rules of one standard. Every name begins with its id, so none takes the place of a code's rule."""

    def __init__(self, standard_id: str, book: Rulebook) -> None:
        self.book = book
        self.prefix = _slug(standard_id)
        if not self.prefix[:1].isalpha():
            self.prefix = f"office_{self.prefix}"

    def field_of(self, condition: Condition) -> str:
        if condition.field == OWN_USE:
            return f"{self.prefix}_{OWN_USE}"
        return condition.field

    def check_ids(self, requirements: Sequence[Requirement]) -> list[str]:
        """An id for each row. It does not depend on the row's place, so decisions outlive the insertion of a row."""
        short_ids = [f"{self.prefix}_{row.limit.key}_{_slug(row.clause)}".rstrip("_") for row in requirements]
        counts = Counter(short_ids)
        ids = []
        for short_id, row in zip(short_ids, requirements, strict=True):
            if counts[short_id] > 1:
                identity = f"{row.clause}|{row.members.en}|{row.bound}|{row.force}"
                short_id += "_" + hashlib.sha256(identity.encode()).hexdigest()[:6]
            ids.append(short_id)
        return ids

    def sections(self, name: str, requirements: dict[str, Requirement]) -> Sections:
        """`requirements` are by check id."""
        sections = self._own_uses([use for row in requirements.values() for use in row.own_uses])
        checks = sections.setdefault("checks", {})
        figures = sections.setdefault("figures", {})
        for check_id, requirement in requirements.items():
            for number, (targets, form) in enumerate(_parts(requirement), 1):
                body = self._check(requirement, targets, form)
                rule = check_id
                if number == 1:
                    body["say_if_unused"] = True
                else:
                    rule = f"{check_id}_part{number}"
                    body["part_of"] = check_id
                checks[rule] = body
                figures[rule] = _figure(rule, targets[0].limit, form)
        group = {"title": vars(Text.same(name)), "checks": list(requirements)}
        return sections | {"groups": {f"{self.prefix}_standard": group}}

    def _check(self, requirement: Requirement, targets: Sequence[Target], form: Form) -> Document:
        """The rule for one kind of row. `targets` are the classes of member of that kind."""
        kind = targets[0].subject.kind
        limit = targets[0].limit
        holds = limit.comparison(form)
        title = Text("{quantity} ({members})", "{quantity}（{members}）")
        body: Document = {
            "title": vars(title.fill(quantity=requirement.quantity_title, members=requirement.members)),
            "clause": requirement.clause,
            "evidence": "text",  # the office wrote the clause itself
            "force": requirement.force,
            "unit": limit.quantity.unit,
        }
        if note := requirement.row.cells["note"]:
            body["note"] = vars(Text.same(note))
        why = vars(Text("It concerns only: {members}.", "仅适用于：{members}。").fill(members=requirement.members))
        body["kinds"] = [kind]
        classes = [list(self._tests_for_outside(target)) for target in targets]
        shared = [test for test in classes[0] if all(test in tests for tests in classes)]
        groups = [[shared], [[test for test in tests if test not in shared] for tests in classes]]
        if kind not in self.book.fields[self.book.kind_field].only_where_named:
            body["kinds"] = [ORDINARY]  # so that a row with no kind is asked for it
            groups.insert(0, [[_Test("known(kind)", f'kind != "{kind}"')]])
        conditions = [when for group in groups for when in _exemptions(group, holds)]
        if any(len(_WORD.findall(when)) > MAX_TOKENS for when in conditions):
            raise requirement.row.error("members", TOO_MUCH)
        body["exempt"] = [{"when": when, "why": why} for when in conditions]
        body["exempt"] += [{"when": rule.when.format(holds=holds), "why": vars(rule.why)} for rule in form.exempt]
        if form.like:
            return self._like_the_edition(body, limit, form)
        body |= {"where": form.where, "asked_by": list(form.asked_by), "require": holds}
        return {key: value for key, value in body.items() if value}

    def _tests_for_outside(self, target: Target) -> Iterator[_Test]:
        for condition in target.subject.conditions:
            field = self.field_of(condition)
            outside = condition.outside or self._outside(field, condition.values)
            yield _Test(condition.known or f"known({field})", outside)
        for comparison in target.comparisons:
            form = comparison.quantity.forms_for(target.subject.kind)[0]
            yield _Test(f"known({form.value})", f"not ({comparison.comparison(form)})")

    def _outside(self, name: str, values: Sequence[str]) -> str:
        field = self.book.fields.get(name)
        if field and field.type == "flag":
            tests = {"yes": f"not {name}", "no": name}
        elif field and field.type == "number":
            tests = {value: f"{name} != {value}" for value in values}
        else:
            tests = {value: f'{name} != "{value}"' for value in values}
        return " and ".join(tests[value] for value in values)

    def _like_the_edition(self, body: Document, limit: Limit, form: Form) -> Document:
        """The check with the scope of the edition's own, so that it passes nothing that the formula does not cover."""
        model = document(self.book.checks[form.like][0].check)

        def with_limit(part: Document) -> Document:
            copy = {key: value for key, value in part.items() if key not in _CITING_KEYS}
            for key in ("when", "require"):
                if key in copy:
                    copy[key] = re.sub(rf"\b{form.in_place_of}\b", limit.formula(form), copy[key])
            return copy

        body["exempt"] += [with_limit(exemption) for exemption in model.get("exempt", ())]
        body["cases"] = [with_limit(case) for case in model.get("cases", ()) or [{"require": model["require"]}]]
        return body | {key: model[key] for key in ("unit", "asked_by", "asked_with", "where") if key in model}

    def _own_uses(self, uses: Sequence[Condition]) -> Sections:
        """A field for the uses that the office names, and the header that fills it from the column `use`.

        The field `use` itself stays empty, so a name of the office's changes nothing that the codes ask.
        """
        if not uses:
            return {}
        name = self.field_of(uses[0])
        titles = {use.values[0]: use.title for use in uses}
        question = Text(
            "Which members have one of these uses: {uses}? Say so in the column Use.",
            "哪些构件的用途是{uses}？请在“用途”列注明。",
        )
        field = {
            "type": "choice",
            "title": vars(Text("Use, as the office names it", "本单位自定的用途")),
            "question": vars(question.fill(uses=COMMA.join(titles.values()))),
            "choices": {
                choice: vars(title) for choice, title in (titles | {_OTHER_USE: Text("other", "其他")}).items()
            },
            "otherwise": [{"when": "use_tells_place or use_is_ordinary", "value": f'"{_OTHER_USE}"', "assumed": True}],
            "default": f'"{_OTHER_USE}"',
            "might_be": [f'"{choice}"' for choice in titles],
        }
        patterns = {choice: f"(?i:{title.zh})" for choice, title in titles.items()}  # a name holds no special character
        short_header = self.book.editions[0].sections["headers"][_SHORT_HEADER]  # the office's takes its place
        header = {
            "field": short_header["field"],
            "names": short_header["names"],
            "only_if": "|".join([short_header["only_if"], *patterns.values()]),
            "yields": True,
            "splits": [{"pattern": pattern, "gives": {name: choice}} for choice, pattern in patterns.items()],
        }
        return {"fields": {name: field}, "headers": {f"{name}_words": header}}


def _slug(text: str) -> str:
    return "_".join(re.findall(r"[A-Za-z0-9]+", text))


def _parts(requirement: Requirement) -> Iterator[tuple[list[Target], Form]]:
    """For each kind of row and each form of its quantity, the classes of member of that kind."""
    by_kind: dict[str, list[Target]] = {}
    for target in requirement.targets:
        by_kind.setdefault(target.subject.kind, []).append(target)
    for kind, targets in by_kind.items():
        for form in targets[0].limit.quantity.forms_for(kind):
            yield targets, form


def _exemptions(classes: Sequence[Sequence[_Test]], holds: str) -> list[str]:
    """The conditions under which a member is of none of these classes. It is outside a class if it fails one test.

    The first holds where the input decides it. The second has no value where the input does not, which makes the
    result incomplete; but only for a member that breaks the limit, so no other is asked.
    """
    if not all(classes):
        return []
    decided = [" or ".join(f"({test.known}) and ({test.outside})" for test in tests) for tests in classes]
    outside = [" or ".join(f"({test.outside})" for test in tests) for tests in classes]
    return [_all_of(decided), _all_of([f"not ({holds})", *outside])]


def _all_of(conditions: Sequence[str]) -> str:
    return " and ".join(f"({condition})" for condition in conditions)


def _figure(rule: str, limit: Limit, form: Form) -> Document:
    """How reports name and write the figure that a rule judges."""
    quantity = limit.quantity
    figure: dict[str, Any] = {"rules": [rule], "role": quantity.role, "title": vars(quantity.title)}
    if quantity.reciprocal and not form.share_of:
        figure["reciprocal"] = True
    if quantity.grades:
        highest_first = reversed(quantity.grades.items())
        figure["grades"] = {f"{value:g}": vars(Text.same(grade)) for grade, value in highest_first}
    return figure
