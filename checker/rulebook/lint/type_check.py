"""Checks that every name in a formula exists, and that types and units agree."""

from collections.abc import Callable, Collection, Iterator
from functools import partial

from checker.base.errors import RccheckError, did_you_mean, fail
from checker.base.text import COLON, Text
from checker.language.notation import NOTATIONS, PARTS
from checker.language.parser import parse
from checker.language.solvers import SOLVERS
from checker.language.syntax import EMPTY, Ask, Bindings, Expr, Leaf, Link, Lookup, Name, Part, Rework, Solve
from checker.language.types import FLAG, NUMBER, Type, require, type_of
from checker.language.units import parse_unit
from checker.rulebook.kinds import ORDINARY
from checker.rulebook.lint.fault import UNKNOWN_NAME, LintFault, section_of
from checker.rulebook.lint.passed_rules import Lookups, PassedRules, WatchedRules
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import Model
from checker.rulebook.schema.curves import Curve
from checker.rulebook.schema.fixes import Move
from checker.rulebook.schema.rules import Case, Check, Field, FromRows, InputRule, Quantity, sides
from checker.rulebook.schema.series import Series

_ANY_NUMBER = Type("number")  # in any unit
_TEXT = Type("text")
_PASSED = PassedRules()


def _unknown_name(name: str, known: Collection[str]) -> RccheckError:
    return RccheckError(UNKNOWN_NAME.fill(name=name) + did_you_mean(name, list(known)))


def _number_in(unit: str) -> Type:
    return Type("number", parse_unit(unit).dimension)


