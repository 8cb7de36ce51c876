import re

import pytest
from playwright.sync_api import expect

from tests.browser.pages import hold_next_request

CODE = "TLC-04560/2/NSW28-4B-2Z-N"
REFERENCE = (
    f"/configure/?code={CODE}&radial_n=400&axial_n=20&mz_nm=2"
    "&stroke_mm=2000&cycles_per_min=10&service_factor=1.5"
)


def card(page, name, value):
    return page.locator(f'label:has(input[name="{name}"][value="{value}"])')


def choose(page, name, value):
    card(page, name, value).click()
    page.wait_for_url(re.compile(rf"[?&]{name}={re.escape(value)}(&|$)"))


def next_step(page, step):
    page.get_by_role("button", name="Next:").click()
    expect(page.locator("#step-title")).to_have_attribute("data-step", step)


def codes(page):
    return page.locator("#panel [data-code]")


def life(page):
    return page.locator("[data-life]")


def walk_to_the_reference_case(page, choose):
    page.goto("/")
    page.get_by_role("link", name="Configure a guide").click()
    next_step(page, "size")
    page.get_by_label("Rail length").fill("4 560")
    next_step(page, "slider")
    choose(page, "slider", "NSW28-4B")
    choose(page, "sliders_per_rail", "2")
    next_step(page, "preload")
    next_step(page, "finish")
    choose(page, "treatment", "N")
    next_step(page, "loads")
    page.get_by_text("Your own factors").click()
    entries = {"radial_n": "400", "axial_n": "20", "mz_nm": "2", "stroke_mm": "2000"}
    for name, text in (entries | {"cycles_per_min": "10", "service_factor": "1,5"}).items():
        page.locator(f"#{name}").fill(text)
    next_step(page, "order")
    expect(codes(page)).to_have_text([CODE])
    expect(life(page)).to_have_text("4,980 km")
    expect(page.locator("[data-order]")).to_contain_text(CODE)
    page.get_by_text("Open the life report").click()
    expect(page.get_by_role("heading", name="Life report")).to_be_visible()
    expect(life(page)).to_have_text("4,980 km")


def test_from_the_home_page_to_the_reference_report(page):
    walk_to_the_reference_case(page, choose)


def test_the_same_without_javascript_on_a_phone(browser, site):
    phone = {"width": 390, "height": 800}
    with browser.new_context(base_url=site, java_script_enabled=False, viewport=phone) as context:
        walk_to_the_reference_case(context.new_page(), lambda *choice: card(*choice).click())


def test_back_reload_and_a_copied_link_keep_everything(page):
    page.goto(f"{REFERENCE}&step=preload")
    choose(page, "preload", "K2")
    next_step(page, "finish")
    next_step(page, "loads")
    page.locator("#mz_nm").fill("0")
    page.wait_for_url(re.compile("mz_nm=0"))
    shown = page.locator("#panel").inner_text()
    copy = page.context.new_page()
    copy.goto(page.url)
    page.reload()
    for each in (page, copy):
        expect(each.locator("#mz_nm")).to_have_value("0")
        assert each.locator("#panel").inner_text() == shown
    for step in ("finish", "preload"):
        page.go_back()
        expect(page.locator("#step-title")).to_have_attribute("data-step", step)
        expect(life(page)).to_have_text("2,020 km")
    page.go_back()
    expect(life(page)).to_have_text("4,980 km")
    expect(page.locator("input[name=preload]:checked")).to_have_value("K1")


def test_a_reply_never_interrupts_typing(page):
    page.goto(f"{REFERENCE}&step=size")
    length = page.locator("#length_mm")
    length.clear()
    page.keyboard.type("9")
    expect(length).to_have_attribute("aria-invalid", "true")
    page.keyboard.type("60")
    expect(codes(page)).to_have_text(["TLC-00960/2/NSW28-4B-2Z-N"])
    expect(length).to_have_value("960")
    expect(length).to_be_focused()
    expect(length).to_have_attribute("aria-invalid", "false")


def test_typing_while_a_choice_is_on_its_way_keeps_both(page):
    page.goto(f"{REFERENCE}&step=size")
    release = hold_next_request(page)
    card(page, "size", "43").click()
    page.locator("#length_mm").fill("960")
    release()
    expect(codes(page)).to_have_text(["TLC-00960/2/NSW43-4B-2Z-N"])
    expect(page.locator("#length_mm")).to_have_value("960")


def test_text_selected_while_a_choice_is_on_its_way_stays_selected(page):
    page.goto(f"{REFERENCE}&step=size")
    release = hold_next_request(page)
    card(page, "size", "43").click()
    page.locator("#length_mm").select_text()
    release()
    expect(codes(page)).to_have_text(["TLC-04560/2/NSW43-4B-2Z-N"])
    page.keyboard.type("960")
    expect(codes(page)).to_have_text(["TLC-00960/2/NSW43-4B-2Z-N"])


def test_typing_while_the_next_step_is_on_its_way_keeps_both(page):
    page.goto(f"{REFERENCE}&step=loads&mz_nm=0")
    release = hold_next_request(page)
    page.get_by_role("button", name="Next:").click()
    page.locator("#mz_nm").fill("2")
    release()
    expect(page.locator("#step-title")).to_have_attribute("data-step", "order")
    expect(life(page)).to_have_text("4,980 km")


def test_typing_on_after_enter_loses_nothing(page):
    page.goto(f"{REFERENCE}&step=loads&mz_nm=0")
    release = hold_next_request(page)
    page.locator("#radial_n").press("Enter")
    page.locator("#mz_nm").fill("2")
    release()
    expect(life(page)).to_have_text("4,980 km")
    expect(page.locator("#mz_nm")).to_have_value("2")


