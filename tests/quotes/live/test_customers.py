"""Customers' records. Two assemblies cost 962.32, or 866.09 less 10 %."""

import pytest

from configurator.quotes.desk import contact_of
from configurator.quotes.models import CustomerMailbox, CustomerRecord, Email, Quote
from tests.quotes.sales.desk import open_quote
from tests.quotes.samples import ADA, BODY, CODE, Api, pdf_text, set_prices
from tests.quotes.test_basket import submit

WORKS = {
    "name": "Ateliers Exemple",
    "emails": ["achats@example.fr", "Ada@Example.com"],
    "discount_percent": "10",
    "address": "1 rue Exemple\nLyon",
    "country": "FR",
    "vat_id": "FR40303265045",
}
NUMBERED = {"customer_number": "K-1001", "lines": BODY["lines"]}


@pytest.fixture
def works(erp):
    erp("PUT", "customers/K-1001/", WORKS)
    return CustomerRecord.objects.get()


def from_basket(client, **typed):
    submit(client, new=CODE, new_quantity="2")
    return submit(client, do="send", **ADA | typed)


def test_a_record_is_read_back_replaced_and_renumbered(erp, works):
    record = erp("GET", "customers/K-1001/")
    assert record == WORKS | {"number": "K-1001", "api_users": []}
    assert erp("PUT", "customers/K-1001/", record) == record
    bare = erp("PUT", "customers/K-1001/", {"name": "New", "number": "K-2"})
    assert (bare["emails"], bare["discount_percent"], bare["number"]) == ([], "0", "K-2")
    assert erp("GET", "customers/")["results"] == [bare]
    assert erp.refused("GET", "customers/K-1001/", status=404) == {"number": "not-found"}
    taken = erp.refused("PUT", "customers/K-3/", {"name": "x", "number": "K-2"}, 409)
    assert taken == {"number": "number-taken"}
    assert erp.refused("GET", "customers/%00/", status=404)
    assert erp.refused("PUT", "customers/A%2FB/", WORKS) == {"number": "number-malformed"}
    assert erp.refused("PUT", f"customers/{'1' * 51}/", WORKS) == {"number": "out-of-range"}


@pytest.mark.parametrize(
    ("bad", "field"),
    [
        ({"name": ""}, "name"),
        ({"emails": ["a@example.com", "b"]}, "emails[1]"),
        ({"discount_percent": "101"}, "discount_percent"),
        ({"country": "XX"}, "country"),
        ({"vat_id": "FR40303265046"}, "vat_id"),
        ({"api_users": ["nobody"]}, "api_users"),
    ],
)
def test_a_bad_record_changes_nothing(erp, works, bad, field):
    assert list(erp.refused("PUT", "customers/K-1001/", WORKS | bad)) == [field]
    assert CustomerRecord.objects.get().version == 1


def test_a_number_brings_details_discount_and_tax(erp, ada, works):
    erp("PATCH", "site/", {"country": "DE", "tax_percent": "19", "instant_countries": ["FR"]})
    erp("PUT", "accounts/erp/", {"discount_percent": "3"})
    quote = erp("POST", "quotes/", NUMBERED)
    assert (quote["customer_number"], quote["total"], quote["tax"]) == ("K-1001", "866.09", "0.00")
    assert quote["customer"]["address"] == WORKS["address"]
    assert Email.objects.get().to == "achats@example.fr"
    assert "K-1001" in pdf_text(erp.send("GET", f"quotes/{quote['id']}/quote.pdf").content)
    revised = erp("POST", f"quotes/{quote['id']}/revise/", {"lines": [{"code": CODE}]})
    assert revised["total"] == "433.04"
    buyer = {"name": "Zoë", "email": "zoe@example.fr"}
    named = erp("POST", "quotes/", NUMBERED | {"customer": buyer})["customer"]
    assert (named["name"], named["company"], named["country"]) == ("Zoë", WORKS["name"], "FR")
    assert ada.refused("POST", "quotes/", NUMBERED, 403) == {"customer_number": "sales-only"}
    unknown = erp.refused("POST", "quotes/", NUMBERED | {"customer_number": "K-9"})
    assert unknown == {"customer_number": "customer-unknown"}
    assert list(erp.refused("POST", "quotes/", NUMBERED | {"customer_number": ""})) == ["customer"]
    erp("PUT", "customers/K-1001/", {"name": "No mail"})
    assert erp.refused("POST", "quotes/", NUMBERED) == {"customer.email": "field-required"}
    assert erp("GET", f"quotes/{revised['id']}/") == revised


