"""Article numbers, lead times and missing items, from the list to the offer."""

import csv
import io
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from configurator.quotes.models import Quote
from tests.quotes.sales.desk import open_quote
from tests.quotes.samples import ADA, CODE, pdf_text

SLIDER = "NSW28-4B-2Z-N"
PARTS = [("TLC28-N", "R-1", "4.56", "9.12"), (SLIDER, "S-2", "2", "4"), ("joint", "", "1", "2")]


def load(erp, slider="88.20,S-2,21", rail="61.35,R-1,10", currency="EUR"):
    text = f"item,price,article,lead_days\nTLC28-N,{rail}\n{SLIDER},{slider}\njoint,25,,"
    assert erp.load(text, currency).status_code == 201


def latest(erp):
    return erp("GET", f"quotes/{Quote.objects.get().latest().pk}/")["lines"]


def parts(line):
    return [(n["item"], n["article"], n["quantity"], n["total_quantity"]) for n in line["parts"]]


def test_they_reach_the_offer_and_all_its_forms(erp, ada, anna, receiver):
    load(erp)
    offer = ada.quote()
    assert not {"parts", "missing_items"} & offer["lines"][0].keys()
    load(erp, "1,other,1")
    (line,) = latest(erp)
    assert (parts(line), line["missing_items"], line["delivery_time"]) == (PARTS, [], "21 days")
    hook = json.loads(Quote.objects.get().webhooks.get().body)
    assert hook["data"]["lines"][0]["parts"] == line["parts"]
    articles = f"R-1 (TLC28-N), S-2 ({SLIDER})"
    assert articles in ada.client.get(offer["url"]).text
    pdf = pdf_text(ada.send("GET", f"quotes/{offer['id']}/quote.pdf").content)
    assert all(words in pdf for words in ("R-1 (TLC28-N)", "S-2", "21 days"))
    export = anna.get(f"/sales/quotes/{offer['number']}/1.csv").content
    (row,) = csv.DictReader(io.StringIO(export.decode("utf-8-sig")))
    assert (row["article"], row["lead_days"]) == (articles, "21")


def test_an_export_with_articles_imports_as_its_products(erp, anna):
    load(erp, "88.20,NSW28-3-2Z,21")
    number = erp.quote((CODE, 2), (SLIDER, 3))["number"]
    file = SimpleUploadedFile("quote.csv", anna.get(f"/sales/quotes/{number}/1.csv").content)
    rows = erp.client.post("/api/v1/boms/check/", {"file": file}).json()["lines"]
    assert [(row["code"], row["quantity"]) for row in rows] == [(CODE, 2), (SLIDER, 3)]


@pytest.mark.parametrize(
    ("rail", "slider", "usual", "expected"),
    [
        ("30", "21", "3 weeks", "30 days"),
        ("0", "1", "", "1 day"),
        ("0", "0", "3 weeks", "From stock"),
        ("", "", "3 weeks", "3 weeks"),
        ("0", "", "3 weeks", "3 weeks"),
        ("5", "", "3 weeks", "5 days or 3 weeks, whichever is longer"),
        ("5", "", "", "At least 5 days"),
    ],
)
def test_the_slowest_item_gives_the_delivery_time(erp, rail, slider, usual, expected):
    erp("PATCH", "site/", {"delivery_time": usual})
    load(erp, f"1,,{slider}", f"1,,{rail}")
    assert erp.quote()["lines"][0]["delivery_time"] == expected


def test_it_is_in_the_customers_language(erp, anna):
    load(erp, ",,")
    body = {"customer": ADA, "lines": [{"code": SLIDER, "quantity": 1}]}
    erp.client.post("/api/v1/quotes/", body, "application/json", headers={"Accept-Language": "de"})
    load(erp)
    open_quote(anna, Quote.objects.get()).press("fill").press("issue")
    assert latest(erp)[0]["delivery_time"] == "21 Tage"


