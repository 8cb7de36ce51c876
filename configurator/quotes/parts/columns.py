"""Which column of a parts list is which, by its heading or, without one, by what it holds."""

import re
from collections.abc import Callable
from dataclasses import replace

from calculations.text import Text
from configurator.documents.spreadsheets.reading.rows import Row, Sheet, UnreadableFile, refusal
from configurator.documents.spreadsheets.reading.sheets import read_sheets
from configurator.documents.spreadsheets.reading.table import (
    SAMPLE_ROWS,
    Column,
    Layout,
    Table,
    find_table,
    only_sheet,
)
from configurator.documents.spreadsheets.reading.words import CODE, MAYBE_CODE, NOTE, UNIT, names

_LAYOUT = Layout(
    {
        "code": Column(CODE, MAYBE_CODE),
        "quantity": Column(
            fallbacks=names("pcs, count, amount, pz, nombre, nb, шт"),
            words=names("quantity, qty, quantità, qtà, quantité, qté, количество, кол-во, кол"),
            unless=names("part, stock"),
        ),
        "unit": Column(UNIT),
        "preload": Column(words=names("preload, precarico, précharge, преднатяг, натяг")),
        "pieces": Column(
            names("pieces, pieces mm, composition, composizione, spezzoni, tronçons, отрезки")
        ),
        "arrangement": Column(names("arrangement, disposizione, disposition, расположение")),
        "note": Column(NOTE),
    },
    code="code",
    figure="quantity",
)
_HOLDS = {
    "preload": re.compile(r"[KК][0-9]", re.IGNORECASE),
    "arrangement": re.compile(r"D[ASD]", re.IGNORECASE),
    "pieces": re.compile(r"[0-9x× ]+\+[0-9x×+ ]+|[0-9]+ ?[x×] ?[0-9]+", re.IGNORECASE),
    "quantity": re.compile(r"[x×]? ?-?[0-9][0-9\s.,']*[^\W\d]{0,7}\.?"),
}
_TYPED_LINES = (
    re.compile(r"(?P<quantity>[0-9][0-9.,]*) ?[x×]? (?P<code>[^\W\d].*)"),
    re.compile(r"(?P<code>.+?) (?:[x×] ?)?(?P<quantity>[0-9][0-9., ]*(?:[^\W\d]{1,7}\.?)?)"),
)
_LONGEST_TYPED = 250

IsCode = Callable[[str], bool]


def parts_table(content: bytes | str, is_code: IsCode) -> Table:
    sheets = read_sheets(content, _LAYOUT.merit)
    if table := find_table(sheets, _LAYOUT, is_code):
        return table
    sheet = only_sheet(sheets)
    sheet = replace(sheet, rows=[_split_typed(row, is_code) for row in sheet.rows])
    return _without_heading(sheet, is_code, pasted=isinstance(content, str))


def _no_heading() -> UnreadableFile:
    message = Text(
        "It is not clear which columns hold the codes and the quantities. "
        "Add a first row that names them “code” and “quantity”."
    )
    return refusal("heading-missing", message)


def _split_typed(row: Row, is_code: IsCode) -> Row:
    """`ZK-WNS28 4` or `4 x ZK-WNS28`. A code may hold spaces itself, so that is tried first."""
    line = " ".join(str(row.cells[0]).split())
    if len(row.cells) > 1 or " " not in line or len(line) > _LONGEST_TYPED or is_code(line):
        return row
    for pattern in _TYPED_LINES:
        if match := pattern.fullmatch(line):
            return replace(row, cells=(match["code"], match["quantity"]))
    return row


def _without_heading(sheet: Sheet, is_code: IsCode, pasted: bool) -> Table:
    sample, width = sheet.rows[:SAMPLE_ROWS], max(len(row.cells) for row in sheet.rows)
    coded = [at for at in range(width) if any(is_code(str(row.at(at))) for row in sample)]
    if len(coded) > 1 or not (coded or pasted):
        raise _no_heading()
    columns = {"code": coded[0] if coded else 0}
    for at in range(width):
        cells = [str(row.at(at)) for row in sheet.rows if row.at(at) != ""]
        if at == columns["code"] or not cells or (at < columns["code"] and _counts_rows(cells)):
            continue
        field = _field_holding(cells, after_code=at == columns["code"] + 1)
        if field in columns and field != "note" and sheet.separator != ",":
            raise _no_heading()
        if columns.setdefault(field, at) != at and field != "note" and at != columns[field] + 1:
            raise _no_heading()
    return Table(columns, sheet.rows, None, (), sheet.separator, sheet.encoding_guessed)


def _counts_rows(cells: list[str]) -> bool:
    """Line numbers, which must not pass for quantities."""
    numbers = [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 9]
    return len(numbers) == len(cells) and numbers == sorted(set(numbers))


def _field_holding(cells: list[str], after_code: bool) -> str:
    for field, pattern in _HOLDS.items():
        matches = sum(bool(pattern.fullmatch(cell[:_LONGEST_TYPED])) for cell in cells)
        if matches and (field != "quantity" or after_code or 2 * matches > len(cells)):
            return field
    return "note"
