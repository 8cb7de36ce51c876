"""Lists as files: ordinary ones in every format, and ones that are past a limit."""

import io
from collections.abc import Callable, Mapping, Sequence
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

Rows = Sequence[Sequence[str | float]]

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_ODS = "application/vnd.oasis.opendocument.spreadsheet"


def zipped(parts: Mapping[str, str | bytes]) -> bytes:
    file = io.BytesIO()
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(name, part, ZIP_STORED if name == "mimetype" else None)
    return file.getvalue()


def xlsx(sheets: Sequence[str], shared: str = "", styles: str = "") -> bytes:
    """Each of `sheets` is the XML of its rows."""
    numbers = range(1, len(sheets) + 1)
    listed = "".join(f'<sheet name="List {n}" sheetId="{n}" r:id="r{n}"/>' for n in numbers)
    links = "".join(
        f'<Relationship Id="r{n}" Type="{_LINKS}/worksheet" Target="worksheets/s{n}.xml"/>'
        for n in numbers
    )
    parts = {
        "_rels/.rels": f'<Relationships><Relationship Id="r" Type="{_LINKS}/officeDocument" '
        'Target="xl/workbook.xml"/></Relationships>',
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}"><sheets>{listed}'
        "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/sharedStrings.xml": f"<sst>{shared}</sst>",
        "xl/styles.xml": f"<styleSheet>{styles}</styleSheet>",
    }
    for number, rows in zip(numbers, sheets, strict=True):
        sheet = f'<worksheet xmlns="{_MAIN}"><sheetData>{rows}</sheetData></worksheet>'
        parts[f"xl/worksheets/s{number}.xml"] = sheet
    return zipped(parts)


def xlsx_rows(rows: Rows) -> str:
    def cell(value: str | float) -> str:
        if isinstance(value, str):
            return f'<c t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        return f"<c><v>{value}</v></c>"

    return "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)


def ods(rows: str, styles: str = "") -> bytes:
    content = (
        f"<office:document-content><office:automatic-styles>{styles}</office:automatic-styles>"
        f'<office:body><office:spreadsheet><table:table table:name="List">{rows}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    return zipped({"mimetype": _ODS, "content.xml": content})


def ods_rows(rows: Rows, of_row: str = "", of_cell: str = "") -> str:
    """`of_row` and `of_cell` are attributes."""

    def cell(value: str | float) -> str:
        number = (
            "" if isinstance(value, str) else f'office:value-type="float" office:value="{value}"'
        )
        words = escape(str(value))
        return f"<table:table-cell {number} {of_cell}><text:p>{words}</text:p></table:table-cell>"

    cells = ("".join(map(cell, row)) for row in rows)
    return "".join(f"<table:table-row {of_row}>{each}</table:table-row>" for each in cells)


def _crowded(words: str, rows: int) -> Rows:
    return [("description", "quantity"), *((f"{n} {words * 160}"[:990], 1) for n in range(rows))]


_DATES = '<cellXfs><xf numFmtId="14"/><xf numFmtId="46"/></cellXfs>'
_HEADING = [["code", "quantity"]]
COSTLY: Mapping[str, Callable[[], bytes]] = {
    "one text in every cell": lambda: xlsx(
        [("<row>" + '<c t="s"><v>0</v></c>' * 10 + "</row>") * 10_000],
        f"<si><t>{'x' * 32_000}</t></si>",
    ),
    "sparse sheets": lambda: xlsx(['<row r="9000"><c r="GR9000"><v>1</v></c></row>'] * 50),
    "too many cells": lambda: xlsx([xlsx_rows([[1] * 26] * 10_000)]),
    "too many texts": lambda: xlsx([xlsx_rows([["a"] * 26] * 10_000)]),
    "blank rows in a sheet": lambda: xlsx([xlsx_rows(_HEADING) + "<row/>" * 2_000_000]),
    "impossible dates": lambda: xlsx(
        ['<row><c s="0"><v>-1e300</v></c><c s="1"><v>-1e300</v></c></row>'], styles=_DATES
    ),
    "repeated rows": lambda: ods(ods_rows([["a"]], 'table:number-rows-repeated="999999999"')),
    "repeated cells": lambda: ods(ods_rows([[1]], "", 'table:number-columns-repeated="99999999"')),
    "too many ODS cells": lambda: ods(ods_rows([[1] * 26] * 10_000)),
    "blank lines": lambda: b"code,quantity\n" + b"\n" * 5_000_000,
    "blank lines between": lambda: b"code,quantity\n" + b",\r\n" * 1_700_000 + b"AT28,1",
    "blank lines in a code page": lambda: b"Qt\xe9\n" + b"\n" * 5_000_000 + b"x",
    "many codes in each cell": lambda: xlsx([xlsx_rows(_crowded("BR 25 ", 2000))]),
    "many other makers' names": lambda: xlsx([xlsx_rows(_crowded("HGH20CA ", 2000))]),
    "many codes in each line of a mail": lambda: (b"2 x NSW28-4B-2Z and " * 25 + b"\n") * 9000,
    "many words like codes": lambda: xlsx([xlsx_rows(_crowded("QX17-A-B ", 2000))]),
    "too many separators": lambda: (b"a," * 255 + b"\n") * 10_000,
}
