"""A machine axis, and the load that its guides must carry in each phase.

x runs along the outward stroke, y across the rails and z normal to their plane, right-handed,
from the centre of the sliders. Rail 1 is at +y.
"""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calculations.lazy import cached_property
from calculations.loads import During, Force, Load, Mass, StaticCase, Vector
from calculations.motion import Cycle, Motion
from calculations.stack import ALONE, Stack
from calculations.states import States, resting_states, running_states, stopping_states
from calculations.units import NEWTONS_PER_KGF

__all__ = [
    "STANDARD_GRAVITY_M_S2", "Axis", "During", "Force", "Layout", "Load", "Mass", "Mounting",
    "Moving", "StaticCase", "Vector", "Wrench",
]  # fmt: skip

Mounting = Literal["side", "flat"]
Moving = Literal["sliders", "rails"]

STANDARD_GRAVITY_M_S2 = NEWTONS_PER_KGF


class Wrench(NamedTuple):
    """All loads, about the origin. `fx_n` goes to the drive; the rest to the guides.

    Forces in N are positive along the frame's axes, and moments in N·m by the right-hand rule.
    """

    fx_n: float
    fy_n: float
    fz_n: float
    mx_nm: float
    my_nm: float
    mz_nm: float


@dataclass(frozen=True, slots=True)
class Layout:
    """`mountings` has one entry for each rail. A lone rail or slider has a spacing of 0."""

    mountings: tuple[Mounting, ...]
    sliders_per_rail: int
    rail_spacing_mm: float = 0.0
    slider_spacing_mm: float = 0.0

    @property
    def rails(self) -> int:
        return len(self.mountings)

    @property
    def positions_mm(self) -> list[tuple[float, float]]:
        """Each slider's (x, y): rail 1's first, from −x to +x."""
        count = self.sliders_per_rail
        along = [(n - (count - 1) / 2) * self.slider_spacing_mm for n in range(count)]
        across = [((self.rails - 1) / 2 - n) * self.rail_spacing_mm for n in range(self.rails)]
        return [(x, y) for y in across for x in along]


@dataclass(frozen=True)
class Axis:
    """`gravity` is a direction of any length; `drive_at_mm` is (y, z).

    Where the rails move, the loads' places are those at the cycle's start, and travel with them.
    """

    layout: Layout
    motion: Motion | Cycle
    gravity: Vector = (0, 0, -1)
    masses: tuple[Mass, ...] = ()
    forces: tuple[Force, ...] = ()
    drive_at_mm: tuple[float, float] = (0, 0)
    moving: Moving = "sliders"
    load_cases: tuple[StaticCase, ...] = ()
    emergency_stop_m_s2: float | None = None
    is_driven_on_both_sides: bool = False
    stack: Stack = ALONE

    @property
    def cycle(self) -> Cycle:
        return self.motion if isinstance(self.motion, Cycle) else self.motion.cycle

    @property
    def holders(self) -> tuple["Axis | StaticCase", ...]:
        """All that have masses and forces."""
        return self, *self.load_cases

    @property
    def all_masses(self) -> tuple[Mass, ...]:
        """Its own, and each axis that rides on it as one."""
        return (*self.masses, *(mass for _, mass in self.stack.lumps))

    @property
    def all_forces(self) -> tuple[Force, ...]:
        carried = (each.load for each in self.stack.carried)
        return (*self.forces, *(load for load in carried if isinstance(load, Force)))

    @property
    def all_load_cases(self) -> list[tuple[int | None, StaticCase]]:
        """Its own, then those of its riders, each with that rider's index."""
        return [*((None, case) for case in self.load_cases), *self.stack.load_cases]

    @property
    def stop_m_s2(self) -> float | None:
        """A stop brakes the whole stack. Without a rate of its own, it takes its greatest."""
        if self.emergency_stop_m_s2 or not any(n.emergency_stop_m_s2 for n in self.stack.others):
            return self.emergency_stop_m_s2
        return self.cycle.peak_acceleration_m_s2

    @property
    def rails_move(self) -> bool:
        return self.moving == "rails"

    @property
    def bearing_sign(self) -> int:
        """A radial load times this points to the rollers that bear it."""
        return -1 if self.rails_move else 1

    @cached_property
    def down(self) -> Vector:
        length = math.hypot(*self.gravity)
        if not length:
            raise ValueError("Gravity needs a direction.")
        x, y, z = self.gravity
        return x / length, y / length, z / length

    @property
    def is_vertical(self) -> bool:
        """Steeper than 45°."""
        return self.down[0] ** 2 > 0.5 + 1e-9

    @property
    def is_overhead(self) -> bool:
        """Gravity lies within 45° of +z."""
        return self.down[2] >= math.sqrt(0.5) - 1e-9

    @cached_property
    def states(self) -> States:
        """Those of the cycle."""
        return running_states(self)

    @cached_property
    def static_states(self) -> tuple[States, ...]:
        """Those of each load case and, last, of the emergency stop."""
        resting = tuple(resting_states(self, case, rider) for rider, case in self.all_load_cases)
        stop = self.stop_m_s2
        return (*resting, stopping_states(self, stop)) if stop else resting

    @cached_property
    def wrenches(self) -> tuple[Wrench, ...]:
        """One for each row of `states.flat`, and so for each phase if no load changes its place."""
        return tuple(map(Wrench._make, self.states.flat.tolist()))
