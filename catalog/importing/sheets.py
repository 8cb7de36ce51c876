"""CSV as spreadsheets save it."""

import codecs
import csv
import io
import re
import unicodedata

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\u00ad\x1a"))
_DELIMITERS = ",;\t"


class SheetError(Exception):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


def read_sheet(data: bytes) -> tuple[str, list[tuple[int, list[str]]]]:
    """The delimiter, and the rows that are not blank, each with the line it starts on."""
    # Excel's "sep=;" hint is blanked rather than dropped, which keeps the line numbers.
    text = re.sub(r"\Asep=.(?=[\r\n])", "", _decode(data).translate(_INVISIBLE))
    header = next((line for line in text.splitlines() if line.strip()), "")
    delimiter = max(_DELIMITERS, key=header.count)
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    rows, line = [], 1
    try:
        for cells in reader:
            rows.append((line, [_tidy(cell) for cell in cells]))
            line = reader.line_num + 1
    except csv.Error as error:
        raise SheetError(
            line,
            "A quoted cell is not closed properly. End it with a quote, and double any inside.",
        ) from error
    return delimiter, [(line, cells) for line, cells in rows if any(cells)]


def _decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8")
    remedy = "The file is not UTF-8 text. Save it as 'CSV UTF-8'."
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise SheetError(data.count(b"\n", 0, error.start) + 1, remedy) from error
    if damaged := re.search(r"[\x00-\x08\x0e-\x19\x1b\ufffd]", text):
        raise SheetError(text.count("\n", 0, damaged.start()) + 1, remedy)
    return text


def _tidy(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFC", cell).split())
