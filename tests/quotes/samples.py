"""A made-up price list, and quotes to test with."""

import io
import json
from dataclasses import replace
from decimal import Decimal

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from PIL import Image

from catalog import store
from configurator.engine.line_request import LineRequest
from configurator.quotes.access import create_token
from configurator.quotes.editing import draft_of, issue
from configurator.quotes.models import Quote
from configurator.quotes.prices.lists import activate, store_list
from configurator.quotes.requesting import Customer, QuoteRequest, request_quote
from tests.documents.pdf.reading import page_texts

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


def picture(kind="PNG", size=(300, 100), colour="#14532d", mode="RGB", **options):
    file = io.BytesIO()
    Image.new(mode, size, colour).save(file, kind, **options)
    return file.getvalue()


def pdf_text(content):
    return " ".join(page_texts(content))


class Api:
    """One token's calls."""

    def __init__(self, name, role="customer"):
        self.client = Client(headers={"Authorization": f"Bearer {create_token(name, role)}"})

    def send(self, method, route, body=None):
        content = "" if body is None else json.dumps(body)
        return self.client.generic(method, f"/api/v1/{route}", content, "application/json")

    def __call__(self, method, route, body=None):
        response = self.send(method, route, body)
        assert response.status_code in (200, 201), response.content
        return response.json()

    def refused(self, method, route, body=None, status=400):
        response = self.send(method, route, body)
        assert response.status_code == status, response.content
        return {notice["field"]: notice["rule"] for notice in response.json()["errors"]}

    def quote(self, *lines, **more):
        lines = [{"code": code, "quantity": count} for code, count in lines or [(CODE, 2)]]
        return self("POST", "quotes/", {"customer": ADA, "lines": lines, **more})

    def load(self, text, currency="EUR", **more):
        file = SimpleUploadedFile("prices.csv", text.encode())
        return self.client.post("/api/v1/prices/", {"file": file, "currency": currency, **more})
