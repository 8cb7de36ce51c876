"""The cross-section, with the dimensions that the machine is built to."""

from collections.abc import Iterator

from calculations.text import Text
from catalog.products import BallBlock, BallRail, Rail, RollerRail, RollerSlider, Slider
from catalog.shoulders import clearance_mm
from catalog.snapshot import Line
from configurator.documents.drawings import profiles
from configurator.documents.drawings.model import (
    Box,
    Dimension,
    Layer,
    Point,
    Polygon,
    Segment,
    Shape,
    Span,
    View,
    rectangle,
)
from configurator.documents.drawings.parts import (
    across_mm,
    block_outline,
    edge_mounted,
    face_height_mm,
    hole_offset_mm,
    raceway_role,
)

_Marks = Iterator[Polygon | Dimension]


def section_view(
    line: Line, rail: Rail | None, slider: Slider | None, setting_mm: float | None = None
) -> View | None:
    """`setting_mm` is a roller slider's height, where the kit sets it off the nominal."""
    # A lone slider takes its inner shape from a rail that it fits.
    host = rail or next(iter(line.rails_for(slider) if slider else ()), None)
    if isinstance(host, RollerRail):
        marks = list(_roller_guide(line, host, slider, rail is not None, setting_mm))
    elif isinstance(host, BallRail):
        marks = list(_ball_guide(line, host, slider, mounted=rail is not None))
    else:
        return None
    outlines = [mark for mark in marks if isinstance(mark, Polygon)]
    box = _bounds([point for outline in outlines for point in outline.points])
    return View(
        title=Text("Cross-section"),
        box=box,
        items=(*outlines, *_rail_hole(rail), *_hole_axes(slider, box), _centre_line(host, box)),
        dimensions=tuple(mark for mark in marks if isinstance(mark, Dimension)),
    )


def _bounds(points: list[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _centre_line(rail: Rail, box: Box) -> Shape:
    if isinstance(rail, RollerRail):
        return Segment(Layer.CENTRE_LINES, (box.left, 0), (box.right, 0))
    return Segment(Layer.CENTRE_LINES, (0, box.bottom), (0, box.top))


def _rail_hole(rail: Rail | None) -> Iterator[Shape]:
    """A ball rail's counterbored hole, where the table gives all its sizes."""
    if not isinstance(rail, BallRail) or rail.holes == "bottom":
        return
    if rail.hole_mm and rail.recess_diameter_mm and rail.recess_depth_mm:
        bore, recess = rail.hole_mm / 2, rail.recess_diameter_mm / 2
        seat = rail.height_mm - rail.recess_depth_mm
        yield Segment(Layer.HIDDEN, (-recess, seat), (recess, seat))
        for side in (-1, 1):
            yield Segment(Layer.HIDDEN, (side * bore, 0), (side * bore, seat))
            yield Segment(Layer.HIDDEN, (side * recess, seat), (side * recess, rail.height_mm))


def _hole_axes(slider: Slider | None, box: Box) -> Iterator[Shape]:
    """Where screws enter a slider from above."""
    across: tuple[float, ...] = ()
    if isinstance(slider, BallBlock):
        across = (-slider.hole_across_mm / 2, slider.hole_across_mm / 2)
    elif slider and edge_mounted(slider):
        across = (box.right - slider.body.edge_inset_mm,)
    for x in across:
        yield Segment(Layer.CENTRE_LINES, (x, box.top), (x, box.top - 0.34 * box.height))


def _roller_guide(
    line: Line, rail: RollerRail, slider: Slider | None, mounted: bool, setting_mm: float | None
) -> _Marks:
    role = raceway_role(line, rail)
    if mounted:
        yield from _roller_rail(rail, role)
    if isinstance(slider, RollerSlider):
        face = face_height_mm(line, rail, slider, setting_mm) if mounted else slider.height_mm
        offset_mm = hole_offset_mm(line, rail, slider) if mounted else 0
        edges = across_mm(slider, rail, offset_mm, line)
        yield from _roller_slider(rail, slider, role, face, edges)
        yield from _roller_dimensions(rail, slider, face, mounted, edges)
        if offset_mm:
            yield Dimension((face, 0), (face, offset_mm), "right", level=1, minor=True)


def _roller_rail(rail: RollerRail, role: str) -> _Marks:
    top, depth = rail.height_mm / 2, rail.depth_mm
    yield Polygon(Layer.RAIL, profiles.c_rail(rail.height_mm, depth, rail.web_mm, role))
    yield Dimension((0, -top), (0, top), "left")
    yield Dimension((0, top), (depth, top), "above")


def _roller_slider(
    rail: RollerRail, slider: RollerSlider, role: str, face: float, edges: Span
) -> _Marks:
    bottom, top = edges
    back = face - slider.body.thickness_mm
    pin, mouth = profiles.PIN * rail.height_mm, rail.depth_mm + 0.02 * rail.height_mm
    yield rectangle(Layer.SLIDER_PARTS, (rail.web_mm + rail.depth_mm) / 2, -pin, back, pin)
    outline = profiles.roller(rail.height_mm, rail.depth_mm, rail.web_mm, role)
    yield Polygon(Layer.SLIDER_PARTS, outline)
    if back >= rail.depth_mm or mouth >= face:
        yield rectangle(Layer.SLIDER, back, bottom, face, top)
        return
    # A thick body reaches into the rail, between its lips.
    neck = 0.3 * rail.height_mm
    upper = ((back, neck), (mouth, neck), (mouth, top), (face, top))
    lower = ((face, bottom), (mouth, bottom), (mouth, -neck), (back, -neck))
    yield Polygon(Layer.SLIDER, (*upper, *lower))


def _roller_dimensions(
    rail: RollerRail, slider: RollerSlider, face: float, mounted: bool, edges: Span
) -> Iterator[Dimension]:
    bottom, top = edges
    foot = -rail.height_mm / 2
    yield Dimension((face, bottom), (face, top), "right")
    if edge_mounted(slider):
        hole = face - slider.body.edge_inset_mm, top
        datum = (0, -foot) if mounted else (face, top)
        yield Dimension(min(datum, hole), max(datum, hole), "above", level=int(mounted))
    if not mounted:
        yield Dimension((face - slider.body.thickness_mm, bottom), (face, bottom), "below")
        return
    yield Dimension((0, foot), (face, bottom), "below")
    if edge_mounted(slider) and slider.body.system_span_mm:
        yield Dimension((rail.depth_mm, foot), (face, top), "right", level=1, minor=True)


def _ball_guide(line: Line, rail: BallRail, block: Slider | None, mounted: bool) -> _Marks:
    side = rail.width_mm / 2
    if mounted:
        yield Polygon(Layer.RAIL, profiles.ball_rail(rail.width_mm, rail.height_mm))
        yield Dimension((-side, 0), (side, 0), "below")
        yield Dimension((-side, 0), (-0.84 * side, rail.height_mm), "left")
    if isinstance(block, BallBlock):
        edge, top, room_mm = block.width_mm / 2, block.height_mm, clearance_mm(line, block)
        outline = block_outline(block, rail, room_mm)
        yield Polygon(Layer.SLIDER, outline)
        yield Dimension((-edge, top), (edge, top), "above")
        if mounted:
            yield Dimension((side, 0), (edge, top), "right", level=1)
            # From the rail's datum face to the block's: where the two shoulders stand.
            corner = min(point for point in outline if point[0] == edge)
            yield Dimension((side, 0), corner, "below", minor=True)
            if room_mm:
                foot = max(point for point in outline if point[1] == room_mm)
                yield Dimension((side, 0), foot, "right")
