import re
from dataclasses import replace

import pytest

from catalog.configuration import Configuration
from catalog.products import Spec
from configurator.documents.drawings.model import Circle, Layer, Polygon, Segment
from configurator.documents.drawings.views import drawing_of
from tests.documents.drawings.samples import ball_guide, configured, extremes

EXAMPLE = "TLC-04560/2/NSW28-4B-2Z-N"


def circles(view, layer):
    return sorted({s.centre for s in view.shapes() if isinstance(s, Circle) and s.layer == layer})


def bodies(view):
    polygons = [s for s in view.shapes() if isinstance(s, Polygon) and s.layer == Layer.SLIDER]
    return [(min(polygon.points)[0], max(polygon.points)[0]) for polygon in polygons]


def measured(view):
    return {(dimension.parts, round(dimension.step_mm, 3)) for dimension in view.dimensions}


def lengths(view):
    return {step for _, step in measured(view)}


def test_holes_and_joints_follow_the_catalogues_example(catalog):
    side = drawing_of(configured(catalog, EXAMPLE, (3280, 1280))).side
    # 40-40x80-40//40-15x80-40
    first, second = range(40, 3241, 80), range(3320, 4521, 80)
    assert circles(side, Layer.HOLES) == [(x, 0) for x in (*first, *second)]
    assert circles(side, Layer.JOINT_HOLES) == [(3272, 0), (3288, 0)]
    joints = [s for s in side.shapes() if isinstance(s, Segment) and s.layer == Layer.JOINTS]
    assert [joint.start[0] for joint in joints] == [3280]
    assert lengths(side) == {8, 40, 80, 1280, 3280, 4560}


def test_equal_pieces_share_a_dimension(catalog):
    side = drawing_of(configured(catalog, "TLC-43-99920")).side
    assert {(27, 3600), (1, 2720), (1, 99_920)} <= measured(side)


def test_a_ball_rail_has_equal_end_distances(catalog):
    side = drawing_of(ball_guide(catalog, 500)).side
    assert circles(side, Layer.HOLES) == [(x, 0) for x in range(40, 461, 60)]


def test_sliders_stand_at_their_spacing(catalog):
    side = drawing_of(configured(catalog, EXAMPLE), 700).side
    (first, _), (second, _) = bodies(side)
    assert second - first == pytest.approx(700)
    assert 700 in lengths(side)


@pytest.mark.parametrize("spacing_mm", [0, 100, 4500, float("inf"), float("nan")])
def test_a_spacing_that_does_not_fit_is_not_dimensioned(catalog, spacing_mm):
    configuration = configured(catalog, EXAMPLE)
    side = drawing_of(configuration, spacing_mm).side
    assert measured(side) == measured(drawing_of(configuration).side)
    assert "does not fit" in str(side.notes[-1])


def test_sliders_stay_on_the_rail_and_apart(catalog):
    for configuration in extremes(catalog):
        edges = [x for body in bodies(drawing_of(configuration).side) for x in body]
        assert len(edges) == 2 * (configuration.count or 0)
        assert [0, *edges, configuration.length_mm] == sorted([0, *edges, configuration.length_mm])


def test_sections_carry_the_mounting_dimensions(catalog):
    assert lengths(drawing_of(configured(catalog, EXAMPLE)).section) == {28, 12.25, 23.9, 24.9}
    assert lengths(drawing_of(ball_guide(catalog, 500)).section) == {23, 22, 70, 36, 23.5}


def test_an_edge_mounted_slider_stands_out_by_its_span(catalog):
    drawing = drawing_of(configured(catalog, "TLC-01200/1/NSD43-5A-2RS"))
    assert drawing.section.box.height == 47
    assert drawing.slider.box.height == 14.5


def test_a_profile_can_have_its_own_system_height(catalog):
    configuration = configured(catalog, "ULC-01200/1/NSW28-3-2Z")
    spec = Spec("system_height_mm", (), (28,), "U", None, 25.5, "", "")
    line = replace(configuration.line, specs=(spec,))
    assert drawing_of(replace(configuration, line=line)).section.box.width == 25.5


def test_a_sliders_holes_are_dimensioned(catalog):
    view = drawing_of(configured(catalog, "NSW28-3-2Z")).slider
    assert circles(view, Layer.SLIDER_HOLES) == [(-39, 0), (-17.5, 0), (17.5, 0), (39, 0)]
    assert lengths(view) == {21.5, 35, 97, 108, 24.9}
    assert "4 × M5" in str(view.caption)


def test_a_code_draws_only_what_it_orders(catalog):
    def layers(code):
        views = drawing_of(configured(catalog, code)).views
        return {shape.layer for view in views for shape in view.shapes()}

    assert Layer.SLIDER not in layers("TLV-43-05680-N")
    assert Layer.RAIL not in layers("NSW28-4B-2RS")
    assert drawing_of(configured(catalog, "AT28")) is None


@pytest.mark.parametrize("spacing_mm", range(2900, 3800, 50))
def test_widely_spaced_sliders_leave_the_dimensioned_joint_in_sight(catalog, spacing_mm):
    side = drawing_of(configured(catalog, "TLC-04560/2/NSW63-6B-2ZR"), spacing_mm).side
    assert spacing_mm in lengths(side)
    assert not any(start < 3608 and end > 3592 for start, end in bodies(side))


def test_every_rail_names_its_screws(catalog):
    for line in catalog.lines.values():
        for rail in line.rails:
            product = Configuration(line, "rail", rail.size, rail, 1200, (1200,))
            note = str(drawing_of(product).side.notes[0])
            assert re.search(r"M[0-9]", note), rail.code
            assert ("from below" in note) == (rail.holes == "bottom")
