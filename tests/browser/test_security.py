from dataclasses import replace

import pytest
from playwright.sync_api import expect

CODE = "TLC-04560/2/NSW28-4B-2Z-N"
PUBLIC = [
    *("/", "/configure/", f"/configure/?code={CODE}", "/size/", "/basket/", "/nothing/"),
    f"/report/?code={CODE}&radial_n=400&stroke_mm=2000",
    f"/api/v1/drawing.svg?code={CODE}",
    *("/catalogue/", "/catalogue/NSW28-3/", "/catalogue/corrections/", "/sales/login/"),
]
STAFF = [
    *("/admin/", "/admin/auth/user/", "/admin/auth/user/add/", "/admin/auth/group/add/"),
    *("/admin/axes/accessattempt/", "/sales/", "/sales/prices/", "/sales/tokens/"),
]


@pytest.fixture
def violations(page):
    found = []

    def note(message):
        if "Content Security Policy" in message.text:
            found.append(f"{page.url}: {message.text}")

    page.on("console", note)
    yield found
    page.remove_listener("console", note)


def test_an_inline_script_is_blocked_and_noticed(page, violations):
    page.goto("/")
    page.evaluate("document.body.setAttribute('onclick', 'window.ran = true')")
    page.get_by_role("heading", level=1).click()
    assert page.evaluate("window.ran") is None
    assert violations


def test_no_page_breaks_the_policy(server, page, violations):
    for path in PUBLIC:
        page.goto(path)
    with_password = server.env | {"DJANGO_SUPERUSER_PASSWORD": "only for this test"}
    replace(server.installation, env=with_password).run(
        "createsuperuser", "--no-input", "--username=policy", "--email=policy@example.com"
    )
    page.goto("/admin/")
    page.get_by_label("Username").fill("policy")
    page.get_by_label("Password").fill("only for this test")
    page.get_by_role("button", name="Log in").click()
    expect(page.get_by_role("button", name="Log out")).to_be_visible()
    for path in STAFF:
        assert page.goto(path).url.endswith(path)
    assert violations == []


def test_the_schemas_browser_keeps_to_the_policy(page, violations):
    page.goto("/api/v1/docs/")
    page.get_by_text("Calculate life from known slider loads").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("life_km")
    page.get_by_role("button", name="Authorize").first.click()
    assert violations == []


def test_a_limited_live_form_shows_a_banner_and_keeps_its_entries(page):
    page.goto("/size/")
    page.route("**/size/**", lambda route: route.fulfill(status=429))
    field = page.locator("[data-live-form] input[type=text]:visible").first
    field.fill("123")
    expect(page.locator("#banner")).to_contain_text("Too many requests")
    expect(field).to_have_value("123")
