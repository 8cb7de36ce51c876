"""CSV files, Markdown tables, and text pasted from a spreadsheet or a mail."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from calculations.text import Text
from configurator.importing.tables.rows import (
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_TITLE_ROWS,
    Budget,
    Row,
    Sheet,
    UnreadableFile,
    on_row,
    refusal,
    too_many_rows,
)

_SEPARATORS = "\t;,|"
_START = 20_000
_MOST_LINES = 10 * MOST_ROWS  # Blank ones too, unless they end the file.
_BARS = re.compile(r"^ *\|.*\|", re.MULTILINE)
_RULE = re.compile(r"[-:=+|_ ]{3,}|```.*")
_LINK = re.compile(r"!?\[([^\[\]]{0,300})\]\([^() ]{0,900}\)")
_MARKUP = re.compile(r"\*\*|`|</?(?:b|code)>")
_STRUCK = re.compile(r"~~([^~]+)~~")
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[;,\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]"
)
# How programs keep a cell as text: ="0012", or an apostrophe in front.
_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'([^']*)'?""")


def tidy(cell: str) -> str:
    cell = (cell if cell.isprintable() else _INVISIBLE.sub("", cell)).strip()
    cell = unicodedata.normalize("NFC", cell)  # macOS may store an accent apart from its letter.
    if cell.startswith(("=", "'")) and (kept := _KEPT_AS_TEXT.fullmatch(cell)):
        return (kept[1] or kept[2] or "").strip()
    return cell


def indent_of(cell: str) -> int:
    return len(cell[:200].expandtabs(2)) - len(cell[:200].expandtabs(2).lstrip())


def sheet_of(
    text: str,
    merit: Callable[[Row], int],
    encoding_guessed: bool = False,
    most_rows: int = MOST_ROWS,
) -> Sheet:
    """Read with the separator under which some row has most merit as a heading."""
    text = text.lstrip("\ufeff")
    if declared := _DECLARED.match(text):
        text, separator = text[declared.end() :], declared[1]
    else:
        marks = ("|" if _BARS.search(text[:_START]) else "") + _SEPARATORS
        found = [mark for mark in marks if mark in text[:_START]]
        separator = max([*found, "\t"], key=lambda mark: _best_merit(text, mark, merit))
    text = text.rstrip(f" \r\n{separator}")
    if max(text.count("\n"), text.count("\r")) > max(_MOST_LINES, most_rows + MOST_TITLE_ROWS):
        raise too_many_rows(most_rows)
    Budget().spend_rows(0, text.count(separator))
    rows = list(islice(_rows(text, separator), most_rows + MOST_TITLE_ROWS + 1))
    if len(rows) > most_rows + MOST_TITLE_ROWS:
        raise too_many_rows(most_rows)
    if '"' in text and any("\n" in str(c) or "\r" in str(c) for row in rows for c in row.cells):
        _check_quotes(text, separator)
    return Sheet("", rows, separator, encoding_guessed, text)


def lines_of(text: str) -> list[Row]:
    """Each line as one cell."""
    lines = enumerate(re.split(r"\r\n|\r|\n", text), 1)
    rows = (_row(number, [line], [line]) for number, line in lines if line.strip())
    return [row for row in rows if row]


def _best_merit(text: str, separator: str, merit: Callable[[Row], int]) -> int:
    return max(map(merit, islice(_rows(text[:_START], separator), MOST_TITLE_ROWS)), default=0)


def _records(
    text: str, separator: str, strict: bool = False, trim: bool = True
) -> Iterator[tuple[int, list[str]]]:
    file, number = io.StringIO(text, newline=""), 0
    try:
        reader = csv.reader(file, delimiter=separator, skipinitialspace=trim, strict=strict)
        for number, cells in enumerate(reader, 1):
            if any(cells):
                yield number, cells
    except csv.Error as fault:
        message = Text("A quotation mark is not closed, or a cell is far too long. Correct it.")
        raise refusal("file-malformed", on_row(number + 1, message)) from fault


def _rows(text: str, separator: str) -> Iterator[Row]:
    # A quotation mark after a space counts only if spaces are trimmed, and that loses the indents.
    as_typed: dict[int, list[str]] = {}
    if "  " in text:
        with suppress(UnreadableFile):
            as_typed = dict(islice(_records(text, separator, trim=False), 2 * MOST_ROWS))
    budget = Budget()
    for number, record in _records(text, separator):
        typed = as_typed.get(number, record)
        cells = record[:MOST_COLUMNS]
        budget.spend(len(cells) - cells.count(""))
        if separator == "|":
            cells = [_MARKUP.sub("", _LINK.sub(r"\1", cell)) for cell in cells]
        if row := _row(number, cells, typed if len(typed) == len(record) else record):
            yield row


def _row(number: int, record: list[str], typed: list[str]) -> Row | None:
    cells, struck = [tidy(cell) if cell else "" for cell in record], {}
    joined = "".join(cells)
    # Text copied from a chat comes between two lines of backticks.
    if not joined or _RULE.fullmatch(joined):
        return None
    for at, cell in enumerate(cells if "~~" in joined else ()):
        if length := sum(map(len, _STRUCK.findall(cell))):
            cells[at] = _STRUCK.sub(r"\1", cell)
            struck[at] = length / len(cells[at])
    pairs = enumerate(typed[:MOST_COLUMNS])
    indents = {at: indent_of(cell) for at, cell in pairs if cell[:1].isspace()}
    return Row(number, tuple(cells), indents=indents, struck=struck)


def _check_quotes(text: str, separator: str) -> None:
    """An unclosed quotation mark would swallow the rows after it."""
    for _ in _records(text, separator, strict=True):
        pass
