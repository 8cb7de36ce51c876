"""A drawing as DXF: 1:1 in millimetres and unbroken. Import it late, for ezdxf is slow to load.

The rail starts at the origin and its holes lie on the x axis; the other views stand below it.
"""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ezdxf import units
from ezdxf.document import Drawing as Document
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from calculations.text import ENGLISH, Text, Voice
from calculations.units import METRIC
from catalog.codes.keys import write_code
from catalog.configuration import Configuration
from catalog.holes import hole_pattern
from configurator.documents.drawings.breaks import Projection
from configurator.documents.drawings.markup import wrap
from configurator.documents.drawings.model import (
    Circle,
    Dimension,
    Drawing,
    Layer,
    Point,
    Polygon,
    Shape,
    View,
)
from configurator.documents.drawings.stacking import stacked
from configurator.documents.drawings.views import drawing_of
from configurator.engine.kit import KitRail

_STYLE, _NOTES = "RAILWRIGHT", "NOTES"
# LibreCAD takes a style's name for its font, and only this one has Cyrillic.
_TEXT_STYLE = "unicode"
# AutoCAD colour numbers; the others are black or white, whichever shows.
_COLOURS = {
    Layer.HOLES: 1,
    Layer.JOINT_HOLES: 6,
    Layer.RECESSES: 8,
    Layer.SLIDER: 150,
    Layer.SLIDER_PARTS: 150,
    Layer.SLIDER_HOLES: 150,
    Layer.CENTRE_LINES: 8,
}
_LINE_TYPES = {Layer.CENTRE_LINES: "CENTER", Layer.HIDDEN: "DASHED", Layer.HOLES_BELOW: "DASHED"}
# Dashes and gaps, in text heights.
_PATTERNS = {"CENTER": (3, -0.5, 0.5, -0.5), "DASHED": (0.4, -0.25)}
# `stacked` works in page units, in which figures have about this size.
_PAGE_FONT = 12
# A DXF text height is that of a capital letter.
_EM = 1.4
_NOTE_WIDTH = 110
_ENVELOPE = Text(
    "Envelope drawing from catalogue dimensions, 1:1 in millimetres. "
    "Outlines without a dimension are schematic."
)
_NO_DRILL_SIZE = Text("Drill the frame at the centres of the holes. A circle is not a drill size.")


def dxf_bytes(
    configuration: Configuration,
    voice: Voice = ENGLISH,
    spacing_mm: float | None = None,
    mounted: KitRail | None = None,
) -> bytes:
    return _encoded(dxf_document(configuration, voice, spacing_mm, mounted))


def plans_dxf_bytes(drawing: Drawing, voice: Voice) -> bytes:
    """One plan under another, the first at the origin."""
    text_mm = max(round(min(plan.box.height for plan in drawing.plans) / 4) / 2, 2)
    document, top = _blank(text_mm), None
    sheet = _Sheet(document.modelspace(), replace(voice, units=METRIC), text_mm)
    for plan in drawing.plans:
        origin = (0.0, 0.0) if top is None else (-plan.box.left, top - plan.box.top)
        top = sheet.view(plan, origin) - 18 * text_mm
    notes = [drawing.title, _ENVELOPE, *(n for plan in drawing.plans for n in plan.notes)]
    bottom = sheet.notes([*notes, *drawing.notes, _NO_DRILL_SIZE], (top or 0) + 12 * text_mm)
    document.set_modelspace_vport(30 * text_mm - bottom, (-0.4 * bottom, bottom / 2))
    return _encoded(document)


def _encoded(document: Document) -> bytes:
    file = io.StringIO()
    document.write(file)
    return document.encode(file.getvalue())


def dxf_document(
    configuration: Configuration,
    voice: Voice = ENGLISH,
    spacing_mm: float | None = None,
    mounted: KitRail | None = None,
) -> Document:
    drawing = drawing_of(configuration, spacing_mm, mounted)
    if drawing is None:
        raise ValueError("An accessory has no drawing.")
    text_mm = max(round(max(view.box.height for view in drawing.views) / 8) / 2, 1)
    document = _blank(text_mm)
    sheet = _Sheet(document.modelspace(), replace(voice, units=METRIC), text_mm)
    top = sheet.view(drawing.side, (0, 0)) - 13 * text_mm if drawing.side else 0
    bottom = sheet.row([view for view in (drawing.section, drawing.slider) if view], top)
    bottom = sheet.notes(list(_notes(configuration, drawing)), bottom - 3 * text_mm)
    # Open on the start of the rail: the whole of a long one is a hairline.
    height = 25 * text_mm - bottom
    document.set_modelspace_vport(height, (0.65 * height, 8 * text_mm + bottom / 2))
    return document


