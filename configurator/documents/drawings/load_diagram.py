"""Which way each load of the load step acts on a slider.

The view is oblique: x runs along the rail, y toward the reader and z up.
"""

import math
from collections.abc import Mapping

from calculations.text import Text, Voice
from catalog.capacity import CARRIED
from catalog.labels import LOAD_LABELS
from catalog.products import BallBlock, RollerSlider, Slider
from configurator.documents.drawings.markup import ACCENT, GREY, document, path_data, text
from configurator.documents.drawings.model import Point

Place = tuple[float, float, float]

_WIDTH, _HEIGHT, _FONT_SIZE = 320, 200, 15
_CENTRE = (160, 104)
_RAIL_ENDS = (-92, 120)
_RAIL, _BODY = ("#eef0f3", "#d9dee5", "#c6cdd6"), ("#e3eefa", "#c5dbf2", "#a9c8e9")
# Each load and its axis, in the order of `CARRIED`. A roller rail stands on its side.
_AXES = {
    "roller": {"radial_n": "z", "axial_n": "y", "mx_nm": "x", "my_nm": "z", "mz_nm": "y"},
    "ball": {"radial_n": "z", "lateral_n": "y", "mx_nm": "x", "my_nm": "y", "mz_nm": "z"},
}
_LABEL_PLACES = {"x": (6, 192, "start"), "y": (314, 192, "end"), "z": (160, 16, "middle")}


def load_axes(slider: Slider) -> Mapping[str, str]:
    return _AXES["ball" if isinstance(slider, BallBlock) else "roller"]


def loads_not_carried(slider: Slider, role: str) -> list[str]:
    return [n for n, carried in zip(load_axes(slider), CARRIED[role], strict=True) if not carried]


def load_diagrams(slider: Slider, role: str, voice: Voice) -> list[str]:
    """The forces, then the moments. What a rail of this role cannot carry is grey and dashed."""
    idle, pictures = loads_not_carried(slider, role), []
    for title, ending, mark in (
        (Text("Forces on {model}", model=slider.model), "_n", _force),
        (Text("Moments on {model}", model=slider.model), "_nm", _moment),
    ):
        marks = [_ball_guide(slider) if isinstance(slider, BallBlock) else _roller_guide(slider)]
        for name, axis in load_axes(slider).items():
            if name.endswith(ending):
                x, y, anchor = _LABEL_PLACES[axis]
                colour, dashes = (GREY, "4 4") if name in idle else (ACCENT, "none")
                words = text(voice.say(LOAD_LABELS[name]), x, y, f' text-anchor="{anchor}"')
                marks.append(
                    f'<g data-load="{name}" fill="{colour}" font-weight="bold">{words}'
                    f'<g stroke="{colour}" stroke-dasharray="{dashes}">{mark(axis)}</g></g>'
                )
        pictures.append(document(voice.say(title), "".join(marks), _WIDTH, _HEIGHT, _FONT_SIZE))
    return pictures


def _seen(place: Place) -> Point:
    x, y, z = place
    return _CENTRE[0] + 0.9 * x + 0.78 * y, _CENTRE[1] - 0.33 * x + 0.46 * y - z


def _along(axis: str, distance: float, one: float = 0, other: float = 0) -> Place:
    """A place out on the axis's open side, and off it by `one` and `other`."""
    places = {"x": (-distance, one, other), "y": (one, distance, other)}
    return places.get(axis, (one, other, distance))


def _force(axis: str) -> str:
    if axis == "z":
        return _arrow([_along("z", 78), _along("z", 28)], both_ways=False)
    return _arrow([_along("y", 36), _along("y", 125)], both_ways=True)


def _moment(axis: str) -> str:
    start, ring, end = {"x": (96, 126, 156), "y": (22, 98, 132), "z": (20, 60, 80)}[axis]
    turns = (math.radians(degrees) for degrees in range(-55, 236, 10))
    arc = [_along(axis, ring, 23 * math.cos(turn), 23 * math.sin(turn)) for turn in turns]
    line = path_data(_seen(_along(axis, distance)) for distance in (start, end))
    return f'<path stroke-dasharray="8 2 2 2" d="{line}"/>' + _arrow(arc, both_ways=True)


