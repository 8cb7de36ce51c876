"""A design, and the case that it is rated as.

A design holds only what was said. What it leaves open is filled in by `Design.case` each time, so
an assumption can never turn into an entry.
"""

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Literal

from calculations.axis import Axis, Force, Layout, Mass, Moving, StaticCase, Vector
from calculations.deflection import Probe
from calculations.duty import Conditions, Duty, Environment, Misalignment, OwnFactors, Required
from calculations.lazy import cached_property
from calculations.motion import Cycle, Motion, Move
from calculations.stack import ALONE, Stack
from calculations.text import Text
from catalog.custom_block import CustomBlock
from configurator.engine.axis.case import USUAL_ACCELERATION_M_S2, AxisCase, axis_case, motion_for
from configurator.engine.design.machines import machine_like, title_of
from configurator.engine.ordered import Ordered
from configurator.engine.recommending.application import Application
from configurator.engine.recommending.rules import USUAL_LIFE_KM, USUAL_LIFE_YEARS

if TYPE_CHECKING:
    from configurator.engine.projects.model import Within

Driven = Literal["both", "side"]
HOURS_IN_A_YEAR = 8760
_BY_HAND_M_S2 = 0.5
_BY_HAND_YEARS = 20
# The figures without which a verdict is only an example's.
_OF_AN_EXAMPLE = frozenset({"axis.masses[0].kg", "axis.motion.stroke_mm"})


@dataclass(frozen=True, slots=True)
class Travel:
    """Out and back, unless it lists its `moves`; `travel_of` then fills in the stroke and speed.

    Its rate is by the minute or, as a door's openings, by the day.
    """

    stroke_mm: float
    speed_m_s: float
    acceleration_m_s2: float | None = None
    deceleration_m_s2: float | None = None
    cycles_per_min: float | None = None
    cycles_per_day: float | None = None
    moves: tuple[Move, ...] = ()

    @property
    def has_rate(self) -> bool:
        """A list of moves repeats at once."""
        return bool(self.cycles_per_min or self.cycles_per_day or self.moves)

    @property
    def ends_mm(self) -> tuple[float, float]:
        """From where it starts."""
        return Cycle(self.moves).ends_mm if self.moves else (0, self.stroke_mm)


def travel_of(
    moves: tuple[Move, ...],
    cycles_per_min: float | None = None,
    cycles_per_day: float | None = None,
) -> Travel:
    stroke_mm, speed_m_s = Cycle(moves).stroke_mm, max(move.speed_m_s for move in moves)
    return Travel(stroke_mm, speed_m_s, None, None, cycles_per_min, cycles_per_day, moves)


@dataclass(frozen=True, slots=True)
class Requirements:
    life_km: float | None = None
    life_h: float | None = None
    life_years: float | None = None
    hours_per_year: float | None = None
    static_safety: float | None = None
    reliability_percent: int = 90
    deflection_mm: float | None = None

    @property
    def has_life(self) -> bool:
        return bool(self.life_km or self.life_h or self.life_years)


@dataclass(frozen=True)
class Design:
    """None is what the user left open. Only an `application` assumes a life and a misalignment.

    `machine` is a key of `MACHINES`, or empty. `typical` names the figures that came with that
    machine's picture and not from the user, by their paths in the design's JSON. A carriage that is
    `driven` on both sides is so at y = 0, and one driven on one side at rail 1. The `probe`'s limit
    is in `required`. One that is `within` a project bears what that project's other axes do to it.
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
    moving: Moving = "sliders"
    driven: Driven | None = None
    load_cases: tuple[StaticCase, ...] = ()
    emergency_stop_m_s2: float | None = None
    overtravel_mm: float | None = None
    probe: Probe | None = None
    within: "Within | None" = None

    @property
    def stack(self) -> Stack:
        return self.within.stack if self.within else ALONE

    @property
    def is_example(self) -> bool:
        """Under other axes, its own mass is only its carriage's."""
        if self.within and self.stack.riders:
            return self.within.rests_on_an_example(self)
        return bool(self.typical & _OF_AN_EXAMPLE)

    @property
    def picture(self) -> str | None:
        """Its machine or, if it names none, the one that it is like."""
        return self.machine or machine_like(self.gravity, self.layout.mountings)

    @property
    def title(self) -> Text:
        if within := self.within:
            return Text("Axis {axis} of “{machine}”", axis=within.name, machine=within.project.name)
        return title_of(self.picture, self.gravity)

    @property
    def to_recommend(self) -> "Design":
        """A recommendation always has an application: the default one, if none was given."""
        return self if self.application else replace(self, application=Application())

    @property
    def full_application(self) -> Application:
        given = self.application or Application()
        job = "precision" if self.machine_tool else given.job
        return replace(given, job=job, is_offset_given=self.sideways_mm is not None)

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
        drive_y, drive_z = self.drive_at_mm or (0, 0)
        if self.driven:
            drive_y = self.layout.rail_spacing_mm / 2 if self.driven == "side" else 0
        axis = Axis(
            self.layout,
            self._motion(cycles),
            self.gravity,
            self.masses,
            self.forces,
            (drive_y, drive_z),
            self.moving,
            self.load_cases,
            self.emergency_stop_m_s2,
            self.driven == "both",
            self.stack,
        )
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
            overtravel_mm=self.overtravel_mm,
        )
        probe = self.probe and replace(self.probe, limit_mm=self.required.deflection_mm)
        return axis_case(axis, duty, self.max_height_mm, probe)

    def _motion(self, cycles_per_min: float | None) -> Motion | Cycle:
        if (travel := self.travel).moves:
            return Cycle(travel.moves)
        return motion_for(
            travel.stroke_mm,
            travel.speed_m_s,
            travel.acceleration_m_s2,
            travel.deceleration_m_s2,
            cycles_per_min,
            _BY_HAND_M_S2 if self._is_pushed else USUAL_ACCELERATION_M_S2,
        )

    @property
    def _is_pushed(self) -> bool:
        return self.full_application.job == "manual"

    @property
    def _required(self) -> Required:
        given, is_daily = self.required, bool(self.travel.cycles_per_day)
        if self.application and not given.has_life:
            if is_daily and self._is_pushed:
                given = replace(given, life_years=_BY_HAND_YEARS)
            else:
                years = USUAL_LIFE_YEARS if self.travel.has_rate else None
                given = replace(given, life_km=USUAL_LIFE_KM, life_years=years)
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
    sideways_mm, hours = duty.misalignment.sideways_mm, wanted.hours_per_year
    return Design(
        axis.layout,
        _travel_in(motion, duty.cycles_per_min),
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
            case.probe.limit_mm if case.probe else None,
        ),
        sideways_mm=sideways_mm or (0 if application and application.is_offset_given else None),
        height_offset_mm=duty.misalignment.height_mm,
        max_height_mm=case.max_height_mm,
        moving=axis.moving,
        driven="both" if axis.is_driven_on_both_sides else None,
        load_cases=axis.load_cases,
        emergency_stop_m_s2=axis.emergency_stop_m_s2,
        overtravel_mm=duty.overtravel_mm,
        probe=case.probe and replace(case.probe, limit_mm=None),
    )


def _travel_in(motion: Motion | Cycle, cycles_per_min: float | None) -> Travel:
    if isinstance(motion, Cycle):
        return travel_of(motion.moves, cycles_per_min)
    up, down = motion.acceleration_m_s2, motion.deceleration_m_s2
    braking = None if down == up else down
    return Travel(motion.stroke_mm, motion.speed_m_s, up, braking, cycles_per_min)
