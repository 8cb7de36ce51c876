"""Finding words in text, whatever their case, accents and punctuation."""

import re
import unicodedata
from functools import lru_cache

_NOT_LETTERS = re.compile(r"[\W_]+")


@lru_cache(maxsize=4096)
def _fold(text: str) -> str:
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return _NOT_LETTERS.sub(" ", "".join(letters).casefold()).strip()


def fold(text: str, longest: int = 120) -> str:
    """Without case, accents and punctuation: `Q.tà` is `q ta`."""
    return _fold(text[:longest])


def any_word(listed: str) -> re.Pattern[str]:
    """Finds one of these comma-separated words in folded text. A star stands for any letters."""
    words = (
        " ".join(r"\w*".join(map(fold, word.split("*"))) for word in phrase.split())
        for phrase in listed.split(",")
    )
    return re.compile(rf"\b(?:{'|'.join(words)})\b")
