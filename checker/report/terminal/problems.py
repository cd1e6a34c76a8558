"""The errors and warnings of the input, as text."""

from collections.abc import Sequence

from checker.base.text import COLON, Text
from checker.inputs.problems import Problem
from checker.report.model import words
from checker.report.model.page import Page
from checker.report.terminal.long_lists import shorten, write_left_out

MOST_PROBLEMS = 40
_PROBLEM_STYLES = {"error": "bold red", "warning": "bold yellow"}


def write_problems(page: Page, problems: Sequence[Problem], everything: bool = False) -> None:
    """Write the problems in the input, errors before warnings."""
    errors_first = sorted(problems, key=lambda problem: problem.severity != "error")
    shown = shorten(errors_first, MOST_PROBLEMS, everything)
    for problem in shown:
        label = (words.SEVERITY[problem.severity], _PROBLEM_STYLES[problem.severity])
        page.line(label, COLON, problem_text(problem))
    write_left_out(page, len(errors_first) - len(shown))


def problem_text(problem: Problem) -> Text:
    """Return the message of a problem, after its place in the file if it has one."""
    if problem.place:
        return problem.place + COLON + problem.message
    return problem.message
