"""Sample quotes, and a sales engineer's view of them."""

from decimal import Decimal
from html.parser import HTMLParser

from django.contrib.auth.models import User
from django.test import Client

from catalog import store
from configurator.engine.line_request import LineRequest
from configurator.quotes.access import join_sales
from configurator.quotes.prices.lists import activate, store_list
from configurator.quotes.requesting import Customer, QuoteRequest, request_quote

ASSEMBLY, SLIDER = "TLC-04560/2/NSW28-4B-2Z-N", "NSW28-4B-2Z-N"
CUSTOMER = Customer("Zoë Buyer", "buyer@example.com", "Example Works", "+39 000 111")


def new_quote(*lines, customer=CUSTOMER, key="", **more):
    request = QuoteRequest(customer, lines or [LineRequest(ASSEMBLY, 2, "K2")], **more)
    return request_quote(store.current(), request, key).quote


def load_prices(currency="EUR", made_up=False):
    """The assembly then costs 61.35 × 4.56 + 2 × 88.20 + 25.00 = 481.16."""
    amounts = {"TLC28-N": Decimal("61.35"), SLIDER: Decimal("88.20"), "joint": Decimal(25)}
    activate(store_list("Test", currency, amounts, "", made_up), "")


def sales_client(name):
    user = User.objects.create_user(name)
    join_sales(user)
    client = Client()
    client.force_login(user)
    client.user = user
    return client


class Sheet(HTMLParser):
    """A quote's page: its words, and what its editor would send."""

    def __init__(self, client, url, response):
        super().__init__()
        self.client, self.url, self.status = client, url, response.status_code
        self.fields, self.fixes, self._words, self._inside, self._area = {}, [], [], False, ""
        self.feed(response.content.decode())
        self.text = " ".join(" ".join(self._words).split())

    def handle_starttag(self, tag, attrs):
        given = dict(attrs)
        if tag == "form":
            self._inside = given.get("id") == "editor"
        elif not self._inside and given.get("form") != "editor":
            return
        elif tag == "input" and (given["type"] != "checkbox" or "checked" in given):
            self.fields[given["name"]] = given["value"]
        elif tag == "textarea":
            self._area = given["name"]
        elif tag == "button" and given.get("name") == "set":
            self.fixes.append(given["value"])

    def handle_endtag(self, tag):
        self._area = ""

    def handle_data(self, data):
        self._words.append(data)
        if self._area:
            self.fields[self._area] = data

    def press(self, action, **typed):
        sent = self.fields | typed | {"action": action}
        return Sheet(self.client, self.url, self.client.post(self.url, sent, follow=True))


def open_quote(client, quote):
    url = f"/sales/quotes/{quote.number}/"
    return Sheet(client, url, client.get(url, {"revise": "yes"}))
