"""Finding the table in a file: its sheet, its heading and which column is which."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from calculations.text import Text
from configurator.documents.spreadsheets.reading.numbers import BadCell
from configurator.documents.spreadsheets.reading.rows import (
    MOST_ROWS,
    MOST_TITLE_ROWS,
    Row,
    Sheet,
    Value,
    on_row,
    refusal,
    shown,
    too_many_rows,
)
from configurator.documents.spreadsheets.reading.words import TOTAL, key

SAMPLE_ROWS = 20
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_LONGEST_HEADING = 80


@dataclass(frozen=True, slots=True)
class Column:
    """`names` are its headings, and so is any heading with one of `words` and none of `unless`.

    `fallbacks` count only where no column has a better heading.
    """

    names: frozenset[str] = frozenset()
    fallbacks: frozenset[str] = frozenset()
    words: frozenset[str] = frozenset()
    unless: frozenset[str] = frozenset()

    def rank(self, name: str, words: set[str]) -> int:
        if name in self.names or (words & self.words and not words & self.unless):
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
                heading = _ASIDE.sub(" ", cell)
                name, words = key(heading), set(map(key, re.split(r"[\s_/,]+", heading)))
                ranks = {field: column.rank(name, words) for field, column in self.columns.items()}
                field = max(ranks, key=ranks.__getitem__)
                if ranks[field]:
                    found.setdefault(field, {})[index] = ranks[field]
        return found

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


def find_table(
    sheets: Sequence[Sheet], layout: Layout, is_code: Callable[[str], bool]
) -> Table | None:
    """None if no sheet has a heading."""
    headed = [(sheet, at) for sheet in sheets if (at := _heading_at(sheet, layout)) is not None]
    if not headed:
        return None
    filled = [(sheet, at) for sheet, at in headed if sheet.rows[at + 1 :]] or headed[:1]
    sheet, at = filled[0]
    bare = [other for other in sheets if _heading_at(other, layout) is None]
    lists = [other for other in bare if _first_line(other.rows[:SAMPLE_ROWS], is_code)]
    only_sheet([sheet for sheet, _ in filled] + lists)
    titles, heading, below = sheet.rows[:at], sheet.rows[at], sheet.rows[at + 1 :]
    _check_titles(titles, is_code)
    candidates = layout.candidates(heading)
    candidates[layout.code] = _holding_codes(candidates[layout.code], below, is_code)
    columns = {field: _only_column(heading, field, ranks) for field, ranks in candidates.items()}
    code = columns[layout.code]
    if below and _states_units(below[0], code):
        titles.append(below.pop(0))
    rows = [row for row in below if row.cells != heading.cells and not _is_total(row, code)]
    return Table(columns, rows, heading, titles, sheet.separator, sheet.encoding_guessed)


def only_sheet(sheets: Sequence[Sheet]) -> Sheet:
    if len(sheets) > 1:
        message = Text(
            "Which sheet is meant: {names}? Delete or hide the others, or save that one as CSV.",
            names=[f"“{shown(sheet.name)}”" for sheet in sheets[:5]],
        )
        raise refusal("sheet-ambiguous", message)
    return sheets[0]


def _heading_at(sheet: Sheet, layout: Layout) -> int | None:
    rows = sheet.rows[:MOST_TITLE_ROWS]
    return next((index for index, row in enumerate(rows) if layout.merit(row)), None)


def _check_titles(titles: Sequence[Row], is_code: Callable[[str], bool]) -> None:
    """Sorting a sheet can move its heading down among the lines."""
    if row := _first_line(titles, is_code):
        message = Text("This line stands above the heading. Move the heading to the top.")
        raise refusal("heading-misplaced", on_row(row.number, message))


def _first_line(rows: Sequence[Row], is_code: Callable[[str], bool]) -> Row | None:
    """The first row with a code and a figure."""
    for row in rows:
        cells = [str(cell) for cell in row.cells if cell != ""]
        if any(cell[0].isdigit() for cell in cells if cell) and any(map(is_code, cells)):
            return row
    return None


def _holding_codes(
    ranks: dict[int, int], rows: Sequence[Row], is_code: Callable[[str], bool]
) -> dict[int, int]:
    if len(ranks) == 1:
        return ranks
    sample = rows[:SAMPLE_ROWS]
    holding = [column for column in ranks if any(is_code(str(row.at(column))) for row in sample)]
    # Our own export names the parts of a line beside its code: they are never what is ordered.
    best = [column for column, rank in ranks.items() if rank == max(ranks.values())]
    return {column: ranks[column] for column in best if column in holding} or ranks


def _only_column(heading: Row, field: str, ranks: Mapping[int, int]) -> int:
    best = [column for column, rank in ranks.items() if rank == max(ranks.values())]
    if len(best) > 1 and field != "note":
        message = Text(
            "Which column is meant: {names}? Keep one, and delete or rename the others.",
            names=[f"“{shown(heading.at(column))}”" for column in best[:5]],
        )
        raise refusal("column-ambiguous", on_row(heading.number, message))
    return best[0]


def _states_units(row: Row, code_column: int) -> bool:
    """A second heading, such as `(pcs)` under the quantity."""
    wordy = all(isinstance(cell, str) and not re.search("[0-9]", cell) for cell in row.cells)
    return wordy and row.at(code_column) == ""


def _is_total(row: Row, code_column: int) -> bool:
    label = row.at(code_column) or next(cell for cell in row.cells if cell != "")
    return key(str(label)) in TOTAL
