"""Writing files."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from checker.base.errors import RccheckError, fail
from checker.base.files import os_reason


def refuse_input(out: Path | None, inputs: Iterable[Path | None]) -> None:
    """Raise if `out` is one of the input files, under any name. An output must never replace its input."""
    if out is None or not _exists(out):
        return
    for file in inputs:
        if file and _exists(file) and file.samefile(out):
            raise fail("{out} is an input. Write elsewhere.", "{out} 是输入文件，请另选保存位置。", out=out)


def _exists(path: Path) -> bool:
    """Unlike `Path.exists`, this never raises."""
    return os.path.exists(path)  # noqa: PTH110


def write_bytes(path: Path, data: bytes) -> None:
    """Write the file whole or not at all."""
    with _replacing(path) as partial:
        partial.write_bytes(data)


def write_pieces(path: Path, pieces: Iterable[bytes]) -> None:
    """Like `write_bytes`, for a file that is too large to hold in memory."""
    with _replacing(path) as partial, partial.open("wb") as file:
        file.writelines(pieces)


@contextmanager
def _replacing(path: Path) -> Iterator[Path]:
    """Yield the file to write. It takes the place of `path` once it is complete."""
    try:
        if path.exists() and not path.is_file():  # a pipe or a device is written to, never replaced
            yield path
            return
        target = Path(os.path.realpath(path))
        partial = target.with_name(f".rccheck-{os.getpid()}.part")
        try:
            yield partial
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise cannot_write(path, error) from None


def cannot_write(path: Path, error: OSError) -> RccheckError:
    """Return the error that tells the user why a file could not be written."""
    return fail("Cannot write {path}: {why}.", "无法写入 {path}：{why}。", path=path, why=os_reason(error))
