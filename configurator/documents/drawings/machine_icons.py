"""A small picture of each machine, frame, surroundings and job, in the colour of its text."""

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


def _speck(x: int, y: int, radius: int) -> str:
    return f'<circle cx="{x}" cy="{y}" r="{radius}" stroke="none"/>'


def _line(path: str) -> str:
    return f'<path fill="none" stroke-width="1.6" stroke-linecap="round" d="{path}"/>'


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
    "gantry": _ground(10, 42, 18)
    + _ground(68, 42, 18)
    + "".join(_box(x, 38, 10, 4, _SLIDER) + _box(x + 2, 14, 6, 24, _LOAD) for x in (14, 72))
    + _box(12, 8, 72, 6, _LOAD)
    + _box(40, 14, 16, 18, _LOAD)
    + _weight(48, 23),
    "robot": _box(6, 38, 84, 4, _RAIL)
    + _ground(6, 42, 84)
    + _box(24, 34, 9, 5, _SLIDER)
    + _box(43, 34, 9, 5, _SLIDER)
    + _box(22, 30, 32, 4, _LOAD)
    + _box(33, 22, 10, 8, _LOAD)
    + _line("M38 22L47 7L68 11L72 18M69 21l3-3l4 1"),
    "mill": _box(8, 38, 80, 4, _RAIL)
    + _ground(8, 42, 80)
    + _box(30, 34, 9, 5, _SLIDER)
    + _box(55, 34, 9, 5, _SLIDER)
    + _box(27, 30, 40, 4, _LOAD)
    + _box(35, 23, 24, 7, _LOAD)
    + _box(52, 2, 16, 11, _RAIL)
    + _box(58, 13, 4, 13, _SLIDER),
    "whole-xy": _box(8, 38, 80, 4, _RAIL)
    + _ground(8, 42, 80)
    + "".join(_box(x, 34, 9, 5, _SLIDER) + _box(x + 2, 24, 5, 5, _RAIL) for x in (29, 56))
    + _box(25, 29, 44, 5, _LOAD)
    + "".join(_box(x, 21, 9, 5, _SLIDER) for x in (29, 56))
    + _box(27, 16, 40, 5, _LOAD)
    + _box(38, 5, 18, 11, _LOAD),
    "whole-gantry": _ground(10, 42, 18)
    + _ground(68, 42, 18)
    + "".join(_box(x, 38, 10, 4, _SLIDER) + _box(x + 2, 19, 6, 19, _LOAD) for x in (14, 72))
    + _box(12, 12, 72, 7, _RAIL)
    + _box(40, 10, 16, 11, _SLIDER)
    + _box(45, 2, 6, 30, _RAIL)
    + _box(42, 32, 12, 7, _LOAD),
    "whole-cantilever": _box(14, 26, 22, 16, _RAIL)
    + _ground(10, 42, 30)
    + "".join(_box(x, 22, 8, 4, _SLIDER) for x in (14, 28))
    + _box(12, 16, 50, 6, _LOAD)
    + _box(62, 12, 5, 14, _SLIDER)
    + _box(67, 2, 5, 32, _RAIL)
    + _box(63, 34, 13, 8, _LOAD),
    "whole-separate": "".join(
        _box(8, y, 80, 4, _RAIL) + _box(x, y - 4, 24, 5, _SLIDER) + _box(x, y - 12, 24, 8, _LOAD)
        for x, y in ((18, 16), (52, 40))
    ),
    "guard": _box(10, 6, 76, 38, _RAIL)
    + _box(10, 9, 76, 3, _RAIL)
    + _box(10, 38, 76, 3, _RAIL)
    + _box(18, 10, 36, 30, _LOAD)
    + _box(23, 16, 20, 14, 'fill="#fff"')
    + _line("M49 20v10M60 25h16m-4-3 4 3-4 3"),
    "drawer": _box(8, 8, 40, 36, _RAIL)
    + _box(10, 31, 38, 4, _RAIL)
    + _box(27, 30, 7, 6, _SLIDER)
    + _box(39, 30, 7, 6, _SLIDER)
    + _box(26, 16, 56, 14, _LOAD)
    + _line("M82 20h5v6h-5")
    + _weight(62, 23),
    "machined": _box(14, 26, 68, 16, _LOAD)
    + _box(32, 20, 32, 6, _SLIDER)
    + _line("M22 26l-5-9h10l-5 9 9-17h8"),
    "profile": _box(30, 6, 36, 36, _LOAD)
    + _line("M44 6v8h8V6M44 42v-8h8v8M30 20h8v8h-8M66 20h-8v8h8")
    + '<circle cx="48" cy="24" r="3.5" fill="#fff"/>',
    "welded": _box(16, 32, 64, 10, _LOAD)
    + _box(42, 6, 12, 26, _LOAD)
    + '<path d="M42 24v8h-8zM54 24v8h8z"/>'
    + _line("M64 24l8-8M68 28l11-3M60 19l2-10"),
    "clean": _line("M22 16h34a6 6 0 1 0-6-6M16 25h54a6 6 0 1 0-6-6M26 34h26a5 5 0 1 1-5 5"),
    "dusty": "".join(_speck(20 + n * n * 7 % 57, 8 + n * 11 % 34, 1 + n % 2) for n in range(18)),
    "outdoor": f'<path {_LOAD} d="M33 28a8 8 0 0 1 1-16 12 12 0 0 1 23-1 9 9 0 0 1 4 17z"/>'
    + _line("M37 33l-3 9M48 33l-3 9M59 33l-3 9"),
    "corrosive": f'<path {_LOAD} d="M16 20h14l8-4v16l-8-4H16z"/>'
    '<path fill="none" stroke-width="1.6" stroke-dasharray="4 4" '
    'd="M43 19l34-12M43 24h38M43 29l34 12"/>',
    "handling": _box(12, 38, 72, 4, _RAIL)
    + _box(24, 14, 28, 24, _LOAD)
    + _line("M58 26h20m-5-4 5 4-5 4"),
    "precision": '<circle cx="48" cy="24" r="14" fill-opacity=".08"/>'
    + _speck(48, 24, 3)
    + _line("M48 4v12M48 32v12M28 24h12M56 24h12"),
    "spare": _box(6, 30, 84, 7, _RAIL)
    + '<path fill="none" stroke-dasharray="3 2" d="M12 20h26v13H12z"/>'
    + _box(58, 20, 26, 13, _SLIDER)
    + _line("M27 14q21-16 42 0m-6-1 6 1-1-6"),
    "manual": _box(56, 6, 22, 37, _LOAD)
    + '<circle cx="36" cy="11" r="4.5"/>'
    + _line("M34 17l-6 13-9 12M28 30l9 4v9M33 19l11 4 12-2"),
}


_PICTURES["whole-robot"] = _PICTURES["robot"]


def machine_icon(machine: str) -> str:
    return (
        '<svg class="icon" viewBox="0 0 96 48" aria-hidden="true" fill="currentColor" '
        f'stroke="currentColor" stroke-linejoin="round">{_PICTURES[machine]}</svg>'
    )
