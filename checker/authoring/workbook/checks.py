"""The rules that the rows of a workbook stand for, as the sections of a rule file."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from checker.authoring.workbook.limits import Limit
from checker.authoring.workbook.requirements import Requirement, Target
from checker.authoring.workbook.subjects import OWN_USE
from checker.authoring.workbook.vocabulary import Condition, Form
from checker.base.text import COMMA, Text
from checker.rulebook.edition import Document, Sections, document
from checker.rulebook.kinds import ORDINARY
from checker.rulebook.rulebook import Rulebook

_OTHER_USE = "other"
_CITING_KEYS = ("clause", "evidence", "reading", "force")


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
            for number, (target, form) in enumerate(_parts(requirement), 1):
                body = self._check(requirement, target, form)
                rule = check_id
                if number == 1:
                    body["say_if_unused"] = True
                else:
                    rule = f"{check_id}_part{number}"
                    body["part_of"] = check_id
                checks[rule] = body
                figures[rule] = _figure(rule, target.limit, form)
        group = {"title": vars(Text.same(name)), "checks": list(requirements)}
        return sections | {"groups": {f"{self.prefix}_standard": group}}

    def _check(self, requirement: Requirement, target: Target, form: Form) -> Document:
        holds = target.limit.comparison(form)
        title = Text("{quantity} ({members})", "{quantity}（{members}）")
        body: Document = {
            "title": vars(title.fill(quantity=requirement.quantity_title, members=requirement.members)),
            "clause": requirement.clause,
            "evidence": "text",  # the office wrote the clause itself
            "force": requirement.force,
            "unit": target.limit.quantity.unit,
        }
        if note := requirement.row.cells["note"]:
            body["note"] = vars(Text.same(note))
        why = vars(Text("It concerns only: {members}.", "仅适用于：{members}。").fill(members=requirement.members))
        body["kinds"] = [target.subject.kind]
        tests = list(self._tests_for_outside(target))
        if target.subject.kind not in self.book.fields[self.book.kind_field].only_where_named:
            body["kinds"] = [ORDINARY]  # so that a row with no kind is asked for it
            tests.insert(0, ("known(kind)", f'kind != "{target.subject.kind}"'))
        # A member that meets the limit passes whichever class it is of, so only the others are asked.
        body["exempt"] = [
            {"when": f"({known} or not ({holds})) and ({outside})", "why": why} for known, outside in tests
        ]
        body["exempt"] += [{"when": rule.when.format(holds=holds), "why": vars(rule.why)} for rule in form.exempt]
        if form.like:
            return self._like_the_edition(body, target.limit, form)
        body |= {"where": form.where, "asked_by": list(form.asked_by), "require": holds}
        return {key: value for key, value in body.items() if value}

    def _tests_for_outside(self, target: Target) -> Iterator[tuple[str, str]]:
        """For each condition, two formulas: the input decides it, and it does not hold."""
        for condition in target.subject.conditions:
            field = self.field_of(condition)
            yield condition.known or f"known({field})", condition.outside or self._outside(field, condition.values)
        for comparison in target.comparisons:
            form = comparison.quantity.forms_for(target.subject.kind)[0]
            yield f"known({form.value})", f"not ({comparison.comparison(form)})"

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
        header = {
            "field": "use",
            "names": ["用途"],
            "only_if": "|".join(patterns.values()),
            "yields": True,
            "splits": [{"pattern": pattern, "gives": {name: choice}} for choice, pattern in patterns.items()],
        }
        return {"fields": {name: field}, "headers": {f"{name}_words": header}}


def _slug(text: str) -> str:
    return "_".join(re.findall(r"[A-Za-z0-9]+", text))


def _parts(requirement: Requirement) -> Iterator[tuple[Target, Form]]:
    for target in requirement.targets:
        for form in target.limit.quantity.forms_for(target.subject.kind):
            yield target, form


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
