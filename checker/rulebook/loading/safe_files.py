"""A user's rule folder on disk. It may come from anyone, so only its own small, plain files are read."""

import os
import re
import stat
from collections import deque
from collections.abc import Iterator
from itertools import islice, pairwise
from pathlib import Path

import yaml

from checker.base.errors import RccheckError, fail
from checker.base.files import decode_text, os_reason, read_bytes
from checker.base.text import Text
from checker.base.yamlio import LineError, tokens
from checker.rulebook.loading.bundled_files import EXAMPLES, TABLES
from checker.rulebook.loading.errors import Faults
from checker.rulebook.loading.read_folders import HEADER_FILE

MOST_FILES = 500
MOST_FILE_BYTES = 2 * 10**6
MOST_BYTES = 5 * 10**6
Files = dict[str, str]  # text by path within the folder
_LINK = Text(
    "it is a link or a device, which is never read. Put the file itself here.",
    "这是链接或设备，不予读取。请将文件本身放在此处。",
)
_UNREAD = Text(
    "rules are read only from NAME.yaml, tables/NAME.yaml and examples/NAME.yaml. Rename or move it.",
    "只读取 名称.yaml、tables/名称.yaml 和 examples/名称.yaml，请改名或移走。",
)
_NOT_TEXT = Text("it is not text. Save it as UTF-8.", "不是文本文件，请另存为 UTF-8。")
_CONTROL_CHARACTER = Text("remove the control character.", "请删除其中的控制字符。")
_READ_DIFFERENTLY = Text(
    'rccheck keeps {word} as it is typed, but other YAML tools read it as {read}. Write "{word}".',
    'rccheck 按原样读取 {word}，但其他 YAML 工具会读成 {read}。请写成 "{word}"。',
)
_YAML_BOOLEANS = {"yes": "true", "on": "true", "no": "false", "off": "false"}


def display_path(folder: Path, name: str) -> str:
    """The path of a file in a folder, as messages print it."""
    return (folder / name).as_posix()


def _list_folder(folder: Path) -> list[Path]:
    with os.scandir(folder) as entries:
        names = [entry.name for entry in islice(entries, MOST_FILES + 1)]
    if len(names) > MOST_FILES:
        raise fail(
            "{path} holds more than {most} files.", "{path} 中的文件超过 {most} 个。", path=folder, most=MOST_FILES
        )
    # Editors and Office keep their own files beside the user's.
    return [folder / name for name in sorted(names) if not name.startswith((".", "~$", "#"))]


def _is_link(path: Path) -> bool:
    """Whether it is a symbolic link, or one of Windows's junctions."""
    unlinked_path = Path(os.path.realpath(path.parent)) / path.name
    return Path(os.path.realpath(path)) != unlinked_path or path.is_symlink()


def _rule_files(folder: Path, faults: Faults) -> Iterator[Path]:
    """The files to read. A file that seems to hold rules but cannot be read is a fault."""
    pending = deque(_list_folder(folder))
    while pending:
        path = pending.popleft()
        is_yaml = bool(re.search(r"\.ya?ml(?:\.txt)?$", path.name, re.IGNORECASE))
        if _is_link(path) or (is_yaml and not stat.S_ISREG(path.lstat().st_mode)):
            if is_yaml or path == folder / TABLES:
                faults.add(LineError(path.as_posix(), None, _LINK))
            elif path == folder / EXAMPLES:  # it may hold only schedules, so the folder stays usable
                faults.warn(LineError(path.as_posix(), None, _LINK))
        elif path.parent == folder and path.is_dir():
            pending += _list_folder(path)
        elif path.suffix == ".yaml" and path.parent in (folder, folder / TABLES, folder / EXAMPLES):
            yield path
        elif is_yaml:  # skipping it without a word would lose its rules
            faults.add(LineError(path.as_posix(), None, _UNREAD))


def read_files(folder: Path, faults: Faults) -> Files:
    """The text of each rule file in a folder."""
    if not os.path.lexists(folder / HEADER_FILE):
        raise fail(
            "{path} is not a rule folder: it has no edition.yaml. Make one with rccheck rules new.",
            "{path} 不是规则文件夹：其中没有 edition.yaml。可用 rccheck rules new 创建。",
            path=folder,
        )
    try:
        return _read_texts(folder, faults)
    except OSError as error:
        why = os_reason(error)
        raise fail("Cannot read {path}: {why}.", "无法读取 {path}：{why}。", path=folder, why=why) from None


def _read_texts(folder: Path, faults: Faults) -> Files:
    files = {}
    total_bytes = 0
    for path in _rule_files(folder, faults):
        data = read_bytes(path, MOST_FILE_BYTES)
        total_bytes += len(data)
        if total_bytes > MOST_BYTES:
            raise fail(
                "{path} holds more than {most} MB of rules.",
                "{path} 中的规则超过 {most} MB。",
                path=folder,
                most=MOST_BYTES // 10**6,
            )
        try:
            files[path.relative_to(folder).as_posix()] = decode_text(data, path)
        except RccheckError:
            faults.add(LineError(path.as_posix(), None, _NOT_TEXT))
    return files


def check_scalars(file: str, text: str, faults: Faults) -> None:
    """Refuses control characters, and warns of values that other YAML tools read differently.

    An editor that tidies the file would change such a value.
    """
    try:
        file_tokens = [token for token in tokens(text) if not isinstance(token, yaml.ValueToken)]
    except yaml.YAMLError:
        return
    for previous, token in pairwise(file_tokens):
        if not isinstance(token, yaml.ScalarToken):
            continue
        line = token.start_mark.line + 1
        if re.search(r"[\x00-\x08\x0b-\x1f\x7f]", token.value):
            faults.add(LineError(file, line, _CONTROL_CHARACTER))
        elif other_reading := _other_reading(previous, token):
            faults.warn(LineError(file, line, _READ_DIFFERENTLY.fill(word=token.value, read=other_reading)))


def _other_reading(previous: yaml.Token, token: yaml.ScalarToken) -> str | None:
    """How other tools read an unquoted clause such as 7.10, or a word such as `no`. None if they agree with us."""
    if not token.plain:
        return None
    key = getattr(previous, "value", None)  # None unless the token is the value of a key
    if re.fullmatch(r"\d+\.\d+0", token.value):
        is_itself_a_key = isinstance(previous, yaml.KeyToken)
        if key == "clause" or is_itself_a_key:
            return str(float(token.value))
    elif key is None:
        return _YAML_BOOLEANS.get(token.value.lower())
    return None
