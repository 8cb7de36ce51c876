"""The slider's mounting face, with its hole pattern."""

from collections.abc import Iterator
from itertools import pairwise

from calculations.text import Text
from catalog.products import BallBlock, RollerSlider, Slider
from configurator.documents.drawings.model import (
    Box,
    Circle,
    Dimension,
    Layer,
    Segment,
    Shape,
    View,
    rectangle,
)
from configurator.documents.drawings.parts import (
    body_length_mm,
    edge_mounted,
    runs,
    thread_radius_mm,
)


def slider_view(slider: Slider) -> View:
    end, side = slider.length_mm / 2, _face_width_mm(slider) / 2
    box = Box(-end, -side, end, side)
    # On an edge, the holes are measured from the slider's outer face, which is drawn below.
    line_mm = 0.0
    across: tuple[Dimension, ...] = ()
    if isinstance(slider, RollerSlider) and edge_mounted(slider):
        line_mm, first = round(slider.body.edge_inset_mm - side, 6), min(slider.holes_mm)[0]
        across = (Dimension((first, -side), (first, line_mm), "left"),)
    centre_line = Segment(Layer.CENTRE_LINES, (-end, line_mm), (end, line_mm))
    return View(
        title=_title(slider),
        box=box,
        items=(*body_shapes(slider, -side, side), centre_line, *hole_shapes(slider, line_mm)),
        dimensions=(*_hole_dimensions(slider), *across, *_outer_dimensions(slider, box)),
        caption=Text("Holes: {holes} × {thread}", holes=len(slider.holes_mm), thread=slider.thread),
    )


def body_shapes(slider: Slider, bottom: float, top: float) -> tuple[Shape, ...]:
    """The body over its wipers or end caps, centred on x = 0."""
    end, body_end = slider.length_mm / 2, body_length_mm(slider) / 2
    body = rectangle(Layer.SLIDER, -body_end, bottom, body_end, top)
    if body_end >= end:
        return (body,)
    inset = 0.06 * (top - bottom)
    return rectangle(Layer.SLIDER_PARTS, -end, bottom + inset, end, top - inset), body


def hole_shapes(slider: Slider, offset_mm: float = 0) -> tuple[Shape, ...]:
    radius = thread_radius_mm(slider.thread)
    return tuple(Circle(Layer.SLIDER_HOLES, (x, y + offset_mm), radius) for x, y in slider.holes_mm)


def _title(slider: Slider) -> Text:
    if edge_mounted(slider):
        return Text("Slider {model}, mounting edge", model=slider.model)
    return Text("Slider {model}, mounting face", model=slider.model)


def _face_width_mm(slider: Slider) -> float:
    if isinstance(slider, BallBlock):
        return slider.width_mm
    return slider.body.thickness_mm if edge_mounted(slider) else slider.body.width_mm


def _hole_dimensions(slider: Slider) -> Iterator[Dimension]:
    """A chain for each line of holes; a mirrored pair of lines shares one."""
    lines = sorted({abs(y) for _, y in slider.holes_mm})
    for level, across in enumerate(lines):
        along = sorted({x for x, y in slider.holes_mm if abs(y) == across})
        yield from _chain(along, across, level)
        if across:
            yield Dimension((along[0], -across), (along[0], across), "left")


def _chain(along: list[float], y: float, level: int) -> Iterator[Dimension]:
    first = 0
    for parts, _ in runs(round(b - a, 3) for a, b in pairwise(along)):
        start, end = (along[first], y), (along[first + parts], y)
        yield Dimension(start, end, "above", level, parts, minor=level > 0)
        first += parts


def _outer_dimensions(slider: Slider, box: Box) -> Iterator[Dimension]:
    end = min(body_length_mm(slider) / 2, box.right)
    capped = end < box.right
    if capped:
        yield Dimension((-end, box.bottom), (end, box.bottom), "below", minor=True)
    y = 0.88 * box.bottom if capped else box.bottom
    yield Dimension((box.left, y), (box.right, y), "below", int(capped))
    yield Dimension((end, box.bottom), (end, box.top), "right", minor=True)
