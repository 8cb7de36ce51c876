"""The roller method. Ratings are those of Rollon's Tab. 36."""

import pytest

from calculations.duty import OwnFactors, Required
from calculations.mean_load import Profile
from tests.engine.cases import facts_of, found, report_on

REFERENCE = "TLC-04560/2/NSW28-4B-2Z-N"
CASE = {
    "radial_n": 400,
    "axial_n": 20,
    "mz_nm": 2,
    "stroke_mm": 2000,
    "cycles_per_min": 10,
    "conditions": "smooth",
}
T, U, K = "TLC-02000/1/NSW43-3-2Z", "ULC-02000/1/NSW43-3-2Z", "KLC-02000/1/NSA43-3-2Z"


def test_reference_case(catalog):
    report = report_on(catalog, REFERENCE, **CASE)
    assert report.passes
    assert report.endurance.peak_load_n == pytest.approx(617.4, abs=0.05)
    assert report.static_safety == pytest.approx(3.51, abs=0.005)
    assert report.life_km == pytest.approx(4982.8, abs=0.05)
    assert report.life_h == pytest.approx(2076, abs=0.5)
    assert report.life_cycles == pytest.approx(4_982_800 / 4, rel=1e-4)
    assert report.mass_kg == pytest.approx(4.56 + 2 * 0.29)
    assert "4,980" in str(report.headline)
    shares = [share.share for share in report.worst.shares]
    assert shares == pytest.approx([400 / 2170, 20 / 750, 0, 0, 2 / 27.2])


@pytest.mark.parametrize(
    ("preload", "sense", "load_n", "life_km"),
    [("K2", "either", 834.4, 2019), ("K1", "d", 511.0, 8790), ("K1", "s", 617.4, 4983)],
)
def test_reference_variants(catalog, preload, sense, load_n, life_km):
    report = report_on(catalog, REFERENCE, options={"preload": preload}, mz_sense=sense, **CASE)
    assert report.endurance.peak_load_n == pytest.approx(load_n, abs=0.05)
    assert report.life_km == pytest.approx(life_km, abs=0.5)
    assert preload in str(report.order.lines[0].details[0][1])


def test_loads_enter_as_magnitudes(catalog):
    case = {**CASE, "radial_n": -400, "axial_n": -20, "mz_nm": -2}
    assert report_on(catalog, REFERENCE, **case).life_km == pytest.approx(4982.8, abs=0.05)


def test_drive_force_of_the_catalogues_example(catalog):
    step = report_on(catalog, T, radial_n=981).steps[-1]
    assert (step.symbol, step.value) == ("F", pytest.approx(7.54, abs=0.005))


def test_no_drive_force_is_given_under_a_tenth_of_the_rating(catalog):
    facts = facts_of(report_on(catalog, T, radial_n=549))
    assert facts["Drive force for one slider"] == "not published for loads below 550 N"


@pytest.mark.parametrize(
    ("conditions", "speed", "service", "safety"),
    [
        ("smooth", 0.99, 1.5, 1.5),
        ("smooth", 1, 2, 1.5),
        ("smooth", 2.5, 2, 1.5),
        ("smooth", 2.51, 3.5, 1.5),
        ("normal", None, 2, 2),
        ("normal", 3, 3.5, 2),
        ("harsh", 0.1, 3.5, 3.5),
    ],
)
def test_factors_follow_conditions_and_speed(catalog, conditions, speed, service, safety):
    for line in (line for line in catalog.lines.values() if line.kind == "roller"):
        model = line.sliders[0].model
        report = report_on(catalog, model, radial_n=10, conditions=conditions, speed_m_s=speed)
        factors = report.worst.factors
        assert (factors.values.service, factors.least_safety.value) == (service, safety), line.id


def test_the_cycle_rate_implies_a_speed(catalog):
    report = report_on(catalog, T, radial_n=100, conditions="smooth", cycles_per_min=90)
    assert report.worst.factors.values.service == 3.5


