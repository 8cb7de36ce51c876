"""Review, revising, withdrawing, and what a complete offer holds."""

from datetime import timedelta
from html import unescape
from re import findall
from urllib.parse import urlencode

import pytest
from django.utils import timezone

from configurator.engine.line_request import LineRequest
from configurator.pages.basket.sources import items_from
from configurator.quotes.erasing import erase
from configurator.quotes.expiry import note_expiries
from configurator.quotes.models import Email, Quote, Revision
from configurator.quotes.models.quotes import today
from tests.quotes.sales.desk import new_quote, open_quote
from tests.quotes.samples import ADA, BODY, CODE, pdf_text
from tests.quotes.test_basket import sent_lines

ABROAD = ADA | {
    "address": "Werkstraße 1\n40210 Düsseldorf",
    "country": "de",
    "vat_id": "DE136695976",
}
BAD_VAT = {"customer.vat_id": "vat-id-invalid"}
FREIGHT = {"text": "Freight", "unit_price": "45"}


def history():
    events = Quote.objects.latest("pk").events.all()
    return [(event.actor, event.stored_what["text"].split()[0], event.note) for event in events]


@pytest.mark.parametrize(
    ("site", "status"),
    [
        ({"offers": "review"}, "requested"),
        ({"instant_limit": "962.31"}, "requested"),
        ({"instant_limit": "962.32"}, "offered"),
    ],
)
def test_a_held_request_hides_its_prices_until_it_is_issued(erp, ada, client, site, status):
    erp("PATCH", "site/", site)
    quote = ada.quote()
    route = f"quotes/{quote['id']}/"
    seen = [str(quote), client.get(quote["url"]).text, Email.objects.get().body]
    seen.append(pdf_text(ada.send("GET", route + "quote.pdf").content))
    assert quote["status"] == status
    assert ["962.32" in words for words in seen] == [status == "offered"] * 4
    assert erp("GET", route)["lines"][0]["total"] == "962.32"
    erp("POST", route + "revise/", {})
    assert ada("GET", route)["total"] == "962.32"


def test_a_complete_offer(erp, ada, client):
    erp("PATCH", "site/", {"tax_percent": "19", "terms": "Ex works.", "delivery_time": "3 weeks"})
    first = ada.quote(customer=ABROAD, reference="Line 7")
    assert (first["terms"], first["customer"]["country"]) == ("Ex works.", "DE")
    lines = [{"code": CODE, "quantity": 2, "discount_percent": "5"}, FREIGHT]
    quote = erp("POST", f"quotes/{first['id']}/revise/", {"lines": lines, "tax_percent": "7.7"})
    # 962.32 × 0.95 = 914.204, and 959.20 × 0.077 = 73.8584
    assert [quote[n] for n in ("total", "tax", "gross_total")] == ["959.20", "73.86", "1033.06"]
    assert [(n["text"], n["delivery_time"]) for n in quote["lines"]] == [
        ("", "3 weeks"),
        ("Freight", ""),
    ]
    assert ada("GET", f"quotes/{first['id']}/")["status"] == "superseded"
    accepted = ada("POST", f"quotes/{quote['id']}/accept/", {"order_number": "PO-4711"})
    assert accepted["answered_at"] > quote["issued_at"]
    pdf = pdf_text(ada.send("GET", f"quotes/{quote['id']}/quote.pdf").content)
    for words in (pdf, client.get(quote["url"]).text):
        for said in ("Düsseldorf", "Germany", "DE136695976", "Line 7", "PO-4711", "3 weeks"):
            assert said in words
        assert all(said in words for said in ("Freight", "73.86", "1,033.06", "Ex works."))
    mail = Email.objects.latest("created_at").body
    assert "PO-4711" in mail
    assert "1,033.06" in mail
    erase(Quote.objects.get(), "anna")
    kept = str([*Quote.objects.values(), *Revision.objects.values(), *history()])
    assert not [n for n in ("Düsseldorf", "136695976", "ine 7", "4711") if n in kept]


