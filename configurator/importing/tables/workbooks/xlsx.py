"""XLSX files."""

import io
from collections.abc import Iterator

from python_calamine import CalamineSheet, CalamineWorkbook

from configurator.importing.tables.rows import Row, Sheet
from configurator.importing.tables.workbooks.cells import row_of
from configurator.importing.tables.workbooks.survey import Survey, survey


def sheets_of(content: bytes) -> list[Sheet]:
    surveys = survey(content)
    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
        return [
            Sheet(name, list(_rows(book.get_sheet_by_name(name), found)))
            for name, found in surveys.items()
            if found.filled_rows
        ]


def _rows(sheet: CalamineSheet, found: Survey) -> Iterator[Row]:
    stored = sheet.to_python(skip_empty_area=False)
    rows: dict[int, list[object]] = {n: [] for n in sorted(found.filled_rows)}
    for number, values in rows.items():
        values.extend(stored[number - 1] if number <= len(stored) else [])
        values.extend([""] * (found.width - len(values)))
    for (number, column), unusable in found.unusable.items():
        rows[number][column - 1] = unusable
    for number, values in rows.items():
        looks, outline = found.looks.get(number, {}), found.outlines.get(number, 0)
        if row := row_of(number, values, looks, number in found.hidden_rows, outline):
            yield row
