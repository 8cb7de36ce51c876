"""Rows as CSV or XLSX files in which no cell can run as a formula."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

Cell = str | int | float | Decimal | None

CSV_TYPE = "text/csv"
XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# What XML, and so a workbook, cannot hold.
_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_IN_TITLES = re.compile(r"[\\/*?:\[\]'\s]+")
_LONGEST_TITLE = 31
_WIDEST_COLUMN = 70


def csv_bytes(rows: Iterable[Sequence[Cell]], separator: str = ",") -> bytes:
    """UTF-8 with a byte order mark, without which Excel guesses another encoding."""
    file = io.StringIO()
    writer = csv.writer(file, delimiter=separator)
    writer.writerows([_defused(_storable(cell)) for cell in row] for row in rows)
    return file.getvalue().encode("utf-8-sig")


def xlsx_bytes(
    rows: Iterable[Sequence[Cell]], title: str, text_columns: Sequence[int] = ()
) -> bytes:
    """One sheet, whose first row is its heading. In `text_columns` a typed 007 keeps its zeros."""
    # Slow to load, and most processes never write a workbook.
    from openpyxl import Workbook  # noqa: PLC0415
    from openpyxl.styles import Font  # noqa: PLC0415
    from openpyxl.utils import get_column_letter  # noqa: PLC0415

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = _sheet_title(title), "A2"
    widths: dict[int, int] = {}
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(map(_storable, row), 1):
            if column - 1 in text_columns:
                sheet.cell(number, column).number_format = "@"
            if value is None or value == "":
                continue
            cell = sheet.cell(number, column, value)
            if isinstance(value, str):
                cell.data_type = "s"
                # Keeps it text when someone edits the cell.
                cell.quotePrefix = value.startswith(_FORMULA_STARTS)
            if number == 1:
                cell.font = Font(name="Calibri", size=11, bold=True)
            widths[column] = max(widths.get(column, 0), len(str(value)))
    for column, width in widths.items():
        sheet.column_dimensions[get_column_letter(column)].width = min(width + 3, _WIDEST_COLUMN)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _storable(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return _ILLEGAL.sub("", cell)
    return cell if cell is None or math.isfinite(cell) else str(cell)


def _defused(cell: Cell) -> Cell:
    """Some programs trim a cell before they look for a formula."""
    if isinstance(cell, str) and any(
        start.startswith(_FORMULA_STARTS) for start in (cell, cell.lstrip())
    ):
        return f"'{cell}"
    return cell


def _sheet_title(title: str) -> str:
    return _NOT_IN_TITLES.sub(" ", _ILLEGAL.sub("", title))[:_LONGEST_TITLE].strip() or "Sheet"
