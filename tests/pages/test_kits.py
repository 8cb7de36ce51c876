"""A kit stays the same from page to page, and a better one is a click away."""

import pytest

MACHINE = {
    "machine": "table", "masses": 1, "mass1_kg": 150, "mass1_x_mm": 1000, "mass1_z_mm": 50,
    "stroke_mm": 2000, "speed_m_s": 0.8, "acceleration_m_s2": 1, "rail_spacing_mm": 600,
    "slider_spacing_mm": 400, "life_km": 1000,
}  # fmt: skip
EDGE = {"code": "TLC-02640/2/NSD43-3A-2Z", "second_code": "ULC-02640/2/NSD43-3A-2Z"}
FACE = {"code": "TLC-02640/2/NSW43-3-2Z", "second_code": "ULC-02640/2/NSW43-3-2Z"}


@pytest.mark.parametrize("path", ["/size/report/", "/size/", "/configure/"])
def test_the_better_kit_is_one_click_away(visit, path):
    page = visit(path, EDGE | MACHINE)
    assert "Fails" in page.text
    assert "465 km" in page.text
    better = visit(next(link for link in page.links if "variants=BA" in link))
    assert "Passes" in better.text
    assert "1,100 km" in better.text


def test_the_guide_keeps_mixed_variants_until_they_no_longer_fit(visit):
    mixed = {name: code.replace("3A", "3B") for name, code in EDGE.items()}
    page = visit("/configure/", mixed | MACHINE | {"variants": "BA", "second_variants": "BA"})
    larger = visit("/configure/", page.form | {"slider": "NSD43-5B", "go": "slider"})
    assert larger.codes[:3] == ["TLC-43-02640", "NSD43-5B-2Z", "NSD43-5A-2Z"]
    other = visit("/configure/", larger.form | {"slider": "NSW43-3"})
    assert other.codes == list(FACE.values())
    assert "“BA” has been left out" in other.text


@pytest.mark.parametrize(
    ("stated", "arrangements"),
    [
        ({}, ("DS", "DD")),
        ({"arrangement": "DA"}, ("DA", "DA")),
        ({"arrangement": "DS"}, ("DS", "DS")),
    ],
)
def test_the_guide_opens_a_link_as_the_report_reads_it(visit, stated, arrangements):
    for path in ("/size/report/", "/configure/"):
        page = visit(path, FACE | MACHINE | stated)
        if path == "/configure/":
            page = visit(path, page.form)
        shown = [part[:2] for part in page.text.split("Arrangement ")[1:] if part[2:4] == " ("]
        assert tuple(shown) == arrangements


def test_choosing_ds_for_a_pair_mirrors_the_second_rail(visit):
    query = {"system": "T+U", "sliders_per_rail": 2, "arrangement": "DS", "step": "order"}
    text = visit("/configure/", query).text
    assert text.index("DS (Opposed)") < text.index("DD (Opposed, mirrored)")


def test_the_guide_says_when_it_keeps_one_rail_of_a_pair(visit):
    code = "TRC-28-01600 + 2x CS28-080-2Z"
    page = visit("/configure/", {"code": code, "second_code": code})
    assert f"so the second one, {code}, is left out" in page.text


def test_the_guide_says_when_it_cannot_keep_a_links_second_rail(visit):
    assert "not part of this order" not in visit("/configure/", FACE).text
    page = visit("/configure/", FACE | {"second_code": "ULC-02000/2/NSW43-3-2Z"})
    assert "ULC-02000/2/NSW43-3-2Z is not part of this order" in page.text


def test_a_flat_floating_rail_does_not_float_sideways_with_direct_loads(visit):
    query = FACE | {"radial_n": 300, "stroke_mm": 1000, "sideways_mm": 3}
    assert "Passes" in visit("/report/", query).text
    assert (
        "floats in height, not sideways"
        in visit("/report/", query | {"rail_mounting": "flat"}).text
    )


def test_the_field_says_that_misalignment_is_a_total(visit):
    assert "in total: ±2 mm is 4" in visit("/configure/", {"step": "loads"}).text
    assert "in total: ±2 mm is 4" in visit("/size/").text
