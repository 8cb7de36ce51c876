"""An old part's outline and holes, drawn over its replacement to the same scale."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calculations.text import Text, Voice
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.holes import drilled_pieces
from catalog.spares.fit import is_end_known
from configurator.documents.drawings import markup
from configurator.documents.drawings.breaks import Projection, project
from configurator.documents.drawings.model import Box, Circle, Layer, Polygon, View
from configurator.documents.drawings.rail_end import rail_end_view
from configurator.documents.drawings.section_view import section_view
from configurator.documents.drawings.slider_view import slider_view
from configurator.documents.drawings.svg.views import Picture, draw_view

_OLD = 'fill="none" stroke="#b3401a" stroke-width="1.3"'
_OUTLINED = (Layer.RAIL, Layer.SLIDER, Layer.SLIDER_PARTS)
_DRILLED = (Layer.HOLES, Layer.HOLES_BELOW, Layer.SLIDER_HOLES)
_FONT_SIZE = 12
_PITCHES_SHOWN = 2.6


def overlays(old: Configuration, new: Configuration, voice: Voice) -> list[tuple[Text, str]]:
    """A title and an SVG for each view. The dimensions are the new part's."""
    return [
        (title, _overlay(title, before, after, voice))
        for title, before, after in overlaid_views(old, new)
    ]


def overlaid_views(old: Configuration, new: Configuration) -> Iterator[tuple[Text, View, View]]:
    before, after = (section_view(each.line, each.rail, each.slider) for each in (old, new))
    if before and after:
        yield after.title, before, after
    yield Text("Mounting holes"), slider_view(slider_of(old)), slider_view(slider_of(new))
    old_pieces, new_pieces = drilled_pieces(old), drilled_pieces(new)
    if old.rail and new.rail and old_pieces and new_pieces:
        new_mm = new_pieces[0].end_mm
        old_mm = old_pieces[0].end_mm if is_end_known(old) else new_mm
        shown_mm = max(old_mm, new_mm) + _PITCHES_SHOWN * max(old.rail.pitch_mm, new.rail.pitch_mm)
        after = rail_end_view(new.rail, new_mm, shown_mm)
        yield after.title, rail_end_view(old.rail, old_mm, shown_mm), after


def _overlay(title: Text, old: View, new: View, voice: Voice) -> str:
    a, b = old.box, new.box
    box = Box(
        min(a.left, b.left), min(a.bottom, b.bottom), max(a.right, b.right), max(a.top, b.top)
    )
    both = replace(new, box=box)
    projection = project(both, 230, 120)
    picture = draw_view(both, projection, voice, _FONT_SIZE, minor=False)
    drawn = replace(picture, markup=picture.markup + _outline(old, projection))
    return framed(voice.say(title), drawn)


def framed(title: str, picture: Picture) -> str:
    width, height = math.ceil(picture.right - picture.left) + 8, math.ceil(picture.height) + 8
    return markup.document(title, picture.at(width / 2, 4), width, height, _FONT_SIZE)


def _outline(view: View, projection: Projection) -> str:
    """Dashed edges, and a cross at each hole."""
    edges, crosses = [], []
    for shape in view.shapes():
        if isinstance(shape, Polygon) and shape.layer in _OUTLINED:
            points = [(projection.x(x), projection.y(y)) for x, y in shape.points]
            edges.append(f"{markup.path_data(points)}z")
        elif isinstance(shape, Circle) and shape.layer in _DRILLED:
            x, y = projection.x(shape.centre[0]), projection.y(shape.centre[1])
            crosses.append(f"M{x - 4:.1f} {y - 4:.1f}l8 8m0-8l-8 8")
    return (
        f'<path {_OLD} stroke-dasharray="4 3" d="{"".join(edges)}"/>'
        f'<path {_OLD} d="{"".join(crosses)}"/>'
    )
