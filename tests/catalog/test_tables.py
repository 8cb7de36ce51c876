"""Checks over every shipped table, which catch a slip of the keyboard or of the print."""

import re
from collections import defaultdict
from dataclasses import asdict, astuple, replace
from itertools import pairwise

import pytest

from configurator.documents.drawings.icons import slider_icon

COUNTS = {
    "compact-rail": 58,
    "compact-rail-plus": 104,
    "compact-rail-classic": 90,
    "pushpull-compact": 46,
    "sefra-br": 42,
    "nitek": 62,
    "nitek-nsr": 33,
    "nitek-nmr": 5,
}

# Oddities of the print, each kept because it errs on the safe side or nothing shows better.
TWINS_OF_UNEQUAL_MASS = {"NSW18-4A"}
# On long N sliders with three or five rollers, the letter names a layout, not a mirror image.
NOT_MIRRORED = r"N.E..L-[35]-[AB]"
FALLS_WITH_MORE_ROLLERS = {
    # My is printed as 95.2 Nm, probably for 195.2.
    *((f"{series}43G-5{variant}", "my_nm") for series in ("RDV", "RDA") for variant in "AB"),
}


def rollers(catalog):
    return [slider for line in catalog.lines.values() for slider in line.roller_sliders]


def blocks(catalog):
    return [block for line in catalog.lines.values() for block in line.ball_blocks]


def falls(sliders, family, rank):
    """Each model and rating that is lower than in the model ranked before it in its family."""
    families = defaultdict(list)
    for slider in sorted(sliders, key=rank):
        families[slider.line_id, family(slider)].append(slider)
    return {
        (larger.model, name)
        for members in families.values()
        for smaller, larger in pairwise(members)
        if rank(smaller) < rank(larger)
        for name, rating in asdict(larger.ratings).items()
        if rating is not None and rating < (getattr(smaller.ratings, name) or 0)
    }


def test_every_printed_model_is_there(catalog):
    assert {line.id: len(line.sliders) for line in catalog.lines.values()} == COUNTS


def twins(catalog):
    by_variant = {
        (s.line_id, s.series, s.size, s.body, s.rollers, s.variant): s
        for s in rollers(catalog)
        if not re.fullmatch(NOT_MIRRORED, s.model)
    }
    return [(a, by_variant[*key[:-1], "B"]) for key, a in by_variant.items() if a.variant == "A"]


def test_twins_mirror_each_other(catalog):
    pairs = twins(catalog)
    assert pairs
    for a, b in pairs:
        assert a.ratings == replace(b.ratings, mzd_nm=b.ratings.mzs_nm, mzs_nm=b.ratings.mzd_nm)
    assert {a.model for a, b in pairs if a.mass_kg != b.mass_kg} == TWINS_OF_UNEQUAL_MASS


def test_roller_ratings_rise_with_size(catalog):
    assert not falls(rollers(catalog), lambda s: (s.series, s.rollers, s.variant), lambda s: s.size)


def test_roller_ratings_rise_with_the_number_of_rollers(catalog):
    # Odd and even counts are laid out differently, so only like is compared with like.
    found = falls(
        rollers(catalog),
        lambda s: (s.series, s.size, s.variant, s.rollers % 2),
        lambda s: s.rollers,
    )
    assert found == FALLS_WITH_MORE_ROLLERS


def test_force_ratings_never_fall_when_a_roller_is_added(catalog):
    found = falls(rollers(catalog), lambda s: (s.series, s.size), lambda s: s.rollers)
    assert not {(model, name) for model, name in found if name.endswith("_n")}


def test_ball_ratings_rise_with_size(catalog):
    assert not falls(blocks(catalog), lambda b: (b.series, b.style), lambda b: b.size)


def test_holes_lie_inside_the_body(catalog):
    bodies = [(s, s.body) for s in rollers(catalog)] + [(b, b) for b in blocks(catalog)]
    assert not [
        slider.model
        for slider, body in bodies
        for along, across in slider.holes_mm
        if 2 * abs(along) >= body.body_length_mm or 2 * abs(across) >= body.width_mm
    ]


def test_hole_patterns_are_symmetric(catalog):
    for slider in catalog.sliders.values():
        assert {(-along, across) for along, across in slider.holes_mm} == set(slider.holes_mm)


def test_roller_rail_limits_lie_on_the_hole_pitch(catalog):
    rails = [r for line in catalog.lines.values() if line.kind == "roller" for r in line.rails]
    assert not [
        (rail.code, rail.size, length)
        for rail in rails
        for length in (rail.min_length_mm, rail.max_length_mm, rail.request_length_mm)
        if (length - 2 * rail.end_mm) % rail.pitch_mm
    ]


def test_every_rail_takes_a_slider(catalog):
    for line in catalog.lines.values():
        assert {rail for s in line.sliders for rail in line.rails_for(s)} == set(line.rails)


