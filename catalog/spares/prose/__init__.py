"""The one reader of the words around a guide's name, for spares and for parts lists."""

from catalog.spares.prose.counts import Numbers, numbers_in
from catalog.spares.prose.lengths import lengths_mm
from catalog.spares.prose.subject import names_another_thing
from catalog.spares.prose.vocabulary import GUIDE_WORD, RAIL, SLIDER, STAINLESS

__all__ = [
    "GUIDE_WORD",
    "RAIL",
    "SLIDER",
    "STAINLESS",
    "Numbers",
    "lengths_mm",
    "names_another_thing",
    "numbers_in",
]
