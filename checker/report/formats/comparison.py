"""A comparison of rulebooks as JSON, CSV or a workbook. The results whose verdict changes come first."""

import json
from collections.abc import Callable
from functools import cache, cached_property
from typing import Any, NamedTuple

import polars as pl

from checker.audit.alignment import outcome_column
from checker.audit.results import AuditResults
from checker.base.text import SEMICOLON, Lang, Text
from checker.base.version import __version__
from checker.compare.causes import Cause
from checker.compare.rulebooks import NO_REASON, ChangedQuantity, ChangeReasons, Comparison
from checker.compare.status_changes import StatusChange
from checker.report.formats.json_report import SCHEMA, dumps_with, problem_data
from checker.report.formats.table_files import as_csv, as_xlsx
from checker.report.model import cause_text, change_text, words
from checker.report.model.conclusion import headline
from checker.report.model.labelled_figures import figures_or_reason
from checker.report.model.totals import FINDINGS
from checker.report.terminal.comparison import HEADINGS, rulebook_names

RESULT_KEYS = ("member", "storey", "section", "case", "check")  # the fields that identify a result
_CAUSE_TYPE = pl.Struct(dict.fromkeys(("kind", "name", "before", "after", "clause_before", "clause_after"), pl.String))
_QUANTITY_TYPE = pl.Struct({"name": pl.String, "before": pl.Float64, "after": pl.Float64, "unit": pl.String})
_WHY_TYPE = pl.Struct(
    {
        **dict.fromkeys(("from", "to", "change", "before", "after", "text"), pl.String),
        "causes": pl.List(_CAUSE_TYPE),
        "moved": pl.List(_QUANTITY_TYPE),
    }
)
_CHINESE_HEADERS = {
    "member": "构件",
    "storey": "楼层",
    "section": "截面",
    "case": "组合",
    "check": "验算项",
    "unit": "单位",
    "change": "变化",
    "why": "原因",
    "moved": "变化的中间量",
    "status": "结论",
    "demand": "效应",
    "capacity": "限值",
    "figures": "验算结果",
    "ratio": "比值",
    "clause": "条文",
    "unverified": "未核实",
    "code": "规则库",
    "name": "名称",
    "digest": "规则库摘要",
    "verdict": "总体结论",
    "program": "计算程序",
    "place": "位置",
    "severity": "级别",
    "message": "说明",
}
# For a minimum, the demand is the limit. Scripts rely on the headers of the CSV, so only the workbook says so.
_WORKBOOK_HEADERS = {"demand": "效应或要求", "capacity": "抗力或实配"}


class _ExplainedChange(NamedTuple):
    """How one verdict changes from one rulebook to the next, and why."""

    earlier: int  # the position of the earlier rulebook in the comparison
    change: StatusChange
    why: ChangeReasons


def results_at(audit: AuditResults, positions: pl.Series, lang: Lang) -> pl.Series:
    """Return the verdicts at these positions, as structs in the form that `check` writes. A null stays null."""
    wanted = positions.drop_nulls().unique()
    verdicts = audit.verdicts[wanted].with_columns(_position=wanted).sort("index", maintain_order=True)
    row_numbers = pl.int_range(verdicts.height, eager=True)
    rows = positions.replace_strict(verdicts["_position"], row_numbers, default=None, return_dtype=pl.UInt32)
    return audit.table_of(verdicts.drop("_position"), lang).to_struct().gather(rows)


def _changed_positions(comparison: Comparison) -> pl.Series:
    """Return the positions in the alignment whose verdict changes at any step, the most important change first."""
    changes = pl.concat(pair.changed.select("change", "position") for pair in comparison.steps)
    return changes.sort("change", maintain_order=True)["position"].unique(maintain_order=True)


def _listed_positions(comparison: Comparison, everything: bool) -> pl.Series:
    """Return the positions in the alignment that some rulebook checks, or with `everything` all of them."""
    unchecked_by_side = []
    for side, audit in enumerate(comparison.audits):
        unchecked = outcome_column(audit, "status").is_in(["skipped", "not_applicable"])
        unchecked_by_side.append(unchecked.gather(comparison.aligned.column(side, "outcome")).fill_null(True))
    return pl.select(~pl.all_horizontal(unchecked_by_side) | everything).to_series().arg_true()


