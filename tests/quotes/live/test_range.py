"""The lines on sale, and prices while configuring."""

from decimal import Decimal

import pytest

from configurator.quotes.prices.pricing import read_item
from tests.engine.axis.machines import table
from tests.quotes.samples import BODY, CODE, set_prices

TABLE = {"axis": table(), "required": {"life_km": 5000}}


def select(erp, **more):
    return erp("POST", "axis/select/", TABLE | more)


def test_a_line_that_is_not_on_sale_is_offered_nowhere(erp, ada, anna, client, catalog):
    earlier = ada.quote()
    erp("PATCH", "site/", {"lines_on_sale": ["pushpull-compact", "nitek"]})
    found = select(erp, limit=500, previous_generation=True)
    named = {
        each["line"] for each in (*found["results"], *found["rejected"], found["recommendation"])
    }
    assert named == {"pushpull-compact", "nitek"}
    assert erp.refused("POST", "axis/select/", TABLE | {"lines": ["sefra-br"]})
    for path in (
        "/",
        "/configure/",
        "/size/?more=yes",
        "/catalogue/",
        "/spare/?text=HGH20CA+500mm",
    ):
        page = client.get(path).text
        assert "Rollon" not in page, path
        assert "SEFRA" not in page, path
    assert ada.refused("POST", "quotes/", BODY) == {"lines[0].code": "line-not-on-sale"}
    page = client.get("/configure/", {"code": CODE}, follow=True).text
    assert ("is not sold here" in page, "Add to basket" in page) == (True, False)
    spare = client.get("/spare/", {"text": CODE}).text
    assert "PUSH PULL" in spare
    assert ada("POST", f"quotes/{earlier['id']}/accept/")["status"] == "accepted"


def test_its_code_leads_to_a_drop_in(erp, ada):
    erp("PATCH", "site/", {"lines_on_sale": ["pushpull-compact"]})
    checked = erp("POST", "codes/check/", {"code": "TLV-02000/2/NSW28-3-2Z"})
    assert "line-not-on-sale" in [notice["rule"] for notice in checked["notices"]]
    assert checked["suggestions"] == ["LRV28-2000/2/V28-3-Z"]
    assert ada.quote((checked["suggestions"][0], 1))["status"] == "requested"


def test_an_older_line_is_recommended_where_it_is_the_only_one(erp):
    erp("PATCH", "site/", {"lines_on_sale": ["compact-rail-classic"]})
    assert select(erp)["recommendation"]["line"] == "compact-rail-classic"


@pytest.fixture
def everything_priced(erp, catalog):
    """Compact Rail costs 10 a metre or slider, and 1 in size 43."""
    line, prices = catalog.lines["compact-rail"], {}
    names = [(f"{rail.code}{rail.size}", rail.size) for rail in line.rails]
    names += [(slider.model, slider.size) for slider in line.sliders]
    for name, size in names:
        for ending in ("", "-2RS", "-2Z"):
            if item := read_item(catalog, name + ending):
                prices[item.name] = "1" if size == 43 else "10"
    set_prices(prices)
    erp("PATCH", "site/", {"lines_on_sale": ["compact-rail"]})
    return prices


def test_the_cheapest_wins_where_prices_show(everything_priced, erp, ada, client):
    lightest = select(erp)["recommendation"]
    assert lightest["price"] is None
    assert "43" not in lightest["description"]
    assert "data-price" not in client.get("/size/").text + client.get("/configure/").text
    erp("PATCH", "site/", {"show_prices": True})
    best = select(erp)["recommendation"]
    assert "size 43" in best["description"]
    assert "cheapest" in best["reasons"][-1]
    metres = Decimal(int(best["codes"][0].split("-")[1][:5])) / 1000
    assert Decimal(best["price"]) == 2 * (metres + 2)
    assert ada.quote(*((code, 1) for code in best["codes"]))["total"] == best["price"]
    assert client.get("/size/").text.count("data-price") > 1
    assert "data-price" in client.get("/configure/").text


def test_the_lightest_wins_unless_all_are_priced(everything_priced, erp):
    lightest = select(erp)["recommendation"]["codes"]
    set_prices({name: price for name, price in everything_priced.items() if price == "1"})
    erp("PATCH", "site/", {"show_prices": True})
    assert select(erp)["recommendation"]["codes"] == lightest
