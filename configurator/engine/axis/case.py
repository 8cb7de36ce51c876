"""A machine and its duty, and the rules that need no guide or only its outline."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calculations.axis import Axis, Layout, Mounting
from calculations.bounds import Bound, Figure
from calculations.deflection import Probe
from calculations.duty import Duty
from calculations.life import stroke_weights
from calculations.motion import Cycle, Motion, least_acceleration_m_s2
from calculations.notices import Notice, error, errors_in, info, warning
from calculations.text import AtLeast, AtMost, Text, sentences
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.limits import as_sealed, overlap_notices
from catalog.misalignment import setting_of
from catalog.products import RollerRail, RollerSlider

USUAL_ACCELERATION_M_S2 = 2.0
_MOST_ACCELERATION_M_S2 = 1000.0
_SQUARE = 0.9999
_ORIENTATIONS = Text("vertically"), Text("on a wall"), Text("upside down")
_LEAST_OVERTRAVEL_MM = 5
_HEAVY_RAILS = 0.1  # Of the moving mass.
_UNCARRIED = (
    Text("the force across the rails (along y)"),
    Text("the force normal to the rails (along z)"),
    Text("the roll moment (about x)"),
    Text("the pitch moment (about y)"),
    Text("the yaw moment (about z)"),
)


@dataclass(frozen=True, slots=True)
class AxisCase:
    """Make one with `axis_case`, which fills the duty's motion in from the axis."""

    axis: Axis
    duty: Duty
    max_height_mm: float | None = None
    probe: Probe | None = None


def axis_case(
    axis: Axis, duty: Duty, max_height_mm: float | None = None, probe: Probe | None = None
) -> AxisCase:
    """Without a rate, a list of moves repeats at once."""
    motion, spacing_mm = axis.motion, axis.layout.rail_spacing_mm
    listed = motion if isinstance(motion, Cycle) else None
    duty = replace(
        duty,
        stroke_mm=motion.stroke_mm,
        speed_m_s=motion.peak_speed_m_s,
        acceleration_m_s2=axis.cycle.peak_acceleration_m_s2,
        cycle=listed,
        cycles_per_min=duty.cycles_per_min or (listed.most_cycles_per_min if listed else None),
        emergency_stop_m_s2=axis.emergency_stop_m_s2,
        vertical=axis.is_vertical,
        misalignment=replace(
            duty.misalignment, rail_spacing_mm=spacing_mm or None, mountings=axis.layout.mountings
        ),
    )
    return AxisCase(axis, duty, max_height_mm, probe)


def usual_overtravel_mm(stroke_mm: float) -> float:
    """At each end."""
    return min(max(round(0.02 * stroke_mm, 6), 10), 50)


def with_overtravel(case: AxisCase) -> AxisCase:
    """With the usual one, unless it has its own."""
    if case.duty.overtravel_mm is not None:
        return case
    room_mm = usual_overtravel_mm(case.duty.stroke_mm)
    return replace(case, duty=replace(case.duty, overtravel_mm=room_mm))


def wear_distances_mm(case: AxisCase, are_rollers: bool) -> tuple[float, ...]:
    """The weight of each state in the mean load. They add up to the cycle's travel.

    A short stroke wears rollers more for its distance. The user's own factor holds for all alike.
    """
    states, cycle = case.axis.states, case.duty.cycle
    if not (are_rollers and cycle) or case.duty.factors.stroke:
        return states.distances_mm
    weights = stroke_weights(cycle)
    each = [s.distance_mm * weights[cycle.phases[s.phase or 0].move] for s in states.each]
    scale = cycle.travel_mm / sum(each)
    return tuple(weighed_mm * scale for weighed_mm in each)


def motion_for(
    stroke_mm: float,
    speed_m_s: float,
    acceleration_m_s2: float | None,
    braking_m_s2: float | None,
    cycles_per_min: float | None,
    usual_m_s2: float = USUAL_ACCELERATION_M_S2,
) -> Motion:
    """Without an acceleration, it is the usual one or, if more, what the cycle needs."""
    if acceleration_m_s2 is None:
        needed = cycles_per_min and least_acceleration_m_s2(
            stroke_mm, speed_m_s, cycles_per_min, braking_m_s2
        )
        rounded_up = math.ceil(round((needed or 0) * 10, 9)) / 10
        acceleration_m_s2 = min(max(usual_m_s2, rounded_up), _MOST_ACCELERATION_M_S2)
    return Motion(stroke_mm, speed_m_s, acceleration_m_s2, braking_m_s2 or acceleration_m_s2)


