"""What every report says of an audit as a whole: its conclusion, its extent and its notes."""

from checker.audit.results import EXIT_CLEAN, AuditResults
from checker.base.text import SEMICOLON, Text
from checker.report.model import words
from checker.report.model.options import ReportContext


def headline(audit: AuditResults) -> tuple[Text, str]:
    """Return the conclusion of an audit in one sentence, and its style."""
    failures = audit.summary.get("fail", 0)
    errors = sum(problem.severity == "error" for problem in audit.problems)
    advisory = audit.summary.get("advisory", 0)
    advice = ("recommendation is not met", "recommendations are not met", "项建议修改")
    if audit.book.methods:
        advice = ("result needs attention", "results need attention", "项需关注")
    unchecked = ("member has no check decided", "members have no check decided", "个构件没有任何验算结论")
    if audit.unchecked_count and _has_several_sections(audit):
        unchecked = ("section has no check decided", "sections have no check decided", "个截面没有任何验算结论")
    counts = [
        (failures, "check fails", "checks fail", "项不满足"),
        (errors, "error in the input", "errors in the input", "处输入错误"),
        (audit.undecided, "check is undecided", "checks are undecided", "项无法判定"),
        (audit.unchecked_count, *unchecked),
        (advisory, *advice),
    ]
    wrong = SEMICOLON.join(words.counted(count, *nouns) for count, *nouns in counts if count)
    text = (wrong or Text("Every check that was made passes", "已作的验算均满足要求")) + words.FULL_STOP
    if audit.exit_code == EXIT_CLEAN:
        return text, words.STYLE["pass"]
    if errors or failures:
        return text, words.STYLE["fail"]
    return text, words.STYLE["incomplete"]


def _has_several_sections(audit: AuditResults) -> bool:
    """Whether any member has more than one section."""
    members, sections = audit.size
    return sections > members


def extent_text(members: int, sections: int) -> Text:
    """Say how many members were checked, and how many sections if there are more of those."""
    text = words.counted(members, "member checked", "members checked", "个构件已验算")
    if sections > members:
        text += words.bracketed(words.counted(sections, "section", "sections", "个截面"))
    return text


def report_notes(audit: AuditResults, context: ReportContext) -> list[Text]:
    return words.distinct([*context.notes, audit.unused_input_note])
