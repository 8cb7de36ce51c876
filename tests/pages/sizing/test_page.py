import html
import re
from urllib.parse import parse_qsl, urlsplit

import pytest

from configurator.pages.sizing.presets import PRESETS

TABLE = {
    "machine": "table",
    "masses": "1",
    "mass1_kg": "100",
    "stroke_mm": "1500",
    "speed_m_s": "1",
    "acceleration_m_s2": "2",
    "rail_spacing_mm": "500",
    "slider_spacing_mm": "400",
}
PAIR = {"code": "TLC-02640/2/NSW43-3-2Z", "second_code": "ULC-02640/2/NSW43-3-2Z"}
BLOCK = {"view": "custom", "c_n": "2000", "c0_n": "3500", "service_factor": "1"}


@pytest.fixture
def get(client):
    def get(path, query=None, status=200):
        response = client.get(path, query)
        assert response.status_code == status
        return html.unescape(response.content.decode())

    return get


def words(page):
    return " ".join(re.sub(r"<[^>]+>", " ", page).split())


def links(page, start):
    return re.findall(rf'href="({re.escape(start)}[^"]*)"', page)


def marked(page, name):
    return [found.strip() for found in re.findall(rf"data-{name}>([^<]*)", page)]


def after_edit(client, query):
    url = client.get("/size/", query, headers={"HX-Request": "true"})["HX-Push-Url"]
    return dict(parse_qsl(urlsplit(url).query))


@pytest.mark.parametrize("machine", PRESETS)
def test_every_picture_opens_with_results_that_the_report_and_guide_confirm(get, machine):
    page = get("/size/", {"machine": machine, "more": "yes"})
    assert "data-recommended" in page
    page = re.sub(r'(?s)<ul class="others">.*?</ul>', "", page)
    routes = zip(links(page, "/size/report/"), links(page, "/configure/?"), strict=True)
    assert marked(page, "life")
    for life, (report_url, guide_url) in zip(marked(page, "life"), routes, strict=True):
        report, guide = get(report_url), get(guide_url)
        for other in (report, guide):
            assert 'class="verdict pass"' in other
            assert life in other
        assert "data-example" in report
        assert "data-example" in guide
        assert marked(get(links(guide, "/size/report/")[0]), "life") == marked(report, "life")


def test_the_first_load_holds_few_rejections(get):
    assert get("/size/", TABLE | {"mass1_kg": "2000"}).count("<tr") <= 6


def test_more_can_be_shown_and_the_previous_generation_included(get, catalog):
    best, three = (
        marked(get("/size/", TABLE | {"show": s, "more": "yes"}), "life")[1:]
        for s in ("best", "three")
    )
    assert len(best) <= sum(not line.successor for line in catalog.lines.values()) < len(three)
    badge = 'badge">Previous generation'
    assert badge not in get("/size/", TABLE | {"more": "yes"})
    assert badge in get("/size/", TABLE | {"previous_generation": "yes"})


@pytest.mark.parametrize(
    ("change", "answer"),
    [
        ({"why": "nsw 43", "slider_spacing_mm": "60"}, "mm against a limit of 60 mm"),
        ({"why": "NSW28-3", "temperature_c": "200"}, "200 °C"),
        ({"why": "NSW63-3"}, "None: it passes"),
        ({"why": "no such thing"}, "No guide of that name"),
    ],
)
def test_why_not_names_the_limit(get, change, answer):
    assert answer in words(get("/size/", TABLE | change).partition("Why not this one?")[2])


def test_advice_is_given_when_nothing_passes(get):
    page = words(get("/size/", TABLE | {"max_height_mm": "1"}))
    assert "Nothing to recommend" in page
    assert "Allow a height of" in page
    page = words(get("/size/", TABLE | {"temperature_c": "190"}))
    assert "190 °C is too hot" in page
    assert "Shield the guides, so that they stay at 120 °C." in page


def test_rows_are_added_and_removed(client):
    three = TABLE | {"masses": "3", "mass2_kg": "2", "mass2_x_mm": "9", "mass3_kg": "3"}
    fewer = after_edit(client, three | {"drop": "mass2"})
    assert (fewer["masses"], fewer["mass2_kg"]) == ("2", "3")
    assert not {"mass2_x_mm", "mass3_kg", "drop"} & set(fewer)
    assert after_edit(client, TABLE | {"add": "force"})["forces"] == "1"
    assert after_edit(client, TABLE | {"forces": "20", "add": "force"})["forces"] == "20"


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"rail_spacing_mm": "0"}, "Two rails cannot lie in one place"),
        ({"slider_spacing_mm": "0"}, "Two sliders cannot stand in one place"),
        ({"gravity_z": "0"}, "Gravity needs a direction"),
        ({"life_years": "5"}, "needs the cycles per minute"),
        ({"mass1_y_mm": "left"}, "Mass 1: position, y “left” is not a number"),
        ({"axis_rails": "1", "height_offset_mm": "1"}, "A height offset needs two rails"),
        ({"mass21_kg": "1"}, "from 0 to 20"),
        ({"machine": "crane"}, "not one of the choices"),
    ],
)
@pytest.mark.parametrize("path", ["/size/", "/size/report/", "/configure/"])
def test_bad_input_names_its_cause_and_gives_no_verdict(get, path, change, cause):
    page = get(path, TABLE | PAIR | change, status=422)
    assert cause in words(page)
    assert 'class="verdict' not in page


