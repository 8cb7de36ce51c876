"""`axis/check/`: the reference values, facing and bad input."""

import pytest

from tests.engine.axis.machines import T_AND_U, TABLE, ask, post, rules, table

KGF = 9.80665
NITEK = table(
    rail_spacing_mm=380,
    slider_spacing_mm=600,
    masses=[{"kg": 460, "at_mm": [120, 50, 350]}, {"kg": 225, "at_mm": [0, 0, 150]}],
    motion={"stroke_mm": 1690, "speed_m_s": 1, "acceleration_m_s2": 20, "deceleration_m_s2": 8},
)


def test_rollon_table():
    answer = ask("check", codes=T_AND_U, axis=TABLE, factors={"service": 2})
    assert answer["verdict"] == "pass"
    assert answer["equivalent_load_n"] == pytest.approx(571.7, abs=0.05)
    assert answer["life_km"] == pytest.approx(63_423, abs=1)
    assert answer["static_safety"] == pytest.approx(7.18, abs=0.005)
    assert [(s["rail"], s["position_mm"]) for s in answer["sliders"] if s["governing"]] == [
        (1, 200)
    ]
    assert answer["needed_length_mm"] == 2560  # 2000 + 400 + a slider, up to the 80 mm step.
    assert 120 * 3 < answer["peak_drive_force_n"] < 120 * 3 + 50


def test_sefra_example_is_rated_though_its_rail_is_too_short():
    axis = table(
        rail_spacing_mm=500,
        slider_spacing_mm=300,
        gravity=[-1, 0, 0],
        masses=[{"kg": 98, "at_mm": [80, 250, 280]}],
        motion={"stroke_mm": 4000, "speed_m_s": 1, "acceleration_m_s2": 0.5},
    )
    factors = {"service": 1.5, "contact": 1}
    answer = ask("check", codes=["BR20HA 2 L=4000 H Z0"], axis=axis, factors=factors)
    assert rules(answer) == {"rail-too-short"}
    assert answer["equivalent_load_n"] / KGF == pytest.approx(86.7, abs=0.05)
    assert answer["life_km"] == pytest.approx(69_351.5, rel=1e-4)
    assert answer["static_safety"] == pytest.approx(28.14, abs=0.01)


def test_nitek_example():
    answer = ask(
        "check", codes=["NFL-30 HC 2 R 2500 II P Z0"], axis=NITEK, factors={"service": 1.5}
    )
    radial = [[-phase["radial_n"] for phase in slider["phases"]] for slider in answer["sliders"]]
    # The print's blocks 1, 2, 4 and 3; its “right” is +x.
    printed = [
        [4770.90, 1525.06, 226.73, -1720.77, 1525.06, 2823.40],
        [-818.56, 2427.27, 3725.61, 5673.11, 2427.27, 1128.94],
        [4177.34, 931.507, -366.83, -2314.33, 931.507, 2229.84],
        [-1412.12, 1833.71, 3132.05, 5079.55, 1833.71, 535.38],
    ]
    assert radial == [pytest.approx(row, abs=0.02) for row in printed]
    for slider in answer["sliders"]:
        lateral = [abs(phase["lateral_n"]) for phase in slider["phases"]]
        assert lateral == pytest.approx([383.33, 0, 153.33] * 2, abs=0.01)
    assert answer["equivalent_load_n"] == pytest.approx(2537, abs=0.5)
    assert answer["life_km"] == pytest.approx(89_888, abs=1)
    assert answer["static_safety"] == pytest.approx(11.19, abs=0.01)


@pytest.mark.parametrize("basis_km", [50, 100])
def test_custom_block(basis_km):
    block = {"c_n": 20_000, "c0_n": 35_000, "basis_km": basis_km}
    answer = ask("check", custom_block=block, axis=NITEK, factors={"service": 1.5})
    assert answer["life_km"] == pytest.approx(basis_km * (20_000 / 1.5 / 2537) ** 3, rel=3e-3)
    assert answer["static_safety"] == pytest.approx(35_000 / (5673.11 + 383.33), rel=1e-3)


def test_a_moment_on_a_custom_block_needs_its_rating():
    block = {"c_n": 20_000, "c0_n": 35_000, "basis_km": 50}
    answer = ask("check", custom_block=block, axis=table(rails=1))
    assert rules(answer) == {"load-not-supported"}
    assert answer["life_km"] is None


def test_a_short_stroke_is_a_triangle():
    motion = {"stroke_mm": 300, "acceleration_m_s2": 1, "deceleration_m_s2": 2}
    answer = ask("check", codes=T_AND_U, axis=table(motion=motion))
    assert "speed-not-reached" in rules(answer, "info")
    assert [p["distance_mm"] for p in answer["sliders"][0]["phases"]] == pytest.approx(
        [200, 0, 100] * 2
    )


@pytest.mark.parametrize(("stroke_mm", "contact"), [(100, 1), (500, 0.8), (900, 0.7), (1300, 0.63)])
def test_only_sliders_whose_travels_overlap_lower_the_contact_factor(stroke_mm, contact):
    axis = table(sliders_per_rail=4, motion={"stroke_mm": stroke_mm})
    answer = ask("check", codes=["TLC-02720/4/NSW43-3-2Z"], axis=axis)
    assert answer["factors"]["contact"] == contact


