import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from calculations.axis import Axis, Layout, Mass
from calculations.motion import Motion
from calculations.text import ENGLISH
from configurator.documents.drawings.sketch.frame import frames
from configurator.documents.drawings.sketch.machine import sketch_svgs
from configurator.web.voice import voice_for

LEVEL, WALL, UPRIGHT = (0, 0, -1), (0, -1, 0), (-1, 0, 0)


def machine(mountings, gravity, apart_mm=600, at_mm=(0, 0, 100)):
    layout = Layout(mountings, 2, apart_mm * (len(mountings) - 1), 400)
    return Axis(layout, Motion(1500, 1, 2, 2), gravity, (Mass(80, at_mm),))


TABLE, DOOR = machine(("side", "side"), LEVEL), machine(("flat", "side"), WALL, 2000)
GANTRY, LIFT = machine(("side", "side"), LEVEL, 3000), machine(("side", "side"), UPRIGHT)


def words(svg):
    return " ".join(text.text for text in ElementTree.fromstring(svg).iterfind(".//{*}text"))


def channels(svg):
    """Where on the page each drawn channel opens, from its back to its lips."""
    for path in ElementTree.fromstring(svg).iterfind("{*}g/{*}path[@fill='none']"):
        lip_x, lip_y, back_x, back_y = map(float, path.get("d")[1:].split()[:4])
        if lip_x == back_x:
            yield "up" if lip_y < back_y else "down"
        else:
            yield "left" if lip_x < back_x else "right"


@pytest.mark.parametrize(
    ("axis", "ways"),
    [
        (TABLE, ["left", "right"]),
        (GANTRY, ["left", "right"]),
        (LIFT, ["left", "right"]),
        (DOOR, ["right", "up"]),
        (machine(("flat", "flat"), WALL), ["right", "right"]),
        (machine(("flat", "flat"), LEVEL), ["up", "up"]),
        (machine(("flat", "flat"), (0, 0, 1)), ["down", "down"]),
        (machine(("side",), LEVEL, at_mm=(0, 50, 0)), ["right", "right"]),
        (machine(("side",), LEVEL, at_mm=(0, -50, 0)), ["left", "left"]),
    ],
)
def test_each_rail_opens_as_it_is_mounted(axis, ways):
    assert list(channels(sketch_svgs(axis, ENGLISH)[1])) == ways


def test_the_mounting_is_said_in_words():
    said = words(sketch_svgs(DOOR, ENGLISH)[1])
    assert "Rail 1, if a roller rail: flat. Open side toward +z." in said
    assert "Rail 2, if a roller rail: on its side. Open side toward +y." in said


def test_rails_too_close_to_make_out_get_a_section_of_their_own():
    close = machine(("side", "side"), LEVEL, 60, (0, 0, 900))
    assert "Cross-section" in words(sketch_svgs(close, ENGLISH)[1])
    assert "Cross-section" not in words(sketch_svgs(TABLE, ENGLISH)[1])


@pytest.mark.parametrize("axis", [DOOR, GANTRY])
def test_rails_far_apart_leave_the_sliders_apart_and_all_on_the_page(axis):
    assert frames(axis)[0].scale * axis.layout.slider_spacing_mm > 24
    for svg in sketch_svgs(axis, ENGLISH):
        height = int(ElementTree.fromstring(svg).get("height"))
        assert max(map(float, re.findall(r' y="([\d.]+)"', svg))) < height


def test_a_remembered_drawing_shows_the_new_figures_and_units():
    sketch_svgs(TABLE, ENGLISH)
    heavier = replace(TABLE, masses=(Mass(95, (0, 0, 100)),), motion=Motion(700, 1, 2, 2))
    said = words(sketch_svgs(heavier, ENGLISH)[0])
    assert "m1 = 95 kg" in said
    assert "Stroke 700 mm" in said
    assert "mm" not in words(sketch_svgs(TABLE, voice_for("en", inches=True))[0])
