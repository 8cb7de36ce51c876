"""Plain boxes for what a project does not describe: beds, carriages, brackets and the payload.

They only help the eye. Each is in its axis's own frame.
"""

import math
from collections.abc import Iterator, Sequence

from calculations.loads import Mass
from configurator.documents.cad.boxes import Box, Span, about, around_all

_WIDE = 7  # rail widths: from this spacing on, each rail has a beam of its own
_PAYLOAD_KG_M3 = 5000


def beams(rails: Sequence[Box], z: Span) -> list[Box]:
    """What the rails are screwed to."""
    whole, width = around_all(rails), rails[0].y[1] - rails[0].y[0]
    if whole.y[1] - whole.y[0] < _WIDE * width:
        return [whole._replace(z=z)]
    return [rail._replace(z=z) for rail in rails]


def carriage(plate: Box, beds: Sequence[Box], carried: Sequence[Box]) -> Iterator[Box]:
    """One axis between two beams stands on a bridge, and reaches down beside it."""
    along = _shared(plate.x, carried[0].x) if len(carried) == 1 else None
    if along and len(beds) > 1:
        yield from (plate._replace(y=bed.y) for bed in beds)
        yield Box(along, (beds[-1].y[1], beds[0].y[0]), plate.z)
    else:
        yield plate
    for box in carried:
        yield from _bracket(plate, box)


def _bracket(plate: Box, carried: Box) -> Iterator[Box]:
    """From a carriage to what stands off it: an arm in the carriage's plane, then a post."""
    x, y = (_shared(a, b) for a, b in zip(plate[:2], carried[:2], strict=True))
    if y is None:
        yield Box(x or plate.x, _reach(plate.y, carried.y), plate.z)
    if x is None:
        yield Box(_reach(plate.x, carried.x), y or carried.y, plate.z)
    if carried.z[0] > plate.z[1]:
        yield Box(x or carried.x, y or carried.y, (plate.z[1], carried.z[0]))
    elif carried.z[1] < plate.z[0]:
        yield Box(x or carried.x, y or carried.y, (carried.z[1], plate.z[0]))


def _shared(one: Span, other: Span) -> Span | None:
    low, high = max(one[0], other[0]), min(one[1], other[1])
    return (low, high) if high > low else None


def _reach(start: Span, to: Span) -> Span:
    return (start[1], to[1]) if to[1] > start[1] else (to[0], start[0])


def payload(mass: Mass, plate: Box) -> Iterator[Box]:
    """A cube about the mass's centre, and what holds it. It is no wider than its carriage."""
    half = 500 * math.cbrt(mass.kg / _PAYLOAD_KG_M3)
    half = min(half, 0.35 * min(plate.x[1] - plate.x[0], plate.y[1] - plate.y[0]))
    x, y, z = mass.at_mm
    if _shared(about(x, half), plate.x) and _shared(about(y, half), plate.y) and z > -half:
        z = max(z, plate.z[1] + half)  # On its carriage, and not in it.
    yield Box(about(x, half), about(y, half), about(z, half))
    x_span, y_span, z_span = about(x, half / 2), about(y, half / 2), about(z, half)
    for box in _bracket(plate, Box(x_span, y_span, z_span)):
        yield box if box.x != plate.x else box._replace(x=_shared(plate.x, x_span) or plate.x)


def legs(beds: Sequence[Box], floor_mm: float) -> Iterator[Box]:
    """Under both ends of each bed."""
    for bed in beds:
        width = min(bed.y[1] - bed.y[0], (bed.x[1] - bed.x[0]) / 8)
        for start in (bed.x[0], bed.x[1] - width):
            yield Box((start, start + width), bed.y, (floor_mm, bed.z[0]))
