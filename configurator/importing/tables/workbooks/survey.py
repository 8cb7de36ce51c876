"""A look inside an XLSX file before it is loaded.

The loader allocates a sheet's whole rectangle, copies a shared text into every cell that uses it,
gives errors and uncalculated formulas as empty cells, and knows no styles.

openpyxl does not replace this. It takes four times as long on 10,000 rows of 6 columns, and runs
out of the sandbox's time at 24 columns. Its streaming mode does not tell hidden or grouped rows.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from configurator.importing.tables.rows import Budget, Unusable, check_place
from configurator.importing.tables.workbooks.cells import (
    ERROR,
    FORMULA,
    PLAIN,
    Look,
    struck_share,
)
from configurator.importing.tables.workbooks.markup import (
    MOST_UNPACKED_MB,
    Archive,
    Attributes,
    check_cell_count,
    elements,
    parse,
)

__all__ = ["MOST_UNPACKED_MB", "Attributes", "Survey", "survey"]

_OFF = ("0", "false")


@dataclass(slots=True)
class _Runs:
    """One text's length, and whether each run of it is struck; None if it follows its cell."""

    runs: list[tuple[int, bool | None]] = field(default_factory=list)
    is_struck: bool | None = None

    def open(self, tag: str, attributes: Attributes) -> None:
        if tag == "r":
            self.is_struck = None
        elif tag in ("rPr", "strike"):
            self.is_struck = tag == "strike" and attributes.get("val") not in _OFF

    def add(self, words: str) -> None:
        self.runs.append((len(words), self.is_struck))

    def look(self, cell: Look) -> Look:
        if len(self.runs) < 2 and (not self.runs or self.runs[0][1] is None):
            return cell
        runs = ((length, bool(cell.struck) if own is None else own) for length, own in self.runs)
        return replace(cell, struck=struck_share(runs))


@dataclass(slots=True)
class Survey:
    """One sheet. Rows and columns count from 1, but the columns of `formats` and `looks` from 0."""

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
    looks: dict[int, dict[int, Look]] = field(default_factory=dict)
    outlines: dict[int, int] = field(default_factory=dict)
    styles: Mapping[str, Look] = field(default_factory=dict)
    shared: Sequence[_Runs] = ()
    budget: Budget = field(default_factory=Budget)
    _inline: _Runs | None = None

    def open(self, tag: str, attributes: Attributes) -> None:
        self._tag = tag
        if tag == "c":
            self._column, self._type = self._column + 1, attributes.get("t", "")
            self._style, self._inline = attributes.get("s", ""), None
            if address := attributes.get("r"):
                letters = address.rstrip("0123456789")
                self._row, self._column = int(address[len(letters) :]), _column_number(letters)
        elif tag in ("v", "is", "f"):
            self._fill(tag)
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
            if attributes.get("hidden", "0") not in _OFF:
                self.hidden_rows.add(self._row)
            if level := attributes.get("outlineLevel"):
                self.outlines[self._row] = int(level)
        elif self._inline:
            self._inline.open(tag, attributes)

    def text(self, _: str) -> None:
        if self._tag == "v" and self._type == "s" and _.strip():
            self._note_text(self.shared[int(_)])
        elif self._tag == "t" and self._inline:
            self.budget.spend(characters=len(_))
            if self._inline.runs or self._inline.is_struck is not None:
                self._inline.add(_)
                self._note_look(self._inline.look(self.styles.get(self._style, PLAIN)))
            else:
                self._inline.add(_)
        if self.unusable and self._tag == "v" and self._type != "e":
            self.unusable.pop((self._row, self._column), None)

    def _note_text(self, text: _Runs) -> None:
        self.budget.spend(characters=sum(length + 1 for length, _ in text.runs))
        if (look := text.look(style := self.styles.get(self._style, PLAIN))) is not style:
            self._note_look(look)

    def _note_look(self, look: Look) -> None:
        self.looks.setdefault(self._row, {})[self._column - 1] = look

    def _fill(self, tag: str) -> None:
        if self._row not in self.filled_rows or self._column > self.width:
            self._grow()
        self.budget.spend(cells=tag != "f")
        if look := self.styles.get(self._style):
            self._note_look(look)
        if number_format := self.style_formats.get(self._style):
            self.formats.setdefault(self._row, {})[self._column - 1] = number_format
        if tag == "f" or self._type == "e":
            self.unusable[self._row, self._column] = FORMULA if tag == "f" else ERROR
        elif self.unusable and self._type in ("str", "inlineStr"):
            self.unusable.pop((self._row, self._column), None)
        self._inline = _Runs() if tag == "is" else None

    def _grow(self) -> None:
        before, is_new = self.height * self.width, self._row not in self.filled_rows
        self.filled_rows.add(self._row)
        self.height, self.width = max(self.height, self._row), max(self.width, self._column)
        check_place(self._row, self._column, len(self.filled_rows), self.height * self.width)
        self.budget.spend_rows(is_new, self.height * self.width - before)


