import re

import pytest
from playwright.sync_api import expect

from tests.browser.pages import hold_next_request


def test_typing_redraws_the_sketch_and_a_result_keeps_its_machine_in_the_guide(page):
    page.goto("/")
    page.get_by_role("main").get_by_role("link", name="Size an axis").click()
    expect(page.locator("[data-recommended] .primary")).to_be_in_viewport()
    page.get_by_text("Vertical lift").click()
    page.wait_for_url(re.compile("machine=lift"))
    page.get_by_label("Rail spacing").fill("0")
    expect(page.locator("#results")).to_contain_text("Two rails cannot lie in one place")
    page.get_by_label("Rail spacing").fill("650")
    expect(page.locator("#sketch")).to_contain_text("Rails 650 mm")
    expect(page.get_by_label("Rail spacing")).to_be_focused()
    page.get_by_role("button", name="All guides that pass").click()
    page.get_by_label("Model or maker").fill("NSW63")
    expect(page.locator("#why-answers")).to_contain_text("NSW63")
    life = page.locator("[data-life]").first.inner_text()
    page.get_by_role("link", name="Change its options").click()
    expect(page.locator("#panel")).to_contain_text(life)
    page.get_by_role("button", name="Loads").click()
    expect(page.locator("#machine")).to_contain_text("Rails 650 mm")
    page.get_by_role("link", name="Open the axis report").click()
    expect(page.locator(".verdict")).to_contain_text(life)


def test_rows_and_checking_work_on_a_phone_without_javascript(browser, site):
    phone = {"width": 390, "height": 800}
    with browser.new_context(base_url=site, java_script_enabled=False, viewport=phone) as context:
        page = context.new_page()
        page.goto("/size/")
        page.locator("#masses-fold summary").click()
        page.get_by_role("button", name="Add a mass").click()
        page.locator("#mass2_kg").fill("35")
        page.get_by_role("button", name="Remove Mass 1").click()
        expect(page.locator("#mass1_kg")).to_have_value("35")
        page.get_by_role("button", name="Check a code").click()
        page.get_by_label("Order code").fill("TLC-02640/2/NSW43-3-2Z")
        page.get_by_label("Order code").press("Enter")
        expect(page.locator(".verdict")).to_contain_text("Passes")
        expect(page.locator("#sketch")).to_contain_text("m1 = 35 kg")
        assert page.evaluate("document.documentElement.scrollWidth") == phone["width"]


def assert_the_fields_show_the_door_that_is_ordered(page, mass_kg):
    """A door's rails are 2,000 mm apart, a table's 500."""
    page.wait_for_url(re.compile(f"mass1_kg={mass_kg}&"))
    expect(page.locator("#mass1_kg")).to_have_value(mass_kg)
    expect(page.locator("#rail_spacing_mm")).to_have_attribute("placeholder", "2000")
    link = page.locator("[data-recommended] [name=link]").first
    for ordered in (f"mass1_kg={mass_kg}&", "rail_spacing_mm=2000&"):
        expect(link).to_have_attribute("value", re.compile(ordered))


@pytest.mark.parametrize("pause_ms", [0, 400], ids=["at-once", "after-a-pause"])
def test_typing_while_another_machine_is_on_its_way(page, pause_ms):
    page.goto("/size/")
    release = hold_next_request(page)
    page.get_by_text("Hung door").click()
    page.locator("#mass1_kg").fill("55")
    page.keyboard.press("ArrowLeft")
    page.wait_for_timeout(pause_ms)
    release()
    assert_the_fields_show_the_door_that_is_ordered(page, "55")
    page.keyboard.type("0")
    assert_the_fields_show_the_door_that_is_ordered(page, "505")


@pytest.mark.parametrize("keys", ["ControlOrMeta+A", "Home"])
def test_a_number_typed_as_another_machine_arrives_is_not_joined_to_its_mass(page, keys):
    page.goto("/size/")
    release = hold_next_request(page)
    page.get_by_text("Hung door").click()
    page.locator("#mass1_kg").press(keys)
    release()
    expect(page.locator("#rail_spacing_mm")).to_have_attribute("placeholder", "2000")
    page.keyboard.type("55")
    assert_the_fields_show_the_door_that_is_ordered(page, "55")


def test_typing_after_a_choice_that_never_arrived(page):
    page.goto("/size/")
    page.context.set_offline(True)
    page.get_by_text("Hung door").click()
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    page.context.set_offline(False)
    page.locator("#mass1_kg").fill("55")
    assert_the_fields_show_the_door_that_is_ordered(page, "55")


def test_tabbing_onto_a_remove_button_does_not_press_it(page):
    page.goto("/size/?case1_force1_z_n=-15000")
    page.locator("#emergency_stop_m_s2").fill("15")
    page.locator("#remove-case1").focus()
    page.wait_for_url(re.compile("emergency_stop_m_s2=15"))
    assert "case1_force1_z_n=-15000" in page.url
