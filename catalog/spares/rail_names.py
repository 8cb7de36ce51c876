"""The names of our own rails, wherever they stand in a text: TLC43, ULV-43-02000, KLC, a U rail."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from catalog.codes.spelling import upper_latin
from catalog.derived import derived
from catalog.parts import rail_name
from catalog.products import Rail, RollerRail
from catalog.snapshot import Catalog
from catalog.spares.marks import marks_in
from catalog.spares.unknown_guides import is_plainly_a_guide

_START = r"(?:(?<![^\W_])|(?<=[0-9]X))"
_BY_PROFILE = re.compile(
    r"(?<![\w-])(?-i:(?P<before>[A-ZКТ]{1,3}))[- ](?:RAIL|SCHIENE)"
    r"|\b(?:RAIL|SCHIENE|GUIDA|РЕЛЬС\w*) (?:EN |A )?(?-i:(?P<after>[A-ZКТ]{1,3}))"
    r"(?![\w-]| ?[=0-9])",
    re.IGNORECASE,
)
_MAYBE_FOREIGN = re.compile(
    r"\b(?:(?P<series>[A-Z]{2,5}-?[0-9]{1,2}[A-Z]*)\b|(?P<maker>[A-Z]+)(?=[- ](?:RAIL|SCHIENE)))",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class NamedRail:
    """`names` are those of all the rails that `text` may mean; none, in a size that is not made."""

    text: str
    start: int
    end: int
    names: frozenset[str]
    length_mm: int | None = None
    treatment: str = ""


def name_of_rail(rail: Rail) -> str:
    return rail_name(rail).replace(" ", "")


def rails_named(catalog: Catalog, text: str) -> list[NamedRail]:
    """A ball block's name begins with its rail's, so take the sliders out of the text first."""
    return sorted((*_by_code(catalog, text), *_by_profile(catalog, text)), key=lambda r: r.start)


def any_rails(catalog: Catalog, text: str) -> list[NamedRail]:
    """Ours, and other makers'."""
    marks = (mark for mark in marks_in(catalog, text) if mark.block is None)
    known = [NamedRail(mark.name, mark.start, mark.end, frozenset()) for mark in marks]
    found = {
        rail.start: rail for rail in (*known, *_foreign_rails(text), *rails_named(catalog, text))
    }
    return [found[start] for start in sorted(found)]


def _foreign_rails(text: str) -> Iterator[NamedRail]:
    """Other makers' rails, by their series or as "Rexroth rail". None of our sliders runs there."""
    for found in _MAYBE_FOREIGN.finditer(text):
        # Set apart from "rail", a word makes it plainly a guide only if it is a maker's name.
        if is_plainly_a_guide(found["series"] or f"{found['maker']} own rail"):
            yield NamedRail(found[0], *found.span(), frozenset())


def _by_code(catalog: Catalog, text: str) -> Iterator[NamedRail]:
    pattern, names = _index(catalog)
    for found in pattern.finditer(upper_latin(text)):
        name = found["stem"] + (found["size"] or "").lstrip("0")
        if found["size"] or name in names:
            length_mm = int(found["length"] or 0) or None
            meant = names.get(name, frozenset())
            typed = text[found.start() : found.end("size" if found["size"] else "stem")]
            yield NamedRail(typed, *found.span(), meant, length_mm, found["treatment"] or "")


def _by_profile(catalog: Catalog, text: str) -> Iterator[NamedRail]:
    for found in _BY_PROFILE.finditer(text):
        group = "before" if found["before"] else "after"
        if meant := _profiles(catalog).get(upper_latin(found[group])):
            yield NamedRail(found[group], *found.span(group), meant)


@derived
def _index(catalog: Catalog) -> tuple[re.Pattern[str], Mapping[str, frozenset[str]]]:
    names = defaultdict[str, frozenset[str]](frozenset)
    for rail in (rail for line in catalog.lines.values() for rail in line.rails):
        # A roller rail's code is a name by itself, as the slider tells its size.
        for key in {name_of_rail(rail), rail.code}:
            names[key] |= {name_of_rail(rail)}
    options = (option for line in catalog.lines.values() for option in line.options)
    treatments = {option.code for option in options if option.group == "treatment" and option.code}
    stems = {re.split("[0-9]", name)[0] for name in names}
    pattern = (
        rf"{_START}(?P<stem>{_any_of(stems)})(?![^\W\d])"
        r"(?:[- ]?(?P<size>[0-9]{1,2}T?)(?![0-9A-WYZ]))?"
        rf"(?:-?(?P<length>[0-9]{{3,5}})(?![0-9])(?:-(?P<treatment>{_any_of(treatments)})\b)?)?"
    )
    return re.compile(pattern), dict(names)


def _any_of(words: set[str]) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True))) or "(?!)"


@derived
def _profiles(catalog: Catalog) -> Mapping[str, frozenset[str]]:
    names = defaultdict[str, frozenset[str]](frozenset)
    for rail in (rail for line in catalog.lines.values() for rail in line.rails):
        if isinstance(rail, RollerRail):
            names[rail.profile] |= {name_of_rail(rail)}
    return dict(names)
