"""What a list's columns are called, and a table whose columns are known."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calculations.text import Text
from configurator.importing.tables.numbers import BadCell
from configurator.importing.tables.rows import (
    MOST_ROWS,
    Row,
    Value,
    shown,
    too_many_rows,
)
from configurator.importing.tables.words import fold, key

SAMPLE_ROWS = 20
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_LONGEST_HEADING = 80


@dataclass(frozen=True, slots=True)
class Column:
    """`names` are its headings, and so is any heading with one of `words` and none of `unless`.

    `pattern` counts as `words` do, and `fallbacks` only where no column has a better heading.
    """

    names: frozenset[str] = frozenset()
    fallbacks: frozenset[str] = frozenset()
    words: frozenset[str] = frozenset()
    unless: frozenset[str] = frozenset()
    pattern: re.Pattern[str] | None = None

    def rank(self, name: str, words: set[str], folded: str = "") -> int:
        is_worded = words & self.words or (self.pattern and self.pattern.search(folded))
        if name in self.names or (is_worded and not words & self.unless):
            return 2
        return int(name in self.fallbacks)


@dataclass(frozen=True, slots=True)
class Layout:
    """A heading needs the `code` and the `figure` column."""

    columns: Mapping[str, Column]
    code: str
    figure: str

    def candidates(self, row: Row) -> dict[str, dict[int, int]]:
        """For each field, the rank of every column that may hold it."""
        found: dict[str, dict[int, int]] = {}
        for index, cell in enumerate(row.cells):
            if isinstance(cell, str) and 0 < len(cell) <= _LONGEST_HEADING:
                role, rank = self._best_role(cell)
                if rank:
                    found.setdefault(role, {})[index] = rank
        return found

    def _best_role(self, cell: str) -> tuple[str, int]:
        heading = _ASIDE.sub(" ", cell)
        spellings = key(heading), set(map(key, re.split(r"[\s_/,]+", heading))), fold(heading)
        ranks = [(role, column.rank(*spellings)) for role, column in self.columns.items()]
        return max(ranks, key=lambda each: each[1])

    def merit(self, row: Row) -> int:
        found = self.candidates(row)
        return len(found) if self.code in found and self.figure in found else 0


@dataclass(frozen=True, slots=True)
class Table:
    columns: Mapping[str, int]
    rows: list[Row]
    heading: Row | None = None
    titles: Sequence[Row] = ()
    separator: str = ""
    encoding_guessed: bool = False

    def __post_init__(self) -> None:
        if len(self.rows) > MOST_ROWS:
            raise too_many_rows()

    def cell(self, row: Row, field: str) -> Value:
        return row.at(self.columns.get(field))

    def check_unsplit(self, row: Row, field: str) -> None:
        """Between commas, an unquoted `61,35` falls into two cells."""
        column = self.columns.get(field)
        if self.separator != "," or column is None:
            return
        first, second = str(row.at(column)), str(row.at(column + 1))
        named = self.heading and self.heading.at(column + 1)
        fits = self.heading and len(row.cells) <= len(self.heading.cells)
        if first[-1:].isdigit() and second[:1].isdigit() and not (named and fits):
            raise split_number(first, second)


def split_number(first: str, second: str) -> BadCell:
    message = Text(
        "“{value}” may be one number or two cells, as commas also separate the columns. "
        "Put the number in quotation marks, or save the file as XLSX.",
        value=shown(f"{first},{second}"),
    )
    return BadCell("number-ambiguous", message)
