"""A search as the terms that each narrow it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from catalog.codes.spelling import LONGEST_CODE, normalise, squeeze
from catalog.snapshot import Catalog
from configurator.pages.browse.vocabulary import (
    FILLER,
    RAIL_WORD,
    SIZE_WORD,
    SLIDER_WORD,
    folded,
    meaning_of,
    names_a_guide,
    stem_of,
)

_SHORTEST_WORD = 4  # Shorter ones are parts of model names.
_BREAK = re.compile(r"[\s,;:]+")
_JOINED_WORDS = re.compile(r"[^\W\d_]+(?:[-‐–/'’][^\W\d_]+)+")
_LETTERS = re.compile(r"[^\W\d_]+")
_SIZE = re.compile(rf"({SIZE_WORD.pattern})?[-=]?([0-9]{{1,3}})(mm|мм)?")


@dataclass(frozen=True, slots=True)
class Term:
    """A size, or else a word: spelled as a code, and with its `meaning` or else its `stem`."""

    code: str = ""
    meaning: str = ""
    stem: str = ""
    size: int | None = None


@dataclass(frozen=True, slots=True)
class Query:
    """`rest` is the text without the words that say nothing, as it may be an order code."""

    terms: tuple[Term, ...]
    rest: str
    names_a_guide: bool


def plain(text: str) -> str:
    return squeeze(normalise(text))


def term_of(typed: str) -> Term:
    word = folded(typed).strip(".!?\"'«»“”()")
    if not word.isalpha():
        return Term(plain(typed))
    meaning = meaning_of(word)
    is_word = len(word) >= _SHORTEST_WORD and not meaning
    return Term(plain(typed), meaning, stem_of(word) if is_word else "")


def rail_term(profile: str) -> str:
    """The code that stands for "K rail", as the letter alone is part of many names."""
    return f"{profile} RAIL"


def read_query(catalog: Catalog, typed: str) -> Query:
    words = list(_words(typed[:LONGEST_CODE]))
    lower = [folded(word) for word in words]
    lines = catalog.lines.values()
    sizes = {size for line in lines for size in line.sizes}
    profiles = {track.profile for line in lines for track in line.tracks}
    titles = {pair for line in lines for pair in pairwise(folded(line.title).split())}
    terms, rest = [], []
    for word, before, low, after in zip(words, ["", *lower], lower, [*lower[1:], ""], strict=False):
        is_of_title = (before, low) in titles
        if not is_of_title and _says_nothing(low, after):
            continue
        rest.append(word)
        size = _SIZE.fullmatch(low)
        is_marked = SIZE_WORD.fullmatch(before) or after in ("mm", "мм")
        if size and (size[1] or size[3] or is_marked or int(size[2]) in sizes):
            terms.append(Term(size=int(size[2])))
        elif plain(word) in profiles and any(map(RAIL_WORD.fullmatch, (before, after))):
            terms.append(Term(rail_term(plain(word))))
        else:
            terms.append(Term(plain(word)) if is_of_title else term_of(word))
    return Query(tuple(dict.fromkeys(terms)), " ".join(rest), any(map(names_a_guide, lower)))


def _words(typed: str) -> Iterator[str]:
    """Joined words such as "rust-proof" are split, and codes are not."""
    for word in filter(None, _BREAK.split(typed)):
        yield from _LETTERS.findall(word) if _JOINED_WORDS.fullmatch(word) else [word]


def _says_nothing(word: str, after: str) -> bool:
    if word == "a":
        # At the end it is a slider's variant, and else "à" or an article.
        return after.isalpha()
    return any(kind.fullmatch(word) for kind in (SLIDER_WORD, RAIL_WORD, SIZE_WORD, FILLER))
