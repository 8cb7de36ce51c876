"""Joined rails, staggered joints and hole patterns."""

import math
from itertools import accumulate

import pytest

from catalog.codes.reading import check_code
from catalog.holes import drill, drilled_pieces, hole_count, hole_pattern, joint_holes_mm
from catalog.joints import read_composition, split, staggered, write_composition
from catalog.ordering import with_staggered_joints, write_order
from catalog.products import BallRail, RollerRail


@pytest.fixture(scope="module")
def rails(catalog):
    """One roller rail for each distinct range of lengths."""
    every = (r for line in catalog.lines.values() for r in line.rails if isinstance(r, RollerRail))
    return {(rail.min_length_mm, rail.max_length_mm): rail for rail in every}.values()


def assert_standard(rail, pieces_mm, length_mm):
    assert sum(pieces_mm) == length_mm
    assert all(p % 80 == 0 and rail.min_length_mm <= p <= rail.max_length_mm for p in pieces_mm)


def joint_gap_mm(first, second):
    return min(abs(a - b) for a in accumulate(first[:-1]) for b in accumulate(second[:-1]))


def test_every_length_splits_into_the_fewest_standard_pieces(rails):
    for rail in rails:
        for length_mm in range(rail.min_length_mm, 100_000, 80):
            pieces_mm = split(rail, length_mm)
            assert_standard(rail, pieces_mm, length_mm)
            assert len(pieces_mm) == math.ceil(length_mm / rail.max_length_mm)


def test_joints_of_parallel_rails_never_lie_side_by_side(rails):
    for rail in rails:
        for length_mm in range(rail.max_length_mm + 80, 3 * rail.max_length_mm + 800, 80):
            first = split(rail, length_mm)
            second = staggered(rail, first, length_mm)
            assert_standard(rail, second, length_mm)
            assert len(second) <= len(first) + 1
            assert joint_gap_mm(first, second) >= rail.min_length_mm, (rail.code, length_mm)


@pytest.mark.parametrize(
    ("pieces_mm", "second_code"),
    [
        ((), "ULC-28-04560"),
        ((3280, 1280), "ULC-28-04560"),
        ((3200, 640, 720), "ULC-28-04560"),
        ((), "ULC-28-04000"),
    ],
)
def test_the_second_rail_of_a_pair_is_cut_to_miss_the_firsts_joints(
    catalog, pieces_mm, second_code
):
    given = [check_code(catalog, "TLC-28-04560", pieces_mm), check_code(catalog, second_code)]
    first, second = with_staggered_joints([checked.configuration for checked in given])
    assert first.pieces_mm == (pieces_mm or (3200, 1360))
    assert sum(second.pieces_mm) == second.length_mm
    assert joint_gap_mm(first.pieces_mm, second.pieces_mm) >= 240


@pytest.mark.parametrize(("length_mm", "quantities"), [(1200, [2]), (4560, [1, 1])])
def test_two_like_rails_share_an_order_line_unless_cut_differently(catalog, length_mm, quantities):
    rail = check_code(catalog, f"TLC-28-{length_mm}").configuration
    order = write_order(with_staggered_joints([rail, rail]))
    assert [line.quantity for line in order.lines] == quantities


@pytest.mark.parametrize(
    ("code", "pattern", "holes"),
    [
        ("TLC-18-00160", "40-1x80-40", 2),
        ("TLC-28-03200", "40-39x80-40", 40),
        ("TLC-28-03280", "40-37x80-40//40-2x80-40", 41),
        ("TGV-43-03280", "40-40x80-40", 41),
        ("LRC43-1000-S02", None, None),
        ("BR 20 HA 2 L4000 H Z0", "20-66x60-20", 67),
        ("BR 25 HA 2 L500 P Z1 II", "40-7x60-40", 8),
        ("BR 25 HA 2 L519 P Z1", "49.5-7x60-49.5", 8),
        ("BR 25 HA 2 L520 P Z1", "20-8x60-20", 9),
        ("NFL-25 CA 2 R 1800 II P Z1", "30-29x60-30", 30),
        ("NMRN 15 N 2 L500 N Z0 II", "30-11x40-30", 12),
    ],
)
def test_hole_pattern(catalog, code, pattern, holes):
    rail = check_code(catalog, code).configuration
    assert (hole_pattern(rail), hole_count(rail)) == (pattern, holes)


def test_ball_rail_holes_are_centred_and_as_many_as_fit(catalog):
    for rail in (
        r for line in catalog.lines.values() for r in line.rails if isinstance(r, BallRail)
    ):
        for length_mm in range(100, 4000, 37):
            piece = drill(rail, length_mm)
            assert piece.holes_mm[0] + piece.holes_mm[-1] == pytest.approx(length_mm)
            assert rail.end_mm <= piece.end_mm < rail.end_mm + rail.pitch_mm / 2


def test_the_pitch_runs_on_across_a_joint_which_needs_two_more_holes(catalog):
    rail = check_code(catalog, "TLC-28-04560").configuration
    holes_mm = [at for piece in drilled_pieces(rail) for at in piece.holes_mm]
    assert holes_mm == list(range(40, 4560, 80))
    assert joint_holes_mm(rail) == [3192, 3208]


@pytest.mark.parametrize("text", ["1x880+2x2400", "880 + 2 × 2400", "880+2400+2400"])
def test_composition_is_read_tolerantly(text):
    assert write_composition(read_composition(text)) == "1x880+2x2400"


@pytest.mark.parametrize("text", ["", "+", "0x880", "2x", "-880", "1.5x880", "999x80+999x80"])
def test_anything_else_is_no_composition(text):
    assert read_composition(text) is None
