"""Reads a file into sheets. Workbooks and program output are recognised by content, the rest by the file's ending."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from checker.base.errors import RccheckError, fail
from checker.base.files import MAX_FILE_BYTES, decode_text, read_bytes
from checker.base.text import Text
from checker.inputs.files.delimited import read_delimited
from checker.inputs.files.satwe_yjk import ProgramSheet, is_program_output, read_programs
from checker.inputs.headers import Headers
from checker.inputs.limits import MOST_DOCUMENT_BYTES
from checker.inputs.sheet import ID, Sheet, from_records, unread_sheet
from checker.inputs.typed_units import is_unit, name_unit_pairs, parse_typed_unit
from checker.language.units import FORCE, LENGTH

WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# Many programs save tab-separated text as .xls.
_DELIMITED_ENDINGS = (".csv", ".tsv", ".txt", ".xls", "")
_WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xlsb", ".ods", ".et")
DRAWING_ENDINGS = (".dxf", ".dwg")
INPUT_ENDINGS = (".csv", ".tsv", ".txt", ".xls", ".json", ".yaml", ".yml", ".out", *_WORKBOOK_ENDINGS, *DRAWING_ENDINGS)
_BATCH_CHARACTERS = 16 * 10**6
_DOCUMENT_ENDINGS = (".yaml", ".yml", ".json")


def read_file(path: Path, headers: Headers) -> list[Sheet]:
    """The sheets of a file. An empty file has one empty sheet."""
    sheets = _read_sheets(path, headers) or [from_records(str(path), [])]
    for sheet in sheets:
        sheet.file = str(path)
    return sheets


def read_member_files(paths: Sequence[Path], headers: Headers) -> dict[Path, ProgramSheet]:
    """Reads a design program's member files together, which is far quicker than one by one.

    A file that cannot be read so is passed over. `read_file` then reads it, or says what is wrong with it.
    """
    sheets = {}
    for key, texts in _batches_of_texts(paths, headers):
        with suppress(RccheckError):
            for sheet in read_programs(texts, key, headers.vocabulary.layouts[key]):
                sheet.file = sheet.name
                sheets[Path(sheet.name)] = sheet
    return sheets


def _batches_of_texts(paths: Sequence[Path], headers: Headers) -> Iterator[tuple[str, dict[str, str]]]:
    """The key of a layout, with the texts of some files in that layout by their names."""
    batches: dict[str, dict[str, str]] = {}
    for path in paths:
        try:
            text = _text_of(read_bytes(path), path)
        except RccheckError:
            continue
        if key := _program_layout(text, headers):
            batches.setdefault(key, {})[str(path)] = text
            if sum(map(len, batches[key].values())) > _BATCH_CHARACTERS:
                yield key, batches.pop(key)
    yield from batches.items()


def mark_as_forces(sheets: list[Sheet], headers: Headers) -> list[Sheet]:
    """Marks the sheets of a file that is given as forces. If some hold forces, the others are skipped."""
    exported = [_is_exported_forces(sheet, headers) for sheet in sheets]
    wanted = []
    for sheet, is_exported in zip(sheets, exported, strict=True):
        if is_exported:
            wanted.append(True)
        elif any(exported):
            # A program's export also has forces of storeys and supports, which name no member.
            wanted.append(_has_forces(sheet, headers) and _has_names(sheet, headers))
        else:
            wanted.append(_has_forces(sheet, headers))
    why = Text("This sheet holds no forces of members, and was not read.", "此工作表中没有构件内力，未予读取。")
    marked = []
    for sheet, is_wanted in zip(sheets, wanted, strict=True):
        result = sheet
        if any(wanted) and sheet.columns and not is_wanted:
            result = unread_sheet(sheet.name, why)
            result.file = sheet.file
        result.holds_forces = True
        marked.append(result)
    return marked


def _is_exported_forces(sheet: Sheet, headers: Headers) -> bool:
    layout = headers.foreign_layout(sheet.headers)
    return layout is not None and _has_names(sheet, headers, layout)


def _has_names(sheet: Sheet, headers: Headers, layout: str | None = None) -> bool:
    return any(headers.may_mean(header, ID, layout) for header in sheet.headers)


def _has_forces(sheet: Sheet, headers: Headers) -> bool:
    """A column that is not recognised counts if its unit is a force or a moment, so that it is reported."""
    fields = headers.vocabulary.fields
    for header in sheet.headers:
        units = [fields[meaning.name].unit for meaning in headers.read(header) if meaning.name in fields]
        units += [unit for _, unit in name_unit_pairs(header) if unit and is_unit(unit)]
        if any(parse_typed_unit(unit).dimension in (FORCE, FORCE * LENGTH) for unit in units):
            return True
    return False


def _read_sheets(path: Path, headers: Headers) -> list[Sheet]:
    name = str(path)
    ending = path.suffix.lower()
    if ending in DRAWING_ENDINGS:
        return read_drawing_files([path], headers)
    most_bytes = MOST_DOCUMENT_BYTES if ending in _DOCUMENT_ENDINGS else MAX_FILE_BYTES
    data = read_bytes(path, most_bytes)
    if data.startswith(WORKBOOK_SIGNATURES):
        from checker.inputs.files.workbooks.reader import read_workbook

        return read_workbook(data, name, headers)
    if not data:
        return []
    try:
        text = _text_of(data, path)
    except RccheckError:
        if ending in (*_DOCUMENT_ENDINGS, *_DELIMITED_ENDINGS, ".out"):
            raise
        text = ""
    return [_read_text(text, path, headers)]


def _text_of(data: bytes, path: Path) -> str:
    text = decode_text(data, path).rstrip("\x1a")
    if "\r" in text:
        return text.replace("\r\n", "\n").replace("\r", "\n")
    return text


def is_drawing(path: Path) -> bool:
    return path.suffix.lower() in DRAWING_ENDINGS and not path.is_dir()


def read_drawing_files(paths: Sequence[Path], headers: Headers) -> list[Sheet]:
    """The sheets of drawings, each joined to the result plans of them all."""
    from checker.inputs.drawings.drawing_set import drawing_sheets

    return drawing_sheets(paths, headers.vocabulary)


def _program_layout(text: str, headers: Headers) -> str | None:
    """The key of the layout that reads this text, if a design program wrote it."""
    for key, layout in headers.vocabulary.layouts.items():
        if layout.program and is_program_output(text, layout.program):
            return key
    return None


def _read_text(text: str, path: Path, headers: Headers) -> Sheet:
    name = str(path)
    ending = path.suffix.lower()
    if key := _program_layout(text, headers):
        return read_programs({name: text}, key, headers.vocabulary.layouts[key])[0]
    if ending in _DOCUMENT_ENDINGS:
        from checker.inputs.files.documents import read_json, read_yaml

        if ending == ".json":
            return read_json(text, name)
        return read_yaml(text, name)
    if ending in (*_DELIMITED_ENDINGS, *_WORKBOOK_ENDINGS) and text.lstrip().startswith(("<", "MIME-Version:")):
        raise fail(
            "{path} is a web page or XML, whatever its name says. Open it in Excel or WPS and save it as xlsx.",
            "{path} 实际上是网页或 XML 文件。请用 Excel 或 WPS 打开后另存为 xlsx。",
            path=path,
        )
    if ending in _DELIMITED_ENDINGS:
        return read_delimited(text, name, headers)
    if ending in _WORKBOOK_ENDINGS:
        raise fail(
            "{path} is not a workbook inside. It may be text under another name, damaged, or encrypted by "
            "the office's security software. Open it and save an unencrypted copy as xlsx.",
            "{path} 的内容不是工作簿：可能是改了扩展名的文本、已损坏，或被单位的加密软件加密。"
            "请打开后另存为未加密的 xlsx。",
            path=path,
        )
    raise fail(
        "{path}: this kind of file is not read. "
        "Give xlsx, xls, ods, CSV, YAML, JSON, DXF, DWG, or WPJ*.OUT from SATWE or YJK.",
        "{path}：不支持此类文件。请提供 xlsx、xls、ods、CSV、YAML、JSON、DXF、DWG，或 SATWE、YJK 的 WPJ*.OUT。",
        path=path,
    )
