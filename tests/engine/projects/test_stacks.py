"""Axes that ride on each other."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.engine.projects.as_json import project_from_json, project_json
from configurator.engine.projects.pictures import PICTURES, pictured
from configurator.engine.projects.sizing import size_project
from configurator.pages.sizing.project_link import packed, unpacked
from tests.engine.axis.machines import T_AND_U, ask, examples, one_of
from tests.engine.axis.real_machines import BLOCK, frame, mass, motion, move
from tests.engine.projects.machines import gantry, on, post, sized
from tests.pages.visitor import Visitor
from tests.quotes.samples import ADA, Api

pytestmark = pytest.mark.usefixtures("catalog")
G = 9.80665
UNITS = {
    sign + name: np.eye(3)[n] * int(sign + "1") for n, name in enumerate("xyz") for sign in "+-"
}
TURNS = [(x, z) for x, z in product(UNITS, UNITS) if x[1] != z[1]]
FIGURES = ("life_km", "static_safety")
# The slowest and shortest motion that can be asked for.
STILL = motion(1, 0.001, 0.001)


def test_a_gantry_that_was_calculated_independently():
    results = sized(gantry())
    assert [results[name]["life_km"] for name in "XYZ"] == pytest.approx(
        [67_308, 487_316, 4_087_592], abs=1
    )
    assert [results[name]["static_safety"] for name in "XYZ"] == pytest.approx(
        [16.25, 25.66, 49.41], abs=0.005
    )


places = st.lists(st.integers(-300, 300), min_size=3, max_size=3)


@settings(examples, max_examples=40)
@given(
    turns=st.lists(one_of(*TURNS), min_size=2, max_size=2),
    at=st.lists(places, min_size=5, max_size=5),
    kg=st.lists(st.integers(20, 200), min_size=3, max_size=3),
    moving=one_of("sliders", "rails"),
    gravity=one_of([0, 0, -1], [0, -1, 0], [-1, 0, -2]),
    guide=one_of(BLOCK, {"codes": T_AND_U}),
    rated=one_of(0, 1, 2),
)
def test_a_stack_that_stands_still_is_its_masses_entered_by_hand(
    turns, at, kg, moving, gravity, guide, rated
):
    def axis(n, *masses):
        travel = (
            {"motion": motion(900, 1, 4), "moving": moving} if n == rated else {"motion": STILL}
        )
        return frame(500, 400, mass(kg[n], *at[n]), *masses, **travel)

    axes = [
        {"name": "ABC"[n], "axis": axis(n), **(guide if n == rated else BLOCK)} for n in range(3)
    ]
    axes[0]["axis"]["gravity"] = gravity
    for n in (1, 2):
        axes[n]["on"] = on("ABC"[n - 1], at[n + 2], *turns[n - 1])
    frames = [np.array([UNITS[x], np.cross(UNITS[z], UNITS[x]), UNITS[z]]).T for x, z in turns]
    down = np.array(gravity, dtype=float)
    for rotation in frames[:rated]:
        down = rotation.T @ down
    above, origin, rotation = [], np.zeros(3), np.eye(3)
    for n in range(rated + 1, 3):
        origin, rotation = origin + rotation @ at[n + 2], rotation @ frames[n - 1]
        above.append(mass(kg[n], *(origin + rotation @ at[n]).tolist()))
    by_hand = ask("check", axis=axis(rated, *above) | {"gravity": down.tolist()}, **guide)
    stacked = sized({"name": "Stack", "axes": axes})["ABC"[rated]]
    # A millimetre of travel and a thousandth of an m/s² are left.
    assert stacked["life_km"] == pytest.approx(by_hand["life_km"], rel=0.03)
    assert stacked["static_safety"] == pytest.approx(by_hand["static_safety"], rel=0.01)


def two(lower, upper, x="+y", z="+z", guide=BLOCK):
    axes = [{"name": "X", "axis": lower, **BLOCK}, {"name": "Y", "axis": upper, **guide}]
    axes[1]["on"] = on("X", (0, 0, 0), x, z)
    return {"name": "Table", "axes": axes}


def level(kg, travel=STILL, height_mm=0, **more):
    return frame(500, 400, mass(kg, 0, 0, height_mm), motion=travel, **more)


def test_braking_beneath_loads_the_rider_for_its_share_of_the_time():
    """X ramps for 1 s of 2.5. Each of Y's blocks then takes a quarter of m · a sideways."""
    result = sized(two(level(10, motion(2000, 1, 2)), level(100)))["Y"]
    at_rest_n, shaken_n = 100 * G / 4, 100 * (G + 2) / 4
    mean_n = (0.6 * at_rest_n**3 + 0.4 * shaken_n**3) ** (1 / 3)
    assert result["life_km"] == pytest.approx(50 * (20_000 / 1.5 / mean_n) ** 3, rel=1e-3)
    assert result["static_safety"] == pytest.approx(30_000 / shaken_n, rel=1e-3)


