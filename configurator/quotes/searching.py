"""Spells a quote's words and a search alike, so that the database only has to compare them."""

import re
import unicodedata
from collections.abc import Iterable

from django.db.models import Q

_MOST_WORDS = 8
# Unicode takes these for letters of their own, and not for letters with a mark.
_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
)
_WRITTEN_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "oe", "å": "aa"})
_IGNORED = re.compile("[\\s\u0300-\u036f\u00ad\u200b\u2010-\u2015\u2212'’-]")


def folded(words: str) -> str:
    """Without case, accents, spaces, hyphens and apostrophes."""
    return _IGNORED.sub("", unicodedata.normalize("NFKD", words).casefold()).translate(_LETTERS)


def search_text(fields: Iterable[str]) -> str:
    """Müller is there as muller and as mueller."""
    lower = [unicodedata.normalize("NFC", words).casefold() for words in fields if words]
    spellings = (*lower, *(words.translate(_WRITTEN_OUT) for words in lower if not words.isascii()))
    return " ".join(dict.fromkeys(map(folded, spellings)))


def having_words(search: str) -> Q:
    """For a model with a `search_text`."""
    words = filter(None, map(folded, search.split()[:_MOST_WORDS]))
    return Q(*(Q(search_text__contains=word) for word in words))
