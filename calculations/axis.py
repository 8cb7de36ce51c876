"""A machine axis, and the load that its guides must carry in each phase.

x runs along the outward stroke, y across the rails and z normal to their plane, right-handed,
from the centre of the sliders. Rail 1 is at +y.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from calculations.motion import Motion, Phase
from calculations.units import NEWTONS_PER_KGF

Vector = tuple[float, float, float]
During = Literal["always", "out", "back"]
Mounting = Literal["side", "flat"]

STANDARD_GRAVITY_M_S2 = NEWTONS_PER_KGF


@dataclass(frozen=True, slots=True)
class Mass:
    """`at_mm` is its centre of gravity in the frame."""

    kg: float
    at_mm: Vector = (0, 0, 0)
    during: During = "always"


@dataclass(frozen=True, slots=True)
class Force:
    """A force on the carriage, in N, positive along the frame's axes."""

    n: Vector
    at_mm: Vector = (0, 0, 0)
    during: During = "always"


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
    """`gravity` is a direction of any length; `drive_at_mm` is (y, z)."""

    layout: Layout
    motion: Motion
    gravity: Vector = (0, 0, -1)
    masses: tuple[Mass, ...] = ()
    forces: tuple[Force, ...] = ()
    drive_at_mm: tuple[float, float] = (0, 0)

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

    @cached_property
    def wrenches(self) -> tuple[Wrench, ...]:
        return tuple(self._wrench(phase) for phase in self.motion.phases)

    def _wrench(self, phase: Phase) -> Wrench:
        """The sum of the forces F and of their moments r × F, in N and N·m, with r in mm.

        A mass gives F = m · (g − a), with the phase's acceleration a along x. This is rigid-body
        statics, of which the makers print special cases: see `distribution`.
        """
        gx, gy, gz = (STANDARD_GRAVITY_M_S2 * part for part in self.down)
        gx -= phase.acceleration_m_s2
        acting = ("always", phase.way)
        loads = [(f.n, f.at_mm) for f in self.forces if f.during in acting]
        loads += [
            ((m.kg * gx, m.kg * gy, m.kg * gz), m.at_mm) for m in self.masses if m.during in acting
        ]
        drive_y, drive_z = self.drive_at_mm
        totals = [0.0] * 6
        for (fx, fy, fz), (x, y, z) in loads:
            # The drive's reaction makes the force along x a couple about the drive's own line.
            moments = (y * fz - z * fy, (z - drive_z) * fx - x * fz, x * fy - (y - drive_y) * fx)
            for index, part in enumerate((fx, fy, fz, *(moment / 1000 for moment in moments))):
                totals[index] += part
        return Wrench(*totals)
