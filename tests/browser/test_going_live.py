"""From a fresh installation to an acceptance in the distributor's other system."""

from urllib.request import urlopen

from playwright.sync_api import expect

from benchmarks.server import installation
from drills.client import wait_until
from drills.receiver import receiving
from tests.quotes.samples import CODE, picture

PRICES = "item,price,10+\nTLC28-N,61.35,55.00\nNSW28-4B-2Z-N,88.20,80.00\njoint,25.00,\ncut,4.00,\n"


def upload(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def set_up(page, url, password):
    page.goto(f"{url}/sales/")
    page.get_by_label("User name").fill("anna")
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("link", name="Give your company's name.").click()
    for label, typed in {
        "Company name": "Example Linear",
        "Accent colour": "#14532d",
        "Link to the privacy notice": "https://example.com/privacy",
        "Tax, %": "19",
        "Usual delivery time": "3 weeks",
    }.items():
        page.get_by_label(label).fill(typed)
    page.get_by_label("When every line has a price").select_option("review")
    page.get_by_label("Logo").set_input_files(upload("logo.png", picture()))
    page.get_by_role("button", name="Save the settings").click()
    page.get_by_role("link", name="Price lists").click()
    page.get_by_label("File").set_input_files(upload("prices.csv", PRICES.encode()))
    page.get_by_role("button", name="Preview the changes").click()
    page.get_by_role("button", name="Activate this list").click()
    expect(page.get_by_text("New quotes are priced from this list.")).to_be_visible()


def ask(page, url):
    page.goto(f"{url}/basket/")
    expect(page.get_by_role("link", name="Privacy")).to_be_visible()
    assert page.locator(".brand .logo").evaluate("logo => logo.naturalWidth") == 300
    page.get_by_label("Order code").fill(CODE)
    page.get_by_label("How many").fill("3")
    page.get_by_role("button", name="Add the code").click()
    page.get_by_label("Name", exact=True).fill("Test Buyer")
    page.get_by_label("Email").fill("buyer@example.com")
    page.get_by_text("Address, VAT number and reference").click()
    page.get_by_label("Country").select_option(label="Germany")
    page.get_by_label("VAT number (optional)").fill("DE136695976")
    send = page.get_by_role("button", name="Send the request")
    expect(send).to_have_css("background-color", "rgb(20, 83, 45)")
    send.click()
    expect(page.get_by_text("We have your request")).to_be_visible()


def test_a_distributor_goes_live(page, browser):
    with receiving() as receiver, installation(receiver.env) as fresh:
        password = fresh.run("create_sales_user", "anna").stdout.split()[-1]
        with fresh.serve() as first, fresh.serve() as second, browser.new_context() as outside:
            set_up(page, first.url, password)
            wait_until(lambda: b"Example Linear" in urlopen(second.url).read(), "the brand", 30)
            customer = outside.new_page()
            ask(customer, second.url)

            page.get_by_role("link", name="Quotes", exact=True).click()
            page.get_by_role("row", name="Test Buyer").get_by_role("link").click()
            # 13.68 m reach the rail's break: 4.56 × 55 + 2 × 88.20 + 25 + 2 × 4
            expect(page.locator("#price1")).to_have_value("460.20")
            expect(page.locator("[data-make-up]")).to_contain_text("2 × cut")
            page.get_by_label("Or free text").fill("Freight")
            page.locator("#price2").fill("45")
            page.get_by_role("button", name="Issue offer").click()
            expect(page.get_by_text("Revision 1 is issued.")).to_be_visible()

            customer.reload()
            expect(customer.locator("[data-gross]")).to_contain_text("1,696.46")  # 1,425.60 × 1.19
            customer.get_by_label("Your order number").fill("PO-4711")
            customer.get_by_role("button", name="Accept the offer").click()
            expect(customer.get_by_text("This offer is accepted.")).to_be_visible()
            wait_until(lambda: len(receiver.taken) >= 3, "the webhooks", 30)
    types = [event["type"] for event in receiver.taken]
    assert types == ["quote.requested", "quote.offered", "quote.accepted"]
    quote = receiver.taken[-1]["data"]
    assert (quote["gross_total"], quote["order_number"]) == ("1696.46", "PO-4711")
    assert [line["delivery_time"] for line in quote["lines"]] == ["3 weeks", ""]