def test_a_stop_brakes_all_axes_at_once():
    lower, upper = (
        level(10, motion(2000, 1, 2), emergency_stop_m_s2=10),
        level(100, motion(1, 1, 5), 200),
    )
    (stop,) = sized(two(lower, upper))["Y"]["load_cases"]
    peak_n = 100 * (G / 4 + 10 / 4 + 10 * 0.2 / (2 * 0.5) + 5 * 0.2 / (2 * 0.4))
    assert (stop["name"], stop["static_safety"]) == (
        "emergency-stop",
        pytest.approx(30_000 / peak_n),
    )


def test_a_load_case_passes_down_at_either_end_of_the_travel():
    press = {"name": "press", "forces": [{"n": [0, 0, -8000]}], "static_safety": 2}
    (case,) = sized(two(level(0.001), level(0.001, motion(300, 1, 1), load_cases=[press])))["X"][
        "load_cases"
    ]
    peak_n = 8000 / 4 + 8000 * 0.15 / (2 * 0.5)
    assert case == {
        "name": "press",
        "static_safety": pytest.approx(30_000 / peak_n, rel=1e-4),
        "required_static_safety": 2,
    }


@pytest.mark.parametrize(("force_n", "total_n"), [(-600, 100 * G + 600), (600, 100 * G)])
def test_a_load_that_acts_at_times_counts_if_it_is_worse(force_n, total_n):
    upper = level(100, forces=[{"n": [0, 0, force_n], "during": "out"}])
    result = sized(two(level(0.001), upper))["X"]
    assert result["equivalent_load_n"] == pytest.approx(total_n / 4, rel=0.005)


@pytest.mark.parametrize(
    ("moving", "kit_kg"), [("sliders", 2 * 2.64 * 2.6 + 4 * 0.8), ("rails", 4 * 0.8)]
)
def test_the_carrier_bears_the_kit_but_for_rails_that_move(moving, kit_kg):
    """Tab. 36 and 38: an NSW43-3 has 0.8 kg, and its rails 2.6 kg a metre."""
    result = sized(two(level(0.001), level(50, moving=moving), guide={"codes": T_AND_U}))["X"]
    assert result["equivalent_load_n"] == pytest.approx((50 + kit_kg) * G / 4, rel=0.005)


@pytest.mark.django_db
def test_recommended_kits_pass_when_checked_and_can_be_quoted():
    answer = post(gantry({})).json()
    chosen = gantry({})
    for axis, found in zip(chosen["axes"], answer["axes"], strict=True):
        axis.update(found["result"]["kit"]["check"], application={})
    again = sized(chosen)
    for axis in answer["axes"]:
        assert [again[axis["name"]][n] for n in FIGURES] == [axis["result"][n] for n in FIGURES]
    assert answer["verdict"] == "pass"
    quote = Api("erp", "sales")("POST", "quotes/", {"customer": ADA, "lines": answer["lines"]})
    assert [line["code"] for line in quote["lines"]] == [
        a["result"]["codes"][0] for a in answer["axes"]
    ]