@pytest.mark.parametrize(
    ("model", "rating", "printed", "used"),
    [
        ("NSD43-5A", "c0_radial_n", "9540", 6540),
        ("NSD43-5B", "c0_radial_n", "9540", 6540),
        ("NKE43L-5-B", "c0_axial_n", "1820", 1320),
        ("RDU28G-5B", "c0_radial_n", "3224", 3024),
        ("RUG18-4B", "c_n", "2330", 2300),
        ("RDV43G-5A", "mx_nm", "74.8", 73.8),
        ("RDV43G-5B", "mx_nm", "74.8", 73.8),
    ],
)
def test_known_misprints_are_corrected(catalog, model, rating, printed, used):
    slider = catalog.sliders[model]
    assert getattr(slider.ratings, rating) == used
    assert [str(c.printed) for c in slider.corrections if c.field == rating] == [printed]


@pytest.mark.parametrize("model", ["RDV43G-5A", "RDV43G-5B", "RDA43G-5A", "RDA43G-5B"])
def test_a_misprint_on_the_safe_side_stays_with_a_note(catalog, model):
    slider = catalog.sliders[model]
    assert slider.ratings.my_nm == 95.2
    assert any("195.2" in str(c.reason) and not c.field for c in slider.corrections)


@pytest.mark.parametrize(
    ("model", "row"),
    [
        # Rollers, C, C0rad, C0ax, Mx, My, Mzd, Mzs and mass, from Tab. 36 and Tab. 1-3.
        ("NSW18-3", (3, 1530, 820, 260, 1.5, 4.7, 8.2, 8.2, 0.096)),
        ("NSW28-4B", (4, 4260, 2170, 750, 11.5, 21.7, 81.7, 27.2, 0.29)),
        ("NSA43-3", (3, 12280, 5100, 1320, 0, 50.4, 96.9, 96.9, 0.8)),
        ("NSW63-6A", (6, 36600, 15000, 10000, 350, 689, 1100, 1830, 4.6)),
        ("RVG18-3", (3, 3300, 1600, 690, 3, 8.3, 14.4, 14.4, 0.055)),
        ("RP28G-3", (3, 6000, 3200, 0, 0, 0, 44, 44, 0.24)),
        ("RV43G-4A", (4, 15200, 8000, 4760, 73.8, 135.7, 152, 456, 0.99)),
        ("RA43G-5", (5, 20520, 10800, 3570, 0, 195.2, 452.4, 452.4, 1.19)),
    ],
)
def test_rollon_sliders_are_as_printed(catalog, model, row):
    slider = catalog.sliders[model]
    assert (slider.rollers, *astuple(slider.ratings), slider.mass_kg) == row


@pytest.mark.parametrize(
    ("line", "code", "size", "row"),
    [
        # Depth, mass, shortest and longest, from Tab. 37-38 and Tab. 4-5.
        ("compact-rail", "TLC", 28, (12.25, 1.0, 240, 3200)),
        ("compact-rail", "ULV", 18, (8.25, 0.55, 160, 2000)),
        ("compact-rail", "KLC", 63, (28, 6.0, 560, 3600)),
        ("compact-rail-plus", "TMGV", 18, (9.5, 0.68, 160, 2960)),
        ("compact-rail-plus", "TGC", 43, (18.5, 2.9, 160, 3600)),
    ],
)
def test_rollon_rails_are_as_printed(catalog, line, code, size, row):
    rail = catalog.lines[line].rail_by_code[code, size]
    assert (rail.depth_mm, rail.mass_kg_m, rail.min_length_mm, rail.max_length_mm) == row


@pytest.mark.parametrize(
    ("model", "row"),
    [
        # Rollers, C, C0rad, C0ax, Mx, My, Mzd, Mzs and mass, from the classic Tab. 1-4.
        ("NU18", (3, 1530, 820, 0, 0, 0, 8.2, 8.2, 0.03)),
        ("NTE28L-5-B", (5, 6816, 3472, 640, 6.2, 29, 54.4, 54.4, 0.185)),
        ("CS35-120-A", (4, 8040, 3510, 1220, 23.9, 43.3, 52.7, 158.1, 0.33)),
        ("NKE43L-4-B", (4, 12280, 5100, 1320, 0, 97.7, 377.3, 188.7, 0.52)),
        ("CSK63-345-B", (6, 36600, 13745, 6000, 0, 589, 1560, 935, 3.17)),
        # From PUSH PULL's load ratings.
        ("H35-5B", (5, 9565, 4180, 1460, 23.9, 57.7, 158.1, 158.1, 0.64)),
        ("V63-4A", (4, 30750, 12500, 7200, 250, 413, 367, 1100, 3.17)),
        ("VF43-6B", (6, 20520, 10800, 7140, None, None, 735.1, 441, None)),
    ],
)
def test_classic_and_pushpull_sliders_are_as_printed(catalog, model, row):
    slider = catalog.sliders[model]
    assert (slider.rollers, *astuple(slider.ratings), slider.mass_kg) == row


