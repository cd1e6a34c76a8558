"""The comments of one sheet. Ours stand between two rules, so that they can be told from what the user wrote."""

import re

from lxml import etree

from checker.inputs.files.workbooks.tabs import address
from checker.inputs.sheet import Cell
from checker.report.marking.xlsx.boxes import CommentBoxes
from checker.report.marking.xlsx.cells import cell_named
from checker.report.marking.xlsx.parts import Element, Parts, new_child, parse_xml

_AUTHOR = "rccheck"
_OPENING = "--- rccheck ---"
_CLOSING = "---------------"
_OURS = re.compile(rf"(?:\r?\n)?{_OPENING}.*?{_CLOSING}", re.DOTALL)
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.comments+xml"
# Excel reads _x0041_ as a character. XML cannot hold control characters.
_NEEDS_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def has_our_comments(parts: Parts, sheet: str) -> bool:
    return any(_AUTHOR.encode() in parts.read(name) for _, name in parts.links(sheet, "comments"))


class Comments:
    """`sheet` is the name of the sheet's part, and `link_types` the namespace of the workbook's links."""

    def __init__(self, parts: Parts, sheet: str, link_types: str) -> None:
        name = next((name for _, name in parts.links(sheet, "comments")), None)
        if name is None:
            namespace = etree.QName(parts.edit(sheet)).namespace
            empty = f'<comments xmlns="{namespace}"><authors/><commentList/></comments>'
            name = parts.add("xl/comments{}.xml", empty, _CONTENT_TYPE)
            parts.add_link(sheet, f"{link_types}/comments", name)
        root = parts.edit(name)
        self._authors = next(root.iterfind("{*}authors"))
        self._list = next(root.iterfind("{*}commentList"))
        self._comments = {
            cell_named(comment.get("ref", "A1")): comment for comment in self._list.iterfind("{*}comment")
        }
        self._boxes = CommentBoxes(parts, sheet, link_types)
        self.threads: set[Cell] = set()  # the cells with a conversation, where Excel shows no other comment
        for _, name in parts.links(sheet, "threadedComment"):
            for entry in parse_xml(parts.read(name)).iter("{*}threadedComment"):
                self.threads.add(cell_named(entry.get("ref", "A1")))

    def remove_ours(self) -> None:
        for cell, comment in list(self._comments.items()):
            pieces = _text_pieces(comment)
            if not _cut_ours(pieces):
                continue
            if not _joined(pieces).strip():
                self._list.remove(self._comments.pop(cell))
                self._boxes.remove(cell)
                continue
            for run in comment.findall("{*}text/{*}r"):
                if not run.findtext("{*}t"):
                    next(run.iterancestors()).remove(run)

    def add(self, cell: Cell, text: str) -> None:
        """Adds a comment, or writes below the one that the cell has."""
        text = text.replace(_CLOSING, "-")
        text = f"{_OPENING}\n{text}\n{_CLOSING}"
        if cell in self._comments:
            text = "\n" + text
        else:
            self._comments[cell] = new_child(self._list, "comment", ref=address(cell), authorId=self._author_number())
            new_child(self._comments[cell], "text")
        _append_run(next(self._comments[cell].iterfind("{*}text")), text)
        self._boxes.fit(cell, _joined(_text_pieces(self._comments[cell])))

    def _author_number(self) -> str:
        names = [author.text for author in self._authors]
        if _AUTHOR not in names:
            new_child(self._authors, "author").text = _AUTHOR
            names.append(_AUTHOR)
        return str(names.index(_AUTHOR))


def _text_pieces(comment: Element) -> list[Element]:
    return [*comment.findall("{*}text/{*}t"), *comment.findall("{*}text/{*}r/{*}t")]


def _joined(pieces: list[Element]) -> str:
    return "".join(piece.text or "" for piece in pieces)


def _cut_ours(pieces: list[Element]) -> bool:
    """Cuts our text out, which a spreadsheet may have split among runs. Returns whether there was any."""
    matches = list(_OURS.finditer(_joined(pieces)))
    for match in reversed(matches):
        start = 0
        for piece in pieces:
            text = piece.text or ""
            piece.text = text[: max(match.start() - start, 0)] + text[max(match.end() - start, 0) :]
            start += len(text)
    return bool(matches)


def _append_run(body: Element, text: str) -> None:
    plain = body.find("{*}t")
    if plain is not None:  # Excel shows either plain text or runs
        wrapper = new_child(body, "r")
        plain.addprevious(wrapper)
        wrapper.append(plain)
    run = new_child(body, "r")
    new_child(new_child(run, "rPr"), "sz", val="9")
    piece = new_child(run, "t")
    piece.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
    piece.text = _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
    body.extend(body.findall("{*}rPh") + body.findall("{*}phoneticPr"))  # these come after all runs
