"""The rail along its length, looking at its holes, with its joints and sliders."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from calculations.text import Text
from catalog.configuration import Configuration
from catalog.holes import DrilledPiece, drilled_pieces
from catalog.joints import joint_positions_mm
from catalog.products import Rail, RollerRail, Slider
from configurator.documents.drawings.model import (
    Box,
    Circle,
    Dimension,
    Features,
    Layer,
    Row,
    Segment,
    Shape,
    Span,
    View,
    rectangle,
)
from configurator.documents.drawings.parts import (
    across_mm,
    bore_radius_mm,
    edge_mounted,
    face_width_mm,
    hole_offset_mm,
    runs,
    thread_radius_mm,
)
from configurator.documents.drawings.placing import place_sliders
from configurator.documents.drawings.slider_view import body_shapes, hole_shapes

_LISTED_RUNS = 12
_SHOWN_JOINTS = 3


@dataclass(frozen=True, slots=True)
class _Layout:
    """Where everything is along the rail."""

    rail: Rail
    length_mm: int
    pieces_mm: tuple[int, ...]
    drilled: list[DrilledPiece]
    slider: Slider | None
    centres_mm: list[float]
    spaced: bool  # the sliders stand at the spacing that was asked for
    runs: list[tuple[int, float]]
    run_ends_mm: list[float]
    offset_mm: float  # of the sliders' holes from the rail's
    edges_mm: Span  # of the sliders, across the rail


def side_view(configuration: Configuration, spacing_mm: float | None = None) -> View | None:
    if configuration.rail is None or not configuration.length_mm:
        return None
    layout = _lay_out(configuration, configuration.rail, configuration.length_mm, spacing_mm)
    return View(
        title=Text("Side view") if isinstance(layout.rail, RollerRail) else Text("Top view"),
        box=_box(layout),
        items=(*_rail(layout), *_sliders(layout), *_joints(layout)),
        dimensions=(*_hole_dimensions(layout), *_spacing(layout), *_lengths(layout)),
        caption=None if layout.drilled else Text("Holes as agreed with the maker"),
        notes=(*_hole_notes(layout), *_joint_notes(layout), *_slider_notes(layout, spacing_mm)),
        features=_features(layout),
    )


def _lay_out(
    configuration: Configuration, rail: Rail, length_mm: int, spacing_mm: float | None
) -> _Layout:
    pieces_mm, slider = configuration.pieces_mm or (length_mm,), configuration.slider
    piece_runs = runs(pieces_mm)
    if len(piece_runs) == 1 and len(pieces_mm) > 1:
        # Equal pieces would otherwise leave no joint dimensioned.
        piece_runs = [(1, pieces_mm[0]), (len(pieces_mm) - 1, pieces_mm[0])]
    ends = list(accumulate(parts * step for parts, step in piece_runs))
    drilled = drilled_pieces(configuration)
    centres, spaced = place_sliders(configuration, spacing_mm, ends[:-1][:_SHOWN_JOINTS])
    offset_mm = hole_offset_mm(configuration.line, rail, slider) if slider else 0
    edges = across_mm(slider, rail, offset_mm, configuration.line) if slider else (0, 0)
    along = length_mm, pieces_mm, drilled, slider, centres, spaced, piece_runs, ends
    return _Layout(rail, *along, offset_mm, edges)


def _box(layout: _Layout) -> Box:
    side = face_width_mm(layout.rail) / 2
    bottom, top = layout.edges_mm
    return Box(0, min(bottom, -side), layout.length_mm, max(top, side))


def _rail(layout: _Layout) -> Iterator[Shape | Row]:
    side = face_width_mm(layout.rail) / 2
    yield rectangle(Layer.RAIL, 0, -side, layout.length_mm, side)
    yield Segment(Layer.CENTRE_LINES, (0, 0), (layout.length_mm, 0))
    yield Row(rail_hole(layout.rail), [x for piece in layout.drilled for x in piece.holes_mm])


def rail_hole(rail: Rail) -> tuple[Shape, ...]:
    radius = bore_radius_mm(rail)
    if rail.holes == "bottom":
        return (Circle(Layer.HOLES_BELOW, (0, 0), radius),)
    hole = Circle(Layer.HOLES, (0, 0), radius)
    if rail.recess_diameter_mm:
        return Circle(Layer.RECESSES, (0, 0), rail.recess_diameter_mm / 2), hole
    return (hole,)


def _sliders(layout: _Layout) -> Iterator[Row]:
    if slider := layout.slider:
        holes = () if edge_mounted(slider) else hole_shapes(slider, layout.offset_mm)
        bottom, top = layout.edges_mm
        middle = (Segment(Layer.CENTRE_LINES, (0, bottom), (0, top)),) if layout.spaced else ()
        yield Row((*body_shapes(slider, bottom, top), *holes, *middle), layout.centres_mm)


def _joint_hole_mm(layout: _Layout) -> float | None:
    joined = len(layout.pieces_mm) > 1
    return layout.rail.joint_hole_mm if joined and isinstance(layout.rail, RollerRail) else None


def _joints(layout: _Layout) -> Iterator[Row]:
    side = face_width_mm(layout.rail) / 2
    shapes: list[Shape] = [Segment(Layer.JOINTS, (0, -side), (0, side))]
    if isinstance(layout.rail, RollerRail) and (offset := _joint_hole_mm(layout)):
        radius = thread_radius_mm(layout.rail.joint_screw)
        shapes += [Circle(Layer.JOINT_HOLES, (x, 0), radius) for x in (-offset, offset)]
    yield Row(tuple(shapes), joint_positions_mm(layout.pieces_mm))


def _hole_dimensions(layout: _Layout) -> Iterator[Dimension]:
    if layout.drilled:
        first, last = layout.drilled[0], layout.drilled[-1]
        side, length = face_width_mm(layout.rail) / 2, layout.length_mm
        yield Dimension((0, side), (first.end_mm, 0), "above")
        if first.pitches:
            yield Dimension((first.end_mm, 0), (first.end_mm + first.pitch_mm, 0), "above")
        yield Dimension((length - last.last_end_mm, 0), (length, side), "above")
    if offset := _joint_hole_mm(layout):
        joint = layout.run_ends_mm[0]
        yield Dimension((joint - offset, 0), (joint + offset, 0), "above", parts=2, minor=True)


def _spacing(layout: _Layout) -> Iterator[Dimension]:
    if layout.slider and layout.spaced:
        _, top = layout.edges_mm
        yield Dimension((layout.centres_mm[0], top), (layout.centres_mm[1], top), "above")


def _lengths(layout: _Layout) -> Iterator[Dimension]:
    foot, joined = -face_width_mm(layout.rail) / 2, len(layout.runs) > 1
    if joined:
        spans = pairwise([0, *layout.run_ends_mm])
        for (parts, _), (start, end) in zip(layout.runs, spans, strict=True):
            yield Dimension((start, foot), (end, foot), "below", parts=parts)
    yield Dimension((0, foot), (layout.length_mm, foot), "below", level=int(joined))


def _features(layout: _Layout) -> Features:
    pitch_mm, length_mm = layout.rail.pitch_mm, layout.length_mm
    end_mm = layout.drilled[0].end_mm if layout.drilled else layout.rail.end_mm
    last_mm = layout.drilled[-1].last_end_mm if layout.drilled else end_mm
    ends = (0, end_mm + 1.4 * pitch_mm), (length_mm - last_mm - 0.5 * pitch_mm, length_mm)
    joints = [
        (at - 0.9 * pitch_mm, at + 0.9 * pitch_mm) for at in layout.run_ends_mm[:-1][:_SHOWN_JOINTS]
    ]
    reach_mm = layout.slider.length_mm / 2 + 0.35 * pitch_mm if layout.slider else 0
    sliders = [(at - reach_mm, at + reach_mm) for at in layout.centres_mm[:4]]
    essential, further = (*ends, *sliders[:2], *joints[:1]), (*joints[1:], *sliders[2:])
    return Features(essential, further, face_width_mm(layout.rail))


def _hole_notes(layout: _Layout) -> Iterator[Text]:
    rail, holes = layout.rail, sum(piece.pitches + 1 for piece in layout.drilled)
    if holes and rail.holes == "bottom":
        yield Text(
            "Rail holes: {holes}, threaded {thread} from below.", holes=holes, thread=rail.thread
        )
    elif holes:
        yield Text(
            "Rail holes: {holes}, for {screw}.", holes=holes, screw=rail.screw or rail.thread
        )


def _joint_notes(layout: _Layout) -> Iterator[Text]:
    if len(layout.pieces_mm) > 1:
        yield _composition(layout.pieces_mm)
    if isinstance(layout.rail, RollerRail) and (offset := _joint_hole_mm(layout)):
        yield Text(
            "Each joint takes two more screws, {screw}, {offset:mm} to either side of it.",
            screw=layout.rail.joint_screw,
            offset=offset,
        )


def _composition(pieces_mm: Sequence[int]) -> Text:
    piece_runs = runs(pieces_mm)
    if len(piece_runs) > _LISTED_RUNS:
        return Text("Pieces: {pieces}, as listed in the order.", pieces=len(pieces_mm))
    each = [Text("{count} × {length:mm}", count=n, length=length) for n, length in piece_runs]
    return Text("Pieces, from the left: {pieces}.", pieces=each)


def _slider_notes(layout: _Layout, spacing_mm: float | None) -> Iterator[Text]:
    if layout.slider and edge_mounted(layout.slider):
        yield Text("The slider is drawn with its fixing edge up.")
    if layout.offset_mm:
        yield Text(
            "The slider's holes lie {offset:mm} off the rail's, drawn toward its strong side.",
            offset=layout.offset_mm,
        )
    if len(layout.centres_mm) > 1:
        yield Text("Sliders on the rail: {count}.", count=len(layout.centres_mm))
        if spacing_mm is not None and not layout.spaced:
            yield Text("The sliders are drawn end to end, because their spacing does not fit.")
