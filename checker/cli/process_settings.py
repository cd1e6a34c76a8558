"""Settings of the whole process that make a command quicker. A program that imports `checker` keeps its own."""

import atexit
import gc
import os
import sys
from typing import NoReturn

# By default, Polars' allocator on Linux gives freed memory back within a second, and keeps it apart for each thread.
# Getting it back from the system took up to a quarter of a large audit.
_ALLOCATOR = "narenas:1,dirty_decay_ms:5000,oversize_threshold:0"


def collect_garbage_less_often() -> None:
    """Imports and rules make many objects, and hardly any garbage."""
    gc.set_threshold(2_000_000)


def tune_libraries() -> None:
    """Works only before Polars and Pydantic are imported. A setting that the user has made stays."""
    os.environ.setdefault("_RJEM_MALLOC_CONF", _ALLOCATOR)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # looking for them opens every installed package


class QuickExit:
    """Ends the process without freeing its objects one by one, which takes a twentieth of a command's time.

    Threads and exit handlers still finish first. Handlers run in reverse order, so create this before any work.
    """

    def __init__(self) -> None:
        self._code: int | None = None
        atexit.register(self._end_process)

    def exit(self, code: int) -> NoReturn:
        """All output must have been flushed."""
        self._code = code
        sys.exit(code)

    def _end_process(self) -> None:
        if self._code is not None:
            os._exit(self._code)
