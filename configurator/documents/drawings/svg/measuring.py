"""Where to measure an old part: a typical guide, with a letter for each measurement."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from catalog.products import BallBlock, Rail, RollerRail, Slider
from catalog.snapshot import Line
from catalog.spares.measuring import MEASURES
from configurator.documents.drawings.breaks import project
from configurator.documents.drawings.model import Dimension, View
from configurator.documents.drawings.rail_end import rail_end_view
from configurator.documents.drawings.section_view import section_view
from configurator.documents.drawings.slider_view import slider_view
from configurator.documents.drawings.svg.overlay import framed
from configurator.documents.drawings.svg.views import draw_lettered

_Lettered = tuple[View, Mapping[str, Dimension]]


def measuring_svgs(line: Line, slider: Slider, title: str) -> list[str]:
    svgs = []
    for view, marks in _views(line, slider, line.rails_for(slider)[0]):
        lettered = replace(view, dimensions=tuple(marks.values()))
        letters = "".join(MEASURES[name].letter for name in marks)
        svgs.append(framed(title, draw_lettered(lettered, project(view, 170, 84), letters, 12)))
    return svgs


def _views(line: Line, slider: Slider, rail: Rail) -> Iterator[_Lettered]:
    if section := section_view(line, rail, slider):
        yield section, _section_marks(slider, rail)
    face = slider_view(slider)
    (first, below), (last, above) = min(slider.holes_mm), max(slider.holes_mm)
    box = face.box
    marks = {
        "hole_along_mm": Dimension((first, above), (last, above), "above"),
        "slider_length_mm": Dimension((box.left, box.bottom), (box.right, box.bottom), "below"),
        "slider_width_mm": Dimension((box.right, box.bottom), (box.right, box.top), "right"),
    }
    if above != below:
        marks["hole_across_mm"] = Dimension((first, below), (first, above), "left")
    yield face, marks
    end = rail_end_view(rail, rail.pitch_mm / 2, 2 * rail.pitch_mm)
    yield end, {"pitch_mm": end.dimensions[1]}


def _section_marks(slider: Slider, rail: Rail) -> Mapping[str, Dimension]:
    if isinstance(rail, RollerRail):
        side = rail.height_mm / 2
        return {
            "rail_width_mm": Dimension((0, -side), (0, side), "left"),
            "height_mm": Dimension((0, -side), (slider.height_mm, 0), "below"),
            "rail_height_mm": Dimension((0, side), (rail.depth_mm, side), "above"),
        }
    assert isinstance(slider, BallBlock)
    side = rail.width_mm / 2
    return {
        "rail_width_mm": Dimension((-side, 0), (side, 0), "below"),
        "height_mm": Dimension((side, 0), (slider.width_mm / 2, slider.height_mm), "right"),
        "rail_height_mm": Dimension((-side, 0), (-side, rail.height_mm), "left"),
    }
