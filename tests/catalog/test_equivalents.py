from dataclasses import replace

import pytest

from catalog.codes.keys import write_code
from catalog.codes.reading import check_code
from catalog.differences import obstacles
from catalog.equivalents import as_assembly, equivalents, example_of, successors


def order(catalog, code, **options):
    return as_assembly(check_code(catalog, code, options=options).configuration)


def found(catalog, code, **options):
    every = equivalents(catalog, order(catalog, code, **options))
    return {each.configuration.slider.model: each for each in every}


def shown(equivalent):
    return {d.field: (str(d.original), str(d.replacement)) for d in equivalent.differences}


def blocking(equivalent):
    return {d.field for d in equivalent.differences if d.prevents_drop_in}


def with_ratings(assembly, **ratings):
    slider = assembly.slider
    return replace(assembly, slider=replace(slider, ratings=replace(slider.ratings, **ratings)))


def test_a_drop_in_shows_its_temperature_first(catalog):
    twin = found(catalog, "TLV-02000/2/NSW28-3-2Z")["V28-3"]
    assert (twin.fit, twin.code) == ("drop-in", "LRV28-2000/2/V28-3-Z")
    assert str(twin.differences[0].message) == "Highest temperature: 70 °C (original: 120 °C)"
    assert twin.differences[0].narrower


def test_a_stronger_slider_is_a_drop_in_one_way_only(catalog):
    assert found(catalog, "NSW28-3-2Z")["RV28G-3"].fit == "drop-in"
    assert {"c_n", "c0_radial_n"} <= blocking(found(catalog, "RV28G-3")["NSW28-3"])


def test_the_replacement_needs_every_hole_and_may_have_more(catalog):
    assert blocking(found(catalog, "NSW28-3-2Z")["CS28-080"]) == {"holes_mm"}
    assert found(catalog, "CS28-080-2Z")["NSW28-3"].bolts_on


@pytest.mark.parametrize(("c_n", "expected"), [(4047, set()), (4046, {"c_n"})])
def test_five_percent_lower_is_the_limit(catalog, c_n, expected):
    original = order(catalog, "NSW28-3-2Z")  # C is 4260 N
    assert obstacles(original, with_ratings(original, c_n=c_n)) == expected


def test_an_unpublished_rating_on_either_side_rules_out_a_drop_in(catalog):
    known = order(catalog, "NSW28-3-2Z")
    unknown = with_ratings(known, mx_nm=None)
    for pair in ((known, unknown), (unknown, known), (unknown, unknown)):
        assert obstacles(*pair) == {"mx_nm"}


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"width_mm": 24}, "rail_width_mm"),
        ({"pitch_mm": 80}, "pitch_mm"),
        ({"thread": "M8"}, "rail_thread"),
        ({"holes": "bottom"}, "holes"),
        ({"end_mm": 50}, "hole_pattern"),
    ],
)
def test_ball_rails_must_match(catalog, change, field):
    original = order(catalog, "BR 25 HA 2 L500 P Z1 II")
    assert field in obstacles(original, replace(original, rail=replace(original.rail, **change)))


def test_a_thread_two_millimetres_shallower_bolts_on_but_is_no_drop_in(catalog):
    twin = found(catalog, "BR 25 HA 2 L500 P Z1 II")["NSRH25A"]
    assert (twin.bolts_on, blocking(twin)) == (True, {"thread"})
    assert shown(twin)["thread"] == ("M8x12", "M8x10")


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"length_mm": 93}, set()),
        ({"length_mm": 93.1}, {"slider_length_mm"}),
        ({"width_mm": 71}, set()),
        ({"width_mm": 71.1}, {"slider_width_mm"}),
        ({"thread": "M8x11"}, set()),
        ({"thread": "M8x10.9"}, {"thread"}),
    ],
)
def test_the_room_that_a_drop_in_may_take(catalog, change, expected):
    original = order(catalog, "BR 25 HA 2 L500 P Z1 II")
    original = replace(original, slider=replace(original.slider, length_mm=88, width_mm=70))
    assert (
        obstacles(original, replace(original, slider=replace(original.slider, **change)))
        == expected
    )


