from dataclasses import replace
from decimal import Decimal

import pytest
from django.apps import apps

from configurator.engine.line_request import LineRequest
from configurator.quotes.models import Quote, Submission
from tests.quotes.sales.desk import ASSEMBLY, CUSTOMER, load_prices, new_quote, open_quote


def everything():
    tables = apps.get_app_config("quotes").get_models()
    return str([list(table.objects.values()) for table in tables]).casefold()


def test_erasing_leaves_the_record_and_nothing_personal(anna):
    load_prices()
    quote = new_quote(LineRequest(ASSEMBLY, 2, note="Ask Xavier"), message="Home address", key="k")
    open_quote(anna, quote).press("issue", price1="400")
    url = open_quote(anna, quote).press("save", price1="390").url
    anna.post(url + "notes/", {"note": "On holiday"})
    personal = ["zoë", "buyer@", "example works", "000 111", "xavier", "home address", "holiday"]
    personal.append(quote.link_secret.casefold())
    assert anna.post(url + "erase/").status_code == 422
    assert all(words in everything() for words in personal)
    anna.post(url + "erase/", {"confirm": "yes"})
    assert [words for words in personal if words in everything()] == []
    assert not Submission.objects.exists()
    assert [r.total for r in quote.revisions.order_by("revision")] == [Decimal("962.32"), 800]
    assert quote.events.last().actor == "anna"
    page = open_quote(anna, quote)
    assert page.fields["price1"] == "390.00"
    assert "Erased the customer's personal data." in page.text


@pytest.mark.parametrize(("more", "left"), [({}, 2), ({"all": "yes"}, 1)])
def test_erasing_can_cover_the_whole_address(anna, more, left):
    addresses = ("buyer@example.com", "Buyer@Example.com", "other@example.com")
    first, _, other = (new_quote(customer=replace(CUSTOMER, email=email)) for email in addresses)
    anna.post(f"/sales/quotes/{first.number}/erase/", {"confirm": "yes"} | more)
    kept = Quote.objects.exclude(customer_name="")
    assert (len(kept), other in kept) == (left, True)