def test_each_axis_s_page_gives_its_verdict():
    body = gantry()
    body["axes"][1]["required"] = {"life_km": 500_000}
    for name, result in sized(body).items():
        page = Visitor(result["url"])
        for _ in range(2):
            assert (page.verdict, result["summary"] in page.words) == (result["verdict"], True), (
                name
            )
            page.send()
        assert result["summary"] in page.go(page.links("/size/report/")[0]).words


def test_an_axis_without_a_kit_fails_the_machine_and_says_why():
    body = gantry({})
    body["axes"][2]["max_height_mm"] = 5
    answer = post(body).json()
    assert (answer["verdict"], answer["axes"][2]["result"]) == ("fail", None)
    said = {(n["rule"], n["field"].partition(".")[0]) for n in answer["notices"]}
    assert {("no-recommendation", "axes[2]"), ("kit-mass-unknown", "axes[0]")} <= said


def _changed(index, **changes):
    body = gantry()
    body["axes"][index] |= changes
    return body


_FOURTH = gantry()["axes"][2] | {"name": "W", "on": on("Z", (0, 0, 0), "+x", "+z")}
_BUSY = frame(
    500,
    400,
    *[mass(1, 0, 0, 0, to_mm=[0, 9, 0])] * 3,
    cycle={"moves": [move((-1) ** n * 100, 1, 1) for n in range(50)]},
    moving="rails",
)


@pytest.mark.parametrize(
    ("body", "field", "rule"),
    [
        (_changed(1, name="X"), "axes[1].name", "name-taken"),
        (_changed(1, on=on("Q", (0, 0, 0), "+x", "+z")), "axes[1].on.axis", "axis-unknown"),
        (_changed(1, on=on("Z", (0, 0, 0), "+x", "+z")), "axes[1].on.axis", "stack-circular"),
        (_changed(1, on=on("Y", (0, 0, 0), "+x", "+z")), "axes[1].on.axis", "stack-circular"),
        (_changed(1, on=on("X", (0, 0, 0), "+x", "-x")), "axes[1].on.z", "option-conflict"),
        (_changed(1, axis=level(1, gravity=[0, 0, 1])), "axes[1].axis.gravity", "option-conflict"),
        (
            _changed(2, axis=level(1) | {"rail_spacing_mm": 0}),
            "axes[2].axis.rail_spacing_mm",
            "spacing-zero",
        ),
        (_changed(0, axis=_BUSY), "axes[0].axis", "stack-too-large"),
        ({"name": "M", "axes": [*gantry()["axes"], _FOURTH]}, "axes[3].on.axis", "stack-too-deep"),
        ({"name": "M", "axes": [_FOURTH] * 7}, "axes", "out-of-range"),
        ({"name": "M", "axes": []}, "axes", "out-of-range"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_machine_that_cannot_be_is_refused(body, field, rule):
    response = post(body)
    assert response.status_code == 400
    assert (field, rule) in [(n["field"], n["rule"]) for n in response.json()["errors"]]


@pytest.mark.parametrize("picture", PICTURES)
def test_a_picture_is_sized_and_survives_its_json_and_its_link(catalog, picture):
    first = size_project(catalog, pictured(picture, "Machine"))
    assert first.passes
    for project in (first.project, first.with_its_kits):
        assert post(project_json(project)).json()["verdict"] == "pass"
        for again in (project_from_json(project_json(project)), unpacked(packed(project))):
            outcomes = [m.outcome for m in size_project(catalog, again).project.members]
            assert outcomes == [m.outcome for m in first.project.members]
            assert [m.design.typical for m in again.members] == [
                m.design.typical for m in project.members
            ]


@pytest.mark.parametrize("cut", [0, 1, 40, -3])
def test_a_link_that_was_cut_off_is_refused(cut):
    link = sized(gantry())["Y"]["url"]
    token = link.partition("project=")[2].partition("&")[0]
    page = Visitor(link.replace(token, token[:cut] if cut > 0 else token[:-20] + "x" * -cut))
    assert (page.status, "may have been cut off" in page.words) == (422, True)
