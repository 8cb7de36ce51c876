"""A customer's parts list, each row checked by itself."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import TypeVar

from calculations.notices import Notice, by_urgency, error, errors_in, warning
from calculations.text import Text
from catalog.codes.keys import write_order_code
from catalog.codes.reading import Checked
from catalog.codes.spelling import LONGEST_CODE, normalise
from catalog.joints import read_composition
from catalog.snapshot import Catalog
from configurator.documents.spreadsheets.reading.encodings import is_garbled
from configurator.documents.spreadsheets.reading.numbers import (
    BadCell,
    column_mark,
    read_number,
    usable,
)
from configurator.documents.spreadsheets.reading.rows import Row, Value, on_row, refusal, shown
from configurator.documents.spreadsheets.reading.table import Table
from configurator.documents.spreadsheets.reading.words import EACH, key
from configurator.quotes.drafting import LineRequest
from configurator.quotes.lines import LONGEST_NOTE, MOST_QUANTITY
from configurator.quotes.parts.columns import parts_table

T = TypeVar("T")
_TIMES = ("x", "х", "×")
_NOTHING = ("", "-", "–", "—")


@dataclass(frozen=True, slots=True)
class PartRow:
    """`input` is the code as typed, `code` its canonical spelling. A bad row has no request."""

    row: int
    input: str
    request: LineRequest | None
    code: str | None
    quantity: int | None
    notices: tuple[Notice, ...] = ()
    suggestions: tuple[str, ...] = ()
    order_code: str | None = None

    @property
    def valid(self) -> bool:
        return self.request is not None


def read_parts(catalog: Catalog, content: bytes | str) -> list[PartRow]:
    """`content` is a file, or pasted text. Raises UnreadableFile if none of it can be read."""
    check = lru_cache(maxsize=64)(partial(LineRequest.check, catalog=catalog))
    table = parts_table(content, lambda text: check(LineRequest(text)).valid)
    # A row with neither is a remark, or one of the parts that our own export lists under a line.
    rows = [r for r in table.rows if (table.cell(r, "code"), table.cell(r, "quantity")) != ("", "")]
    if not rows:
        message = Text("The list has no lines. Put a code and a quantity in each row.")
        raise refusal("file-empty", message)
    mark = column_mark(table.cell(row, "quantity") for row in rows)
    return [_part_row(table, row, mark, check) for row in rows]


def _part_row(
    table: Table, row: Row, mark: str, check: Callable[[LineRequest], Checked]
) -> PartRow:
    notices = []

    def read(field: str, reader: Callable[[Value], T], notice_field: str = "") -> T | None:
        try:
            return reader(table.cell(row, field))
        except BadCell as bad:
            notices.append(error(bad.rule, notice_field or field, on_row(row.number, bad.message)))
            return None

    typed = read("code", lambda cell: str(usable(cell)))
    quantity = read("quantity", lambda _: _quantity(table, row, mark))
    request = LineRequest(
        typed or "",
        preload=read("preload", _option) or "",
        arrangement=read("arrangement", _option) or "",
        pieces_mm=read("pieces", _pieces_mm, "pieces_mm") or (),
    )
    note = read("note", _note) or ""
    checked = Checked(None, ()) if typed is None else check(request)
    notices += _doubts(table, row, note)
    code, wanted = checked.code, None
    if code and quantity and not errors_in(notices):
        wanted = replace(request, quantity=quantity, note=note)
    return PartRow(
        row.number,
        str(table.cell(row, "code"))[:LONGEST_CODE],
        wanted,
        code,
        quantity,
        by_urgency([*notices, *checked.notices]) if notices else checked.notices,
        checked.suggestions,
        write_order_code(checked.configuration) if checked.configuration else None,
    )


def _doubts(table: Table, row: Row, note: str) -> Iterator[Notice]:
    if row.hidden:
        message = Text("This row is hidden in the sheet. Delete it if you do not want it.")
        yield warning("row-hidden", "code", on_row(row.number, message))
    if table.encoding_guessed and is_garbled(note):
        message = Text(
            "The note was read as “{note}”. If that is wrong, save the file as XLSX or CSV UTF-8.",
            note=shown(note),
        )
        yield warning("encoding-guessed", "note", on_row(row.number, message))


def _quantity(table: Table, row: Row, mark: str) -> int:
    cell = table.cell(row, "quantity")
    if cell == "":
        raise BadCell("quantity-missing", Text("The quantity is missing. How many do you need?"))
    table.check_unsplit(row, "quantity")
    number, words = read_number(cell, mark, Text("Write it without a point or comma."))
    for unit in (words, str(table.cell(row, "unit"))):
        if unit and unit.lower() not in _TIMES and key(unit) not in EACH:
            message = Text(
                "A quantity counts pieces, not “{unit}”. Give the number of pieces; "
                "a rail's length goes in its code.",
                unit=shown(unit),
            )
            raise BadCell("unit-conflict", message)
    if not 1 <= number <= MOST_QUANTITY or number % 1:
        message = Text(
            "“{value}” is not a quantity. Give a whole number from 1 to {most}.",
            value=shown(cell),
            most=MOST_QUANTITY,
        )
        raise BadCell("out-of-range", message)
    return int(number)


def _option(cell: Value) -> str:
    return "" if cell in _NOTHING else normalise(shown(usable(cell)))


def _pieces_mm(cell: Value) -> tuple[int, ...]:
    if cell in _NOTHING:
        return ()
    if pieces_mm := read_composition(normalise(str(usable(cell)))):
        return pieces_mm
    message = Text(
        "“{value}” is not a list of rail pieces. Write their lengths in millimetres, "
        "as in 3280+1280.",
        value=shown(cell),
    )
    raise BadCell("pieces-unreadable", message)


def _note(cell: Value) -> str:
    note = " ".join(str(cell).split())
    if len(note) > LONGEST_NOTE:
        message = Text("Shorten the note to {most} characters.", most=LONGEST_NOTE)
        raise BadCell("out-of-range", message)
    return note
