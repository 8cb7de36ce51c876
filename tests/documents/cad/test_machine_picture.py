from dataclasses import replace
from xml.etree import ElementTree

import pytest

from calculations.text import Voice
from catalog.custom_block import CustomBlock
from configurator.documents.cad.boxes import Box, around_all, far_to_near
from configurator.documents.cad.machine_picture import machine_picture
from configurator.documents.cad.machine_scene import scene_of
from configurator.documents.drawings.markup import ACCENT
from configurator.engine.projects.model import Member, Project
from configurator.engine.projects.pictures import PICTURES, pictured, plain_axis
from configurator.engine.projects.sizing import size_project

SVG = "{http://www.w3.org/2000/svg}"


def names_in(svg):
    """Each name as it is written, with the colour behind it."""
    groups = ElementTree.fromstring(svg).findall(f"{SVG}g[@data-axis]")
    return {g.find(f"{SVG}text").text: g.find(f"{SVG}rect").get("fill") for g in groups}


def room_of(scene, name):
    return around_all(b.box for b in scene.bodies if b.axis == name and b.kind == "guide")


@pytest.mark.parametrize("picture", PICTURES)
def test_every_axis_is_named_and_the_edited_one_is_picked_out(catalog, picture):
    sized = size_project(catalog, pictured(picture, "Machine"))
    first, *others = (axis.name for axis in sized.axes)
    svg = machine_picture(sized, Voice(), first)
    assert names_in(svg) == {first: ACCENT} | dict.fromkeys(others, "#fff")
    assert ACCENT not in machine_picture(sized, Voice())
    assert len(svg) < 50_000


def test_a_gantry_s_axes_run_and_stand_as_their_mounts_say(catalog):
    scene = scene_of(size_project(catalog, pictured("gantry", "Machine")))
    rooms = [room_of(scene, name) for name in "XYZ"]
    assert [max(range(3), key=lambda n: room[n][1] - room[n][0]) for room in rooms] == [0, 1, 2]
    # Y is 230 above X. Z starts 200 below the middle of its 400 of travel.
    assert [room.centre[2] for room in rooms] == pytest.approx([0, 230, 30])
    assert scene.is_thickened


def test_separate_axes_stand_clear_of_each_other(catalog):
    scene = scene_of(size_project(catalog, pictured("separate", "Machine")))
    assert room_of(scene, "A").y[1] < room_of(scene, "B").y[0]


def test_an_axis_without_dimensions_is_an_outline_and_its_name_stays_text(catalog):
    design = plain_axis()
    custom = replace(design, guide=CustomBlock(30_000, 40_000, 50, 300, 200, 200, 80))
    heavy = replace(design, masses=(replace(design.masses[0], kg=900_000),))
    sized = size_project(catalog, Project("<M>", (Member('<a "&', custom), Member("B", heavy))))
    assert sized.axes[1].report is None
    assert {b.kind for b in scene_of(sized).bodies} == {"outline", "fixed", "moving", "payload"}
    svg = machine_picture(sized, Voice())
    assert list(names_in(svg)) == ['<a "&', "B"]
    assert "Dashed guides have no known dimensions." in svg


def test_a_small_box_on_the_far_end_of_a_long_one_is_painted_after_it():
    bed, block = Box((0, 1000), (0, 100), (0, 10)), Box((0, 50), (0, 50), (10, 20))
    assert far_to_near([block, bed], (0.6, -0.6, 0.5)) == [1, 0]
