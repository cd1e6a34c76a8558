"""The stored form of a run's manifest and of a decision: JSON text, named by its SHA-256.

The text is kept as it was written, so its digest never depends on a library. A key may be added with a default, and
older versions ignore it. Any other change needs a new `format`, and a reader for each older one.
"""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import IO, Annotated, Literal, NamedTuple, Self

from pydantic import AwareDatetime, BaseModel, ConfigDict, Field

from checker.base.errors import fail
from checker.base.letterhead import Letterhead
from checker.base.text import Text
from checker.rulebook.edition import Edition
from checker.rulebook.schema.base import Status

FORMAT = 1
MAX_NAME_LENGTH = 200  # characters
MAX_REASON_LENGTH = 10_000
_PIECE_BYTES = 2**22
Part = bytes | IO[bytes]  # a Parquet file of a run; a very large one waits in a temporary file
Action = Literal["confirm", "waive", "comment"]
Digest = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
Name = Annotated[str, Field(min_length=1, max_length=MAX_NAME_LENGTH, pattern=r"^[^\x00]*$")]
Reason = Annotated[str, Field(max_length=MAX_REASON_LENGTH)]
Moment = Annotated[AwareDatetime, Field(gt=datetime(1971, 1, 1, tzinfo=UTC), lt=datetime(3000, 1, 1, tzinfo=UTC))]


def digest_of(content: str | Part) -> str:
    """Return the SHA-256 in hexadecimal. Text is taken as UTF-8."""
    if isinstance(content, str):
        content = content.encode()
    if isinstance(content, bytes):
        return hashlib.sha256(content).hexdigest()
    digest = hashlib.sha256()
    for piece in pieces_of(content):
        digest.update(piece)
    return digest.hexdigest()


def pieces_of(file: IO[bytes]) -> Iterator[bytes]:
    """Yield the whole of a file, a little at a time."""
    file.seek(0)
    while piece := file.read(_PIECE_BYTES):
        yield piece


def refuse_newer(document: object) -> None:
    """Raise if a parsed record has a newer format than this rccheck can read."""
    if not isinstance(document, dict):
        return
    stored_format = document.get("format")
    if isinstance(stored_format, int) and stored_format > FORMAT:
        raise fail(
            "This was saved by a newer rccheck. Upgrade to read it.",
            "该记录由更新版本的 rccheck 保存，请升级后再读取。",
        )


class Record(BaseModel):
    """The base of the stored records. Their field names are part of the stored format: never rename one."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)

    format: Literal[1] = 1
    project: Name

    @classmethod
    def read(cls, text: str) -> Self:
        """Parse and validate the stored JSON text."""
        document = json.loads(text)
        refuse_newer(document)
        return cls.model_validate(document)


class UnreadRecord(BaseModel):
    """What a run's readers left out for one cause."""

    key: str
    cause: Text
    count: int
    are_members: bool


class Manifest(Record):
    """Everything about a run except its Parquet files. `parts` gives the digest of each of those."""

    note: Reason
    by: Name
    at: Moment
    product: Name  # the version of rccheck
    codes: list[str]
    editions: Annotated[list[Digest], Field(min_length=1, max_length=20)]
    rulebook_digest: Digest
    checks: list[str]
    strict: bool
    files: list[str]
    notes: list[Text]
    rows: int
    summary: dict[Status, int]
    exit_code: Annotated[int, Field(ge=0, le=3)]
    parts: dict[str, Digest]
    unread: list[UnreadRecord] = []
    letterhead: Letterhead = Letterhead()


class FindingKey(NamedTuple):
    """Names a finding from one run to the next. `case` and `nth` are used only where rows would otherwise clash."""

    member: str
    storey: str | None
    section: str | None
    check: str
    case: str | None = None
    nth: int = 1

    @property
    def label(self) -> str:
        """The key without its check, as it is shown to users."""
        parts = [self.member, self.storey, self.section, self.case]
        if self.nth > 1:
            parts.append(f"#{self.nth}")
        return " / ".join(part for part in parts if part)


class Decision(Record):
    """What somebody decided about a finding, and what that finding was at the time."""

    run: Digest
    run_at: Moment
    key: FindingKey
    action: Action
    by: Name
    at: Moment
    # The sort key of decisions. It is `at` in microseconds, raised if needed above every decision that its author saw.
    turn: Annotated[int, Field(ge=0, lt=2**62)]
    reason: Reason
    status: Status
    demand: float | None
    capacity: float | None
    inputs: Digest  # of the inputs that the check depends on
    rule: Digest  # of the rules that the check depends on


@dataclass(frozen=True)
class RunRecord:
    """A run in this database. `text` is its manifest exactly as stored."""

    id: int  # its number in this database; `digest` names it everywhere
    digest: str
    imported: bool
    text: str
    manifest: Manifest


@dataclass(frozen=True)
class DecisionRecord:
    """A decision in this database. `text` is the decision exactly as stored."""

    imported: bool
    text: str
    decision: Decision


class NewRun(NamedTuple):
    """All that is to be stored of a run that has just been made."""

    manifest: str
    editions: Sequence[Edition]
    parts: Mapping[str, Part]


class RunContents(NamedTuple):
    """All that is stored of a run."""

    manifest: str
    editions: Sequence[Edition]
    parts: Mapping[str, bytes]
