"""Prisms with round holes, in millimetres. They know no format.

A part's x runs along the rail, y across it, and z from the rail's back to the slider's face.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

Point = tuple[float, float]  # (y, z)
Vector = tuple[float, float, float]
Finish = Literal["rail", "slider", "inner"]

UP: Point = (0, 1)
DOWN: Point = (0, -1)
SIDEWAYS: Point = (1, 0)


class Step(NamedTuple):
    """A hole's radius, down to a depth from where it enters. Without a depth it goes through."""

    radius: float
    depth: float | None = None


class Bores(NamedTuple):
    """Like holes at each of `xs`. They enter the side that looks toward `normal`, at `across`."""

    normal: Point
    across: float
    steps: tuple[Step, ...]
    xs: Sequence[float]


class Side(NamedTuple):
    start: Point
    end: Point

    @property
    def normal(self) -> Point:
        """Outward, on an outline that runs anticlockwise."""
        dy, dz = self.end[0] - self.start[0], self.end[1] - self.start[1]
        length = (dy * dy + dz * dz) ** 0.5
        return dz / length, -dy / length


@dataclass(frozen=True, eq=False)
class Prism:
    outline: tuple[Point, ...]
    start: float
    end: float
    finish: Finish
    bores: tuple[Bores, ...] = ()

    @cached_property
    def sides(self) -> list[Side]:
        """Anticlockwise, seen from +x."""
        points = [point for point, after in _around(self.outline) if point != after]
        area = sum(a[0] * b[1] - b[0] * a[1] for a, b in _around(points))
        return [Side(*pair) for pair in _around(points if area > 0 else points[::-1])]

    def entry(self, bores: Bores) -> tuple[int, float]:
        """The side that the holes enter, and its level along their normal."""
        return max(self._crossed(bores, bores.normal), key=lambda found: found[1])

    def exit(self, bores: Bores) -> tuple[int, float]:
        level = self.entry(bores)[1]
        behind = self._crossed(bores, (-bores.normal[0], -bores.normal[1]))
        return max((found for found in behind if found[1] < level), key=lambda found: found[1])

    @cached_property
    def mouths(self) -> dict[int, list[tuple[Bores, float, float]]]:
        """By side, the holes that open on it, with their level and radius there."""
        mouths: dict[int, list[tuple[Bores, float, float]]] = {}
        for bores in self.bores:
            entry, last = self.entry(bores), bores.steps[-1]
            found = [(*entry, step.radius) for step in bores.steps]
            found += [(*self.exit(bores), last.radius)] if last.depth is None else []
            for side, level, radius in found:
                mouths.setdefault(side, []).append((bores, level, radius))
        return mouths

    def _crossed(self, bores: Bores, normal: Point) -> list[tuple[int, float]]:
        along = 0 if bores.normal[1] else 1
        return [
            (index, side.start[0] * bores.normal[0] + side.start[1] * bores.normal[1])
            for index, side in enumerate(self.sides)
            if side.normal == normal
            and min(side.start[along], side.end[along]) < bores.across
            and bores.across < max(side.start[along], side.end[along])
        ]


def centre_of(bores: Bores, level: float) -> Point:
    """Where the holes' axis is at a level along their normal."""
    ny, nz = bores.normal
    return (bores.across, level * nz) if nz else (level * ny, bores.across)


def _around(points: Sequence[Point]) -> list[tuple[Point, Point]]:
    return list(pairwise([*points, points[0]]))


@dataclass(frozen=True, eq=False)
class Part:
    name: str
    prisms: tuple[Prism, ...]


@dataclass(frozen=True, slots=True)
class Frame:
    """Where a part's origin stands, which way its z looks, and whether it is turned end for end."""

    origin: Vector = (0, 0, 0)
    z: Point = UP
    along: int = 1

    def direction(self, point: Point) -> Point:
        (zy, zz), y = self.z, self.along * point[0]
        return y * zz + point[1] * zy, -y * zy + point[1] * zz

    def section(self, point: Point) -> Point:
        y, z = self.direction(point)
        return self.origin[1] + y, self.origin[2] + z

    def x(self, x: float) -> float:
        return self.origin[0] + self.along * x


@dataclass(frozen=True, slots=True)
class Placed:
    """`strong` is where a slider's strong side points, in the assembly, if that matters."""

    name: str
    part: Part
    frame: Frame
    rail: int = 1
    is_slider: bool = False
    strong: Point | None = None


@dataclass(frozen=True, slots=True)
class Assembly:
    name: str
    parts: tuple[Placed, ...]
