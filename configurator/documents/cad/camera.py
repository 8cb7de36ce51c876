"""From where a kit is seen: from its sliders' side, and upright as it stands in its machine."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from catalog.variants import is_edge_mounted
from configurator.documents.cad.solids import Vector
from configurator.engine.kit import KitRail

_SIGNS = {"up": 1, "down": -1}


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _cross(a: Vector, b: Vector) -> Vector:
    x, y, z = a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    length = math.hypot(x, y, z)
    return x / length, y / length, z / length


@dataclass(frozen=True, slots=True)
class Camera:
    """Three unit vectors in the assembly's frame; `toward` points at the viewer."""

    right: Vector
    up: Vector
    toward: Vector

    def flat(self, point: Any) -> tuple[Any, Any]:
        """With y downward, as on a page. The point's x, y and z may be floats or arrays."""
        return dot(point, self.right), -dot(point, self.up)

    def light_on(self, normal: Vector) -> float:
        """From 0 to 1, with the lamp above the viewer's left shoulder."""
        lit = 0.75 * dot(normal, self.up) + 0.55 * dot(normal, self.toward)
        return min(max(0.42 + 0.62 * (lit - 0.3 * dot(normal, self.right)), 0), 1)


def camera_for(rails: Sequence[KitRail]) -> Camera:
    up = upward(rails[0])
    side = 1 if len(rails) == 1 and rails[0].opens == "+y" else -1
    if len(rails) == 1 and not rails[0].opens and is_edge_mounted(rails[0].configuration):
        side = 1  # The side of its fixing holes.
    if up[1] and not (len(rails) == 1 and rails[0].opens in ("+y", "−y")):
        side = int(up[1])
    third = math.sqrt(1 / 3)
    toward = (
        (up[0] or -1) * third,
        side * third,
        -third if rails[0].open_side == "−z" and not up[2] else third,
    )
    return looking(toward, up)


def looking(toward: Vector, up: Vector) -> Camera:
    right = _cross(up, toward)
    return Camera(right, _cross(toward, right), toward)


def upward(rail: KitRail) -> Vector:
    """In the machine's frame; +z where nothing is known of the machine."""
    bearings, is_flat = rail.bearings, rail.open_side.endswith("z")
    if bearings.start:
        return -_SIGNS[bearings.start], 0, 0
    if bearings.place in _SIGNS:
        return 0, _SIGNS[bearings.place], 0
    if bearings.plus in _SIGNS:
        sign = _SIGNS[bearings.plus]
        return (0, sign, 0) if is_flat else (0, 0, sign)
    if bearings.opens in _SIGNS:
        sign = _SIGNS[bearings.opens] * (-1 if rail.open_side.startswith("−") else 1)
        return (0, 0, sign) if is_flat else (0, sign, 0)
    return 0, 0, 1
