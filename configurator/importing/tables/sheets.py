"""The one entry for a file or pasted text that should hold a table."""

from collections.abc import Callable

from calculations.text import Text
from configurator.importing.tables.decoding import decode
from configurator.importing.tables.rows import (
    MOST_BYTES,
    MOST_MB,
    MOST_ROWS,
    Row,
    Sheet,
    UnreadableFile,
    refusal,
)
from configurator.importing.tables.text import sheet_of
from configurator.importing.tables.workbooks.sandbox import (
    is_workbook,
    workbook_sheets,
)
from configurator.serving.work import counting_subprocess

__all__ = ["MOST_BYTES", "MOST_ROWS", "UnreadableFile", "read_sheets"]


def read_sheets(
    content: bytes | str, merit: Callable[[Row], int], most_text_rows: int = MOST_ROWS
) -> list[Sheet]:
    """The sheets that hold anything. `merit` says how much a row looks like the heading."""
    if len(content) > MOST_BYTES:
        message = Text("The file is larger than {most} MB. Split it into several.", most=MOST_MB)
        raise refusal("file-too-large", message)
    if isinstance(content, str):
        sheets = [sheet_of(content, merit, most_rows=most_text_rows)]
    elif is_workbook(content):
        with counting_subprocess():
            sheets = workbook_sheets(content)
    else:
        text, is_guessed = decode(content)
        sheets = [sheet_of(text, merit, is_guessed, most_text_rows)]
    if filled := [sheet for sheet in sheets if sheet.rows]:
        return filled
    raise refusal("file-empty", Text("The file is empty. Choose one that holds the list."))
