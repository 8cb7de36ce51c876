import math
from dataclasses import replace

import pytest

from catalog.codes.reading import check_code
from catalog.equivalents import example_of
from catalog.products import BallBlock
from configurator.documents.cad.assembly import rail_assembly
from configurator.documents.cad.parts import rail_piece, slider_part
from configurator.documents.cad.solids import Assembly, Frame, Placed
from configurator.documents.cad.step import step_bytes
from configurator.engine.kit import kit_of
from tests.documents.cad.reading import box_of, read_step

LINES = [
    "compact-rail",
    "compact-rail-plus",
    "compact-rail-classic",
    "pushpull-compact",
    "sefra-br",
    "nitek",
    "nitek-nsr",
    "nitek-nmr",
]


def get(client, **query):
    response = client.get("/api/v1/model.step", query)
    assert response.status_code == 200, response.content
    return read_step(response.content)


def read_together(parts):
    return read_step(step_bytes(Assembly("all", tuple(Placed(p.name, p, Frame()) for p in parts))))


def diameter(thread):
    return float(thread[1:].partition("x")[0])


def assert_holes_are_cut_whole(component, prism):
    """The first solid's volume is its outline's less its holes': none breaks out of a side."""
    area = abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in prism.sides)) / 2
    holes = sum(math.pi * d * d / 4 * depth for *_, d, depth in component.cylinders)
    assert component.volumes[0] == pytest.approx(area * (prism.end - prism.start) - holes, rel=1e-4)
    for _, y, z, d, depth in component.cylinders:
        across, along = ((0, d), (depth, 0)) if prism.bores[0].normal[0] else ((d, 0), (0, depth))
        for a, b in ((a, b) for a in (-0.499, 0.499) for b in (-0.49, 0, 0.49)):
            point = y + a * across[0] + b * along[0], z + a * across[1] + b * along[1]
            assert is_inside(point, prism.sides)


