"""From a file's bytes to its text."""

import re

from calculations.text import Text
from configurator.importing.tables.rows import (
    MOST_BYTES,
    UnreadableFile,
    not_a_table,
    on_row,
    refusal,
)

_UNICODE = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
_CODE_PAGES = ("cp1252", "cp1251", "cp866", "koi8-r", "cp850", "mac-roman")
# A list of codes has few words to tell a code page by. Wrong guesses come with up to 0.08.
_SURE = 0.12
# Some programs give a web page the name of a spreadsheet.
_OTHER_FORMAT = re.compile(
    r"\W{0,9}?(?:%PDF|<(?:\?xml|!doctype|html|table|meta)|\{\\rtf)", re.IGNORECASE
)
# Control characters, and a line end of UTF-16 with its two bytes swapped.
_DAMAGE = re.compile("[\x00-\x08\x0e-\x19\u0a00]")


def decode(content: bytes) -> tuple[str, bool]:
    """The text, and whether its encoding is only a guess among the old code pages."""
    # It takes 25 MB, which a worker that is sent no text file can do without.
    import chardet  # noqa: PLC0415

    found = chardet.detect(
        content.rstrip(b"\x1a"),  # DOS ends a file with it.
        include_encodings=_UNICODE + _CODE_PAGES,
        max_bytes=MOST_BYTES,
        compat_names=False,
    )
    encoding = found["encoding"]
    try:
        text = content.decode(encoding or "ascii").rstrip("\x00\x1a")
    except UnicodeDecodeError as fault:
        row = content[: fault.start].count(b"\n") + 1
        raise (_damaged(row) if encoding else not_a_table()) from fault
    if _OTHER_FORMAT.match(text):
        raise not_a_table()
    if damage := _DAMAGE.search(text):
        raise _damaged(text.count("\n", 0, damage.start()) + 1)
    return text, encoding in _CODE_PAGES and found["confidence"] < _SURE


def _damaged(row: int) -> UnreadableFile:
    message = Text("A character is damaged. Type it again, and save the file as XLSX or CSV UTF-8.")
    return refusal("file-encoding", on_row(row, message))
