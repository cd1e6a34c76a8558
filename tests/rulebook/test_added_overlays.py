"""A code that names only overlays."""

from datetime import date

import pytest

from checker.audit.open_rulebook import open_rulebook
from checker.base.errors import RccheckError

HEADERS = {
    "first": "amends: old\nby_date: true\nin_force_from: 1990-01-01\nin_force_until: 1999-12-31",
    "second": "amends: old\nby_date: true\nin_force_from: 2000-01-01",
    "law": "overlay_on: [second]\nby_date: true\nin_force_from: 2010-01-01",
    "local": "overlay_on: [old]",
}


def test_overlays_alone_join_the_codes_in_force(toy):
    for name, more in HEADERS.items():
        toy.write(f"rules/{name}/edition.yaml", f"id: {name}\nname: {name}\ntitle: 题\n{more}")
    library = toy.library()

    assert open_rulebook(library, "local").book.codes == ["second", "law", "local"]
    assert open_rulebook(library, "local", date(1995, 1, 1)).book.codes == ["first", "local"]
    assert open_rulebook(library, "law").book.digest == open_rulebook(library).book.digest
    assert open_rulebook(library, "second+local").book.codes == ["second", "local"]
    with pytest.raises(RccheckError, match=r"not an overlay for first.*--code second\+law$"):
        open_rulebook(library, "law", date(1995, 1, 1))
    with pytest.raises(RccheckError, match="not both"):
        open_rulebook(library, "second+local", date(2020, 1, 1))