@pytest.mark.parametrize(("count", "contact"), [(1, 1), (2, 0.8), (3, 0.7), (4, 0.63)])
def test_contact_factor(catalog, count, contact):
    report = report_on(catalog, f"TLC-02000/{count}/NSW43-3-2Z", radial_n=1228)
    assert report.life_km == pytest.approx(100 * (10 * contact / 2) ** 3)


def test_five_sliders_need_the_users_own_contact_factor(catalog):
    code = "TLC-02000/5/NSW43-3-2Z"
    report = report_on(catalog, code, radial_n=1228)
    assert found(report) == {("contact-factor-needed", "factors.contact")}
    assert report.life_km is None
    report = report_on(catalog, code, radial_n=1228, factors=OwnFactors(contact=0.6))
    assert report.life_km == pytest.approx(2700)


def test_a_short_stroke_is_estimated_until_the_user_gives_the_graphs_value(catalog):
    report = report_on(catalog, T, radial_n=1228, stroke_mm=125)
    assert report.life_km == pytest.approx(12_500 / 8)
    assert found(report, "warning") == {("stroke-factor-estimated", "factors.stroke")}
    report = report_on(catalog, T, radial_n=1228, stroke_mm=125, factors=OwnFactors(stroke=0.4))
    assert report.life_km == pytest.approx(800)
    assert found(report, "warning") == set()


def test_an_own_factor_that_lengthens_the_life_is_a_warning(catalog):
    report = report_on(catalog, T, radial_n=1228, factors=OwnFactors(service=1))
    assert report.life_km == pytest.approx(100_000)
    assert found(report, "warning") == {("factor-overridden", "factors.service")}


def test_no_load_is_unlimited(catalog):
    report = report_on(catalog, T, cycles_per_min=10, required=Required(life_km=1e6))
    assert report.passes
    assert (report.life_km, report.life_h, report.static_safety) == (None, None, None)
    assert ("no-load", "loads") in found(report, "info")


@pytest.mark.parametrize(
    ("codes", "load"),
    [
        ([U], "axial_n"),
        ([U], "mx_nm"),
        ([U], "my_nm"),
        ([K], "mx_nm"),
        ([K, U], "mx_nm"),
        ([U, U], "axial_n"),
        ([T], "lateral_n"),
        (["TGV-02000/1/RP43G-3"], "axial_n"),
        (["TGV-02000/1/RA43G-3"], "mx_nm"),
        (["LURV28-2000/1/V28-3-Z"], "axial_n"),
        (["VF43-4A-Z"], "mx_nm"),
        (["VF43-4A-Z"], "my_nm"),
        (["NUE43"], "axial_n"),
        (["CSW43-190-2Z-U"], "axial_n"),
        (["CSW43-190-2Z-K"], "mx_nm"),
    ],
)
def test_a_load_that_nothing_carries_is_refused_and_no_life_is_given(catalog, codes, load):
    report = report_on(catalog, *codes, radial_n=100, **{load: 1})
    assert found(report) == {("load-not-supported", f"loads.{load}")}
    assert (report.life_km, report.static_safety) == (None, None)


@pytest.mark.parametrize("codes", [(T, U), (U, T)])
def test_in_a_pair_the_guiding_rail_takes_the_axial_load(catalog, codes):
    report = report_on(catalog, *codes, radial_n=678, axial_n=157)
    assert report.life_km == pytest.approx(12_500)


@pytest.mark.parametrize(
    ("model", "factor"),
    [("NSW43-3", 2), ("NSW43-4A", 1), ("NSW43-5", 1.5), ("NSW43-6B", 1), ("NTE28L-5-B", 4)],
)
def test_a_load_on_the_weak_side_counts_more(catalog, model, factor):
    report = report_on(catalog, model, radial_n=500, radial_side="either")
    assert report.endurance.peak_load_n == pytest.approx(500 * factor)
    assert (("weak-side-estimated", "loads.radial_n") in found(report, "warning")) == (factor > 1)


