"""One guide under one machine."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calculations.axis import Layout
from calculations.distribution import distribute, strong_senses
from calculations.duty import Loads
from calculations.mean_load import Profile
from calculations.notices import Notice, by_urgency, error, warning
from calculations.text import Text
from catalog.capacity import CARRIED, capacity_of, role_of, slider_of
from catalog.configuration import Configuration
from catalog.custom_block import CustomBlock, custom_configuration
from catalog.factors import choose_factors
from catalog.limits import needed_length_mm, travel_notices
from catalog.misalignment import derating_of
from catalog.ordering import with_staggered_joints
from catalog.rules.lengths import length_from
from catalog.snapshot import Catalog
from configurator.engine.axis.case import (
    NOT_GUIDED,
    AxisCase,
    motion_notices,
    room_notices,
    sliders_passing,
    uncarried_notice,
)
from configurator.engine.axis.drive import DriveForce, drive_force
from configurator.engine.axis.facing import Faced, face
from configurator.engine.life import Rails
from configurator.engine.rating import Rating, rate
from configurator.engine.report import Report, judge


@dataclass(frozen=True, slots=True)
class SliderResult:
    """`rail` and `number` count from 1; `phases` are the real loads, signed along the frame."""

    rail: int
    number: int
    at_mm: tuple[float, float]
    phases: tuple[Loads, ...]
    facing: str | None
    rating: Rating


@dataclass(frozen=True, kw_only=True)
class AxisReport(Report):
    case: AxisCase
    sliders: tuple[SliderResult, ...] = ()
    drive: DriveForce | None = None
    needed_length_mm: int | None = None

    @property
    def rails_per_code(self) -> int:
        return self.case.axis.layout.rails // len(self.rails)


def custom_rails(catalog: Catalog, custom: CustomBlock, case: AxisCase) -> Rails:
    block = custom_configuration(catalog, custom, case.axis.layout.sliders_per_rail)
    if block is None:
        message = Text("This catalogue has no factor tables for custom blocks. Give a code.")
        return Rails((), (error("custom-block-not-rated", "custom_block", message),))
    return Rails((block,), ())


def check_axis(rails: Rails, case: AxisCase) -> AxisReport:
    axis, duty, layout = case.axis, case.duty, case.axis.layout
    notices = [*motion_notices(case), *(n for n in rails.notices if n.rule != "hand-missing")]
    if not rails.configurations:
        return AxisReport(duty, by_urgency(notices), suggestions=rails.suggestions, case=case)
    mounted = _one_for_each_rail(rails.configurations, layout)
    notices += [*_count_notices(mounted, layout), *room_notices(mounted, case)]
    needed_mm = max(_needed_mm(rail, case) for rail in mounted)
    carried = tuple(CARRIED[role_of(rail)] for rail in mounted)
    distribution = distribute(axis, carried, balls=mounted[0].line.kind == "ball")
    if distribution.uncarried:
        notices = [uncarried_notice(distribution.uncarried), *judge(mounted, (), duty), *notices]
        ordered = _as_ordered(mounted)
        return AxisReport(duty, by_urgency(notices), ordered, case=case, needed_length_mm=needed_mm)
    if not distribution.is_guided:
        notices.append(NOT_GUIDED)
    faced, sliders = [], list[SliderResult]()
    for index, (rail, loads) in enumerate(zip(mounted, distribution.loads, strict=True)):
        senses = strong_senses(loads[..., 0], axis.motion.distances_mm, rail.one_way)
        faced.append(face(rail, index, layout.mountings[index], senses))
        sliders += _rate_rail(faced[-1], index, loads.tolist(), senses, case)
        notices += faced[-1].notices
        notices += travel_notices(rail, duty.stroke_mm, layout.slider_spacing_mm)
    ratings = tuple(slider.rating for slider in sliders)
    return AxisReport(
        duty,
        by_urgency([*judge(mounted, ratings, duty), *notices]),
        _as_ordered([rail.configuration for rail in faced]),
        ratings,
        order_details=tuple(rail.details for rail in faced),
        case=case,
        sliders=tuple(sliders),
        drive=drive_force(axis, [(slider.rating, slider.phases) for slider in sliders]),
        needed_length_mm=needed_mm,
    )


def _rate_rail(
    faced: Faced,
    index: int,
    loads: list[list[list[float]]],
    senses: Sequence[int],
    case: AxisCase,
) -> Iterator[SliderResult]:
    rail, duty, layout = faced.configuration, case.duty, case.axis.layout
    slider = slider_of(rail)
    capacity = capacity_of(rail, "either", derating_of(rail, duty.misalignment))
    passing = sliders_passing(rail.line.kind, slider.length_mm, case)
    factors = choose_factors(rail.line, slider, duty, passing)
    profile = Profile("stepped", distances_mm=case.axis.motion.distances_mm)
    positions = layout.positions_mm[index * layout.sliders_per_rail :]
    for n, rows in enumerate(loads):
        phases = tuple(Loads(*row) for row in rows)
        rating = rate(rail, capacity, factors, phases, profile, senses[n])
        yield SliderResult(index + 1, n + 1, positions[n], phases, faced.directions[n], rating)


def _one_for_each_rail(rails: Sequence[Configuration], layout: Layout) -> list[Configuration]:
    if len(rails) == 1:
        return with_staggered_joints(list(rails) * layout.rails)
    return list(rails[: layout.rails])


def _as_ordered(mounted: Sequence[Configuration]) -> tuple[Configuration, ...]:
    """A ball code may order both rails itself."""
    first = mounted[0]
    covers_all = first.rails >= len(mounted) and all(rail == first for rail in mounted)
    return (first,) if covers_all else tuple(mounted)


def _needed_mm(rail: Configuration, case: AxisCase) -> int:
    layout = case.axis.layout
    length_mm = needed_length_mm(
        slider_of(rail), layout.sliders_per_rail, case.duty.stroke_mm, layout.slider_spacing_mm
    )
    return length_from(rail.rail, length_mm) if rail.rail else length_mm


def _count_notices(mounted: Sequence[Configuration], layout: Layout) -> Iterator[Notice]:
    for rail in mounted:
        if rail.count not in (None, layout.sliders_per_rail):
            message = Text(
                "Sliders on each rail: the code orders {coded} and the axis has {described}. "
                "Make them agree.",
                coded=rail.count,
                described=layout.sliders_per_rail,
            )
            yield error("slider-count-differs", "sliders_per_rail", message)
    ordered = sum(rail.rails for rail in _as_ordered(mounted))
    if ordered != layout.rails:
        message = Text(
            "Rails: the order has {coded} and the axis {described}.",
            coded=ordered,
            described=layout.rails,
        )
        yield warning("rail-count-differs", "rails", message)
