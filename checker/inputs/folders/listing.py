"""Finds a design program's files in a folder by their content, whatever they are called."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from checker.base.errors import fail
from checker.base.files import os_reason, read_bytes
from checker.base.text import COMMA, Text
from checker.inputs.files.project import PROJECT_FILE
from checker.inputs.files.satwe_yjk import is_program_output
from checker.inputs.problems import Problem
from checker.inputs.vocabulary import Vocabulary
from checker.rulebook.schema.summaries import Summary

_BANNER_BYTES = 4000
_TITLE_LINES = 12  # a summary names itself within so many lines that are not blank
_DEEPEST_SUBFOLDER = 3
_BYTE_ORDER_MARKS = (b"\xff\xfe", b"\xfe\xff")


class ResultFile(NamedTuple):
    """A file that a design program wrote."""

    path: Path
    banner: str  # its first lines
    summary: Summary | None  # None for a file of members


@dataclass
class Calculation:
    """The files of one analysis of one building."""

    folder: Path  # that holds the files
    given: Path | None = None  # the folder that the user named; None where the files were named singly
    files: list[ResultFile] = field(default_factory=list)
    other_files: int = 0
    problems: list[Problem] = field(default_factory=list)


def printed_text(data: bytes) -> str:
    """The text of a program's file. SATWE prints zero bytes, and a file may be cut in the middle of a character."""
    if data.startswith(_BYTE_ORDER_MARKS):
        text = data.decode("utf-16", errors="replace")
    else:
        data = data.replace(b"\0", b" ").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        whole_lines, line_end, rest = data.rpartition(b"\n")
        try:
            text = whole_lines.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = whole_lines.decode("gb18030", errors="replace")
        text += (line_end + rest).decode("ascii", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def read_printed(path: Path) -> str:
    return printed_text(read_bytes(path))


def recognise(path: Path, vocabulary: Vocabulary) -> ResultFile | None:
    """The file, if its first lines show that it is a summary or holds members. Raises OSError."""
    with path.open("rb") as file:
        banner = printed_text(file.read(_BANNER_BYTES))
    if any(layout.program and is_program_output(banner, layout.program) for layout in vocabulary.layouts.values()):
        return ResultFile(path, banner, None)
    title = " ".join([line for line in banner.split("\n") if line.strip()][:_TITLE_LINES])
    for summary in vocabulary.summaries.values():
        if any(sign in title for sign in summary.signs):
            return ResultFile(path, banner, summary)
    return None


def find_calculations(given: Path, vocabulary: Vocabulary) -> list[Calculation]:
    """The results in the folder, or else those in the nearest of its subfolders that hold any."""
    folders = [given]
    other_files = 0
    problems = []
    for _ in range(_DEEPEST_SUBFOLDER + 1):
        listed = [_list_folder(folder, given, vocabulary) for folder in folders]
        calculations = [calculation for calculation in listed if calculation.files]
        for calculation in listed:
            if not calculation.files:
                other_files += calculation.other_files
                problems += calculation.problems
        if calculations:
            calculations[0].other_files += other_files
            calculations[0].problems += problems
            return calculations
        folders = [entry for folder in folders for entry in _entries(folder) if _is_subfolder(entry)]
    raise fail(
        "{folder} holds no results of SATWE or YJK ({count} other files). Give the folder that holds {names} or "
        "WPJ*.OUT. To check schedules or drawings, name the files themselves.",
        "{folder} 中没有 SATWE 或 YJK 的计算结果（其他文件 {count} 个）。请指定含有 {names} 或 WPJ*.OUT 的文件夹；"
        "如需验算构件表或图纸，请直接指定文件。",
        folder=given,
        count=other_files,
        names=COMMA.join(summary.file for summary in vocabulary.summaries.values() if summary.file),
    )


def _is_subfolder(entry: Path) -> bool:
    return entry.is_dir() and not entry.is_symlink() and not entry.name.startswith(".")


def _entries(folder: Path) -> Sequence[Path]:
    """In the order of their names, with WPJ2 before WPJ10."""
    try:
        return sorted(folder.iterdir(), key=lambda entry: re.sub(r"\d+", _padded, entry.name.casefold()))
    except OSError as error:
        why = os_reason(error)
        raise fail("Cannot read {path}: {why}.", "无法读取 {path}：{why}。", path=folder, why=why) from None


def _padded(number: re.Match[str]) -> str:
    return number[0].zfill(6)


def _list_folder(folder: Path, given: Path, vocabulary: Vocabulary) -> Calculation:
    calculation = Calculation(folder, given)
    usual_names = {summary.file.casefold() for summary in vocabulary.summaries.values()}
    for path in _entries(folder):
        if not path.is_file() or path.name == PROJECT_FILE:
            continue
        try:
            file = recognise(path, vocabulary)
        except OSError as error:
            why = Text("The file could not be opened: {why}.", "无法打开此文件：{why}。").fill(why=os_reason(error))
            calculation.problems.append(Problem(why, str(path), severity="warning"))
            continue
        if file:
            calculation.files.append(file)
        elif path.name.casefold() in usual_names:
            why = Text(
                "The file is empty, damaged, or not what its name says. It was not read.",
                "此文件为空、已损坏或内容与文件名不符，未予读取。",
            )
            calculation.problems.append(Problem(why, str(path)))
        else:
            calculation.other_files += 1
    return calculation
