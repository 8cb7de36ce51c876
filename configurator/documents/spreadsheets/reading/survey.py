"""A look inside a workbook before it is loaded.

The loader allocates a sheet's whole rectangle, and gives errors and uncalculated formulas as
empty cells, so sizes are checked and such cells noted here first.
"""

import io
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from xml.parsers import expat
from zipfile import ZipFile

from calculations.text import Text
from configurator.documents.spreadsheets.reading.rows import (
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_TITLE_ROWS,
    Unusable,
    refusal,
    too_many_rows,
)

MOST_UNPACKED_MB = 30
_MOST_CELLS = 2_000_000
_MOST_SHEETS = 50
_ADDRESS = re.compile(r"([A-Z]{1,7})([0-9]{1,10})")
_FORMULA = Unusable("=…", "formula-not-calculated", Text("a formula with no stored value"))
_ERROR = Unusable("#…", "cell-error", Text("a formula's error"))

Attributes = dict[str, str]


@dataclass(slots=True)
class Survey:
    """One sheet. Rows and columns count from 1."""

    style_formats: Mapping[str, str]
    formats: dict[int, dict[int, str]] = field(default_factory=dict)
    unusable: dict[tuple[int, int], Unusable] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    filled_rows: set[int] = field(default_factory=set)
    height: int = 0
    width: int = 0
    _row: int = 0
    _column: int = 0
    _type: str = ""
    _style: str = ""
    _tag: str = ""

    def open(self, tag: str, attributes: Attributes) -> None:
        self._tag = tag
        if tag == "c":
            self._column, self._type = self._column + 1, attributes.get("t", "")
            self._style = attributes.get("s", "")
            if address := attributes.get("r"):
                self._row, self._column = _place(address)
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
            if attributes.get("hidden") in ("1", "true"):
                self.hidden_rows.add(self._row)
        elif tag in ("v", "is", "f"):
            self._fill()
            if tag == "f" or self._type == "e":
                self.unusable[self._row, self._column] = _FORMULA if tag == "f" else _ERROR
            elif self._type in ("str", "inlineStr"):
                self.unusable.pop((self._row, self._column), None)

    def text(self, _: str) -> None:
        if self._tag == "v" and self._type != "e":
            self.unusable.pop((self._row, self._column), None)

    def _fill(self) -> None:
        self.filled_rows.add(self._row)
        if len(self.filled_rows) > MOST_ROWS + MOST_TITLE_ROWS:
            raise too_many_rows()
        if number_format := self.style_formats.get(self._style):
            self.formats.setdefault(self._row, {})[self._column - 1] = number_format
        self.height, self.width = max(self.height, self._row), max(self.width, self._column)
        if self.width > MOST_COLUMNS or self.height * self.width > _MOST_CELLS:
            message = Text(
                "A cell lies far outside the table, in row {row}, column {column}. "
                "Delete it, or copy the table into a new file.",
                row=str(self._row),
                column=str(self._column),
            )
            raise refusal("sheet-too-large", message)


def _place(address: str) -> tuple[int, int]:
    match = _ADDRESS.fullmatch(address.upper())
    if not match:
        raise ValueError(address)
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]), column


def survey(content: bytes) -> dict[str, Survey]:
    """The visible sheets, by name."""
    with ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_MB * 1024 * 1024:
            message = Text(
                "The workbook unpacks to more than {most} MB. Copy the table into a new file.",
                most=MOST_UNPACKED_MB,
            )
            raise refusal("file-too-large", message)
        # Also finds a part that is longer than it says.
        if damaged := archive.testzip():
            raise ValueError(damaged)
        paths = _sheet_paths(archive)
        if len(paths) > _MOST_SHEETS:
            message = Text("The workbook has too many sheets. Copy the table into a new file.")
            raise refusal("file-too-large", message)
        formats = _style_formats(archive)
        surveys = {path: Survey(formats) for path in paths.values()}
        for path, found in surveys.items():
            _parse(archive.read(path), found.open, found.text)
        return {name: surveys[path] for name, path in paths.items()}


def _sheet_paths(archive: ZipFile) -> dict[str, str]:
    links = _elements(archive.read("xl/_rels/workbook.xml.rels"), "Relationship")
    targets = {link["Id"]: link["Target"] for link in links}
    paths = {}
    for sheet in _elements(archive.read("xl/workbook.xml"), "sheet"):
        target = targets[{name.rpartition(":")[2]: value for name, value in sheet.items()}["id"]]
        if sheet.get("state", "visible") == "visible":
            paths[sheet["name"]] = target[1:] if target.startswith("/") else f"xl/{target}"
    return paths


def _style_formats(archive: ZipFile) -> dict[str, str]:
    """The workbook's own number formats, which may show a currency, by cell style."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    codes: dict[str, str] = {}
    styles: list[str] = []

    def note(tag: str, attributes: Attributes) -> None:
        if tag == "numFmt":
            codes.setdefault(attributes["numFmtId"], attributes["formatCode"][:255])
        elif tag == "cellXfs":
            styles.clear()  # Those before it are the named styles.
        elif tag == "xf":
            styles.append(attributes.get("numFmtId", ""))

    _parse(archive.read("xl/styles.xml"), note)
    return {str(index): codes[style] for index, style in enumerate(styles) if style in codes}


def _elements(xml: bytes, wanted: str) -> list[Attributes]:
    found: list[Attributes] = []
    _parse(xml, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
    return found


def _parse(
    xml: bytes,
    on_open: Callable[[str, Attributes], None],
    on_text: Callable[[str], None] | None = None,
) -> None:
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, attributes: on_open(tag.rpartition(":")[2], attributes)
    parser.CharacterDataHandler = on_text
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.Parse(xml, True)


def _refuse_doctype(*_: object) -> None:
    raise ValueError("No workbook has a DOCTYPE")
