"""Babel 2.17 gives the forint two decimals, and 2.19 none. An issued offer outlasts that."""

from importlib import import_module

import pytest
from django.apps import apps

from configurator.quotes.models import Revision
from tests.quotes.samples import pdf_text


@pytest.fixture
def forint_places(monkeypatch):
    def use(places):
        for module in ("web.money", "quotes.revising"):
            monkeypatch.setattr(f"configurator.{module}.get_currency_precision", lambda _: places)

    return use


@pytest.mark.parametrize("is_released", [False, True])
@pytest.mark.parametrize(
    ("places", "price", "tax", "gross", "printed"),
    [
        (2, "37036.50", "9999.86", "47036.36", "9,999.86"),  # × 0.27 = 9,999.855
        (2, "37040", "10000.80", "47040.80", "10,000.80"),
        (0, "37036", "10000", "47036", "10,000"),  # × 0.27 = 9,999.72
    ],
)
def test_tax_stays_as_issued(
    erp, ada, client, forint_places, is_released, places, price, tax, gross, printed
):
    forint_places(places)
    assert erp.load("item,price\njoint,1\n", "HUF").status_code in (200, 201)
    body = {"lines": [{"text": "Rails", "unit_price": price}], "tax_percent": "27"}
    route = f"quotes/{ada.quote()['id']}/"
    erp("POST", route + "revise/", body)
    ada("POST", route + "accept/")
    forint_places(2 - places)
    if is_released:
        Revision.objects.update(stored_tax="")
        import_module("configurator.quotes.migrations.0009_stored_quotes").keep_tax(apps, None)
    quote = ada("GET", route)
    assert (quote["tax"], quote["gross_total"]) == (tax, gross)
    assert printed in client.get(quote["url"]).text
    assert printed in pdf_text(ada.send("GET", route + "quote.pdf").content)