@pytest.mark.parametrize(
    ("code", "inputs", "rule", "field"),
    [
        (K, {"radial_side": "either"}, "load-reversed", "loads.radial_n"),
        (K, {"vertical": True}, "rail-not-vertical", "vertical"),
        (T, {"speed_m_s": 7.1}, "speed-too-high", "speed_m_s"),
        (T, {"acceleration_m_s2": 15.1}, "acceleration-too-high", "acceleration_m_s2"),
        (T, {"temperature_c": 121}, "temperature-too-high", "temperature_c"),
        (T, {"temperature_c": -21}, "temperature-too-low", "temperature_c"),
        (T, {"environment": "corrosive"}, "environment-not-suited", "environment"),
        (T, {"stroke_mm": 1851}, "rail-too-short", "stroke_mm"),
        (T, {"speed_m_s": 0.5, "cycles_per_min": 16}, "cycle-too-fast", "cycles_per_min"),
        (T, {"radial_n": 2751}, "static-safety-too-low", "required.static_safety"),
        (T, {"required": Required(life_km=12_600)}, "life-too-short", "required.life_km"),
        (
            T,
            {"required": Required(life_km=3200, reliability_percent=99)},
            "life-too-short",
            "required.life_km",
        ),
        (
            T,
            {"required": Required(life_h=10_500), "cycles_per_min": 10},
            "life-too-short",
            "required.life_h",
        ),
        (
            REFERENCE,
            {"slider_spacing_mm": 127, "radial_n": 9},
            "sliders-overlap",
            "slider_spacing_mm",
        ),
    ],
)
def test_a_broken_limit_fails_and_the_life_is_still_given(catalog, code, inputs, rule, field):
    report = report_on(catalog, code, **{"radial_n": 1228, **inputs})
    assert found(report) == {(rule, field)}
    assert report.verdict == "fail"
    assert report.life_km > 0


@pytest.mark.parametrize(
    ("life_km", "life_h", "field"), [(13_000, 20_000, "life_h"), (30_000, 20_000, "life_km")]
)
def test_of_two_lives_that_are_missed_the_longer_is_named(catalog, life_km, life_h, field):
    """Ten cycles of 2 m a minute run 24,000 km in 20,000 h."""
    required = Required(life_km=life_km, life_h=life_h)
    report = report_on(
        catalog, T, radial_n=1228, stroke_mm=1000, cycles_per_min=10, required=required
    )
    assert found(report) == {("life-too-short", f"required.{field}")}


def test_a_duty_exactly_at_the_limits_passes(catalog):
    limits = {"speed_m_s": 7, "acceleration_m_s2": 15, "temperature_c": 120, "stroke_mm": 1850}
    assert report_on(catalog, T, radial_n=2750, **limits).passes


def test_a_load_profile_is_not_used_and_the_report_says_so(catalog):
    report = report_on(catalog, T, radial_n=1228, profile=Profile("sinusoidal"))
    assert report.life_km == pytest.approx(12_500)
    assert ("profile-not-used", "profile") in found(report, "warning")


def test_a_corrected_rating_is_used_and_named(catalog):
    report = report_on(catalog, "NSD43-5A-2Z", radial_n=654)
    assert report.static_safety == pytest.approx(10)
    assert ("figure-corrected", "code") in found(report, "info")


@pytest.mark.parametrize(
    ("codes", "rule"),
    [
        (["TLC-43-02000"], "slider-needed"),
        (["AT28"], "slider-needed"),
        ([T, REFERENCE], "rails-differ"),
    ],
)
def test_codes_that_cannot_be_rated(catalog, codes, rule):
    report = report_on(catalog, *codes, radial_n=100)
    assert found(report) == {(rule, "code")}
    assert report.life_km is None
