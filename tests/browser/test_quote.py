import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from benchmarks.server import running_server
from tests.quotes.samples import CODE, PRICES_CSV


def test_from_the_guide_to_an_accepted_quote(page, tmp_path):
    """On a server of its own, as a price list would change what other tests see."""
    (prices := tmp_path / "prices.csv").write_text(PRICES_CSV)
    with running_server(env={"RAILWRIGHT_RATE_LIMITS": "off"}) as server:
        server.run("import_prices", prices, "--currency", "EUR")
        page.goto(f"{server.url}/configure/?code={CODE}&stroke_mm=1000&step=loads")
        # The click comes before the reply to the typing, and must still carry the new load.
        page.locator("#radial_n").fill("350")
        page.get_by_role("button", name="Add to basket").click()
        report = page.get_by_role("link", name="Open the report")
        expect(report).to_have_attribute("href", re.compile("radial_n=350"))

        page.get_by_label("Quantity, line 1").fill("2")
        page.get_by_label("Name").fill("Test Buyer")
        page.get_by_label("Email").fill("ada@example.com")
        with page.expect_download():
            page.get_by_role("button", name="Export CSV").click()
        assert not Axe().run(page).response["violations"]
        page.get_by_role("button", name="Send the request").dblclick()

        expect(page.locator("[data-total]")).to_have_text("€962.32")
        expect(page.get_by_role("heading", level=1)).to_contain_text("-00001")
        assert not Axe().run(page).response["violations"]
        page.get_by_role("button", name="Accept the offer").click()
        expect(page.locator("[data-status]")).to_have_text("Accepted")
        page.get_by_role("link", name="Basket").click()
        expect(page.locator("[data-status]")).to_have_text(["Accepted"])


def test_buttons_are_off_while_their_form_is_under_way(page):
    page.goto("/basket/")
    # No Content leaves the page as it is, like a reply that has yet to come.
    page.route("**/basket/", lambda route: route.fulfill(status=204))
    page.get_by_role("button", name="Add the code").click()
    expect(page.get_by_role("button", name="Read the list")).to_be_disabled()


def test_the_code_box_adds_without_javascript(browser, site):
    with browser.new_context(base_url=site, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"/?code={CODE.lower()}")
        page.get_by_role("button", name="Add to basket").click()
        expect(page.locator(".quote-lines [data-code]")).to_have_text(CODE)
