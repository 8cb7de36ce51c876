from playwright.sync_api import expect


def test_from_a_marking_to_the_basket(page):
    page.goto("/")
    page.get_by_role("link", name="Find a spare").click()
    page.locator("#text").fill("MGN12 x 400")
    expect(page.locator("[data-question]")).to_have_text("Which block is it?")
    page.get_by_role("link", name="MGN12H").click()
    expect(page.locator(".answer .verdict")).to_contain_text("Bolts on")
    page.locator("#end_mm").fill("10")
    code = "NGM-12 HA 1 R 400 I C Z0 (E=10)"
    expect(page.locator(".answer [data-code]")).to_have_text(code)
    page.get_by_role("link", name="Check it with your loads").click()
    expect(page.locator("[data-code]").first).to_have_text(code)
    page.go_back()
    page.get_by_role("button", name="Add to basket").click()
    expect(page.get_by_text(f"Added {code}.")).to_be_visible()


def test_measuring_narrows_while_typing(page):
    page.goto("/spare/")
    page.get_by_text("No marking? Measure the part").click()
    page.locator("#rail_width_mm").fill("43")
    page.locator("#slider_length_mm").fill("190")
    page.locator("#rollers").fill("5")
    expect(page.locator(".candidates")).to_contain_text("CS43-190")
    expect(page.locator(".candidates")).not_to_contain_text("NSW43-5")
    expect(page.locator("#rollers")).to_be_focused()


def test_a_quantity_reaches_the_basket_through_the_rail_the_loads_and_the_switches(page):
    page.goto("/spare/?text=CSW43-120&quantity=5")
    page.get_by_role("link", name="ULV43").click()
    page.locator('[name="switch"][value="inch"]').click()
    expect(page.locator("#quantity")).to_have_value("5")
    page.get_by_role("link", name="Check it with your loads").click()
    page.locator("#radial_n").fill("100")
    page.locator("#stroke_mm").fill("30")
    expect(page.locator("#panel .verdict")).to_contain_text("Passes")
    page.locator('[name="switch"][value="de"]').click()
    expect(page.locator("html")).to_have_attribute("lang", "de")
    expect(page.locator("#stroke_mm")).to_have_value("30")
    expect(page.locator("#panel h2")).to_have_text("5 × CSW43-120-2Z-U")
    page.locator('#panel [name="link"]').click()
    expect(page.locator('input[name*="quantity"]').first).to_have_value("5")


def test_a_guide_that_is_not_known_unfolds_the_measurements(page):
    page.goto("/spare/")
    page.locator("#text").fill("Rexroth runner block R165121420")
    page.get_by_role("link", name="Measure the part").click()
    expect(page.locator("#measuring summary")).to_be_in_viewport()
    expect(page.locator("#rail_width_mm")).to_be_visible()
