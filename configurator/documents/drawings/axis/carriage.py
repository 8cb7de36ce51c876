"""The holes in the carriage: one plan for each of its faces that sliders are screwed to."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from calculations.text import Text
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.holes import hole_offset_limits
from catalog.products import BallBlock
from configurator.documents.cad.solids import Assembly, Placed, Point, centre_of
from configurator.documents.drawings.model import (
    Box,
    Circle,
    Dimension,
    Layer,
    Polygon,
    View,
    rectangle,
)
from configurator.documents.drawings.parts import runs

_IN_THE_CARRIAGE = (
    Text("Holes in the carriage"),
    Text("Holes in the carriage, on each side"),
    Text("Holes in the carriage for rail {rails}"),
)
_IN_THE_FRAME = (
    Text("Holes in the fixed frame for the sliders"),
    Text("Holes in the fixed frame for the sliders, on each side"),
    Text("Holes in the fixed frame for the sliders of rail {rails}"),
)


class _Seat(NamedTuple):
    """One slider on a plan."""

    rail: int
    outline: Polygon
    holes: list[Circle]


def _hole_to_make(product: Configuration) -> Text:
    """The thread is in the slider, unless the screws come through the block from below."""
    slider = slider_of(product)
    above = Text("clear for {screw} screws", screw=slider.thread.partition("x")[0])
    if not isinstance(slider, BallBlock) or slider.mounting == "top":
        return above
    if spec := product.line.spec("screw_from_below", slider):
        below = Text("tapped {screw}, for screws from below", screw=spec.text)
    else:
        below = Text("tapped for screws from below, whose size the maker must give")
    return (
        below if slider.mounting == "bottom" else Text("{one}; or {other}", one=above, other=below)
    )


def carriage_views(
    assembly: Assembly, products: Sequence[Configuration], rails_move: bool = False
) -> Iterator[View]:
    *views, last = _plans(assembly, products, rails_move)
    yield from (*views, replace(last, notes=tuple(dict.fromkeys(_play_needed(products)))))


def _play_needed(products: Sequence[Configuration]) -> Iterator[Text]:
    """A slider may be turned end for end, which puts its offset on the other side."""
    for product in products:
        if product.rail and (limits := hole_offset_limits(product)):
            yield Text(
                "The holes of {model} may lie up to {offset:mm} off those of {rail}, either way "
                "({source}). Leave its screws that much play.",
                model=slider_of(product).model,
                offset=max(abs(spec.value) for spec in limits),
                rail=product.rail.code,
                source=limits[0].source,
            )


def _plans(
    assembly: Assembly, products: Sequence[Configuration], rails_move: bool
) -> Iterator[View]:
    whole, each_side, for_rail = _IN_THE_FRAME if rails_move else _IN_THE_CARRIAGE
    kinds = list(dict.fromkeys(map(_hole_to_make, products)))
    faces: dict[tuple[Point, float], list[_Seat]] = {}
    for placed in assembly.parts:
        if placed.is_slider:
            face, seat = _seat(placed)
            faces.setdefault(face, []).append(seat)
    if len(faces) == 1:
        yield _view(whole, kinds, *faces.values())
        return
    plans = list(faces.values())
    if all([s.holes for s in plan] == [s.holes for s in plans[0]] for plan in plans):
        yield _view(each_side, kinds, plans[0])
        return
    for seats in plans:
        rails = list(dict.fromkeys(seat.rail for seat in seats))
        yield _view(Text(for_rail.template, rails=rails), kinds, seats)


def _seat(placed: Placed) -> tuple[tuple[Point, float], _Seat]:
    """The face, as its normal and its level. Up on the plan is +y, or else +z."""
    body, frame = placed.part.prisms[0], placed.frame
    normal = frame.direction(body.bores[0].normal)
    up = 0 if normal[1] else 1
    holes = []
    for bores in body.bores:
        index, level = body.entry(bores)
        mouth = frame.section(centre_of(bores, level))
        holes += [
            Circle(
                Layer.SLIDER_HOLES,
                (round(frame.x(x), 6), round(mouth[up], 6)),
                bores.steps[0].radius,
            )
            for x in bores.xs
        ]
    low, high = sorted(frame.section(point)[up] for point in body.sides[index])
    left, right = sorted(map(frame.x, (body.start, body.end)))
    outline = rectangle(Layer.SLIDER, left, low, right, high)
    return (normal, round(mouth[1 - up], 6)), _Seat(placed.rail, outline, sorted(holes))


def _view(title: Text, kinds: Sequence[Text], seats: Sequence[_Seat]) -> View:
    xs, ys = zip(*(point for seat in seats for point in seat.outline.points), strict=True)
    holes = [hole for seat in seats for hole in seat.holes]
    top_row = [seat for seat in seats if seat.rail == seats[0].rail]
    along = sorted({hole.centre[0] for hole in top_row[0].holes})
    across = sorted({hole.centre[1] for hole in holes})
    firsts = [seat.holes[0].centre[0] for seat in top_row]
    return View(
        title=title,
        box=Box(min(xs), min(ys), max(xs), max(ys)),
        items=(*(seat.outline for seat in seats), *holes),
        dimensions=(
            *(
                Dimension((a, across[-1]), (b, across[-1]), "above", parts=n)
                for a, b, n in _chain(along)
            ),
            *(
                Dimension((a, across[0]), (b, across[0]), "below", parts=n)
                for a, b, n in _chain(firsts)
            ),
            *(Dimension((along[0], a), (along[0], b), "left") for a, b in pairwise(across)),
        ),
        caption=Text("Holes: {holes}, {kind}", holes=len(holes), kind=kinds),
    )


def _chain(places: Sequence[float]) -> Iterator[tuple[float, float, int]]:
    first = 0
    for parts, _ in runs(round(b - a, 3) for a, b in pairwise(places)):
        yield places[first], places[first + parts], parts
        first += parts
