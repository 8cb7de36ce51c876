"""How a view of a machine lies on the page."""

from dataclasses import dataclass, replace
from functools import cached_property

from calculations.axis import Axis, Mass, Vector
from configurator.documents.drawings.model import Point

X, Y, Z = 0, 1, 2
WIDTH, HEIGHT = 400, 262
CENTRE = (204, 134)
_ROOM = (190, 104)
_REACH = (128, 76)  # Half the length of the rails.
# A door or a gantry gets a taller view, or its sliders would shrink to specks.
_TALL_MM, _MOST_EXTRA = 1000, 84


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

    @cached_property
    def sliders_mm(self) -> list[Vector]:
        return [(x, y, 0) for x, y in self.axis.layout.positions_mm]

    @property
    def drive_mm(self) -> Vector:
        return 0, *self.axis.drive_at_mm

    def places_of(self, mass: Mass) -> list[Vector]:
        """Its own first, then any other, then those to which moving rails take it."""
        places = [mass.at_mm, mass.to_mm] if mass.to_mm else [mass.at_mm]
        shifts = [mm for mm in self.axis.cycle.ends_mm if mm and self.axis.rails_move]
        return places + [(x + mm, y, z) for mm in shifts for x, y, z in places]

    def rail_ends_mm(self, shift_mm: float = 0) -> tuple[Vector, Vector]:
        """Of rails that move, `shift_mm` from the start: just long enough for the travel."""
        (back_mm, out_mm), xs = self.axis.cycle.ends_mm, [x for x, _, _ in self.sliders_mm]
        return (min(xs) - out_mm + shift_mm, 0, 0), (max(xs) - back_mm + shift_mm, 0, 0)

    @cached_property
    def _fit(self) -> tuple[float, float, float, int]:
        """One scale both ways, so that swapped spacings look wrong; the origin; and `extra`."""
        places = [*self.sliders_mm, self.drive_mm]
        for shift_mm in self.axis.cycle.ends_mm if self.axis.rails_move else ():
            places += self.rail_ends_mm(shift_mm)
        places += [place for _, mass in self.axis.stack.lumps for place in self.places_of(mass)]
        for holder in self.axis.holders:
            places += [place for mass in holder.masses for place in self.places_of(mass)]
            places += [force.at_mm for force in holder.forces]
        xs, ys = zip(*map(self.direction, places), strict=True)
        wide, high = max(max(xs) - min(xs), 100), max(max(ys) - min(ys), 100)
        wanted = _ROOM[0] / wide * high - _ROOM[1] if high >= _TALL_MM else 0
        extra = int(min(max(wanted, 0), _MOST_EXTRA))
        scale = min(_ROOM[0] / wide, (_ROOM[1] + extra) / high)
        x = CENTRE[0] - (max(xs) + min(xs)) / 2 * scale
        y = CENTRE[1] + extra / 2 - (max(ys) + min(ys)) / 2 * scale
        return scale, x, y, extra

    @property
    def scale(self) -> float:
        """Pixels to a millimetre."""
        return self._fit[0]

    @property
    def extra(self) -> int:
        """How much taller than HEIGHT the view is."""
        return self._fit[3]

    def at(self, place_mm: Vector, nudge: Vector = (0, 0, 0)) -> Point:
        """`nudge` is in pixels along the machine's axes."""
        scale, x, y, _ = self._fit
        across, up = self.across, self.up
        return (
            x + self.across_sign * (place_mm[across] * scale + nudge[across]),
            y - self.up_sign * (place_mm[up] * scale + nudge[up]),
        )

    def along_x(self, one: Point, other: Point, shift_mm: float = 0) -> tuple[Point, Point]:
        """Two corners, drawn out to the rails' length where x lies in the view."""
        if self.axis.rails_move and self.depth != X:
            low, high = self.rail_ends_mm(shift_mm)
            ends = sorted([self.at(low, (-16, 0, 0)), self.at(high, (16, 0, 0))])
            if self.across == X:
                return (ends[0][0], one[1]), (ends[1][0], other[1])
            return (one[0], ends[0][1]), (other[0], ends[1][1])
        if self.across == X:
            return (CENTRE[0] - _REACH[0], one[1]), (CENTRE[0] + _REACH[0], other[1])
        if self.up == X:
            return (one[0], CENTRE[1] - _REACH[1]), (other[0], CENTRE[1] + _REACH[1] + self.extra)
        return one, other


def frames(axis: Axis) -> tuple[Frame, Frame]:
    """The plane of the rails, and the view that shows z; each turned so that gravity is down."""
    plan = _upright(axis, X, Y)
    if not plan.toward_viewer((0, 0, 1)):
        plan = replace(plan, across_sign=-1)
    return plan, _upright(axis, X if axis.down[X] or axis.rails_move else Y, Z)


def _upright(axis: Axis, across: int, up: int) -> Frame:
    down = axis.down
    if abs(down[across]) > abs(down[up]) + 1e-9:
        across, up = up, across
    return Frame(axis, across, up, -1 if down[up] > 0 else 1)
