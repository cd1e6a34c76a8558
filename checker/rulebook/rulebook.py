"""A rulebook: one edition and its overlays, ready to evaluate."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from functools import lru_cache
from itertools import chain
from typing import Any, NamedTuple

from checker.base.errors import RccheckError, did_you_mean, fail
from checker.base.text import Text
from checker.language.parser import parse
from checker.language.syntax import Ask, Expr, Link, Name, Part, Rework, walk
from checker.rulebook.edition import Edition, document, model_of
from checker.rulebook.kinds import exemption_for_other_kinds, kind_field, share_a_kind
from checker.rulebook.schema.curves import Curve
from checker.rulebook.schema.figures import Figure
from checker.rulebook.schema.fixes import Move, Ranking
from checker.rulebook.schema.groups import CheckGroup
from checker.rulebook.schema.overview import Overview
from checker.rulebook.schema.rules import Check, Exemption, Field, InputRule, Quantity
from checker.rulebook.schema.table import Table


class Provision(NamedTuple):
    """One rule behind a check. A check may have parts, and an overlay may state it again."""

    code: str
    name: str
    check: Check


class Rulebook:
    """The rules of an edition and its overlays, by name. The edition comes first in `editions`."""

    def __init__(self, editions: Sequence[Edition]) -> None:
        _require_one_edition_and_its_overlays(editions)
        self.editions = list(editions)
        self.codes = [edition.header.id for edition in editions]
        self.names = {edition.header.id: edition.header.name for edition in editions}
        self.methods = {edition.header.id for edition in editions if edition.header.method}
        self.digest = joint_digest(editions)
        self.owners: dict[tuple[str, str], str] = {}  # by section and name, the code that states the rule
        self.fields: dict[str, Field] = self._merge_section("fields")
        self.quantities: dict[str, Quantity] = self._merge_section("quantities")
        self.tables: dict[str, Table] = self._merge_section("tables")
        self.input_rules: dict[str, InputRule] = self._merge_section("input_rules")
        self.named: dict[str, Field | Quantity] = {**self.fields, **self.quantities}
        self.moves: dict[str, Move] = self._merge_section("moves")
        self.rankings: dict[str, Ranking] = self._merge_section("rankings")
        self.groups: dict[str, CheckGroup] = self._merge_section("groups")
        self.curves: dict[str, Curve] = self._merge_section("curves")
        self.overview: dict[str, Overview] = self._merge_section("overview")
        self.figures: dict[str, Figure] = self._merge_section("figures")
        self.checks = self._merge_checks()
        self.kind_field = kind_field(self.fields)
        self._other_kinds: dict[tuple[str, ...], Exemption | None] = {}
        self._reach: dict[str | Expr, frozenset[str]] = {}

    def _read_section(self, section: str) -> Iterator[tuple[str, str, Any]]:
        """The code, name and model of each rule in a section, the edition's first."""
        for code, edition in zip(self.codes, self.editions, strict=True):
            for name, body in edition.sections.get(section, {}).items():
                yield code, name, model_of(section, body)

    def _merge_section(self, section: str) -> dict[str, Any]:
        """The rules of a section by name. An overlay may use a name again only if it says `replaces`."""
        rules: dict[str, Any] = {}
        for code, name, rule in self._read_section(section):
            if name in rules and not rule.replaces:
                raise fail(
                    "{code} defines {name} again. Give it another name, or say “replaces: true”.",
                    "{code} 重复定义了 {name}。请改名，或注明“replaces: true”。",
                    code=code,
                    name=name,
                )
            rules[name] = rule
            self.owners[section, name] = code
        return rules

    def _merge_checks(self) -> dict[str, list[Provision]]:
        """By check id, the rule that bears the id first. Replacing a check also replaces its parts."""
        checks: dict[str, list[Provision]] = {}
        no_longer_mandatory = self._codes_no_longer_mandatory()
        stated = [Provision(*rule) for rule in self._read_section("checks")]
        parts_last = sorted(stated, key=lambda provision: bool(provision.check.part_of))
        for code, name, check in parts_last:
            check_id = check.part_of or name
            provisions = checks.get(check_id, [])
            if check.replaces and check.part_of:
                provisions = [provision for provision in provisions if provision.name != name]
            elif check.replaces:
                provisions = []
            elif check.part_of and provisions and self._replaces_part(provisions[0], code, check):
                continue
            if code in no_longer_mandatory:
                check = _no_longer_mandatory(check)
            checks[check_id] = [*provisions, Provision(code, name, check)]
        return self._sort_checks(checks)

    def _sort_checks(self, checks: dict[str, list[Provision]]) -> dict[str, list[Provision]]:
        """The checks in the order of their groups, then the rest. Within a check, the edition's rules come first."""
        check_ids = []
        for group in self.groups.values():
            check_ids += [name for name in group.checks if name in checks]
        check_ids += checks
        # A later rule wins a tie. An overlay that is no longer mandatory must not hide one that is.
        ended = self._codes_no_longer_mandatory()
        codes = [self.codes[0], *sorted(self.codes[1:], key=lambda code: code not in ended)]
        return {
            check_id: sorted(checks[check_id], key=lambda provision: codes.index(provision.code))
            for check_id in check_ids
        }

    @property
    def notices(self) -> list[Text]:
        """The notices whose day had come when the newest part of this rulebook came into force."""
        headers = [edition.header for edition in self.editions]
        newest = max(header.in_force_from or date.min for header in headers)
        return [notice.text for header in headers for notice in header.notices if notice.since <= newest]

    def _codes_no_longer_mandatory(self) -> set[str]:
        """The parts of the rulebook whose mandatory clauses another part has ended."""
        ended: set[str] = set()
        for edition in self.editions:
            ended.update(edition.header.ends_mandatory_of)
            if edition.header.ends_mandatory:
                ended.add(self.codes[0])
        return {edition.header.id for edition in self.editions if ended & {edition.header.id, *edition.lineage}}

    def _replaces_part(self, provision: Provision, code: str, part: Check) -> bool:
        """Whether a rule replaces this part of its check. It must be later than `code`, and for the same kinds."""
        is_later = self.codes.index(provision.code) > self.codes.index(code)
        return provision.check.replaces and is_later and share_a_kind(provision.check.kinds, part.kinds)

    @property
    def provisions(self) -> list[Provision]:
        """The rules behind all the checks, in order."""
        return list(chain.from_iterable(self.checks.values()))

    def other_kinds(self, kinds: tuple[str, ...]) -> Exemption | None:
        """The exemption for the rows that a rule with these `kinds` does not concern, if there can be any."""
        if self.kind_field in self.fields and kinds not in self._other_kinds:
            self._other_kinds[kinds] = exemption_for_other_kinds(self.kind_field, self.fields[self.kind_field], kinds)
        return self._other_kinds.get(kinds)

    def checks_called(self, name: str) -> list[str]:
        """The check with this id. Otherwise, every check that has a rule with this Chinese title."""
        if name in self.checks:
            return [name]
        return [
            check
            for check, provisions in self.checks.items()
            if any(provision.check.title.zh == name for provision in provisions)
        ]

    def select(self, only: Iterable[str] | None) -> list[str]:
        """The ids of the checks asked for, by id or by Chinese title, in the rulebook's order."""
        wanted = []
        for name in only or self.checks:
            checks = self.checks_called(name)
            if not checks:
                why = Text("{code} has no check “{name}”.", "{code} 中没有验算项“{name}”。")
                known = [*self.checks, *dict.fromkeys(provision.check.title.zh for provision in self.provisions)]
                raise RccheckError(why.fill(code="+".join(self.codes), name=name) + did_you_mean(name, known))
            wanted += checks
        return [name for name in self.checks if name in wanted]

    def reach(self, what: str | Expr) -> frozenset[str]:
        """Every name that can affect the value of a formula. For a name: itself, and all that can affect it."""
        if what not in self._reach:
            if isinstance(what, str):
                self._reach[what] = self.reach_of(formulas(self.named[what])) | {what}
            else:
                self._reach[what] = self.reach_of([what])
        return self._reach[what]

    def reach_of(self, exprs: Iterable[Expr]) -> frozenset[str]:
        """Every name that can affect the value of any of these formulas."""
        names: set[str] = set()
        for expr in exprs:
            needed, asked = names_read(expr)
            names.update(asked, *map(self.reach, needed))
            for name in asked:
                names.update(*map(self.reach, self.formulas_as_given(name)))
        return frozenset(names)

    def formulas_as_given(self, name: str) -> list[Expr]:
        """The formulas through which `given` and `typed` of a field may depend on other names."""
        if name not in self.fields:
            return []
        cases = self.fields[name].cases_as_given
        return [parse(text) for case in cases for text in (case.when, case.value) if text]


