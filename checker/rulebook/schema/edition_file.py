"""The keys of edition.yaml."""

from datetime import date

from checker.base.text import Text
from checker.rulebook.schema.base import Model, no_entries

DRAFT = "@draft"  # ends the id of rules that are used before they are published


class Confirmation(Model):
    """A record that somebody compared a rule with the printed code."""

    by: str
    date: date
    against: str  # the printing and the page
    rule: str  # the digest of what the rule said then


class Notice(Model):
    """What every report must say from a day on, such as that a later revision has not been read."""

    since: date
    text: Text


class Header(Model):
    """What an edition or overlay is called, what it builds on, and when it is in force."""

    id: str
    name: str  # as cited in a review
    title: Text
    note: Text | None = None
    not_covered: Text | None = None  # said in every report
    method: bool = False  # a research or empirical method, whose advice is not that of a code
    notices: tuple[Notice, ...] = ()
    amends: str = ""
    overlay_on: tuple[str, ...] = ()
    repeals: tuple[str, ...] = ()
    ends_mandatory: bool = False  # the edition's mandatory clauses become "shall" clauses
    ends_mandatory_of: tuple[str, ...] = ()  # so do those of these overlays
    in_force_from: date | None = None
    in_force_until: date | None = None  # the last day
    by_date: bool = False  # whether --date, and so the default, may pick it
    built_on: dict[str, str] = no_entries()  # by id, the digest of each version that an office's rules rest on
    confirmed: dict[str, Confirmation] = no_entries()  # by SECTION.NAME
    own_names: tuple[str, ...] = ()  # KIND.NAME: the office's own, although the rules that it builds on use them too
    renamed_from: str = ""  # the digest of the version of which this is a copy, renamed to avoid an office's names

    @property
    def is_draft(self) -> bool:
        return self.id.endswith(DRAFT)


class WrittenHeader(Header):
    """The header, with the keys that only say how a folder is read. Those keys are not published."""

    whole: bool = False  # the folder holds every rule, and inherits none
    lineage: tuple[str, ...] = ()  # of a whole folder: the editions that it amends, nearest first
    part_order: dict[str, tuple[str, ...]] = no_entries()  # by check, the parts that come last

    def published(self, **changes: object) -> Header:
        """The header as it is published, with `changes` applied."""
        return Header.model_validate(self.model_dump(exclude={"whole", "lineage", "part_order"}) | changes)
