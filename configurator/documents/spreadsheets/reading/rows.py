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
    """`number` is the one that a spreadsheet shows; `formats` are the cells' number formats."""

    number: int
    cells: tuple[Value, ...]
    hidden: bool = False
    formats: Mapping[int, str] = field(default_factory=dict)

    def at(self, column: int | None) -> Value:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class Sheet:
    """Empty rows are left out."""

    name: str
    rows: list[Row]
    separator: str = ""
    encoding_guessed: bool = False


def refusal(rule: str, message: Text) -> UnreadableFile:
    return UnreadableFile([error(rule, "file", message)])


def too_many_rows() -> UnreadableFile:
    message = Text("The file has more than {most} rows. Split it into several.", most=MOST_ROWS)
    return refusal("file-too-many-rows", message)


def on_row(number: int, fault: Text) -> Text:
    return Text("Row {row}: {fault}", row=str(number), fault=fault)


def shown(value: Value) -> str:
    """Short enough to quote in a message."""
    text = " ".join(str(value).split())
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"