@pytest.mark.parametrize(
    ("model", "body_mm", "margin_mm", "pitches_mm"),
    [
        # A, the distance from each end to the nearest hole, and the distances between holes.
        ("NSW28-3", 97, 9.5, [21.5, 35, 21.5]),
        ("RDV43G-5A", 210, 42, [42, 42, 42]),
        ("NTE43L-4-C", 208, 10, [75.5, 37, 75.5]),
        ("CS63-235-A", 235, 9.5, [54, 54, 54, 54]),
        ("H35-5A", 169, 39.5, [30, 30, 30]),
    ],
)
def test_slider_holes_are_as_printed(catalog, model, body_mm, margin_mm, pitches_mm):
    body = catalog.sliders[model].body
    along = sorted(x for x, _ in body.holes_mm)
    assert (body.body_length_mm, body_mm / 2 + along[0]) == (body_mm, margin_mm)
    assert [b - a for a, b in pairwise(along)] == pitches_mm


@pytest.mark.parametrize(
    ("model", "force_n", "moment_nm", "row"),
    [
        # The size of the printed units, then C, C0, roll, pitch and yaw.
        ("BR25HAL", 9.80665, 9.80665, (2996, 5600, 50.4, 44.8, 43.4)),
        ("BR15SBS", 9.80665, 9.80665, (390, 725, 4, 2.8, 2.8)),
        # Roll is the last column, Mc, except for NGM.
        ("NFL30HC", 9.80665, 9.80665, (4719, 6910, 87, 91, 91)),
        ("NGR25SA", 9.80665, 9.80665, (1170, 1980, 22, 13, 13)),
        ("NGM7SA", 1, 1, (935, 1340, 4.95, 3.07, 3.07)),
        ("NSRH45B", 1000, 1000, (83.97, 111.17, 2.14, 1.68, 1.68)),
        ("NMRN15N", 1000, 1, (4.72, 5.7, 46.28, 22.78, 23.86)),
    ],
)
def test_ball_ratings_are_as_printed(catalog, model, force_n, moment_nm, row):
    expected = [*(force_n * x for x in row[:2]), *(moment_nm * x for x in row[2:])]
    assert astuple(catalog.sliders[model].ratings) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("model", "row"),
    [
        # Height, width, length, and the hole spacings across and along.
        ("BR35HBL", (55, 70, 144.8, 50, 72)),
        ("NGL45HA", (70, 86, 159.5, 60, 80)),
        ("NSRS20AS", (28, 59, 51.4, 49, None)),
        ("NMRW12S", (14, 40, 36.4, 28, 15)),
    ],
)
def test_block_dimensions_are_as_printed(catalog, model, row):
    b = catalog.sliders[model]
    assert (b.height_mm, b.width_mm, b.length_mm, b.hole_across_mm, b.hole_along_mm) == row


@pytest.mark.parametrize(
    ("model", "c_n", "c0_n", "rival"),
    [
        ("NSRH20BL", 23370, 36560, "33.3 kN"),
        ("NSRH25AL", 35610, 49090, "29.9 kN"),
        ("NSRS20BS", 9840, 15390, "8.3 kN"),
        ("NSRS25A", 21400, 40000, "37.76 kN"),
        ("NSRS30A", 29800, 54900, "52.2 kN"),
    ],
)
def test_a_rating_stands_with_a_note_where_no_true_twin_corrects_it(
    catalog, model, c_n, c0_n, rival
):
    block = catalog.sliders[model]
    assert (block.ratings.c_n, block.ratings.c0_n) == pytest.approx((c_n, c0_n))
    assert any(rival in str(c.reason) and not c.field for c in block.corrections)


def test_unreadable_moments_are_unpublished(catalog):
    assert astuple(catalog.sliders["NMRN09N"].ratings)[2:] == (None, None, None)


@pytest.mark.parametrize("line", ["compact-rail", "compact-rail-classic"])
def test_countersunk_screws_take_less_torque_in_both_editions(catalog, line):
    rails = catalog.lines[line].rail_by_code
    torques = [rails[code, size].screw_torque_nm for code in ("TLC", "TLV") for size in (28, 35)]
    assert torques == [9, 12, 6, 10]


@pytest.mark.parametrize(
    ("model", "layout"),
    [
        ("NTE28L-3-A", "_^_"),
        ("NTE28L-4-A", "_^_^"),
        ("NTE28L-4-B", "^_^_"),
        ("NTE28L-4-C", "_^^_"),
        ("NTE28L-5-A", "_^_^_"),
        ("NTE28L-5-B", "__^__"),
        ("NSD28-3B", "^_^"),
    ],
)
def test_icons_put_the_strong_side_down_except_on_a_mirror_image(catalog, model, layout):
    heights = re.findall(r'cy="([\d.]+)"', slider_icon(catalog.sliders[model]))
    assert "".join("_" if float(y) > 24 else "^" for y in heights) == layout
