"""Rails, sliders and carriage as they are mounted. They are symbols, sized in pixels."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calculations.axis import Vector
from configurator.documents.drawings.markup import ACCENT, GREY, INK, shifted
from configurator.documents.drawings.model import Point
from configurator.documents.drawings.sketch import marks
from configurator.documents.drawings.sketch.frame import Frame, X, Y, Z

_STEEL, _BASE, _SLIDER, _CARRIAGE = "#e6e9ee", "#c4cad3", "#9dbede", "#eef5fc"
_THIN = ' fill-opacity=".7" stroke-width=".7"'
_MOVED = ' stroke-width=".7" stroke-dasharray="4 3"'
_PLATE_Z = (4, 12)
_FULL_SIZE_GAP = 56


class _Part(NamedTuple):
    """A box in a rail's section, measured toward the open side from the slider's place."""

    back: float
    front: float
    half_width: float


_SEAT, _RAIL, _ROLLER = _Part(-18, -13, 15), _Part(-12, 0, 11), _Part(-8.5, -2, 8.5)
_PIN, _BODY = _Part(-2, 1, 2), _Part(0, 4, 8)
_SLIDER_PROFILE = _Part(-4, 7, 0)
_LEG = _Part(4, 9, 8)  # Of the carriage, down to a slider on its side.
_POST = _Part(4, 10, 11)  # Of the frame, behind a slider that is fixed.
_MOVING_PLATE_Z = (15, 22)


def _nudge(opens: str, out: float, aside: float, size: float, along: float = 0) -> Vector:
    """From a rail's own section to the machine's axes."""
    if opens.endswith("z"):
        return along, aside * size, out * size * (1 if opens == "+z" else -1)
    return along, out * size * (1 if opens == "+y" else -1), aside * size


def _corners(part: _Part, opens: str, size: float, half: float = 0) -> tuple[Vector, Vector]:
    return (
        _nudge(opens, part.back, -part.half_width, size, -half),
        _nudge(opens, part.front, part.half_width, size, half),
    )


def _box(frame: Frame, place: Vector, corners: tuple[Vector, Vector]) -> tuple[Point, Point]:
    return frame.at(place, corners[0]), frame.at(place, corners[1])


def section(frame: Frame, opens: str, at: Point, size: float = 1) -> str:
    """A rail seen end on: the frame behind it, its channel, and the slider in it."""
    y_way, z_way = frame.direction((0, 1, 0)), frame.direction((0, 0, 1))
    return shifted(_section(y_way, z_way, opens, size, frame.axis.rails_move), *at)


def _section(y_way: Point, z_way: Point, opens: str, size: float, moves: bool) -> str:
    def point(out: float, aside: float) -> Point:
        _, y, z = _nudge(opens, out, aside, size)
        return y * y_way[0] + z * z_way[0], y * y_way[1] + z * z_way[1]

    def box(part: _Part, fill: str, edge: str = "none", more: str = "") -> str:
        corners = point(part.back, -part.half_width), point(part.front, part.half_width)
        return marks.box(*corners, fill, edge, more)

    back, lip, half = _RAIL.back, _RAIL.front - 1.5, _RAIL.half_width
    channel = [point(lip, -half), point(back, -half), point(back, half), point(lip, half)]
    holders = [box(_SEAT, _BASE), "" if opens == "+z" else box(_LEG, _CARRIAGE, ACCENT, _THIN)]
    if moves:
        holders = [box(_SEAT, _CARRIAGE, ACCENT, _THIN), box(_POST, _BASE)]
    return "".join(
        [
            *holders,
            marks.stroke(channel, INK, round(2.6 * size, 1)),
            box(_PIN, ACCENT),
            box(_ROLLER, "#fff", ACCENT),
            box(_BODY, _SLIDER, ACCENT),
        ]
    )


def plate_ends(
    opens: Sequence[str], size: float = 1, rails_move: bool = False
) -> tuple[Vector, Vector]:
    """The carriage's corners, as nudges from the last rail and from the first."""
    if rails_move:  # It spans the members behind the rails.
        reach = -_SEAT.back * size
        return (-18, -reach, _MOVING_PLATE_Z[0] * size), (18, reach, _MOVING_PLATE_Z[1] * size)
    # It overhangs a flat rail, and starts at the face of a slider on its side.
    low = {"+z": -13, "+y": _LEG.back, "−y": -30}[opens[-1]]
    high = {"+z": 13, "+y": 30, "−y": -_LEG.back}[opens[0]]
    return (-18, low * size, _PLATE_Z[0] * size), (18, high * size, _PLATE_Z[1] * size)


