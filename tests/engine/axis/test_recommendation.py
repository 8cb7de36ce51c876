import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalog.capacity import role_of
from catalog.codes.reading import check_code
from catalog.factors import choose_factors
from catalog.variants import is_edge_mounted
from tests.engine.axis.machines import ask, axes, examples, one_of, rules, table
from tests.engine.axis.test_select import case_of

applications = st.fixed_dictionaries(
    {
        "frame": one_of("machined", "machined", "profile", "welded"),
        "dirt": one_of("clean", "dusty"),
        "job": one_of("handling", "handling", "precision", "manual"),
    }
)
WALL = table(gravity=[0, -1, 0], rail_mounting="flat")


def strictest_factors(catalog, product, question, count):
    duty = case_of(question).duty
    lines = [line for line in catalog.lines.values() if line.kind == product.line.kind]
    each = [choose_factors(line, line.sliders[0], duty, count).values for line in lines]
    return {"service": max(f.service for f in each), "contact": min(f.contact for f in each)}


def ways_in(answer):
    return [n["message"] for n in answer["notices"] if n["rule"] == "would-be-recommended"]


def least_life_km(answer):
    return answer["life_with_preload_km"] or answer["life_km"] or float("inf")


@settings(examples, max_examples=120)
@given(axis=axes, application=applications, life_km=one_of(None, 300, 20_000))
def test_a_recommendation_passes_and_keeps_all_six_rules(catalog, axis, application, life_km):
    question = {"axis": axis} | ({"required": {"life_km": life_km}} if life_km else {})
    answer = ask("select", **question, application=application, limit=1, order="recommended")
    if not (advice := answer["recommendation"]):
        assert "no-recommendation" in rules(answer, "warning")
        return
    assert answer["results"][0]["kit"] == advice["kit"]
    assert 2 <= len(advice["reasons"]) <= 3
    frame, dirt, job = (application[name] for name in ("frame", "dirt", "job"))
    sideways_mm = {"machined": 0, "profile": 0.5, "welded": 1.5}[frame]
    sideways_mm *= axis["rails"] == 2 and job != "precision"
    body = question | advice["check"] | {"misalignment": {"sideways_mm": sideways_mm / 0.8}}
    checked = ask("check", **body)
    assert (checked["verdict"], checked["kit"]["lines"]) == ("pass", advice["kit"]["lines"])
    assert least_life_km(checked) == pytest.approx(least_life_km(advice))

    said, products = (
        rules(checked, "warning"),
        [check_code(catalog, c).configuration for c in advice["codes"]],
    )
    first = products[0]
    on_request = any(rule.endswith("-on-request") for rule in said)
    assert on_request == ("recommended-on-request" in rules(advice, "warning"))
    assert "axis-not-guided" not in said
    assert any(role_of(product) != "floating" for product in products)

    count = axis["sliders_per_rail"]
    strict = strictest_factors(catalog, first, question, count)
    if first.line.kind == "roller":  # Its sliders count only where their travels overlap.
        del strict["contact"]
    margin = {"life_km": 1.5 * (life_km or 10_000)}
    cautious = ask("check", **body | {"factors": strict, "required": margin})
    assert "life-too-short" not in rules(cautious)
    assert not any("would not pass" in n["message"] for n in cautious["notices"])

    if getattr(first.slider, "shape", "") == "miniature":
        assert (sum(mass["kg"] for mass in axis["masses"]) <= 20, dirt) == (True, "clean")
    assert first.line.kind == {"precision": "ball", "manual": "roller"}.get(job, first.line.kind)
    if sideways_mm:
        assert any(rail["float_inward_mm"] for rail in advice["kit"]["rails"])
    if dirt == "dusty" and first.line.kind == "ball":
        assert (first.option_code("seal"), bool(first.option_code("cover"))) == ("KK", True)
    if job == "manual":
        assert advice["check"]["preload"] == "K1"


