"""A machine in two dimensioned views. Places are to scale; rails and sliders are symbols."""

import math
from collections.abc import Iterator

from calculations.axis import Axis, Vector
from calculations.text import Text, Voice
from configurator.documents.drawings.markup import ACCENT, GREY, INK, document
from configurator.documents.drawings.model import Point
from configurator.documents.drawings.sketch import marks
from configurator.documents.drawings.sketch.frame import (
    CENTRE,
    HEIGHT,
    WIDTH,
    Frame,
    X,
    Y,
    Z,
    frames,
)

_FORCE, _DRIVE = "#a8231b", "#17663a"
_NAMES = "xyz"
_UNIT: tuple[Vector, ...] = ((1, 0, 0), (0, 1, 0), (0, 0, 1))
_TITLES = {Z: Text("Facing the rails"), Y: Text("From the side"), X: Text("Along the rails")}
# Half the length of the rails, and where the dimension lines lie.
_REACH = (128, 76)
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 346, 48, 220


def sketch_svgs(axis: Axis, voice: Voice) -> list[str]:
    return [_view(frame, voice) for frame in frames(axis)]


def _view(frame: Frame, voice: Voice) -> str:
    title = voice.say(_TITLES[frame.depth])
    legend, bottom = marks.flow(list(_legend(frame, voice)), HEIGHT + 12, WIDTH)
    parts = [
        marks.heading(title, 10, 18),
        *_guides(frame),
        *_spacings(frame, voice),
        *_offsets(frame, voice),
        *_travel(frame, voice),
        *_drive(frame),
        *_loads(frame),
        *_axes(frame),
        *_gravity(frame),
        legend,
    ]
    return document(title, "".join(parts), WIDTH, int(bottom + 9), marks.FONT_SIZE)


def _along_x(frame: Frame, one: Point, other: Point) -> tuple[Point, Point]:
    """Two corners, drawn out to the rails' length where x lies in the view."""
    if frame.across == X:
        return (CENTRE[0] - _REACH[0], one[1]), (CENTRE[0] + _REACH[0], other[1])
    if frame.up == X:
        return (one[0], CENTRE[1] - _REACH[1]), (other[0], CENTRE[1] + _REACH[1])
    return one, other


def _guides(frame: Frame) -> Iterator[str]:
    sliders, count = frame.sliders_mm, frame.axis.layout.sliders_per_rail
    for rail in sliders[::count]:
        corners = _along_x(frame, frame.at(rail, (0, -4, -13)), frame.at(rail, (0, 4, -3)))
        yield marks.box(*corners, "#e6e9ee", GREY)
    low, high = (sliders[0][X], sliders[-1][Y], 0), (sliders[-1][X], sliders[0][Y], 0)
    carriage = frame.at(low, (-18, -13, 6)), frame.at(high, (18, 13, 12))
    yield marks.box(*carriage, "#eef5fc", ACCENT, ' fill-opacity=".7" stroke-width=".7"')
    gap = math.dist(frame.at(sliders[0]), frame.at(sliders[count > 1])) or 40
    half = min(12, max(gap * 0.42, 3))
    for slider in sliders:
        corners = frame.at(slider, (-half, -8, -6)), frame.at(slider, (half, 8, 6))
        yield marks.box(*corners, "#9dbede", ACCENT)
    if frame.depth != Y and frame.axis.layout.rails > 1:
        for number, rail in enumerate(sliders[::count], 1):
            yield _rail_number(frame, rail, str(number))


def _rail_number(frame: Frame, rail: Vector, number: str) -> str:
    outward = math.copysign(13 if frame.across == X else 22, rail[Y])
    place = frame.at(rail, (0, outward, -8))
    x, y = _along_x(frame, place, place)[1]
    x -= 5 * (frame.across == X)
    return marks.label(number, x, y + 4 - 5 * (frame.up == X), GREY)


def _spacings(frame: Frame, voice: Voice) -> Iterator[str]:
    layout, sliders = frame.axis.layout, frame.sliders_mm
    spans = {
        X: (layout.sliders_per_rail - 1, layout.slider_spacing_mm),
        Y: (layout.rails - 1, layout.rail_spacing_mm),
    }
    places = [frame.at(slider) for slider in sliders]
    xs, ys = [p[0] for p in places], [p[1] for p in places]
    corner = min(xs), max(ys)
    for index, (gaps, spacing_mm) in spans.items():
        if not gaps or index == frame.depth:
            continue
        span = Text("{spacing:mm}", spacing=spacing_mm)
        if gaps > 1:
            span = Text("{gaps} × {spacing:mm}", gaps=gaps, spacing=spacing_mm)
        named = Text("Sliders {span}", span=span) if index == X else Text("Rails {span}", span=span)
        level = index == frame.across
        far, at = ((max(xs), max(ys)), _BOTTOM) if level else ((min(xs), min(ys)), _LEFT)
        yield marks.dimension(corner, far, at, level, voice.say(named), INK)


