"""A machine and its duty, and the rules that need no guide or only its outline."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calculations.axis import Axis, Layout, Mounting
from calculations.bounds import Bound, Figure
from calculations.duty import Duty
from calculations.motion import Motion, least_acceleration_m_s2
from calculations.notices import Notice, error, info, warning
from calculations.text import AtLeast, AtMost, Text
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.limits import overlap_notices
from catalog.misalignment import setting_of
from catalog.products import RollerRail, RollerSlider

USUAL_ACCELERATION_M_S2 = 2.0
_MOST_ACCELERATION_M_S2 = 1000.0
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


def axis_case(axis: Axis, duty: Duty, max_height_mm: float | None = None) -> AxisCase:
    motion, spacing_mm = axis.motion, axis.layout.rail_spacing_mm
    duty = replace(
        duty,
        stroke_mm=motion.stroke_mm,
        speed_m_s=motion.peak_speed_m_s,
        acceleration_m_s2=max(motion.acceleration_m_s2, motion.deceleration_m_s2),
        vertical=axis.is_vertical,
        misalignment=replace(
            duty.misalignment, rail_spacing_mm=spacing_mm or None, mountings=axis.layout.mountings
        ),
    )
    return AxisCase(axis, duty, max_height_mm)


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
    if motion.is_triangle:
        message = Text(
            "The stroke is too short to reach {asked:m_s}; the axis peaks at {reached:m_s}.",
            asked=motion.speed_m_s,
            reached=motion.peak_speed_m_s,
        )
        yield info("speed-not-reached", "speed_m_s", message)
    if cycles and cycles > motion.most_cycles_per_min * (1 + 1e-9):
        message = Text(
            "This motion allows at most {most} cycles a minute, not {cycles}. "
            "Lower the rate, or raise the speed or acceleration.",
            most=AtMost(motion.most_cycles_per_min),
            cycles=cycles,
        )
        yield error("cycle-too-fast", "cycles_per_min", message)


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
    for rail in rails:
        yield from _spacing_notices(rail, layout)


def _spacing_notices(rail: Configuration, layout: Layout) -> Iterator[Notice]:
    slider, spacing_mm = slider_of(rail), layout.slider_spacing_mm
    yield from overlap_notices(slider, layout.sliders_per_rail, spacing_mm)
    if layout.sliders_per_rail > 1 and slider.length_mm <= spacing_mm < 2 * slider.length_mm:
        message = Text(
            "The sliders are closer than {length:mm}, twice their length, "
            "where the makers' load formulas lose accuracy.",
            length=AtLeast(2 * slider.length_mm),
        )
        yield warning("sliders-close", "slider_spacing_mm", message)
