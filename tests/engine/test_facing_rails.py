"""Rails that face each other see a moment in opposite senses."""

import pytest

from catalog.variants import mirror_image
from tests.engine.axis.machines import ask, rules, table
from tests.pages.visitor import Visitor

pytestmark = pytest.mark.usefixtures("catalog")
LOADS = {"radial_n": 300, "mz_nm": 80, "mz_sense": "d"}
# Rail and slider of a size 43 pair on each line, without the letter; then C, C0rad and both Mz.
PAIRS = [
    ("TLC-02000/1/NSW43-4{}-2Z", "ULC-02000/1/NSW43-4{}-2Z", 12280, 5500, 104.5, 313.5),
    ("TGC-02000/1/RV43G-4{}", "TGC-02000/1/RP43G-4{}", 15200, 8000, 152, 456),
    ("TLC-43-02000 + CS43-150-2Z-{}", "ULC-43-02000 + CS43-150-2Z-{}", 12280, 5500, 104.5, 313.5),
    ("LRC43-2000/1/V43-4{}-Z", "LURC43-2000/1/V43-4{}-Z", 12280, 5500, 104.5, 313.5),
]
TWO_SLIDERS = {"code": "TLC-02080/2/NSW43-3-2Z", "second_code": "ULC-02080/2/NSW43-3-2Z"}


def post(client, route, **body):
    return client.post(f"/api/v1/{route}/", body, content_type="application/json").json()


def life(client, first, second, **more):
    body = {"code": first, "second_code": second, "loads": LOADS, "stroke_mm": 1500}
    return post(client, "life", **body, alternatives=True, **more)


def models(answer):
    return [rail["models"][0] for rail in answer["kit"]["rails"]]


@pytest.mark.parametrize(("first", "second", "c_n", "c0_n", "weak_nm", "strong_nm"), PAIRS)
def test_a_pair_takes_an_a_and_a_b(client, first, second, c_n, c0_n, weak_nm, strong_nm):
    def life_km(mz_nm):
        return pytest.approx(100 * (c_n / (300 + 80 / mz_nm * c0_n) / 2) ** 3)

    wrong = life(client, first.format("B"), second.format("B"), required={"life_km": 1000})
    assert (wrong["verdict"], wrong["life_km"]) == ("fail", life_km(weak_nm))
    assert "variant-needed" in rules(wrong, "warning")
    right = life(client, first.format("B"), second.format("A"), required={"life_km": 1000})
    assert (right["verdict"], right["life_km"]) == ("pass", life_km(strong_nm))
    assert "variant-needed" not in rules(right, "warning")
    assert wrong["alternatives"][0]["codes"] == right["codes"]
    flat = life(client, first.format("B"), second.format("B"), rail_mounting="flat")
    assert flat["life_km"] == life_km(strong_nm)


def test_every_slider_with_two_moment_ratings_has_a_mirror_image(catalog):
    handed = [
        (line, slider)
        for line in catalog.lines.values()
        for slider in line.roller_sliders
        if slider.ratings.mzd_nm != slider.ratings.mzs_nm
    ]
    assert len(handed) > 80
    for line, slider in handed:
        assert {slider.variant, mirror_image(line, slider).variant} == {"A", "B"}, slider.model


@pytest.mark.parametrize(
    ("more", "arrangements"),
    [
        ({"arrangement": "DS"}, ["DS", "DD"]),
        ({"arrangement": "DD"}, ["DD", "DS"]),
        ({"arrangement": "DS", "second_arrangement": "DS"}, ["DS", "DS"]),
        ({"arrangement": "DS", "rail_mounting": "flat"}, ["DS", "DS"]),
    ],
)
def test_ds_goes_with_dd_unless_the_second_is_stated(client, more, arrangements):
    kit = post(client, "life", **TWO_SLIDERS, loads={"radial_n": 1000}, stroke_mm=1500, **more)[
        "kit"
    ]
    assert [line["arrangement"] for line in kit["lines"]] == arrangements
    listed = client.get(kit["files"]["parts_csv"]).text.splitlines()
    assert [row.split(",")[4] for row in listed if row.startswith(("TLC", "ULC"))] == arrangements
    report = Visitor("/report/", {**TWO_SLIDERS, "radial_n": 1000, "stroke_mm": 1500, **more})
    for page in (report.words, report.go(report.links("/configure/?")[0]).send(go="order").words):
        assert ("Arrangement DD" in page) == ("DD" in arrangements)


@pytest.mark.parametrize(("more", "second"), [({}, "4A"), ({"second_hand": "same"}, "4B")])
def test_a_built_pair_is_mirrored(client, more, second):
    choices = {"system": "T+U", "holes": "C", "slider": "NSW43-4B", "sliders_per_rail": 1}
    built = post(client, "codes/build", **choices, length_mm=2000, **more)
    assert built["codes"] == ["TLC-02000/1/NSW43-4B-2Z", f"ULC-02000/1/NSW43-{second}-2Z"]


@pytest.mark.parametrize("letters", ["AA", "AB", "BA"])
def test_the_configurator_keeps_a_link_s_letters(letters):
    codes = [code.format(letter) for code, letter in zip(PAIRS[0], letters, strict=False)]
    page = Visitor("/configure/", dict(zip(("code", "second_code"), codes, strict=True)))
    assert all(code in page.send().words for code in codes)


def test_selected_pairs_with_one_slider_on_each_rail_are_mirrored():
    axis = table(sliders_per_rail=1, masses=[{"kg": 40, "at_mm": [300, 0, 50]}])
    found = ask("select", axis=axis, lines=["compact-rail"], limit=50)["results"]
    handed = [pair for pair in map(models, found) if pair[0][-2:] in ("4A", "4B", "6A", "6B")]
    assert handed
    assert all({model[-1] for model in pair} == {"A", "B"} for pair in handed)
