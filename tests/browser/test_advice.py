"""From the home page to the basket, in at most six clicks besides typing."""

import pytest
from playwright.sync_api import expect

from tests.browser.pages import PHONE

MACHINES = {
    "washed-down door": (
        ["Hung door", "Washed down"],
        {"mass1_kg": 80, "stroke_mm": 1200},
        "Rollon Compact Rail, size 28: one guiding and one floating rail, two sliders on each",
        ["TLC-02080/2/NSW28-3-2RS-N", "ULC-02080/2/NSW28-3-2RS-N"],
    ),
    "lift in two shifts": (
        ["Vertical lift", "Life required"],
        {
            "mass1_kg": 25,
            "stroke_mm": 400,
            "cycles_per_min": 30,
            "hours_per_year": 4000,
            "life_years": 5,
        },
        "size 18: one guiding and one floating rail",
        ["TMGC-00800/2/RVG18-3", "TMGC-00800/2/RUG18-3"],
    ),
    "outdoor gantry": (
        ["Gantry", "Outdoors"],
        {"mass1_kg": 300, "stroke_mm": 12000},
        "size 43: one guiding and one floating rail",
        ["TGC-13120/2/RV43G-3-Y", "TGC-13120/2/RP43G-3-Y", "ATG43"],
    ),
    "precision table": (
        ["Precise positioning"],
        {"mass1_kg": 800, "stroke_mm": 1000, "speed_m_s": 0.5},
        "size 30: two ball rails",
        ["NGL-30 CA 2 R 1541 II H Z1"],
    ),
    "pipetting head": (
        ["Precise positioning"],
        {"mass1_kg": 3, "stroke_mm": 300, "rail_spacing_mm": 60, "slider_spacing_mm": 60},
        "NITEK NGM",
        ["NGM-7 SA 2 R 404 II H Z1"],
    ),
}


@pytest.mark.parametrize("name", MACHINES)
def test_a_machine_reaches_the_basket(page, name):
    clicks, typed, words, codes = MACHINES[name]
    assert len(clicks) + 2 <= 6
    page.goto("/")
    page.get_by_role("main").get_by_role("link", name="Size an axis").click()
    for label in clicks:
        url = page.url
        page.locator("label.card, summary").filter(has_text=label).click()
        if label != "Life required":
            expect(page).not_to_have_url(url)
    for field, value in typed.items():
        page.locator(f"#{field}").fill(str(value))
    page.wait_for_url(lambda url: all(f"{field}={value}&" in url for field, value in typed.items()))
    expect(page.locator("[data-recommended] h2")).to_contain_text(words)
    expect(page.locator("main .primary:visible")).to_have_count(1)
    page.locator("[data-recommended]").get_by_role("button", name="Add to basket").click()
    expect(page.locator(".quote-lines [data-code]")).to_have_text(codes)
    expect(page.locator(".verdict.pass")).to_be_visible()


def test_a_phone_reaches_the_recommendation_within_two_screens(page):
    page.set_viewport_size(PHONE)
    page.goto("/size/?machine=door")
    button = page.locator("[data-recommended] .primary").bounding_box()
    assert button["y"] + button["height"] < 2 * PHONE["height"]
