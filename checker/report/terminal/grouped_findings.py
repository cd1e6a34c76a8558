"""Findings by cause as text, in as much detail as the lines allow."""

from functools import cache

from checker.base.text import COLON, COMMA, SEMICOLON, Lang, Text
from checker.report.model import words
from checker.report.model.page import Page
from checker.report.overview.findings import Finding
from checker.report.overview.first_page import FirstPage

# How much is said of a finding. Each step beyond `_IN_FULL` lists one more of its members.
_LEFT_OUT = -1
_ONE_LINE = 0
_IN_FULL = 1
_LEAST_ROOM = 16
_MOST_MEMBERS = 60
_INDENT = 4
_STYLES = {"mandatory": words.STYLE["fail"], "fail": words.STYLE["fail"], "advisory": words.STYLE["advisory"]}


class FindingsLayout:
    """Lays the findings out. `details` has, for each finding, how much is said of it."""

    def __init__(self, first_page: FirstPage, lang: Lang) -> None:
        self.first_page = first_page
        self.findings = first_page.findings
        self.lang = lang
        self._finding_page = cache(self._write_finding)

    @property
    def height_of_names(self) -> int:
        """The lines that it takes to name every finding, and to give the mandatory ones in full."""
        details = [_ONE_LINE] * len(self.findings)
        for position, finding in enumerate(self.findings):
            if finding.severity == "mandatory":
                details[position] = _IN_FULL
        return self.write(details).height

    def in_full(self) -> list[int]:
        return [_IN_FULL + len(finding.by_member) for finding in self.findings]

    def fit(self, room: int) -> list[int]:
        """Name as many findings as fit. Then give their figures, worst first, and last their members."""
        room = max(room, _LEAST_ROOM)
        details = [_LEFT_OUT] * len(self.findings)

        def try_detail(position: int, detail: int) -> bool:
            trial = [*details[:position], detail, *details[position + 1 :]]
            fits = self.write(trial).height <= room
            if fits:
                details[position] = detail
            return fits

        # A mandatory clause is worth its figures before a lesser finding is worth its name.
        for position, finding in enumerate(self.findings):
            if finding.severity == "mandatory" and try_detail(position, _IN_FULL):
                continue
            if not try_detail(position, _ONE_LINE):
                break
        for position in range(len(details)):
            if details[position] == _ONE_LINE and not try_detail(position, _IN_FULL):
                break
        if any(detail < _IN_FULL for detail in details):
            return details
        for members in range(2, _MOST_MEMBERS):
            growing = [position for position, finding in enumerate(self.findings) if len(finding.by_member) >= members]
            if not all(try_detail(position, _IN_FULL + members) for position in growing):
                break
        return details

    def write(self, details: list[int]) -> Page:
        page = Page(self.lang)
        if self.findings:
            page.line("")
        severities = [finding.severity for finding in self.findings]
        headings = words.severities(self.first_page.audit.book)
        left_out = []
        for position, (finding, detail) in enumerate(zip(self.findings, details, strict=True)):
            if detail == _LEFT_OUT:
                left_out.append(finding)
                continue
            if position == severities.index(finding.severity):
                heading = headings[finding.severity] + words.count_in_brackets(severities.count(finding.severity))
                page.line((heading, _STYLES[finding.severity]))
            page.lines += self._finding_page(position, detail).lines
        if left_out:
            page.paragraph((_left_out_text(left_out, headings), "yellow"), indent=_INDENT, hang=_INDENT)
        return page

    def _write_finding(self, position: int, detail: int) -> Page:
        first_page = self.first_page
        finding = self.findings[position]
        page = Page(self.lang)
        number = f"{finding.number:>2}. "
        title = (first_page.title_of(finding), "bold")
        date_mark = first_page.date_mark(finding)
        mark = (words.bracketed(date_mark), "green")
        if detail == _ONE_LINE:
            candidates = []
            for text in self._short_forms(finding):
                candidates.append(Page(self.lang))
                candidates[-1].paragraph(number, title, COLON, text, mark, hang=_INDENT)
            return min(candidates, key=lambda candidate: candidate.height)
        page.paragraph(number, title, (words.DOT + first_page.source_of(finding), "dim"), mark, hang=_INDENT)
        lists_members = detail > _IN_FULL and len(finding.by_member) > 1
        parts = [first_page.where(finding, most_ranges=8)]
        if not lists_members:
            parts.append(first_page.worst_of(finding))
        remark = words.bracketed(first_page.remark_on(finding.faults))
        page.paragraph(words.join_filled(SEMICOLON, parts), (remark, "dim"), indent=_INDENT, hang=_INDENT)
        if lists_members:
            self._write_members(page, finding, detail - _IN_FULL)
        else:
            self._write_fixes(page, (finding.worst.row, finding.worst.outcome.check))
        return page

    def _short_forms(self, finding: Finding) -> list[Text]:
        """What may follow a finding's title on its line, the fullest first."""
        where = self.first_page.where(finding)
        with_figures = words.join_filled(SEMICOLON, [where, self.first_page.figures_of(finding.faults[0])])
        return words.distinct([with_figures, where, self.first_page.where(finding, most_ranges=3)])

    def _write_members(self, page: Page, finding: Finding, most: int) -> None:
        indent = _INDENT + 2
        for line in self.first_page.member_lines(finding, most):
            name = words.join_filled(words.LIST, [line.name, line.where])
            page.paragraph(name, COLON, line.figures, indent=indent, hang=indent + 2)
            self._write_fixes(page, (line.worst.row, line.worst.outcome.check))
        others = len(finding.by_member) - most
        if others > 0:
            wording = Text("… and {count} more: --only {checks}", "……另有 {count} 个：--only {checks}")
            if set(finding.checks) == set(self.first_page.audit.checks):
                wording = Text("… and {count} more; --all lists them.", "……另有 {count} 个，用 --all 可全部列出。")
            page.paragraph((wording.fill(count=others, checks=",".join(finding.checks)), "dim"), indent=indent)

    def _write_fixes(self, page: Page, key: tuple[int, str]) -> None:
        for fix in self.first_page.context.fixes.get(key, ()):
            page.paragraph((Text.same("→ ") + fix, "cyan"), indent=_INDENT + 2, hang=_INDENT + 4)


def _left_out_text(findings: list[Finding], headings: dict[str, Text]) -> Text:
    counts = []
    for severity, heading in headings.items():
        count = sum(finding.severity == severity for finding in findings)
        if count:
            counts.append(Text(heading.en.lower(), heading.zh) + words.count_in_brackets(count))
    wording = Text("… and {counts}; a report lists them.", "……另有{counts}，见完整报告。")
    return wording.fill(counts=COMMA.join(counts))
