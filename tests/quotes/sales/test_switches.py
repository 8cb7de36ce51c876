"""What the server does with a switched form. tests/browser/test_switches.py follows the user."""

import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from configurator.quotes.models import PriceList, Quote
from tests.quotes.sales.desk import SLIDER, Sheet, load_prices, new_quote, open_quote

OURS = {"Origin": "http://testserver"}


def switch(client, address, fields, headers=OURS):
    sent = fields | {"switch": "metric"}
    return client.post(f"/preferences/?post={address}", sent, headers=headers, follow=True)


def test_a_switch_never_acts_whatever_button_it_names(anna):
    quote = new_quote()
    page = open_quote(anna, quote)
    reply = switch(anna, page.url, page.fields | {"price1": "5", "action": "issue"})
    assert Sheet(anna, page.url, reply).fields["price1"] == "5"
    assert "no-store" in reply["Cache-Control"]
    quote.refresh_from_db()
    assert (quote.status, quote.draft) == ("requested", None)


@pytest.mark.parametrize("headers", [{"Origin": "http://example.org"}, {}])
def test_another_site_cannot_fill_a_form(anna, headers):
    page = open_quote(anna, new_quote())
    fields = page.fields | {"terms": "Planted", "switch": "en"}
    assert "Planted" not in switch(anna, page.url, fields, headers).text
    assert "Planted" not in anna.post(page.url, fields, headers=headers).text
    assert "Planted" not in Client().post(page.url, fields, headers=headers, follow=True).text


@pytest.mark.parametrize("way", ["get", "post"])
@pytest.mark.parametrize("target", ["//example.org/", "http://example.org/"])
def test_a_switch_never_leads_to_another_site(client, way, target):
    reply = client.post(f"/preferences/?{way}={target}", {"switch": "de"}, headers=OURS)
    assert (reply.status_code, reply["Location"]) == (303, "/")


def test_a_customers_language_field_is_not_the_readers(anna):
    reply = switch(anna, "/sales/new-quote/", {"name": "Test Buyer", "language": "ru"})
    assert '<html lang="en">' in reply.text
    assert 'value="ru" lang="ru" selected' in reply.text
    assert not Quote.objects.exists()


def test_a_password_is_never_shown_again(client, db):
    reply = switch(client, "/sales/login/", {"username": "anna", "password": "Typed secret"})
    assert 'value="anna"' in reply.text
    assert "Typed secret" not in reply.text


def test_an_order_number_is_kept_and_the_offer_stays_open(client, db):
    load_prices()
    quote = new_quote()
    address = f"/quote/{quote.link_secret}/1/"
    reply = switch(client, address, {"order_number": "PO 77", "answer": "accept"})
    quote.refresh_from_db()
    assert ('value="PO 77"' in reply.text, quote.status) == (True, "offered")


@pytest.mark.parametrize("address", ["/basket/", "/sales/prices/"])
def test_a_chosen_file_is_asked_for_again(anna, address):
    reply = switch(anna, address, {"file": "list.csv", "currency": "EUR"})
    assert "The file could not be kept. Choose it again." in reply.text


def test_a_price_lists_preview_keeps_its_choices_and_stores_nothing(anna):
    file = SimpleUploadedFile("prices.csv", f"item,price\n{SLIDER},1.210\n".encode())
    preview = anna.post("/sales/prices/", {"file": file, "currency": "EUR"})
    address = re.findall(r'action="(/sales/prices/reading/[^"]+)"', preview.text)[0]
    reply = switch(anna, address, {"currency": "CHF", "per": "100", "do": "store"})
    assert 'value="CHF"' in reply.text
    assert 'value="100"' in reply.text
    assert not PriceList.objects.exists()