def is_inside(point, sides):
    y, z = point
    crossings = (
        a[0] + (z - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
        for a, b in sides
        if (a[1] > z) != (b[1] > z)
    )
    return sum(at > y for at in crossings) % 2 == 1


@pytest.mark.parametrize("line_id", LINES)
def test_every_slider_is_valid_and_agrees_with_its_table(catalog, line_id):
    line = catalog.lines[line_id]
    parts = [slider_part(line, example_of(line, s).rail, s) for s in line.sliders]
    for slider, part, read in zip(line.sliders, parts, read_together(parts), strict=True):
        assert (read.part, read.is_valid, read.is_coloured) == (slider.model, True, True)
        if isinstance(slider, BallBlock):
            assert read.box[2] == line.spec("block_clearance_mm", slider).value
        assert min(read.volumes) > 0
        body = slider if isinstance(slider, BallBlock) else slider.body
        left, near, _, right, far, top = box_of(read.solids[0])
        assert (read.size[0], right - left, far - near, top) == pytest.approx(
            (body.length_mm, body.body_length_mm, body.width_mm, slider.height_mm), abs=0.002
        )
        middle = (near + far) / 2
        holes = [
            (x, 0 if body.mounting == "edge" else y - middle, d) for x, y, _, d, _ in read.cylinders
        ]
        expected = sorted((x, y, diameter(slider.thread)) for x, y in slider.holes_mm)
        assert holes == [pytest.approx(hole, abs=0.011) for hole in expected]
        assert_holes_are_cut_whole(read, part.prisms[0])


@pytest.mark.parametrize("line_id", LINES)
def test_every_rail_is_valid_and_agrees_with_its_table(catalog, line_id):
    line = catalog.lines[line_id]
    parts = [
        rail_piece(line, r, r.code, 2 * r.pitch_mm, [r.pitch_mm / 2, 1.5 * r.pitch_mm])
        for r in line.rails
    ]
    for rail, part, read in zip(line.rails, parts, read_together(parts), strict=True):
        section = (
            (rail.width_mm, rail.height_mm)
            if line.kind == "ball"
            else (rail.height_mm, rail.depth_mm)
        )
        assert (read.is_valid, read.size) == (True, (2 * rail.pitch_mm, *section))
        recesses = [hole[3:] for hole in read.cylinders if hole[3] == rail.recess_diameter_mm]
        assert recesses == [(rail.recess_diameter_mm, rail.recess_depth_mm)] * (
            len(read.cylinders) - 2
        )
        assert bool(recesses) == bool(rail.recess_diameter_mm and rail.recess_depth_mm)
        assert_holes_are_cut_whole(read, part.prisms[0])


def test_a_joined_assembly_has_its_pieces_joint_holes_and_sliders(client):
    first, second, *sliders = get(client, code="TLC-04560/2/NSW28-4B-2Z-N", slider_spacing_mm=300)
    assert [each.name for each in (first, second, sliders[1])] == [
        "Rail 1, piece 1",
        "Rail 1, piece 2",
        "Rail 1, slider 2",
    ]
    assert (first.part, first.box[0], second.box[0], second.box[3]) == (
        "TLC 28 x 3200 (joint at end)",
        0,
        3200,
        4560,
    )
    holes = {hole[0] for piece in (first, second) for hole in piece.cylinders}
    assert holes == {*range(40, 4560, 80), 3192, 3208}
    assert sliders[1].box[0] - sliders[0].box[0] == pytest.approx(300)
    assert all(each.is_valid for each in (first, second, *sliders))


def test_an_edge_bodys_holes_lie_30_mm_from_the_rails_back(client):
    (slider,) = get(client, code="NSD43-3A-2Z")
    assert [(hole[2], hole[4]) for hole in slider.cylinders] == [(30, 15)] * 2


def test_a_kits_file_is_its_axis_in_the_machines_frame(client):
    body = {
        "codes": ["TLC-02640/2/NSW43-3-2Z", "ULC-02640/2/NSW43-3-2Z"],
        "axis": {
            "rails": 2,
            "sliders_per_rail": 2,
            "rail_spacing_mm": 600,
            "slider_spacing_mm": 400,
            "masses": [{"kg": 120, "at_mm": [50, 80, 150]}],
            "motion": {"stroke_mm": 2000, "speed_m_s": 1.5, "acceleration_m_s2": 3},
        },
    }
    kit = client.post("/api/v1/axis/check/", body, content_type="application/json").json()["kit"]
    parts = {each.name: each.box for each in read_step(client.get(kit["files"]["step"]).content)}
    # Each rail is 21 mm deep, and opens toward the other.
    assert parts["Rail 1, piece 1"] == (-1320, 289.5, -21.5, 1320, 310.5, 21.5)
    assert parts["Rail 1, slider 1"][:2] == (-200 - 75, 310.5 - 37)
    assert parts["Rail 2, slider 2"][3:5] == (200 + 75, -310.5 + 37.55)


@pytest.mark.parametrize("opens", ["minus-y", "plus-y"])
def test_a_fixing_edge_faces_plus_z_whichever_way_its_rail_opens(client, opens):
    _, slider = get(client, code="TLC-00400/1/NSD43-3A-2Z", opens=opens, frame="axis")
    assert slider.box[5] == 47 - 21.5


def test_a_lone_rail_or_slider_stands_in_the_frame_that_is_asked_for(client):
    (rail,) = get(client, code="TLC-43-02000", frame="axis", opens="minus-y")
    assert rail.box == (-1000, -10.5, -21.5, 1000, 10.5, 21.5)
    (rail,) = get(client, code="TLC-43-02000")
    assert rail.box == (0, -21.5, 0, 2000, 21.5, 21)
    # Its rail is 38 mm high, and its underside 14 mm above that rail's seat.
    (block,) = get(client, code="BR45HA", frame="axis")
    assert (block.box[2], block.box[5]) == (14 - 19, 60 - 19)


def test_no_slider_runs_into_its_rail(catalog):
    from OCP.BRepAlgoAPI import BRepAlgoAPI_Common  # noqa: PLC0415

    for code, senses in (
        ("KLC-00400/1/NSA43-3-2Z", (1,)),
        ("KLC-00400/1/NSDA43-3B-2Z", (1,)),
        ("TGC-00400/1/RU28G-3", ()),
        ("NMRW 12 S 1 L100 N Z0 I", ()),
    ):
        (rail,) = kit_of([check_code(catalog, code).configuration]).rails
        assembly = rail_assembly(
            replace(rail, opens="+y" * bool(senses), senses=senses), is_set=True
        )
        piece, slider = read_step(step_bytes(assembly))
        shared = replace(piece, shape=BRepAlgoAPI_Common(piece.shape, slider.shape).Shape())
        assert shared.solids == []