def test_a_waiting_quote_names_what_is_missing(erp, ada, anna):
    erp.load(f"item,price,min_quantity\nTLC28-N,60,\n{SLIDER},80,10\nBR25,50,")
    asked = ada.quote((CODE, 2), ("BR 25 HA 2 L500 P Z1 II", 1))
    assert [n["missing_items"] for n in latest(erp)] == [[SLIDER], ["BR25HA", "BR25 accuracy P"]]
    assert "accuracy P" not in ada.client.get(asked["url"]).text
    page = open_quote(anna, Quote.objects.get()).text
    assert f"no price for: {SLIDER}" in page
    assert "no price for: BR25HA , BR25 accuracy P" in page
    load(erp)
    page = open_quote(anna, Quote.objects.get()).text
    assert (f"no price for: {SLIDER}" in page, "can price this line" in page) == (False, True)


@pytest.mark.parametrize("currency", ["EUR", "CHF"])
@pytest.mark.parametrize("by_api", [False, True])
def test_a_typed_price_keeps_the_parts(erp, anna, by_api, currency):
    load(erp, ",,")
    asked = erp.quote()
    load(erp, ",S-2,21", currency=currency)
    if by_api:
        typed = {"code": CODE, "quantity": 2, "unit_price": "500"}
        erp("POST", f"quotes/{asked['id']}/revise/", {"lines": [typed]})
    else:
        open_quote(anna, Quote.objects.get()).press("issue", price1="500")
    (line,) = latest(erp)
    assert (parts(line), line["items"], line["missing_items"]) == (PARTS, [], [])
    assert (line["total"], line["delivery_time"]) == ("1000.00", "21 days")


def test_an_edit_keeps_them_and_new_prices_renew_them(erp, anna):
    load(erp)
    erp.quote((SLIDER, 1), (SLIDER, 2))
    load(erp, "90,S-3,40")

    def after(action, **typed):
        sheet = open_quote(anna, Quote.objects.get()).press(action, **typed)
        assert action == "issue" or sheet.press("issue").status == 200
        return [(n["parts"][0]["article"], n["delivery_time"]) for n in latest(erp)]

    assert after("issue", price1="70", delivery2="May") == [("S-2", "21 days"), ("S-2", "May")]
    assert after("reprice") == [("S-3", "40 days"), ("S-3", "May")]
    rail = {"code1": "TLC-28-02000-N", "price1": "9"}
    added = {"code3": SLIDER, "quantity3": "1", "price3": "5"}
    assert after("issue", **rail, **added) == [
        ("R-1", "10 days"),
        ("S-3", "May"),
        ("S-3", "40 days"),
    ]


def test_a_worked_out_time_follows_the_list_after_the_usual_one_has_changed(erp, anna):
    erp("PATCH", "site/", {"delivery_time": "3 weeks"})
    load(erp, ",,")
    erp.quote((SLIDER, 1))
    erp("PATCH", "site/", {"delivery_time": "4 weeks"})
    load(erp, "90,,90")
    open_quote(anna, Quote.objects.get()).press("fill").press("issue")
    assert latest(erp)[0]["delivery_time"] == "90 days"


@pytest.mark.parametrize("copies", [False, True])
def test_a_worked_out_time_follows_the_language_and_a_typed_one_stays(erp, anna, copies):
    load(erp)
    number = erp.quote((SLIDER, 1), (SLIDER, 2))["number"]
    open_quote(anna, Quote.objects.get()).press("issue", delivery2="May")
    url = f"/sales/new-quote/?copy={number}" if copies else f"/sales/quotes/{number}/customer/"
    anna.post(url, ADA | {"language": "de", "version": Quote.objects.get().version})
    load(erp, "90,,60")
    quote = Quote.objects.latest("pk")
    assert (Quote.objects.count(), quote.language) == (1 + copies, "de")
    open_quote(anna, quote).press("reprice").press("issue")
    assert [line.delivery_time for line in Quote.objects.latest("pk").latest().lines] == [
        "60 Tage",
        "May",
    ]


def test_an_export_gives_no_lead_time_while_one_item_lacks_it(erp, anna):
    load(erp, "1,,", "1,,0")
    export = anna.get(f"/sales/quotes/{erp.quote()['number']}/1.csv").content
    (row,) = csv.DictReader(io.StringIO(export.decode("utf-8-sig")))
    assert row["lead_days"] == ""
