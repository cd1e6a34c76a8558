"""Prepares the files that a command names: expands their patterns, and keeps the output from replacing one."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from checker.base.binary import refuse_input
from checker.base.patterns import expand, expand_one

# The names of the commands' parameters that hold inputs.
_FILE_LISTS = ("files", "forces")
_SINGLE_FILES = ("project", "run_file", "sheet")
_RULE_FOLDERS = ("rules", "draft", "earlier", "later")


def prepare_files(params: dict[str, Any]) -> None:
    """Expand the patterns in a command's parameters, in place. Raise if its output file is one of its inputs."""
    inputs: list[Path] = []
    for name, value in list(params.items()):
        if not value:
            continue
        if name in _FILE_LISTS:
            params[name] = expand(value)
            inputs += params[name]
        elif name in _SINGLE_FILES:
            params[name] = expand_one(value)
            inputs.append(params[name])
    out = params.get("out")
    if out and os.path.isfile(out):  # noqa: PTH113  (never raises)
        refuse_input(Path(out), [*inputs, *_implied_inputs(params)])


def _implied_inputs(params: dict[str, Any]) -> Iterator[Path | None]:
    """Yield the database, the project file beside each schedule, and the files of each rule folder."""
    from checker.inputs.files.project import project_file_for
    from checker.store.address import database_file, plain_file, read_address

    yield plain_file(params.get("db")) or database_file(read_address(params.get("db")))
    for schedule in params.get("files") or ():
        yield project_file_for(schedule)
    for name in _RULE_FOLDERS:
        folder = params.get(name)
        if folder and os.path.isdir(folder):  # noqa: PTH112  (never raises)
            yield from Path(folder).glob("*.yaml")
            yield from Path(folder).glob("*/*.yaml")
