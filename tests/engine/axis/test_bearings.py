"""The words for how a kit is mounted, read back as a fitter would and compared with the axes."""

from itertools import product

import numpy as np
import pytest

from calculations.axis import Axis, Layout, Mass
from calculations.motion import Motion
from configurator.engine.axis.facing import openings
from configurator.engine.bearings import bearings_of
from configurator.engine.kit import FACING_LABELS, KitRail
from tests.engine.axis.machines import T_AND_U, ask, table

X, Y, Z = np.eye(3)
VECTORS = {"+y": Y, "−y": -Y, "+z": Z}
LAYOUTS = [*product(("side", "flat"), repeat=2), ("side",), ("flat",)]
GRAVITIES = [g for g in product((-1, -0.3, 0, 0.3, 1), repeat=3) if any(g)]
LIFT = table(gravity=[-1, 0, 0], masses=[{"kg": 25, "at_mm": [0, 0, 200]}])


def meant_by(way, up, load, opens, rail_y):
    """To the left is up × ahead."""
    views = {"": (up, X), "front": (up, -opens), "rail": (opens, X)}
    for hand, sign in (("left", 1), ("right", -1)):
        if way.endswith(hand):
            return sign * np.cross(*views[way.removesuffix(hand)])
    return {"up": up, "down": -up, "load": load, "away": -load, "inward": -rail_y * Y}[way]


@pytest.mark.parametrize("mountings", LAYOUTS)
@pytest.mark.parametrize("load", [(0, 0, 0), (0, 80, 150), (0, -80, -150), (0, 80, 0)])
def test_the_words_are_true_under_any_gravity(mountings, load):
    for gravity in GRAVITIES:
        axis = Axis(Layout(mountings, 2, 500, 300), Motion(500, 1, 2, 2), gravity, (Mass(9, load),))
        up, sides, at = -np.array(axis.down), tuple(openings(axis)), np.array(load) / 100
        for rail_y, side, seen in zip((1, -1), sides, bearings_of(axis, sides), strict=False):
            rail, opens = KitRail(None, opens=side, bearings=seen), VECTORS[side]
            said = [(rail.way(s), s * VECTORS[f"+{rail.radial_axis}"], opens) for s in (1, -1)]
            said += [(seen.opens, opens, opens), (seen.start, -X, opens)]
            said += [(seen.place, rail_y * Y, np.sign(at[2]) * Z)]
            for way, truth, front in said:
                assert not way or meant_by(way, up, at, front, rail_y) @ truth > 0.3, (gravity, way)


@pytest.mark.parametrize(
    ("axis", "phrases"),
    [
        (table(), ["rollers: downward (every slider)", "left rail", "faces toward the other rail"]),
        (LIFT, ["away from the load (slider 1, the lowest); toward the load (slider 2)"]),
        (
            table(gravity=[0, -1, 0], rail_mounting=["flat", "side"]),
            ["This is the upper rail. Its open side faces toward the load.", "downward"],
        ),
    ],
)
def test_the_order_text_names_no_axis(axis, phrases):
    text = ask("check", codes=T_AND_U, axis=axis)["order_text"]
    assert [phrase for phrase in phrases if phrase not in text] == []
    assert not any(sign + name in text for sign in "+−" for name in "xyz")


def test_a_drawing_keeps_its_machines_words_and_an_older_link_goes_by_the_rail(client):
    link = ask("check", codes=T_AND_U, axis=table())["kit"]["files"]["drawing_1_svg"]
    assert "downward" in client.get(link).text
    older = client.get(link.replace("&seen=-inward-up", "")).text
    assert "downward" not in older
    assert "right," in older
    assert client.get(link.replace("inward", "sideways")).status_code == 400


def test_like_rails_share_a_drawing():
    kit = ask("check", codes=T_AND_U[:1], axis=table(rail_mounting=["flat", "flat"]))["kit"]
    assert kit["files"]["drawing_1_svg"] == kit["files"]["drawing_2_svg"]


def test_a_lines_note_has_room_for_its_mounting():
    codes = ["TLC-04560/2/NSD43-3A-2Z", "ULC-04560/2/NSD43-3A-2Z"]
    for line in ask("check", codes=codes, axis=table())["kit"]["lines"]:
        assert "downward" in line["note"]
        assert "Joints, measured from" in line["note"]


def test_the_labels_of_stored_quotes_are_still_known():
    assert {"V raceway toward", "Strong side, from −x to +x"} < FACING_LABELS