def plate(one: Point, other: Point) -> str:
    return marks.box(one, other, _CARRIAGE, ACCENT, _THIN)


def symbol_size(frame: Frame) -> float:
    """Smaller where the rails are drawn close together, and larger in a section with room."""
    gap = frame.axis.layout.rail_spacing_mm * frame.scale if frame.depth != Y else 0
    most = 1.3 if frame.depth == X else 1
    return round(min(max(gap / _FULL_SIZE_GAP, 0.3), most), 1) if gap else most


def guides(frame: Frame, opens: Sequence[str]) -> Iterator[str]:
    layout, sliders = frame.axis.layout, frame.sliders_mm
    count = layout.sliders_per_rail
    size = symbol_size(frame)
    rails = list(zip(sliders[::count], opens, strict=True))
    low, high = plate_ends(opens, size, frame.axis.rails_move)
    ends = (
        frame.at((sliders[0][X], sliders[-1][Y], 0), low),
        frame.at((sliders[-1][X], sliders[0][Y], 0), high),
    )
    carriage = plate(*(frame.along_x(*ends) if frame.axis.rails_move else ends))
    if frame.depth == X:
        yield from (section(frame, way, frame.at(place), size) for place, way in rails)
        yield carriage
    else:
        for shift_mm in filter(None, frame.axis.cycle.ends_mm) if frame.axis.rails_move else ():
            yield marks.box(*frame.along_x(*ends, shift_mm), "none", ACCENT, _MOVED)
        # From the side, the rails hide each other: the nearer one comes last.
        for place, way in rails[:: -1 if frame.toward_viewer((0, 1, 0)) else 1]:
            yield from _lengthwise(frame, place, way, size)
        yield carriage
        half = min(12, max((layout.slider_spacing_mm * frame.scale or 40) * 0.42, 3))
        for number, way in enumerate(opens):
            corners = _corners(_slider(frame, way), way, size, half)
            for place in sliders[number * count :][:count]:
                yield marks.box(*_box(frame, place, corners), _SLIDER, ACCENT)
    if frame.depth != Y and layout.rails > 1:
        for number, (place, way) in enumerate(rails, 1):
            yield _number(frame, place, way, size, str(number))


def _is_in_profile(frame: Frame, opens: str) -> bool:
    """Whether the open side looks across the view, and not into or out of it."""
    return opens.endswith("z") != (frame.depth == Z)


def _slider(frame: Frame, opens: str) -> _Part:
    return _SLIDER_PROFILE if _is_in_profile(frame, opens) else _BODY


def _lengthwise(frame: Frame, place: Vector, opens: str, size: float) -> Iterator[str]:
    """Heavy lines are the channel's walls, as in its section."""

    def strip(part: _Part) -> tuple[Point, Point]:
        return frame.along_x(*_box(frame, place, _corners(part, opens, size)))

    walls = [(0.0, side * _RAIL.half_width) for side in (-1, 1)]
    if _is_in_profile(frame, opens):
        walls = [(_RAIL.back, 0)]
        yield plate(*strip(_SEAT)) if frame.axis.rails_move else marks.box(*strip(_SEAT), _BASE)
    yield marks.box(*strip(_RAIL), _STEEL, GREY, ' stroke-width=".7"')
    for out, aside in walls:
        at = frame.at(place, _nudge(opens, out, aside, size))
        yield marks.stroke(list(frame.along_x(at, at)), INK, 1.8)


def _number(frame: Frame, rail: Vector, opens: str, size: float, number: str) -> str:
    clear = (_SEAT.half_width if opens.endswith("z") else -_SEAT.back) * size + 8
    place = frame.at(rail, (0, math.copysign(clear, rail[Y]), -9))
    x, y = frame.along_x(place, place)[1]
    return marks.label(number, x - 5 * (frame.across == X), y + 4 - 5 * (frame.up == X), INK)
