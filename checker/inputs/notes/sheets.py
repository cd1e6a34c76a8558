"""Which notes hold for which sheet of a workbook."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence

from checker.base.text import Text
from checker.inputs.notes.records import NoteLine, Statement
from checker.inputs.notes.statements import StatementReader
from checker.inputs.sheet import Sheet, unread_sheet
from checker.inputs.vocabulary import Vocabulary


def read_notes(lines: Sequence[NoteLine], vocabulary: Vocabulary) -> list[Statement]:
    if not lines or not vocabulary.note_words:
        return []
    return StatementReader(vocabulary.note_words).read(lines)


def storey_in_title(rows: Iterable[Sequence[str]], vocabulary: Vocabulary) -> str | None:
    """The storey that the rows around a table name in its title. None unless they name exactly one."""
    words = vocabulary.note_words
    if not words or not words.storey_in_title:
        return None
    storeys = set()
    for cells in rows:
        for cell in cells:
            if match := re.search(words.storey_in_title, unicodedata.normalize("NFKC", cell[:200]).strip()):
                storeys.add(match[1])
    if len(storeys) != 1:
        return None
    return storeys.pop()


def is_general(titles: Iterable[str], vocabulary: Vocabulary) -> bool:
    """Whether one of these titles names a sheet of general notes."""
    words = vocabulary.note_words
    if not words:
        return False
    plain_titles = ["".join(unicodedata.normalize("NFKC", title[:200]).split()) for title in titles]
    return any(re.fullmatch(words.general_sheets, title) for title in plain_titles)


def general_sheet(name: str, lines: Sequence[NoteLine], vocabulary: Vocabulary) -> Sheet:
    """A sheet with no rows, whose statements hold for all the others. Its warning lists them."""
    statements = read_notes(lines, vocabulary)
    clauses = dict.fromkeys(statement.clause for statement in statements if statement.value)
    why = Text(
        "This sheet has no column of member names, and none of its notes was understood.",
        "此工作表没有构件编号列，也未能从其说明中读出可用的信息。",
    )
    if clauses:
        why = Text(
            "These notes were read, for what the tables leave empty: {clauses}. The rest was not read.",
            "已读取以下说明，用于各表未填写之处：{clauses}。其余内容未予读取。",
        ).fill(clauses=Text("; ", "；").join(clauses))
    sheet = unread_sheet(name, why)
    sheet.general_statements = statements
    return sheet


def notes_of_text(name: str, rows: Mapping[int, Sequence[str]], vocabulary: Vocabulary) -> list[Statement]:
    """The statements in the rows of a CSV that are no part of its table, given by their numbers."""
    return read_notes([NoteLine(name, number, cells) for number, cells in rows.items()], vocabulary)


def share_notes(sheets: Sequence[Sheet]) -> None:
    """Gives each sheet the general notes, and the facts of the whole building that any sheet states."""
    general = []
    for sheet in sheets:
        general += sheet.general_statements
        general += [statement for statement in sheet.statements if statement.topic.whole_building]
    for sheet in sheets:
        sheet.general_statements = general
