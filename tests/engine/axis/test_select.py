"""`axis/select/` against `axis/check/`."""

import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.scaling import write_catalog
from catalog.capacity import slider_of
from catalog.configuration import Draft
from catalog.importing import read_catalog
from catalog.rules import resolve
from catalog.variations import partner_in
from configurator.api.axis.input import AxisQuestion, case_from
from configurator.engine.axis.check import check_axis
from configurator.engine.ordered import Rails
from configurator.engine.selection.ranking import Scope, select
from tests.engine.axis.machines import (
    T_AND_U,
    TABLE,
    ask,
    examples,
    one_of,
    questions,
    rules,
    table,
)

FIGURES = ("life_km", "life_with_preload_km", "static_safety", "mass_kg")
LONG_ENOUGH_MM = 9600
QUESTION = AxisQuestion()


def case_of(question):
    return case_from(QUESTION.run_validation(question))


@settings(examples, max_examples=40)
@given(questions(), one_of({}, {"preload": "K2"}), st.integers(0, 100))
def test_what_select_offers_passes_check_with_the_same_figures(catalog, question, preload, start):
    results = ask("select", **question, **preload, previous_generation=True, limit=500)["results"]
    masses_kg = [round(result["mass_kg"] or 1e9, 6) for result in results]
    assert masses_kg == sorted(masses_kg)
    for result in results[:1] + results[start % (len(results) or 1) :: 41]:
        stated = preload if catalog.lines[result["line"]].kind == "roller" else {}
        checked = ask("check", codes=result["codes"], **question, **stated)
        assert rules(checked) == set(), result
        assert [checked[name] for name in FIGURES] == pytest.approx(
            [result[name] for name in FIGURES]
        )
        assert rules(checked, "warning") - {"sliders-close"} == rules(result, "warning"), result
        assert checked["kit"]["lines"] == result["kit"]["lines"]


def guides(line, size, rails):
    """Each (rail, slider) or pair of them in a size, read from the line's tables."""
    for block in (block for block in line.ball_blocks if block.size == size):
        yield [(line.rails_for(block)[0], block)] * rails
    pairings = {system.tracks for system in line.systems if len(system.tracks) == rails}
    pairings |= {(track,) * rails for track in line.tracks if track.role == "guiding"}
    for tracks in pairings:
        for slider in line.roller_sliders:
            if slider.size == size and slider.series in tracks[0].series:
                guide = [_in_track(line, partner_in(line, slider, t), t) for t in tracks]
                if all(guide):
                    yield guide


def _in_track(line, slider, track):
    rails = line.rails_for(slider) if slider else ()
    return next(((rail, slider) for rail in rails if rail.profile == track.profile), None)


def identity(rails):
    return frozenset((slider_of(r).model, r.track and r.track.code) for r in rails)


def passing_by_check(line, size, case, preload):
    layout = case.axis.layout
    for guide in guides(line, size, layout.rails):
        treatments = line.options_for(guide[0][1].series, size).get("treatment", {})
        tried = [] if case.duty.environment == "indoor" else [{"treatment": t} for t in treatments]
        for options in [{}, *tried]:
            stated = options | ({"preload": preload} if preload and line.kind == "roller" else {})
            draft = Draft(
                "assembly", length_mm=LONG_ENOUGH_MM, count=layout.sliders_per_rail, options=stated
            )
            drafts = [replace(draft, rail=r.code, holes=r.holes, slider=s.model) for r, s in guide]
            rails = tuple(resolve(line, each).configuration for each in drafts)
            orders = [rails] if len(identity(filter(None, rails))) == 1 else [rails, rails[::-1]]
            if all(rails) and any(check_axis(Rails(o, ()), case).passes for o in orders):
                yield identity(rails)
                break


