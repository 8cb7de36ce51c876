"""Which row of an indented parts list belongs to which assembly."""

import re
from collections.abc import Sequence

from configurator.importing.tables.columns import Reading
from configurator.importing.tables.rows import Row, Value

UNKNOWN = -1
_NUMBERING = re.compile(r"[0-9]{1,5}(?:[.,][0-9]{1,5}){0,20}\.?")
_LEVEL = re.compile(r"[-.*_+> ]*(?:L|LEVEL ?)?([0-9]{1,2})[. ]*", re.IGNORECASE)
_LEAST_INDENT = 2

Place = tuple[int, str]  # How deep a row is and, if it is numbered, its first number.


def _numbers(cell: Value) -> list[str]:
    text = str(cell)
    return re.split("[.,]", text.rstrip(".")) if _NUMBERING.fullmatch(text) else []


def is_outline_numbering(cells: Sequence[Value]) -> bool:
    """1, 1.1, 1.2, 2. A spreadsheet may have turned some of them into dates."""
    if any(getattr(cell, "rule", "") == "cell-is-date" for cell in cells):
        return any(map(_numbers, cells))
    numbered = [tuple(numbers) for numbers in map(_numbers, cells) if numbers]
    known = set(numbered)
    return 2 * len(numbered) > len(cells) and any(each[:-1] in known for each in numbered)


def is_indented(reading: Reading) -> bool:
    """Its levels show only in how its rows are set in or grouped."""
    return not reading.having("level")


def parents_of(reading: Reading) -> list[int | None]:
    """For each row, the index of its assembly's row; UNKNOWN where its level cannot be read."""
    for column in reading.having("level"):
        if names_rows(reading, column):
            return _named_parents(reading, column)
    parents: list[int | None] = []
    above: list[tuple[int, Place]] = []
    for index, place in enumerate(_places(reading)):
        if place is None:
            parents.append(UNKNOWN)
            continue
        while above and (above[-1][1][0] >= place[0] or above[-1][1][1] != place[1]):
            above.pop()
        parents.append(above[-1][0] if above else None)
        above.append((index, place))
    return parents


def names_rows(reading: Reading, column: int) -> bool:
    """Its cells name each row's assembly, which has a row of its own."""
    codes = {cell for at in reading.having("code") for cell in reading.filled[at]}
    return not codes.isdisjoint(reading.filled[column])


def _named_parents(reading: Reading, column: int) -> list[int | None]:
    """An assembly that is listed twice, or only further down, leaves the total to a person."""
    code, places = reading.having("code")[0], dict[Value, list[int]]()
    for index, row in enumerate(reading.rows):
        places.setdefault(row.at(code), []).append(index)
    named = (places.get(row.at(column)) if row.at(column) != "" else None for row in reading.rows)
    return [
        None if not at else at[0] if len(at) == 1 and at[0] < index else UNKNOWN
        for index, at in enumerate(named)
    ]


def _places(reading: Reading) -> list[Place | None]:
    rows = reading.rows
    if reading.is_prose:
        return [(0, "")] * len(rows)
    for column in reading.having("level"):
        cells = [row.at(column) for row in rows]
        if is_outline_numbering(reading.filled[column]):
            return [(len(n), n[0]) if (n := _numbers(cell)) else None for cell in cells]
        levels = (_LEVEL.fullmatch(str(cell)) for cell in cells)
        return [(int(level[1]), "") if level else None for level in levels]
    if rows and not rows[0].outline and any(row.outline for row in rows):
        return [(row.outline, "") for row in rows]
    # A Markdown table pads its cells to line them up.
    columns = [] if reading.sheet.separator == "|" else reading.having("code")
    for column in (*columns, *(reading.having("description") if columns else ())):
        if len({_indent(row, column) for row in rows if row.at(column) != ""}) > 1:
            return [(_indent(row, column), "") for row in rows]
    return [(0, "")] * len(rows)


def _indent(row: Row, column: int) -> int:
    return row.indents.get(column, 0) // _LEAST_INDENT
