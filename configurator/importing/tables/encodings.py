"""From bytes to the texts that they may be."""

import codecs
import re
from contextlib import suppress
from itertools import islice

from calculations.text import Text
from configurator.importing.tables.rows import (
    UnreadableFile,
    not_a_table,
    on_row,
    refusal,
)

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CODE_PAGES = ("cp1252", "cp1251", "iso8859-15", "mac-roman", "cp850", "cp866", "koi8-r")
_UNUSUAL_LINE = re.compile(rb"(?<![^\r\n])[^\r\n\x80-\xff]*+[\x80-\xff][^\r\n]*")
_SAMPLE = 20_000
_CONVINCING = 0.8
_UTF8_TEXT = re.compile("[\xa0-\xffА-я–—€№]")
# A short list is too little for statistics, so a code page is judged by what such lists hold.
_LIKELY = re.compile(
    r"(?<![A-Za-z])[А-ЯЁ]?[а-яё]{2,}(?![A-Za-zА-Я])"
    r"|(?<=[A-Za-z])[àâäçèéêëìîïñòôöùûüß]|[àçèéêÉ](?=[a-z])|\b[àè]\b"
    r"|(?<![^\W\d_])[€£](?![^\W\d_])|[№°×–—’«»\xa0]"
    r"|(?<=[0-9A-Z/-])[АВСЕНКМОРТХ]|[АВСЕНКМОРТХ](?=[0-9A-Z/-])"
)
# Some programs give a web page the name of a spreadsheet.
_OTHER_FORMAT = re.compile(
    r"\W{0,9}?(?:%PDF|<(?:\?xml|!doctype|html|table|meta)|\{\\rtf)", re.IGNORECASE
)
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")


def decodings(content: bytes) -> list[str]:
    """Likeliest first. Only a file in an old code page has several."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    try:
        texts = [content.decode(marked or _unmarked_unicode(content))]
    except UnicodeDecodeError as fault:
        if marked == "utf-8" or (not marked and _mostly_utf8(content)):
            raise _bad_character(content[: fault.start].count(b"\n") + 1) from fault
        texts = [] if marked else _in_code_pages(content)
    texts = [text.rstrip("\x00\x1a") for text in texts]
    if not texts or _OTHER_FORMAT.match(texts[0]) or len(_BINARY.findall(texts[0][:_SAMPLE])) > 3:
        raise not_a_table()
    if control := _BINARY.search(texts[0]):
        raise _bad_character(texts[0].count("\n", 0, control.start()) + 1)
    return texts


def is_garbled(text: str) -> bool:
    """Whether text from an old code page looks as if that was not its code page."""
    return not text.isascii() and _likelihood(text) < _CONVINCING


def _bad_character(row: int) -> UnreadableFile:
    message = Text("A character is damaged. Type it again, and save the file as XLSX or CSV UTF-8.")
    return refusal("file-encoding", on_row(row, message))


def _mostly_utf8(content: bytes) -> bool:
    text = content.decode("utf-8", "replace")
    return len(_UTF8_TEXT.findall(text)) > text.count("\ufffd")


def _unmarked_unicode(content: bytes) -> str:
    start = content[:200]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) * 10 <= len(start):
        return "utf-8"
    return "utf-16-be" if even > odd else "utf-16-le"


def _in_code_pages(content: bytes) -> list[str]:
    sample = b"\n".join(islice((m[0] for m in _UNUSUAL_LINE.finditer(content)), 2000))[:_SAMPLE]
    # Its tables take 2 MB, and few files need them.
    from charset_normalizer import from_bytes  # noqa: PLC0415
    from charset_normalizer.utils import is_multi_byte_encoding  # noqa: PLC0415

    guess = from_bytes(sample).best()
    names = dict.fromkeys([*_CODE_PAGES, *([guess.encoding] if guess else [])])
    scores = {name: _likelihood(sample.decode(name, "replace")) for name in names}
    if guess and is_multi_byte_encoding(guess.encoding):
        scores[guess.encoding] = _CONVINCING
    texts = []
    for name in sorted(scores, key=lambda name: -scores[name]):
        with suppress(UnicodeDecodeError):
            texts.append(content.decode(name))
    return texts


def _likelihood(text: str) -> float:
    unusual = sum(not character.isascii() for character in text)
    return sum(map(len, _LIKELY.findall(text))) / (unusual or 1)
