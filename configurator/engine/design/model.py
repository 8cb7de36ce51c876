"""A design, the rules that it must keep, and the case that it is rated as.

A design holds only what was said. What it leaves open is filled in by `Design.case` each time, so
an assumption can never turn into an entry.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from calculations.axis import Axis, Force, Layout, Mass, Vector
from calculations.duty import Conditions, Duty, Environment, Misalignment, OwnFactors, Required
from calculations.notices import Notice, error
from calculations.text import Text
from catalog.custom_block import CustomBlock
from configurator.engine.axis.case import USUAL_ACCELERATION_M_S2, AxisCase, axis_case, motion_for
from configurator.engine.design.machines import machine_like, title_of
from configurator.engine.ordered import Ordered
from configurator.engine.recommending.application import Application
from configurator.engine.recommending.rules import USUAL_LIFE_KM

HOURS_IN_A_YEAR = 8760
_BY_HAND_M_S2 = 0.5
_BY_HAND_YEARS = 20
# The figures without which a verdict is only an example's.
_OF_AN_EXAMPLE = frozenset({"axis.masses[0].kg", "axis.motion.stroke_mm"})


@dataclass(frozen=True, slots=True)
class Travel:
    """Out and back. Its rate is by the minute or, as a door's openings, by the day."""

    stroke_mm: float
    speed_m_s: float
    acceleration_m_s2: float | None = None
    deceleration_m_s2: float | None = None
    cycles_per_min: float | None = None
    cycles_per_day: float | None = None


@dataclass(frozen=True, slots=True)
class Requirements:
    life_km: float | None = None
    life_h: float | None = None
    life_years: float | None = None
    hours_per_year: float | None = None
    static_safety: float | None = None
    reliability_percent: int = 90

    @property
    def has_life(self) -> bool:
        return bool(self.life_km or self.life_h or self.life_years)


@dataclass(frozen=True)
class Design:
    """None is what the user left open. Only an `application` assumes a life and a misalignment.

    `machine` is a key of `MACHINES`, or empty. `typical` names the figures that came with that
    machine's picture and not from the user, by their paths in the design's JSON.
    """

    layout: Layout
    travel: Travel
    machine: str = ""
    gravity: Vector = (0, 0, -1)
    masses: tuple[Mass, ...] = ()
    forces: tuple[Force, ...] = ()
    drive_at_mm: tuple[float, float] | None = None
    application: Application | None = None
    conditions: Conditions | None = None
    environment: Environment = "indoor"
    temperature_c: float | None = None
    machine_tool: bool = False
    factors: OwnFactors = field(default_factory=OwnFactors)
    required: Requirements = field(default_factory=Requirements)
    sideways_mm: float | None = None
    height_offset_mm: float = 0.0
    max_height_mm: float | None = None
    guide: Ordered | CustomBlock | None = None
    typical: frozenset[str] = frozenset()

    @property
    def is_example(self) -> bool:
        return bool(self.typical & _OF_AN_EXAMPLE)

    @property
    def picture(self) -> str | None:
        """Its machine or, if it names none, the one that it is like."""
        return self.machine or machine_like(self.gravity, self.layout.mountings)

    @property
    def title(self) -> Text:
        return title_of(self.picture, self.gravity)

    @property
    def to_recommend(self) -> "Design":
        """A recommendation always has an application: the default one, if none was given."""
        return self if self.application else replace(self, application=Application())

    @property
    def full_application(self) -> Application:
        return replace(
            self.application or Application(), is_offset_given=self.sideways_mm is not None
        )

    @cached_property
    def case(self) -> AxisCase:
        """What is rated: the design with all its assumptions."""
        return self.full_application.applied_to(self.aligned_case)

    @cached_property
    def aligned_case(self) -> AxisCase:
        """The same, but without the misalignment that its frame is assumed to have."""
        travel, required = self.travel, self._required
        cycles = travel.cycles_per_min
        if travel.cycles_per_day:
            cycles = travel.cycles_per_day / (24 * 60) * (HOURS_IN_A_YEAR / required.hours_per_year)
        motion = motion_for(
            travel.stroke_mm,
            travel.speed_m_s,
            travel.acceleration_m_s2,
            travel.deceleration_m_s2,
            cycles,
            _BY_HAND_M_S2 if self._is_pushed else USUAL_ACCELERATION_M_S2,
        )
        drive_at_mm = self.drive_at_mm or (0, 0)
        axis = Axis(self.layout, motion, self.gravity, self.masses, self.forces, drive_at_mm)
        duty = Duty(
            travel.stroke_mm,
            cycles,
            temperature_c=self.temperature_c,
            conditions=self.conditions or "normal",
            environment=self.environment,
            machine_tool=self.machine_tool,
            factors=self.factors,
            required=required,
            misalignment=Misalignment(self.sideways_mm or 0, self.height_offset_mm),
        )
        return axis_case(axis, duty, self.max_height_mm)

    @property
    def _is_pushed(self) -> bool:
        return self.application is not None and self.application.job == "manual"

    @property
    def _required(self) -> Required:
        given, is_daily = self.required, bool(self.travel.cycles_per_day)
        if self.application and not given.has_life:
            if is_daily and self._is_pushed:
                given = replace(given, life_years=_BY_HAND_YEARS)
            else:
                given = replace(given, life_km=USUAL_LIFE_KM)
        return Required(
            given.life_km,
            given.life_h,
            given.life_years,
            given.hours_per_year or (HOURS_IN_A_YEAR if is_daily else Required().hours_per_year),
            given.static_safety,
            given.reliability_percent,
        )


