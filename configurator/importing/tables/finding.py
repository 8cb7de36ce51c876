"""Finding the table in a file: its sheet, its heading and its rows."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from calculations.text import Text
from configurator.importing.tables.choices import IGNORE, NO_CHOICES, Choices
from configurator.importing.tables.columns import Reading
from configurator.importing.tables.rows import (
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_TITLE_ROWS,
    Row,
    Sheet,
    Value,
    shown,
    too_many_rows,
)
from configurator.importing.tables.table import Layout
from configurator.importing.tables.words import TOTAL, key

IsCode = Callable[[str], bool]
_FIGURE = re.compile(r"[0-9][0-9\s.,']*")


def find_reading(
    sheets: Sequence[Sheet], layout: Layout, is_code: IsCode, choices: Choices = NO_CHOICES
) -> Reading:
    """Only the chosen columns have their roles yet."""
    lists = _lists(sheets, layout, is_code)
    named = [sheet for sheet in sheets if sheet.name.casefold() == choices.sheet.casefold()]
    sheet = (named or lists)[0]
    at = _heading_at(sheet, layout, is_code)
    reading = Reading([each.name for each in sheets], sheet, sheet.rows)
    if at is not None:
        titles, heading, below = sheet.rows[:at], sheet.rows[at], sheet.rows[at + 1 :]
        if not below:  # SolidWorks can put the heading under its table.
            titles, below = [], [row for row in titles if len(row.cells) > 1]
        if below and _states_units(below[0], heading, layout):
            titles.append(below.pop(0))
        heading, below = _as_one_table(heading, below, layout)
        rows = [row for row in below if not _is_total(row, is_code)]
        if sheet.encoding_guessed and _knows_beyond_ascii(heading, layout):
            sheet = replace(sheet, encoding_guessed=False)
        reading = replace(reading, sheet=sheet, rows=rows, heading=heading, titles=titles)
    if len(reading.rows) > MOST_ROWS:
        raise too_many_rows()
    if not named and (choices.sheet or len(lists) > 1):
        reading.ask(
            "sheet-ambiguous", which_sheet(sheets if choices.sheet else lists), field="sheet"
        )
    for role, column in choices.columns:
        reading.choose(role, column, [*layout.columns, IGNORE])
    return reading


def which_sheet(sheets: Sequence[Sheet]) -> Text:
    names = [f"“{shown(sheet.name)}”" for sheet in sheets[:8]]
    return Text("Which sheet is meant: {names}? Choose one.", names=names)


def _knows_beyond_ascii(heading: Row, layout: Layout) -> bool:
    """A heading such as `Артикул` or `Stück` is known only if it was read rightly."""
    plain = tuple(str(cell).encode("ascii", "replace").decode() for cell in heading.cells)
    return layout.merit(heading) > len(layout.candidates(Row(0, plain)))


def _has_code(row: Row, is_code: IsCode) -> bool:
    return any(isinstance(cell, str) and cell and is_code(cell) for cell in row.cells)


def _lists(sheets: Sequence[Sheet], layout: Layout, is_code: IsCode) -> Sequence[Sheet]:
    """The sheets that could be meant."""
    if len(sheets) == 1:
        return sheets
    coded = [
        sheet
        for sheet in sheets
        if any(
            sum(c != "" for c in row.cells) > 1 and _has_code(row, is_code) for row in sheet.rows
        )
    ]
    headed = (s for s in sheets if any(map(layout.merit, s.rows[:-1][:MOST_TITLE_ROWS])))
    return coded or [next(headed, sheets[0])]


def _heading_at(sheet: Sheet, layout: Layout, is_code: IsCode) -> int | None:
    """Failing a known heading, the last row of mere words above the first code."""
    rows = sheet.rows[:MOST_TITLE_ROWS]
    if known := [index for index, row in enumerate(rows) if layout.merit(row)]:
        return known[0]
    first = next((at for at, row in enumerate(rows) if _has_code(row, is_code)), None)
    width = len(rows[first or 0].cells)
    wordy = [
        (len(layout.candidates(row)), index)
        for index, row in enumerate(rows[: 1 if first is None else first])
        if len(row.cells) >= width > 1 and _is_wordy(row)
    ]
    if not wordy:
        return None
    count, index = max(wordy, key=lambda each: (each[0], -each[1]))
    return index if count or sheet.separator != "," or (index, first) == (0, 1) else None


def _is_wordy(row: Row) -> bool:
    cells = [cell for cell in row.cells if cell != ""]
    return len(cells) > 1 and all(
        isinstance(cell, str) and len(cell.split()) < 5 and not _FIGURE.fullmatch(cell)
        for cell in cells
    )


def _states_units(row: Row, heading: Row, layout: Layout) -> bool:
    """A second heading, such as `(pcs)` under the quantity."""
    wordy = all(isinstance(cell, str) and not re.search("[0-9]", cell) for cell in row.cells)
    return wordy and not any(row.at(at) for at in layout.candidates(heading).get(layout.code, ()))


def _as_one_table(heading: Row, rows: list[Row], layout: Layout) -> tuple[Row, list[Row]]:
    """A later heading may have its columns in another order, and further ones."""
    names, places, kept = list(heading.cells), None, []
    for row in rows:
        if row.cells == heading.cells:
            places = None
        elif _may_head(row) and layout.merit(row):
            places = _places(row, names, layout)
        else:
            kept.append(_moved(row, places) if places else row)
    return replace(heading, cells=tuple(names)), kept


def _may_head(row: Row) -> bool:
    """Spares most rows the cost of `merit`."""
    return _is_wordy(row) and not any(re.search("[0-9]{2}(?![0-9+])", str(c)) for c in row.cells)


def _places(later: Row, names: list[Value], layout: Layout) -> dict[int, int]:
    first, own = layout.candidates(Row(0, tuple(names))), layout.candidates(later)
    known = [key(str(name)) for name in names]
    places = {at: known.index(k) for at, c in enumerate(later.cells) if (k := key(str(c))) in known}
    for role, columns in own.items():
        free = [at for at in first.get(role, ()) if at not in places.values()]
        if role != layout.figure or len(columns) == 1 == len(free):
            places |= zip((at for at in columns if at not in places), free, strict=False)
    for at, cell in enumerate(later.cells):
        is_taken = any(other < at and to == places.get(at) for other, to in places.items())
        if (at not in places or is_taken) and len(names) < MOST_COLUMNS:
            places[at] = len(names)
            names.append(cell)
    return places


def _moved(row: Row, places: dict[int, int]) -> Row:
    cells = {to: row.at(at) for at, to in places.items()}
    return replace(
        row,
        cells=tuple(cells.get(at, "") for at in range(max(cells) + 1)),
        formats={places[at]: each for at, each in row.formats.items() if at in places},
        indents={places[at]: each for at, each in row.indents.items() if at in places},
        struck={places[at]: each for at, each in row.struck.items() if at in places},
    )


def _is_total(row: Row, is_code: IsCode) -> bool:
    label = next((cell for cell in row.cells if cell != ""), "")
    return isinstance(label, str) and key(label) in TOTAL and not _has_code(row, is_code)
