"""XLSX files."""

import io
import math
import zlib
from collections.abc import Iterator
from decimal import Decimal
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from calculations.text import Text
from configurator.documents.spreadsheets.reading.encodings import not_a_table
from configurator.documents.spreadsheets.reading.rows import Row, Sheet, Unusable, Value
from configurator.documents.spreadsheets.reading.survey import Survey, survey
from configurator.documents.spreadsheets.reading.text import tidy

_DAMAGE = (
    BadZipFile, CalamineError, EOFError, ExpatError, LookupError, OSError, OverflowError,
    RuntimeError, ValueError, zlib.error,
)  # fmt: skip


def workbook_sheets(content: bytes) -> list[Sheet]:
    try:
        surveys = survey(content)
        with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
            return [
                Sheet(name, list(_rows(book.get_sheet_by_name(name), found)))
                for name, found in surveys.items()
                if found.filled_rows
            ]
    except _DAMAGE as fault:
        raise not_a_table() from fault


def _rows(sheet: CalamineSheet, found: Survey) -> Iterator[Row]:
    stored = sheet.to_python(skip_empty_area=False)
    for number in sorted(found.filled_rows):
        values = stored[number - 1] if number <= len(stored) else []
        padded = [*values, *[""] * (found.width - len(values))]
        cells = tuple(
            found.unusable.get((number, column)) or _value(value)
            for column, value in enumerate(padded, 1)
        )
        if any(cell != "" for cell in cells):
            yield Row(number, cells, number in found.hidden_rows, found.formats.get(number, {}))


def _value(stored: object) -> Value:
    if isinstance(stored, str):
        return tidy(stored)
    if isinstance(stored, bool):
        return str(stored).upper()
    if isinstance(stored, int | float):
        # The 15 digits that a spreadsheet shows; beyond them is binary noise.
        return Decimal(f"{stored:.15g}") if math.isfinite(stored) else str(stored)
    return Unusable(str(stored), "cell-is-date", Text("a date or time"))
