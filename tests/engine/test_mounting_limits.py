"""What the makers say of float, holes, screws and oil, and the room for a carriage."""

import pytest

from catalog.codes.reading import check_code
from catalog.holes import hole_offset_limits
from catalog.misalignment import setting_of
from tests.engine.axis.machines import T_AND_U, ask, rules, table
from tests.pages.visitor import Visitor
from tests.quotes.test_basket import add_from, items, sent_lines, submit

pytestmark = pytest.mark.usefixtures("catalog")
LIGHT = table(masses=[{"kg": 30, "at_mm": [0, 0, 60]}])


def sheet(code, **more):
    return Visitor("/installation/", {"code": code, **more}).words


@pytest.mark.parametrize(
    ("code", "figures"),
    [
        ("TMGC-01200/2/RUG18-3", (16.5, 0.4, 1)),  # Tab. 16 and 19
        ("TGC-02080/2/RU28G-3", (24, 0.4, 2)),
        ("TGC-02080/2/RP43G-3", (37, 1, 1)),
        ("ULC-02080/2/NSW43-3-2Z", (38.85, 1.25, 1.25)),  # Tab. 54 and 57
        ("ULC-02080/2/NSW63-3-2ZR", (51.8, 1.7, 2.2)),
    ],
)
def test_the_float_that_is_left_beside_a_tilted_rail(catalog, code, figures):
    setting = setting_of(check_code(catalog, code).configuration, "tilted")
    assert (setting.height_mm, setting.inward_mm, setting.outward_mm) == figures


def test_a_tilted_extra_floating_slider_is_set_at_its_nominal_height_and_warned_of():
    codes = ["TGC-02640/2/RA28G-3", "TGC-02640/2/RU28G-3"]
    answer = ask("check", codes=codes, axis=LIGHT, misalignment={"sideways_mm": 1, "height_mm": 5})
    assert {"slider-leaves-rail", "float-uneven"} <= rules(answer, "warning")
    assert "24 mm from the rail's back" in answer["order_text"]
    assert "float 0.4 mm into the rail and 2 mm out of it" in answer["order_text"]


@pytest.mark.parametrize(
    ("code", "words", "is_said"),
    [
        ("TGC-02080/2/RDU43G-3A", "can leave its rail", True),
        ("TGC-02080/2/RP43G-3", "can leave its rail", False),
        ("LURC35-2000/2/V35-3-Z", "a gap opens", True),
        ("LRC35-2000/2/V35-3-Z", "a gap opens", False),
        ("LURC43-2000/2/V43-3-Z", "a gap opens", False),
        ("TLC-02080/2/NSW35-3-2Z", "dimension A is 75 mm", True),
        ("TLC-63-02080 + 2x NTE63", "dimension A is 120 mm", True),
        ("NFL-25 CA 2 R 1800 II P Z1", "must know the mounting orientation", True),
        ("BR 25 HA 2 L500 P Z1 II", "must know the mounting orientation", False),
    ],
)
def test_the_installation_sheet_has_the_maker_s_cautions(code, words, is_said):
    assert (words in sheet(code)) == is_said


@pytest.mark.parametrize(
    ("code", "limits"),
    [
        ("TLC-02080/2/NSW63-3-2ZR", (-0.65, 0.65)),  # Tab. 44
        ("KLV-02080/2/NSA43-3-2Z", (-0.45, 0.45)),
        ("TLC-18-01200 + 1x NT18", (-0.25, 0.95)),  # Classic Tab. 16 and 17
        ("ULV-43-01200 + 1x NUE43", (-0.4, 0.7)),
        ("TRC-28-01200 + 1x NTE28", (-0.25, 0.5)),
        ("ULC-63-01200 + 1x CS63-180-2ZR", (-0.25, 0.6)),
    ],
)
def test_how_far_a_slider_s_holes_may_lie_off_its_rail_s(catalog, client, code, limits):
    assert (
        tuple(s.value for s in hole_offset_limits(check_code(catalog, code).configuration))
        == limits
    )
    plan = client.get("/api/v1/axis.svg", {"code": code, "slider_spacing_mm": 400}).text
    assert f"up to {limits[1]} mm" in plan


@pytest.mark.parametrize(
    ("gravity", "way"),
    [("-x", "vertically"), ("+z", "upside down"), ("-y", "on a wall"), ([-1, 0, -1], "on a slope")],
)
def test_oil_needs_the_orientation_on_the_order(gravity, way):
    down = {"-x": [-1, 0, 0], "+z": [0, 0, 1], "-y": [0, -1, 0]}.get(str(gravity), gravity)
    answer = ask("check", codes=["NFL-25 CA 2 R 3000 II P Z1"], axis=LIGHT | {"gravity": down})
    (notice,) = (n for n in answer["notices"] if n["rule"] == "oil-orientation")
    assert f"mounted {way}" in notice["message"]
    assert "state the mounting orientation" in answer["order_text"] or way == "on a slope"


@pytest.mark.parametrize(("spacing_mm", "is_cramped"), [(54, True), (85, True), (86, False)])
def test_a_carriage_needs_room_between_the_sliders(spacing_mm, is_cramped):
    """The two sliders take 53.55 mm, and their M8 screws and the walls 32."""
    answer = ask("check", codes=T_AND_U, axis=LIGHT | {"rail_spacing_mm": spacing_mm})
    assert ("no-room-for-carriage" in rules(answer, "warning")) == is_cramped


@pytest.mark.parametrize("spacing_mm", [30, 40, 50, 60])
def test_no_recommendation_lacks_room_for_its_carriage(spacing_mm):
    axis = LIGHT | {"rail_spacing_mm": spacing_mm}
    found = ask("select", axis=axis, application={"frame": "profile"})["recommendation"]
    assert found is None or "no-room-for-carriage" not in rules(found, "warning")


PUSH_PULL = {"code": "LRC43-2000/2/V43-3-Z", "second_code": "LURC43-2000/2/V43-3-Z"}


def test_the_maker_s_own_screws_are_a_needed_part_of_the_kit():
    def needed(*codes):
        accessories = ask("check", codes=codes, axis=LIGHT)["kit"]["accessories"]
        return [(each["code"], each["quantity"]) for each in accessories if each["needed"]]

    assert needed(*PUSH_PULL.values()) == [("PUSH PULL TORX M8x16", 50)]  # 25 holes in 2,000 mm
    assert needed("LRV43-2000/2/V43-3-Z") == needed(*T_AND_U) == []


@pytest.mark.django_db
def test_the_screws_reach_the_quote_for_every_kit(client):
    add_from(client, "/report/", {**PUSH_PULL, "radial_n": 500, "stroke_mm": 1000})
    submit(client, **{f"quantity-{items(client)[0].id}": "3"})
    *_, screws = sent_lines(client)
    assert (screws.code, screws.quantity, screws.unit_price) == ("PUSH PULL TORX M8x16", 150, None)


def test_push_pull_s_variants_are_to_be_confirmed():
    answer = ask("check", codes=["LRC43-2640/2/H43-3A-Z"], axis=LIGHT)
    assert "have the maker confirm it" in answer["order_text"]
