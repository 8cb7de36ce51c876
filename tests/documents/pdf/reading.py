"""Reading a PDF back."""

import re
from functools import cached_property
from io import BytesIO

from pypdf import PdfReader
from pypdf.generic import ContentStream
from pypdfium2 import PdfDocument

# As a string may spell them: escaped, raw, or in hexadecimal.
TWO_ZERO_BYTES = re.compile(rb"\\000\\000|\0\0|<[0-9A-Fa-f]*0000")


def squeezed(words):
    """Without spaces, since lines break anywhere."""
    return "".join(words.split())


def page_texts(content):
    """PDFium reads them many times as fast as pypdf."""
    with PdfDocument(content) as pages:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in pages]


class Pdf:
    def __init__(self, content):
        self.content, self.reader = content, PdfReader(BytesIO(content))

    @cached_property
    def _texts(self):
        return [squeezed(text) for text in page_texts(self.content)]

    def text(self, pages=slice(None)):
        return "".join(self._texts[pages])

    def lacks(self, *phrases, pages=slice(None)):
        text = self.text(pages)
        return [phrase for phrase in phrases if squeezed(phrase) not in text]

    def first_page_lacks(self, *phrases):
        return self.lacks(*phrases, pages=slice(1))

    @property
    def link(self):
        notes = (note for page in self.reader.pages for note in page.get("/Annots", ()))
        (url,) = {note.get_object()["/A"]["/URI"] for note in notes if "/A" in note.get_object()}
        return url

    @property
    def missing_glyphs(self):
        """Glyphs have two bytes each, and glyph 0 is a font's empty box."""
        drawn = b"\n".join(page.get_contents().get_data() for page in self.reader.pages)
        suspects = ContentStream(None, self.reader)  # Parsing all the lines would take seconds.
        suspects.set_data(b"\n".join(filter(TWO_ZERO_BYTES.search, drawn.splitlines())))
        runs = [
            run.original_bytes
            for operands, operator in suspects.operations
            if operator in (b"Tj", b"TJ")
            for run in (operands[0] if operator == b"TJ" else operands)
            if hasattr(run, "original_bytes")
        ]
        return sum(run[n : n + 2] == b"\0\0" for run in runs for n in range(0, len(run), 2))