def test_a_repeated_request_outlives_a_change_of_the_record(erp, works):
    erp.client.defaults["HTTP_IDEMPOTENCY_KEY"] = "once"
    first = erp("POST", "quotes/", NUMBERED)
    erp("PUT", "customers/K-1001/", WORKS | {"name": "Renamed"})
    assert erp("POST", "quotes/", NUMBERED)["id"] == first["id"]
    assert erp.refused("POST", "quotes/", NUMBERED | {"customer_number": "K-2"}, 422)


def test_a_basket_from_a_known_address_waits_and_gives_nothing_away(erp, works, anna, client):
    page = from_basket(client, email="ADA@example.COM").text
    quote = Quote.objects.get()
    pdf = pdf_text(client.get(f"/quote/{quote.link_secret}/1/quote.pdf").content)
    for secret in ("K-1001", "Ateliers", "Lyon", "FR403", "866.09", "481.16", "Discount"):
        assert secret not in page + pdf + Email.objects.get().body
    sheet = open_quote(anna, quote)
    assert (quote.status, sheet.fields["discount1"]) == ("requested", "10")
    assert "Check that the request is theirs" in sheet.text
    sheet.press("issue")
    (offer,) = erp("GET", "quotes/")["results"]
    assert (offer["total"], offer["customer_number"]) == ("866.09", "K-1001")
    assert quote.number in anna.get("/sales/?q=k-1001").text


def test_an_address_of_two_customers_gets_no_discount_until_sales_choose(erp, works, anna, client):
    erp("PUT", "customers/K-2/", WORKS | {"discount_percent": "20"})
    from_basket(client)
    quote = Quote.objects.get()
    assert (quote.status, quote.latest().lines[0].discount_percent) == ("requested", 0)
    assert open_quote(anna, quote).text.count("This email address belongs to") == 2
    typed = ADA | {"customer_number": "K-2", "language": "en", "version": quote.version}
    page = anna.post(f"/sales/quotes/{quote.number}/customer/", typed, follow=True).text
    assert "discount is 20" in page
    assert Quote.objects.get().customer_vat_id == WORKS["vat_id"]


def test_a_token_gets_its_own_records_discount_whatever_address_it_gives(erp, ada, works):
    assert ada.quote()["total"] == "962.32"
    erp("PUT", "customers/K-1001/", WORKS | {"api_users": ["ada"]})
    assert erp("PUT", "customers/K-1001/", WORKS)["api_users"] == ["ada"]
    quote = ada.quote()
    assert (quote["total"], quote["customer_number"]) == ("866.09", "K-1001")
    erp("PUT", "accounts/ada/", {"discount_percent": "12.5"})
    assert erp("GET", "customers/K-1001/")["discount_percent"] == "12.5"


def test_sales_keep_records_and_quote_from_them(erp, ada, anna):
    form = WORKS | {"number": "K-1", "emails": "a@example.fr; A@example.fr\r\nb@example.fr"}
    form |= {"name": "<i>Müller</i>", "discount_percent": "10 %", "api_users": ["ada"]}
    page = anna.post("/sales/customers/new/", form, follow=True)
    record, url = CustomerRecord.objects.get(), page.redirect_chain[0][0]
    assert (record.emails, "<i>" in page.text) == (["a@example.fr", "b@example.fr"], False)
    assert erp("GET", "accounts/ada/")["discount_percent"] == "10"
    assert "Another customer has this number" in anna.post("/sales/customers/new/", form).text
    wrong = anna.post(url, form | {"emails": "a@example.fr b", "version": 1})
    assert (wrong.status_code, "“b” is not an email" in wrong.text) == (422, True)
    assert anna.post(url, form | {"version": 0}).status_code == 409
    assert [url in anna.get(f"/sales/customers/?q={q}").text for q in ("mueller", "zz")] == [1, 0]
    assert 'value="a@example.fr"' in anna.get(f"/sales/new-quote/?customer={record.pk}").text
    unknown = anna.post("/sales/new-quote/", {"customer_number": "K-9", "language": "en"})
    assert "No customer has this number" in unknown.text
    anna.post("/sales/new-quote/", {"customer_number": "K-1", "language": "en"})
    sheet = open_quote(anna, Quote.objects.get()).press("fill", code1=CODE, quantity1="2")
    sheet.press("issue")
    assert Quote.objects.get().stored_total == "866.09"


