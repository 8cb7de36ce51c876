"""One view as a picture that a page can place."""

from dataclasses import dataclass

from calculations.text import Voice
from configurator.drawings.breaks import Projection
from configurator.drawings.markup import shifted
from configurator.drawings.model import Dimension, Side, View
from configurator.drawings.svg_dimensions import Band, draw_band
from configurator.drawings.svg_shapes import draw_shapes


@dataclass(frozen=True, slots=True)
class Picture:
    """Markup with its extent, dimensions included."""

    markup: str
    left: float
    top: float
    right: float
    bottom: float

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def at(self, middle_x: float, top: float) -> str:
        return shifted(self.markup, middle_x - (self.left + self.right) / 2, top - self.top)


def draw_view(
    view: View, projection: Projection, voice: Voice, size: float, minor: bool = True
) -> Picture:
    width, height = projection.x(view.box.right), projection.y(view.box.bottom)
    shown = [d for d in view.dimensions if (minor or not d.minor) and _in_sight(d, projection)]

    def band(side: Side, edge: float) -> Band:
        dimensions = [dimension for dimension in shown if dimension.side == side]
        return draw_band(dimensions, edge, projection, voice, size) if dimensions else Band()

    above, below = band("above", 0), band("below", height)
    left, right = band("left", 0), band("right", width)
    return Picture(
        draw_shapes(view, projection) + above.markup + below.markup + left.markup + right.markup,
        min(-left.depth, above.reach[0], below.reach[0]),
        min(-above.depth, left.reach[0], right.reach[0]),
        max(width + right.depth, above.reach[1], below.reach[1]),
        max(height + below.depth, left.reach[1], right.reach[1]),
    )


def _in_sight(dimension: Dimension, projection: Projection) -> bool:
    return projection.shows(dimension.start[0]) and projection.shows(dimension.end[0])
