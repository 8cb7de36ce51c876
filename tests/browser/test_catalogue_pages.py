from playwright.sync_api import expect


def test_from_search_to_comparison_and_equivalents(page):
    page.goto("/catalogue/")
    page.get_by_role("link", name="Next").click()
    expect(page.get_by_text("Page 2 of")).to_be_visible()
    page.locator("#q").press_sequentially("nsw28-3")
    expect(page.locator("[data-model]")).to_have_text(["NSW28-3"])
    expect(page.locator("#q")).to_be_focused()
    page.get_by_role("link", name="Add NSW28-3").click()
    expect(page.get_by_role("link", name="Compare these (1)")).to_be_visible()
    page.get_by_role("link", name="Compare (1)").click()
    page.locator("#add").fill("v28-3")
    page.locator("#add").press("Enter")
    expect(page.locator(".differs", has_text="Highest temperature")).to_contain_text("70 °C")
    page.get_by_role("link", name="Equivalents").click()
    page.locator("#code").fill("TLV-02000/2/NSW28-3-2Z")
    expect(page.locator("[data-fit=drop-in]", has_text="LRV28-2000/2/V28-3-Z")).to_be_visible()
