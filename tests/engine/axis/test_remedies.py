"""What a failing axis is offered beyond another slider, and what it is told if nothing passes."""

import pytest

from tests.engine.axis.machines import ask, rules, table

MOTION = {"stroke_mm": 1000, "speed_m_s": 0.5}
T_AND_U = ["TLC-01600/2/NSW28-3-2Z", "ULC-01600/2/NSW28-3-2Z"]


def carrying(kg, **changes):
    masses = [{"kg": kg, "at_mm": [0, 0, 50]}]
    return table(masses=masses, slider_spacing_mm=300, motion=MOTION, **changes)


@pytest.mark.parametrize(
    "code",
    [
        "TLC-01600/2/NSW28-3-2Z",
        "TGC-01600/2/RV28G-3",
        "LRC28-1600/2/V28-3-Z",
        "TLC-28-01600 + 2x CS28-080-2Z",
    ],
)
def test_a_lone_guiding_rail_is_not_offered_a_lone_floating_one(code):
    axis = table(rails=1, masses=[{"kg": 40}], slider_spacing_mm=300, motion=MOTION)
    answer = ask(
        "check", codes=[code], axis=axis, misalignment={"sideways_mm": 1}, alternatives=True
    )
    assert rules(answer) == {"sideways-offset-too-large"}
    assert answer["alternatives"] == []
    assert "Align the rails more closely" in answer["summary"]


def test_a_lone_floating_rail_is_offered_a_stronger_one():
    axis = table(rails=1, masses=[{"kg": 300}], slider_spacing_mm=300, motion=MOTION)
    answer = ask("check", codes=T_AND_U[1:], axis=axis, alternatives=True)
    assert answer["alternatives"][0]["codes"][0].startswith("ULC")


def test_less_preload_is_named_before_a_larger_size():
    """BR 25 absorbs 30 µm with Z0, and 22 µm with Z1."""
    question = {"axis": carrying(100), "misalignment": {"sideways_mm": 0.028}}
    answer = ask("check", codes=["BR 25 SB 2 L1600 H Z3 II"], alternatives=True, **question)
    assert (
        "This would pass: BR 25 SB 2 L1600 H Z0 II, preload Z0 (less stiff)." in answer["summary"]
    )
    assert answer["less_preloaded_kit"]["codes"] == ["BR 25 SB 2 L1600 H Z0 II"]
    assert [other["codes"] for other in answer["alternatives"]] == [["BR 55 SB 2 L1600 H Z3 II"]]
    assert ask("check", codes=["BR 25 SB 2 L1600 H Z0 II"], **question)["verdict"] == "pass"


@pytest.mark.parametrize("preloads", [("Z3", "Z0"), ("Z0", "Z3"), ("Z1", "Z3")])
def test_only_the_rail_with_too_much_preload_is_eased(preloads):
    codes = [f"BR 25 SB 2 L1600 H {preload}" for preload in preloads]
    answer = ask("check", codes=codes, axis=carrying(100), required={"life_km": 150_000})
    eased = [code.replace("Z3", "Z2") for code in codes]
    assert answer["less_preloaded_kit"]["codes"] == eased
    assert "preload Z2 (less stiff)" in answer["summary"]


def test_an_offer_of_bare_blocks_counts_them_all():
    answer = ask("check", codes=["BR25SB-Z3"], axis=carrying(100), required={"life_km": 150_000})
    assert "This would pass: 4 × BR25SB-Z2" in answer["summary"]


def test_less_preload_is_offered_beside_a_better_kit():
    axis = table(
        rails=1,
        sliders_per_rail=3,
        slider_spacing_mm=260,
        masses=[{"kg": 150, "at_mm": [40, 0, 60]}],
        gravity=[-1, 0, 0],
        motion={"stroke_mm": 600, "speed_m_s": 0.7, "acceleration_m_s2": 2},
    )
    question = {"codes": ["LRC28-1280/3/H28-3A-Z"], "axis": axis, "required": {"life_km": 3398}}
    answer, eased = (ask("check", preload=preload, **question) for preload in ("K2", "K1"))
    assert answer["better_kit"]
    assert answer["less_preloaded_kit"]["life_km"] == eased["life_km"]


def test_a_height_limit_that_rules_out_the_remedy_is_named():
    question = {"codes": T_AND_U, "axis": carrying(300), "required": {"life_km": 20_000}}
    assert "This would pass" in ask("check", max_height_mm=45, **question)["summary"]
    summary = ask("check", max_height_mm=30, **question)["summary"]
    assert "Your height limit rules out all above 30 mm." in summary.replace("\xa0", " ")


def test_more_room_is_advised_where_no_easier_duty_helps():
    answer = ask("check", codes=T_AND_U, axis=carrying(10), max_height_mm=10)
    assert rules(answer) == {"height-over-limit"}
    assert "Allow more room" in answer["summary"]