@pytest.mark.parametrize("with_quotes", [False, True])
@pytest.mark.parametrize("by_page", [False, True])
def test_erasing_a_customer(erp, ada, anna, works, by_page, with_quotes):
    ada.quote()  # From one of its addresses, but not filed under it.
    erp("PUT", "customers/K-1001/", WORKS | {"api_users": ["ada"]})
    erp("POST", "quotes/", NUMBERED)
    erp.quote(customer=ADA | {"email": "other@example.com"})
    if by_page:
        url = f"/sales/customers/{works.pk}/erase/"
        assert anna.post(url).status_code == 422
        anna.post(url, {"confirm": "yes", "all": "yes" * with_quotes})
    else:
        route = f"customers/K-1001/?with_quotes={str(with_quotes).lower()}"
        assert erp.send("DELETE", route).status_code == 204
    assert (CustomerRecord.objects.count(), CustomerMailbox.objects.count()) == (0, 0)
    left = Quote.objects.order_by("pk").values_list("customer_email", "customer_number")
    kept = [(ADA["email"], ""), ("achats@example.fr", "K-1001")]
    assert list(left) == [*([("", "")] * 2 if with_quotes else kept), ("other@example.com", "")]
    assert Api("ada").quote()["total"] == "962.32"


def test_erasing_an_address_takes_it_out_of_the_record(erp, ada, anna, works):
    anna.post(f"/sales/quotes/{ada.quote()['number']}/erase/", {"confirm": "yes", "all": "yes"})
    assert erp("GET", "customers/K-1001/")["emails"] == ["achats@example.fr"]
    assert "ada@" not in CustomerRecord.objects.get().search_text


def test_a_copy_for_another_number_keeps_nothing_of_the_first_customer(erp, anna, works):
    erp("PUT", "customers/K-2/", {"name": "Wien GmbH", "emails": ["e@example.at"], "country": "AT"})
    first = erp("POST", "quotes/", NUMBERED)
    form = contact_of(Quote.objects.get()) | {"language": "en", "customer_number": "K-2"}
    anna.post(f"/sales/new-quote/?copy={first['number']}", form | {"phone": "01 234"})
    given = {name: words for name, words in contact_of(Quote.objects.latest("pk")).items() if words}
    assert given == {
        "name": "Wien GmbH",
        "email": "e@example.at",
        "country": "AT",
        "phone": "01 234",
    }


def test_a_number_fills_what_the_customer_leaves_out(erp, works):
    made = erp("POST", "quotes/", NUMBERED | {"customer": {"country": "CH"}})["customer"]
    assert (made["name"], made["email"]) == (WORKS["name"], "achats@example.fr")
    assert (made["country"], made["address"], made["vat_id"]) == ("CH", "", "")
    bare = {"customer": {"country": "CH"}, "lines": BODY["lines"]}
    assert erp.refused("POST", "quotes/", bare).keys() == {"customer.name", "customer.email"}


@pytest.mark.parametrize(("country", "status"), [("US", "requested"), ("DE", "offered")])
def test_a_token_of_a_customer_abroad_gets_no_instant_home_tax(erp, ada, country, status):
    set_prices()
    erp("PATCH", "site/", {"country": "DE", "tax_percent": "19"})
    erp("PUT", "customers/K-2/", {"name": "Works", "country": country, "api_users": ["ada"]})
    assert ada.quote()["status"] == status
