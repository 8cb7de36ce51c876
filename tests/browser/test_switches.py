"""The language and unit switches, and a lapsed login, lose no entry and defeat no guard."""

from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.pages import CODE, MACHINE, MAIN, OTHERS, PAIR, REPORT, ROLLER

SLIDER = "NSW28-4B-2Z-N"
ENTRIES = """() => [...document.querySelectorAll('main form')]
    .flatMap(form => [...new FormData(form)])
    .filter(([name, value]) => typeof value == 'string' && !/^(csrf.*|key|stamp)$/.test(name))"""


def switch(page, *choices):
    for choice in choices:
        button = page.locator(f"[name=switch][value={choice}]")
        with page.expect_navigation():
            button.click()
        expect(button).to_have_attribute("aria-pressed", "true")


def press(page, action):
    with page.expect_navigation():
        page.locator(f"[name=action][value={action}]").click()


def fill(page, **typed):
    for name, text in typed.items():
        page.locator(f"#{name}").fill(text)


def expect_values(page, **values):
    assert {name: page.locator(f"#{name}").input_value() for name in values} == values


def log_in(page, password):
    fill(page, username="demo", password=password)
    with page.expect_navigation():
        page.locator("#password").press("Enter")


@pytest.fixture
def desk(any_page, demo):
    url, password = demo
    any_page.goto(f"{url}/sales/")
    log_in(any_page, password)
    return any_page


@pytest.fixture
def editor(desk, demo):
    """A new quote's editor, with a saved draft of two sliders at 88.25."""
    desk.goto(f"{demo[0]}/sales/new-quote/")
    fill(desk, name="Test Buyer", email="buyer@example.com")
    desk.get_by_role("button", name="Start the quote").click()
    fill(desk, code1=SLIDER, quantity1="2", price1="88.25")
    press(desk, "save")
    return desk


def test_every_page_keeps_its_entries_through_inches_and_back(any_page):
    for path in MAIN + OTHERS:
        any_page.goto(path)
        entries, title = dict(any_page.evaluate(ENTRIES)), any_page.title()
        switch(any_page, "inch", "metric")
        assert dict(any_page.evaluate(ENTRIES)).items() >= entries.items(), path
        assert any_page.title() == title


@pytest.mark.parametrize(
    "path",
    [f"/installation/?{PAIR}&rail_spacing_mm=500", ROLLER + "loads", f"/size/?{MACHINE}"],
    ids=["installation", "guide", "sizing"],
)
def test_a_length_that_was_just_typed_stays_the_same_length(any_page, path):
    any_page.goto(path)
    if "installation" in path:
        any_page.locator("#duty-fold summary").click()
    fill(any_page, stroke_mm="1000")
    switch(any_page, "inch")
    expect_values(any_page, stroke_mm="39.37")
    switch(any_page, "de")
    expect_values(any_page, stroke_mm="39,37")
    switch(any_page, "metric")
    expect_values(any_page, stroke_mm="1000")


def test_a_figure_typed_in_inches_is_converted_and_a_bad_one_is_kept(any_page):
    any_page.goto(f"/size/?{MACHINE}")
    switch(any_page, "inch")
    fill(any_page, stroke_mm="10", mass1_kg="heavy")
    switch(any_page, "metric")
    expect_values(any_page, stroke_mm="254", mass1_kg="heavy", rail_spacing_mm="500")


def test_a_report_keeps_its_title_and_its_figures(any_page):
    any_page.goto(REPORT)
    any_page.locator("#pdf-title").fill("Saw & table")
    switch(any_page, "inch")
    sent = dict(parse_qsl(urlsplit(any_page.url).query))
    assert sent == dict(parse_qsl(urlsplit(REPORT).query), title="Saw & table")
    expect(any_page.locator("#pdf-title")).to_have_value("Saw & table")


def test_a_basket_keeps_its_entries_and_is_not_sent(any_page):
    any_page.goto(f"/?code={CODE}")
    any_page.get_by_role("button", name="Add to basket").click()
    any_page.locator("[name^=quantity-]").fill("7")
    typed = {"name": "Test Buyer", "email": "buyer@example.com", "message": "Two\nlines"}
    fill(any_page, **typed, new="NSW28")
    switch(any_page, "fr", "inch", "en")
    expect_values(any_page, **typed, new="NSW28")
    expect(any_page.locator("[name^=quantity-]")).to_have_value("7")
    expect(any_page.locator(".quote-lines > li")).to_have_count(1)


