"""All rails of an axis in one cross-section, each slider at its setting height."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal

from calculations.text import Text
from catalog.holes import hole_offset_limits
from configurator.documents.cad.assembly import rail_of
from configurator.documents.cad.camera import upward
from configurator.documents.cad.solids import Assembly, Placed, Vector, centre_of
from configurator.documents.drawings.model import (
    Box,
    Dimension,
    Features,
    Layer,
    Point,
    Polygon,
    View,
)
from configurator.documents.drawings.parts import face_width_mm, hole_offset_mm
from configurator.engine.kit import RAIL_MOVES, KitRail

_LAYERS = {"rail": Layer.RAIL, "slider": Layer.SLIDER, "inner": Layer.SLIDER_PARTS}
_TURNED: dict[Vector, Text] = {
    (0, 0, -1): Text("The section is drawn upside down, so left and right are swapped too."),
    (0, 1, 0): Text("The section is drawn lying down: up in the machine is to its left."),
    (0, -1, 0): Text("The section is drawn lying down: up in the machine is to its right."),
}


def _seen(placed: Placed, point: Point) -> Point:
    """From the end where the stroke starts, rail 1 is on the left."""
    y, z = placed.frame.section(point)
    return round(-y, 6), round(z, 6)


def axis_section(rails: Sequence[KitRail], assembly: Assembly, spacing_mm: float | None) -> View:
    pairs = [_first_parts(assembly, number) for number in range(1, len(rails) + 1)]
    outlines = [_outlines(*pair) for pair in pairs]
    boxes = [_box([point for shape in each for point in shape.points]) for each in outlines]
    width_mm = face_width_mm(rail_of(rails[0]))
    spans = tuple((box.left - 0.4 * width_mm, box.right + 0.4 * width_mm) for box in boxes)
    return View(
        title=Text("Section through the axis, seen from where the stroke starts"),
        box=_box([corner for box in boxes for corner in (box[:2], box[2:])]),
        items=tuple(shape for each in outlines for shape in each),
        dimensions=(*_heights(pairs), *_distances(pairs)),
        notes=tuple(_notes(rails, spacing_mm)),
        features=Features(spans, (), 0.99 * min(width_mm, *(box.height for box in boxes))),
    )


def _first_parts(assembly: Assembly, number: int) -> tuple[Placed, Placed]:
    own = [placed for placed in assembly.parts if placed.rail == number]
    return own[0], next(placed for placed in own if placed.is_slider)


def _outlines(rail: Placed, slider: Placed) -> list[Polygon]:
    body, *inner = slider.part.prisms
    # A ball block's end caps would hide its body.
    prisms = [(rail, rail.part.prisms[0]), *((slider, p) for p in inner if p.start < 0 < p.end)]
    return [
        Polygon(_LAYERS[prism.finish], tuple(_seen(placed, point) for point in prism.outline))
        for placed, prism in (*prisms, (slider, body))
    ]


def _box(points: Sequence[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _back(rail: Placed) -> Point:
    """Where the rail's holes meet the frame."""
    return _seen(rail, (0, 0))


def _seat(slider: Placed) -> Point:
    """Where the slider's holes meet the carriage: the middle of their rows."""
    body = slider.part.prisms[0]
    mouths = [centre_of(bores, body.entry(bores)[1]) for bores in body.bores]
    return _seen(slider, (sum(y for y, _ in mouths) / len(mouths), mouths[0][1]))


def _heights(pairs: Sequence[tuple[Placed, Placed]]) -> Iterator[Dimension]:
    """From each rail's back to its slider's holes, and any step between two rails."""
    for index, (rail, slider) in enumerate(pairs):
        back, seat = _back(rail), _seat(slider)
        if back[0] != seat[0]:
            yield Dimension(min(back, seat), max(back, seat), "above")
        if back[1] != seat[1] and index in (0, len(pairs) - 1):
            low, high = sorted((back, seat), key=lambda at: at[1])
            yield Dimension(low, high, "right" if index else "left")
    if len(pairs) == 2:
        first, second = _back(pairs[0][0]), _back(pairs[1][0])
        if first[1] != second[1]:
            yield Dimension(first, second, "left", level=1)


def _distances(pairs: Sequence[tuple[Placed, Placed]]) -> Iterator[Dimension]:
    for (rail, slider), (next_rail, next_slider) in pairwise(pairs):
        yield _to_a_hundredth(_back(rail), _back(next_rail), "below")
        yield _to_a_hundredth(_seat(slider), _seat(next_slider), "above")


def _to_a_hundredth(start: Point, end: Point, side: Literal["above", "below"]) -> Dimension:
    return Dimension(start, (start[0] + round(end[0] - start[0], 2), end[1]), side)


def _notes(rails: Sequence[KitRail], spacing_mm: float | None) -> Iterator[Text]:
    yield Text("The stroke starts at the left end of each plan.")
    if rails[0].moves:
        yield RAIL_MOVES
    if turned := _TURNED.get(upward(rails[0])):
        yield turned
    if len(rails) > 1:
        yield Text(
            "Rail 1 is drawn on the left of the section. Its dimensions run between the points "
            "where the screws enter the frame and the sliders."
        )
        yield Text("The middles of the rails are {spacing:mm} apart.", spacing=spacing_mm)
    products = (r.configuration for r in rails if not r.senses)
    products = (product for product in products if not hole_offset_limits(product))
    offsets = (hole_offset_mm(n.line, n.rail, n.slider) for n in products if n.rail and n.slider)
    if offset_mm := max(map(abs, offsets), default=0):
        yield Text(
            "A slider's holes lie up to {offset:mm} off its rail's middle, and on the other side "
            "if it is turned end for end. Leave its screws that much play each way.",
            offset=offset_mm,
        )
    for number, rail in enumerate(rails, 1):
        if (setting := rail.setting) and setting.float_mm:
            yield Text(
                "The sliders of rail {n} are drawn at {height:mm}, and float {room} from there.",
                room=setting.float_in_words,
                n=number,
                height=setting.height_mm,
            )
