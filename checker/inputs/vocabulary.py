"""The words that can head a column under a rulebook, and the field that each means."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import chain
from typing import Any, NamedTuple

from checker.base.errors import RccheckError, nearest
from checker.base.text import NOTHING, Text
from checker.inputs.claims import claim_fields
from checker.inputs.phrases import Phrasebook
from checker.inputs.typed_units import MOST_REMEMBERED, is_unit, name_unit_pairs
from checker.rulebook.edition import model_of
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.base import deferred_parsing
from checker.rulebook.schema.drawing_words import DrawingWords
from checker.rulebook.schema.input_layouts import SLOT, Heading, Joining, Layout, Template
from checker.rulebook.schema.rules import Field
from checker.rulebook.schema.summaries import Summary
from checker.rulebook.schema.table_words import TableWords

# A header that is at least this similar to an absent field's name is taken for a misspelling of it.
MISSPELLING = 0.75
_SEPARATORS = re.compile(r"[\s_\u200b\ufeff]+|(?<=.)-")
_BILINGUAL = re.compile(r"(?P<zh>.*[\u4e00-\u9fff])[\s/:(]*(?P<en>[A-Za-zψσ][\w ×*]*)\)?")
_DIRECTED = (
    re.compile(r"(?P<direction>[XYxy])\s*(?:方?向)?[\s_]*(?P<name>.+)"),
    re.compile(r"(?P<name>.+?)[\s_(-]*(?P<direction>[XYxy])\s*(?:方?向)?\)?"),
)
# The rule files whose fields may be headed with a direction, as X向剪重比 is.
STOREY_TOPIC = "storeys"
BUILDING_TOPIC = "whole_building"
_NO_ENTRY = Heading()
_LONGEST_HEADER = 200  # characters that are read


class HeaderMeaning(NamedTuple):
    """What a header names: a field, or a column of drawings. An empty name is a column to leave out."""

    name: str
    unit: str | None = None
    entry: Heading = _NO_ENTRY
    mapped: bool = False  # the user gave this meaning with --map
    direction: str = ""  # x or y, where the header of a storey's or building's figure names one


@lru_cache(maxsize=MOST_REMEMBERED)
def folded(text: str) -> str:
    """The text without differences of case, width or spacing. A hyphen in front is a sign, and stays."""
    plain = unicodedata.normalize("NFKC", text).strip().casefold()
    return _SEPARATORS.sub("", plain).replace("×", "x")


class Vocabulary:
    """What a rulebook calls things: its fields, their other names, and the layouts that it can read."""

    def __init__(self, fields: Mapping[str, Field], book: Rulebook | None = None) -> None:
        self.layouts: dict[str, Layout] = _merge_section(book, "layouts")
        self._book = book
        habits: list[TableWords] = list(_merge_section(book, "table_words").values())
        self._habits = habits
        self.suspects = [suspect for habit in reversed(habits) for suspect in habit.suspects]
        self.note_words = next((habit.notes for habit in reversed(habits) if habit.notes), None)
        joinings: list[Joining] = list(_merge_section(book, "joining").values())
        self.joining = joinings[0] if joinings else None
        self.fields = dict(fields)
        self.drawn: dict[str, Heading] = {}  # columns of drawings, which are no fields but lead to fields
        self.entries: dict[str, list[Heading]] = defaultdict(list)  # the header entries of each column

        aliases: list[tuple[str, HeaderMeaning]] = []
        for name, entry in _header_entries(book):
            if entry.title:
                self.drawn[name] = entry
            elif name in self.fields:
                self.fields[name] = _with_spellings(self.fields[name], entry)
            self.entries[name].append(entry)
            aliases += [(word, HeaderMeaning(name, entry=entry)) for word in entry.names]

        self.titles = {name: field.title for name, field in self.fields.items()}
        self.titles |= {name: entry.title for name, entry in self.drawn.items() if entry.title}
        self.words = self._list_words(aliases)
        self._words_by_folded: dict[str, list[tuple[str, HeaderMeaning]]] = defaultdict(list)
        for word, meaning in self.words:
            self._words_by_folded[folded(word)].append((word, meaning))

    def _list_words(self, aliases: list[tuple[str, HeaderMeaning]]) -> list[tuple[str, HeaderMeaning]]:
        """Every word that can head a column, with its meaning: names first, then aliases, then titles."""
        words = [(name, HeaderMeaning(name)) for name in self.titles]
        for word, meaning in aliases:
            if not meaning.name or meaning.name in self.titles:
                words.append((word, meaning))
        for name, title in self.titles.items():
            words.append((title.zh, HeaderMeaning(name)))
            words.append((title.en, HeaderMeaning(name)))
        return words

    @cached_property
    def summaries(self) -> dict[str, Summary]:
        return _merge_section(self._book, "summaries")

    @cached_property
    def templates(self) -> dict[str, Template]:
        return _merge_section(self._book, "templates")

    @cached_property
    def drawing_words(self) -> list[DrawingWords]:
        return list(_merge_section(self._book, "drawing_words").values())

    @cached_property
    def phrasebook(self) -> Phrasebook:
        return Phrasebook(self._habits, folded)

    @cached_property
    def joined_pieces(self) -> set[str]:
        """The columns that give a field only together with others, such as a size and a spacing."""
        pieces: set[str] = set()
        for entry in self.drawn.values():
            for template in chain.from_iterable(entry.joins.values()):
                pieces.update(slot["name"] for slot in SLOT.finditer(template))
        return pieces

    def _meanings_of_word(self, typed: str) -> list[HeaderMeaning]:
        """Where only case tells two names apart, as in As and as, case decides."""
        candidates = self._words_by_folded.get(folded(typed), [])
        exact_meanings = [meaning for word, meaning in candidates if word == typed]
        return self._without_weaker(exact_meanings or [meaning for _, meaning in candidates])

    def _without_weaker(self, meanings: list[HeaderMeaning]) -> list[HeaderMeaning]:
        """A field's own name or title outranks another field's alias, and any field outranks "not needed".

        So a word that a later release adds cannot take a column from the field of a special or an office's rulebook.
        """
        plain = [meaning for meaning in meanings if not (meaning.entry.only_if or meaning.entry.beside)]
        of_fields = [meaning for meaning in plain if meaning.name in self.fields]
        titled = {meaning.name for meaning in of_fields if not meaning.entry.names}
        weaker = []
        if of_fields:
            weaker += [meaning for meaning in plain if not meaning.name]
        if titled:
            weaker += [meaning for meaning in of_fields if meaning.name not in titled]
        return [meaning for meaning in meanings if meaning not in weaker]

    def _meanings_of_bilingual(self, typed: str) -> list[HeaderMeaning]:
        """The meanings that the two halves of a header such as 梁宽 b have in common."""
        halves = _BILINGUAL.fullmatch(typed)
        if not halves:
            return []
        english_names = {meaning.name for meaning in self._meanings_of_word(halves["en"].strip())}
        return [meaning for meaning in self._meanings_of_word(halves["zh"]) if meaning.name in english_names]

    def _meanings_of_phrase(self, typed: str) -> list[HeaderMeaning]:
        """The meanings of a header such as M支座. In 跨中(m), m is a unit and no word."""
        _, unit = name_unit_pairs(typed)[-1]
        if unit and is_unit(unit) and not unit.isupper():
            return []
        known_header = self.phrasebook.known_header(typed)
        if not known_header:
            return []
        meanings = self._meanings_of_word(known_header)
        return [meaning._replace(entry=meaning.entry.model_copy(update={"loose": True})) for meaning in meanings]

    def _meanings_of_directed(self, typed: str) -> list[HeaderMeaning]:
        """The meanings of a header such as X向位移比 or 楼层剪力(kN) Y向."""
        for pattern in _DIRECTED:
            halves = pattern.fullmatch(typed)
            if not halves:
                continue
            for name, unit in name_unit_pairs(halves["name"]):
                candidates = self._meanings_of_word(f"<X>{name}") or self._meanings_of_word(name)
                meanings = [meaning for meaning in candidates if self._has_directions(meaning.name)]
                if meanings:
                    return [meaning._replace(unit=unit, direction=halves["direction"].lower()) for meaning in meanings]
        return []

    def _has_directions(self, name: str) -> bool:
        return name in self.fields and self.fields[name].topic in (STOREY_TOPIC, BUILDING_TOPIC)

    def read(self, header: str) -> list[HeaderMeaning]:
        """The meanings of a header, likeliest first."""
        for name, unit in name_unit_pairs(header[:_LONGEST_HEADER]):
            meanings = self._meanings_of_word(name)
            if not meanings and (unit is None or is_unit(unit)):
                meanings = self._meanings_of_phrase(name)
            meanings = meanings or self._meanings_of_bilingual(name)
            if not meanings and (directed := self._meanings_of_directed(name)):
                return [meaning._replace(unit=meaning.unit or unit) for meaning in directed]
            if meanings:
                return [meaning._replace(unit=unit) for meaning in meanings]
        return []

    def nearest(self, header: str, among: Iterable[str], likeness: float = 0.0) -> str | None:
        """The column in `among` whose name, alias or title in either language is most like the header."""
        wanted = set(among)
        name_by_word = {word: meaning.name for word, meaning in reversed(self.words) if meaning.name in wanted}
        without_unit, _ = name_unit_pairs(header)[-1]
        word = nearest(without_unit, name_by_word, max(likeness, 0.01))
        if not word:
            return None
        return name_by_word[word]

    def suggestion(self, header: str, among: Iterable[str] | None = None) -> Text:
        """A sentence that gives the name of which the header seems a misspelling, or no text.

        In Chinese one character makes another word, as in 层高 and 梁高, so nothing is suggested.
        """
        without_unit, _ = name_unit_pairs(header)[-1]
        if not without_unit.isascii():
            return NOTHING
        if among is None:
            among = self.titles
        name = self.nearest(header, among, MISSPELLING)
        words = [word for word, meaning in self.words if meaning.name == name]
        word = nearest(without_unit, words, MISSPELLING)
        if not word or folded(word)[:1] != folded(header)[:1]:  # weight is no misspelling of height
            return NOTHING
        return Text(" The nearest known name is {near}.", "最接近的名称是 {near}。").fill(near=name)

    def no_such_field(self, name: str) -> RccheckError:
        return RccheckError(Text("There is no such field.", "没有此输入项。") + self.suggestion(name))


def _merge_section(book: Rulebook | None, section: str) -> dict[str, Any]:
    """One section's entries from all the editions. An overlay adds entries, and replaces those of the same name."""
    if not book:
        return {}
    bodies: dict[str, Any] = {}
    for edition in book.editions:
        bodies.update(edition.sections.get(section, {}))
    with deferred_parsing():  # they were tested when their files were read
        return {name: model_of(section, body) for name, body in bodies.items()}


