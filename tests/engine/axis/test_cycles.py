"""Cycles, load cases, loads that move, and deflection."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.engine.axis.machines import T_AND_U, ask, examples, one_of, post, questions, rules, table
from tests.engine.axis.real_machines import (
    BLOCK,
    GANTRY,
    INDEXER,
    JOGGER,
    MILL,
    PULL_OUT,
    ROBOT_TRACK,
    ROLLERS,
    TOOL,
    frame,
    load_cases,
    mass,
    motion,
    move,
    real_questions,
)

pytestmark = pytest.mark.usefixtures("catalog")
G = 9.80665
FIGURES = ("life_km", "life_with_preload_km", "static_safety")
GUIDES = one_of(T_AND_U[:1], ["NSW28-5"], ["NFL-25 CA 2 R 3000 II P Z2"], ["BR25HA"])
SEFRA = ["BR 25 HA 2 L3000 H Z0 II"]


@pytest.mark.parametrize(
    ("guide", "axis", "life_km", "life_h", "safety"),
    [
        (ROLLERS, INDEXER, 620_457, 517_047, 12.49),
        (ROLLERS, JOGGER, 236_674, 182_619, 10.96),
        (BLOCK, ROBOT_TRACK, 139_481, None, 5.88),
        (BLOCK, GANTRY, 36_369, None, 12.22),
        (BLOCK, PULL_OUT, 15_171, None, 9.13),
        (BLOCK, MILL, 40_497, 58_043, 11.35),
    ],
)
def test_machines_that_were_calculated_independently(guide, axis, life_km, life_h, safety):
    answer = ask("check", axis=axis, **guide)
    assert [answer["life_km"], answer["life_h"]] == pytest.approx([life_km, life_h], abs=1)
    assert answer["static_safety"] == pytest.approx(safety, abs=0.005)


def test_the_reply_names_each_case_and_what_governs():
    answer = ask("check", axis=ROBOT_TRACK, **BLOCK)
    assert [(each["name"], round(each["static_safety"], 2)) for each in answer["load_cases"]] == [
        ("reaching", 5.88),
        ("emergency-stop", 11.77),
    ]
    assert "Load case “reaching”; Rail 2" in answer["governing"][1]
    # Ten steps of 0.1 / 1 + 1 / 12 + 0.2 s, and a return of 1 / 1.5 + 1.5 / 5 s.
    cycle = ask("check", axis=INDEXER, **ROLLERS)["cycle"]
    assert cycle == pytest.approx({"travel_mm": 2000, "duration_s": 4.8})


@given(questions(), GUIDES)
@settings(examples)
def test_out_and_back_as_a_cycle_equals_motion(question, codes):
    axis = question.pop("axis")
    rates = axis.pop("motion")
    stroke_mm = rates.pop("stroke_mm")
    moves = [{"by_mm": by_mm, **rates} for by_mm in (stroke_mm, -stroke_mm)]
    plain, listed = (
        ask("check", codes=codes, axis=axis | way, **question)
        for way in (
            {"motion": {"stroke_mm": stroke_mm, "cycles_per_min": 0.5, **rates}},
            {"cycle": {"moves": moves, "cycles_per_min": 0.5}},
        )
    )
    names = (*FIGURES, "life_h", "needed_length_mm", "peak_drive_force_n")
    assert [listed[name] for name in names] == pytest.approx([plain[name] for name in names])
    assert (listed["kit"] or {}).get("lines") == (plain["kit"] or {}).get("lines")
    assert (rules(listed), rules(listed, "warning")) == (rules(plain), rules(plain, "warning"))


@given(real_questions(), st.integers(0, 100))
@settings(examples, max_examples=60)
def test_screening_equals_checking(question, start):
    answer = ask("select", **question, limit=60)
    best = answer["recommendation"]
    for result in [*answer["results"][start % 20 :: 20], *([best] if best else [])]:
        checked = ask("check", **question, **result["check"])
        assert rules(checked) == set(), result["codes"]
        assert [checked[n] for n in FIGURES] == pytest.approx([result[n] for n in FIGURES])
        assert checked["kit"]["lines"] == result["kit"]["lines"]
        moved = [(each["deflection"] or {}).get("total_mm") for each in (checked, result)]
        assert moved[0] == pytest.approx(moved[1])
    for miss in answer["rejected"][start::97]:
        if len(miss["models"]) == 1 and not miss["system"] and "environment" not in question:
            assert miss["rule"] in rules(ask("check", **question, codes=miss["models"])), miss


@given(real_questions(), load_cases, GUIDES)
@settings(examples)
def test_a_load_case_never_raises_the_safety_or_changes_the_life(question, case, codes):
    before = ask("check", codes=codes, **question)
    question["axis"]["load_cases"] = [*question["axis"].get("load_cases", ()), case]
    after = ask("check", codes=codes, **question)
    assert [after[name] for name in FIGURES[:2]] == [before[name] for name in FIGURES[:2]]
    assert [each["facing"] for each in after["sliders"]] == [e["facing"] for e in before["sliders"]]
    if before["static_safety"] is not None:
        assert after["static_safety"] <= before["static_safety"]


def test_a_press_is_rated_at_rest_against_sefras_band_for_standstill():
    press = {"name": "press", "forces": [{"n": [0, 0, -20_000]}]}
    axis = frame(400, 300, mass(50, 0, 0, 0), motion=motion(500, 0.2, 1))
    plain = ask("check", codes=SEFRA, axis=axis)
    (case,) = ask("check", codes=SEFRA, axis=axis | {"load_cases": [press]})["load_cases"]
    assert case["required_static_safety"] == 1.3
    assert case["static_safety"] == pytest.approx(plain["static_safety"] / (1 + 20_000 / 50 / G))
    harder = axis | {"load_cases": [press | {"static_safety": 50}]}
    answer = ask("check", codes=SEFRA, axis=harder)
    assert rules(answer) == {"static-safety-too-low"}
    assert answer["summary"].startswith("Load case “press”")


def test_a_load_case_on_the_weak_side_does_not_turn_the_sliders():
    lifting = {"name": "lift", "forces": [{"n": [0, 0, 4000 + 100 * G]}]}
    axis = frame(600, 400, mass(100, 0, 0, 0), motion=motion(1000, 1, 1), load_cases=[lifting])
    answer = ask("check", codes=T_AND_U, axis=axis)
    assert {slider["facing"] for slider in answer["sliders"]} == {"−z"}
    # 1,000 N on each slider count twice, against 5,500 N.
    assert answer["static_safety"] == pytest.approx(2.75)
    assert "weak-side-estimated" in rules(answer, "warning")


def test_a_stop_beyond_the_makers_limit_is_a_warning():
    answer = ask("check", codes=T_AND_U, axis=table(emergency_stop_m_s2=16))
    assert (answer["verdict"], "stop-beyond-limit" in rules(answer, "warning")) == ("pass", True)


def test_moving_rails_reverse_every_strong_side():
    axis = table(masses=[mass(50, 0, 0, 0)], motion={"stroke_mm": 100})
    fixed, moving = (
        ask("check", codes=T_AND_U, axis=axis | {"moving": m}) for m in ("sliders", "rails")
    )
    assert {slider["facing"] for slider in fixed["sliders"]} == {"−z"}
    assert {slider["facing"] for slider in moving["sliders"]} == {"+z"}
    assert "screwed to the moving part" in moving["order_text"]
    # TLC43 and ULC43 weigh 2.6 and 2.5 kg/m: more than a tenth of 50 kg.
    assert "rails-heavy" in rules(moving, "warning")


@pytest.mark.parametrize("start_mm", [-900, -450, -150, 0, 300])
@pytest.mark.parametrize("steps", [1, 2, 7])
def test_the_life_under_moving_rails_is_within_half_a_per_cent_of_the_integral(start_mm, steps):
    moves = [move(900 / steps, 0.01, 100, repeat=steps), move(-900, 0.01, 100)]
    axis = frame(600, 300, mass(250, start_mm, 0, 0), moving="rails", cycle={"moves": moves})
    x_mm = start_mm + (np.arange(90_000) + 0.5) / 100
    cubes = max(np.mean(np.abs(250 * G * (0.25 + side * x_mm / 600)) ** 3) for side in (-1, 1))
    life_km = ask("check", axis=axis, **BLOCK)["life_km"]
    assert life_km == pytest.approx(50 * (20_000 / 1.5) ** 3 / cubes, rel=0.005)


def test_the_tool_of_a_mill_moves_as_calculated_independently():
    given_stiffness = TOOL | {"radial_n_um": 400, "lateral_n_um": 300}
    question = {"axis": MILL, "deflection": given_stiffness, **BLOCK}
    found = ask("check", **question)["deflection"]
    assert (round(found["total_mm"], 5), found["estimated"]) == (0.01204, False)
    assert rules(ask("check", **question, required={"deflection_mm": 0.012})) == {
        "deflection-too-large"
    }


@pytest.mark.parametrize(
    ("code", "stiffness"),
    [
        # 4,000 kgf are 39.2 kN: above HIWIN's EG25C, and below its HG25C.
        ("BR 25 SB 2 L3000 H Z0 II", 290 / 2),
        ("BR 25 SB 2 L3000 H Z2 II", 360 / 2),
    ],
)
def test_a_ball_blocks_stiffness_is_half_that_of_the_next_weaker_reference(code, stiffness):
    axis = table(masses=[mass(400, 0, 0, 0)])
    answer = ask("check", codes=[code], axis=axis, deflection={"at_mm": [0, 0, 0]})
    assert answer["deflection"]["xyz_mm"] == pytest.approx([0, 0, -100 * G / stiffness / 1000])
    assert answer["deflection"]["estimated"]
    assert "stiffness-estimated" in rules(answer, "warning")


@pytest.mark.parametrize(("codes", "axis"), [(T_AND_U, table()), (["BR25HA"], table(rails=1))])
def test_without_a_figure_no_limit_on_deflection_is_met(codes, axis):
    question = {"codes": codes, "axis": axis, "deflection": TOOL}
    assert ask("check", **question)["deflection"] is None
    limited = ask("check", **question, required={"deflection_mm": 1})
    assert rules(limited) == {"deflection-not-known"}


def test_a_selection_passes_over_the_users_stiffness():
    question = {"axis": MILL, "required": {"deflection_mm": 0.02}}
    answers = [
        ask("select", **question, deflection=TOOL | own) for own in ({}, {"radial_n_um": 9000})
    ]
    assert answers[0]["results"] == answers[1]["results"] != []
    assert all(result["deflection"]["total_mm"] <= 0.02 for result in answers[0]["results"])


ROAMING = mass(1, 0, 0, 0, to_mm=[0, 9, 0])
THERE_AND_BACK = [move(100, 1, 1), move(-100, 1, 1)]


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"cycle": {"moves": [move(100, 1, 1), move(-60, 1, 1)]}}, "axis.cycle.moves", "−40 mm"),
        ({"cycle": {"moves": []}}, "axis.cycle.moves", ""),
        ({"cycle": {"moves": THERE_AND_BACK * 26}}, "axis.cycle.moves", "50"),
        ({"cycle": {"moves": [move(0, 1, 1)]}}, "axis.cycle.moves[0].by_mm", "needs a distance"),
        ({"masses": [mass(1, 0, 0, 0, during=["cutt"])]}, "axis.masses[0].during", "“cutt”"),
        ({"masses": [ROAMING] * 4}, "axis.masses", "At most 3"),
        ({"motion": motion(100, 1, 1)}, "axis.motion", "either motion or cycle"),
        ({"forces": [{"at_mm": [0, 0, 0]}]}, "axis.forces[0].n", "n, nm or both"),
    ],
)
def test_a_bad_cycle_names_its_field(changes, field, words):
    response = post("check", axis=MILL | {"forces": []} | changes, **BLOCK)
    (error,) = response.json()["errors"]
    assert (response.status_code, error["field"]) == (400, field)
    assert words in error["message"]


def test_a_rate_that_the_dwells_leave_no_time_for_is_too_fast():
    def at(rate):
        axis = INDEXER | {"cycle": INDEXER["cycle"] | {"cycles_per_min": rate}}
        return rules(ask("check", axis=axis, **ROLLERS))

    assert (at(12.5), at(12.6)) == (set(), {"cycle-too-fast"})


def test_a_direction_among_the_names_means_the_moves_that_run_so():
    def life_km(during):
        axis = MILL | {"forces": [MILL["forces"][0] | {"during": during}]}
        return ask("check", axis=axis, **BLOCK)["life_km"]

    assert life_km(["back", "cut"]) == life_km(["return", "cut"]) != life_km(["cut"])
    assert life_km(["out"]) == life_km("out") == life_km(["approach", "cut"])


@pytest.mark.parametrize(
    "loads",
    [{"forces": [{"nm": [4500, 0, 0]}]}, {"forces": [{"n": [0, 0, -1], "nm": [0, 4500, 0]}]}],
)
def test_a_moment_that_slews_is_worst_over_a_corner(loads):
    case = {"name": "reach", "slews": True, **loads}
    axis = frame(600, 800, mass(650, 0, 0, 0), motion=motion(5000, 1, 1), load_cases=[case])
    corner_n = 650 * G / 4 + 4500 * np.hypot(1 / (2 * 0.6), 1 / (2 * 0.8))
    answer = ask("check", axis=axis, **BLOCK)
    assert answer["static_safety"] == pytest.approx(30_000 / corner_n, rel=0.004)


def test_a_mass_that_slews_keeps_its_radius():
    case = {"name": "reach", "slews": True, "masses": [mass(100, 0, 1000, 500)]}
    axis = frame(600, 800, mass(200, 0, 0, 0), motion=motion(5000, 1, 1), load_cases=[case])
    corner_n = 300 * G / 4 + 100 * G * np.hypot(1 / (2 * 0.6), 1 / (2 * 0.8))
    answer = ask("check", axis=axis, **BLOCK)
    assert answer["static_safety"] == pytest.approx(30_000 / corner_n, rel=0.004)
