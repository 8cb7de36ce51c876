"""One guide under one machine."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calculations.axis import Layout
from calculations.distribution import distribute_each
from calculations.lazy import cached_property
from calculations.notices import Notice, by_urgency, error, warning
from calculations.steps import Step
from calculations.text import Text
from catalog.capacity import CARRIED, role_of
from catalog.configuration import Configuration
from catalog.custom_block import CustomBlock, custom_configuration
from catalog.limits import as_sealed, needed_length_mm, travel_notices
from catalog.misalignment import position_of
from catalog.ordering import with_staggered_joints
from catalog.rules.lengths import length_from
from catalog.snapshot import Catalog
from configurator.engine.axis.case import (
    NOT_GUIDED,
    AxisCase,
    motion_notices,
    moving_rail_notices,
    overtravel_notices,
    room_notices,
    uncarried_notice,
)
from configurator.engine.axis.deflection import Deflection, deflection_of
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
from configurator.engine.axis.sliders import SliderResult, rate_rail
from configurator.engine.axis.static_cases import CaseResult, rate_case, safety_step, situations
from configurator.engine.bearings import Bearings, ball_bearings, bearings_of
from configurator.engine.kit import Kit, KitRail
from configurator.engine.ordered import Rails, variant_count_notice
from configurator.engine.report import Report, judge


@dataclass(frozen=True, kw_only=True)
class AxisReport(Report):
    case: AxisCase
    sliders: tuple[SliderResult, ...] = ()
    drive: DriveForce | None = None
    needed_length_mm: int | None = None
    load_cases: tuple[CaseResult, ...] = ()
    deflection: Deflection | None = None

    @property
    def running_safety(self) -> float | None:
        """The static safety in the cycle alone."""
        return self._least("static_safety")

    @cached_property
    def static_safety(self) -> float | None:
        """The least of the cycle's, the load cases' and the stop's."""
        each = (self.running_safety, *(case.static_safety for case in self.load_cases))
        known = [safety for safety in each if safety is not None]
        return min(known) if known and self.endurance else None

    @cached_property
    def steps(self) -> list[Step]:
        of_cases = map(safety_step, self.load_cases if self.endurance else ())
        return [*super().steps, *filter(None, of_cases)]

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
    needed_mm = max(needed_rail_mm(rail, case) for rail in mounted)
    guide = tuple(CARRIED[role_of(rail)] for rail in mounted), mounted[0].line.kind == "ball"
    (distribution,) = distribute_each(axis, [guide])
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
    distances_mm = axis.states.distances_mm * len(axis.states.placings)
    for index, loads in enumerate(distribution.loads):
        facing = facing_of(placed[index], loads[..., 0] * axis.bearing_sign, distances_mm)
        placed[index] = faced(placed[index], facing.senses)
        facings.append(facing)
        sliders += rate_rail(placed, index, loads, facing.senses, case)
        notices += facing_notices(placed[index], facing)
        notices += travel_notices(
            mounted[index], duty.stroke_mm, layout.slider_spacing_mm, duty.overtravel_mm or 0
        )
    notices += [*overtravel_notices(mounted, case), *moving_rail_notices(mounted, case)]
    static = [distribute_each(axis, [guide], states)[0] for states in axis.static_states]
    rated = map(rate_case, situations(axis), static, [sliders] * len(static))
    load_cases, deflection = tuple(filter(None, rated)), None
    notices += [notice for each in load_cases for notice in each.notices]
    if case.probe:
        deflection, said = deflection_of(axis, case.probe, mounted, guide, [distribution, *static])
        notices += said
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
        load_cases=load_cases,
        deflection=deflection,
    )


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
    rails_move: bool = False


def stance_of(case: AxisCase, is_roller: bool) -> Stance:
    layout, is_tilted = case.axis.layout, bool(case.duty.misalignment.height_mm)
    sides = tuple(openings(case.axis)) if is_roller else ("", "")
    bearings = bearings_of(case.axis, sides) if is_roller else ball_bearings(case.axis)
    return Stance(
        layout.rails, layout.sliders_per_rail, is_tilted, sides, bearings, case.axis.rails_move
    )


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
            product,
            product.count or stance.sliders_per_rail,
            letters,
            opens,
            (),
            position,
            seen,
            stance.rails_move,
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


def needed_rail_mm(rail: Configuration, case: AxisCase) -> int:
    layout = case.axis.layout
    length_mm = needed_length_mm(
        as_sealed(rail), layout.sliders_per_rail, case.duty.swept_mm, layout.slider_spacing_mm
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
