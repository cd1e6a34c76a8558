"""The calculation book in Word, with the working of every result."""

import time
from pathlib import Path

import checker
from benchmarks import estate
from benchmarks.measure import rccheck, report, timed
from checker.report.formats.dispatch import ReportFormat, render_report
from checker.report.model.options import ReportContext, ReportOptions

_SECTIONS = 30


def book(folder: Path, scale: float) -> None:
    count = max(int(_SECTIONS * scale), 1)
    once = folder / "book-once.csv"
    twice = folder / "book-twice.csv"
    sections = estate.sections(count)
    sections.write_csv(once)
    sections.vstack(sections.with_columns(id=sections["id"] + "b")).write_csv(twice)

    word = _writing_time(once, "docx")
    html = _writing_time(once, "html")
    report(f"Word book of {count} sections / HTML", word / html, f"{word:.1f} s, {html:.1f} s", most=4)
    doubled = _writing_time(twice, "docx")
    report("Word book of twice the members / once", doubled / word, f"{doubled:.1f} s", most=2.4)
    spent = rccheck("check", twice, "--working", "-o", folder / "book.docx", may_warn=True)
    report("the larger book from the command line, in GB", spent.gigabytes, "")


def _writing_time(schedule: Path, report_format: ReportFormat) -> float:
    audit = checker.check(schedule)
    options = ReportOptions(full_working=True)
    return timed(lambda: render_report(audit, report_format, "en", options, ReportContext()), 1, time.process_time)