def test_a_changed_product_is_not_issued_at_the_old_price(editor):
    fill(editor, code1="NSW43-3-2Z")
    switch(editor, "de", "inch", "en")
    press(editor, "issue")
    expect(editor.get_by_text("Enter a price before you issue.")).to_be_visible()
    expect_values(editor, code1="NSW43-3-2Z", price1="")


def test_a_changed_currency_is_not_issued_unconverted(editor):
    fill(editor, currency="USD")
    switch(editor, "de")
    expect_values(editor, currency="USD", price1="88,25")
    press(editor, "issue")
    switch(editor, "en")
    expect(editor.locator("#editor h2")).to_have_text("Draft of revision 1")


def test_a_colleagues_revision_is_not_overwritten(editor):
    fill(editor, quantity1="3")
    colleague = editor.context.new_page()
    colleague.goto(editor.url)
    fill(colleague, price1="70")
    press(colleague, "issue")
    switch(editor, "it", "en")
    press(editor, "issue")
    expect(editor.get_by_text("This quote has changed since you opened it")).to_be_visible()
    switch(editor, "inch")
    expect(editor.get_by_text("This quote has changed since you opened it")).to_be_visible()
    expect_values(editor, quantity1="3", price1="88.25")


def test_edits_outlive_a_switch_after_more_lines(editor):
    fill(editor, quantity1="3", terms="Ex works")
    press(editor, "more")
    expect(editor.locator("#code2")).to_be_focused()
    fill(editor, text4="Freight", price4="12.5")
    switch(editor, "fr")
    expect_values(editor, quantity1="3", terms="Ex works", text4="Freight", price4="12,5", code6="")
    editor.goto(editor.url)
    expect_values(editor, quantity1="2", terms="")


@pytest.mark.parametrize("lost", ["sessionid", None], ids=["session", "every-cookie"])
@pytest.mark.parametrize("way", ["issue", "switch"])
def test_edits_outlive_a_lapsed_login_and_are_not_saved(editor, demo, way, lost):
    fill(editor, quantity1="3", terms="Ex\nworks")
    editor.context.clear_cookies(name=lost)
    if way == "switch":
        switch(editor, "inch")
    else:
        press(editor, "issue")
    if way == "issue" and not lost:
        switch(editor, "inch")
        editor.get_by_role("button", name="Send again").click()
    expect(editor.get_by_text("Your login has expired")).to_be_visible()
    log_in(editor, "mistyped")
    switch(editor, "de", "en")
    log_in(editor, demo[1])
    expect_values(editor, quantity1="3", terms="Ex\nworks")
    editor.goto(editor.url)
    expect_values(editor, quantity1="2")


@pytest.mark.parametrize("any_page", ["script"], indirect=True)
def test_a_note_outlives_a_switch_and_a_lapsed_login_with_the_edits(editor, demo):
    typed = {"quantity1": "3", "note": "Ring them first."}
    fill(editor, **typed)
    switch(editor, "de", "en")
    expect_values(editor, **typed)
    editor.context.clear_cookies(name="sessionid")
    editor.get_by_role("button", name="Add note").click()
    expect(editor.get_by_text("Your login has expired")).to_be_visible()
    log_in(editor, demo[1])
    expect_values(editor, **typed)


def test_the_other_sales_forms_keep_their_entries(editor, demo):
    quote, sales = editor.url, f"{demo[0]}/sales/"
    pages = [f"{quote}{path}" for path in ("customer/", "1/withdraw/", "erase/")]
    pages += [f"{sales}{path}" for path in ("", "new-quote/", "site/", "tokens/", "prices/")]
    for address in pages:
        editor.goto(address)
        form = editor.locator(f"#{editor.locator('[name=switch]').first.get_attribute('form')}")
        for field in form.locator("input[type=text], input[type=search], textarea").all()[:3]:
            field.fill("Typed")
        for box in form.locator("[type=checkbox]").all()[:1]:
            box.set_checked(not box.is_checked())
        before = editor.evaluate(ENTRIES)
        switch(editor, "ru", "inch", "en", "metric")
        assert editor.evaluate(ENTRIES) == before, address
