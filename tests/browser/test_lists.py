from playwright.sync_api import expect

from tests.browser.test_accessibility import faults_on
from tests.browser.test_switches import switch

RAIL = "TLC-02640/2/NSW43-3-2Z"


def test_a_parts_list_is_corrected_in_its_preview(page):
    page.goto("/basket/")
    page.get_by_label("Or rows pasted").fill(f"Part,Qty,Total qty\n{RAIL},2,6\nM8 screw,9,27")
    page.get_by_role("button", name="Read the list").click()
    expect(page.get_by_role("alert")).to_contain_text("which column is meant")
    page.get_by_label("C Total qty").select_option("quantity")
    expect(page.locator("[data-quantity]")).to_have_text("6")
    expect(page.get_by_role("cell", name="M8 screw")).to_be_hidden()
    assert faults_on(page) == []
    page.locator("button.primary").click()
    expect(page.get_by_label("Quantity, line 1")).to_have_value("6")


def test_a_rows_answers_outlast_a_change_of_language_and_units(page):
    page.goto("/basket/")
    page.get_by_label("Or rows pasted").fill("Part,Qty\nTLV28,2\nMGN12H,3\nINA KWVE25 carriage,4")
    page.get_by_role("button", name="Read the list").click()
    page.locator("#length_mm-0").fill("1040")
    page.locator("#length_mm-1").fill("400")
    page.get_by_label("Ask sales for it, row 4").check()
    switch(page, "de", "inch")
    expect(page.locator("#length_mm-0")).to_have_value("40,94")
    page.locator("[name=replace-1]").check()
    assert faults_on(page) == []
    switch(page, "en")
    page.locator("button.primary").click()
    expect(page.locator("[data-code]")).to_have_text(["TLV-28-01040", "NGM-12 HA 1 R 400 I C Z0"])
    expect(page.get_by_label("Request to sales")).to_have_value("INA KWVE25 carriage")
    expect(page.get_by_label("Quantity, line 3")).to_have_value("4")
    assert faults_on(page) == []


def test_a_price_list_is_settled_in_its_preview(page, demo):
    url, password = demo
    page.goto(f"{url}/sales/prices/")
    page.get_by_label("User name").fill("demo")
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Log in").click()
    content = b"item;price;10+\nTLC43;70;60\n6204-2Z;2;1\n"
    page.get_by_label("File").set_input_files({"name": "a.csv", "mimeType": "", "buffer": content})
    page.get_by_role("button", name="Preview the changes").click()
    page.get_by_label("C 10+").select_option("ignore")
    page.get_by_label("Skip the rows").check()
    assert faults_on(page) == []
    page.locator("button.primary").click()
    expect(page.locator("[data-reading]")).to_contain_text("Ignored: “10+”")
