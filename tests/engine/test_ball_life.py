"""The ball method with known loads. Ratings are those of the makers' block tables."""

import pytest

from calculations.duty import OwnFactors, Required
from calculations.mean_load import Profile
from tests.engine.cases import facts_of, found, report_on

KGF = 9.80665
SEFRA = "BR 20 HA 1 L4000 H Z0"  # C 1450 kgf, C0 2560 kgf, moments 22, 18 and 18 kgf·m
NITEK = "NFL-30 HC 2 R 4000 II C Z0"  # C 4719 kgf, C0 6910 kgf, preload 2 % of C


def test_sefras_example(catalog):
    """The catalogue's three equivalent loads; it prints a life from the rounded 86.7 kgf."""
    steps = [(1, 1000), (86.56 / 90.97, 2000), (82.15 / 90.97, 1000)]
    report = report_on(
        catalog,
        "BR20HA 2 L=4000 H Z0",
        radial_n=48.06 * KGF,
        lateral_n=-42.91 * KGF,
        profile=Profile.stepped(steps),
        stroke_mm=4000,
        factors=OwnFactors(service=1.5, contact=1),
    )
    assert report.endurance.mean_load_n / KGF == pytest.approx(86.7, abs=0.05)
    assert report.life_km == pytest.approx(69_351.5, rel=5e-4)
    assert report.static_safety == pytest.approx(28.14, abs=0.005)
    assert found(report) == {("rail-too-short", "stroke_mm")}


def test_niteks_example_on_the_table_ratings(catalog):
    assert report_on(catalog, NITEK, radial_n=2537).life_km == pytest.approx(89_888, rel=1e-3)
    peak = report_on(catalog, NITEK, radial_n=5673.11, lateral_n=383.33)
    assert peak.static_safety == pytest.approx(11.19, abs=0.005)


def test_moments_count_as_their_share_of_the_static_rating(catalog):
    moments = {"mx_nm": 2.2 * KGF, "my_nm": -0.9 * KGF, "mz_nm": 0.9 * KGF}
    report = report_on(catalog, SEFRA, radial_n=100, lateral_n=-50, **moments)
    assert report.endurance.peak_load_n == pytest.approx(150 + 0.2 * 2560 * KGF)


@pytest.mark.parametrize(
    ("code", "conditions", "speed", "service", "safety"),
    [
        (SEFRA, "smooth", 0.25, 1.5, 1.5),
        (SEFRA, "smooth", 0.26, 2, 1.5),
        (SEFRA, "normal", 1, 2, 1.5),
        (SEFRA, "normal", 1.01, 3.5, 1.5),
        (SEFRA, "harsh", None, 3.5, 5),
        *[
            (code, *row)
            for code in (NITEK, "NSRH25A", "NMRN15N")
            for row in [
                ("smooth", 0.25, 1.2, 1.3),
                ("smooth", 0.26, 1.5, 1.3),
                ("normal", 1, 1.5, 1.3),
                ("normal", 1.01, 2, 1.3),
                ("normal", 2, 3.5, 1.3),
                ("harsh", None, 3.5, 3),
            ]
        ],
    ],
)
def test_factors_follow_conditions_and_speed(catalog, code, conditions, speed, service, safety):
    report = report_on(catalog, code, radial_n=100, conditions=conditions, speed_m_s=speed)
    factors = report.worst.factors
    assert (factors.values.service, factors.least_safety.value) == (service, safety)


@pytest.mark.parametrize(("conditions", "safety"), [("smooth", 1.5), ("normal", 1.5), ("harsh", 7)])
def test_machine_tools_need_more_static_safety(catalog, conditions, safety):
    report = report_on(catalog, NITEK, radial_n=100, conditions=conditions, machine_tool=True)
    assert report.worst.factors.least_safety.value == safety


def test_only_sefra_divides_the_static_rating_by_the_service_factor_when_harsh(catalog):
    case = {"radial_n": 100 * KGF, "conditions": "harsh"}
    assert report_on(catalog, SEFRA, **case).static_safety == pytest.approx(25.6 / 3.5)
    assert report_on(catalog, NITEK, **case).static_safety == pytest.approx(69.1)


def test_sefras_contact_factor_lowers_life_and_static_safety(catalog):
    report = report_on(catalog, "BR 20 HA 2 L4000 H Z0", radial_n=145 * KGF)
    assert report.life_km == pytest.approx(50 * (0.81 * 10 / 2) ** 3)
    assert report.static_safety == pytest.approx(0.81 * 2560 / 145)


