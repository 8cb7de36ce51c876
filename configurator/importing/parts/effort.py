"""Refuses a parts list that would take long to read, before or while it is read."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from calculations.text import Text
from catalog.codes.mentions import LONGEST_TEXT
from catalog.codes.recognition import names_of, starts_a_code
from catalog.codes.spelling import upper_latin
from catalog.snapshot import Catalog
from catalog.spares.marks import marks_in
from configurator.importing.tables.rows import Sheet, UnreadableFile, on_row, refusal, too_much
from configurator.serving.work import worked_s

# What any cell may hold, and how many more all the cells together.
_CODES_IN_A_CELL, _MOST_FURTHER_CODES = 3, 10_000
_NAMES_IN_A_CELL, _MOST_FURTHER_NAMES = 12, 50_000
_MOST_WORK_S = 12
_SHORTEST_CROWDED = 16
# Letters and then a figure: each is looked up, and compared with what it may be a slip of.
_NAME = re.compile(r"(?:(?<![A-Z0-9/])|(?<=[0-9]X))([A-Z]{1,6}+)([- .]{0,3}+)([0-9]{1,9})")


def too_many_codes(row: int) -> UnreadableFile:
    message = Text(
        "By here the file names too many codes. Give one code in each row, "
        "and split a long list into several."
    )
    return refusal("file-too-large", on_row(row, message))


def check_crowding(catalog: Catalog, sheets: Iterable[Sheet]) -> None:
    """Counting a cell's codes is some twenty times as fast as reading them."""
    names, further_codes, further_names = names_of(catalog), 0, 0
    for row, text in _long_cells(sheets):
        found = _NAME.findall(upper_latin(text))
        if len(found) <= _CODES_IN_A_CELL:
            continue
        codes = sum(starts_a_code(names, stem, gap, digits, "") for stem, gap, digits in found)
        codes += sum(1 for _ in marks_in(catalog, text))
        further_codes += max(0, codes - _CODES_IN_A_CELL)
        further_names += max(0, len(found) - _NAMES_IN_A_CELL)
        if further_codes > _MOST_FURTHER_CODES:
            raise too_many_codes(row)
        if further_names > _MOST_FURTHER_NAMES:
            raise too_much()


def _long_cells(sheets: Iterable[Sheet]) -> Iterator[tuple[int, str]]:
    for sheet in sheets:
        for row in sheet.rows:
            for cell in row.cells:
                if isinstance(cell, str) and len(cell) >= _SHORTEST_CROWDED:
                    yield row.number, cell[:LONGEST_TEXT]


@dataclass(frozen=True, slots=True)
class Deadline:
    """In processor time. For a file that keeps each limit, but comes near to many at once."""

    started_s: float = field(default_factory=worked_s)

    def check(self) -> None:
        if worked_s() - self.started_s > _MOST_WORK_S:
            message = Text(
                "The list takes too long to read. Copy the columns that matter into a new file, "
                "or split it into several."
            )
            raise refusal("file-too-large", message)
