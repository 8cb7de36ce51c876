"""A template in templates/pdf and its data, set as a PDF."""

import ctypes
import json
import re
import struct
import sys
import unicodedata
from base64 import b64encode
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import TYPE_CHECKING

from django.conf import settings

from calculations.text import Text
from configurator.serving.work import counted_here
from configurator.web.brand import Brand, current_brand
from configurator.web.colours import tinted
from configurator.web.voice import current_voice, say

if TYPE_CHECKING:
    import typst

# Control characters, marks that turn the writing direction, and halves of characters.
_UNPRINTABLE = re.compile(
    "[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)

# Latin, Greek, Cyrillic and common signs, which the fonts inside typst are known to have.
_BUILT_IN = re.compile("[\n -~\xa0-ſΆΈ-ΊΌΎ-ΡΣ-ώЀ-џҐґ–—‘’‚“”„•…€№™−]")

_FOLDER = settings.RESOURCES / "templates" / "pdf"
_PNG_SIZE_AT = 16

# A compiler serves one caller at a time, and on one thread it reuses one heap.
_typesetter = ThreadPoolExecutor(max_workers=1, thread_name_prefix="typeset")


def typeset(template_name: str, data: Mapping[str, object], brand: Brand | None = None) -> bytes:
    """The template reads `data` as JSON, so no string in it can act as markup.

    Each `Text` in it is said in the current voice. Without a `brand`, it has the site's.
    """
    letterhead = _letterhead(brand or current_brand())
    data = {**data, "language": current_voice().language, "brand": letterhead}
    as_json = json.dumps(_printable(data), ensure_ascii=False, allow_nan=False)
    pdf = _typesetter.submit(counted_here(_compile), template_name, as_json)
    _typesetter.submit(_clear_cache)
    return pdf.result()


def can_print(words: str) -> bool:
    """Whether this server has a font for each letter. One that it lacks is printed as a box."""
    rare = set(_BUILT_IN.sub("", str(_printable(words))))
    letters = " ".join(c for c in sorted(rare) if unicodedata.category(c) != "Cf")
    return not letters or _typesetter.submit(_has_glyphs, letters).result()


def _has_glyphs(letters: str) -> bool:
    """typst reports a missing glyph only where a standard forbids it."""
    import typst  # noqa: PLC0415

    try:
        _compiler().compile(
            _FOLDER / "letters.typ",
            format="pdf",
            sys_inputs={"letters": letters},
            pdf_standards="a-2b",
            timestamp=0,
        )
    except typst.TypstError as error:
        return "could not be displayed" not in error.message
    return True


def _letterhead(brand: Brand) -> dict[str, str]:
    """JSON holds no bytes, so the logo travels inside an SVG."""
    logo = ""
    if brand.logo:
        size = 'width="{}" height="{}"'.format(*struct.unpack_from(">II", brand.logo, _PNG_SIZE_AT))
        image = f'<image {size} href="data:image/png;base64,{b64encode(brand.logo).decode()}"/>'
        logo = f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{image}</svg>'
    return {"name": brand.name, "accent": brand.accent, "tint": tinted(brand.accent), "logo": logo}


def _printable(value: object) -> object:
    if isinstance(value, Text):
        value = say(value)
    if isinstance(value, str):
        return unicodedata.normalize("NFC", _UNPRINTABLE.sub(" ", value))
    if isinstance(value, Mapping):
        return {name: _printable(inner) for name, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_printable(inner) for inner in value]
    return value


def _compile(template_name: str, as_json: str) -> bytes:
    pdf = _compiler().compile(_FOLDER / template_name, format="pdf", sys_inputs={"data": as_json})
    assert isinstance(pdf, bytes)
    return pdf


def _clear_cache() -> None:
    """typst keeps the layouts of its last ten documents, 80 MB of reports, and has no switch."""
    for _ in range(11):
        _compiler().compile(_FOLDER / "blank.typ", format="svg")
    # glibc would keep the freed pages for this thread alone.
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)


@cache
def _compiler() -> "typst.Compiler":
    import typst  # noqa: PLC0415 - Most workers never set a PDF.

    # The templates name only fonts inside typst. The system's supply the letters that those lack.
    return typst.Compiler(_FOLDER / "blank.typ", root=_FOLDER)
