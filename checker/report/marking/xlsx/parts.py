"""The parts of an xlsx file, some of which are being edited."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from itertools import count
from typing import TypeAlias

from lxml import etree

from checker.inputs.files.workbooks.zip_inspection import Package

Element: TypeAlias = etree._Element
_CONTENT_TYPES = "[Content_Types].xml"
_LINKS_NAMESPACE = "http://schemas.openxmlformats.org/package/2006/relationships"


def parse_xml(content: bytes | str) -> Element:
    return etree.fromstring(content, etree.XMLParser(resolve_entities=False, huge_tree=True))


def new_child(parent: Element, name: str, /, **attributes: str) -> Element:
    """Adds a last child in the namespace of its parent."""
    return etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, name), attributes)


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


class Parts:
    """A part that is not asked for with `edit` is copied byte for byte."""

    def __init__(self, package: Package) -> None:
        self._package = package
        self._zip = zipfile.ZipFile(io.BytesIO(package.data))
        self._edited: dict[str, Element] = {}
        self._names = {_plain_name(entry).lower(): _plain_name(entry) for entry in self._zip.namelist()}

    @property
    def names(self) -> list[str]:
        return list(self._names.values())

    def read(self, name: str) -> bytes:
        """The part as it was. Empty where there was none."""
        return self._package.read(name)

    def current(self, name: str) -> bytes:
        """The part as it is now."""
        if name.lower() in self._edited:
            return _serialised(name, self._edited[name.lower()])
        return self.read(name)

    def edit(self, name: str) -> Element:
        """The root of a part, to be changed in place."""
        if name.lower() not in self._edited:
            content = self.read(name)
            if name.lower().endswith(".vml"):
                content = content.replace(b"<br>", b"<br/>")  # Excel leaves it unclosed
            self._edited[name.lower()] = parse_xml(content)
        return self._edited[name.lower()]

    def add(self, pattern: str, xml: str, content_type: str) -> str:
        """Adds a part, and returns its name: the pattern with the first number that is free."""
        name = next(name for name in map(pattern.format, count(1)) if name.lower() not in self._names)
        self._put(name, xml)
        new_child(self.edit(_CONTENT_TYPES), "Override", PartName=f"/{name}", ContentType=content_type)
        return name

    def _put(self, name: str, xml: str) -> None:
        self._names[name.lower()] = name
        self._edited[name.lower()] = parse_xml(xml)

    def links(self, source: str, kind: str) -> Iterator[tuple[str, str]]:
        """The id and the part of each link of this kind that a part had. A kind is the last word of a link's type."""
        for link in self._package.tree(_links_name(source)):
            if link.get("Type", "").endswith(f"/{kind}"):
                target = posixpath.join("/", posixpath.dirname(source), link.get("Target", "").replace("\\", "/"))
                name = _plain_name(posixpath.normpath(target))
                if name in self._package:
                    yield link.get("Id", ""), name

    def add_link(self, source: str, link_type: str, target: str) -> str:
        """Returns the id of the new link."""
        name = _links_name(source)
        if name.lower() not in self._names:
            self._put(name, f'<Relationships xmlns="{_LINKS_NAMESPACE}"/>')
        links = self.edit(name)
        used_ids = {link.get("Id") for link in links}
        link_id = next(link_id for link_id in map("rId{}".format, count(1)) if link_id not in used_ids)
        path = posixpath.relpath(f"/{target}", "/" + posixpath.dirname(source))
        new_child(links, "Relationship", Id=link_id, Type=link_type, Target=path)
        return link_id

    def as_bytes(self) -> bytes:
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as copy:
            for name in self.names:
                copy.writestr(name, self.current(name))
        return file.getvalue()


def _serialised(name: str, root: Element) -> bytes:
    if name.lower().endswith(".vml"):  # it has no declaration
        return bytes(etree.tostring(root, encoding="UTF-8", xml_declaration=False))
    return bytes(etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=True, standalone=True))


def _plain_name(entry: str) -> str:
    return entry.replace("\\", "/").lstrip("/")


def _links_name(source: str) -> str:
    folder, name = posixpath.split(source)
    return posixpath.join(folder, "_rels", f"{name}.rels")
