"""The wishes that lead the configurator to a given product."""

from collections.abc import Sequence

from catalog.choices.walk import Wishes
from catalog.configuration import Configuration
from catalog.counterparts import hand_of
from catalog.joints import split
from catalog.products import BallBlock, RollerRail, System
from catalog.variants import mirror_image


def wishes_for(rails: Sequence[Configuration]) -> Wishes:
    first = rails[0]
    rail, slider = first.rail, first.slider
    choices = {"line": first.line.id, "size": str(first.size)}
    if system := _system_of(rails):
        choices["system"] = system.code
    if rail:
        choices["holes"] = rail.holes
    if slider:
        choices["slider"] = slider.model
    if rails[1:] and mirror_image(first.line, slider):
        choices["second_hand"] = "same" if hand_of(first) == hand_of(rails[1]) else "mirrored"
    if isinstance(slider, BallBlock):
        choices |= {"shape": slider.shape, "mounting": slider.mounting}
    choices |= {group: option.code for group, option in first.options.items()}
    choices |= {
        "sliders_per_rail": str(first.count or ""),
        "rail_special": first.rail_special,
        "slider_special": first.slider_special,
    }
    own_pieces = isinstance(rail, RollerRail) and first.pieces_mm != split(
        rail, first.length_mm or 0
    )
    return Wishes(
        {name: value for name, value in choices.items() if value},
        first.length_mm,
        pieces_mm=first.pieces_mm if own_pieces else (),
        end_mm=first.end_mm,
    )


def _system_of(rails: Sequence[Configuration]) -> System | None:
    def describes(system: System, rails: Sequence[Configuration]) -> bool:
        return len(system.tracks) == len(rails) and all(
            (not isinstance(rail.rail, RollerRail) or rail.rail.profile == track.profile)
            and (rail.slider is None or rail.slider.series in track.series)
            for track, rail in zip(system.tracks, rails, strict=True)
        )

    systems = rails[0].line.systems
    return next((s for some in (rails, rails[:1]) for s in systems if describes(s, some)), None)
