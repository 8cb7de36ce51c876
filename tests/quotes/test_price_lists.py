from decimal import Decimal

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from configurator.importing.prices.file import read_prices
from configurator.quotes.access import join_sales
from configurator.quotes.models import PriceList
from configurator.quotes.prices.lists import activate, current_prices, store_list

pytestmark = pytest.mark.django_db
OLD = {"TLC28": Decimal(50), "TLC43": Decimal("1.215"), "joint": Decimal(30)}


@pytest.fixture
def old():
    price_list = store_list("old.csv", "EUR", OLD, "ada")
    activate(price_list, "ada")
    return price_list


@pytest.fixture
def sales(client):
    user = User.objects.create(username="ada")
    join_sales(user)
    client.force_login(user)
    return client


def upload(client, content, **fields):
    fields = {"file": SimpleUploadedFile("new.csv", content), "currency": "eur", **fields}
    return client.post("/sales/prices/", fields)


def test_a_list_prices_nothing_until_it_is_activated(sales, old):
    url = upload(sales, b"item,price\nRails\nTLC28,55\nZK-WNS28,8\njoint,30").url
    page = sales.get(url).text
    assert all(words in page for words in ("+10 %", "ZK-WNS28", "TLC43", "“Rails” is not an item"))
    assert current_prices().amounts == OLD
    assert sales.post(url, {"compared_with": old.pk}, follow=True).status_code == 200
    assert current_prices().amounts == {"TLC28": 55, "ZK-WNS28": 8, "joint": 30}
    assert "old.csv" in sales.get("/sales/prices/").text


def test_a_stale_preview_activates_nothing(sales, old):
    url = upload(sales, b"item,price\nTLC28,55").url
    assert sales.post(url, {"compared_with": ""}).status_code == 409
    assert current_prices().amounts == OLD


def test_a_bad_upload_stores_nothing(sales):
    response = upload(sales, b"item;price\nTLC28;1.210\nTLC43;0")
    assert (response.status_code, "Row 2" in response.text, "Row 3" in response.text) == (
        400,
        True,
        True,
    )
    assert upload(sales, b"item;price\nTLC28;1", currency="euro").status_code == 400
    assert sales.post("/sales/prices/", {"currency": "EUR"}).status_code == 400
    assert not PriceList.objects.exists()
    upload(sales, b"item;price\nTLC28;1.210", decimal_mark="comma")
    assert PriceList.objects.get().amounts == {"TLC28": 1210}


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_an_export_imports_again(sales, old, catalog, kind):
    export = sales.get(f"/sales/prices/{old.pk}/export.{kind}")
    assert read_prices(catalog, export.content, "EUR").amounts == OLD


@pytest.mark.parametrize("path", ["", "{}/", "{}/export.csv"])
def test_customers_see_no_prices(client, old, path):
    client.force_login(User.objects.create(username="customer"))
    for send in (client.get, client.post):
        assert send("/sales/prices/" + path.format(old.pk)).url.startswith("/sales/login/")


def test_the_command_imports_all_or_nothing(old, tmp_path):
    path = tmp_path / "new.csv"
    with pytest.raises(CommandError, match="Cannot read"):
        call_command("import_prices", path, currency="CHF")
    path.write_text("item;price\nTLC28;1.210\njoint;30")
    with pytest.raises(CommandError, match=r"(?s)Row 2.*--decimal-mark"):
        call_command("import_prices", path, currency="CHF")
    assert PriceList.objects.count() == 1
    call_command("import_prices", path, currency="CHF", decimal_mark="comma")
    prices = current_prices()
    assert (prices.currency, prices.amounts) == ("CHF", {"TLC28": 1210, "joint": 30})
