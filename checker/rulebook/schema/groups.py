"""The keys that say how checks are grouped."""

from checker.base.text import Text
from checker.rulebook.schema.base import Identifier, Model


class CheckGroup(Model):
    """Checks on one subject. Results are listed in the order of the groups, and of the checks within them."""

    title: Text
    checks: tuple[Identifier, ...]
    routine: tuple[Identifier, ...] = ()  # a summary names these if they are skipped, and only counts the others
    topic: str = ""
    replaces: bool = False
