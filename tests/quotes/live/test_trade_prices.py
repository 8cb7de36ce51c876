"""Breaks, cuts, surcharges, discounts and the minimum order. Each sum is worked out beside it."""

from decimal import Decimal

import pytest

from configurator.importing.prices.file import read_prices
from configurator.quotes.models import PriceList, Quote
from tests.quotes.sales.desk import open_quote
from tests.quotes.samples import CODE

SLIDER, SHORT = "NSW28-4B-2Z-N", "TLC-00800/1/NSW28-4B-2Z-N"
LIST = f"""item,price,min_quantity
TLC28-N,61.35,
TLC28-N,55.00,10
{SLIDER},88.20,1
{SLIDER},80.00,10
ZK-WNS28,7.50,50
joint,25.00,
cut,4.00,
"""


@pytest.fixture
def listed(erp):
    assert erp.load(LIST).status_code == 201


def prices(quote):
    return [line["unit_price"] for line in quote["lines"]]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([(CODE, 2)], ["489.16"]),  # 4.56 × 61.35 + 2 × 88.20 + 25 + 2 × 4
        ([(CODE, 3)], ["460.20"]),  # 13.68 m: 4.56 × 55 + 176.40 + 33
        ([(CODE, 5)], ["443.80"]),  # Ten sliders too: 250.80 + 160 + 33
        # 9.12 + 0.8 m is short of 10 m, but 4 + 1 + 5 sliders reach their break.
        ([(CODE, 2), (SHORT, 1), (SLIDER, 5)], ["472.76", "133.08", "80.00"]),
        ([("ZK-WNS28", 49)], [None]),
        ([("ZK-WNS28", 49), ("ZK-WNS28", 1)], ["7.50", "7.50"]),
    ],
)
def test_a_break_goes_by_the_total_in_the_quote(listed, ada, lines, expected):
    quote = ada.quote(*lines)
    assert prices(quote) == expected
    assert quote["status"] == ("requested" if None in expected else "offered")


def test_only_sales_see_the_items(listed, erp, ada, anna, client):
    quote = ada.quote((CODE, 3))
    assert "items" not in quote["lines"][0]
    items = erp("GET", f"quotes/{quote['id']}/")["lines"][0]["items"]
    assert [(n["item"], n["quantity"], n["price"], n["min_quantity"]) for n in items] == [
        ("TLC28-N", "4.56", "55.00", "10"),
        (SLIDER, "2", "88.20", "0"),
        ("joint", "1", "25.00", "0"),
        ("cut", "2", "4.00", "0"),
    ]
    assert "88.20" in anna.get(f"/sales/quotes/{quote['number']}/").text
    assert "88.20" not in client.get(quote["url"]).text


def test_a_changed_quantity_is_not_issued_unseen_at_the_old_break(listed, ada, anna):
    ada.quote((CODE, 5))
    sheet = open_quote(anna, Quote.objects.get()).press("issue", quantity1="1")
    assert "keep a price for other quantities: 1." in sheet.text
    assert "is issued" not in sheet.text
    assert sheet.press("reprice").fields["price1"] == "489.16"


def test_nor_is_a_line_whose_break_another_line_earned(listed, ada, anna):
    ada.quote((SLIDER, 2), (CODE, 4))
    sheet = open_quote(anna, Quote.objects.get()).press("issue", remove2="yes")
    assert "keep a price for other quantities: 1." in sheet.text
    assert "Revision 2 is issued" in sheet.press("issue").text


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("BR 25 HA 2 L1000 H Z1 II", "406.00"),  # 2 × (100 + 2 × 50 + 3)
        ("BR 25 HA 2 L1000 P Z1 II", "486.00"),  # and 4 × 20
        ("BR 25 HA 2 L1000 S Z1 II", None),
        ("NGL-25 CA 2 R 500 I C Z1 ZZ /CC", "186.00"),  # 45 + 120 + 3 + 2 × 6 + 0.5 × 12
    ],
)
def test_surcharges(erp, ada, code, expected):
    rows = (
        "BR25,100\nBR25HA Z1,50\nBR25 accuracy P,20\ncut,3\n"
        "NGL25,90\nNGL-25 CA Z1,60\nNGL25 seal ZZ,6\nNGL25 cover CC,12\n"
    )
    assert (reply := erp.load(f"item,price\n{rows}")).status_code == 201, reply.content
    assert prices(ada.quote((code, 1))) == [expected]


