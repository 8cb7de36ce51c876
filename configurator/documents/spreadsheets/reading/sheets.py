"""The one entry for a file or pasted text that should hold a table."""

from collections.abc import Callable

from calculations.text import Text
from configurator.documents.spreadsheets.reading.encodings import decodings
from configurator.documents.spreadsheets.reading.rows import (
    MOST_BYTES,
    MOST_MB,
    MOST_ROWS,
    Row,
    Sheet,
    UnreadableFile,
    refusal,
)
from configurator.documents.spreadsheets.reading.text import text_sheet
from configurator.documents.spreadsheets.reading.workbooks.sandbox import (
    is_workbook,
    workbook_sheets,
)

__all__ = ["MOST_BYTES", "MOST_ROWS", "UnreadableFile", "read_sheets"]


def read_sheets(content: bytes | str, merit: Callable[[Row], int]) -> list[Sheet]:
    """The sheets that hold anything. `merit` says how much a row looks like the heading."""
    if len(content) > MOST_BYTES:
        message = Text("The file is larger than {most} MB. Split it into several.", most=MOST_MB)
        raise refusal("file-too-large", message)
    if isinstance(content, str):
        sheets = [text_sheet([content], merit)]
    elif is_workbook(content):
        sheets = workbook_sheets(content)
    else:
        sheets = [text_sheet(decodings(content), merit)]
    if filled := [sheet for sheet in sheets if sheet.rows]:
        return filled
    raise refusal("file-empty", Text("The file is empty. Choose one that holds the list."))