def motion_notices(case: AxisCase) -> Iterator[Notice]:
    motion, cycles = case.axis.motion, case.duty.cycles_per_min
    if isinstance(motion, Cycle):
        yield from _triangle_notices(motion)
    elif motion.is_triangle:
        message = Text(
            "The stroke is too short to reach {asked:m_s}; the axis peaks at {reached:m_s}.",
            asked=motion.speed_m_s,
            reached=motion.peak_speed_m_s,
        )
        yield info("speed-not-reached", "speed_m_s", message)
    if cycles and cycles > motion.most_cycles_per_min * (1 + 1e-9):
        most = AtMost(motion.most_cycles_per_min)
        if most >= 1:  # Typed back with three decimals, it could be read as thousands.
            most = AtMost(math.floor(round(most * 100, 6)) / 100)
        message = Text(
            "This motion allows at most {most} cycles a minute, not {cycles}. "
            "Lower the rate, or raise the speed or acceleration.",
            most=most,
            cycles=cycles,
        )
        if isinstance(motion, Motion) and cycles >= (limit := _rate_without_ramps(motion)):
            message = Text(
                "This motion allows at most {most} cycles a minute, not {cycles}. More "
                "acceleration would allow more, but always fewer than {limit}. Lower the rate, "
                "or raise the speed.",
                most=most,
                cycles=cycles,
                limit=limit,
            )
        yield error("cycle-too-fast", "cycles_per_min", message)


def _rate_without_ramps(motion: Motion) -> float:
    return 60 * motion.speed_m_s / (2 * motion.stroke_mm / 1000)


def impossible_motion(case: AxisCase) -> Text | None:
    """What no guide and no layout can cure."""
    return next((notice.message for notice in errors_in(motion_notices(case))), None)


def _triangle_notices(cycle: Cycle) -> Iterator[Notice]:
    # A speed that was read from a trace is met but for rounding.
    numbered = enumerate(cycle.moves, 1)
    if short := [n for n, move in numbered if move.peak_speed_m_s < 0.99 * move.speed_m_s]:
        message = Text("These moves are too short to reach their speed: {moves}.", moves=short)
        yield info("speed-not-reached", "cycle.moves", message)


def uncarried_notice(uncarried: Sequence[int]) -> Notice:
    message = Text(
        "Nothing in this layout carries {loads}. A guiding rail would.",
        loads=[_UNCARRIED[index] for index in uncarried],
    )
    return error("load-not-carried", "axis", message)


NOT_GUIDED = warning(
    "axis-not-guided",
    "axis",
    Text(
        "These rails carry the loads as described, but leave the carriage free to shift or tip "
        "under any other. Use a guiding rail, unless another part of the machine guides it."
    ),
)


def sliders_passing(kind: str, slider_length_mm: float, case: AxisCase) -> int:
    return int(sliders_sharing(kind == "roller", slider_length_mm, case))


def sliders_sharing(are_rollers: Figure, slider_mm: Figure, case: AxisCase) -> Figure:
    """Roller sliders count while their travels overlap; ball blocks all count."""
    layout, count = case.axis.layout, case.axis.layout.sliders_per_rail
    reach = np.ceil((case.duty.stroke_mm + slider_mm) / (layout.slider_spacing_mm or 1))
    return np.where(are_rollers, np.minimum(reach, count), count).astype(int)


def outline_mm(configuration: Configuration, mounting: Mounting) -> tuple[float, float]:
    """The room that rail and slider take about the rail's middle (y) and normal to it (z)."""
    slider, rail = slider_of(configuration), configuration.rail
    if not isinstance(slider, RollerSlider):
        return slider.width_mm, slider.height_mm
    assert isinstance(rail, RollerRail)
    radial_mm = max(rail.height_mm, slider.body.system_span_mm or 0)
    if mounting != "side":
        return radial_mm, slider.height_mm
    # The spacing is between the rails' middles, and the slider reaches inward from there.
    height_mm = max(slider.height_mm, setting_of(configuration, "middle").height_mm)
    return 2 * height_mm - rail.depth_mm, radial_mm


def carriage_room_mm(configuration: Configuration) -> float:
    """In front of a slider's face: a wall and a screw's head, each a thread's diameter thick.

    The rule is Railwright's own. Other sliders are screwed on from above or below.
    """
    slider = configuration.slider
    if isinstance(slider, RollerSlider) and slider.body.mounting == "face":
        return 2 * float(slider.thread.removeprefix("M"))
    return 0


def carriage_bound(
    widths_mm: Sequence[Figure], rooms_mm: Sequence[Figure], layout: Layout
) -> Bound:
    """The room that a carriage needs between sliders that face each other, against what is left."""
    needed_mm = sum(rooms_mm) * (layout.mountings == ("side", "side"))
    return Bound(
        "no-room-for-carriage", needed_mm, layout.rail_spacing_mm - sum(widths_mm) / 2, "mm"
    )


def carriage_notices(rails: Sequence[Configuration], layout: Layout) -> Iterator[Notice]:
    """Rails that overlap have an error of their own."""
    widths_mm = [outline_mm(rail, "side")[0] for rail in rails]
    bound = carriage_bound(widths_mm, [*map(carriage_room_mm, rails)], layout)
    if bound.is_broken and bound.limit >= 0:
        message = Text(
            "Only {gap:mm} is left between the sliders, so no carriage fits: its walls and screw "
            "heads need about {needed:mm}. Space the rails at least {spacing:mm} apart.",
            gap=AtMost(round(bound.limit, 6)),
            needed=bound.value,
            spacing=math.ceil(layout.rail_spacing_mm + bound.value - bound.limit),
        )
        yield warning(bound.rule, "rail_spacing_mm", message)


