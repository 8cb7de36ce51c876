"""Nothing here clicks, or sets the focus by script."""

import pytest
from playwright.sync_api import expect

from tests.browser.pages import CODE, PHONE, ROLLER

MOST_TABS = 120
IS_COVERED = """() => {
    const box = document.activeElement.getBoundingClientRect();
    const top = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
    return Boolean(top?.closest('.glance')) && !document.activeElement.closest('.glance');
}"""


class Keys:
    def __init__(self, page, scripted):
        self.page, self.scripted = page, scripted

    def tab_to(self, selector, key="Tab"):
        target = self.page.locator(selector).and_(self.page.locator(":focus"))
        self.page.locator(selector).first.wait_for()
        for _ in range(MOST_TABS):
            if target.count():
                assert not self.page.evaluate(IS_COVERED), selector
                return
            self.page.keyboard.press(key)
        pytest.fail(f"{key} never reaches {selector}")

    def enter(self, selector, key="Tab"):
        """Follow a link, or send a form, to a new page."""
        self.tab_to(selector, key)
        with self.page.expect_navigation():
            self.page.keyboard.press("Enter")

    def swap(self, key):
        """Press a key that redraws a live form."""
        if not self.scripted:
            if key == "Enter":
                self.enter(":focus")
            else:
                self.page.keyboard.press(key)
            return
        form = self.page.locator("[data-live-form]").element_handle()
        self.page.keyboard.press(key)
        form.wait_for_element_state("hidden")
        expect(self.page.locator(".htmx-request, .htmx-settling, .htmx-added")).to_have_count(0)
        expect(self.page.locator("main :focus")).to_have_count(1)

    def press(self, selector, key="Enter"):
        self.tab_to(selector)
        self.swap(key)

    def type(self, selector, text):
        self.tab_to(selector)
        self.page.keyboard.press("ControlOrMeta+a")
        self.page.keyboard.type(text)


@pytest.fixture(params=[True, False], ids=["javascript", "no-javascript"])
def keys(request, browser, site):
    options = {"base_url": site, "viewport": PHONE, "java_script_enabled": request.param}
    with browser.new_context(**options) as context:
        yield Keys(context.new_page(), request.param)


def test_the_guide_and_a_quote_request(keys):
    page = keys.page
    page.goto("/")
    keys.enter("a:text('Configure a guide')")
    keys.press("#next")
    keys.type("#length_mm", "4560")
    keys.press("#next")
    keys.tab_to("[name=slider]:checked")
    keys.swap("ArrowRight")
    keys.swap("ArrowRight")
    keys.press("[name=sliders_per_rail]:checked", "ArrowRight")
    keys.press("#next")
    keys.press("#next")
    keys.press("[name=treatment]:checked", "ArrowLeft")
    keys.press("#next")
    keys.type("#radial_n", "350")
    keys.type("#stroke_mm", "1000")
    keys.press("#next")
    expect(page.locator("[data-order]")).to_contain_text(CODE)

    keys.enter(".work [form=add-to-basket]")
    assert "radial_n=350" in page.get_by_role("link", name="Open the report").get_attribute("href")
    keys.type("#name", "Test Buyer")
    keys.type("#email", "ada@example.com")
    keys.enter("[value=send]")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Quote")
    expect(page.locator("[data-code]")).to_have_text(CODE)


def test_sizing(keys):
    page = keys.page
    page.goto("/size/")
    keys.press("[name=machine]:checked", "ArrowRight")
    keys.type("#mass1_kg", "60")
    keys.tab_to("#forces-fold summary")
    page.keyboard.press("Enter")
    keys.press("#add-force")
    keys.press("#remove-force1")
    keys.enter(".recommended a[href*='/report/']")
    expect(page.locator(".verdict")).to_contain_text("Passes")
    expect(page.locator("main")).to_contain_text("Vertical lift")
    expect(page.locator("main")).to_contain_text("m1 = 60 kg")


def test_a_quick_fix_leaves_the_focus_in_its_field(page):
    page.goto(ROLLER + "size&length_mm=1000")
    Keys(page, scripted=True).press("#length_mm-fault button")
    expect(page.locator("#length_mm")).to_be_focused()
    expect(page.locator("#length_mm")).to_have_value("960")


def test_a_late_reply_does_not_take_the_focus_from_a_link_that_it_redraws(page):
    page.goto(ROLLER + "loads&stroke_mm=1000")
    keys, held = Keys(page, scripted=True), []
    page.route("**/configure/*", lambda route: held.append(route))  # noqa: PLW0108
    with page.expect_request("**/configure/*"):
        keys.type("#radial_n", "9")
    keys.tab_to("#describe-instead a", "Shift+Tab")
    held[-1].continue_()
    expect(page.locator("#announce")).to_contain_text("Passes")
    expect(page.locator("#describe-instead a")).to_be_focused()
