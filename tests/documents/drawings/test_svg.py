import re
from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import pytest

from calculations.text import ENGLISH, Voice
from catalog.configuration import Configuration
from configurator.documents.drawings.markup import text_width
from configurator.documents.drawings.svg.sheets import panel_svg, sheet_svg
from tests.documents.drawings.samples import (
    FLANGED,
    INCHES,
    SVG,
    ball_guide,
    configured,
    extent,
    extremes,
    words,
)

pytestmark = pytest.mark.parametrize("draw", [sheet_svg, panel_svg])


def every_product(catalog):
    for line in catalog.lines.values():
        for rail in line.rails:
            yield Configuration(line, "rail", rail.size, rail, 1200, (1200,))
        for slider in line.sliders:
            yield Configuration(line, "slider", slider.size, slider=slider)
            for rail in line.rails_for(slider)[:1]:
                yield Configuration(line, "assembly", slider.size, rail, 2000, (2000,), slider, 2)


def text_boxes(element, size, x=0.0, y=0.0, centred=False):
    transform = element.get("transform", "")
    if shift := re.match(r"translate\((\S+) (\S+)\)", transform):
        x, y = x + float(shift[1]), y + float(shift[2])
    centred = centred or element.get("text-anchor") == "middle"
    if element.tag == f"{SVG}text":
        x, y = x + float(element.get("x", 0)), y + float(element.get("y", 0))
        width = text_width(element.text, size)
        if "rotate" in transform:
            yield x - 0.8 * size, y - width / 2, x, y + width / 2
        else:
            yield x - centred * width / 2, y - 0.8 * size, x + width - centred * width / 2, y
    for child in element:
        yield from text_boxes(child, size, x, y, centred)


def assert_legible(svg):
    root = ElementTree.fromstring(svg)
    width, height = int(root.get("width")), int(root.get("height"))
    boxes = list(text_boxes(root, float(root.get("font-size"))))
    title = root.find(f"{SVG}title").text
    assert all(b[0] >= 0 and b[1] >= 0 and b[2] <= width and b[3] <= height for b in boxes), title
    pairs = combinations(boxes, 2)
    overlaps = [a for a, b in pairs if a[2] > b[0] and b[2] > a[0] and a[3] > b[1] and b[3] > a[1]]
    assert not overlaps, title


@pytest.mark.parametrize("voice", [ENGLISH, INCHES], ids=["mm", "inches"])
def test_every_product_is_well_formed_and_legible(catalog, draw, voice):
    for configuration in [*every_product(catalog), *extremes(catalog)]:
        assert_legible(draw(configuration, voice))
        assert_legible(draw(configuration, voice, 400))


def test_a_picture_can_be_inlined_under_a_content_security_policy(catalog, draw):
    root = ElementTree.fromstring(draw(configured(catalog, "TLC-04560/2/NSW28-4B-2Z-N")))
    assert root.get("role") == "img"
    assert "NSW28-4B" in root.find(f"{SVG}title").text
    for element in root.iter():
        assert element.tag.removeprefix(SVG) in {"svg", "title", "g", "path", "circle", "text"}
        assert not {"id", "style"} & set(element.keys())


def test_a_short_rail_is_to_scale_with_its_holes_in_place(catalog, draw):
    root = ElementTree.fromstring(draw(configured(catalog, "TLV-43-00400")))
    side_and_section = root.iterfind(f".//{SVG}g[@fill='#e6e9ee']/{SVG}path")
    (length, height), (depth, tall) = (extent(path.get("d")) for path in side_and_section)
    assert height / length == pytest.approx(43 / 400, rel=0.01)
    assert depth / tall == pytest.approx(21 / 43, rel=0.01)
    holes = [float(circle.get("cx")) * 400 / length for circle in root.iter(f"{SVG}circle")]
    assert holes == pytest.approx([40, 120, 200, 280, 360], abs=0.2)


def test_a_broken_rail_keeps_one_scale(catalog, draw):
    root = ElementTree.fromstring(draw(configured(catalog, "TLV-43-03600")))
    length, height = extent(root.find(f".//{SVG}g[@fill='#e6e9ee']/{SVG}path").get("d"))
    first, second, *_, last = (float(circle.get("cx")) for circle in root.iter(f"{SVG}circle"))
    in_mm = [each * 43 / height for each in (first, second - first, length - last)]
    assert in_mm == pytest.approx([40, 80, 40], rel=0.01)


def test_the_longest_rail_shows_its_ends_a_joint_and_sliders(catalog, draw):
    svg = draw(configured(catalog, "TLC-99920/99/NSW43-3-2RS"), spacing_mm=1000)
    assert {"40", "80", "1,000", "27 × 3,600", "2,720", "99,920"} <= set(words(svg))
    assert len(svg) < 12_000


def test_a_special_length_has_no_holes_and_says_why(catalog, draw):
    svg = draw(replace(configured(catalog, "TLC-43-01200"), length_mm=1234, pieces_mm=(1234,)))
    assert "<circle" not in svg
    assert "Holes as agreed with the maker" in words(svg)


def test_an_accessory_has_no_drawing(catalog, draw):
    assert draw(configured(catalog, "AT28")) == ""


def test_a_voice_chooses_the_units_even_after_another_has_drawn(catalog, draw):
    configuration = ball_guide(catalog, 508)
    assert {"508", "70"} <= set(words(draw(configuration)))
    assert {"20", "2.756"} <= set(words(draw(configuration, INCHES)))


def test_text_is_escaped(catalog, draw):
    configuration = ball_guide(catalog, 500, block=replace(FLANGED, model="<b>", thread="<&>"))
    said = words(draw(configuration, Voice(translate=lambda words: f"<{words}")))
    assert "<Holes: 4 × <&>" in said
