"""A cycle of motion: accelerate, run and brake, out and back.

The formulas are the kinematics of constant acceleration, and no maker's rule. Lengths are in mm,
speeds in m/s, accelerations in m/s² and times in s. All are above zero, braking too, except in a
`Phase`.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

Way = Literal["out", "back"]


@dataclass(frozen=True, slots=True)
class Phase:
    """Speeds and the acceleration are signed along x."""

    way: Way
    name: Literal["accelerate", "run", "brake"]
    distance_mm: float
    duration_s: float
    start_m_s: float
    end_m_s: float
    acceleration_m_s2: float

    @property
    def sign(self) -> int:
        return 1 if self.way == "out" else -1


@dataclass(frozen=True)
class Motion:
    stroke_mm: float
    speed_m_s: float
    acceleration_m_s2: float
    deceleration_m_s2: float

    @cached_property
    def peak_speed_m_s(self) -> float:
        """Less than the speed asked for if the stroke is too short to reach it.

        The ramps then meet at √(2 · s / (1/a + 1/d)), for a stroke of s metres and braking at d.
        """
        ramps = 1 / self.acceleration_m_s2 + 1 / self.deceleration_m_s2
        return min(self.speed_m_s, math.sqrt(2 * self.stroke_mm / 1000 / ramps))

    @property
    def is_triangle(self) -> bool:
        return self.peak_speed_m_s < self.speed_m_s * (1 - 1e-9)

    @cached_property
    def phases(self) -> tuple[Phase, ...]:
        """Out is +x. A ramp to or from v at a takes v / a seconds and v² / (2 · a) metres."""
        speed, up, down = self.peak_speed_m_s, self.acceleration_m_s2, self.deceleration_m_s2
        up_mm, down_mm = 500 * speed**2 / up, 500 * speed**2 / down
        run_mm = 0.0 if self.is_triangle else max(self.stroke_mm - up_mm - down_mm, 0.0)
        ways: tuple[tuple[Way, int], ...] = (("out", 1), ("back", -1))
        return tuple(
            phase
            for way, sign in ways
            for phase in (
                Phase(way, "accelerate", up_mm, speed / up, 0, sign * speed, sign * up),
                Phase(way, "run", run_mm, run_mm / 1000 / speed, sign * speed, sign * speed, 0),
                Phase(way, "brake", down_mm, speed / down, sign * speed, 0, -sign * down),
            )
        )

    @property
    def distances_mm(self) -> tuple[float, ...]:
        return tuple(phase.distance_mm for phase in self.phases)

    @property
    def most_cycles_per_min(self) -> float:
        """60 over the seconds of all six phases, with no dwell."""
        return 60 / sum(phase.duration_s for phase in self.phases)


def least_acceleration_m_s2(
    stroke_mm: float, speed_m_s: float, cycles_per_min: float, braking_m_s2: float | None = None
) -> float | None:
    """That which just makes the cycle rate; None if none does. Braking is the same unless given.

    A stroke of s metres has t = 30 / n seconds. Then 1/a + 1/d = 2 · (t − s/v) / v, or t² / (2 · s)
    where the speed v is not reached.
    """
    stroke_m, time_s = stroke_mm / 1000, 30 / cycles_per_min
    # The sum of 1/acceleration and 1/braking that the time leaves room for.
    ramps = 2 * (time_s - stroke_m / speed_m_s) / speed_m_s
    if time_s > 2 * stroke_m / speed_m_s:
        ramps = time_s**2 / (2 * stroke_m)
    left = ramps - 1 / braking_m_s2 if braking_m_s2 else ramps / 2
    return 1 / left if left > 0 else None