def test_a_slider_within_its_rails_height_may_be_wider(catalog):
    """CS28 is 14.9 mm wide and NSW28 24.9, both inside the 28 mm rail."""
    assert "slider_width_mm" not in blocking(found(catalog, "CS28-080-2Z")["NSW28-3"])


def test_less_float_or_tilt_is_no_drop_in(catalog):
    floating = found(catalog, "ULC-02000/2/NSW28-3-2Z")
    assert blocking(floating["RP28G-3"]) == {"float_mm"}
    assert shown(floating["RP28G-3"])["float_mm"] == (
        "1.9 mm (0.6 in, 1.3 out)",
        "0.8 mm (0.4 in, 0.4 out)",
    )
    tilting = found(catalog, "KLC-02000/2/NSA43-3-2Z")["RA43G-3"]
    assert "tilt_deg" in blocking(tilting)
    assert shown(tilting)["tilt_deg"] == ("2°", "1.3°")


def test_a_much_longer_block_is_no_drop_in(catalog):
    longer = found(catalog, "NFL-45 CA 2 R 1050 I C Z0")["BR45HAL"]
    assert longer.bolts_on
    assert "slider_length_mm" in blocking(longer)


@pytest.mark.parametrize(("rails", "numeral", "quantity"), [("IV", "II", 2), ("III", "I", 3)])
def test_no_rail_gets_lost(catalog, rails, numeral, quantity):
    twin = found(catalog, f"BR 25 HA 2 L500 P Z1 {rails}")["NFL25CA"]
    assert (twin.configuration.option_code("rails"), twin.quantity) == (numeral, quantity)
    assert "rails" in blocking(twin)


def test_the_sealing_is_kept_or_shown_as_lost(catalog):
    every = found(catalog, "TGC-02000/2/RV43G-3")  # 2RS as standard
    assert every["NSW43-3"].code == "TLC-02000/2/NSW43-3-2RS"
    assert "seal" in blocking(every["V43-3"])
    assert found(catalog, "NSW43-3-2Z")["CS43-120"].code.endswith("CSW43-120-2Z")


@pytest.mark.parametrize(
    ("old", "new"), [("CD28-080-2Z-A", "NSD28-3A"), ("CD43-120-2Z-B", "H43-3B")]
)
def test_edge_bodies_are_compared_by_their_hole_lines(catalog, old, new):
    """Tab. 11, 12 and 40, 41: 24.1 − 4.9 = 23.9 − 4.7, and 37.3 − 7.3 = 37 − 7."""
    twin = found(catalog, old)[new]
    assert twin.bolts_on
    assert "height_mm" in shown(twin)
    assert "hole_line_mm" not in shown(twin)


def test_joints_are_cut_where_the_frame_has_their_holes(catalog):
    checked = check_code(catalog, "TLC-05040/2/NSW43-3-2Z", (2000, 3040))
    for each in equivalents(catalog, checked.configuration):
        assert each.configuration.pieces_mm == (2000, 3040)


def test_a_joint_that_the_frame_lacks_does_not_bolt_on(catalog):
    original = order(catalog, "TLC-03200/2/NSW28-3-2Z")
    joined = replace(original, pieces_mm=(1600, 1600))
    assert obstacles(original, joined) == {"joint_holes_mm"}
    assert obstacles(joined, original) == set()


def test_a_ball_rail_is_cut_to_meet_the_originals_holes(catalog):
    """With 22.5 mm at least, 1090 mm has 9 pitches of 105; with NITEK's 20 it would have 10."""
    twin = found(catalog, "BR 45 HA 2 L1090 H Z0")["NFL45CA"]
    assert twin.code.endswith("(E=72.5)")
    assert twin.bolts_on


def test_an_edge_body_of_the_other_layout_is_no_drop_in(catalog):
    every = found(catalog, "ULV-02000/2/NSD43-3B-2Z")
    assert every["H43-3B"].fit == "drop-in"
    assert blocking(every["H43-3A"]) == {"hand"}
    assert every["CD43-120"].configuration.option_code("hand") == "B"


