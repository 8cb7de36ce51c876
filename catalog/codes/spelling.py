"""One spelling for all the ways in which a code is typed or pasted."""

import re
import unicodedata
from collections.abc import Mapping

from catalog.derived import derived
from catalog.snapshot import Line

LONGEST_CODE = 200

_LOOK_ALIKES = str.maketrans("АВСЕНІКМОРТХУ×*", "ABCEHIKMOPTXYXX")
_DASHES = dict.fromkeys(map(ord, "‐‑‒–—―−_"), "-")
_IN_PLACE = (
    {
        ord(each): each.upper().translate(_LOOK_ALIKES)
        for each in "abcdefghijklmnopqrstuvwxyzАВСЕНІКМОРТХУавсенікмортху×"
    }
    | _DASHES
    | dict.fromkeys(map(ord, "\t\r\n\xa0\u202f"), " ")
)
_SPACE = re.compile(r"(?<![0-9]) | (?![0-9])")
_SEPARATORS = re.compile(r"[- .]")

# Building blocks for the keys' patterns. A length may be grouped, as in "4 560".
SEP = "[- ]*"
LENGTH = r"[0-9]{1,2} [0-9]{3}(?![0-9])|[0-9]{1,9}"


def normalise(text: str) -> str:
    """Upper-case Latin with plain dashes; a space survives only between two digits."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
        text = "".join(c for c in text if unicodedata.category(c) != "Cf")
    text = text.upper().translate(_LOOK_ALIKES).translate(_DASHES)
    return _SPACE.sub("", " ".join(text.split()))


def upper_latin(text: str) -> str:
    """As `normalise` spells each character, but every one stays in its place."""
    return text.translate(_IN_PLACE)


def as_typed(part: str, typed: str) -> str:
    """A part of a normalised text, spelled as it was before."""
    letters = " *".join(map(re.escape, part.replace(" ", "")))
    found = list(re.finditer(letters, upper_latin(typed))) if part not in typed else []
    return typed[found[-1].start() : found[-1].end()] if found else part


def squeeze(text: str) -> str:
    return _SEPARATORS.sub("", text)


def number(digits: str | None) -> int | None:
    return int(digits.replace(" ", "")) if digits else None


@derived
def _models(line: Line) -> Mapping[str, str]:
    return {squeeze(slider.model): slider.model for slider in line.sliders}


def model_name(line: Line, typed: str) -> str:
    """The line's own spelling of a model; an unknown one is returned as typed."""
    return _models(line).get(squeeze(typed), typed)
