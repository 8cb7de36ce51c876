"""How a view of a machine lies on the page."""

from dataclasses import dataclass, replace
from functools import cached_property

from calculations.axis import Axis, Vector
from configurator.documents.drawings.model import Point

X, Y, Z = 0, 1, 2
WIDTH, HEIGHT = 400, 262
CENTRE = (204, 134)
_ROOM = (190, 104)


@dataclass(frozen=True)
class Frame:
    """The machine's `across` axis points right and its `up` axis up, unless their sign is -1."""

    axis: Axis
    across: int
    up: int
    up_sign: int
    across_sign: int = 1

    @property
    def depth(self) -> int:
        return 3 - self.across - self.up

    def toward_viewer(self, vector: Vector) -> bool:
        handed = 1 if (self.up - self.across) % 3 == 1 else -1
        return vector[self.depth] * handed * self.up_sign * self.across_sign > 0

    def direction(self, vector: Vector) -> Point:
        return self.across_sign * vector[self.across], -self.up_sign * vector[self.up]

    @property
    def sliders_mm(self) -> list[Vector]:
        return [(x, y, 0) for x, y in self.axis.layout.positions_mm]

    @property
    def drive_mm(self) -> Vector:
        return 0, *self.axis.drive_at_mm

    @cached_property
    def _fit(self) -> tuple[float, float, float]:
        """One scale both ways, so that swapped spacings look wrong; and the centre in mm."""
        places = [*self.sliders_mm, self.drive_mm]
        places += [m.at_mm for m in self.axis.masses] + [f.at_mm for f in self.axis.forces]
        xs, ys = zip(*map(self.direction, places), strict=True)
        scale = min(_ROOM[0] / max(max(xs) - min(xs), 100), _ROOM[1] / max(max(ys) - min(ys), 100))
        return scale, (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2

    def at(self, place_mm: Vector, nudge: Vector = (0, 0, 0)) -> Point:
        """`nudge` is in pixels along the machine's axes."""
        scale, mid_x, mid_y = self._fit
        (x, y), (dx, dy) = self.direction(place_mm), self.direction(nudge)
        return CENTRE[0] + (x - mid_x) * scale + dx, CENTRE[1] + (y - mid_y) * scale + dy


def frames(axis: Axis) -> tuple[Frame, Frame]:
    """The plane of the rails, and the view that shows z; each turned so that gravity is down."""
    plan = _upright(axis, X, Y)
    if not plan.toward_viewer((0, 0, 1)):
        plan = replace(plan, across_sign=-1)
    return plan, _upright(axis, X if axis.down[X] else Y, Z)


def _upright(axis: Axis, across: int, up: int) -> Frame:
    down = axis.down
    if abs(down[across]) > abs(down[up]) + 1e-9:
        across, up = up, across
    return Frame(axis, across, up, -1 if down[up] > 0 else 1)