def nodes_in(exprs: Iterable[Expr]) -> Iterator[Expr]:
    """Every node of some formulas."""
    return chain.from_iterable(map(walk, exprs))


@lru_cache(maxsize=32768)
def names_read(expr: Expr) -> tuple[frozenset[str], frozenset[str]]:
    """The names that a formula needs worked out, and the fields of which it only asks what was typed."""
    needed = set()
    asked = set()
    for node in walk(expr):
        if name := needs(node):
            needed.add(name)
        elif isinstance(node, Ask):
            asked.add(node.name)
    return frozenset(needed), frozenset(asked)


def needs(node: Expr) -> str | None:
    """The name that must be worked out for this node. `given` and `typed` only look at the input."""
    if isinstance(node, Name | Part | Rework | Link):
        return node.name
    if isinstance(node, Ask) and node.question == "known":
        return node.name
    return None


def formulas(rule: Field | Quantity | Check) -> list[Expr]:
    """All the conditions and formulas of a rule, parsed."""
    texts: list[str] = []
    if isinstance(rule, Check):
        texts += rule.where.values()
        texts += [exemption.when for exemption in rule.exempt]
        for requirement in rule.branches:
            texts += [requirement.when, requirement.require]
    else:
        for case in rule.branches:
            texts += [case.when, case.value, *case.might_be]
    return [parse(text) for text in texts if text]


def joint_digest(editions: Sequence[Edition]) -> str:
    """The digest of a rulebook. An edition without overlays keeps its own."""
    digests = [edition.digest for edition in editions]
    if len(digests) == 1:
        return digests[0]
    return hashlib.sha256("+".join(digests).encode()).hexdigest()


def _no_longer_mandatory(check: Check) -> Check:
    """The same check, with “shall” wherever it or one of its cases says “mandatory”."""
    if "mandatory" not in (check.force, *(case.force for case in check.cases)):
        return check
    body = document(check)
    for part in (body, *body.get("cases", ())):
        if part.get("force") == "mandatory":
            part["force"] = "shall"
    return Check.model_validate(body)


def _require_one_edition_and_its_overlays(editions: Sequence[Edition]) -> None:
    base, *overlays = editions
    if base.header.overlay_on or any(not overlay.header.overlay_on for overlay in overlays):
        raise fail(
            "A rulebook is exactly one edition and any overlays, joined by +.",
            "规则库应由一个规范版本及其附加规范组成，用 + 连接。",
        )
    for overlay in overlays:
        if set(overlay.header.overlay_on).isdisjoint(base.lineage):
            raise fail(
                "{overlay} is not an overlay for {base}.",
                "{overlay} 不能附加于 {base}。",
                overlay=overlay.header.id,
                base=base.header.id,
            )
