"""Which field a column holds, and in which unit."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import chain
from typing import Any, NamedTuple

from checker.base.errors import RccheckError, fail, nearest
from checker.base.text import NOTHING, Text
from checker.inputs.claims import claim_fields
from checker.inputs.phrases import Phrasebook
from checker.inputs.sheet import ID
from checker.language.units import KNOWN_UNITS, Unit, parse_unit
from checker.rulebook.edition import SECTIONS
from checker.rulebook.rulebook import Rulebook
from checker.rulebook.schema.drawing_words import DrawingWords
from checker.rulebook.schema.input_layouts import SLOT, Heading, Joining, Layout, Template
from checker.rulebook.schema.rules import Field
from checker.rulebook.schema.summaries import Summary
from checker.rulebook.schema.table_words import TableWords

# A header that is at least this similar to an absent field's name is taken for a misspelling of it.
MISSPELLING = 0.75
_SEPARATORS = re.compile(r"[\s_\u200b\ufeff]+|(?<=.)-")
_BRACKETED = re.compile(r"(?P<name>.+?)\s*[(\[【](?P<unit>[^()\[\]【】]*)[)\]】]")
_TRAILING = re.compile(r"(?P<name>.+?)\s*[/, ]\s*(?P<unit>[A-Za-z%]\S*)")
_ATTACHED = re.compile(r"(?P<name>.*[\u4e00-\u9fff])(?P<unit>mm|m|[kK][nN]\S*)")  # 跨度m; 弯矩M is a symbol
_BILINGUAL = re.compile(r"(?P<zh>.*[\u4e00-\u9fff])[\s/:(]*(?P<en>[A-Za-zψσ][\w ×*]*)\)?")
_DIRECTED = (
    re.compile(r"(?P<direction>[XYxy])\s*(?:方?向)?[\s_]*(?P<name>.+)"),
    re.compile(r"(?P<name>.+?)[\s_(-]*(?P<direction>[XYxy])\s*(?:方?向)?\)?"),
)
# The rule files whose fields may be headed with a direction, as X向剪重比 is.
STOREY_TOPIC = "storeys"
BUILDING_TOPIC = "whole_building"
_UNIT_BY_LOWER_CASE = {name.lower(): name for name in KNOWN_UNITS if name not in ("KN", "MN")} | {"knm": "kN·m"}
_NO_ENTRY = Heading()
_LONGEST_HEADER = 200  # characters that are read
_MOST_REMEMBERED = 8192  # a sheet's headers are read many times


class HeaderMeaning(NamedTuple):
    """What a header names: a field, or a column of drawings. An empty name is a column to leave out."""

    name: str
    unit: str | None = None
    entry: Heading = _NO_ENTRY
    mapped: bool = False  # the user gave this meaning with --map
    direction: str = ""  # x or y, where the header of a storey's or building's figure names one


@lru_cache(maxsize=_MOST_REMEMBERED)
def folded(text: str) -> str:
    """The text without differences of case, width or spacing. A hyphen in front is a sign, and stays."""
    plain = unicodedata.normalize("NFKC", text).strip().casefold()
    return _SEPARATORS.sub("", plain).replace("×", "x")


def parse_typed_unit(name: str) -> Unit:
    """Parses a unit in upper or lower case, such as KN.M."""
    with suppress(RccheckError):
        return parse_unit(name)
    with suppress(RccheckError):
        plain = unicodedata.normalize("NFKC", name)
        return parse_unit(re.sub(r"[A-Za-z]+", _in_usual_case, plain))
    return parse_unit(name)  # raises the error for the name as it was typed


def _in_usual_case(unit: re.Match[str]) -> str:
    return _UNIT_BY_LOWER_CASE.get(unit[0].lower(), unit[0])


def is_unit(text: str) -> bool:
    with suppress(RccheckError):
        return bool(parse_typed_unit(text).name)
    return False


def unit_for(field: Field, name: str | None) -> Unit:
    """The unit called `name`, or with no name the field's unit. Raises an error if it does not suit the field."""
    if name is None:
        return parse_unit(field.unit)
    unit = parse_typed_unit(name)
    field_unit = parse_unit(field.unit)
    suits = unit.dimension == field_unit.dimension
    if field.type != "number":
        # Text, such as a claimed figure, is not converted, so it must have the field's scale.
        suits = suits and bool(field_unit.name) and unit.scale == field_unit.scale
    if suits:
        return unit
    if not field.unit:
        raise fail("This field takes no unit, but has “{unit}”.", "此项不带单位，却写了“{unit}”。", unit=name)
    raise fail(
        "The unit “{unit}” does not suit this field; use {expected}.",
        "单位“{unit}”不适用于此项，请用 {expected}。",
        unit=name,
        expected=field.unit,
    )


