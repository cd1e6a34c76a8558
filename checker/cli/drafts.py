"""How a command gets its draft rules, its rule folder and its author."""

from pathlib import Path
from typing import TYPE_CHECKING

from checker.base.errors import fail

if TYPE_CHECKING:
    from checker.audit.open_rulebook import OpenedRulebook
    from checker.rulebook.loading.draft import Draft
    from checker.store.library import Library


def open_library(db: str | None, rules: "Path | Draft | None", code: str | None) -> tuple["Library", str | None]:
    """Open the library with the draft that --rules names. Also return --code with that draft put in, as ID@draft."""
    from checker.authoring.own_rules import library_with_draft
    from checker.rulebook.versions.added_overlays import code_with_draft

    library = library_with_draft(db, rules)
    return library, code_with_draft(library.catalogue, code)


def open_requested_rulebook(db: str | None, rules: Path | None, code: str | None, date: str | None) -> "OpenedRulebook":
    """Open the rulebook that the options --db, --rules, --code and --date ask for."""
    from checker.api import read_date
    from checker.audit.open_rulebook import open_rulebook

    library, code = open_library(db, rules, code)
    return open_rulebook(library, code, read_date(date))


def name_draft_in_codes(library: "Library", codes: list[str]) -> list[str]:
    """Write the draft as ID@draft in each code that names it, because a comparison shows the codes as given."""
    catalogue = library.catalogue
    if catalogue.draft is None:
        return codes
    if not any(catalogue.names_draft(code) for code in codes):
        raise fail(
            "No --code names the draft. Add one with {id}.",
            "各 --code 均未指明草案，请添加含 {id} 的一项。",
            id=catalogue.draft.header.id,
        )
    return [catalogue.drafted(code, apply=False) for code in codes]


def given_folder(argument: Path | None, rules: Path | None) -> Path | None:
    """Return the rule folder that was given, either as the command's argument or with --rules."""
    if argument and rules:
        raise fail("Name the folder once.", "文件夹只需指定一次。")
    return argument or rules


def current_rule_folder() -> Path | None:
    """Return the current folder, if it is a rule folder."""
    if Path("edition.yaml").exists():
        return Path()
    return None


def require_author(name: str | None) -> str:
    """Return the given name, else RCCHECK_USER, else the login name. Raise if there is none."""
    from checker.runs.saved_run import user_name

    author = user_name(name)
    if not author:
        raise fail("Give your name with --author.", "请用 --author 给出姓名。")
    return author
