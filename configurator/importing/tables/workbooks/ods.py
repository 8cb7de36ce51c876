"""ODS files. A loader would expand every repeated row, and tell nothing of styles."""

from dataclasses import dataclass, field, replace

from configurator.importing.tables.rows import Budget, Sheet, check_place
from configurator.importing.tables.workbooks.cells import (
    ERROR,
    FORMULA,
    PLAIN,
    Look,
    date_cell,
    row_of,
    struck_share,
)
from configurator.importing.tables.workbooks.markup import (
    Archive,
    Attributes,
    check_cell_count,
    parse,
)

_CELLS = ("table-cell", "covered-table-cell")
_NUMBERS = ("float", "currency", "percentage")
_MOST_SPACES = 200


def sheets_of(content: bytes) -> list[Sheet]:
    archive, styles = Archive(content), _Styles()
    xml = archive.read("content.xml")
    check_cell_count([xml], [b"<text:p"])
    if "styles.xml" in archive:
        parse(archive.read("styles.xml"), styles.open)
    reader = _Reader(styles)
    parse(xml, reader.open, reader.text, reader.close)
    return reader.sheets


@dataclass(slots=True)
class _Styles:
    struck: dict[str, bool] = field(default_factory=dict)
    indents: dict[str, int] = field(default_factory=dict)
    hidden: set[str] = field(default_factory=set)
    _name: str = ""

    def open(self, tag: str, attributes: Attributes) -> None:
        if tag in ("style", "default-style"):
            self._name = attributes.get("style:name", "-")
            if self.struck.get(attributes.get("style:parent-style-name", "")):
                self.struck[self._name] = True
        elif line := attributes.get("style:text-line-through-style"):
            self.struck[self._name] = line != "none"
        elif tag == "paragraph-properties" and (margin := attributes.get("fo:margin-left")):
            points = {"in": 72, "cm": 28.35, "mm": 2.835}.get(margin[-2:], 1)
            self.indents[self._name] = round(float(margin.rstrip("incmptx%")) * points / 10)
        elif attributes.get("table:display") == "false":
            self.hidden.add(self._name)


@dataclass(slots=True)
class _Reader:
    styles: _Styles
    sheets: list[Sheet] = field(default_factory=list)
    budget: Budget = field(default_factory=Budget)
    sheet: Sheet | None = None
    column_styles: list[str] = field(default_factory=list)
    rows_done: int = 0
    outline: int = 0
    row: Attributes = field(default_factory=dict)
    column: int = 0
    values: list[object] = field(default_factory=list)
    looks: dict[int, Look] = field(default_factory=dict)
    cell: Attributes | None = None
    runs: list[tuple[str, str]] = field(default_factory=list)
    spans: list[str] = field(default_factory=list)
    in_comment: bool = False

    def open(self, tag: str, attributes: Attributes) -> None:
        if self.cell is not None:
            self._open_in_cell(tag, attributes)
        elif tag in _CELLS:
            self.cell, self.runs, self.spans = attributes, [], []
        elif tag == "table-row":
            self.row, self.column, self.values, self.looks = attributes, 0, [], {}
        elif tag == "table-column":
            count = min(int(attributes.get("table:number-columns-repeated", 1)), 256)
            self.column_styles += [attributes.get("table:default-cell-style-name", "")] * count
            del self.column_styles[256:]
        elif tag == "table-row-group":
            self.outline += 1
        elif tag == "table":
            self._open_sheet(attributes)
        else:
            self.styles.open(tag, attributes)

    def _open_sheet(self, attributes: Attributes) -> None:
        self.sheet, self.rows_done, self.column_styles = None, 0, []
        if attributes.get("table:style-name") not in self.styles.hidden:
            self.sheet = Sheet(attributes.get("table:name", ""), [])
            self.sheets.append(self.sheet)
            self.budget.spend_sheets(1)

    def _open_in_cell(self, tag: str, attributes: Attributes) -> None:
        if tag == "annotation":
            self.in_comment = True
        elif tag in ("p", "span"):
            self.spans.append(attributes.get("text:style-name", ""))
            if tag == "p" and self.runs:
                self.text("\n")
        elif tag in ("s", "tab", "line-break"):
            self.text(" " * min(int(attributes.get("text:c", 1)), _MOST_SPACES))

    def text(self, words: str) -> None:
        if self.spans and not self.in_comment:
            self.runs.append((words, self.spans[-1]))

    def close(self, tag: str) -> None:
        if tag in ("p", "span") and self.spans:
            self.spans.pop()
        elif tag in _CELLS and self.cell is not None:
            self._close_cell(self.cell)
            self.cell = None
        elif tag == "table-row":
            self._close_row()
        elif tag == "annotation":
            self.in_comment = False
        elif tag == "table-row-group":
            self.outline -= 1

    def _close_cell(self, cell: Attributes) -> None:
        start = self.column
        self.column += max(int(cell.get("table:number-columns-repeated", 1)), 1)
        if self.sheet is None or (value := self._value(cell)) == "":
            return
        check_place(self.rows_done + 1, self.column, 0, 0)
        self.values += [""] * (start - len(self.values)) + [value] * (self.column - start)
        for at in range(start, self.column):
            if (look := self._look(cell, at)) is not PLAIN:
                self.looks[at] = look

    def _value(self, cell: Attributes) -> object:
        kind, words = cell.get("office:value-type"), "".join([run for run, _ in self.runs])
        if cell.get("calcext:value-type") == "error":
            return ERROR
        if kind in _NUMBERS:
            return float(cell["office:value"])
        if kind in ("date", "time"):
            return date_cell(words)
        return FORMULA if "table:formula" in cell and not (kind or self.runs) else words

    def _look(self, cell: Attributes, at: int) -> Look:
        struck, indents = self.styles.struck, self.styles.indents
        currency = cell.get("office:currency", "")
        if not (currency or struck or indents):
            return PLAIN
        style = cell.get("table:style-name") or self.row.get("table:default-cell-style-name")
        style = style or "".join(self.column_styles[at : at + 1])
        look = Look(currency, struck.get(style, False), indents.get(style, 0))
        if any(span in struck for _, span in self.runs):
            runs = ((len(run), struck.get(span, bool(look.struck))) for run, span in self.runs)
            return replace(look, struck=struck_share(runs))
        return PLAIN if look == PLAIN else look

    def _close_row(self) -> None:
        first, count = (
            self.rows_done + 1,
            max(int(self.row.get("table:number-rows-repeated", 1)), 1),
        )
        self.rows_done += count
        hidden = self.row.get("table:visibility", "visible") != "visible"
        row = row_of(first, self.values, self.looks, hidden, self.outline) if self.values else None
        if row and self.sheet:
            check_place(first, len(row.cells), len(self.sheet.rows) + count, 0)
            filled = [value for value in self.values if value != ""]
            characters = sum(len(value) for value in filled if isinstance(value, str))
            self.budget.spend_rows(count, count * len(row.cells))
            self.budget.spend(count * len(filled), count * characters)
            self.sheet.rows.append(row)
            self.sheet.rows.extend(replace(row, number=first + n) for n in range(1, count))