def design_of(case: AxisCase, application: Application | None = None) -> Design:
    """The design that states every figure of a case."""
    axis, duty, motion, wanted = case.axis, case.duty, case.axis.motion, case.duty.required
    sideways_mm, braking = duty.misalignment.sideways_mm, motion.deceleration_m_s2
    hours = wanted.hours_per_year
    return Design(
        axis.layout,
        Travel(
            motion.stroke_mm,
            motion.speed_m_s,
            motion.acceleration_m_s2,
            None if braking == motion.acceleration_m_s2 else braking,
            duty.cycles_per_min,
        ),
        gravity=axis.gravity,
        masses=axis.masses,
        forces=axis.forces,
        drive_at_mm=axis.drive_at_mm,
        application=application and replace(application, is_offset_given=False),
        conditions=duty.conditions,
        environment=duty.environment,
        temperature_c=duty.temperature_c,
        machine_tool=duty.machine_tool,
        factors=duty.factors,
        required=Requirements(
            wanted.life_km,
            wanted.life_h,
            wanted.life_years,
            None if hours == Required().hours_per_year else hours,
            wanted.static_safety,
            wanted.reliability_percent,
        ),
        sideways_mm=sideways_mm or (0 if application and application.is_offset_given else None),
        height_offset_mm=duty.misalignment.height_mm,
        max_height_mm=case.max_height_mm,
    )


def faults_of(design: Design) -> Iterator[Notice]:
    """What contradicts itself or lacks a partner. Only a design without any can be rated."""
    layout, travel, required = design.layout, design.travel, design.required
    if layout.rails > 1 and layout.rail_spacing_mm < 1:
        message = Text("Two rails cannot lie in one place. Give their spacing, or choose one rail.")
        yield error("spacing-zero", "axis.rail_spacing_mm", message)
    if layout.sliders_per_rail > 1 and layout.slider_spacing_mm < 1:
        message = Text(
            "Two sliders cannot stand in one place. Give their spacing, or choose one on each rail."
        )
        yield error("spacing-zero", "axis.slider_spacing_mm", message)
    if max(map(abs, design.gravity)) < 1e-9:
        message = Text(
            "Gravity needs a direction. Make one of x, y and z not zero, or leave them out."
        )
        yield error("gravity-zero", "axis.gravity", message)
    if travel.cycles_per_min and travel.cycles_per_day:
        message = Text("Give the cycles by the minute or by the day, not both. Leave one out.")
        yield error("option-conflict", "axis.motion.cycles_per_day", message)
    has_rate = travel.cycles_per_min or travel.cycles_per_day
    if (required.life_h or required.life_years) and not has_rate:
        message = Text("A life in hours or years needs the cycles per minute. Enter them too.")
        yield error("field-required", "axis.motion.cycles_per_min", message)
    if design.height_offset_mm and layout.rails == 1:
        message = Text("A height offset needs two rails. Clear it, or add a rail.")
        yield error("out-of-range", "misalignment.height_mm", message)
