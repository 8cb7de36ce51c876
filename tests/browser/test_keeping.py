from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


def enter_a_gantry(page):
    page.goto("/")
    page.locator('main a[href^="/machine/"]').first.click()
    for field, figure in (("a1_stroke_mm", 2400), ("a2_stroke_mm", 900), ("a3_stroke_mm", 300)):
        page.locator(f"#{field}").fill(str(figure))


def test_a_gantry_is_quoted_reopened_and_found_too_weak_for_twice_the_payload(page):
    enter_a_gantry(page)
    page.get_by_label("Number of machines").fill("3")
    page.get_by_label("Payload").fill("20")
    page.get_by_role("button", name="Add to basket").click()
    for line in (1, 2, 3):
        expect(page.get_by_label(f"Quantity, line {line}")).to_have_value("3")
    assert not Axe().run(page).response["violations"]
    page.locator("#name").fill("Test Buyer")
    page.get_by_label("Email").fill("ada@example.com")
    page.get_by_role("button", name="Send the request").click()

    page.get_by_text("Ask for a change").click()
    page.get_by_label("What should change?").fill("Can it take 40 kg?")
    assert not Axe().run(page).response["violations"]
    page.get_by_role("button", name="Send to sales").click()
    expect(page.get_by_text("Sales have your request for a change")).to_be_visible()

    page.get_by_role("link", name="Open the machine").click()
    expect(page.locator("[data-axis] .badge")).to_have_text(["Your choice; passes"] * 3)
    codes = page.locator("[data-axis] [data-code]").all_text_contents()
    page.get_by_label("Payload").fill("40")
    expect(page.locator("[data-axis=Z] .badge")).to_have_text("Must change")
    expect(page.locator("[data-axis] [data-code]")).to_have_text(codes)


def test_the_number_of_machines_outlasts_saving_and_a_switch(page):
    enter_a_gantry(page)
    page.get_by_label("Number of machines").fill("3")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#revision")).to_contain_text("Revision 1")
    expect(page.locator("#machines")).to_have_value("3")
    page.locator("#machines").fill("4")
    page.get_by_role("button", name="Deutsch").click()
    expect(page.locator("html")).to_have_attribute("lang", "de")
    expect(page.locator("#machines")).to_have_value("4")
    page.locator("[form=add-to-basket]").click()
    expect(page.locator("input[name^=quantity-]").first).to_have_value("4")


def test_a_machine_is_saved_downloaded_and_opened_again(page, tmp_path):
    enter_a_gantry(page)
    page.get_by_label("Payload").fill("35")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#revision")).to_contain_text("Revision 1")
    expect(page.locator("[data-short-link]")).to_have_text(first := page.url)
    assert not Axe().run(page).response["violations"]
    with page.expect_download() as download:
        page.get_by_role("link", name="Download (JSON)").click()

    page.get_by_label("Payload").fill("50")
    page.get_by_role("button", name="Save the next revision").click()
    expect(page.locator("#revision")).to_contain_text("Revision 2")

    (wrong := tmp_path / "list.json").write_text("code;quantity")
    page.get_by_text("Open a file").click()
    for file, payload in ((wrong, "50"), (download.value.path(), "35")):
        page.locator("#file").set_input_files(file)
        with page.expect_navigation():
            page.get_by_role("button", name="Open the file").click()
        expect(page.get_by_label("Payload")).to_have_value(payload)

    page.goto(first)
    expect(page.get_by_text("There is a later one: revision 2")).to_be_visible()