@pytest.mark.parametrize(
    ("customer", "fault"),
    [
        ({"country": "Germany"}, {"customer.country": "country-unknown"}),
        ({"vat_id": "DE136695977"}, {"customer.vat_id": "vat-id-invalid"}),
        ({"country": "DE", "vat_id": "136695977"}, {"customer.vat_id": "vat-id-invalid"}),
        ({"country": "DE", "vat_id": "136 695 976"}, None),
        ({"country": "CH", "vat_id": "DE 136695976"}, None),
        ({"country": "CH", "vat_id": "CHE-116.281.710 MWST"}, None),
        ({"country": "MX", "vat_id": "DEL010203AB1"}, None),
        ({"country": "US", "vat_id": "12-3456789"}, None),
        ({"country": "AE", "vat_id": "DEALER-77"}, None),
        ({"country": "CH", "vat_id": "ATU13585627"}, None),
        ({"country": "CH", "vat_id": "ATU13585628"}, BAD_VAT),
        ({"country": "CH", "vat_id": "ATU1358562"}, BAD_VAT),
        ({"country": "US", "vat_id": "NL004495446B01"}, BAD_VAT),
        ({"country": "AE", "vat_id": "ESB58378432"}, BAD_VAT),
        ({"country": "CH", "vat_id": "CHE-116.281.710"}, None),
        ({"country": "CH", "vat_id": "CHE-116.281.711"}, BAD_VAT),
        ({"vat_id": "CHE-116.281.711 MWST"}, BAD_VAT),
        ({"country": "GB", "vat_id": "GB 980 7806 84"}, None),
        ({"country": "GB", "vat_id": "980 7806 85"}, BAD_VAT),
        ({"country": "NO", "vat_id": "NO 995 525 828 MVA"}, None),
        ({"country": "NO", "vat_id": "995 525 829 MVA"}, BAD_VAT),
        ({"country": "HU", "vat_id": "10625790-2-44"}, None),
        ({"country": "HU", "vat_id": "10625790244"}, None),
        ({"vat_id": "HU10625790-2-44"}, None),
        ({"country": "AT", "vat_id": "10625790-2-44"}, None),
        ({"country": "HU", "vat_id": "10625791-2-44"}, BAD_VAT),
        ({"vat_id": "10625791-2-44"}, BAD_VAT),
    ],
)
def test_country_and_vat_number(ada, customer, fault):
    if fault:
        assert ada.refused("POST", "quotes/", BODY | {"customer": ADA | customer}) == fault
    else:
        assert ada.quote(customer=ADA | customer)["customer"]["vat_id"] == customer["vat_id"]


def test_mail_carries_no_link_that_was_typed_as_an_order_number(ada):
    ada("POST", f"quotes/{ada.quote()['id']}/accept/", {"order_number": "evil.example/win"})
    assert not Email.objects.filter(body__contains="evil")


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ({"text": "Freight"}, {"lines[0].unit_price": "price-missing"}),
        ({"code": "TLC-01040/1/NSW43-3-2Z"}, {"lines[0].unit_price": "price-missing"}),
        ({"code": "Freight", "unit_price": "1"}, {"lines[0].code": "code-unknown"}),
        (FREIGHT | {"code": CODE}, {"lines[0].text": "option-conflict"}),
        (FREIGHT | {"unit_price": "1.005"}, {"lines[0].unit_price": "out-of-range"}),
        (FREIGHT | {"unit_price": "-1"}, {"lines[0].unit_price": "out-of-range"}),
        (FREIGHT | {"unit_price": "1,50"}, {"lines[0].unit_price": "wrong-type"}),
        (
            FREIGHT | {"text": "Top-up to the minimum order value"},
            {"lines[0].text": "top-up-given"},
        ),
        ({"quantity": 1}, {"lines[0].code": "field-required"}),
    ],
)
def test_a_bad_revision_changes_nothing(erp, ada, line, fault):
    quote = ada.quote()
    assert erp.refused("POST", f"quotes/{quote['id']}/revise/", {"lines": [line]}) == fault
    assert ada("GET", "quotes/")["results"] == [quote]


