"""One guide under one machine."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import NamedTuple

from calculations.axis import Layout
from calculations.distribution import distribute
from calculations.duty import Loads
from calculations.mean_load import Profile
from calculations.notices import Notice, by_urgency, error, warning
from calculations.text import Text
from catalog.capacity import CARRIED, capacity_of, role_of, safer_capacity_of, slider_of
from catalog.configuration import Configuration
from catalog.custom_block import CustomBlock, custom_configuration
from catalog.factors import choose_factors
from catalog.limits import needed_length_mm, travel_notices
from catalog.misalignment import derating_of, position_of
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
from configurator.engine.axis.facing import (
    Facing,
    as_loads_need,
    faced,
    facing_notices,
    facing_of,
    is_misfaced,
    openings,
)
from configurator.engine.bearings import Bearings, ball_bearings, bearings_of
from configurator.engine.kit import Kit, KitRail
from configurator.engine.ordered import Rails, variant_count_notice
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

    def direction_of(self, slider: SliderResult) -> Text | None:
        """Where its strong side must point, if that matters."""
        if not slider.facing:
            return None
        rail = self.kit.mounted_rails[slider.rail - 1]
        return rail.direction(rail.senses[slider.number - 1])


def custom_rails(catalog: Catalog, custom: CustomBlock, case: AxisCase) -> Rails:
    block = custom_configuration(catalog, custom, case.axis.layout.sliders_per_rail)
    if block is None:
        message = Text("This catalogue has no factor tables for custom blocks. Give a code.")
        return Rails((), (error("custom-block-not-rated", "custom_block", message),))
    return Rails((block,), ())


def check_axis(rails: Rails, case: AxisCase) -> AxisReport:
    axis, duty, layout = case.axis, case.duty, case.axis.layout
    notices = [*motion_notices(case), *(n for n in rails.notices if n.rule != "hand-missing")]
    if any(len(letters) not in (0, layout.sliders_per_rail) for letters in rails.variants):
        rails = Rails((), ())
        notices.append(variant_count_notice(layout.sliders_per_rail))
    if not rails.configurations:
        return AxisReport(duty, by_urgency(notices), suggestions=rails.suggestions, case=case)
    placed = place_rails(rails, case)
    mounted = [rail.configuration for rail in placed]
    notices += [*_count_notices(placed, layout), *room_notices(mounted, case)]
    needed_mm = max(_needed_mm(rail, case) for rail in mounted)
    carried = tuple(CARRIED[role_of(rail)] for rail in mounted)
    distribution = distribute(axis, carried, balls=mounted[0].line.kind == "ball")
    if distribution.uncarried:
        notices = [uncarried_notice(distribution.uncarried), *judge(mounted, (), duty), *notices]
        kit = as_ordered(placed)
        return AxisReport(
            duty,
            by_urgency(notices),
            kit.configurations,
            mounted=kit,
            case=case,
            needed_length_mm=needed_mm,
        )
    if not distribution.is_guided:
        notices.append(NOT_GUIDED)
    facings, sliders = list[Facing](), list[SliderResult]()
    for index, loads in enumerate(distribution.loads):
        facing = facing_of(placed[index], loads[..., 0], axis.motion.distances_mm)
        placed[index] = faced(placed[index], facing.senses)
        facings.append(facing)
        sliders += _rate_rail(placed, index, loads.tolist(), facing.senses, case)
        notices += facing_notices(placed[index], facing)
        notices += travel_notices(mounted[index], duty.stroke_mm, layout.slider_spacing_mm)
    ratings, kit = tuple(slider.rating for slider in sliders), as_ordered(placed)
    return AxisReport(
        duty,
        by_urgency([*judge([rail.configuration for rail in placed], ratings, duty), *notices]),
        kit.configurations,
        ratings,
        mounted=kit,
        suited=_suited(placed, facings),
        case=case,
        sliders=tuple(sliders),
        drive=drive_force(axis, [(slider.rating, slider.phases) for slider in sliders]),
        needed_length_mm=needed_mm,
    )


def _rate_rail(
    placed: Sequence[KitRail],
    index: int,
    loads: list[list[list[float]]],
    senses: Sequence[int],
    case: AxisCase,
) -> Iterator[SliderResult]:
    rail, duty, layout = placed[index], case.duty, case.axis.layout
    first, rails = rail.configuration, [each.configuration for each in placed]
    derating = derating_of(first, duty.misalignment, rails)
    passing = sliders_passing(first.line.kind, slider_of(first).length_mm, case)
    factors = choose_factors(first.line, slider_of(first), duty, passing)
    profile = Profile("stepped", distances_mm=case.axis.motion.distances_mm)
    positions = layout.positions_mm[index * layout.sliders_per_rail :]
    made = [
        (each, capacity_of(each, derating=derating), safer_capacity_of(each, derating=derating))
        for each in (rail.sliders if rail.variants else [first])
    ]
    facings = rail.facings
    for n, (rows, (product, capacity, safer)) in enumerate(zip(loads, cycle(made), strict=False)):
        phases = tuple(map(Loads._make, rows))
        rating = rate(product, capacity, factors, phases, profile, senses[n], safer)
        facing = facings[n] if facings else None
        yield SliderResult(index + 1, n + 1, positions[n], phases, facing, rating)


def place_rails(rails: Rails, case: AxisCase) -> list[KitRail]:
    """One for each rail of the machine, before its sliders are faced."""
    is_roller = rails.configurations[0].line.kind == "roller"
    return placed_as(rails, stance_of(case, is_roller))


class Stance(NamedTuple):
    """All of a machine that places its rails."""

    rails: int
    sliders_per_rail: int
    is_tilted: bool
    openings: tuple[str, ...]
    bearings: tuple[Bearings, ...]


def stance_of(case: AxisCase, is_roller: bool) -> Stance:
    layout, is_tilted = case.axis.layout, bool(case.duty.misalignment.height_mm)
    sides = tuple(openings(case.axis)) if is_roller else ("", "")
    bearings = bearings_of(case.axis, sides) if is_roller else ball_bearings(case.axis)
    return Stance(layout.rails, layout.sliders_per_rail, is_tilted, sides, bearings)


def placed_as(rails: Rails, stance: Stance) -> list[KitRail]:
    products = list(rails.configurations)
    variants = (list(rails.variants) or [()]) * stance.rails
    if len(products) == 1:
        products = with_staggered_joints(products * stance.rails)
    products = products[: stance.rails]
    position = position_of(products, stance.is_tilted)
    each = zip(products, variants, stance.openings, stance.bearings, strict=False)
    return [
        KitRail(
            product, product.count or stance.sliders_per_rail, letters, opens, (), position, seen
        )
        for product, letters, opens, seen in each
    ]


def as_ordered(placed: Sequence[KitRail]) -> Kit:
    """A ball code may order both rails itself."""
    first = placed[0]
    covers_all = first.configuration.rails >= len(placed) and all(
        rail.alone == first.alone for rail in placed[1:]
    )
    return Kit((first,) if covers_all else tuple(placed))


def _suited(placed: Sequence[KitRail], facings: Sequence[Facing]) -> Rails | None:
    if not any(map(is_misfaced, placed, facings)):
        return None
    better = Kit(tuple(map(as_loads_need, placed, facings)))
    return Rails(better.configurations, (), variants=better.variants)


def _needed_mm(rail: Configuration, case: AxisCase) -> int:
    layout = case.axis.layout
    length_mm = needed_length_mm(
        slider_of(rail), layout.sliders_per_rail, case.duty.stroke_mm, layout.slider_spacing_mm
    )
    return length_from(rail.rail, length_mm) if rail.rail else length_mm


def _count_notices(placed: Sequence[KitRail], layout: Layout) -> Iterator[Notice]:
    for rail in placed:
        if rail.count != layout.sliders_per_rail:
            message = Text(
                "The number of sliders on each rail differs: {coded} in the code, and {described} "
                "in the machine. Change one of them.",
                coded=rail.count,
                described=layout.sliders_per_rail,
            )
            yield error("slider-count-differs", "sliders_per_rail", message)
    ordered = len(as_ordered(placed).mounted_rails)
    if ordered != layout.rails:
        message = Text(
            "The number of rails differs: {coded} in the order, and {described} in the machine.",
            coded=ordered,
            described=layout.rails,
        )
        yield warning("rail-count-differs", "rails", message)