def test_above_100_degrees_the_temperature_factor_is_the_users(catalog):
    assert report_on(catalog, SEFRA, radial_n=100, temperature_c=100).passes
    case = {"radial_n": 145 * KGF, "temperature_c": 101}
    report = report_on(catalog, SEFRA, **case)
    assert found(report) == {("temperature-factor-needed", "factors.temperature")}
    assert report.life_km is None
    report = report_on(catalog, SEFRA, factors=OwnFactors(temperature=0.8), **case)
    assert report.life_km == pytest.approx(3200)
    assert report.static_safety == pytest.approx(0.8 * 2560 / 145)


def test_nitek_stops_at_80_degrees(catalog):
    report = report_on(catalog, NITEK, radial_n=100, temperature_c=81)
    assert found(report) == {("temperature-too-high", "temperature_c")}


def test_a_requirement_is_judged_by_the_life_with_preload(catalog):
    # Z2 is 5 % of C. With fw = 2, the load is 1.232 times the preload, and is felt as 1.728 times.
    case = {"radial_n": 0.616 * 0.05 * 1450 * KGF, "required": Required(life_km=100_000)}
    report = report_on(catalog, "BR 20 HA 1 L4000 H Z2", **case)
    assert report.life_km == pytest.approx(50 * (20 / 1.232) ** 3)
    assert report.life_with_preload_km == pytest.approx(50 * (20 / 1.728) ** 3)
    assert found(report) == {("life-too-short", "required.life_km")}
    assert report_on(catalog, SEFRA, **case).passes


@pytest.mark.parametrize(
    ("code", "inputs", "warnings"),
    [
        (SEFRA, {"radial_n": 724 * KGF, "stroke_mm": 156}, set()),
        (SEFRA, {"radial_n": 726 * KGF}, {("load-above-half-rating", "loads")}),
        (SEFRA, {"stroke_mm": 155}, {("stroke-short", "stroke_mm")}),
        (SEFRA, {"factors": OwnFactors(stroke=0.5)}, {("factor-not-used", "factors.stroke")}),
        (
            "NSR H 20 A 1 L2000 N Z2 I",
            {},
            {("preload-on-request", "preload"), ("preload-not-counted", "preload")},
        ),
    ],
)
def test_validity_warnings(catalog, code, inputs, warnings):
    assert found(report_on(catalog, code, **{"radial_n": 100, **inputs}), "warning") == warnings


def test_ngm_ratings_are_newtons_though_printed_as_kgf(catalog):
    report = report_on(catalog, "NGM7SA", radial_n=93.5)
    assert report.life_km == pytest.approx(50 * (10 / 1.5) ** 3)
    assert ("figure-corrected", "code") in found(report, "info")


@pytest.mark.parametrize(
    ("model", "load", "rating"),
    [
        ("NGM7SA", "radial_n", 1340),
        ("NGM7SA", "mx_nm", 4.95),
        ("NGM7SA", "my_nm", 3.07),
        ("NMRN15N", "radial_n", 5700),
        ("NMRN15N", "mx_nm", 46.28),
        ("NFL30HC", "mx_nm", 87 * KGF),
        ("NFL30HC", "mz_nm", 91 * KGF),
    ],
)
def test_niteks_ratings_have_the_right_unit_and_axis(catalog, model, load, rating):
    assert report_on(catalog, model, **{load: rating / 4}).static_safety == pytest.approx(4)


@pytest.mark.parametrize(
    ("model", "load"),
    [("NMRN09N", "mx_nm"), ("NMRN09N", "my_nm"), ("NMRN09N", "mz_nm"), ("BR20HA", "axial_n")],
)
def test_a_load_without_a_rating_is_refused(catalog, model, load):
    report = report_on(catalog, model, radial_n=10, **{load: 0.1})
    assert found(report) == {("load-not-supported", f"loads.{load}")}
    assert report.life_km is None


def test_mass_counts_every_rail_of_the_code(catalog):
    report = report_on(catalog, "BR 20 HA 2 L2000 H Z0 II", radial_n=100)
    assert facts_of(report)["All rails and sliders"] == "12 kg"  # 2 · (2 m · 2.6 kg/m + 2 · 0.4 kg)
