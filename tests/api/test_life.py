import pytest


def errors(answer):
    return {notice["rule"] for notice in answer["notices"] if notice["severity"] == "error"}


def test_the_reference_case(ask, reference):
    answer = ask("life/", reference)
    assert answer["verdict"] == "pass"
    assert answer["equivalent_load_n"] == pytest.approx(617.4, abs=0.05)
    assert answer["static_safety"] == pytest.approx(3.51, abs=0.005)
    assert answer["life_km"] == pytest.approx(4982.8, abs=0.05)
    assert answer["life_h"] == pytest.approx(2076, abs=0.5)
    assert answer["life_km"] != round(answer["life_km"], 3)
    assert answer["factors"].items() >= {"service": 1.5, "contact": 0.8, "stroke": 1}.items()
    assert answer["life_km"] in [step["result"] for step in answer["steps"]]


@pytest.mark.parametrize(
    ("preload", "sense", "load_n", "life_km", "verdict"),
    [("K2", "either", 834.4, 2019, "fail"), ("K1", "d", 511.0, 8790, "pass")],
)
def test_preload_and_sense_count(ask, reference, preload, sense, load_n, life_km, verdict):
    reference["loads"]["mz_sense"] = sense
    answer = ask("life/", reference | {"preload": preload})
    assert answer["equivalent_load_n"] == pytest.approx(load_n, abs=0.05)
    assert answer["life_km"] == pytest.approx(life_km, abs=0.5)
    assert answer["verdict"] == verdict


def test_code_loads_and_stroke_are_enough(ask, reference):
    answer = ask("life/", {name: reference[name] for name in ("code", "loads", "stroke_mm")})
    assert answer["life_km"] == pytest.approx(4982.8 * (1.5 / 2) ** 3, abs=0.05)
    assert answer["life_h"] is None


def test_loads_enter_as_magnitudes(ask, reference):
    answer = ask("life/", reference | {"loads": {"radial_n": -400, "axial_n": -20, "mz_nm": -2}})
    assert answer["life_km"] == pytest.approx(4982.8, abs=0.05)


@pytest.mark.parametrize("required", [{"life_km": 4990}, {"life_h": 2080}, {"static_safety": 3.6}])
def test_a_missed_requirement_fails_and_offers_what_passes(ask, reference, required):
    question = reference | {"required": required, "alternatives": True}
    answer = ask("life/", question)
    assert answer["verdict"] == "fail"
    assert errors(answer)
    assert answer["alternatives"]
    for other in answer["alternatives"]:
        again = ask("life/", question | {"code": other["codes"][0]})
        assert (again["verdict"], again["life_km"]) == ("pass", other["life_km"])


@pytest.mark.parametrize(
    ("code", "load"),
    [
        ("ULC-04560/2/NSW28-4B-2Z", "axial_n"),
        ("ULC-04560/2/NSW28-4B-2Z", "mx_nm"),
        ("ULC-04560/2/NSW28-4B-2Z", "my_nm"),
        ("KLC-04560/2/NSA43-3-2Z", "mx_nm"),
        ("TLC-04560/2/NSW28-4B-2Z", "lateral_n"),
    ],
)
def test_a_load_that_nothing_carries_is_never_dropped(ask, reference, code, load):
    answer = ask("life/", reference | {"code": code, "loads": {"radial_n": 400, load: 1}})
    assert (answer["verdict"], answer["life_km"]) == ("fail", None)
    assert "load-not-supported" in errors(answer)


def test_the_guiding_rail_of_a_pair_takes_the_axial_load(ask, reference):
    answer = ask("life/", reference | {"second_code": "ULC-04560/2/NSW28-4B-2Z-N"})
    assert answer["verdict"] == "pass"
    assert answer["life_km"] == pytest.approx(4982.8, abs=0.05)


@pytest.mark.parametrize("loads", [{}, {"radial_n": 0}, {"radial_n": 1e-300}, {"mz_nm": 5e-324}])
def test_no_load_means_unlimited_life(ask, reference, loads):
    answer = ask("life/", reference | {"loads": loads})
    assert (answer["verdict"], answer["life_km"], answer["life_h"]) == ("pass", None, None)


def test_an_overload_is_an_answer(ask, reference):
    answer = ask("life/", reference | {"loads": {"radial_n": 21_700}})
    assert answer["verdict"] == "fail"
    assert answer["static_safety"] == pytest.approx(0.1)  # C0rad is 2170 N.


@pytest.mark.parametrize("code", ["TLC-04561/2/NSW28-4B-2Z", "TLV-43-05680-N", "AT28", "?"])
def test_a_code_that_cannot_be_rated_is_an_answer(ask, reference, code):
    answer = ask("life/", reference | {"code": code})
    assert (answer["verdict"], answer["life_km"], answer["static_safety"]) == ("fail", None, None)
    assert errors(answer)


def test_a_short_stroke_is_marked_as_an_estimate(ask, reference):
    answer = ask("life/", reference | {"stroke_mm": 125})
    assert answer["life_km"] == pytest.approx(4982.8 / 8, abs=0.05)
    assert "stroke-factor-estimated" in [notice["rule"] for notice in answer["notices"]]


def test_a_stroke_longer_than_the_rail_fails_but_keeps_its_figures(ask, reference):
    answer = ask("life/", reference | {"stroke_mm": 4560, "cycles_per_min": 1})
    assert answer["verdict"] == "fail"
    assert answer["life_km"] == pytest.approx(4982.8, abs=0.05)
