"""The rails that an old slider may be running in, and the sliders that are right for each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from calculations.notices import Notice, error
from calculations.text import Text, sentences
from catalog.capacity import role_of, slider_of
from catalog.codes.keys import write_order_code
from catalog.codes.reading import verdict_on
from catalog.configuration import Configuration
from catalog.products import Rail, RollerRail, Slider, Track
from catalog.snapshot import Catalog
from catalog.spares.enquiry import whole_of
from catalog.spares.fit import hole_misfits
from catalog.spares.rail_names import NamedRail, name_of_rail
from catalog.spares.replacements import Replacement, sliders_for

_MOST_SUGGESTED = 4


@dataclass(frozen=True, slots=True)
class Placing:
    """The old part in one rail that may stay, and what can take its place there, the best first."""

    part: Configuration
    rail: Rail
    sliders: Sequence[Replacement]

    @property
    def name(self) -> str:
        return name_of_rail(self.rail)


def in_its_rails(
    catalog: Catalog, part: Configuration, named: Sequence[NamedRail], is_rail_known: bool
) -> list[Configuration]:
    """The part in each rail that it may be in; empty if it does not run in one that is named.

    Unless `is_rail_known`, a part's own rail comes from a letter, which tells only its profile.
    """
    if part.rail and is_rail_known:
        possible = [part]
    else:
        possible = [replace(part, rail=rail) for rail in part.line.rails_for(slider_of(part))]
        if part.rail is None:
            possible += _twins(catalog, part)
        elif named:
            possible = [each for each in possible if role_of(each) == role_of(part)]
        else:
            possible = [each for each in possible if each.track is part.track]
    if not named:
        return possible
    meant = [
        [each for each in possible if each.rail and name_of_rail(each.rail) in rail.names]
        for rail in named
    ]
    return list({p.rail: p for some in meant for p in some}.values()) if all(meant) else []


def _twins(catalog: Catalog, part: Configuration) -> Iterator[Configuration]:
    """Where a marking ends in its rail's letter, one without the letter may be another slider's."""
    line, slider = part.line, slider_of(part)
    rails = [r for r in line.rails if isinstance(r, RollerRail) and r.size == slider.size]
    for profile in dict.fromkeys(r.profile for r in rails if not line.fits(r, slider)):
        twin = verdict_on(catalog, f"{write_order_code(part)}-{profile}").configuration
        if twin and twin.slider and twin.line is line:
            fitting = (r for r in rails if r.profile == profile and line.fits(r, twin.slider))
            yield from (replace(part, slider=twin.slider, rail=rail) for rail in fitting)


def mismatch(catalog: Catalog, part: Configuration, named: Sequence[NamedRail]) -> Notice:
    slider = slider_of(part)
    alien = (r for r in named if not in_its_rails(catalog, replace(part, rail=None), [r], False))
    if rail := next(alien, None):
        message = Text(
            "{model} does not run in a rail {rail}. Its rails are: {rails}.",
            model=slider.model,
            rail=rail.text,
            rails=[name_of_rail(each) for each in part.line.rails_for(slider)],
        )
        remedy = Text("Check both markings, or look up the slider alone for a whole new guide.")
        return error("slider-rail-mismatch", "rail", sentences([message, remedy]))
    return conflict(named)


def conflict(named: Sequence[NamedRail]) -> Notice:
    message = Text(
        "The marking names one rail, and {rails} is another. Keep one of the two.",
        rails=[each.text for each in named],
    )
    return error("rail-conflict", "rail", message)


def look_alikes(catalog: Catalog, old: Slider, named: Sequence[NamedRail]) -> tuple[str, ...]:
    """Texts for the sliders with the same holes that do run in the named rails, and for a rail."""
    rails = " ".join(rail.text for rail in named if rail.names and rail.text[-1].isdigit())
    found = (
        f"{new.model} {rails}".strip()
        for line in catalog.lines.values()
        for new in line.sliders
        if new is not old
        and new.size == old.size
        and not hole_misfits(old, new)
        and all(rail.names & {*map(name_of_rail, line.rails_for(new))} for rail in named)
    )
    alone = [rail.text for rail in named if len(rail.names) == 1]
    return (*islice(found, _MOST_SUGGESTED), *alone)


def placings(
    catalog: Catalog, part: Configuration, possible: Sequence[Configuration]
) -> list[Placing]:
    """`possible` are from `in_its_rails`. How a rail is screwed on changes no slider."""
    by_track: dict[Track | None, list[Replacement]] = {}
    found = []
    for each in possible:
        assert each.rail is not None
        placed = replace(part, rail=each.rail, slider=each.slider)
        if each.track not in by_track:
            original = whole_of(placed)
            by_track[each.track] = sliders_for(catalog, original, placed) if original else []
        found.append(Placing(placed, each.rail, by_track[each.track]))
    return found


def rail_decides(placed: Sequence[Placing]) -> bool:
    """Whether the best slider differs between the rails, or the best of a current line does."""

    def best(placing: Placing) -> tuple[str, ...]:
        current = [each for each in placing.sliders if not each.product.line.successor]
        return tuple(write_order_code(e.product) for e in (*placing.sliders[:1], *current[:1]))

    return len(set(map(best, placed))) > 1


def sliders_in(placed: Sequence[Placing], for_all: bool) -> list[Replacement]:
    """Each slider once, with its rails and its worst verdict; if `for_all`, only those for all."""
    found: dict[str, Replacement] = {}
    for placing in placed:
        for each in placing.sliders:
            code = write_order_code(each.product)
            known = found.get(code, replace(each, rails=()))
            worst = max(known, each, key=lambda one: one.equivalent.fit != "drop-in")
            found[code] = replace(worst, rails=(*known.rails, placing.rail))
    return [each for each in found.values() if not for_all or len(each.rails) == len(placed)]