def test_the_api_spares_a_draft_and_a_newer_revision(erp, ada, anna):
    route = f"quotes/{ada.quote()['id']}/revise/"
    sheet = open_quote(anna, Quote.objects.get()).press("save", price1="400")
    assert erp.refused("POST", route, {"terms": "x"}, 409) == {"status": "quote-in-draft"}
    sheet.press("issue")
    assert erp.refused("POST", route, {"terms": "x"}, 409) == {"status": "quote-superseded"}


@pytest.fixture
def calculated(erp, catalog):
    query = urlencode({"code": CODE, "radial_n": 400, "stroke_mm": 2000})
    (item,) = items_from(catalog, f"/report/?{query}")
    return new_quote(LineRequest(CODE, 2, item.preload, calculation=item.calculation))


def test_a_revised_line_keeps_its_verdict_only_as_the_same_product(erp, calculated):
    lines = [{"code": CODE, "quantity": 4}, {"code": CODE, "preload": "K2"}]
    quote = erp("POST", f"quotes/{calculated.latest().pk}/revise/", {"lines": lines})
    assert [bool(line["calculation"]) for line in quote["lines"]] == [True, False]


def test_a_kit_s_documents_come_from_its_quote(calculated, client):
    page = client.get(f"/quote/{calculated.link_secret}/").text
    report, sheet = (
        client.get(unescape(n)) for n in findall(r'href="(/report[^"]*pdf[^"]*)"', page)
    )
    assert CODE in pdf_text(report.content)
    assert "Installation sheet" in pdf_text(sheet.content)


def test_withdrawing(erp, ada, client):
    quote = ada.quote()
    route = f"quotes/{quote['id']}/"
    for _ in range(2):
        assert erp("POST", route + "withdraw/")["status"] == "withdrawn"
    assert Email.objects.filter(subject__contains="withdrawn").count() == 1
    assert ada.refused("POST", route + "accept/", status=409) == {"status": "quote-withdrawn"}
    assert "Accept the offer" not in client.get(quote["url"]).text
    again = erp("POST", route + "revise/", {})
    ada("POST", f"quotes/{again['id']}/accept/")
    refusal = erp.refused("POST", f"quotes/{again['id']}/withdraw/", status=409)
    assert (refusal, again["revision"]) == ({"status": "quote-accepted"}, 2)


def test_a_request_can_be_closed_and_offered_later(erp, ada, anna):
    quote = ada.quote(("TLC-01040/1/NSW43-3-2Z", 1))
    assert erp("POST", f"quotes/{quote['id']}/withdraw/")["total"] is None
    assert (
        "Revision 2 is issued"
        in open_quote(anna, Quote.objects.get()).press("issue", price1="9").text
    )


def test_an_acceptance_is_cancelled_knowingly_and_with_a_reason(ada, anna):
    quote = ada.quote()
    anna.post(quote["url"] + "1/", {"answer": "accept"})
    url = f"/sales/quotes/{quote['number']}/1/withdraw/"
    assert anna.post(url, {"status": "offered", "reason": "Typo"}).status_code == 409
    assert anna.post(url, {"status": "accepted"}).status_code == 422
    assert anna.post(url, {"status": "accepted", "reason": "They rang."}).status_code == 302
    assert history() == [
        ("", "Requested", ""),
        ("anna", "Accepted", ""),
        ("anna", "Cancelled", "They rang."),
    ]
    assert "They rang" not in anna.get(quote["url"]).text + Email.objects.latest("created_at").body


def test_filters(erp, ada):
    first, second, third = ada.quote(), ada.quote(), ada.quote()
    since = timezone.now().isoformat()
    ada("POST", f"quotes/{first['id']}/accept/")
    yesterday = today() - timedelta(1)
    Quote.objects.filter(number=second["number"]).update(
        valid_until=yesterday, expiry_due=yesterday
    )
    note_expiries()
    for query, wanted in {
        "status=accepted": [first],
        "status=offered": [third],
        "status=expired": [second],
        f"number={third['number'].lower()}": [third],
        f"updated_since={since}": [second, first],
    }.items():
        found = erp("GET", f"quotes/?{query}")["results"]
        assert [quote["id"] for quote in found] == [quote["id"] for quote in wanted], query
    assert erp.refused("GET", "quotes/?updated_since=today&status=open").keys() == {
        "updated_since",
        "status",
    }


