"""Small pictures without dimensions, for choice cards. They take the colour of their text."""

from collections.abc import Iterable

from catalog.products import BallBlock, BallRail, RollerSlider, Slider
from catalog.snapshot import Line
from configurator.documents.drawings import profiles
from configurator.documents.drawings.markup import path_data, short
from configurator.documents.drawings.model import Point
from configurator.documents.drawings.parts import thread_radius_mm

_RAIL = ' fill-opacity=".08"'
_SLIDER = ' fill-opacity=".22"'
_SOLID = ' fill-opacity=".45"'
_OPEN = ' fill="none"'

# Width, height, rail width and rail height.
_BLOCKS = {"flanged": (70, 36, 22, 23), "square": (46, 40, 22, 23), "miniature": (38, 20, 16, 12)}
# For each of two sliders, the raceway that most of its rollers bear on: 1 is the lower.
_FACING = {"DA": (1, 1), "DS": (-1, 1), "DD": (1, -1)}
# The rail's inner edge at a hole, and the screw, as right halves.
_FIXINGS: dict[str, tuple[list[Point], list[Point]]] = {
    "C": (
        [(38, 12), (15, 12), (15, 22), (7, 22), (7, 30), (38, 30)],
        [(13, 13), (13, 21), (5, 21), (5, 44)],
    ),
    "V": ([(38, 12), (17, 12), (7, 23), (7, 30), (38, 30)], [(15, 12), (5, 23), (5, 44)]),
    "top": (
        [(26, 4), (11, 4), (11, 18), (6, 18), (6, 34), (26, 34)],
        [(9, 7), (9, 17), (4, 17), (4, 45)],
    ),
    "bottom": ([], [(4, 14), (4, 38), (9, 38), (9, 46)]),
}


def line_icon(kind: str) -> str:
    return _icon(_roller_section("guiding", 48, 40) if kind == "roller" else _block("flanged"))


def range_icon(line: Line) -> str:
    """What sets a line apart, drawn from its own data: its rail profiles, or its blocks."""
    return _icon(_roller_range(line) if line.kind == "roller" else _ball_range(line))


def system_icon(roles: tuple[str, ...]) -> str:
    """A pair faces inward, as it does under one carriage."""
    places = [(48, 1)] if len(roles) == 1 else [(25, 1), (71, -1)]
    # Arrows need room underneath.
    height, y = (40, 24) if set(roles) == {"guiding"} else (32, 19)
    return _icon(
        *(
            _roller_section(role, x, height, facing, y) + _freedom(role, x)
            for role, (x, facing) in zip(roles, places, strict=True)
        )
    )


def holes_icon(holes: str) -> str:
    wall, screw = _FIXINGS[holes]
    bolt = _outline([*screw, *((-x, y) for x, y in reversed(screw))], _SOLID, 48, 0, 1, 1)
    if holes == "bottom":
        rail = _path("M22 3H74V29H54V10H42V29H22z", _RAIL)
        return _icon(rail, _path("M10 29H42V37H10M86 29H54V37H86", _OPEN), bolt)
    seat = wall[-1][1]
    halves = [_outline(wall, _RAIL, 48, 0, side, 1) for side in (1, -1)]
    return _icon(*halves, _path(f"M6 {seat}H43M53 {seat}H90", _OPEN), bolt)


def slider_icon(slider: Slider) -> str:
    return _icon(_block_top(slider) if isinstance(slider, BallBlock) else _roller_slider(slider))


def shape_icon(shape: str) -> str:
    return _icon(_block(shape))


def arrangement_icon(code: str) -> str:
    """Empty for a code that has no picture: a catalogue may name arrangements of its own."""
    if code not in _FACING:
        return ""
    sliders = [
        _box(x, 24, 40, 16, _SLIDER) + _rollers([side, -side, side], x, 12.4, 5, 6.4)
        for x, side in zip((25, 71), _FACING[code], strict=True)
    ]
    return _icon(_path("M2 12H94M2 36H94", _OPEN), *sliders)


