"""What the audit did not settle, in a few lines."""

from collections.abc import Sequence
from pathlib import PurePath

import polars as pl

from checker.base.text import COMMA, NOTHING, SEMICOLON, Text
from checker.engine.outcome import DECIDED, UNDECIDED
from checker.inputs.problems import Problem
from checker.report.letter.plain_words import name_few, plain_sentences, within_sentence
from checker.report.model import questions, totals, words
from checker.report.overview.declared import WHOLE_KINDS
from checker.report.overview.first_page import FirstPage
from checker.rulebook.schema.base import Status
from checker.rulebook.schema.rules import Field

_MOST_NAMES = 4
_MOST_UNREAD = 8
_MOST_TITLES = 8
_MOST_CAUSES = 4
_MOST_OF_A_TOPIC = 2


class OpenPoints:
    """`gaps` keep an audit from being complete. `limits` are what any audit leaves aside."""

    def __init__(self, page: FirstPage) -> None:
        self.page = page
        self.audit = page.awaiting_bars.rest

    @property
    def gaps(self) -> list[Text]:
        lines = [self._unreadable(), self._without_bars(), self._without_summaries(), self._missing_facts()]
        return words.distinct([*lines, self._out_of_scope(), self._without_verdict()])

    @property
    def limits(self) -> list[Text]:
        return words.distinct([self._skipped(), self._assumed()])

    def _unreadable(self) -> Text:
        audit = self.audit
        drawings = {plan.file for plan in audit.plans}
        errors = [problem for problem in audit.problems if problem.severity == "error"]
        gaps = [gap for plan in audit.plans for gap in plan.gaps if gap.kind == "not_read"]
        names = [Text.same(gap.text) + words.bracketed(within_sentence(gap.cause)) for gap in gaps]
        for error in errors:
            if error.member or error.file not in drawings or not gaps:
                names.append(_name_of(error))
        named_causes = {gap.cause for gap in gaps}
        for entry in audit.unread:
            if entry.cause not in named_causes:
                cause = within_sentence(words.strip_full_stop(plain_sentences(entry.cause))) or Text("other", "其他")
                names.append(Text("{cause} × {count}", "{cause} {count} 处").fill(cause=cause, count=entry.count))
        names = words.distinct(names)
        if not names:
            return NOTHING
        wording = Text(
            "These could not be read, and were not checked: {names}. Please correct and resubmit them.",
            "下列内容有误或未能读取，未作验算，请核对后重新提交：{names}。",
        )
        return wording.fill(names=words.first_few(names[:_MOST_UNREAD], len(names)))

    def _without_bars(self) -> Text:
        if not self.page.awaiting_bars.results:
            return NOTHING
        wording = Text(
            "No drawn bars were given for {count} of the members, so their strength and detailing were not checked. "
            "Please supply the drawings.",
            "{count} 个构件未提供实配钢筋，其承载力和配筋构造未验算，请补充配筋图。",
        )
        return wording.fill(count=self.page.awaiting_bars.members)

    def _without_summaries(self) -> Text:
        if not self.page.absent_summaries.text:
            return NOTHING
        wording = Text("Not checked {what}. Please supply the files.", "计算结果不全，未能验算，请补充。{what}。")
        return wording.fill(what=self.page.absent_summaries.text)

    def _missing_facts(self) -> Text:
        checks = self._titles_with("incomplete")
        if not checks:
            return NOTHING
        facts = [_as_asked(self.audit.book.fields[question.field]) for question in questions.open_questions(self.audit)]
        wording = Text(
            "Please state: {facts}. Until then these are undecided for {members}: {checks}.",
            "请补充注明：{facts}。补充前，{members}的{checks}无法判定。",
        )
        return wording.fill(
            facts=name_few(facts, 2 * _MOST_TITLES) or Text("the missing data", "所缺资料"),
            members=self._members(self.audit.with_status(["incomplete"])["index"]),
            checks=name_few(checks, _MOST_TITLES),
        )

    def _out_of_scope(self) -> Text:
        """Causes that differ only in a quoted note of the design program are one."""
        numbers_by_reason: dict[Text, list[int]] = {}
        occurring = set(self.audit.with_status(["out_of_scope"])["outcome"].unique())
        for number in sorted(occurring):
            reason = words.strip_full_stop(plain_sentences(self.audit.outcomes[number].reason))
            numbers_by_reason.setdefault(reason, []).append(number)
        causes = list(numbers_by_reason.items())
        if not causes:
            return NOTHING
        if len(causes) > _MOST_CAUSES:
            rest = [number for _, numbers in causes[_MOST_CAUSES - 1 :] for number in numbers]
            causes = [*causes[: _MOST_CAUSES - 1], (NOTHING, rest)]
        items = []
        for reason, numbers in causes:
            rows = self.audit.store.select(numbers)["index"]
            checks = name_few([self.audit.outcomes[number].title for number in numbers], _MOST_TITLES)
            item = Text("for {members}, {checks}", "{members}的{checks}").fill(
                checks=checks, members=self._members(rows)
            )
            items.append(item + words.bracketed(within_sentence(reason)))
        wording = Text(
            "These are undecided; please check them by other means: {items}.", "下列各项无法判定，请另行复核：{items}。"
        )
        return wording.fill(items=SEMICOLON.join(items))

    def _without_verdict(self) -> Text:
        if not self.audit.unchecked_count and self.page.audit.members.height:
            return NOTHING
        if not self.audit.unchecked_count:
            return Text("No member was checked.", "未能验算任何构件。")
        wording = Text("No check was decided for {members}.", "{members}没有任何验算结论。")
        return wording.fill(members=self._members(self.audit.unchecked))

    def _skipped(self) -> Text:
        """A check that other members had is named apart, because that is more likely an oversight."""
        attempted = set(self._titles_with(*DECIDED, *UNDECIDED))
        skipped = self._titles_with("skipped")
        never = self._name_across_topics([title for title in skipped if title not in attempted])
        partly = name_few([title for title in skipped if title in attempted], _MOST_TITLES)
        parts = []
        if never:
            parts.append(Text("not checked: {titles}", "未验算{titles}").fill(titles=never))
        if partly:
            parts.append(Text("checked for some members only: {titles}", "部分构件未验算{titles}").fill(titles=partly))
        if not parts:
            return NOTHING
        return Text("For want of data, ", "因未提供相应资料，") + SEMICOLON.join(parts) + words.FULL_STOP

    def _name_across_topics(self, titles: list[Text]) -> Text:
        """Name the first checks of each topic, so that one long topic does not hide the others."""
        title_of = {outcome.check: outcome.title for outcome, _ in self.audit.counts if outcome.title in titles}
        leading = []
        for group in self.audit.book.groups.values():
            leading += [title_of[check] for check in group.checks if check in title_of][:_MOST_OF_A_TOPIC]
        return name_few([*leading, *titles], _MOST_TITLES)

    def _assumed(self) -> Text:
        count = sum(name in self.audit.book.fields for name in totals.count_assumptions(self.audit))
        if not count:
            return NOTHING
        wording = Text(
            "Where the documents are silent, usual conditions were assumed ({count}). The calculation book lists them.",
            "资料未注明的 {count} 项条件按常规情况假定，取值见计算书。",
        )
        return wording.fill(count=count)

    def _titles_with(self, *statuses: Status) -> list[Text]:
        """Return the titles of the checks that have these statuses, in the rulebook's order."""
        titles = {outcome.check: outcome.title for outcome, _ in self.audit.counts if outcome.status in statuses}
        return [titles[check] for check in self.audit.checks if check in titles]

    def _members(self, rows: pl.Series) -> Text:
        """Name the first few members among some rows, and count them all."""
        places = self.page.places[rows.unique().sort()].drop("direction").unique(maintain_order=True)
        members = places.filter(~pl.col("kind").is_in(WHOLE_KINDS))
        names: Sequence[str] = members["member"].unique(maintain_order=True).to_list()
        parts = []
        if members.height < places.height:
            parts.append(Text("the building", "整体结构"))
        if len(names) > _MOST_NAMES:
            wording = Text("{count} members ({names}, …)", "{names} 等 {count} 个构件")
            parts.append(wording.fill(names=COMMA.join(names[: _MOST_NAMES - 1]), count=members.height))
        elif names:
            parts.append(COMMA.join(names) + Text("", " "))
        return Text(" and ", "及 ").join(parts)


def _as_asked(field: Field) -> Text:
    if field.type == "flag":
        return Text("“{title}” or not", "“{title}”与否").fill(title=within_sentence(field.title))
    return field.title


def _name_of(error: Problem) -> Text:
    """Name what an error kept from being read: a member, a row, or a part of a file."""
    if error.member:
        return Text.same(error.member)
    file = Text.same(PurePath(error.file).name) or Text("the input", "输入资料")
    if error.row is not None:
        return Text("{file}, row {row}", "{file} 第 {row} 行").fill(file=file, row=error.row)
    return Text("all or part of {file}", "{file} 的全部或部分内容").fill(file=file)
