"""Implied and unpublished limits, doubted ratings, and figures that rounding must not flatter."""

import pytest

from calculations.duty import Misalignment, Required
from calculations.text import ENGLISH, AtLeast, AtMost, Voice
from calculations.units import IMPERIAL
from tests.engine.cases import facts_of, found, report_on

ROLLER, SEFRA, NITEK = (
    "TLC-02640/2/NSW43-3-2Z",
    "BR 25 HA 2 L2000 P Z1",
    "NFL-25 CA 2 R 2000 I P Z1",
)


def said(report, rule):
    return next(str(notice.message) for notice in report.notices if notice.rule == rule)


@pytest.mark.parametrize(("cycles", "passes"), [(300, False), (184, False), (183, True)])
def test_the_cycle_rate_implies_an_acceleration(catalog, cycles, passes):
    # 4 · 0.1 m / (30 s / 183)² = 14.9 m/s², and size 43 allows 15.
    report = report_on(catalog, ROLLER, radial_n=500, stroke_mm=100, cycles_per_min=cycles)
    assert report.passes == passes
    assert cycles != 300 or "at least 40 m/s², above the 15 m/s²" in str(report.headline)


def test_a_lower_acceleration_that_was_given_does_not_hide_it(catalog):
    report = report_on(
        catalog, ROLLER, radial_n=500, stroke_mm=100, cycles_per_min=300, acceleration_m_s2=2
    )
    assert found(report) == {("acceleration-too-high", "acceleration_m_s2")}


@pytest.mark.parametrize("code", [SEFRA, NITEK])
@pytest.mark.parametrize(
    ("field", "within", "past"),
    [("speed_m_s", 3, 3.1), ("acceleration_m_s2", 50, 51), ("temperature_c", -10, -11)],
)
def test_an_unpublished_limit_warns_past_the_cautious_one(catalog, code, field, within, past):
    inside, outside = (report_on(catalog, code, radial_n=500, **{field: v}) for v in (within, past))
    assert (found(inside, "warning"), outside.passes) == (set(), True)
    assert found(outside, "warning") == {("limit-not-published", field)}


def test_another_lines_limit_stands_in_for_an_unpublished_one(catalog):
    assert "past the 80 °C" in said(
        report_on(catalog, SEFRA, radial_n=1, temperature_c=81), "limit-not-published"
    )
    assert catalog.lines["pushpull-compact"].cautious_limits == {
        "max_speed_m_s": 3,
        "max_acceleration_m_s2": 10,
        "min_temperature_c": -20,
        "max_temperature_c": 70,
    }


def test_a_doubted_rating_stays_as_printed_and_gives_the_siblings_life(catalog):
    report = report_on(
        catalog, "NMRN 09 N 1 L1100 N Z0 I", radial_n=200, required=Required(life_km=20_000)
    )
    assert report.passes
    assert report.life_km == pytest.approx(50 * (2720 / 1.5 / 200) ** 3)
    # 50 · (1715 / 1.5 / 200)³ and 2523 / 200, on NGM9SA's ratings.
    assert said(report, "rating-doubtful").endswith(
        "the life is 9,340 km and the static safety 12.6. That would not pass."
    )


@pytest.mark.parametrize(("loads", "warns"), [({"radial_n": 500}, False), ({"my_nm": 50}, True)])
def test_a_doubted_moment_warns_only_where_it_is_used(catalog, loads, warns):
    report = report_on(catalog, "KLC-02640/1/NSA63-5-2ZR", **loads)
    assert (("rating-doubtful", "code") in found(report, "warning")) == warns


def test_every_correction_that_asks_to_confirm_a_rating_gives_its_lower_figures(catalog):
    for line in catalog.lines.values():
        for correction in line.corrections:
            reason, subject = str(correction.reason), str(correction.subject)
            if "confirm" in reason and "ating" in subject and correction.models:
                assert correction.safer, (line.id, subject)


def test_an_allowance_of_85_micrometres_is_not_rounded_up(catalog):
    code = "NFL-25 CA 2 R 2000 II P Z1"
    assert facts_of(report_on(catalog, code, radial_n=1))["Height offset"] == "0.085 mm"
    report = report_on(catalog, code, radial_n=1, misalignment=Misalignment(0, 0.09, 500))
    assert "0.09 mm; this guide absorbs at most 0.085 mm" in str(report.headline)


@pytest.mark.parametrize(
    ("voice", "value", "unit", "shown"),
    [
        (ENGLISH, AtMost(0.29), "deg", "0.29°"),
        (ENGLISH, AtMost(0.08469), "deg", "0.0846°"),
        (ENGLISH, AtLeast(12_301), "km", "12,400 km"),
        (ENGLISH, AtLeast(12_300), "km", "12,300 km"),
        (Voice(units=IMPERIAL), AtMost(3.9), "mm", "0.153 in"),
        (Voice(units=IMPERIAL), AtLeast(100), "mm", "3.938 in"),
    ],
)
def test_rounding_keeps_to_the_safe_side(voice, value, unit, shown):
    assert " ".join(voice.amount(value, unit).split()) == shown


def test_a_near_miss_does_not_look_like_its_requirement(catalog):
    life_km = report_on(catalog, ROLLER, radial_n=1058.3).life_km
    report = report_on(catalog, ROLLER, radial_n=1058.3, required=Required(life_km=10_000))
    assert 9995 < life_km < 10_000
    assert "9,990 km, and 10,000 km is required" in " ".join(str(report.headline).split())


@pytest.mark.parametrize("radial_n", [0, 1000])
def test_hours_and_cycles_follow_the_life_that_is_judged(client, radial_n):
    code = "BR 25 HA 2 L2000 P Z3"
    duty = {"stroke_mm": 500, "cycles_per_min": 10}
    body = {"code": code, "loads": {"radial_n": radial_n}, **duty}
    answer = client.post("/api/v1/life/", body, content_type="application/json").json()
    life_km = answer["life_with_preload_km"]
    # A cycle is 1 m, so an hour is 0.6 km.
    assert answer["life_with_preload_h"] == pytest.approx(life_km / 0.6)
    assert answer["life_h"] == (answer["life_km"] and pytest.approx(answer["life_km"] / 0.6))
    assert {s["symbol"]: s["result"] for s in answer["steps"]}["L_h"] == pytest.approx(
        life_km / 0.6
    )
    page = client.get("/report/", {"code": code, "radial_n": radial_n, **duty}).text
    # Unloaded, Z3 lasts 50 / 0.07³ = 146,000 km, which a page shows as more than 100,000.
    shown_km, floor = min(life_km, 100_000), "more than " * (life_km > 100_000)
    hours = AtMost(shown_km / 0.6) if floor else shown_km / 0.6
    assert f"<dd>{floor}{ENGLISH.amount(hours, 'h')}</dd>" in page
    assert f"data-life>{floor}{ENGLISH.amount(shown_km, 'km')}" in page
    assert "unlimited" not in page + str(answer)
