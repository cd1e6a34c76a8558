"""Reads the files of one calculation as sheets, and reports those that are missing, repeated or foreign to it."""

from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

from checker.base.errors import RccheckError
from checker.base.text import COMMA, Text
from checker.inputs.files.readers import read_file, read_member_files
from checker.inputs.files.satwe_yjk import ProgramSheet
from checker.inputs.folders import agreement
from checker.inputs.folders.listing import Calculation, ResultFile, read_printed
from checker.inputs.folders.summary_file import SummaryFile, as_number, read_summary
from checker.inputs.folders.summary_rows import summary_sheet
from checker.inputs.headers import Headers
from checker.inputs.problems import Problem, Severity, Unread
from checker.inputs.sheet import Sheet, from_records

_LEAST_SHARE_PRINTED = 0.8  # a program designs no virtual or rigid beams, though it counts them
_OTHER_FILES = Text("other files in the folder", "文件夹中的其他文件")
_UNPRINTED = Text("members that the summary counts and their file lacks", "总信息中有而配筋文件中缺少的构件")
_REPEATED = Text("{first} holds the same results with other figures.", "{first} 是同一项结果，但数值不同。")


class CalculationReader:
    """Reads one calculation. Every sheet counts as part of the folder that the user named."""

    def __init__(self, calculation: Calculation, headers: Headers) -> None:
        self.calculation = calculation
        self.headers = headers
        self.vocabulary = headers.vocabulary
        self.problems = list(calculation.problems)
        self.other_files = calculation.other_files
        self.unread: list[Unread] = []
        self._sheet_of_path: dict[Path, ProgramSheet] = {}

    def read(self) -> list[Sheet]:
        """The sheet of the building and its storeys, which is empty without summaries, then those of the members."""
        kinds = list(self.vocabulary.summaries.values())
        files = sorted(self.calculation.files, key=lambda file: _precedence(file, kinds))
        member_paths = [file.path for file in _shortest_names_first(files) if not file.summary]
        with ThreadPoolExecutor(1) as pool:  # the members are read on another core meanwhile
            members_read = pool.map(read_member_files, [member_paths], [self.headers])
            files, banner = agreement.with_one_banner(files, self.vocabulary, self.problems)
            summaries = self._read_summaries([file for file in files if file.summary])
            (self._sheet_of_path,) = members_read
        storeys = set().union(*(summary.storeys for summary in summaries))
        levels = {storey.level for storey in storeys}
        for summary in summaries:
            if summary.is_whole:
                agreement.report_early_end(summary, summaries, max(levels, default=0))
                agreement.report_missing_storeys(summary, storeys)
            agreement.drop_partial_extremes(summary)

        name = str(self.calculation.folder)
        first_sheet = from_records(name, [])
        if summaries:
            first_sheet = summary_sheet(name, summaries, storeys, banner, self.vocabulary)
        first_sheet.file = str(files[0].path) if files else name
        member_sheets = self._read_members([file for file in files if not file.summary], summaries, levels)
        self._merge_repeated_warnings(member_sheets)
        if self.calculation.given:
            self._report_absent_files()
            for sheet in (first_sheet, *member_sheets):
                sheet.file = str(self.calculation.given)
        if self.other_files:
            self.unread.append(Unread("other_files", _OTHER_FILES, self.other_files, are_members=False))
        first_sheet.problems = self.problems + first_sheet.problems
        first_sheet.unread += self.unread
        return [first_sheet, *member_sheets]

    def _report(self, why: Text, severity: Severity) -> None:
        self.problems.append(Problem(why, str(self.calculation.folder), severity=severity))

    def _is_repeat(self, file: ResultFile, first: ResultFile) -> bool:
        """Whether an earlier file holds the same results. A mere copy is passed over, and any other is an error."""
        if file is first:
            return False
        if read_printed(file.path) == read_printed(first.path):
            self.other_files += 1
        else:
            why = agreement.OTHER_CALCULATION.fill(why=_REPEATED.fill(first=first.path.name))
            self.problems.append(Problem(why, str(file.path)))
        return True

    def _read_summaries(self, files: Sequence[ResultFile]) -> list[SummaryFile]:
        summaries = []
        for file in files:
            first = next(other for other in files if other.summary is file.summary)
            if file.summary and not self._is_repeat(file, first):
                summaries.append(read_summary(read_printed(file.path), str(file.path), file.summary))
        return agreement.agreeing_summaries(summaries, self.vocabulary.titles, self.problems)

    def _read_members(self, files: Sequence[ResultFile], summaries: list[SummaryFile], levels: set[int]) -> list[Sheet]:
        sheets: list[Sheet] = []
        file_of_level: dict[int, ResultFile] = {}
        sheet_of_path = self._sheet_of_path
        for file in _shortest_names_first(files):
            try:
                sheet = sheet_of_path.get(file.path) or read_file(file.path, self.headers)[0]
            except RccheckError as error:
                self.problems.append(Problem(error.text, str(file.path)))
                continue
            if not isinstance(sheet, ProgramSheet):
                sheets.append(sheet)
                continue
            sheet_of_path[file.path] = sheet
            file_levels = sheet.levels
            first = next((file_of_level[level] for level in file_levels if level in file_of_level), file)
            if self._is_repeat(file, first):
                continue
            if levels and any(summary.is_whole for summary in summaries) and file_levels - levels:
                why = Text("the summaries have no storey {level}.", "汇总文件中没有第 {level} 层。")
                why = agreement.OTHER_CALCULATION.fill(why=why.fill(level=min(file_levels - levels)))
                self.problems.append(Problem(why, str(file.path)))
                continue
            file_of_level |= dict.fromkeys(file_levels, file)
            self._count_members(sheet, summaries)
            sheets.append(sheet)
        self.problems += agreement.files_that_end_early([sheet_of_path[file.path] for file in file_of_level.values()])
        if self.calculation.given and file_of_level:
            expected = levels or set(range(min(file_of_level), max(file_of_level)))
            self._report_missing_members(expected - set(file_of_level))
        return sheets

    def _count_members(self, sheet: ProgramSheet, summaries: list[SummaryFile]) -> None:
        """Reports a file with far fewer members than a summary counts. It may have been cut between two members."""
        why = Text(
            "The file has {found} beams, and {summary} counts {expected}. "
            "It may be cut short, or from another calculation.",
            "此文件中有 {found} 根梁，而 {summary} 中为 {expected} 根。文件可能被截断，或来自另一次计算。",
        )
        for summary in summaries:
            for name, pattern in summary.kind.member_counts.items():
                expected = 0
                for place, figure in summary.figures.get(name, {}).items():
                    if place.storey and place.storey.level in sheet.levels and figure.text.isdigit():
                        expected += int(as_number(figure.text))
                printed = int(sheet.lines.str.contains(pattern).sum())
                if printed < _LEAST_SHARE_PRINTED * expected:
                    message = why.fill(found=printed, expected=expected, summary=summary.kind.file)
                    self.problems.append(Problem(message, sheet.name, severity="warning"))
                    self.unread.append(Unread("not_printed", _UNPRINTED, expected - printed))

    def _report_missing_members(self, levels: set[int]) -> None:
        why = Text(
            "No usable file holds the members of storeys {levels}. They were not checked.",
            "缺少第 {levels} 层可用的配筋文件，这些楼层的构件未予验算。",
        )
        if levels:
            self._report(why.fill(levels=agreement.level_ranges(levels)), "error")

    def _report_absent_files(self) -> None:
        present = [file.summary for file in self.calculation.files]
        absent = [kind.file for kind in self.vocabulary.summaries.values() if kind.signs and kind not in present]
        if absent:
            why = Text(
                "The folder has no {names}. What only they print was not checked.",
                "文件夹中没有 {names}，仅见于其中的指标未予验算。",
            )
            self._report(why.fill(names=COMMA.join(absent)), "warning")
        if None not in present:
            why = Text(
                "No members were given: the folder has no WPJ*.OUT. Only the building and its storeys come from it.",
                "未提供构件：文件夹中没有 WPJ*.OUT，仅读取了整体及楼层指标。",
            )
            self._report(why, "warning")

    def _merge_repeated_warnings(self, sheets: Sequence[Sheet]) -> None:
        """A warning about a whole file that several files give is given once, for the folder."""
        counts = Counter(replace(problem, file="") for sheet in sheets for problem in sheet.problems)
        repeated = [
            problem
            for problem, count in counts.items()
            if count > 1 and problem.severity == "warning" and not problem.row
        ]
        for sheet in sheets:
            sheet.problems = [problem for problem in sheet.problems if replace(problem, file="") not in repeated]
        for problem in repeated:
            self._report(problem.message, "warning")


def _shortest_names_first(files: Sequence[ResultFile]) -> list[ResultFile]:
    """A file comes before its copies, whose names are longer."""
    return sorted(files, key=lambda file: len(file.path.name))


def _precedence(file: ResultFile, kinds: Sequence[object]) -> tuple[int, bool]:
    """Summaries come in the order of the rule data, and one with its usual name before a copy."""
    if file.summary is None:
        return len(kinds), False
    return kinds.index(file.summary), file.path.name.casefold() != file.summary.file.casefold()
