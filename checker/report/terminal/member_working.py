"""The full working of one member's checks, with the fixes for those that fail."""

from checker.audit.results import AuditResults
from checker.audit.section_results import UNCHECKED, section_at
from checker.base.text import Lang, Text
from checker.fixes.search import find_fixes
from checker.report.explain.explanation import explain_check
from checker.report.model.fix_text import fix_lines, write_fixes
from checker.report.model.page import Page
from checker.report.terminal.explanation import write_explanation
from checker.rulebook.kinds import OTHER_KIND


def member_working(audit: AuditResults, member: str, check: str | None, lang: Lang) -> Page:
    """One check, or all, for every section with this name."""
    page = Page(lang)
    checks = audit.book.select([check]) if check else audit.checks
    sections = {first: audit.governing_rows(first) for first in audit.find_sections(member)}
    wanted = []
    for rows in sections.values():
        wanted += [(rows[name], name) for name in checks if name in rows]
    fixes = fix_lines(audit.book, find_fixes(audit, wanted))
    for first, rows in sections.items():
        not_checked = []
        for_other_kinds = {
            outcome.check for outcome in section_at(audit, first).outcomes if outcome.reason == OTHER_KIND
        }
        for name in checks:
            if name in audit.checks and name not in rows:  # it ran, but has no result for this section
                continue
            row = rows.get(name, first)
            if not check and name in for_other_kinds:
                continue
            explanation = explain_check(audit, row, name, lang=page.lang)
            if not check and explanation.status in UNCHECKED:
                not_checked.append(explanation)
            else:
                write_explanation(page, explanation)
                write_fixes(page, fixes.get((row, name), []))
        if not_checked:
            page.heading(Text("Not checked", "未作验算的项目"))
        for explanation in not_checked:
            page.line((explanation.sentence, "dim"), indent=2)
    return page