@lru_cache(maxsize=_MOST_REMEMBERED)
def name_unit_pairs(header: str) -> Sequence[tuple[str, str | None]]:
    """The ways to split a header into a name and a unit. The first is the whole header, with no unit."""
    text = " ".join(unicodedata.normalize("NFKC", header).split())
    pairs: list[tuple[str, str | None]] = [(text, None)]
    trailing = _TRAILING.fullmatch(text)
    if trailing and is_unit(trailing["unit"]):
        pairs.append((trailing["name"], trailing["unit"]))
    elif (attached := _ATTACHED.fullmatch(text)) and is_unit(attached["unit"]):
        pairs.append((attached["name"], attached["unit"]))
    if bracketed := _BRACKETED.fullmatch(text):
        pairs.append((bracketed["name"], bracketed["unit"].strip() or None))
    return pairs


class Vocabulary:
    """What a rulebook calls things: its fields, their other names, and the layouts that it can read."""

    def __init__(self, fields: Mapping[str, Field], book: Rulebook | None = None) -> None:
        self.layouts: dict[str, Layout] = _merge_section(book, "layouts")
        self.summaries: dict[str, Summary] = _merge_section(book, "summaries")
        self.templates: dict[str, Template] = _merge_section(book, "templates")
        self.drawing_words: list[DrawingWords] = list(_merge_section(book, "drawing_words").values())
        habits: list[TableWords] = list(_merge_section(book, "table_words").values())
        self.phrasebook = Phrasebook(habits, folded)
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
    return {name: SECTIONS[section].model_validate(body) for name, body in bodies.items()}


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


class Headers:
    """Reads headers by the user's HEADER=FIELD pairs first, and then by a vocabulary.

    A foreign layout is another program's table, which has headers of its own.
    """

    def __init__(self, vocabulary: Vocabulary, mapping: Mapping[str, str] | None = None) -> None:
        self.vocabulary = vocabulary
        self.used: set[str] = set()  # the keys of `mapped` that some header has matched
        self.mapped: dict[str, HeaderMeaning] = {}  # by folded header
        for header, target in (mapping or {}).items():
            self.mapped[folded(header)] = self._read_target(header, target)
        self._foreign_names: dict[str, dict[str, str]] = {}  # by layout, and then by folded header
        for key, layout in vocabulary.layouts.items():
            if layout.columns:
                self._foreign_names[key] = _names_by_header(layout)

    def _read_target(self, header: str, target: str) -> HeaderMeaning:
        """The meaning that the pair HEADER=TARGET gives to its header."""
        if target.strip() in ("", "-"):
            return HeaderMeaning("", mapped=True)
        if meanings := self.vocabulary.read(target):
            return HeaderMeaning(meanings[0].name, meanings[0].unit, mapped=True, direction=meanings[0].direction)
        for name, unit in name_unit_pairs(target):
            if any(name in layout.columns for layout in self.vocabulary.layouts.values()):
                return HeaderMeaning(name, unit, mapped=True)
        opening = Text(f"{header}={target}: ", f"{header}={target}：")
        raise RccheckError(opening + self.vocabulary.no_such_field(target).text)

    def _mapped_meaning(self, header: str) -> HeaderMeaning | None:
        """The meaning that the user gave. A unit in the user's pair overrides one in the header."""
        pairs = name_unit_pairs(header)
        for name, unit in pairs:
            meaning = self.mapped.get(folded(name))
            if meaning is None:
                continue
            self.used.add(folded(name))
            _, header_unit = pairs[-1]
            if header_unit and not is_unit(header_unit):
                header_unit = None
            return meaning._replace(unit=meaning.unit or unit or header_unit)
        return None

    def read(self, header: str, layout: str | None = None) -> list[HeaderMeaning]:
        """The meanings of a header, likeliest first. `layout` is the table's foreign layout, if it has one."""
        if meaning := self._mapped_meaning(header):
            return [meaning]
        if layout is None:
            return self.vocabulary.read(header)
        names = self._foreign_names[layout]
        meanings = []
        for word, unit in name_unit_pairs(header):
            if folded(word) in names:
                meanings.append(HeaderMeaning(names[folded(word)], unit))
        return meanings

    def likeliest_name(self, header: str, layout: str | None = None) -> str | None:
        """The name in the header's first meaning. None if the header is not recognised."""
        meanings = self.read(header, layout)
        if not meanings:
            return None
        return meanings[0].name

    def may_mean(self, header: str, name: str, layout: str | None = None) -> bool:
        """Whether any of the header's meanings is the column `name`."""
        return any(meaning.name == name for meaning in self.read(header, layout))

    def foreign_layout(self, headers: Sequence[str]) -> str | None:
        """The key of the foreign layout that these headers belong to. One that finds the members' names comes first."""
        without_names = []
        for key in self._foreign_names:
            names: set[str] = set()
            for header in headers:
                names.update(meaning.name for meaning in self.read(header, key))
            if names.issuperset(self.vocabulary.layouts[key].needs):
                if ID in names:
                    return key
                without_names.append(key)
        return next(iter(without_names), None)


def _names_by_header(layout: Layout) -> dict[str, str]:
    names = {}
    for name, headers in layout.columns.items():
        for header in headers:
            names[folded(header)] = name
    return names
