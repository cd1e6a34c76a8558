"""The rule files that come with the product, and a digest that tells whether they have changed."""

import glob
import hashlib
import os
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from checker.base.bundled import data_root
from checker.base.version import __version__

TABLES = "tables"
EXAMPLES = "examples"  # a section, and the folder that holds nothing else


def bundled_files(root: Path) -> Iterator[tuple[str, str]]:
    """For each file: the subfolder that it would have in a user's folder, and its path from the root.

    Every command lists them, and `Path` objects would take longer than the reading.
    """
    patterns = {"": "rules/*/*.yaml", EXAMPLES: f"rules/*/{EXAMPLES}/*.yaml", TABLES: f"{TABLES}/*/*.yaml"}
    for subfolder, pattern in patterns.items():
        paths = glob.glob(pattern, root_dir=root, include_hidden=True)  # noqa: PTH207
        for path in sorted(path.replace(os.sep, "/") for path in paths):
            yield subfolder, path


def fingerprint(root: Path) -> str:
    """A digest that changes whenever a rule file or the product does. It is far cheaper than loading the rules."""
    if root == data_root():
        return _installed_fingerprint()
    return _read_fingerprint(root)


@cache
def _installed_fingerprint() -> str:
    """The product's own files do not change while it runs."""
    return _read_fingerprint(data_root())


def _read_fingerprint(root: Path) -> str:
    digest = hashlib.sha256(__version__.encode())
    for _, path in bundled_files(root):
        with open(f"{root}/{path}", "rb", buffering=0) as file:  # noqa: PTH123
            digest.update(path.encode() + b"\0" + file.read() + b"\0")
    return digest.hexdigest()
