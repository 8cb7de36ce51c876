"""Whether something that is no valid code was meant as one of ours, or is a screw or a motor."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from rapidfuzz.distance import OSA

from catalog.codes.pattern_key import pattern_key
from catalog.codes.patterns import is_pattern
from catalog.codes.spelling import normalise, squeeze, upper_latin
from catalog.derived import derived
from catalog.products import RollerRail
from catalog.snapshot import Catalog

_START = re.compile(r"(?P<stem>[A-Z]+(?:-[A-Z]+)?)[- .]*(?P<digits>[0-9]*)")
_ASSEMBLY = re.compile(r"[A-Z]{2,5}-?[0-9O]{3,5}/[0-9]{1,2}/[A-Z]{1,5}[0-9]{2}")
_RAIL = re.compile(r"(?P<name>[A-Z0-9]{2,5}-?[A-Z0-9]{1,3})-[0-9]{3,5}(?:-[A-Z]{1,2})?")
_LONG_STEM = 3
_SHORTEST_LIKENESS = 5
_ROLLER_PITCH_MM = 80


@dataclass(frozen=True, eq=False)
class Names:
    """A stem is the letters that a name starts with, such as NSW. All are squeezed."""

    sizes: Mapping[str, frozenset[int]]
    rail_stems: frozenset[str]
    rails: frozenset[str]
    by_shortening: Mapping[str, tuple[str, ...]]
    patterned: re.Pattern[str] | None = None  # A pattern's names need not have a stem and a size.


def _shortenings(name: str) -> set[str]:
    """Two names that differ by one slip share one of these."""
    return {name, *(name[:at] + name[at + 1 :] for at in range(len(name)))}


def names_of(catalog: Catalog) -> Names:
    return _names(catalog)


@derived
def _names(catalog: Catalog) -> Names:
    sizes: dict[str, frozenset[int]] = {}
    whole, rails = set[str](), list[RollerRail]()
    for line in catalog.lines.values():
        named = [(a.code, a.size) for a in line.accessories]
        named += [(slider.model, slider.size) for slider in line.sliders]
        whole |= {squeeze(name) for name, _ in named}
        for slider in line.roller_sliders:
            seals = line.options_for(slider.series, slider.size).get("seal", {})
            whole |= {squeeze(slider.model + seal) for seal in seals}
            # Plants add a W for wipers.
            named += [(slider.series[:2] + "W", slider.size)] * (slider.series[:2] in ("CS", "CD"))
        rails += [rail for rail in line.rails if isinstance(rail, RollerRail)]
        for name, size in (*named, *((rail.code, rail.size) for rail in line.rails)):
            stem = re.split("[0-9]", squeeze(name))[0]
            sizes[stem] = sizes.get(stem, frozenset()) | {size}
    index: dict[str, tuple[str, ...]] = {}
    for name in sorted(name for name in whole if len(name) >= _SHORTEST_LIKENESS):
        for shortening in _shortenings(name):
            index[shortening] = (*index.get(shortening, ()), name)
    stems, sized = (rail.code for rail in rails), (f"{rail.code}{rail.size}" for rail in rails)
    return Names(sizes, frozenset(stems), frozenset(sized), index, _patterned(catalog))


def _patterned(catalog: Catalog) -> re.Pattern[str] | None:
    lines = (line for line in catalog.lines.values() if is_pattern(line.ordering_key))
    names = "|".join(pattern_key(line).any_name for line in lines)
    return re.compile(rf"(?:(?<![^\W_])|(?<=[0-9]X))(?:{names})") if names else None


def names_an_added_guide(catalog: Catalog, text: str) -> bool:
    """Of a line whose key is a pattern. Its maker's name is then no sign of a foreign guide."""
    patterned = _names(catalog).patterned
    return bool(patterned and patterned.search(upper_latin(text)))


def starts_a_code(names: Names, stem: str, gap: str, digits: str, rest: str) -> bool:
    """`gap` parts the stem from the digits, and `rest` follows them.

    Short stems and wrong sizes are common in other things' names, such as AT10 or CSK 20.
    """
    sizes = names.sizes.get(stem)
    if sizes is None:
        return False
    is_sized, goes_on = len(digits) <= 2 and int(digits) in sizes, re.match("[- ]?[0-9]", rest)
    if len(stem) < _LONG_STEM:
        return is_sized and (len(stem) > 1 or bool(goes_on))
    if is_sized or (len(digits) > 2 and int(digits[:2]) in sizes and " " not in gap):
        return True
    if stem in names.rail_stems and len(digits) > 2:
        return "-" in gap or rest[:1] == "/" or int(digits) % _ROLLER_PITCH_MM == 0
    return " " not in gap and (
        len(digits) < 4 if goes_on else len(digits) < 3 and not rest[:1].isalnum()
    )


def is_one_slip_away(names: Names, word: str) -> bool:
    """`word` has no spaces. Its first letters may be what is wrong."""
    return bool(_ASSEMBLY.match(word) or _slips(names, word) or _is_misspelled_rail(names, word))


def _slips(names: Names, word: str) -> list[str]:
    """A treatment may follow the name."""
    head, _, tail = word.rpartition("-")
    for name, kept in ((word, ""), *([(head, tail)] if tail.isalpha() and len(tail) < 3 else ())):
        if _SHORTEST_LIKENESS - 1 <= len(typed := squeeze(name)) < 20:
            near = {n for each in _shortenings(typed) for n in names.by_shortening.get(each, ())}
            # Five characters are too few to tell a slip from chance, unless dashes show the form.
            most = len(typed) > _SHORTEST_LIKENESS or name.count("-") > 1
            if found := sorted(n + kept for n in near if OSA.distance(typed, n) <= most):
                return found
    return []


def _is_misspelled_rail(names: Names, word: str) -> bool:
    """With its length, any part of it may be wrong; without, only its letters."""
    if rail := _RAIL.fullmatch(word):
        typed = squeeze(rail["name"])
        return any(OSA.distance(typed, name, score_cutoff=1) <= 1 for name in names.rails)
    bare = re.fullmatch(r"([A-Z]{3,4})-?([0-9]{2})", word)
    if bare is None:
        return False
    return any(stem + bare[2] in names.rails for stem in _stems_near(names, bare[1]))


def is_misspelled_stem(names: Names, stem: str, size: int) -> bool:
    """For a ball guide's code, whose spaces and length tell that it is one."""
    return any(size in names.sizes[near] for near in _stems_near(names, stem))


def _stems_near(names: Names, stem: str) -> tuple[str, ...]:
    near = (known for known in names.sizes if OSA.distance(stem, known, score_cutoff=1) == 1)
    return tuple(sorted(near, key=lambda known: (sorted(known) != sorted(stem), -len(known))))


def respellings(catalog: Catalog, text: str) -> Iterator[str]:
    """The same text with one slip mended, so that its length and options are kept."""
    names, text = names_of(catalog), normalise(text)
    yield from _slips(names, text)
    if (start := _START.match(text)) and start["digits"]:
        for stem in _stems_near(names, squeeze(start["stem"])):
            is_sized = int(start["digits"][:2]) in names.sizes[stem]
            if len(stem) > 1 and (is_sized or stem in names.rail_stems):
                yield stem + text[start.end("stem") :]
