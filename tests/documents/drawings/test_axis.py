"""The axis drawing says what to make, and the way round that it is drawn."""

import re
from html import unescape

import pytest

from configurator.documents.cad.assembly import axis_assembly
from configurator.documents.cad.camera import upward
from configurator.engine.placement import Placement
from configurator.pages.reports.kit_links import read_kit
from configurator.web.entries import Entries
from tests.engine.axis.machines import T_AND_U, table

SPACED = {"slider_spacing_mm": 350, "rail_spacing_mm": 500}
BALL = "BR 25 HA 2 L2000 P Z1 II"


def words(response):
    return " ".join(unescape(re.sub("<[^>]+>", " ", response.text)).split())


def check(client, codes, **changes):
    body = {"codes": codes, "axis": table(**changes)}
    return client.post("/api/v1/axis/check/", body, "application/json").json()


@pytest.mark.parametrize(
    ("code", "caption"),
    [
        (BALL, "Holes: 16, clear for M8 screws"),
        ("NFL-25 CB 2 T 1800 II P Z1", "Holes: 16, tapped M6, for screws from below"),
        ("TLC-02400/2/NSW28-3-2Z", "Holes: 8, clear for M5 screws"),
    ],
)
def test_the_carriage_gets_the_counterpart_of_the_slider_s_holes(client, code, caption):
    assert caption in words(client.get("/api/v1/axis.svg", SPACED | {"code": code}))


@pytest.mark.parametrize("codes", [T_AND_U, ["BR 25 HA 2 L3000 P Z1 II"]])
@pytest.mark.parametrize(
    ("gravity", "up", "note"),
    [
        ([0, 0, 1], (0, 0, -1), "upside down"),
        ([0, -1, 0], (0, 1, 0), "up in the machine is to its left"),
    ],
)
def test_a_turned_axis_says_which_way_is_up(client, catalog, codes, gravity, up, note):
    link = check(client, codes, gravity=gravity)["kit"]["files"]["axis_svg"]
    drawn = client.get(link)
    assert note in words(drawn)
    assert upward(read_kit(catalog, Entries(drawn.wsgi_request.GET)).rails[0]) == up


@pytest.mark.parametrize(("spacing_mm", "overlap"), [(53, True), (56, False)])
def test_sliders_that_face_each_other_need_room_for_both(client, spacing_mm, overlap):
    """Size 43 stands 37 mm high on a rail 21 mm deep: 2 × (37 − 10.5), and the float's middle."""
    notices = check(client, T_AND_U, rail_spacing_mm=spacing_mm)["notices"]
    assert ("rails-overlap" in [notice["rule"] for notice in notices]) == overlap


def test_sliders_with_no_strong_side_face_alike_on_both_rails(catalog):
    rails = {
        "code": "TLC-28-02400 + 2x CS28-100-2RS-A",
        "second_code": "ULC-28-02400 + 2x CS28-100-2RS-A",
    }
    assembly = axis_assembly(read_kit(catalog, Entries(rails)), Placement(350, 500))
    sides = {placed.frame.direction((1, 0)) for placed in assembly.parts if placed.is_slider}
    assert len(sides) == 1


@pytest.mark.parametrize(
    ("route", "query", "field"),
    [
        ("model.step", {"slider_spacing_mm": 3000}, "slider_spacing_mm"),
        ("model.step", {"second_code": BALL}, "second_code"),
        ("axis.svg", {"second_code": BALL}, "second_code"),
    ],
)
def test_a_kit_that_cannot_be_built_is_refused(client, route, query, field):
    response = client.get(f"/api/v1/{route}", SPACED | {"code": "TLC-02400/2/NSW43-3-2Z"} | query)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, field)