class TypeChecker:
    """Each `_check_…` method raises an error at the first fault that it finds."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self._lookups: Lookups = []
        self.fields = WatchedRules("fields", book.fields, self._lookups)
        self.quantities = WatchedRules("quantities", book.quantities, self._lookups)
        self.named = WatchedRules("named", book.named, self._lookups)
        self.tables = WatchedRules("tables", book.tables, self._lookups)
        self._parts = {
            watched.part: watched.rules for watched in (self.fields, self.quantities, self.named, self.tables)
        }

    def find_faults(self) -> Iterator[LintFault]:
        """The first fault of each rule."""
        for section, name, check_rule in self._rules_to_check():
            try:
                check_rule()
            except RccheckError as error:
                yield LintFault(section, name, error.text)

    def _check_once(self, name: str, rule: Model, check_rule: Callable[[], None]) -> None:
        """Skips a rule that has passed among the same rules in another rulebook."""
        if not _PASSED.holds(name, rule, self._parts):
            self._lookups.clear()
            check_rule()
            _PASSED.add(name, rule, self._lookups)

    def _rules_to_check(self) -> Iterator[tuple[str, str, Callable[[], None]]]:
        """The section and name of each rule, with the function that checks it."""
        book = self.book
        for name, named in book.named.items():
            yield (
                section_of(book, name),
                name,
                partial(self._check_once, name, named, partial(self._check_named, name, named)),
            )
        for provision in book.provisions:
            yield "checks", provision.name, partial(self._check_provision, provision.check)
        for name, input_rule in book.input_rules.items():
            yield "input_rules", name, partial(self._check_input_rule, input_rule)
        for name, move in book.moves.items():
            yield "moves", name, partial(self._check_move, move)
        for name, ranking in book.rankings.items():
            numbers = filter(None, (ranking.by, ranking.per_figure, *ranking.figures, *ranking.shows))
            yield "rankings", name, partial(self._check_numbers, tuple(numbers))
        for name, curve in book.curves.items():
            yield "curves", name, partial(self._check_curve, curve)
        for edition in book.editions:
            for name, body in edition.sections.get("series", {}).items():
                yield "series", name, partial(self._check_series, Series.model_validate(body))

    def _check_named(self, name: str, rule: Field | Quantity) -> None:
        if name in self.fields and name in self.quantities:
            raise fail("it is both a field and a quantity.", "不能既是输入项又是计算量。")
        if rule.type in NOTATIONS and rule.branches:
            raise fail("notation cannot be worked out or assumed.", "配筋标注不能推算或取默认值。")
        for expected_name, unit in rule.expects.items():
            require(self._leaf_type(Name(expected_name)), _number_in(unit))
        if isinstance(rule, Field) and rule.inherited and rule.type in NOTATIONS:
            raise fail("notation cannot be inherited.", "配筋标注不能取自楼层或整体结构。")
        if isinstance(rule, Field) and rule.calc_default:
            self._check_formula(rule.calc_default, rule.value_type)
        if isinstance(rule, Field) and rule.from_rows:
            self._check_from_rows(rule, rule.from_rows)
        for case in rule.branches:
            self._check_condition(case.when)
            self._check_other_answers(rule, case)
            if case.value:
                self._check_value(rule, case.value)

    def _check_value(self, rule: Field | Quantity, value: str) -> None:
        if isinstance(rule, Quantity) and rule.call:
            self._check_call(rule.call)
        elif rule.expects:
            require(type_of(parse(value), partial(self._empirical_leaf_type, rule)), NUMBER)
        else:
            self._check_formula(value, rule.value_type)

    def _check_other_answers(self, rule: Field | Quantity, case: Case) -> None:
        for answer in case.might_be:
            self._check_formula(answer, rule.value_type)
        if case.asks:
            self._require_field(case.asks)
        elif case.might_be and isinstance(rule, Quantity):
            raise fail(
                "“might_be” in a quantity needs “asks”: the field that settles it.",
                "计算量中的“might_be”须同时给出“asks”，即用于确定它的输入项。",
            )

    def _check_from_rows(self, rule: Field, source: FromRows) -> None:
        wanted = "flag" if source.take == "any" else "number"
        if rule.type != wanted:
            raise fail("“{take}” fills a {type}.", "“{take}”只能用于 {type} 型输入项。", take=source.take, type=wanted)
        self._check_formula(source.of, rule.value_type)
        self._check_condition(source.when)
        for name in source.same:
            self._require_field(name)

    def _check_call(self, call: Solve) -> None:
        signature = SOLVERS[call.op]
        units = signature.units
        for name, value in call.arguments.items():
            if name not in units:
                raise _unknown_name(name, units)
            try:
                require(self._type_of(value), _number_in(units[name]))
            except RccheckError as error:
                raise RccheckError(Text.same(name) + COLON + error.text) from None
        not_given_once = [name for name in units if call.names.count(name) != 1]
        if not_given_once:
            names = ", ".join(not_given_once)
            raise fail("give each of these once: {names}.", "以下各项应各给出一次：{names}。", names=names)
        varied = [call.arguments[name] for name in signature.varied]
        quantities = {expr.name for expr in varied if isinstance(expr, Name) and expr.name in self.quantities}
        if len(quantities) < len(varied):
            raise fail(
                "each of these must name a different quantity: {names}.",
                "以下各项应各为一个计算量：{names}。",
                names=", ".join(signature.varied),
            )

    def _check_provision(self, check: Check) -> None:
        if check.part_of:
            self._check_part(check)
        self._check_once("", check, partial(self._check_formulas_of, check))

    def _check_formulas_of(self, check: Check) -> None:
        self._check_kinds(check.kinds)
        self._check_bindings(check.bindings)
        for name in (*check.asked_by, *check.asked_with):
            self._require_field(name)
        for exemption in check.exempt:
            self._check_condition(exemption.when)
        for case in check.branches:
            self._check_condition(case.when)
            if case.require:
                for side in sides(case.require):
                    require(self._type_of(side), _number_in(check.unit))

    def _check_part(self, part: Check) -> None:
        rules = [provision.check for provision in self.book.checks[part.part_of] if not provision.check.part_of]
        if not rules:  # only parts stand under this id, so there is no such check
            checks = [provision.name for provision in self.book.provisions if not provision.check.part_of]
            raise _unknown_name(part.part_of, checks)
        if rules[0].unit != part.unit:
            raise fail("a part needs the unit of its check.", "分项的单位应与所属验算项相同。")

    def _check_kinds(self, kinds: tuple[str, ...]) -> None:
        for kind in kinds:
            field = self._require_field(self.book.kind_field)
            known = [ORDINARY, *field.choices, *field.only_where_named]
            if kind not in known:
                raise _unknown_name(kind, known)

    def _check_input_rule(self, rule: InputRule) -> None:
        self._check_kinds(rule.kinds)
        for column in rule.columns:
            self._require_field(column)
            require(self._type_of(rule.condition(column)), FLAG)

    def _check_move(self, move: Move) -> None:
        for name in move.fields:
            if not _can_change(move, self._require_field(name)):
                raise fail("this kind of move does not suit its fields.", "所列输入项不能按此方式修改。")
        for name in move.clears:
            self._require_field(name)
        self._check_condition(move.when)
        self._check_condition(move.fits)
        self._check_numbers(move.keeps)

    def _check_curve(self, curve: Curve) -> None:
        self._check_condition(curve.when)
        self._check_bindings(curve.bindings())
        if curve.sweep:
            for end in (curve.start, curve.stop):
                require(self._type_of(parse(end)), self._require_field(curve.sweep).value_type)
        for line in curve.lines:
            self._check_formula(line.x, _number_in(curve.x_unit))
            self._check_formula(line.y, _number_in(curve.y_unit))

    def _check_series(self, series: Series) -> None:
        for name in series.fields:
            self._require_field(name)
        order_type = self._require_field(series.order).value_type
        require(order_type, _ANY_NUMBER)
        for name, fill in series.fills.items():
            self._check_formula(name, _ANY_NUMBER)
            self._check_formula(fill.of, self._require_field(name).value_type)
            self._check_formula(fill.back or "0", order_type)
            self._check_condition(fill.when)

    def _check_bindings(self, bindings: Bindings) -> None:
        for name, value in bindings:
            if value == EMPTY:
                self._require_field(name)
                continue
            wanted = self._leaf_type(Name(name))
            require(self._type_of(value), wanted)
            if wanted.kind in PARTS and not isinstance(value, Name):
                raise fail("notation is replaced by another field.", "配筋标注只能用另一输入项替换。")

    def _check_numbers(self, texts: tuple[str, ...]) -> None:
        for text in texts:
            self._check_formula(text, _ANY_NUMBER)

    def _check_condition(self, when: str) -> None:
        if when:
            self._check_formula(when, FLAG)

    def _check_formula(self, text: str, wanted: Type) -> None:
        require(self._type_of(parse(text)), wanted)

    def _require_field(self, name: str) -> Field:
        if name not in self.fields:
            raise _unknown_name(name, self.fields)
        return self.fields[name]

    def _type_of(self, expr: Expr) -> Type:
        return type_of(expr, self._leaf_type)

    def _empirical_leaf_type(self, rule: Field | Quantity, leaf: Leaf) -> Type:
        """In an empirical formula, a name under `expects` is a plain number."""
        if isinstance(leaf, Name) and leaf.name in rule.expects:
            return NUMBER
        return self._leaf_type(leaf)

    def _leaf_type(self, leaf: Leaf) -> Type:
        if isinstance(leaf, Lookup):
            return self._lookup_type(leaf)
        if isinstance(leaf, Link) and leaf.take == "exists":
            return FLAG
        if leaf.name not in self.named:
            raise _unknown_name(leaf.name, self.named)
        named_type = self.named[leaf.name].value_type
        match leaf:
            case Part(_, part):
                return _part_type(named_type, part)
            case Ask():
                return self._answer_type(leaf, named_type)
            case Rework(_, bindings):
                self._check_bindings(bindings)
            case Link():
                return self._link_type(leaf, named_type)
        return named_type

    def _link_type(self, link: Link, named_type: Type) -> Type:
        if named_type.kind in PARTS:
            raise fail("a link reads a number, a flag or a text.", "只能从其他行读取数值、是否或文本。")
        if link.where:
            require(self._leaf_type(Name(link.where)), FLAG)
        if link.take == "known":
            return FLAG
        if link.take == "count":
            require(named_type, FLAG)
            return NUMBER
        if link.is_group and named_type.kind != "number":
            raise fail("{take}() takes a number.", "{take}() 只能用于数值。", take=link.take)
        return named_type

    def _answer_type(self, ask: Ask, named_type: Type) -> Type:
        if ask.question != "known":
            self._require_field(ask.name)
        if ask.question == "none" and named_type.kind not in NOTATIONS:
            raise fail("none() takes a field of bars or stirrups.", "none() 只能用于钢筋或箍筋输入项。")
        if ask.question == "typed":
            return named_type
        return FLAG

    def _lookup_type(self, lookup: Lookup) -> Type:
        if lookup.table not in self.tables:
            raise _unknown_name(lookup.table, self.tables)
        table = self.tables[lookup.table]
        if lookup.column not in table.columns:
            raise _unknown_name(lookup.column, table.columns)
        if len(lookup.keys) != len(table.keys):
            raise fail("the table is read by: {keys}.", "该表的键为：{keys}。", keys=", ".join(table.keys))
        for expr, key in zip(lookup.keys, table.keys.values(), strict=True):
            wanted = _number_in(key.unit or "") if key.numeric else _TEXT
            require(self._type_of(expr), wanted)
        column = table.columns[lookup.column]
        if column.type == "number":
            return _number_in(column.unit)
        if any(key.read == "interpolate" for key in table.keys.values()):
            raise fail("text cannot be interpolated.", "文本不能插值。")
        return _TEXT


def _part_type(notation: Type, name: str) -> Type:
    """The type of a part of bars or stirrups, such as their area."""
    parts = PARTS.get(notation.kind, {})
    if name not in parts:
        raise _unknown_name(name, parts)
    if parts[name].type == "number":
        return _number_in(parts[name].unit)
    return Type(parts[name].type)


def _can_change(move: Move, field: Field) -> bool:
    """Whether the move suits the type of the field."""
    if move.forms:
        return field.type in NOTATIONS
    if move.layers:
        return field.type == "bars"
    if move.steps:
        return field.type == "number"
    return field.type == "choice" and set(move.values) <= set(field.choices)
