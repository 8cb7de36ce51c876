"""Checks over every shipped table, which catch a slip of the keyboard or of the print."""

import re
from collections import defaultdict
from dataclasses import asdict, astuple, replace
from itertools import pairwise

import pytest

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
    assert [c.printed for c in slider.corrections if c.field == rating] == [printed]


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