def _blank(text_mm: float) -> Document:
    document = new("R2010", units=units.MM)
    for name, pattern in _PATTERNS.items():
        lengths = [length * text_mm for length in pattern]
        document.linetypes.add(name, [sum(map(abs, lengths)), *lengths])
    for layer in Layer:
        if layer != Layer.HOLES_BELOW:
            document.layers.add(_name(layer), color=_COLOURS.get(layer, 7))
    document.layers.add(_NOTES)
    document.styles.add(_TEXT_STYLE, font="arial.ttf")
    sizes = {"dimtxt": 1, "dimasz": 0.8, "dimexo": 0.3, "dimexe": 0.4, "dimgap": 0.3}
    style = {name: size * text_mm for name, size in sizes.items()}
    figures = {"dimlfac": 1, "dimdec": 2, "dimzin": 8, "dimdsep": ord("."), "dimtxsty": _TEXT_STYLE}
    placing = {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtofl": 1, "dimtsz": 0}
    document.dimstyles.add(_STYLE, dxfattribs={**style, **figures, **placing})
    return document


def _name(layer: Layer) -> str:
    """Whichever way the screws go in, the frame is drilled from one layer."""
    return (Layer.HOLES if layer == Layer.HOLES_BELOW else layer).upper()


def _notes(configuration: Configuration, drawing: Drawing) -> Iterator[Text]:
    yield Text("Order code: {code}", code=write_code(configuration))
    yield _ENVELOPE
    if drawing.side:
        yield from drawing.side.notes
    yield from drawing.notes
    if pattern := hole_pattern(configuration):
        yield Text("Hole pattern: {pattern}", pattern=pattern)
        yield _NO_DRILL_SIZE


@dataclass(frozen=True, slots=True)
class _Sheet:
    """Each method that places something returns the y of its lower edge."""

    space: Modelspace
    voice: Voice
    text_mm: float

    def row(self, views: Sequence[View], top: float) -> float:
        left, bottom = 0.0, top
        for view in views:
            bottom = min(bottom, self.view(view, (left - view.box.left, top - view.box.top)))
            left += max(view.box.width + 14 * self.text_mm, 24 * self.text_mm)
        return bottom

    def view(self, view: View, origin: Point) -> float:
        for shape in view.shapes():
            self._shape(shape, origin)
        above, below = (self._band(view, side, origin) for side in ("above", "below"))
        for side in ("left", "right"):
            self._band(view, side, origin)
        left, bottom = origin[0] + view.box.left, origin[1] + view.box.bottom - below
        title_y = origin[1] + view.box.top + above + 3 * self.text_mm
        self._text(self.voice.say(view.title), left, title_y)
        if view.caption:
            bottom -= 2.5 * self.text_mm
            self._text(self.voice.say(view.caption), left, bottom)
        return bottom

    def notes(self, notes: Sequence[Text], y: float) -> float:
        for note in notes:
            for line in wrap(self.voice.say(note), _EM, _NOTE_WIDTH):
                y -= 1.8 * self.text_mm
                self._text(line, 0, y)
        return y

    def _text(self, words: str, x: float, y: float) -> None:
        attributes = {"layer": _NOTES, "style": _TEXT_STYLE, "insert": (x, y)}
        self.space.add_text(words, height=self.text_mm, dxfattribs=attributes)

    def _shape(self, shape: Shape, origin: Point) -> None:
        line_type = _LINE_TYPES.get(shape.layer, "BYLAYER")
        attributes = {"layer": _name(shape.layer), "linetype": line_type}
        if isinstance(shape, Circle):
            self.space.add_circle(_from(origin, shape.centre), shape.radius, attributes)
        elif isinstance(shape, Polygon):
            points = [_from(origin, point) for point in shape.points]
            self.space.add_lwpolyline(points, close=True, dxfattribs=attributes)
        else:
            self.space.add_line(_from(origin, shape.start), _from(origin, shape.end), attributes)

    def _band(self, view: View, side: str, origin: Point) -> float:
        """Draw the dimensions on one side, and return how far they stand out."""
        box, scale = view.box, _PAGE_FONT / (_EM * self.text_mm)
        edge = {"above": box.top, "below": box.bottom, "left": box.left, "right": box.right}[side]
        outward = 1 if side in ("above", "right") else -1
        labelled = [(d, _label(d, _figure(d.step_mm * d.parts))) for d in view.dimensions]
        projection = Projection(scale, ((box.left, box.right),), box.top)
        depth = 0.0
        for mark in stacked([p for p in labelled if p[0].side == side], projection, _PAGE_FONT):
            out = (3 + 2.6 * mark.level) * self.text_mm
            line, along, lift = edge + outward * out, mark.middle / scale, 0.85 * self.text_mm
            if mark.dimension.horizontal:
                base, figure = (0.0, line), (box.left + along, line + lift)
            else:
                base, figure = (line, 0.0), (line - lift, box.top - along)
            self._dimension(mark.dimension, origin, base, figure)
            depth = max(depth, out)
        return depth

    def _dimension(self, dimension: Dimension, origin: Point, base: Point, figure: Point) -> None:
        drawn = self.space.add_linear_dim(
            base=_from(origin, base),
            p1=_from(origin, dimension.start),
            p2=_from(origin, dimension.end),
            angle=0 if dimension.horizontal else 90,
            text=_label(dimension, "<>"),  # CAD puts the measured length for <>.
            dimstyle=_STYLE,
            dxfattribs={"layer": _name(dimension.layer)},
        )
        drawn.set_location(_from(origin, figure), leader=False, relative=False)
        drawn.render()


def _from(origin: Point, point: Point) -> Point:
    return origin[0] + point[0], origin[1] + point[1]


def _figure(length_mm: float) -> str:
    return f"{round(length_mm, 2):g}"


def _label(dimension: Dimension, total: str) -> str:
    if dimension.parts == 1:
        return total
    return f"{dimension.parts} × {_figure(dimension.step_mm)} = {total}"