def test_an_entry_made_just_as_a_step_appears_is_rated(page):
    page.goto(f"{REFERENCE}&step=finish&mz_nm=0")
    page.evaluate("""document.addEventListener('htmx:afterSwap', () => setTimeout(() => {
        const field = Object.assign(document.getElementById('mz_nm'), {value: '2'});
        field.dispatchEvent(new Event('input', {bubbles: true}));
    }), {once: true})""")
    next_step(page, "loads")
    expect(life(page)).to_have_text("4,980 km")


def test_a_choice_straight_after_typing_keeps_both(page):
    page.goto(f"{REFERENCE}&step=size")
    page.locator("#length_mm").fill("960")
    choose(page, "holes", "V")
    expect(codes(page)).to_have_text(["TLV-00960/2/NSW28-4B-2Z-N"])


def test_the_report_opened_straight_after_typing_has_what_was_typed(page):
    page.goto(f"{REFERENCE}&step=loads&mz_nm=0")
    page.locator("#mz_nm").fill("2")
    page.get_by_text("Open the life report").dispatch_event("click")
    expect(page.get_by_role("heading", name="Life report")).to_be_visible()
    expect(life(page)).to_have_text("4,980 km")
    page.go_back()
    expect(page.locator("#mz_nm")).to_have_value("2")


def test_a_reply_in_the_middle_of_a_click_does_not_swallow_it(page):
    page.goto(f"{REFERENCE}&step=loads&mz_nm=0")
    page.locator("#mz_nm").focus()
    page.get_by_text("Open the life report").hover()
    hold_next_request(page)
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.type("2")
    page.mouse.down()
    page.unroute_all()
    expect(page.get_by_role("heading", name="Life report")).to_be_visible()
    expect(life(page)).to_have_text("4,980 km")


def test_the_code_copied_straight_after_typing_has_what_was_typed(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(f"{REFERENCE}&step=size&length_mm=960")
    page.locator("#length_mm").fill("4560")
    page.get_by_role("button", name="Copy").click()
    expect(page.locator("#announce")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == CODE


def test_an_ambiguous_number_is_settled_by_one_click(page):
    page.goto(f"{REFERENCE}&step=size&length_mm=960")
    page.locator("#length_mm").fill("4.560")
    page.get_by_role("button", name="4560 mm").click()
    expect(codes(page)).to_have_text([CODE])
    expect(page.locator("#length_mm")).to_have_value("4560")


def test_the_code_box_suggests_explains_and_opens_the_guide(page):
    page.goto("/")
    page.get_by_label("I have an order code").fill("tlc-4550/2/nsw28-4b-2z-n")
    page.get_by_role("link", name=CODE).click()
    expect(page.locator("#code-result tbody .code")).to_contain_text(["TLC", "04560", "2Z", "N"])
    page.get_by_role("link", name="Open in the configurator").click()
    expect(codes(page)).to_have_text([CODE])


def test_a_lost_connection_shows_a_banner_and_keeps_the_entries(page):
    page.goto(f"{REFERENCE}&step=size")
    page.context.set_offline(True)
    page.locator("#length_mm").fill("960")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    page.context.set_offline(False)
    next_step(page, "slider")
    expect(codes(page)).to_have_text(["TLC-00960/2/NSW28-4B-2Z-N"])
    expect(page.locator("#banner")).to_be_hidden()


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("compact-rail", "^TLC-.*/NSW28"),
        ("compact-rail-plus", "^TGC-.*/RV28G"),
        ("compact-rail-classic", "^TLC"),
        ("pushpull-compact", "^LRC28-.*/V28"),
        ("sefra-br", "^BR 15 "),
        ("nitek", "^N[FG][LR]-15 "),
        ("nitek-nsr", "^NSR . 15 "),
        ("nitek-nmr", "^NMR. 15 "),
    ],
)
def test_each_line_from_the_first_step_to_its_report(page, line, code):
    page.goto("/configure/")
    card(page, "line", line).click()
    expect(codes(page).first).to_have_text(re.compile(code))
    for step in range(2, 8):
        page.get_by_role("button", name="Next:").click()
        expect(page.locator("#step-title")).to_contain_text(f"Step {step} of 7")
        if step == 6:
            expect(page.locator("#panel .verdict")).to_have_count(0)
            page.locator("#radial_n").fill("300")
            page.locator("#stroke_mm").fill("800")
    ordered, shown = codes(page).all_inner_texts(), life(page).inner_text()
    page.get_by_text("Open the life report").click()
    expect(page.locator(".report .verdict")).to_contain_text("Passes")
    expect(life(page)).to_have_text(shown)
    for each in ordered:
        expect(page.locator("[data-order]")).to_contain_text(each)


def test_next_is_on_the_first_screen_of_every_step_on_a_phone(page):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto("/configure/")
    for step in ("size", "slider", "preload", "finish", "loads", "order"):
        page.evaluate("scrollTo(0, 0)")
        expect(page.locator("#next")).to_be_in_viewport(ratio=1)
        next_step(page, step)


def test_a_line_chosen_on_the_home_page_is_not_asked_for_but_can_be_changed(page):
    page.goto("/")
    page.get_by_role("link", name="SEFRA BR").click()
    expect(card(page, "line", "nitek")).to_be_hidden()
    page.locator("#lines summary").click()
    choose(page, "line", "nitek")
    expect(card(page, "line", "sefra-br")).to_be_visible()


def test_an_offer_of_less_preload_says_so_and_is_one_click_away(page):
    page.goto(f"{REFERENCE}&preload=K2&life_km=4000&step=loads")
    offer = page.locator("#panel .alternatives li", has_text="preload K1")
    offer.get_by_role("link", name=CODE).click()
    expect(life(page)).to_have_text("4,980 km")