def test_too_many_cycles_are_refused_with_the_most_possible(get):
    # Each way takes 1.5 s at full speed and 0.5 s more for the ramps: 15 cycles a minute.
    assert "at most 15 cycles" in get("/size/", TABLE | {"cycles_per_min": "16"}, status=422)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"slider_spacing_mm": "50"}, "overlap"),
        ({"code": PAIR["second_code"], "second_code": "", "machine": "wall", "mounting1": "side",
          "mounting2": "side"}, "Nothing in this layout carries the force across the rails"),
        ({"axis_rails": "1"}, "This is a pair of rails, and the machine has one"),
        ({"second_code": "ULC-02640/2/NSW43-3-2"}, "Did you mean"),
    ],
)  # fmt: skip
def test_a_guide_that_cannot_work_is_explained(get, change, cause):
    page = get("/size/", TABLE | PAIR | change)
    assert cause in words(page)
    assert "verdict pass" not in page


def test_the_report_has_each_slider_in_each_phase(get):
    page = get("/size/report/", TABLE | PAIR)
    # A centred 100 kg puts a quarter of 980.7 N on each slider throughout.
    assert words(page).count("Radial load" + " −245.2 N" * 6) == 4
    assert "Position, speed and load along the cycle" in page


def test_the_slider_nearest_the_mass_governs(get):
    page = get("/size/report/", TABLE | PAIR | {"mass1_x_mm": "90", "mass1_y_mm": "-90"})
    assert set(re.findall(r"Rail \d, slider \d(?= Governs)", words(page))) == {"Rail 2, slider 2"}


def test_a_bare_slider_opens_in_the_guide_with_the_sliders_and_stroke_of_the_machine(get):
    page = get("/size/", TABLE | {"code": "NSW43-3-2Z", "axis_sliders": "3"})
    guide = get(links(page, "/configure/?")[0])
    assert "on 2 × 3 sliders" in guide
    assert "verdict pass" in guide


def test_a_spacing_that_is_not_used_is_kept_as_typed(get):
    one = {"axis_rails": "1", "axis_sliders": "1", "rail_spacing_mm": "x", "slider_spacing_mm": "y"}
    assert 'name="rail_spacing_mm" value="x"' in get("/size/", TABLE | one)


def test_a_custom_block_has_a_life_but_nothing_to_order(get):
    page = get("/size/report/", TABLE | BLOCK | {"contact_factor": "1"})
    # 50 km × (2000 / 245.17)³
    assert marked(page, "life") == ["27,100 km"]
    assert marked(page, "drive") == ["200 N"]
    assert "friction, which is not published" in page
    assert "Order text" not in page
    assert "Envelope drawing" not in page
    assert marked(get(links(page, "/size/?")[0]), "life") == ["27,100 km"]


def test_the_guide_keeps_a_pair_the_way_round_it_was_checked(get):
    swapped = {"code": PAIR["second_code"], "second_code": PAIR["code"], "mass1_y_mm": "200"}
    page = get("/size/", TABLE | swapped | {"forces": "1", "force1_y_n": "300"})
    guide = get(links(page, "/configure/?")[0])
    assert marked(guide, "code") == [PAIR["second_code"], PAIR["code"]]
    assert marked(guide, "life") == marked(page, "life")


def test_the_load_step_offers_the_machine_with_the_guide_and_duty_so_far(get):
    guide = get("/configure/", PAIR | {"step": "loads", "stroke_mm": "900", "radial_n": "5"})
    page = get(links(guide, "/size/?")[0])
    assert "Stroke 900 mm" in page
    assert f'value="{PAIR["second_code"]}"' in page
    assert marked(page, "life")


@pytest.mark.parametrize("value", ["", "-1", "1e-300", "99999", "x", "1.210"])
def test_no_entry_breaks_a_page(client, value):
    more = ("masses", "forces", "axis_rails", "axis_sliders", "gravity_x", "mass1_z_mm", "view")
    for name in (*TABLE, *more):
        for path, guide in (("/size/", {}), ("/size/report/", BLOCK), ("/configure/", PAIR)):
            assert client.get(path, TABLE | guide | {name: value}).status_code in (200, 422)


def test_openings_a_day_survive_the_report(get):
    page = get("/size/", {"machine": "door", "cycles_per_day": "250", "life_years": "10"})
    # 250 openings × 2 m × 3,650 days
    assert "A nominal 1,830 km" in page or "A nominal 1,820 km" in page
    back = links(get(links(page, "/size/report/")[0]), "/size/?")[0]
    assert re.search(r'name="cycles_per_day"[^>]* value="250"', get(back))


def test_our_own_acceleration_never_blocks_and_a_slow_speed_has_a_fix(get):
    quick = {"mass1_kg": "25", "stroke_mm": "400", "speed_m_s": "0.5", "cycles_per_min": "30"}
    assert "an acceleration of 2.5 m/s²" in get("/size/", quick)
    assert 'value="speed_m_s=1.2"' in get("/size/", quick | {"cycles_per_min": "60"}, status=422)


def test_the_layout_that_works_is_one_click_away(get):
    page = get("/size/", {"machine": "wall", "frame": "welded"})
    assert "data-recommended" not in page
    assert "data-recommended" in get(links(page, "/size/?")[0])


def test_a_recommendation_names_its_overtravel(visit):
    text = visit("/size/", {"mass1_kg": 73, "stroke_mm": 4700}).text
    assert "50 mm of overtravel at each end" in text.partition("We assumed:")[2]
