"""A view's shapes as SVG."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from configurator.documents.drawings.breaks import Projection
from configurator.documents.drawings.markup import ACCENT, GREY, INK, path_data, short
from configurator.documents.drawings.model import Circle, Layer, Polygon, Row, Shape, View

_HOLE = f'fill="#fff" stroke="{INK}" stroke-width=".7"'
_HIDDEN = f'fill="none" stroke="{INK}" stroke-width=".7" stroke-dasharray="2 1.5"'
# Keeps a hole from touching a break mark.
_BREAK_CLEARANCE = 7
_PAINT = {
    Layer.RAIL: f'fill="#e6e9ee" stroke="{INK}"',
    Layer.HOLES: _HOLE,
    Layer.HOLES_BELOW: _HIDDEN,
    Layer.RECESSES: _HOLE,
    Layer.JOINT_HOLES: _HOLE,
    Layer.JOINTS: f'fill="#fff" stroke="{INK}"',
    Layer.SLIDER: f'fill="#d3e2f1" stroke="{ACCENT}"',
    Layer.SLIDER_PARTS: f'fill="#9dbede" stroke="{ACCENT}" stroke-width=".7"',
    Layer.SLIDER_HOLES: f'fill="#fff" stroke="{ACCENT}" stroke-width=".7"',
    Layer.HIDDEN: _HIDDEN,
    Layer.CENTRE_LINES: f'stroke="{GREY}" stroke-width=".4" stroke-dasharray="9 2 1.5 2"',
}


def draw_shapes(view: View, projection: Projection) -> str:
    elements = (
        (shape.layer, _element(shape, at_mm, projection))
        for shape, at_mm in _placed(view, projection)
    )
    groups = [
        f"<g {_PAINT[layer]}>{''.join([element for _, element in run])}</g>"
        for layer, run in groupby(elements, itemgetter(0))
    ]
    height = view.box.height * projection.scale
    return "".join([*groups, *(_break_mark(x, height) for x in projection.breaks)])


def _placed(view: View, projection: Projection) -> Iterator[tuple[Shape, float]]:
    for item in view.items:
        if isinstance(item, Row):
            for shape in item.shapes:
                for at_mm in _in_sight(item, shape, projection):
                    yield shape, at_mm
        else:
            yield item, 0


def _in_sight(row: Row, shape: Shape, projection: Projection) -> list[float]:
    """A polygon may run under a break mark; a circle is shown whole or not at all."""
    clear_mm = 0.0
    if isinstance(shape, Circle):
        # Concentric circles come and go together.
        radius = max(s.radius for s in row.shapes if isinstance(s, Circle))
        first, last = shape.centre[0] - radius, shape.centre[0] + radius
        clear_mm = _BREAK_CLEARANCE / projection.scale
    elif isinstance(shape, Polygon):
        first, last = max(shape.points)[0], min(shape.points)[0]
    else:
        first, last = shape.start[0], shape.end[0]
    found: list[float] = []
    for index, (start, end) in enumerate(projection.windows, 1):
        low = start - first + (clear_mm if index > 1 else 0)
        high = end - last - (clear_mm if index < len(projection.windows) else 0)
        found += row.at_mm[bisect_left(row.at_mm, low) : bisect_right(row.at_mm, high)]
    return list(dict.fromkeys(found))


def _element(shape: Shape, at_mm: float, projection: Projection) -> str:
    if isinstance(shape, Circle):
        x, y = projection.x(at_mm + shape.centre[0]), projection.y(shape.centre[1])
        return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{shape.radius * projection.scale:.1f}"/>'
    points, close = (shape.points, "z") if isinstance(shape, Polygon) else (shape[1:], "")
    on_page = [(projection.x(at_mm + x), projection.y(y)) for x, y in points]
    return f'<path d="{path_data(on_page)}{close}"/>'


def _break_mark(x: float, height: float) -> str:
    """Two kinked lines with a blank band between them."""
    leg = short(height / 2 + 0.5)
    down, up = f"v{leg}l2 1.5-4 3 2 1.5v{leg}", f"v-{leg}l-2-1.5 4-3-2-1.5v-{leg}"
    start = f"M{short(x - 3)} -3.5"
    return (
        f'<path fill="#fff" d="{start}{down}h6{up}z"/>'
        f'<path fill="none" stroke="{INK}" stroke-width=".7" d="{start}{down}m6 0{up}"/>'
    )