def test_an_overhung_load_opposes_the_sliders():
    axis = table(masses=[{"kg": 40, "at_mm": [600, 0, 0]}])
    answer = ask("check", codes=T_AND_U, axis=axis)
    assert [slider["facing"] for slider in answer["sliders"]] == ["+z", "−z"] * 2
    assert "DS" in answer["order_text"]
    assert "DD" in answer["order_text"]
    assert "weak-side-estimated" not in rules(answer, "warning")


@pytest.mark.parametrize(("model", "factor"), [("NSW43-3", 2), ("NSW43-5", 1.5), ("NSW43-4A", 1)])
def test_a_load_on_the_weak_side_counts_more(model, factor):
    forces = [{"n": [0, 0, -4000], "during": "out"}, {"n": [0, 0, 3200], "during": "back"}]
    answer = ask("check", codes=[f"TLC-02720/2/{model}-2Z"], axis=table(masses=[], forces=forces))
    loads_n = [phase["equivalent_load_n"] for phase in answer["sliders"][0]["phases"]]
    assert loads_n == pytest.approx([1000] * 3 + [800 * factor] * 3)
    assert ("weak-side-estimated" in rules(answer, "warning")) == (factor > 1)


def test_floating_rails_alone_are_not_passed_in_silence():
    answer = ask("check", codes=T_AND_U[1:], axis=table(masses=[{"kg": 120}]))
    assert "axis-not-guided" in rules(answer, "warning")
    assert not rules(ask("check", codes=T_AND_U, axis=TABLE), "warning")


K_AND_U = ["KLC-02640/2/NSA43-3-2Z", T_AND_U[1]]


@pytest.mark.parametrize(
    ("codes", "axis", "rule", "cause"),
    [
        (T_AND_U, table(slider_spacing_mm=50), "sliders-overlap", "NSW43-3"),
        (T_AND_U, table(rail_spacing_mm=10), "rails-overlap", "10 mm"),
        # A cycle takes 2 · (2 m / 1.5 m/s + 1.5 m/s / 3 m/s²) = 3.67 s.
        (T_AND_U, table(motion={"cycles_per_min": 17}), "cycle-too-fast", "16.3"),
        (T_AND_U[1:], table(gravity=[0, -1, 0]), "load-not-carried", "force across the rails"),
        (K_AND_U[:1], table(rails=1), "load-not-carried", "roll moment"),
        (K_AND_U, table(gravity=[-1, 0, 0]), "rail-not-vertical", "vertically"),
        (K_AND_U, table(masses=[{"kg": 40, "at_mm": [600, 0, 0]}]), "load-reversed", "V raceway"),
        (T_AND_U, table(sliders_per_rail=3), "slider-count-differs", "3"),
    ],
)
def test_a_machine_that_cannot_work_fails_with_its_cause(codes, axis, rule, cause):
    answer = ask("check", codes=codes, axis=axis)
    assert answer["verdict"] == "fail"
    assert cause in {n["rule"]: n["message"] for n in answer["notices"]}[rule]


@pytest.mark.parametrize(("route", "codes"), [("check", {"codes": T_AND_U[:1]}), ("select", {})])
@pytest.mark.parametrize(
    ("body", "field", "rule"),
    [
        ({"axis": table(rail_spacing_mm=0)}, "axis.rail_spacing_mm", "spacing-zero"),
        ({"axis": table(slider_spacing_mm=0)}, "axis.slider_spacing_mm", "spacing-zero"),
        ({"axis": table(gravity=[0, 0, 0])}, "axis.gravity", "gravity-zero"),
        ({"axis": table(gravity=[0, -1])}, "axis.gravity", "out-of-range"),
        ({"axis": table(rails=3)}, "axis.rails", "out-of-range"),
        ({"axis": table(rail_mounting=[["side"]])}, "axis.rail_mounting", "choice-unknown"),
        ({"axis": table(masses=[{"kg": 1}] * 21)}, "axis.masses", "out-of-range"),
        ({"axis": table(masses=[{"kg": -1}])}, "axis.masses[0].kg", "out-of-range"),
        ({"axis": table(masses=[{"kg": 1, "at": 1}])}, "axis.masses[0].at", "field-unknown"),
        ({"axis": table(motion={"speed_m_s": 0})}, "axis.motion.speed_m_s", "out-of-range"),
        ({"required": {"life_h": 100}}, "axis.motion.cycles_per_min", "field-required"),
        (
            {"axis": table(rails=1), "misalignment": {"height_mm": 1}},
            "misalignment.height_mm",
            "out-of-range",
        ),
    ],
)
def test_a_malformed_machine_is_refused_by_field(route, codes, body, field, rule):
    response = post(route, **{"axis": TABLE} | codes | body)
    assert response.status_code == 400
    assert [(e["field"], e["rule"]) for e in response.json()["errors"]] == [(field, rule)]
