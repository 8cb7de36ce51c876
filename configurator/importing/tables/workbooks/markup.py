"""The zipped XML of XLSX and ODS, within the limits on what it may cost to parse."""

import io
from collections.abc import Callable, Iterable
from itertools import product
from xml.parsers import expat
from zipfile import ZipFile

from calculations.text import Text
from configurator.importing.tables.rows import Budget, refusal, too_much

MOST_UNPACKED_MB = 30
_MOST_ELEMENTS = 1_000_000
_MOST_PARTS = 2000

Attributes = dict[str, str]


class Archive:
    def __init__(self, content: bytes) -> None:
        self._zip, self._elements = ZipFile(io.BytesIO(content)), 0
        parts = self._zip.infolist()
        unpacked = sum(part.file_size for part in parts)
        if unpacked > MOST_UNPACKED_MB * 2**20 or len(parts) > _MOST_PARTS:
            message = Text(
                "The workbook unpacks to more than {most} MB. Copy the table into a new file.",
                most=MOST_UNPACKED_MB,
            )
            raise refusal("file-too-large", message)
        # Also finds a part that is longer than it says.
        if damaged := self._zip.testzip():
            raise ValueError(damaged)
        self._names = {name.lower(): name for name in self._zip.namelist()}

    def __contains__(self, path: str) -> bool:
        return path.lower() in self._names

    def read(self, path: str) -> bytes:
        """Counting elements is a hundred times as fast as parsing them."""
        xml = self._zip.read(self._names[path.lower()])
        self._elements += xml.count(b"<") - xml.count(b"</")
        if self._elements > _MOST_ELEMENTS:
            raise too_much()
        return xml


def check_cell_count(xml: Iterable[bytes], marks: Iterable[bytes]) -> None:
    """Before any is parsed. Each of `marks` stands once in a filled cell."""
    Budget().spend(cells=sum(part.count(mark) for part, mark in product(xml, marks)))


def parse(
    xml: bytes,
    on_open: Callable[[str, Attributes], None],
    on_text: Callable[[str], None] | None = None,
    on_close: Callable[[str], None] | None = None,
) -> None:
    """Tags come without their prefixes."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = lambda tag, attributes: on_open(tag.rpartition(":")[2], attributes)
    parser.CharacterDataHandler = on_text
    if on_close:
        parser.EndElementHandler = lambda tag: on_close(tag.rpartition(":")[2])
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.Parse(xml, True)


def elements(xml: bytes, wanted: str) -> list[Attributes]:
    found: list[Attributes] = []
    parse(xml, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
    return found


def _refuse_doctype(*_: object) -> None:
    raise ValueError("No workbook has a DOCTYPE")
