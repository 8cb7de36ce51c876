"""An assembly's visible faces, in the order in which to paint them.

Every solid is a prism along x. The scene is cut into slices wherever one starts or ends, and
painted from the far slice to the near one. Within a slice, the section alone decides the order.
"""

import math
from collections.abc import Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import NamedTuple

from configurator.documents.cad.camera import Camera, dot
from configurator.documents.cad.solids import (
    Assembly,
    Finish,
    Frame,
    Point,
    Prism,
    Vector,
    centre_of,
)

_ROUND = [(math.cos(n * math.pi / 6), math.sin(n * math.pi / 6)) for n in range(12)]


class Patch(NamedTuple):
    """`light` runs from 0 to 1. `edges` are the lines to draw on it."""

    points: Sequence[Vector]
    finish: Finish
    light: float
    edges: Sequence[tuple[Vector, Vector]] = ()


class _Solid(NamedTuple):
    prism: Prism
    frame: Frame
    start: float
    end: float


class _Side(NamedTuple):
    solid: _Solid
    number: int
    a: Point
    b: Point
    normal: Vector
    light: float


def patches(assembly: Assembly, camera: Camera) -> Iterator[Patch]:
    solids = [
        _Solid(
            prism,
            placed.frame,
            *sorted(round(placed.frame.x(x), 6) for x in (prism.start, prism.end)),
        )
        for placed in assembly.parts
        for prism in placed.part.prisms
    ]
    sign = 1 if camera.toward[0] > 0 else -1
    cuts = sorted({x for solid in solids for x in (solid.start, solid.end)}, reverse=sign < 0)
    span = min(cuts), max(cuts)
    sides, sliced = [side for solid in solids for side in _facing(solid, camera)], list[int]()
    for index, hidden in _far_to_near(sides, camera):
        side = sides[index]
        # A rail's side that hides no slider needs no slicing.
        if (side.solid.start, side.solid.end) == span and hidden.isdisjoint(sliced):
            yield _strip(side, cuts[0], cuts[-1])
            yield from _holes(side, *span)
        else:
            sliced.append(index)
    for far, near in pairwise(cuts):
        low, high = sorted((far, near))
        for side in map(sides.__getitem__, sliced):
            if side.solid.start <= low and high <= side.solid.end:
                yield _strip(side, far, near)
                yield from _holes(side, low, high)
        for solid in solids:
            if near == (solid.end if sign > 0 else solid.start):
                points = [(near, *solid.frame.section(side.start)) for side in solid.prism.sides]
                light = camera.light_on((sign, 0, 0))
                yield Patch(points, solid.prism.finish, light, list(pairwise([*points, points[0]])))


def _facing(solid: _Solid, camera: Camera) -> Iterator[_Side]:
    frame = solid.frame
    for number, side in enumerate(solid.prism.sides):
        normal = (0.0, *frame.direction(side.normal))
        if dot(normal, camera.toward) > 1e-6:
            a, b = frame.section(side.start), frame.section(side.end)
            yield _Side(solid, number, a, b, normal, camera.light_on(normal))


def _far_to_near(sides: Sequence[_Side], camera: Camera) -> list[tuple[int, set[int]]]:
    """Each side's index, with those of the sides that it hides."""
    _, ty, tz = camera.toward
    # Each side's two ends, as (across the line of sight, toward the viewer).
    seen = [sorted((y * tz - z * ty, y * ty + z * tz) for y, z in (s.a, s.b)) for s in sides]

    def nearness(index: int, at: float) -> float:
        (a, near_a), (b, near_b) = seen[index]
        return near_a + (near_b - near_a) * (at - a) / (b - a)

    behind: dict[int, set[int]] = {index: set() for index in range(len(sides))}
    from_left = sorted(behind, key=lambda index: seen[index][0][0])
    overlapping = []
    for place, one in enumerate(from_left, 1):
        first, right = sides[one].solid, seen[one][1][0]
        for other in from_left[place:]:
            (low, _), (high, _) = seen[other]
            if low >= right:
                break
            high, second = min(high, right), sides[other].solid
            if high - low > 1e-6 and first.start < second.end and second.start < first.end:
                overlapping.append((min(one, other), max(one, other), (low + high) / 2))
    for one, other, middle in sorted(overlapping):
        lead = nearness(one, middle) - nearness(other, middle)
        if abs(lead) > 1e-6:
            behind[one if lead > 0 else other].add(other if lead > 0 else one)
    try:
        order = list(TopologicalSorter(behind).static_order())
    except CycleError:  # Only where schematic outlines cross.
        order = sorted(behind, key=lambda i: seen[i][0][1] + seen[i][1][1])
    return [(index, behind[index]) for index in order]


def _strip(side: _Side, far: float, near: float) -> Patch:
    corners = [(far, *side.a), (near, *side.a), (near, *side.b), (far, *side.b)]
    edges = [(corners[0], corners[1]), (corners[3], corners[2])]
    if far in (side.solid.start, side.solid.end):
        edges.append((corners[0], corners[3]))
    return Patch(corners, side.solid.prism.finish, side.light, edges)


def _holes(side: _Side, low: float, high: float) -> Iterator[Patch]:
    """Those that lie wholly in the slice."""
    prism, frame = side.solid.prism, side.solid.frame
    for bores, level, radius in prism.mouths.get(side.number, ()):
        xs = [x for x in map(frame.x, bores.xs) if low + radius < x < high - radius]
        if not xs:
            continue
        (y, z), (_, ny, nz) = frame.section(centre_of(bores, level)), side.normal
        shade = (0.45 if radius > bores.steps[-1].radius else 0) * side.light - 0.25
        for x in xs:
            ring = [(x + radius * c, y + radius * s * nz, z - radius * s * ny) for c, s in _ROUND]
            yield Patch(ring, prism.finish, shade)
