"""Configurations to draw, and ways to read a picture back."""

import re
from dataclasses import replace
from xml.etree import ElementTree

from calculations.ratings import BallRatings
from calculations.text import Voice
from calculations.units import METRIC, Unit
from catalog.codes.reading import check_code
from catalog.configuration import Configuration
from catalog.products import BallBlock, BallRail

SVG = "{http://www.w3.org/2000/svg}"
INCHES = Voice(units={**METRIC, "mm": Unit("in", scale=1 / 25.4, digits=4)})

BALL_RAIL = BallRail(
    "R25", "R25", "top", 25, 23, 22, 60, 20, 7, 11, 9, 3.2, 4000, "M6", "M6x25", ""
)
FLANGED = BallBlock(
    "sample", "B25F", "B", 25, "F", "flanged", "standard", "both", "R25",
    36, 70, 88, 59, 57, 45, "M8", BallRatings(2e4, 4e4, None, None, None), None, "", (),
)  # fmt: skip
MINIATURE_RAIL = replace(
    BALL_RAIL, code="R7", size=7, width_mm=7, height_mm=4.8, pitch_mm=15, end_mm=5,
    hole_mm=2.4, recess_diameter_mm=4.2, thread="M2", screw="M2x6",
)  # fmt: skip
MINIATURE = replace(
    FLANGED, model="B7", size=7, shape="miniature", height_mm=8, width_mm=17, length_mm=19,
    body_length_mm=9.6, hole_across_mm=12, hole_along_mm=None, thread="M2",
)  # fmt: skip


def configured(catalog, code, pieces_mm=()):
    checked = check_code(catalog, code, pieces_mm)
    assert checked.configuration, checked.notices
    return checked.configuration


def ball_guide(catalog, length_mm, rail=BALL_RAIL, block=FLANGED, count=2):
    line = replace(catalog.lines["compact-rail"], kind="ball", rails=(rail,), sliders=(block,))
    return Configuration(line, "assembly", rail.size, rail, length_mm, (length_mm,), block, count)


def extremes(catalog):
    uneven = tuple(400 + 80 * (index % 7) for index in range(100))
    return [
        configured(catalog, "TLV-99920/99/NSW63-6A-2ZR"),
        configured(catalog, "TLC-99920/99/NSW18-3-2Z"),
        configured(catalog, "TLC-00160/2/NSW18-3-2Z"),
        configured(catalog, "TLC-03680/1/NSD43-5A-2RS"),
        configured(catalog, "TLC-07280/2/NSW43-3-2RS"),
        configured(catalog, f"TLC-43-{sum(uneven)}", uneven),
        ball_guide(catalog, 99_999, count=99),
        ball_guide(catalog, 99_999, MINIATURE_RAIL, MINIATURE),
        ball_guide(catalog, 90, count=1),
        ball_guide(catalog, 1001, replace(BALL_RAIL, holes="bottom")),
        replace(ball_guide(catalog, 1), kind="rail", slider=None, count=None),
    ]


def words(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def extent(path_data):
    """The width and height of a path of absolute points."""
    numbers = [float(number) for number in re.findall(r"-?[0-9.]+", path_data)]
    xs, ys = numbers[::2], numbers[1::2]
    return max(xs) - min(xs), max(ys) - min(ys)
