"""One view as a picture that a page can place."""

from dataclasses import dataclass

from calculations.text import Voice
from configurator.documents.drawings.breaks import Projection
from configurator.documents.drawings.markup import shifted
from configurator.documents.drawings.model import Dimension, Side, View
from configurator.documents.drawings.svg.dimensions import Band, draw_band
from configurator.documents.drawings.svg.shapes import draw_shapes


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
    figures = tuple(
        _figure(dimension, voice)
        if (minor or not dimension.minor) and _in_sight(dimension, projection)
        else ""
        for dimension in view.dimensions
    )
    return _draw(view, projection, figures, size)


def draw_lettered(view: View, projection: Projection, letters: str, size: float) -> Picture:
    """With a letter in place of each dimension's figure."""
    return _draw(view, projection, tuple(letters), size)


def _in_sight(dimension: Dimension, projection: Projection) -> bool:
    return projection.shows(dimension.start[0]) and projection.shows(dimension.end[0])


def _figure(dimension: Dimension, voice: Voice) -> str:
    number = voice.number(dimension.step_mm, "mm")
    return f"{dimension.parts} × {number}" if dimension.parts > 1 else number


def _draw(view: View, projection: Projection, figures: tuple[str, ...], size: float) -> Picture:
    """A dimension whose figure is empty is left out."""
    width, height = projection.x(view.box.right), projection.y(view.box.bottom)
    shown = [pair for pair in zip(view.dimensions, figures, strict=True) if pair[1]]

    def band(side: Side, edge: float) -> Band:
        labelled = [pair for pair in shown if pair[0].side == side]
        return draw_band(labelled, edge, projection, size) if labelled else Band()

    above, below = band("above", 0), band("below", height)
    left, right = band("left", 0), band("right", width)
    return Picture(
        draw_shapes(view, projection) + above.markup + below.markup + left.markup + right.markup,
        min(-left.depth, above.reach[0], below.reach[0]),
        min(-above.depth, left.reach[0], right.reach[0]),
        max(width + right.depth, above.reach[1], below.reach[1]),
        max(height + below.depth, left.reach[1], right.reach[1]),
    )
