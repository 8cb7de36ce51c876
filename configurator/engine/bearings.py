"""The machine's axes in a fitter's words: up, down, toward the load, left and right."""

from typing import NamedTuple

from calculations.axis import Axis, Mounting
from calculations.text import Text

WAYS = {
    "up": Text("upward"),
    "down": Text("downward"),
    "load": Text("toward the load"),
    "away": Text("away from the load"),
    "inward": Text("toward the other rail"),
    "left": Text("to the left, seen from where the stroke starts"),
    "right": Text("to the right, seen from where the stroke starts"),
    "frontleft": Text("to the left, seen from the rail's open side"),
    "frontright": Text("to the right, seen from the rail's open side"),
    "railleft": Text("to the left, seen from where the stroke starts with the open side up"),
    "railright": Text("to the right, seen from where the stroke starts with the open side up"),
}
PLACES = {
    "up": Text("This is the upper rail."),
    "down": Text("This is the lower rail."),
    "left": Text("This is the left rail, seen from where the stroke starts."),
    "right": Text("This is the right rail, seen from where the stroke starts."),
    "frontleft": Text("This is the left rail, seen from the load's side."),
    "frontright": Text("This is the right rail, seen from the load's side."),
}
_PAIRS = (
    ("up", "down"),
    ("load", "away"),
    ("left", "right"),
    ("frontleft", "frontright"),
    ("railleft", "railright"),
)
_OPPOSITES = {"": "", **dict(_PAIRS), **{second: first for first, second in _PAIRS}}
_STEEP = 0.87  # Past 60°, hardly any side of a rail is its underside.
_CLEAR_OFFSET_MM = 10


class Bearings(NamedTuple):
    """How one rail stands in its machine. A part is empty where the machine gives it no name.

    `place` is a key of `PLACES`. `opens` and `plus`, which is the way of a positive radial load,
    are keys of `WAYS`. `start` is up or down if the rail is steep.
    """

    place: str = ""
    opens: str = ""
    plus: str = ""
    start: str = ""

    @property
    def is_known(self) -> bool:
        return (
            self.place in ("", *PLACES)
            and self.opens in ("", *WAYS)
            and self.plus in _OPPOSITES
            and self.start in ("", "up", "down")
        )


UNKNOWN = Bearings()


def signed(way: str, sense: float) -> str:
    return way if sense > 0 else _OPPOSITES[way]


def bearings_of(axis: Axis, openings: tuple[str, ...]) -> tuple[Bearings, ...]:
    """One for each rail. `openings` are their open sides, such as −y."""
    places = [load.at_mm for load in axis.all_masses or axis.all_forces]
    load_y, load_z = (_side([at_mm[n] for at_mm in places]) for n in (1, 2))
    return _bearings(axis.down, axis.layout.mountings, openings, load_y, load_z)


def ball_bearings(axis: Axis) -> tuple[Bearings, ...]:
    """A ball rail always lies on its base."""
    flat: Mounting = "flat"
    count, opens = axis.layout.rails, "−z" if axis.rails_move else "+z"
    return _bearings(axis.down, (flat,) * count, (opens,) * count, 0, 0)


def _side(offsets_mm: list[float]) -> int:
    """0 unless all lie clearly on one side."""
    if not offsets_mm:
        return 0
    return (min(offsets_mm) >= _CLEAR_OFFSET_MM) - (max(offsets_mm) <= -_CLEAR_OFFSET_MM)


def _bearings(
    down: tuple[float, float, float],
    mountings: tuple[Mounting, ...],
    openings: tuple[str, ...],
    load_y: int,
    load_z: int,
) -> tuple[Bearings, ...]:
    x, y, z = down
    is_pair, start = len(mountings) > 1, ""
    # The names of +y and +z. A load between two rails is no landmark across them.
    plus_y = signed("load", load_y) if load_y and not is_pair else ""
    plus_z = signed("load", load_z) if load_z else ""
    if abs(x) > _STEEP:
        start = signed("up", x)
        first_place = signed("frontleft", -x * load_z) if load_z else ""
    elif abs(z) >= abs(y):
        first_place = signed("left", -z)
        plus_y, plus_z = plus_y or first_place, signed("up", -z)
    else:
        first_place = plus_y = signed("up", -y)
        plus_z = plus_z or signed("left", y)
    rails = []
    for sense, mounting, opening in zip((1, -1), mountings, openings, strict=False):
        place = signed(first_place, sense) if is_pair else ""
        if mounting == "flat":
            front = 1 if opening == "+z" else -1
            plus = plus_y or signed("frontleft", -x * front)
            rails.append(Bearings(place, signed(plus_z, front), plus, start))
        else:
            opens = "inward" if is_pair else signed(plus_y, 1 if opening == "+y" else -1)
            rails.append(Bearings(place, opens, plus_z, start))
    return tuple(rails)