@pytest.mark.parametrize(
    ("code", "role"),
    [("ULC-02000/2/NSW43-3-2Z", "floating"), ("KLC-02000/2/NSA43-3-2Z", "rotating")],
)
def test_the_rail_keeps_its_role(catalog, code, role):
    assert {each.configuration.track.role for each in found(catalog, code).values()} == {role}


def test_ratings_are_compared_as_mounted(catalog):
    """RP has no axial rating, and neither has NSW in a U rail."""
    assert blocking(found(catalog, "ULC-02000/2/NSW43-3-2Z")["RP43G-3"]) == {"float_mm"}


def test_a_weaker_or_lost_treatment_is_shown(catalog):
    every = found(catalog, "TLC-02000/2/NSW28-3-2RS-N", preload="K2")
    assert every["RV28G-3"].code == "TGC-02000/2/RV28G-3-N"
    assert every["V28-3"].code == "LRC28-2000/2/V28-3-Z W.P."
    for model in ("V28-3", "CS28-080"):
        narrower = {d.field for d in every[model].differences if d.narrower}
        assert "environments" in narrower
        assert "treatment" in shown(every[model])
        assert every[model].configuration.option_code("preload") == "K2"
    assert "seal" in shown(every["V28-3"])
    assert every["CS28-080"].configuration.option_code("seal") == "2RS"


def test_a_longer_rail_is_shown_and_is_no_drop_in(catalog):
    longer = found(catalog, "TGC-00160/1/RV28G-3")["NSW28-3"]
    assert shown(longer)["length_mm"] == ("160 mm", "240 mm")
    assert "hole_pattern" in blocking(longer)


def test_options_are_matched_by_what_they_do(catalog):
    """SEFRA's S is 0/-0.02, as NSR's SP. Its Z1 is 2 % of C, as NFL's Z0."""
    every = found(catalog, "BR 25 HA 2 L500 S Z1 II")
    assert every["NSRH25A"].configuration.option_code("accuracy") == "SP"
    assert "accuracy" not in shown(every["NSRH25A"])
    assert every["NFL25HA"].code == "NFL-25 HA 2 R 500 II P Z0"
    assert "accuracy" in shown(every["NFL25HA"])


def test_a_default_option_is_carried_too(catalog):
    """SEFRA's plainest class holds ±0.04 mm; NITEK's holds only ±0.1."""
    example = example_of(catalog.lines["sefra-br"], catalog.sliders["BR25HA"])
    grades = {each.configuration.option_code("accuracy") for each in equivalents(catalog, example)}
    assert grades == {"H"}


def test_equivalents_are_orderable_near_and_few(catalog):
    for line in catalog.lines.values():
        for slider in line.sliders[::7]:
            original = example_of(line, slider)
            every = equivalents(catalog, original)
            assert check_code(catalog, write_code(original)).valid
            similar = [each.configuration.line for each in every if not each.bolts_on]
            assert all(similar.count(other) <= 3 for other in similar)
            for each in every:
                other = check_code(catalog, each.code).configuration
                assert other.slider is each.configuration.slider
                assert other.line is not line
                assert other.line.kind == line.kind
                assert 1 / 1.3 <= other.size / slider.size <= 1.3


def test_a_pair_of_classic_rails_has_a_pair_of_successors(catalog):
    codes = ("KLC-43-02000 + 2x CSK43-120-2Z", "ULC-43-02000 + 2x CS43-120-2Z")
    rails = successors(catalog, [order(catalog, code) for code in codes])
    assert list(map(write_code, rails)) == ["KLC-02000/2/NSA43-3-2Z", "ULC-02000/2/NSW43-3-2Z"]
    assert successors(catalog, rails) == []


def test_a_special_version_has_no_drop_in(catalog):
    every = found(catalog, "LRC43-2000/2/V43-4A-Z-S01")
    assert blocking(every["NSW43-4A"]) == {"special"}


def test_a_full_rating_never_outlasts_the_highest_temperature(catalog):
    twin = found(catalog, "BR 25 HA 2 L500 P Z1 II")["NFL25HA"]
    assert shown(twin)["full_rating_temperature_c"] == ("100 °C", "80 °C")
