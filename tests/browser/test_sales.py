from playwright.sync_api import expect


def leave_and_think_better(page):
    page.once("dialog", lambda asked: asked.dismiss())
    with page.expect_event("dialog"):
        page.get_by_role("link", name="Correct the details").click(no_wait_after=True)


def test_a_request_is_priced_issued_and_revised(page, demo):
    url, password = demo
    page.goto(url)
    page.get_by_role("link", name="Sales login").click()
    page.get_by_label("User name").fill("demo")
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("link", name="To price").click()
    page.get_by_role("row", name="Make-Believe").get_by_role("link").click()
    expect(page.get_by_role("link", name="Open the report")).to_be_visible()

    page.locator("#price1").fill("100")
    page.locator("#price2").fill("1.210")
    page.get_by_label("Internal note").fill("Ring them first.")
    page.get_by_role("button", name="Add note").click()
    expect(page.locator("#events")).to_contain_text("Ring them first.")
    page.get_by_label("Assigned to").select_option(label="demo")
    page.get_by_role("button", name="Assign").click()
    expect(page.get_by_text("demo has this quote.")).to_be_visible()
    expect(page.get_by_label("Internal note")).to_be_empty()
    page.get_by_label("Internal note").fill("They agreed by phone.")
    page.get_by_role("button", name="Issue offer").click()
    page.get_by_role("button", name="1210.00").click()
    expect(page.locator("[data-total]")).to_contain_text("1,410.00")
    page.get_by_role("button", name="Issue offer").click()
    expect(page.get_by_text("Revision 1 is issued.")).to_be_visible()
    page.get_by_label("Internal note").fill("Offer is out.")
    page.get_by_role("button", name="Add note").click()
    notes = ["Offer is out.", "They agreed by phone.", "Ring them first."]
    expect(page.locator("#events blockquote")).to_have_text(notes)

    page.get_by_role("link", name="Revise").click()
    page.locator("#discount2").fill("10")
    leave_and_think_better(page)
    page.get_by_role("button", name="More lines").click()
    page.wait_for_load_state()
    leave_and_think_better(page)
    page.locator("#discount2").press("Enter")
    expect(page.get_by_text("The draft is saved.")).to_be_visible()
    page.get_by_role("button", name="Issue offer").click()
    expect(page.get_by_text("Superseded")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("link", name="Revision 1, PDF").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")

    page.goto(page.get_by_role("link", name="The customer's page").get_attribute("href"))
    expect(page.locator("main")).to_contain_text("1,289.00")  # 2 × 100 + 1,210 × 0.9
    expect(page.locator("main")).not_to_contain_text("Ring them first.")
