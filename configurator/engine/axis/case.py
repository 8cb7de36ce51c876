"""A machine and its duty, and the rules that need no guide or only its outline."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calculations.axis import Axis, Layout, Mounting
from calculations.duty import Duty
from calculations.notices import Notice, error, info, warning
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.limits import overlap_notices
from catalog.products import RollerRail, RollerSlider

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
        misalignment=replace(duty.misalignment, rail_spacing_mm=spacing_mm or None),
    )
    return AxisCase(axis, duty, max_height_mm)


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
            most=motion.most_cycles_per_min,
            cycles=cycles,
        )
        yield error("cycle-too-fast", "cycles_per_min", message)


def uncarried_notice(uncarried: Sequence[int]) -> Notice:
    message = Text(
        "Nothing in this layout carries {loads}. Use a guiding rail, or add a second rail.",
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
    """Roller sliders count while their travels overlap; ball blocks all count."""
    layout = case.axis.layout
    if kind == "ball" or layout.sliders_per_rail == 1:
        return layout.sliders_per_rail
    reach = (case.duty.stroke_mm + slider_length_mm) / layout.slider_spacing_mm
    return min(layout.sliders_per_rail, math.ceil(reach))


def outline_mm(configuration: Configuration, mounting: Mounting) -> tuple[float, float]:
    """The room that rail and slider take across the rails (y) and normal to them (z)."""
    slider, rail = slider_of(configuration), configuration.rail
    if not isinstance(slider, RollerSlider):
        return slider.width_mm, slider.height_mm
    assert isinstance(rail, RollerRail)
    radial_mm = max(rail.height_mm, slider.body.system_span_mm or 0)
    return (slider.height_mm, radial_mm) if mounting == "side" else (radial_mm, slider.height_mm)


def room_notices(rails: Sequence[Configuration], case: AxisCase) -> Iterator[Notice]:
    layout = case.axis.layout
    outlines = [outline_mm(rail, m) for rail, m in zip(rails, layout.mountings, strict=True)]
    needed_mm = sum(width_mm for width_mm, _ in outlines) / 2
    if layout.rails > 1 and layout.rail_spacing_mm < needed_mm:
        message = Text(
            "Rails {spacing:mm} apart overlap: these guides need {needed:mm}.",
            spacing=layout.rail_spacing_mm,
            needed=needed_mm,
        )
        yield error("rails-overlap", "rail_spacing_mm", message)
    height_mm = max(height_mm for _, height_mm in outlines)
    if case.max_height_mm and height_mm > case.max_height_mm:
        message = Text(
            "This guide is {height:mm} high, above your limit of {limit:mm}.",
            height=height_mm,
            limit=case.max_height_mm,
        )
        yield error("height-over-limit", "max_height_mm", message)
    for rail in rails:
        yield from _spacing_notices(rail, layout)


def _spacing_notices(rail: Configuration, layout: Layout) -> Iterator[Notice]:
    slider, spacing_mm = slider_of(rail), layout.slider_spacing_mm
    yield from overlap_notices(slider, layout.sliders_per_rail, spacing_mm)
    if layout.sliders_per_rail > 1 and slider.length_mm <= spacing_mm < 2 * slider.length_mm:
        message = Text(
            "The sliders are closer than {length:mm}, twice their length, "
            "where the makers' load formulas lose accuracy.",
            length=2 * slider.length_mm,
        )
        yield warning("sliders-close", "slider_spacing_mm", message)
