"""A made-up price list, and quotes to test with."""

from dataclasses import replace
from decimal import Decimal

from catalog import store
from configurator.quotes.drafting import LineRequest
from configurator.quotes.editing import draft_of, issue
from configurator.quotes.models import Quote
from configurator.quotes.prices.lists import activate, store_list
from configurator.quotes.requesting import Customer, QuoteRequest, request_quote

CODE = "TLC-04560/2/NSW28-4B-2Z-N"
PRICES = {
    "TLC28-N": "61.35",
    "ULC28-N": "55.10",
    "NSW28-4B-2Z-N": "88.20",
    "ZK-WNS28": "9.75",
    "joint": "25.00",
}
PRICES_CSV = "item,price\n" + "".join(f"{item},{price}\n" for item, price in PRICES.items())
ADA = {"name": "Test Buyer", "email": "ada@example.com", "company": "Example Machines"}
BODY = {"customer": ADA, "lines": [{"code": CODE, "quantity": 2, "preload": "K2"}]}


def set_prices(prices=PRICES, currency="EUR", made_up=False):
    amounts = {item: Decimal(price) for item, price in prices.items()}
    activate(store_list("test", currency, amounts, "test", made_up), "test")


def ask_for(*lines, key=""):
    wanted = QuoteRequest(Customer(**ADA), lines or [LineRequest(CODE, 2)], origin="http://shop")
    return request_quote(store.current(), wanted, key)


def reissue(revision, change=lambda draft: replace(draft, terms="Ex works")):
    quote = Quote.objects.get(pk=revision.quote_id)
    return issue(quote.pk, quote.version, change(draft_of(quote)), "sam", "test")
