import re
from xml.etree import ElementTree

import pytest

from calculations.axis import Axis, Force, Layout, Mass
from calculations.motion import Motion
from calculations.text import ENGLISH
from configurator.documents.drawings.charts.plots import Spot, life_plot_svg
from configurator.documents.drawings.sketch.frame import frames
from configurator.documents.drawings.sketch.machine import sketch_svgs
from configurator.pages.sizing.presets import PRESETS


def machine(gravity=(0, 0, -1)):
    return Axis(
        Layout(("side", "side"), 3, 600, 250),
        Motion(2000, 1, 2, 2),
        gravity,
        (Mass(120, (50, -80, 150)),),
        (Force((0, 300, 400), (10, 20, 30)),),
        (70, -5),
    )


def labels(svg):
    return [text.text for text in ElementTree.fromstring(svg).iterfind(".//{*}text")]


@pytest.mark.parametrize("preset", PRESETS.values())
def test_the_sketch_labels_every_dimension(preset):
    views = sketch_svgs(machine(preset.gravity), ENGLISH)
    said = " | ".join(label for view in views for label in labels(view))
    for words in (
        "Rails 600 mm",
        "Sliders 2 × 250 mm",
        "Stroke 2,000 mm",
        "m1 = 120 kg",
        "F1 = 500 N",
    ):
        assert words in said
    for words in ("x 50 mm", "y −80 mm", "z 150 mm", "y 70", "z −5"):
        assert words in said
    assert not re.search(r" (style|class|id)=", "".join(views))


@pytest.mark.parametrize("preset", PRESETS.values())
def test_gravity_never_points_up_and_the_rails_are_seen_from_the_load(preset):
    plan, other = frames(machine(preset.gravity))
    assert plan.toward_viewer((0, 0, 1))
    assert min(frame.direction(preset.gravity)[1] for frame in (plan, other)) >= 0


def test_places_are_to_one_scale():
    plan, _ = frames(machine())
    (x0, y0), (x1, y1) = plan.at((0, 0, 0)), plan.at((200, 100, 0))
    assert x1 - x0 == pytest.approx(2 * (y0 - y1))
    assert x1 > x0


def test_equal_guides_do_not_hide_each_other_in_the_plot():
    svg = life_plot_svg([Spot(5, 30_000, "1"), Spot(5, 30_000, "2")], 10_000, ENGLISH)
    assert len(set(re.findall(r'<circle (cx="[^"]+" cy="[^"]+") r="9.5"', svg))) == 2
    assert "Required: 10,000 km" in labels(svg)
