"""Which blocks run on which rails, where a list has them in separate rows."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from catalog.codes.spelling import upper_latin
from catalog.spares.prose.lengths import without_lengths
from catalog.spares.prose.subject import is_known
from catalog.spares.unknown_guides import names_a_maker
from catalog.words import any_word, fold

_TIMES = re.compile(r"(?<![^\W\d_]) ?[0-9]+ ?[x×х](?![^\W\d]|-)|\b[xх] ?[0-9]+\b(?<![xх][12])")
_WORD = re.compile(r"\b(?:[^\W\d]{3,}|[a-z][12]?)\b")
_AXES = frozenset("xyz")
_SPARE = any_word("spare*, ersatz*, reserve, ricamb*, scorta, rechange, запас*, зип")
_ANY_AXIS = any_word("axis, axes, achse, asse, axe, ось, оси, lineare, lineari, lineaire, линейн*")
_MOST_ROWS = 200  # Of one size and kind. Each is compared with all the others.


@dataclass(frozen=True, slots=True)
class Place:
    """A row of rails, or of blocks. `section` is the row of its title or its assembly.

    `model` is the blocks', or the one chosen for the rails. `count` is the blocks on each rail.
    """

    row: int
    family: str
    is_rail: bool
    model: str
    words: frozenset[str]
    section: int
    number: int = 0
    quantity: int = 0
    count: int | None = None


@dataclass(frozen=True, slots=True)
class Pair:
    rails: Sequence[Place]
    blocks: Sequence[Place]

    @property
    def listed(self) -> int:
        return sum(block.quantity for block in self.blocks)

    @property
    def count(self) -> int | None:
        """For the rails that do not say; None unless one number suits them all."""
        rails = [rail for rail in self.rails if not rail.count]
        given = sum(rail.quantity * rail.count for rail in self.rails if rail.count)
        count, left = divmod(self.listed - given, sum(rail.quantity for rail in rails) or 1)
        is_even = len(self.blocks) == 1 or len(rails) == 1
        is_even |= sorted(r.quantity * count for r in rails) == sorted(
            block.quantity for block in self.blocks
        )
        return count if count > 0 and not left and is_even else None

    @property
    def taken(self) -> int | None:
        counts = [(rail.quantity, rail.count or self.count or 0) for rail in self.rails]
        return sum(n * count for n, count in counts) if all(c for _, c in counts) else None


def telling_words(text: str) -> frozenset[str]:
    """Those that may name a row's axis, such as "bridge" or "Y"."""
    text = _TIMES.sub(" ", without_lengths(text).lower())
    text = re.sub(r"\b\w\b", lambda letter: upper_latin(letter[0]), text)
    folded = _ANY_AXIS.sub(" ", _SPARE.sub(" reserve ", fold(text, len(text))))
    words = (word for word in _WORD.findall(folded) if len(word) > 2 or word[0] in _AXES)
    return frozenset(
        word[0] if len(word) < 3 else word
        for word in words
        if len(word) < 3 or not (is_known(word) or names_a_maker(word))
    )


def pairs_among(places: Sequence[Place]) -> Iterator[Pair]:
    """Rows pair within their section first, then by their words, and last by their order."""
    for family in _grouped(places, lambda place: place.family):
        left: list[Place] = []
        for section in _grouped(family[:_MOST_ROWS], lambda place: place.section):
            if len({place.is_rail for place in section}) > 1:
                yield from _pairs(section)
            else:
                left += section
        yield from _pairs(sorted(left, key=lambda place: place.number))


def _grouped(places: Sequence[Place], key: Callable[[Place], Hashable]) -> list[list[Place]]:
    groups = defaultdict[Hashable, list[Place]](list)
    for place in places:
        groups[key(place)].append(place)
    return list(groups.values())


def _pairs(places: Sequence[Place]) -> Iterator[Pair]:
    rails = [place for place in places if place.is_rail]
    closest = {place: _closest(place, rails) for place in places if not place.is_rail}
    named = [
        Pair(closest[blocks[0]], blocks)
        for blocks in _grouped([block for block in closest if closest[block]], closest.get)
    ]
    claimed = [place for pair in named for place in (*pair.rails, *pair.blocks)]
    alone = [pair for pair in named if all(claimed.count(rail) == 1 for rail in pair.rails)]
    rest = [place for place in places if place not in claimed]
    return filter(_agrees, [*alone, *_in_order(rest)])


def _closest(block: Place, rails: Sequence[Place]) -> tuple[Place, ...]:
    """The rails that share most of its words, of those that not all rails have."""
    words = [rail.words | {rail.model} for rail in rails]
    telling = block.words | {block.model}
    if len(rails) > 1:
        telling -= frozenset.intersection(*words)
    shared = [(bool(each & telling & _AXES), len(each & telling)) for each in words]
    best = max(shared, default=(False, 0))
    is_close = (score[0] if best[0] else score == best and score[1] for score in shared)
    return tuple(rail for rail, close in zip(rails, is_close, strict=True) if close)


def _in_order(places: Sequence[Place]) -> list[Pair]:
    """Rails, blocks, rails, blocks are two axes. Spare blocks are on no rail."""
    places = [place for place in places if place.is_rail or "reserve" not in place.words]
    runs = [list(run) for _, run in groupby(places, lambda place: place.is_rail)]
    groups = [list(places)]
    if len(runs) % 2 == 0:
        groups = [first + second for first, second in zip(runs[::2], runs[1::2], strict=True)]
    return [
        Pair([each for each in group if each.is_rail], [each for each in group if not each.is_rail])
        for group in groups
    ]


def _agrees(pair: Pair) -> bool:
    """One model, and no rail of another axis than the blocks'."""
    models = {place.model for place in (*pair.rails, *pair.blocks)} - {""}
    axes = {word for block in pair.blocks for word in block.words & _AXES}
    is_apart = any(axes and r.words & _AXES and not r.words & axes for r in pair.rails)
    return bool(pair.rails and pair.blocks) and len(models) == 1 and not is_apart
