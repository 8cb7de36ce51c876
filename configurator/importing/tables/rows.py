"""What every kind of file is read into, and the limits on it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from calculations.notices import Notice, error
from calculations.text import Text

MOST_MB = 5
MOST_BYTES = MOST_MB * 1024 * 1024
MOST_ROWS = 10_000
MOST_COLUMNS = 256
MOST_TITLE_ROWS = 50
# Over all the sheets of a file. The area counts empty cells too.
MOST_SHEETS = 50
MOST_CELLS = 250_000
MOST_AREA = 2_000_000
MOST_CHARACTERS = MOST_BYTES
_MOST_ROWS_IN_ALL = 3 * MOST_ROWS
_LONGEST_SHOWN = 60


class UnreadableFile(Exception):
    """The whole file is refused."""

    def __init__(self, notices: Iterable[Notice]) -> None:
        super().__init__()
        self.notices = list(notices)


@dataclass(frozen=True, slots=True)
class Unusable:
    """A workbook cell whose value is neither text nor a number. `what` says what it is."""

    shown: str
    rule: str
    what: Text

    def __str__(self) -> str:
        return self.shown


# A Decimal is a number that a workbook stored as one, so its decimal mark is not in doubt.
Value = str | Decimal | Unusable


@dataclass(frozen=True, slots=True)
class Row:
    """`number` is the one that a spreadsheet shows; `formats` are the cells' number formats.

    `indents` count spaces, `struck` is the share of a cell's text that is struck through, and
    `outline` is how deep the row is grouped.
    """

    number: int
    cells: tuple[Value, ...]
    hidden: bool = False
    formats: Mapping[int, str] = field(default_factory=dict)
    indents: Mapping[int, int] = field(default_factory=dict)
    struck: Mapping[int, float] = field(default_factory=dict)
    outline: int = 0

    def at(self, column: int | None) -> Value:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class Sheet:
    """Empty rows are left out. `text` is that of a text file, which may turn out to be prose."""

    name: str
    rows: list[Row]
    separator: str = ""
    encoding_guessed: bool = False
    text: str = ""


@dataclass(slots=True)
class Budget:
    """What a file has cost so far. Its size says little: one text can fill every cell."""

    cells: int = 0
    characters: int = 0
    rows: int = 0
    area: int = 0
    sheets: int = 0

    def spend(self, cells: int = 0, characters: int = 0) -> None:
        self.cells += cells
        self.characters += characters
        if self.cells > MOST_CELLS or self.characters > MOST_CHARACTERS:
            raise too_much()

    def spend_rows(self, rows: int, area: int) -> None:
        self.rows += rows
        self.area += area
        if self.rows > _MOST_ROWS_IN_ALL or self.area > MOST_AREA:
            raise too_much()

    def spend_sheets(self, count: int) -> None:
        self.sheets += count
        if self.sheets > MOST_SHEETS:
            message = Text("The workbook has too many sheets. Copy the table into a new file.")
            raise refusal("file-too-large", message)


def check_place(row: int, column: int, filled_rows: int, area: int) -> None:
    """For a cell, with what its sheet has come to."""
    if filled_rows > MOST_ROWS + MOST_TITLE_ROWS:
        raise too_many_rows()
    if min(row, column) < 1 or column > MOST_COLUMNS or area > MOST_AREA:
        message = Text(
            "A cell lies far outside the table, in row {row}, column {column}. "
            "Delete it, or copy the table into a new file.",
            row=str(row),
            column=str(column),
        )
        raise refusal("sheet-too-large", message)


def refusal(rule: str, message: Text) -> UnreadableFile:
    return UnreadableFile([error(rule, "file", message)])


def too_many_rows(most: int = MOST_ROWS) -> UnreadableFile:
    message = Text("The file has more than {most} rows. Split it into several.", most=most)
    return refusal("file-too-many-rows", message)


def too_much() -> UnreadableFile:
    message = Text(
        "The file has too many cells or too much text, counting all its sheets. "
        "Copy the columns that matter into a new file."
    )
    return refusal("file-too-large", message)


def not_a_table() -> UnreadableFile:
    message = Text(
        "This is not a CSV, XLSX, XLS or ODS file, or it is damaged or has a password. "
        "Open it in a spreadsheet program and save it as XLSX or CSV."
    )
    return refusal("file-unreadable", message)


def on_row(number: int, fault: Text) -> Text:
    return Text("Row {row}: {fault}", row=str(number), fault=fault)


def shown(value: Value) -> str:
    """Short enough to quote in a message."""
    text = " ".join(str(value).split())
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"