def assert_same_as_a_loop(catalog, question, preload, sizes_of):
    case = case_of(question)
    selection = select(catalog, case, Scope(previous_generation=True, preload=preload))
    offered = [selection.screening.table.rows[row].rails for row in selection.ranking]
    for line in catalog.lines.values():
        for size in sizes_of(line):
            found = {identity(r) for r in offered if (r[0].line, r[0].size) == (line, size)}
            assert found == set(passing_by_check(line, size, case, preload))


@settings(examples, max_examples=20)
@given(questions(), one_of("", "K2"), st.integers(0, 40))
def test_select_misses_nothing_that_a_loop_over_check_finds(catalog, question, preload, n):
    assert_same_as_a_loop(
        catalog, question, preload, lambda line: [line.sizes[n % len(line.sizes)]]
    )


def test_select_misses_nothing_in_the_whole_catalogue(catalog):
    question = {"axis": TABLE, "required": {"life_km": 20_000}}
    assert_same_as_a_loop(catalog, question, "", lambda line: line.sizes)


@pytest.mark.parametrize("rails", [1, 2])
@pytest.mark.parametrize("environment", ["indoor", "corrosive"])
def test_every_model_is_offered_or_rejected(catalog, rails, environment):
    case = case_of({"axis": table(rails=rails), "environment": environment})
    selection = select(catalog, case, Scope(previous_generation=True))
    rows = selection.ranking + [rejection.row for rejection in selection.rejections]
    assert len(set(rows)) == len(rows)
    models = {model for row in rows for model in selection.screening.table.rows[row].models}
    assert models == set(catalog.sliders)


def test_the_previous_generation_is_left_out_unless_asked_for():
    def lines(**scope):
        return {
            result["line"] for result in ask("select", axis=TABLE, limit=500, **scope)["results"]
        }

    assert "compact-rail-classic" not in lines()
    assert lines(lines=["compact-rail-classic"]) == {"compact-rail-classic"}


@pytest.mark.parametrize("y_mm", [80, -80])
def test_a_pair_is_turned_the_better_way_round_before_it_is_rejected(y_mm):
    axis = table(masses=[{"kg": 120, "at_mm": [50, y_mm, 150]}])
    orders = [T_AND_U, T_AND_U[::-1]]
    best_km = max(ask("check", codes=codes, axis=axis)["life_km"] for codes in orders)
    answer = ask("select", axis=axis, required={"life_km": 1e6}, lines=["compact-rail"])
    [miss] = [m for m in answer["rejected"] if (m["system"], m["models"]) == ("T+U", ["NSW43-3"])]
    assert (miss["rule"], miss["value"], miss["limit"]) == (
        "life-too-short",
        pytest.approx(best_km),
        1e6,
    )


def test_the_life_that_advice_offers_is_at_the_reliability_asked_for():
    def asked(life_km):
        required = {"life_km": life_km, "reliability_percent": 99}
        return ask("select", axis=TABLE, lines=["compact-rail"], required=required)

    advice = " ".join(item["message"] for item in asked(1e9)["advice"])
    offered_km = float(re.search(r"on offer is ([\d,]+) km", advice)[1].replace(",", ""))
    assert asked(offered_km * 0.99)["count"] > 0
    assert asked(offered_km * 1.01)["count"] == 0


def test_advice_counts_the_guides_that_a_change_would_let_pass():
    narrow = ask("select", axis=table(rail_spacing_mm=10))
    [advice] = [a for a in narrow["advice"] if a["message"] == "Space the rails 20 mm apart."]
    assert narrow["count"] == 0
    assert advice["count"] == ask("select", axis=table(rail_spacing_mm=20))["count"]


def test_a_doubled_catalogue_offers_twice_as_many(catalog, tmp_path):
    write_catalog(tmp_path / "doubled", 2)
    case, scope = case_of({"axis": TABLE}), Scope(previous_generation=True)
    doubled = select(read_catalog(tmp_path / "doubled"), case, scope)
    assert doubled.count == 2 * select(catalog, case, scope).count
