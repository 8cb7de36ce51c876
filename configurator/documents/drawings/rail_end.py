"""The start of a rail, with its first holes."""

from calculations.text import Text
from catalog.products import Rail
from configurator.documents.drawings.model import Box, Dimension, Layer, Row, View, rectangle
from configurator.documents.drawings.parts import face_width_mm
from configurator.documents.drawings.side_view import rail_hole


def rail_end_view(rail: Rail, end_mm: float, shown_mm: float) -> View:
    side, pitch_mm = face_width_mm(rail) / 2, rail.pitch_mm
    holes_mm = [end_mm + step * pitch_mm for step in range(int(shown_mm // pitch_mm) + 1)]
    return View(
        title=Text("Rail holes"),
        box=Box(0, -side, shown_mm, side),
        items=(
            rectangle(Layer.RAIL, 0, -side, shown_mm, side),
            Row(rail_hole(rail), [x for x in holes_mm if x < shown_mm - side]),
        ),
        dimensions=(
            Dimension((0, side), (end_mm, 0), "above"),
            Dimension((end_mm, 0), (end_mm + pitch_mm, 0), "above"),
        ),
    )