def _column_number(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha() and len(letters) < 8):
        raise ValueError(letters)
    column = 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return column


def survey(content: bytes) -> dict[str, Survey]:
    """The visible sheets, by name."""
    archive, budget = Archive(content), Budget()
    paths = _sheet_paths(archive)
    budget.spend_sheets(len(paths))
    sheets = {name: archive.read(path) for name, path in paths.items()}
    check_cell_count(sheets.values(), [b"<v>", b"<is>"])
    shared, styles = _shared_texts(archive), _styles(archive)
    formats = {style: look.number_format for style, look in styles.items()}
    surveys = {}
    for name, xml in sheets.items():
        surveys[name] = found = Survey(formats, styles=styles, shared=shared, budget=budget)
        parse(xml, found.open, found.text)
    return surveys


def _sheet_paths(archive: Archive) -> dict[str, str]:
    links = elements(archive.read("xl/_rels/workbook.xml.rels"), "Relationship")
    targets = {link["Id"]: link["Target"] for link in links}
    paths = {}
    for sheet in elements(archive.read("xl/workbook.xml"), "sheet"):
        target = targets[{name.rpartition(":")[2]: value for name, value in sheet.items()}["id"]]
        if sheet.get("state", "visible") == "visible":
            paths[sheet["name"]] = target[1:] if target.startswith("/") else f"xl/{target}"
    return paths


def _shared_texts(archive: Archive) -> list[_Runs]:
    texts: list[_Runs] = []

    def note(tag: str, attributes: Attributes) -> None:
        if tag == "si":
            texts.append(_Runs())
        elif texts:
            texts[-1].open(tag, attributes)

    def add(words: str) -> None:
        if texts and (len(words) > 100 or not words.isspace()):
            texts[-1].add(words)

    if "xl/sharedStrings.xml" in archive:
        parse(archive.read("xl/sharedStrings.xml"), note, add)
    return texts


def _styles(archive: Archive) -> dict[str, Look]:
    """Those that say anything. The workbook's own number formats may show a currency."""
    codes: dict[str, str] = {}
    fonts: list[bool] = []
    looks: list[Look] = []
    section = ""

    def note(tag: str, attributes: Attributes) -> None:
        nonlocal section
        if tag in ("numFmts", "fonts", "fills", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[attributes["numFmtId"]] = attributes["formatCode"][:255]
        elif (section, tag) == ("fonts", "font"):
            fonts.append(False)
        elif (section, tag) == ("fonts", "strike"):
            fonts[-1] = attributes.get("val") not in _OFF
        elif (section, tag) == ("cellXfs", "xf"):
            font = int(attributes.get("fontId", 0))
            is_struck = font < len(fonts) and fonts[font]
            looks.append(Look(codes.get(attributes.get("numFmtId", ""), ""), is_struck))
        elif (section, tag) == ("cellXfs", "alignment"):
            looks[-1] = replace(looks[-1], indent=int(attributes.get("indent", 0)))

    if "xl/styles.xml" in archive:
        parse(archive.read("xl/styles.xml"), note)
    return {str(index): look for index, look in enumerate(looks) if look != PLAIN}
