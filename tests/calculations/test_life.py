"""The life formulas, against figures worked out separately."""

import pytest

from calculations.duty import Duty, Loads, Required
from calculations.endurance import endure
from calculations.life import (
    Capacity,
    Factors,
    equivalent_load_n,
    estimated_stroke_factor,
    life_cycles,
    life_h,
    load_with_preload_n,
    rating_life_km,
    rating_on_basis,
)
from calculations.mean_load import CONSTANT, Profile, cubic_mean

BLOCK = Capacity(10_000, 20_000, (20_000, 20_000, 200, 100, 100), 50, preload_n=500)


@pytest.mark.parametrize("sign", [1, -1])
def test_each_load_counts_as_its_share_of_its_own_rating(sign):
    loads = [sign * load for load in (100, 50, 1, 2, 3)]
    assert equivalent_load_n(loads, (1000, 500, 10, 20, 30), 1000, 0.1) == pytest.approx(600)


def test_a_load_equal_to_the_rating_gives_the_basis_and_half_gives_eight_times():
    assert rating_life_km(100, 4000, 4000, 1) == 100
    assert rating_life_km(50, 4000, 2000, 1) == 400


def test_a_cycle_is_two_strokes():
    assert life_cycles(1200, 500) == 1_200_000
    assert life_h(1200, 500, 20) == 1000


@pytest.mark.parametrize(("stroke_mm", "factor"), [(8, 0.2), (125, 0.5), (1000, 1), (9000, 1)])
def test_stroke_factor(stroke_mm, factor):
    assert estimated_stroke_factor(stroke_mm) == pytest.approx(factor)


def test_a_rating_for_100_km_is_1_26_times_larger_for_50_km():
    assert rating_on_basis(1000, 100, 50) == pytest.approx(1260, abs=0.1)


@pytest.mark.parametrize(("load_n", "felt_n"), [(0, 100), (123.2, 172.8), (280, 280), (900, 900)])
def test_preload_counts_until_it_lifts_off(load_n, felt_n):
    assert load_with_preload_n(load_n, 100) == pytest.approx(felt_n)


def test_a_load_against_a_zero_or_unpublished_rating_is_unsupported():
    capacity = Capacity(1, 1, (1, 0.0, None, 0.0, 1), 100)
    assert capacity.unsupported(Loads(1, -1, 1, 0, 1)) == [1, 2]


def test_cubic_mean_of_sefras_example():
    assert cubic_mean([90.97, 86.56, 82.15], [1000, 2000, 1000]) == pytest.approx(86.7, abs=0.05)


@pytest.mark.parametrize(
    ("profile", "mean_n"),
    [
        (CONSTANT, 3000),
        (Profile("linear", (0.25, 1)), 2250),
        (Profile("sinusoidal"), 1950),
        (Profile("half-sinusoidal"), 2250),
        (Profile.stepped([(1, 100), (0, 700)]), 1500),
        (Profile.stepped([(0.5, 100)]), 1500),
    ],
)
def test_life_uses_the_mean_load_and_static_safety_the_peak(profile, mean_n):
    result = endure(BLOCK, Factors(2), [3000 * level for level in profile.levels], profile)
    assert result.mean_load_n == pytest.approx(mean_n)
    assert result.life_km == pytest.approx(50 * (5000 / mean_n) ** 3)
    assert result.static_safety == pytest.approx(20 / 3)


def test_the_lower_of_the_two_lives_governs():
    result = endure(BLOCK, Factors(1), [616], CONSTANT)
    assert result.life_km == pytest.approx(50 * (10_000 / 616) ** 3)
    assert result.least_life_km == pytest.approx(50 * (10_000 / 864) ** 3)


@pytest.mark.parametrize("load_n", [0, 1e-200])
def test_no_load_is_unlimited(load_n):
    result = endure(BLOCK, Factors(1), [load_n], CONSTANT)
    assert (result.life_km, result.static_safety) == (None, None)


@pytest.mark.parametrize(
    ("required", "km"),
    [
        (Required(), None),
        (Required(life_km=500), 500),
        (Required(life_km=500, life_h=1000), 1200),
        (Required(life_h=1000, life_years=2), 4800),
        (Required(life_km=640, reliability_percent=95), 1000),
        (Required(life_km=500, reliability_percent=99), 2000),
    ],
)
def test_the_strictest_requirement_governs(required, km):
    assert Duty(1000, cycles_per_min=10, required=required).required_km == pytest.approx(km)