def test_discount_minimum_and_tax(erp, ada):
    erp("PUT", "accounts/ada/", {"discount_percent": "10"})
    erp("PATCH", "site/", {"minimum_order": "100", "tax_percent": "19"})
    quote = ada.quote((SLIDER, 1))
    assert [(n["discount_percent"], n["total"]) for n in quote["lines"]] == [
        ("10", "79.38"),
        ("0", "20.62"),
    ]
    assert (quote["total"], quote["tax"], quote["gross_total"]) == ("100.00", "19.00", "119.00")
    quote = ada.quote((SLIDER, 1), ("ZK-WNS28", 3))
    # 79.38 + 26.33; the lines' own taxes would add up to 15.08 + 5.00.
    assert (quote["total"], quote["tax"], len(quote["lines"])) == ("105.71", "20.08", 2)
    assert erp.quote((SLIDER, 2))["total"] == "176.40"
    assert erp.refused("PUT", "accounts/ada/", {"discount_percent": "101"})
    assert erp.refused("PUT", "accounts/nobody/", {"discount_percent": "1"}, 404)


def test_sales_can_waive_the_minimum(erp, ada, anna):
    erp("PATCH", "site/", {"minimum_order": "100"})
    ada.quote((SLIDER, 1))
    quote = Quote.objects.get()
    sheet = open_quote(anna, quote).press("save", price1="60")
    assert "minimum order value €40.00" in sheet.text
    sheet.press("issue", waives_minimum="yes")
    assert ada("GET", "quotes/")["results"][0]["total"] == "60.00"
    assert open_quote(anna, quote).fields["waives_minimum"] == "yes"


def read(catalog, text):
    return {n: f"{p:f}" for n, p in read_prices(catalog, text.encode(), "EUR").amounts.items()}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"item,min qty,price\n{SLIDER},50,72.00", {f"{SLIDER} ≥ 50": "72.00"}),
        *(
            (
                f"item;{headings}\n{SLIDER};88.20;80;72",
                {SLIDER: "88.20", f"{SLIDER} ≥ 10": "80.00", f"{SLIDER} ≥ 50": "72.00"},
            )
            for headings in ("price;10+;50+", "1-9;10-49;50+", "Preis;Preis ab 10;Preis ab 50")
        ),
        (f"item;price;10+\n{SLIDER};;80\ncut;4;", {f"{SLIDER} ≥ 10": "80.00", "cut": "4.00"}),
        (
            "item;price;min_quantity\nTLC28;40;1\nTLC28;35;2.5",
            {"TLC28": "40.00", "TLC28 ≥ 2.5": "35.00"},
        ),
    ],
)
def test_breaks_are_read(catalog, text, expected):
    assert read(catalog, text) == expected


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (f"item;price;10+\n{SLIDER};88.20;5", "price-breaks"),
        (f"item;price;10+\n{SLIDER};88.20;800", "price-breaks"),
        (f"item;price;Rabatt ab 10\n{SLIDER};20;15", "price-breaks"),
        (f"item;price;from 500 EUR\n{SLIDER};80;70", "price-breaks"),
        (f"item;Preis ab 15. Januar\n{SLIDER};80", "price-breaks"),
        (f"item;price;Mindestbestand\n{SLIDER};80;10", "column-unsettled"),
        (f"item;price;min stock\n{SLIDER};80;10", "column-unsettled"),
        (f"item;price;min_quantity\n{SLIDER};80;2.5", "minimum-invalid"),
        (f"item;price;min_quantity\n{SLIDER};80;-5", "minimum-invalid"),
        ("item;price;min_quantity\nTLC28;80;5 pcs", "minimum-invalid"),
        (f"item;price;min_quantity\n{SLIDER};80;10\n{SLIDER};79;10", "price-conflict"),
        (f"item;price;min_quantity\n{SLIDER};80;\n{SLIDER};79;1", "price-conflict"),
    ],
)
def test_a_doubtful_break_changes_nothing(erp, text, rule):
    reply = erp.load(text)
    assert (reply.status_code, reply.json()["errors"][0]["rule"]) == (400, rule)
    assert PriceList.objects.count() == 1


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_an_export_with_breaks_reads_back(listed, anna, catalog, kind):
    stored = PriceList.objects.latest("pk")
    content = anna.get(f"/sales/prices/{stored.pk}/export.{kind}").content
    assert read_prices(catalog, content, "EUR").amounts == stored.amounts
    assert stored.amounts["TLC28-N ≥ 10"] == Decimal(55)
