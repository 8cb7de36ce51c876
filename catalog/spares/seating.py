"""Whether a slider runs in the rails that are named with it: for spares, lists and codes alike."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from calculations.notices import Notice, error, warning
from calculations.text import Text, sentences
from catalog.capacity import role_of, slider_of
from catalog.codes.keys import block_options, key_of, write_order_code
from catalog.configuration import Configuration, Draft
from catalog.counterparts import carried_options
from catalog.products import RollerRail, Slider
from catalog.rules import resolve
from catalog.snapshot import Catalog, Line
from catalog.spares.fit import hole_misfits
from catalog.spares.rail_names import NamedRail, name_of_rail

_MOST_SUGGESTED = 4
# What a roller slider's own code states.
_OF_A_SLIDER = ("preload", "seal", "wipers", "hand", "treatment")


def in_its_rails(
    part: Configuration, named: Sequence[NamedRail], is_rail_known: bool
) -> list[Configuration]:
    """The part in each rail that it may be in; empty if it does not run in one that is named.

    Unless `is_rail_known`, a part's own rail comes from a letter, which tells only its profile.
    """
    if part.rail and is_rail_known:
        possible = [part]
    else:
        possible = [replace(part, rail=rail) for rail in part.line.rails_for(slider_of(part))]
        if part.rail is None:
            possible += _twins(part)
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


def _twins(part: Configuration) -> Iterator[Configuration]:
    """Where a marking ends in its rail's letter, one without the letter may be another slider's."""
    line, slider = part.line, slider_of(part)
    rails = [r for r in line.rails if isinstance(r, RollerRail) and r.size == slider.size]
    for profile in dict.fromkeys(r.profile for r in rails if not line.fits(r, slider)):
        draft = key_of(line).read(f"{write_order_code(part)}-{profile}", line)
        twin = resolve(line, draft).configuration if draft else None
        if twin and twin.slider:
            fitting = (r for r in rails if r.profile == profile and line.fits(r, twin.slider))
            yield from (replace(part, slider=twin.slider, rail=rail) for rail in fitting)


def mismatch(part: Configuration, named: Sequence[NamedRail]) -> Notice:
    slider = slider_of(part)
    alien = (r for r in named if not in_its_rails(replace(part, rail=None), [r], False))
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
    found = (f"{new.model} {rails}".strip() for _, new in _alike(catalog, old, named))
    return (*found, *(rail.text for rail in named if len(rail.names) == 1))


def _alike(
    catalog: Catalog, old: Slider, named: Sequence[NamedRail]
) -> Iterator[tuple[Line, Slider]]:
    found = (
        (line, new)
        for line in catalog.lines.values()
        for new in line.sliders
        if new is not old
        and new.size == old.size
        and not hole_misfits(old, new)
        and all(rail.names & {*map(name_of_rail, line.rails_for(new))} for rail in named)
    )
    return islice(found, _MOST_SUGGESTED)


def other_slider(named: Configuration, part: Configuration) -> Notice:
    message = Text(
        "{named} does not run in this rail. The slider of that marking that does is {model}.",
        named=slider_of(named).model,
        model=slider_of(part).model,
    )
    if part.kind == "slider" and not (code := write_order_code(part)).startswith(
        slider_of(part).model
    ):
        message = sentences([message, Text("Its order code is {code}.", code=code)])
    return warning("slider-for-rail", "text", message)


def codes_in(part: Configuration, named: Sequence[NamedRail]) -> tuple[str, ...]:
    """The order codes of a lone slider for these rails; none if it does not run in one."""
    return tuple(dict.fromkeys(map(write_order_code, in_its_rails(part, named, False))))


def codes_instead(
    catalog: Catalog, part: Configuration, named: Sequence[NamedRail]
) -> tuple[str, ...]:
    """Those of other sliders with its holes that do run there, with its options."""
    drafts = (
        (line, Draft("slider", slider=new.model, options=own_options(part, line, new)))
        for line, new in _alike(catalog, slider_of(part), named)
    )
    found = (resolve(line, draft).configuration for line, draft in drafts)
    return tuple(code for each in found if each for code in codes_in(each, named))


def own_options(part: Configuration, line: Line, new: Slider) -> dict[str, str]:
    """The part's options, as far as the code of a lone slider has a place for them."""
    carried = carried_options(part, line, new)
    groups = block_options(line) if line.kind == "ball" else _OF_A_SLIDER
    return {group: code for group, code in carried.items() if group in groups}
