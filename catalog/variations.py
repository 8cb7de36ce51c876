"""The same order with another slider: for upgrades, second rails and other makers."""

from dataclasses import replace

from catalog.capacity import role_of
from catalog.configuration import Configuration, Draft
from catalog.counterparts import carried_options
from catalog.products import Rail, RollerRail, RollerSlider, Slider, Track
from catalog.rules import Resolution, resolve
from catalog.rules.lengths import length_from
from catalog.rules.sliders import shortest_rail_mm
from catalog.snapshot import Line


def partner_in(line: Line, slider: RollerSlider, track: Track) -> RollerSlider | None:
    """The slider for another track that has the same build and mounting holes."""
    if slider.series in track.series:
        return slider
    build = _build(slider)
    fitting = (s for s in line.roller_sliders if s.series in track.series and _build(s) == build)
    return next(fitting, None)


def _build(slider: RollerSlider) -> tuple[object, ...]:
    body = slider.body
    return slider.size, slider.rollers, slider.variant, body.mounting, body.holes_mm, body.length_mm


def rail_like(line: Line, slider: Slider, role: str, like: Rail | None) -> Rail | None:
    """A rail in which the slider plays this role, as like the given one as the line allows."""

    def unlikeness(rail: Rail) -> tuple[bool, bool]:
        return (
            like is not None and rail.holes != like.holes,
            like is not None and rail.code != like.code,
        )

    rails = [
        rail
        for rail in line.rails_for(slider)
        if (track := line.track(rail, slider)) is None or track.role == role
    ]
    return min(rails, key=unlikeness, default=None)


def with_slider(
    like: Configuration, line: Line, slider: Slider, role: str = "", least_length_mm: int = 0
) -> Configuration | None:
    """An assembly like the given one, with its rail lengthened if need be."""
    return resolve_with_slider(like, line, slider, role, least_length_mm).configuration


def with_preload(like: Configuration, code: str) -> Configuration | None:
    """None where the maker does not make it so."""
    if like.kind != "slider":
        return resolve(like.line, like.draft().with_option("preload", code)).configuration
    # The rail that a bare slider is rated in is no part of its order.
    draft = replace(like.draft(), rail="", holes="").with_option("preload", code)
    slider = resolve(like.line, draft).configuration
    return slider and replace(slider, rail=like.rail)


def resolve_with_slider(
    like: Configuration, line: Line, slider: Slider, role: str = "", least_length_mm: int = 0
) -> Resolution:
    rail = rail_like(line, slider, role or role_of(like), like.rail)
    if rail is None:
        return Resolution(None, (), ())
    count = like.count or 1
    length_mm = max(like.length_mm or 0, least_length_mm, shortest_rail_mm(slider, count))
    draft = Draft(
        "assembly",
        rail=rail.code if isinstance(rail, RollerRail) else "",
        holes=rail.holes,
        length_mm=length_from(rail, length_mm),
        slider=slider.model,
        count=count,
        options=carried_options(like, line, slider),
        end_mm=like.end_mm if like.rail and like.rail.pitch_mm == rail.pitch_mm else None,
    )
    kept = resolve(line, draft)
    if kept.configuration is None:
        return resolve(line, replace(draft.without_option("arrangement"), end_mm=None))
    return kept