def _header_entries(book: Rulebook | None) -> Iterator[tuple[str, Heading]]:
    """Each header entry as this rulebook means it, after the name of its column. An ignored one has an empty name."""
    if not book:
        return
    lineage: set[str] = set()
    for edition in book.editions:
        lineage.update(edition.lineage)
    for key, stated_entry in _merge_section(book, "headers").items():
        entry = stated_entry
        for meaning in stated_entry.meanings:
            if lineage.intersection(meaning.under):
                entry = entry.model_copy(update={"field": meaning.field, "say": meaning.say})
        if entry.ignored:
            yield "", entry
        else:
            yield entry.field or key, entry


def _with_spellings(field: Field, entry: Heading) -> Field:
    """The field with the entry's spellings of its choices. The field's own titles and spellings come first."""
    titles: set[str] = set()
    for title in field.choices.values():
        titles.update((folded(title.en), folded(title.zh)))
    spellings = {}
    for word, choice in entry.spellings.items():
        if choice in field.choices and folded(word) not in titles:
            spellings[word] = choice
    return field.model_copy(update={"spellings": spellings | field.spellings})


@lru_cache(maxsize=16)
def vocabulary_of(book: Rulebook) -> Vocabulary:
    """The vocabulary of the rulebook's fields and of the columns for claimed values."""
    return Vocabulary(book.fields | claim_fields(book), book)
