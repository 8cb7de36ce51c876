"""CSV files, and text pasted from a spreadsheet."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from calculations.text import Text
from configurator.documents.spreadsheets.reading.rows import (
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_TITLE_ROWS,
    Row,
    Sheet,
    on_row,
    refusal,
    too_many_rows,
)

_SEPARATORS = "\t;,|"
_START = 20_000
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[;,\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]"
)
# How programs keep a cell as text: ="0012", or an apostrophe in front.
_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'([^']*)'?""")


def tidy(cell: str) -> str:
    cell = (cell if cell.isprintable() else _INVISIBLE.sub("", cell)).strip()
    if cell.startswith(("=", "'")) and (kept := _KEPT_AS_TEXT.fullmatch(cell)):
        return (kept[1] or kept[2] or "").strip()
    return cell


def text_sheet(texts: Sequence[str], merit: Callable[[Row], int]) -> Sheet:
    """Read with the decoding and separator under which some row has most merit as a heading."""
    options = []
    for decoded in texts:
        text = decoded.lstrip("\ufeff")
        if declared := _DECLARED.match(text):
            options.append((text[declared.end() :], declared[1]))
        else:
            options += [(text, mark) for mark in _SEPARATORS if mark in text[:_START]]
            options.append((text, "\t"))
    text, separator = max(options, key=lambda option: _best_merit(option[0], option[1], merit))
    rows = list(islice(_rows(text, separator), MOST_ROWS + MOST_TITLE_ROWS + 1))
    if len(rows) > MOST_ROWS + MOST_TITLE_ROWS:
        raise too_many_rows()
    if any("\n" in str(cell) or "\r" in str(cell) for row in rows for cell in row.cells):
        _check_quotes(text, separator)
    return Sheet("", rows, separator, encoding_guessed=len(texts) > 1)


def _best_merit(text: str, separator: str, merit: Callable[[Row], int]) -> int:
    return max(map(merit, islice(_rows(text[:_START], separator), MOST_TITLE_ROWS)), default=0)


def _records(text: str, separator: str, strict: bool = False) -> Iterator[tuple[int, list[str]]]:
    file, number = io.StringIO(text, newline=""), 0
    try:
        reader = csv.reader(file, delimiter=separator, skipinitialspace=True, strict=strict)
        for number, cells in enumerate(reader, 1):
            if any(cells):
                yield number, cells
    except csv.Error as fault:
        message = Text("A quotation mark is not closed, or a cell is far too long. Correct it.")
        raise refusal("file-malformed", on_row(number + 1, message)) from fault


def _rows(text: str, separator: str) -> Iterator[Row]:
    for number, record in _records(text, separator):
        cells = tuple(map(tidy, record[:MOST_COLUMNS]))
        # Text copied from a chat comes between two lines of backticks.
        if any(cells) and not (len(cells) == 1 and cells[0].startswith("```")):
            yield Row(number, cells)


def _check_quotes(text: str, separator: str) -> None:
    """An unclosed quotation mark would swallow the rows after it."""
    for _ in _records(text, separator, strict=True):
        pass
