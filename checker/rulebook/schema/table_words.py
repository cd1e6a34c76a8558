"""The keys that say how engineers word their own tables: headers made of several words, and notes."""

from checker.rulebook.schema.base import Identifier, Model, no_entries
from checker.rulebook.schema.drawing_words import Pattern
from checker.rulebook.schema.input_layouts import LayoutEntry


class Suspect(Model):
    """A column that is not read, but may hold what `fields` hold."""

    fields: tuple[Identifier, ...]
    header: Pattern = ""  # found anywhere in the header
    cells: Pattern = ""  # found anywhere in some cell


class NoteTopic(Model):
    """A fact that a note may state."""

    gives: tuple[str, ...]  # headers; the value is read as a cell under each
    label: Pattern  # the words that name the fact
    value: Pattern  # its first group that matches, or else all of it, is the value
    plain_value: Pattern = ""  # like `value`, but it counts only after the label
    whole_building: bool = False  # it holds for every sheet of the workbook
    bars: dict[str, tuple[Identifier, ...]] = no_entries()  # by header, the bars whose grade it is
    not_for_kinds: tuple[str, ...] = ()
    not_for_marks: Pattern = ""  # names of members, unless every name in the table is such


class NoteSubject(Model):
    """The words that limit a statement to some members, or to some of its headers."""

    words: Pattern
    kinds: tuple[str, ...] = ()
    marks: Pattern = ""  # found in the member's name
    sign: Pattern = ""  # found in the bars
    gives: tuple[str, ...] = ()


class NoteWords(Model):
    """How notes are worded. Patterns meet the text in NFKC form."""

    general_sheets: Pattern  # the name or the title of a sheet whose notes hold for all the others
    separators: Pattern  # between clauses
    fillers: Pattern  # words that change no meaning
    other_labels: Pattern  # facts that are not read
    places: Pattern  # parts of a building; what is said of one is not used
    exceptions: Pattern  # a clause with such a word limits the one before it
    conditions: Pattern = ""  # a clause with such a word, and no fact, puts its whole sentence in doubt
    annexes: Pattern = ""  # parts of which not even a fact of the whole building is used
    plain_headings: Pattern = ""  # words of a heading that limit nothing
    grade_letter: Pattern  # bars that state their own grade
    topics: dict[str, NoteTopic]
    subjects: tuple[NoteSubject, ...] = ()
    storey_in_title: Pattern = ""  # its first group is the storey that a table's title names


class TableWords(LayoutEntry):
    """One set of habits. All the sets are used together."""

    terms: dict[str, tuple[str, ...]] = no_entries()  # the words for each term
    fillers: tuple[str, ...] = ()  # words of a header that change no meaning
    phrases: dict[str, tuple[str, ...]] = no_entries()  # by known header: terms in any order; `term?` may be absent
    suspects: tuple[Suspect, ...] = ()
    notes: NoteWords | None = None
