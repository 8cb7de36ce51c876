"""A machine in two dimensioned views. Places are to scale; rails and sliders are symbols."""

import math
from collections.abc import Iterator, Sequence

from calculations.axis import Axis, Force, Load, Mass, Vector
from calculations.text import Text, Voice
from configurator.documents.drawings.markup import ACCENT, GREY, INK, document
from configurator.documents.drawings.model import Point
from configurator.documents.drawings.sketch import marks
from configurator.documents.drawings.sketch.frame import (
    HEIGHT,
    WIDTH,
    Frame,
    X,
    Y,
    Z,
    frames,
)
from configurator.documents.drawings.sketch.key import mounting_key
from configurator.documents.drawings.sketch.rails import guides
from configurator.engine.axis.facing import openings
from configurator.engine.axis.governing import case_in_words, during_in_words

_FORCE, _DRIVE = "#a8231b", "#17663a"
_NAMES = "xyz"
_LONGEST_WHEN, _LONGEST_MARK = 34, 12
_UNIT: tuple[Vector, ...] = ((1, 0, 0), (0, 1, 0), (0, 0, 1))
_TITLES = {Z: Text("Facing the rails"), Y: Text("From the side"), X: Text("Along the rails")}
# Where the dimension lines lie.
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 346, 48, 220


def sketch_svgs(axis: Axis, voice: Voice) -> list[str]:
    opens = tuple(openings(axis))
    return [_view(frame, opens, voice) for frame in frames(axis)]


def _view(frame: Frame, opens: tuple[str, ...], voice: Voice) -> str:
    title, key, bottom = voice.say(_TITLES[frame.depth]), "", float(HEIGHT + frame.extra)
    if frame.depth != Z:
        key, bottom = mounting_key(frame, opens, voice, bottom)
    parts = [
        marks.heading(title, 10, 18),
        *guides(frame, opens),
        *_spacings(frame, voice),
        *_offsets(frame, voice),
        *_drive(frame),
        *_loads(frame),
        _axes(frame),
        *_gravity(frame),
        key,
        *_travel(frame.axis, frame.depth, voice),
    ]
    legend, bottom = marks.flow(list(_legend(frame.axis, frame.depth, voice)), bottom + 12, WIDTH)
    return document(title, "".join([*parts, legend]), WIDTH, int(bottom + 9), marks.FONT_SIZE)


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
        far, at = (
            ((max(xs), max(ys)), _BOTTOM + frame.extra) if level else ((min(xs), min(ys)), _LEFT)
        )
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


def _travel(axis: Axis, depth: int, voice: Voice) -> Iterator[str]:
    if depth == Z:
        words = voice.say(Text("Stroke {stroke:mm} along +x", stroke=axis.motion.stroke_mm))
        if axis.cycle.ends_mm[0] < 0:
            words = voice.say(Text("Stroke {stroke:mm}", stroke=axis.motion.stroke_mm))
        yield marks.label(words, WIDTH - 10, 18, INK, "end")
    elif 0 < abs(climb := -axis.down[X]) < 1:
        words = voice.say(Text("Incline {angle:deg}", angle=math.degrees(math.asin(climb))))
        yield marks.label(words, WIDTH - 10, 18, INK, "end")


def _drive(frame: Frame) -> Iterator[str]:
    x, y = place = frame.at(frame.drive_mm)
    if frame.depth == X:
        yield marks.stroke([(x, y - 6), (x + 6, y), (x, y + 6), (x - 6, y), (x, y - 6)], _DRIVE, 2)
        yield marks.label("D", x - 13, y + 17, _DRIVE)
        return
    start, end = frame.along_x(place, place)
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


def _labelled(axis: Axis) -> Iterator[tuple[str, Load, Text | None]]:
    """Each load with its mark and, unless it always acts, when it does."""
    for number, holder in enumerate(axis.holders):
        kinds: dict[str, Sequence[Load]] = {"m": holder.masses, "F": holder.forces}
        for letter, loads in kinds.items():
            for n, load in enumerate(loads, 1):
                if number:
                    yield f"{letter}{number}.{n}", load, case_in_words(axis.load_cases[number - 1])
                else:
                    is_always = load.during == "always"
                    yield f"{letter}{n}", load, None if is_always else during_in_words(load.during)
    for rider, mass in axis.stack.lumps:
        yield rider.axis.name[:_LONGEST_MARK], mass, None


