"""A small picture of each kind of machine, in the colour of its text."""

from functools import cache

_RAIL = 'fill-opacity=".08"'
_SLIDER = 'fill-opacity=".55"'
_LOAD = 'fill-opacity=".2"'


def _box(x: float, y: float, width: float, height: float, paint: str) -> str:
    return f'<path {paint} d="M{x} {y}h{width}v{height}h{-width}z"/>'


def _ground(x: int, y: int, width: int) -> str:
    hatches = "".join(f"M{at} {y}l-3 3" for at in range(x + 4, x + width + 1, 5))
    return f'<path fill="none" stroke-width=".7" d="{hatches}"/>'


def _weight(x: float, y: float) -> str:
    return f'<path d="M{x} {y - 5}v6M{x - 2.2} {y + 1}h4.4l-2.2 4z"/>'


def _carriage(half_length: int) -> str:
    """From the side, standing on a rail whose top centre is the origin."""
    return (
        _box(-half_length, 0, 2 * half_length, 4, _RAIL)
        + _ground(-half_length, 4, 2 * half_length)
        + _box(-15, -4, 9, 5, _SLIDER)
        + _box(6, -4, 9, 5, _SLIDER)
        + _box(-16, -21, 32, 17, _LOAD)
    )


def _placed(markup: str, x: int, y: int, turn_deg: int = 0) -> str:
    return f'<g transform="translate({x} {y}) rotate({turn_deg})">{markup}</g>'


def _on_wall(lower_y: int, panel: str) -> str:
    rails = "".join(
        _box(8, y, 80, 4, _RAIL) + _box(33, y - 1, 9, 6, _SLIDER) + _box(54, y - 1, 9, 6, _SLIDER)
        for y in (4 if lower_y > 36 else 11, lower_y)
    )
    return rails + panel


_PICTURES = {
    "table": _placed(_carriage(40), 48, 34) + _weight(48, 21),
    "lift": _placed(_carriage(23), 40, 24, 90) + _weight(53, 24),
    "wall": _on_wall(33, _box(29, 7, 38, 34, _LOAD) + _weight(48, 24)),
    "inverted": _placed(_carriage(40), 48, 14, 180) + _weight(48, 26),
    "inclined": _placed(_carriage(34), 52, 29, -22)
    + _weight(47, 17)
    + '<path fill="none" stroke-width=".7" stroke-dasharray="3 2" d="M24 46H88"/>',
    "door": _on_wall(41, _box(33, 9, 30, 31, _LOAD) + _weight(46, 24) + '<path d="M59 21v7"/>'),
    "cantilever": _box(6, 37, 52, 4, _RAIL)
    + _ground(6, 41, 52)
    + _box(15, 33, 9, 5, _SLIDER)
    + _box(36, 33, 9, 5, _SLIDER)
    + _box(13, 29, 75, 4, _LOAD)
    + _box(68, 12, 20, 17, _LOAD)
    + _weight(78, 20),
}


@cache
def machine_icon(machine: str) -> str:
    return (
        '<svg class="icon" viewBox="0 0 96 48" aria-hidden="true" fill="currentColor" '
        f'stroke="currentColor" stroke-linejoin="round">{_PICTURES[machine]}</svg>'
    )