def size_icon(size: int, largest: int, kind: str = "roller") -> str:
    height = 44 * size / largest
    if kind == "ball":
        return _icon(_outline(profiles.ball_rail(1.1 * height, height), _SLIDER, 48, 46))
    outline = profiles.c_rail(height, 0.48 * height, 0.12 * height, "guiding")
    return _icon(_outline(outline, _SLIDER, 48 - 0.24 * height, 46 - height / 2))


def _icon(*parts: str) -> str:
    return (
        '<svg class="icon" viewBox="0 0 96 48" aria-hidden="true">'
        '<g stroke="currentColor" fill="currentColor" stroke-linejoin="round" '
        f'stroke-linecap="round">{"".join(parts)}</g></svg>'
    )


def _path(data: str, paint: str) -> str:
    return f'<path d="{data}"{paint}/>'


def _outline(
    points: Iterable[Point], paint: str, x: float, y: float, rightward: int = 1, downward: int = -1
) -> str:
    return _path(path_data((x + rightward * a, y + downward * b) for a, b in points) + "z", paint)


def _box(x: float, y: float, width: float, height: float, paint: str) -> str:
    corner = f"M{short(x - width / 2)} {short(y - height / 2)}"
    return _path(f"{corner}h{short(width)}v{short(height)}h-{short(width)}z", paint)


def _circle(x: float, y: float, radius: float, paint: str) -> str:
    return f'<circle cx="{short(x)}" cy="{short(y)}" r="{short(radius)}"{paint}/>'


def _roller_section(role: str, x: float, height: float, facing: int = 1, y: float = 24) -> str:
    sizes, back = (height, 0.54 * height, 0.12 * height), x - facing * 0.45 * height
    return (
        _outline(profiles.c_rail(*sizes, role), _RAIL, back, y, facing)
        + _outline(profiles.roller(*sizes, role), _SOLID, back, y, facing)
        + _box(back + facing * 0.573 * height, y, 0.134 * height, 0.2 * height, _SOLID)
        + _box(back + facing * 0.77 * height, y, 0.26 * height, 0.88 * height, _SLIDER)
    )


def _freedom(role: str, x: float) -> str:
    """An arrow for the way in which the slider gives."""
    if role == "floating":
        return _path(f"M{x - 11} 42h22m-3-3 3 3-3 3M{x - 8} 39l-3 3 3 3", _OPEN)
    if role == "rotating":
        return _path(f"M{x - 11} 40q11 10 22 0m-4.2 0h4.2v4.2M{x - 6.8} 40h-4.2v4.2", _OPEN)
    return ""


def _block(shape: str) -> str:
    width, height, rail_width, rail_height = _BLOCKS[shape]
    block = profiles.ball_block(shape, width, height, rail_width, rail_height)
    rail, foot = profiles.ball_rail(rail_width, rail_height), 24 + height / 2
    balls = [
        _circle(48 + side * 0.455 * rail_width, foot - 0.51 * rail_height, rail_width / 14, _SOLID)
        for side in (-1, 1)
    ]
    return _outline(rail, _RAIL, 48, foot) + _outline(block, _SLIDER, 48, foot) + "".join(balls)


def _roller_range(line: Line) -> str:
    if line.successor:
        # Its profiles live on in the successor, so the slider is what tells it apart.
        wipers = [_box(x, 24, 6, 22, _SOLID) for x in (19, 77)]
        screws = [_circle(x, 24, 2.5, _OPEN) for x in (38, 58)]
        return "".join(
            [_box(48, 24, 92, 30, _RAIL), _box(48, 24, 52, 22, _SLIDER), *wipers, *screws]
        )
    roles = list({track.profile: track.role for track in reversed(line.tracks)}.values())[::-1][:3]
    if len(roles) == 1:
        rollers = _rollers([1, -1, 1], 69, 16, 7.5, 5)
        return _roller_section(roles[0], 21, 42) + _path("M44 11H94M44 37H94", _OPEN) + rollers
    step = 96 / len(roles)
    return "".join(
        _roller_section(role, step * (index + 0.5), min(38, 0.92 * step))
        for index, role in enumerate(roles)
    )