def oil_notices(rail: Configuration, axis: Axis) -> Iterator[Notice]:
    """A rail that lies level is what the maker expects."""
    _, _, z = down = axis.down
    if z < -_SQUARE or not rail.line.spec("instruction", slider_of(rail), "oil-orientation"):
        return
    square = (way for way, part in zip(_ORIENTATIONS, down, strict=True) if abs(part) > _SQUARE)
    message = Text(
        "If it is to be lubricated with oil, state on the order that it is mounted {way}. The "
        "oil's route depends on that.",
        way=next(square, Text("on a slope")),
    )
    yield info("oil-orientation", "axis.gravity", message)


def room_bounds(outlines_mm: Sequence[tuple[Figure, Figure]], case: AxisCase) -> Iterator[Bound]:
    """`outlines_mm` has the `outline_mm` of each rail."""
    layout, (widths_mm, heights_mm) = case.axis.layout, zip(*outlines_mm, strict=True)
    if layout.rails > 1:
        yield Bound("rails-overlap", sum(widths_mm) / 2, layout.rail_spacing_mm, "mm")
    if case.max_height_mm:
        height_mm = np.maximum(heights_mm[0], heights_mm[-1])
        yield Bound("height-over-limit", height_mm, case.max_height_mm, "mm")


def room_notices(rails: Sequence[Configuration], case: AxisCase) -> Iterator[Notice]:
    layout = case.axis.layout
    outlines = [outline_mm(rail, m) for rail, m in zip(rails, layout.mountings, strict=True)]
    for bound in room_bounds(outlines, case):
        if bound.is_broken and bound.rule == "rails-overlap":
            message = Text(
                "Rails {spacing:mm} apart overlap: these guides need {needed:mm}.",
                spacing=bound.limit,
                needed=AtLeast(bound.value),
            )
            yield error(bound.rule, "rail_spacing_mm", message)
        elif bound.is_broken:
            message = Text(
                "This guide is {height:mm} high, above your limit of {limit:mm}.",
                height=AtLeast(bound.value),
                limit=bound.limit,
            )
            yield error(bound.rule, "max_height_mm", message)
    yield from carriage_notices(rails, layout)
    yield from oil_notices(rails[0], case.axis)
    for rail in rails:
        yield from _spacing_notices(rail, layout)


def overtravel_notices(rails: Sequence[Configuration], case: AxisCase) -> Iterator[Notice]:
    """A rail that is too short has an error of its own."""
    layout, duty = case.axis.layout, case.duty
    span_mm = duty.stroke_mm + (layout.sliders_per_rail - 1) * layout.slider_spacing_mm
    spares = [r.length_mm - span_mm - as_sealed(r).length_mm for r in rails if r.length_mm]
    room_mm = round(min(spares, default=math.inf) / 2, 6)
    if (duty.overtravel_mm or 0) <= room_mm < _LEAST_OVERTRAVEL_MM:
        message = Text(
            "The rail leaves only {room:mm} beyond each end of the stroke, so a slider can run "
            "out of it. Allow about {usual:mm}.",
            room=AtMost(round(room_mm, 1)),
            usual=usual_overtravel_mm(duty.stroke_mm),
        )
        yield warning("no-overtravel", "overtravel_mm", message)


def moving_rail_notices(rails: Sequence[Configuration], case: AxisCase) -> Iterator[Notice]:
    """`rails` has one entry for each rail of the machine."""
    if not case.axis.rails_move:
        return
    stiff = Text("The moving rails must be screwed to a stiff member along their whole length.")
    rails_kg = sum((r.rail.mass_kg_m or 0) * (r.length_mm or 0) / 1000 for r in rails if r.rail)
    if not rails_kg:
        yield info("rails-move", "moving", stiff)
        return
    weight = Text("The rails weigh {mass:rough_kg}, which your masses must include.", mass=rails_kg)
    yield info("rails-move", "moving", sentences([stiff, weight]))
    if rails_kg > _HEAVY_RAILS * sum(mass.kg for mass in case.axis.all_masses):
        heavy = Text("That is more than a tenth of the moving mass, so check that they do.")
        yield warning("rails-heavy", "masses", sentences([weight, heavy]))


def _spacing_notices(rail: Configuration, layout: Layout) -> Iterator[Notice]:
    slider, spacing_mm = slider_of(rail), layout.slider_spacing_mm
    yield from overlap_notices(slider, layout.sliders_per_rail, spacing_mm)
    if layout.sliders_per_rail > 1 and slider.length_mm <= spacing_mm < as_sealed(rail).length_mm:
        message = Text(
            "With their seals, the blocks may touch. Space them at least {length:mm} apart.",
            length=AtLeast(as_sealed(rail).length_mm),
        )
        yield warning("seal-length-assumed", "slider_spacing_mm", message)
    if layout.sliders_per_rail > 1 and slider.length_mm <= spacing_mm < 2 * slider.length_mm:
        message = Text(
            "The sliders are closer than {length:mm}, twice their length, "
            "where the makers' load formulas lose accuracy.",
            length=AtLeast(2 * slider.length_mm),
        )
        yield warning("sliders-close", "slider_spacing_mm", message)