def test_sales_start_a_quote_with_free_text(erp, anna):
    anna.post("/sales/new-quote/", ABROAD | {"language": "de"})
    assert not Email.objects.exists()
    sheet = open_quote(anna, Quote.objects.get()).press("fill", code1=CODE, quantity1="1")
    sheet = sheet.press("save", code2="<b>Freight</b>", quantity2="1", price2="45")
    assert (sheet.status, sheet.fixes) == (422, ["text2=<b>Freight</b>"])
    sheet = sheet.press("", set=sheet.fixes[0]).press("reprice").press("issue", tax_percent="19")
    quote = erp("GET", "quotes/")["results"][0]
    assert (quote["total"], quote["gross_total"]) == ("526.16", "626.13")
    assert "&lt;b&gt;Freight" in anna.get(quote["url"]).text
    assert "Angebot" in Email.objects.get().subject


@pytest.mark.parametrize("is_same", [True, False])
def test_a_copy_for_another_customer_holds_nothing_of_the_first(erp, ada, anna, is_same):
    erp("PUT", "accounts/ada/", {"discount_percent": 10})
    first = ada("POST", "quotes/", BODY | {"lines": [{"code": CODE, "note": "Secret project"}]})
    customer = ADA if is_same else {"name": "Other", "email": "other@example.com"}
    anna.post(f"/sales/new-quote/?copy={first['number']}", customer | {"language": "en"})
    (line,) = erp("GET", "quotes/")["results"][0]["lines"]
    expected = ("Secret project", "433.04") if is_same else ("", "481.16")
    assert (line["note"], line["total"]) == expected
    assert ada("GET", "quotes/")["count"] == 1


def test_correcting_an_address_mails_the_offer_again(erp, ada, anna, client):
    quote = ada.quote()
    typed = ADA | {"email": "right@example.com", "language": "en", "new_link": "yes", "version": 1}
    url = f"/sales/quotes/{quote['number']}/customer/"
    assert anna.post(url, typed | {"vat_id": "DE1"}).status_code == 422
    assert anna.post(url, typed).status_code == 302
    assert anna.post(url, typed).status_code == 409
    assert ada("GET", "quotes/")["count"] == 0
    now = erp("GET", f"quotes/{quote['id']}/")
    assert (now["total"], client.get(quote["url"]).status_code) == (quote["total"], 404)
    assert now["url"] in Email.objects.get(due_at__isnull=False, to="right@example.com").body
    assert not Email.objects.filter(due_at__isnull=False, to=ADA["email"])


def test_a_revision_keeps_what_it_leaves_out(erp, ada, anna):
    erp("PATCH", "site/", {"tax_percent": "19"})
    ada.quote()
    sheet = open_quote(anna, Quote.objects.get())
    sheet.press("issue", currency="CHF", price1="450", valid_days="90", tax_percent="")
    (before,) = erp("GET", "quotes/")["results"]
    route = f"quotes/{before['id']}/revise/"
    refusal = erp.refused("POST", route, {"lines": [{"code": CODE}]})
    assert refusal == {"lines[0].unit_price": "price-missing"}
    after = erp("POST", route, {"terms": "EXW"})
    assert [after[n] for n in ("currency", "tax", "valid_until")] == [
        "CHF",
        None,
        before["valid_until"],
    ]


def test_a_pair_without_loads_has_its_own_sheet_until_it_is_broken_up(erp, anna, client):
    link = "/configure/?" + urlencode({"code": CODE, "second_code": "ULC-04560/2/NSW28-4B-2Z-N"})
    client.post("/basket/add/", {"link": link})
    sent_lines(client)
    quote = Quote.objects.get()

    def sheets():
        page = client.get(f"/quote/{quote.link_secret}/").text
        return findall(r'href="(/files/installation.pdf[^"]*)"', page)

    (sheet,) = sheets()
    assert "ULC-04560" in pdf_text(client.get(unescape(sheet)).content)
    open_quote(anna, quote).press("issue", remove2="yes", remove3="yes")
    assert "ULC" not in str(sheets())
