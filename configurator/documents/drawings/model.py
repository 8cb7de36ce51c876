"""A drawing as views of plain shapes in real millimetres, with y upward. It knows no format."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal, NamedTuple

from calculations.text import Text

Point = tuple[float, float]
Span = tuple[float, float]
Side = Literal["above", "below", "left", "right"]


class Layer(StrEnum):
    RAIL = "rail"
    HOLES = "holes"
    HOLES_BELOW = "holes-below"
    RECESSES = "recesses"
    JOINTS = "joints"
    JOINT_HOLES = "joint-holes"
    SLIDER = "slider"
    SLIDER_PARTS = "slider-parts"
    SLIDER_HOLES = "slider-holes"
    HIDDEN = "hidden"
    CENTRE_LINES = "centre-lines"
    DIMENSIONS = "dimensions"


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


class Segment(NamedTuple):
    layer: Layer
    start: Point
    end: Point


class Polygon(NamedTuple):
    layer: Layer
    points: tuple[Point, ...]


class Circle(NamedTuple):
    layer: Layer
    centre: Point
    radius: float


Shape = Segment | Polygon | Circle


class Row(NamedTuple):
    """Shapes drawn about x = 0 and placed at each of `at_mm`, which rises."""

    shapes: tuple[Shape, ...]
    at_mm: Sequence[float]


class Dimension(NamedTuple):
    """The distance between two points: along x if `side` is above or below, else along y.

    `level` counts outward from the view. With `parts`, the distance is that many equal steps.
    A `minor` dimension may be left out of a small picture.
    """

    start: Point
    end: Point
    side: Side
    level: int = 0
    parts: int = 1
    minor: bool = False
    layer: Layer = Layer.DIMENSIONS

    @property
    def horizontal(self) -> bool:
        return self.side in ("above", "below")

    @property
    def step_mm(self) -> float:
        axis = 0 if self.horizontal else 1
        return abs(self.end[axis] - self.start[axis]) / self.parts


class Features(NamedTuple):
    """The stretches along x that say most about a long view, and how wide its rail is."""

    essential: tuple[Span, ...]
    further: tuple[Span, ...]
    rail_width_mm: float


@dataclass(frozen=True, slots=True, eq=False)
class View:
    """Later items cover earlier ones. `caption` belongs to the picture; `notes` add detail."""

    title: Text
    box: Box
    items: tuple[Shape | Row, ...]
    dimensions: tuple[Dimension, ...]
    caption: Text | None = None
    notes: tuple[Text, ...] = ()
    features: Features | None = None

    def shapes(self) -> Iterator[Shape]:
        """Every shape, with the rows written out."""
        for item in self.items:
            if isinstance(item, Row):
                yield from (moved(shape, x) for x in item.at_mm for shape in item.shapes)
            else:
                yield item


@dataclass(frozen=True, slots=True)
class Drawing:
    """`plans` each take a row of their own, below the other views."""

    title: Text
    side: View | None
    section: View | None
    slider: View | None
    notes: tuple[Text, ...] = ()
    plans: tuple[View, ...] = ()

    @property
    def views(self) -> tuple[View, ...]:
        return tuple(view for view in (self.side, self.section, self.slider, *self.plans) if view)


def rectangle(layer: Layer, left: float, bottom: float, right: float, top: float) -> Polygon:
    return Polygon(layer, ((left, bottom), (right, bottom), (right, top), (left, top)))


def moved(shape: Shape, by_x: float) -> Shape:
    if isinstance(shape, Circle):
        return Circle(shape.layer, (shape.centre[0] + by_x, shape.centre[1]), shape.radius)
    if isinstance(shape, Polygon):
        return Polygon(shape.layer, tuple((x + by_x, y) for x, y in shape.points))
    (x1, y1), (x2, y2) = shape.start, shape.end
    return Segment(shape.layer, (x1 + by_x, y1), (x2 + by_x, y2))