def _offsets(frame: Frame, voice: Voice) -> Iterator[str]:
    """The first mass's place; the legend has the others'."""
    x, y = origin = frame.at((0, 0, 0))
    yield marks.stroke([(x - 11, y), (x + 11, y)], GREY, 0.7)
    yield marks.stroke([(x, y - 11), (x, y + 11)], GREY, 0.7)
    for mass in frame.axis.masses[:1]:
        for index, at in ((frame.across, _TOP), (frame.up, _RIGHT)):
            if mass.at_mm[index]:
                words = f"{_NAMES[index]} {voice.amount(mass.at_mm[index], 'mm')}"
                level = index == frame.across
                yield marks.dimension(origin, frame.at(mass.at_mm), at, level, words, ACCENT)


def _travel(frame: Frame, voice: Voice) -> Iterator[str]:
    if frame.depth == Z:
        words = voice.say(Text("Stroke {stroke:mm} along +x", stroke=frame.axis.motion.stroke_mm))
        yield marks.label(words, WIDTH - 10, 18, INK, "end")
    elif 0 < abs(climb := -frame.axis.down[X]) < 1:
        words = voice.say(Text("Incline {angle:deg}", angle=math.degrees(math.asin(climb))))
        yield marks.label(words, WIDTH - 10, 18, INK, "end")


def _drive(frame: Frame) -> Iterator[str]:
    x, y = place = frame.at(frame.drive_mm)
    if frame.depth == X:
        yield marks.stroke([(x, y - 6), (x + 6, y), (x, y + 6), (x - 6, y), (x, y - 6)], _DRIVE, 2)
        yield marks.label("D", x - 13, y + 17, _DRIVE)
        return
    start, end = _along_x(frame, place, place)
    yield marks.stroke([start, end], _DRIVE, 1.2, "9 3 2 3")
    yield marks.label("D", start[0] + 9, start[1] + (-8 if frame.across == X else 2), _DRIVE)


def _pointer(frame: Frame, at: Point, vector: Vector, length: float, colour: str) -> str:
    """An arrow from a point, or end on if little of the vector lies in the view."""
    dx, dy = frame.direction(vector)
    seen = math.hypot(dx, dy)
    if seen <= 0.02 * math.hypot(*vector):
        return marks.end_on(at, frame.toward_viewer(vector), colour)
    tip = at[0] + dx / seen * length, at[1] + dy / seen * length
    return marks.arrow(at, tip, colour, 1.8)


def _loads(frame: Frame) -> Iterator[str]:
    for n, mass in enumerate(frame.axis.masses, 1):
        x, y = place = frame.at(mass.at_mm)
        yield marks.centre_of_mass(place) + marks.label(f"m{n}", x + 9, y - 7, INK, "start")
    for n, force in enumerate(frame.axis.forces, 1):
        x, y = place = frame.at(force.at_mm)
        yield _pointer(frame, place, force.n, 32, _FORCE) if any(force.n) else ""
        yield marks.dot(place, 2, _FORCE) + marks.label(f"F{n}", x - 8, y - 7, _FORCE, "end")


def _axes(frame: Frame) -> Iterator[str]:
    x, y = corner = 24 if frame.across_sign > 0 else 44, 246 if frame.up_sign > 0 else 222
    for index in (frame.across, frame.up):
        dx, dy = frame.direction(_UNIT[index])
        yield marks.arrow(corner, (x + 25 * dx, y + 25 * dy), GREY)
        yield marks.label(_NAMES[index], x + 31 * dx, y + 32 * dy + 3.5, GREY)
    yield marks.end_on(corner, frame.toward_viewer(_UNIT[frame.depth]), GREY)
    yield marks.label(_NAMES[frame.depth], x - 13 * frame.across_sign, y + 4, GREY)


def _gravity(frame: Frame) -> Iterator[str]:
    yield _pointer(frame, (376, 224), frame.axis.down, 28, INK)
    yield marks.label("g", 389, 228)


def _legend(frame: Frame, voice: Voice) -> Iterator[tuple[str, str]]:
    def place(at_mm: Vector, skipped: int = -1) -> str:
        shown = [index for index in (X, Y, Z) if index not in (frame.depth, skipped)]
        return ", ".join(f"{_NAMES[index]} {voice.number(at_mm[index], 'mm')}" for index in shown)

    for n, mass in enumerate(frame.axis.masses, 1):
        yield f"m{n} = {voice.amount(mass.kg, 'kg')} ({place(mass.at_mm)})", INK
    for n, force in enumerate(frame.axis.forces, 1):
        yield f"F{n} = {voice.amount(math.hypot(*force.n), 'N')} ({place(force.at_mm)})", _FORCE
    yield f"D = {voice.say(Text('drive'))} ({place(frame.drive_mm, X)})", _DRIVE
