"""Boxes whose edges run along the axes of their frame, and the order in which to paint them."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

from calculations.stack import Pose
from configurator.documents.cad.camera import dot
from configurator.documents.cad.solids import Placed, Vector

Span = tuple[float, float]
_TOUCH_MM = 1e-3


class Box(NamedTuple):
    x: Span
    y: Span
    z: Span

    @property
    def corners(self) -> list[Vector]:
        return list(product(self.x, self.y, self.z))

    @property
    def centre(self) -> Vector:
        return sum(self.x) / 2, sum(self.y) / 2, sum(self.z) / 2

    def placed(self, pose: Pose) -> "Box":
        """A mount turns by right angles only, so a box stays one."""
        return around(pose.place(corner) for corner in zip(*self, strict=True))

    def faces(self, toward: Vector) -> Iterator[tuple[Vector, list[Vector]]]:
        """The three that the viewer sees, each as its normal and its corners."""
        corners = self.corners
        for n, rounds in enumerate(((0, 1, 3, 2), (0, 1, 5, 4), (0, 2, 6, 4))):
            is_high = toward[n] > 0
            x, y, z = ((1 if is_high else -1) * (n == other) for other in range(3))
            yield (x, y, z), [corners[index + is_high * (4 >> n)] for index in rounds]


def around(points: Iterable[Vector]) -> Box:
    return Box(*((min(each), max(each)) for each in zip(*points, strict=True)))


def around_all(boxes: Iterable[Box]) -> Box:
    return around(corner for box in boxes for corner in zip(*box, strict=True))


def box_of(placed: Placed) -> Box:
    prisms, frame = placed.part.prisms, placed.frame
    ys, zs = zip(*(point for prism in prisms for point in prism.outline), strict=True)
    low = frame.x(min(prism.start for prism in prisms)), *frame.section((min(ys), min(zs)))
    high = frame.x(max(prism.end for prism in prisms)), *frame.section((max(ys), max(zs)))
    return around((low, high))


def about(middle: float, half: float) -> Span:
    return middle - half, middle + half


def far_to_near(boxes: Sequence[Box], toward: Vector) -> list[int]:
    """Their indices. Where boxes cut each other, or hide each other in a ring, centres decide."""
    behind: dict[int, set[int]] = {
        n: set() for n in sorted(range(len(boxes)), key=lambda n: dot(boxes[n].centre, toward))
    }
    for one, other in combinations(behind, 2):
        sides = {
            (a[0] >= b[1] - _TOUCH_MM) == (way > 0)
            for a, b, way in zip(boxes[one], boxes[other], toward, strict=True)
            if a[0] >= b[1] - _TOUCH_MM or b[0] >= a[1] - _TOUCH_MM
        }
        # With one nearer along one axis and the other along another, neither hides the other.
        if len(sides) == 1:
            near, far = (one, other) if sides.pop() else (other, one)
            behind[near].add(far)
    order = list[int]()
    while behind:
        order.append(next((n for n, far in behind.items() if not far), next(iter(behind))))
        del behind[order[-1]]
        for far_ones in behind.values():
            far_ones.discard(order[-1])
    return order
