"""Which field a column holds: by the user's mapping, by another program's layout, or by the vocabulary."""

from collections.abc import Mapping, Sequence

from checker.base.errors import RccheckError
from checker.base.text import Text
from checker.inputs.sheet import ID
from checker.inputs.typed_units import is_unit, name_unit_pairs
from checker.inputs.vocabulary import HeaderMeaning, Vocabulary, folded
from checker.rulebook.schema.input_layouts import Layout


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
