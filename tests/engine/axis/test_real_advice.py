"""Overtravel, the life assumed, preload by job, and the warnings that a machine calls for."""

import pytest

from tests.engine.axis.machines import T_AND_U, ask, rules, table
from tests.engine.axis.real_machines import GANTRY, INDEXER, MILL, mass

pytestmark = pytest.mark.usefixtures("catalog")


def best(axis, **question):
    return ask("select", axis=axis, **question)["recommendation"]


def spare_mm(pick, axis, catalog):
    """At each end of a ball rail."""
    block = catalog.sliders[pick["kit"]["rails"][0]["models"][0]]
    swept_mm = axis["motion"]["stroke_mm"] + axis["slider_spacing_mm"] + block.length_mm
    return (sum(pick["kit"]["lines"][0]["pieces_mm"]) - swept_mm) / 2


@pytest.mark.parametrize(("stroke_mm", "room_mm"), [(300, 10), (1500, 30), (3000, 50)])
def test_the_recommendation_allows_two_per_cent_of_overtravel(catalog, stroke_mm, room_mm):
    axis = table(motion={"stroke_mm": stroke_mm})
    answer = ask("select", axis=axis, lines=["sefra-br"])
    assert spare_mm(answer["recommendation"], axis, catalog) == pytest.approx(room_mm, abs=0.5)
    assert spare_mm(answer["results"][0], axis, catalog) < 0.5
    assert "no-overtravel" in rules(answer["results"][0], "warning")


def test_an_overtravel_that_is_given_binds_every_result_and_the_check(catalog):
    axis = table(overtravel_mm=80)
    first = ask("select", axis=axis, lines=["sefra-br"])["results"][0]
    assert spare_mm(first, axis, catalog) == pytest.approx(80, abs=0.5)
    assert rules(ask("check", codes=T_AND_U, axis=axis)) == {"rail-too-short"}


def test_extra_seals_get_ten_millimetres_at_each_end(catalog):
    axis, application = table(motion={"stroke_mm": 1500}), {"job": "precision", "dirt": "dusty"}
    pick = best(axis, application=application)
    assert " Z1 KK" in pick["codes"][0]
    assert spare_mm(pick, axis, catalog) == pytest.approx(30 + 10, abs=0.5)
    assert "seal-length-assumed" in rules(pick, "info")


def test_a_known_rate_asks_for_five_years():
    # 15 cycles of 4 m a minute are 3.6 km an hour, and 36,000 km in 10,000 h.
    axis = table(motion={"cycles_per_min": 15}, masses=[mass(150, 0, 0, 150)])
    pick = best(axis)
    assert (pick["life_with_preload_km"] or pick["life_km"]) >= 1.5 * 36_000
    assumed = ask("select", axis=INDEXER)["assumed"]
    assert "5 years, and at least 10,000 km" in assumed[0]["message"]


@pytest.mark.parametrize(
    ("axis", "question", "options"),
    [
        (table(), {"lines": ["sefra-br"]}, "H Z0"),
        (table(), {"lines": ["sefra-br"], "application": {"job": "precision"}}, "P Z1"),
        (table(gravity=[-1, 0, 0]), {"lines": ["sefra-br"]}, "H Z1"),
        (table(rails=1, masses=[mass(20, 0, 0, 50)]), {"lines": ["sefra-br"]}, "H Z1"),
        (MILL, {"machine_tool": True}, "P Z2"),
    ],
)
def test_the_preload_follows_the_job(axis, question, options):
    assert options in best(axis, **question)["codes"][0]


def test_a_line_without_that_preload_as_standard_is_not_recommended():
    assert best(table(), lines=["nitek-nsr"], application={"job": "precision"}) is None


def test_a_load_overhead_gets_twice_the_static_safety_and_a_catch():
    axis = table(masses=[mass(400, 0, 0, 0)], gravity=[0, 0, 1])
    pick = best(axis, required={"life_km": 1, "static_safety": 4})
    assert pick["static_safety"] >= 8
    assert "falling-load" in rules(pick, "warning")


def test_a_wide_carriage_needs_driving_on_both_sides():
    wide = GANTRY | {"rail_spacing_mm": 2100, "drive_at_mm": [0, 0]}
    assert "wide-carriage" in rules(best(wide), "warning")
    assert "wide-carriage" not in rules(best(wide | {"driven": "both"}), "warning")
    assert "wide-carriage" not in rules(best(wide | {"rail_spacing_mm": 2000}), "warning")


@pytest.mark.parametrize(
    ("stroke_mm", "spacing_mm", "is_miniature"),
    [(1000, 400, True), (1001, 400, False), (1000, 401, False)],
)
def test_a_miniature_is_for_a_small_machine(catalog, stroke_mm, spacing_mm, is_miniature):
    axis = table(
        masses=[{"kg": 3}],
        rail_spacing_mm=spacing_mm,
        slider_spacing_mm=100,
        motion={"stroke_mm": stroke_mm},
    )
    slider = catalog.sliders[best(axis, lines=["nitek"])["kit"]["rails"][0]["models"][0]]
    assert (slider.shape == "miniature") == is_miniature


def test_two_long_guiding_roller_rails_are_never_recommended():
    axis = table(rail_mounting="flat")
    answer = ask("select", axis=axis, lines=["compact-rail"], order="recommended", limit=1)
    assert answer["recommendation"] is None or answer["recommendation"]["system"] != "T+T"
    assert "T+T" in {
        r["system"] for r in ask("select", axis=axis, lines=["compact-rail"])["results"]
    }
