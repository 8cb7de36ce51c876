"""A choice leaves the page where it was, and what it changed comes into view."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import DESKTOP
from tests.browser.pages import CODE, MAIN, OPEN_FOLDS, OTHERS, PHONE, ROLLER
from tests.browser.words import BROKEN_WORDS


@pytest.fixture
def phone(page):
    page.set_viewport_size(PHONE)
    return page


def answered(page, act):
    with page.expect_response(lambda reply: "hx-request" in reply.request.headers):
        act()
    expect(page.locator(".htmx-request, .htmx-swapping, .htmx-settling")).to_have_count(0)


def choose(page, radio):
    """Returns how far the card moved on the screen."""
    radio = page.locator(f"#{radio.get_attribute('id')}")
    radio.evaluate("radio => radio.scrollIntoView({block: 'center'})")
    top = radio.bounding_box()["y"]
    answered(page, radio.click)
    return abs(radio.bounding_box()["y"] - top)


@pytest.mark.parametrize("screen", [PHONE, DESKTOP], ids=["phone", "desktop"])
def test_a_choice_after_next_leaves_the_page_where_it_was(page, screen):
    page.set_viewport_size(screen)
    page.goto("/configure/")
    for name in ("size", "slider"):
        answered(page, page.locator("#next").click)
        expect(page.locator("#step-title")).to_be_in_viewport()
        assert choose(page, page.locator(f".card [name={name}]:enabled:not(:checked)").last) < 2


@pytest.mark.parametrize("size", [18, 63], ids=["near", "far-below"])
def test_what_a_choice_changed_comes_into_view(phone, size):
    phone.goto(ROLLER + "size")
    assert choose(phone, phone.locator(f".card [name=size][value='{size}']")) < 2
    expect(phone.get_by_text("What changed with your choice")).to_be_in_viewport(ratio=1)


def test_another_machine_shows_the_gist_of_its_answer(phone):
    phone.goto("/size/")
    assert choose(phone, phone.locator("#machine-door")) < 2
    expect(phone.locator("#glance")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize(
    ("path", "field", "typed", "answer"),
    [
        ("/", "#code", CODE, "#code-result"),
        ("/size/", "#mass1_kg", "120", "#answers"),
        ("/spare/", "#text", "SR15V 500mm", "#spare-found"),
        ("/catalogue/", "#q", "NSW28", "#models-found"),
        ("/catalogue/equivalents/", "#code", CODE, "#equivalents-found"),
    ],
)
def test_enter_brings_the_answer_into_view(phone, path, field, typed, answer):
    phone.set_viewport_size(PHONE | {"height": 450})  # What a keyboard leaves.
    phone.goto(path)
    answered(phone, lambda: phone.locator(field).fill(typed))
    answered(phone, lambda: phone.locator(field).press("Enter"))
    assert 0 <= phone.locator(answer).bounding_box()["y"] < 350


def test_a_remedy_leads_to_its_answer(phone):
    phone.goto("/size/?mass1_kg=100&max_height_mm=10")
    with phone.expect_navigation():
        phone.locator("#answers .ways a").first.click()
    expect(phone.locator(".recommended h2")).to_be_in_viewport()


def test_a_refused_request_opens_at_what_must_be_corrected(phone):
    phone.goto(f"/?code={CODE}")
    phone.get_by_role("button", name="Add to basket").click()
    with phone.expect_navigation():
        phone.get_by_role("button", name="Send the request").click()
    expect(phone.locator("main [role=alert]").first).to_be_in_viewport()
    expect(phone.locator("[aria-invalid=true]").first).to_be_in_viewport()


def test_quick_picks_on_a_slow_line_all_count(phone):
    phone.goto("/catalogue/?q=NSW28")
    models = phone.locator("[data-model]").all_inner_texts()[:3]
    held = []
    phone.route(re.compile(r"/catalogue/\?"), lambda route: held.append(route))  # noqa: PLW0108 (Playwright reads its signature)
    for model in models:
        phone.get_by_role("link", name=f"Add {model}", exact=True).click()
    phone.locator("#tab-compare").click()
    phone.unroute_all(behavior="ignoreErrors")
    expect(phone.locator(".side-by-side thead .code")).to_have_text(models)


@pytest.mark.parametrize("language", ["de", "ru"])
def test_no_word_breaks_or_sticks_out(page, site, language):
    page.context.add_cookies([{"name": "language", "value": language, "url": site}])
    broken = set()
    for path in MAIN + OTHERS:
        page.goto(path)
        page.evaluate(OPEN_FOLDS)
        for screen in (PHONE, DESKTOP):
            page.set_viewport_size(screen)
            broken |= set(page.evaluate(BROKEN_WORDS))
            assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), path
    assert page.locator("html").get_attribute("lang") == language
    assert broken == set()


def test_a_broken_word_is_noticed(phone):
    phone.goto("/nothing-here/")
    phone.locator("h1").evaluate("title => { title.textContent = 'Schienen'.repeat(9) }")
    assert len(phone.evaluate(BROKEN_WORDS)) == 1


@pytest.mark.parametrize("width", [320, 390, 1000, 1400])
@pytest.mark.parametrize(("units", "figure"), [("mm", "12000"), ("inch", "472.44")])
def test_a_machine_s_fields_show_their_whole_figure(page, site, width, units, figure):
    page.context.add_cookies([{"name": "units", "value": units, "url": site}])
    page.set_viewport_size({"width": width, "height": 800})
    page.goto("/machine/?picture=separate")
    hidden_px = page.locator(".axis-figures input").evaluate_all(
        "(all, figure) => all.map(one => (one.value = figure, one.scrollWidth - one.clientWidth))",
        figure,
    )
    assert hidden_px == [0] * 6