def _loads(frame: Frame) -> Iterator[str]:
    """One that acts only at times is paler."""
    places = list[Point]()
    for mark, load, when in _labelled(frame.axis):
        if isinstance(load, Mass):
            here = frame.at(load.at_mm)
            drawn = _mass(frame, load, mark, sum(math.dist(here, at) < 10 for at in places))
            places.append(here)
        else:
            drawn = _force(frame, load, mark)
        yield f'<g opacity=".55">{drawn}</g>' if when else drawn


def _mass(frame: Frame, mass: Mass, mark: str, neighbours: int) -> str:
    (x, y), *others = map(frame.at, frame.places_of(mass))
    ways = "".join(
        marks.stroke([(x, y), other], INK, 0.9, "4 3") + marks.dot(other, 6, "#fff", INK)
        for other in others
        if math.dist((x, y), other) > 1
    )
    return (
        ways
        + marks.centre_of_mass((x, y))
        + marks.label(mark, x + 9, y - 7 - 11 * neighbours, INK, "start")
    )


def _force(frame: Frame, force: Force, mark: str) -> str:
    x, y = place = frame.at(force.at_mm)
    if not any(force.n):  # A moment has no place; the legend gives it.
        return ""
    label = marks.label(mark, x - 8, y - 7, _FORCE, "end")
    return _pointer(frame, place, force.n, 32, _FORCE) + marks.dot(place, 2, _FORCE) + label


def _axes(frame: Frame) -> str:
    x, y = 24 if frame.across_sign > 0 else 44, (246 if frame.up_sign > 0 else 222) + frame.extra
    parts = []
    for index in (frame.across, frame.up):
        dx, dy = frame.direction(_UNIT[index])
        parts.append(marks.arrow((x, y), (x + 25 * dx, y + 25 * dy), GREY))
        parts.append(marks.label(_NAMES[index], x + 31 * dx, y + 32 * dy + 3.5, GREY))
    parts.append(marks.end_on((x, y), frame.toward_viewer(_UNIT[frame.depth]), GREY))
    parts.append(marks.label(_NAMES[frame.depth], x - 13 * frame.across_sign, y + 4, GREY))
    return "".join(parts)


def _gravity(frame: Frame) -> Iterator[str]:
    yield _pointer(frame, (376, 224 + frame.extra), frame.axis.down, 28, INK)
    yield marks.label("g", 389, 228 + frame.extra)


def _legend(axis: Axis, depth: int, voice: Voice) -> Iterator[tuple[str, str]]:
    def place(at_mm: Vector, skipped: int = -1) -> str:
        shown = [index for index in (X, Y, Z) if index not in (depth, skipped)]
        return ", ".join(f"{_NAMES[index]} {voice.number(at_mm[index], 'mm')}" for index in shown)

    for mark, load, when in _labelled(axis):
        if isinstance(load, Mass):
            size, colour = f"{voice.amount(load.kg, 'kg')} ({place(load.at_mm)})", INK
            is_seen_apart = load.to_mm and place(load.to_mm) != place(load.at_mm)
            size += f" ↔ ({place(load.to_mm)})" if load.to_mm and is_seen_apart else ""
        else:
            sizes = [f"{voice.amount(math.hypot(*load.n), 'N')} ({place(load.at_mm)})"]
            moments = [
                f"M{a} {voice.amount(nm, 'Nm')}"
                for a, nm in zip(_NAMES, load.nm, strict=True)
                if nm
            ]
            size, colour = (
                ", ".join((sizes if any(load.n) or not moments else []) + moments),
                _FORCE,
            )
        yield f"{mark} = {size}" + (f": {voice.say(when)[:_LONGEST_WHEN]}" if when else ""), colour
    yield f"D = {voice.say(Text('drive'))} ({place((0, *axis.drive_at_mm), X)})", _DRIVE
