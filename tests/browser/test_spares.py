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
