"""Outlines in section. Their outer sizes are given; raceways and rollers are schematic."""

from configurator.documents.drawings.model import Point

Outline = tuple[Point, ...]

# Half the thickness of a roller's pin, as a share of the rail's height.
PIN = 0.12
# Whether the upper and the lower raceway have a V.
_GROOVES = {"guiding": (True, True), "floating": (False, False), "rotating": (False, True)}


def _flipped(points: list[Point]) -> list[Point]:
    return [(x, -y) for x, y in reversed(points)]


def _symmetric(right_half: list[Point]) -> Outline:
    return (*right_half, *((-x, y) for x, y in reversed(right_half)))


def _raceway(height: float, depth: float, web: float, grooved: bool) -> list[Point]:
    """The upper raceway, from the rail's mouth inward."""
    near, far = web + 0.16 * (depth - web), web + 0.92 * (depth - web)
    if grooved:
        return [(far, 0.36 * height), ((near + far) / 2, 0.42 * height), (near, 0.36 * height)]
    return [(far, 0.39 * height), (near, 0.39 * height)]


def c_rail(height: float, depth: float, web: float, role: str) -> Outline:
    """The back is on x = 0, and the profile opens toward +x."""

    def half(grooved: bool) -> list[Point]:
        raceway = _raceway(height, depth, web, grooved)
        lip, top, chamfer = raceway[0][1], height / 2, 0.05 * height
        outside = [(0.0, top - chamfer), (chamfer, top), (depth, top), (depth, lip)]
        return [*outside, *raceway, (web, lip)]

    upper, lower = _GROOVES[role]
    return (*half(upper), *_flipped(half(lower)))


def roller(height: float, depth: float, web: float, role: str) -> Outline:
    """The roller that runs in `c_rail` of the same sizes."""

    def half(grooved: bool) -> list[Point]:
        return [(x, y - 0.02 * height) for x, y in _raceway(height, depth, web, grooved)]

    upper, lower = _GROOVES[role]
    return (*half(upper), *_flipped(half(lower)))


def ball_rail(width: float, height: float) -> Outline:
    """The foot is on y = 0, centred on x = 0."""
    steps = ((1, 0), (1, 0.3), (0.74, 0.44), (0.74, 0.58), (1, 0.72), (1, 0.9), (0.84, 1))
    return _symmetric([(x * width / 2, y * height) for x, y in steps])


def block_underside(height: float, rail_height: float) -> float:
    """Schematic: for icons, and for a block whose clearance is not published."""
    return min(0.17 * height, 0.3 * rail_height)


def ball_block(
    shape: str,
    width: float,
    height: float,
    rail_width: float,
    rail_height: float,
    holes_from: float | None = None,
    thread_depth: float | None = None,
    clearance: float | None = None,
) -> Outline:
    """The block that straddles `ball_rail`; its top is at `height`.

    A flange is as thick as its thread, and clears holes that start `holes_from` the middle.
    """
    play = min(0.04 * rail_width, 0.4) if holes_from else 0.04 * rail_width
    inner, outer = rail_width / 2 + play, width / 2
    foot = clearance or block_underside(height, rail_height)
    channel = [(inner, rail_height + play), (inner, foot)]
    if shape != "flanged":
        return _symmetric([*channel, (outer, foot), (outer, height)])
    waist = min(inner + 0.55 * (outer - inner), 0.97 * (holes_from or outer))
    flange = max(height - thread_depth, 1.2 * foot) if thread_depth else 0.66 * height
    return _symmetric([*channel, (waist, foot), (waist, flange), (outer, flange), (outer, height)])