def _arrow(places: list[Place], both_ways: bool) -> str:
    points = [_seen(place) for place in places]
    heads = _head(points[-2], points[-1]) + (_head(points[1], points[0]) if both_ways else "")
    return f'<path fill="none" stroke-width="2.5" d="{path_data(points)}"/>{heads}'


def _head(before: Point, end: Point) -> str:
    angle = math.atan2(end[1] - before[1], end[0] - before[0])
    corners = [
        (end[0] + reach * math.cos(angle + turn), end[1] + reach * math.sin(angle + turn))
        for turn, reach in ((0, 8), (2, 5.5), (-2, 5.5))
    ]
    return f'<path stroke="none" d="{path_data(corners)}z"/>'


def _face(corners: list[Place], fill: str) -> str:
    return f'<path fill="{fill}" d="{path_data(map(_seen, corners))}z"/>'


def _cuboid(xs: Point, ys: Point, zs: Point, shades: tuple[str, str, str]) -> str:
    (x0, x1), (y0, y1), (z0, z1) = xs, ys, zs
    faces = (
        [(x0, y0, z1), (x1, y0, z1), (x1, y1, z1), (x0, y1, z1)],
        [(x0, y1, z0), (x1, y1, z0), (x1, y1, z1), (x0, y1, z1)],
        [(x0, y0, z0), (x0, y1, z0), (x0, y1, z1), (x0, y0, z1)],
    )
    return "".join(map(_face, faces, shades))


def _disc(centre: Place, axis: str, radius: float, fill: str) -> str:
    turns = (math.radians(degrees) for degrees in range(0, 360, 24))
    rim = (_along(axis, 0, radius * math.cos(turn), radius * math.sin(turn)) for turn in turns)
    return _face([(centre[0] + x, centre[1] + y, centre[2] + z) for x, y, z in rim], fill)


def _outlined(*parts: str) -> str:
    return f'<g stroke="{GREY}" stroke-width=".8">{"".join(parts)}</g>'


def _roller_guide(slider: RollerSlider) -> str:
    """The body is drawn see-through, as the rollers' axes tell My from Mz."""
    step = min(30, 132 / slider.rollers)
    half = step * slider.rollers / 2
    rollers = [
        _disc((step * (index + 0.5) - half, 2, 0), "y", min(13, step / 2 - 1), "#8993a1")
        for index in range(slider.rollers)
    ]
    top = 26 if slider.body.mounting == "edge" else 16
    return _outlined(
        _cuboid(_RAIL_ENDS, (-16, -12), (-21, 21), _RAIL),
        _cuboid(_RAIL_ENDS, (-12, 4), (-21, -16), _RAIL),
        *rollers,
        _cuboid(_RAIL_ENDS, (-12, 4), (16, 21), _RAIL),
        f'<g fill-opacity=".72">{_cuboid((-half, half), (7, 16), (-16, top), _BODY)}</g>',
    )


def _ball_guide(block: BallBlock) -> str:
    scale = min(64 / block.width_mm, 96 / block.length_mm)
    half, side = block.length_mm * scale / 2, block.width_mm * scale / 2
    waist = 0.7 * side if block.shape == "flanged" else side
    rail = (-0.45 * waist, 0.45 * waist), (-20, 0)
    body = [_cuboid((-half, half), (-waist, waist), (-15, 14), _BODY)]
    if block.shape == "flanged":
        body.append(_cuboid((-0.75 * half, 0.75 * half), (-side, side), (6, 15), _BODY))
    return _outlined(
        _cuboid((half, _RAIL_ENDS[1]), *rail, _RAIL),
        _cuboid((-half, half), *rail, _RAIL),
        *body,
        *(_disc((x * scale, y * scale, 15), "z", 3, "#fff") for x, y in block.holes_mm),
        _cuboid((_RAIL_ENDS[0], -half), *rail, _RAIL),
    )
