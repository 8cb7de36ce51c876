"""Which way roller sliders must face, and what that means for the order."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calculations.axis import Mounting
from calculations.notices import Notice, info, warning
from calculations.text import Text, verbatim
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.ordering import Detail
from catalog.products import RollerSlider

_RADIAL_AXIS = {"side": "z", "flat": "y"}


@dataclass(frozen=True, slots=True)
class Faced:
    """`directions` has one entry for each slider, such as `−z`; None where it does not matter."""

    configuration: Configuration
    directions: tuple[str | None, ...]
    details: tuple[Detail, ...] = ()
    notices: tuple[Notice, ...] = ()


def edge_letter(sense: int) -> str:
    """An A body has its fixed rollers on the lower raceway."""
    return "A" if sense < 0 else "B"


def face(rail: Configuration, index: int, mounting: Mounting, senses: Sequence[int]) -> Faced:
    """`senses` are those of the rail's sliders, from −x to +x; `index` is 0 for rail 1."""
    slider, one_way = slider_of(rail), rail.one_way
    if not isinstance(slider, RollerSlider) or not (one_way or slider.weak_side_factor > 1):
        return Faced(rail, (None,) * len(senses))
    directions = tuple(("+" if sense > 0 else "−") + _RADIAL_AXIS[mounting] for sense in senses)
    if one_way:
        detail = Text("V raceway toward"), verbatim(directions[0])
    else:
        detail = Text("Strong side, from −x to +x"), verbatim(", ".join(directions))
    faced = Faced(rail, directions, (detail,))
    if slider.body.mounting == "edge":
        return _with_letters(faced, slider, [edge_letter(sense) for sense in senses])
    return _with_arrangement(faced, index, senses) if len(senses) == 2 else faced


def _with_letters(faced: Faced, slider: RollerSlider, letters: list[str]) -> Faced:
    rail = faced.configuration
    if "hand" in rail.offered_options and len(set(letters)) == 1 and "hand" not in rail.options:
        hand = rail.offered_options["hand"][letters[0]]
        rail = replace(rail, options={**rail.options, "hand": hand})
    detail = Text("Slider variants, from −x to +x"), verbatim(", ".join(letters))
    notices = []
    if set(letters) != {slider.variant or rail.option_code("hand")}:
        message = Text(
            "{model} cannot be turned round. The figures hold only if the sliders are ordered "
            "as the variants {letters}, from −x to +x.",
            model=slider.model,
            letters=letters,
        )
        notices.append(warning("variant-needed", "code", message))
    return Faced(rail, faced.directions, (*faced.details, detail), tuple(notices))


def _with_arrangement(faced: Faced, index: int, senses: Sequence[int]) -> Faced:
    """The rails of a pair face each other, so the same loads are DS on one and DD on the other."""
    rail = faced.configuration
    code = "DA" if senses[0] == senses[1] else "DS" if (senses[0] > 0) == (index == 0) else "DD"
    option = rail.offered_options.get("arrangement", {}).get(code)
    if option is None:
        return faced
    arranged = replace(rail, options={**rail.options, "arrangement": option})
    notices = tuple(_arrangement_notices(rail, code))
    return Faced(arranged, faced.directions, faced.details, notices)


def _arrangement_notices(rail: Configuration, code: str) -> Iterator[Notice]:
    stated = rail.options.get("arrangement")
    if stated and stated.code != code:
        message = Text(
            "These loads need the arrangement {needed}, not {stated}. "
            "The figures and the order text are for {needed}.",
            needed=code,
            stated=stated.code,
        )
        yield warning("arrangement-changed", "arrangement", message)
    if code != "DA":
        message = Text(
            "The two sliders must face opposite ways. Whether that is called DS or DD depends on "
            "the side from which the rail is seen, so send the strong sides with the order."
        )
        yield info("arrangement-opposed", "arrangement", message)