def _ball_range(line: Line) -> str:
    """The largest block of each of the first series, to one scale and in differing shapes."""
    blocks: list[BallBlock] = []
    for series in list(line.series)[:3]:
        drawn = {block.shape for block in blocks}
        own = [block for block in line.ball_blocks if block.series == series]
        if own:
            blocks.append(max(own, key=lambda b: (b.shape not in drawn, b.width_mm)))
    gap, width_mm = 4, sum(block.width_mm for block in blocks)
    tallest_mm = max(block.height_mm for block in blocks)
    scale = min(0.7, (92 - gap * (len(blocks) - 1)) / width_mm, 40 / tallest_mm)
    left, foot = 48 - (width_mm * scale + gap * (len(blocks) - 1)) / 2, 24 + tallest_mm * scale / 2
    parts = []
    for block in blocks:
        rail = next(rail for rail in line.rails_for(block) if isinstance(rail, BallRail))
        width, rail_size = block.width_mm * scale, (rail.width_mm * scale, rail.height_mm * scale)
        outline = profiles.ball_block(block.shape, width, block.height_mm * scale, *rail_size)
        parts.append(_outline(profiles.ball_rail(*rail_size), _RAIL, left + width / 2, foot))
        parts.append(_outline(outline, _SLIDER, left + width / 2, foot))
        left += width + gap
    return "".join(parts)


def _block_top(block: BallBlock) -> str:
    # The scale follows the size, so that blocks of one size can be compared.
    scale = min(13 / block.size, 88 / block.length_mm, 44 / block.width_mm)
    width, body = block.width_mm * scale, block.body_length_mm * scale
    cap = (block.length_mm * scale - body) / 2
    cap_width = (0.7 if block.shape == "flanged" else 0.92) * width
    radius = max(thread_radius_mm(block.thread) * scale, 1.2)
    caps = [_box(48 + side * (body + cap) / 2, 24, cap, cap_width, _SLIDER) for side in (-1, 1)]
    holes = [_circle(48 + x * scale, 24 + y * scale, radius, _SOLID) for x, y in block.holes_mm]
    return "".join([*caps, _box(48, 24, body, width, _RAIL), *holes])


def _roller_sides(slider: RollerSlider) -> list[int]:
    """The raceway that each roller bears on: 1 is the lower."""
    count, weak = slider.rollers, slider.rollers - slider.strong_rollers
    if 2 * weak != count:
        uppers = {round((index + 1) * (count + 1) / (weak + 1)) - 1 for index in range(weak)}
    elif slider.ratings.mzd_nm == slider.ratings.mzs_nm:
        # Only a layout that reads the same from both ends rates both senses alike.
        uppers = set(range(weak // 2, weak // 2 + weak))
    else:
        uppers = set(range(1, count, 2))
    strong = -1 if _is_mirror_image(slider) else 1
    return [-strong if index in uppers else strong for index in range(count)]


def _is_mirror_image(slider: RollerSlider) -> bool:
    """A face-mounted slider with a strong side is just turned round, so its B is another layout."""
    turnable = slider.body.mounting == "face" and 2 * slider.strong_rollers > slider.rollers
    return slider.variant == "B" and not turnable


def _rollers(sides: list[int], x: float, step: float, radius: float, offset: float) -> str:
    first = x - step * (len(sides) - 1) / 2
    return "".join(
        _circle(first + index * step, 24 + side * offset, radius, _SOLID)
        for index, side in enumerate(sides)
    )


def _roller_slider(slider: RollerSlider) -> str:
    step = min(16, 84 / slider.rollers)
    length = step * slider.rollers + 6
    rollers = _rollers(_roller_sides(slider), 48, step, 6.4, 5)
    if slider.body.mounting == "face":
        return _path("M2 12H94M2 36H94", _OPEN) + _box(48, 24, length, 18, _RAIL) + rollers
    # The body stands out past the rail, and the screws enter that edge.
    per_mm = length / slider.body.body_length_mm
    screws = [_box(48 + x * per_mm, 6, 3.5, 8, _SOLID) for x, _ in slider.holes_mm]
    beside = short(46 - length / 2)
    raceways = _path(f"M2 12h{beside}M94 12h-{beside}M2 36H94", _OPEN)
    return raceways + _box(48, 19, length, 28, _RAIL) + rollers + "".join(screws)
