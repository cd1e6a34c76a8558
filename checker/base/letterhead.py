"""What stands at the top of a review letter."""

from typing import NamedTuple

from checker.base.text import Text


class Letterhead(NamedTuple):
    """An entry that is not known is empty. The names of the fields are a stored format."""

    project: str = ""
    design_office: str = ""
    drawings: str = ""


LABELS = {
    "project": Text("Project", "工程名称"),
    "design_office": Text("Design office", "设计单位"),
    "drawings": Text("Drawing numbers", "图号"),
}
