"""What says that a list is incomplete."""

import re

import pytest

from configurator.demo import load_demo
from configurator.quotes.models import PriceList
from tests.quotes.samples import set_prices

BALL = "BR 25 HA 2 L500 P Z1 II"
LIST = "item,price,min_quantity,article,lead_days\nBR25,60,,R25,5\nBR25,55,20,,\nBR25HA,40,10,B25,"


@pytest.fixture
def sefra(erp):
    erp("PATCH", "site/", {"lines_on_sale": ["sefra-br"]})
    assert erp.load(LIST).status_code == 201


def test_the_api_lists_the_items_on_sale(erp, ada, sefra):
    items = {each["item"]: each for each in erp("GET", "prices/items/")["results"]}
    assert len(items) == 7 + 42 + 14 + 1
    assert items["BR25"] == {
        "item": "BR25",
        "unit": "m",
        "description": "SEFRA BR, size 25: Rail, Screwed from above",
        "price": "60.00",
        "currency": "EUR",
        "breaks": [{"min_quantity": "20", "price": "55.00"}],
        "article": "R25",
        "lead_days": 5,
    }
    assert (items["BR25HA"]["price"], items["BR25HA"]["article"]) == (None, "B25")
    missing = erp("GET", "prices/items/?missing=true")["results"]
    assert [each["item"] for each in missing] == [name for name in items if name != "BR25"]
    assert erp.refused("GET", "prices/items/?missing=some") == {"missing": "wrong-type"}
    assert ada.refused("GET", "prices/items/", status=403) == {"Authorization": "sales-only"}


def test_the_pages_count_by_line_and_name_what_is_missing(anna, sefra):
    page = anna.get("/sales/prices/").text
    assert re.findall(r"\d+ / \d+", page) == ["1 / 7", "0 / 42", "0 / 14"]
    assert "Items on sale with a price: 1 of 64" in page
    page = anna.get("/sales/prices/items/?line=sefra-br&missing=yes").text
    names = re.findall("data-item>([^<]+)", page)
    assert (len(names), "BR25" in names, "BR25 accuracy P" in names) == (62, False, True)
    assert "is not one of the choices" in anna.get("/sales/prices/items/?line=other").text


def test_the_checklist_notices_few_prices_and_free_work(erp, anna):
    def noticed():
        return re.findall("has only [0-9]+|Joints are free|Cuts are free", anna.get("/sales/").text)

    set_prices({"TLC28": "5"})
    assert noticed() == ["has only 1", "Joints are free", "Cuts are free"]
    erp("PATCH", "site/", {"lines_on_sale": ["sefra-br"]})
    cut, *others = (each["item"] for each in erp("GET", "prices/items/")["results"])
    set_prices(dict.fromkeys(others[:31], "5"))
    assert noticed() == ["has only 31", "Cuts are free"]
    set_prices(dict.fromkeys(others[:31], "5") | {cut: "0"})
    assert noticed() == []


def test_the_demo_prices_everything(erp, catalog):
    PriceList.objects.all().delete()
    load_demo(catalog)
    assert erp("GET", "prices/items/?missing=true")["count"] == 0
    # Two rails of 0.5 m at 100, and four blocks at 75 with 10 for their class.
    assert erp.quote((BALL, 1))["total"] == "440.00"
