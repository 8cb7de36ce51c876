from playwright.sync_api import expect


def test_the_schemas_browser_answers_its_own_life_example(page):
    page.goto("/api/v1/docs/")
    page.get_by_text("Calculate life from known slider loads").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("4982.")