class ComparisonTable:
    """A row for each result. Unless `everything`, it omits what every rulebook skips or finds not applicable."""

    def __init__(self, comparison: Comparison, lang: Lang, everything: bool) -> None:
        self.comparison = comparison
        self.lang = lang
        self.everything = everything
        changed = _changed_positions(comparison)
        listed = _listed_positions(comparison, everything)
        unchanged = listed.filter(~listed.is_in(changed.implode()))
        self.changed_count = len(changed)
        self.positions = pl.concat([changed, unchanged])
        self.results = []  # for each rulebook, a column of structs
        for audit, positions in zip(comparison.audits, comparison.aligned.positions, strict=True):
            self.results.append(results_at(audit, positions.gather(self.positions), lang))

    def _latest(self, *fields: str) -> pl.DataFrame:
        """Return these fields of each row, from the last rulebook that has a result."""
        latest = pl.coalesce(pl.lit(results) for results in reversed(self.results))
        return pl.select(latest.struct.field(*fields))

    @cached_property
    def _changes(self) -> list[list[_ExplainedChange]]:
        """For each row whose verdict changes, the steps at which it does."""
        positions = self.positions.head(self.changed_count)
        by_position: dict[int, list[_ExplainedChange]] = {position: [] for position in positions}
        for earlier, pair in enumerate(self.comparison.steps):
            reasons = pair.find_reasons(pair.changed)
            for change in pair.list_changes(pair.changed):
                why = reasons.get(change.position, NO_REASON)
                by_position[change.position].append(_ExplainedChange(earlier, change, why))
        return list(by_position.values())

    @cached_property
    def _errors(self) -> list[dict[str | None, list[Text]]]:
        """For each rulebook, the errors in the input by member."""
        errors = []
        for audit in self.comparison.audits:
            by_member: dict[str | None, list[Text]] = {}
            for problem in audit.problems:
                if problem.severity == "error":
                    by_member.setdefault(problem.member, []).append(problem.message)
            errors.append(by_member)
        return errors

    def _reason_lines(self, step: _ExplainedChange) -> list[str]:
        change = step.change
        reasons = cause_text.reasons(change, step.why)
        for rulebook, side in enumerate((change.before, change.after), step.earlier):
            if side.state == "refused":
                reasons += self._errors[rulebook].get(change.label.member) or [change_text.STATES["refused"]]
        return [reason(self.lang) for reason in reasons]

    def _change_lines(self, step: _ExplainedChange) -> list[str]:
        if not step.change.change:
            return []
        return [HEADINGS[step.change.change](self.lang)]

    def _quantity_lines(self, step: _ExplainedChange) -> list[str]:
        return [cause_text.moved_text(step.why.quantities)(self.lang)]

    def _change_column(self, name: str, values: list[Any], unchanged: str | None = None) -> pl.Series:
        """Return a column that has `values` in the rows that change, and `unchanged` in all the others."""
        rows = pl.int_range(len(self.positions), eager=True).clip(upper_bound=self.changed_count)
        return pl.Series(name, [*values, unchanged], dtype=pl.String).gather(rows)

    def json(self) -> str:
        codes = self.comparison.codes
        by_code = [pl.lit(results).alias(code) for code, results in zip(codes, self.results, strict=True)]
        rows = self._latest(*RESULT_KEYS).with_columns(
            turned=pl.int_range(pl.len()) < self.changed_count,
            by_code=pl.struct(by_code),
            why=self._why_column(),
        )
        rulebooks = {}
        for code, audit in zip(codes, self.comparison.audits, strict=True):
            rulebooks[code] = {
                "code": audit.book.codes,
                "rulebook_digest": audit.book.digest,
                "ok": audit.ok,
                "summary": audit.summary,
                "checks": audit.checks,
                "problems": [problem_data(problem, self.lang) for problem in audit.problems],
            }
        head = {"schema": SCHEMA, "codes": codes, "rulebooks": rulebooks, "turned": self.changed_count}
        return dumps_with(head, "results", rows.write_json())

    def _why_column(self) -> pl.Series:
        codes = self.comparison.codes
        lang = self.lang

        @cache
        def cause_data(cause: Cause) -> dict[str, str]:
            before, after = cause_text.side_texts(cause)
            return {
                "kind": cause.kind,
                "name": cause.after.name,
                "before": before(lang),
                "after": after(lang),
                "clause_before": cause.before.clause,
                "clause_after": cause.after.clause,
            }

        def step_data(step: _ExplainedChange) -> dict[str, object]:
            return {
                "from": codes[step.earlier],
                "to": codes[step.earlier + 1],
                "change": step.change.change,
                "before": step.change.before.state,
                "after": step.change.after.state,
                "text": SEMICOLON(lang).join(self._reason_lines(step)),
                "causes": [cause_data(cause) for cause in step.why.causes],
                "moved": [_quantity_data(quantity) for quantity in step.why.quantities],
            }

        # Polars reads nested values far quicker from JSON than from Python's objects.
        encoded = [json.dumps([step_data(step) for step in steps]) for steps in self._changes]
        return self._change_column("why", encoded, unchanged="[]").str.json_decode(pl.List(_WHY_TYPE))

    def _header(self, name: str) -> str:
        return Text(name, _CHINESE_HEADERS[name])(self.lang)

    def _text_column(self, name: str, lines_of: Callable[[_ExplainedChange], list[str]], line_break: str) -> pl.Series:
        """Return a column with the lines of each change. With three rulebooks or more, each line names its own."""
        codes = self.comparison.codes
        cells = []
        for steps in self._changes:
            lines = []
            for step in steps:
                lead = ""
                if len(codes) > 2:
                    lead = f"{codes[step.earlier + 1]}: "
                lines += [lead + line for line in lines_of(step) if line]
            cells.append(line_break.join(lines) or None)
        return self._change_column(name, cells)

    def _check_titles(self) -> dict[str, str]:
        titles = {}
        for audit in self.comparison.audits:
            for name, provisions in audit.book.checks.items():
                titles[name] = provisions[0].check.title.zh
        return titles

    def grid(self, line_break: str) -> pl.DataFrame:
        """Return the table for a spreadsheet: what changed and why, and then some columns for each rulebook."""
        lang = self.lang
        keys = self._latest(*RESULT_KEYS, "unit")
        if lang == "zh":
            keys = keys.with_columns(pl.col("check").replace(self._check_titles()))
        shared = [
            *keys.drop("unit"),
            self._text_column("change", self._change_lines, line_break),
            self._text_column("why", self._reason_lines, line_break),
            self._text_column("moved", self._quantity_lines, line_break),
            keys["unit"],
        ]
        columns = [column.alias(self._header(column.name)) for column in shared]
        statuses = {status: Text(status, text.zh)(lang) for status, text in words.STATUS.items()}
        for code, results in zip(self.comparison.codes, self.results, strict=True):
            under_code = results.struct.unnest().select(
                pl.col("status").replace(statuses),
                pl.col("demand", "capacity", "ratio", "clause"),
                unverified=pl.when("unverified").then(pl.lit(words.YES_NO[True](lang))),
            )
            columns += [column.alias(f"{code} {self._header(column.name)}") for column in under_code]
        for side, code in enumerate(self.comparison.codes):
            columns.append(self._figures_column(side).alias(f"{code} {self._header('figures')}"))
        return pl.DataFrame(columns)

    def _figures_column(self, side: int) -> pl.Series:
        """Return the labelled figures under one rulebook, for the results that change or are not met."""
        audit = self.comparison.audits[side]
        positions = self.comparison.aligned.positions[side].gather(self.positions)
        verdicts = audit.verdicts.select(pl.all().gather(positions)).with_row_index("place")
        is_unmet = pl.lit(self.results[side].struct.field("status").is_in(list(FINDINGS)))
        wanted = verdicts.filter(pl.col("demand").is_not_null(), is_unmet | (pl.col("place") < self.changed_count))
        texts = [
            figures_or_reason(audit, row, audit.outcomes[number], demand, capacity)(self.lang)
            for row, number, demand, capacity in wanted.select("index", "outcome", "demand", "capacity").iter_rows()
        ]
        column = pl.repeat(None, verdicts.height, dtype=pl.String, eager=True)
        return column.scatter(wanted["place"], pl.Series(texts, dtype=pl.String))

    def csv(self) -> str:
        return as_csv(self.grid(" | "))

    def xlsx(self) -> bytes:
        grid = self.grid("\n")
        optional_headers = [self._header(name) for name in ("storey", "section", "case")]
        grid = grid.drop(header for header in optional_headers if not grid[header].count())
        unchanged = grid.slice(self.changed_count).drop(self._header(name) for name in ("change", "why", "moved"))
        unchanged_title = Text("Unchanged", "结论未变")
        if not self.everything:  # most results pass throughout, and a workbook is slow to write
            statuses = self._latest("status").slice(self.changed_count)["status"]
            unchanged = unchanged.filter(statuses != "pass")
            unchanged_title = Text("Unchanged findings", "仍存在的问题")
        sheets = {
            Text("Changed", "结论有变"): grid.head(self.changed_count),
            unchanged_title: unchanged,
            Text("Rulebooks", "规则库"): self._rulebooks_sheet(),
            Text("Input problems", "输入问题"): self._problems_sheet(),
        }
        headers = {}
        for code in self.comparison.codes:
            for name, chinese in _WORKBOOK_HEADERS.items():
                headers[f"{code} {_CHINESE_HEADERS[name]}"] = f"{code} {chinese}"
        return as_xlsx({title(self.lang): table.rename(headers, strict=False) for title, table in sheets.items()})

    def _rulebooks_sheet(self) -> pl.DataFrame:
        rows = []
        for code, audit in zip(self.comparison.codes, self.comparison.audits, strict=True):
            verdict, _ = headline(audit)
            rows.append((code, rulebook_names(audit), audit.book.digest, verdict(self.lang), f"rccheck {__version__}"))
        return self._text_table(rows, "code", "name", "digest", "verdict", "program")

    def _problems_sheet(self) -> pl.DataFrame:
        lang = self.lang
        rows = []
        for code, audit in zip(self.comparison.codes, self.comparison.audits, strict=True):
            for problem in audit.problems:
                rows.append((code, problem.place(lang), words.SEVERITY[problem.severity](lang), problem.message(lang)))
        return self._text_table(rows, "code", "place", "severity", "message")

    def _text_table(self, rows: list[Any], *names: str) -> pl.DataFrame:
        return pl.DataFrame(rows, {self._header(name): pl.String for name in names}, orient="row")


def _quantity_data(quantity: ChangedQuantity) -> dict[str, object]:
    return {"name": quantity.name, "before": quantity.before, "after": quantity.after, "unit": quantity.rule.unit}