def test_the_application_shapes_only_the_recommendation_and_its_order(catalog):
    plain = ask("select", axis=table())
    welded = ask("select", axis=table(), application={"frame": "welded", "dirt": "dusty"})
    assert (welded["results"], welded["count"]) == (plain["results"], plain["count"])
    assert welded["recommendation"]["codes"] != plain["recommendation"]["codes"]
    assert not is_edge_mounted(
        check_code(catalog, plain["recommendation"]["codes"][0]).configuration
    )
    for order in ("recommended", "life"):
        ordered = ask("select", axis=table(), order=order, limit=500)
        assert len(ordered["results"]) == plain["count"]
    lives_km = [least_life_km(result) for result in ordered["results"]]
    assert lives_km == sorted(lives_km, reverse=True)


def test_a_selection_without_a_life_says_so():
    assert "life-not-required" in rules(ask("select", axis=table()), "warning")
    assert not ask("select", axis=table(), required={"life_km": 9})["notices"]


def test_a_lone_floating_rail_is_never_recommended():
    axis = table(rails=1, sliders_per_rail=1, masses=[{"kg": 30}])
    answer = ask("select", axis=axis, lines=["compact-rail"], required={"life_km": 4000})
    assert answer["recommendation"]["system"] == "T"


def test_a_wall_axis_is_offered_its_lower_rail_turned():
    answer = ask("select", axis=WALL, application={"frame": "welded"})
    assert answer["recommendation"] is None
    assert "lower rail turned" in ways_in(answer)[0]
    turned = WALL | {"rail_mounting": ["flat", "side"]}
    assert ask("select", axis=turned, application={"frame": "welded"})["recommendation"]


def test_a_rigid_pair_says_how_parallel_and_precision_asks_for_a_machined_seat():
    advice = ask("select", axis=table(), application={"frame": "welded", "job": "precision"})[
        "recommendation"
    ]
    assert "machined-seat-needed" in rules(advice, "warning")
    assert "frame-parallelism" in rules(advice, "info")


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        (
            {"axis": table(motion={"stroke_mm": 9000}), "application": {"job": "precision"}},
            "recommended-on-request",
        ),
        (
            {
                "axis": table(
                    masses=[{"kg": 30}],
                    motion={"stroke_mm": 300, "speed_m_s": 0.2},
                    slider_spacing_mm=100,
                ),
                "max_height_mm": 14,
            },
            "recommended-miniature",
        ),
    ],
)
def test_a_rule_gives_way_only_if_nothing_else_is_left_and_says_so(changes, rule):
    assert rule in rules(ask("select", **changes)["recommendation"], "warning")


def test_the_acceleration_follows_from_the_cycle_unless_it_is_given():
    # One second a stroke: 0.8 s at full speed leaves 0.2 s to gain 0.5 m/s.
    motion = {"stroke_mm": 400, "speed_m_s": 0.5, "cycles_per_min": 30}
    axis = table() | {"motion": motion}
    same = table(motion=motion | {"acceleration_m_s2": 2.5})
    assert ask("select", axis=axis)["results"] == ask("select", axis=same)["results"] != []
    assert "cycle-too-fast" in rules(
        ask("select", axis=table(motion=motion | {"acceleration_m_s2": 2}))
    )


@pytest.mark.parametrize(
    ("question", "forces", "is_miniature"),
    [
        ({}, [], True),
        ({"environment": "outdoor"}, [], False),
        ({"conditions": "harsh"}, [], False),
        ({}, [{"n": [0, 0, -200]}], False),
    ],
)
def test_a_miniature_gets_no_weather_shocks_or_great_forces(
    catalog, question, forces, is_miniature
):
    axis = table(masses=[{"kg": 5}], forces=forces, rail_spacing_mm=400, motion={"stroke_mm": 300})
    code = ask("select", axis=axis, **question)["recommendation"]["codes"][0]
    slider = check_code(catalog, code).configuration.slider
    assert (getattr(slider, "shape", "") == "miniature") == is_miniature


def test_an_offset_of_zero_is_a_figure_too():
    question = {"axis": table(), "application": {"frame": "welded"}}
    assert "misalignment-assumed" in rules(ask("select", **question), "info")
    given = ask("select", **question, misalignment={"sideways_mm": 0})
    assert "misalignment-assumed" not in rules(given, "info")
