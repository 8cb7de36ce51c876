"""A cycle of moves, each of which accelerates, runs and brakes.

The formulas are the kinematics of constant acceleration, and no maker's rule. Lengths are in mm,
speeds in m/s, accelerations in m/s² and times in s. All are above zero, braking too, except in a
`Phase` and a move's `by_mm`, which are signed along x.
"""

import math
from dataclasses import dataclass
from itertools import accumulate, groupby
from typing import Literal

from calculations.lazy import cached_property

Way = Literal["out", "back"]


@dataclass(frozen=True, slots=True)
class Phase:
    """One run of it. It belongs to the cycle's move `move`, and first begins at `start_mm`."""

    way: Way
    name: Literal["accelerate", "run", "brake"]
    distance_mm: float
    duration_s: float
    start_m_s: float
    end_m_s: float
    acceleration_m_s2: float
    move: int = 0
    start_mm: float = 0.0
    repeat: int = 1

    @property
    def travel_mm(self) -> float:
        return self.distance_mm * self.repeat

    @property
    def sign(self) -> int:
        return 1 if self.way == "out" else -1


@dataclass(frozen=True, slots=True)
class Move:
    """From rest to rest, `repeat` times, each with the dwell after it.

    Without a deceleration, it brakes as it accelerates.
    """

    by_mm: float
    speed_m_s: float
    acceleration_m_s2: float
    deceleration_m_s2: float | None = None
    dwell_s: float = 0.0
    repeat: int = 1
    name: str = ""

    @property
    def way(self) -> Way:
        return "out" if self.by_mm > 0 else "back"

    @property
    def braking_m_s2(self) -> float:
        return self.deceleration_m_s2 or self.acceleration_m_s2

    @property
    def peak_speed_m_s(self) -> float:
        """Less than the speed asked for if the move is too short to reach it.

        The ramps then meet at √(2 · s / (1/a + 1/d)), for a move of s metres and braking at d.
        """
        ramps = 1 / self.acceleration_m_s2 + 1 / self.braking_m_s2
        return min(self.speed_m_s, math.sqrt(2 * abs(self.by_mm) / 1000 / ramps))

    @property
    def is_triangle(self) -> bool:
        return self.peak_speed_m_s < self.speed_m_s * (1 - 1e-9)

    def is_among(self, during: str | tuple[str, ...]) -> bool:
        """`during` is always, out or back, or the names of moves."""
        return during in ("always", self.way) if isinstance(during, str) else self.name in during

    def phases(self, index: int, start_mm: float) -> tuple[Phase, ...]:
        """A ramp to or from v at a takes v / a seconds and v² / (2 · a) metres."""
        speed, up, down = self.peak_speed_m_s, self.acceleration_m_s2, self.braking_m_s2
        up_mm, down_mm = 500 * speed**2 / up, 500 * speed**2 / down
        run_mm = 0.0 if self.is_triangle else max(abs(self.by_mm) - up_mm - down_mm, 0.0)
        way, sign = self.way, 1 if self.by_mm > 0 else -1
        top = sign * speed
        first, second, third = (
            (index, start_mm + sign * before_mm, self.repeat)
            for before_mm in (0, up_mm, up_mm + run_mm)
        )
        return (
            Phase(way, "accelerate", up_mm, speed / up, 0, top, sign * up, *first),
            Phase(way, "run", run_mm, run_mm / 1000 / speed, top, top, 0, *second),
            Phase(way, "brake", down_mm, speed / down, top, 0, -sign * down, *third),
        )


@dataclass(frozen=True)
class Cycle:
    """Moves that start at 0, and should end there."""

    moves: tuple[Move, ...]

    @cached_property
    def stops_mm(self) -> tuple[float, ...]:
        """Where each move begins, and where the last one ends."""
        return (0.0, *accumulate(move.by_mm * move.repeat for move in self.moves))

    @cached_property
    def phases(self) -> tuple[Phase, ...]:
        starts = enumerate(zip(self.moves, self.stops_mm, strict=False))
        return tuple(phase for n, (move, at_mm) in starts for phase in move.phases(n, at_mm))

    @property
    def distances_mm(self) -> tuple[float, ...]:
        return tuple(phase.travel_mm for phase in self.phases)

    @cached_property
    def ends_mm(self) -> tuple[float, float]:
        return min(self.stops_mm), max(self.stops_mm)

    @property
    def stroke_mm(self) -> float:
        """From one extreme position to the other: what the rail must cover."""
        return round(self.ends_mm[1] - self.ends_mm[0], 9)

    @cached_property
    def travel_mm(self) -> float:
        return sum(abs(move.by_mm) * move.repeat for move in self.moves)

    @property
    def gap_mm(self) -> float:
        """How far from its start it ends. Rounding, up to 1 in 10,000 of the travel, is none."""
        end_mm = round(self.stops_mm[-1], 6)
        return end_mm if abs(end_mm) > 1e-4 * self.travel_mm else 0.0

    @cached_property
    def duration_s(self) -> float:
        """With the dwells."""
        moving_s = sum(phase.duration_s * phase.repeat for phase in self.phases)
        return moving_s + sum(move.dwell_s * move.repeat for move in self.moves)

    @property
    def most_cycles_per_min(self) -> float:
        return 60 / self.duration_s

    @cached_property
    def peak_speed_m_s(self) -> float:
        return max(move.peak_speed_m_s for move in self.moves)

    @cached_property
    def peak_acceleration_m_s2(self) -> float:
        return max(max(move.acceleration_m_s2, move.braking_m_s2) for move in self.moves)

    @cached_property
    def strokes_mm(self) -> tuple[float, ...]:
        """For each move, the travel between the reversals around it, across the cycle's end too."""
        runs = [list(moves) for _, moves in groupby(self.moves, lambda move: move.way)]
        lengths = [sum(abs(move.by_mm) * move.repeat for move in run) for run in runs]
        if len(runs) > 1 and runs[0][0].way == runs[-1][0].way:
            lengths[0] = lengths[-1] = lengths[0] + lengths[-1]
        return tuple(mm for run, mm in zip(runs, lengths, strict=True) for _ in run)


@dataclass(frozen=True)
class Motion:
    """Out along +x and back: the cycle of two moves."""

    stroke_mm: float
    speed_m_s: float
    acceleration_m_s2: float
    deceleration_m_s2: float

    @cached_property
    def cycle(self) -> Cycle:
        rates = self.speed_m_s, self.acceleration_m_s2, self.deceleration_m_s2
        return Cycle((Move(self.stroke_mm, *rates), Move(-self.stroke_mm, *rates)))

    @property
    def peak_speed_m_s(self) -> float:
        return self.cycle.peak_speed_m_s

    @property
    def is_triangle(self) -> bool:
        return self.cycle.moves[0].is_triangle

    @property
    def phases(self) -> tuple[Phase, ...]:
        return self.cycle.phases

    @property
    def distances_mm(self) -> tuple[float, ...]:
        return self.cycle.distances_mm

    @property
    def most_cycles_per_min(self) -> float:
        return self.cycle.most_cycles_per_min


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
