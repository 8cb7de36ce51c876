"""Axes that ride on each other: what an axis carries, and how the others shake it.

The method is Railwright's own, on rigid bodies. Places are in mm, masses in kg and accelerations in
m/s². Everything in a `Stack` is seen from one axis, in that axis's frame.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from calculations.lazy import cached_property
from calculations.loads import Force, Load, Mass, StaticCase, Vector
from calculations.motion import Cycle


class Pose(NamedTuple):
    """One frame in another: its origin, and the unit vectors of its x and z."""

    at_mm: Vector = (0, 0, 0)
    x: Vector = (1, 0, 0)
    z: Vector = (0, 0, 1)

    @property
    def y(self) -> Vector:
        (a, b, c), (d, e, f) = self.z, self.x
        return b * f - c * e + 0, c * d - a * f + 0, a * e - b * d + 0

    def direction(self, inner: Vector) -> Vector:
        """From this frame to the outer one."""
        x, y, z = (_dot(inner, row) for row in zip(self.x, self.y, self.z, strict=True))
        return x, y, z

    def seen_from_inside(self, outer: Vector) -> Vector:
        """A direction, from the outer frame to this one."""
        return _dot(outer, self.x), _dot(outer, self.y), _dot(outer, self.z)

    def place(self, inner_mm: Vector) -> Vector:
        return shifted(self.at_mm, self.direction(inner_mm), 1)

    def then(self, inner: "Pose") -> "Pose":
        return Pose(self.place(inner.at_mm), self.direction(inner.x), self.direction(inner.z))


def _dot(one: Sequence[float], other: Sequence[float]) -> float:
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2] + 0


def shifted(place: Vector, along: Vector, by: float) -> Vector:
    return place[0] + by * along[0], place[1] + by * along[1], place[2] + by * along[2]


@dataclass(frozen=True, slots=True)
class Neighbour:
    """Another axis of the stack, which travels `along` a unit vector."""

    name: str
    along: Vector
    cycle: Cycle
    emergency_stop_m_s2: float | None = None

    @property
    def ramp_share(self) -> float:
        """Of its moving time."""
        times = [(p.duration_s * p.repeat, p.name != "run") for p in self.cycle.phases]
        return sum(s for s, ramps in times if ramps) / sum(s for s, _ in times)

    @property
    def running(self) -> tuple[tuple[float, float], ...]:
        """Its accelerations, each with its share: none, or its greatest either way."""
        rate, share = self.cycle.peak_acceleration_m_s2, self.ramp_share
        return (0.0, max(1 - share, 0)), (rate, share / 2), (-rate, share / 2)

    @property
    def stopping(self) -> tuple[tuple[float, float], ...]:
        """Without a rate of its own for that, it stops at its greatest."""
        rate = self.emergency_stop_m_s2 or self.cycle.peak_acceleration_m_s2
        return (rate, 0.0), (-rate, 0.0)


@dataclass(frozen=True, slots=True)
class Rider:
    """An axis that is carried, by this one or by the rider whose index is `on`.

    Its loads are in its own frame, whose `pose` is that with every rider at rest at zero. It
    travels between `ends_mm` from there. Its kit stays at the pose's origin.
    """

    axis: Neighbour
    pose: Pose
    ends_mm: tuple[float, float]
    on: int | None = None
    kit_kg: float = 0.0
    masses: tuple[Mass, ...] = ()
    forces: tuple[Force, ...] = ()
    load_cases: tuple[StaticCase, ...] = ()

    @property
    def loads(self) -> tuple[Load, ...]:
        return (*self.masses, *self.forces)

    @property
    def load_sets(self) -> list[frozenset[int]]:
        """Those of its loads that act together in some move. The first always act."""
        loads = list(enumerate(self.loads))
        always = frozenset(n for n, load in loads if load.during == "always")
        moves = self.axis.cycle.moves
        each = (frozenset(n for n, load in loads if move.is_among(load.during)) for move in moves)
        return list(dict.fromkeys([always, *each]))


class Carried(NamedTuple):
    """A rider's load in this axis's frame. It moves with the riders in `moved_by`, by their index.

    `number` is its index among its `owner`'s loads, and None if it is always there.
    """

    load: Load
    owner: int
    moved_by: tuple[int, ...]
    number: int | None


class Standing(NamedTuple):
    """Where a rider stands, and which of its loads act."""

    at_mm: float
    loads: frozenset[int]


@dataclass(frozen=True)
class Stack:
    """A rider comes after the one that it is on."""

    beneath: tuple[Neighbour, ...] = ()
    riders: tuple[Rider, ...] = ()

    @property
    def others(self) -> tuple[Neighbour, ...]:
        return (*self.beneath, *(rider.axis for rider in self.riders))

    @property
    def load_cases(self) -> list[tuple[int, StaticCase]]:
        """Each with its rider's index."""
        return [(n, case) for n, rider in enumerate(self.riders) for case in rider.load_cases]

    @cached_property
    def carried(self) -> tuple[Carried, ...]:
        found = list[Carried]()
        for n, rider in enumerate(self.riders):
            if rider.kit_kg:
                kit = Mass(rider.kit_kg, rider.pose.at_mm)
                found.append(Carried(kit, n, self._chain(n)[:-1], None))
            for number, load in enumerate(rider.loads):
                found.append(self.placed(n, load)._replace(number=number))
        return tuple(found)

    def placed(self, rider: int, load: Load) -> Carried:
        """From a rider's frame. When it acts is then a matter of `Standing`."""
        pose = self.riders[rider].pose
        load = replace(load, at_mm=pose.place(load.at_mm), during="always")
        if isinstance(load, Mass):
            load = replace(load, to_mm=load.to_mm and pose.place(load.to_mm))
        else:
            load = replace(load, n=pose.direction(load.n), nm=pose.direction(load.nm))
        return Carried(load, rider, self._chain(rider), None)

    def _chain(self, rider: int | None) -> tuple[int, ...]:
        return () if rider is None else (*self._chain(self.riders[rider].on), rider)

    def standings(self, at_rest: bool = False) -> Iterator[tuple[Standing, ...]]:
        """Every rider at either end, with each set of its loads."""
        return product(
            *(
                [
                    Standing(end, on)
                    for end in r.ends_mm
                    for on in r.load_sets[: 1 if at_rest else None]
                ]
                for r in self.riders
            )
        )

    def moved(self, place_mm: Vector, carried: Carried, standing: Sequence[Standing]) -> Vector:
        for rider in carried.moved_by:
            place_mm = shifted(place_mm, self.riders[rider].axis.along, standing[rider].at_mm)
        return place_mm

    @property
    def ways(self) -> int:
        """How many times it multiplies an axis's states."""
        movable = sum(bool(mass.to_mm) for rider in self.riders for mass in rider.masses)
        standings = math.prod(2 * len(rider.load_sets) for rider in self.riders)
        return int(3 ** len(self.others) * standings * 2**movable)

    @cached_property
    def lumps(self) -> tuple[tuple[Rider, Mass], ...]:
        """Each rider on this axis as one mass with all that it carries, from end to end."""
        lumps = []
        for n, rider in enumerate(self.riders):
            own = [
                (each.load, each)
                for each in self.carried
                if isinstance(each.load, Mass) and self._chain(each.owner)[0] == n
            ]
            if rider.on is None and (kg := sum(mass.kg for mass, _ in own)):
                one, other = (self._centre_mm(own, kg, n, end) for end in rider.ends_mm)
                lumps.append((rider, Mass(kg, one, to_mm=other)))
        return tuple(lumps)

    def _centre_mm(
        self, masses: Sequence[tuple[Mass, Carried]], kg: float, rider: int, end_mm: float
    ) -> Vector:
        """The riders on it stand at the middle of their travel."""
        standing = [Standing(sum(each.ends_mm) / 2, frozenset()) for each in self.riders]
        standing[rider] = Standing(end_mm, frozenset())
        centre: Vector = (0, 0, 0)
        for mass, carried in masses:
            centre = shifted(centre, self.moved(mass.at_mm, carried, standing), mass.kg / kg)
        x, y, z = (round(part, 1) + 0.0 for part in centre)
        return x, y, z


ALONE = Stack()
