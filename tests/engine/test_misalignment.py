import math

import pytest

from calculations.duty import Misalignment
from tests.engine.cases import facts_of, found, report_on

T, U, K = "TLC-02000/1/NSW43-3-2Z", "ULC-02000/1/NSW43-3-2Z", "KLC-02000/1/NSA43-3-2Z"
TOO_HIGH = ("height-offset-too-large", "misalignment.height_mm")
TOO_WIDE = ("sideways-offset-too-large", "misalignment.sideways_mm")


def misaligned(catalog, codes, **offsets):
    declared = Misalignment(rail_spacing_mm=500, **offsets)
    return report_on(catalog, *codes, radial_n=1228, misalignment=declared)


@pytest.mark.parametrize(
    ("code", "float_mm", "angle_deg"),
    [
        # Tab. 17
        ("TMGV-02960/1/RPG18-3", 0.8, 0.015),
        ("TGV-03600/1/RP28G-3", 0.8, 0.012),
        ("TGV-03600/1/RP43G-3", 2, 0.031),
        ("TMGV-02000/1/RUG18-3", 1.4, 0.040),
        ("TGV-03600/1/RU28G-3", 2.4, 0.038),
        ("TGV-03600/1/RU43G-3", 3.5, 0.055),
        # Tab. 55
        ("ULC-02000/1/NSW18-3", 1.4, 0.040),
        ("ULC-03200/1/NSW28-3", 1.9, 0.034),
        ("ULC-03600/1/NSW35-3", 4, 0.063),
        ("ULC-03600/1/NSW43-3", 3.9, 0.062),
        ("ULC-03600/1/NSW63-3", 3.9, 0.062),
    ],
)
def test_angle_tables(catalog, code, float_mm, angle_deg):
    facts = facts_of(report_on(catalog, code, radial_n=100))
    assert facts["Sideways float"] == f"{float_mm} mm"
    assert float(facts["As an angle between the rails"].rstrip("°")) == pytest.approx(
        angle_deg, abs=0.001
    )


def test_height_offset_of_the_catalogues_example(catalog):
    assert facts_of(misaligned(catalog, [T, U]))["Height offset, rails 500 mm apart"] == "1.5 mm"


@pytest.mark.parametrize("codes", [(T, U), (T, T), (T, K), (K, T)])
def test_a_guiding_rail_limits_the_height_offset_and_loses_30_per_cent(catalog, codes):
    report = misaligned(catalog, codes, height_mm=1.5)
    assert report.passes
    assert report.life_km == pytest.approx(12_500 * 0.7**3)
    assert report.static_safety == pytest.approx(0.7 * 5500 / 1228)
    assert ("ratings-reduced", "misalignment.height_mm") in found(report, "warning")
    assert found(misaligned(catalog, codes, height_mm=1.6)) == {TOO_HIGH}


def test_a_rotating_pair_takes_two_degrees_at_full_ratings(catalog):
    most_mm = 500 * math.tan(math.radians(2))
    report = misaligned(catalog, [K, U], height_mm=most_mm - 0.01)
    assert report.passes
    assert report.life_km == pytest.approx(12_500)
    assert found(misaligned(catalog, [K, U], height_mm=most_mm + 0.01)) == {TOO_HIGH}


@pytest.mark.parametrize(
    ("codes", "height_mm", "most_mm"), [((T, U), 0, 3.9), ((T, T), 0, 0.05), ((K, U), 5, 2.5)]
)
def test_sideways_limit(catalog, codes, height_mm, most_mm):
    assert misaligned(catalog, codes, height_mm=height_mm, sideways_mm=most_mm).passes
    beyond = misaligned(catalog, codes, height_mm=height_mm, sideways_mm=most_mm + 0.01)
    assert found(beyond) == {TOO_WIDE}
