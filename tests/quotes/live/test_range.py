"""The lines on sale, and prices while configuring."""

from dataclasses import replace
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from configurator.api.axis.input import case_from
from configurator.api.axis.select import AxisSelectInput
from configurator.engine.recommending.application import Application
from configurator.engine.recommending.choosing import recommend
from configurator.engine.selection.ranking import Scope
from configurator.importing.prices.items import read_item
from configurator.quotes.customer.basket.items import check_item, item_of_kit
from configurator.quotes.drafting import draft_lines
from configurator.quotes.lines import total_of
from configurator.quotes.prices.lists import Prices
from configurator.quotes.prices.shown import ranking_price
from configurator.quotes.site.store import install
from configurator.quotes.site.values import Site
from tests.engine.axis.machines import T_AND_U, table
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
    earlier = erp("POST", f"quotes/{earlier['id']}/revise/", {"lines": BODY["lines"]})
    assert ada("POST", f"quotes/{earlier['id']}/accept/")["status"] == "accepted"


def test_its_code_leads_to_a_drop_in(erp, ada):
    erp("PATCH", "site/", {"lines_on_sale": ["pushpull-compact"]})
    checked = erp("POST", "codes/check/", {"code": "TLV-02000/2/NSW28-3-2Z"})
    assert "line-not-on-sale" in [notice["rule"] for notice in checked["notices"]]
    assert checked["suggestions"] == ["LRV28-2000/2/V28-3-Z"]
    assert ada.quote((checked["suggestions"][0], 1))["status"] == "requested"


def test_its_ratings_and_parts_lists_warn_and_offer_no_more_of_it(erp, client):
    erp("PATCH", "site/", {"lines_on_sale": ["nitek"]})
    duty = {"code": CODE, "loads": {"radial_n": 4000}, "stroke_mm": 1000, "alternatives": True}
    life = erp("POST", "life/", duty)
    file = SimpleUploadedFile("a.csv", f"code,quantity\n{CODE},1".encode())
    for answer in (
        life,
        erp("POST", "axis/check/", {"codes": T_AND_U, "axis": table()}),
        erp("POST", "codes/check/", {"code": "TLC-02641/2/NSW43-3-2Z"}),
        client.post("/api/v1/boms/check/", {"file": file}).json()["lines"][0],
    ):
        assert "line-not-on-sale" in [notice["rule"] for notice in answer["notices"]]
    assert (life["verdict"], life["alternatives"]) == ("fail", [])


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


class Lengths(dict):
    """Tiers in which each item costs as much as its name is long."""

    def __contains__(self, name):
        return True

    def get(self, name, default=None):
        return self[name]

    def __missing__(self, name):
        return {Decimal(0): Decimal(len(name))}


@pytest.mark.parametrize("stroke_mm", [800, 1500, 7000])
def test_kits_are_ranked_by_what_their_quote_would_cost(catalog, stroke_mm):
    prices = Prices("EUR", {"any": Decimal(1)})
    prices.__dict__["tiers"] = Lengths()
    install(Site(), prices)
    body = AxisSelectInput().run_validation({"axis": table(motion={"stroke_mm": stroke_mm})})
    dusty = Application(dirt="dusty" if stroke_mm == 800 else "clean")
    advice = recommend(catalog, case_from(body), Scope(), dusty, price_of=ranking_price())
    assert len(advice.ranking) > 20
    for row in advice.ranking[::5].tolist():
        kit, samples = advice.selection.pick(row).kit, advice.selection.samples(row)
        ranked = advice.price_of(samples, kit.configurations[0].length_mm)
        item = replace(item_of_kit(kit, None, ""), with_tools=False, supplies=())
        quoted = total_of(draft_lines(catalog, check_item(catalog, item).requests(1), prices))
        assert quoted - ranked in (0, len("joint") + len("cut")), kit.name
