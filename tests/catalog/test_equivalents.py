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
    assert found(catalog, "CS28-080-2Z")["NSW28-3"].fit == "drop-in"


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


def test_the_depth_of_a_thread_is_shown_but_is_no_obstacle(catalog):
    twin = found(catalog, "BR 25 HA 2 L500 P Z1 II")["NSRH25A"]
    assert (twin.fit, shown(twin)["thread"]) == ("drop-in", ("M8x12", "M8x10"))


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
    assert found(catalog, "ULC-02000/2/NSW43-3-2Z")["RP43G-3"].fit == "drop-in"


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
            similar = [each.configuration.line for each in every if each.fit == "similar"]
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
