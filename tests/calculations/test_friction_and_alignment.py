import pytest

from calculations.alignment import height_offset_mm, sideways_angle_deg
from calculations.friction import RollerFriction, ball_friction_n


def test_friction_coefficients_of_rollons_example():
    friction = RollerFriction(0.005, 0.06, 0.15)
    assert friction.coefficients(100) == pytest.approx((0.005, 0.0019, 0.00076), rel=0.011)
    assert friction.force_n(981) == pytest.approx(7.54, abs=0.005)


def test_size_18_has_a_fixed_seal_coefficient():
    # ln(10000) / (0.98 · 10000) = 0.00093983
    assert RollerFriction(0.003, 0.98, seal=0.0015).force_n(98.1) == pytest.approx(0.53365, 1e-4)


def test_the_friction_formula_refuses_a_load_that_makes_it_negative():
    with pytest.raises(ValueError, match="one gram"):
        RollerFriction(0.005, 0.06, 0.15).coefficients(0.0005)


def test_ball_friction_adds_the_seals():
    assert ball_friction_n(0.005, 2000, 4) == 14


def test_alignment_angles():
    assert sideways_angle_deg(1.4, 2000) == pytest.approx(0.040, abs=0.0005)
    assert height_offset_mm(500, 0.171) == pytest.approx(1.5, abs=0.01)
